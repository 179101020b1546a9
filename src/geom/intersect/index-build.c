/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Building a PieceIndex. Pieces that follow each other in a path lie together, so leaves take them
 * in runs, and there is little to sort. Where that leaves many boxes on top of each other, the
 * tree is built again from single pieces. */

#include "containers/box-tree-build.h"
#include "containers/flat-array.h"
#include "geom/intersect/index-tree.h"

/* Up to this many pieces are halved in their own order and get no bands: doing better would cost
 * more than all the tests that it could save. */
#define SMALL_INDEX 128

/* Pieces are long if the samples spread over less than this many of their sizes: a cut along an
 * axis then leaves boxes that mostly overlap. */
#define LONG_PIECE_SPREAD 4

/* Bands cost about as much as this many other lines in the box of each piece do, or this many curves, with the
 * runs that those bring. They pay if there are more, and most of those are clear of the piece's band. That is seen from a
 * few samples, each held against a few of the others. */
#define CROWD 50
#define CURVES_CROWD 5
#define N_CROWD_SAMPLES 16
#define N_CROWD_TESTS 4
#define CLEAR_SHARE 0.75

/* Runs are crowded if their boxes cover their node this share of their number of times. Two of them
 * are compared by some 16 box tests without a branch, so a crowd must have this many pairs for
 * each piece before single pieces pay. */
#define RUN_CROWD_DEPTH 0.125
#define RUN_CROWD 2048

/* Two nested curves take the square of this times as long to tell apart as two lines. */
#define CURVE_WEIGHT 4

/* Joining two like bands about doubles their width. Many times that shows a bad fit. */
#define BAD_FIT 8

/* How far down a bad fit is mended. Any bound keeps the work linear; this one reaches the leaves
 * of a run of small pieces that lies among long ones. */
#define REFIT_DEPTH 6

/* A way to order pieces: by the level of their middles. */
typedef struct {
    Band band;
    double levels[N_CUT_SAMPLES];
    double spread;  /* of the levels */
    double overlap; /* the mean range of levels within one piece */
} Cut;

typedef struct {
    Vec2 start, middle, end;
} Sample;

ALWAYS_INLINE void try_cut(Cut *cut, Band band, const Sample samples[N_CUT_SAMPLES])
{
    double low = INFINITY, high = -INFINITY, sum = 0;
    for (int i = 0; i < N_CUT_SAMPLES; i++) {
        const double level = band_level(&band, samples[i].middle);
        sum += fabs(band_level(&band, samples[i].start) - level) +
               fabs(band_level(&band, samples[i].end) - level);
        low = min2(low, level);
        high = max2(high, level);
        cut->levels[i] = level;
    }
    cut->band = band;
    cut->spread = high - low;
    cut->overlap = sum / N_CUT_SAMPLES;
}

