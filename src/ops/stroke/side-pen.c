/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The pen that draws sides: it keeps a contour in one piece. */

#include "ops/stroke/side.h"

static bool check_joins(const CpmlOptions *options, GError **error)
{
    if ((unsigned)options->line_join > CAIRO_LINE_JOIN_BEVEL)
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "unknown line join %d",
                          (int)options->line_join);
    return _cpml_check_not_negative(options->miter_limit, "miter limit", error);
}

bool _cpml_side_check_pen(const CpmlOptions *options, GError **error)
{
    if ((unsigned)options->line_cap > CAIRO_LINE_CAP_SQUARE)
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "unknown line cap %d",
                          (int)options->line_cap);
    return _cpml_check_size(options->line_width, "line width", error) &&
           check_joins(options, error);
}

bool _cpml_side_pen_init(SidePen *pen, const Shape *shape, double distance,
                         const CpmlOptions *options, GError **error)
{
    /* A closing line is the difference of two ends, each of them noisy. */
    const double noise = 2 * COORDINATE_NOISE * box_magnitude(shape->rough_box);

    options = _cpml_options_or_default(options);
    *pen = (SidePen){.kind = SIDE_LINE,
                     .distance = distance,
                     .noise = noise,
                     .most_pivots.n = G_MAXSIZE,
                     .join = options->line_join,
                     .miter_limit = options->miter_limit};
    if (!check_joins(options, error) ||
        !_cpml_options_tolerance_for(options, shape, fabs(distance), &pen->tolerance, error))
        return false;
    side_pen_set_tolerance(pen, pen->tolerance);
    return true;
}

static void draw_piece(SidePen *pen, const Piece *piece)
{
    if (!pen->has_started)
        pen->start = piece_start(piece);
    pen->has_started = true;
    pen->current = piece_end(piece);
    pen->emit(pen->data, piece);
}

void _cpml_side_line_to(SidePen *pen, Vec2 to)
{
    if (!vec2_equal(pen->current, to)) {
        const Piece line = piece_line(pen->current, to);
        draw_piece(pen, &line);
    }
}

/* Moves the start of a piece a little, mostly along its tangent. False if that would spoil it. */
static bool slide_start(Piece *piece, Vec2 to)
{
    const Vec2 shift = vec2_sub(to, piece_start(piece));
    const double gap = vec2_max_abs(shift);

    if (piece->kind == PIECE_ARC && gap > COORDINATE_NOISE * vec2_max_abs(to)) {
        const Arc *arc = &piece->arc;
        if (gap > SLIGHT_WELD * min2(arc->length, arc_radius(arc)))
            return false;
        piece->arc = _cpml_arc_part(arc, vec2_dot(shift, arc->direction) / arc->length, 1);
    } else if (piece->kind == PIECE_CUBIC &&
               gap > SLIGHT_WELD * vec2_max_abs(cubic_leg(&piece->cubic, 0))) {
        piece->cubic.p[1] = vec2_add(piece->cubic.p[1], shift);
    }
    piece->line.from = to;
    return true;
}

void _cpml_side_draw_on(SidePen *pen, Piece *piece)
{
    if (!pen->has_started)
        pen->current = piece_start(piece);

    const double gap = vec2_max_abs(vec2_sub(pen->current, piece_start(piece)));
    if (gap > pen->weld || !slide_start(piece, pen->current))
        _cpml_side_line_to(pen, piece_start(piece));
    if (piece->kind != PIECE_LINE || !vec2_equal(piece->line.from, piece->line.to))
        draw_piece(pen, piece);
}

static Vec2 beside(const SidePen *pen, Vec2 point, Vec2 heading)
{
    return vec2_along(point, vec2_normal(heading), pen->distance);
}

void _cpml_side_round(SidePen *pen, Vec2 center, Vec2 from_heading, Vec2 to_heading)
{
    const Vec2 to = beside(pen, center, to_heading);
    const Vec2 sum = vec2_add(from_heading, to_heading),
               change = vec2_sub(from_heading, to_heading);
    const double cosine = sqrt(vec2_squared(sum)) / 2, sine = sqrt(vec2_squared(change)) / 2;
    const double angle = 2 * (sine < cosine ? asin(sine) : acos(cosine));

    /* The outer middle lies along the sum of the normals, and along the change of heading. */
    const Vec2 outward = vec2_along(change, vec2_normal(sum), copysign(1, pen->distance));
    Piece arc = piece_arc(
        (Arc){beside(pen, center, from_heading), to,
              vec2_along(center, outward, fabs(pen->distance) / (2 * (sine + cosine))),
              from_heading, -copysign(angle, pen->distance), angle * fabs(pen->distance)});
    _cpml_side_draw_on(pen, &arc);
}
