/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* One side of one taper. Where the path bends tighter than the pen, the spokes cross on their
 * caustic and their tips run backwards: a fold. */

#include "geom/fit/smooth-curve-to-cubics.h"
#include "math/roots.h"
#include "ops/stroke/taper.h"

/* Within a panel the path turns by this at most, and its speed changes by this factor at most. */
#define PANEL_TURN (G_PI / 8)
#define PANEL_SPEED_RATIO 4

/* Halvings of a time. With cusps and hooks gone, nothing is narrower than the finest tolerance. */
#define MAX_DEPTH 48

/* A fold between two of these in a panel is too shallow to show. */
#define FOLD_LOOKS 8

/* At an end with no handle, the rate of turning is its limit: taken this far inside. */
#define END_INSET 0x1p-20

/* Of the weld: a taper whose spokes move less than this is a step in the width. */
#define STEP_SHARE 0.125

/* Of the way from a fold to its caustic. A chord to half of it would just touch the caustic. */
#define BRIDGE_DEPTH 0.25

typedef FLAT_ARRAY(double) Times;

typedef struct {
    TaperPen *pen;
    const Taper *taper;
    double sign;
    Vec2 lean;
    bool is_folded; /* in the stretch at hand */
} TaperEdge;

/* By time: of the length, and of the angle towards the edge's side. */
typedef struct {
    double speed, turning;
} Rates;

static double radius_at(const Taper *taper, double t)
{
    if (t <= taper->t[0] || taper->slope == 0)
        return taper->radius[0];
    if (t >= taper->t[1])
        return taper->radius[1];
    const double distance = _cpml_piece_pos_at_time(taper->piece, t) * taper->piece_length;
    return lerp(taper->radius[0], taper->radius[1],
                clamp((distance - taper->start) / taper->length, 0, 1));
}

TaperSpoke _cpml_taper_spoke(const TaperPen *pen, const Taper *taper, double sign, double t)
{
    const Vec2 heading = _cpml_piece_direction(taper->piece, t), lean = taper_lean(pen, taper);
    return (TaperSpoke){_cpml_piece_point(taper->piece, t), heading,
                        vec2_turn(heading, vec2(lean.x, sign * lean.y)), radius_at(taper, t)};
}

static TaperSpoke spoke_at(const TaperEdge *edge, double t)
{
    return _cpml_taper_spoke(edge->pen, edge->taper, edge->sign, t);
}

static Vec2 tip_at(const TaperEdge *edge, double t)
{
    const TaperSpoke spoke = spoke_at(edge, t);
    return spoke_tip(&spoke);
}

static Rates rates_at(const TaperEdge *edge, double t)
{
    const Piece *piece = edge->taper->piece;
    if (piece->kind == PIECE_ARC)
        return (Rates){piece->arc.length, edge->sign * piece->arc.sweep};

    Vec2 velocity = cubic_derivative(&piece->cubic, t);
    const double speed = vec2_length(velocity);
    if (speed == 0) {
        t += t < 0.5 ? END_INSET : -END_INSET;
        velocity = cubic_derivative(&piece->cubic, t);
    }
    const double bend = vec2_cross(velocity, cubic_second_derivative(&piece->cubic, t));
    return (Rates){speed, edge->sign * bend / max2(vec2_squared(velocity), DBL_MIN)};
}

/* How fast the tip moves backwards, square to its spoke. */
static Slope folding_at(const void *data, double t)
{
    const TaperEdge *edge = data;
    const Rates rates = rates_at(edge, t);
    return (Slope){radius_at(edge->taper, t) * rates.turning - edge->lean.y * rates.speed, 0};
}

static CurvePoint edge_at(const void *data, double t)
{
    const TaperEdge *edge = data;
    const TaperSpoke spoke = spoke_at(edge, t);
    const Rates rates = rates_at(edge, t);
    const Vec2 ahead = vec2_scale(vec2_normal(spoke.direction), -edge->sign);
    const double forward = edge->lean.y * rates.speed - spoke.radius * rates.turning;
    const double outward = edge->pen->is_disc ? 0 : edge->taper->slope * rates.speed;
    const Vec2 velocity = vec2_along(vec2_scale(ahead, forward), spoke.direction, outward);

    return (CurvePoint){spoke_tip(&spoke),
                        outward != 0 ? vec2_unit(velocity)
                                     : vec2_scale(ahead, edge->is_folded ? -1 : 1),
                        vec2_length(velocity)};
}

static bool is_panel(const Piece *piece, double from, double to)
{
    if (piece->kind == PIECE_ARC)
        return fabs(piece->arc.sweep) * (to - from) <= PANEL_TURN;

    const Vec2 legs[] = {cubic_leg_blossom(&piece->cubic, from, from),
                         cubic_leg_blossom(&piece->cubic, from, to),
                         cubic_leg_blossom(&piece->cubic, to, to)};
    for (int i = 0; i < 3; i++) {
        const Vec2 next = legs[(i + 1) % 3];
        const double a = vec2_length(legs[i]), b = vec2_length(next);
        if (a > 0 && b > 0 &&
            (max2(a, b) > PANEL_SPEED_RATIO * min2(a, b) ||
             vec2_dot(legs[i], next) < cos(PANEL_TURN) * a * b))
            return false;
    }
    return true;
}

