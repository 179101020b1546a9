/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Bending. The path is walked along the guide's spans and cut wherever it passes from one to the
 * next, so that the image of each part is smooth, and often known exactly. */

#include "cpml/cpml-warp.h"
#include "geom/fit/point-function-to-cubics.h"
#include "ops/warp/guide.h"
#include "ops/warp/warp.h"

/* The part of the tolerance that a step too small to draw may take. Three can meet in one place:
 * what is cut out at a cusp, a sliver of the path, and a turn of the guide. */
#define NEGLIGIBLE (1.0 / 32)

/* An arc is written as three points, so its start may be off by only this part of its length. */
#define ARC_START_SLACK 0x1p-24

/* The image of a part is smooth and has no narrow features; these only check the survey. */
#define N_PROBES 4

/* Many times what the tightest bend needs; past it the survey is following rounding. */
#define MAX_PANELS (1 << 12)

/* Beyond this, doubles cannot count the spans of a closed guide's laps. */
#define MAX_SPAN_NUMBER 0x1p50

typedef struct {
    const Guide *guide;
    WarpAccuracy accuracy;
    double negligible;
    Writer *writer;
    gint64 number; /* of the current span */
    Station station;
    GError **error;
    bool has_failed;
    bool ends_in_line; /* the last thing written is a line */
} Job;

static bool is_running(const Job *job)
{
    return !job->has_failed && writer_step(job->writer, 0, 1);
}

static void go_to_span(Job *job, gint64 number)
{
    job->number = number;
    job->station = _cpml_guide_station(job->guide, number);
}

static Vec2 station_point(const Station *station, Vec2 point)
{
    return _cpml_span_point(station->span, vec2(point.x - station->origin, point.y));
}

static Vec2 guide_point(const void *guide, Vec2 point)
{
    const Station station = _cpml_guide_station(guide, _cpml_guide_find(guide, point.x));
    return station_point(&station, point);
}

/* The piece may start a negligible step from the current point. A curve keeps its direction. */
static void write_piece(Job *job, Piece piece)
{
    Writer *writer = job->writer;
    const Vec2 step = vec2_sub(writer->current, piece_start(&piece));

    if (piece.kind == PIECE_CUBIC)
        piece.cubic.p[1] = vec2_add(piece.cubic.p[1], step);
    if (piece.kind == PIECE_ARC && writer->keeps_arcs &&
        vec2_length(step) > max2(ARC_START_SLACK * piece.arc.length, 4 * job->accuracy.rounding))
        writer_line(writer, piece.arc.from);
    _cpml_writer_piece(writer, &piece);
    job->ends_in_line = piece.kind == PIECE_LINE;
}

static void write_unless_negligible(Job *job, Piece piece)
{
    if (box_diagonal(box_add(piece_rough_box(&piece), job->writer->current)) > job->negligible)
        write_piece(job, piece);
}

static Piece moved_rigidly(const GuideSpan *line, Piece piece)
{
    /* A line has two points, an arc three and a cubic four, and all store them first. */
    for (int i = 0; i < 2 + (int)piece.kind; i++)
        piece.cubic.p[i] = _cpml_span_point(line, piece.cubic.p[i]);
    if (piece.kind == PIECE_ARC)
        piece.arc.direction = vec2_turn(piece.arc.direction, line->headings[0]);
    return piece;
}

/* Past the centre the radius is negative, and the image runs against the guide. */
static Piece concentric_arc(const Job *job, const GuideSpan *span, Line level)
{
    const Arc *arc = &span->piece.arc;
    const double run = level.to.x - level.from.x;
    const double travel = run * (1 - arc_curvature(arc) * level.from.y);
    const Vec2 from = _cpml_span_point(span, level.from), to = _cpml_span_point(span, level.to);
    if (fabs(travel) <= job->negligible)
        return piece_line(from, to);

    const Vec2 heading = _cpml_arc_direction(arc, level.from.x / span->length);
    return piece_arc((Arc){from, to, _cpml_span_point(span, vec2_lerp(level.from, level.to, 0.5)),
                           vec2_scale(heading, copysign(1, travel)), run * arc_curvature(arc),
                           fabs(travel)});
}

static Piece part_of_span(const GuideSpan *span, double from, double to)
{
    const Piece *piece = &span->piece;
    Piece part = _cpml_piece_part(piece, _cpml_piece_time_at_pos(piece, from / span->length),
                                  _cpml_piece_time_at_pos(piece, to / span->length));
    piece_move_back(&part, span->anchor, 1);
    return part;
}

