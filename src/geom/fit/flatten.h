/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Polylines with their vertices on a curve, and within a tolerance of it both ways. The tolerance
 * must be at least 2^-41 of the curve's size. */

#ifndef CPML_GEOM_FIT_FLATTEN_H
#define CPML_GEOM_FIT_FLATTEN_H

#include "geom/curve/piece.h"
#include "math/backend.h"

/* Gets the next n vertices, at least one. Returns whether to go on. */
typedef bool (*VertexFunc)(void *data, const double *x, const double *y, size_t n);

typedef struct {
    VertexFunc func;
    void *data;
} VertexSink;

static inline bool sink_vertex(VertexSink sink, Vec2 vertex)
{
    return sink.func(sink.data, &vertex.x, &vertex.y, 1);
}

/* Gives all vertices but the start; the last is the piece's own end. False if stopped. */
bool _cpml_piece_flatten(const Piece *piece, double tolerance, VertexSink sink);

/* How many lines at even times would do. Seldom fewer than _cpml_piece_flatten() makes, and
 * never by more than a small factor. */
double _cpml_piece_count_even_lines(const Piece *piece, double tolerance);

LANES_DECLARE(bool, _cpml_cubic_flatten, (const Cubic *cubic, double tolerance, VertexSink sink));

/* The slow, sure way for the stretch from t0 to t1: it gives the vertices strictly between. */
bool _cpml_cubic_flatten_between(const Cubic *cubic, double t0, double t1, double tolerance,
                                 VertexSink sink);

#endif
