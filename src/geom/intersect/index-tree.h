/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The inside of a PieceIndex: a BoxTree with a run of pieces in each leaf. Where long pieces crowd
 * each other, every node has a band too. */

#ifndef CPML_GEOM_INTERSECT_INDEX_TREE_H
#define CPML_GEOM_INTERSECT_INDEX_TREE_H

#include "geom/intersect/bounding-strip.h"
#include "geom/intersect/piece-index.h"

struct PieceIndex {
    const Piece *pieces;
    BoxTree tree;
    Band *bands; /* one for each node, or NULL; with them, each leaf has one piece */
    Progress *progress;
};

static inline double node_size(const BoxNode *node)
{
    return box_size(node->box).x + box_size(node->box).y;
}

#endif
