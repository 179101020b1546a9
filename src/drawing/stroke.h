/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What SVG paints of a stroke, and cairo does not. */

#ifndef CPML_DRAWING_STROKE_PRIVATE_H
#define CPML_DRAWING_STROKE_PRIVATE_H

#include "drawing/element.h"

/* Room for a pattern that is written twice. */
#define MAX_CAIRO_DASHES (2 * MAX_DASHES)

/* Writes the dashes that cairo draws as SVG draws the pen's with this cap. Returns how many; 0 for none. */
size_t put_cairo_dashes(const Pen *pen, cairo_line_cap_t cap, double dashes[MAX_CAIRO_DASHES]);

/* The squares that the caps of subpaths of no length are, to be filled; NULL if there are none. */
Path *outline_square_dots(const Element *element);

#endif
