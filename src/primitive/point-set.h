/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Distinct points, in the order of their arrival, in an array of the caller's. */

#ifndef CPML_PRIMITIVE_POINT_SET_H
#define CPML_PRIMITIVE_POINT_SET_H

#include "containers/point-hash.h"
#include "geom/intersect/intersect.h"
#include "types/convert.h"

/* Two sightings of one point may each be a contact margin from both shapes. */
#define SAME_POINT_MARGINS 4

static inline double same_point_margin(Box a, Box b)
{
    return SAME_POINT_MARGINS * contact_margin(box_union(a, b));
}

static inline bool is_same_point(Vec2 a, Vec2 b, double margin)
{
    return vec2_max_abs(vec2_sub(a, b)) <= margin;
}

/* Set `points`, `room` and `margin`, and leave the rest 0. */
typedef struct {
    CpmlPair *points;
    size_t count, room;
    double margin;
    PointHash hash; /* empty while they are few */
} PointSet;

static inline bool point_set_is_full(const PointSet *set)
{
    return set->count == set->room;
}

static inline void point_set_clear(PointSet *set)
{
    point_hash_clear(&set->hash);
}

/* Does nothing if the set is full, or has a point within the margin. */
void _cpml_point_set_add(PointSet *set, Vec2 point);

#endif
