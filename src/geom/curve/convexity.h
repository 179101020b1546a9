/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Telling a convex polygon, in one pass. It crosses nothing and has no holes, which spares most of the
 * work on regions. */

#ifndef CPML_GEOM_CURVE_CONVEXITY_H
#define CPML_GEOM_CURVE_CONVEXITY_H

#include "geom/curve/piece.h"

typedef struct {
    int sign; /* of the area of a convex polygon; 0 for anything else, and the rest is then unset */
    size_t n_sides;     /* the pieces, less those at the end that have no length */
    double shortest;    /* no side is shorter */
    double widest_turn; /* no corner turns by more; infinite if one turns by over a quarter */
} Convexity;

/* The pieces must be the lines of one closed chain, and turn at every corner. */
Convexity _cpml_convexity_of(const Piece *pieces, size_t n);

/* Whether sides that are no neighbours are all this far apart. With no corner sharper than a right angle,
 * they are so by the length of a side between them, times the cosine of 45 degrees. */
static inline bool convexity_has_room(Convexity convexity, double room)
{
    return convexity.sign != 0 && convexity.widest_turn < INFINITY &&
           convexity.shortest > G_SQRT2 * room;
}

#endif
