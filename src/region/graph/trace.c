/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Drawing a loop of borders as the pieces of a contour. */

#include "region/graph/borders.h"

/* Of the snap radius: how far the vertices between sides that become one line may be from it, in all.
 * That is within the part of the tolerance which is kept for arcs, and which lines do not use. */
#define STRAIGHT_SHARE 0.25

/* A line in place of the legs of a loop from one to another, which may go round its end. */
typedef struct {
    guint from, to;
    double drift; /* the sum of how far the vertices between are off it */
    Piece line;
} StraightSide;

typedef struct {
    const Borders *borders;
    const BorderLeg *legs;
    guint n_legs;
    PieceList *list;
    size_t first;      /* of the contour's pieces */
    StraightSide side; /* of the last piece */
} LoopDrawing;

/* Only lines are crossed, so a curve at either end is whole. Returns where the leg ends. */
ALWAYS_INLINE Vec2 add_run_leg(const Graph *graph, BorderLeg leg, Vec2 pen, PieceList *list)
{
    const guint last = start_item(graph, leg.last ^ 1), is_back = leg.first % 2;
    const Vec2 end = start_point(graph, leg.last ^ 1);

    for (guint source = start_item(graph, leg.first);; source += 1 - 2 * is_back) {
        const Piece *piece = &graph->sources[source];
        const Vec2 to = source == last ? end : is_back ? piece_start(piece) : piece_end(piece);

        if (G_UNLIKELY(piece->kind != PIECE_LINE))
            piece_list_add(list, is_back ? piece_reversed(piece) : *piece);
        else if (graph->screening->states[source] != SOURCE_VOID)
            piece_list_add_line(list, (Line){pen, to});
        if (source == last)
            return end;
        pen = to;
        progress_tick(graph->progress);
    }
}

/* Whether two half-stretches in a row meet at a node of the input, between its own two pieces. */
static bool is_own_node(const Graph *graph, guint half, guint next)
{
    if (!is_edge_end(crossing_behind(graph, next)))
        return false;

    const Edge *before = graph_edge(graph, start_edge(graph, half % 2 == 0 ? half : next));
    const Edge *after = graph_edge(graph, start_edge(graph, half % 2 == 0 ? next : half));

    return before->n_run > 0 || after->n_run > 0 ||
           (half % 2 == next % 2 && graph->screening->next[before->source] == after->source &&
            before->t[1] == 1 && after->t[0] == 0);
}

static bool is_clear_of_side(void *data, const BorderPart *other)
{
    const LoopDrawing *drawing = data;

    if (graph_meets_only_at_ends(drawing->borders->graph, &drawing->side.line, &other->piece))
        return true;
    for (guint i = drawing->side.from; i < drawing->side.to; i++) {
        const BorderLeg leg = drawing->legs[i < drawing->n_legs ? i : i - drawing->n_legs];

        if (other->stretch >= MIN(leg.first, leg.last) / 2 &&
            other->stretch <= MAX(leg.first, leg.last) / 2)
            return true;
    }
    return false;
}

/* Whether two lines that the operation has put end to end are one straight side, which is then the
 * side's line. `joint` is the first leg of the second. */
static bool merge_sides(LoopDrawing *drawing, const Piece *before, const Piece *after, guint joint)
{
    const Graph *graph = drawing->borders->graph;
    StraightSide *side = &drawing->side;
    if (before->kind != PIECE_LINE || after->kind != PIECE_LINE)
        return false;

    const Vec2 in = vec2_sub(before->line.to, before->line.from);
    const Vec2 out = vec2_sub(after->line.to, after->line.from);
    const double room = STRAIGHT_SHARE * graph->snap_radius - side->drift;
    const double twice_area = fabs(vec2_cross(in, out));
    if (G_LIKELY(twice_area > room * vec2_sum_abs(vec2_add(in, out))) || vec2_dot(in, out) <= 0)
        return false;

    const guint half = drawing->legs[joint - 1].last,
                next = drawing->legs[joint < drawing->n_legs ? joint : 0].first;
    const double height = twice_area / vec2_length(vec2_add(in, out));
    if (height > room || is_own_node(graph, half, next) || !starts_crowded(graph, half ^ 1) ||
        !starts_crowded(graph, next))
        return false;

    side->line = piece_line(before->line.from, after->line.to);
    if (height <= graph->margin)
        return true;
    if (!_cpml_borders_is_alone_at_start(drawing->borders, next) ||
        !_cpml_borders_visit_near(drawing->borders, &side->line, graph->vertices.radius,
                                  is_clear_of_side, drawing))
        return false;
    side->drift += height;
    return true;
}