static bool add_exact_image(const Job *job, const Piece *part, PieceList *list)
{
    const GuideSpan *span = job->station.span;
    const Line line = part->line;
    const bool is_line = part->kind == PIECE_LINE, is_level = is_line && line.from.y == line.to.y;

    if (span->piece.kind == PIECE_LINE)
        piece_list_add(list, moved_rigidly(span, *part));
    else if (is_line && line.from.x == line.to.x)
        piece_list_add(
            list, piece_line(_cpml_span_point(span, line.from), _cpml_span_point(span, line.to)));
    else if (is_level && span->piece.kind == PIECE_ARC)
        piece_list_add(list, concentric_arc(job, span, line));
    else if (is_level && line.from.y == 0)
        piece_list_add(list, part_of_span(span, line.from.x, line.to.x));
    else
        return false;
    return true;
}

typedef struct {
    const GuideSpan *span;
    const Piece *part;
} Image;

/* From a slow end the guide's normal turns as the square root of the distance. Easing in and out
 * makes the distance a square, and the image smooth in time. */
static Vec2 image_at(const void *data, double t)
{
    const Image *image = data;
    const double eased = image->span->has_slow_end ? t * t * (3 - 2 * t) : t;
    return _cpml_span_point(image->span, _cpml_piece_point(image->part, eased));
}

static bool fit_image(const Job *job, const Piece *part, PieceList *list)
{
    const GuideSpan *span = job->station.span;
    const Image image = {span, part};
    const double rounding =
        2 * DBL_EPSILON *
        (box_magnitude(piece_rough_box(&span->piece)) + vec2_max_abs(span->anchor));
    const BlackBox curve = {
        image_at, &image,     job->accuracy.tolerance, max2(job->accuracy.rounding, rounding),
        N_PROBES, MAX_PANELS, job->writer->progress};

    const SurveyOutcome outcome = _cpml_fit_black_box(&curve, list);
    if (progress_is_cancelled(curve.progress))
        return _cpml_fail_cancelled(job->error);
    return outcome.status == SURVEY_DONE ||
           _cpml_fail(
               job->error, CPML_ERROR_INVALID_ARGUMENT,
               "the guide cannot be followed within so fine a tolerance near the distance %s",
               _cpml_number_text(job->station.origin + _cpml_piece_point(part, outcome.t).x).text);
}

static void write_part(Job *job, const Piece *piece, double from, double to)
{
    if (from >= to)
        return;

    const Piece local = _cpml_piece_relative(piece, vec2(job->station.origin, 0), 1);
    const Piece part = _cpml_piece_part(&local, from, to);
    g_auto(PieceList) list;
    piece_list_init(&list);

    if (!add_exact_image(job, &part, &list))
        job->has_failed = !fit_image(job, &part, &list);

    for (size_t i = 0; i < list.n && !job->has_failed; i++)
        if (to - from == 1)
            write_piece(job, list.pieces[i]);
        else
            write_unless_negligible(job, list.pieces[i]);
}

/* To the next span (way 1) or the one before (-1), at the distance y from the guide. */
static void cross_joint(Job *job, int way, double y)
{
    const GuideSpan *old = job->station.span;
    go_to_span(job, job->number + way);

    const GuideSpan *new = job->station.span, *later = way > 0 ? new : old;
    const Vec2 from = _cpml_span_point(old, vec2(way > 0 ? old->length : 0, y));
    const Vec2 to = _cpml_span_point(new, vec2(way > 0 ? 0 : new->length, y));
    /* Round the tip of a reversal, the normal turns towards the heading. */
    const bool is_wrong_way = later->entry == ENTRY_REVERSAL && (later->turn > 0) == (y > 0);
    const double sweep = way * (later->turn - (is_wrong_way ? copysign(2 * G_PI, y) : 0));

    if (later->entry == ENTRY_GAP || fabs(sweep * y) <= job->negligible) {
        write_unless_negligible(job, piece_line(from, to));
        return;
    }
    Arc arc = {.from = from, .to = to, .sweep = sweep, .length = fabs(sweep * y)};
    arc.direction = vec2_scale(old->headings[way > 0], -copysign(1, sweep * y));
    arc.through = _cpml_arc_point(&arc, 0.5);
    write_piece(job, piece_arc(arc));
}

