/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/parallel/cubic-parallel.h"

#include "geom/curve/hodograph-lanes.h"

/* Within one panel, the probes see the curvature's peak to 15%. Up to this product of distance and
 * curvature, then, the parallel has no cusp. */
#define TAME_BEND 0.8

/* Of the estimate in _cpml_offset_is_tame(). On glyphs, clip art and random cubics, the error of one cubic is
 * above this share of it so surely that trusting it adds under 0.5% of pieces; and that foresees four in
 * five of the fits that would fail. */
#define LEAST_ERROR_SHARE (1.0 / 6)

typedef struct {
    Lanes2 z;
    Lanes w;
} Motions;

ALWAYS_INLINE Motions motions_at(const Offset *offset, Lanes t)
{
    const Lanes s = (offset->to - t) * offset->per_time, u = (t - offset->from) * offset->per_time;
    const Lanes ss = s * s, su = s * u, uu = u * u;
    const Lanes2 early = lanes2_along(lanes2_scale(lanes2_all(offset->legs[0]), ss),
                                      lanes2_all(offset->legs[1]), 2 * su);
    return (Motions){lanes2_along(early, lanes2_all(offset->legs[2]), uu),
                     offset->turns[0] * ss + offset->turns[1] * su + offset->turns[2] * uu};
}

void LANES_NAME(_cpml_offset_sample)(const void *data, const double *t, FitTarget *target)
{
    const Offset *offset = data;
    const Hodograph h = cubic_hodograph(&offset->cubic);

    FOR_EACH_VECTOR (i, target->n) {
        const Lanes time = lanes_load(t + i);
        const Motions m = motions_at(offset, time);
        const Lanes squared = lanes2_dot(m.z, m.z) + DBL_MIN;

        /* The root and the division run side by side, not one after the other. */
        const Lanes per_squared = 1 / squared, per_length = lanes_sqrt(squared) * per_squared;
        const Lanes reach = offset->distance * per_length;
        const Lanes2 normal = {-m.z.y, m.z.x};
        lanes2_store(target->x + i, target->y + i,
                     lanes2_along(lanes_travel(&h, time), normal, reach));
        lanes2_store(target->dx + i, target->dy + i,
                     lanes2_scale(m.z, 3 - reach * (m.w * per_squared)));
    }
}

/* To first order in d, a cubic B + C is the parallel if z x C = d |z|. The left side is a quintic. So the error
 * goes with the part of |z| that is no quintic, which its sixth differences show. */
bool LANES_NAME(_cpml_offset_is_tame)(const Offset *offset, double *least_error)
{
    static const double sixth_difference[FIT_BLOCK + 1] = {0, 1, -6, 15, -20, 15, -6, 1, 0};
    const Hodograph h = cubic_hodograph(&offset->cubic);
    LaneMask is_tight = {0};
    Lanes sum = {0}, early = {0}, late = {0};

    FOR_EACH_VECTOR (i, FIT_BLOCK) {
        /* The curvature is w / (3 |z|^3). */
        const Motions m = motions_at(offset, lanes_counting(i) * (1.0 / (FIT_BLOCK - 1)));
        const Lanes squared = lanes2_dot(m.z, m.z), length = lanes_sqrt(squared);

        is_tight |= (LaneMask)(offset->distance * m.w > 3 * TAME_BEND * squared * length);
        sum += length;
        early += length * lanes_load(sixth_difference + i + 1);
        late += length * lanes_load(sixth_difference + i);
    }
    *least_error = LEAST_ERROR_SHARE * FIT_BLOCK * fabs(offset->distance) *
                   max2(fabs(lanes_sum(early)), fabs(lanes_sum(late))) / lanes_sum(sum);
    return has_no_root_in(&h, &gauss_covers[1]) && !lanes_any(is_tight);
}
