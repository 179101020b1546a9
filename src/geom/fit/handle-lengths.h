/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* One cubic through samples of a curve.
 *
 * The ends and the end tangents are given, which leaves the lengths of the two handles. They are
 * found by Gauss-Newton steps on the distance of each sample from the cubic. */

#ifndef CPML_GEOM_FIT_HANDLE_LENGTHS_H
#define CPML_GEOM_FIT_HANDLE_LENGTHS_H

#include "geom/curve/cubic.h"
#include "math/backend.h"

/* Samples come in blocks of this many: a whole number of vectors on every back end. */
#define FIT_BLOCK 8
#define FIT_MAX_SAMPLES (8 * FIT_BLOCK)

/* Against the length: short enough to pass for the no handle that a cusp wants, and long enough to
 * keep a direction through rounding. */
#define SHORTEST_HANDLE 0x1p-12

typedef struct {
    Vec2 from, to;
    Vec2 directions[2]; /* unit, along the travel, at the two ends */
    double shortest_handle, longest_handle;
    int n;
    double x[FIT_MAX_SAMPLES], y[FIT_MAX_SAMPLES];   /* relative to `from` */
    double dx[FIT_MAX_SAMPLES], dy[FIT_MAX_SAMPLES]; /* the tangent, as long as the spacing there */
} FitTarget;

typedef struct {
    double handles[2];
    double t[FIT_MAX_SAMPLES]; /* where the cubic passes each sample */
    double error;              /* the estimated worst distance, at and between the samples */
} Fit;

/* Improves the handles and times that `fit` holds, until its error is within `goal`, has no
 * prospect of getting there, or has been measured n_rounds times, 2 at least. A goal of 0 takes all rounds. */
LANES_DECLARE(void, _cpml_fit_improve,
              (const FitTarget *target, Fit *fit, double goal, int n_rounds));

static inline Cubic fit_cubic(const FitTarget *target, const double handles[2])
{
    return (Cubic){{target->from, vec2_along(target->from, target->directions[0], handles[0]),
                    vec2_along(target->to, target->directions[1], -handles[1]), target->to}};
}

#endif
