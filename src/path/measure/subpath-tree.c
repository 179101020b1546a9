/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "path/measure/subpath-tree.h"

#include "containers/box-tree-build.h"
#include "geom/curve/piece-area.h"
#include "math/order.h"

SubpathTree *_cpml_subpath_tree_new(const Shape *shape)
{
    SubpathTree *tree = g_new(SubpathTree, 1);
    g_autofree Box *boxes = g_new(Box, shape->n_subpaths + 1);
    BoxTree *stretches = &tree->stretches;

    *tree =
        (SubpathTree){shape, .stretches = {g_new(Box, shape->n_pieces), .n_items = shape->n_pieces},
                      .roots = g_new(guint32, shape->n_subpaths)};
    for (size_t i = 0; i < shape->n_pieces; i++)
        stretches->boxes[i] = piece_rough_box(&shape->pieces[i]);
    for (size_t i = 0; i < shape->n_subpaths; i++) {
        tree->roots[i] = (guint32)stretches->n_nodes;
        stretches->n_nodes += 2 * count_box_runs(shape->subpaths[i].n_pieces) - 1;
    }
    stretches->nodes = g_new(BoxNode, stretches->n_nodes);
    for (size_t i = 0; i < shape->n_subpaths; i++) {
        _cpml_box_tree_build_in_order(stretches, tree->roots[i], shape->subpaths[i].first,
                                      shape->subpaths[i].n_pieces);
        boxes[i] = stretches->nodes[tree->roots[i]].box;
    }
    tree->subpaths = _cpml_box_tree_new(boxes, shape->n_subpaths);
    return tree;
}

void _cpml_subpath_tree_free(SubpathTree *tree)
{
    if (tree == NULL)
        return;
    _cpml_box_tree_free(tree->subpaths);
    box_tree_clear(&tree->stretches);
    g_free(tree->roots);
    g_free(tree);
}

/* A node, and the pieces under it. */
typedef struct {
    const BoxNode *node;
    size_t first, n;
} Subtree;

static Subtree whole_subpath(const SubpathTree *tree, size_t index)
{
    const Subpath subpath = tree->shape->subpaths[index];
    return (Subtree){&tree->stretches.nodes[tree->roots[index]], subpath.first, subpath.n_pieces};
}

static inline Subtree first_half(Subtree whole)
{
    return (Subtree){whole.node + 1, whole.first, first_child_in_order(whole.n)};
}

static inline Subtree second_half(const SubpathTree *tree, Subtree whole)
{
    const size_t half = first_child_in_order(whole.n);
    return (Subtree){&tree->stretches.nodes[whole.node->link], whole.first + half, whole.n - half};
}

typedef struct {
    const SubpathTree *tree;
    Vec2 point;
    int winding;
} WindingCount;

/* The ray runs towards +x, under the rules of _cpml_piece_winding(). */
static inline bool may_cross_ray(const Box *box, Vec2 point)
{
    return (point.y >= box->min.y) & (point.y < box->max.y) & (point.x < box->max.x);
}

static inline int count_in_leaf(const SubpathTree *tree, Subtree leaf, Vec2 point)
{
    unsigned hits = 0;
    int winding = 0;

    for (size_t i = leaf.n; i-- > 0;)
        hits = 2 * hits + may_cross_ray(&tree->stretches.boxes[leaf.first + i], point);
    for (; hits != 0; hits &= hits - 1)
        winding += _cpml_piece_winding(
            &tree->shape->pieces[leaf.first + (size_t)__builtin_ctz(hits)], point);
    return winding;
}

/* For a stretch that may cross the ray. Mostly just one of its halves does, and which is a toss of a coin. */
static int count_crossings(const SubpathTree *tree, Subtree stretch, Vec2 point)
{
    int winding = 0;

    while (point.x >= stretch.node->box.min.x) {
        if (box_node_is_leaf(stretch.node))
            return winding + count_in_leaf(tree, stretch, point);

        const Subtree halves[] = {first_half(stretch), second_half(tree, stretch)};
        const bool first = may_cross_ray(&halves[0].node->box, point),
                   second = may_cross_ray(&halves[1].node->box, point);

        if (first == second) {
            if (!first)
                return winding;
            winding += count_crossings(tree, halves[0], point);
        }
        stretch = halves[second];
    }

    const Piece *pieces = tree->shape->pieces + stretch.first;

    return winding + (piece_end(&pieces[stretch.n - 1]).y > point.y) -
           (piece_start(pieces).y > point.y);
}

static bool add_winding(void *data, size_t subpath)
{
    WindingCount *count = data;
    const Chain chain = shape_chain(count->tree->shape, subpath);
    const Subtree whole = whole_subpath(count->tree, subpath);

    if (may_cross_ray(&whole.node->box, count->point))
        count->winding += count_crossings(count->tree, whole, count->point) +
                          chain_closing_winding(chain, count->point);
    return true;
}

int _cpml_subpath_tree_winding(const SubpathTree *tree, Vec2 point)
{
    WindingCount count = {tree, point, 0};

    _cpml_box_tree_visit(tree->subpaths, (Box){point, point}, add_winding, &count);
    return count.winding;
}

/* The piece with the number `close` is left for a close to draw. */
static void crop_stretch(const SubpathTree *tree, Subtree stretch, Box window, size_t close,
                         Writer *writer)
{
    const Piece *pieces = tree->shape->pieces;
    const size_t end = stretch.first + stretch.n;

    if (!writer_step(writer, stretch.first, tree->shape->n_pieces))
        return;
    if (!box_overlaps(stretch.node->box, window)) {
        if (end - 1 != close)
            writer_line(writer, piece_end(&pieces[end - 1]));
    } else if (box_node_is_leaf(stretch.node)) {
        for (size_t i = stretch.first; i < MIN(end, close); i++)
            _cpml_writer_piece(writer, &pieces[i]);
    } else {
        crop_stretch(tree, first_half(stretch), window, close, writer);
        crop_stretch(tree, second_half(tree, stretch), window, close, writer);
    }
}

void _cpml_subpath_tree_crop(const SubpathTree *tree, Box window, Writer *writer)
{
    g_autoptr(GArray) found = g_array_new(FALSE, FALSE, sizeof(guint));

    _cpml_box_tree_find(tree->subpaths, window, G_MAXUINT, found);
    g_array_sort(found, sort_unsigned);
    for (guint i = 0; i < found->len; i++) {
        const guint index = g_array_index(found, guint, i);
        const Subpath subpath = tree->shape->subpaths[index];
        const size_t close = subpath.is_closed ? subpath.first + subpath.n_pieces - 1 : SIZE_MAX;

        writer_move(writer, piece_start(&tree->shape->pieces[subpath.first]));
        crop_stretch(tree, whole_subpath(tree, index), window, close, writer);
        if (subpath.is_closed)
            writer_close(writer);
    }
}
