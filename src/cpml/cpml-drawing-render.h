/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_DRAWING_RENDER_H
#define CPML_DRAWING_RENDER_H

#include "cpml-drawing-model.h"

G_BEGIN_DECLS

CPML_API void cpml_drawing_to_cairo(const CpmlDrawing *drawing, cairo_t *cr);

G_END_DECLS

#endif
