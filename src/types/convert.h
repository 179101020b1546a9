/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Between the public structs and the plain values that the kernels work on. */

#ifndef CPML_TYPES_CONVERT_H
#define CPML_TYPES_CONVERT_H

#include "cpml/cpml-extents.h"
#include "math/box.h"

static inline Vec2 vec2_from_pair(const CpmlPair *pair)
{
    return vec2(pair->x, pair->y);
}

static inline CpmlPair pair_from_vec2(Vec2 v)
{
    return (CpmlPair){v.x, v.y};
}

static inline Vec2 vec2_from_item(const cairo_path_data_t *item)
{
    return vec2(item->point.x, item->point.y);
}

static inline void item_set_vec2(cairo_path_data_t *item, Vec2 v)
{
    item->point.x = v.x;
    item->point.y = v.y;
}

/* high - low, rounded so that adding it back to low does not fall short of high: extents must
 * contain the points that they were made from. */
static inline double span_reaching(double low, double high)
{
    const double span = high - low;
    return low + span < high ? nextafter(span, INFINITY) : span;
}

static inline CpmlExtents extents_from_box(Box box)
{
    if (box_is_empty(box))
        return (CpmlExtents){.is_defined = 0};
    return (CpmlExtents){
        1,
        pair_from_vec2(box.min),
        {span_reaching(box.min.x, box.max.x), span_reaching(box.min.y, box.max.y)}};
}

static inline Box box_from_extents(const CpmlExtents *extents)
{
    if (!extents->is_defined)
        return box_empty();
    const Vec2 org = vec2_from_pair(&extents->org);
    return box_of(org, vec2_add(org, vec2_from_pair(&extents->size)));
}

/* Copies points, without those that equal the one before. Returns how many are left. */
static inline size_t put_distinct_points(const CpmlPair *points, size_t n_points, Vec2 *distinct)
{
    size_t n = 0;

    for (size_t i = 0; i < n_points; i++)
        if (n == 0 || !vec2_equal(vec2_from_pair(&points[i]), distinct[n - 1]))
            distinct[n++] = vec2_from_pair(&points[i]);
    return n;
}

#endif
