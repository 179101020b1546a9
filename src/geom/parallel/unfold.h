/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Parallels that run backwards, round a turn on the spot or a bend tighter than the distance. */

#ifndef CPML_GEOM_PARALLEL_UNFOLD_H
#define CPML_GEOM_PARALLEL_UNFOLD_H

#include "geom/curve/piece-list.h"

/* From the middle of a turn on the spot: the arc of radius |distance| that starts beside
 * `heading`, unfolded if need be. */
void _cpml_parallel_of_turn(Vec2 center, Vec2 heading, double sweep, double distance, bool unfolds,
                            PieceList *list);

/* The pieces from `first` on are a backward stretch of a parallel, and `evolute` leads through its
 * centres of curvature. Replaces the stretch by its unfolded form. */
void _cpml_unfold(PieceList *list, size_t first, const Piece *evolute, size_t n_evolute);

/* Appends an arc, or a line if it has no length; unfolded about its centre if it is folded. */
void _cpml_add_parallel_arc(PieceList *list, Arc arc, bool is_folded, Vec2 center);

#endif
