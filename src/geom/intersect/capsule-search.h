/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Finding any piece within a distance of a point, or showing that there is none.
 *
 * Boxes are poor at that where a dense border curves round the point: their corners come much
 * nearer than it does. So each node of an index gets a capsule too, which hugs such a stretch. */

#ifndef CPML_GEOM_INTERSECT_CAPSULE_SEARCH_H
#define CPML_GEOM_INTERSECT_CAPSULE_SEARCH_H

#include "geom/intersect/capsule.h"

typedef struct {
    PieceIndex *index;
    Capsule *capsules; /* of its nodes */
} CapsuleTree;

/* The pieces must outlive it, and be of a safe_scale(). */
CapsuleTree _cpml_capsule_tree_new(const Piece *pieces, size_t n, Progress *progress);
void _cpml_capsule_tree_clear(CapsuleTree *tree);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CapsuleTree, _cpml_capsule_tree_clear)

/* Finds a part of some piece that is nearer than the distance, and likely among the nearest: a whole
 * line, or one point of a curve. */
bool _cpml_capsule_tree_find(const CapsuleTree *tree, Vec2 point, double distance, Line *site);

static inline Vec2 line_nearest(const Line *line, Vec2 point)
{
    const Vec2 axis = vec2_sub(line->to, line->from);
    return vec2_along(
        line->from, axis,
        clamp(vec2_dot(vec2_sub(point, line->from), axis) / vec2_squared(axis), 0, 1));
}

static inline double line_squared_distance(const Line *line, Vec2 point)
{
    return vec2_squared(vec2_sub(line_nearest(line, point), point));
}

#endif
