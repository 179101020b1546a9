/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Most pieces of the outline are on the side or not as a whole. But where a path retraces itself, one
 * may run along the side for a while; it joins and leaves it where pieces of the side end. */

#include "region/trim/side-stretches.h"

#include "math/order.h"

/* A part is on the side if it is at so many points, evenly spaced inside it. */
#define SIDE_PROBES 3

typedef struct {
    Piece piece;
    double place; /* negative if it is not on the side */
} PlacedPiece;

typedef struct {
    const Piece *side;
    const PieceIndex *index;
    double reach;
    const Piece *piece; /* at hand */
    FLAT_ARRAY(double) times;
    FLAT_ARRAY(PlacedPiece) parts; /* of the contour at hand */
} Search;

static bool note_ends(void *data, size_t item)
{
    Search *search = data;
    const Piece *piece = search->piece;

    for (int end = 0; end < 2; end++) {
        const Vec2 point = _cpml_piece_point(&search->side[item], end);
        if (!piece_may_reach(piece, point, search->reach) ||
            min2(vec2_distance(point, piece_start(piece)),
                 vec2_distance(point, piece_end(piece))) <= 2 * search->reach)
            continue;

        const double t = _cpml_piece_closest_time(piece, point);
        if (vec2_distance(_cpml_piece_point(piece, t), point) <= search->reach)
            *flat_extend(&search->times) = t;
    }
    return true;
}

static double place_between(const Search *search, double t0, double t1)
{
    double place = -1;

    for (int i = SIDE_PROBES; i > 0; i--) {
        const Vec2 point =
            _cpml_piece_point(search->piece, lerp(t0, t1, (double)i / (SIDE_PROBES + 1)));
        const Nearest nearest = _cpml_index_nearest_within(search->index, point, search->reach);
        if (isinf(nearest.distance))
            return -1;
        place = (double)nearest.item + nearest.t;
    }
    return place;
}

static void add_parts(Search *search, const Piece *piece)
{
    double from = 0, last = 0, place = 0;

    search->piece = piece;
    search->times.n = 0;
    *flat_extend(&search->times) = 1;
    _cpml_index_visit_box(search->index, box_inflate(piece_rough_box(piece), search->reach),
                          note_ends, search);
    qsort(search->times.at, search->times.n, sizeof(double), sort_doubles);
    for (const double *t = search->times.at; t != flat_end(&search->times); t++) {
        if (*t < 1 && vec2_distance(_cpml_piece_point(piece, last), _cpml_piece_point(piece, *t)) <=
                          search->reach)
            continue;

        const double here = place_between(search, last, *t);
        if (last > 0 && (here < 0) != (place < 0)) {
            *flat_extend(&search->parts) =
                (PlacedPiece){_cpml_piece_part(piece, from, last), place};
            from = last;
        }
        place = from == last ? here : place;
        last = *t;
    }
    *flat_extend(&search->parts) = (PlacedPiece){_cpml_piece_part(piece, from, 1), place};
}

/* The parts may go on past the contour's end. */
static void add_stretch(const Search *search, size_t from, size_t to, SideStretches *stretches)
{
    const PlacedPiece *parts = search->parts.at;
    const size_t n = search->parts.n;

    *flat_extend(&stretches->all) =
        (SideStretch){stretches->list.n,
                      to - from,
                      to - from == n,
                      {parts[from % n].place, parts[(to - 1) % n].place}};
    for (size_t i = from; i < to; i++)
        piece_list_add(&stretches->list, parts[i % n].piece);
}

static void add_stretches(const Search *search, SideStretches *stretches)
{
    const PlacedPiece *parts = search->parts.at;
    const size_t n = search->parts.n;
    size_t earliest = 0;

    for (size_t i = 0; i < n; i++)
        earliest = parts[i].place < parts[earliest].place ? i : earliest;
    for (size_t from = earliest, to = from; from < earliest + n; from = ++to) {
        while (to < earliest + n && parts[to % n].place >= 0)
            to++;
        if (to > from)
            add_stretch(search, from, to, stretches);
    }
}

void _cpml_find_side_stretches(const Region *outline, const PieceList *side, double reach,
                               Progress *progress, SideStretches *stretches)
{
    g_autoptr(PieceIndex) index = _cpml_index_new_watched(side->pieces, side->n, progress);
    Search search = {.side = side->pieces, .index = index, .reach = reach};

    for (guint i = 0, k = 0; i < outline->contours.n; i++) {
        search.parts.n = 0;
        for (; k < outline->contours.at[i].end && progress_step(progress, k, outline->list.n); k++)
            add_parts(&search, &outline->list.pieces[k]);
        add_stretches(&search, stretches);
    }
    g_free(search.times.at);
    g_free(search.parts.at);
}
