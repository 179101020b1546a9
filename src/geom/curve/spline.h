/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* B-splines, rational or not. Span s runs from knot s to knot s + 1, for s from the degree to
 * n - 1, and is shaped by the controls s - degree to s. */

#ifndef CPML_GEOM_CURVE_SPLINE_H
#define CPML_GEOM_CURVE_SPLINE_H

#include "geom/curve/rational.h"

typedef struct {
    int degree; /* at least 1 */
    size_t n;   /* more than the degree */
    Control *controls;
    double *knots;    /* n + degree + 1, never decreasing; some span is not empty */
    bool is_rational; /* whether any weights differ */
} Spline;

static inline double spline_first_time(const Spline *spline)
{
    return spline->knots[spline->degree];
}

static inline double spline_last_time(const Spline *spline)
{
    return spline->knots[spline->n];
}

static inline bool spline_has_span(const Spline *spline, size_t span)
{
    return spline->knots[span] < spline->knots[span + 1];
}

/* (span - origin) * scale, balanced, for a span that is not empty. */
void _cpml_spline_span(const Spline *spline, size_t span, Vec2 origin, double scale,
                       Rational *curve);

/* These three clamp the time. At a knot they give the limit from later times, and at the last time
 * that from earlier ones. A derivative that overflows is infinite. */
Vec2 _cpml_spline_point(const Spline *spline, double t);
Vec2 _cpml_spline_derivative(const Spline *spline, double t, int order);
double _cpml_spline_curvature(const Spline *spline, double t);

/* Tight. */
Box _cpml_spline_box(const Spline *spline);

/* These two clamp their times, which may come in either order, and their results. */
double _cpml_spline_length_between(const Spline *spline, double from, double to);
double _cpml_spline_time_at_distance(const Spline *spline, double from, double distance);

static inline double spline_length(const Spline *spline)
{
    return _cpml_spline_length_between(spline, spline_first_time(spline), spline_last_time(spline));
}

/* The clamped cubic with continuous curvature through one point or more, for times 0 to 1. Free its
 * two arrays with g_free(). With NULL for the tangents, time is centripetal. Otherwise it goes by the
 * chords, and an open spline has those directions at its two ends, unless they are zero. */
Spline _cpml_spline_through(const Vec2 *points, size_t n_points, bool is_closed,
                            const Vec2 *tangents);

#endif
