/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Following the edges between inside and outside, and putting their sources back together. */

#include "region/graph/graph.h"

#include "geom/curve/piece-area.h"
#include "geom/intersect/intersect.h"

/* Of the snap radius: how far the vertices between sides that become one line may be from it, in all.
 * That is within the part of the tolerance which is kept for arcs, and which lines do not use. */
#define STRAIGHT_SHARE 0.25

typedef struct {
    Graph *graph;
    const Fans *fans;
    const guint8
        *is_border; /* for each half-edge: the region is on its left, and not on its right */
    FLAT_ARRAY(guint) halves; /* of all contours, one after another */
} Tracer;

/* A contour's place in the tracer's half-edges, and its earliest point of the input. */
typedef struct {
    guint first, n;
    guint earliest, source;
    double t;
} Loop;

/* A border goes on by turning from the way back towards decreasing angles, through the inside.
 * Borders alternate in and out round a vertex, so contours touch there and never cross. */
static void link_fan(const guint *halves, guint n, const guint8 *is_border, guint *next)
{
    if (n == 2) {
        next[halves[0] ^ 1] = halves[1];
        next[halves[1] ^ 1] = halves[0];
        return;
    }

    guint leaving = NONE;
    for (guint i = 0; i < n; i++)
        leaving = is_border[halves[i]] ? halves[i] : leaving;
    for (guint i = 0; i < n; i++) {
        next[halves[i] ^ 1] = leaving;
        leaving = is_border[halves[i]] ? halves[i] : leaving;
    }
}

guint *_cpml_graph_link_borders(const Graph *graph, const Fans *fans, const guint8 *is_border)
{
    guint *next = g_new0(guint, 2 * (size_t)graph->edges.n + 1);

    for (guint vertex = 0; vertex < graph->vertices.n; vertex++) {
        link_fan(fans->halves + fans->first[vertex], fans->first[vertex + 1] - fans->first[vertex],
                 is_border, next);
        progress_tick(graph->progress);
    }
    return next;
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
           graph->vertices.radius;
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
    return graph_edge(graph, half / 2)->n_run == 0 &&
           graph_edge(graph, half / 2)->source == graph_edge(graph, next / 2)->source &&
           half % 2 == next % 2 && start_time(graph, half ^ 1) == start_time(graph, next) &&
           (is_only_border_at_start(tracer, next) || starts_on_source(graph, next));
}

static inline void add_piece(PieceList *list, const Piece *piece, bool is_reversed)
{
    if (piece->kind == PIECE_LINE)
        piece_list_add_line(list,
                            is_reversed ? (Line){piece->line.to, piece->line.from} : piece->line);
    else
        piece_list_add(list, is_reversed ? piece_reversed(piece) : *piece);
}

