/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_DRAWING_SVG_H
#define CPML_DRAWING_SVG_H

#include "cpml-drawing-model.h"

G_BEGIN_DECLS

CPML_API char *cpml_drawing_to_svg(const CpmlDrawing *drawing, int decimals, GError **error);
CPML_API char *cpml_drawing_to_svg_in_place(const CpmlDrawing *drawing, int decimals,
                                            GError **error);

G_END_DECLS

#endif
