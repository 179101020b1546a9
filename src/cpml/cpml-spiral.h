/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_SPIRAL_H
#define CPML_SPIRAL_H

#include "cpml-builder.h"
#include "cpml-extents.h"
#include "cpml-macros.h"

G_BEGIN_DECLS

typedef struct _CpmlSpiral CpmlSpiral;

/**
 * CpmlSpiral:
 * @start: the first point
 * @heading: the angle of the direction there, in radians
 * @start_curvature: the curvature at the start; positive if the heading increases
 * @end_curvature: the curvature at the end
 * @length: the length, not negative
 *
 * A clothoid: a curve whose curvature changes evenly along its length.
 *
 * Since: 1.0
 */
struct _CpmlSpiral {
    CpmlPair start;
    double heading;
    double start_curvature;
    double end_curvature;
    double length;
};

/**
 * CPML_TYPE_SPIRAL:
 *
 * The boxed type of #CpmlSpiral.
 *
 * Since: 1.0
 */
#define CPML_TYPE_SPIRAL (cpml_spiral_get_type())

CPML_API GType cpml_spiral_get_type(void);
CPML_API gboolean cpml_spiral_validate(const CpmlSpiral *spiral, GError **error);
CPML_API void cpml_spiral_put_point(const CpmlSpiral *spiral, double t, CpmlPair *point);
CPML_API void cpml_spiral_put_derivative(const CpmlSpiral *spiral, double t, int order,
                                         CpmlVector *derivative);
CPML_API double cpml_spiral_get_curvature(const CpmlSpiral *spiral, double t);
CPML_API double cpml_spiral_get_length(const CpmlSpiral *spiral);
CPML_API double cpml_spiral_get_length_between(const CpmlSpiral *spiral, double from, double to);
CPML_API double cpml_spiral_get_time_at_distance(const CpmlSpiral *spiral, double from,
                                                 double distance);
CPML_API void cpml_spiral_put_extents(const CpmlSpiral *spiral, CpmlExtents *extents);
CPML_API gboolean cpml_spiral_transform(CpmlSpiral *spiral, const cairo_matrix_t *matrix,
                                        GError **error);
CPML_API cairo_path_t *cpml_spiral_to_path(const CpmlSpiral *spiral, const CpmlOptions *options,
                                           GError **error);
CPML_API void cpml_builder_spiral(CpmlBuilder *builder, const CpmlSpiral *spiral,
                                  const CpmlOptions *options);

G_END_DECLS

#endif
