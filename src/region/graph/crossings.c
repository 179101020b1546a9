/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Crossings of lines, sorted along their edges. A heap of long lines has thousands on each, spread
 * evenly, so they are dealt into buckets. */

#include "region/graph/graph.h"

#include <string.h>

/* Buckets for each crossing of an edge. With as many as this, few share one. */
#define BUCKETS_PER_CROSSING 2

/* No more than this, on an edge or in a bucket, are left to an insertion sort. */
#define FEW_CROSSINGS 8

/* Room to sort the crossings of any one edge. */
typedef struct {
    Crossing *copy;
    guint *ends;
} Buckets;

static inline guint edge_of(const LineCrossing *crossing, int side)
{
    return side == 0 ? crossing->edge : crossing->toward / 2;
}

/* A counting sort: each count becomes the end of its edge's share, and falls to the start as that
 * fills. Returns the most on one edge. */
static guint deal_to_edges(const Graph *graph, const LineCrossing *found, guint n)
{
    guint *first = graph->crossings.first, most = 0;
    Crossing *at = graph->crossings.at;
    Progress *progress = graph->progress;

    for (guint i = 0; i < n; i++) {
        first[edge_of(&found[i], 0)]++;
        first[edge_of(&found[i], 1)]++;
    }
    for (guint edge = 0; edge < graph->edges.n; edge++) {
        most = MAX(most, first[edge]);
        first[edge] += edge > 0 ? first[edge - 1] : 0;
    }
    first[graph->edges.n] = 2 * n;
    for (guint i = 0; i < n; i++) {
        const LineCrossing c = found[i];
        at[--first[c.edge]] = (Crossing){c.t[0], i, c.toward};
        at[--first[c.toward / 2]] = (Crossing){c.t[1], i, 2 * c.edge + !(c.toward % 2)};
        progress_tick(progress);
    }
    return most;
}

static int compare_crossings(const void *a, const void *b)
{
    const Crossing *x = a, *y = b;
    return (x->t > y->t) - (x->t < y->t);
}

static inline guint bucket_of(const Crossing *crossing, guint n_buckets)
{
    return MIN((guint)(int)(crossing->t * n_buckets), n_buckets - 1);
}

/* Leaves them all but sorted. */
static void deal_to_buckets(Crossing *at, guint n, const Buckets *buckets)
{
    const guint n_buckets = BUCKETS_PER_CROSSING * n;
    guint *ends = buckets->ends, fullest = 0;

    memcpy(buckets->copy, at, n * sizeof *at);
    memset(ends, 0, n_buckets * sizeof *ends);
    for (guint i = 0; i < n; i++)
        ends[bucket_of(&at[i], n_buckets)]++;
    for (guint i = 0, sum = 0; i < n_buckets; i++) {
        const guint count = ends[i];
        fullest = MAX(fullest, count);
        ends[i] = sum;
        sum += count;
    }
    for (guint i = 0; i < n; i++)
        at[ends[bucket_of(&buckets->copy[i], n_buckets)]++] = buckets->copy[i];
    for (guint i = 0, first = 0; fullest > FEW_CROSSINGS && i < n_buckets; first = ends[i++])
        if (ends[i] - first > FEW_CROSSINGS)
            qsort(at + first, ends[i] - first, sizeof *at, compare_crossings);
}

static void sort_by_insertion(Crossing *at, guint n)
{
    for (guint i = 1; i < n; i++) {
        const Crossing crossing = at[i];
        guint place = i;
        for (; place > 0 && at[place - 1].t > crossing.t; place--)
            at[place] = at[place - 1];
        at[place] = crossing;
    }
}

void _cpml_graph_split_at(Graph *graph, const LineCrossing *crossing)
{
    const guint vertex = _cpml_point_hash_add(
        &graph->vertices,
        graph_crossing_point(graph, crossing->edge, crossing->t[0], crossing->toward / 2));

    for (int side = 0; side < 2; side++)
        graph_add_split(graph, edge_of(crossing, side), vertex, crossing->t[side]);
}

/* Passing the other edge from its left to its right loses its step. */
static void walk_edge(Graph *graph, guint edge, const LineCrossing *found)
{
    const Crossings *crossings = &graph->crossings;
    const guint first = crossings->first[edge], end = crossings->first[edge + 1];
    const Line *line = &graph_piece(graph, edge)->line;
    const double least_gap = 2 * (graph->vertices.radius + CROSSING_MARGINS * graph->margin) /
                             vec2_max_abs(vec2_sub(line->to, line->from));
    Winding gain = {{0, 0}};

    for (guint i = first; i < end; i++) {
        const Crossing *crossing = &crossings->at[i];
        gain = winding_add(gain, graph_edge(graph, crossing->toward / 2)->step,
                           2 * (int)(crossing->toward % 2) - 1);
        crossings->gains[i] = gain;
        if (G_UNLIKELY(i > first && crossing->t - crossing[-1].t < least_gap)) {
            _cpml_graph_split_at(graph, &found[crossing[-1].number]);
            _cpml_graph_split_at(graph, &found[crossing->number]);
        }
    }
}

void _cpml_graph_file_crossings(Graph *graph, const LineCrossing *found, guint n)
{
    Crossings *crossings = &graph->crossings;
    *crossings = (Crossings){g_new0(guint, graph->edges.n + 1), g_new(Crossing, 2 * (size_t)n),
                             g_new(Winding, 2 * (size_t)n), n};

    const guint most = deal_to_edges(graph, found, n);
    const Buckets buckets = {g_new(Crossing, most),
                             g_new(guint, BUCKETS_PER_CROSSING * (size_t)most)};
    for (guint edge = graph->n_runs; edge < graph->edges.n; edge++) {
        const guint first = crossings->first[edge], count = crossings->first[edge + 1] - first;
        if (count == 0)
            continue;
        if (count > FEW_CROSSINGS)
            deal_to_buckets(crossings->at + first, count, &buckets);
        sort_by_insertion(crossings->at + first, count);
        walk_edge(graph, edge, found);
        if (!progress_ticks(graph->progress, count))
            break;
    }
    g_free(buckets.copy);
    g_free(buckets.ends);
}

void _cpml_crossings_clear(Crossings *crossings)
{
    g_free(crossings->first);
    g_free(crossings->at);
    g_free(crossings->gains);
    *crossings = (Crossings){NULL, NULL, NULL, 0};
}

Winding _cpml_graph_gain_to(const Graph *graph, guint edge, double t)
{
    const Crossings *crossings = &graph->crossings;
    if (crossings->first == NULL)
        return (Winding){{0, 0}};

    guint low = crossings->first[edge], high = crossings->first[edge + 1];
    while (low < high) {
        const guint middle = low + (high - low) / 2;
        if (crossings->at[middle].t < t)
            low = middle + 1;
        else
            high = middle;
    }
    return crossings_gain_before(crossings, edge, low);
}
