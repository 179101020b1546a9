/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The steps of building a BoxTree, for an index that chooses its own leaves or cuts. A tree is built
 * from the top: the entries are parted by their middles, and each part becomes a child. */

#ifndef CPML_CONTAINERS_BOX_TREE_BUILD_H
#define CPML_CONTAINERS_BOX_TREE_BUILD_H

#include "containers/box-tree.h"

/* A cut is chosen from this many entries. No more than that are halved as they come. */
#define N_CUT_SAMPLES 8

/* Each child gets at least one in this many entries, whatever the cut says. That keeps the depth
 * under 11 log2(n). The median of the samples is hardly ever so far out. */
#define LEAST_CHILD_SHARE 16

/* What becomes a leaf: items in a row. */
typedef struct {
    Vec2 middle;
    guint32 first, n_items;
} BoxEntry;

/* Steps of the golden ratio do not fall in with a pattern that repeats. */
static inline const BoxEntry *box_entry_sample(const BoxEntry *entries, size_t n, guint32 i)
{
    const guint32 golden = 0x9e3779b9;
    return &entries[((guint64)(guint32)((i + 1) * golden) * n) >> 32];
}

/* The middle one of the levels that have a lower one, so that ties do not leave a side empty. */
double _cpml_median_level(const double levels[N_CUT_SAMPLES]);

/* Moves the entries whose middles are below a level to the front, and returns how many they are. */
ALWAYS_INLINE size_t box_entries_partition(BoxEntry *entries, size_t n,
                                           double (*level_of)(const void *data, Vec2 point),
                                           const void *data, double level)
{
    size_t n_below = 0;
    for (size_t i = 0; i < n; i++) {
        const BoxEntry entry = entries[i];
        entries[i] = entries[n_below];
        entries[n_below] = entry;
        n_below += level_of(data, entry.middle) < level;
    }
    return n_below;
}

/* How many of n entries the first child gets, if a cut leaves so many below it. */
static inline size_t box_entries_balance(size_t n_below, size_t n)
{
    const size_t least = n / LEAST_CHILD_SHARE + 1;
    return n_below == 0 ? n / 2 : CLAMP(n_below, least, n - least);
}

/* Reorders two or more entries along an axis, and returns how many the first child gets. */
size_t _cpml_box_entries_halve(BoxEntry *entries, size_t n);

static inline void box_tree_make_nodes(BoxTree *tree, size_t n_leaves)
{
    tree->n_nodes = 2 * n_leaves - 1;
    g_free(tree->nodes);
    tree->nodes = g_new(BoxNode, tree->n_nodes);
}

static inline Box box_tree_unite_items(const BoxTree *tree, size_t first, size_t n)
{
    Box box = tree->boxes[first];
    for (size_t i = first + 1; i < first + n; i++)
        box = box_union(box, tree->boxes[i]);
    return box;
}

static inline void box_tree_set_leaf(BoxTree *tree, size_t at, size_t first, size_t n)
{
    tree->nodes[at] = (BoxNode){box_tree_unite_items(tree, first, n), (guint32)first, (guint32)n};
}

static inline void box_tree_set_parent(BoxTree *tree, size_t at, size_t second)
{
    BoxNode *nodes = tree->nodes;
    nodes[at] = (BoxNode){box_union(nodes[at + 1].box, nodes[second].box), (guint32)second, 0};
}

static inline size_t count_box_runs(size_t n_items)
{
    return (n_items + BOX_RUN - 1) / BOX_RUN;
}

/* How many of the items under a node its first child gets, in a tree that keeps their order. */
static inline size_t first_child_in_order(size_t n_items)
{
    return count_box_runs(n_items) / 2 * BOX_RUN;
}

/* Makes the subtree at a node from items in a row, without reordering them. */
void _cpml_box_tree_build_in_order(BoxTree *tree, size_t at, size_t first, size_t n);

static inline void box_tree_clear(BoxTree *tree)
{
    g_free(tree->ranges);
    g_free(tree->nodes);
    g_free(tree->boxes);
}

#endif
