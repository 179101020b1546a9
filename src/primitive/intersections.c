/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Where primitives and segments meet.
 *
 * Against a segment, each contact of two pieces is a span along the segment that sets the order:
 * a point, or a shared stretch. Spans that touch are merged, and the ends of what remains are
 * the answer. */

#include "geom/intersect.h"
#include "primitive/vtable.h"

#include <string.h>

/* Bézout's bound for two cubics. */
#define MAX_CROSSINGS 9

/* Two sightings of one point may each be a contact margin from both shapes. */
#define SAME_POINT_MARGINS 4

/* The spans that fit on the stack. Only more than this allocate. */
#define LOCAL_SPANS 64

/* Unit directions whose sum is shorter than this are opposite, but for the rounding of pieces a
 * million times smaller than their coordinates. */
#define TURN_BACK_SLACK 1e-9

/* Places along a chain count 1 for each piece, and 1 more where it turns straight back. */
typedef struct {
    double start, end;
    Vec2 from, to;
} Span;

typedef struct {
    Span *at;
    size_t count, room;
    Span local[LOCAL_SPANS];
} Spans;

/* A primitive, alone or with all that follow it in its segment. */
typedef struct {
    CpmlPrimitive primitive;
    bool is_alone;
} Chain;

static bool chain_step(Chain *chain)
{
    return !chain->is_alone && cpml_primitive_next(&chain->primitive);
}

static Box chain_box(Chain chain)
{
    Box box = box_empty();
    do {
        Piece piece;
        if (_cpml_primitive_to_piece(&chain.primitive, &piece))
            box = box_union(box, _cpml_piece_box(&piece));
    } while (chain_step(&chain));
    return box;
}

static double same_point_margin(Box a, Box b)
{
    return SAME_POINT_MARGINS * contact_margin(box_union(a, b));
}

static bool is_near(Vec2 a, Vec2 b, double margin)
{
    return vec2_max_abs(vec2_sub(a, b)) <= margin;
}

static bool turns_back(Vec2 direction, Vec2 next_direction)
{
    return is_near(direction, vec2_negate(next_direction), TURN_BACK_SLACK);
}

static void spans_add(Spans *spans, Span span)
{
    if (spans->count == spans->room) {
        const bool is_local = spans->at == spans->local;
        spans->room *= 2;
        spans->at = g_renew(Span, is_local ? NULL : spans->at, spans->room);
        if (is_local)
            memcpy(spans->at, spans->local, sizeof spans->local);
    }
    spans->at[spans->count++] = span;
}

static int compare_starts(const void *a, const void *b)
{
    const double first = ((const Span *)a)->start, second = ((const Span *)b)->start;
    return (first > second) - (first < second);
}

static void spans_sort(Spans *spans)
{
    qsort(spans->at, spans->count, sizeof *spans->at, compare_starts);
}

static void collect_on_piece(Spans *spans, const Piece *piece, double place, Chain other)
{
    do {
        Piece other_piece;
        if (!_cpml_primitive_to_piece(&other.primitive, &other_piece))
            continue;

        Contact contacts[MAX_CONTACTS];
        const int n = _cpml_intersect(piece, &other_piece, contacts);
        for (int i = 0; i < n; i++) {
            const Contact *first = &contacts[i];
            const Contact *last = first + (first->kind == CONTACT_OVERLAP_START);
            if (first->kind != CONTACT_OVERLAP_END)
                spans_add(spans, (Span){place + first->t[0], place + last->t[0], first->point,
                                        last->point});
        }
    } while (chain_step(&other));
}

/* Returns the place of the chain's end, which counts a turn back into its start too. */
static double collect(Spans *spans, Chain chain, Chain other, Box other_box)
{
    Vec2 first_direction = {0, 0}, direction = {0, 0};
    double place = 0;
    do {
        Piece piece;
        if (!_cpml_primitive_to_piece(&chain.primitive, &piece))
            continue;

        const bool has_length = !_cpml_piece_is_point(&piece);
        if (has_length && place == 0)
            first_direction = _cpml_piece_direction(&piece, 0);
        else if (has_length && turns_back(direction, _cpml_piece_direction(&piece, 0)))
            place++;
        if (box_overlaps(_cpml_piece_box(&piece), other_box))
            collect_on_piece(spans, &piece, place, other);
        if (has_length) {
            direction = _cpml_piece_direction(&piece, 1);
            place++;
        }
    } while (chain_step(&chain));
    return turns_back(direction, first_direction) ? place + 1 : place;
}

