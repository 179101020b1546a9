/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Making, splitting and merging the edges of a graph. */

#include "region/graph.h"

#include "geom/cubic-loop.h"
#include "geom/intersect.h"

#include <string.h>

/* A handle may move this many times as far as an end does. The curve then moves 1.19 times as far. */
#define HANDLE_PLAY 1.25

/* A piece whose chord grows by more than this factor had no shape worth keeping. */
#define MAX_STRETCH 4

/* Edges merge within this many snap radii of their sources, as probed at MERGE_PROBES points:
 * as far as snapping may have moved them anyway. */
#define MERGE_REACH 1.15
#define MERGE_PROBES 7

/* For a loop that only just came to be: shortening the handles a little opens it again. */
static Cubic without_loop(Cubic cubic)
{
    const double shortening = 0.9;
    double times[2];

    while (_cpml_cubic_self_crossing(&cubic, times)) {
        cubic.p[1] = vec2_lerp(cubic.p[0], cubic.p[1], shortening);
        cubic.p[2] = vec2_lerp(cubic.p[3], cubic.p[2], shortening);
    }
    return cubic;
}

/* By the similarity that takes the old chord to the new one, which can make no loop. A cubic that
 * strays far from its chord would be swung too far by it, and has its handles held back. */
static Piece with_ends(const Piece *piece, Vec2 from, Vec2 to)
{
    const Vec2 start = piece_start(piece);
    const Vec2 chord = piece->kind == PIECE_ARC ? _cpml_arc_chord(&piece->arc, 1)
                                                : vec2_sub(piece_end(piece), start);
    const Vec2 shifts[] = {vec2_sub(from, start), vec2_sub(vec2_sub(to, start), chord)};
    if (piece->kind != PIECE_ARC && vec2_equal(from, start) && vec2_equal(to, piece_end(piece)))
        return *piece;
    if (piece->kind == PIECE_LINE || !(MAX_STRETCH * vec2_length(chord) > vec2_distance(from, to)))
        return piece_line(from, to);

    /* The similarity moves the point p by shifts[0] + (p - start) * change. */
    const Vec2 change =
        vec2_scale(vec2_in_frame(vec2_sub(shifts[1], shifts[0]), chord), 1 / vec2_squared(chord));
    if (piece->kind == PIECE_ARC) {
        const Vec2 factor = vec2(1 + change.x, change.y), through = piece->arc.through;
        return piece_arc((Arc){
            from, to,
            vec2_add(through, vec2_add(shifts[0], vec2_turn(vec2_sub(through, start), change))),
            vec2_unit(vec2_turn(piece->arc.direction, factor)), piece->arc.sweep,
            piece->arc.length * vec2_length(factor)});
    }

    const double play = HANDLE_PLAY * max2(vec2_length(shifts[0]), vec2_length(shifts[1]));
    const Vec2 *p = piece->cubic.p;
    Cubic moved = {{from, from, to, to}};
    bool is_held_back = false;
    for (int i = 1; i < 3; i++) {
        const Vec2 shift = vec2_add(shifts[0], vec2_turn(vec2_sub(p[i], start), change));
        const double share = min2(play / vec2_length(shift), 1);
        is_held_back |= share < 1;
        if (!vec2_equal(p[i], p[i == 1 ? 0 : 3]))
            moved.p[i] = vec2_along(p[i], shift, share);
    }
    return piece_cubic(is_held_back ? without_loop(moved) : moved);
}

static void forget_index(Graph *graph)
{
    g_clear_pointer(&graph->index, _cpml_index_free);
}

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
    const Piece moved = with_ends(&part, start, end);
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
    forget_index(graph);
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
        forget_index(graph);
        is_bent |= split_edge(graph, splits + first, end - first);
    }
    g_array_set_size(graph->splits, 0);
    return is_bent;
}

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
    const double reach = MERGE_REACH * graph->snap_radius - lost->absorbed;
    const double blur = BLUR_MARGINS * graph->margin;
    double distance = 0;

    if (!(piece->kind == PIECE_LINE && twin->kind == PIECE_LINE) &&
        !are_equal_cubics(piece, twin, are_opposed)) {
        const Piece source = graph_source_of(graph, lost);
        distance = distance_between(piece, &source, reach);
        if (distance > reach && distance_between(piece, twin, blur) > blur)
            return false;
    }
    kept->absorbed = max2(kept->absorbed, lost->absorbed + distance);
    kept->step = winding_add(kept->step, lost->step, are_opposed ? -1 : 1);
    lost->step = (Winding){{0, 0}};
    return true;
}

static bool is_idle(const Edge *edge)
{
    return winding_equal(edge->step, (Winding){{0, 0}});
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
    guint n = 0;
    for (guint i = 0; i < graph->edges->len; i++) {
        if (is_idle(graph_edge(graph, i)))
            continue;
        if (n < i) {
            *graph_edge(graph, n) = *graph_edge(graph, i);
            *graph_piece(graph, n) = *graph_piece(graph, i);
        }
        n++;
    }
    if (n < graph->edges->len)
        forget_index(graph);
    g_array_set_size(graph->edges, n);
    g_array_set_size(graph->pieces, n);
}

void _cpml_graph_merge(Graph *graph)
{
    const guint n = graph->edges->len;
    g_autofree guint *heads = g_new(guint, 2 * (size_t)n + 1);
    guint *next = heads + n;

    memset(heads, 0xff, n * sizeof *heads);
    for (guint i = 0; i < n; i++) {
        const guint *ends = graph_edge(graph, i)->ends;
        guint *head = &heads[hash_pair(MIN(ends[0], ends[1]), MAX(ends[0], ends[1]), n)];
        if (!is_idle(graph_edge(graph, i)) && merge_with_chain(graph, i, head, next)) {
            next[i] = *head;
            *head = i;
        }
    }
    drop_idle_edges(graph);
}
