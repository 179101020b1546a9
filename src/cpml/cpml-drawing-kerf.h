/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_DRAWING_KERF_H
#define CPML_DRAWING_KERF_H

#include "cpml-drawing-model.h"

G_BEGIN_DECLS

/**
 * CpmlKerfReport:
 * @n_parts: outlines, which moved out
 * @n_holes: holes that moved in, and are still there
 * @n_open_lines: cut lines that enclose nothing, and did not move
 * @n_vanished_holes: holes that were narrower than the kerf; the warnings name them
 *
 * What cpml_drawing_kerf() found. A contour that is drawn twice counts once.
 *
 * Since: 1.0
 */
typedef struct _CpmlKerfReport CpmlKerfReport;
struct _CpmlKerfReport {
    guint n_parts;
    guint n_holes;
    guint n_open_lines;
    guint n_vanished_holes;
};

/**
 * CpmlKerfSettings:
 *
 * Which lines cpml_drawing_kerf_with() moves, and how it finds them.
 *
 * Since: 1.1
 */
typedef struct _CpmlKerfSettings CpmlKerfSettings;

/**
 * CPML_TYPE_KERF_SETTINGS:
 *
 * The boxed type of #CpmlKerfSettings.
 *
 * Since: 1.1
 */
#define CPML_TYPE_KERF_SETTINGS (cpml_kerf_settings_get_type())

CPML_API GType cpml_kerf_settings_get_type(void);
CPML_API CpmlKerfSettings *cpml_kerf_settings_new(void);
CPML_API CpmlKerfSettings *cpml_kerf_settings_copy(const CpmlKerfSettings *settings);
CPML_API void cpml_kerf_settings_free(CpmlKerfSettings *settings);
CPML_API void cpml_kerf_settings_set_gap(CpmlKerfSettings *settings, double gap);
CPML_API void cpml_kerf_settings_set_layers(CpmlKerfSettings *settings, const char *const *layers);
CPML_API void cpml_kerf_settings_set_colors(CpmlKerfSettings *settings, const char *const *colors);
CPML_API void cpml_kerf_settings_set_has_sheet(CpmlKerfSettings *settings, gboolean has_sheet);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(CpmlKerfSettings, cpml_kerf_settings_free)

CPML_API gboolean cpml_drawing_kerf_with(CpmlDrawing *drawing, double width,
                                         const CpmlKerfSettings *settings,
                                         const CpmlOptions *options, CpmlKerfReport *report,
                                         GError **error);
CPML_API gboolean cpml_drawing_kerf(CpmlDrawing *drawing, double width, double gap,
                                    const char *const *layers, const char *const *colors,
                                    gboolean has_sheet, const CpmlOptions *options,
                                    CpmlKerfReport *report, GError **error);
CPML_API gboolean cpml_drawing_dogbone(CpmlDrawing *drawing, double radius, gboolean is_pocket,
                                       const CpmlOptions *options, GError **error);
CPML_API gboolean cpml_drawing_hatch(CpmlDrawing *drawing, double spacing, double angle,
                                     const CpmlOptions *options, GError **error);
CPML_API gboolean cpml_drawing_hatch_concentric(CpmlDrawing *drawing, double spacing,
                                                const CpmlOptions *options, GError **error);
CPML_API gboolean cpml_drawing_sort(CpmlDrawing *drawing, CpmlSortFlags flags,
                                    const CpmlOptions *options, GError **error);
CPML_API gboolean cpml_drawing_occlude(CpmlDrawing *drawing, const CpmlOptions *options,
                                       GError **error);

G_END_DECLS

#endif
