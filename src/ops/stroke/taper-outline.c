/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The sides of a run of tapers, with their joins and caps, as contours. */

#include "ops/stroke/taper.h"

static TaperSpoke end_spoke(const TaperPen *pen, const Taper *taper, double sign, int end)
{
    TaperSpoke spoke = _cpml_taper_spoke(pen, taper, sign, taper->t[end]);
    spoke.radius = taper->radius[end];
    return spoke;
}

static double lean_angle(const TaperPen *pen, const Taper *taper)
{
    const Vec2 lean = taper_lean(pen, taper);
    return atan2(lean.y, lean.x);
}

static TaperSpoke turned(TaperSpoke spoke, double angle)
{
    spoke.direction = vec2_turn(spoke.direction, vec2_from_angle(angle));
    return spoke;
}

static void draw_arc(SidePen *side, const TaperSpoke *from, double sweep)
{
    if (from->radius * fabs(sweep) <= side->weld || vec2_equal(spoke_tip(from), from->center))
        return;
    Piece arc = piece_arc(_cpml_arc_around(from->center, spoke_tip(from), sweep));
    _cpml_side_draw_on(side, &arc);
}

/* Two edges, with their directions, are carried on until they meet; a bevel if they do not. */
static void draw_corner(SidePen *side, const TaperSpoke *in, Vec2 arriving, const TaperSpoke *out,
                        Vec2 leaving)
{
    const Vec2 from = spoke_tip(in), to = spoke_tip(out);
    const Vec2 reach = vec2_solve(arriving, leaving, vec2_sub(to, from));
    const Vec2 miter = vec2_along(from, arriving, reach.x);

    if (vec2_distance(side->current, from) > side->weld)
        _cpml_side_line_to(side, from);
    if (side->join == CAIRO_LINE_JOIN_MITER && reach.x > 0 && reach.y > 0 &&
        vec2_is_finite(miter) &&
        vec2_distance(miter, in->center) <= side->miter_limit * max2(in->radius, out->radius))
        _cpml_side_line_to(side, miter);
    _cpml_side_line_to(side, to);
}

/* Of the opening between two spokes of a disc, the line join gets the middle: as much as the path
 * turns. The rest is the width's doing, and round. */
static void draw_disc_corner(SidePen *side, const TaperSpoke *in, double sign, double opening,
                             double turn)
{
    const double corner = min2(opening, turn), round = (opening - corner) / 2;
    const TaperSpoke from = turned(*in, -sign * round), to = turned(from, -sign * corner);

    draw_arc(side, in, -sign * round);
    draw_corner(side, &from, vec2_scale(vec2_normal(from.direction), -sign), &to,
                vec2_scale(vec2_normal(to.direction), -sign));
    draw_arc(side, &to, -sign * round);
}

void _cpml_taper_draw_join(const TaperPen *pen, SidePen *side, const Taper *before,
                           const Taper *after, double sign)
{
    const TaperSpoke in = end_spoke(pen, before, sign, 1), out = end_spoke(pen, after, sign, 0);
    const double angle = -sign * vec2_angle_between(in.heading, out.heading);
    /* As in a plain offset, a line goes round the tip of a cusp or a reversal. */
    const bool goes_round_tip =
        pen->is_line && angle < (after->is_at_corner ? COORDINATE_NOISE - G_PI : -G_PI_2);
    const double turn = goes_round_tip ? angle + 2 * G_PI : angle;
    const double opening = turn + lean_angle(pen, before) - lean_angle(pen, after);
    const double radius = max2(in.radius, out.radius);

    if (radius * fabs(opening) <= side->weld)
        return;
    if (opening < 0 && pen->is_line) {
        side->note_uncut(side->data);
        _cpml_side_line_to(side, spoke_tip(&out));
    } else if (opening < 0) {
        /* The spokes overlap. A chord does for a round pen, as it does in a fold. */
        if (!pen->is_round || opening < -G_PI_2)
            _cpml_side_line_to(side, in.center);
        _cpml_side_line_to(side, spoke_tip(&out));
    } else if (side->join == CAIRO_LINE_JOIN_ROUND || !after->is_at_corner ||
               radius * turn <= side->weld) {
        draw_arc(side, &in, -sign * opening);
    } else if (pen->is_disc) {
        draw_disc_corner(side, &in, sign, opening, turn);
    } else {
        draw_corner(side, &in, vec2_along(in.heading, in.direction, before->slope), &out,
                    vec2_along(out.heading, out.direction, after->slope));
    }
}

/* At a taper's end (1) from the side of the normal to the other, and at its start (0) back. */
static void draw_cap(const TaperPen *pen, SidePen *side, const Taper *taper, int end)
{
    const double sign = end == 1 ? 1 : -1, lean = lean_angle(pen, taper);
    const TaperSpoke from = end_spoke(pen, taper, sign, end),
                     to = end_spoke(pen, taper, -sign, end);

    if (pen->cap == CAIRO_LINE_CAP_ROUND) {
        draw_arc(side, &from, -2 * (end == 1 ? lean : G_PI - lean));
        return;
    }
    if (pen->cap == CAIRO_LINE_CAP_SQUARE) {
        _cpml_side_line_to(side, vec2_along(spoke_tip(&from), from.heading, sign * from.radius));
        _cpml_side_line_to(side, vec2_along(spoke_tip(&to), to.heading, sign * to.radius));
    }
    _cpml_side_line_to(side, spoke_tip(&to));
}

typedef struct {
    const TaperArray *tapers;
    size_t first, n;
    bool is_closed;
} TaperRun;

static const Taper *run_at(const TaperRun *run, size_t index)
{
    return &run->tapers->at[(run->first + index) % run->tapers->n];
}

static SidePen draw_run(TaperPen *pen, const TaperRun *run, double sign, PieceList *list)
{
    const TaperSpoke start = end_spoke(pen, run_at(run, 0), sign, 0);
    SidePen side = _cpml_taper_side_pen(pen, list, spoke_tip(&start));

    for (size_t i = 0; i < run->n && taper_pen_goes_on(pen); i++) {
        progress_step(side.progress, sign > 0 ? i : run->n + i, 2 * run->n);
        _cpml_taper_draw_side(pen, &side, run_at(run, i), sign);
        if (i + 1 < run->n || run->is_closed)
            _cpml_taper_draw_join(pen, &side, run_at(run, i), run_at(run, i + 1), sign);

        /* Each piece takes two items at least, so this fails the writer. */
        if (list->n > MAX_ITEMS / 2)
            _cpml_writer_reserve(pen->writer, 2 * list->n);
    }
    return side;
}

void _cpml_taper_outline(TaperPen *pen, const TaperArray *tapers, size_t first, size_t n,
                         bool is_closed)
{
    const TaperRun run = {tapers, first, n, is_closed};
    g_auto(PieceList) outline;
    g_auto(PieceList) back;
    piece_list_init(&outline);
    piece_list_init(&back);

    SidePen side = draw_run(pen, &run, 1, &outline);
    draw_run(pen, &run, -1, &back);
    _cpml_piece_list_reverse(&back, 0);
    if (is_closed) {
        _cpml_taper_write(pen, &outline, true);
        _cpml_taper_write(pen, &back, true);
        return;
    }
    draw_cap(pen, &side, run_at(&run, n - 1), 1);
    for (size_t i = 0; i < back.n; i++)
        _cpml_side_draw_on(&side, &back.pieces[i]);
    draw_cap(pen, &side, run_at(&run, 0), 0);
    _cpml_taper_write(pen, &outline, true);
}
