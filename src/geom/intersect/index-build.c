/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Building a PieceIndex. Pieces that follow each other in a path lie together, so leaves take them
 * in runs, and there is little to sort. Where that leaves many boxes on top of each other, the
 * tree is built again with bands. */

#include "containers/box-tree-build.h"
#include "containers/flat-array.h"
#include "geom/intersect/index-tree.h"

/* Up to this many pieces are halved in their own order and get no bands: doing better would cost
 * more than all the tests that it could save. */
#define SMALL_INDEX 128

static void build_from_runs(PieceIndex *index, size_t at, BoxEntry *entries, size_t n)
{
    if (n == 1) {
        box_tree_set_leaf(&index->tree, at, entries->first, entries->n_items);
        progress_tick(index->progress);
        return;
    }

    const size_t n_first = _cpml_box_entries_halve(entries, n);

    build_from_runs(index, at + 1, entries, n_first);
    build_from_runs(index, at + 2 * n_first, entries + n_first, n - n_first);
    box_tree_set_parent(&index->tree, at, at + 2 * n_first);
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
    if (entries.n > 0) {
        box_tree_make_nodes(&index->tree, entries.n);
        build_from_runs(index, 0, entries.at, entries.n);
    }
    g_free(entries.at);
    if (parts_crowds && n > SMALL_INDEX && _cpml_index_needs_bands(index))
        _cpml_index_build_with_bands(index, n);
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
    g_free(index->items);
    chord_table_clear(&index->chords);
    box_tree_clear(&index->tree);
    g_free(index);
}
