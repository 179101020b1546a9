/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A bounding volume hierarchy: a binary tree of boxes, which finds those that meet another. It never
 * changes once it is built, so threads may share it. */

#ifndef CPML_CONTAINERS_BOX_TREE_H
#define CPML_CONTAINERS_BOX_TREE_H

#include "containers/flat-array.h"
#include "math/box.h"

/* The most items in a leaf. More would spend on box tests what they save on the tree. */
#define BOX_RUN 8

/* Nodes are stored in preorder, so the first child follows its parent. */
typedef struct {
    Box box;
    guint32 link;    /* a leaf's first item; otherwise the second child */
    guint32 n_items; /* 0 unless it is a leaf */
} BoxNode;

typedef struct {
    guint32 least, greatest;
} ItemRange;

typedef FLAT_ARRAY(ItemRange) ItemRanges;

typedef struct {
    Box *boxes; /* of the items */
    size_t n_items, n_nodes;
    BoxNode *nodes;
    ItemRange *ranges; /* of the items under each node; only from _cpml_box_tree_new() */
} BoxTree;

/* Copies the boxes. An empty one is never found. */
BoxTree *_cpml_box_tree_new(const Box *boxes, size_t n);
void _cpml_box_tree_free(BoxTree *tree);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BoxTree, _cpml_box_tree_free)

/* Returns whether to go on. */
typedef bool (*BoxVisitFunc)(void *data, size_t item);

/* Visits, once each, the items whose boxes meet this one, which may be infinite. False if stopped. */
bool _cpml_box_tree_visit(const BoxTree *tree, Box box, BoxVisitFunc func, void *data);

/* Sets `found`, an array of guint, to those of them below `limit`, in no order. */
void _cpml_box_tree_find(const BoxTree *tree, Box box, guint limit, GArray *found);

/* Narrows a search in a tree with one item in each leaf. Nothing under a node that it refuses is seen. */
typedef struct {
    bool (*admits)(void *data, size_t node); /* NULL admits all */
    void *data;
} BoxFilter;

static inline bool box_filter_admits(BoxFilter filter, size_t node)
{
    return filter.admits == NULL || filter.admits(filter.data, node);
}

/* The greatest of those that the filter admits, or -1. It need not visit the others. */
int _cpml_box_tree_find_last_where(const BoxTree *tree, Box box, guint limit, BoxFilter filter);

static inline int _cpml_box_tree_find_last(const BoxTree *tree, Box box, guint limit)
{
    return _cpml_box_tree_find_last_where(tree, box, limit, (BoxFilter){0});
}

/* Offers the filter each node that may hold one of those, in the order of the nodes. */
void _cpml_box_tree_walk(const BoxTree *tree, Box box, guint limit, BoxFilter filter);

static inline bool box_node_is_leaf(const BoxNode *node)
{
    return node->n_items > 0;
}

/* For searches too hot for a call an item: the items of a leaf. */
typedef struct {
    const Box *boxes, *box; /* of each, and of all */
    size_t first, n;
} BoxRun;

static inline BoxRun box_run_of(const BoxTree *tree, const BoxNode *leaf)
{
    return (BoxRun){tree->boxes + leaf->link, &leaf->box, leaf->link, leaf->n_items};
}

/* A bit for each item of the run whose box meets this one, found without a branch on any. */
static inline unsigned box_run_meets(const BoxRun *run, const Box *box)
{
    unsigned bits = 0;

    if (run->n == BOX_RUN) {
#pragma GCC unroll 8
        for (int i = 0; i < BOX_RUN; i++)
            bits |= (unsigned)box_overlaps(*box, run->boxes[i]) << i;
        return bits;
    }
    for (size_t i = run->n; i-- > 0;)
        bits = 2 * bits + box_overlaps(*box, run->boxes[i]);
    return bits;
}

#endif