/* Whether a span that starts at `place` carries on from `span`, rather than coming back to its
 * end a piece later. */
static bool carries_on(const Span *span, double place, Vec2 point, double margin)
{
    return place - span->end < 0.5 && is_near(span->to, point, margin);
}

static void merge_touching(Spans *spans, double margin)
{
    size_t n = 0;
    spans_sort(spans);
    for (size_t i = 0; i < spans->count; i++) {
        const Span span = spans->at[i];
        Span *last = n > 0 ? &spans->at[n - 1] : NULL;
        if (last == NULL ||
            (span.start > last->end && !carries_on(last, span.start, span.from, margin))) {
            spans->at[n++] = span;
        } else if (span.end > last->end) {
            last->end = span.end;
            last->to = span.to;
        }
    }
    spans->count = n;
}

/* A stretch over the seam of a closed chain was found as two, and neither ends at the seam. */
static void merge_over_seam(Spans *spans, double chain_end, double margin)
{
    if (spans->count < 2)
        return;

    Span *first = &spans->at[0], *last = &spans->at[spans->count - 1];
    if (is_near(first->from, first->to, margin) || is_near(last->from, last->to, margin) ||
        !carries_on(last, chain_end + first->start, first->from, margin))
        return;
    first->from = first->to;
    last->to = last->from;
}

/* Leaves one span for each point, in `from`, with its rank in `end`. */
static void split_into_ends(Spans *spans)
{
    const size_t n = spans->count;
    for (size_t i = 0; i < n; i++) {
        const Span span = spans->at[i];
        spans->at[i].end = 2 * (double)i;
        if (!vec2_equal(span.from, span.to))
            spans_add(spans, (Span){.end = 2 * (double)i + 1, .from = span.to});
    }
}

/* Keeps the first visit to each point, in order. Sorting along an axis brings repeats together;
 * its slope is one that no drawing favours, so that a row of crossings spreads out along it. */
static void drop_repeats(Spans *spans, double margin)
{
    const Vec2 axis = {1 / G_E, 1 / G_PI};
    for (size_t i = 0; i < spans->count; i++)
        spans->at[i].start = vec2_dot(axis, spans->at[i].from);
    spans_sort(spans);

    size_t n = 0;
    for (size_t i = 0; i < spans->count; i++) {
        const Span span = spans->at[i];
        Span *twin = NULL;
        for (size_t k = n; k > 0 && twin == NULL && span.start - spans->at[k - 1].start <= margin;
             k--)
            if (is_near(spans->at[k - 1].from, span.from, margin))
                twin = &spans->at[k - 1];
        if (twin == NULL)
            spans->at[n++] = span;
        else if (span.end < twin->end)
            *twin = span;
    }
    spans->count = n;

    for (size_t i = 0; i < n; i++)
        spans->at[i].start = spans->at[i].end;
    spans_sort(spans);
}

/* In the order of `segment`. */
static size_t put_contacts(const CpmlSegment *segment, Chain other, size_t n_dest, CpmlPair *dest)
{
    Chain chain = {.is_alone = false};
    if (n_dest == 0 || !_cpml_primitive_first(&chain.primitive, segment))
        return 0;

    const Box other_box = chain_box(other);
    if (box_is_empty(other_box))
        return 0;

    const double margin = same_point_margin(chain_box(chain), other_box);
    Spans spans = {.room = LOCAL_SPANS};
    spans.at = spans.local;
    const double chain_end = collect(&spans, chain, other, box_inflate(other_box, margin));
    merge_touching(&spans, margin);
    merge_over_seam(&spans, chain_end, margin);
    split_into_ends(&spans);
    drop_repeats(&spans, margin);

    const size_t n = MIN(spans.count, n_dest);
    for (size_t i = 0; i < n; i++)
        dest[i] = pair_from_vec2(spans.at[i].from);
    if (spans.at != spans.local)
        g_free(spans.at);
    return n;
}

