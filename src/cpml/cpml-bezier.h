/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_BEZIER_H
#define CPML_BEZIER_H

#include "cpml-builder.h"
#include "cpml-intersection.h"
#include "cpml-measure.h"
#include "cpml-primitive.h"

G_BEGIN_DECLS

/**
 * CpmlBezier:
 * @degree: 1 for a line, 2 for a quadratic, 3 for a cubic
 * @points: the @degree + 1 control points; the rest are not looked at
 *
 * A Bézier curve, by value.
 *
 * Since: 1.0
 */
typedef struct _CpmlBezier CpmlBezier;

struct _CpmlBezier {
    int degree;
    CpmlPair points[4];
};

/**
 * CpmlBezierIntersection:
 * @point: where the two meet
 * @time: that place on the curve
 * @time2: that place on the line, the circle or the second curve
 * @kind: how they meet; the start of an overlap is followed at once by its end
 *
 * A place that a #CpmlBezier shares with something else.
 *
 * Since: 1.0
 */
typedef struct _CpmlBezierIntersection CpmlBezierIntersection;

struct _CpmlBezierIntersection {
    CpmlPair point;
    double time;
    double time2;
    CpmlIntersectionKind kind;
};

/**
 * CPML_BEZIER_MAX_INTERSECTIONS:
 *
 * The room that an array of #CpmlBezierIntersection needs. Two straight cubics that each run three
 * times over one stretch have nine overlaps, with two ends each.
 *
 * Since: 1.0
 */
#define CPML_BEZIER_MAX_INTERSECTIONS 18

/**
 * CPML_TYPE_BEZIER:
 *
 * The boxed type of #CpmlBezier.
 *
 * Since: 1.0
 */
#define CPML_TYPE_BEZIER (cpml_bezier_get_type())

/**
 * CPML_TYPE_BEZIER_INTERSECTION:
 *
 * The boxed type of #CpmlBezierIntersection.
 *
 * Since: 1.0
 */
#define CPML_TYPE_BEZIER_INTERSECTION (cpml_bezier_intersection_get_type())

CPML_API GType cpml_bezier_get_type(void);
CPML_API GType cpml_bezier_intersection_get_type(void);

CPML_API gboolean cpml_bezier_is_valid(const CpmlBezier *bezier);
CPML_API gboolean cpml_bezier_set_points(CpmlBezier *bezier, const CpmlPair *points,
                                         size_t n_points);
CPML_API gboolean cpml_bezier_set_coefficients(CpmlBezier *bezier, const CpmlVector *coefficients,
                                               size_t n_coefficients);
CPML_API size_t cpml_bezier_put_coefficients(const CpmlBezier *bezier, CpmlVector coefficients[4]);
CPML_API gboolean cpml_bezier_set_primitive(CpmlBezier *bezier, const CpmlPrimitive *primitive);
CPML_API gboolean cpml_bezier_put_primitive(const CpmlBezier *bezier, CpmlPrimitive *primitive);

CPML_API void cpml_bezier_put_point(const CpmlBezier *bezier, double t, CpmlPair *point);
CPML_API void cpml_bezier_put_derivative(const CpmlBezier *bezier, double t, int order,
                                         CpmlVector *derivative);
CPML_API double cpml_bezier_get_curvature(const CpmlBezier *bezier, double t);
CPML_API double cpml_bezier_get_length(const CpmlBezier *bezier);
CPML_API double cpml_bezier_get_time_at_length(const CpmlBezier *bezier, double length);
CPML_API double cpml_bezier_get_closest_time(const CpmlBezier *bezier, const CpmlPair *point);
CPML_API void cpml_bezier_put_extents(const CpmlBezier *bezier, CpmlExtents *extents);

CPML_API void cpml_bezier_put_hodograph(const CpmlBezier *bezier, CpmlBezier *hodograph);
CPML_API void cpml_bezier_put_part(const CpmlBezier *bezier, double from, double to,
                                   CpmlBezier *part);
CPML_API void cpml_bezier_raise_degree(CpmlBezier *bezier, int degree);
CPML_API void cpml_bezier_transform(CpmlBezier *bezier, const cairo_matrix_t *matrix);
CPML_API gboolean cpml_bezier_drag(CpmlBezier *bezier, double t, const CpmlPair *target);

CPML_API size_t cpml_bezier_put_extrema(const CpmlBezier *bezier, double times[4]);
CPML_API size_t cpml_bezier_put_monotone_parts(const CpmlBezier *bezier, CpmlBezier parts[5]);
CPML_API size_t cpml_bezier_put_inflections(const CpmlBezier *bezier, double times[2]);
CPML_API size_t cpml_bezier_put_cusps(const CpmlBezier *bezier, double times[2]);
CPML_API gboolean cpml_bezier_put_self_crossing(const CpmlBezier *bezier, double *first,
                                                double *second);
CPML_API size_t cpml_bezier_put_hull(const CpmlBezier *bezier, CpmlPair corners[4]);
CPML_API double cpml_bezier_get_nonlinearity(const CpmlBezier *bezier);

CPML_API size_t
cpml_bezier_intersect(const CpmlBezier *bezier, const CpmlBezier *bezier2,
                      CpmlBezierIntersection intersections[CPML_BEZIER_MAX_INTERSECTIONS]);
CPML_API size_t cpml_bezier_intersect_line(
    const CpmlBezier *bezier, const CpmlPair *point, const CpmlVector *direction,
    CpmlBezierIntersection intersections[CPML_BEZIER_MAX_INTERSECTIONS]);
CPML_API size_t
cpml_bezier_intersect_circle(const CpmlBezier *bezier, const CpmlPair *center, double radius,
                             CpmlBezierIntersection intersections[CPML_BEZIER_MAX_INTERSECTIONS]);

CPML_API void cpml_builder_bezier(CpmlBuilder *builder, const CpmlBezier *bezier);
CPML_API cairo_path_t *cpml_bezier_to_path(const CpmlBezier *bezier, const CpmlOptions *options,
                                           GError **error);
CPML_API CpmlPair *cpml_bezier_to_quadratics(const CpmlBezier *bezier, const CpmlOptions *options,
                                             size_t *n_points, GError **error);
CPML_API gboolean cpml_measure_put_bezier(const CpmlMeasure *measure, const CpmlLocation *location,
                                          CpmlBezier *bezier);

G_END_DECLS

#endif
