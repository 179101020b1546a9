/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Giving a piece new ends. */

#ifndef CPML_GEOM_CURVE_PIECE_ENDS_H
#define CPML_GEOM_CURVE_PIECE_ENDS_H

#include "geom/curve/piece.h"

/* For ends that move a little, in any direction. No point of a cubic, or of an arc of a quarter
 * turn, moves more than 1.19 times as far as an end does, and no loop appears. */
Piece _cpml_piece_with_ends(const Piece *piece, Vec2 from, Vec2 to);

typedef enum {
    PIECE_START,
    PIECE_END
} PieceEnd;

/* The same for one end, except that a cubic keeps both its directions: its handle goes along. */
void _cpml_piece_move_end(Piece *piece, PieceEnd which, Vec2 to);

/* False for an arc that is nearly a whole circle, whose ends can only slide along it. */
bool _cpml_piece_can_bend(const Piece *piece);

#endif
