/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Parallels that run backwards, round a turn on the spot or a bend tighter than the distance. */

#ifndef CPML_GEOM_PARALLEL_UNFOLD_H
#define CPML_GEOM_PARALLEL_UNFOLD_H

#include "geom/parallel/parallel.h"

/* From the middle of a turn on the spot: the arc of radius |distance| that starts beside `heading`. */
void _cpml_parallel_of_turn(Vec2 center, Vec2 heading, double sweep, const ParallelSpec *spec,
                            PieceList *list);

/* A fold may turn by this much for one bridge: half a turn, and what rounding may add. */
#define WIDEST_BRIDGE (G_PI * (1 + 0x1p-10))

/* Appends the bridge across a fold with this chord, which turns by this angle. */
void _cpml_bridge_fold(PieceList *list, Line chord, double turning, const ParallelSpec *spec);

/* The pieces from `first` on are a backward stretch of a parallel, and `evolute` leads through its
 * centres of curvature. Replaces the stretch by its unfolded form. */
void _cpml_unfold(PieceList *list, size_t first, const Piece *evolute, size_t n_evolute);

/* Appends an arc, or a line if it has no length; or, for a fold, what the spec asks for instead. */
void _cpml_add_parallel_arc(PieceList *list, Arc arc, bool is_fold, Vec2 center,
                            const ParallelSpec *spec);

#endif
