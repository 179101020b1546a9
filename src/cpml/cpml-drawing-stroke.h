/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_DRAWING_STROKE_H
#define CPML_DRAWING_STROKE_H

#include "cpml-drawing-model.h"

G_BEGIN_DECLS

/**
 * CpmlStrokeFlags:
 * @CPML_STROKE_OWN_PENS: each element is outlined with its own pen
 * @CPML_STROKE_USE_WIDTH: every shape, stroked or not, is traced at the options' width, and loses
 *   its fill
 * @CPML_STROKE_USE_CAP: with the options' caps
 * @CPML_STROKE_USE_JOIN: with the options' joins
 * @CPML_STROKE_USE_MITER_LIMIT: with the options' miter limit
 * @CPML_STROKE_REMOVE_OVERLAPS: no outline crosses itself
 *
 * How cpml_drawing_stroke() works.
 *
 * Since: 1.0
 */
typedef enum {
    CPML_STROKE_OWN_PENS = 0,
    CPML_STROKE_USE_WIDTH = 1 << 0,
    CPML_STROKE_USE_CAP = 1 << 1,
    CPML_STROKE_USE_JOIN = 1 << 2,
    CPML_STROKE_USE_MITER_LIMIT = 1 << 3,
    CPML_STROKE_REMOVE_OVERLAPS = 1 << 4
} CpmlStrokeFlags;

CPML_API gboolean cpml_drawing_stroke(CpmlDrawing *drawing, CpmlStrokeFlags flags,
                                      const CpmlOptions *options, GError **error);

G_END_DECLS

#endif
