/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Small operations on doubles, and what rounding does to them. */

#ifndef CPML_MATH_SCALAR_H
#define CPML_MATH_SCALAR_H

#include <float.h>
#include <glib.h>
#include <math.h>
#include <stdbool.h>
#include <stddef.h>

/* Exact predicates, error bounds and the conversion of decimals rely on each operation being
 * rounded to double. The x87 keeps more digits in its registers, and drops them when it spills. */
#if FLT_EVAL_METHOD < 0 || FLT_EVAL_METHOD == 2
#error "CPML cannot work with excess precision: on x86, compile with -msse2 -mfpmath=sse"
#endif

/* For small kernels whose loops unroll, or whose callback inlines, only at the call site. */
#define ALWAYS_INLINE static inline __attribute__((always_inline))

/* How far a coordinate may be from what its author meant, relative to its magnitude: a few
 * transforms or subdivisions, each good to an ulp or two. */
#define COORDINATE_NOISE (8 * DBL_EPSILON)

/* Unlike fmin() and fmax() these are one instruction. With a NaN they return b. */
static inline double min2(double a, double b)
{
    return a < b ? a : b;
}

static inline double max2(double a, double b)
{
    return a > b ? a : b;
}

/* NaN gives low. */
static inline double clamp(double value, double low, double high)
{
    return min2(max2(value, low), high);
}

/* Exact at t = 0 and t = 1. */
static inline double lerp(double a, double b, double t)
{
    return (1 - t) * a + t * b;
}

static inline double square(double value)
{
    return value * value;
}

/* The i-th of a sequence that spreads evenly over (0, 1) and avoids every simple fraction, where
 * the symmetries of a drawing would put coincidences. */
static inline double golden_fraction(int i)
{
    const double multiple = i * 0.618033988749895;
    return multiple - floor(multiple);
}

static inline bool opposite_signs(double a, double b)
{
    return (a < 0 && b > 0) || (a > 0 && b < 0);
}

/* A power of two that brings `size` to where its eighth power, the highest that any kernel
 * forms, neither overflows nor underflows. It is 1 for all everyday sizes. */
static inline double safe_scale(double size)
{
    const double safe_size = 0x1p64;
    if (G_LIKELY(size > 1 / safe_size && size < safe_size) || !(size > 0 && size <= DBL_MAX))
        return 1;
    return ldexp(1, -MAX(ilogb(size), DBL_MIN_EXP));
}

#endif
