/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Making and splitting the edges of a graph. */

#include "region/graph/graph.h"

#include "geom/curve/cubic-loop.h"
#include "geom/curve/piece-ends.h"
#include "geom/intersect/intersect.h"

/* Room for runs and the parts of busy sources: one more edge in this many, and a few. */
#define SPARE_SHARE 4
#define SPARE_EDGES 16

const PieceIndex *_cpml_graph_index(Graph *graph)
{
    if (graph->index == NULL)
        graph->index = _cpml_index_new_watched(graph->pieces.at, graph->pieces.n, graph->progress);
    return graph->index;
}

typedef struct {
    const Graph *graph;
    BoxVisitFunc func;
    void *data;
} ItemSearch;

static bool visit_edge(void *data, size_t piece)
{
    const ItemSearch *search = data;
    return search->func(search->data, search->graph->n_sources + piece);
}

static bool visit_source(void *data, size_t source)
{
    const ItemSearch *search = data;
    return source_is_in_run(search->graph->screening->states[source])
               ? search->func(search->data, source)
               : progress_tick(search->graph->progress);
}

bool _cpml_graph_visit_items(Graph *graph, Box box, BoxVisitFunc func, void *data)
{
    ItemSearch search = {graph, func, data};

    return (graph->pieces.n == 0 ||
            _cpml_index_visit_box(_cpml_graph_index(graph), box, visit_edge, &search)) &&
           (graph->screening->index == NULL ||
            _cpml_index_visit_box(graph->screening->index, box, visit_source, &search));
}

/* Adds the part of a piece between two of its times, as an edge like `model`, whose own times are
 * those of the whole piece. Returns whether it had to be bent to reach its vertices. */
static bool add_part(Graph *graph, const Piece *piece, Edge model, Split from, Split to)
{
    const Piece part = _cpml_piece_part(piece, from.t, to.t);
    const Vec2 start = graph_point(graph, from.vertex), end = graph_point(graph, to.vertex);
    const bool is_bent = max2(vec2_max_abs(vec2_sub(start, piece_start(&part))),
                              vec2_max_abs(vec2_sub(end, piece_end(&part)))) > graph->margin / 2;

    /* An arc that is too wide to bend has had no cut at its extremes, so all of it is near its ends. */
    const Piece moved = is_bent && !_cpml_piece_can_bend(&part)
                            ? piece_line(start, end)
                            : _cpml_piece_with_ends(&part, start, end);
    Edge *edge = flat_extend(&graph->edges);

    *edge = model;
    edge->ends[0] = from.vertex;
    edge->ends[1] = to.vertex;
    edge->t[0] = lerp(model.t[0], model.t[1], from.t);
    edge->t[1] = lerp(model.t[0], model.t[1], to.t);
    edge->is_checked &= !is_bent;
    *flat_extend(&graph->pieces) = moved;
    return is_bent;
}

/* Turns within the snap radius of an end stay in their edge, and can make it cross or retrace
 * itself, which no edge may. It then starts or stops where that is over. */
static void leave_out_loop(const Graph *graph, const Cubic *cubic, Split *from, Split *to)
{
    const Cubic part = _cpml_cubic_part(cubic, from->t, to->t);
    double times[2], kept[] = {0, 1};
    Vec2 ends[2];

    if (_cpml_cubic_is_straight(&part, BLUR_MARGINS * graph->margin, ends)) {
        const int n = _cpml_cubic_extrema_along(&part, vec2_sub(ends[1], ends[0]), times);
        for (int i = 0; i < n; i++) {
            const Vec2 turn = cubic_point(&part, times[i]);
            if (vec2_distance(turn, part.p[0]) < vec2_distance(turn, part.p[3]))
                kept[0] = times[i];
            else
                kept[1] = min2(kept[1], times[i]);
        }
    } else if (_cpml_cubic_self_crossing(&part, times)) {
        const Vec2 node = cubic_point(&part, times[0]);
        const int end = vec2_distance(node, part.p[0]) > vec2_distance(node, part.p[3]);
        kept[end] = times[!end];
    }
    const double t0 = from->t, t1 = to->t;
    from->t = lerp(t0, t1, min2(kept[0], kept[1]));
    to->t = lerp(t0, t1, max2(kept[0], kept[1]));
}

static Edge whole_edge(const Sources *sources, guint source)
{
    const bool is_first = source < sources->n_first;
    const bool is_wall = !is_first && sources->has_walls;

    return (Edge){.source = source,
                  .t = {0, 1},
                  .step = {{is_first, !is_first && !is_wall}},
                  .is_wall = is_wall};
}

static void add_chord(Graph *graph, Edge edge, const guint ends[2])
{
    edge.ends[0] = ends[0];
    edge.ends[1] = ends[1];
    *flat_extend(&graph->edges) = edge;

    Piece *piece = flat_extend(&graph->pieces);
    piece->line = (Line){graph_point(graph, ends[0]), graph_point(graph, ends[1])};
    piece->kind = PIECE_LINE;
}

