/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A proof that a row of pieces and one other piece, the guide, are within a tolerance of each other.
 *
 * Each stretch of the row is paired with a stretch of the guide. The difference of the two is a
 * cubic, which its control points bound. The guide's stretches join up and lead from its start to
 * its end, so they cover it, and the bound holds both ways. */

#ifndef CPML_GEOM_FIT_DISTANCE_BOUND_H
#define CPML_GEOM_FIT_DISTANCE_BOUND_H

#include "containers/progress.h"
#include "geom/curve/piece.h"

/* All pieces are of a safe_scale().
 * True is certain; false may also mean that the proof was not found, or was cancelled. */
bool _cpml_pieces_follow(const Piece *row, size_t n, const Piece *guide, double tolerance,
                         Progress *progress);

#endif
