/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The nearest points of two sets of pieces. */

#ifndef CPML_GEOM_INTERSECT_NEAREST_PAIR_H
#define CPML_GEOM_INTERSECT_NEAREST_PAIR_H

#include "geom/intersect/piece-index.h"

typedef struct {
    Vec2 points[2];
    double distance;
} NearestPair;

/* Neither index is empty. No pair is nearer by more than the tolerance, which only pairs of cubics
 * use. It steps the progress of a, and is of no use once that is cancelled. */
NearestPair _cpml_index_nearest_pair(const PieceIndex *a, const PieceIndex *b, double tolerance);

/* The same for two pieces. If no pair is nearer than the limit, that is the distance, without points. */
NearestPair _cpml_pieces_nearest_pair(const Piece *a, const Piece *b, double limit,
                                      double tolerance);

#endif