/* Where the piece, whose x changes one way only from `from` to `to`, reaches x on that way. */
static double time_of_passage(const Piece *piece, double from, double to, double x)
{
    const double times[] = {from, to};
    const double beyond[] = {_cpml_piece_point(piece, from).x - x,
                             _cpml_piece_point(piece, to).x - x};
    return opposite_signs(beyond[0], beyond[1])
               ? _cpml_piece_time_at_level(piece, 0, x, times, beyond)
               : from;
}

/* Writes the ends of the stretches in which x changes one way only. */
static int find_stretches(const Piece *piece, double ends[3])
{
    int n = 0;
    if (piece->kind == PIECE_CUBIC)
        n = _cpml_cubic_extrema_along(&piece->cubic, vec2(1, 0), ends);
    else if (piece->kind == PIECE_ARC)
        n = _cpml_arc_times_parallel_to(&piece->arc, vec2(0, 1), ends);
    ends[n] = 1;
    return n + 1;
}

/* 1 or -1 if x lies past that end of the current span. What only touches a joint stays. */
static int way_to(const Job *job, double x)
{
    const double slack = COORDINATE_NOISE * fabs(x);
    return (x - slack > job->station.end) - (x + slack < job->station.start);
}

static void bend_piece(Job *job, const Piece *piece)
{
    double ends[3], done = 0;
    const int n = find_stretches(piece, ends);
    Progress *progress = job->writer->progress;
    const ProgressStage stage = progress_stage(progress);

    for (int i = 0; i < n; i++) {
        const double x = _cpml_piece_point(piece, ends[i]).x;
        for (int way = way_to(job, x); way != 0 && is_running(job); way = way_to(job, x)) {
            const double t = time_of_passage(piece, max2(done, i > 0 ? ends[i - 1] : 0), ends[i],
                                             way > 0 ? job->station.end : job->station.start);
            write_part(job, piece, done, t);
            cross_joint(job, way, _cpml_piece_point(piece, t).y);
            done = t;
            progress_enter(progress, stage, done, 1);
        }
    }
    if (is_running(job))
        write_part(job, piece, done, 1);
}

/* A subpath that starts on a joint starts on the side to which it first goes. */
static gint64 first_span(const Guide *guide, Chain chain)
{
    const double x = piece_start(chain.pieces).x, slack = COORDINATE_NOISE * fabs(x);

    for (size_t i = 0; i < chain.n_pieces; i++) {
        double ends[3];
        const int n = find_stretches(&chain.pieces[i], ends);
        for (int k = 0; k < n; k++) {
            const double run = _cpml_piece_point(&chain.pieces[i], ends[k]).x - x;
            if (fabs(run) > slack)
                return _cpml_guide_find(guide, x + copysign(slack + DBL_MIN, run));
        }
    }
    return _cpml_guide_find(guide, x);
}

/* The close stands for a last line, which is two items. */
static void write_close(Job *job, gint64 first, double y)
{
    while (job->number != first && is_running(job))
        cross_joint(job, job->number < first ? 1 : -1, y);
    if (job->ends_in_line && is_running(job))
        job->writer->n -= 2;
    writer_close(job->writer);
}

static void bend_chain(Job *job, Chain chain)
{
    const gint64 first = first_span(job->guide, chain);
    const Vec2 start = piece_start(chain.pieces);

    go_to_span(job, first);
    writer_move(job->writer, station_point(&job->station, start));
    job->ends_in_line = false;

    const size_t n_before = job->writer->n;
    const ProgressStage stage = progress_stage(job->writer->progress);
    for (size_t i = 0; i < chain.n_pieces && is_running(job); i++) {
        progress_enter_items(job->writer->progress, stage, i, 1, chain.n_pieces);
        bend_piece(job, &chain.pieces[i]);
    }
    if (chain.is_closed)
        write_close(job, first, start.y);
    else if (job->writer->n == n_before)
        writer_line(job->writer, job->writer->current);
}

