/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-stamp
 * @title: Stamping
 * @short_description: Rigid copies of a path along a guide
 *
 * A copy has its origin on the guide, and its x axis along it. Unlike cpml_path_bend(), stamping
 * keeps the shape. On a corner of the guide, a copy is turned as the guide leaves it.
 */

#include "cpml/cpml-stamp.h"

#include "ops/warp/guide.h"
#include "path/options.h"
#include "path/specks/specks.h"
#include "types/convert.h"

/* The part of the tolerance for the stamp's arcs, and that for cutting out the guide's cusps. */
#define ARC_SHARE 0.5
#define CUSP_SHARE 0.25

typedef struct {
    Writer stamp; /* one copy, at the origin */
    Writer result;
    double tolerance;
} Job;

static void add_copy(Job *job, Vec2 origin, Vec2 heading)
{
    const cairo_path_data_t *source = job->stamp.data;
    cairo_path_data_t *items = writer_extend(&job->result, job->stamp.n);

    for (size_t i = 0; items != NULL && i < job->stamp.n; i += (size_t)source[i].header.length) {
        items[i] = source[i];
        for (size_t j = i + 1; j < i + (size_t)source[i].header.length; j++) {
            const Vec2 point = vec2_add(origin, vec2_turn(vec2_from_item(&source[j]), heading));
            items[j].point.x = point.x;
            items[j].point.y = point.y;
        }
    }
    progress_ticks(job->result.progress, job->stamp.n);
}

static void add_copy_at(Job *job, const Guide *guide, double distance)
{
    const Station station = _cpml_guide_station(
        guide, _cpml_guide_find(guide, distance + PIECE_LENGTH_ERROR * guide->length));
    const GuideSpan *span = station.span;
    const double along = distance - station.origin;
    const Vec2 heading =
        span->piece.kind == PIECE_LINE
            ? span->headings[0]
            : _cpml_piece_direction(&span->piece,
                                    _cpml_piece_time_at_pos(&span->piece, along / span->length));

    add_copy(job, _cpml_span_point(span, vec2(along, 0)), heading);
}

static bool fail_no_length(GError **error)
{
    return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "the guide has no length");
}

static bool stamp_once(Job *job, const Shape *shape, double distance, GError **error)
{
    g_auto(Guide) guide;
    _cpml_guide_init(&guide, shape, CUSP_SHARE * job->tolerance, shape->progress);
    if (!check_progress(shape->progress, error))
        return false;
    if (guide.length == 0)
        return fail_no_length(error);

    add_copy_at(job, &guide, guide.wraps ? fmod(distance, guide.length) : distance);
    return true;
}

/* An end that the tolerance cannot tell from a multiple of the spacing is on it. */
static double count_copies(Chain chain, double spacing, double tolerance)
{
    const double length = _cpml_pieces_length(chain.pieces, chain.n_pieces);
    if (length == 0)
        return 0;

    const double slack = min2(max2(tolerance, PIECE_LENGTH_ERROR * length), spacing / 2);
    return chain.is_closed ? max2(ceil((length - slack) / spacing), 1)
                           : floor((length + slack) / spacing) + 1;
}

static void stamp_subpath(Job *job, const Shape *shape, size_t index, double spacing)
{
    Shape view;
    view.pieces = shape->pieces;
    view.n_pieces = shape->n_pieces;
    view.subpaths = &shape->subpaths[index];
    view.n_subpaths = 1;

    g_auto(Guide) guide;
    _cpml_guide_init(&guide, &view, CUSP_SHARE * job->tolerance, shape->progress);
    const size_t n = (size_t)count_copies(shape_chain(shape, index), spacing, job->tolerance);
    for (size_t i = 0; i < n && guide.length > 0 && writer_step(&job->result, i, n); i++)
        add_copy_at(job, &guide, min2((double)i * spacing, guide.length));
}

