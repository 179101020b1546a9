/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Making edges meet only at vertices, on two scales.
 *
 * Snapping comes first, once, at most of the tolerance: an edge that passes a vertex is led through
 * it. Stretches that nearly coincide then have the same ends and merge, before they can be cut to
 * shreds by their own crossings.
 *
 * Crossings come second. They are placed where they are, and share a vertex only within a radius
 * far below the tolerance, so the bending that this causes can repeat without adding up to anything.
 *
 * Among lines alone, a plain crossing gets no vertex at all: it is only noted on its two edges, since
 * most lie inside or outside the result. */

#include "region/graph/graph.h"

#include "geom/intersect/intersect.h"
#include "region/graph/separation.h"

/* Each round handles only what the bending in the last one caused. Three are rare. */
#define MAX_ROUNDS 12

typedef struct {
    Graph *graph;
    double reach;
    FLAT_ARRAY(LineCrossing) crossings;
} Search;

static inline bool has_room(const Search *search)
{
    const Graph *graph = search->graph;
    return graph->edges.n + graph->splits.n + 2 * search->crossings.n <= MAX_EDGES;
}

/* Most pairs are neighbours in an outline, with a line through their vertex between them. */
static inline bool only_share_a_vertex(const Graph *graph, size_t first, size_t second)
{
    const Edge *a = graph_edge(graph, first), *b = graph_edge(graph, second);
    const int end_a = is_end_of(b, a->ends[1]), end_b = b->ends[1] == a->ends[end_a];
    if (b->ends[end_b] != a->ends[end_a])
        return false;

    const Piece *p = graph_piece(graph, first), *q = graph_piece(graph, second);
    if (p->kind == PIECE_LINE && q->kind == PIECE_LINE) {
        const Vec2 u = vec2_sub(p->line.to, p->line.from), v = vec2_sub(q->line.to, q->line.from);
        return vec2_cross(u, v) != 0 || (vec2_dot(u, v) > 0) == (end_a != end_b);
    }
    return part_at_once(p, end_a, q, end_b);
}

static void cross_edges(Graph *graph, size_t first, size_t second)
{
    Contact contacts[MAX_CONTACTS];

    if (only_share_a_vertex(graph, first, second) ||
        are_plainly_apart(graph_piece(graph, first), graph_piece(graph, second),
                          graph->vertices.radius))
        return;

    const int n = _cpml_intersect(graph_piece(graph, first), graph_piece(graph, second), contacts);
    for (int i = 0; i < n; i++) {
        const guint vertex = _cpml_point_hash_add(&graph->vertices, contacts[i].point);
        graph_add_split(graph, first, vertex, contacts[i].t[0]);
        graph_add_split(graph, second, vertex, contacts[i].t[1]);
    }
}

typedef enum {
    LINES_APART,
    LINES_CROSS,
    LINES_IN_DOUBT /* an end is all but on the other line, or they are all but parallel */
} Meeting;

/* Whether lines cross is a toss of a coin, so it takes no branch: the times and the sense are always
 * written. */
static inline Meeting meet_lines(const Line *a, const Line *b, double reach, LineCrossing *crossing)
{
    const Vec2 u = vec2_sub(a->to, a->from), v = vec2_sub(b->to, b->from),
               gap = vec2_sub(b->from, a->from);
    const double turn = vec2_cross(u, v), along_a = vec2_cross(gap, v),
                 along_b = vec2_cross(gap, u);
    const double clear_a = min2(fabs(along_a), fabs(turn - along_a)) - reach * vec2_sum_abs(v);
    const double clear_b = min2(fabs(along_b), fabs(turn - along_b)) - reach * vec2_sum_abs(u);
    const double steepness = fabs(turn) - PLAIN_CROSSING * vec2_sum_abs(u) * vec2_sum_abs(v);

    if (G_UNLIKELY(!(min2(min2(clear_a, clear_b), steepness) > 0)))
        return LINES_IN_DOUBT;
    crossing->toward += turn < 0;
    crossing->t[0] = along_a / turn;
    crossing->t[1] = along_b / turn;
    return max2(fabs(2 * along_a - turn), fabs(2 * along_b - turn)) < fabs(turn) ? LINES_CROSS
                                                                                 : LINES_APART;
}

/* Returns false if they need a closer look. */
static bool cross_plain_lines(Graph *graph, guint first, guint second)
{
    LineCrossing crossing = {first, 2 * second, {0, 0}};
    const Meeting meeting =
        meet_lines(&graph_piece(graph, first)->line, &graph_piece(graph, second)->line,
                   graph->vertices.radius, &crossing);

    if (meeting == LINES_CROSS)
        _cpml_graph_split_at(graph, &crossing);
    return meeting != LINES_IN_DOUBT;
}

