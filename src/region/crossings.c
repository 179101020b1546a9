/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Crossings of lines, sorted along their edges. A heap of long lines has thousands on each, spread
 * evenly, so they are dealt into as many buckets as there are crossings. */

#include "region/graph.h"

/* A bucket with more than this is not left to an insertion sort. */
#define FULL_BUCKET 16

static inline guint edge_of(const LineCrossing *crossing, int side)
{
    return side == 0 ? crossing->edge : crossing->toward / 2;
}

static inline guint bucket_of(const guint *first, const LineCrossing *crossing, int side)
{
    const guint edge = edge_of(crossing, side), n = first[edge + 1] - first[edge];
    return first[edge] + MIN((guint)(crossing->t[side] * n), n - 1);
}

static guint *count_by_edge(const Graph *graph, const LineCrossing *found, guint n)
{
    guint *first = g_new0(guint, graph->edges.n + 1);

    for (guint i = 0; i < n; i++) {
        first[edge_of(&found[i], 0) + 1]++;
        first[edge_of(&found[i], 1) + 1]++;
    }
    for (guint edge = 0; edge < graph->edges.n; edge++)
        first[edge + 1] += first[edge];
    return first;
}

static int compare_crossings(const void *a, const void *b)
{
    const Crossing *x = a, *y = b;
    return (x->t > y->t) - (x->t < y->t);
}

static void deal(Graph *graph, const LineCrossing *found, guint n)
{
    const Crossings *crossings = &graph->crossings;
    g_autofree guint *ends = g_new0(guint, 2 * (size_t)n + 1);
    guint fullest = 0;

    for (guint i = 0; i < n; i++) {
        ends[bucket_of(crossings->first, &found[i], 0) + 1]++;
        ends[bucket_of(crossings->first, &found[i], 1) + 1]++;
        progress_tick(graph->progress);
    }
    for (guint i = 0; i < 2 * n; i++) {
        fullest = MAX(fullest, ends[i + 1]);
        ends[i + 1] += ends[i];
    }
    for (guint i = 0; i < n; i++) {
        const LineCrossing *c = &found[i];
        crossings->at[ends[bucket_of(crossings->first, c, 0)]++] = (Crossing){c->t[0], i, c->toward};
        crossings->at[ends[bucket_of(crossings->first, c, 1)]++] = (Crossing){c->t[1], i, 2 * c->edge + !(c->toward % 2)};
        progress_tick(graph->progress);
    }
    for (guint i = 0, first = 0; i < 2 * n && fullest > FULL_BUCKET; first = ends[i++]) {
        if (ends[i] - first > FULL_BUCKET)
            qsort(crossings->at + first, ends[i] - first, sizeof(Crossing), compare_crossings);
        progress_tick(graph->progress);
    }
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

static void make_vertex(Graph *graph, const LineCrossing *crossing)
{
    const guint vertex = _cpml_graph_vertex_at(graph, graph_crossing_point(graph, crossing->edge, crossing->t[0], crossing->toward / 2));

    for (int side = 0; side < 2; side++) {
        const Edge *edge = graph_edge(graph, edge_of(crossing, side));
        if (edge->ends[0] != vertex && edge->ends[1] != vertex)
            *flat_extend(&graph->splits) = (Split){edge_of(crossing, side), vertex, crossing->t[side]};
    }
}

/* Passing the other edge from its left to its right loses its step. */
static void walk_edge(Graph *graph, guint edge, const LineCrossing *found)
{
    const Crossings *crossings = &graph->crossings;
    const guint first = crossings->first[edge], end = crossings->first[edge + 1];
    const Line *line = &graph_piece(graph, edge)->line;
    const double least_gap = 2 * (graph->weld_radius + CROSSING_MARGINS * graph->margin) /
                             vec2_max_abs(vec2_sub(line->to, line->from));
    Winding gain = {{0, 0}};

    sort_by_insertion(crossings->at + first, end - first);
    for (guint i = first; i < end; i++) {
        const Crossing *crossing = &crossings->at[i];
        gain = winding_add(gain, graph_edge(graph, crossing->toward / 2)->step, 2 * (int)(crossing->toward % 2) - 1);
        crossings->gains[i] = gain;
        if (G_UNLIKELY(i > first && crossing->t - crossing[-1].t < least_gap)) {
            make_vertex(graph, &found[crossing[-1].number]);
            make_vertex(graph, &found[crossing->number]);
        }
        progress_tick(graph->progress);
    }
}

void _cpml_graph_file_crossings(Graph *graph, const LineCrossing *found, guint n)
{
    graph->crossings = (Crossings){count_by_edge(graph, found, n), g_new(Crossing, 2 * (size_t)n), NULL, n};
    deal(graph, found, n);
    graph->crossings.gains = g_new(Winding, 2 * (size_t)n);
    for (guint edge = graph->n_runs; edge < graph->edges.n && !progress_is_cancelled(graph->progress); edge++)
        if (graph->crossings.first[edge] < graph->crossings.first[edge + 1])
            walk_edge(graph, edge, found);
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
