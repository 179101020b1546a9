/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The union of many overlapping shapes, a few at a time.
 *
 * Outlines that all cross each other do so in n^2 places, nearly all of them inside their union.
 * Uniting neighbours first, and then those unions, never looks at the inside. */

#ifndef CPML_REGION_UNION_TREE_H
#define CPML_REGION_UNION_TREE_H

#include "containers/batches.h"
#include "region/region.h"

/* It must not be copied. */
typedef struct {
    PieceList regions; /* clean ones in a row, each waiting for others of its size */
    Batches batches;
    double tolerance; /* of each level */
    Progress *progress;
} UnionTree;

/* The error is at most `tolerance` in all, and about rounding if that is less, for shapes in the box. */
void _cpml_union_tree_init(UnionTree *tree, Box box, double tolerance, Progress *progress);
void _cpml_union_tree_clear(UnionTree *tree);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(UnionTree, _cpml_union_tree_clear)

/* An order in which to add shapes that hold these pieces, one each, which keeps near ones together. */
guint *_cpml_union_order(const Piece *samples, size_t n, Progress *progress);

/* Adds what some closed chains fill. */
bool _cpml_union_tree_add(UnionTree *tree, Operand outlines, Fill fill, GError **error);

/* Appends a few clean regions, which by the nonzero rule fill the union of all that was added. */
void _cpml_union_tree_finish(UnionTree *tree, PieceList *outlines);

#endif
