/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Any row of pieces as few lines and arcs, tangent but at its corners. */

#ifndef CPML_GEOM_FIT_ARC_SPLINE_H
#define CPML_GEOM_FIT_ARC_SPLINE_H

#include "containers/progress.h"
#include "geom/curve/piece-list.h"

/* Appends pieces that are proved to be within the tolerance, which is of a safe_scale(); none if the
 * row is a point. A closed row may start elsewhere. Once cancelled, they mean nothing. */
void _cpml_pieces_fit_arcs(const Piece *pieces, size_t n, bool is_closed, double tolerance,
                           PieceList *list, Progress *progress);

#endif
