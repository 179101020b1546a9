/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Giving a piece new ends. */

#ifndef CPML_GEOM_CURVE_PIECE_ENDS_H
#define CPML_GEOM_CURVE_PIECE_ENDS_H

#include "geom/curve/piece.h"

/* For ends that move a little, in any direction. No point of a cubic, or of an arc of a quarter
 * turn, moves more than 1.19 times as far as an end does, and no loop appears. */
Piece _cpml_piece_with_ends(const Piece *piece, Vec2 from, Vec2 to);

#endif