/* Appends the ends of the panels. */
static void add_panels(Times *knots, const Piece *piece, double from, double to, int depth)
{
    const double middle = (from + to) / 2;
    if (depth == MAX_DEPTH || middle <= from || middle >= to || is_panel(piece, from, to)) {
        *flat_extend(knots) = to;
        return;
    }
    add_panels(knots, piece, from, middle, depth + 1);
    add_panels(knots, piece, middle, to, depth + 1);
}

static void draw_line(SidePen *side, Vec2 from, Vec2 to)
{
    Piece line = piece_line(from, to);
    if (vec2_distance(from, to) > side->noise)
        _cpml_side_draw_on(side, &line);
}

static void draw_parallel_arc(const TaperEdge *edge, SidePen *side, double from, double to)
{
    const CurvePoint start = edge_at(edge, from);
    Piece arc = piece_arc((Arc){.from = start.point,
                                .to = tip_at(edge, to),
                                .through = tip_at(edge, (from + to) / 2),
                                .direction = start.direction,
                                .sweep = edge->taper->piece->arc.sweep * (to - from),
                                .length = start.speed * (to - from)});
    if (arc.arc.length > side->weld)
        _cpml_side_draw_on(side, &arc);
    else
        draw_line(side, arc.arc.from, arc.arc.to);
}

/* Whether the tips at the knots are all but one point, which leaves a fit nothing to go by. */
static bool stands_still(const TaperEdge *edge, const Times *knots)
{
    const Vec2 start = tip_at(edge, knots->at[0]);
    for (guint i = 1; i < knots->n; i++)
        if (vec2_distance(start, tip_at(edge, knots->at[i])) > edge->pen->side.weld ||
            vec2_distance(start, tip_at(edge, (knots->at[i - 1] + knots->at[i]) / 2)) >
                edge->pen->side.weld)
            return false;
    return true;
}

static void draw_tips(const TaperEdge *edge, SidePen *side, const Times *knots)
{
    const double from = knots->at[0], to = knots->at[knots->n - 1];
    if (edge->taper->piece->kind == PIECE_ARC && edge->taper->slope == 0) {
        draw_parallel_arc(edge, side, from, to);
        return;
    }
    if (stands_still(edge, knots)) {
        draw_line(side, tip_at(edge, from), tip_at(edge, to));
        return;
    }

    const CurveSource source = {edge, edge_at, .knots = knots->at, .n_panels = knots->n - 1,
                                .has_odd_timing = true};
    g_auto(PieceList) fitted;
    piece_list_init(&fitted);
    if (!LANES_CALL(_cpml_fit_curve)(&source, FIT_SHARE * side->tolerance, MAX_ITEMS / 4, &fitted))
        edge->pen->is_unfit = true;
    for (size_t i = 0; i < fitted.n; i++)
        _cpml_side_draw_on(side, &fitted.pieces[i]);
}

typedef struct {
    double t;
    Vec2 point, direction;
} Focus;

/* Where a spoke touches the caustic. */
static Focus focus_at(const TaperEdge *edge, double t)
{
    const TaperSpoke spoke = spoke_at(edge, t);
    const Rates rates = rates_at(edge, t);
    const double reach = rates.turning > 0 ? edge->lean.y * rates.speed / rates.turning : INFINITY;
    return (Focus){t, vec2_along(spoke.center, spoke.direction, min2(reach, spoke.radius)),
                   spoke.direction};
}

/* Chords, since they err towards covering more, and so leave no crack. One strays from a convex
 * curve by less than a quarter of its length times its turn. */
static void draw_caustic(const TaperEdge *edge, SidePen *side, Focus from, Focus to, int depth)
{
    const Focus middle = focus_at(edge, (from.t + to.t) / 2);
    const double length =
        vec2_distance(from.point, middle.point) + vec2_distance(middle.point, to.point);
    const double turn = vec2_distance(from.direction, middle.direction) +
                        vec2_distance(middle.direction, to.direction);

    if (depth < MAX_DEPTH && length * turn / 4 > side->tolerance && taper_pen_goes_on(edge->pen)) {
        draw_caustic(edge, side, from, middle, depth + 1);
        draw_caustic(edge, side, middle, to, depth + 1);
    } else if (vec2_distance(side->current, to.point) > side->noise) {
        _cpml_side_line_to(side, to.point);
    }
}

/* The side keeps to the caustic, and what the spokes sweep beyond it gets a contour of its own,
 * which winds the same way as the rest. */
