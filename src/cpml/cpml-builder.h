/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_BUILDER_H
#define CPML_BUILDER_H

#include "cpml-macros.h"
#include "cpml-options.h"
#include "cpml-pair.h"

G_BEGIN_DECLS

/**
 * CpmlBuilder:
 *
 * A path under construction. It is opaque.
 *
 * Since: 1.0
 */
typedef struct _CpmlBuilder CpmlBuilder;

/**
 * CPML_TYPE_BUILDER:
 *
 * The boxed type of #CpmlBuilder.
 *
 * Since: 1.0
 */
#define CPML_TYPE_BUILDER (cpml_builder_get_type())

CPML_API GType cpml_builder_get_type(void);
CPML_API CpmlBuilder *cpml_builder_new(void);
CPML_API CpmlBuilder *cpml_builder_copy(const CpmlBuilder *builder);
CPML_API void cpml_builder_clear(CpmlBuilder *builder);
CPML_API void cpml_builder_free(CpmlBuilder *builder);
CPML_API cairo_path_t *cpml_builder_to_path(const CpmlBuilder *builder, const CpmlOptions *options,
                                            GError **error);
CPML_API gboolean cpml_builder_put_current_point(const CpmlBuilder *builder, CpmlPair *point);

CPML_API void cpml_builder_new_sub_path(CpmlBuilder *builder);
CPML_API void cpml_builder_move_to(CpmlBuilder *builder, double x, double y);
CPML_API void cpml_builder_rel_move_to(CpmlBuilder *builder, double dx, double dy);
CPML_API void cpml_builder_line_to(CpmlBuilder *builder, double x, double y);
CPML_API void cpml_builder_rel_line_to(CpmlBuilder *builder, double dx, double dy);
CPML_API void cpml_builder_quadratic_to(CpmlBuilder *builder, double x1, double y1, double x2,
                                        double y2);
CPML_API void cpml_builder_rel_quadratic_to(CpmlBuilder *builder, double dx1, double dy1,
                                            double dx2, double dy2);
CPML_API void cpml_builder_conic_to(CpmlBuilder *builder, double x1, double y1, double x2,
                                    double y2, double weight, const CpmlOptions *options);
CPML_API void cpml_builder_curve_to(CpmlBuilder *builder, double x1, double y1, double x2,
                                    double y2, double x3, double y3);
CPML_API void cpml_builder_rel_curve_to(CpmlBuilder *builder, double dx1, double dy1, double dx2,
                                        double dy2, double dx3, double dy3);
CPML_API void cpml_builder_arc_to(CpmlBuilder *builder, double x1, double y1, double x2, double y2);
CPML_API void cpml_builder_rel_arc_to(CpmlBuilder *builder, double dx1, double dy1, double dx2,
                                      double dy2);
CPML_API void cpml_builder_close_path(CpmlBuilder *builder);
CPML_API void cpml_builder_extend_path(CpmlBuilder *builder, const cairo_path_t *path);
CPML_API void cpml_builder_append_path(CpmlBuilder *builder, const cairo_path_t *path);

CPML_API void cpml_builder_arc(CpmlBuilder *builder, double xc, double yc, double radius,
                               double start, double sweep);
CPML_API void cpml_builder_circle(CpmlBuilder *builder, double xc, double yc, double radius);
CPML_API void cpml_builder_polyline(CpmlBuilder *builder, const CpmlPair *points, size_t n_points,
                                    gboolean is_closed);
CPML_API void cpml_builder_catmull_rom(CpmlBuilder *builder, const CpmlPair *points,
                                       size_t n_points, gboolean is_closed);
CPML_API void cpml_builder_rectangle(CpmlBuilder *builder, double x, double y, double width,
                                     double height);
CPML_API void cpml_builder_rounded_rectangle(CpmlBuilder *builder, double x, double y, double width,
                                             double height, double radius);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(CpmlBuilder, cpml_builder_free)

G_END_DECLS

#endif
