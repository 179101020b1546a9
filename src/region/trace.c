/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Following the edges between inside and outside, and putting their sources back together. */

#include "region/graph.h"

typedef struct {
    const Graph *graph;
    const Fans *fans;
    guint8 *is_border; /* for each half-edge: the region is on its left, and not on its right */
    guint8 *is_traced;
    GArray *loop; /* the half-edges of the contour at hand */
} Tracer;

static bool fills(Fill fill, int winding)
{
    if (fill == FILL_EVEN_ODD)
        return winding % 2 != 0;
    return fill == FILL_POSITIVE ? winding > 0 : winding != 0;
}

static bool is_inside(const RegionSpec *spec, Winding winding)
{
    return spec->keeps[fills(spec->fill, winding.of[0])][fills(spec->fill, winding.of[1])];
}

/* Turns from the way back towards decreasing angles, through the inside, to the next border.
 * Borders alternate in and out round a vertex, so contours touch there and never cross. */
static guint next_border(const Tracer *tracer, guint half)
{
    const Fans *fans = tracer->fans;
    const guint vertex = half_vertex(tracer->graph, half ^ 1);
    guint place = fans->place[half ^ 1];

    do
        place = (place > fans->first[vertex] ? place : fans->first[vertex + 1]) - 1;
    while (!tracer->is_border[fans->halves[place]]);
    return fans->halves[place];
}

static double start_time(const Graph *graph, guint half)
{
    return graph_edge(graph, half / 2)->t[half % 2];
}

/* Whether the half-edge starts where its source is at that time, and was not led aside. */
static bool starts_on_source(const Graph *graph, guint half)
{
    const Piece *source = &graph->sources[graph_edge(graph, half / 2)->source];
    const Vec2 point = _cpml_piece_point(source, start_time(graph, half));
    return vec2_max_abs(vec2_sub(point, graph_point(graph, half_vertex(graph, half)))) <=
           graph->weld_radius;
}

static bool is_only_border_at_start(const Tracer *tracer, guint half)
{
    const guint vertex = half_vertex(tracer->graph, half);
    for (guint i = tracer->fans->first[vertex]; i < tracer->fans->first[vertex + 1]; i++)
        if (tracer->is_border[tracer->fans->halves[i]] && tracer->fans->halves[i] != half)
            return false;
    return true;
}

/* Whether two half-edges in a row can be one piece again. Straightening a detour is safe unless it
 * was made for a contour that is still there. */
static bool continues(const Tracer *tracer, guint half, guint next)
{
    const Graph *graph = tracer->graph;
    return graph_edge(graph, half / 2)->source == graph_edge(graph, next / 2)->source &&
           half % 2 == next % 2 && start_time(graph, half ^ 1) == start_time(graph, next) &&
           (starts_on_source(graph, next) || is_only_border_at_start(tracer, next));
}

static void add_edge(const Graph *graph, guint half, PieceList *list)
{
    const Piece *piece = graph_piece(graph, half / 2);
    piece_list_add(list, half % 2 == 0 ? *piece : piece_reversed(piece));
}

/* The vertices are within the weld radius of the source, so only the end points need to move. */
static void add_source_part(const Graph *graph, guint first, guint last, PieceList *list)
{
    const Piece *source = &graph->sources[graph_edge(graph, first / 2)->source];
    Piece part = _cpml_piece_part(source, start_time(graph, first), start_time(graph, last ^ 1));

    part.line.from = graph_point(graph, half_vertex(graph, first));
    *(part.kind == PIECE_CUBIC ? &part.cubic.p[3] : &part.line.to) =
        graph_point(graph, half_vertex(graph, last ^ 1));
    piece_list_add(list, part);
}

/* A run of one source: what lies between its first and last vertices on the source is that source.
 * A line stays a line wherever its ends are. */
static void add_run(const Graph *graph, const guint *halves, guint n, PieceList *list)
{
    const bool is_line =
        graph->sources[graph_edge(graph, halves[0] / 2)->source].kind == PIECE_LINE;
    guint from = 0, to = n;

    while (!is_line && from < n && !starts_on_source(graph, halves[from]))
        add_edge(graph, halves[from++], list);
    while (!is_line && to > from && !starts_on_source(graph, halves[to - 1] ^ 1))
        to--;
    if (from < to)
        add_source_part(graph, halves[from], halves[to - 1], list);
    for (; to < n; to++)
        add_edge(graph, halves[to], list);
}

static bool comes_before(const Graph *graph, guint half, guint other)
{
    const Edge *a = graph_edge(graph, half / 2), *b = graph_edge(graph, other / 2);
    return a->source != b->source ? a->source < b->source : a->t[0] < b->t[0];
}

/* The half-edge that leaves the contour's earliest point of the input: so an untouched contour
 * starts where it did. */
static guint find_start(const Tracer *tracer, guint any)
{
    guint earliest = any;
    for (guint half = next_border(tracer, any); half != any; half = next_border(tracer, half))
        if (comes_before(tracer->graph, half, earliest))
            earliest = half;
    return earliest % 2 == 0 ? earliest : next_border(tracer, earliest);
}

static void add_contour(const Tracer *tracer, guint start, PieceList *list)
{
    g_array_set_size(tracer->loop, 0);
    for (guint half = start; !tracer->is_traced[half]; half = next_border(tracer, half)) {
        tracer->is_traced[half] = true;
        g_array_append_val(tracer->loop, half);
    }

    const guint *halves = &g_array_index(tracer->loop, guint, 0), n = tracer->loop->len;
    for (guint from = 0, to = 1; from < n; from = to++) {
        while (to < n && continues(tracer, halves[to - 1], halves[to]))
            to++;
        add_run(tracer->graph, halves + from, to - from, list);
    }
}

/* Vertices are numbered in the order of the input, and so the contours come in that order. */
void _cpml_graph_trace(const Graph *graph, const Fans *fans, const Winding *left,
                       const RegionSpec *spec, Region *region)
{
    const size_t n_halves = 2 * (size_t)graph->edges->len;
    g_autofree guint8 *flags = g_new0(guint8, 2 * n_halves + 1);
    g_autoptr(GArray) loop = g_array_sized_new(FALSE, FALSE, sizeof(guint), graph->edges->len);
    const Tracer tracer = {graph, fans, flags, flags + n_halves, loop};

    for (size_t edge = 0; edge < graph->edges->len; edge++) {
        const bool on_left = is_inside(spec, left[edge]);
        const bool on_right =
            is_inside(spec, winding_add(left[edge], graph_edge(graph, edge)->step, -1));
        tracer.is_border[2 * edge] = on_left && !on_right;
        tracer.is_border[2 * edge + 1] = on_right && !on_left;
    }
    for (size_t i = 0; i < n_halves; i++) {
        const guint half = fans->halves[i];
        const size_t first = region->list.n;
        if (!tracer.is_border[half] || tracer.is_traced[half])
            continue;

        add_contour(&tracer, find_start(&tracer, half), &region->list);
        if (_cpml_is_sliver((Chain){region->list.pieces + first, region->list.n - first, true},
                            spec->thinnest))
            region->list.n = first;
        else
            g_array_append_val(region->ends, region->list.n);
    }
}
