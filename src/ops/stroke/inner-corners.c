/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The side is first drawn with a line across each inner corner. The parallels before and after it are
 * then searched for the crossing that is nearest to it. The search goes on past *soft* joints, where
 * the kind of join would make no difference, so a dense run counts as the curve that it traces.
 *
 * A *place* is the number of a piece of the side plus a time on it. On a closed side, places run on
 * to below 0 and beyond the last piece. */

#include "ops/stroke/inner-corners.h"

#include "containers/flat-array.h"
#include "geom/intersect/intersect.h"
#include "geom/intersect/piece-index.h"

/* For each piece of a parallel, which turns by less than half a turn. */
#define HIDDEN_PROBES 8

/* Of the tolerance: what a fit may be off by near its ends, where slight corners are cut. */
#define HIDDEN_SLACK 0.125

/* The first search takes in this many pieces each way, and each further one twice as many. */
#define FIRST_REACH 8

typedef ptrdiff_t SideIndex;

/* What lies between two places is left out. */
typedef struct {
    SideIndex link; /* the line across the corner */
    double places[2];
    bool is_cut;
} InnerCorner;

typedef struct {
    const SidePen *pen;
    bool is_closed;
    PieceList list;
    FLAT_ARRAY(const Piece *) sources; /* in step with the list */
    FLAT_ARRAY(InnerCorner) corners;
} DraftSide;

static void draft_clear(DraftSide *draft)
{
    piece_list_clear(&draft->list);
    g_free(draft->sources.at);
    g_free(draft->corners.at);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DraftSide, draft_clear)

static void collect(void *data, const Piece *piece)
{
    DraftSide *draft = data;

    if (draft->list.n > MAX_ITEMS)
        return;
    piece_list_add(&draft->list, *piece);
    /* NOLINTNEXTLINE(bugprone-sizeof-expression): the elements are pointers */
    *flat_extend(&draft->sources) = draft->pen->source;
}

static void note_uncut(void *data)
{
    DraftSide *draft = data;

    *flat_extend(&draft->corners) = (InnerCorner){.link = (SideIndex)draft->list.n};
}

static size_t wrap(const DraftSide *draft, SideIndex index)
{
    const SideIndex n = (SideIndex)draft->list.n;
    return (size_t)((index % n + n) % n);
}

static const Piece *source_at(const DraftSide *draft, SideIndex index)
{
    return draft->sources.at[wrap(draft, index)];
}

/* A miter for a turn of a stands out from the bevel by about d a^2 / 4. */
static bool is_soft(const SidePen *pen, const Piece *before, const Piece *after)
{
    const Vec2 turn = vec2_sub(_cpml_piece_direction(before, 1), _cpml_piece_direction(after, 0));
    return vec2_squared(turn) <= min2(4 * pen->tolerance / fabs(pen->distance), 1);
}

/* The side's pieces to one side of a corner, the nearest first, and what they are parallels of. */
typedef struct {
    SideIndex first, step, most;
    bool passes_soft_joints;
    PieceList pieces, sources;
} Flank;

static void flank_init(Flank *flank, const DraftSide *draft, SideIndex link, SideIndex step)
{
    const SideIndex n = (SideIndex)draft->list.n, to_end = step > 0 ? n - 1 - link : link;

    flank->first = link + step;
    flank->step = step;
    flank->most = draft->is_closed ? n - 1 : to_end;
    flank->passes_soft_joints =
        !is_soft(draft->pen, source_at(draft, link - 1), source_at(draft, link + 1));
    piece_list_init(&flank->pieces);
    piece_list_init(&flank->sources);
}

static void flank_clear(Flank *flank)
{
    piece_list_clear(&flank->pieces);
    piece_list_clear(&flank->sources);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Flank, flank_clear)

/* Returns whether it has grown. */
static bool extend_flank(const DraftSide *draft, Flank *flank, SideIndex reach)
{
    const size_t n_before = flank->pieces.n;

    for (SideIndex k = (SideIndex)n_before; k < MIN(reach, flank->most); k++) {
        const SideIndex index = flank->first + flank->step * k;
        const Piece *source = source_at(draft, index),
                    *last = source_at(draft, index - flank->step);

        if (k > 0 && source != last &&
            !(flank->passes_soft_joints && (flank->step > 0 ? is_soft(draft->pen, last, source)
                                                            : is_soft(draft->pen, source, last))))
            break;
        if (k == 0 || source != last)
            piece_list_add(&flank->sources, *source);
        piece_list_add(&flank->pieces, draft->list.pieces[wrap(draft, index)]);
    }
    return flank->pieces.n > n_before;
}

