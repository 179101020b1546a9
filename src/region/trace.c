/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Following the edges between inside and outside, and putting their sources back together. */

#include "region/graph.h"

#include "geom/curve/piece-area.h"
#include "geom/intersect/intersect.h"

typedef struct {
    Graph *graph;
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
    half ^= 1;
    do
        half = fans_before(tracer->graph, tracer->fans, half);
    while (!tracer->is_border[half]);
    return half;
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

/* Whether two half-edges in a row are parts in a row of one source. A detour that was made for a
 * contour which still touches there must stay. */
static bool continues(const Tracer *tracer, guint half, guint next)
{
    const Graph *graph = tracer->graph;
    return graph_edge(graph, half / 2)->source == graph_edge(graph, next / 2)->source &&
           half % 2 == next % 2 && start_time(graph, half ^ 1) == start_time(graph, next) &&
           (is_only_border_at_start(tracer, next) || starts_on_source(graph, next));
}

static void add_edge(const Graph *graph, guint half, PieceList *list)
{
    const Piece *piece = graph_piece(graph, half / 2);
    piece_list_add(list, half % 2 == 0 ? *piece : piece_reversed(piece));
}

/* From the start of one half-edge to the end of another. Their vertices are within the weld radius
 * of the source, so only the end points need to move. */
static Piece source_between(const Graph *graph, guint first, guint last)
{
    const Piece *source = &graph->sources[graph_edge(graph, first / 2)->source];
    Piece part = _cpml_piece_part(source, start_time(graph, first), start_time(graph, last ^ 1));

    part.line.from = graph_point(graph, half_vertex(graph, first));
    *(part.kind == PIECE_CUBIC ? &part.cubic.p[3] : &part.line.to) =
        graph_point(graph, half_vertex(graph, last ^ 1));
    return part;
}

/* A source, in place of edges that left it for the sake of other vertices. */
typedef struct {
    const Tracer *tracer;
    const guint *halves; /* the detour */
    guint n_halves;
    Piece piece;
    guint source;
    double times[2]; /* in order */
} Shortcut;

static bool meets_only_at_ends(const Graph *graph, const Piece *piece, const Piece *other)
{
    Contact contacts[MAX_CONTACTS];
    const int n = _cpml_intersect(piece, other, contacts);
    for (int i = 0; i < n; i++)
        if (contacts[i].kind != CONTACT_POINT ||
            min2(vec2_distance(contacts[i].point, piece_start(piece)),
                 vec2_distance(contacts[i].point, piece_end(piece))) > 2 * graph->weld_radius)
            return false;
    return true;
}

/* Whether a piece that crosses neither lies between the detour and the shortcut. */
static bool is_passed_over(const Shortcut *shortcut, const Piece *other)
{
    const Vec2 point = _cpml_piece_point(other, 0.5);
    int winding = -_cpml_piece_winding(&shortcut->piece, point);

    for (const guint *half = shortcut->halves; half < shortcut->halves + shortcut->n_halves; half++)
        winding += _cpml_piece_winding(graph_piece(shortcut->tracer->graph, *half / 2), point) *
                   (*half % 2 == 0 ? 1 : -1);
    return winding != 0;
}

/* The other edge may come out as it is or as its own source, so both must be clear. */
static bool is_clear_of(void *data, size_t index)
{
    const Shortcut *shortcut = data;
    const Graph *graph = shortcut->tracer->graph;
    const guint8 *is_border = shortcut->tracer->is_border + 2 * index;
    const Edge *edge = graph_edge(graph, index);

    if (!(is_border[0] || is_border[1]) ||
        (edge->source == shortcut->source && edge->t[0] >= shortcut->times[0] &&
         edge->t[1] <= shortcut->times[1]))
        return true;
    const Piece source = graph_source_of(graph, edge);
    return meets_only_at_ends(graph, &shortcut->piece, graph_piece(graph, index)) &&
           meets_only_at_ends(graph, &shortcut->piece, &source) &&
           !is_passed_over(shortcut, graph_piece(graph, index)) &&
           !is_passed_over(shortcut, &source);
}

static bool can_straighten(const Tracer *tracer, const guint *halves, guint n)
{
    const guint first = halves[0], last = halves[n - 1];
    Graph *graph = tracer->graph;
    const double t0 = start_time(graph, first), t1 = start_time(graph, last ^ 1);
    Shortcut shortcut = {tracer,
                         halves,
                         n,
                         source_between(graph, first, last),
                         graph_edge(graph, first / 2)->source,
                         {min2(t0, t1), max2(t0, t1)}};
    const Box box = box_inflate(piece_rough_box(&shortcut.piece), 2 * graph->snap_radius);

    return _cpml_index_visit_box(_cpml_graph_index(graph), box, is_clear_of, &shortcut);
}

/* How many half-edges, from the first on, can be their source again. */
static guint count_restorable(const Tracer *tracer, const guint *halves, guint n)
{
    guint count = 0;
    if (!starts_on_source(tracer->graph, halves[0]))
        return 0;
    for (guint i = 0; i < n; i++) {
        if (!starts_on_source(tracer->graph, halves[i] ^ 1))
            continue;
        if (i > count && !can_straighten(tracer, halves + count, i + 1 - count))
            break;
        count = i + 1;
    }
    return count;
}

/* Half-edges that continue each other. */
static void add_run(const Tracer *tracer, const guint *halves, guint n, PieceList *list)
{
    for (guint i = 0; i < n;) {
        const guint count = count_restorable(tracer, halves + i, n - i);
        if (count > 0)
            piece_list_add(list, source_between(tracer->graph, halves[i], halves[i + count - 1]));
        else
            add_edge(tracer->graph, halves[i], list);
        i += MAX(count, 1);
    }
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
        add_run(tracer, halves + from, to - from, list);
    }
}

/* Vertices are numbered in the order of the input, and so the contours come in that order. */
void _cpml_graph_trace(Graph *graph, const Fans *fans, const Winding *left, const RegionSpec *spec,
                       Region *region)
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
        if (tracer.is_border[half] && !tracer.is_traced[half]) {
            add_contour(&tracer, find_start(&tracer, half), &region->list);
            g_array_append_val(region->ends, region->list.n);
        }
    }
}
