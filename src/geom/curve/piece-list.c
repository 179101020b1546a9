/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/piece-list.h"

#include <string.h>

void _cpml_piece_list_grow(PieceList *list)
{
    const bool is_inline = list->pieces == list->inline_pieces;

    list->capacity *= 2;
    list->pieces = g_renew(Piece, is_inline ? NULL : list->pieces, list->capacity);
    if (is_inline)
        memcpy(list->pieces, list->inline_pieces, sizeof list->inline_pieces);
}

void _cpml_piece_list_reverse(PieceList *list, size_t first)
{
    for (size_t i = first, j = list->n; i < j--; i++) {
        const Piece early = piece_reversed(&list->pieces[i]);
        list->pieces[i] = piece_reversed(&list->pieces[j]);
        list->pieces[j] = early;
    }
}
