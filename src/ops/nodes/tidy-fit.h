/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Between the nodes that a tidy row must have, each stretch as few pieces as will do. */

#ifndef CPML_OPS_NODES_TIDY_FIT_H
#define CPML_OPS_NODES_TIDY_FIT_H

#include "ops/nodes/redraw.h"

/* Fills an empty list, within a share of the tolerance. It stays empty for what is all but a dot. */
void _cpml_tidy_fit(const Redrawing *redrawing, Chain chain, double share, PieceList *result);

/* Whether it is short, misses an extreme, is a straight curve, or is an arc that is not to be kept. */
bool _cpml_piece_is_untidy(const Redrawing *redrawing, const Piece *piece);

#endif
