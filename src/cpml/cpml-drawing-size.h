/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_DRAWING_SIZE_H
#define CPML_DRAWING_SIZE_H

#include "cpml-drawing-model.h"

G_BEGIN_DECLS

CPML_API double cpml_drawing_get_mm_per_unit(const CpmlDrawing *drawing);
CPML_API void cpml_drawing_put_page(const CpmlDrawing *drawing, CpmlExtents *page);
CPML_API double cpml_drawing_guess_dpi(const CpmlDrawing *drawing);
CPML_API gboolean cpml_drawing_has_true_size(const CpmlDrawing *drawing);
CPML_API gboolean cpml_drawing_set_dpi(CpmlDrawing *drawing, double dpi, GError **error);

G_END_DECLS

#endif
