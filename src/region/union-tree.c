/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "region/union-tree.h"

#include "geom/intersect/piece-index.h"

/* Two at a time would take twice the levels; eight would cross each other seven times as often. */
#define UNION_FAN 4

/* Each level holds four times what the last does, so this many are beyond the limit of pieces. */
#define UNION_LEVELS 16

guint *_cpml_union_order(const Piece *samples, size_t n, Progress *progress)
{
    g_autoptr(PieceIndex) index = _cpml_index_new_watched(samples, n, progress);
    guint *order = g_new(guint, n + 1);

    _cpml_index_put_order(index, order);
    return order;
}

/* An item of the batches is a clean region, named by 1 + the place of its first piece. */
static gpointer item_at(size_t place)
{
    return GSIZE_TO_POINTER(place + 1);
}

/* Puts the region of the outlines at a place in the list, instead of all from there on. */
static bool put_region(UnionTree *tree, size_t place, Operand outlines, Fill fill, GError **error)
{
    const RegionSpec spec = {.operands = {outlines},
                             .fill = fill,
                             .keeps = {{false}, {true}},
                             .tolerance = tree->tolerance,
                             .progress = tree->progress};
    const ProgressStage stage = progress_stage(tree->progress);
    g_auto(Region) region;

    /* The caller knows how far the whole has come; these are small steps within that. */
    progress_enter(tree->progress, stage, 0, 0);
    _cpml_region_init(&region);
    if (!_cpml_region_solve(&spec, &region, error))
        return false;
    progress_enter(tree->progress, stage, 0, 1);
    tree->regions.n = place;
    _cpml_piece_list_append(&tree->regions, region.list.pieces, region.list.n);
    return tree->regions.n <= MAX_ITEMS || _cpml_fail_too_many_items(error);
}

static gpointer unite_batch(gpointer const *items, G_GNUC_UNUSED guint n, gpointer data,
                            GError **error)
{
    UnionTree *tree = data;
    const size_t place = GPOINTER_TO_SIZE(items[0]) - 1;
    const Operand outlines = {tree->regions.pieces + place, tree->regions.n - place};

    return put_region(tree, place, outlines, FILL_NONZERO, error) ? items[0] : NULL;
}

void _cpml_union_tree_init(UnionTree *tree, Box box, double tolerance, Progress *progress)
{
    piece_list_init(&tree->regions);
    tree->batches = (Batches){.base = UNION_FAN, .merge = unite_batch, .data = tree};
    tree->tolerance = region_fine_tolerance(box, tolerance / UNION_LEVELS);
    tree->progress = progress;
}

void _cpml_union_tree_clear(UnionTree *tree)
{
    piece_list_clear(&tree->regions);
    _cpml_batches_clear(&tree->batches);
}

bool _cpml_union_tree_add(UnionTree *tree, Operand outlines, Fill fill, GError **error)
{
    const size_t place = tree->regions.n;

    return put_region(tree, place, outlines, fill, error) &&
           _cpml_batches_add(&tree->batches, item_at(place), error);
}

void _cpml_union_tree_finish(UnionTree *tree, PieceList *outlines)
{
    _cpml_piece_list_append(outlines, tree->regions.pieces, tree->regions.n);
    piece_list_clear(&tree->regions);
}