typedef struct {
    const Flank *flanks[2];
    double room; /* on a closed side, the flanks may hold the same pieces; this many are between */
    double ways[2]; /* in pieces, from the corner to the nearest crossing yet */
} CrossingSearch;

static bool search_pair(void *data, size_t i, size_t j)
{
    CrossingSearch *search = data;
    Contact contacts[MAX_CONTACTS];

    if ((double)(i + j) >= min2(search->ways[0] + search->ways[1], search->room))
        return true;

    const int n = _cpml_intersect(&search->flanks[0]->pieces.pieces[i],
                                  &search->flanks[1]->pieces.pieces[j], contacts);
    for (const Contact *c = contacts; c < contacts + n; c++) {
        const double ways[] = {(double)i + 1 - c->t[0], (double)j + c->t[1]};

        if (c->kind == CONTACT_POINT &&
            ways[0] + ways[1] < min2(search->ways[0] + search->ways[1], search->room)) {
            search->ways[0] = ways[0];
            search->ways[1] = ways[1];
        }
    }
    return true;
}

static void search_flanks(CrossingSearch *search)
{
    const PieceList *a = &search->flanks[0]->pieces, *b = &search->flanks[1]->pieces;

    if (MAX(a->n, b->n) <= FIRST_REACH) {
        for (size_t k = 0; k < a->n * b->n; k++)
            search_pair(search, k / b->n, k % b->n);
        return;
    }

    g_autoptr(PieceIndex) first = _cpml_index_new(a->pieces, a->n);
    g_autoptr(PieceIndex) second = _cpml_index_new(b->pieces, b->n);
    _cpml_index_visit_pairs(first, second, 0, search_pair, search);
}

/* How many of a flank's sources have their parallels among its first n pieces. */
static size_t count_sources(const DraftSide *draft, const Flank *flank, SideIndex n)
{
    size_t count = 1;

    for (SideIndex k = 1; k < MIN(n, (SideIndex)flank->pieces.n); k++)
        count += source_at(draft, flank->first + flank->step * k) !=
                 source_at(draft, flank->first + flank->step * (k - 1));
    return count;
}

/* Whether the flank, for so many pieces from the corner, is within the distance of the other's
 * sources. A crossing that comes from the curves' own turns would take true parallel with it. On a closed
 * side the other may have come round to those pieces, which do not hide themselves. */
static bool is_hidden(const DraftSide *draft, const Flank *flank, double way, const Flank *other)
{
    const SidePen *pen = draft->pen;
    const Piece *sources = other->sources.pieces;
    const size_t n_sources =
        count_sources(draft, other, (SideIndex)draft->list.n - 1 - (SideIndex)ceil(way));
    g_autoptr(PieceIndex) index = n_sources > 1 ? _cpml_index_new(sources, n_sources) : NULL;
    const double slack = index != NULL ? pen->tolerance : HIDDEN_SLACK * pen->tolerance;
    const size_t n = HIDDEN_PROBES * (size_t)ceil(way);

    for (size_t i = 0; i < n; i++) {
        const double place = way * ((double)i + 0.5) / (double)n, t = place - floor(place);
        const Vec2 point =
            _cpml_piece_point(&flank->pieces.pieces[(size_t)place], flank->step > 0 ? t : 1 - t);
        const double distance = index != NULL ? _cpml_index_nearest(index, point).distance
                                              : _cpml_piece_distance(sources, point);

        if (distance > fabs(pen->distance) + slack)
            return false;
    }
    return true;
}

static void find_cut(const DraftSide *draft, InnerCorner *corner)
{
    g_auto(Flank) before;
    flank_init(&before, draft, corner->link, -1);
    g_auto(Flank) after;
    flank_init(&after, draft, corner->link, 1);
    CrossingSearch search = {{&before, &after}, (double)draft->list.n - 2, .ways = {INFINITY, 0}};

    if (!draft->is_closed)
        search.room = INFINITY;
    for (SideIndex reach = FIRST_REACH;
         search.ways[0] == INFINITY && progress_ticks(draft->pen->progress, (size_t)reach);
         reach *= 2) {
        const bool has_grown = extend_flank(draft, &before, reach);

        if (!extend_flank(draft, &after, reach) && !has_grown)
            return;
        search_flanks(&search);
    }
    corner->places[0] = (double)corner->link - search.ways[0];
    corner->places[1] = (double)corner->link + 1 + search.ways[1];
    corner->is_cut = search.ways[0] < INFINITY &&
                     is_hidden(draft, &before, search.ways[0], &after) &&
                     is_hidden(draft, &after, search.ways[1], &before);
}

