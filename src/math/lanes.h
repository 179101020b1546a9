/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Several doubles at once, in the compiler's vector extensions: four with AVX2, otherwise two.
 * The arithmetic operators work on them as they are, also against a plain double. */

#ifndef CPML_MATH_LANES_H
#define CPML_MATH_LANES_H

#include "math/vec2.h"

#include <stdint.h>
#include <string.h>

#if defined(LANES_AVX2)
#include <immintrin.h>
#define N_LANES 4
#define X86_OPERATION(name) _mm256_##name##_pd
#elif defined(__SSE2__)
#include <emmintrin.h>
#define N_LANES 2
#define X86_OPERATION(name) _mm_##name##_pd
#else
#define N_LANES 2
#endif

typedef double Lanes __attribute__((vector_size(N_LANES * sizeof(double))));

/* What a comparison gives: all bits set where it holds. */
typedef int64_t LaneMask __attribute__((vector_size(sizeof(Lanes))));

/* Steps through n doubles, a multiple of the widest N_LANES. */
/* NOLINTNEXTLINE(bugprone-macro-parentheses): i is being declared */
#define FOR_EACH_VECTOR(i, n) for (int i = 0; (i) < (n); (i) += N_LANES)

static inline Lanes lanes_all(double value)
{
    /* Subtracting zero, unlike adding it, keeps -0 and so compiles to a bare broadcast. */
    return value - (Lanes){0};
}

static inline Lanes lanes_load(const double *values)
{
    Lanes lanes;
    memcpy(&lanes, values, sizeof lanes);
    return lanes;
}

/* x and y in the first two lanes. */
static inline Lanes lanes_of_vec2(Vec2 v)
{
    return (Lanes){v.x, v.y};
}

static inline void lanes_store(double *values, Lanes lanes)
{
    memcpy(values, &lanes, sizeof lanes);
}

/* first, first + 1, ... */
static inline Lanes lanes_counting(double first)
{
    static const double steps[] = {0, 1, 2, 3};
    return first + lanes_load(steps);
}

static inline Lanes lanes_select(LaneMask mask, Lanes yes, Lanes no)
{
    return (Lanes)((mask & (LaneMask)yes) | (~mask & (LaneMask)no));
}

/* A bit for each lane. */
static inline unsigned lanes_bits(LaneMask mask)
{
#ifdef X86_OPERATION
    return (unsigned)X86_OPERATION(movemask)((Lanes)mask);
#else
    return (unsigned)((mask[0] & 1) | (mask[1] & 2));
#endif
}

static inline bool lanes_any(LaneMask mask)
{
    return lanes_bits(mask) != 0;
}

static inline Lanes lanes_abs(Lanes lanes)
{
    return (Lanes)((LaneMask)lanes & INT64_MAX);
}

/* With a NaN, lanes_min() and lanes_max() return b. */
static inline Lanes lanes_min(Lanes a, Lanes b)
{
#ifdef X86_OPERATION
    return X86_OPERATION(min)(a, b);
#else
    return lanes_select((LaneMask)(a < b), a, b);
#endif
}

static inline Lanes lanes_max(Lanes a, Lanes b)
{
#ifdef X86_OPERATION
    return X86_OPERATION(max)(a, b);
#else
    return lanes_select((LaneMask)(a > b), a, b);
#endif
}

static inline Lanes lanes_clamp(Lanes lanes, double low, double high)
{
    return lanes_min(lanes_max(lanes, lanes_all(low)), lanes_all(high));
}

static inline Lanes lanes_sqrt(Lanes lanes)
{
#ifdef X86_OPERATION
    return X86_OPERATION(sqrt)(lanes);
#else
    return (Lanes){sqrt(lanes[0]), sqrt(lanes[1])};
#endif
}

/* In these reductions the second half repeats the first when there are only two lanes. */
static inline double lanes_sum(Lanes v)
{
    return N_LANES == 2 ? v[0] + v[1] : (v[0] + v[N_LANES - 2]) + (v[1] + v[N_LANES - 1]);
}

static inline double lanes_highest(Lanes v)
{
    return max2(max2(v[0], v[1]), max2(v[N_LANES - 2], v[N_LANES - 1]));
}

/* A point or vector in each lane. */
typedef struct {
    Lanes x, y;
} Lanes2;

static inline Lanes2 lanes2_all(Vec2 v)
{
    return (Lanes2){lanes_all(v.x), lanes_all(v.y)};
}

static inline Lanes2 lanes2_load(const double *x, const double *y)
{
    return (Lanes2){lanes_load(x), lanes_load(y)};
}

static inline void lanes2_store(double *x, double *y, Lanes2 v)
{
    lanes_store(x, v.x);
    lanes_store(y, v.y);
}

static inline Lanes2 lanes2_sub(Lanes2 a, Lanes2 b)
{
    return (Lanes2){a.x - b.x, a.y - b.y};
}

static inline Lanes2 lanes2_scale(Lanes2 v, Lanes factor)
{
    return (Lanes2){v.x * factor, v.y * factor};
}

/* p + factor * v */
static inline Lanes2 lanes2_along(Lanes2 p, Lanes2 v, Lanes factor)
{
    return (Lanes2){p.x + factor * v.x, p.y + factor * v.y};
}

static inline Lanes lanes2_dot(Lanes2 a, Lanes2 b)
{
    return a.x * b.x + a.y * b.y;
}

static inline Lanes lanes2_cross(Lanes2 a, Lanes2 b)
{
    return a.x * b.y - a.y * b.x;
}

/* a t^2 + b t + c */
static inline Lanes2 lanes2_quadratic(Vec2 a, Vec2 b, Vec2 c, Lanes t)
{
    return (Lanes2){(a.x * t + b.x) * t + c.x, (a.y * t + b.y) * t + c.y};
}

#endif
