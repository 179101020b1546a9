/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-warp
 * @title: Warping
 * @short_description: A path through a function, or bent along a guide
 *
 * A warp moves every point of a path, not only its control points, and follows the image with few
 * lines and curves. Lines may become curves, closes too. What is straight comes out as lines, and
 * a smooth joint stays smooth where the warp is.
 *
 * The tolerance is in the units of the result, and the automatic one follows the size of the
 * result. The error is estimated from samples, not proved.
 *
 * |[<!-- language="C" -->
 * static void wave(const CpmlPair *point, CpmlPair *image, gpointer user_data)
 * {
 *     image->x = point->x;
 *     image->y = point->y + 5 * sin(point->x / 20);
 * }
 *
 * cairo_path_t *flag = cpml_path_warp(text, wave, NULL, NULL, &error);
 * cairo_path_t *label = cpml_path_bend(text, river, NULL, &error);
 * ]|
 *
 * See also cpml_path_warp_patch().
 */

#include "ops/warp/warp.h"

#include "cpml/cpml-warp.h"
#include "geom/fit/point-function-to-cubics.h"
#include "types/convert.h"

/* Probes for narrow features: this many along a piece as large as the whole path, but about
 * MOST_PROBES in all, and never so few on a piece that its nodes alone decide. */
#define PROBES_PER_SIZE 1024
#define MOST_PROBES (1 << 20)
#define FEWEST_PROBES 4

/* For one piece: about 20 MB, and enough for tens of thousands of waves. */
#define MAX_PANELS (1 << 17)

/* A tame mapping is probed only to find the size of the image. */
#define TAME_PROBES_PER_SIZE 32

typedef struct {
    const Mapping *mapping;
    const Piece *piece;
} Image;

static Vec2 image_at(const void *data, double t)
{
    const Image *image = data;
    const Vec2 point =
        image->mapping->apply(image->mapping->data, _cpml_piece_point(image->piece, t));
    return is_in_range(point) ? point : vec2(NAN, NAN);
}

static bool fail_at(const Image *image, SurveyOutcome outcome, GError **error)
{
    const Vec2 point = _cpml_piece_point(image->piece, outcome.t);
    const NumberText x = _cpml_number_text(point.x), y = _cpml_number_text(point.y);

    if (outcome.status == SURVEY_JUMPS)
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                          "the warp jumps at (%s, %s); it must be continuous along the path",
                          x.text, y.text);
    if (outcome.status == SURVEY_TOO_ROUGH)
        return _cpml_fail(error, CPML_ERROR_TOO_LARGE,
                          "the warp is too rough near (%s, %s) to be followed within the tolerance",
                          x.text, y.text);
    if (vec2_is_finite(image->mapping->apply(image->mapping->data, point)))
        return _cpml_fail(error, CPML_ERROR_TOO_LARGE,
                          "the warp takes (%s, %s) beyond the limit of 1e15", x.text, y.text);
    return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "the warp is not finite at (%s, %s)",
                      x.text, y.text);
}

static double piece_size(const Piece *piece)
{
    return box_diagonal(piece_rough_box(piece));
}

/* The size of piece that gets one probe. */
static double probe_spacing(const Shape *shape, const Mapping *mapping)
{
    double total = 0;
    for (size_t i = 0; i < shape->n_pieces; i++)
        total += piece_size(&shape->pieces[i]);
    return max2(box_diagonal(shape->rough_box) /
                    (mapping->is_tame ? TAME_PROBES_PER_SIZE : PROBES_PER_SIZE),
                total / MOST_PROBES);
}

static int count_probes(const Piece *piece, double spacing)
{
    return (int)clamp(ceil(piece_size(piece) / spacing), FEWEST_PROBES, PROBES_PER_SIZE);
}

bool _cpml_warp_accuracy(const Shape *shape, const Mapping *mapping, const CpmlOptions *options,
                         Progress *progress, WarpAccuracy *accuracy, GError **error)
{
    const double spacing = probe_spacing(shape, mapping);
    Box box = box_empty();

    progress_begin(progress, 0, WARP_SAMPLING_SHARE);
    for (size_t i = 0; i < shape->n_pieces; i++) {
        const Image image = {mapping, &shape->pieces[i]};
        const int n = count_probes(image.piece, spacing);
        for (int k = -1; k <= n; k++) {
            if (!progress_step(progress, i, shape->n_pieces))
                return _cpml_fail_cancelled(error);
            const double t = clamp(survey_probe_time(k, n), 0, 1);
            const Vec2 point = image_at(&image, t);
            if (!vec2_is_finite(point))
                return fail_at(&image, (SurveyOutcome){SURVEY_NOT_FINITE, t}, error);
            box = box_add(box, point);
        }
    }
    if (!_cpml_options_tolerance(options, box, 0, &accuracy->tolerance, error))
        return false;

    /* A tolerance far above the size would leave nothing of the shape, and no safe scale. */
    accuracy->rounding = 2 * DBL_EPSILON * (box_magnitude(box) + box_diagonal(box));
    if (box_diagonal(box) > accuracy->rounding / sqrt(DBL_EPSILON))
        accuracy->tolerance = min2(accuracy->tolerance, box_diagonal(box));
    return true;
}

