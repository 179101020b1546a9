/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_ELLIPSE_H
#define CPML_ELLIPSE_H

#include "cpml-builder.h"
#include "cpml-extents.h"
#include "cpml-macros.h"
#include "cpml-measure.h"

G_BEGIN_DECLS

typedef struct _CpmlEllipse CpmlEllipse;

/**
 * CpmlEllipse:
 * @center: the centre
 * @u: from the centre to the point at angle 0
 * @v: from the centre to the point at a quarter turn; it need not be perpendicular to @u
 * @start: the angle of the start, in radians
 * @sweep: the angle to turn by, of either sign and any number of turns
 *
 * The arc `center + cos(a) u + sin(a) v`, where the angle a is `start + t sweep` at time t.
 *
 * Since: 1.0
 */
struct _CpmlEllipse {
    CpmlPair center;
    CpmlVector u;
    CpmlVector v;
    double start;
    double sweep;
};

/**
 * CPML_TYPE_ELLIPSE:
 *
 * The boxed type of #CpmlEllipse.
 *
 * Since: 1.0
 */
#define CPML_TYPE_ELLIPSE (cpml_ellipse_get_type())

CPML_API GType cpml_ellipse_get_type(void);
CPML_API void cpml_ellipse_put_point(const CpmlEllipse *ellipse, double t, CpmlPair *point);
CPML_API void cpml_ellipse_put_derivative(const CpmlEllipse *ellipse, double t, int order,
                                          CpmlVector *derivative);
CPML_API double cpml_ellipse_get_curvature(const CpmlEllipse *ellipse, double t);
CPML_API double cpml_ellipse_get_length(const CpmlEllipse *ellipse);
CPML_API double cpml_ellipse_get_length_between(const CpmlEllipse *ellipse, double from, double to);
CPML_API double cpml_ellipse_get_time_at_distance(const CpmlEllipse *ellipse, double from,
                                                  double distance);
CPML_API void cpml_ellipse_put_extents(const CpmlEllipse *ellipse, CpmlExtents *extents);
CPML_API gboolean cpml_ellipse_is_circle(const CpmlEllipse *ellipse);
CPML_API void cpml_ellipse_transform(CpmlEllipse *ellipse, const cairo_matrix_t *matrix);
CPML_API cairo_path_t *cpml_ellipse_to_path(const CpmlEllipse *ellipse, const CpmlOptions *options,
                                            GError **error);
CPML_API void cpml_builder_ellipse(CpmlBuilder *builder, const CpmlEllipse *ellipse,
                                   const CpmlOptions *options);
CPML_API gboolean cpml_measure_put_arc(const CpmlMeasure *measure, const CpmlLocation *location,
                                       CpmlEllipse *arc);

G_END_DECLS

#endif
