/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Plain numbers in rising order, for qsort() and g_array_sort(). */

#ifndef CPML_MATH_ORDER_H
#define CPML_MATH_ORDER_H

static inline int sort_doubles(const void *first, const void *second)
{
    const double a = *(const double *)first, b = *(const double *)second;
    return (a > b) - (a < b);
}

static inline int sort_unsigned(const void *first, const void *second)
{
    const unsigned a = *(const unsigned *)first, b = *(const unsigned *)second;
    return (a > b) - (a < b);
}

#endif
