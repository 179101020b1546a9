/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A stretch of lines and cubics with no corner, as fewer that join smoothly. */

#ifndef CPML_GEOM_FIT_MERGE_PIECES_H
#define CPML_GEOM_FIT_MERGE_PIECES_H

#include "containers/progress.h"
#include "geom/curve/piece-list.h"
#include "geom/fit/tight-spots.h"

typedef struct {
    const Piece *pieces; /* of a safe_scale(), and none a point */
    size_t n;
    Vec2 directions[2]; /* unit, at the two ends; zero where any will do */
    bool is_loop;       /* its end runs smoothly into its start */
    double pixel;       /* the size of its steps if it is a trace of pixels, or else 0 */

    /* These may be left 0. */
    const TightSpots *spots;
    const Vec2 *ends; /* two points, well within the tolerance of its own ends, to take for them */
    bool is_hasty;    /* it may take up to twice the pieces, and is then several times as quick */
} SmoothStretch;

/* Appends at most n pieces, with the same two ends and proved to be within the tolerance.
 * A traced loop may start elsewhere. Once cancelled, they mean nothing. */
void _cpml_stretch_refit(const SmoothStretch *stretch, double tolerance, PieceList *list,
                         Progress *progress);

#endif
