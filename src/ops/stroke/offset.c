/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-offset
 * @title: Offsetting
 * @short_description: The parallel of a path
 *
 * cpml_path_offset() makes the line that runs beside a path at a fixed distance, in as many pieces
 * as the tolerance takes. cpml_segment_offset() keeps the number of primitives instead.
 */

#include "cpml/cpml-offset.h"

#include "ops/stroke/inner-corners.h"
#include "path/specks/specks.h"

static bool draw_offset(ContourWriter *contours, SidePen *pen, Chain chain, GError **error)
{
    if (pen->distance == 0) {
        _cpml_writer_chain(&contours->writer, chain);
    } else if (!_cpml_side_is_empty(pen, chain)) {
        if (!_cpml_side_draw_cut(pen, chain, error))
            return false;
        _cpml_contour_end(contours, pen, chain.is_closed);
    }
    return true;
}

/**
 * cpml_path_offset:
 * @path: a path
 * @distance: how far to move, along the normal (−y, x) of the direction of travel; it may be
 *   negative
 * @options: (nullable): the tolerance, line join, miter limit and keep_arcs
 * @error: return location for an error
 *
 * Makes the parallel of each subpath, closed if the subpath is.
 *
 * An outer corner gets the line join. At an inner corner the two parallels are cut where they
 * cross, or linked by a line if they do not. Nothing else is removed: where the path bends tighter
 * than @distance, the parallel has its true cusps and loops. Where a curve reverses on the spot, it
 * goes round the tip. A subpath of no length has no parallel.
 *
 * An edge, a handle or a kink that vanishes within the tolerance gives no direction: the result is
 * the parallel of the path without it, and dropping it takes part of the tolerance. A dense run of
 * such edges counts as the curve that it traces, corners included.
 *
 * Lines give lines and arcs give arcs. The distance of a curve's result from its true parallel is
 * estimated from samples and their slopes, placed by where the curve can change quickly.
 *
 * Returns: (transfer full): the parallel, for cpml_path_destroy(), or %NULL on error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_offset(const cairo_path_t *path, double distance,
                               const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    Progress storage, *const progress = options_progress(options, &storage);
    SidePen pen;
    g_auto(Shape) shape;
    if (!_cpml_shape_read_watched(&shape, path, progress, error) ||
        !check_progress(progress, error) || !_cpml_check_number(distance, "distance", error) ||
        !_cpml_side_pen_init(&pen, &shape, distance, options, error))
        return NULL;
    if (distance != 0)
        side_pen_set_tolerance(&pen, _cpml_shape_drop_specks(&shape, pen.tolerance, SPECKS_ALL));

    g_auto(ContourWriter) contours = contour_writer_for(&pen, options);
    pen.data = &contours;
    pen.progress = progress;
    contours.writer.progress = progress;
    const ProgressStage stage = progress_stage(progress);
    for (size_t i = 0;
         i < shape.n_subpaths && writer_enter_subpath(&contours.writer, stage, &shape, i); i++)
        if (!draw_offset(&contours, &pen, shape_chain(&shape, i), error))
            return NULL;
    return _cpml_writer_finish(&contours.writer, error);
}
