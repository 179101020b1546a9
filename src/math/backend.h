/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Choosing the vector back end at run time.
 *
 * Every file named *-lanes.c is compiled once for the baseline and, on x86-64, once more with
 * AVX2 and FMA (and LANES_AVX2 defined). It names its entry points with LANES_NAME(); a header
 * declares them with LANES_DECLARE(), and callers reach them through LANES_CALL(). */

#ifndef CPML_MATH_BACKEND_H
#define CPML_MATH_BACKEND_H

#include <glib.h>
#include <stdbool.h>

/* Set once, when the library is loaded. CPML_SIMD=baseline in the environment keeps it false. */
G_GNUC_INTERNAL extern bool _cpml_backend_is_avx2;

#define LANES_DECLARE(result, name, parameters)                                                    \
    result name##_baseline parameters;                                                             \
    result name##_avx2 parameters

#ifdef LANES_AVX2
#define LANES_NAME(name) name##_avx2
#define LANES_CALL(name) name##_avx2
#else
#define LANES_NAME(name) name##_baseline
#ifdef HAVE_AVX2_BACKEND
#define LANES_CALL(name) (_cpml_backend_is_avx2 ? name##_avx2 : name##_baseline)
#else
#define LANES_CALL(name) name##_baseline
#endif
#endif

#endif
