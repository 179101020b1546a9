/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A dash pattern laid out from the start of a subpath: dashes and gaps in turn, its "elements".
 * Each end is computed from its index, so nothing accumulates along the way. */

#ifndef CPML_OPS_STROKE_DASH_PATTERN_H
#define CPML_OPS_STROKE_DASH_PATTERN_H

#include "path/options.h"

typedef struct {
    double *ends; /* of the first n elements, the first of which the offset has shortened */
    size_t n;     /* even; 0 for a solid line */
    double period;
    bool starts_on;
} DashPattern;

/* After a failure the pattern is solid. The options may be NULL. */
bool _cpml_dash_pattern_read(DashPattern *pattern, const CpmlOptions *options, GError **error);

static inline void dash_pattern_clear(DashPattern *pattern)
{
    g_free(pattern->ends);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DashPattern, dash_pattern_clear)

/* Where an element starts, which is where the one before it ends. */
static inline double dash_pattern_start(const DashPattern *pattern, size_t element)
{
    if (element == 0)
        return 0;
    const size_t n_periods = (element - 1) / pattern->n;
    return (double)n_periods * pattern->period + pattern->ends[(element - 1) % pattern->n];
}

/* How many dashes start within a length; it may be infinite. */
double _cpml_dash_pattern_count(const DashPattern *pattern, double length);

/* How many of n increasing values are at most the limit. */
static inline size_t count_up_to(const double *values, size_t n, double limit)
{
    size_t low = 0;
    while (low < n) {
        const size_t middle = low + (n - low) / 2;
        if (values[middle] <= limit)
            low = middle + 1;
        else
            n = middle;
    }
    return low;
}

/* The element that leads to a distance above 0. */
static inline size_t dash_pattern_element_before(const DashPattern *pattern, double distance)
{
    const double before = nextafter(distance, 0), rest = fmod(before, pattern->period);
    const double n_periods = min2(round((before - rest) / pattern->period), G_MAXINT32);

    return (size_t)n_periods * pattern->n + count_up_to(pattern->ends, pattern->n, rest);
}

#endif
