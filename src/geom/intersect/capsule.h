/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A capsule: the points within a radius of a line.
 *
 * Round a stretch of an outline, the slack of a box is as large as the stretch, and that of a capsule
 * falls as its square. */

#ifndef CPML_GEOM_INTERSECT_CAPSULE_H
#define CPML_GEOM_INTERSECT_CAPSULE_H

#include "geom/intersect/piece-index.h"

typedef struct {
    Line axis;
    double radius;
} Capsule;

/* Along its chord. The two inner control points of a cubic together weigh 3/4 at most. */
static inline Capsule capsule_around(const Piece *piece)
{
    return (Capsule){{piece_start(piece), piece_end(piece)},
                     piece->kind == PIECE_LINE
                         ? 0
                         : (piece->kind == PIECE_CUBIC ? 0.75 : 1) * _cpml_piece_bulge(piece)};
}

/* No more than their distance; not positive if they overlap. */
double _cpml_capsule_gap(const Capsule *a, const Capsule *b);

/* One for each node of an index, for g_free(). */
Capsule *_cpml_index_capsules(const PieceIndex *index);

#endif
