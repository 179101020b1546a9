/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/parallel/parallel.h"

#include "geom/parallel/cubic-parallel.h"
#include "geom/parallel/unfold.h"

/* Controls within e of a line make cross products of legs, doubled, of at most this many times
 * e times the reach. */
#define MOST_STRAIGHT_BEND 16

static void add_line_parallel(Line line, Vec2 heading, double distance, PieceList *list)
{
    piece_list_add(list, piece_line(vec2_along(line.from, vec2_normal(heading), distance),
                                    vec2_along(line.to, vec2_normal(heading), distance)));
}

static void add_arc_parallel(const Arc *arc, const ParallelSpec *spec, PieceList *list,
                             Vec2 headings[2])
{
    const double distance = spec->distance, factor = 1 - distance * arc_curvature(arc);
    const bool is_center = fabs(factor) * arc_radius(arc) <=
                           COORDINATE_NOISE * (vec2_max_abs(arc->from) + fabs(distance));

    headings[0] = arc->direction;
    headings[1] = fabs(arc->sweep) == 2 * G_PI ? arc->direction : _cpml_arc_direction(arc, 1);
    const Arc parallel = {
        vec2_along(arc->from, vec2_normal(headings[0]), distance),
        vec2_along(arc->to, vec2_normal(headings[1]), distance),
        vec2_along(_cpml_arc_point(arc, 0.5), vec2_normal(_cpml_arc_direction(arc, 0.5)), distance),
        vec2_scale(arc->direction, copysign(1, factor)),
        arc->sweep,
        is_center ? 0 : arc->length * fabs(factor)};
    _cpml_add_parallel_arc(list, parallel, factor < 0 && !is_center, arc_center(arc), spec);
}

/* A straight cubic is up to three runs along one line. */
static void add_straight_parallel(const Cubic *cubic, const Vec2 ends[2], double noise,
                                  double distance, PieceList *list, Vec2 headings[2])
{
    const Vec2 axis = vec2_unit(vec2_sub(ends[1], ends[0]));
    double times[3];
    const int n_turns = _cpml_cubic_extrema_along(cubic, axis, times);
    Vec2 stops[4] = {cubic->p[0]};
    double senses[3] = {1};
    int n = 0;

    /* A run within the noise is none, and the runs beside it are one. */
    times[n_turns] = 1;
    for (int i = 0; i <= n_turns; i++) {
        const Vec2 stop = cubic_point(cubic, times[i]);
        const double run = vec2_dot(vec2_sub(stop, stops[n]), axis);
        if (fabs(run) > noise && (n == 0 || opposite_signs(run, senses[n - 1])))
            senses[n++] = copysign(1, run);
        if (n > 0)
            stops[n] = stop;
    }
    n = MAX(n, 1);
    stops[n] = cubic->p[3];

    headings[0] = vec2_scale(axis, senses[0]);
    for (int i = 0; i < n; i++) {
        if (i > 0)
            _cpml_parallel_of_turn(stops[i], headings[1], -copysign(G_PI, distance),
                                   &(ParallelSpec){.distance = distance}, list);
        headings[1] = vec2_scale(axis, senses[i]);
        add_line_parallel((Line){stops[i], stops[i + 1]}, headings[1], distance, list);
    }
}

/* Handles that are only rounding are retracted. */
static inline void make_offset(const Cubic *cubic, double distance, double scale, double noise,
                               Offset *offset)
{
    Vec2 *p = offset->cubic.p;

    offset->cubic = cubic_relative(cubic, cubic->p[0], scale);
    if (vec2_max_abs(p[1]) <= noise)
        p[1] = p[0];
    if (vec2_max_abs(vec2_sub(p[3], p[2])) <= noise)
        p[2] = p[3];
    offset_set_range(offset, 0, 1);
    offset->distance = distance * scale;
    offset->sense = 1;
}

static bool add_cubic_parallel(const Cubic *cubic, const ParallelSpec *spec, PieceList *list,
                               Vec2 headings[2])
{
    const double reach = cubic_reach(cubic), scale = safe_scale(reach);
    const double noise = cubic_leg_noise(cubic);
    const size_t first = list->n;
    Offset offset;

    /* The cross products are at hand, and spare nearly every curve the full test. */
    make_offset(cubic, spec->distance, scale, noise * scale, &offset);
    const double bend =
        max2(max2(fabs(offset.turns[0]), fabs(offset.turns[1])), fabs(offset.turns[2]));
    if (bend <= MOST_STRAIGHT_BEND * (noise * scale) * (reach * scale)) {
        const Cubic retracted = cubic_relative(&offset.cubic, vec2(0, 0), 1 / scale);
        Vec2 ends[2];
        if (_cpml_cubic_is_straight(&retracted, noise, ends)) {
            add_straight_parallel(cubic, ends, noise, spec->distance, list, headings);
            return true;
        }
    }

    /* From the cubic's own points, which round alike whichever way it is gone along. The two sides of a
     * stroke must agree on the sense of a corner that all but reverses, or neither goes round it. */
    const Vec2 first_leg = vec2_sub(cubic->p[vec2_is_zero(offset.legs[0]) ? 2 : 1], cubic->p[0]);
    const Vec2 last_leg = vec2_sub(cubic->p[3], cubic->p[vec2_is_zero(offset.legs[2]) ? 1 : 2]);
    if (!_cpml_cubic_parallel(&offset, spec->tolerance * scale, noise * scale, spec->folding, list))
        return false;
    for (size_t i = first; i < list->n; i++)
        piece_move_back(&list->pieces[i], cubic->p[0], scale);
    headings[0] = vec2_unit(first_leg);
    headings[1] = vec2_unit(last_leg);
    return true;
}

bool _cpml_parallel(const Piece *piece, const ParallelSpec *spec, PieceList *list, Vec2 headings[2])
{
    if (piece->kind == PIECE_CUBIC)
        return add_cubic_parallel(&piece->cubic, spec, list, headings);

    if (piece->kind == PIECE_ARC) {
        add_arc_parallel(&piece->arc, spec, list, headings);
    } else {
        headings[0] = headings[1] = vec2_unit(vec2_sub(piece->line.to, piece->line.from));
        add_line_parallel(piece->line, headings[0], spec->distance, list);
    }
    return true;
}
