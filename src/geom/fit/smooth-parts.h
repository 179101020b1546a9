/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Cutting a piece into parts that have a direction all along. */

#ifndef CPML_GEOM_FIT_SMOOTH_PARTS_H
#define CPML_GEOM_FIT_SMOOTH_PARTS_H

#include "geom/curve/piece-list.h"

/* Appends the parts between its cusps, without hooks at their ends, which moves it by a small part of
 * the tolerance. Those that are no longer than `noise` are left out. */
void _cpml_add_smooth_parts(PieceList *list, const Piece *piece, double tolerance, double noise);

#endif
