/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Between CpmlBezier and the value that the kernels work on. */

#ifndef CPML_TOOLKIT_BEZIER_VALUE_H
#define CPML_TOOLKIT_BEZIER_VALUE_H

#include "cpml/cpml-bezier.h"
#include "geom/curve/bezier.h"
#include "types/convert.h"

/* Wider than a path's range, which derivatives and extensions may leave, yet such that the square
 * of a coordinate times the cube of a time is far from overflow. */
#define MAX_BEZIER_COORDINATE 1e100
#define MAX_BEZIER_TIME 1e15

/* These two are false for NaN. */
static inline bool is_usable_pair(const CpmlPair *pair)
{
    return pair != NULL && fabs(pair->x) <= MAX_BEZIER_COORDINATE &&
           fabs(pair->y) <= MAX_BEZIER_COORDINATE;
}

static inline bool is_usable_time(double t)
{
    return fabs(t) <= MAX_BEZIER_TIME;
}

static inline Bezier bezier_read(const CpmlBezier *bezier)
{
    Bezier value = {.degree = bezier->degree};
    for (int i = 0; i <= bezier->degree; i++)
        value.p[i] = vec2_from_pair(&bezier->points[i]);
    return value;
}

static inline Cubic bezier_read_cubic(const CpmlBezier *bezier)
{
    const Bezier value = bezier_read(bezier);
    return _cpml_bezier_cubic(&value);
}

static inline Piece bezier_read_piece(const CpmlBezier *bezier)
{
    const Bezier value = bezier_read(bezier);
    return bezier_piece(&value);
}

static inline void bezier_write(CpmlBezier *bezier, Bezier value)
{
    bezier->degree = value.degree;
    for (int i = 0; i < 4; i++)
        bezier->points[i] = pair_from_vec2(value.p[i]);
}

/* Writes only a valid curve, and tells whether it did. */
static inline bool bezier_write_if_valid(CpmlBezier *bezier, Bezier value)
{
    CpmlBezier result;
    bezier_write(&result, value);
    if (!cpml_bezier_is_valid(&result))
        return false;
    *bezier = result;
    return true;
}

#endif
