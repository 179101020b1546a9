/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/piece-list.h"

#include <string.h>

void _cpml_piece_list_reserve(PieceList *list, size_t n)
{
    const bool is_inline = list->pieces == list->inline_pieces;
    if (n <= list->capacity)
        return;

    list->capacity = MAX(n, list->capacity + list->capacity / 2);
    list->pieces = g_renew(Piece, is_inline ? NULL : list->pieces, list->capacity);
    if (is_inline)
        memcpy(list->pieces, list->inline_pieces, list->n * sizeof *list->pieces);
}

void _cpml_piece_list_trim(PieceList *list)
{
    if (list->pieces == list->inline_pieces)
        return;
    list->capacity = MAX(list->n, PIECE_LIST_INLINE);
    list->pieces = g_renew(Piece, list->pieces, list->capacity);
}

void _cpml_piece_list_append(PieceList *list, const Piece *pieces, size_t n)
{
    _cpml_piece_list_reserve(list, list->n + n);
    memcpy(list->pieces + list->n, pieces, n * sizeof *pieces);
    list->n += n;
}

void _cpml_piece_list_reverse(PieceList *list, size_t first)
{
    for (size_t i = first, j = list->n; i < j--; i++) {
        const Piece early = piece_reversed(&list->pieces[i]);
        list->pieces[i] = piece_reversed(&list->pieces[j]);
        list->pieces[j] = early;
    }
}

/* Only the shorter part is copied aside. */
void _cpml_rotate_array(void *elements, size_t size, size_t n, size_t count)
{
    char *bytes = elements;
    const size_t head = count * size, tail = (n - count) * size;
    g_autofree char *aside = g_memdup2(head <= tail ? bytes : bytes + head, MIN(head, tail));

    if (aside == NULL)
        return;
    if (head <= tail) {
        memmove(bytes, bytes + head, tail);
        memcpy(bytes + tail, aside, head);
    } else {
        memmove(bytes + tail, bytes, head);
        memcpy(bytes, aside, tail);
    }
}

void _cpml_pieces_scale(Piece *pieces, size_t n, double scale)
{
    for (size_t i = 0; i < n && scale != 1; i++)
        pieces[i] = _cpml_piece_relative(&pieces[i], vec2(0, 0), scale);
}

double _cpml_pieces_length(const Piece *pieces, size_t n)
{
    double length = 0;

    for (size_t i = 0; i < n; i++)
        length += _cpml_piece_length(&pieces[i]);
    return length;
}

bool _cpml_pieces_fit_within(const Piece *pieces, size_t n, double size)
{
    Box box = box_empty();
    for (size_t i = 0; i < n && box_diagonal(box) <= size; i++)
        box = box_union(box, _cpml_piece_box(&pieces[i]));
    return box_diagonal(box) <= size;
}

void _cpml_piece_list_add_arc_as_cubics(PieceList *list, const Arc *arc, double tolerance,
                                        size_t most)
{
    const size_t n = _cpml_arc_count_cubics(arc, tolerance);

    for (size_t i = 0; i < n && list->n <= most; i++) {
        Piece *added = piece_list_extend(list);

        added->kind = PIECE_CUBIC;
        _cpml_arc_put_cubic(arc, i, n, added->cubic.p);
        added->cubic.p[0] = i > 0 ? added[-1].cubic.p[3] : arc->from;
    }
}
