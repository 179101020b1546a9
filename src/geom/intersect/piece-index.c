/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Searching a PieceIndex. */

#include "geom/intersect/index-tree.h"

const Box *_cpml_index_boxes(const PieceIndex *index)
{
    return index->tree.boxes;
}

void _cpml_index_put_order(const PieceIndex *index, guint *items)
{
    for (size_t k = 0; k < index->tree.n_nodes; k++)
        for (guint i = 0; i < index->tree.nodes[k].n_items; i++)
            *items++ = (guint)index_item(index, index->tree.nodes[k].link + i);
}

typedef struct {
    const PieceIndex *a, *b;
    double reach;
    IndexRunFunc func;
    void *data;
} PairSearch;

/* Whether the band of node i of a keeps clear of the part of node j of b that is near its box. */
static inline bool is_clear_of(const PieceIndex *a, size_t i, const PieceIndex *b, size_t j,
                               double reach)
{
    if (a->bands == NULL)
        return false;

    const Band everywhere = band_everywhere();
    const Box near = box_inflate(a->tree.nodes[i].box, reach), box = b->tree.nodes[j].box;
    return _cpml_band_is_clear_of(&a->bands[i], b->bands != NULL ? &b->bands[j] : &everywhere,
                                  box_clamp(near, box), reach);
}

/* Of two bands that run side by side, either tells as much as both. */
static inline bool are_clear(const PairSearch *search, size_t i, size_t j)
{
    const PieceIndex *a = search->a, *b = search->b;

    if (a->bands == NULL || b->bands == NULL)
        return is_clear_of(a, i, b, j, search->reach) || is_clear_of(b, j, a, i, search->reach);
    return a->bands[i].high - a->bands[i].low <= b->bands[j].high - b->bands[j].low
               ? is_clear_of(a, i, b, j, search->reach)
               : is_clear_of(b, j, a, i, search->reach);
}

static bool visit_between(const PairSearch *search, size_t i, size_t j);

static inline bool visit_if_near(const PairSearch *search, size_t i, size_t j)
{
    return !box_overlaps(box_inflate(search->a->tree.nodes[i].box, search->reach),
                         search->b->tree.nodes[j].box) ||
           visit_between(search, i, j);
}

static inline BoxRun run_of_one(const PieceIndex *index, size_t place)
{
    const size_t item = index->items[place];

    return (BoxRun){&index->tree.boxes[item], &index->tree.boxes[item], item, 1};
}

static inline bool visit_runs(const PairSearch *search, const BoxRun *a, const BoxRun *b)
{
    const bool swaps = search->a == search->b && a->first > b->first;

    return search->func(search->data, swaps ? b : a, swaps ? a : b);
}

/* The bits BOX_RUN i + j with i < j. */
#define RISING_PAIRS 0x0080c0e0f0f8fcfeU

static bool visit_banded_leaves(const PairSearch *search, const BoxNode *a, const BoxNode *b)
{
    /* The bands of single pieces have said as much. */
    guint64 pairs = a->n_items + b->n_items == 2
                        ? 1
                        : LANES_CALL(_cpml_chords_near_pairs)(
                              (ChordRows){&search->a->chords, a->link, a->n_items},
                              (ChordRows){&search->b->chords, b->link, b->n_items}, search->reach);

    for (pairs &= a == b ? RISING_PAIRS : G_MAXUINT64; pairs != 0; pairs &= pairs - 1) {
        const size_t bit = (size_t)__builtin_ctzll(pairs);
        const BoxRun first = run_of_one(search->a, a->link + bit / BOX_RUN),
                     second = run_of_one(search->b, b->link + bit % BOX_RUN);

        if (box_overlaps(box_inflate(*first.box, search->reach), *second.box) &&
            !visit_runs(search, &first, &second))
            return false;
    }
    return true;
}

