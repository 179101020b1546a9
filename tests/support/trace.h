/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Traces: dense polylines that stand for a path or any other curve, and brute-force questions
 * about them. Of the library they use only the arc through three points. */

#ifndef CPML_TESTS_SUPPORT_TRACE_H
#define CPML_TESTS_SUPPORT_TRACE_H

#include "support/shapes.h"

typedef struct Trace Trace;

/* Curves that are added are followed to about `precision`. */
Trace *trace_new(double precision);
void trace_free(Trace *trace);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Trace, trace_free)

/* Every subpath of the path must start with a move. It may hold arcs. */
Trace *trace_of_path(const cairo_path_t *path, double precision);

/* The same with every subpath closed, as a fill sees it. */
Trace *trace_of_fill(const cairo_path_t *path, double precision);

typedef Vec2 (*CurveFunc)(const void *data, double t);

/* For t in [0, 1]. Where the curve jumps, so does the trace. */
void trace_add_curve(Trace *trace, CurveFunc curve, const void *data);
void trace_add_line(Trace *trace, Vec2 from, Vec2 to);
void trace_add_piece(Trace *trace, const Piece *piece);
void trace_add_circle(Trace *trace, Vec2 center, double radius);
void trace_add_path(Trace *trace, const cairo_path_t *path);

/* Its lines, in the order they were added. */
const Line *trace_lines(const Trace *trace, size_t *n);

double trace_length(const Trace *trace);
Box trace_box(const Trace *trace);

/* Infinite for an empty trace. */
double trace_distance(Trace *trace, Vec2 point);

/* How far `from` gets from `to`, probed at its vertices and along its long lines. */
double trace_gap(const Trace *from, Trace *to);

/* The larger of the two gaps. */
double trace_separation(Trace *a, Trace *b);

/* For closed outlines; positive inside one of increasing angles. */
int trace_winding(Trace *trace, Vec2 point);

/* The two-sided distance between paths, to about twice the precision. */
double path_separation(const cairo_path_t *a, const cairo_path_t *b, double precision);

/* The pieces of a path, closes included, as an array of Piece for the caller to unref. */
GArray *path_pieces(const cairo_path_t *path);

#endif
