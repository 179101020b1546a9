/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Axis-aligned boxes. The border belongs to the box. */

#ifndef CPML_MATH_BOX_H
#define CPML_MATH_BOX_H

#include "math/vec2.h"

typedef struct {
    Vec2 min, max;
} Box;

static inline Box box_empty(void)
{
    return (Box){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
}

static inline bool box_is_empty(Box box)
{
    return box.min.x > box.max.x;
}

static inline Box box_union(Box a, Box b)
{
    return (Box){vec2_min(a.min, b.min), vec2_max(a.max, b.max)};
}

static inline Box box_add(Box box, Vec2 point)
{
    return box_union(box, (Box){point, point});
}

static inline Box box_of(Vec2 a, Vec2 b)
{
    return box_add((Box){a, a}, b);
}

static inline Box box_inflate(Box box, double margin)
{
    return (Box){{box.min.x - margin, box.min.y - margin},
                 {box.max.x + margin, box.max.y + margin}};
}

/* About the origin, by a positive factor. */
static inline Box box_scale(Box box, double factor)
{
    return (Box){vec2_scale(box.min, factor), vec2_scale(box.max, factor)};
}

static inline bool box_overlaps(Box a, Box b)
{
    return vec2s_are_ordered(a.min, b.max, b.min, a.max);
}

static inline bool box_holds(Box outer, Box inner)
{
    return vec2s_are_ordered(outer.min, inner.min, inner.max, outer.max);
}

static inline bool box_contains(Box box, Vec2 point)
{
    return box_overlaps(box, (Box){point, point});
}

static inline Vec2 box_size(Box box)
{
    return vec2_sub(box.max, box.min);
}

static inline double box_area(Box box)
{
    return box_size(box).x * box_size(box).y;
}

static inline Vec2 box_center(Box box)
{
    return vec2_lerp(box.min, box.max, 0.5);
}

static inline double box_diagonal(Box box)
{
    return box_is_empty(box) ? 0 : vec2_length(box_size(box));
}

/* The largest absolute coordinate, which sets the spacing of doubles in the box. */
static inline double box_magnitude(Box box)
{
    return box_is_empty(box) ? 0 : max2(vec2_max_abs(box.min), vec2_max_abs(box.max));
}

static inline Vec2 box_nearest(Box box, Vec2 point)
{
    return vec2_min(vec2_max(point, box.min), box.max);
}

/* What they share; if nothing, the side or corner of the bounds that is nearest. */
static inline Box box_clamp(Box box, Box bounds)
{
    return (Box){box_nearest(bounds, box.min), box_nearest(bounds, box.max)};
}

/* The distance of its farthest corner. */
static inline double box_reach(Box box, Vec2 point)
{
    return vec2_length(vec2(max2(point.x - box.min.x, box.max.x - point.x),
                            max2(point.y - box.min.y, box.max.y - point.y)));
}

static inline double box_distance(Box box, Vec2 point)
{
    return vec2_distance(box_nearest(box, point), point);
}

#endif
