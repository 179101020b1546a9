/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the vector kernels ask of a hodograph. */

#ifndef CPML_GEOM_CURVE_HODOGRAPH_LANES_H
#define CPML_GEOM_CURVE_HODOGRAPH_LANES_H

#include "geom/curve/cubic.h"
#include "math/gauss.h"
#include "math/lanes.h"

/* B(t) - B(0) */
static inline Lanes2 lanes_travel(const Hodograph *h, Lanes t)
{
    return lanes2_scale(lanes2_quadratic(h->a, vec2_scale(h->b, 1.5), vec2_scale(h->c, 3), t), t);
}

/* Schur and Cohn's test: c0 + c1 w + c2 w^2 has no root in the unit disc if and only if
 * |c0|^2 - |c2|^2 > |conj(c0) c1 - c2 conj(c1)|. It takes no square root and no division, and so
 * a fraction of the time that finding the roots does. Squares that underflow fail it. */
ALWAYS_INLINE bool has_no_root_in(const Hodograph *h, const DiscCover *cover)
{
    LaneMask has_root = {0};

    FOR_EACH_VECTOR (i, GAUSS_N_DISCS) {
        const Lanes center = lanes_load(cover->centers + i), radius = lanes_load(cover->radii + i);
        const Lanes2 a = lanes2_all(h->a), b = lanes2_all(h->b);
        const Lanes2 linear = lanes2_along(lanes2_all(h->c), b, center);
        const Lanes2 difference = lanes2_along(linear, a, center * center - radius * radius);
        const Lanes2 sum = lanes2_along(linear, a, center * center + radius * radius);
        const Lanes2 c1 = lanes2_along(lanes2_scale(b, radius), a, 2 * center * radius);
        const Lanes2 mixed = {lanes2_dot(difference, c1), lanes2_cross(sum, c1)};
        const Lanes excess = lanes2_dot(difference, sum);
        has_root |= ~(LaneMask)(excess * lanes_abs(excess) >
                                lanes2_dot(mixed, mixed) + DBL_MIN / DBL_EPSILON);
    }
    return !lanes_any(has_root);
}

#endif
