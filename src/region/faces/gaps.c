/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A *neck* is a saddle of the distance from the lines: the disc over it holds no line, and the way widens
 * on both sides. A disc that is wider than all the necks round a place cannot get out. So bridging those
 * closes every leak, and no line is drawn across a corner, a wedge or a small loop. */

#include "region/faces/gaps.h"

#include "containers/point-hash.h"
#include "geom/intersect/intersect.h"
#include "geom/intersect/nearest-pair.h"
#include "region/graph/separation.h"

/* Of the tolerance. The graph leads a line through an end that is this near. */
#define SNAPPED_SHARE 0.5

/* In tolerances. Snapping would make one point of a shorter bridge, so it is drawn on past its ends. */
#define SHORTEST_BRIDGE 2

/* Of the gap, for the nearest points of two curves. They are polished afterwards. */
#define SEARCH_SHARE 0x1p-4

/* Of a neck's width: how far to each side it is seen whether the way widens. */
#define NECK_STEP 0x1p-6

/* Likewise: more than the middle of the way can shift over that step. */
#define SIDE_STEP (2 * NECK_STEP)

/* Of a neck's radius: its ends are only near their true places, which tilts its disc into the lines. */
#define DISC_SLACK 0x1p-8

/* A line that leaves a point of a circle at this sine to it gets twice that slack deep. */
#define ENTRY_COSINE 0.125

/* Pairs of pieces within the gap of each other: some seconds of work, besides what grows with the
 * drawing. */
#define MOST_PAIRS (1 << 23)
#define PAIRS_PER_PIECE 64

typedef struct {
    const Piece *parts; /* that run one way in x and in y, so that two have few necks */
    size_t n_parts;
    const PieceIndex *index;
    double gap, tolerance, noise;
    bool has_gaps; /* that are wider than snapping closes */
    size_t n_pairs_left;
    PointHash middles; /* of the bridges so far */
    PieceList *bridges;
    Progress *progress;
} GapSearch;

static double clearance_at(const GapSearch *search, Vec2 point)
{
    return _cpml_index_nearest(search->index, point).distance;
}

/* The width of the way, less a constant. Its middle may curve, so each side is measured from a point that
 * is surely nearer to that side. */
static double room_at(const GapSearch *search, Vec2 point, Vec2 across)
{
    return clearance_at(search, vec2_along(point, across, -SIDE_STEP)) +
           clearance_at(search, vec2_along(point, across, SIDE_STEP));
}

static bool widens_both_ways(const GapSearch *search, Vec2 middle, Vec2 across)
{
    const double least = room_at(search, middle, across) - 2 * search->noise;

    return room_at(search, vec2_along(middle, vec2_normal(across), -NECK_STEP), across) >= least &&
           room_at(search, vec2_along(middle, vec2_normal(across), NECK_STEP), across) >= least;
}

static void bridge_if_neck(GapSearch *search, Line line, bool is_known_to_widen)
{
    const Vec2 across = vec2_sub(line.to, line.from), middle = vec2_along(line.from, across, 0.5);
    const double width = vec2_length(across), clearance = clearance_at(search, middle);
    const guint n_before = search->middles.n;

    if (clearance < (1 - DISC_SLACK) * width / 2 - search->noise ||
        !(is_known_to_widen || widens_both_ways(search, middle, across)) ||
        _cpml_point_hash_add(&search->middles, middle) < n_before)
        return;

    const double stretch = SHORTEST_BRIDGE * search->tolerance / width;
    piece_list_add_line(search->bridges, stretch > 1
                                             ? (Line){vec2_along(middle, across, -stretch / 2),
                                                      vec2_along(middle, across, stretch / 2)}
                                             : line);
}

/* Whether the piece runs from that end into the disc over a line that starts there. */
static bool enters_disc(const Piece *piece, int end, Vec2 across)
{
    return (1 - 2 * end) * vec2_dot(_cpml_piece_direction(piece, end), across) >
           ENTRY_COSINE * vec2_length(across);
}

static bool is_joined_to_next(const GapSearch *search, const Piece *part)
{
    return part + 1 < search->parts + search->n_parts &&
           vec2_equal(piece_end(part), piece_start(part + 1));
}

/* A joint is tried as the end of the part before it. */
static void try_ends(GapSearch *search, const Piece *own, const Piece *other)
{
    for (int end = own > search->parts && is_joined_to_next(search, own - 1);
         end < 2 && search->has_gaps; end++) {
        const Vec2 point = end ? piece_end(own) : piece_start(own);

        if (!piece_may_reach(other, point, search->gap))
            continue;

        const Vec2 foot = _cpml_piece_point(other, _cpml_piece_closest_time(other, point));
        const double width = vec2_distance(point, foot);
        if (width > SNAPPED_SHARE * search->tolerance && width <= search->gap &&
            !enters_disc(own, end, vec2_sub(foot, point)) &&
            !(end == 1 && is_joined_to_next(search, own) &&
              enters_disc(own + 1, 0, vec2_sub(foot, point))))
            bridge_if_neck(search, (Line){point, foot}, false);
    }
}

