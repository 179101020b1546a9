/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What a piece adds to the area, the centroid and the winding numbers of a closed outline. */

#ifndef CPML_GEOM_CURVE_PIECE_AREA_H
#define CPML_GEOM_CURVE_PIECE_AREA_H

#include "geom/curve/piece.h"

/* The signed area that the spoke from `origin` sweeps: positive for increasing angles. */
double _cpml_piece_area(const Piece *piece, Vec2 origin);

/* The integral of p - origin over that area. */
Vec2 _cpml_piece_moment(const Piece *piece, Vec2 origin);

/* The signed crossings of the ray from the point towards +x: 1 where the piece runs towards +y.
 * A point of the piece with the ray's own y counts as being on the side of -y, so that the sum
 * over a closed outline is its winding number. */
int _cpml_piece_winding(const Piece *piece, Vec2 point);

static inline int pieces_winding(const Piece *pieces, size_t n, Vec2 point)
{
    int winding = 0;

    for (size_t i = 0; i < n; i++)
        winding += _cpml_piece_winding(&pieces[i], point);
    return winding;
}

#endif