static bool swallows(const DraftSide *draft, const InnerCorner *outer, const InnerCorner *inner)
{
    const double n = (double)draft->list.n, past = (double)inner->link - outer->places[0];
    return past - n * floor(past / n) < outer->places[1] - outer->places[0];
}

/* Leaves the corners that are cut, but for those that lie within what another's cut takes away. */
static void find_cuts(DraftSide *draft)
{
    InnerCorner *corners = draft->corners.at;
    guint first = 0, n = 0;

    for (guint i = 0; i < draft->corners.n; i++) {
        InnerCorner corner = corners[i];

        if (corner.link >= (SideIndex)draft->list.n - !draft->is_closed ||
            (n > 0 && swallows(draft, &corners[n - 1], &corner)))
            continue;
        find_cut(draft, &corner);
        while (corner.is_cut && n > 0 && swallows(draft, &corner, &corners[n - 1]))
            n--;
        if (corner.is_cut)
            corners[n++] = corner;
    }
    while (n - first > 1 && swallows(draft, &corners[n - 1], &corners[first]))
        first++;
    while (n - first > 1 && swallows(draft, &corners[first], &corners[n - 1]))
        n--;
    for (guint i = first; i < n; i++)
        corners[i - first] = corners[i];
    draft->corners.n = n - first;
}

/* Cuts that have passed each other leave the stretch between them, backwards. */
static void draw_between(SidePen *pen, const DraftSide *draft, double from, double to)
{
    const double low = min2(from, to), high = max2(from, to);
    const SideIndex first = (SideIndex)floor(low), n = (SideIndex)ceil(high) - first;

    for (SideIndex k = 0; k < n && progress_tick(pen->progress); k++) {
        const SideIndex index = first + (from <= to ? k : n - 1 - k);
        const double t0 = max2(low - (double)index, 0), t1 = min2(high - (double)index, 1);
        const Piece *whole = &draft->list.pieces[wrap(draft, index)];
        Piece part = from <= to ? _cpml_piece_part(whole, t0, t1) : _cpml_piece_part(whole, t1, t0);

        _cpml_side_draw_on(pen, &part);
    }
}

/* A closed side starts where it would have, or at the end of the cut that takes that place away. */
static void draw_cut_side(SidePen *pen, const DraftSide *draft)
{
    const InnerCorner *corners = draft->corners.at;
    const guint n_cuts = draft->corners.n;
    const double n = (double)draft->list.n;
    double from = 0, end = n;

    if (draft->is_closed && n_cuts > 0 && corners[n_cuts - 1].places[1] >= n)
        from = corners[n_cuts - 1].places[1] - n;
    else if (draft->is_closed && n_cuts > 0 && corners->places[0] < 0)
        from = corners->places[0];
    end += from;
    for (guint i = 0; i < n_cuts; i++) {
        draw_between(pen, draft, from, corners[i].places[0]);
        from = corners[i].places[1];
    }
    draw_between(pen, draft, from, end);
}

bool _cpml_side_cut_draft(SidePen *pen, bool is_closed, SideDrawFunc draw, void *data,
                          GError **error)
{
    SidePen drafting = *pen;
    g_auto(DraftSide) draft = {.pen = &drafting, .is_closed = is_closed};

    piece_list_init(&draft.list);
    drafting.emit = collect;
    drafting.note_uncut = note_uncut;
    drafting.data = &draft;
    if (!draw(&drafting, data, error))
        return false;
    if (draft.list.n > MAX_ITEMS)
        return _cpml_fail_too_many_items(error);
    if (draft.corners.n > 0 &&
        draft.corners.at[draft.corners.n - 1].link == (SideIndex)draft.list.n && is_closed)
        _cpml_side_line_to(&drafting, drafting.start);
    find_cuts(&draft);
    draw_cut_side(pen, &draft);
    return true;
}

static bool draw_parallel(SidePen *pen, void *chain, GError **error)
{
    Vec2 heading;

    return _cpml_side_draw(pen, *(const Chain *)chain, false, &heading, error);
}

bool _cpml_side_draw_cut(SidePen *pen, Chain chain, GError **error)
{
    return chain.n_pieces == 1 && !chain.is_closed
               ? draw_parallel(pen, &chain, error)
               : _cpml_side_cut_draft(pen, chain.is_closed, draw_parallel, &chain, error);
}
