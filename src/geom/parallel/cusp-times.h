/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The cusps of a curve that moves along an axis at a signed speed, as a parallel or an evolute does. */

#ifndef CPML_GEOM_PARALLEL_CUSP_TIMES_H
#define CPML_GEOM_PARALLEL_CUSP_TIMES_H

#include "math/roots.h"

/* The signed speeds are algebraic, of a degree that allows no more cusps than this. */
#define MAX_CUSPS 12

typedef struct {
    SlopeFunc at;
    const void *data;
} SignedSpeed;

/* The ends of the stretches between cusps. They run forwards and backwards in turn. */
typedef struct {
    double times[MAX_CUSPS + 2];
    int n;
    bool starts_backwards;
} CuspTimes;

/* The knots bound panels in which FIT_BLOCK probes show all that the speed does. */
CuspTimes _cpml_find_stretches(const SignedSpeed *speed, const double *knots, size_t n_panels);

#endif
