/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Stepping through the headers of a segment. Callers may fill a segment in by hand, so nothing in
 * it is trusted but num_data. */

#ifndef CPML_PRIMITIVE_SEGMENT_WALK_H
#define CPML_PRIMITIVE_SEGMENT_WALK_H

#include "cpml/cpml-primitive.h"

#include <stdbool.h>

/* How many points follow a header of this type; -1 if the type is unknown. */
static inline int header_n_points(const cairo_path_data_t *header)
{
    if (header->header.type == CPML_MOVE)
        return 1;
    if (header->header.type == CPML_CLOSE)
        return 0;
    return (int)cpml_primitive_type_get_n_points(header->header.type) - 1;
}

/* Whether data[index] is a header of a known type, long enough, that ends within num_data. */
static inline bool header_is_valid(const cairo_path_data_t *data, int index, int num_data)
{
    if (data == NULL || index >= num_data)
        return false;

    const int n_points = header_n_points(&data[index]);
    const int length = data[index].header.length;
    return n_points >= 0 && length > n_points && length <= num_data - index;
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

#endif
