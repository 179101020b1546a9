/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Two pieces in a row as the one that is nearest to them, however near that is. */

#ifndef CPML_OPS_EDIT_TWO_AS_ONE_H
#define CPML_OPS_EDIT_TWO_AS_ONE_H

#include "geom/curve/piece.h"

/* It has their ends. Lines in line and arcs of one circle, within the tolerance, give one of their kind.
 * Others give a cubic with their end directions. */
Piece _cpml_pieces_as_one(const Piece pair[2], double tolerance);

#endif
