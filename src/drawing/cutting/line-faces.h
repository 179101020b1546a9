/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The parts and holes that open cut lines enclose: across a small gap, where they cross, or together
 * with an edge that they borrow from a closed contour. */

#ifndef CPML_DRAWING_CUTTING_LINE_FACES_H
#define CPML_DRAWING_CUTTING_LINE_FACES_H

#include "drawing/cutting/kerf-job.h"

/* Adds a contour for each, once the closed ones are there. */
bool add_contours_of_open_lines(Kerf *kerf, GError **error);

/* Takes the stretches along a contour's border out of its open lines. */
bool take_border_from_lines(const Kerf *kerf, const CutContour *contour, GError **error);

/* The cut along the moved border, but for what its lenders cut. They have been moved. */
Path *cut_along_border(const Kerf *kerf, const CutContour *contour, GError **error);

#endif
