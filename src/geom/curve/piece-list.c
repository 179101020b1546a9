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