typedef struct {
    const Mapping *mapping;
    WarpAccuracy accuracy;
    double probe_spacing;
    Writer *writer;
} Job;

static bool write_image(const Job *job, const Piece *piece, bool starts, bool closes,
                        GError **error)
{
    const Image image = {job->mapping, piece};
    const BlackBox curve = {image_at,
                            &image,
                            job->accuracy.tolerance,
                            job->accuracy.rounding,
                            count_probes(piece, job->probe_spacing),
                            MAX_PANELS,
                            job->writer->progress};
    g_auto(PieceList) list;
    piece_list_init(&list);

    const SurveyOutcome outcome = _cpml_fit_black_box(&curve, &list);
    if (progress_is_cancelled(curve.progress))
        return _cpml_fail_cancelled(error);
    if (outcome.status != SURVEY_DONE)
        return fail_at(&image, outcome, error);

    if (starts)
        writer_move(job->writer, piece_start(&list.pieces[0]));
    const bool close_draws = closes && list.pieces[list.n - 1].kind == PIECE_LINE;
    for (size_t i = 0; i < list.n - close_draws; i++)
        _cpml_writer_piece(job->writer, &list.pieces[i]);
    if (closes)
        writer_close(job->writer);
    return true;
}

cairo_path_t *_cpml_warp(const Shape *shape, const Mapping *mapping, const CpmlOptions *options,
                         GError **error)
{
    Progress storage, *const progress = options_progress(options, &storage);
    if (!check_progress(progress, error))
        return NULL;

    Job job = {.mapping = mapping, .probe_spacing = probe_spacing(shape, mapping)};
    if (!_cpml_warp_accuracy(shape, mapping, options, progress, &job.accuracy, error))
        return NULL;

    g_auto(Writer) writer = options_writer(options, job.accuracy.tolerance);
    job.writer = &writer;
    writer.progress = progress;
    const ProgressStage stage = progress_begin(progress, WARP_SAMPLING_SHARE, 1);
    for (size_t i = 0; i < shape->n_subpaths && writer_enter_subpath(&writer, stage, shape, i);
         i++) {
        const Chain chain = shape_chain(shape, i);
        for (size_t k = 0; k < chain.n_pieces && !writer.has_failed; k++) {
            progress_enter_items(progress, stage, shape->subpaths[i].first + k, 1, shape->n_pieces);
            if (!write_image(&job, &chain.pieces[k], k == 0,
                             chain.is_closed && k == chain.n_pieces - 1, error))
                return NULL;
        }
    }
    return _cpml_writer_finish(&writer, error);
}

typedef struct {
    CpmlWarpFunc func;
    gpointer user_data;
} Callback;

/* A function that writes nothing, as after an exception in a binding, has given NaN. */
static Vec2 call_back(const void *data, Vec2 point)
{
    const Callback *callback = data;
    const CpmlPair pair = pair_from_vec2(point);
    CpmlPair image = {NAN, NAN};

    callback->func(&pair, &image, callback->user_data);
    return vec2_from_pair(&image);
}

/**
 * cpml_path_warp:
 * @path: a path
 * @func: (scope call) (closure user_data): the mapping
 * @user_data: passed on to @func
 * @options: (nullable): the tolerance
 * @error: return location for an error
 *
 * Takes every point of a path through a function. The function is asked only for points of the
 * path, in no particular order, and may have kinks and folds: they become corners. The result
 * holds no arcs.
 *
 * The function is known only where it is asked, so the error is an estimate. Each primitive is
 * probed about every 1/1000 of the path's size (more sparsely once that would take a million
 * probes), and ever more closely wherever any point is not as expected. A feature that is narrower,
 * and leaves no trace beside it, can be missed: cut the path there to have it seen.
 *
 * It is an error, which names the point, if the function is not finite, jumps by more than the
 * tolerance, or is so noisy or intricate that 131,072 polynomials do not follow one primitive.
 *
 * Returns: (transfer full): the image, or %NULL on an error; free it with cpml_path_destroy()
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_warp(const cairo_path_t *path, CpmlWarpFunc func, gpointer user_data,
                             const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(func != NULL, NULL);

    const Callback callback = {func, user_data};
    const Mapping mapping = {call_back, &callback, false};
    g_auto(Shape) shape;
    if (!_cpml_shape_read(&shape, path, error))
        return NULL;
    return _cpml_warp(&shape, &mapping, options, error);
}