static void add_edge(const Graph *graph, guint half, PieceList *list)
{
    const Edge *edge = graph_edge(graph, half / 2);
    if (edge->n_run == 0 && graph_is_line(graph, half / 2))
        piece_list_add_line(list, graph_chord(graph, half));
    else if (edge->n_run == 0)
        add_piece(list, graph_piece(graph, half / 2), half % 2);
    for (guint i = 0; i < edge->n_run; i++) {
        const guint source = edge->source + (half % 2 == 0 ? i : edge->n_run - 1 - i);
        if (graph->screening->states[source] != SOURCE_VOID)
            add_piece(list, &graph->sources[source], half % 2);
        progress_tick(graph->progress);
    }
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
                 vec2_distance(contacts[i].point, piece_end(piece))) > 2 * graph->vertices.radius)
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
static bool is_clear_of(void *data, size_t item)
{
    const Shortcut *shortcut = data;
    const Graph *graph = shortcut->tracer->graph;
    const size_t index = graph->n_runs + item;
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
static void add_parts(const Tracer *tracer, const guint *halves, guint n, PieceList *list)
{
    if (n == 1 && graph_is_line(tracer->graph, halves[0] / 2)) {
        add_edge(tracer->graph, halves[0], list);
        return;
    }
    for (guint i = 0; i < n;) {
        const guint count = count_restorable(tracer, halves + i, n - i);
        if (count > 0)
            piece_list_add(list, source_between(tracer->graph, halves[i], halves[i + count - 1]));
        else
            add_edge(tracer->graph, halves[i], list);
        i += MAX(count, 1);
    }
}

/* Whether two half-edges in a row meet at a node of the input, between its own two pieces. */
static bool is_own_node(const Graph *graph, guint half, guint next)
{
    const Edge *before = graph_edge(graph, (half % 2 == 0 ? half : next) / 2);
    const Edge *after = graph_edge(graph, (half % 2 == 0 ? next : half) / 2);

    return before->n_run > 0 || after->n_run > 0 ||
           (half % 2 == next % 2 && graph->screening->next[before->source] == after->source &&
            before->t[1] == 1 && after->t[0] == 0);
}

/* A line in place of the half-edges of a contour from one to another, which may go round its end. */
typedef struct {
    const Tracer *tracer;
    const guint *halves;
    guint n_halves, from, to;
    Piece line;
} StraightSide;

static bool is_clear_of_side(void *data, size_t item)
{
    const StraightSide *side = data;
    const Graph *graph = side->tracer->graph;
    const size_t index = graph->n_runs + item;

    if (!(side->tracer->is_border[2 * index] || side->tracer->is_border[2 * index + 1]) ||
        meets_only_at_ends(graph, &side->line, graph_piece(graph, index)))
        return true;
    for (guint i = side->from; i < side->to; i++)
        if (side->halves[i % side->n_halves] / 2 == index)
            return true;
    return false;
}

/* Whether two lines that the operation has put end to end are one straight side, which is then the
 * side's line. `joint` is the first half-edge of the second; `drift` sums how far vertices are off. */
static bool merge_sides(StraightSide *side, const Piece *before, const Piece *after, guint joint,
                        double *drift)
{
    Graph *graph = side->tracer->graph;
    if (before->kind != PIECE_LINE || after->kind != PIECE_LINE)
        return false;

    const Vec2 in = vec2_sub(before->line.to, before->line.from);
    const Vec2 out = vec2_sub(after->line.to, after->line.from);
    const double room = STRAIGHT_SHARE * graph->snap_radius - *drift;
    const double twice_area = fabs(vec2_cross(in, out));
    const guint next = side->halves[joint % side->n_halves];
    if (G_LIKELY(twice_area > room * vec2_sum_abs(vec2_add(in, out))) || vec2_dot(in, out) <= 0 ||
        is_own_node(graph, side->halves[joint - 1], next))
        return false;

    const double height = twice_area / vec2_length(vec2_add(in, out));
    side->line = piece_line(before->line.from, after->line.to);
    if (height > room || (height > graph->margin && !is_only_border_at_start(side->tracer, next)) ||
        (height > graph->margin &&
         !_cpml_index_visit_box(_cpml_graph_index(graph), piece_rough_box(&side->line),
                                is_clear_of_side, side)))
        return false;
    *drift += height > graph->margin ? height : 0;
    return true;
}

static int compare_loops(const void *a, const void *b)
{
    const Loop *x = a, *y = b;
    return x->source != y->source ? (x->source > y->source) - (x->source < y->source)
                                  : (x->t > y->t) - (x->t < y->t);
}

/* Takes the loop out of `next`. */
static Loop follow_loop(Tracer *tracer, guint start, guint *next)
{
    Loop loop = {tracer->halves.n, 0, 0, NONE, 0};

    for (guint half = start, after = next[half]; after != NONE; half = after, after = next[half]) {
        const Edge *edge = graph_edge(tracer->graph, half / 2);
        if (edge->source < loop.source || (edge->source == loop.source && edge->t[0] < loop.t))
            loop = (Loop){loop.first, loop.n, loop.n, edge->source, edge->t[0]};
        next[half] = NONE;
        *flat_extend(&tracer->halves) = half;
        loop.n++;
        progress_tick(tracer->graph->progress);
    }
    return loop;
}

static void reverse_halves(guint *halves, guint n)
{
    for (guint i = 0; i < n / 2; i++) {
        const guint half = halves[i];
        halves[i] = halves[n - 1 - i];
        halves[n - 1 - i] = half;
    }
}

/* It starts at its earliest point of the input: so an untouched contour starts where it did. */
static void add_contour(const Tracer *tracer, const Loop *loop, Region *region, Crowding *crowding)
{
    guint *halves = tracer->halves.at + loop->first;
    const guint n = loop->n, start = loop->earliest + halves[loop->earliest] % 2;
    PieceList *list = &region->list;
    const size_t first = list->n;
    StraightSide side = {.tracer = tracer, .halves = halves, .n_halves = n};
    guint first_end = 0; /* of the half-edges of the first piece */
    double drift = 0, first_drift = 0;
    bool has_run = false;

    reverse_halves(halves, start);
    reverse_halves(halves + start, n - start);
    reverse_halves(halves, n);
    for (guint from = 0, to = 1; from < n && progress_tick(tracer->graph->progress); from = to++) {
        const size_t at = list->n;

        while (to < n && continues(tracer, halves[to - 1], halves[to]))
            to++;
        add_parts(tracer, halves + from, to - from, list);
        if (graph_edge(tracer->graph, halves[from] / 2)->n_run > 0) {
            *flat_extend(&crowding->runs) = (ItemRange){(guint32)at, (guint32)list->n - 1};
            has_run = true;
        }
        side.to = to;
        if (at > first && list->n == at + 1 &&
            merge_sides(&side, &list->pieces[at - 1], &list->pieces[at], from, &drift)) {
            list->pieces[--list->n - 1] = side.line;
        } else {
            side.from = from;
            drift = 0;
        }
        if (list->n == first + 1) {
            first_end = to;
            first_drift = drift;
        }
    }
    side.to = n + first_end;
    drift += first_drift;
    if (list->n > first + 3 &&
        merge_sides(&side, &list->pieces[list->n - 1], &list->pieces[first], n, &drift)) {
        list->pieces[first] = side.line;
        list->n--;
    }
    region_end_contour(region, loop->source, has_run);
}

static size_t count_pieces(const Tracer *tracer)
{
    size_t n = 0;
    for (guint i = 0; i < tracer->halves.n; i++)
        n += MAX(graph_edge(tracer->graph, tracer->halves.at[i] / 2)->n_run, 1);
    return n;
}

void _cpml_graph_trace(Graph *graph, const Fans *fans, const guint8 *is_border, Region *region,
                       Crowding *crowding)
{
    g_autofree guint *next = _cpml_graph_link_borders(graph, fans, is_border);
    Tracer tracer = {graph, fans, is_border, {NULL, 0, 0}};
    FLAT_ARRAY(Loop) loops = {NULL, 0, 0};
    bool is_in_order = true;

    flat_reserve(&tracer.halves, graph->edges.n);
    for (guint half = 0; half < 2 * graph->edges.n; half++) {
        if (is_border[half] & (next[half] != NONE)) {
            Loop *loop = flat_extend(&loops);
            *loop = follow_loop(&tracer, half, next);
            is_in_order &= loops.n == 1 || compare_loops(loop - 1, loop) <= 0;
        }
    }
    if (!is_in_order)
        qsort(loops.at, loops.n, sizeof *loops.at, compare_loops);
    _cpml_piece_list_reserve(&region->list, region->list.n + count_pieces(&tracer));
    for (guint i = 0; i < loops.n && !progress_is_cancelled(graph->progress); i++)
        add_contour(&tracer, &loops.at[i], region, crowding);
    g_free(loops.at);
    g_free(tracer.halves.at);
}
