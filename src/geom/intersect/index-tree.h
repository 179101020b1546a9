/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The inside of a PieceIndex: a binary tree with a run of pieces in each leaf. Every node has a box
 * and, in a tree where long pieces crowd each other, a band. Nodes are stored in preorder, so the
 * first child follows its parent. */

#ifndef CPML_GEOM_INTERSECT_INDEX_TREE_H
#define CPML_GEOM_INTERSECT_INDEX_TREE_H

#include "geom/intersect/bounding-strip.h"
#include "geom/intersect/piece-index.h"

typedef struct {
    Box box;
    guint32 link;     /* a leaf's first piece; otherwise the second child */
    guint32 n_pieces; /* 0 unless it is a leaf */
} Node;

struct PieceIndex {
    const Piece *pieces;
    Box *boxes; /* of the pieces */
    size_t n_pieces, n_nodes;
    Node *nodes;
    Band *bands; /* one for each node, or NULL; with them, each leaf has one piece */
    Progress *progress;
};

static inline bool node_is_leaf(const Node *node)
{
    return node->n_pieces > 0;
}

static inline double node_size(const Node *node)
{
    return box_size(node->box).x + box_size(node->box).y;
}

#endif
