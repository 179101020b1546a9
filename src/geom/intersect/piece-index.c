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
            *items++ = index->tree.nodes[k].link + i;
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
                                  (Box){box_nearest(box, near.min), box_nearest(box, near.max)},
                                  reach);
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

static bool visit_leaves(const PairSearch *search, const BoxNode *a, const BoxNode *b)
{
    const bool swaps = search->a == search->b && a->link > b->link;
    const BoxRun first = box_run_of(&search->a->tree, swaps ? b : a),
                 second = box_run_of(&search->b->tree, swaps ? a : b);
    return search->func(search->data, &first, &second) && progress_tick(search->a->progress);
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
    const Box own = index->tree.nodes[at].box;
    const Box shared = {box_nearest(own, box->min), box_nearest(own, box->max)};
    return !_cpml_band_is_clear_of(&index->bands[at], &everywhere, shared, 0);
}

static bool visit_in_bands(const PieceIndex *index, size_t at, const Box *box, BoxVisitFunc func,
                           void *data)
{
    const BoxNode *node = &index->tree.nodes[at];
    if (!box_overlaps(node->box, *box) || !band_may_meet(index, at, box))
        return true;
    return box_node_is_leaf(node) ? func(data, node->link)
                                  : visit_in_bands(index, at + 1, box, func, data) &&
                                        visit_in_bands(index, node->link, box, func, data);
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
        bounds[i] = box_distance(index->tree.boxes[leaf->link + i], point);
        likeliest = bounds[i] < bounds[likeliest] ? i : likeliest;
    }
    for (size_t k = 0; k < leaf->n_items; k++) {
        const size_t i = k == 0 ? likeliest : k - (k <= likeliest);
        if (!(bounds[i] < nearest->distance))
            continue;

        const Piece *piece = &index->pieces[leaf->link + i];
        const double t = _cpml_piece_closest_time(piece, point);
        const double distance = vec2_distance(_cpml_piece_point(piece, t), point);
        if (distance < nearest->distance)
            *nearest = (Nearest){leaf->link + i, t, distance};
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
