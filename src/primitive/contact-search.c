/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The segment is searched from its start, so that the work can end once enough points are known:
 * piece by piece if either side is short, and otherwise in growing batches, each of which is
 * indexed and held against an index of the other side. */

#include "primitive/contact-search.h"

#include "geom/intersect/contact-groups.h"
#include "geom/intersect/piece-index.h"
#include "primitive/segment-walk.h"
#include "primitive/spans.h"

/* With fewer pieces on either side, trying every pair costs no more than building the indexes. */
#define LONG_SIDE 16

/* Only an index of some hundreds of pieces tells long, crowded ones apart. Batches get there in
 * two steps, at the price of searching up to BATCH_GROWTH times farther than was needed. */
#define FIRST_BATCH 8
#define BATCH_GROWTH 8

/* Unit directions whose sum is shorter than this are opposite, but for the rounding of pieces a
 * million times smaller than their coordinates. */
#define TURN_BACK_SLACK 1e-9

/* What is known of one side before the search. */
typedef struct {
    Box box, rough_box;
    size_t n_pieces;
    bool is_finite;
} Outline;

/* The places that a piece covers: 1 long, or 0 for a point. */
typedef struct {
    double start, length;
} Leg;

/* A walk that counts places. */
typedef struct {
    SegmentWalk walk;
    size_t n_read;
    double place;
    Vec2 first_direction, direction;
} Course;

typedef struct {
    Course course;
    const Piece *others;
    size_t n_others;
    Box near_others;
    Spans spans;
} Search;

typedef struct {
    Search *search;
    Piece *pieces;
    Leg *legs;
    size_t n;
} Batch;

static Outline outline_empty(void)
{
    return (Outline){box_empty(), box_empty(), 0, true};
}

static void outline_add(Outline *outline, const Piece *piece)
{
    outline->box = box_union(outline->box, _cpml_piece_box(piece));
    outline->rough_box = box_union(outline->rough_box, piece_rough_box(piece));
    outline->is_finite = outline->is_finite && _cpml_piece_is_finite(piece);
    outline->n_pieces++;
}

static Outline outline_of_pieces(const Piece *pieces, size_t n)
{
    Outline outline = outline_empty();
    for (size_t i = 0; i < n; i++)
        outline_add(&outline, &pieces[i]);
    return outline;
}

static Outline outline_of_segment(const CpmlSegment *segment)
{
    Outline outline = outline_empty();
    SegmentWalk walk = walk_start(segment);
    for (Piece piece; walk_next_piece(&walk, &piece);)
        outline_add(&outline, &piece);
    return outline;
}

/* One box that is not finite would spoil those of the nodes above it. */
static bool suits_index(const Outline *outline)
{
    return outline->n_pieces >= LONG_SIDE && outline->is_finite;
}

/* No two pieces have a contact across a wider gap. */
static double contact_reach(const Outline *a, const Outline *b)
{
    return TOUCH_MARGINS * contact_margin(box_union(a->rough_box, b->rough_box));
}

static bool turns_back(Vec2 direction, Vec2 next_direction)
{
    return is_same_point(direction, vec2_negate(next_direction), TURN_BACK_SLACK);
}

static Leg course_pass(Course *course, const Piece *piece)
{
    course->n_read++;
    if (_cpml_piece_is_point(piece))
        return (Leg){course->place, 0};

    const Vec2 direction = _cpml_piece_direction(piece, 0);
    if (course->place == 0)
        course->first_direction = direction;
    else if (turns_back(course->direction, direction))
        course->place++;
    course->direction = _cpml_piece_direction(piece, 1);
    return (Leg){course->place++, 1};
}

/* It counts a turn back into the start too. */
static double course_end(const Course *course)
{
    return course->place + turns_back(course->direction, course->first_direction);
}

