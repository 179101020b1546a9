/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_DRAWING_EXPORT_H
#define CPML_DRAWING_EXPORT_H

#include "cpml-drawing-model.h"

G_BEGIN_DECLS

CPML_API GBytes *cpml_drawing_to_dxf(const CpmlDrawing *drawing, const CpmlOptions *options,
                                     GError **error);
CPML_API GBytes *cpml_drawing_to_pdf(const CpmlDrawing *drawing, GError **error);

G_END_DECLS

#endif
