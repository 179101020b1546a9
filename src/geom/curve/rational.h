/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Rational Béziers of any degree with positive weights: the spans of a spline.
 *
 * Only their shapes matter here, not their times. Points stay apart from their weights, so every
 * step is a convex combination, however unequal the weights are. */

#ifndef CPML_GEOM_CURVE_RATIONAL_H
#define CPML_GEOM_CURVE_RATIONAL_H

#include "geom/curve/curve-point.h"
#include "geom/curve/piece.h"

#define RATIONAL_MAX_ORDER 32

/* Halving evens out weights about as fast as it halves their logarithms, and then takes a bit a
 * step from the size. This is beyond what doubles can need: only a guard against running on. */
#define RATIONAL_MAX_DEPTH 256

typedef struct {
    Vec2 point;
    double weight;
} Control;

typedef struct {
    int degree;
    Control controls[RATIONAL_MAX_ORDER];
} Rational;

/* a and b in the ratio s : t, neither negative. Exact if either is 0, or the points are equal. */
static inline Control control_blend(Control a, Control b, double s, double t)
{
    if (s == 0 || t == 0)
        return t == 0 ? a : b;

    const double of_a = s / (s + t) * a.weight, of_b = t / (s + t) * b.weight, sum = of_a + of_b;
    return (Control){of_b <= of_a ? vec2_lerp(a.point, b.point, of_b / sum)
                                  : vec2_lerp(b.point, a.point, of_a / sum),
                     a.weight == b.weight ? a.weight : sum};
}

static inline Vec2 rational_start(const Rational *curve)
{
    return curve->controls[0].point;
}

static inline Vec2 rational_end(const Rational *curve)
{
    return curve->controls[curve->degree].point;
}

/* The box of the control points, which holds the curve. */
Box _cpml_rational_hull(const Rational *curve);

/* Changes the timing so that both ends have weight 1. */
void _cpml_rational_balance(Rational *curve);

/* Both halves come out balanced. */
void _cpml_rational_halve(const Rational *curve, Rational halves[2]);

/* Whether weights and legs are so even that the curve moves steadily, with no cusp or corner. */
bool _cpml_rational_is_tame(const Rational *curve);

/* Whether it runs along its chord and never back, as far as rounding can tell. So does a point. */
bool _cpml_rational_is_straight(const Rational *curve);

/* For a tame curve, and t in [0, 1]. */
CurvePoint _cpml_rational_at(const Rational *curve, double t);

/* The least box around the curve and `box`. The larger that is, the less there is to search. */
Box _cpml_rational_add_to_box(const Rational *curve, Box box);

/* Estimated to 1e-9 of itself. */
double _cpml_rational_length(const Rational *curve);

#endif