/* Reads on to the next piece that comes near the other side. */
static bool read_candidate(Search *search, Piece *piece, Leg *leg)
{
    while (walk_next_piece(&search->course.walk, piece)) {
        *leg = course_pass(&search->course, piece);
        if (box_overlaps(_cpml_piece_box(piece), search->near_others))
            return true;
    }
    return false;
}

/* `rank` orders the pieces of one batch. */
static void add_contacts(Search *search, const Piece *piece, Leg leg, size_t rank, size_t other)
{
    Contact contacts[MAX_CONTACTS];
    const int n = _cpml_intersect(piece, &search->others[other], contacts);
    for (int i = 0; i < n; i++) {
        const Contact *first = &contacts[i];
        const Contact *last = first + (first->kind == CONTACT_OVERLAP_START);
        if (first->kind != CONTACT_OVERLAP_END)
            _cpml_spans_add(&search->spans,
                            (ContactSpan){leg.start + leg.length * first->t[0],
                                          leg.start + leg.length * last->t[0], first->point,
                                          last->point, (guint32)rank, (guint32)other, i});
    }
}

static bool wants_more(const Search *search)
{
    return !point_set_is_full(&search->spans.points);
}

static void search_all_pairs(Search *search)
{
    Piece piece;
    Leg leg;
    while (wants_more(search) && read_candidate(search, &piece, &leg)) {
        for (size_t other = 0; other < search->n_others; other++)
            add_contacts(search, &piece, leg, 0, other);
        _cpml_spans_settle(&search->spans, search->course.place);
    }
}

static bool visit_pair(void *data, size_t item, size_t other)
{
    const Batch *batch = data;
    add_contacts(batch->search, &batch->pieces[item], batch->legs[item], item, other);
    return true;
}

static void search_batch(Search *search, size_t size, const PieceIndex *others, double reach)
{
    g_autofree Piece *pieces = g_new(Piece, size);
    g_autofree Leg *legs = g_new(Leg, size);
    Batch batch = {search, pieces, legs, 0};
    while (batch.n < size && read_candidate(search, &pieces[batch.n], &legs[batch.n]))
        batch.n++;

    g_autoptr(PieceIndex) index = _cpml_index_new(pieces, batch.n);
    _cpml_index_visit_pairs(index, others, reach, visit_pair, &batch);
    _cpml_spans_settle(&search->spans, search->course.place);
}

static void search_by_index(Search *search, size_t n_pieces, double reach)
{
    g_autoptr(PieceIndex) others = _cpml_index_new(search->others, search->n_others);
    size_t size = FIRST_BATCH;
    while (wants_more(search) && search->course.n_read < n_pieces) {
        /* A batch takes the rest too, rather than leave a smaller one after it. */
        const size_t n_left = n_pieces - search->course.n_read;
        search_batch(search, n_left / 2 < size ? n_left : size, others, reach);
        size = size < n_left / BATCH_GROWTH ? size * BATCH_GROWTH : n_left;
    }
}

size_t _cpml_segment_put_contacts(const CpmlSegment *segment, const Piece *others, size_t n_others,
                                  size_t n_dest, CpmlPair *dest)
{
    const Outline own = outline_of_segment(segment), other = outline_of_pieces(others, n_others);
    const double margin = same_point_margin(own.box, other.box);
    const Box near_others = box_inflate(other.box, margin);
    if (box_is_empty(other.box) || (own.is_finite && !box_overlaps(own.box, near_others)))
        return 0;

    /* Member by member, as an initializer would clear all the local spans. */
    Search search;
    search.course = (Course){.walk = walk_start(segment)};
    search.others = others;
    search.n_others = n_others;
    search.near_others = near_others;
    _cpml_spans_init(&search.spans, margin, n_dest, dest);

    if (suits_index(&own) && suits_index(&other))
        search_by_index(&search, own.n_pieces, contact_reach(&own, &other));
    else
        search_all_pairs(&search);
    return _cpml_spans_finish(&search.spans, course_end(&search.course));
}
