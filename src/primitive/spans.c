/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "primitive/spans.h"

#include <string.h>

/* A span that starts where another ends carries on from it within this many places. Any later, the
 * segment has gone away and come back. */
#define CARRY_ON_GAP 0.5

void _cpml_spans_init(Spans *spans, double margin, size_t n_dest, CpmlPair *dest)
{
    spans->at = spans->local;
    spans->n_reported = spans->n_merged = spans->count = 0;
    spans->room = LOCAL_SPANS;
    spans->points = (PointSet){.points = dest, .room = n_dest, .margin = margin};
}

void _cpml_spans_add(Spans *spans, ContactSpan span)
{
    if (spans->count == spans->room) {
        const bool is_local = spans->at == spans->local;
        spans->room *= 2;
        spans->at = g_renew(ContactSpan, is_local ? NULL : spans->at, spans->room);
        if (is_local)
            memcpy(spans->at, spans->local, sizeof spans->local);
    }
    spans->at[spans->count++] = span;
}

static int compare_spans(const void *first, const void *second)
{
    const ContactSpan *a = first, *b = second;
    if (a->start != b->start)
        return a->start < b->start ? -1 : 1;
    if (a->piece != b->piece)
        return a->piece < b->piece ? -1 : 1;
    if (a->other != b->other)
        return a->other < b->other ? -1 : 1;
    return a->contact - b->contact;
}

static bool is_stretch(const Spans *spans, const ContactSpan *span)
{
    return !is_same_point(span->from, span->to, spans->points.margin);
}

static bool carries_on(const Spans *spans, const ContactSpan *span, double place, Vec2 point)
{
    return place - span->end < CARRY_ON_GAP && is_same_point(span->to, point, spans->points.margin);
}

static void merge_new_spans(Spans *spans)
{
    size_t n = spans->n_merged;
    if (spans->count - n > 1)
        qsort(&spans->at[n], spans->count - n, sizeof *spans->at, compare_spans);

    for (size_t i = n; i < spans->count; i++) {
        const ContactSpan span = spans->at[i];
        ContactSpan *last = n > 0 ? &spans->at[n - 1] : NULL;
        if (last == NULL ||
            (span.start > last->end && !carries_on(spans, last, span.start, span.from))) {
            spans->at[n++] = span;
        } else if (span.end > last->end) {
            last->end = span.end;
            last->to = span.to;
        }
    }
    spans->n_merged = spans->count = n;
}

/* Whether the first span may turn out to carry on from the last, over the seam of a closed loop. */
static bool may_cross_seam(const Spans *spans)
{
    return spans->at[0].start < CARRY_ON_GAP && is_stretch(spans, &spans->at[0]);
}

/* A stretch over the seam was found as two, and neither ends at the seam. */
static void merge_over_seam(Spans *spans, double end_place)
{
    if (spans->count < 2 || !may_cross_seam(spans))
        return;

    ContactSpan *first = &spans->at[0], *last = &spans->at[spans->count - 1];
    if (is_stretch(spans, last) && carries_on(spans, last, end_place + first->start, first->from)) {
        first->from = first->to;
        last->to = last->from;
    }
}

static void report_up_to(Spans *spans, size_t n)
{
    for (; spans->n_reported < n; spans->n_reported++) {
        const ContactSpan *span = &spans->at[spans->n_reported];
        _cpml_point_set_add(&spans->points, span->from);
        if (!vec2_equal(span->from, span->to))
            _cpml_point_set_add(&spans->points, span->to);
    }
}

void _cpml_spans_settle(Spans *spans, double place)
{
    merge_new_spans(spans);
    if (spans->count == 0 || may_cross_seam(spans))
        return;

    const bool last_may_grow = place - spans->at[spans->count - 1].end < CARRY_ON_GAP;
    report_up_to(spans, spans->count - last_may_grow);
}

size_t _cpml_spans_finish(Spans *spans, double end_place)
{
    merge_new_spans(spans);
    merge_over_seam(spans, end_place);
    report_up_to(spans, spans->count);

    point_set_clear(&spans->points);
    if (spans->at != spans->local)
        g_free(spans->at);
    return spans->points.count;
}