static void unfold(const TaperEdge *edge, SidePen *side, const Times *knots)
{
    const Vec2 start = tip_at(edge, knots->at[0]);
    g_auto(PieceList) caustic;
    g_auto(PieceList) beyond;
    piece_list_init(&caustic);
    piece_list_init(&beyond);

    SidePen inner = _cpml_taper_side_pen(edge->pen, &caustic, start);
    _cpml_side_line_to(&inner, focus_at(edge, knots->at[0]).point);
    for (guint i = 1; i < knots->n; i++)
        draw_caustic(edge, &inner, focus_at(edge, knots->at[i - 1]), focus_at(edge, knots->at[i]),
                     0);
    _cpml_side_line_to(&inner, tip_at(edge, knots->at[knots->n - 1]));

    SidePen outer = _cpml_taper_side_pen(edge->pen, &beyond, start);
    draw_tips(edge, &outer, knots);
    _cpml_side_line_to(side, start);
    for (size_t i = 0; i < caustic.n; i++) {
        _cpml_side_line_to(side, piece_end(&caustic.pieces[i]));
        _cpml_side_line_to(&outer, piece_end(&caustic.pieces[caustic.n - 1 - i]));
    }
    _cpml_side_line_to(&outer, start);
    if (edge->sign > 0)
        _cpml_piece_list_reverse(&beyond, 0);
    _cpml_taper_write(edge->pen, &beyond, true);
}

/* A round pen's fold is hidden, and any way between it and the caustic only adds to the winding inside the
 * stroke. Round a cusp the fold itself is all but the other side's edge, whose fit could stray across it. */
static void bridge_fold(const TaperEdge *edge, SidePen *side, const Times *knots)
{
    Vec2 from = tip_at(edge, knots->at[0]);

    for (guint i = 1; i < knots->n; i++) {
        const Vec2 tip = tip_at(edge, knots->at[i]);
        const Vec2 to = i + 1 < knots->n
                            ? vec2_lerp(tip, focus_at(edge, knots->at[i]).point, BRIDGE_DEPTH)
                            : tip;

        draw_line(side, from, to);
        from = to;
    }
}

/* Draws up to a time, and leaves only that in the knots. */
static void end_stretch(const TaperEdge *edge, SidePen *side, Times *knots, double t)
{
    if (t > knots->at[knots->n - 1])
        *flat_extend(knots) = t;
    if (edge->is_folded && edge->pen->is_round) {
        bridge_fold(edge, side, knots);
    } else if (knots->n > 1) {
        (edge->is_folded && !edge->pen->is_line ? unfold : draw_tips)(edge, side, knots);
    }
    knots->at[0] = knots->at[knots->n - 1];
    knots->n = 1;
}

/* Ends a stretch wherever a fold starts or ends in the panel. */
static void pass_panel(TaperEdge *edge, SidePen *side, Times *knots, double from, double to)
{
    double early = from;
    for (int look = 1; look <= FOLD_LOOKS; look++) {
        const double late = lerp(from, to, (double)look / FOLD_LOOKS);
        const double folding = folding_at(edge, late).value;
        if (folding != 0 && (folding > 0) != edge->is_folded) {
            const Bracket bracket = {early, late, !edge->is_folded};
            end_stretch(edge, side, knots,
                        root_from_guess(folding_at, edge, bracket, 0.5, ROOT_ERROR));
            edge->is_folded = !edge->is_folded;
        }
        early = late;
    }
    if (to > knots->at[knots->n - 1])
        *flat_extend(knots) = to;
}

static void draw_curved(TaperEdge *edge, SidePen *side)
{
    const Taper *taper = edge->taper;
    Times panels = {0}, knots = {0};

    *flat_extend(&panels) = taper->t[0];
    *flat_extend(&knots) = taper->t[0];
    add_panels(&panels, taper->piece, taper->t[0], taper->t[1], 0);
    edge->is_folded = folding_at(edge, taper->t[0]).value > 0;
    for (guint i = 1; i < panels.n; i++)
        pass_panel(edge, side, &knots, panels.at[i - 1], panels.at[i]);
    end_stretch(edge, side, &knots, taper->t[1]);
    g_free(panels.at);
    g_free(knots.at);
}

/* With no spokes the two sides are one line, inside the widest disc, and cancel. */
void _cpml_taper_draw_side(TaperPen *pen, SidePen *side, const Taper *taper, double sign)
{
    TaperEdge edge = {pen, taper, sign, taper_lean(pen, taper), false};
    const TaperSpoke first = spoke_at(&edge, taper->t[0]);
    TaperSpoke last = spoke_at(&edge, taper->t[1]);
    last.radius = taper->radius[1];

    const double travel = taper->length + max2(fabs(first.radius), fabs(last.radius)) *
                                              vec2_distance(first.heading, last.heading);
    if (taper->piece->kind == PIECE_LINE || edge.lean.y == 0 || taper->t[0] >= taper->t[1] ||
        travel <= STEP_SHARE * side->weld)
        draw_line(side, spoke_tip(&first), spoke_tip(&last));
    else
        draw_curved(&edge, side);
}
