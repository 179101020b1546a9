/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The inside of a PieceIndex: a BoxTree with a run of pieces in each leaf. Where long pieces crowd
 * each other, every node has a band too, and a leaf has one curve, or lines that lie side by side. */

#ifndef CPML_GEOM_INTERSECT_INDEX_TREE_H
#define CPML_GEOM_INTERSECT_INDEX_TREE_H

#include "geom/intersect/chord-table.h"
#include "geom/intersect/piece-index.h"

struct PieceIndex {
    const Piece *pieces;
    BoxTree tree;
    Progress *progress;

    /* These are all set, or none. A leaf's link is then a place in the last two. */
    Band *bands; /* one for each node */
    guint32 *items;
    ChordTable chords;
};

/* The piece at a place in a leaf. */
static inline size_t index_item(const PieceIndex *index, size_t place)
{
    return index->items != NULL ? index->items[place] : place;
}

static inline double node_size(const BoxNode *node)
{
    return box_size(node->box).x + box_size(node->box).y;
}

/* Whether bands would repay their cost, in an index of runs. */
bool _cpml_index_needs_bands(const PieceIndex *index);

/* Builds such an index again, with bands, from the n pieces in its leaves. */
void _cpml_index_build_with_bands(PieceIndex *index, size_t n);

#endif
