/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Any row of pieces as few lines and cubics, between its corners and straight sides. */

#ifndef CPML_GEOM_FIT_SIMPLIFY_ROW_H
#define CPML_GEOM_FIT_SIMPLIFY_ROW_H

#include "containers/progress.h"
#include "geom/curve/piece-list.h"
#include "geom/fit/tight-spots.h"

/* Makes one line of those that are in line to rounding, and stay within the margin of it. A closed
 * row that starts within such a line starts at its end instead. */
void _cpml_merge_collinear_lines(PieceList *list, bool is_closed, double margin,
                                 Progress *progress);

/* Appends pieces that are proved to be within the tolerance, which is of a safe_scale(); arcs stay.
 * The row has at least one piece and no points, and is used up. A closed one may start elsewhere.
 * The spots may be NULL. */
void _cpml_simplify_row(PieceList *row, bool is_closed, double tolerance, double least_noise,
                        const TightSpots *spots, PieceList *result, Progress *progress);

#endif
