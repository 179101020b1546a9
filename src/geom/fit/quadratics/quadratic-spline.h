/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A quadratic spline that is being fitted to a cubic, for *-lanes.c: one quadratic in each lane. */

#ifndef CPML_GEOM_FIT_QUADRATICS_QUADRATIC_SPLINE_H
#define CPML_GEOM_FIT_QUADRATICS_QUADRATIC_SPLINE_H

#include "geom/curve/cubic.h"
#include "math/lanes.h"

/* Samples for each quadratic: three spans of three steps. More seldom save a quadratic. */
#define N_SAMPLES 9

/* N_LANES quadratics in a row. Lanes past the end of the spline hold finite numbers of no use. */
typedef struct {
    Lanes2 powers[3];           /* the coefficients of 1, u and u^2 */
    Lanes times[N_SAMPLES + 1]; /* on the cubic; the last is the next quadratic's first */
    Lanes2 samples[N_SAMPLES];
    Lanes2 misses[N_SAMPLES]; /* from each sample to the cubic at its time */
    LaneMask is_used;
} QuadraticBatch;

/* By columns. */
typedef struct {
    Vec2 x, y;
} Matrix2;

/* The normal equations of one control: the blocks from the diagonal on, and the right side. */
typedef struct {
    Matrix2 a[3];
    Vec2 b;
} EquationRow;

typedef struct {
    Cubic cubic;     /* starts at the origin, and is of a safe scale */
    Vec2 powers[3];  /* its coefficients of t, t^2 and t^3 */
    Vec2 inwards[2]; /* unit, from each end along its tangent */
    double tolerance;
    size_t n, n_batches;
    Vec2 *points; /* n + 2 */
    QuadraticBatch *batches;
    EquationRow *rows; /* one for each point */
} QuadraticSpline;

static inline Lanes2 spline_cubic_point(const QuadraticSpline *spline, Lanes t)
{
    const Vec2 *c = spline->powers;
    return lanes2_scale(lanes2_quadratic(c[2], c[1], c[0], t), t);
}

static inline Lanes2 spline_cubic_velocity(const QuadraticSpline *spline, Lanes t)
{
    const Vec2 *c = spline->powers;
    return lanes2_quadratic(vec2_scale(c[2], 3), vec2_scale(c[1], 2), c[0], t);
}

static inline Lanes2 batch_point(const QuadraticBatch *batch, double u)
{
    const Lanes2 *c = batch->powers;
    return lanes2_along(c[0], lanes2_along(c[1], c[2], lanes_all(u)), lanes_all(u));
}

/* Whether the spline is proved to be within the tolerance of the cubic, both ways. */
LANES_DECLARE(bool, _cpml_quadratics_are_close, (const QuadraticSpline *spline));

/* Moves the controls by one step of least squares on the misses. Returns the root mean square of
 * those that would remain if the cubic ran straight past each sample. The weight is what a miss
 * along the curve counts against one across it. */
LANES_DECLARE(double, _cpml_quadratics_improve, (QuadraticSpline * spline, double slide_weight));

#endif