/* The contacts of two bounded pieces, without the repeats where one crosses itself. */
static int distinct_contacts(const Piece *a, const Piece *b, Vec2 points[MAX_CROSSINGS])
{
    Contact contacts[MAX_CONTACTS];
    const int n_contacts = _cpml_intersect(a, b, contacts);
    const double margin =
        n_contacts > 1 ? same_point_margin(_cpml_piece_box(a), _cpml_piece_box(b)) : 0;

    int n = 0;
    for (int i = 0; i < n_contacts && n < MAX_CROSSINGS; i++) {
        int k = 0;
        while (k < n && !is_near(points[k], contacts[i].point, margin))
            k++;
        if (k == n)
            points[n++] = contacts[i].point;
    }
    return n;
}

/**
 * cpml_primitive_put_intersections:
 * @primitive: a primitive
 * @primitive2: another primitive
 * @n_dest: the room in @dest
 * @dest: (out caller-allocates) (array length=n_dest): the points
 *
 * Finds where two primitives meet.
 *
 * Among lines, closes and arcs these are the points of the whole lines and circles: none if they
 * are parallel or concentric, and one if they are tangent. Of the two points of a line and an arc,
 * in either order, the one farther along the line comes first.
 *
 * If either is a curve, only points on both bounded primitives count. There are up to 9, in the
 * order of @primitive, and a shared stretch counts as its two ends.
 *
 * Returns: the number of points written, at most @n_dest
 */
size_t cpml_primitive_put_intersections(const CpmlPrimitive *primitive,
                                        const CpmlPrimitive *primitive2, size_t n_dest,
                                        CpmlPair *dest)
{
    g_return_val_if_fail(primitive != NULL, 0);
    g_return_val_if_fail(primitive2 != NULL, 0);
    g_return_val_if_fail(dest != NULL || n_dest == 0, 0);

    Piece a, b;
    if (!_cpml_primitive_to_piece(primitive, &a) || !_cpml_primitive_to_piece(primitive2, &b))
        return 0;

    Vec2 points[MAX_CROSSINGS];
    const bool has_curve = a.kind == PIECE_CUBIC || b.kind == PIECE_CUBIC;
    const int n_found =
        has_curve ? distinct_contacts(&a, &b, points) : _cpml_intersect_whole(&a, &b, points);
    const size_t n = MIN((size_t)n_found, n_dest);
    for (size_t i = 0; i < n; i++)
        dest[i] = pair_from_vec2(points[i]);
    return n;
}

/**
 * cpml_primitive_put_intersections_with_segment:
 * @primitive: a primitive
 * @segment: a segment
 * @n_dest: the room in @dest
 * @dest: (out caller-allocates) (array length=n_dest): the points
 *
 * Finds where @primitive crosses or touches @segment; nothing is extended. Each point comes once,
 * in the order of @segment. A shared stretch counts as its two ends, however many primitives it
 * runs over.
 *
 * Returns: the number of points written, at most @n_dest
 */
size_t cpml_primitive_put_intersections_with_segment(const CpmlPrimitive *primitive,
                                                     const CpmlSegment *segment, size_t n_dest,
                                                     CpmlPair *dest)
{
    g_return_val_if_fail(primitive != NULL, 0);
    g_return_val_if_fail(segment != NULL, 0);
    g_return_val_if_fail(dest != NULL || n_dest == 0, 0);

    return put_contacts(segment, (Chain){*primitive, true}, n_dest, dest);
}

/**
 * cpml_segment_put_intersections:
 * @segment: a segment
 * @segment2: another segment
 * @n_dest: the room in @dest
 * @dest: (out caller-allocates) (array length=n_dest): the points
 *
 * Finds where two segments cross or touch; nothing is extended. Each point comes once, in the
 * order of @segment. A shared stretch counts as its two ends, however many primitives it runs over.
 *
 * The time taken can grow with the product of the two numbers of primitives.
 *
 * Returns: the number of points written, at most @n_dest
 */
size_t cpml_segment_put_intersections(const CpmlSegment *segment, const CpmlSegment *segment2,
                                      size_t n_dest, CpmlPair *dest)
{
    g_return_val_if_fail(segment != NULL, 0);
    g_return_val_if_fail(segment2 != NULL, 0);
    g_return_val_if_fail(dest != NULL || n_dest == 0, 0);

    Chain other = {.is_alone = false};
    if (!_cpml_primitive_first(&other.primitive, segment2))
        return 0;
    return put_contacts(segment, other, n_dest, dest);
}
