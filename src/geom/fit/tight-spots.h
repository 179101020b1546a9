/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Places where a fit must keep closer than the tolerance, since it would otherwise cross something. */

#ifndef CPML_GEOM_FIT_TIGHT_SPOTS_H
#define CPML_GEOM_FIT_TIGHT_SPOTS_H

#include "containers/box-tree.h"
#include "containers/flat-array.h"
#include "geom/curve/piece.h"

typedef struct {
    Vec2 center;
    double radius;
    double share; /* of the tolerance; with 0 the input stays as it is */
} TightSpot;

/* It starts as all zeros. */
typedef struct {
    FLAT_ARRAY(TightSpot) all;
    BoxTree *tree; /* of those that there were when it was last indexed */
} TightSpots;

/* Adds a spot, which counts from the next indexing on. Where there is one already, that has not
 * been enough, and the new one is tighter and wider. */
void _cpml_spots_add(TightSpots *spots, Vec2 center, double tolerance);
void _cpml_spots_index(TightSpots *spots);

void _cpml_spots_clear(TightSpots *spots);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(TightSpots, _cpml_spots_clear)

/* The least share of the spots that the piece enters, or 1. The spots may be NULL. */
double _cpml_spots_share(const TightSpots *spots, const Piece *piece);

#endif
