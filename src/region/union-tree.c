/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "region/union-tree.h"

#include "geom/intersect/piece-index.h"

/* Two at a time would take twice the levels; eight would cross each other seven times as often. */
#define UNION_FAN 4

void _cpml_union_tree_init(UnionTree *tree, Box box, double tolerance, Progress *progress)
{
    for (int level = 0; level < UNION_LEVELS; level++) {
        piece_list_init(&tree->levels[level]);
        tree->counts[level] = 0;
    }
    tree->tolerance = min2(_cpml_region_rounding(box), tolerance / UNION_LEVELS);
    tree->progress = progress;
}

void _cpml_union_tree_clear(UnionTree *tree)
{
    for (int level = 0; level < UNION_LEVELS; level++)
        piece_list_clear(&tree->levels[level]);
}

guint *_cpml_union_order(const Piece *samples, size_t n, Progress *progress)
{
    g_autoptr(PieceIndex) index = _cpml_index_new_watched(samples, n, progress);
    guint *order = g_new(guint, n + 1);

    _cpml_index_put_order(index, order);
    return order;
}

static bool add_to_level(UnionTree *tree, int level, Operand outlines, Fill fill, GError **error)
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
    _cpml_piece_list_append(&tree->levels[level], region.list.pieces, region.list.n);
    tree->counts[level]++;
    return tree->levels[level].n <= MAX_ITEMS || _cpml_fail_too_many_items(error);
}

bool _cpml_union_tree_add(UnionTree *tree, Operand outlines, Fill fill, GError **error)
{
    if (!add_to_level(tree, 0, outlines, fill, error))
        return false;
    for (int level = 0; tree->counts[level] == UNION_FAN && level + 1 < UNION_LEVELS; level++) {
        PieceList *full = &tree->levels[level];
        if (!add_to_level(tree, level + 1, (Operand){full->pieces, full->n}, FILL_NONZERO, error))
            return false;
        full->n = 0;
        tree->counts[level] = 0;
    }
    return true;
}

void _cpml_union_tree_finish(UnionTree *tree, PieceList *outlines)
{
    for (int level = UNION_LEVELS; level-- > 0;) {
        _cpml_piece_list_append(outlines, tree->levels[level].pieces, tree->levels[level].n);
        piece_list_clear(&tree->levels[level]);
    }
}
