/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The graph whose edges are the open strands. End `e` is end `e % 2` of strand `e / 2`. */

#include "drawing/parts/box-tree.h"
#include "drawing/parts/strands.h"

#define NO_NODE G_MAXUINT

/* An end within this share of the gap from another has as good as the same neighbours. Not asking
 * for them again keeps a star of many lines from taking quadratic time. */
#define SAME_PLACE (1.0 / 64)

typedef struct {
    guint degree;
    guint ends;   /* the exclusive or of its ends, which is the end itself when one is left */
    guint leader; /* of its component, as in union-find */
    bool has_odd;
} Junction;

static void clear_strand(gpointer strand)
{
    cpml_path_destroy(((Strand *)strand)->path);
}

GArray *strands_new(void)
{
    GArray *strands = g_array_new(FALSE, FALSE, sizeof(Strand));

    g_array_set_clear_func(strands, clear_strand);
    return strands;
}

static guint *node_of(const GArray *strands, guint end)
{
    return &strand_at(strands, end / 2)->nodes[end % 2];
}

/* Gives the number of an end to all that can be reached from it in steps of the gap. */
static void flood(GArray *strands, const Box *ends, const BoxTree *tree, guint seed, double gap)
{
    g_autoptr(GArray) queue = indices_new();
    g_autoptr(GArray) found = indices_new();

    *node_of(strands, seed) = seed;
    g_array_append_val(queue, seed);
    for (guint i = 0; i < queue->len; i++) {
        const Box here = ends[index_at(queue, i)];

        box_tree_find(tree, box_widen(here, gap), G_MAXUINT, found);
        for (guint k = 0; k < found->len; k++) {
            const guint end = index_at(found, k);
            const double distance = box_diagonal(box_union(here, ends[end]));

            if (*node_of(strands, end) != NO_NODE || distance > gap)
                continue;
            *node_of(strands, end) = seed;
            if (distance > SAME_PLACE * gap)
                g_array_append_val(queue, end);
        }
    }
}

static void find_nodes(GArray *strands, double gap)
{
    const guint n_ends = 2 * strands->len;
    g_autofree Box *ends = g_new(Box, n_ends);

    for (guint end = 0; end < n_ends; end++) {
        const Strand *strand = strand_at(strands, end / 2);

        *node_of(strands, end) = NO_NODE;
        ends[end] = EMPTY_BOX;
        if (strand_is_open(strand))
            ends[end] = box_of_point((end % 2 == 0 ? subpath_start : subpath_end)(strand->path));
    }

    g_autoptr(BoxTree) tree = box_tree_new(ends, n_ends);

    for (guint end = 0; end < n_ends; end++)
        if (strand_is_open(strand_at(strands, end / 2)) && *node_of(strands, end) == NO_NODE)
            flood(strands, ends, tree, end, gap);
}

/* Takes away the strand at a free end, and then the next if that leaves another. */
static void prune(GArray *strands, Junction *nodes, guint node)
{
    while (nodes[node].degree == 1) {
        const guint far_end = nodes[node].ends ^ 1U;

        strand_at(strands, far_end / 2)->is_dangling = true;
        nodes[node].degree = 0;
        node = *node_of(strands, far_end);
        nodes[node].degree--;
        nodes[node].ends ^= far_end;
    }
}

static Junction *component_of(Junction *nodes, guint node)
{
    while (nodes[node].leader != node)
        node = nodes[node].leader = nodes[nodes[node].leader].leader;
    return &nodes[node];
}

static void find_paired(GArray *strands, Junction *nodes)
{
    for (guint i = 0; i < strands->len; i++) {
        const Strand *strand = strand_at(strands, i);

        if (strand_is_open(strand)) {
            const guint leader = component_of(nodes, strand->nodes[0])->leader;

            component_of(nodes, strand->nodes[1])->leader = leader;
        }
    }
    for (guint node = 0; node < 2 * strands->len; node++)
        component_of(nodes, node)->has_odd |= nodes[node].degree % 2 == 1;
    for (guint i = 0; i < strands->len; i++) {
        Strand *strand = strand_at(strands, i);

        strand->is_paired =
            strand_is_open(strand) && !component_of(nodes, strand->nodes[0])->has_odd;
    }
}

void link_strands(GArray *strands, double gap)
{
    const guint n_ends = 2 * strands->len;
    g_autofree Junction *nodes = g_new0(Junction, n_ends);

    find_nodes(strands, gap);
    for (guint end = 0; end < n_ends; end++) {
        const Strand *strand = strand_at(strands, end / 2);

        /* One that starts and ends at the same node is a speck, and leads nowhere. */
        nodes[end].leader = end;
        if (strand_is_open(strand) && strand->nodes[0] != strand->nodes[1]) {
            nodes[*node_of(strands, end)].degree++;
            nodes[*node_of(strands, end)].ends ^= end;
        }
    }
    for (guint node = 0; node < n_ends; node++)
        prune(strands, nodes, node);
    find_paired(strands, nodes);
}
