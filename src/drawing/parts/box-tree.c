/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/parts/box-tree.h"

#include <stdlib.h>

typedef struct {
    Box box;
    guint least, most; /* of the indices below it */
} Node;

/* A balanced tree with no pointers. The leaves from `low` up to `high` part at their middle, and no
 * other range has that middle, so it numbers their fork. */
struct BoxTree {
    Node *leaves, *forks;
    guint n;
};

Box box_of_path(const cairo_path_t *path)
{
    CpmlExtents extents = {0};

    if (!cpml_path_put_extents(path, &extents, NULL) || !extents.is_defined)
        return EMPTY_BOX;
    return (Box){extents.org.x, extents.org.y, extents.org.x + extents.size.x,
                 extents.org.y + extents.size.y};
}

static int by_value(gconstpointer first, gconstpointer second)
{
    const guint a = *(const guint *)first, b = *(const guint *)second;

    return (a > b) - (a < b);
}

void indices_sort(GArray *indices)
{
    g_array_sort(indices, by_value);
}

static CpmlPair centre_of(const Node *node)
{
    const Box *box = &node->box;

    if (box->x0 > box->x1)
        return (CpmlPair){0, 0};
    return (CpmlPair){(box->x0 + box->x1) / 2, (box->y0 + box->y1) / 2};
}

static int by_x(const void *first, const void *second)
{
    const double a = centre_of(first).x, b = centre_of(second).x;

    return (a > b) - (a < b);
}

static int by_y(const void *first, const void *second)
{
    const double a = centre_of(first).y, b = centre_of(second).y;

    return (a > b) - (a < b);
}

static const Node *node_of(const BoxTree *tree, guint low, guint high)
{
    return high - low == 1 ? &tree->leaves[low] : &tree->forks[(low + high) / 2];
}

static void build(BoxTree *tree, guint low, guint high)
{
    const guint middle = (low + high) / 2;
    Box spread = EMPTY_BOX;

    if (high - low < 2)
        return;
    for (guint i = low; i < high; i++)
        spread = box_union(spread, box_of_point(centre_of(&tree->leaves[i])));
    qsort(tree->leaves + low, high - low, sizeof(Node),
          spread.x1 - spread.x0 >= spread.y1 - spread.y0 ? by_x : by_y);
    build(tree, low, middle);
    build(tree, middle, high);

    const Node *a = node_of(tree, low, middle), *b = node_of(tree, middle, high);

    tree->forks[middle] =
        (Node){box_union(a->box, b->box), MIN(a->least, b->least), MAX(a->most, b->most)};
}

BoxTree *box_tree_new(const Box *boxes, guint n)
{
    BoxTree *tree = g_new(BoxTree, 1);

    *tree = (BoxTree){g_new(Node, n), g_new0(Node, n), n};
    for (guint i = 0; i < n; i++)
        tree->leaves[i] = (Node){boxes[i], i, i};
    build(tree, 0, n);
    return tree;
}

void box_tree_free(BoxTree *tree)
{
    if (tree == NULL)
        return;
    g_free(tree->leaves);
    g_free(tree->forks);
    g_free(tree);
}

typedef struct {
    const BoxTree *tree;
    Box window;
    guint limit;
    GArray *found; /* or NULL, if only the last is wanted */
    int last;
} Search;

static void visit(Search *search, guint low, guint high)
{
    const Node *node = node_of(search->tree, low, high);
    const guint middle = (low + high) / 2;

    if (node->least >= search->limit || (int)node->most <= search->last ||
        !boxes_meet(node->box, search->window))
        return;
    if (high - low > 1) {
        const bool is_rising = node_of(search->tree, middle, high)->most == node->most;

        visit(search, is_rising ? middle : low, is_rising ? high : middle);
        visit(search, is_rising ? low : middle, is_rising ? middle : high);
    } else if (search->found != NULL) {
        g_array_append_val(search->found, node->least);
    } else {
        search->last = (int)node->least;
    }
}

void box_tree_find(const BoxTree *tree, Box window, guint limit, GArray *found)
{
    g_array_set_size(found, 0);
    if (tree->n > 0)
        visit(&(Search){tree, window, limit, found, -1}, 0, tree->n);
}

int box_tree_find_last(const BoxTree *tree, Box window, guint limit)
{
    Search search = {tree, window, limit, NULL, -1};

    if (tree->n > 0)
        visit(&search, 0, tree->n);
    return search.last;
}
