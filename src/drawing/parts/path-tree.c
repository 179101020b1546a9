/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/parts/path-tree.h"

/* Orienting a path's box costs about as much as comparing the path with this many others. */
#define FINDS_TO_ORIENT 8

/* Of the largest coordinate: far more than turning a box rounds by, or than paths are apart that touch. */
#define ORIENTED_MARGIN 1e-9

PathTree path_tree_new(PathTreeItem *items, guint n)
{
    g_autofree Box *boxes = g_new(Box, n);

    for (guint i = 0; i < n; i++)
        boxes[i] = box_inflate(items[i].path->box, items[i].reach);

    BoxTree *tree = _cpml_box_tree_new(boxes, n);

    for (guint at = 0; at < tree->n_nodes; at++)
        if (box_node_is_leaf(&tree->nodes[at]))
            items[tree->nodes[at].link].leaf = at;
    return (PathTree){.boxes = tree, .items = items};
}

void path_tree_clear(PathTree *tree)
{
    _cpml_box_tree_free(tree->boxes);
    g_free(tree->items);
    g_free(tree->oriented);
}

static Vec2 farthest_node(const Path *path, Vec2 from)
{
    Vec2 farthest = from;

    for (CpmlPrimitiveIter iter = {0}; cpml_path_next_primitive(path, &iter, NULL);) {
        const Vec2 ends[] = {vec2_from_pair(&iter.start), vec2_from_pair(&iter.end)};

        for (int i = 0; i < 2; i++)
            if (vec2_squared(vec2_sub(ends[i], from)) > vec2_squared(vec2_sub(farthest, from)))
                farthest = ends[i];
    }
    return farthest;
}

/* Along a chord from one end of the path to the other, which makes it at most twice as wide as need be. */
static OrientedBox orient_path(const IndexedPath *path, const CpmlOptions *exact)
{
    const Vec2 end = farthest_node(path->path, box_center(path->box));
    const Vec2 chord = vec2_sub(farthest_node(path->path, end), end);
    const Vec2 axis = vec2_is_zero(chord) ? vec2(1, 0) : vec2_unit(chord);
    const cairo_matrix_t to_frame = {axis.x, -axis.y, axis.y, axis.x, 0, 0};
    g_autoptr(Path) turned = cpml_path_transform(path->path, &to_frame, exact, NULL);
    const Box box = turned != NULL ? box_of_path(turned) : box_empty();

    return box_is_empty(box) ? (OrientedBox){{1, 0}, path->box} : (OrientedBox){axis, box};
}

static void orient(PathTree *tree)
{
    const BoxNode *nodes = tree->boxes->nodes;
    g_autoptr(CpmlOptions) exact = cpml_options_new();
    OrientedBox *oriented = tree->oriented = g_new(OrientedBox, tree->boxes->n_nodes);

    cpml_options_set_keep_arcs(exact, TRUE);
    for (size_t at = tree->boxes->n_nodes; at-- > 0;) {
        double margin = ORIENTED_MARGIN * box_magnitude(nodes[at].box);

        if (box_node_is_leaf(&nodes[at])) {
            oriented[at] = orient_path(tree->items[nodes[at].link].path, exact);
            margin += tree->items[nodes[at].link].reach;
        } else {
            oriented[at] = oriented_box_union(oriented[at + 1], oriented[nodes[at].link]);
        }
        oriented[at].box = box_inflate(oriented[at].box, margin);
    }
}

typedef struct {
    PathTree *tree;
    guint item;
    BoxFilter filter;
} PathSearch;

static bool may_meet(void *data, size_t node)
{
    const PathSearch *search = data;
    PathTree *tree = search->tree;

    if (box_node_is_leaf(&tree->boxes->nodes[node]) &&
        ++tree->n_found == FINDS_TO_ORIENT * tree->boxes->n_items)
        orient(tree);
    return (tree->oriented == NULL ||
            oriented_boxes_overlap(tree->oriented[node],
                                   tree->oriented[tree->items[search->item].leaf])) &&
           box_filter_admits(search->filter, node);
}

int path_tree_find_last(PathTree *tree, guint item, guint limit, BoxFilter filter)
{
    return _cpml_box_tree_find_last_where(tree->boxes, tree->boxes->boxes[item], limit,
                                          (BoxFilter){may_meet, &(PathSearch){tree, item, filter}});
}

void path_tree_walk(PathTree *tree, guint item, guint limit, BoxFilter filter)
{
    _cpml_box_tree_walk(tree->boxes, tree->boxes->boxes[item], limit,
                        (BoxFilter){may_meet, &(PathSearch){tree, item, filter}});
}
