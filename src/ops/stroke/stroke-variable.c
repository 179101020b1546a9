/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Strokes of changing width: checking the widths, and choosing the pen for each subpath or dash. */

#include "cpml/cpml-stroke.h"
#include "ops/stroke/dash.h"
#include "ops/stroke/taper.h"
#include "path/specks/specks.h"

/* Of the tolerance. The rest is for welds, which need not be along an edge that slants. */
#define SIDES_SHARE 0.8

/* A line on each side. */
#define ITEMS_PER_WIDTH 4

typedef struct {
    TaperPen pen;
    cairo_line_cap_t cap;
    CpmlPair *widths; /* at the pen's scale */
    size_t n_widths;
    PieceList chain; /* the one at hand, as the pen sees it */
    TaperPlan plan;
} Stroker;

static bool check_widths(const CpmlPair *widths, size_t n_widths, double *widest, GError **error)
{
    if (n_widths == 0)
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "at least one width is needed");
    if (n_widths > MAX_ITEMS / ITEMS_PER_WIDTH)
        return _cpml_fail_too_many_items(error);
    for (size_t i = 0; i < n_widths; i++) {
        if (!(widths[i].x >= (i > 0 ? widths[i - 1].x : 0) && widths[i].x <= 1))
            return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                              "width %" G_GSIZE_FORMAT
                              " is at %s of the length; the shares must rise from 0 to 1",
                              i, _cpml_number_text(widths[i].x).text);
        if (!(widths[i].y >= 0 && widths[i].y <= MAX_COORDINATE))
            return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                              "width %" G_GSIZE_FORMAT " is %s; it must be from 0 to %s", i,
                              _cpml_number_text(widths[i].y).text,
                              _cpml_number_text(MAX_COORDINATE).text);
        *widest = max2(*widest, widths[i].y);
    }
    return true;
}

static bool check_cap(cairo_line_cap_t cap, GError **error)
{
    return (unsigned)cap <= CAIRO_LINE_CAP_SQUARE ||
           _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "unknown line cap %d", (int)cap);
}

/* As in cairo, a square needs a heading, and a dot does not. */
static void draw_dot(Stroker *stroker, Vec2 point, Vec2 heading)
{
    TaperPen *pen = &stroker->pen;
    if (stroker->cap == CAIRO_LINE_CAP_BUTT ||
        (stroker->cap == CAIRO_LINE_CAP_SQUARE && vec2_is_zero(heading)))
        return;

    const double radius = pen->side.distance;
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
    const TaperArray *tapers = &stroker->plan.tapers;
    return tapers->at[0].radius[0] != tapers->at[tapers->n - 1].radius[1] ||
           _cpml_pieces_fit_within(chain.pieces, chain.n_pieces,
                                   2 * G_SQRT2 * stroker->pen.side.distance);
}

static void draw_chain(Stroker *stroker, Chain chain)
{
    TaperPen *pen = &stroker->pen;
    const bool has_round_joins = pen->side.join == CAIRO_LINE_JOIN_ROUND;

    pen->cap = stroker->cap;
    if (chain.is_closed)
        pen->cap = has_round_joins ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT;
    pen->is_disc = pen->cap == CAIRO_LINE_CAP_ROUND;
    pen->is_round = pen->is_disc && (has_round_joins || chain.n_pieces == 1);
    draw_runs(pen, &stroker->plan.tapers,
              chain.is_closed && !(pen->is_disc && seam_needs_caps(stroker, chain)));
}

static bool draw_dash(void *data, Chain dash, Vec2 heading)
{
    Stroker *stroker = data;
    TaperPen *pen = &stroker->pen;

    stroker->chain.n = 0;
    for (size_t i = 0; i < dash.n_pieces; i++)
        piece_list_add(&stroker->chain,
                       _cpml_piece_relative(&dash.pieces[i], pen->origin, pen->scale));

    const Chain chain = {stroker->chain.pieces, dash.n_pieces, dash.is_closed};
    _cpml_taper_plan(&stroker->plan, chain, stroker->widths, stroker->n_widths, &pen->side);
    if (stroker->plan.tapers.n > 0)
        draw_chain(stroker, chain);
    else
        draw_dot(stroker, piece_start(chain.pieces), heading);
    return taper_pen_goes_on(pen);
}

