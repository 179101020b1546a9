/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Making one edge of those that run together. */

#include "region/graph/graph.h"

#include <string.h>

/* Edges merge within this many snap radii of their sources, as probed at MERGE_PROBES points:
 * as far as snapping may have moved them anyway. */
#define MERGE_REACH 1.15
#define MERGE_PROBES 7

/* How far one piece strays from another between the same ends; anything past `limit` means more. */
static double distance_between(const Piece *piece, const Piece *other, double limit)
{
    double worst = 0;
    for (int i = 0; i < MERGE_PROBES && worst <= limit; i++) {
        /* The middle first, where pieces that part are farthest apart. */
        const double t = ((i + MERGE_PROBES / 2) % MERGE_PROBES + 1.0) / (MERGE_PROBES + 1);
        worst = max2(worst, _cpml_piece_distance(other, _cpml_piece_point(piece, t)));
    }
    return worst;
}

static bool are_equal_cubics(const Piece *a, const Piece *b, bool are_opposed)
{
    return a->kind == PIECE_CUBIC && b->kind == PIECE_CUBIC &&
           vec2_equal(a->cubic.p[1], b->cubic.p[1 + are_opposed]) &&
           vec2_equal(a->cubic.p[2], b->cubic.p[2 - are_opposed]);
}

/* Edges that cannot be told apart must merge. Others may, while every source that the survivor
 * stands for stays within reach of it. */
static bool absorb(const Graph *graph, guint survivor, guint other)
{
    Edge *kept = graph_edge(graph, survivor), *lost = graph_edge(graph, other);
    const Piece *piece = graph_piece(graph, survivor), *twin = graph_piece(graph, other);
    const bool are_opposed = kept->ends[0] != lost->ends[0];
    const double reach = (MERGE_REACH - lost->absorbed) * graph->snap_radius;
    const double blur = BLUR_MARGINS * graph->margin;
    double distance = 0;

    if (!(piece->kind == PIECE_LINE && twin->kind == PIECE_LINE) &&
        !are_equal_cubics(piece, twin, are_opposed)) {
        const Piece source = graph_source_of(graph, lost);
        distance = distance_between(piece, &source, reach);
        if (distance > reach && distance_between(piece, twin, blur) > blur)
            return false;
    }
    kept->absorbed = (float)max2(kept->absorbed, lost->absorbed + distance / graph->snap_radius);
    kept->step = winding_add(kept->step, lost->step, are_opposed ? -1 : 1);
    kept->is_wall |= lost->is_wall;
    lost->step = (Winding){{0, 0}};
    lost->is_wall = false;
    return true;
}

static bool is_idle(const Edge *edge)
{
    return winding_equal(edge->step, (Winding){{0, 0}}) && !edge->is_wall;
}

static bool have_same_ends(const Edge *a, const Edge *b)
{
    return (a->ends[0] == b->ends[0] && a->ends[1] == b->ends[1]) ||
           (a->ends[0] == b->ends[1] && a->ends[1] == b->ends[0]);
}

/* The earliest source survives, so that a stretch that two outlines share is all of one of them.
 * Returns whether the edge is to be filed, for later ones to be held against. */
static bool merge_with_chain(const Graph *graph, guint index, guint *link, guint *next)
{
    for (; *link != NONE; link = &next[*link]) {
        const guint other = *link;
        if (!have_same_ends(graph_edge(graph, index), graph_edge(graph, other)))
            continue;
        if (graph_edge(graph, other)->source <= graph_edge(graph, index)->source) {
            if (absorb(graph, other, index))
                return false;
        } else if (absorb(graph, index, other)) {
            *link = next[other];
            return true;
        }
    }
    return true;
}

static void drop_idle_edges(Graph *graph)
{
    guint n = graph->n_runs;
    for (guint i = n; i < graph->edges.n; i++) {
        progress_tick(graph->progress);
        if (is_idle(graph_edge(graph, i)))
            continue;
        if (n < i) {
            *graph_edge(graph, n) = *graph_edge(graph, i);
            *graph_piece(graph, n) = *graph_piece(graph, i);
        }
        n++;
    }
    if (n < graph->edges.n)
        graph_forget_index(graph);
    graph->edges.n = n;
    graph->pieces.n = n - graph->n_runs;
}

void _cpml_graph_merge(Graph *graph)
{
    const guint n = graph->pieces.n;
    g_autofree guint *heads = g_new(guint, (size_t)n + graph->edges.n + 1);
    guint *next = heads + n;

    memset(heads, 0xff, n * sizeof *heads);
    for (guint i = graph->n_runs; i < graph->edges.n && progress_tick(graph->progress); i++) {
        const guint *ends = graph_edge(graph, i)->ends;
        guint *head = &heads[hash_pair(MIN(ends[0], ends[1]), MAX(ends[0], ends[1]), n)];
        if (!is_idle(graph_edge(graph, i)) && merge_with_chain(graph, i, head, next)) {
            next[i] = *head;
            *head = i;
        }
    }
    drop_idle_edges(graph);
}
