/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The integral of a function by one Gauss-Legendre rule. */

#ifndef CPML_MATH_INTEGRAL_H
#define CPML_MATH_INTEGRAL_H

#include "math/gauss.h"

typedef double (*Integrand)(const void *data, double t);

ALWAYS_INLINE double gauss_integral(const GaussRule *rule, Integrand f, const void *data,
                                    double from, double to)
{
    const double half = (to - from) / 2, middle = from + half;
    double sum = 0;
    for (int i = 0; i < rule->n_pairs; i++)
        sum += rule->weights[i] *
               (f(data, middle - half * rule->nodes[i]) + f(data, middle + half * rule->nodes[i]));
    return sum * half;
}

#endif