static bool is_at_end(const Piece *piece, Vec2 point)
{
    return vec2_equal(point, piece_start(piece)) || vec2_equal(point, piece_end(piece));
}

/* Whether the piece comes nearer to the other point on some side of its own. */
static bool closes_in(const Piece *piece, Vec2 point, Vec2 other)
{
    const double t = _cpml_piece_closest_time(piece, point);
    const double cosine =
        vec2_dot(_cpml_piece_direction(piece, t), vec2_unit(vec2_sub(other, point)));

    return (cosine > DISC_SLACK && !vec2_equal(point, piece_end(piece))) ||
           (cosine < -DISC_SLACK && !vec2_equal(point, piece_start(piece)));
}

/* The search may pass over what is nearer by less than its slack. If it stops short of a neck, that is
 * looked for again, with a slack that suits its width. */
static NearestPair find_nearest(const GapSearch *search, const Piece *a, const Piece *b)
{
    const double slack = SEARCH_SHARE * search->gap, limit = search->gap + slack;
    const NearestPair pair = _cpml_pieces_nearest_pair(a, b, limit, slack);

    if (!(pair.distance > search->noise && pair.distance < limit) ||
        (!closes_in(a, pair.points[0], pair.points[1]) &&
         !closes_in(b, pair.points[1], pair.points[0])))
        return pair;
    return _cpml_pieces_nearest_pair(a, b, limit,
                                     SEARCH_SHARE * DISC_SLACK * pair.distance + search->noise);
}

static void try_middles(GapSearch *search, const Piece *a, const Piece *b)
{
    if ((a->kind == PIECE_LINE && b->kind == PIECE_LINE) || is_at_end(a, piece_start(b)) ||
        is_at_end(a, piece_end(b)) || never_graze(a, b, search->gap, GRAZING_DEPTH))
        return;

    const NearestPair pair = find_nearest(search, a, b);
    if (pair.distance > 0 && pair.distance <= search->gap && !is_at_end(a, pair.points[0]) &&
        !is_at_end(b, pair.points[1]))
        bridge_if_neck(search, (Line){pair.points[0], pair.points[1]}, true);
}

static bool search_pair(void *data, size_t first, size_t second)
{
    GapSearch *search = data;
    const Piece *a = &search->parts[first], *b = &search->parts[second];

    if (are_plainly_apart(a, b, search->gap))
        return true;
    try_ends(search, a, b);
    try_ends(search, b, a);
    try_middles(search, a, b);
    return --search->n_pairs_left > 0 && progress_tick(search->progress);
}

/* Returns a box round them. */
static Box add_monotone_parts(const PieceList *lines, PieceList *parts, Progress *progress)
{
    Box box = box_empty();

    for (const Piece *piece = lines->pieces;
         piece < lines->pieces + lines->n && progress_tick(progress); piece++) {
        double times[5];
        const int n = _cpml_piece_turning_times(piece, times);

        times[n] = 1;
        for (int i = 0; i <= n; i++)
            piece_list_add(parts, _cpml_piece_part(piece, i > 0 ? times[i - 1] : 0, times[i]));
        box = box_union(box, piece_rough_box(piece));
    }
    return box;
}

bool _cpml_bridge_gaps(PieceList *lines, double gap, double tolerance, Progress *progress,
                       GError **error)
{
    if (gap <= SNAPPED_SHARE * tolerance && pieces_are_lines(lines->pieces, lines->n))
        return true;

    g_auto(PieceList) parts;
    piece_list_init(&parts);

    const double noise = contact_margin(add_monotone_parts(lines, &parts, progress));
    g_autoptr(PieceIndex) index = _cpml_index_new_watched(parts.pieces, parts.n, progress);
    GapSearch search = {parts.pieces,
                        parts.n,
                        index,
                        max2(gap, SNAPPED_SHARE * tolerance) + noise,
                        tolerance,
                        noise,
                        gap > SNAPPED_SHARE * tolerance,
                        MOST_PAIRS + PAIRS_PER_PIECE * parts.n,
                        .bridges = lines,
                        .progress = progress};

    _cpml_point_hash_set_radius(&search.middles, SNAPPED_SHARE * tolerance, 0);
    _cpml_index_visit_pairs(index, index, search.gap, search_pair, &search);
    point_hash_clear(&search.middles);
    return check_progress(progress, error) &&
           (search.n_pairs_left > 0 ||
            _cpml_fail(error, CPML_ERROR_TOO_LARGE,
                       "more than %d pairs of primitives cross or come within the gap of %s",
                       MOST_PAIRS, _cpml_number_text(gap).text));
}