/* Whether the piece at a place of an index with bands may meet a box, which may be infinite. */
static inline bool piece_may_meet(const PieceIndex *index, size_t place, Box box, double reach)
{
    const Box own = box_inflate(index->tree.boxes[index->items[place]], reach);

    return box_overlaps(own, box) &&
           !(chord_least_gap(&index->chords, place, box_clamp(box, own)) > reach);
}

static bool visit_leaf_and_run(const PairSearch *search, const PieceIndex *banded,
                               const BoxNode *leaf, BoxRun run)
{
    for (size_t place = leaf->link; place < leaf->link + leaf->n_items; place++) {
        const BoxRun one = run_of_one(banded, place);

        if (piece_may_meet(banded, place, *run.box, search->reach) &&
            !(banded == search->a ? visit_runs(search, &one, &run)
                                  : visit_runs(search, &run, &one)))
            return false;
    }
    return true;
}

static inline bool visit_plain_leaves(const PairSearch *search, const BoxNode *a, const BoxNode *b)
{
    const BoxRun first = box_run_of(&search->a->tree, a), second = box_run_of(&search->b->tree, b);

    return visit_runs(search, &first, &second);
}

static bool visit_leaves(const PairSearch *search, const BoxNode *a, const BoxNode *b)
{
    if (!progress_tick(search->a->progress))
        return false;
    if (search->a->bands == NULL)
        return search->b->bands == NULL
                   ? visit_plain_leaves(search, a, b)
                   : visit_leaf_and_run(search, search->b, b, box_run_of(&search->a->tree, a));
    return search->b->bands != NULL
               ? visit_banded_leaves(search, a, b)
               : visit_leaf_and_run(search, search->a, a, box_run_of(&search->b->tree, b));
}

static bool visit_between(const PairSearch *search, size_t i, size_t j)
{
    const BoxNode *a = &search->a->tree.nodes[i], *b = &search->b->tree.nodes[j];
    if (are_clear(search, i, j))
        return progress_tick(search->a->progress);

    if (box_node_is_leaf(a) && box_node_is_leaf(b))
        return visit_leaves(search, a, b);
    if (box_node_is_leaf(b) || (!box_node_is_leaf(a) && node_size(a) > node_size(b)))
        return visit_if_near(search, i + 1, j) && visit_if_near(search, a->link, j);
    return visit_if_near(search, i, j + 1) && visit_if_near(search, i, b->link);
}

bool _cpml_index_visit_runs(const PieceIndex *index, double reach, IndexRunFunc func, void *data)
{
    const PairSearch search = {index, index, reach, func, data};

    /* Any two leaves part at exactly one node. */
    for (size_t at = 0; at < index->tree.n_nodes; at++) {
        const BoxNode *node = &index->tree.nodes[at];
        if (!(box_node_is_leaf(node) ? node->n_items == 1 || visit_leaves(&search, node, node)
                                     : visit_if_near(&search, at + 1, node->link)) ||
            !progress_step(index->progress, at, index->tree.n_nodes))
            return false;
    }
    return true;
}

bool _cpml_index_visit_runs_between(const PieceIndex *a, const PieceIndex *b, double reach,
                                    IndexRunFunc func, void *data)
{
    return a->tree.n_nodes == 0 || b->tree.n_nodes == 0 ||
           visit_if_near(&(PairSearch){a, b, reach, func, data}, 0, 0);
}

typedef struct {
    double reach;
    bool is_one_index;
    IndexPairFunc func;
    void *data;
} PieceSearch;

static bool visit_pieces(void *data, const BoxRun *a, const BoxRun *b)
{
    const PieceSearch *search = data;
    return index_visit_run_pairs(a, b, search->reach, search->is_one_index, search->func,
                                 search->data);
}

bool _cpml_index_visit_pairs(const PieceIndex *a, const PieceIndex *b, double reach,
                             IndexPairFunc func, void *data)
{
    PieceSearch pieces = {reach, a == b, func, data};

    return a == b ? _cpml_index_visit_runs(a, reach, visit_pieces, &pieces)
                  : _cpml_index_visit_runs_between(a, b, reach, visit_pieces, &pieces);
}

