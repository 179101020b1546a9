/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Which outline each hole of a clean region belongs to. */

#ifndef CPML_REGION_FACES_NESTING_H
#define CPML_REGION_FACES_NESTING_H

#include "containers/progress.h"
#include "path/shape.h"

/* Positive for an outline and negative for a hole, in units of the square of the box's diagonal. */
double _cpml_contour_relative_area(Chain contour, Box box);

Box _cpml_contour_box(Chain contour);

#define NO_CONTOUR SIZE_MAX

/* Writes, for each subpath, the outline of its face: an outline's is itself, and a hole in no face has
 * NO_CONTOUR. Contours that come within `reach` of each other touch. Once cancelled, they mean nothing. */
void _cpml_put_outlines(const Shape *region, double reach, Progress *progress, size_t *outlines);

#endif
