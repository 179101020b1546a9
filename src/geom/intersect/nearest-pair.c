/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Branch and bound, down two trees and then into pairs of cubics.
 *
 * Boxes alone would leave many pairs open between outlines that run side by side, so capsules bound
 * the distance too. */

#include "geom/intersect/nearest-pair.h"

#include "geom/intersect/capsule.h"
#include "geom/intersect/index-tree.h"
#include "geom/intersect/intersect.h"

/* So many halvings, shared between two curves, leave nothing of their times. */
#define MAX_HALVINGS 104

/* Polishing halves its step from an eighth of the curve, to where the distance no longer changes. */
#define FIRST_POLISH_STEP 0.125
#define N_POLISH_STEPS 28

static double box_gap(Box a, Box b)
{
    return box_distance((Box){vec2_sub(a.min, b.max), vec2_sub(a.max, b.min)}, vec2(0, 0));
}

typedef struct {
    Progress *progress;
    const PieceIndex *indexes[2];
    const Capsule *capsules[2];
    double tolerance, noise;
    const Piece *pieces[2]; /* the pair at hand */
    NearestPair best;
    const Piece *best_pieces[2];
} Search;

/* Tries a time on one piece of the pair at hand with the closest point of the other. */
static void try_time(Search *search, int side, double t)
{
    const Piece *other = search->pieces[1 - side];
    NearestPair pair;
    pair.points[side] = _cpml_piece_point(search->pieces[side], t);
    pair.points[1 - side] =
        _cpml_piece_point(other, _cpml_piece_closest_time(other, pair.points[side]));
    pair.distance = vec2_distance(pair.points[0], pair.points[1]);

    if (pair.distance < search->best.distance) {
        search->best = pair;
        search->best_pieces[0] = search->pieces[0];
        search->best_pieces[1] = search->pieces[1];
    }
}

/* The times at which a piece has a normal in common with a line or an arc. */
static int common_normals(const Piece *piece, const Piece *simple, double times[5])
{
    if (simple->kind == PIECE_LINE) {
        const Vec2 direction = _cpml_piece_direction(simple, 0);
        if (piece->kind == PIECE_CUBIC)
            return _cpml_cubic_extrema_along(&piece->cubic, vec2_normal(direction), times);
        return piece->kind == PIECE_ARC ? _cpml_arc_times_parallel_to(&piece->arc, direction, times)
                                        : 0;
    }

    const Vec2 center = arc_center(&simple->arc);
    if (piece->kind == PIECE_ARC)
        return _cpml_arc_times_parallel_to(
            &piece->arc, vec2_normal(vec2_unit(vec2_sub(arc_center(&piece->arc), center))), times);

    const Cubic *cubic = &piece->cubic;
    const Cubic local = cubic_relative(cubic, cubic->p[0], safe_scale(cubic_reach(cubic)));
    const Cubic spokes = cubic_relative(
        cubic, center, safe_scale(cubic_reach(cubic) + vec2_distance(center, cubic->p[0])));
    return LANES_CALL(_cpml_cubic_times_normal_to)(&local, &spokes, times);
}

typedef struct {
    double from, to;
} Times;

static void search_parts(Search *search, Times first, Times second, int depth)
{
    const Piece a = _cpml_piece_part(search->pieces[0], first.from, first.to);
    const Piece b = _cpml_piece_part(search->pieces[1], second.from, second.to);
    const Capsule around_a = capsule_around(&a), around_b = capsule_around(&b);
    const double gap = max2(_cpml_capsule_gap(&around_a, &around_b), 0);
    if (gap >= search->best.distance - search->tolerance || depth == MAX_HALVINGS ||
        !progress_tick(search->progress))
        return;

    const bool cuts_first = box_diagonal(piece_rough_box(&a)) > box_diagonal(piece_rough_box(&b));
    const Times cut = cuts_first ? first : second;
    const double middle = (cut.from + cut.to) / 2;
    try_time(search, cuts_first ? 0 : 1, middle);

    const Times halves[] = {{cut.from, middle}, {middle, cut.to}};
    for (int i = 0; i < 2; i++)
        search_parts(search, cuts_first ? halves[i] : first, cuts_first ? second : halves[i],
                     depth + 1);
}

static void search_pieces(Search *search, const Piece *a, const Piece *b)
{
    const Capsule around_a = capsule_around(a), around_b = capsule_around(b);
    const double gap = _cpml_capsule_gap(&around_a, &around_b);
    Contact contacts[MAX_CONTACTS];
    if (gap >= search->best.distance - search->noise)
        return;
    if (gap <= search->noise && _cpml_intersect(a, b, contacts) > 0) {
        search->best = (NearestPair){{contacts[0].point, contacts[0].point}, 0};
        return;
    }

    search->pieces[0] = a;
    search->pieces[1] = b;
    for (int side = 0; side < 2; side++) {
        try_time(search, side, 0);
        try_time(search, side, 1);
    }
    if (a->kind == PIECE_CUBIC && b->kind == PIECE_CUBIC) {
        search_parts(search, (Times){0, 1}, (Times){0, 1}, 0);
        return;
    }

    const int side = b->kind > a->kind;
    double times[5];
    const int n = common_normals(search->pieces[side], search->pieces[1 - side], times);
    for (int i = 0; i < n; i++)
        try_time(search, side, times[i]);
}

