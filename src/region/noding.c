/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Making edges meet only at vertices, on two scales.
 *
 * Snapping comes first, once, at most of the tolerance: an edge that passes a vertex is led through
 * it. Stretches that nearly coincide then have the same ends and merge, before they can be cut to
 * shreds by their own crossings.
 *
 * Crossings come second. They are placed where they are, and share a vertex only within a radius
 * far below the tolerance, so the bending that this causes can repeat without adding up to anything. */

#include "region/graph.h"

#include "geom/intersect/intersect.h"

/* Each round handles only what the bending in the last one caused. Three are rare. */
#define MAX_ROUNDS 12

static bool is_end_of(const Edge *edge, guint vertex)
{
    return edge->ends[0] == vertex || edge->ends[1] == vertex;
}

static void add_split(Graph *graph, size_t edge, guint vertex, double t)
{
    const Split split = {(guint)edge, vertex, t};
    if (!is_end_of(graph_edge(graph, edge), vertex))
        g_array_append_val(graph->splits, split);
}

static bool has_room(const Graph *graph)
{
    return graph->edges->len + graph->splits->len <= MAX_EDGES;
}

typedef struct {
    Graph *graph;
    double reach;
} Snapping;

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
        add_split(graph, index, vertex, t);
}

/* Each vertex comes up once for an edge: with the one edge that speaks for it. */
static inline void snap_to_ends(const Snapping *snapping, size_t index, size_t other)
{
    const Graph *graph = snapping->graph;
    for (int end = 0; end < 2; end++) {
        const guint vertex = graph_edge(graph, other)->ends[end];
        if (g_array_index(graph->vertices, Vertex, vertex).speaker == other &&
            !is_end_of(graph_edge(graph, index), vertex))
            snap_to_vertex(snapping, index, vertex);
    }
}

static bool snap_pair(void *data, size_t first, size_t second)
{
    const Snapping *snapping = data;
    snap_to_ends(snapping, first, second);
    snap_to_ends(snapping, second, first);
    return has_room(snapping->graph);
}

static void choose_speakers(const Graph *graph)
{
    for (guint i = 0; i < graph->edges->len; i++)
        for (int end = 0; end < 2; end++)
            g_array_index(graph->vertices, Vertex, graph_edge(graph, i)->ends[end]).speaker = i;
}

/* Whether all of the piece but its end at `origin` lies ahead of that, along the axis. An arc of an
 * edge lies in the triangle of its tangents. */
static bool lies_ahead(const Piece *piece, int end, Vec2 origin, Vec2 axis)
{
    if (!(vec2_dot(vec2_sub(end == 0 ? piece_end(piece) : piece_start(piece), origin), axis) > 0))
        return false;
    if (piece->kind == PIECE_CUBIC)
        return vec2_dot(vec2_sub(piece->cubic.p[1], origin), axis) >= 0 &&
               vec2_dot(vec2_sub(piece->cubic.p[2], origin), axis) >= 0;
    return piece->kind == PIECE_LINE ||
           (fabs(piece->arc.sweep) < G_PI &&
            (1 - 2 * end) * vec2_dot(_cpml_arc_direction(&piece->arc, end), axis) >= 0);
}

/* Most pairs are neighbours in an outline, with a line through their vertex between them. */
static bool only_share_a_vertex(const Graph *graph, size_t first, size_t second)
{
    const Edge *a = graph_edge(graph, first), *b = graph_edge(graph, second);
    const int end_a = is_end_of(b, a->ends[1]), end_b = b->ends[1] == a->ends[end_a];
    if (b->ends[end_b] != a->ends[end_a])
        return false;

    const Vec2 origin = graph_point(graph, a->ends[end_a]);
    const Vec2 u = vec2_sub(graph_point(graph, a->ends[!end_a]), origin);
    const Vec2 v = vec2_sub(graph_point(graph, b->ends[!end_b]), origin);
    const Vec2 axis = vec2_sub(vec2_scale(u, vec2_length(v)), vec2_scale(v, vec2_length(u)));
    return lies_ahead(graph_piece(graph, first), end_a, origin, axis) &&
           lies_ahead(graph_piece(graph, second), end_b, origin, vec2_negate(axis));
}

/* Of the others, most only have boxes that overlap. */
static bool are_plainly_apart(const Graph *graph, const Piece *a, const Piece *b)
{
    if (a->kind == PIECE_ARC || b->kind == PIECE_ARC)
        return false;

    const Cubic first = piece_hull(a), second = piece_hull(b);
    return cubic_band_excludes(&first, &second, graph->weld_radius) ||
           cubic_band_excludes(&second, &first, graph->weld_radius);
}

static bool cross_pair(void *data, size_t first, size_t second)
{
    Graph *graph = data;
    Contact contacts[MAX_CONTACTS];

    if ((graph_edge(graph, first)->is_checked && graph_edge(graph, second)->is_checked) ||
        only_share_a_vertex(graph, first, second) ||
        are_plainly_apart(graph, graph_piece(graph, first), graph_piece(graph, second)))
        return true;

    const int n = _cpml_intersect(graph_piece(graph, first), graph_piece(graph, second), contacts);
    for (int i = 0; i < n; i++) {
        const guint vertex = _cpml_graph_vertex_at(graph, contacts[i].point);
        add_split(graph, first, vertex, contacts[i].t[0]);
        add_split(graph, second, vertex, contacts[i].t[1]);
    }
    return has_room(graph);
}

static bool visit_pairs(Graph *graph, double reach, IndexPairFunc func, void *data)
{
    const PieceIndex *index = _cpml_graph_index(graph);
    return _cpml_index_visit_pairs(index, index, reach, func, data);
}

static bool find_snaps(Graph *graph, double reach)
{
    Snapping snapping = {graph, reach};
    choose_speakers(graph);
    return visit_pairs(graph, reach, snap_pair, &snapping);
}

static void set_checked(Graph *graph, bool is_checked)
{
    for (guint i = 0; i < graph->edges->len; i++)
        graph_edge(graph, i)->is_checked = is_checked;
}

Noding _cpml_graph_node(Graph *graph, double weld_radius, bool is_thorough)
{
    _cpml_graph_merge(graph);
    if (!find_snaps(graph, graph->snap_radius))
        return NODING_TOO_LARGE;
    if (graph->splits->len > 0) {
        _cpml_graph_split(graph);
        _cpml_graph_merge(graph);
    }

    _cpml_graph_set_weld_radius(graph, weld_radius, graph->vertices->len);
    for (int round = 0; round < MAX_ROUNDS; round++) {
        /* A short edge can cross a long one within a hair of their shared vertex, which passes for
         * one contact. Leading the long one through the short one's far end makes them merge. */
        if ((is_thorough && !find_snaps(graph, weld_radius / 2)) ||
            !visit_pairs(graph, weld_radius, cross_pair, graph))
            return NODING_TOO_LARGE;
        if (graph->splits->len == 0)
            return NODING_DONE;

        set_checked(graph, !is_thorough);
        const bool is_bent = _cpml_graph_split(graph);
        _cpml_graph_merge(graph);
        if (!is_bent && !is_thorough)
            return NODING_DONE;
    }
    return NODING_UNSETTLED;
}
