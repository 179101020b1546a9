/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Building a PieceIndex with bands, for pieces whose boxes lie on top of each other. */

#include "containers/box-tree-build.h"
#include "geom/intersect/index-tree.h"

/* Pieces are long if the samples spread over less than this many of their sizes: a cut along an
 * axis then leaves boxes that mostly overlap. */
#define LONG_PIECE_SPREAD 4

/* Lines share a leaf if it is no more than this many times the size of the largest. Small ones that are far
 * apart may be at one level of a crowd, and the band round them at many. */
#define LEAF_SPREAD 3

/* The pieces of a subtree lie all over memory. Up to this many, which fit the first cache, are asked for at once. */
#define FETCHED_PIECES 96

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
static void widen_band(const PieceIndex *index, Band *band, size_t at, int depth)
{
    const BoxNode *node = &index->tree.nodes[at];
    Band wider = *band;

    _cpml_band_add(&wider, &index->bands[at], node->box);
    if (depth > 0 && !box_node_is_leaf(node) &&
        wider.high - wider.low > BAD_FIT * (band->high - band->low)) {
        widen_band(index, band, at + 1, depth - 1);
        widen_band(index, band, node->link, depth - 1);
    } else {
        *band = wider;
    }
}

/* Each curve keeps a band of its own shape. */
static bool can_share_leaf(const PieceIndex *index, const BoxEntry *entries, size_t n)
{
    Box box = box_empty();
    double largest = 0;

    for (const BoxEntry *entry = entries; entry < entries + n; entry++) {
        const Line *line = &index->pieces[entry->first].line;

        if (index->pieces[entry->first].kind != PIECE_LINE)
            return false;
        box = box_union(box, box_of(line->from, line->to));
        largest = max2(largest, vec2_sum_abs(vec2_sub(line->to, line->from)));
    }
    return vec2_sum_abs(box_size(box)) <= LEAF_SPREAD * largest;
}

typedef struct {
    PieceIndex *index;
    BoxEntry *entries; /* in the order of the leaves, in the end */
    size_t n_entries;
    size_t room; /* for nodes and their bands */
} Builder;

/* The first room is enough for lines, whose leaves hold five or six on average. Curves take four times that. */
static size_t add_node(Builder *builder)
{
    PieceIndex *index = builder->index;

    if (G_UNLIKELY(index->tree.n_nodes == builder->room)) {
        builder->room += builder->n_entries / 2 + 1;
        index->tree.nodes = g_renew(BoxNode, index->tree.nodes, builder->room);
        index->bands = g_renew(Band, index->bands, builder->room);
    }
    return index->tree.n_nodes++;
}

/* Of the entries from a place on. */
static void set_leaf(const Builder *builder, size_t at, size_t first, size_t n)
{
    const PieceIndex *index = builder->index;
    Box box = box_empty();

    for (size_t place = first; place < first + n; place++) {
        const guint32 item = index->items[place] = builder->entries[place].first;

        _cpml_chord_table_set(&index->chords, place, &index->pieces[item]);
        box = box_union(box, index->tree.boxes[item]);
    }
    index->bands[at] = n == 1 ? _cpml_band_around(&index->pieces[index->items[first]])
                              : _cpml_chords_band((ChordRows){&index->chords, first, n});
    index->tree.nodes[at] = (BoxNode){box, (guint32)first, (guint32)n};
    progress_ticks(index->progress, n);
}

static void fetch_pieces(const PieceIndex *index, const BoxEntry *entries, size_t n)
{
    for (const BoxEntry *entry = entries; entry < entries + n; entry++) {
        __builtin_prefetch(&index->pieces[entry->first].line);
        __builtin_prefetch(&index->pieces[entry->first].kind);
        __builtin_prefetch(&index->tree.boxes[entry->first]);
    }
}

/* Appends the nodes of a subtree, and returns the size of its largest leaf. A node's band takes its shape from
 * that leaf. */
static double add_subtree(Builder *builder, size_t first, size_t n)
{
    PieceIndex *index = builder->index;
    BoxEntry *entries = builder->entries + first;
    const size_t at = add_node(builder);

    if (n == 1 || (n <= BOX_RUN && can_share_leaf(index, entries, n))) {
        set_leaf(builder, at, first, n);
        return node_size(&index->tree.nodes[at]);
    }
    if (n > FETCHED_PIECES / 2 && n <= FETCHED_PIECES)
        fetch_pieces(index, entries, n);

    const size_t n_first = partition_pieces(index->pieces, entries, n);
    const double first_size = add_subtree(builder, first, n_first);
    const size_t children[] = {at + 1, index->tree.n_nodes};
    const double second_size = add_subtree(builder, first + n_first, n - n_first);
    const bool larger = second_size > first_size;

    box_tree_set_parent(&index->tree, at, children[1]);
    index->bands[at] = index->bands[children[larger]];
    widen_band(index, &index->bands[at], children[!larger], REFIT_DEPTH);
    return max2(first_size, second_size);
}

void _cpml_index_build_with_bands(PieceIndex *index, size_t n)
{
    BoxTree *tree = &index->tree;
    g_autofree BoxEntry *entries = g_new0(BoxEntry, n);
    BoxEntry *entry = entries;

    for (const BoxNode *node = tree->nodes; node < tree->nodes + tree->n_nodes; node++)
        for (guint32 i = node->link; i < node->link + node->n_items; i++)
            *entry++ = (BoxEntry){_cpml_piece_point(&index->pieces[i], 0.5), i, 1};
    g_clear_pointer(&tree->nodes, g_free);
    tree->n_nodes = 0;
    index->items = g_new(guint32, n);
    index->chords = _cpml_chord_table_new(n);
    add_subtree(&(Builder){index, entries, n, 0}, 0, n);
}
