/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The part of a measured path between two distances. */

#include "path/measure/measure.h"
#include "path/options.h"

/* Draws a subpath between two distances, after a move unless it goes on from the current point. */
void _cpml_measure_write_stretch(const CpmlMeasure *measure, Subpath subpath, double start,
                                 double end, bool moves, Writer *writer)
{
    if (!(start < end))
        return;

    const Place from = _cpml_measure_find(measure, subpath, start, JOINT_LEAVING);
    const Place to = _cpml_measure_find(measure, subpath, end, JOINT_ARRIVING);
    for (size_t i = from.piece;
         i <= to.piece && writer_step(writer, i - from.piece, to.piece - from.piece + 1); i++) {
        const double t0 = i == from.piece ? from.t : 0, t1 = i == to.piece ? to.t : 1;
        const Piece part = _cpml_piece_part(&measure->shape.pieces[i], t0, max2(t0, t1));
        if (moves && i == from.piece)
            writer_move(writer, piece_start(&part));
        _cpml_writer_piece(writer, &part);
    }
}

/* The first subpath that ends at or after the distance. */
static size_t first_subpath_reaching(const CpmlMeasure *measure, double distance)
{
    if (distance <= 0)
        return 0;
    return shape_subpath_of(
        &measure->shape,
        _cpml_measure_find_piece(measure, measure_whole(measure), distance, JOINT_ARRIVING));
}

static void write_forwards(Writer *writer, const CpmlMeasure *measure, double start, double end)
{
    const Shape *shape = &measure->shape;
    const ProgressStage stage = progress_stage(writer->progress);
    for (size_t i = first_subpath_reaching(measure, start); i < shape->n_subpaths; i++) {
        const Subpath subpath = shape->subpaths[i];
        const double first = measure_start_of(measure, subpath);
        const double last = measure_end_of(measure, subpath);
        if (first > end || !writer_enter_subpath(writer, stage, shape, i))
            break;
        if (start <= first && last <= end)
            _cpml_writer_chain(writer, shape_chain(shape, i));
        else
            _cpml_measure_write_stretch(measure, subpath, max2(start, first), min2(end, last), true,
                                        writer);
    }
}

/* From `start` back round to an earlier `end`, if one closed subpath holds both. */
static void write_wrapped(Writer *writer, const CpmlMeasure *measure, double start, double end)
{
    const Subpath subpath = measure->shape.subpaths[first_subpath_reaching(measure, start)];
    const double first = measure_start_of(measure, subpath);
    const double last = measure_end_of(measure, subpath);
    if (!subpath.is_closed || end < first || start > last)
        return;

    const double seam = (last - start) / (last - start + end - first + DBL_MIN);
    progress_begin(writer->progress, 0, seam);
    _cpml_measure_write_stretch(measure, subpath, start, last, true, writer);
    progress_begin(writer->progress, seam, 1);
    _cpml_measure_write_stretch(measure, subpath, first, end, start == last, writer);
}

static void write_slice(Writer *writer, const CpmlMeasure *measure, double start, double end)
{
    const Shape *shape = &measure->shape;
    const double length = measure_length(measure);

    if (shape->n_subpaths == 1 && shape->subpaths[0].is_closed && length > 0) {
        if (end - start >= length) {
            start = 0;
            end = length;
        } else if (isinf(start) || isinf(end)) {
            return;
        } else {
            start = wrap_distance(start, length);
            end = wrap_distance(end, length);
        }
    }
    if (start <= end)
        write_forwards(writer, measure, start, end);
    else
        write_wrapped(writer, measure, start, end);
}

/**
 * cpml_measure_slice:
 * @measure: a measure
 * @start: the distance at which the slice starts
 * @end: the distance at which it ends
 * @options: (nullable): whether to keep arcs, and the tolerance for turning them into curves
 * @error: return location for an error
 *
 * Cuts out the part of the path between two distances. Primitives that lie wholly within it keep
 * their numbers, and a closed subpath that does stays closed.
 *
 * If @start is after @end and one closed subpath holds both, the slice runs through that subpath's
 * start in one piece. Otherwise it is then empty, so trimming more than a line has leaves nothing.
 *
 * If the path is a single closed subpath, distances beyond its ends go round it again, and a slice
 * of its length or more is all of it. On other paths they stand for the ends.
 *
 * Returns: (transfer full): the slice, or %NULL if a distance is NaN or the tolerance is unusable
 *
 * Since: 1.0
 */
cairo_path_t *cpml_measure_slice(const CpmlMeasure *measure, double start, double end,
                                 const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(measure != NULL, NULL);

    double tolerance = 0;
    if (isnan(start) || isnan(end)) {
        _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "the %s of the slice is not a number",
                   isnan(start) ? "start" : "end");
        return NULL;
    }
    if (!_cpml_options_tolerance(options, measure->box, 0, &tolerance, error))
        return NULL;

    Progress storage;
    g_auto(Writer) writer = options_writer(options, tolerance);
    writer.progress = options_progress(options, &storage);
    if (measure->shape.n_pieces > 0)
        write_slice(&writer, measure, start, end);
    return _cpml_writer_finish(&writer, error);
}
