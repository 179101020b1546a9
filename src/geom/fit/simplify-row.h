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

typedef struct {
    double tolerance; /* of a safe_scale() */

    /* These may be left 0. */
    double least_noise;
    const TightSpots *spots;
    bool is_hasty; /* as for a SmoothStretch */
} RowFitting;

/* Appends pieces that are proved to be within the tolerance; arcs stay.
 * The row has at least one piece and no points, and is used up. A closed one may start elsewhere. */
void _cpml_simplify_row(PieceList *row, bool is_closed, const RowFitting *fitting,
                        PieceList *result, Progress *progress);

#endif
