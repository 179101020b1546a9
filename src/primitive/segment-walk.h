/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Stepping through the headers of a segment. Callers may fill a segment in by hand, so nothing in
 * it is trusted but num_data. */

#ifndef CPML_PRIMITIVE_SEGMENT_WALK_H
#define CPML_PRIMITIVE_SEGMENT_WALK_H

#include "primitive/vtable.h"

#include <stdbool.h>
#include <stdint.h>

/* How many points follow a header of this type; -1 if the type is unknown. */
static inline int header_n_points(const cairo_path_data_t *header)
{
    if (header->header.type == CPML_MOVE)
        return 1;
    if (header->header.type == CPML_CLOSE)
        return 0;
    return (int)cpml_primitive_type_get_n_points(header->header.type) - 1;
}

/* Whether a header has a known type, and is long enough for it. */
static inline bool header_is_sound(const cairo_path_data_t *header)
{
    const int n_points = header_n_points(header);
    return n_points >= 0 && header->header.length > n_points;
}

/* Whether data[index] is a sound header that ends within num_data. */
static inline bool header_is_valid(const cairo_path_data_t *data, int index, int num_data)
{
    return data != NULL && index < num_data && header_is_sound(&data[index]) &&
           data[index].header.length <= num_data - index;
}

/* Whether an item is one of those at `items`. As integers, because it may be in another array. */
static inline bool item_is_among(const cairo_path_data_t *item, const cairo_path_data_t *items,
                                 int n_items)
{
    return n_items > 0 && ((uintptr_t)item - (uintptr_t)items) / sizeof *item < (size_t)n_items;
}

typedef struct {
    CpmlPrimitive primitive; /* the current header, a move too; org is NULL for the first */
    cairo_path_data_t *end;  /* the point where it ends */
    int next;                /* the index of the header after it */
} SegmentWalk;

/* Stands before the first header. */
static inline SegmentWalk walk_start(const CpmlSegment *segment)
{
    /* The public struct has no const form; a walk itself writes nothing. */
    return (SegmentWalk){.primitive = {.segment = (CpmlSegment *)segment}};
}

/* False, with the walk unchanged, at the end or at a malformed header. */
static inline bool walk_next_header(SegmentWalk *walk)
{
    const CpmlSegment *segment = walk->primitive.segment;
    if (!header_is_valid(segment->data, walk->next, segment->num_data))
        return false;

    cairo_path_data_t *header = &segment->data[walk->next];
    walk->primitive.org = walk->end;
    walk->primitive.data = header;
    walk->next += header->header.length;
    if (header->header.type != CPML_CLOSE)
        walk->end = &header[header_n_points(header)];
    else if (walk->end != NULL)
        walk->end = &segment->data[1];
    return true;
}

/* Whether the current header draws something, from a known origin. */
static inline bool walk_is_drawing(const SegmentWalk *walk)
{
    return walk->primitive.org != NULL && walk->primitive.data->header.type != CPML_MOVE;
}

static inline bool walk_next_primitive(SegmentWalk *walk)
{
    while (walk_next_header(walk)) {
        if (walk_is_drawing(walk))
            return true;
    }
    return false;
}

static inline bool walk_next_piece(SegmentWalk *walk, Piece *piece)
{
    return walk_next_primitive(walk) && _cpml_primitive_to_piece(&walk->primitive, piece);
}

#endif
