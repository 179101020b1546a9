/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Telling the borders of the region from the edges that lie inside or outside it. */

#include "region/graph/graph.h"

#include <string.h>

/* A line that passes within a radius of a crossing crosses one of its two edges within this many,
 * unless all three run within 7 degrees of each other. */
#define CROWDED_RADII 16

/* With this many crossings an edge, nearly all points of the result are crossings, and a search of
 * them all would cost more than its rare finds elsewhere are worth. */
#define CROSSINGS_TO_TELL 16

/* The bits of a word. */
#define BATCH 64U

/* The spec, in a form that takes no branch: a winding number fills if its bits under the mask, less
 * one, are under the limit as an unsigned number. */
typedef struct {
    guint mask, limit;
    bool keeps[2][2];
} Rule;

/* The stretches of the old edges that are borders, as they become the new ones. */
typedef struct {
    Graph *graph;
    Rule rule;
    Crowding *crowding;
    double near;     /* CROWDED_RADII, as a time on the edge at hand */
    guint *vertices; /* of each crossing, once it has one */
    FLAT_ARRAY(Edge) edges;
    FLAT_ARRAY(guint8) is_border;
} Pruning;

static Rule rule_of(const RegionSpec *spec)
{
    Rule rule = {spec->fill == FILL_EVEN_ODD ? 1 : G_MAXUINT,
                 spec->fill == FILL_POSITIVE ? G_MAXINT : G_MAXUINT,
                 {{false}}};
    memcpy(rule.keeps, spec->keeps, sizeof rule.keeps);
    return rule;
}

static inline bool fills(const Rule *rule, int winding)
{
    return ((guint)winding & rule->mask) - 1 < rule->limit;
}

static inline bool is_inside(const Rule *rule, Winding winding)
{
    return rule->keeps[fills(rule, winding.of[0])][fills(rule, winding.of[1])];
}

/* 1 if the region is on the left only, -1 if on the right only. */
static inline int border_sense(const Rule *rule, Winding left, Winding step)
{
    return is_inside(rule, left) - is_inside(rule, winding_add(left, step, -1));
}

static bool is_near_line_of(const Pruning *pruning, const Crossing *crossing, Vec2 point)
{
    const Line *line = &graph_piece(pruning->graph, crossing->toward / 2)->line;
    const Vec2 axis = vec2_sub(line->to, line->from);
    return fabs(vec2_cross(axis, vec2_sub(point, line->from))) <=
           pruning->crowding->radius * vec2_sum_abs(axis);
}

/* A third line that passes near a crossing is the next or the last on one of its two edges. */
static inline bool is_crowded(const Pruning *pruning, guint index, const Crossing *crossing,
                              Vec2 point)
{
    const Crossings *crossings = &pruning->graph->crossings;
    const bool is_first = crossing == crossings->at + crossings->first[index];
    const bool is_last = crossing + 1 == crossings->at + crossings->first[index + 1];

    return (crossing->t - (is_first ? 0 : crossing[-1].t) <= pruning->near &&
            (is_first || is_near_line_of(pruning, crossing - 1, point))) ||
           ((is_last ? 1 : crossing[1].t) - crossing->t <= pruning->near &&
            (is_last || is_near_line_of(pruning, crossing + 1, point)));
}

/* Moves one end of a stretch of an edge to a crossing. */
static inline void end_at_crossing(Pruning *pruning, guint index, const Crossing *crossing,
                                   Edge *stretch, int end)
{
    Graph *graph = pruning->graph;
    const Edge *edge = graph_edge(graph, index);
    guint *vertex = &pruning->vertices[crossing->number];

    if (*vertex == NONE) {
        *vertex = graph->vertices.n;
        *flat_extend(&graph->vertices) = (HashedPoint){
            graph_crossing_point(graph, index, crossing->t, crossing->toward / 2), NONE};
    }
    if (pruning->crowding->is_known &&
        is_crowded(pruning, index, crossing, graph_point(graph, *vertex)))
        *flat_extend(&pruning->crowding->places) = graph_point(graph, *vertex);
    stretch->ends[end] = *vertex;
    stretch->t[end] = lerp(edge->t[0], edge->t[1], crossing->t);
}

/* The stretch that ends at this place among the edge's crossings. */
static inline void keep_stretch(Pruning *pruning, guint index, guint place, bool has_region_on_left)
{
    const Crossings *crossings = &pruning->graph->crossings;
    Edge *stretch = flat_extend(&pruning->edges);

    *stretch = *graph_edge(pruning->graph, index);
    if (place > crossings->first[index])
        end_at_crossing(pruning, index, &crossings->at[place - 1], stretch, 0);
    if (place < crossings->first[index + 1])
        end_at_crossing(pruning, index, &crossings->at[place], stretch, 1);
    *flat_extend(&pruning->is_border) = has_region_on_left;
    *flat_extend(&pruning->is_border) = !has_region_on_left;
}

