/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A binary tree with one piece in each leaf. Every node has a box and, in a tree where long pieces
 * crowd each other, a band. Nodes are stored in preorder, so the first child follows its parent. */

#include "geom/intersect/piece-index.h"

#include "geom/intersect/bounding-strip.h"
#include "math/lanes.h"

/* Up to this many pieces are halved in their own order and get no bands: doing better would cost
 * more than all the tests that it could save. */
#define SMALL_INDEX 128

/* As many as one word has bits. It is at most SMALL_INDEX, so the leaves are in order. */
#define FEW_PIECES 64

/* A cut is chosen from this many pieces. No more than that are halved as they come. */
#define N_SAMPLES 8

/* Each child gets at least one in this many pieces, whatever the cut says. That keeps the depth
 * under 11 log2(n). The median of the samples is hardly ever so far out. */
#define LEAST_SHARE 16

/* Pieces are long if the samples spread over less than this many of their sizes: a cut along an
 * axis then leaves boxes that mostly overlap. */
#define LONG_PIECE_SPREAD 4

/* Pieces whose middles spread over less than CROWD_OVERLAP of their mean sizes mostly overlap in
 * their boxes. Bands cost about as much as testing CROWD such pairs for each piece. */
#define CROWD 512
#define CROWD_OVERLAP 4

/* Joining two like bands about doubles their width. Many times that shows a bad fit. */
#define BAD_FIT 8

/* How far down a bad fit is mended. Any bound keeps the work linear; this one reaches the leaves
 * of a run of small pieces that lies among long ones. */
#define REFIT_DEPTH 6

typedef struct {
    Box box;
    guint32 second; /* child; 0 for a leaf */
    guint32 item;   /* of a leaf */
} Node;

struct PieceIndex {
    const Piece *pieces;
    size_t n_nodes;
    Band *bands; /* one for each node, or NULL */
    Node nodes[];
};

/* A piece, while the tree is built. */
typedef struct {
    Vec2 middle;
    size_t item;
} Entry;

/* A way to order pieces: by the level of their middles. */
typedef struct {
    Band band;
    double levels[N_SAMPLES];
    double spread;  /* of the levels */
    double overlap; /* the mean range of levels within one piece */
} Cut;

typedef struct {
    Vec2 start, middle, end;
} Sample;

ALWAYS_INLINE void try_cut(Cut *cut, Band band, const Sample samples[N_SAMPLES])
{
    double low = INFINITY, high = -INFINITY, sum = 0;
    for (int i = 0; i < N_SAMPLES; i++) {
        const double level = band_level(&band, samples[i].middle);
        sum += fabs(band_level(&band, samples[i].start) - level) +
               fabs(band_level(&band, samples[i].end) - level);
        low = min2(low, level);
        high = max2(high, level);
        cut->levels[i] = level;
    }
    cut->band = band;
    cut->spread = high - low;
    cut->overlap = sum / N_SAMPLES;
}

/* Across the wider axis; or, among long pieces, along one of them if that parts them better. */
static Cut choose_cut(const Piece *pieces, const Entry *entries, size_t n, double *n_crowded)
{
    /* Steps of the golden ratio do not fall in with a pattern that repeats. */
    const guint32 golden = 0x9e3779b9;
    Sample samples[N_SAMPLES];
    Box box = box_empty();
    const Piece *longest = &pieces[entries[0].item];
    double size = 0;

    for (guint32 i = 0; i < N_SAMPLES; i++) {
        const Entry *entry = &entries[((guint64)(guint32)((i + 1) * golden) * n) >> 32];
        const Piece *piece = &pieces[entry->item];
        const double half = vec2_max_abs(vec2_sub(entry->middle, piece_start(piece)));
        samples[i] = (Sample){piece_start(piece), entry->middle, piece_end(piece)};
        box = box_add(box, entry->middle);
        longest = half > size ? piece : longest;
        size = max2(size, half);
    }

    Cut axial, along;
    const Vec2 axis = box_size(box).x > box_size(box).y ? vec2(1, 0) : vec2(0, 1);
    try_cut(&axial, (Band){box.min, axis, 0, 0, 0}, samples);
    if (axial.spread > LONG_PIECE_SPREAD * 2 * size)
        return axial;
    if (axial.spread < CROWD_OVERLAP * axial.overlap)
        *n_crowded += square((double)n);
    try_cut(&along, _cpml_band_around(longest), samples);
    return along.spread * axial.overlap >= axial.spread * along.overlap && along.spread > 0 ? along
                                                                                            : axial;
}

