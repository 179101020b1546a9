/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Strokes of changing width: checking the widths, and choosing the pen for each subpath or dash. */

#include "cpml/cpml-stroke.h"
#include "ops/stroke/dash.h"
#include "ops/stroke/taper.h"
#include "path/specks/specks.h"

/* A line on each side. */
#define ITEMS_PER_WIDTH 4

typedef struct {
    TaperPen *pen;
    cairo_line_cap_t cap;
} Stroker;

static bool check_cap(cairo_line_cap_t cap, GError **error)
{
    return (unsigned)cap <= CAIRO_LINE_CAP_SQUARE ||
           _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "unknown line cap %d", (int)cap);
}

/* As in cairo, a square needs a heading, and a dot does not. */
static void draw_dot(const Stroker *stroker, Vec2 point, Vec2 heading, ProfileKnots widths)
{
    TaperPen *pen = stroker->pen;
    double radius = 0;

    for (size_t i = 0; i < widths.n; i++)
        radius = max2(radius, widths.at[i].y / 2);
    if (radius == 0 || stroker->cap == CAIRO_LINE_CAP_BUTT ||
        (stroker->cap == CAIRO_LINE_CAP_SQUARE && vec2_is_zero(heading)))
        return;

    const Piece stub =
        piece_line(point, vec2_along(point, vec2_is_zero(heading) ? vec2(1, 0) : heading, radius));
    Taper taper = {.piece = &stub, .radius = {radius, radius}};
    pen->cap = stroker->cap;
    _cpml_taper_outline(pen, &(TaperArray){&taper, 1, 1}, 0, 1, false);
}

static bool is_blank(const Taper *taper)
{
    return taper->radius[0] == 0 && taper->radius[1] == 0;
}

/* Where there is no width the outline breaks, so as to leave no hair. */
static void draw_runs(TaperPen *pen, const TaperArray *tapers, bool is_closed)
{
    size_t start = 0;
    while (is_closed && start < tapers->n && !is_blank(&tapers->at[start]))
        start++;
    if (start == tapers->n) {
        _cpml_taper_outline(pen, tapers, 0, tapers->n, true);
        return;
    }
    for (size_t i = 0, first = 0; i <= tapers->n && taper_pen_goes_on(pen); i++) {
        if (i < tapers->n && !is_blank(&tapers->at[(start + i) % tapers->n]))
            continue;
        if (i > first)
            _cpml_taper_outline(pen, tapers, start + first, i - first, false);
        first = i + 1;
    }
}

/* Discs need caps at the seam if it has two widths. They also do if one point may be in them all,
 * since the windings of two closed sides would cancel there. */
static bool seam_needs_caps(const Stroker *stroker, Chain chain)
{
    const TaperArray *tapers = &stroker->pen->plan.tapers;
    return tapers->at[0].radius[0] != tapers->at[tapers->n - 1].radius[1] ||
           _cpml_pieces_fit_within(chain.pieces, chain.n_pieces,
                                   2 * G_SQRT2 * stroker->pen->side.distance);
}

static void draw_chain(const Stroker *stroker, Chain chain)
{
    TaperPen *pen = stroker->pen;
    const bool has_round_joins = pen->side.join == CAIRO_LINE_JOIN_ROUND;

    pen->cap = stroker->cap;
    if (chain.is_closed)
        pen->cap = has_round_joins ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT;
    pen->is_disc = pen->cap == CAIRO_LINE_CAP_ROUND;
    pen->is_round = pen->is_disc && (has_round_joins || chain.n_pieces == 1);
    draw_runs(pen, &stroker->pen->plan.tapers,
              chain.is_closed && !(pen->is_disc && seam_needs_caps(stroker, chain)));
}

