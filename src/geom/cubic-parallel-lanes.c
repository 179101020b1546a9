/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/cubic-parallel.h"

#include "geom/hodograph-lanes.h"

/* Within one panel, the probes see the curvature's peak to 15%. Up to this product of distance and
 * curvature, then, the parallel has no cusp. */
#define TAME_BEND 0.8

typedef struct {
    Lanes2 tangent;
    Lanes speed, turn_rate;
} Frames;

ALWAYS_INLINE Frames frames_at(const Offset *offset, Lanes t)
{
    const Lanes s = (offset->to - t) * offset->per_time, u = (t - offset->from) * offset->per_time;
    const Lanes ss = s * s, st = s * u, tt = u * u;
    const Lanes2 z = lanes2_along(lanes2_along(lanes2_scale(lanes2_all(offset->legs[0]), ss),
                                               lanes2_all(offset->legs[1]), 2 * st),
                                  lanes2_all(offset->legs[2]), tt);
    const Lanes w = offset->turns[0] * ss + offset->turns[1] * st + offset->turns[2] * tt;
    const Lanes length = lanes_sqrt(lanes2_dot(z, z) + DBL_MIN), inverse = 1 / length;
    return (Frames){lanes2_scale(z, inverse), 3 * length, w * inverse * inverse};
}

void LANES_NAME(_cpml_offset_sample)(const void *data, const double *t, FitTarget *target)
{
    const Offset *offset = data;
    const Hodograph h = cubic_hodograph(&offset->cubic);

    FOR_EACH_VECTOR (i, target->n) {
        const Lanes time = lanes_load(t + i);
        const Frames frames = frames_at(offset, time);
        const Lanes2 normal = {-frames.tangent.y, frames.tangent.x};
        lanes2_store(target->x + i, target->y + i,
                     lanes2_along(lanes_travel(&h, time), normal, lanes_all(offset->distance)));
        lanes2_store(
            target->dx + i, target->dy + i,
            lanes2_scale(frames.tangent, frames.speed - offset->distance * frames.turn_rate));
    }
}

bool LANES_NAME(_cpml_offset_is_tame)(const Offset *offset)
{
    const Hodograph h = cubic_hodograph(&offset->cubic);
    LaneMask is_tight = {0};

    FOR_EACH_VECTOR (i, FIT_BLOCK) {
        const Frames frames = frames_at(offset, lanes_counting(i) * (1.0 / (FIT_BLOCK - 1)));
        is_tight |= (LaneMask)(offset->distance * frames.turn_rate > TAME_BEND * frames.speed);
    }
    return has_no_root_in(&h, &gauss_covers[1]) && !lanes_any(is_tight);
}
