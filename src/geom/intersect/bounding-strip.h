/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A band: the strip between two parallel lines, or the ring between two concentric circles.
 *
 * It bounds what a box cannot: long slanted lines side by side, and curves nested in each other.
 * It holds the points p where
 *
 *     level(p) = normal . (p - origin) - curvature / 2 |p - origin|^2
 *
 * lies in a range. Level 0 is the line or circle through the origin, and near it the level is the
 * signed distance. All bounds here allow for rounding, and one that overflows says nothing. */

#ifndef CPML_GEOM_INTERSECT_BOUNDING_STRIP_H
#define CPML_GEOM_INTERSECT_BOUNDING_STRIP_H

#include "geom/curve/piece.h"

typedef struct {
    Vec2 origin, normal;
    double curvature;
    double low, high;
} Band;

/* Every point is at its level 0. */
static inline Band band_everywhere(void)
{
    return (Band){{0, 0}, {0, 0}, 0, 0, 0};
}

static inline double band_level(const Band *band, Vec2 point)
{
    const Vec2 offset = vec2_sub(point, band->origin);
    return vec2_dot(offset, vec2_along(band->normal, offset, -band->curvature / 2));
}

Band _cpml_band_around(const Piece *piece);

/* Widens the band to hold what lies in both `other` and the box. */
void _cpml_band_add(Band *band, const Band *other, Box box);

/* True only if nothing that lies in both `other` and the box is within `reach` of the band. */
bool _cpml_band_is_clear_of(const Band *band, const Band *other, Box box, double reach);

/* No more than the true distance. */
double _cpml_band_distance(const Band *band, Vec2 point);

#endif