/* Most cubics are drawn from one extreme to the next. */
static bool is_edge_already(const Graph *graph, const Piece *piece, const guint ends[2])
{
    const Vec2 *p = piece->cubic.p;
    return piece->kind == PIECE_CUBIC && ends[0] != ends[1] &&
           box_holds(box_of(p[0], p[3]), box_of(p[1], p[2])) &&
           vec2_equal(p[0], graph_point(graph, ends[0])) &&
           vec2_equal(p[3], graph_point(graph, ends[1]));
}

static void add_as_it_is(Graph *graph, Edge edge, const guint ends[2])
{
    add_chord(graph, edge, ends);
    *graph_piece(graph, graph->edges.n - 1) = graph->sources[edge.source];
}

/* A turn within the snap radius of an end is not cut at: that would only bend the piece. */
static void add_curve(Graph *graph, Edge model, const guint ends[2])
{
    const Piece *piece = &graph->sources[model.source];
    const Split last = {0, ends[1], 1};
    Split from = {0, ends[0], 0};
    double times[4];
    int n = _cpml_piece_turning_times(piece, times);
    const int n_turns = n;

    while (n > 0 && vec2_distance(_cpml_piece_point(piece, times[n - 1]), piece_end(piece)) <=
                        graph->snap_radius)
        n--;
    for (int i = 0, first = 0; i <= n; i++) {
        const Split to = i == n ? last
                                : (Split){0,
                                          _cpml_point_hash_add(&graph->vertices,
                                                               _cpml_piece_point(piece, times[i])),
                                          times[i]};
        if (to.vertex != from.vertex) {
            const bool has_hook = first < (i == n ? n_turns : i);
            Split stop = to;
            if (piece->kind == PIECE_CUBIC && has_hook)
                leave_out_loop(graph, &piece->cubic, &from, &stop);
            add_part(graph, piece, model, from, stop);
            from = to;
            first = i + 1;
        }
    }
}

/* Adds the run that starts at a source, and returns where it ends: at a busy one, or with its chain. */
static guint add_run(Graph *graph, const Sources *sources, guint first)
{
    const Screening *screening = &sources->screening;
    Edge *run = flat_extend(&graph->edges);
    guint last = first;

    graph->run_of[first] = graph->n_runs;
    for (guint i = first + 1; screening->next[last] > last && !source_is_busy(screening->states[i]);
         i++) {
        graph->run_of[i] = graph->n_runs;
        last = screening->states[i] == SOURCE_VOID ? last : i;
    }
    graph->n_runs++;
    *run = whole_edge(sources, first);
    run->n_run = last + 1 - first;
    run->ends[0] = run->ends[1] = NONE;
    if (screening->next[last] != first) {
        run->ends[0] = _cpml_point_hash_add(&graph->vertices, piece_start(&graph->sources[first]));
        run->ends[1] = _cpml_point_hash_add(&graph->vertices, piece_end(&graph->sources[last]));
    }
    progress_ticks(graph->progress, run->n_run);
    return last + 1;
}

/* The input's own points come first, so that they are the ones that stay put. Writes the vertex at
 * the start of each busy source and each run, and adds the runs. */
static void add_starts(Graph *graph, const Sources *sources, guint *starts)
{
    const guint8 *states = sources->screening.states;

    for (guint i = 0, end = 1; i < graph->n_sources && progress_tick(graph->progress); i = end++) {
        if (source_is_busy(states[i])) {
            starts[i] = _cpml_point_hash_add(&graph->vertices, piece_start(&graph->sources[i]));
        } else if (states[i] != SOURCE_VOID) {
            end = add_run(graph, sources, i);
            starts[i] = graph_edge(graph, graph->n_runs - 1)->ends[0];
        }
    }
}

static void add_busy_source(Graph *graph, const Sources *sources, guint source, const guint *starts)
{
    const Piece *piece = &sources->pieces[source];
    const guint ends[] = {starts[source],
                          G_UNLIKELY(sources->has_walls)
                              ? _cpml_point_hash_add(&graph->vertices, piece_end(piece))
                              : starts[sources->screening.next[source]]};

    if (is_edge_already(graph, piece, ends))
        add_as_it_is(graph, whole_edge(sources, source), ends);
    else if (piece->kind != PIECE_LINE)
        add_curve(graph, whole_edge(sources, source), ends);
    else if (ends[0] != ends[1])
        add_chord(graph, whole_edge(sources, source), ends);
}

