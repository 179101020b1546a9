/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A growing array of pieces that starts out on the stack: the parallel of one curve is a few
 * pieces, and an allocation would take as long as fitting one. */

#ifndef CPML_GEOM_CURVE_PIECE_LIST_H
#define CPML_GEOM_CURVE_PIECE_LIST_H

#include "geom/curve/piece.h"

#define PIECE_LIST_INLINE 16

/* It may point into itself, so it must not be copied. */
typedef struct {
    Piece *pieces;
    size_t n, capacity;
    Piece inline_pieces[PIECE_LIST_INLINE];
} PieceList;

static inline void piece_list_init(PieceList *list)
{
    list->pieces = list->inline_pieces;
    list->n = 0;
    list->capacity = PIECE_LIST_INLINE;
}

static inline void piece_list_clear(PieceList *list)
{
    if (list->pieces != list->inline_pieces)
        g_free(list->pieces);
    piece_list_init(list);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PieceList, piece_list_clear)

/* Gives a list what another holds, and empties that. */
static inline void piece_list_take(PieceList *list, PieceList *from)
{
    piece_list_clear(list);
    *list = *from;
    if (from->pieces == from->inline_pieces)
        list->pieces = list->inline_pieces;
    piece_list_init(from);
}

/* Makes room for n pieces in all. */
void _cpml_piece_list_reserve(PieceList *list, size_t n);

/* Gives back the room that it does not use. Pointers into the list go stale. */
void _cpml_piece_list_trim(PieceList *list);

/* Appends a piece for the caller to fill. Pointers into the list go stale. */
static inline Piece *piece_list_extend(PieceList *list)
{
    if (G_UNLIKELY(list->n == list->capacity))
        _cpml_piece_list_reserve(list, list->n + 2 * (size_t)PIECE_LIST_INLINE);
    return &list->pieces[list->n++];
}

static inline void piece_list_add(PieceList *list, Piece piece)
{
    *piece_list_extend(list) = piece;
}

/* Writes only what a line uses of a piece. */
static inline void piece_list_add_line(PieceList *list, Line line)
{
    Piece *piece = piece_list_extend(list);
    piece->line = line;
    piece->kind = PIECE_LINE;
}

/* Leads on from `pen` to a point, if that is elsewhere. */
static inline void piece_list_line_to(PieceList *list, Vec2 *pen, Vec2 to)
{
    if (!vec2_equal(*pen, to))
        piece_list_add_line(list, (Line){*pen, to});
    *pen = to;
}

/* The pieces must not be its own. */
void _cpml_piece_list_append(PieceList *list, const Piece *pieces, size_t n);

/* It stops once the list has more than `most` pieces. */
void _cpml_piece_list_add_arc_as_cubics(PieceList *list, const Arc *arc, double tolerance,
                                        size_t most);

/* Makes the pieces from `first` on run the other way. */
void _cpml_piece_list_reverse(PieceList *list, size_t first);

/* Moves the first `count` of n elements to the end, as when a closed row gets another start. */
void _cpml_rotate_array(void *elements, size_t size, size_t n, size_t count);

/* About the origin, by a power of two such as a safe_scale(). */
void _cpml_pieces_scale(Piece *pieces, size_t n, double scale);

static inline bool pieces_are_lines(const Piece *pieces, size_t n)
{
    for (size_t i = 0; i < n; i++)
        if (pieces[i].kind != PIECE_LINE)
            return false;
    return true;
}

double _cpml_pieces_length(const Piece *pieces, size_t n);

/* Whether the diagonal of their box is at most the size. */
bool _cpml_pieces_fit_within(const Piece *pieces, size_t n, double size);

#endif
