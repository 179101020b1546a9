/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Painting elements with cairo. */

#ifndef CPML_DRAWING_RENDER_PRIVATE_H
#define CPML_DRAWING_RENDER_PRIVATE_H

#include "drawing/drawing.h"

/* A stroke of width 0 gets that of the hairline. */
void paint_elements(cairo_t *cr, const Drawing *elements, double hairline);

#endif