/* The middle one of the levels that have a lower one, so that ties do not leave a side empty. */
static double median_level(const double levels[N_SAMPLES])
{
    double median = levels[0];
    int least_miss = N_SAMPLES / 2;
    for (int i = 0; i < N_SAMPLES; i++) {
        int n_below = 0;
        for (int j = 0; j < N_SAMPLES; j++)
            n_below += levels[j] < levels[i];
        const int miss = ABS(n_below - N_SAMPLES / 2);
        median = miss < least_miss ? levels[i] : median;
        least_miss = MIN(miss, least_miss);
    }
    return median;
}

/* Reorders the entries, and returns how many go to the first child. */
static size_t partition(const Piece *pieces, Entry *entries, size_t n, double *n_crowded)
{
    if (n <= N_SAMPLES)
        return n / 2;

    const Cut cut = choose_cut(pieces, entries, n, n_crowded);
    const double median = median_level(cut.levels);
    size_t n_below = 0;
    for (size_t i = 0; i < n; i++) {
        const Entry entry = entries[i];
        entries[i] = entries[n_below];
        entries[n_below] = entry;
        n_below += band_level(&cut.band, entry.middle) < median;
    }
    const size_t least = n / LEAST_SHARE + 1;
    return n_below == 0 ? n / 2 : CLAMP(n_below, least, n - least);
}

static inline double node_size(const Node *node)
{
    return box_size(node->box).x + box_size(node->box).y;
}

static inline void set_leaf(PieceIndex *index, size_t at, size_t item)
{
    index->nodes[at] = (Node){piece_rough_box(&index->pieces[item]), 0, (guint32)item};
}

static inline void set_parent(Node *nodes, size_t at, size_t second)
{
    nodes[at] = (Node){box_union(nodes[at + 1].box, nodes[second].box), (guint32)second, 0};
}

static void build_in_order(PieceIndex *index, size_t at, size_t first, size_t n)
{
    if (n == 1) {
        set_leaf(index, at, first);
        return;
    }
    build_in_order(index, at + 1, first, n / 2);
    build_in_order(index, at + n / 2 * 2, first + n / 2, n - n / 2);
    set_parent(index->nodes, at, at + n / 2 * 2);
}

/* Widens a band over a subtree. Where the subtree's own band is of another shape, and fits badly,
 * those of its children do better. */
static void add_subtree(const PieceIndex *index, Band *band, size_t at, int depth)
{
    const Node *node = &index->nodes[at];
    Band wider = *band;

    _cpml_band_add(&wider, &index->bands[at], node->box);
    if (depth > 0 && node->second != 0 &&
        wider.high - wider.low > BAD_FIT * (band->high - band->low)) {
        add_subtree(index, band, at + 1, depth - 1);
        add_subtree(index, band, node->second, depth - 1);
    } else {
        *band = wider;
    }
}

/* Returns the size of the largest piece. The node's band takes its shape from that piece. */
static double add_bands(PieceIndex *index, size_t at)
{
    const Node *node = &index->nodes[at];
    if (node->second == 0) {
        index->bands[at] = _cpml_band_around(&index->pieces[node->item]);
        return node_size(node);
    }

    const size_t children[] = {at + 1, node->second};
    const double first = add_bands(index, children[0]), second = add_bands(index, children[1]);
    const bool larger = second > first;

    index->bands[at] = index->bands[children[larger]];
    add_subtree(index, &index->bands[at], children[!larger], REFIT_DEPTH);
    return max2(first, second);
}