void _cpml_graph_init(Graph *graph, Sources *sources, double snap_radius, Progress *progress)
{
    const guint n = (guint)sources->n_pieces, n_busy = sources->screening.n_busy;

    *graph = (Graph){.sources = sources->pieces,
                     .n_sources = n,
                     .n_first = (guint)sources->n_first,
                     .screening = &sources->screening,
                     .progress = progress,
                     .box = sources->box,
                     .margin = contact_margin(sources->box),
                     .snap_radius = snap_radius,
                     .has_walls = sources->has_walls,
                     .vertices.progress = progress,
                     .run_of = g_new(guint, n + 1)};
    if (n_busy > 0) {
        const guint room = n_busy + n_busy / SPARE_SHARE + SPARE_EDGES;

        flat_reserve(&graph->vertices, room);
        flat_reserve(&graph->edges, room);
        flat_reserve(&graph->pieces, room);
        _cpml_point_hash_set_radius(&graph->vertices, snap_radius, n_busy + 1);
    }

    g_autofree guint *starts = g_new(guint, n + 1);

    add_starts(graph, sources, starts);
    for (guint i = 0; i < n_busy && progress_tick(progress); i++)
        add_busy_source(graph, sources, sources->screening.busy[i], starts);
}

void _cpml_graph_close_runs(Graph *graph)
{
    g_clear_pointer(&graph->vertices.cells, g_free);
    flat_reserve(&graph->vertices, graph->vertices.n + graph->n_runs);
    for (guint i = 0; i < graph->n_runs; i++) {
        Edge *run = &graph->edges.at[i];

        if (run->ends[0] == NONE) {
            run->ends[0] = run->ends[1] = graph->vertices.n;
            *flat_extend(&graph->vertices) =
                (HashedPoint){piece_start(&graph->sources[run->source]), NO_POINT};
        }
    }
}

void _cpml_graph_clear(Graph *graph)
{
    graph_forget_index(graph);
    _cpml_stretches_clear(&graph->stretches);
    g_free(graph->run_of);
    point_hash_clear(&graph->vertices);
    g_free(graph->edges.at);
    g_free(graph->pieces.at);
    g_free(graph->splits.at);
}

static int compare_splits(const void *a, const void *b)
{
    const Split *x = a, *y = b;
    if (x->t != y->t)
        return x->t < y->t ? -1 : 1;
    return (x->vertex > y->vertex) - (x->vertex < y->vertex);
}

/* The last part takes the edge's place. */
static bool split_edge(Graph *graph, const Split *splits, size_t n)
{
    const Edge model = *graph_edge(graph, splits->edge);
    const Piece piece = *graph_piece(graph, splits->edge);
    const guint n_before = graph->edges.n;
    Split from = {0, model.ends[0], 0};
    bool is_bent = false;

    for (size_t i = 0; i <= n; i++) {
        const Split to = i < n ? splits[i] : (Split){0, model.ends[1], 1};
        if (to.vertex != from.vertex) {
            is_bent |= add_part(graph, &piece, model, from, to);
            from = to;
        }
        progress_tick(graph->progress);
    }
    if (graph->edges.n > n_before) {
        *graph_edge(graph, splits->edge) = graph->edges.at[--graph->edges.n];
        *graph_piece(graph, splits->edge) = graph->pieces.at[--graph->pieces.n];
    }
    return is_bent;
}

/* By edge with a counting sort, as there may be millions; then along each edge. */
static Split *sorted_splits(const Graph *graph)
{
    const guint n = graph->splits.n;
    g_autofree guint *ends = g_new0(guint, graph->edges.n + 1);
    Split *sorted = g_new0(Split, n + 1);

    for (guint i = 0; i < n; i++)
        ends[graph->splits.at[i].edge + 1]++;
    for (guint edge = 0; edge < graph->edges.n; edge++)
        ends[edge + 1] += ends[edge];
    for (guint i = 0; i < n; i++) {
        sorted[ends[graph->splits.at[i].edge]++] = graph->splits.at[i];
        progress_tick(graph->progress);
    }
    for (guint edge = 0, first = 0; edge < graph->edges.n; first = ends[edge++]) {
        if (ends[edge] - first > 1)
            qsort(sorted + first, ends[edge] - first, sizeof *sorted, compare_splits);
        progress_tick(graph->progress);
    }
    return sorted;
}

bool _cpml_graph_split(Graph *graph)
{
    g_autofree Split *splits = sorted_splits(graph);
    const guint n = graph->splits.n;
    bool is_bent = false;

    graph_forget_index(graph);
    graph->splits.n = 0;
    flat_reserve(&graph->edges, graph->edges.n + n + 1);
    flat_reserve(&graph->pieces, graph->pieces.n + n + 1);
    for (guint first = 0, end = 0; first < n && !progress_is_cancelled(graph->progress);
         first = end) {
        while (end < n && splits[end].edge == splits[first].edge)
            end++;
        is_bent |= split_edge(graph, splits + first, end - first);
    }
    return is_bent;
}
