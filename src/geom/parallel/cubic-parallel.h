/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A cubic's parallel and its evolute, as curves to be sampled.
 *
 * With z = B' / 3 and w = z x z', the cubic turns at the rate w / |z|^2. Its parallel at distance d,
 * B + d N, then moves along the tangent T at the signed speed 3 |z| - d w / |z|^2, and has a cusp
 * wherever that changes sign. */

#ifndef CPML_GEOM_PARALLEL_CUBIC_PARALLEL_H
#define CPML_GEOM_PARALLEL_CUBIC_PARALLEL_H

#include "geom/fit/smooth-curve-to-cubics.h"
#include "geom/parallel/parallel.h"

typedef struct {
    Cubic cubic; /* starts at the origin, and is of a safe scale */
    double distance;
    double sense; /* 1, or -1 on a stretch that runs against its axis */

    /* z and w in Bernstein form over a range of times, s and u being the parts of it still to go
     * and gone. A range ends where z all but vanishes, and there this form keeps their digits. */
    double from, to, per_time;
    Vec2 legs[3];
    double turns[3]; /* w = turns[0] s^2 + turns[1] s u + turns[2] u^2 */
} Offset;

static inline void offset_set_range(Offset *offset, double from, double to)
{
    const bool is_whole = from == 0 && to == 1;
    Vec2 *legs = offset->legs;

    offset->from = from;
    offset->to = to;
    offset->per_time = is_whole ? 1 : 1 / (to - from);
    for (int i = 0; i < 3; i++)
        legs[i] = is_whole
                      ? cubic_leg(&offset->cubic, i)
                      : cubic_leg_blossom(&offset->cubic, i < 2 ? from : to, i < 1 ? from : to);
    offset->turns[0] = 2 * offset->per_time * vec2_cross(legs[0], legs[1]);
    offset->turns[1] = 2 * offset->per_time * vec2_cross(legs[0], legs[2]);
    offset->turns[2] = 2 * offset->per_time * vec2_cross(legs[1], legs[2]);
}

/* The `sample` of a CurveSource for the parallel. */
LANES_DECLARE(void, _cpml_offset_sample, (const void *offset, const double *t, FitTarget *target));

/* Whether the whole parallel is one panel, and well clear of having a cusp. Writes the `least_error` of its
 * CurveSource. */
LANES_DECLARE(bool, _cpml_offset_is_tame, (const Offset *offset, double *least_error));

/* For a cubic that is not straight. The result is in the offset's own coordinates. */
bool _cpml_cubic_parallel(Offset *offset, double tolerance, double noise, Folding folding,
                          PieceList *list);

#endif