/* Makes one line of the pieces before and at a place in the list, if they are one side. */
static bool go_straight_on(LoopDrawing *drawing, size_t at, guint joint)
{
    PieceList *list = drawing->list;
    Piece *piece = &list->pieces[at];

    if (at == drawing->first || !merge_sides(drawing, piece - 1, piece, joint))
        return false;
    piece[-1] = drawing->side.line;
    memmove(piece, piece + 1, (--list->n - at) * sizeof *piece);
    return true;
}

/* Of the pieces of a leg of a run, which are the last of the list. Returns whether there are any. */
static bool note_calm_pieces(const LoopDrawing *drawing, BorderLeg leg, size_t at, ItemRanges *calm)
{
    const Graph *graph = drawing->borders->graph;
    const size_t first = at + starts_crowded(graph, leg.first),
                 end = drawing->list->n - starts_crowded(graph, leg.last ^ 1);

    for (guint i = MIN(leg.first, leg.last) / 2; i < MAX(leg.first, leg.last) / 2; i++)
        if (graph->stretches.marks[i] & MARK_CROWDED)
            return false;
    if (first < end && calm != NULL)
        *flat_extend(calm) = (ItemRange){(guint32)first, (guint32)end - 1};
    return first < end;
}

/* Where the last piece and the first are one side, the first becomes that. */
static void merge_round_end(LoopDrawing *drawing, StraightSide opening)
{
    PieceList *list = drawing->list;
    Piece *first = &list->pieces[drawing->first];

    drawing->side.to = drawing->n_legs + opening.to;
    drawing->side.drift += opening.drift;
    if (list->n > drawing->first + 3 &&
        merge_sides(drawing, &list->pieces[list->n - 1], first, drawing->n_legs)) {
        *first = drawing->side.line;
        list->n--;
    }
}

/* Returns whether a piece of it is calm. */
static bool trace_crowded(LoopDrawing *drawing, ItemRanges *calm)
{
    const Graph *graph = drawing->borders->graph;
    PieceList *list = drawing->list;
    StraightSide opening = {0}; /* the side of the first piece */
    bool has_calm_piece = false;

    for (guint from = 0, to = 1; from < drawing->n_legs && progress_tick(graph->progress);
         from = to++) {
        const BorderLeg *leg = &drawing->legs[from];
        const bool is_run = !is_busy(graph, leg->first);
        size_t at = list->n;

        if (is_run)
            add_run_leg(graph, *leg, start_point(graph, leg->first), list);
        else
            to = from +
                 _cpml_borders_add_source(drawing->borders, leg, drawing->n_legs - from, list);
        drawing->side.to = to;

        const bool is_merged = (is_run || list->n == at + 1) && go_straight_on(drawing, at, from);

        at -= is_merged;
        if (at == drawing->first)
            opening = drawing->side;
        if (!is_merged || list->n > at + 1) {
            drawing->side.from = from;
            drawing->side.drift = 0;
        }
        has_calm_piece |= is_run && note_calm_pieces(drawing, *leg, at, calm);
    }
    merge_round_end(drawing, opening);
    return has_calm_piece;
}

void _cpml_borders_trace(const Borders *borders, const BorderLoop *loop, Region *region,
                         ItemRanges *calm)
{
    const BorderLeg *legs = borders->legs.at + loop->first;
    PieceList *list = &region->list;
    const size_t first = list->n;

    if (loop->is_crowded) {
        LoopDrawing drawing = {borders, legs, loop->n_legs, list, first, {0}};

        region_end_contour(region, loop->source, trace_crowded(&drawing, calm));
        return;
    }

    Vec2 pen = start_point(borders->graph, legs->first);

    for (guint i = 0; i < loop->n_legs; i++) {
        const guint ahead = MIN(loop->first + i + FETCH_AHEAD, borders->legs.n - 1);

        __builtin_prefetch(&borders->graph->stretches.ends[borders->legs.at[ahead].first / 2]);
        pen = add_run_leg(borders->graph, legs[i], pen, list);
    }
    if (calm != NULL)
        *flat_extend(calm) = (ItemRange){(guint32)first, (guint32)list->n - 1};
    region_end_contour(region, loop->source, true);
    progress_ticks(borders->graph->progress, loop->n_legs);
}
