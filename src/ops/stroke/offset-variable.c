/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The offset by a distance that changes: one edge of a flat tapered pen, whose radius has a sign. */

#include "cpml/cpml-offset.h"

#include "ops/stroke/inner-corners.h"
#include "ops/stroke/taper.h"
#include "path/specks/specks.h"

typedef struct {
    TaperPen *pen;
    bool is_closed;
} Offsetter;

static Taper on_side(const Taper *taper, double sign)
{
    Taper turned = *taper;

    turned.radius[0] *= sign;
    turned.radius[1] *= sign;
    turned.slope *= sign;
    return turned;
}

/* A step from one side of the path to the other needs no join. */
static void draw_join(const TaperPen *pen, SidePen *side, const Taper *before, const Taper *after)
{
    const double sign = before->radius[1] + after->radius[0] < 0 ? -1 : 1;
    const Taper in = on_side(before, sign), out = on_side(after, sign);

    if (in.radius[1] >= 0 && out.radius[0] >= 0)
        _cpml_taper_draw_join(pen, side, &in, &out, sign);
}

static bool draw_edge(SidePen *side, void *data, G_GNUC_UNUSED GError **error)
{
    const Offsetter *offsetter = data;
    TaperPen *pen = offsetter->pen;
    const Taper *tapers = pen->plan.tapers.at;
    const size_t n = pen->plan.tapers.n;
    const TaperSpoke start = _cpml_taper_spoke(pen, tapers, 1, tapers->t[0]);

    side->has_started = true;
    side->start = side->current = spoke_tip(&start);
    for (size_t i = 0; i < n && taper_pen_goes_on(pen) && progress_step(side->progress, i, n);
         i++) {
        side->source = tapers[i].piece;
        _cpml_taper_draw_side(pen, side, &tapers[i], 1);
        if (i + 1 < n || offsetter->is_closed)
            draw_join(pen, side, &tapers[i], &tapers[(i + 1) % n]);
    }
    if (offsetter->is_closed && vec2_distance(side->current, side->start) > side->weld)
        _cpml_side_line_to(side, side->start);
    return true;
}

static bool offset_subpath(TaperPen *pen, const Shape *shape, size_t index, GError **error)
{
    const Chain chain = shape_chain(shape, index);
    SidePen side = pen->side;
    g_auto(PieceList) line;

    piece_list_init(&line);
    side_pen_draw_into(&side, &line);
    _cpml_taper_pen_take(pen, chain, &(DashPlace){.subpath = index, .shares = {0, 1}});
    if (pen->plan.tapers.n > 0 && !_cpml_side_cut_draft(&side, chain.is_closed, draw_edge,
                                                        &(Offsetter){pen, chain.is_closed}, error))
        return false;
    _cpml_taper_write(pen, &line, chain.is_closed);
    return true;
}

/**
 * cpml_path_offset_variable:
 * @path: a path
 * @distances: (array length=n_distances): in x a place, and in y how far to move there, along the normal
 *   (−y, x) of the direction of travel; the places must not fall
 * @n_distances: how many there are; at least one
 * @options: (nullable): the tolerance, line join, miter limit, profile unit and keep_arcs
 * @error: return location for an error
 *
 * Makes the line that runs beside each subpath at a distance that changes, and may change its sign.
 *
 * Places are as for cpml_path_stroke_variable(): shares of each subpath's length, unless
 * cpml_options_set_profile_unit() says otherwise. The distance is linear in the length between them, and
 * two at one place make a step. So does the seam of a closed subpath, if it gets two distances.
 *
 * Corners, loops and what vanishes within the tolerance are as for cpml_path_offset(). Lines give lines,
 * and arcs give arcs where the distance is constant. The error of curves is estimated.
 *
 * Returns: (transfer full): the offset, for cpml_path_destroy(), or %NULL on error
 *
 * Since: 1.1
 */
cairo_path_t *cpml_path_offset_variable(const cairo_path_t *path, const CpmlPair *distances,
                                        size_t n_distances, const CpmlOptions *options,
                                        GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(distances != NULL || n_distances == 0, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    Progress storage, *const progress = options_progress(options, &storage);
    const CpmlProfileUnit unit = _cpml_options_or_default(options)->profile_unit;
    const ProfileKnots knots = {distances, n_distances};
    g_auto(TaperPen) pen = {.is_line = true};
    double farthest = 0;
    g_auto(Shape) shape;
    if (!_cpml_shape_read_watched(&shape, path, progress, error) ||
        !check_progress(progress, error) ||
        !_cpml_profile_check(knots, unit, "distance", -MAX_COORDINATE, &farthest, error) ||
        !_cpml_side_pen_init(&pen.side, &shape, farthest, options, error))
        return NULL;
    if (farthest == 0)
        return cpml_path_offset(path, 0, options, error);
    _cpml_profile_place(&pen.profile, knots, unit, &shape);
    side_pen_set_tolerance(&pen.side,
                           _cpml_shape_drop_specks(&shape, pen.side.tolerance, SPECKS_KEEP_SEAM));

    const ProgressStage stage = progress_stage(progress);
    g_auto(Writer) writer = options_writer(options, pen.side.tolerance);
    writer.progress = progress;
    _cpml_taper_pen_init(&pen, shape.rough_box, &writer);
    for (size_t i = 0; i < shape.n_subpaths && writer_enter_subpath(&writer, stage, &shape, i); i++)
        if (!offset_subpath(&pen, &shape, i, error))
            return NULL;
    return _cpml_taper_pen_finish(&pen, error);
}
