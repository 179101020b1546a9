/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Putting a source back together from the parts that noding cut it into. */

#include "region/graph/borders.h"

#include "geom/curve/piece-area.h"

/* In snap radii: a source is this near to all its parts. */
#define DETOUR_RADII 2

static guint source_of(const Graph *graph, guint half)
{
    return graph_edge(graph, start_edge(graph, half))->source;
}

/* Whether the half-stretch starts where its source is at that time, and was not led aside. */
static bool starts_on_source(const Graph *graph, guint half)
{
    const Vec2 point =
        _cpml_piece_point(&graph->sources[source_of(graph, half)], start_time(graph, half));

    return vec2_max_abs(vec2_sub(point, start_point(graph, half))) <= graph->vertices.radius;
}

/* Whether two half-stretches in a row are parts in a row of one source. A detour that was made for a
 * contour which still touches there must stay. */
static bool continues(const Borders *borders, guint half, guint next)
{
    const Graph *graph = borders->graph;

    return half % 2 == next % 2 && is_busy(graph, next) &&
           is_edge_end(crossing_behind(graph, next)) &&
           source_of(graph, half ^ 1) == source_of(graph, next) &&
           start_time(graph, half ^ 1) == start_time(graph, next) &&
           (_cpml_borders_is_alone_at_start(borders, next) || starts_on_source(graph, next));
}

/* As the graph has it. */
static Piece leg_piece(const Graph *graph, BorderLeg leg)
{
    const Piece *piece = item_piece(graph, start_item(graph, leg.first));

    if (piece->kind == PIECE_LINE)
        return piece_line(start_point(graph, leg.first), start_point(graph, leg.last ^ 1));
    return leg.first % 2 == 0 ? *piece : piece_reversed(piece);
}

/* From the start of one half-stretch to the end of another. Those are within the weld radius of the
 * source, so only the end points need to move. */
static Piece source_between(const Graph *graph, guint first, guint last)
{
    Piece part = _cpml_piece_part(&graph->sources[source_of(graph, first)],
                                  start_time(graph, first), start_time(graph, last ^ 1));

    part.line.from = start_point(graph, first);
    *(part.kind == PIECE_CUBIC ? &part.cubic.p[3] : &part.line.to) = start_point(graph, last ^ 1);
    return part;
}

/* A source, in place of legs that left it for the sake of other vertices. */
typedef struct {
    const Graph *graph;
    const BorderLeg *detour;
    guint n_legs;
    Piece piece;
    guint source;
    double times[2]; /* in order */
} Shortcut;

/* Whether a piece that crosses neither lies between the detour and the shortcut. */
static bool is_passed_over(const Shortcut *shortcut, const Piece *other)
{
    const Vec2 point = _cpml_piece_point(other, 0.5);
    int winding = -_cpml_piece_winding(&shortcut->piece, point);

    for (guint i = 0; i < shortcut->n_legs; i++) {
        const Piece piece = leg_piece(shortcut->graph, shortcut->detour[i]);

        winding += _cpml_piece_winding(&piece, point);
    }
    return winding != 0;
}

/* The other border may come out as it is or as its own source, so both must be clear. */
static bool is_clear_of(void *data, const BorderPart *other)
{
    const Shortcut *shortcut = data;
    const Graph *graph = shortcut->graph;

    if (other->source == shortcut->source && other->t[0] >= shortcut->times[0] &&
        other->t[1] <= shortcut->times[1])
        return true;

    const Piece source = _cpml_piece_part(&graph->sources[other->source], other->t[0], other->t[1]);
    return graph_meets_only_at_ends(graph, &shortcut->piece, &other->piece) &&
           graph_meets_only_at_ends(graph, &shortcut->piece, &source) &&
           !is_passed_over(shortcut, &other->piece) && !is_passed_over(shortcut, &source);
}

static bool can_straighten(const Borders *borders, const BorderLeg *legs, guint n)
{
    const Graph *graph = borders->graph;
    const guint first = legs[0].first, last = legs[n - 1].last;
    const double t0 = start_time(graph, first), t1 = start_time(graph, last ^ 1);
    Shortcut shortcut = {graph,
                         legs,
                         n,
                         source_between(graph, first, last),
                         source_of(graph, first),
                         {min2(t0, t1), max2(t0, t1)}};

    return _cpml_borders_visit_near(borders, &shortcut.piece, DETOUR_RADII * graph->snap_radius,
                                    is_clear_of, &shortcut);
}

/* How many legs, from the first on, can be their source again. */
static guint count_restorable(const Borders *borders, const BorderLeg *legs, guint n)
{
    guint count = 0;
    if (!starts_on_source(borders->graph, legs[0].first))
        return 0;
    for (guint i = 0; i < n; i++) {
        if (!starts_on_source(borders->graph, legs[i].last ^ 1))
            continue;
        if (i > count && !can_straighten(borders, legs + count, i + 1 - count))
            break;
        count = i + 1;
    }
    return count;
}

guint _cpml_borders_add_source(const Borders *borders, const BorderLeg *legs, guint n,
                               PieceList *list)
{
    const Graph *graph = borders->graph;
    guint n_parts = 1;

    while (n_parts < n && continues(borders, legs[n_parts - 1].last, legs[n_parts].first))
        n_parts++;
    if (n_parts == 1 && graph_is_line(graph, start_edge(graph, legs->first))) {
        piece_list_add_line(
            list, (Line){start_point(graph, legs->first), start_point(graph, legs->last ^ 1)});
        return 1;
    }
    for (guint i = 0; i < n_parts;) {
        const guint count = count_restorable(borders, legs + i, n_parts - i);

        piece_list_add(list, count > 0
                                 ? source_between(graph, legs[i].first, legs[i + count - 1].last)
                                 : leg_piece(graph, legs[i]));
        i += MAX(count, 1);
    }
    return n_parts;
}
