/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The Douglas-Peucker method: a row of pieces as fewer lines between its own vertices. Vertex i is the
 * start of piece i. A chord that the vertices are near is near the lines too, both ways, since those
 * lead from one of its ends to the other. */

#ifndef CPML_GEOM_FIT_DOUGLAS_PEUCKER_H
#define CPML_GEOM_FIT_DOUGLAS_PEUCKER_H

#include "containers/progress.h"
#include "geom/curve/piece.h"

/* The pieces from one vertex to a later one. */
typedef struct {
    size_t from, to;
} VertexRange;

static inline Piece range_chord(const Piece *pieces, VertexRange range)
{
    return piece_line(piece_start(&pieces[range.from]), piece_end(&pieces[range.to - 1]));
}

/* Returns its distance from the chord. It is strictly within a range of two or more pieces. */
double _cpml_find_farthest_vertex(const Piece *pieces, VertexRange range, size_t *farthest);

/* Sets `keeps` for the vertices within the range that are to stay, in n log n. */
void _cpml_douglas_peucker(const Piece *pieces, VertexRange range, double tolerance, bool *keeps,
                           Progress *progress);

#endif
