/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_BINDINGS_H
#define CPML_BINDINGS_H

#include "cpml-bezier.h"
#include "cpml-options.h"
#include "cpml-primitive.h"

G_BEGIN_DECLS

/**
 * CpmlWarpXYFunc:
 * @x: the x coordinate of a point of the path
 * @y: its y coordinate
 * @image_x: (out): the x coordinate of the point that it goes to
 * @image_y: (out): the y coordinate of that point
 * @user_data: (closure): what was given to cpml_path_warp_xy()
 *
 * A mapping of the plane, under the rules of #CpmlWarpFunc.
 *
 * Returns: %TRUE; or %FALSE, as a binding gives after an exception, to stop the warp with an error
 *
 * Since: 1.0
 */
typedef gboolean (*CpmlWarpXYFunc)(double x, double y, double *image_x, double *image_y,
                                   gpointer user_data);

/**
 * CPML_TYPE_PATH:
 *
 * The boxed type of #cairo_path_t.
 *
 * Since: 1.0
 */
#define CPML_TYPE_PATH (cpml_path_get_type())

/* The scanner would make every path function a member of this type. */
#ifndef __GI_SCANNER__
CPML_API GType cpml_path_get_type(void);
#endif

CPML_API CpmlPair *cpml_bezier_dup_points(const CpmlBezier *bezier, size_t *n_found);
CPML_API CpmlPair *cpml_bezier_dup_coefficients(const CpmlBezier *bezier, size_t *n_found);
CPML_API double *cpml_bezier_dup_extrema(const CpmlBezier *bezier, size_t *n_found);
CPML_API CpmlBezier *cpml_bezier_dup_monotone_parts(const CpmlBezier *bezier, size_t *n_found);
CPML_API double *cpml_bezier_dup_inflections(const CpmlBezier *bezier, size_t *n_found);
CPML_API double *cpml_bezier_dup_cusps(const CpmlBezier *bezier, size_t *n_found);
CPML_API CpmlPair *cpml_bezier_dup_hull(const CpmlBezier *bezier, size_t *n_found);
CPML_API CpmlBezierIntersection *
cpml_bezier_dup_intersections(const CpmlBezier *bezier, const CpmlBezier *bezier2, size_t *n_found);
CPML_API CpmlBezierIntersection *cpml_bezier_dup_line_intersections(const CpmlBezier *bezier,
                                                                    const CpmlPair *point,
                                                                    const CpmlVector *direction,
                                                                    size_t *n_found);
CPML_API CpmlBezierIntersection *cpml_bezier_dup_circle_intersections(const CpmlBezier *bezier,
                                                                      const CpmlPair *center,
                                                                      double radius,
                                                                      size_t *n_found);

CPML_API CpmlSegment **cpml_path_dup_segments(const cairo_path_t *path);
CPML_API CpmlPrimitive **cpml_segment_dup_primitives(const CpmlSegment *segment);
CPML_API CpmlPair *cpml_segment_dup_intersections(const CpmlSegment *segment,
                                                  const CpmlSegment *segment2, size_t *n_found);
CPML_API CpmlPair *cpml_primitive_dup_intersections(const CpmlPrimitive *primitive,
                                                    const CpmlPrimitive *primitive2,
                                                    size_t *n_found);
CPML_API CpmlPair *cpml_primitive_dup_intersections_with_segment(const CpmlPrimitive *primitive,
                                                                 const CpmlSegment *segment,
                                                                 size_t *n_found);

CPML_API cairo_path_t *cpml_path_from_cairo(cairo_t *cr);
CPML_API double *cpml_path_dup_numbers(const cairo_path_t *path, size_t *n_numbers, GError **error);
CPML_API cairo_path_t *cpml_path_from_numbers(const double *numbers, size_t n_numbers,
                                              GError **error);
CPML_API GBytes *cpml_path_pack(const cairo_path_t *path, char **commands, GError **error);
CPML_API GBytes *cpml_path_pack_quadratics(const cairo_path_t *path, const CpmlOptions *options,
                                           char **commands, GError **error);
CPML_API cairo_path_t *cpml_path_from_packed(const char *commands, GBytes *points, GError **error);
CPML_API GBytes *cpml_measure_contains_packed(const CpmlMeasure *measure, GBytes *points,
                                              cairo_fill_rule_t rule);
CPML_API CpmlPair *cpml_pair_new(double x, double y);
CPML_API cairo_path_t *cpml_path_warp_xy(const cairo_path_t *path, CpmlWarpXYFunc func,
                                         gpointer user_data, const CpmlOptions *options,
                                         GError **error);

G_END_DECLS

#endif
