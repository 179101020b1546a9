/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Cubic Béziers: evaluation, subdivision, extents and the closest point. */

#ifndef CPML_GEOM_CURVE_CUBIC_H
#define CPML_GEOM_CURVE_CUBIC_H

#include "math/backend.h"
#include "math/box.h"

typedef struct {
    Vec2 p[4];
} Cubic;

/* A vector quadratic a t^2 + b t + c. */
typedef struct {
    Vec2 a, b, c;
} Hodograph;

static inline Vec2 hodograph_at(const Hodograph *h, double t)
{
    return vec2_along(h->c, vec2_along(h->b, h->a, t), t);
}

/* B(t) - B(0) */
static inline Vec2 hodograph_travel(const Hodograph *h, double t)
{
    return vec2_along(vec2_scale(h->c, 3 * t), vec2_along(vec2_scale(h->b, 1.5), h->a, t), t * t);
}

/* The roots of the hodograph read as a complex polynomial: the times, on or off the real axis,
 * where the speed vanishes. Length and direction are analytic everywhere else, so their distance
 * from [0, 1] tells how hard a curve is. A root that is missing comes out infinite or NaN.
 * The curve must be of a safe_scale(). */
static inline void hodograph_roots(const Hodograph *h, Vec2 roots[2])
{
    /* The complex square root of the discriminant, by the half that does not cancel. */
    const Vec2 d = vec2_along(vec2_turn(h->b, h->b), vec2_turn(h->a, h->c), -4);
    const double larger = sqrt((sqrt(vec2_squared(d)) + fabs(d.x)) / 2);
    const double smaller = d.y / (2 * max2(larger, DBL_MIN));
    const Vec2 root = d.x >= 0 ? vec2(larger, smaller) : vec2(smaller, larger);

    const Vec2 q = vec2_scale(vec2_along(h->b, root, copysign(1, vec2_dot(h->b, root))), -0.5);
    roots[0] = vec2_scale(vec2_in_frame(h->c, q), 1 / vec2_squared(q));
    roots[1] = vec2_scale(vec2_in_frame(q, h->a), 1 / vec2_squared(h->a));
}

/* The index-th side of the control polygon. */
static inline Vec2 cubic_leg(const Cubic *cubic, int index)
{
    return vec2_sub(cubic->p[index + 1], cubic->p[index]);
}

/* B(t) for any t; exact at 0 and 1. Summing offsets from the nearer end keeps the error at one
 * rounding of the coordinates, however far from the origin the curve lies. */
static inline Vec2 cubic_point(const Cubic *cubic, double t)
{
    const Vec2 *p = cubic->p, base = p[t < 0.5 ? 0 : 3];
    const double s = 1 - t;
    Vec2 sum = vec2_scale(vec2_sub(p[0], base), s * s * s);
    sum = vec2_along(sum, vec2_sub(p[1], base), 3 * s * s * t);
    sum = vec2_along(sum, vec2_sub(p[2], base), 3 * s * t * t);
    return vec2_add(base, vec2_along(sum, vec2_sub(p[3], base), t * t * t));
}

/* The polar form of B' / 3. */
static inline Vec2 cubic_leg_blossom(const Cubic *cubic, double t, double u)
{
    Vec2 sum = vec2_scale(cubic_leg(cubic, 0), (1 - t) * (1 - u));
    sum = vec2_along(sum, cubic_leg(cubic, 1), t * (1 - u) + u * (1 - t));
    return vec2_along(sum, cubic_leg(cubic, 2), t * u);
}

static inline Vec2 cubic_derivative(const Cubic *cubic, double t)
{
    return vec2_scale(cubic_leg_blossom(cubic, t, t), 3);
}

static inline Vec2 cubic_second_derivative(const Cubic *cubic, double t)
{
    const Vec2 first = vec2_sub(cubic_leg(cubic, 1), cubic_leg(cubic, 0));
    const Vec2 second = vec2_sub(cubic_leg(cubic, 2), cubic_leg(cubic, 1));
    return vec2_along(vec2_scale(first, 6 * (1 - t)), second, 6 * t);
}

/* B' / 3 in powers of t. */
static inline Hodograph cubic_hodograph(const Cubic *cubic)
{
    const Vec2 bend = vec2_sub(cubic_leg(cubic, 1), cubic_leg(cubic, 0));
    return (Hodograph){vec2_sub(vec2_sub(cubic_leg(cubic, 2), cubic_leg(cubic, 1)), bend),
                       vec2_scale(bend, 2), cubic_leg(cubic, 0)};
}

static inline Cubic cubic_reversed(const Cubic *cubic)
{
    return (Cubic){{cubic->p[3], cubic->p[2], cubic->p[1], cubic->p[0]}};
}

static inline Cubic cubic_from_quadratic(Vec2 from, Vec2 control, Vec2 to)
{
    return (Cubic){{from, vec2_lerp(from, control, 2.0 / 3), vec2_lerp(to, control, 2.0 / 3), to}};
}

/* The box of the control points. */
static inline Box cubic_hull_box(const Cubic *cubic)
{
    return box_union(box_of(cubic->p[0], cubic->p[1]), box_of(cubic->p[2], cubic->p[3]));
}