static inline bool cross_pair(void *data, size_t first, size_t second)
{
    Graph *graph = data;
    first += graph->n_runs;
    second += graph->n_runs;
    if (graph_edge(graph, first)->is_checked && graph_edge(graph, second)->is_checked)
        return true;
    if (!graph_is_line(graph, first) || !graph_is_line(graph, second) ||
        !cross_plain_lines(graph, (guint)first, (guint)second))
        cross_edges(graph, first, second);
    return progress_tick(graph->progress);
}

static bool cross_runs(void *data, const BoxRun *a, const BoxRun *b)
{
    const Search *search = data;
    return index_visit_run_pairs(a, b, search->reach, true, cross_pair, search->graph) &&
           has_room(search);
}

static bool cross_line_runs(void *data, const BoxRun *a, const BoxRun *b)
{
    Search *search = data;
    Graph *graph = search->graph;
    const guint first_a = graph->n_runs + (guint)a->first,
                first_b = graph->n_runs + (guint)b->first;
    const guint most = search->crossings.n + BOX_RUN * BOX_RUN;
    const Piece *pieces = graph->pieces.at;
    const double reach = search->reach;

    if (most > search->crossings.room)
        flat_reserve(&search->crossings, 2 * most);

    LineCrossing *next = search->crossings.at + search->crossings.n;
    for (guint64 pairs = index_run_pairs(a, b, reach, true); pairs != 0; pairs &= pairs - 1) {
        const guint bit = (guint)__builtin_ctzll(pairs), first = first_a + bit / BOX_RUN,
                    second = first_b + bit % BOX_RUN;
        LineCrossing crossing = {first, 2 * second, {0, 0}};
        const Meeting meeting =
            meet_lines(&pieces[first].line, &pieces[second].line, reach, &crossing);
        if (G_UNLIKELY(meeting == LINES_IN_DOUBT)) {
            cross_edges(graph, first, second);
        } else {
            *next = crossing;
            next += meeting == LINES_CROSS;
        }
    }
    search->crossings.n = (guint)(next - search->crossings.at);
    return has_room(search);
}

static bool search_edges(Graph *graph, double reach, IndexRunFunc func)
{
    Search search = {.graph = graph, .reach = reach};
    const bool is_done = _cpml_index_visit_runs(_cpml_graph_index(graph), reach, func, &search);

    if (is_done && search.crossings.n > 0)
        _cpml_graph_file_crossings(graph, search.crossings.at, search.crossings.n);
    g_free(search.crossings.at);
    return is_done && !progress_is_cancelled(graph->progress);
}

static void set_checked(Graph *graph, bool is_checked)
{
    for (guint i = 0; i < graph->edges.n; i++)
        graph_edge(graph, i)->is_checked = is_checked;
}

static bool snap(Graph *graph)
{
    _cpml_graph_merge(graph);
    if (!_cpml_graph_find_snaps(graph, graph->snap_radius))
        return false;
    if (graph->splits.n > 0) {
        _cpml_graph_split(graph);
        _cpml_graph_merge(graph);
    }
    return true;
}

Noding _cpml_graph_node(Graph *graph, double weld_radius, bool is_thorough)
{
    const ProgressStage stage = progress_stage(graph->progress);

    if (graph->edges.n == graph->n_runs)
        return NODING_DONE;
    progress_enter(graph->progress, stage, 0, 0.3);
    if (!snap(graph))
        return NODING_STOPPED;

    const bool notes_crossings =
        !is_thorough && !graph->has_walls &&
        pieces_are_lines(graph_piece(graph, graph->n_runs), graph->edges.n - graph->n_runs);
    progress_enter(graph->progress, stage, 0.3, 1);
    _cpml_point_hash_set_radius(&graph->vertices, weld_radius, graph->vertices.n);
    for (int round = 0; round < MAX_ROUNDS; round++) {
        /* A short edge can cross a long one within a hair of their shared vertex, which passes for
         * one contact. Leading the long one through the short one's far end makes them merge. */
        if ((is_thorough && !_cpml_graph_find_snaps(graph, weld_radius / 2)) ||
            !search_edges(graph, weld_radius, notes_crossings ? cross_line_runs : cross_runs))
            return NODING_STOPPED;
        if (graph->splits.n == 0)
            return NODING_DONE;

        _cpml_crossings_clear(&graph->crossings);
        set_checked(graph, !is_thorough);
        const bool is_bent = _cpml_graph_split(graph);
        _cpml_graph_merge(graph);
        if (!is_bent && !is_thorough && !notes_crossings)
            return NODING_DONE;
    }
    return NODING_UNSETTLED;
}
