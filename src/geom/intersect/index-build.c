/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Building a PieceIndex. Pieces that follow each other in a path lie together, so leaves take them
 * in runs, and there is little to sort. Where that leaves many boxes on top of each other, the
 * tree is built again from single pieces. */

#include "geom/intersect/index-tree.h"

/* Up to this many pieces are halved in their own order and get no bands: doing better would cost
 * more than all the tests that it could save. */
#define SMALL_INDEX 128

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

/* Runs are crowded if their boxes cover their node this share of their number of times. Two of them
 * are compared by some 16 box tests without a branch, so a crowd may be that much denser before
 * single pieces pay. */
#define RUN_CROWD_DEPTH 0.125
#define RUN_CROWD (4 * CROWD)

/* Two nested curves take the square of this times as long to tell apart as two lines. */
#define CURVE_WEIGHT 4

/* Joining two like bands about doubles their width. Many times that shows a bad fit. */
#define BAD_FIT 8

/* How far down a bad fit is mended. Any bound keeps the work linear; this one reaches the leaves
 * of a run of small pieces that lies among long ones. */
#define REFIT_DEPTH 6

/* A run or a piece, while the tree is built. */
typedef struct {
    Vec2 middle;
    guint32 first, n_pieces;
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

/* Steps of the golden ratio do not fall in with a pattern that repeats. */
static const Entry *sample_of(const Entry *entries, size_t n, guint32 i)
{
    const guint32 golden = 0x9e3779b9;
    return &entries[((guint64)(guint32)((i + 1) * golden) * n) >> 32];
}

/* Across the wider axis; or, among long pieces, along one of them if that parts them better. */
static Cut choose_cut(const Piece *pieces, const Entry *entries, size_t n, double *n_crowded)
{
    Sample samples[N_SAMPLES];
    Box box = box_empty();
    const Piece *longest = &pieces[entries[0].first];
    double size = 0;

    for (guint32 i = 0; i < N_SAMPLES; i++) {
        const Entry *entry = sample_of(entries, n, i);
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

static inline double coordinate(Vec2 point, int axis)
{
    return axis == 0 ? point.x : point.y;
}

static size_t balanced(size_t n_below, size_t n)
{
    const size_t least = n / LEAST_SHARE + 1;
    return n_below == 0 ? n / 2 : CLAMP(n_below, least, n - least);
}

/* Reorders the entries, and returns how many lie below the level. */
ALWAYS_INLINE size_t partition(Entry *entries, size_t n, const Band *band, int axis, double level)
{
    size_t n_below = 0;
    for (size_t i = 0; i < n; i++) {
        const Entry entry = entries[i];
        entries[i] = entries[n_below];
        entries[n_below] = entry;
        n_below += (band != NULL ? band_level(band, entry.middle)
                                 : coordinate(entry.middle, axis)) < level;
    }
    return n_below;
}

static size_t partition_pieces(const Piece *pieces, Entry *entries, size_t n, double *n_crowded)
{
    if (n <= N_SAMPLES)
        return n / 2;

    const Cut cut = choose_cut(pieces, entries, n, n_crowded);
    return balanced(partition(entries, n, &cut.band, 0, median_level(cut.levels)), n);
}

static size_t partition_across(Entry *entries, size_t n, int axis, double level)
{
    return axis == 0 ? partition(entries, n, NULL, 0, level)
                     : partition(entries, n, NULL, 1, level);
}

/* Across the wider axis: at the middle of the samples or, where that is lopsided, at their median. */
static size_t partition_runs(Entry *entries, size_t n)
{
    if (n == 2)
        return 1;

    Vec2 samples[N_SAMPLES];
    Box box = box_empty();
    for (guint32 i = 0; i < MIN(n, N_SAMPLES); i++) {
        samples[i] = (n > N_SAMPLES ? sample_of(entries, n, i) : &entries[i])->middle;
        box = box_add(box, samples[i]);
    }

    const int axis = box_size(box).y > box_size(box).x;
    const size_t n_below = partition_across(entries, n, axis, coordinate(box_center(box), axis));
    if (n <= N_SAMPLES || balanced(n_below, n) == n_below)
        return balanced(n_below, n);

    double levels[N_SAMPLES];
    for (int i = 0; i < N_SAMPLES; i++)
        levels[i] = coordinate(samples[i], axis);
    return balanced(partition_across(entries, n, axis, median_level(levels)), n);
}

static inline Box box_of_run(const PieceIndex *index, size_t first, size_t n)
{
    Box box = index->boxes[first];
    for (size_t i = first + 1; i < first + n; i++)
        box = box_union(box, index->boxes[i]);
    return box;
}

static inline void set_leaf(PieceIndex *index, size_t at, size_t first, size_t n)
{
    index->nodes[at] = (Node){box_of_run(index, first, n), (guint32)first, (guint32)n};
}

static inline void set_parent(Node *nodes, size_t at, size_t second)
{
    nodes[at] = (Node){box_union(nodes[at + 1].box, nodes[second].box), (guint32)second, 0};
}

/* Takes n_runs full runs, or what is left of the pieces. */
static void build_in_order(PieceIndex *index, size_t at, size_t first, size_t n_runs)
{
    if (n_runs == 1) {
        set_leaf(index, at, first, MIN(index->n_pieces - first, INDEX_RUN));
        return;
    }

    const size_t half = n_runs / 2;
    build_in_order(index, at + 1, first, half);
    build_in_order(index, at + 2 * half, first + half * INDEX_RUN, n_runs - half);
    set_parent(index->nodes, at, at + 2 * half);
}

/* Widens a band over a subtree. Where the subtree's own band is of another shape, and fits badly,
 * those of its children do better. */
static void add_subtree(const PieceIndex *index, Band *band, size_t at, int depth)
{
    const Node *node = &index->nodes[at];
    Band wider = *band;

    _cpml_band_add(&wider, &index->bands[at], node->box);
    if (depth > 0 && !node_is_leaf(node) &&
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
    const Node *node = &index->nodes[at];
    if (node_is_leaf(node)) {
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

static void build_from_pieces(PieceIndex *index, size_t at, Entry *entries, size_t n,
                              double *n_crowded)
{
    if (n == 1) {
        set_leaf(index, at, entries->first, 1);
        progress_tick(index->progress);
        return;
    }

    const size_t n_first = partition_pieces(index->pieces, entries, n, n_crowded);
    build_from_pieces(index, at + 1, entries, n_first, n_crowded);
    build_from_pieces(index, at + 2 * n_first, entries + n_first, n - n_first, n_crowded);
    set_parent(index->nodes, at, at + 2 * n_first);
}

static void make_nodes(PieceIndex *index, size_t n_leaves)
{
    index->n_nodes = 2 * n_leaves - 1;
    g_free(index->nodes);
    index->nodes = g_new(Node, index->n_nodes);
}

static void index_pieces(PieceIndex *index)
{
    const size_t n = index->n_pieces;
    g_autofree Entry *entries = g_new(Entry, n);
    double n_crowded = 0;

    for (size_t i = 0; i < n; i++)
        entries[i] = (Entry){_cpml_piece_point(&index->pieces[i], 0.5), (guint32)i, 1};
    make_nodes(index, n);
    build_from_pieces(index, 0, entries, n, &n_crowded);
    if (n_crowded > CROWD * (double)n) {
        index->bands = g_new(Band, index->n_nodes);
        add_bands(index, 0);
    }
}

/* Of a subtree: the area of its leaves' boxes, its pieces, and the pairs of them in crowds. */
typedef struct {
    double area, n_pieces, n_crowded;
} Crowding;

static inline double area_of(Box box)
{
    return box_size(box).x * box_size(box).y;
}

static Crowding build_from_runs(PieceIndex *index, size_t at, Entry *entries, size_t n)
{
    if (n == 1) {
        set_leaf(index, at, entries->first, entries->n_pieces);
        progress_tick(index->progress);
        return (Crowding){area_of(index->nodes[at].box),
                          entries->n_pieces *
                              (index->pieces[entries->first].kind == PIECE_LINE ? 1 : CURVE_WEIGHT),
                          0};
    }

    const size_t n_first = partition_runs(entries, n);
    const Crowding a = build_from_runs(index, at + 1, entries, n_first);
    const Crowding b = build_from_runs(index, at + 2 * n_first, entries + n_first, n - n_first);
    Crowding both = {a.area + b.area, a.n_pieces + b.n_pieces, a.n_crowded + b.n_crowded};

    set_parent(index->nodes, at, at + 2 * n_first);
    if (both.area >= RUN_CROWD_DEPTH * (double)n * area_of(index->nodes[at].box) && both.area > 0)
        both.n_crowded = square(both.n_pieces);
    return both;
}

/* Returns false if the runs are crowded. */
static bool index_runs(PieceIndex *index)
{
    const Piece *pieces = index->pieces;
    size_t n_runs = 0, room = index->n_pieces / INDEX_RUN + 1;
    g_autofree Entry *entries = g_new(Entry, room);

    for (size_t from = 0, to = 1; from < index->n_pieces; from = to++) {
        while (to < MIN(index->n_pieces, from + INDEX_RUN) &&
               vec2_equal(piece_end(&pieces[to - 1]), piece_start(&pieces[to])))
            to++;
        if (n_runs == room) {
            room *= 2;
            entries = g_renew(Entry, entries, room);
        }
        entries[n_runs++] = (Entry){box_center(box_of_run(index, from, to - from)), (guint32)from,
                                    (guint32)(to - from)};
        progress_tick(index->progress);
    }
    g_assert(n_runs > 0);
    make_nodes(index, n_runs);
    return build_from_runs(index, 0, entries, n_runs).n_crowded <=
           RUN_CROWD * (double)index->n_pieces;
}

PieceIndex *_cpml_index_new_watched(const Piece *pieces, size_t n, Progress *progress)
{
    g_assert(n <= G_MAXINT32);
    PieceIndex *index = g_new(PieceIndex, 1);

    *index =
        (PieceIndex){.pieces = pieces, .boxes = g_new(Box, n), .n_pieces = n, .progress = progress};
    for (size_t i = 0; i < n; i++) {
        index->boxes[i] = piece_rough_box(&pieces[i]);
        progress_tick(progress);
    }
    if (n > SMALL_INDEX) {
        if (!index_runs(index))
            index_pieces(index);
    } else if (n > 0) {
        make_nodes(index, (n + INDEX_RUN - 1) / INDEX_RUN);
        build_in_order(index, 0, 0, (n + INDEX_RUN - 1) / INDEX_RUN);
    }
    return index;
}

void _cpml_index_free(PieceIndex *index)
{
    if (index == NULL)
        return;
    g_free(index->bands);
    g_free(index->nodes);
    g_free(index->boxes);
    g_free(index);
}
