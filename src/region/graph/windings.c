/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The winding numbers beside every edge.
 *
 * Within a connected part of the graph they follow from one another by counting alone, round the
 * vertices and over the crossings. Every cycle gives a second route to some edge, and so a check on
 * the noding and on the fans. One ray for each part then ties its numbers to those of the rest. */

#include "region/graph/graph.h"

#include "geom/curve/piece-area.h"

/* Snapping changes a winding by one for each edge that it moves past a point, which is far fewer than this. */
#define MOST_LEVELS 16

typedef struct {
    const Graph *graph;
    const Fans *fans;
    Winding *left;
    guint8 *is_seen, *is_visited; /* of the edges; of the vertices */
    guint *order;
    guint n_seen;
} Counter;

static inline void discover(Counter *counter, guint edge, Winding left)
{
    counter->left[edge] = left;
    counter->is_seen[edge] = true;
    counter->order[counter->n_seen++] = edge;
}

/* What leads from the left of an edge's start to the left of one of its halves. */
static inline Winding gain_to_half(const Graph *graph, guint half)
{
    return half % 2 == 0
               ? (Winding){{0, 0}}
               : winding_add(graph_gain(graph, half / 2), graph_edge(graph, half / 2)->step, -1);
}

/* Going round by increasing angle crosses each half-edge from its right to its left. */
static bool go_round(Counter *counter, guint start)
{
    const Graph *graph = counter->graph;
    const guint vertex = half_vertex(graph, start);
    const guint first = counter->fans->first[vertex], end = counter->fans->first[vertex + 1];
    if (counter->is_visited[vertex])
        return true;
    counter->is_visited[vertex] = true;

    Winding here = winding_add(counter->left[start / 2], gain_to_half(graph, start), 1);
    for (guint i = first, place = counter->fans->place[start]; i < end; i++) {
        place = place + 1 < end ? place + 1 : first;
        const guint half = counter->fans->halves[place], edge = half / 2;
        here = winding_add(here, graph_edge(graph, edge)->step, half % 2 == 0 ? 1 : -1);

        const Winding left = winding_add(here, gain_to_half(graph, half), -1);
        if (!counter->is_seen[edge])
            discover(counter, edge, left);
        else if (!winding_equal(counter->left[edge], left))
            return false;
    }
    return true;
}

/* The corner on the left of both edges lies before the crossing if the other runs to the left, and for the
 * other it is the other way round. */
static bool walk_along(Counter *counter, guint edge)
{
    const Graph *graph = counter->graph;
    const Stretches *stretches = &graph->stretches;
    const guint first = stretches->first[edge], last = stretches->first[edge + 1] - 1;
    const Winding own = counter->left[edge];
    bool agrees = true;

    for (guint place = first; place < last; place++) {
        const Crossing *crossing = &stretches->ends[place];
        const guint other = item_edge(graph, crossing->toward / 2), is_past = crossing->toward % 2;
        const Winding corner = winding_add(own, stretches->gains[place + is_past], 1);
        const Winding left = winding_add(corner, stretches->gains[crossing->twin + !is_past], -1);

        if (G_UNLIKELY(!counter->is_seen[other]))
            discover(counter, other, left);
        agrees &= winding_equal(counter->left[other], left);
    }
    progress_ticks(graph->progress, last - first);
    return agrees;
}

static bool count_part(Counter *counter, guint seed, Component *part)
{
    const Graph *graph = counter->graph;
    const guint first = counter->n_seen;

    discover(counter, seed, (Winding){{0, 0}});
    for (guint i = first; i < counter->n_seen; i++) {
        const guint edge = counter->order[i];
        if (!go_round(counter, 2 * edge) || !go_round(counter, 2 * edge + 1) ||
            !walk_along(counter, edge) || !progress_step(graph->progress, i, graph->edges.n))
            return false;
    }
    *part = (Component){counter->order + first, counter->n_seen - first};
    return true;
}

/* Adds an edge's share to the signed area within each level: where the winding is at least that. */
static void add_level_areas(const Graph *graph, guint index, const Winding *left, Vec2 origin,
                            double areas[2 * MOST_LEVELS + 1])
{
    const Stretches *stretches = &graph->stretches;
    const int step = graph_edge(graph, index)->step.of[0];
    const double area = _cpml_piece_area(graph_piece(graph, index), origin) * (step > 0 ? 1 : -1);
    double from = 0;

    /* Only lines are crossed, and their areas are linear in time. */
    for (guint i = stretches->first[index]; i < stretches->first[index + 1]; i++) {
        const double to = is_edge_end(&stretches->ends[i]) ? 1 : stretches->ends[i].t;
        const int own = left[index].of[0] + stretches->gains[i].of[0], other = own - step;

        for (int level = MAX(MIN(own, other) + 1, -MOST_LEVELS);
             level <= MIN(MAX(own, other), MOST_LEVELS); level++)
            areas[MOST_LEVELS + level] += area * (to - from);
        from = to;
    }
}

/* What must be added to the windings for the region to have 1. A run is not snapped, and has that on its
 * left. Elsewhere snapping may turn small things inside out, and they may have most of the edges; but
 * the level that encloses the most area is the true border. */
static int choose_shift(const Graph *graph, const Component *part, const Winding *left)
{
    const Vec2 origin = graph_point(graph, graph_edge(graph, part->edges[0])->ends[0]);
    double areas[2 * MOST_LEVELS + 1] = {0};
    int best = MOST_LEVELS + 1; /* walls alone enclose nothing, and need no shift */

    for (guint i = 0; i < part->n_edges; i++) {
        const guint index = part->edges[i];

        if (graph_edge(graph, index)->n_run > 0)
            return 1 - graph_left_at(graph, left, graph_item(graph, index, 0), 0.5).of[0];
        add_level_areas(graph, index, left, origin, areas);
    }
    for (int i = 0; i <= 2 * MOST_LEVELS; i++)
        best = fabs(areas[i]) > fabs(areas[best]) ? i : best;
    return 1 - (best - MOST_LEVELS);
}

static void anchor_part(const Graph *graph, const Component *part, Winding *left)
{
    const Winding shift = {{choose_shift(graph, part, left), 0}};

    for (guint i = 0; i < part->n_edges; i++)
        left[part->edges[i]] = winding_add(left[part->edges[i]], shift, 1);
}

bool _cpml_graph_put_windings(Graph *graph, const Fans *fans, bool is_clean, Winding *left)
{
    const guint n_edges = graph->edges.n;
    g_autofree guint8 *flags = g_new0(guint8, (size_t)n_edges + graph->vertices.n + 1);
    g_autofree guint *order = g_new(guint, n_edges + 1);
    Counter counter = {graph, fans, left, flags, flags + n_edges, order, 0};
    FLAT_ARRAY(Component) parts = {NULL, 0, 0};
    bool is_sound = true;

    for (guint edge = 0; edge < n_edges && is_sound; edge++)
        if (!counter.is_seen[edge])
            is_sound = count_part(&counter, edge, flat_extend(&parts));

    /* Crossings are noted only among lines, whose fans are beyond doubt. */
    is_sound = is_sound &&
               (graph->stretches.n_crossings > 0 || _cpml_fans_are_planar(graph, fans, parts.n)) &&
               (is_clean || _cpml_graph_settle_parts(graph, parts.at, parts.n, left));
    for (guint i = 0; i < parts.n && is_sound && is_clean; i++)
        anchor_part(graph, &parts.at[i], left);
    g_free(parts.at);
    return is_sound;
}
