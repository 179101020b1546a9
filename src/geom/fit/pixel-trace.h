/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Traces: rows of lines that run along the edges of a bitmap's pixels, or also diagonally, through
 * the middles of those edges or of the pixels. */

#ifndef CPML_GEOM_FIT_PIXEL_TRACE_H
#define CPML_GEOM_FIT_PIXEL_TRACE_H

#include "containers/progress.h"
#include "geom/curve/piece-list.h"

/* The size of a pixel, if the row is a trace whose steps the tolerance can smooth; or else 0. */
double _cpml_trace_pixel(const Piece *pieces, size_t n, double tolerance);

/* As _cpml_pieces_find_corners(), for the edges as it leaves them: it cuts those where a side ends. */
guint8 *_cpml_trace_find_corners(PieceList *edges, bool is_closed, double pixel,
                                 Progress *progress);

/* Appends the edges in parts, so that a curve may end within one: the shape crosses their middles.
 * A loop then starts in the middle of a step. */
void _cpml_trace_cut_edges(const Piece *pieces, size_t n, bool is_loop, double pixel,
                           PieceList *parts);

#endif
