/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_SPLINE_H
#define CPML_SPLINE_H

#include "cpml-builder.h"
#include "cpml-extents.h"
#include "cpml-macros.h"

G_BEGIN_DECLS

/**
 * CpmlSpline:
 *
 * A B-spline, rational or not. It is opaque and never changes, so threads may share it.
 *
 * Since: 1.0
 */
typedef struct _CpmlSpline CpmlSpline;

/**
 * CPML_TYPE_SPLINE:
 *
 * The boxed type of #CpmlSpline.
 *
 * Since: 1.0
 */
#define CPML_TYPE_SPLINE (cpml_spline_get_type())

CPML_API GType cpml_spline_get_type(void);
CPML_API CpmlSpline *cpml_spline_new(int order, const CpmlPair *points, size_t n_points,
                                     const double *weights, size_t n_weights, const double *knots,
                                     size_t n_knots, GError **error);
CPML_API CpmlSpline *cpml_spline_new_through(const CpmlPair *points, size_t n_points,
                                             gboolean is_closed, GError **error);
CPML_API CpmlSpline *cpml_spline_new_from_fit_points(const CpmlPair *points, size_t n_points,
                                                     gboolean is_closed,
                                                     const CpmlVector *start_tangent,
                                                     const CpmlVector *end_tangent, GError **error);
CPML_API CpmlSpline *cpml_spline_dup_transformed(const CpmlSpline *spline,
                                                 const cairo_matrix_t *matrix, GError **error);
CPML_API CpmlSpline *cpml_spline_ref(CpmlSpline *spline);
CPML_API void cpml_spline_unref(CpmlSpline *spline);

CPML_API int cpml_spline_get_order(const CpmlSpline *spline);
CPML_API CpmlPair *cpml_spline_dup_points(const CpmlSpline *spline, size_t *n_points);
CPML_API double *cpml_spline_dup_weights(const CpmlSpline *spline, size_t *n_weights);
CPML_API double *cpml_spline_dup_knots(const CpmlSpline *spline, gboolean with_unused,
                                       size_t *n_knots);
CPML_API void cpml_spline_put_range(const CpmlSpline *spline, double *first, double *last);

CPML_API void cpml_spline_put_point(const CpmlSpline *spline, double t, CpmlPair *point);
CPML_API void cpml_spline_put_derivative(const CpmlSpline *spline, double t, int order,
                                         CpmlVector *derivative);
CPML_API double cpml_spline_get_curvature(const CpmlSpline *spline, double t);
CPML_API double cpml_spline_get_length(const CpmlSpline *spline);
CPML_API double cpml_spline_get_length_between(const CpmlSpline *spline, double from, double to);
CPML_API double cpml_spline_get_time_at_distance(const CpmlSpline *spline, double from,
                                                 double distance);
CPML_API void cpml_spline_put_extents(const CpmlSpline *spline, CpmlExtents *extents);
CPML_API cairo_path_t *cpml_spline_to_path(const CpmlSpline *spline, const CpmlOptions *options,
                                           GError **error);
CPML_API void cpml_builder_spline(CpmlBuilder *builder, const CpmlSpline *spline,
                                  const CpmlOptions *options);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(CpmlSpline, cpml_spline_unref)

G_END_DECLS

#endif
