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
    LineCrossings *crossings;
    bool splits_run;
} Search;

static inline bool has_room(const Search *search)
{
    const Graph *graph = search->graph;
    return graph->edges.n + graph->splits.n + 2 * search->crossings->n <= MAX_EDGES;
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

/* Returns false if they need a closer look. */
static bool cross_plain_lines(Graph *graph, guint first, guint second)
{
    LineCrossing crossing = {graph_item(graph, first, 0), 2 * graph_item(graph, second, 0), {0, 0}};
    const LineMeeting meeting =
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
    const Search *search = data;
    Graph *graph = search->graph;
    const Piece *pieces = graph->pieces.at;
    const guint n_sources = graph->n_sources;
    const double reach = search->reach;
    LineCrossing *next = line_crossings_make_room(search->crossings, BOX_RUN * BOX_RUN);

    for (guint64 pairs = index_run_pairs(a, b, reach, true); pairs != 0; pairs &= pairs - 1) {
        const guint bit = (guint)__builtin_ctzll(pairs), first = (guint)a->first + bit / BOX_RUN,
                    second = (guint)b->first + bit % BOX_RUN;

        next->line = n_sources + first;
        next->toward = 2 * (n_sources + second);

        const LineMeeting meeting =
            meet_lines(&pieces[first].line, &pieces[second].line, reach, next);
        if (G_UNLIKELY(meeting == LINES_IN_DOUBT))
            cross_edges(graph, graph->n_runs + first, graph->n_runs + second);
        next += meeting == LINES_CROSS;
    }
    search->crossings->n = (guint)(next - search->crossings->at);
    return has_room(search);
}

/* An edge that was bent still crosses plainly what its source did, unless it was split just there. */
static inline bool cross_edge_and_run(Search *search, size_t piece, size_t source)
{
    const Graph *graph = search->graph;
    const Screening *screening = graph->screening;
    const Piece *own = &graph->pieces.at[piece], *other = &graph->sources[source];
    LineCrossing *crossing = line_crossings_make_room(search->crossings, 1);
    *crossing = (LineCrossing){graph->n_sources + (guint)piece, 2 * (guint)source, {0, 0}};

    const LineMeeting meeting = meet_lines(&own->line, &other->line, search->reach, crossing);
    search->crossings->n += meeting == LINES_CROSS;
    if (meeting == LINES_IN_DOUBT) {
        const guint own_source = graph_edge(graph, graph->n_runs + piece)->source;

        search->splits_run = screening->next[own_source] != source &&
                             screening->next[source] != own_source &&
                             !are_plainly_apart(own, other, search->reach);
    }
    return !search->splits_run;
}

static bool cross_edges_and_sources(void *data, const BoxRun *edges, const BoxRun *sources)
{
    Search *search = data;
    const guint8 *states = search->graph->screening->states + sources->first;
    const Box near_edges = box_inflate(*edges->box, search->reach);
    unsigned crossed = 0;

    for (size_t i = sources->n; i-- > 0;)
        crossed = 2 * crossed + (states[i] == SOURCE_CROSSED);
    for (crossed &= box_run_meets(sources, &near_edges); crossed != 0; crossed &= crossed - 1) {
        const size_t source = (size_t)__builtin_ctz(crossed);
        const Box near = box_inflate(sources->boxes[source], search->reach);

        for (unsigned hits = box_run_meets(edges, &near); hits != 0; hits &= hits - 1)
            if (!cross_edge_and_run(search, edges->first + (size_t)__builtin_ctz(hits),
                                    sources->first + source))
                return false;
    }
    return has_room(search);
}

/* Adds the crossings with the runs to those that were noted, and makes the stretches. */
static Noding end_noding(Search *search)
{
    Graph *graph = search->graph;
    const Screening *screening = graph->screening;

    if (screening->crosses_busy &&
        !_cpml_index_visit_runs_between(_cpml_graph_index(graph), screening->index, search->reach,
                                        cross_edges_and_sources, search))
        return search->splits_run ? NODING_SPLITS_RUN : NODING_STOPPED;
    flat_trim(search->crossings);
    if (!_cpml_graph_make_stretches(graph, search->crossings->at, search->crossings->n))
        return NODING_SPLITS_RUN;
    return progress_is_cancelled(graph->progress) ? NODING_STOPPED : NODING_DONE;
}

static void set_checked(Graph *graph, bool is_checked)
{
    for (guint i = graph->n_runs; i < graph->edges.n; i++)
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

static Noding cross_until_noded(Search *search, bool is_thorough)
{
    Graph *graph = search->graph;
    const guint n_between_runs = search->crossings->n;
    const bool notes_crossings =
        !is_thorough && !graph->has_walls && pieces_are_lines(graph->pieces.at, graph->pieces.n);

    for (int round = 0; round < MAX_ROUNDS; round++) {
        /* A short edge can cross a long one within a hair of their shared vertex, which passes for
         * one contact. Leading the long one through the short one's far end makes them merge. */
        if ((is_thorough && !_cpml_graph_find_snaps(graph, search->reach / 2)) ||
            !_cpml_index_visit_runs(_cpml_graph_index(graph), search->reach,
                                    notes_crossings ? cross_line_runs : cross_runs, search) ||
            progress_is_cancelled(graph->progress))
            return NODING_STOPPED;
        if (graph->splits.n == 0) {
            const Noding noding = end_noding(search);

            /* cppcheck-suppress knownConditionTrueFalse ; end_noding() may add splits */
            if (noding != NODING_DONE || graph->splits.n == 0)
                return noding;
            _cpml_stretches_clear(&graph->stretches);
        }
        search->crossings->n = n_between_runs;
        set_checked(graph, !is_thorough);
        const bool is_bent = _cpml_graph_split(graph);
        _cpml_graph_merge(graph);
        if (!is_bent && !is_thorough && !notes_crossings)
            return end_noding(search);
    }
    return NODING_UNSETTLED;
}

Noding _cpml_graph_node(Graph *graph, double weld_radius, bool is_thorough)
{
    const ProgressStage stage = progress_stage(graph->progress);
    Search search = {graph, weld_radius, &graph->screening->crossings, false};
    Noding noding = NODING_STOPPED;

    progress_enter(graph->progress, stage, 0, 0.3);
    if (graph->pieces.n == 0) {
        graph->vertices.radius = weld_radius;
        noding = end_noding(&search);
    } else if (snap(graph)) {
        progress_enter(graph->progress, stage, 0.3, 1);
        _cpml_point_hash_set_radius(&graph->vertices, weld_radius, graph->vertices.n);
        noding = cross_until_noded(&search, is_thorough);
    }
    g_free(search.crossings->at);
    *search.crossings = (LineCrossings){0};
    _cpml_graph_close_runs(graph);
    if (noding == NODING_DONE)
        _cpml_graph_walk_stretches(graph);
    return progress_is_cancelled(graph->progress) ? NODING_STOPPED : noding;
}
