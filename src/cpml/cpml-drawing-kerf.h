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

CPML_API gboolean cpml_drawing_kerf(CpmlDrawing *drawing, double width, double gap,
                                    const char *const *layers, const char *const *colors,
                                    gboolean has_sheet, const CpmlOptions *options,
                                    CpmlKerfReport *report, GError **error);
CPML_API gboolean cpml_drawing_occlude(CpmlDrawing *drawing, const CpmlOptions *options,
                                       GError **error);

G_END_DECLS

#endif
