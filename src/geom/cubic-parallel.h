/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A cubic's parallel and its evolute, as curves to be sampled.
 *
 * With z = B' / 3 and w = z x z', the cubic turns at the rate w / |z|^2. Its parallel at distance d,
 * B + d N, then moves along the tangent T at the signed speed 3 |z| - d w / |z|^2, and has a cusp
 * wherever that changes sign. */

#ifndef CPML_GEOM_CUBIC_PARALLEL_H
#define CPML_GEOM_CUBIC_PARALLEL_H

#include "geom/fit-curve.h"
#include "geom/parallel.h"

typedef struct {
    Cubic cubic;     /* starts at the origin, and is of a safe scale */
    Vec2 legs[3];    /* z in Bernstein form, which keeps its digits beside a retracted handle */
    double turns[3]; /* w = turns[0] (1 - t)^2 + turns[1] (1 - t) t + turns[2] t^2 */
    double distance;
    double sense; /* 1, or -1 on a stretch that runs against its axis */
} Offset;

/* The `sample` of a CurveSource for the parallel. */
LANES_DECLARE(void, _cpml_offset_sample, (const void *offset, const double *t, FitTarget *target));

/* Whether the whole parallel is one panel, and well clear of having a cusp. */
LANES_DECLARE(bool, _cpml_offset_is_tame, (const Offset *offset));

/* For a cubic that is not straight. The result is in the offset's own coordinates. */
bool _cpml_cubic_parallel(Offset *offset, double tolerance, double noise, bool unfolds,
                          PieceList *list);

/* From the middle of a turn on the spot: the arc of radius |distance| that starts beside
 * `heading`, unfolded if need be. */
void _cpml_parallel_of_turn(Vec2 center, Vec2 heading, double sweep, double distance, bool unfolds,
                            PieceList *list);

/* The pieces from `first` on are a backward stretch of a parallel, and `evolute` leads through its
 * centres of curvature. Replaces the stretch by its unfolded form. */
void _cpml_unfold(PieceList *list, size_t first, const Piece *evolute, size_t n_evolute);

#endif
