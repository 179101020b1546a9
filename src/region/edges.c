/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Making and splitting the edges of a graph. */

#include "region/graph.h"

#include "geom/curve/cubic-loop.h"
#include "geom/curve/piece-ends.h"
#include "geom/intersect/intersect.h"

const PieceIndex *_cpml_graph_index(Graph *graph)
{
    if (graph->index == NULL)
        graph->index = _cpml_index_new(graph_piece(graph, 0), graph->pieces->len);
    return graph->index;
}

/* Adds the part of a piece between two of its times, as an edge like `model`, whose own times are
 * those of the whole piece. Returns whether it had to be bent to reach its vertices. */
static bool add_part(Graph *graph, const Piece *piece, Edge model, Split from, Split to)
{
    const Piece part = _cpml_piece_part(piece, from.t, to.t);
    const Vec2 start = graph_point(graph, from.vertex), end = graph_point(graph, to.vertex);
    const Piece moved = _cpml_piece_with_ends(&part, start, end);
    const bool is_bent = max2(vec2_max_abs(vec2_sub(start, piece_start(&part))),
                              vec2_max_abs(vec2_sub(end, piece_end(&part)))) > graph->margin / 2;
    const Edge edge = {{from.vertex, to.vertex},
                       model.source,
                       model.is_checked && !is_bent,
                       {lerp(model.t[0], model.t[1], from.t), lerp(model.t[0], model.t[1], to.t)},
                       model.step,
                       model.absorbed};

    g_array_append_val(graph->edges, edge);
    g_array_append_val(graph->pieces, moved);
    return is_bent;
}

/* Writes, in order, the times that cut a piece into parts that run one way in x and in y. Such a
 * part cannot cross itself, and only ever gets farther from its ends. */
static int put_turning_times(const Piece *piece, double times[4])
{
    int n = 0;
    for (int axis = 0; axis < 2 && piece->kind != PIECE_LINE; axis++) {
        const Vec2 direction = {axis, 1 - axis};
        n += piece->kind == PIECE_ARC
                 ? _cpml_arc_times_parallel_to(&piece->arc, direction, times + n)
                 : _cpml_cubic_extrema_along(&piece->cubic, direction, times + n);
    }
    for (int i = 1; i < n; i++) {
        for (int j = i; j > 0 && times[j] < times[j - 1]; j--) {
            const double earlier = times[j];
            times[j] = times[j - 1];
            times[j - 1] = earlier;
        }
    }
    return n;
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

/* A turn within the snap radius of an end is not cut at: that would only bend the piece. */
static void add_source(Graph *graph, guint source, const guint ends[2], int operand)
{
    const Piece *piece = &graph->sources[source];
    const Edge model = {.source = source, .t = {0, 1}, .step = {{operand == 0, operand == 1}}};
    const Split last = {0, ends[1], 1};
    Split from = {0, ends[0], 0};
    double times[4];
    int n = put_turning_times(piece, times);
    const int n_turns = n;

    while (n > 0 && vec2_distance(_cpml_piece_point(piece, times[n - 1]), piece_end(piece)) <=
                        graph->snap_radius)
        n--;
    for (int i = 0, first = 0; i <= n; i++) {
        const Split to =
            i == n ? last
                   : (Split){0, _cpml_graph_vertex_at(graph, _cpml_piece_point(piece, times[i])),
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

void _cpml_graph_init(Graph *graph, const Piece *sources, size_t n_sources, size_t n_first, Box box,
                      double snap_radius)
{
    /* Room for a crossing or a turn on each piece. */
    const guint n = (guint)n_sources, room = 2 * n + 1;
    *graph = (Graph){.sources = sources,
                     .box = box,
                     .margin = contact_margin(box),
                     .snap_radius = snap_radius,
                     .vertices = g_array_sized_new(FALSE, FALSE, sizeof(Vertex), room),
                     .edges = g_array_sized_new(FALSE, FALSE, sizeof(Edge), room),
                     .pieces = g_array_sized_new(FALSE, FALSE, sizeof(Piece), room),
                     .splits = g_array_sized_new(FALSE, FALSE, sizeof(Split), room)};
    _cpml_graph_set_weld_radius(graph, snap_radius, n);

    /* The input's own points come first, so that they are the ones that stay put. */
    g_autofree guint *starts = g_new(guint, n + 1);
    for (guint i = 0; i < n; i++)
        starts[i] = _cpml_graph_vertex_at(graph, piece_start(&sources[i]));
    for (guint i = 0; i < n; i++) {
        const Vec2 end = piece_end(&sources[i]);
        const bool goes_on = i + 1 < n && vec2_equal(end, piece_start(&sources[i + 1]));
        const guint ends[] = {starts[i],
                              goes_on ? starts[i + 1] : _cpml_graph_vertex_at(graph, end)};
        add_source(graph, i, ends, i >= n_first);
    }
}

void _cpml_graph_clear(Graph *graph)
{
    graph_forget_index(graph);
    g_free(graph->cells);
    g_array_unref(graph->vertices);
    g_array_unref(graph->edges);
    g_array_unref(graph->pieces);
    g_array_unref(graph->splits);
}

static int compare_splits(const void *a, const void *b)
{
    const Split *x = a, *y = b;
    if (x->edge != y->edge)
        return x->edge < y->edge ? -1 : 1;
    if (x->t != y->t)
        return x->t < y->t ? -1 : 1;
    return (x->vertex > y->vertex) - (x->vertex < y->vertex);
}

/* The edge itself is left with no step, for the next merge to drop. */
static bool split_edge(Graph *graph, const Split *splits, size_t n)
{
    const Edge model = *graph_edge(graph, splits->edge);
    const Piece piece = *graph_piece(graph, splits->edge);
    Split from = {0, model.ends[0], 0};
    bool is_bent = false;

    graph_edge(graph, splits->edge)->step = (Winding){{0, 0}};
    for (size_t i = 0; i <= n; i++) {
        const Split to = i < n ? splits[i] : (Split){0, model.ends[1], 1};
        if (to.vertex != from.vertex) {
            is_bent |= add_part(graph, &piece, model, from, to);
            from = to;
        }
    }
    return is_bent;
}

bool _cpml_graph_split(Graph *graph)
{
    Split *splits = &g_array_index(graph->splits, Split, 0);
    const size_t n = graph->splits->len;
    bool is_bent = false;

    qsort(splits, n, sizeof *splits, compare_splits);
    for (size_t first = 0, end = 0; first < n; first = end) {
        while (end < n && splits[end].edge == splits[first].edge)
            end++;
        graph_forget_index(graph);
        is_bent |= split_edge(graph, splits + first, end - first);
    }
    g_array_set_size(graph->splits, 0);
    return is_bent;
}