static void build_by_place(PieceIndex *index, size_t at, Entry *entries, size_t n,
                           double *n_crowded)
{
    if (n == 1) {
        set_leaf(index, at, entries->item);
        return;
    }

    const size_t n_first = partition(index->pieces, entries, n, n_crowded);
    build_by_place(index, at + 1, entries, n_first, n_crowded);
    build_by_place(index, at + 2 * n_first, entries + n_first, n - n_first, n_crowded);
    set_parent(index->nodes, at, at + 2 * n_first);
}

static void build_large(PieceIndex *index, size_t n)
{
    g_autofree Entry *entries = g_new(Entry, n);
    double n_crowded = 0;

    for (size_t i = 0; i < n; i++)
        entries[i] = (Entry){_cpml_piece_point(&index->pieces[i], 0.5), i};
    build_by_place(index, 0, entries, n, &n_crowded);
    if (n_crowded > CROWD * (double)n) {
        index->bands = g_new(Band, index->n_nodes);
        add_bands(index, 0);
    }
}

PieceIndex *_cpml_index_new(const Piece *pieces, size_t n)
{
    g_assert(n <= G_MAXINT32);
    const size_t n_nodes = n > 0 ? 2 * n - 1 : 0;
    PieceIndex *index = g_malloc(sizeof *index + n_nodes * sizeof(Node));

    index->pieces = pieces;
    index->n_nodes = n_nodes;
    index->bands = NULL;
    if (n > SMALL_INDEX)
        build_large(index, n);
    else if (n > 0)
        build_in_order(index, 0, 0, n);
    return index;
}

void _cpml_index_free(PieceIndex *index)
{
    if (index != NULL)
        g_free(index->bands);
    g_free(index);
}

typedef struct {
    const PieceIndex *a, *b;
    double reach;
    IndexPairFunc func;
    void *data;
} PairSearch;

/* Whether the band of node i of a keeps clear of the part of node j of b that is near its box. */
static inline bool is_clear_of(const PieceIndex *a, size_t i, const PieceIndex *b, size_t j,
                               double reach)
{
    if (a->bands == NULL)
        return false;

    const Band everywhere = band_everywhere();
    const Box near = box_inflate(a->nodes[i].box, reach), box = b->nodes[j].box;
    return _cpml_band_is_clear_of(&a->bands[i], b->bands != NULL ? &b->bands[j] : &everywhere,
                                  (Box){box_nearest(box, near.min), box_nearest(box, near.max)},
                                  reach);
}

static bool visit_between(const PairSearch *search, size_t i, size_t j);

static inline bool visit_if_near(const PairSearch *search, size_t i, size_t j)
{
    return !box_overlaps(box_inflate(search->a->nodes[i].box, search->reach),
                         search->b->nodes[j].box) ||
           visit_between(search, i, j);
}

static bool visit_between(const PairSearch *search, size_t i, size_t j)
{
    const Node *a = &search->a->nodes[i], *b = &search->b->nodes[j];
    if (is_clear_of(search->a, i, search->b, j, search->reach) ||
        is_clear_of(search->b, j, search->a, i, search->reach))
        return true;

    if (a->second == 0 && b->second == 0) {
        const bool swaps = search->a == search->b && a->item > b->item;
        return search->func(search->data, (swaps ? b : a)->item, (swaps ? a : b)->item);
    }
    if (b->second == 0 || (a->second != 0 && node_size(a) > node_size(b)))
        return visit_if_near(search, i + 1, j) && visit_if_near(search, a->second, j);
    return visit_if_near(search, i, j + 1) && visit_if_near(search, i, b->second);
}

/* This file is built for two lanes only, which here are x and y. */
static inline bool overlap_at_once(const Box *a, const Box *b)
{
    return !lanes_any((LaneMask)(lanes_max(lanes_of_vec2(a->min), lanes_of_vec2(b->min)) >
                                 lanes_min(lanes_of_vec2(a->max), lanes_of_vec2(b->max))));
}

