/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Points and vectors of the plane, by value. */

#ifndef CPML_MATH_VEC2_H
#define CPML_MATH_VEC2_H

#include "math/scalar.h"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

typedef struct {
    double x, y;
} Vec2;

static inline Vec2 vec2(double x, double y)
{
    return (Vec2){x, y};
}

static inline Vec2 vec2_add(Vec2 a, Vec2 b)
{
    return vec2(a.x + b.x, a.y + b.y);
}

static inline Vec2 vec2_sub(Vec2 a, Vec2 b)
{
    return vec2(a.x - b.x, a.y - b.y);
}

static inline Vec2 vec2_scale(Vec2 v, double factor)
{
    return vec2(v.x * factor, v.y * factor);
}

static inline Vec2 vec2_negate(Vec2 v)
{
    return vec2(-v.x, -v.y);
}

/* p + factor * v */
static inline Vec2 vec2_along(Vec2 p, Vec2 v, double factor)
{
    return vec2(p.x + factor * v.x, p.y + factor * v.y);
}

static inline Vec2 vec2_lerp(Vec2 a, Vec2 b, double t)
{
    return vec2_along(a, vec2_sub(b, a), t);
}

/* The compiler does not pair these up by itself, as it must keep what min2() and max2() do with a NaN. */
#ifdef __SSE2__
static inline Vec2 vec2_min(Vec2 a, Vec2 b)
{
    const __m128d least = _mm_min_pd((__m128d){a.x, a.y}, (__m128d){b.x, b.y});
    return vec2(least[0], least[1]);
}

static inline Vec2 vec2_max(Vec2 a, Vec2 b)
{
    const __m128d most = _mm_max_pd((__m128d){a.x, a.y}, (__m128d){b.x, b.y});
    return vec2(most[0], most[1]);
}

/* Whether a <= b and c <= d, in both coordinates. It takes no branch. */
static inline bool vec2s_are_ordered(Vec2 a, Vec2 b, Vec2 c, Vec2 d)
{
    return _mm_movemask_pd(_mm_and_pd(_mm_cmple_pd((__m128d){a.x, a.y}, (__m128d){b.x, b.y}),
                                      _mm_cmple_pd((__m128d){c.x, c.y}, (__m128d){d.x, d.y}))) == 3;
}
#else
static inline Vec2 vec2_min(Vec2 a, Vec2 b)
{
    return vec2(min2(a.x, b.x), min2(a.y, b.y));
}

static inline Vec2 vec2_max(Vec2 a, Vec2 b)
{
    return vec2(max2(a.x, b.x), max2(a.y, b.y));
}

static inline bool vec2s_are_ordered(Vec2 a, Vec2 b, Vec2 c, Vec2 d)
{
    return (a.x <= b.x) & (a.y <= b.y) & (c.x <= d.x) & (c.y <= d.y);
}
#endif

static inline double vec2_dot(Vec2 a, Vec2 b)
{
    return a.x * b.x + a.y * b.y;
}

/* Positive when b lies on the side of a's normal. */
static inline double vec2_cross(Vec2 a, Vec2 b)
{
    return a.x * b.y - a.y * b.x;
}

static inline Vec2 vec2_normal(Vec2 v)
{
    return vec2(-v.y, v.x);
}

/* The complex product: v turned by the angle of `by`, and scaled by its length. */
static inline Vec2 vec2_turn(Vec2 v, Vec2 by)
{
    return vec2(v.x * by.x - v.y * by.y, v.x * by.y + v.y * by.x);
}

/* The product with the conjugate: for a unit axis, v's coordinates along and across it. */
static inline Vec2 vec2_in_frame(Vec2 v, Vec2 axis)
{
    return vec2(vec2_dot(axis, v), vec2_cross(axis, v));
}

static inline Vec2 vec2_from_angle(double angle)
{
    return vec2(cos(angle), sin(angle));
}

/* The signed angle from a to b, in [-pi, pi]. */
static inline double vec2_angle_between(Vec2 a, Vec2 b)
{
    return atan2(vec2_cross(a, b), vec2_dot(a, b));
}

/* The factors (x, y) for which x a + y b = target. Not finite if a and b are parallel. */
static inline Vec2 vec2_solve(Vec2 a, Vec2 b, Vec2 target)
{
    return vec2_scale(vec2(vec2_cross(target, b), vec2_cross(a, target)), 1 / vec2_cross(a, b));
}

/* x for axis 0, and y for axis 1. */
static inline double vec2_coordinate(Vec2 v, int axis)
{
    return axis == 0 ? v.x : v.y;
}

static inline bool vec2_equal(Vec2 a, Vec2 b)
{
    return a.x == b.x && a.y == b.y;
}

static inline bool vec2_is_zero(Vec2 v)
{
    return v.x == 0 && v.y == 0;
}

static inline bool vec2_is_finite(Vec2 v)
{
    return isfinite(v.x) && isfinite(v.y);
}

static inline double vec2_max_abs(Vec2 v)
{
    return max2(fabs(v.x), fabs(v.y));
}

/* No less than the length, and quicker. */
static inline double vec2_sum_abs(Vec2 v)
{
    return fabs(v.x) + fabs(v.y);
}

static inline double vec2_squared(Vec2 v)
{
    return vec2_dot(v, v);
}

/* hypot() is several times slower, so it serves only where the square left the normal range. */
static inline double vec2_length(Vec2 v)
{
    const double squared = vec2_squared(v);
    return squared > DBL_MIN / DBL_EPSILON && squared <= DBL_MAX ? sqrt(squared) : hypot(v.x, v.y);
}

static inline double vec2_distance(Vec2 a, Vec2 b)
{
    return vec2_length(vec2_sub(a, b));
}

/* The zero vector stays. Dividing, unlike a reciprocal, is exact on the axes. */
static inline Vec2 vec2_unit(Vec2 v)
{
    const double length = vec2_length(v);
    return length > 0 ? vec2(v.x / length, v.y / length) : v;
}

#endif
