/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A box at any angle. It parts long slanted shapes that lie side by side, whose upright boxes overlap. */

#ifndef CPML_MATH_ORIENTED_BOX_H
#define CPML_MATH_ORIENTED_BOX_H

#include "math/box.h"

typedef struct {
    Vec2 axis; /* a unit vector */
    Box box;   /* of the coordinates along and across it; never empty */
} OrientedBox;

/* The least box on another axis that holds it, but for rounding. */
static inline Box oriented_box_along(OrientedBox oriented, Vec2 axis)
{
    const Vec2 turn = vec2_in_frame(oriented.axis, axis), size = box_size(oriented.box);
    const Vec2 center = vec2_turn(box_center(oriented.box), turn);
    const Vec2 half = {(fabs(turn.x) * size.x + fabs(turn.y) * size.y) / 2,
                       (fabs(turn.y) * size.x + fabs(turn.x) * size.y) / 2};

    return (Box){vec2_sub(center, half), vec2_add(center, half)};
}

/* Two rectangles that are apart are so across one of their sides. */
static inline bool oriented_boxes_overlap(OrientedBox a, OrientedBox b)
{
    return box_overlaps(a.box, oriented_box_along(b, a.axis)) &&
           box_overlaps(b.box, oriented_box_along(a, b.axis));
}

/* On the axis of either, whichever leaves the smaller area. */
static inline OrientedBox oriented_box_union(OrientedBox a, OrientedBox b)
{
    const OrientedBox first = {a.axis, box_union(a.box, oriented_box_along(b, a.axis))};
    const OrientedBox second = {b.axis, box_union(b.box, oriented_box_along(a, b.axis))};

    return box_area(first.box) <= box_area(second.box) ? first : second;
}

#endif
