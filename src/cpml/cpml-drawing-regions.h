/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_DRAWING_REGIONS_H
#define CPML_DRAWING_REGIONS_H

#include "cpml-drawing-model.h"

G_BEGIN_DECLS

/**
 * CpmlWeld:
 * @CPML_WELD_BY_COLOR: parts of the same colours become one where they touch
 * @CPML_WELD_ALL: all parts do, so that no contours of the result cross
 *
 * What a region operation does with parts that touch.
 *
 * Since: 1.0
 */
typedef enum {
    CPML_WELD_BY_COLOR,
    CPML_WELD_ALL
} CpmlWeld;

CPML_API cairo_path_t *cpml_drawing_to_region(CpmlDrawing *drawing, const CpmlOptions *options,
                                              GError **error);
CPML_API gboolean cpml_drawing_remove_overlaps(CpmlDrawing *drawing, CpmlWeld weld,
                                               const CpmlOptions *options, GError **error);
CPML_API gboolean cpml_drawing_grow(CpmlDrawing *drawing, double distance, CpmlWeld weld,
                                    const CpmlOptions *options, GError **error);
CPML_API gboolean cpml_drawing_combine(CpmlDrawing *drawing, const CpmlDrawing *other,
                                       CpmlPathOp op, CpmlWeld weld, const CpmlOptions *options,
                                       GError **error);
CPML_API gboolean cpml_drawing_clip(CpmlDrawing *drawing, const CpmlDrawing *other,
                                    CpmlClipSide side, const CpmlOptions *options, GError **error);
CPML_API gboolean cpml_drawing_divide(CpmlDrawing *drawing, const cairo_path_t *lines,
                                      const CpmlOptions *options, GError **error);

G_END_DECLS

#endif
