/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Finding the vertices that edges pass near, and are to be led through. */

#include "region/graph/graph.h"

#include "math/lanes.h"

/* Fewer vertices than this are quicker to hold against the boxes. */
#define FEWEST_FOR_LEVELS 3

typedef struct {
    Graph *graph;
    double reach;
} Snapping;

/* The whole lines of a run's edges, in lanes: a point is within reach of one if the level there is
 * within the slack, which is doubled for rounding. A curve is level everywhere, and an unused lane nowhere. */
typedef struct {
    double x[BOX_RUN], y[BOX_RUN], level[BOX_RUN], slack[BOX_RUN];
} Levels;

static void snap_to_vertex(const Snapping *snapping, size_t index, guint vertex)
{
    Graph *graph = snapping->graph;
    const Piece *piece = graph_piece(graph, index);
    const Vec2 point = graph_point(graph, vertex);
    if (!piece_may_reach(piece, point, snapping->reach))
        return;

    const double t = _cpml_piece_closest_time(piece, point);
    if (vec2_distance(_cpml_piece_point(piece, t), point) > snapping->reach)
        return;

    /* The edge may be bent already, and a second bend of that size must not add to the first. */
    const Piece source = graph_source_of(graph, graph_edge(graph, index));
    if (snapping->reach < graph->snap_radius ||
        vec2_distance(_cpml_piece_point(&source, t), point) <= graph->snap_radius)
        graph_add_split(graph, index, vertex, t);
}

/* Each vertex comes up once for an edge: with the one edge that speaks for it. */
static void choose_speakers(const Graph *graph)
{
    g_autofree guint8 *is_taken = g_new0(guint8, graph->vertices.n + 1);

    for (guint i = graph->n_runs; i < graph->edges.n; i++) {
        Edge *edge = graph_edge(graph, i);
        edge->speaks_for = (guint8)(!is_taken[edge->ends[0]] + 2 * !is_taken[edge->ends[1]]);
        is_taken[edge->ends[0]] = is_taken[edge->ends[1]] = true;
    }
}

static void levels_init(Levels *levels, const Piece *pieces, size_t n, double reach)
{
    for (size_t i = 0; i < BOX_RUN; i++) {
        const bool is_line = i < n && pieces[i].kind == PIECE_LINE;
        const Vec2 normal =
            is_line ? vec2_normal(vec2_sub(pieces[i].line.to, pieces[i].line.from)) : vec2(0, 0);
        levels->x[i] = normal.x;
        levels->y[i] = normal.y;
        levels->level[i] = is_line ? vec2_dot(normal, pieces[i].line.from) : 0;
        levels->slack[i] = i < n ? 2 * reach * vec2_sum_abs(normal) : -1;
    }
}

/* Long slanted lines have many vertices in their boxes, and nearly all are plainly to one side. */
static inline bool is_on_any(const Levels *levels, Vec2 point)
{
    LaneMask is_on = {0};

#pragma GCC unroll 4
    FOR_EACH_VECTOR (i, BOX_RUN) {
        const Lanes level =
            lanes2_dot(lanes2_load(levels->x + i, levels->y + i), lanes2_all(point));
        is_on |= (LaneMask)(lanes_abs(level - lanes_load(levels->level + i)) <=
                            lanes_load(levels->slack + i));
    }
    return lanes_any(is_on);
}

/* Writes the vertices that the edges of a run speak for and that are near a box. */
static int put_vertices_near(const Snapping *snapping, const BoxRun *speakers, Box box,
                             guint vertices[2 * BOX_RUN])
{
    const Graph *graph = snapping->graph;
    const Edge *edges = graph_edge(graph, graph->n_runs + speakers->first);
    const Box near = box_inflate(box, snapping->reach);
    int n = 0;

    for (const Edge *edge = edges; edge < edges + speakers->n; edge++) {
        for (unsigned ends = edge->speaks_for; ends != 0; ends &= ends - 1) {
            const Vec2 point = graph_point(graph, vertices[n] = edge->ends[ends % 2 == 0]);
            n += box_contains(near, point);
        }
    }
    return n;
}

static void snap_to_run(const Snapping *snapping, const BoxRun *edges, const BoxRun *speakers)
{
    const Graph *graph = snapping->graph;
    const size_t first = graph->n_runs + edges->first;
    guint vertices[2 * BOX_RUN];
    const int n = put_vertices_near(snapping, speakers, *edges->box, vertices);
    const bool has_levels =
        n >= FEWEST_FOR_LEVELS && graph_is_line(graph, first) && edges->first != speakers->first;
    Levels levels;

    if (has_levels)
        levels_init(&levels, graph_piece(graph, first), edges->n, snapping->reach);
    for (int i = 0; i < n; i++) {
        const Vec2 point = graph_point(graph, vertices[i]);
        if (has_levels && !is_on_any(&levels, point))
            continue;

        const Box near = box_inflate((Box){point, point}, snapping->reach);
        for (unsigned hits = box_run_meets(edges, &near); hits != 0; hits &= hits - 1) {
            const size_t index = first + (size_t)__builtin_ctz(hits);
            if (!is_end_of(graph_edge(graph, index), vertices[i]))
                snap_to_vertex(snapping, index, vertices[i]);
        }
    }
}

static bool snap_runs(void *data, const BoxRun *a, const BoxRun *b)
{
    const Snapping *snapping = data;

    snap_to_run(snapping, a, b);
    if (a->first != b->first)
        snap_to_run(snapping, b, a);
    return snapping->graph->edges.n + snapping->graph->splits.n <= MAX_EDGES;
}

bool _cpml_graph_find_snaps(Graph *graph, double reach)
{
    choose_speakers(graph);
    return _cpml_index_visit_runs(_cpml_graph_index(graph), reach, snap_runs,
                                  &(Snapping){graph, reach});
}