static bool band_may_meet(const PieceIndex *index, size_t at, const Box *box)
{
    const Band everywhere = band_everywhere();

    return !_cpml_band_is_clear_of(&index->bands[at], &everywhere,
                                   box_clamp(*box, index->tree.nodes[at].box), 0);
}

static bool visit_in_bands(const PieceIndex *index, size_t at, const Box *box, BoxVisitFunc func,
                           void *data)
{
    const BoxNode *node = &index->tree.nodes[at];
    if (!box_overlaps(node->box, *box) || !band_may_meet(index, at, box))
        return true;
    if (!box_node_is_leaf(node))
        return visit_in_bands(index, at + 1, box, func, data) &&
               visit_in_bands(index, node->link, box, func, data);
    for (size_t place = node->link; place < node->link + node->n_items; place++)
        if (piece_may_meet(index, place, *box, 0) && !func(data, index->items[place]))
            return false;
    return true;
}

bool _cpml_index_visit_box(const PieceIndex *index, Box box, BoxVisitFunc func, void *data)
{
    return index->bands != NULL ? visit_in_bands(index, 0, &box, func, data)
                                : _cpml_box_tree_visit(&index->tree, box, func, data);
}

static inline double least_distance(const PieceIndex *index, size_t at, Vec2 point)
{
    const double distance = box_distance(index->tree.nodes[at].box, point);
    return index->bands == NULL ? distance
                                : max2(_cpml_band_distance(&index->bands[at], point), distance);
}

static void find_nearest_in_leaf(const PieceIndex *index, const BoxNode *leaf, Vec2 point,
                                 Nearest *nearest)
{
    double bounds[BOX_RUN];
    size_t likeliest = 0;

    for (size_t i = 0; i < leaf->n_items; i++) {
        bounds[i] = box_distance(index->tree.boxes[index_item(index, leaf->link + i)], point);
        if (index->bands != NULL)
            bounds[i] =
                max2(chord_least_distance(&index->chords, leaf->link + i, point), bounds[i]);
        likeliest = bounds[i] < bounds[likeliest] ? i : likeliest;
    }
    for (size_t k = 0; k < leaf->n_items; k++) {
        const size_t i = k == 0 ? likeliest : k - (k <= likeliest);
        if (!(bounds[i] < nearest->distance))
            continue;

        const size_t item = index_item(index, leaf->link + i);
        const Piece *piece = &index->pieces[item];
        const double t = _cpml_piece_closest_time(piece, point);
        const double distance = vec2_distance(_cpml_piece_point(piece, t), point);
        if (distance < nearest->distance)
            *nearest = (Nearest){item, t, distance};
    }
}

static void find_nearest(const PieceIndex *index, size_t at, Vec2 point, Nearest *nearest)
{
    const BoxNode *node = &index->tree.nodes[at];
    if (box_node_is_leaf(node)) {
        find_nearest_in_leaf(index, node, point, nearest);
        return;
    }

    const size_t children[] = {at + 1, node->link};
    const double bounds[] = {least_distance(index, children[0], point),
                             least_distance(index, children[1], point)};
    const bool nearer = bounds[1] < bounds[0];
    if (bounds[nearer] < nearest->distance)
        find_nearest(index, children[nearer], point, nearest);
    if (bounds[!nearer] < nearest->distance)
        find_nearest(index, children[!nearer], point, nearest);
}

Nearest _cpml_index_nearest_within(const PieceIndex *index, Vec2 point, double limit)
{
    /* The search takes only what is nearer than its best so far. */
    const double beyond = limit + fabs(limit) * DBL_EPSILON + DBL_MIN;
    Nearest nearest = {0, 0, beyond};

    if (index->tree.n_nodes > 0)
        find_nearest(index, 0, point, &nearest);
    if (!(nearest.distance <= limit))
        nearest.distance = INFINITY;
    return nearest;
}
