/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The centripetal Catmull-Rom curve: time between two points is the square root of their distance,
 * and the velocity at a point is that of the parabola through it and its two neighbours. With that
 * timing, no span has a cusp or a loop (Yuksel, Schaefer and Keyser 2011). */

#ifndef CPML_GEOM_FIT_CATMULL_ROM_H
#define CPML_GEOM_FIT_CATMULL_ROM_H

#include "geom/curve/cubic.h"

/* The handle that leaves a point, given the chord that arrives there and the one that leaves. */
static inline Vec2 catmull_rom_handle(Vec2 in, Vec2 out)
{
    const double ratio = sqrt(vec2_length(out)) / sqrt(vec2_length(in));

    return vec2_scale(vec2_along(out, vec2_unit(in), vec2_length(out)), 1 / (3 * (1 + ratio)));
}

/* From p[1] to p[2], which differ. A neighbour that equals its end stands for none: the curve ends
 * there, with no curvature. */
static inline Cubic catmull_rom_span(const Vec2 p[4])
{
    const Vec2 chord = vec2_sub(p[2], p[1]);
    const bool has_before = !vec2_equal(p[0], p[1]), has_after = !vec2_equal(p[3], p[2]);
    Cubic span = {
        {p[1], vec2_along(p[1], chord, 1.0 / 3), vec2_along(p[2], chord, -1.0 / 3), p[2]}};

    if (has_before)
        span.p[1] = vec2_add(p[1], catmull_rom_handle(vec2_sub(p[1], p[0]), chord));
    if (has_after)
        span.p[2] = vec2_sub(p[2], catmull_rom_handle(vec2_sub(p[3], p[2]), chord));
    if (has_after && !has_before)
        span.p[1] = vec2_lerp(p[1], span.p[2], 0.5);
    if (has_before && !has_after)
        span.p[2] = vec2_lerp(p[2], span.p[1], 0.5);
    return span;
}

#endif
