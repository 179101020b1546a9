/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* One cubic in place of a cubic's parallel. All four results share the parallel's ends.
 * Each is finite for finite input, and a curve that is a point stays as it is. */

#ifndef CPML_GEOM_PARALLEL_CUBIC_OFFSET_H
#define CPML_GEOM_PARALLEL_CUBIC_OFFSET_H

#include "geom/curve/cubic.h"

/* B(t) + distance * unit normal. */
static inline Vec2 cubic_offset_point(const Cubic *cubic, double t, double distance)
{
    const Vec2 normal = vec2_normal(_cpml_cubic_direction(cubic, t));
    return vec2_along(cubic_point(cubic, t), normal, distance);
}

/* The parallel's ends with the curve's own handles. */
static inline Cubic cubic_with_offset_ends(const Cubic *cubic, double distance)
{
    const Vec2 from = cubic_offset_point(cubic, 0, distance);
    const Vec2 to = cubic_offset_point(cubic, 1, distance);
    return (Cubic){
        {from, vec2_add(from, cubic_leg(cubic, 0)), vec2_sub(to, cubic_leg(cubic, 2)), to}};
}

/* The handles, each shifted by 4/3 of the distance along the middle normal. */
Cubic _cpml_cubic_offset_geometrical(const Cubic *cubic, double distance);

/* The handles, scaled so as to hit the parallel at t = 1/2; the fit where that is singular. */
Cubic _cpml_cubic_offset_handcraft(const Cubic *cubic, double distance);

/* The handles, scaled by least squares at t = 1/4, 1/2 and 3/4; the fit where that is singular. */
Cubic _cpml_cubic_offset_baioca(const Cubic *cubic, double distance);

/* Handles along the true end tangents that bring the worst distance close to its least; or
 * the geometrical result, where that is no farther from the parallel. */
Cubic _cpml_cubic_offset_fit(const Cubic *cubic, double distance);

#endif
