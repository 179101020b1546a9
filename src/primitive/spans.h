/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* From the contacts along a segment to the points that the classic API reports.
 *
 * Each contact of two pieces is a span along the segment: a point, or a shared stretch. Spans that
 * touch are merged, and the ends of what remains are the answer. Places along the segment count 1
 * for each piece that has a length, and 1 more where it turns straight back. */

#ifndef CPML_PRIMITIVE_SPANS_H
#define CPML_PRIMITIVE_SPANS_H

#include "primitive/point-set.h"

/* The spans that fit on the stack. Only more than this allocate. */
#define LOCAL_SPANS 64

typedef struct {
    double start, end;
    Vec2 from, to;
    /* Among equal starts these set the order, so that the order of the search does not. */
    guint32 piece, other;
    int contact;
} ContactSpan;

/* It points into itself, so it must not be copied. */
typedef struct {
    ContactSpan *at;
    size_t n_reported, n_merged, count, room;
    PointSet points;
    ContactSpan local[LOCAL_SPANS];
} Spans;

void _cpml_spans_init(Spans *spans, double margin, size_t n_dest, CpmlPair *dest);

void _cpml_spans_add(Spans *spans, ContactSpan span);

/* Reports the points that later spans cannot change. None of those may start before `place`, and
 * none so far may end after it. */
void _cpml_spans_settle(Spans *spans, double place);

/* Reports the rest, frees the spans, and returns the number of points. */
size_t _cpml_spans_finish(Spans *spans, double end_place);

#endif
