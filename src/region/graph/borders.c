/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Telling the borders of the region from the edges that lie inside or outside it. */

#include "region/graph/borders.h"

#include <string.h>

#define MARK_BORDERS (MARK_FORWARD_BORDER | MARK_BACKWARD_BORDER)

/* The spec, in a form that takes no branch: a winding number fills if its bits under the mask, less
 * one, are under the limit as an unsigned number. */
typedef struct {
    guint mask, limit;
    bool keeps[2][2];
} Rule;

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

static void mark_edge(const Graph *graph, const Rule *rule, guint index, Winding left)
{
    const Stretches stretches = graph->stretches;
    const Edge *edge = graph_edge(graph, index);
    const Winding right = winding_add(left, edge->step, -1);
    const guint first = stretches.first[index], end = stretches.first[index + 1];

    /* With the region on both sides, a wall is a border both ways. */
    const unsigned idle = edge->is_wall ? 0 : MARK_BORDERS;

    for (guint i = first; i < end; i++) {
        const unsigned sides =
            (is_inside(rule, winding_add(left, stretches.gains[i], 1)) ? MARK_FORWARD_BORDER : 0U) |
            (is_inside(rule, winding_add(right, stretches.gains[i], 1)) ? MARK_BACKWARD_BORDER
                                                                        : 0U);

        stretches.marks[i] |= (guint8)(sides * (sides != idle));
    }
    progress_ticks(graph->progress, end - first);
}

/* A wall that one contour runs along on both sides parts nothing: it is a loose end, or leads to an
 * island. Among walls no crossings are noted, so stretches are edges. */
static void drop_idle_walls(const Graph *graph, const Fans *fans)
{
    const Stretches *stretches = &graph->stretches;
    const size_t n = graph->edges.n;
    g_autofree guint *next = _cpml_graph_link_borders(graph, fans);
    g_autofree guint *contours = g_new(guint, 2 * n + 1);

    memset(contours, 0xff, 2 * n * sizeof *contours);
    for (guint start = 0; start < 2 * n; start++)
        for (guint half = start; half != NONE && is_border(stretches, half) &&
                                 contours[half] == NONE && progress_tick(graph->progress);
             half = next[half])
            contours[half] = start;
    for (size_t i = 0; i < n; i++)
        if (contours[2 * i] == contours[2 * i + 1])
            stretches->marks[i] &= (guint8)~MARK_BORDERS;
}

void _cpml_graph_mark_borders(Graph *graph, const Fans *fans, const Winding *left,
                              const RegionSpec *spec)
{
    const Rule rule = rule_of(spec);

    for (guint edge = 0; edge < graph->edges.n; edge++)
        mark_edge(graph, &rule, edge, left[edge]);
    if (spec->has_walls)
        drop_idle_walls(graph, fans);
}

bool _cpml_borders_is_alone_at_start(const Borders *borders, guint half)
{
    const Graph *graph = borders->graph;
    const Stretches *stretches = &graph->stretches;
    const Crossing *crossing = crossing_behind(graph, half);
    int n = 0;

    if (!is_edge_end(crossing)) {
        const guint places[] = {(guint)place_behind(half), crossing->twin};

        for (int i = 0; i < 2; i++)
            n += is_border(stretches, 2 * places[i] + 1) + is_border(stretches, 2 * places[i] + 2);
        return n == 1;
    }

    const Fans *fans = borders->fans;
    const guint vertex = half_vertex(graph, half_edge_of(graph, half));

    for (guint i = fans->first[vertex]; i < fans->first[vertex + 1] && n < 2; i++)
        n += is_border(stretches, stretches_leaving(stretches, fans->halves[i]));
    return n == 1;
}

typedef struct {
    const Graph *graph;
    const Piece *piece;
    double reach;
    bool (*func)(void *data, const BorderPart *part);
    void *data;
} BorderSearch;

/* Narrows a range of times to where a level, which is linear in them, is between two bounds. */
static void clip_times(double times[2], double at_start, double at_end, double low, double high)
{
    if (at_start == at_end)
        return;

    const double a = (low - at_start) / (at_end - at_start),
                 b = (high - at_start) / (at_end - at_start);
    times[0] = max2(times[0], min2(a, b));
    times[1] = min2(times[1], max2(a, b));
}

/* A long line may have thousands of stretches, and only a few beside another line. */
static void put_times_near(const BorderSearch *search, const Piece *other, double times[2])
{
    const Line *own = &search->piece->line;

    times[0] = 0;
    times[1] = 1;
    if (other->kind != PIECE_LINE || search->piece->kind != PIECE_LINE)
        return;

    const Vec2 axis = vec2_sub(own->to, own->from);
    const Vec2 p = vec2_in_frame(vec2_sub(other->line.from, own->from), axis);
    const Vec2 q = vec2_in_frame(vec2_sub(other->line.to, own->from), axis);
    const double slack = search->reach * vec2_sum_abs(axis);

    clip_times(times, p.x, q.x, -slack, vec2_squared(axis) + slack);
    clip_times(times, p.y, q.y, -slack, slack);
}

static BorderPart part_of(const Graph *graph, guint item, guint stretch)
{
    const Edge *edge = graph_edge(graph, item_edge(graph, item));
    BorderPart part = {stretch,
                       item < graph->n_sources ? item : edge->source,
                       {edge->t[0], edge->t[1]},
                       *item_piece(graph, item)};

    for (guint end = 0; end < 2; end++) {
        const guint half = 2 * stretch + end;

        if (!is_edge_end(crossing_behind(graph, half)) && start_item(graph, half) == item) {
            *(end == 0 ? &part.piece.line.from : &part.piece.line.to) = start_point(graph, half);
            part.t[end] = start_time(graph, half);
        }
    }
    return part;
}

static bool visit_item(void *data, size_t item)
{
    const BorderSearch *search = data;
    const Graph *graph = search->graph;
    double times[2];

    put_times_near(search, item_piece(graph, (guint)item), times);
    if (times[0] > times[1])
        return true;

    const guint last = _cpml_graph_stretch_at(graph, (guint)item, times[1]);

    for (guint i = _cpml_graph_stretch_at(graph, (guint)item, times[0]); i <= last; i++) {
        if ((graph->stretches.marks[i] & MARK_BORDERS) == 0)
            continue;

        const BorderPart part = part_of(graph, (guint)item, i);
        if (!search->func(search->data, &part))
            return false;
    }
    return true;
}

bool _cpml_borders_visit_near(const Borders *borders, const Piece *piece, double reach,
                              bool (*func)(void *data, const BorderPart *part), void *data)
{
    return _cpml_graph_visit_items(borders->graph, box_inflate(piece_rough_box(piece), reach),
                                   visit_item,
                                   &(BorderSearch){borders->graph, piece, reach, func, data});
}