static void keep_borders_of(Pruning *pruning, guint index, Winding left)
{
    const Crossings *crossings = &pruning->graph->crossings;
    const Winding step = graph_edge(pruning->graph, index)->step;
    const guint first = crossings->first[index], end = crossings->first[index + 1];

    if (pruning->crowding->is_known) {
        const Line *line = &graph_piece(pruning->graph, index)->line;
        pruning->near = CROWDED_RADII * pruning->crowding->radius /
                        vec2_max_abs(vec2_sub(line->to, line->from));
    }

    /* Which stretches are borders is a toss of a coin, so they are found without a branch. */
    for (guint from = first; from <= end; from += BATCH) {
        guint64 on_left = 0, on_right = 0;
        for (guint i = MIN(BATCH, end + 1 - from); i-- > 0;) {
            const Winding here =
                winding_add(left, crossings_gain_before(crossings, index, from + i), 1);
            on_left = 2 * on_left + is_inside(&pruning->rule, here);
            on_right = 2 * on_right + is_inside(&pruning->rule, winding_add(here, step, -1));
        }
        for (guint64 borders = on_left ^ on_right; borders != 0; borders &= borders - 1) {
            const guint i = (guint)__builtin_ctzll(borders);
            keep_stretch(pruning, index, from + i, on_left >> i & 1);
        }
    }
    progress_ticks(pruning->graph->progress, end - first);
}

/* All the pieces are lines, or the chords of runs. */
static void replace_edges(Graph *graph, const Pruning *pruning)
{
    graph_forget_index(graph);
    _cpml_crossings_clear(&graph->crossings);
    g_free(graph->edges.at);
    graph->edges.at = pruning->edges.at;
    graph->edges.n = pruning->edges.n;
    graph->edges.room = pruning->edges.room;
    graph->lacks_pieces = true;
    graph->n_runs = 0;
    while (graph->n_runs < graph->edges.n && graph_edge(graph, graph->n_runs)->n_run > 0)
        graph->n_runs++;
}

static guint8 *prune(Graph *graph, const Winding *left, Rule rule, Crowding *crowding)
{
    g_autofree guint *vertices = g_new(guint, graph->crossings.n);
    Pruning pruning = {.graph = graph, .rule = rule, .crowding = crowding, .vertices = vertices};

    memset(vertices, 0xff, graph->crossings.n * sizeof *vertices);
    flat_reserve(&pruning.edges, graph->edges.n + graph->crossings.n / 4);
    flat_reserve(&pruning.is_border, 2 * pruning.edges.room);
    flat_reserve(&graph->vertices, graph->vertices.n + graph->crossings.n / 4);
    for (guint edge = 0; edge < graph->edges.n; edge++)
        keep_borders_of(&pruning, edge, left[edge]);
    replace_edges(graph, &pruning);
    return pruning.is_border.at;
}

guint8 *_cpml_graph_find_borders(Graph *graph, Fans *fans, const Winding *left,
                                 const RegionSpec *spec, Crowding *crowding)
{
    const Rule rule = rule_of(spec);
    if (graph->crossings.n > 0) {
        /* Snapping has dealt with the input's own points, unless the radius is now larger. */
        crowding->is_known = graph->crossings.n > CROSSINGS_TO_TELL * graph->edges.n &&
                             crowding->radius <= graph->snap_radius;
        _cpml_fans_clear(fans);
        guint8 *is_border = prune(graph, left, rule, crowding);
        *fans = _cpml_fans_new(graph);
        return is_border;
    }

    guint8 *is_border = g_new(guint8, 2 * (size_t)graph->edges.n + 1);
    for (size_t edge = 0; edge < graph->edges.n; edge++) {
        const int sense = border_sense(&rule, left[edge], graph_edge(graph, edge)->step);
        is_border[2 * edge] = sense > 0;
        is_border[2 * edge + 1] = sense < 0;
    }
    return is_border;
}

/* Numbers each border by the first half-edge of its contour. */
static void number_contours(const Graph *graph, const guint8 *is_border, const guint *next,
                            guint *contours)
{
    memset(contours, 0xff, 2 * (size_t)graph->edges.n * sizeof *contours);
    for (guint start = 0; start < 2 * graph->edges.n; start++)
        for (guint half = start;
             is_border[half] && contours[half] == NONE && progress_tick(graph->progress);
             half = next[half])
            contours[half] = start;
}

/* A wall that one contour runs along on both sides parts nothing: it is a loose end, or leads to an
 * island. */
guint8 *_cpml_graph_find_face_borders(const Graph *graph, const Fans *fans, const Winding *left,
                                      const RegionSpec *spec)
{
    const Rule rule = rule_of(spec);
    const size_t n = graph->edges.n;
    guint8 *is_border = g_new0(guint8, 2 * n + 1);

    for (size_t i = 0; i < n; i++) {
        const Edge *edge = graph_edge(graph, i);
        const int sense = border_sense(&rule, left[i], edge->step);
        const bool parts = edge->is_wall && sense == 0 && is_inside(&rule, left[i]);

        is_border[2 * i] = parts || sense > 0;
        is_border[2 * i + 1] = parts || sense < 0;
    }

    g_autofree guint *next = _cpml_graph_link_borders(graph, fans, is_border);
    g_autofree guint *contours = g_new(guint, 2 * n + 1);
    number_contours(graph, is_border, next, contours);
    for (size_t i = 0; i < n; i++)
        if (contours[2 * i] == contours[2 * i + 1])
            is_border[2 * i] = is_border[2 * i + 1] = false;
    return is_border;
}
