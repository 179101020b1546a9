/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-stroke
 * @title: Stroking
 * @short_description: The outline of what a pen would paint
 *
 * cpml_path_stroke() turns a stroke into a path that can be filled, clipped with, measured or cut.
 */

#include "cpml/cpml-stroke.h"

#include "ops/stroke/dash.h"
#include "ops/stroke/side.h"
#include "path/specks/specks.h"

/* A move, three lines and a close: the outline of a straight dash with butt caps. */
#define ITEMS_PER_DASH 9

/* About two cubics on each side. For a small path that spares the result from moving as it grows. */
#define ITEMS_PER_PIECE 16

typedef struct {
    SidePen pen;
    ContourWriter *contours;
    cairo_line_cap_t cap;
    GError *error;
} Stroker;

/* From the side that arrives with this heading to the one that leaves. */
static void draw_cap(SidePen *pen, cairo_line_cap_t cap, Vec2 end, Vec2 heading)
{
    const Vec2 across = vec2_scale(vec2_normal(heading), pen->distance);

    if (cap == CAIRO_LINE_CAP_ROUND) {
        _cpml_side_round(pen, end, heading, vec2_negate(heading));
    } else if (cap == CAIRO_LINE_CAP_SQUARE) {
        const Vec2 ahead = vec2_along(end, heading, pen->distance);
        _cpml_side_line_to(pen, vec2_add(ahead, across));
        _cpml_side_line_to(pen, vec2_sub(ahead, across));
        _cpml_side_line_to(pen, vec2_sub(end, across));
    }
}

/* As in cairo, a square needs a heading, and a dot does not. */
static void draw_dot(Stroker *stroker, Vec2 point, Vec2 heading)
{
    SidePen *pen = &stroker->pen;
    if (vec2_is_zero(heading)) {
        if (stroker->cap != CAIRO_LINE_CAP_ROUND)
            return;
        heading = vec2(1, 0);
    }
    pen->current = vec2_along(point, vec2_normal(heading), pen->distance);
    draw_cap(pen, stroker->cap, point, heading);
    draw_cap(pen, stroker->cap, point, vec2_negate(heading));
    _cpml_contour_end(stroker->contours, pen, true);
}

static SideKind kind_for(const SidePen *pen, cairo_line_cap_t cap, Chain chain)
{
    if (chain.is_closed)
        return pen->join == CAIRO_LINE_JOIN_ROUND ? SIDE_ROUND : SIDE_SWEPT;
    const bool has_round_joins = pen->join == CAIRO_LINE_JOIN_ROUND || chain.n_pieces == 1;
    return has_round_joins && cap == CAIRO_LINE_CAP_ROUND ? SIDE_ROUND : SIDE_SWEPT;
}

static bool draw_dash(void *data, Chain chain, const DashPlace *place)
{
    Vec2 heading = place->heading;
    Stroker *stroker = data;
    SidePen *pen = &stroker->pen;
    const Vec2 ends[] = {piece_end(&chain.pieces[chain.n_pieces - 1]), piece_start(chain.pieces)};

    if (_cpml_side_is_empty(pen, chain)) {
        draw_dot(stroker, ends[0], heading);
        return !stroker->contours->writer.has_failed;
    }

    /* SIDE_ROUND cannot have a loop that the pen may cover whole. Cut open, with round caps, it paints the
     * same. */
    const bool is_cut_open =
        chain.is_closed && pen->join == CAIRO_LINE_JOIN_ROUND && !_cpml_side_may_bridge(pen, chain);
    const cairo_line_cap_t cap = is_cut_open ? CAIRO_LINE_CAP_ROUND : stroker->cap;

    chain.is_closed &= !is_cut_open;
    pen->kind = kind_for(pen, cap, chain);
    Progress *progress = stroker->contours->writer.progress;
    const ProgressStage stage = progress_stage(progress);
    for (int side = 0; side < 2; side++) {
        progress_enter_items(progress, stage, (size_t)side, 1, 2);
        if (!_cpml_side_draw(pen, chain, side == 1, &heading, &stroker->error))
            return false;
        if (!chain.is_closed)
            draw_cap(pen, cap, ends[side], heading);
        if (chain.is_closed || side == 1)
            _cpml_contour_end(stroker->contours, pen, true);
    }
    return !stroker->contours->writer.has_failed;
}

/**
 * cpml_path_stroke:
 * @path: a path
 * @options: (nullable): the tolerance, the pen (width, join, cap, miter limit, dashes) and keep_arcs
 * @error: return location for an error
 *
 * Makes the outline of what cairo_stroke() would paint. Fill it by the nonzero rule: it may overlap
 * itself.
 *
 * With round joins and caps the filled outline is the set of points within half the width of the
 * path, however wide the pen is. Otherwise it is what the pen's width sweeps as it slides along
 * square to the path, with the joins and caps added. As in cairo, a subpath of no length is a dot
 * with round caps and nothing with others, and a dash of no length is a dot or a square. A width of
 * 0 gives an empty path.
 *
 * As in cpml_path_offset(), the error is estimated, and what vanishes within the tolerance turns no
 * join or cap. A subpath that is that small as a whole still gets its caps.
 *
 * Returns: (transfer full): the outline, for cpml_path_destroy(), or %NULL on error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_stroke(const cairo_path_t *path, const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    options = _cpml_options_or_default(options);
    Progress storage, *const progress = options_progress(options, &storage);
    Stroker stroker = {.cap = options->line_cap};
    g_auto(Shape) shape;
    if (!_cpml_shape_read_watched(&shape, path, progress, error) ||
        !check_progress(progress, error) || !_cpml_side_check_pen(options, error) ||
        !_cpml_side_pen_init(&stroker.pen, &shape, options->line_width / 2, options, error))
        return NULL;

    /* A pen that is round all over goes by distance alone, so specks cannot steer it. */
    if (stroker.pen.join != CAIRO_LINE_JOIN_ROUND || stroker.cap != CAIRO_LINE_CAP_ROUND)
        side_pen_set_tolerance(
            &stroker.pen,
            _cpml_shape_drop_specks(&shape, stroker.pen.tolerance,
                                    options->n_dashes > 0 ? SPECKS_KEEP_SEAM : SPECKS_ALL));

    g_auto(ContourWriter) contours = contour_writer_for(&stroker.pen, options);
    stroker.pen.data = stroker.contours = &contours;
    stroker.pen.progress = contours.writer.progress = progress;
    _cpml_writer_reserve(&contours.writer,
                         MIN(shape.n_pieces, SHAPE_INLINE_PIECES) * ITEMS_PER_PIECE);
    if (stroker.pen.distance > 0 &&
        !_cpml_dash_shape(&shape, options, stroker.pen.tolerance, ITEMS_PER_DASH, draw_dash,
                          &stroker, progress, error))
        return NULL;
    if (stroker.error != NULL) {
        g_propagate_error(error, stroker.error);
        return NULL;
    }
    return _cpml_writer_finish(&contours.writer, error);
}
