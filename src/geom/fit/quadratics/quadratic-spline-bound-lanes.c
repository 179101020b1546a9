/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Each sample of the spline is paired with a time on the cubic, from 0 at the first to 1 at the
 * last, and a cubic polynomial through each four of these pairs the points in between. The
 * difference of paired points is then a Bézier, no longer than its longest control point, and the
 * pairs cover all of both curves. */

#include "geom/fit/quadratics/quadratic-spline.h"

/* Of a cubic whose time is a cubic polynomial. */
#define PACED_DEGREE 9

/* The cubic polynomial through four evenly spaced times, less the first, in powers of s. Holding
 * its Bernstein coefficients to [0, 1] keeps it from pairing with the curve's extension. */
static inline void put_pace(const Lanes t[4], Lanes pace[4])
{
    const Lanes d1 = t[1] - t[0], d2 = t[2] - t[0], d3 = t[3] - t[0];
    const Lanes b1 = lanes_min(lanes_max(3 * d1 - 1.5 * d2 + d3 * (1.0 / 3), -t[0]), 1 - t[0]);
    const Lanes b2 = lanes_min(lanes_max(3 * d2 - 1.5 * d1 - d3 * (5.0 / 6), -t[0]), 1 - t[0]);

    pace[0] = lanes_all(0);
    pace[1] = 3 * b1;
    pace[2] = 3 * (b2 - 2 * b1);
    pace[3] = d3 + 3 * (b1 - b2);
}

/* B(t(s)) in powers of s, by Horner's rule on the Taylor series at the first time. */
static inline void put_paced_cubic(const QuadraticSpline *spline, const Lanes t[4],
                                   Lanes2 powers[PACED_DEGREE + 1])
{
    const Lanes2 highest = lanes2_all(spline->powers[2]);
    const Lanes2 taylor[] = {spline_cubic_point(spline, t[0]), spline_cubic_velocity(spline, t[0]),
                             lanes2_along(lanes2_all(spline->powers[1]), highest, 3 * t[0])};
    Lanes pace[4];
    put_pace(t, pace);

    powers[0] = highest;
#pragma GCC unroll 3
    for (int degree = 0; degree < PACED_DEGREE; degree += 3) {
#pragma GCC unroll 9
        for (int i = degree + 3; i > 0; i--) {
            Lanes2 sum = lanes2_all(vec2(0, 0));
#pragma GCC unroll 3
            for (int j = 1; j <= 3; j++)
                if (j <= i && i - j <= degree)
                    sum = lanes2_along(sum, powers[i - j], pace[j]);
            powers[i] = sum;
        }
        powers[0] = taylor[2 - degree / 3];
    }
}

/* Takes away the third of each quadratic that starts at u. */
static inline void subtract_span(const QuadraticBatch *batch, double u, Lanes2 powers[3])
{
    const Lanes2 *c = batch->powers;

    powers[0] = lanes2_sub(powers[0], batch_point(batch, u));
    powers[1] =
        lanes2_along(powers[1], lanes2_along(c[1], c[2], lanes_all(2 * u)), lanes_all(-1.0 / 3));
    powers[2] = lanes2_along(powers[2], c[2], lanes_all(-1.0 / 9));
}

static LaneMask span_is_close(const QuadraticSpline *spline, const QuadraticBatch *batch,
                              int first_sample)
{
    static const double binomials[PACED_DEGREE + 1] = {1, 9, 36, 84, 126, 126, 84, 36, 9, 1};
    const double limit = square(spline->tolerance);
    Lanes2 gap[PACED_DEGREE + 1];
    LaneMask is_close = batch->is_used;

    put_paced_cubic(spline, batch->times + first_sample, gap);
    subtract_span(batch, (double)first_sample / N_SAMPLES, gap);
#pragma GCC unroll 10
    for (int i = 0; i <= PACED_DEGREE; i++)
        gap[i] = lanes2_scale(gap[i], lanes_all(1 / binomials[i]));

#pragma GCC unroll 10
    for (int n = PACED_DEGREE; n >= 0; n--) {
        /* These are the forward differences of the control points. */
        is_close &= (LaneMask)(lanes2_dot(gap[0], gap[0]) <= limit);
#pragma GCC unroll 9
        for (int i = 0; i < n; i++)
            gap[i] = (Lanes2){gap[i].x + gap[i + 1].x, gap[i].y + gap[i + 1].y};
    }
    return is_close;
}

/* A spline that ran back and forth along the curve would be close, but no likeness. */
static bool runs_forwards(const QuadraticBatch *batch)
{
    LaneMask turns_back = {0};
    for (int i = 0; i < N_SAMPLES; i++)
        turns_back |= (LaneMask)(batch->times[i] > batch->times[i + 1]);
    return !lanes_any(turns_back & batch->is_used);
}

bool LANES_NAME(_cpml_quadratics_are_close)(const QuadraticSpline *spline)
{
    for (const QuadraticBatch *batch = spline->batches; batch < spline->batches + spline->n_batches;
         batch++) {
        if (!runs_forwards(batch))
            return false;
        for (int i = 0; i < N_SAMPLES; i += 3)
            if (lanes_any(batch->is_used & ~span_is_close(spline, batch, i)))
                return false;
    }
    return true;
}
