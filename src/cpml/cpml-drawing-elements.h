/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_DRAWING_ELEMENTS_H
#define CPML_DRAWING_ELEMENTS_H

#include "cpml-drawing-model.h"

G_BEGIN_DECLS

/**
 * CpmlDrawingMapFunc: (skip)
 * @path: the path of an element, which may hold %CPML_ARC
 * @index: which element it is
 * @user_data: what was given to cpml_drawing_map()
 * @error: return location for an error
 *
 * Makes the new path of an element.
 *
 * Returns: (transfer full): a path for cpml_path_destroy(), or %NULL with the error set
 *
 * Since: 1.0
 */
typedef cairo_path_t *(*CpmlDrawingMapFunc)(const cairo_path_t *path, guint index,
                                            gpointer user_data, GError **error);

CPML_API guint cpml_drawing_get_n_elements(const CpmlDrawing *drawing);
CPML_API char **cpml_drawing_dup_layers(const CpmlDrawing *drawing);
CPML_API const char *cpml_drawing_get_layer(const CpmlDrawing *drawing, guint index);
CPML_API gboolean cpml_drawing_set_layer(CpmlDrawing *drawing, guint index, const char *layer,
                                         GError **error);
CPML_API const char *cpml_drawing_get_id(const CpmlDrawing *drawing, guint index);
CPML_API gboolean cpml_drawing_set_id(CpmlDrawing *drawing, guint index, const char *id,
                                      GError **error);
CPML_API const cairo_path_t *cpml_drawing_peek_path(const CpmlDrawing *drawing, guint index);
CPML_API cairo_path_t *cpml_drawing_dup_path(const CpmlDrawing *drawing, guint index,
                                             const CpmlOptions *options, GError **error);
CPML_API gboolean cpml_drawing_set_path(CpmlDrawing *drawing, guint index, const cairo_path_t *path,
                                        GError **error);
CPML_API gboolean cpml_drawing_add(CpmlDrawing *drawing, const cairo_path_t *path, const char *id,
                                   const char *layer, GError **error);
CPML_API void cpml_drawing_remove(CpmlDrawing *drawing, guint index);
CPML_API const char *cpml_drawing_get_fill(const CpmlDrawing *drawing, guint index,
                                           double *opacity);
CPML_API gboolean cpml_drawing_set_fill(CpmlDrawing *drawing, guint index, const char *color,
                                        double opacity, GError **error);
CPML_API const char *cpml_drawing_get_stroke(const CpmlDrawing *drawing, guint index,
                                             double *opacity);
CPML_API gboolean cpml_drawing_set_stroke(CpmlDrawing *drawing, guint index, const char *color,
                                          double opacity, GError **error);
CPML_API double cpml_drawing_get_opacity(const CpmlDrawing *drawing, guint index);
CPML_API gboolean cpml_drawing_set_opacity(CpmlDrawing *drawing, guint index, double opacity,
                                           GError **error);
CPML_API cairo_fill_rule_t cpml_drawing_get_fill_rule(const CpmlDrawing *drawing, guint index);
CPML_API void cpml_drawing_set_fill_rule(CpmlDrawing *drawing, guint index, cairo_fill_rule_t rule);
CPML_API CpmlOptions *cpml_drawing_dup_pen(const CpmlDrawing *drawing, guint index);
CPML_API gboolean cpml_drawing_set_pen(CpmlDrawing *drawing, guint index,
                                       const CpmlOptions *options, GError **error);

CPML_API gboolean cpml_drawing_isolate(CpmlDrawing *drawing, const char *const *layers,
                                       const char *const *colors, GError **error);
CPML_API void cpml_drawing_unisolate(CpmlDrawing *drawing);

CPML_API gboolean cpml_drawing_map(CpmlDrawing *drawing, CpmlDrawingMapFunc func,
                                   gpointer user_data, GError **error);
CPML_API gboolean cpml_drawing_transform(CpmlDrawing *drawing, const cairo_matrix_t *matrix,
                                         const CpmlOptions *options, GError **error);
CPML_API gboolean cpml_drawing_join(CpmlDrawing *drawing, double gap, const CpmlOptions *options,
                                    GError **error);
CPML_API cairo_path_t *cpml_drawing_to_path(const CpmlDrawing *drawing, const CpmlOptions *options,
                                            GError **error);

G_END_DECLS

#endif
