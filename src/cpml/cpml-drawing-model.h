/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_DRAWING_MODEL_H
#define CPML_DRAWING_MODEL_H

#include "cpml.h"

G_BEGIN_DECLS

/**
 * CpmlDrawing:
 *
 * A page, and the elements that are drawn on it. It is opaque.
 *
 * Since: 1.0
 */
typedef struct _CpmlDrawing CpmlDrawing;

/**
 * CPML_TYPE_DRAWING:
 *
 * The boxed type of #CpmlDrawing.
 *
 * Since: 1.0
 */
#define CPML_TYPE_DRAWING (cpml_drawing_get_type())

CPML_API GType cpml_drawing_get_type(void);
CPML_API CpmlDrawing *cpml_drawing_from_bytes(GBytes *bytes, const CpmlOptions *options,
                                              GError **error);
CPML_API CpmlDrawing *cpml_drawing_from_file(const char *filename, const CpmlOptions *options,
                                             GError **error);
CPML_API CpmlDrawing *cpml_drawing_new(double width, double height);
CPML_API CpmlDrawing *cpml_drawing_copy_page(const CpmlDrawing *drawing);
CPML_API CpmlDrawing *cpml_drawing_copy(const CpmlDrawing *drawing);
CPML_API void cpml_drawing_free(CpmlDrawing *drawing);
CPML_API gboolean cpml_drawing_append(CpmlDrawing *drawing, const CpmlDrawing *other,
                                      GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(CpmlDrawing, cpml_drawing_free)

G_END_DECLS

#endif