/* Each joint that the path passes costs two items at least. */
static bool check_guide(const Guide *guide, const Shape *shape, Progress *progress, GError **error)
{
    if (!check_progress(progress, error))
        return false;
    if (guide->length == 0)
        return shape->n_pieces == 0 ||
               _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "the guide has no length");

    const double farthest = max2(fabs(shape->rough_box.min.x), fabs(shape->rough_box.max.x));
    if (guide->wraps && shape->n_pieces > 0 &&
        farthest / guide->length * guide->spans->len > MAX_SPAN_NUMBER)
        return _cpml_fail(error, CPML_ERROR_TOO_LARGE,
                          "the distance %s is too many times round a guide of length %s",
                          _cpml_number_text(farthest).text, _cpml_number_text(guide->length).text);

    gint64 n_joints = 0;
    for (size_t i = 0; i < shape->n_pieces; i++) {
        if (!progress_tick(progress))
            return _cpml_fail_cancelled(error);
        const Box box = _cpml_piece_box(&shape->pieces[i]);
        n_joints += _cpml_guide_find(guide, box.max.x) - _cpml_guide_find(guide, box.min.x);
        if (n_joints > MAX_ITEMS / 2)
            return _cpml_fail_too_many_items(error);
    }
    return true;
}

static cairo_path_t *bend_shape(const Shape *shape, const Shape *guide_shape,
                                const CpmlOptions *options, Progress *progress, GError **error)
{
    g_auto(Guide) guide;
    _cpml_guide_init(&guide, guide_shape, INFINITY, progress);

    const Mapping mapping = {guide_point, &guide, true};
    Job job = {.guide = &guide, .error = error};
    if (!check_guide(&guide, shape, progress, error) ||
        !_cpml_warp_accuracy(shape, &mapping, options, progress, &job.accuracy, error))
        return NULL;

    job.negligible = NEGLIGIBLE * job.accuracy.tolerance;
    job.accuracy.tolerance -= 3 * job.negligible;
    if (guide.has_cusps) {
        _cpml_guide_clear(&guide);
        _cpml_guide_init(&guide, guide_shape, job.negligible, progress);
        if (!check_guide(&guide, shape, progress, error))
            return NULL;
    }

    g_auto(Writer) writer = options_writer(options, job.accuracy.tolerance);
    job.writer = &writer;
    writer.progress = progress;
    const ProgressStage stage = progress_begin(progress, WARP_SAMPLING_SHARE, 1);
    for (size_t i = 0;
         i < shape->n_subpaths && !job.has_failed && writer_enter_subpath(&writer, stage, shape, i);
         i++)
        bend_chain(&job, shape_chain(shape, i));
    return job.has_failed ? NULL : _cpml_writer_finish(&writer, error);
}

/**
 * cpml_path_bend:
 * @path: a path, such as a line of text with its baseline at y = 0
 * @guide: the path to bend it along
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @error: return location for an error
 *
 * Bends a path along a guide. The point (x, y) goes to the point at the distance x along the guide,
 * moved by y along the guide's normal, which is (-dy, dx) for the direction (dx, dy). So a guide
 * along the x axis changes nothing, and where the guide bends tighter than y the image folds over.
 *
 * - A guide that is one closed subpath wraps round. Any other goes on straight, along its tangents,
 *   before its start and past its end.
 * - Where the path passes a corner or a cusp of the guide, the image goes round it on an arc of
 *   radius |y|; where the guide turns straight back, to within rounding, round the tip.
 * - The guide's subpaths follow on by distance. Where the path passes from one to the next, a line
 *   joins the two images, so that what was closed stays closed.
 *
 * Along a line of the guide the path moves rigidly: curves stay as they are, and so do arcs if they
 * are kept. Upright lines stay lines, and level lines along an arc are arcs. The rest is fitted,
 * with an estimated error. Distances are as good as those of a #CpmlMeasure.
 *
 * A guide of no length is an error, unless the path is empty. So is a tolerance that rounding
 * defeats beside a cusp of the guide, which can happen below about 1e-6 of its size.
 *
 * Returns: (transfer full): the bent path, or %NULL on an error; free it with cpml_path_destroy()
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_bend(const cairo_path_t *path, const cairo_path_t *guide,
                             const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(guide != NULL, NULL);

    Progress storage, *const progress = options_progress(options, &storage);
    g_auto(Shape) shape;
    if (!_cpml_shape_read_watched(&shape, path, progress, error) ||
        !check_progress(progress, error))
        return NULL;

    g_auto(Shape) guide_shape;
    if (!_cpml_shape_read_watched(&guide_shape, guide, progress, error)) {
        g_prefix_error(error, "guide: ");
        return NULL;
    }
    return bend_shape(&shape, &guide_shape, options, progress, error);
}
