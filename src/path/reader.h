/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Reading a cairo_path_t item by item, as cairo_append_path() does.
 *
 * A line with no current point is a move, a curve or an arc with none starts at its first point, a
 * close with none is nothing, and drawing after a close starts a new subpath. Moves that nothing
 * follows leave no subpath. Otherwise each primitive is one piece, also if it has no length, and a
 * close is a line. */

#ifndef CPML_PATH_READER_H
#define CPML_PATH_READER_H

#include "cpml/cpml-segment.h"
#include "geom/curve/piece.h"
#include "path/error.h"
#include "types/convert.h"

/* Its status and its size. */
bool _cpml_path_check_struct(const cairo_path_t *path, GError **error);

/* Sets the error for an item that path_check_item() refuses, and returns false. */
bool _cpml_path_refuse_item(const cairo_path_t *path, int index, GError **error);

/* With its header; 0 for an unknown type. */
static inline int count_items_of(cairo_path_data_type_t type)
{
    static const int counts[] = {2, 2, 4, 1};
    if ((unsigned)type < G_N_ELEMENTS(counts))
        return counts[type];
    return (int)type == (int)CPML_ARC ? 3 : 0;
}

/* Whether a header, which is within the path, starts a whole primitive with points in range. */
static inline bool path_check_item(const cairo_path_t *path, int index, GError **error)
{
    const cairo_path_data_t *item = &path->data[index];
    const int n_items = count_items_of(item->header.type);
    bool is_sound = n_items > 0 && item->header.length >= n_items &&
                    item->header.length <= path->num_data - index;

    for (int i = 1; is_sound && i < n_items; i++)
        is_sound = is_in_range(vec2_from_item(&item[i]));
    return G_LIKELY(is_sound) || _cpml_path_refuse_item(path, index, error);
}

/* It starts as all zeros. */
typedef struct {
    Vec2 start, current;
    bool has_point;
} PathReader;

typedef enum {
    ITEM_NOTHING,
    ITEM_MOVE,
    ITEM_PIECE,
    ITEM_CLOSE
} ItemKind;

ALWAYS_INLINE ItemKind path_take_item(PathReader *reader, const cairo_path_data_t *item,
                                      Piece *piece, bool builds_arcs)
{
    const cairo_path_data_type_t type = item->header.type;
    if (type == CAIRO_PATH_CLOSE_PATH) {
        if (!reader->has_point)
            return ITEM_NOTHING;
        piece->kind = PIECE_LINE;
        piece->line = (Line){reader->current, reader->start};
        reader->current = reader->start;
        return ITEM_CLOSE;
    }

    const Vec2 first = vec2_from_item(&item[1]);
    if (type == CAIRO_PATH_MOVE_TO || !reader->has_point) {
        *reader = (PathReader){first, first, true};
        if (type == CAIRO_PATH_MOVE_TO || type == CAIRO_PATH_LINE_TO)
            return ITEM_MOVE;
    }
    if (type == CAIRO_PATH_LINE_TO) {
        piece->kind = PIECE_LINE;
        piece->line = (Line){reader->current, first};
        reader->current = first;
    } else if (type == CAIRO_PATH_CURVE_TO) {
        piece->kind = PIECE_CUBIC;
        piece->cubic =
            (Cubic){{reader->current, first, vec2_from_item(&item[2]), vec2_from_item(&item[3])}};
        reader->current = piece->cubic.p[3];
    } else {
        if (builds_arcs)
            *piece = _cpml_piece_through(reader->current, first, vec2_from_item(&item[2]));
        reader->current = vec2_from_item(&item[2]);
    }
    return ITEM_PIECE;
}

/* For an item that has been checked. The piece is set for the last two kinds. */
ALWAYS_INLINE ItemKind path_read_item(PathReader *reader, const cairo_path_data_t *item,
                                      Piece *piece)
{
    return path_take_item(reader, item, piece, true);
}

/* The same without the piece, which for an arc takes longer than all the rest. */
ALWAYS_INLINE ItemKind path_pass_item(PathReader *reader, const cairo_path_data_t *item)
{
    Piece unused;

    return path_take_item(reader, item, &unused, false);
}

#endif
