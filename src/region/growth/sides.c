/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Drawing the sides of a region's contours. */

#include "region/growth/growth.h"

/* In blurs: a feature this small may be the wrong way round. */
#define DOUBTFUL_BLURS 16

/* Of a cubic's size: a hook or a loop that cleaning passed over is the square of this, or less. */
#define DOUBTFUL_SPEED 1e-3

/* The cosine of a turn so near to a reversal that the bends of curves decide its side. */
#define DOUBTFUL_TURN (-0.9999)

void _cpml_growth_set_tolerance(Growth *growth, double tolerance)
{
    growth->tolerance = tolerance;
    side_pen_set_tolerance(&growth->pen, SIDE_SHARE * tolerance);
}

void _cpml_growth_prepare(Growth *growth, const Shape *shape, const CpmlOptions *options)
{
    SidePen *pen = &growth->pen;

    growth->n_input = shape->n_pieces;
    growth->thinnest = pen->tolerance;
    growth->blur = region_fine_tolerance(shape->rough_box, CLEANING_SHARE * pen->tolerance);
    growth->box = box_inflate(shape->rough_box, fabs(pen->distance));
    growth->keeps_arcs = options != NULL && options->keep_arcs;
    _cpml_growth_set_tolerance(growth, pen->tolerance);
    pen->kind = SIDE_SWEPT;
    pen->progress = growth->progress;
}

RegionSpec _cpml_growth_spec(const Growth *growth, const PieceList *outlines)
{
    RegionSpec spec =
        region_spec(outlines, FILL_POSITIVE, UNION_SHARE * growth->tolerance, growth->progress);
    spec.thinnest = growth->thinnest;
    spec.settles = true;
    return spec;
}

static bool all_but_stops(const Cubic *cubic, double blur)
{
    const Vec2 legs[] = {cubic_leg(cubic, 0), cubic_leg(cubic, 1), cubic_leg(cubic, 2)};
    const double slow = DOUBTFUL_SPEED * cubic_reach(cubic) + blur;

    for (int i = 0; i < 3; i += 2)
        if (!vec2_is_zero(legs[i]) && vec2_max_abs(legs[i]) <= slow)
            return true;
    if (vec2_dot(legs[0], legs[1]) >= 0 && vec2_dot(legs[1], legs[2]) >= 0 &&
        vec2_dot(legs[0], legs[2]) >= 0)
        return false;

    /* The speed is least where x or y turns back, give or take a factor. */
    const Piece piece = piece_cubic(*cubic);
    double times[4];
    for (int i = _cpml_piece_turning_times(&piece, times); i-- > 0;)
        if (vec2_max_abs(cubic_derivative(cubic, times[i])) <= slow)
            return true;
    return false;
}

static inline bool is_hairpin(const Piece *piece, const Piece *next, double blur)
{
    if (piece->kind != PIECE_LINE || next->kind != PIECE_LINE)
        return vec2_dot(_cpml_piece_direction(piece, 1), _cpml_piece_direction(next, 0)) <
               DOUBTFUL_TURN;

    const Vec2 u = vec2_sub(piece->line.to, piece->line.from),
               v = vec2_sub(next->line.to, next->line.from);
    return vec2_dot(u, v) < 0 &&
           fabs(vec2_cross(u, v)) <= blur * 2 * max2(vec2_max_abs(u), vec2_max_abs(v));
}

ALWAYS_INLINE bool is_in_doubt(const Growth *growth, const Piece *piece, const Piece *next)
{
    const double blur = DOUBTFUL_BLURS * growth->blur;

    return vec2_max_abs(vec2_sub(piece_end(piece), piece_start(piece))) <= blur ||
           (next != NULL && is_hairpin(piece, next, blur)) ||
           (piece->kind == PIECE_CUBIC && all_but_stops(&piece->cubic, blur));
}

bool _cpml_growth_is_in_doubt(const Growth *growth, const Piece *piece, const Piece *next)
{
    return is_in_doubt(growth, piece, next);
}

bool _cpml_growth_draw_side(const Growth *growth, SidePen *pen, Chain chain)
{
    Vec2 heading;
    return _cpml_side_draw(pen, chain, false, &heading, growth->error);
}

/* The caps are not left to the joins, which go by directions. */
bool _cpml_growth_draw_stroke(const Growth *growth, SidePen *pen, Chain chain)
{
    const size_t n = chain.n_pieces / 2;

    for (const Piece *half = chain.pieces; half < chain.pieces + 2 * n; half += n) {
        Vec2 heading;
        if (!_cpml_side_draw(pen, (Chain){half, n, false}, false, &heading, growth->error))
            return false;
        if (growth->marks != NULL)
            growth->marks->is_on = false;
        _cpml_side_round(pen, piece_end(&half[n - 1]), heading, vec2_negate(heading));
    }
    return true;
}

bool _cpml_growth_draw_closed(const Growth *growth, SidePen *pen, const SideHooks *hooks,
                              DrawFunc draw, Chain chain)
{
    if (_cpml_side_is_empty(pen, chain))
        return true;
    if (hooks != NULL)
        hooks->begin(pen->data, chain);
    if (!draw(growth, pen, chain))
        return false;
    if (pen->has_started)
        _cpml_side_line_to(pen, pen->start);
    pen->has_started = false;
    if (hooks != NULL)
        hooks->end(pen->data);
    return true;
}

static bool draw_doubtful_pieces(const Growth *growth, SidePen *pen, const SideHooks *hooks,
                                 Chain contour)
{
    for (size_t i = 0; i < contour.n_pieces; i++) {
        const Piece *piece = &contour.pieces[i],
                    *next = i + 1 < contour.n_pieces ? piece + 1 : contour.pieces;
        progress_tick(growth->progress);
        if (is_in_doubt(growth, piece, next) &&
            !_cpml_growth_draw_closed(growth, pen, hooks, _cpml_growth_draw_stroke,
                                      (Chain){(Piece[]){*piece, piece_reversed(piece)}, 2, true}))
            return false;
    }
    return true;
}

bool _cpml_growth_draw_sides(const Growth *growth, SidePen *pen, const SideHooks *hooks)
{
    const Region *region = &growth->region;
    const ProgressStage stage = progress_stage(growth->progress);
    size_t n_done = 0;

    for (guint i = 0; i < region->contours.n && !side_pen_has_stopped(pen); i++) {
        const Chain contour =
            region_contour(region, hooks != NULL && hooks->order != NULL ? hooks->order[i] : i);
        progress_enter_items(growth->progress, stage, n_done, contour.n_pieces, region->list.n);
        n_done += contour.n_pieces;
        pen->kind = _cpml_side_may_bridge(pen, contour) ? SIDE_BORDER : SIDE_SWEPT;
        if (!_cpml_growth_draw_closed(growth, pen, hooks, _cpml_growth_draw_side, contour))
            return false;
        pen->kind = SIDE_SWEPT;
        if (pen->join == CAIRO_LINE_JOIN_ROUND && !side_pen_has_stopped(pen) &&
            !draw_doubtful_pieces(growth, pen, hooks, contour))
            return false;
    }
    return true;
}

void _cpml_growth_add_piece(const Growth *growth, PieceList *list, const Piece *piece,
                            double tolerance)
{
    if (piece->kind == PIECE_LINE) {
        piece_list_add_line(list, piece->line);
    } else if (piece->kind == PIECE_CUBIC || growth->keeps_arcs) {
        piece_list_add(list, *piece);
    } else {
        _cpml_piece_list_add_arc_as_cubics(list, &piece->arc, tolerance, MAX_ITEMS);
    }
}