/* Among a few pieces, comparing all boxes without a branch is quicker than descending the tree. */
static bool visit_all_pairs(const PairSearch *search)
{
    const PieceIndex *index = search->a;
    Box boxes[FEW_PIECES];
    size_t n = 0;

    for (size_t at = 0; at < index->n_nodes; at++)
        if (index->nodes[at].second == 0)
            boxes[n++] = index->nodes[at].box;
    for (size_t second = 1; second < n; second++) {
        const Box near = box_inflate(boxes[second], search->reach);
        guint64 firsts = 0;
        for (size_t i = second; i-- > 0;)
            firsts = 2 * firsts + overlap_at_once(&near, &boxes[i]);
        for (; firsts != 0; firsts &= firsts - 1)
            if (!search->func(search->data, (size_t)__builtin_ctzll(firsts), second))
                return false;
    }
    return true;
}

bool _cpml_index_visit_pairs(const PieceIndex *a, const PieceIndex *b, double reach,
                             IndexPairFunc func, void *data)
{
    const PairSearch search = {a, b, reach, func, data};
    if (a != b)
        return a->n_nodes == 0 || b->n_nodes == 0 || visit_if_near(&search, 0, 0);

    if (a->n_nodes < 2 * (size_t)FEW_PIECES)
        return visit_all_pairs(&search);

    /* Any two leaves part at exactly one node. */
    for (size_t at = 0; at < a->n_nodes; at++)
        if (a->nodes[at].second != 0 && !visit_if_near(&search, at + 1, a->nodes[at].second))
            return false;
    return true;
}

static bool visit_in_box(const PieceIndex *index, size_t at, const Box *box, IndexItemFunc func,
                         void *data)
{
    const Node *node = &index->nodes[at];
    if (!box_overlaps(node->box, *box))
        return true;

    const Band everywhere = band_everywhere();
    const Box shared = {box_nearest(node->box, box->min), box_nearest(node->box, box->max)};
    if (index->bands != NULL && _cpml_band_is_clear_of(&index->bands[at], &everywhere, shared, 0))
        return true;
    if (node->second == 0)
        return func(data, node->item);
    return visit_in_box(index, at + 1, box, func, data) &&
           visit_in_box(index, node->second, box, func, data);
}

bool _cpml_index_visit_box(const PieceIndex *index, Box box, IndexItemFunc func, void *data)
{
    return index->n_nodes == 0 || visit_in_box(index, 0, &box, func, data);
}

static inline double least_distance(const PieceIndex *index, size_t at, Vec2 point)
{
    const double distance = box_distance(index->nodes[at].box, point);
    return index->bands == NULL ? distance
                                : max2(_cpml_band_distance(&index->bands[at], point), distance);
}

static void find_nearest(const PieceIndex *index, size_t at, Vec2 point, Nearest *nearest)
{
    const Node *node = &index->nodes[at];
    if (node->second == 0) {
        const Piece *piece = &index->pieces[node->item];
        const double t = _cpml_piece_closest_time(piece, point);
        const double distance = vec2_distance(_cpml_piece_point(piece, t), point);
        if (distance < nearest->distance)
            *nearest = (Nearest){node->item, t, distance};
        return;
    }

    const size_t children[] = {at + 1, node->second};
    const double bounds[] = {least_distance(index, children[0], point),
                             least_distance(index, children[1], point)};
    const bool nearer = bounds[1] < bounds[0];
    if (bounds[nearer] < nearest->distance)
        find_nearest(index, children[nearer], point, nearest);
    if (bounds[!nearer] < nearest->distance)
        find_nearest(index, children[!nearer], point, nearest);
}

Nearest _cpml_index_nearest(const PieceIndex *index, Vec2 point)
{
    Nearest nearest = {0, 0, INFINITY};
    if (index->n_nodes > 0)
        find_nearest(index, 0, point, &nearest);
    return nearest;
}