/* The largest coordinate difference along the control polygon: a cheap measure of size. */
static inline double cubic_reach(const Cubic *cubic)
{
    return max2(max2(vec2_max_abs(cubic_leg(cubic, 0)), vec2_max_abs(cubic_leg(cubic, 1))),
                vec2_max_abs(cubic_leg(cubic, 2)));
}

/* A leg this short has no direction of its own. The cap keeps a curve that is itself only a few
 * roundings long from losing all its legs. */
static inline double cubic_leg_noise(const Cubic *cubic)
{
    return min2(COORDINATE_NOISE * vec2_max_abs(cubic->p[0]) +
                    COORDINATE_NOISE * cubic_reach(cubic),
                cubic_reach(cubic) / 16);
}

/* (B - origin) * scale */
static inline Cubic cubic_relative(const Cubic *cubic, Vec2 origin, double scale)
{
    const Vec2 *p = cubic->p;
    return (Cubic){
        {vec2_scale(vec2_sub(p[0], origin), scale), vec2_scale(vec2_sub(p[1], origin), scale),
         vec2_scale(vec2_sub(p[2], origin), scale), vec2_scale(vec2_sub(p[3], origin), scale)}};
}

/* From t0 to t1, any two times. The whole range gives the same numbers back. */
Cubic _cpml_cubic_part(const Cubic *cubic, double t0, double t1);

/* The unit direction of travel. Where the derivative vanishes (within the coordinates' rounding)
 * it is the limit from later times, and at t = 1 from earlier ones. Zero only for a point. */
Vec2 _cpml_cubic_direction(const Cubic *cubic, double t);

/* Positive when turning towards the normal; 0 where the derivative vanishes. */
double _cpml_cubic_curvature(const Cubic *cubic, double t);

/* Writes the times in (0, 1), increasing, where direction . B' is 0. */
int _cpml_cubic_extrema_along(const Cubic *cubic, Vec2 direction, double times[2]);

/* The box of the ends, widened to the extremes between them. */
Box _cpml_cubic_add_extrema(const Cubic *cubic, Box ends);

/* Tight. Most curves are drawn from one extreme to the next, and need no roots. */
static inline Box cubic_box(const Cubic *cubic)
{
    const Box ends = box_of(cubic->p[0], cubic->p[3]);
    return G_LIKELY(box_holds(ends, box_of(cubic->p[1], cubic->p[2])))
               ? ends
               : _cpml_cubic_add_extrema(cubic, ends);
}

/* Writes the times in (0, 1), increasing, where field(t) . B'(t) changes sign. With the field
 * B - P, these are where the distance from P has its minima and maxima. */
LANES_DECLARE(int, _cpml_cubic_times_normal_to,
              (const Cubic *cubic, const Cubic *field, double times[5]));

LANES_DECLARE(double, _cpml_cubic_closest_time, (const Cubic *cubic, Vec2 point));

/* In [0, 1]; 0 for a curve that is a point. */
static inline double cubic_closest_time(const Cubic *cubic, Vec2 point)
{
    return LANES_CALL(_cpml_cubic_closest_time)(cubic, point);
}

/* The levels of chord x (p - start) between which a cubic lies, widened by `reach` of distance. It
 * strays from its chord by at most 3/4 of what its handles do. */
typedef struct {
    Vec2 start, chord;
    double low, high;
} ChordBand;

static inline double chord_band_level(const ChordBand *band, Vec2 point)
{
    return vec2_cross(band->chord, vec2_sub(point, band->start));
}

static inline ChordBand cubic_chord_band(const Cubic *cubic, double reach)
{
    ChordBand band = {cubic->p[0], vec2_sub(cubic->p[3], cubic->p[0]), 0, 0};
    const double first = 0.75 * chord_band_level(&band, cubic->p[1]);
    const double second = 0.75 * chord_band_level(&band, cubic->p[2]);
    const double slack = reach * (fabs(band.chord.x) + fabs(band.chord.y));

    band.low = min2(min2(first, second), 0) - slack;
    band.high = max2(max2(first, second), 0) + slack;
    return band;
}

/* Whether `other` keeps clear of the band of `cubic` by the margin. */
static inline bool cubic_band_excludes(const Cubic *cubic, const Cubic *other, double margin)
{
    const ChordBand band = cubic_chord_band(cubic, margin);
    double low = INFINITY, high = -INFINITY;

#pragma GCC unroll 4
    for (int i = 0; i < 4; i++) {
        const double level = chord_band_level(&band, other->p[i]);
        low = min2(low, level);
        high = max2(high, level);
    }
    return low > band.high || high < band.low;
}

/* If every control point is within `margin` of one line, writes the ends of the stretch of it
 * that the curve covers (more than its chord, if it doubles back) and returns true. */
bool _cpml_cubic_is_straight(const Cubic *cubic, double margin, Vec2 ends[2]);

/* Whether no inner tangents or chords of the two are parallel, as each is a positive mix of a curve's legs.
 * They then cross at most once. */
static inline bool cubics_run_across(const Cubic *a, const Cubic *b)
{
    double low = INFINITY, high = -INFINITY;
#pragma GCC unroll 3
    for (int i = 0; i < 3; i++) {
#pragma GCC unroll 3
        for (int j = 0; j < 3; j++) {
            const double turn = vec2_cross(cubic_leg(a, i), cubic_leg(b, j));
            low = min2(low, turn);
            high = max2(high, turn);
        }
    }
    return (low >= 0 && high > 0) || (high <= 0 && low < 0);
}

#endif