static bool draw_dash(void *data, Chain dash, const DashPlace *place)
{
    const Stroker *stroker = data;
    TaperPen *pen = stroker->pen;
    const ProfileKnots widths = _cpml_taper_pen_take(pen, dash, place);

    if (pen->plan.tapers.n > 0)
        draw_chain(stroker, (Chain){pen->chain.pieces, dash.n_pieces, dash.is_closed});
    else
        draw_dot(stroker, piece_start(pen->chain.pieces), place->heading, widths);
    return taper_pen_goes_on(pen);
}

/**
 * cpml_path_stroke_variable:
 * @path: a path
 * @widths: (array length=n_widths): in x a place, and in y the width there; the places must not fall
 * @n_widths: how many there are; at least one
 * @options: (nullable): the tolerance, the pen (join, cap, miter limit, dashes), the profile unit and
 *   keep_arcs
 * @error: return location for an error
 *
 * Makes the outline of a stroke whose width changes along each subpath: a taper, or a line drawn
 * with pressure. Fill it by the nonzero rule: it may overlap itself.
 *
 * A place is a share of the length, from 0 to 1. With cpml_options_set_profile_unit() it may be a
 * distance or the number of a node instead.
 *
 * The width is linear in the length between two of @widths, and constant before the first and after
 * the last. Two at the same place make a step. Where the width stays 0, nothing is drawn.
 *
 * With round joins and caps, the filled outline is the union of a disc at every point of the path,
 * however fast the width changes and however tightly the path bends. The pen is such a disc on an
 * open subpath with round caps, and on a closed one with round joins. Otherwise it is a line square
 * to the path, so that a taper with butt caps is a triangle. A miter carries the two edges on until
 * they meet, and is a bevel if they do not.
 *
 * By default each dash gets all of @widths, as a subpath does. With any other unit, dashes are cut out of
 * one profile. A subpath or a dash of no length is a dot or a square of the greatest width that it gets,
 * by the rules of cpml_path_stroke().
 *
 * Lines give lines, and arcs give arcs where the width is constant. The error of curves is
 * estimated. What vanishes within the tolerance turns no join or cap.
 *
 * Returns: (transfer full): the outline, for cpml_path_destroy(), or %NULL on error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_stroke_variable(const cairo_path_t *path, const CpmlPair *widths,
                                        size_t n_widths, const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(widths != NULL || n_widths == 0, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    options = _cpml_options_or_default(options);
    Progress storage, *const progress = options_progress(options, &storage);
    const ProfileKnots knots = {widths, n_widths};
    g_auto(TaperPen) pen = {0};
    double widest = 0;
    g_auto(Shape) shape;
    if (!_cpml_shape_read_watched(&shape, path, progress, error) ||
        !check_progress(progress, error) ||
        !_cpml_profile_check(knots, options->profile_unit, "width", 0, &widest, error) ||
        !check_cap(options->line_cap, error) ||
        !_cpml_side_pen_init(&pen.side, &shape, widest / 2, options, error))
        return NULL;
    _cpml_profile_place(&pen.profile, knots, options->profile_unit, &shape);

    /* A pen that is round all over goes by distance alone, so specks cannot steer it. */
    if (pen.side.join != CAIRO_LINE_JOIN_ROUND || options->line_cap != CAIRO_LINE_CAP_ROUND)
        side_pen_set_tolerance(
            &pen.side, _cpml_shape_drop_specks(&shape, pen.side.tolerance, SPECKS_KEEP_SEAM));

    const double tolerance = pen.side.tolerance;
    const size_t widths_per_dash = options->profile_unit == CPML_PROFILE_UNIT_DASH ? n_widths : 1;
    g_auto(Writer) writer = options_writer(options, tolerance);
    writer.progress = progress;
    _cpml_taper_pen_init(&pen, shape.rough_box, &writer);
    return widest == 0 ||
                   _cpml_dash_shape(&shape, options, tolerance, ITEMS_PER_WIDTH * widths_per_dash,
                                    draw_dash, &(Stroker){&pen, options->line_cap}, progress, error)
               ? _cpml_taper_pen_finish(&pen, error)
               : NULL;
}