/* Fitting needs everyday numbers, near the origin. */
static void stroker_init(Stroker *stroker, Box box, const CpmlPair *widths, size_t n_widths)
{
    TaperPen *pen = &stroker->pen;

    pen->origin = box_is_empty(box) ? vec2(0, 0) : box_nearest(box, vec2(0, 0));
    pen->scale = safe_scale(box_diagonal(box) + pen->side.distance);
    pen->side.distance *= pen->scale;
    pen->side.noise *= pen->scale;
    side_pen_set_tolerance(&pen->side, SIDES_SHARE * pen->side.tolerance * pen->scale);
    stroker->n_widths = n_widths;
    stroker->widths = g_new(CpmlPair, n_widths);
    for (size_t i = 0; i < n_widths; i++)
        stroker->widths[i] = (CpmlPair){widths[i].x, widths[i].y * pen->scale};
    piece_list_init(&stroker->chain);
    piece_list_init(&stroker->plan.pieces);
}

static void stroker_clear(Stroker *stroker)
{
    g_free(stroker->widths);
    g_free(stroker->plan.tapers.at);
    piece_list_clear(&stroker->chain);
    piece_list_clear(&stroker->plan.pieces);
}

/**
 * cpml_path_stroke_variable:
 * @path: a path
 * @widths: (array length=n_widths): in x a share of the length, rising from 0 to 1; in y the width there
 * @n_widths: how many there are; at least one
 * @options: (nullable): the tolerance, the pen (join, cap, miter limit, dashes) and keep_arcs
 * @error: return location for an error
 *
 * Makes the outline of a stroke whose width changes along each subpath: a taper, or a line drawn
 * with pressure. Fill it by the nonzero rule: it may overlap itself.
 *
 * The width is linear in the length between two of @widths, and constant before the first and after
 * the last. Two at the same share make a step. Where the width stays 0, nothing is drawn.
 *
 * With round joins and caps, the filled outline is the union of a disc at every point of the path,
 * however fast the width changes and however tightly the path bends. The pen is such a disc on an
 * open subpath with round caps, and on a closed one with round joins. Otherwise it is a line square
 * to the path, so that a taper with butt caps is a triangle. A miter carries the two edges on until
 * they meet, and is a bevel if they do not.
 *
 * Dashes are cut first, and each gets all of @widths, as a subpath does. A subpath or a dash of no
 * length is a dot or a square of the greatest width, by the rules of cpml_path_stroke().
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
    Stroker stroker = {.cap = options->line_cap};
    SidePen *side = &stroker.pen.side;
    double widest = 0;
    g_auto(Shape) shape;
    if (!_cpml_shape_read_watched(&shape, path, progress, error) ||
        !check_progress(progress, error) || !check_widths(widths, n_widths, &widest, error) ||
        !check_cap(stroker.cap, error) ||
        !_cpml_side_pen_init(side, &shape, widest / 2, options, error))
        return NULL;

    /* A pen that is round all over goes by distance alone, so specks cannot steer it. */
    if (side->join != CAIRO_LINE_JOIN_ROUND || stroker.cap != CAIRO_LINE_CAP_ROUND)
        side_pen_set_tolerance(side,
                               _cpml_shape_drop_specks(&shape, side->tolerance, SPECKS_KEEP_SEAM));

    const double tolerance = side->tolerance;
    g_auto(Writer) writer = options_writer(options, FIT_SHARE * SIDES_SHARE * tolerance);
    writer.progress = side->progress = progress;
    stroker.pen.writer = &writer;
    stroker_init(&stroker, shape.rough_box, widths, n_widths);
    const bool is_drawn =
        widest == 0 || _cpml_dash_shape(&shape, options, tolerance, ITEMS_PER_WIDTH * n_widths,
                                        draw_dash, &stroker, progress, error);
    stroker_clear(&stroker);
    if (is_drawn && stroker.pen.is_unfit)
        _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                   "the stroke cannot be kept within a tolerance of %s",
                   _cpml_number_text(tolerance).text);
    return is_drawn && !stroker.pen.is_unfit ? _cpml_writer_finish(&writer, error) : NULL;
}