/* Across the wider axis; or, among long pieces, along one of them if that parts them better. */
static Cut choose_cut(const Piece *pieces, const BoxEntry *entries, size_t n)
{
    Sample samples[N_CUT_SAMPLES];
    Box box = box_empty();
    const Piece *longest = &pieces[entries[0].first];
    double size = 0;

    for (guint32 i = 0; i < N_CUT_SAMPLES; i++) {
        const BoxEntry *entry = box_entry_sample(entries, n, i);
        const Piece *piece = &pieces[entry->first];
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
    try_cut(&along, _cpml_band_around(longest), samples);
    return along.spread * axial.overlap >= axial.spread * along.overlap && along.spread > 0 ? along
                                                                                            : axial;
}

static double level_in_band(const void *band, Vec2 point)
{
    return band_level(band, point);
}

static size_t partition_pieces(const Piece *pieces, BoxEntry *entries, size_t n)
{
    if (n <= N_CUT_SAMPLES)
        return n / 2;

    const Cut cut = choose_cut(pieces, entries, n);
    return box_entries_balance(
        box_entries_partition(entries, n, level_in_band, &cut.band, _cpml_median_level(cut.levels)),
        n);
}

/* Widens a band over a subtree. Where the subtree's own band is of another shape, and fits badly,
 * those of its children do better. */
static void add_subtree(const PieceIndex *index, Band *band, size_t at, int depth)
{
    const BoxNode *node = &index->tree.nodes[at];
    Band wider = *band;

    _cpml_band_add(&wider, &index->bands[at], node->box);
    if (depth > 0 && !box_node_is_leaf(node) &&
        wider.high - wider.low > BAD_FIT * (band->high - band->low)) {
        add_subtree(index, band, at + 1, depth - 1);
        add_subtree(index, band, node->link, depth - 1);
    } else {
        *band = wider;
    }
}

/* Returns the size of the largest piece. The node's band takes its shape from that piece. */
static double add_bands(PieceIndex *index, size_t at)
{
    const BoxNode *node = &index->tree.nodes[at];
    if (box_node_is_leaf(node)) {
        index->bands[at] = _cpml_band_around(&index->pieces[node->link]);
        return node_size(node);
    }

    progress_tick(index->progress);
    const size_t children[] = {at + 1, node->link};
    const double first = add_bands(index, children[0]), second = add_bands(index, children[1]);
    const bool larger = second > first;

    index->bands[at] = index->bands[children[larger]];
    add_subtree(index, &index->bands[at], children[!larger], REFIT_DEPTH);
    return max2(first, second);
}

static void build_from_pieces(PieceIndex *index, size_t at, BoxEntry *entries, size_t n)
{
    if (n == 1) {
        box_tree_set_leaf(&index->tree, at, entries->first, 1);
        progress_tick(index->progress);
        return;
    }

    const size_t n_first = partition_pieces(index->pieces, entries, n);
    build_from_pieces(index, at + 1, entries, n_first);
    build_from_pieces(index, at + 2 * n_first, entries + n_first, n - n_first);
    box_tree_set_parent(&index->tree, at, at + 2 * n_first);
}

/* Builds the tree again, from the pieces in its leaves. */
static void index_pieces(PieceIndex *index, size_t n)
{
    g_autofree BoxEntry *entries = g_new0(BoxEntry, n);
    BoxEntry *entry = entries;

    for (const BoxNode *node = index->tree.nodes; node < index->tree.nodes + index->tree.n_nodes;
         node++)
        for (guint32 i = node->link; i < node->link + node->n_items; i++)
            *entry++ = (BoxEntry){_cpml_piece_point(&index->pieces[i], 0.5), i, 1};
    box_tree_make_nodes(&index->tree, n);
    build_from_pieces(index, 0, entries, n);
}

typedef struct {
    const PieceIndex *index;
    size_t own;
    size_t n_met;
    size_t tested[N_CROWD_TESTS]; /* an even choice of those */
} CrowdSample;

static bool count_met(void *data, size_t item)
{
    CrowdSample *sample = data;
    const size_t slot = sample->n_met < N_CROWD_TESTS
                            ? sample->n_met
                            : (size_t)(golden_fraction((int)sample->n_met) * (double)sample->n_met);

    if (slot < N_CROWD_TESTS)
        sample->tested[slot] = item;
    return ++sample->n_met < (size_t)N_CROWD_SAMPLES * CROWD;
}

static double clear_share_of(const CrowdSample *sample)
{
    const PieceIndex *index = sample->index;
    const Band own = _cpml_band_around(&index->pieces[sample->own]);
    const Box box = index->tree.boxes[sample->own];
    double n_clear = 0;
    size_t i = 0;

    for (; i < N_CROWD_TESTS && i != sample->n_met; i++) {
        const Band other = _cpml_band_around(&index->pieces[sample->tested[i]]);
        const Box other_box = index->tree.boxes[sample->tested[i]];
        const Box shared = {box_nearest(box, other_box.min), box_nearest(box, other_box.max)};

        n_clear += _cpml_band_is_clear_of(&own, &other, shared, 0) ||
                   _cpml_band_is_clear_of(&other, &own, shared, 0);
    }
    return n_clear / (double)i;
}

static size_t sample_piece(const BoxTree *tree, int i)
{
    const BoxNode *node = &tree->nodes[(size_t)(golden_fraction(i + 1) * (double)tree->n_nodes)];

    while (!box_node_is_leaf(node))
        node++;
    return node->link + (guint32)i % node->n_items;
}

static bool needs_bands(const PieceIndex *index)
{
    CrowdSample samples[N_CROWD_SAMPLES];
    double costs[N_CROWD_SAMPLES], cost = 0, saved = 0;

    for (int i = 0; i < N_CROWD_SAMPLES; i++) {
        const size_t own = sample_piece(&index->tree, i);

        samples[i] = (CrowdSample){.index = index, .own = own};
        _cpml_box_tree_visit(&index->tree, index->tree.boxes[own], count_met, &samples[i]);
        costs[i] = (double)samples[i].n_met /
                   (index->pieces[own].kind == PIECE_LINE ? CROWD : CURVES_CROWD);
        cost += costs[i];
    }
    for (int i = 0; i < N_CROWD_SAMPLES && cost > N_CROWD_SAMPLES; i++)
        saved += costs[i] * clear_share_of(&samples[i]);
    return saved > CLEAR_SHARE * cost;
}

/* Of a subtree: the area of its leaves' boxes, its pieces, and the pairs of them in crowds. */
typedef struct {
    double area, n_pieces, n_crowded;
} SubtreeCrowding;

static SubtreeCrowding build_from_runs(PieceIndex *index, size_t at, BoxEntry *entries, size_t n)
{
    if (n == 1) {
        box_tree_set_leaf(&index->tree, at, entries->first, entries->n_items);
        progress_tick(index->progress);
        return (SubtreeCrowding){
            box_area(index->tree.nodes[at].box),
            entries->n_items *
                (index->pieces[entries->first].kind == PIECE_LINE ? 1 : CURVE_WEIGHT),
            0};
    }

    const size_t n_first = _cpml_box_entries_halve(entries, n);
    const SubtreeCrowding a = build_from_runs(index, at + 1, entries, n_first);
    const SubtreeCrowding b =
        build_from_runs(index, at + 2 * n_first, entries + n_first, n - n_first);
    SubtreeCrowding both = {a.area + b.area, a.n_pieces + b.n_pieces, a.n_crowded + b.n_crowded};

    box_tree_set_parent(&index->tree, at, at + 2 * n_first);
    if (both.area >= RUN_CROWD_DEPTH * (double)n * box_area(index->tree.nodes[at].box) &&
        both.area > 0)
        both.n_crowded = square(both.n_pieces);
    return both;
}

typedef FLAT_ARRAY(BoxEntry) BoxEntries;

/* Also sets the pieces' boxes. */
static void add_runs(PieceIndex *index, size_t first, size_t end, BoxEntries *entries)
{
    const Piece *pieces = index->pieces;
    Box *boxes = index->tree.boxes;

    for (size_t from = first, to = first; from < end; from = to) {
        Box box = box_empty();

        do {
            boxes[to] = piece_rough_box(&pieces[to]);
            box = box_union(box, boxes[to++]);
        } while (to < MIN(end, from + BOX_RUN) &&
                 vec2_equal(piece_end(&pieces[to - 1]), piece_start(&pieces[to])));
        *flat_extend(entries) = (BoxEntry){box_center(box), (guint32)from, (guint32)(to - from)};
        progress_ticks(index->progress, to - from);
    }
}

static void index_runs(PieceIndex *index, const ItemRange *left_out, size_t n_left_out,
                       bool parts_crowds)
{
    size_t n = index->tree.n_items;
    BoxEntries entries = {0};

    flat_reserve(&entries, (guint)(n / BOX_RUN + 1));
    for (size_t i = 0; i <= n_left_out; i++) {
        add_runs(index, i > 0 ? left_out[i - 1].greatest + 1 : 0,
                 i < n_left_out ? left_out[i].least : index->tree.n_items, &entries);
        n -= i < n_left_out ? left_out[i].greatest + 1 - left_out[i].least : 0;
    }
    if (entries.n > 0)
        box_tree_make_nodes(&index->tree, entries.n);

    const bool is_crowded =
        entries.n > 0 &&
        build_from_runs(index, 0, entries.at, entries.n).n_crowded > RUN_CROWD * (double)n;
    const bool has_bands = parts_crowds && n > SMALL_INDEX && needs_bands(index);

    g_free(entries.at);
    if ((parts_crowds && is_crowded) || has_bands)
        index_pieces(index, n);
    if (has_bands) {
        index->bands = g_new(Band, index->tree.n_nodes);
        add_bands(index, 0);
    }
}

static PieceIndex *new_index(const Piece *pieces, size_t n, const ItemRange *left_out,
                             size_t n_left_out, bool parts_crowds, Progress *progress)
{
    g_assert(n <= G_MAXINT32);

    PieceIndex *index = g_new(PieceIndex, 1);

    *index = (PieceIndex){
        .pieces = pieces, .tree = {.boxes = g_new(Box, n), .n_items = n}, .progress = progress};
    if (n > SMALL_INDEX || n_left_out > 0) {
        index_runs(index, left_out, n_left_out, parts_crowds);
    } else if (n > 0) {
        for (size_t i = 0; i < n; i++)
            index->tree.boxes[i] = piece_rough_box(&pieces[i]);
        progress_ticks(progress, n);
        box_tree_make_nodes(&index->tree, count_box_runs(n));
        _cpml_box_tree_build_in_order(&index->tree, 0, 0, n);
    }
    return index;
}

PieceIndex *_cpml_index_new_without(const Piece *pieces, size_t n, const ItemRange *left_out,
                                    size_t n_left_out, Progress *progress)
{
    return new_index(pieces, n, left_out, n_left_out, true, progress);
}

PieceIndex *_cpml_index_new_quickly(const Piece *pieces, size_t n, Progress *progress)
{
    return new_index(pieces, n, NULL, 0, false, progress);
}

void _cpml_index_free(PieceIndex *index)
{
    if (index == NULL)
        return;
    g_free(index->bands);
    box_tree_clear(&index->tree);
    g_free(index);
}
