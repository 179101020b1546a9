/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Making neighbours meet: finding the point, and giving a piece its new ends. */

#ifndef CPML_PRIMITIVE_JOIN_H
#define CPML_PRIMITIVE_JOIN_H

#include "geom/curve/piece.h"

/* Where a piece is to start or end. An arc that is extended has a time outside [0, 1]; a line or
 * a cubic that is extended has 0 or 1, and a point away from that end. */
typedef struct {
    Vec2 point;
    double t;
} JoinCut;

typedef struct {
    JoinCut end;   /* of the first piece */
    JoinCut start; /* of the second */
} Joint;

static inline JoinCut cut_at(const Piece *piece, double t)
{
    return (JoinCut){_cpml_piece_point(piece, t), t};
}

/* Finds where two pieces meet when extended, nearest to the end of the first and the start of the
 * second, and no farther than `reach` from halfway between those. False if there is no such point. */
bool _cpml_find_joint(const Piece *first, const Piece *second, double reach, Joint *joint);

/* The cut of a piece's start (`end` 0) or end (`end` 1) at any point, on the piece or not. */
JoinCut _cpml_cut_near(const Piece *piece, double end, Vec2 point);

/* The piece between two cuts, with exactly their points as its ends. It runs backwards if they
 * come in the wrong order. */
Piece _cpml_recut(const Piece *piece, JoinCut start, JoinCut end);

#endif