static bool stamp_evenly(Job *job, const Shape *shape, double spacing, GError **error)
{
    double n_copies = 0;
    for (size_t i = 0; i < shape->n_subpaths; i++)
        n_copies += count_copies(shape_chain(shape, i), spacing, job->tolerance);
    if (n_copies == 0)
        return fail_no_length(error);
    if (n_copies * (double)job->stamp.n > MAX_ITEMS)
        return _cpml_fail_too_many_items(error);

    const ProgressStage stage = progress_stage(shape->progress);
    for (size_t i = 0; i < shape->n_subpaths && writer_enter_subpath(&job->result, stage, shape, i);
         i++)
        stamp_subpath(job, shape, i, spacing);
    return true;
}

typedef bool (*PlaceFunc)(Job *job, const Shape *guide, double number, GError **error);

static cairo_path_t *stamp(const cairo_path_t *path, const cairo_path_t *guide, PlaceFunc place,
                           double number, const CpmlOptions *options, GError **error)
{
    Progress storage, *const progress = options_progress(options, &storage);
    g_auto(Shape) shape;
    if (!_cpml_shape_read_watched(&shape, path, progress, error))
        return NULL;
    g_auto(Shape) guide_shape;
    if (!_cpml_shape_read_watched(&guide_shape, guide, progress, error)) {
        g_prefix_error(error, "guide: ");
        return NULL;
    }

    double tolerance;
    if (!check_progress(progress, error) ||
        !_cpml_options_tolerance_for(options, &guide_shape,
                                     G_SQRT2 * box_magnitude(shape.rough_box), &tolerance, error))
        return NULL;
    tolerance = _cpml_shape_drop_specks(&guide_shape, tolerance, SPECKS_KEEP_SEAM);

    Job job = {options_writer(options, ARC_SHARE * tolerance), options_writer(options, tolerance),
               tolerance};
    job.result.progress = progress;
    for (size_t i = 0; i < shape.n_subpaths; i++)
        _cpml_writer_chain(&job.stamp, shape_chain(&shape, i));
    job.result.has_failed = job.stamp.has_failed;

    const bool is_placed = job.stamp.n == 0 || place(&job, &guide_shape, number, error);
    cairo_path_t *result = is_placed ? _cpml_writer_finish(&job.result, error) : NULL;
    _cpml_writer_clear(&job.stamp);
    _cpml_writer_clear(&job.result);
    return result;
}

/**
 * cpml_path_stamp:
 * @path: the path to copy, drawn about the origin
 * @guide: the path to put the copies on
 * @spacing: the distance along the guide from one copy to the next; positive
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @error: return location for an error
 *
 * Puts a copy of a path at the start of each subpath of a guide, and at every multiple of @spacing
 * from there. The end of an open subpath gets one if it is within the tolerance of a multiple; the
 * seam of a closed one never gets two. A guide of no length is an error, unless the path is empty.
 *
 * Returns: (transfer full): the copies, or %NULL on an error; free it with cpml_path_destroy()
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_stamp(const cairo_path_t *path, const cairo_path_t *guide, double spacing,
                              const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(guide != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    if (!_cpml_check_number(spacing, "spacing", error))
        return NULL;
    if (spacing <= 0) {
        _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "the spacing is %s; it must be positive",
                   _cpml_number_text(spacing).text);
        return NULL;
    }
    return stamp(path, guide, stamp_evenly, spacing, options, error);
}

/**
 * cpml_path_stamp_at:
 * @path: the path to copy, such as an arrowhead or a glyph, drawn about the origin
 * @guide: the path to put the copy on
 * @distance: how far along the guide
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @error: return location for an error
 *
 * Puts one copy of a path on a guide. Distances are as for cpml_path_bend(): subpaths follow on
 * from each other, a guide that is one closed subpath wraps round, and any other goes on straight
 * before its start and past its end. A guide of no length is an error, unless the path is empty.
 *
 * Returns: (transfer full): the copy, or %NULL on an error; free it with cpml_path_destroy()
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_stamp_at(const cairo_path_t *path, const cairo_path_t *guide,
                                 double distance, const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(guide != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    if (!_cpml_check_number(distance, "distance", error))
        return NULL;
    return stamp(path, guide, stamp_once, distance, options, error);
}
