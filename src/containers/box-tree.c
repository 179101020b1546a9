/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "containers/box-tree-build.h"

double _cpml_median_level(const double levels[N_CUT_SAMPLES])
{
    double median = levels[0];
    int least_miss = N_CUT_SAMPLES / 2;
    for (int i = 0; i < N_CUT_SAMPLES; i++) {
        int n_below = 0;
        for (int j = 0; j < N_CUT_SAMPLES; j++)
            n_below += levels[j] < levels[i];
        const int miss = ABS(n_below - N_CUT_SAMPLES / 2);
        median = miss < least_miss ? levels[i] : median;
        least_miss = MIN(miss, least_miss);
    }
    return median;
}

static double x_of(G_GNUC_UNUSED const void *data, Vec2 point)
{
    return point.x;
}

static double y_of(G_GNUC_UNUSED const void *data, Vec2 point)
{
    return point.y;
}

static size_t partition_across(BoxEntry *entries, size_t n, int axis, double level)
{
    return axis == 0 ? box_entries_partition(entries, n, x_of, NULL, level)
                     : box_entries_partition(entries, n, y_of, NULL, level);
}

/* Across the wider axis: at the middle of the samples or, where that is lopsided, at their median. */
size_t _cpml_box_entries_halve(BoxEntry *entries, size_t n)
{
    if (n == 2)
        return 1;

    Vec2 samples[N_CUT_SAMPLES];
    Box box = box_empty();
    for (guint32 i = 0; i < MIN(n, N_CUT_SAMPLES); i++) {
        samples[i] = (n > N_CUT_SAMPLES ? box_entry_sample(entries, n, i) : &entries[i])->middle;
        box = box_add(box, samples[i]);
    }

    const int axis = box_size(box).y > box_size(box).x;
    const size_t n_below =
        partition_across(entries, n, axis, vec2_coordinate(box_center(box), axis));
    if (n <= N_CUT_SAMPLES || box_entries_balance(n_below, n) == n_below)
        return box_entries_balance(n_below, n);

    double levels[N_CUT_SAMPLES];
    for (int i = 0; i < N_CUT_SAMPLES; i++)
        levels[i] = vec2_coordinate(samples[i], axis);
    return box_entries_balance(partition_across(entries, n, axis, _cpml_median_level(levels)), n);
}

void _cpml_box_tree_build_in_order(BoxTree *tree, size_t at, size_t first, size_t n)
{
    if (n <= BOX_RUN) {
        box_tree_set_leaf(tree, at, first, n);
        return;
    }

    const size_t half = first_child_in_order(n), second = at + 2 * count_box_runs(half);
    _cpml_box_tree_build_in_order(tree, at + 1, first, half);
    _cpml_box_tree_build_in_order(tree, second, first + half, n - half);
    box_tree_set_parent(tree, at, second);
}

static void build(BoxTree *tree, size_t at, BoxEntry *entries, size_t n)
{
    if (n == 1) {
        box_tree_set_leaf(tree, at, entries->first, 1);
        tree->ranges[at] = (ItemRange){entries->first, entries->first};
        return;
    }

    const size_t n_first = _cpml_box_entries_halve(entries, n), second = at + 2 * n_first;
    build(tree, at + 1, entries, n_first);
    build(tree, second, entries + n_first, n - n_first);
    box_tree_set_parent(tree, at, second);

    const ItemRange a = tree->ranges[at + 1], b = tree->ranges[second];
    tree->ranges[at] = (ItemRange){MIN(a.least, b.least), MAX(a.greatest, b.greatest)};
}

BoxTree *_cpml_box_tree_new(const Box *boxes, size_t n)
{
    BoxTree *tree = g_new(BoxTree, 1);
    g_autofree BoxEntry *entries = g_new(BoxEntry, n + 1);
    size_t n_entries = 0;

    *tree = (BoxTree){.boxes = g_memdup2(boxes, n * sizeof *boxes), .n_items = n};
    for (size_t i = 0; i < n; i++)
        if (!box_is_empty(boxes[i]))
            entries[n_entries++] = (BoxEntry){box_center(boxes[i]), (guint32)i, 1};
    if (n_entries > 0) {
        box_tree_make_nodes(tree, n_entries);
        tree->ranges = g_new(ItemRange, tree->n_nodes);
        build(tree, 0, entries, n_entries);
    }
    return tree;
}

void _cpml_box_tree_free(BoxTree *tree)
{
    if (tree != NULL)
        box_tree_clear(tree);
    g_free(tree);
}

static bool visit_subtree(const BoxTree *tree, const BoxNode *node, const Box *box,
                          BoxVisitFunc func, void *data)
{
    for (;; node = &tree->nodes[node->link]) {
        if (!box_overlaps(node->box, *box))
            return true;
        if (box_node_is_leaf(node))
            break;
        if (box_overlaps(node[1].box, *box) && !visit_subtree(tree, node + 1, box, func, data))
            return false;
    }

    const BoxRun run = box_run_of(tree, node);
    for (unsigned hits = box_run_meets(&run, box); hits != 0; hits &= hits - 1)
        if (!func(data, run.first + (size_t)__builtin_ctz(hits)))
            return false;
    return true;
}

bool _cpml_box_tree_visit(const BoxTree *tree, Box box, BoxVisitFunc func, void *data)
{
    return tree->n_nodes == 0 || visit_subtree(tree, tree->nodes, &box, func, data);
}

typedef struct {
    guint limit;
    GArray *found;
} Listing;

static bool list_item(void *data, size_t item)
{
    const Listing *listing = data;

    if (item < listing->limit)
        g_array_append_val(listing->found, (guint){(guint)item});
    return true;
}

void _cpml_box_tree_find(const BoxTree *tree, Box box, guint limit, GArray *found)
{
    _cpml_box_tree_visit(tree, box, list_item, &(Listing){limit, g_array_set_size(found, 0)});
}

typedef struct {
    const BoxTree *tree;
    Box box;
    guint limit;
    BoxFilter filter;
} Search;

static bool enters(const Search *search, size_t at)
{
    return search->tree->ranges[at].least < search->limit &&
           box_overlaps(search->tree->nodes[at].box, search->box) &&
           box_filter_admits(search->filter, at);
}

static int find_last_under(const Search *search, size_t at, int best)
{
    const BoxNode *node = &search->tree->nodes[at];
    const ItemRange *ranges = search->tree->ranges;

    if ((int)ranges[at].greatest <= best || !enters(search, at))
        return best;
    if (box_node_is_leaf(node))
        return (int)node->link;

    const size_t children[] = {at + 1, node->link};
    const bool later = ranges[children[1]].greatest > ranges[children[0]].greatest;
    return find_last_under(search, children[!later],
                           find_last_under(search, children[later], best));
}

int _cpml_box_tree_find_last_where(const BoxTree *tree, Box box, guint limit, BoxFilter filter)
{
    return tree->n_nodes > 0 ? find_last_under(&(Search){tree, box, limit, filter}, 0, -1) : -1;
}

static void walk_under(const Search *search, size_t at)
{
    const BoxNode *node = &search->tree->nodes[at];

    if (enters(search, at) && !box_node_is_leaf(node)) {
        walk_under(search, at + 1);
        walk_under(search, node->link);
    }
}

void _cpml_box_tree_walk(const BoxTree *tree, Box box, guint limit, BoxFilter filter)
{
    if (tree->n_nodes > 0)
        walk_under(&(Search){tree, box, limit, filter}, 0);
}
