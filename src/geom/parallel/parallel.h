/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The parallel of one piece, within a tolerance. */

#ifndef CPML_GEOM_PARALLEL_PARALLEL_H
#define CPML_GEOM_PARALLEL_PARALLEL_H

#include "geom/curve/piece-list.h"

/* Where a piece bends tighter than the distance, its parallel runs backwards, in a *fold*, and the area that
 * the normal sweeps beyond the centres of curvature counts negative. */
typedef enum {
    FOLDS_KEPT,
    /* A line or two cut across it, on the side of the piece. That only adds to the windings, and only within
     * the distance. Unlike the fold, they leave its cusps at an angle, so no crack can open there. */
    FOLDS_BRIDGED,
    /* That area is turned over, so that as part of an outline the parallel encloses everything swept, all
     * with one sign. */
    FOLDS_UNFOLDED
} Folding;

typedef struct {
    double distance; /* not 0 */
    double tolerance;
    Folding folding;
} ParallelSpec;

/* Moved along its normal. A line of no length stays. */
static inline Piece line_parallel(const Line *line, double distance)
{
    const Vec2 normal = vec2_normal(vec2_unit(vec2_sub(line->to, line->from)));
    return piece_line(vec2_along(line->from, normal, distance),
                      vec2_along(line->to, normal, distance));
}

/* Appends at least one piece, and writes the piece's unit direction at its two ends, which is
 * that of the parallel unless it runs backwards. The piece must not be a point. Where it reverses
 * on the spot, the parallel goes round the tip. False if the tolerance could not be met. */
bool _cpml_parallel(const Piece *piece, const ParallelSpec *spec, PieceList *list,
                    Vec2 headings[2]);

#endif
