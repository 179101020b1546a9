/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Cutting off the ends of a piece that lie nearer to a border than some distance. */

#ifndef CPML_REGION_GROWTH_HIDDEN_ENDS_H
#define CPML_REGION_GROWTH_HIDDEN_ENDS_H

#include "geom/intersect/capsule-search.h"
#include "path/shape.h"

/* On each side, the pieces 1, 2, 4 and 8 away from the source. */
#define N_NEIGHBOURS 8

/* The border, thickened by the radius, hides what lies in it. */
typedef struct {
    CapsuleTree border;
    double radius; /* what is cut off lies within this of the border */
    double sought; /* a little less: cutting goes on from a point that lies within this */
    Line site; /* the part of the border that hid the last point, and is likely to hide the next */

    /* The piece whose parallel is being cut, and those near it in its chain, which hide the most. */
    const Piece *source;
    Line neighbours[N_NEIGHBOURS];
} Occluder;

/* What became of one end. */
typedef struct {
    bool is_cut;
    bool is_clear; /* known not to lie within the sought distance */
    Line site;     /* if it is cut, the new end is within the radius of this */
} CulledEnd;

/* Sets the source. */
void _cpml_occluder_visit(Occluder *occluder, Chain chain, const Piece *source);

/* Cuts the start of a piece, in place. Returns false if nothing is left. An arc that is to be cut must
 * turn by well under half a circle. Cutting may stop short; it never goes too far. */
bool _cpml_occluder_cut_start(Occluder *occluder, Piece *piece, CulledEnd *end);

bool _cpml_occluder_cut_end(Occluder *occluder, Piece *piece, CulledEnd *end);

#endif
