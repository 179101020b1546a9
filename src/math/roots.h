/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Real roots of polynomials and of bracketed functions. */

#ifndef CPML_MATH_ROOTS_H
#define CPML_MATH_ROOTS_H

#include "math/scalar.h"

/* The degree of (B - P) . B' and of |B - P|^2 for a cubic B, the highest in use. */
#define BERNSTEIN_MAX_DEGREE 6

/* Writes the real roots of a t^2 + b t + c in increasing order and returns how many. A double
 * root counts once; a may be tiny or 0; a constant has none. */
int _cpml_quadratic_roots(double a, double b, double c, double roots[2]);

/* Writes the times strictly inside (0, 1) where the polynomial with these degree + 1 Bernstein
 * coefficients changes sign, in increasing order, and returns how many: at most `degree`.
 * A root of even multiplicity may or may not be among them. */
int _cpml_bernstein_roots(const double *coefficients, int degree, double *roots);

typedef struct {
    double value, slope;
} Slope;

typedef Slope (*SlopeFunc)(const void *data, double t);

/* Bisection alone narrows [0, 1] to an ulp in 53 steps; Newton steps may be spent in between. */
#define ROOT_MAX_STEPS 128

/* The error at which a root is final, against its bracket: a sixteenth of a rounding, since the
 * error is only predicted. */
#define ROOT_ERROR 0x1p-56

/* A Newton step with none before it shows no rate of convergence, and is final only if tiny. */
#define ROOT_LONE_STEP 0x1p-40

/* A tiny value at an end may belong to another root just outside, so the search starts this far in,
 * where the sign is more than noise. */
#define ROOT_INSET 0x1p-10

typedef struct {
    double low, high;
    bool is_rising;
} Bracket;

/* The root of f in a bracket, to `error` times its width: Newton's method from a guess given as a
 * fraction of the bracket, with a bisection whenever a step leaves it or fails to shrink. A function
 * that has no slope to offer returns 0 for it, and is bisected. */
ALWAYS_INLINE double root_from_guess(SlopeFunc f, const void *data, Bracket bracket, double guess,
                                     double error)
{
    double low = bracket.low, high = bracket.high;
    const double width = high - low;
    double t = low + width * clamp(guess, ROOT_INSET, 1 - ROOT_INSET);
    double previous = 0; /* the size of the Newton step before, if there was one */

    for (int i = 0; i < ROOT_MAX_STEPS; i++) {
        const Slope here = f(data, t);
        if (here.value == 0)
            break;
        if ((here.value < 0) == bracket.is_rising)
            low = t;
        else
            high = t;

        const double step = here.value / here.slope, next = t - step, size = fabs(step);
        if (next >= low && next <= high && (here.slope > 0) == bracket.is_rising &&
            (size < previous || previous == 0)) {
            /* Each error is a constant times the square of the last: next, size^3 / previous^2. */
            if (size * size * size <= error * width * previous * previous ||
                size <= ROOT_LONE_STEP * width)
                return next;
            previous = size;
            t = next;
            continue;
        }
        previous = 0;
        t = (low + high) / 2;
        if (t <= low || t >= high)
            break;
    }
    return t;
}

/* The same to full precision, given the values of opposite sign at the ends. */
ALWAYS_INLINE double bracketed_root(SlopeFunc f, const void *data, double low, double high,
                                    double at_low, double at_high)
{
    return root_from_guess(f, data, (Bracket){low, high, at_low < 0}, at_low / (at_low - at_high),
                           ROOT_ERROR);
}

/* What makes a Newton step Halley's, which triples the digits where Newton's doubles them, at the
 * cost of no further division. For a function that rises through its root. */
static inline Slope halley_slope(double value, double slope, double bend)
{
    const double weight = fabs(slope) + DBL_MIN;
    return (Slope){value * weight, slope * weight - value * bend / 2};
}

#endif