static void search_leaves(Search *search, const BoxNode *leaf_a, const BoxNode *leaf_b)
{
    const PieceIndex *a = search->indexes[0], *b = search->indexes[1];

    for (size_t own = 0; own < leaf_a->n_items; own++) {
        for (size_t other = 0; other < leaf_b->n_items; other++) {
            const size_t i = index_item(a, leaf_a->link + own),
                         j = index_item(b, leaf_b->link + other);

            if (box_gap(a->tree.boxes[i], b->tree.boxes[j]) < search->best.distance)
                search_pieces(search, &a->pieces[i], &b->pieces[j]);
        }
    }
}

static double node_gap(const Search *search, size_t i, size_t j)
{
    const double gap =
        box_gap(search->indexes[0]->tree.nodes[i].box, search->indexes[1]->tree.nodes[j].box);
    return gap >= search->best.distance
               ? gap
               : max2(gap, _cpml_capsule_gap(&search->capsules[0][i], &search->capsules[1][j]));
}

static void search_nodes(Search *search, size_t i, size_t j)
{
    const BoxNode *a = &search->indexes[0]->tree.nodes[i], *b = &search->indexes[1]->tree.nodes[j];
    if (!progress_tick(search->progress))
        return;
    if (box_node_is_leaf(a) && box_node_is_leaf(b)) {
        search_leaves(search, a, b);
        return;
    }

    const bool opens_a =
        box_node_is_leaf(b) || (!box_node_is_leaf(a) && node_size(a) > node_size(b));
    const size_t is[] = {opens_a ? i + 1 : i, opens_a ? a->link : i};
    const size_t js[] = {opens_a ? j : j + 1, opens_a ? j : b->link};
    const double gaps[] = {node_gap(search, is[0], js[0]), node_gap(search, is[1], js[1])};
    const bool nearer = gaps[1] < gaps[0];
    if (gaps[nearer] < search->best.distance - search->noise)
        search_nodes(search, is[nearer], js[nearer]);
    if (gaps[!nearer] < search->best.distance - search->noise)
        search_nodes(search, is[!nearer], js[!nearer]);
}

/* A distance within the tolerance leaves the points free by about its square root. */
static void polish(Search *search, int n_steps)
{
    if (search->best.distance == 0 || search->best_pieces[0] == NULL ||
        search->best_pieces[0]->kind != PIECE_CUBIC || search->best_pieces[1]->kind != PIECE_CUBIC)
        return;
    search->pieces[0] = search->best_pieces[0];
    search->pieces[1] = search->best_pieces[1];

    double t = _cpml_piece_closest_time(search->pieces[0], search->best.points[0]);

    for (int i = 0; i < n_steps; i++) {
        const double step = ldexp(FIRST_POLISH_STEP, -i);
        const double times[] = {max2(t - step, 0), min2(t + step, 1)};

        for (int k = 0; k < 2; k++) {
            const double before = search->best.distance;

            if (times[k] != t)
                try_time(search, 0, times[k]);
            if (search->best.distance < before) {
                t = times[k];
                break;
            }
        }
    }
}

NearestPair _cpml_index_nearest_pair(const PieceIndex *a, const PieceIndex *b, double tolerance)
{
    g_autofree Capsule *capsules_a = _cpml_index_capsules(a);
    g_autofree Capsule *capsules_b = _cpml_index_capsules(b);
    const double noise = contact_margin(box_union(a->tree.nodes[0].box, b->tree.nodes[0].box));
    Search search = {.progress = a->progress,
                     .indexes = {a, b},
                     .capsules = {capsules_a, capsules_b},
                     .tolerance = tolerance,
                     .noise = min2(noise, tolerance),
                     .best.distance = INFINITY};

    search_nodes(&search, 0, 0);
    polish(&search, N_POLISH_STEPS);
    return search.best;
}

NearestPair _cpml_pieces_nearest_pair(const Piece *a, const Piece *b, double limit,
                                      double tolerance)
{
    const double noise = contact_margin(box_union(piece_rough_box(a), piece_rough_box(b)));
    Search search = {
        .tolerance = tolerance, .noise = min2(noise, tolerance), .best.distance = limit};

    search_pieces(&search, a, b);
    polish(&search, N_POLISH_STEPS / 2);
    return search.best;
}
