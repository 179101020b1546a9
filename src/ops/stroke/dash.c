/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-dash
 * @title: Dashing
 * @short_description: Cutting a path into its dashes
 *
 * cpml_path_dash() makes each dash a subpath of its own, to measure, to decorate, or to send to a
 * device that has no dashes. cpml_path_stroke() applies the pattern itself.
 */

#include "ops/stroke/dash.h"

#include "cpml/cpml-dash.h"
#include "ops/stroke/dash-pattern.h"

/* The part of the tolerance that moving an end onto a vertex may take. */
#define SNAP_SHARE 0.125

/* Where cairo gives a direction to a stretch of no length, a stub stands in for it. This is its
 * length as a part of the tolerance. */
#define STUB_SHARE 0.25

/* A move and a line. */
#define LEAST_DASH_ITEMS 4

/* Of the progress: about what measuring takes, with a dash to a piece. */
#define MEASURING_SHARE 0.2

/* In radians. The joints of a flattened curve turn by less, and are no corners for a dash's tip. */
#define TIP_TURN 0.1

typedef struct {
    const DashPattern *pattern;
    double tolerance, magnitude;
    DashFunc func;
    void *data;
    GArray *dash; /* the pieces of the one being cut */
    Progress *progress;

    /* The subpath being cut. */
    size_t subpath;
    Chain chain;
    const double *ends; /* the distance to the end of each piece */
    double length;
    ProgressStage stage;
} Dasher;

/* Distances along the subpath. */
typedef struct {
    double from, to;
} Span;

/* The sum is compensated, so that it is as good after a million pieces as after one. */
static bool put_ends(Chain chain, double *ends, Progress *progress)
{
    double sum = 0, lost = 0;
    for (size_t i = 0; i < chain.n_pieces; i++) {
        if (!progress_step(progress, i, chain.n_pieces))
            return false;
        const double length = _cpml_piece_length(&chain.pieces[i]);
        if (length > 0) {
            const double term = length + lost, next = max2(sum + term, sum);
            lost = term - (next - sum);
            sum = next;
        }
        ends[i] = sum;
    }
    return true;
}

static double start_of(const Dasher *dasher, size_t piece)
{
    return piece > 0 ? dasher->ends[piece - 1] : 0;
}

/* The piece that leads to a distance above 0. */
static size_t piece_before(const Dasher *dasher, double distance)
{
    return count_up_to(dasher->ends, dasher->chain.n_pieces, nextafter(distance, 0));
}

/* The piece that leads on from a distance below the length. */
static size_t piece_after(const Dasher *dasher, double distance)
{
    return count_up_to(dasher->ends, dasher->chain.n_pieces, distance);
}

static double time_at(const Dasher *dasher, size_t piece, double distance)
{
    const double start = start_of(dasher, piece), end = dasher->ends[piece];
    if (distance <= start || distance >= end)
        return distance <= start ? 0 : 1;
    return _cpml_piece_time_at_pos(&dasher->chain.pieces[piece],
                                   (distance - start) / (end - start));
}

/* Where an element of the pattern starts, or the vertex that only noise tells from there. */
static double element_start(const Dasher *dasher, size_t element)
{
    const double distance = dash_pattern_start(dasher->pattern, element);
    const double noise = min2(PIECE_LENGTH_ERROR * distance + COORDINATE_NOISE * dasher->magnitude,
                              SNAP_SHARE * dasher->tolerance);
    const size_t piece = MIN(piece_after(dasher, distance), dasher->chain.n_pieces - 1);
    const double start = start_of(dasher, piece), end = dasher->ends[piece];
    const double vertex = distance - start < end - distance ? start : end;
    return fabs(distance - vertex) <= noise ? vertex : distance;
}

static void add_part(Dasher *dasher, size_t piece, double t0, double t1)
{
    const Piece *whole = &dasher->chain.pieces[piece];
    const Piece part = t0 == 0 && t1 == 1 ? *whole : _cpml_piece_part(whole, t0, t1);
    if (!_cpml_piece_is_point(&part))
        g_array_append_val(dasher->dash, part);
}

static void add_span(Dasher *dasher, Span span)
{
    if (!(span.from < span.to))
        return;
    const size_t first = span.from > 0 ? piece_after(dasher, span.from) : 0;
    const size_t last =
        span.to < dasher->length ? piece_before(dasher, span.to) : dasher->chain.n_pieces - 1;
    for (size_t i = first; i <= last && progress_tick(dasher->progress); i++)
        add_part(dasher, i, i == first ? time_at(dasher, i, span.from) : 0,
                 i == last && span.to < dasher->length ? time_at(dasher, i, span.to) : 1);
}

/* The two directions at a vertex. */
typedef struct {
    Vec2 point, in, out;
} Corner;

/* False unless the path turns at that distance. Its whole length stands for the seam. */
static bool find_corner(const Dasher *dasher, double distance, Corner *corner)
{
    const size_t before = piece_before(dasher, distance);
    if (dasher->ends[before] != distance)
        return false;
    const Piece *in = &dasher->chain.pieces[before];
    const Piece *out =
        &dasher->chain.pieces[piece_after(dasher, distance < dasher->length ? distance : 0)];
    *corner = (Corner){piece_end(in), _cpml_piece_direction(in, 1), _cpml_piece_direction(out, 0)};

    /* A stub could not show a turn smaller than the rounding of its own direction. */
    return vec2_distance(corner->in, corner->out) * STUB_SHARE * dasher->tolerance >
           COORDINATE_NOISE * dasher->magnitude;
}

/* cairo draws the join at a corner that a dash only touches. */
static void add_stubs(Dasher *dasher, double distance, bool needs_in, bool needs_out)
{
    Corner corner;
    if (!(needs_in || needs_out) || !find_corner(dasher, distance, &corner))
        return;
    const double stub = STUB_SHARE * dasher->tolerance;
    const Piece in = piece_line(vec2_along(corner.point, corner.in, -stub), corner.point);
    const Piece out = piece_line(corner.point, vec2_along(corner.point, corner.out, stub));
    if (needs_in)
        g_array_append_val(dasher->dash, in);
    if (needs_out)
        g_array_append_val(dasher->dash, out);
}

/* Where a dash that starts at `from` ends. A tip that is round a corner by no more than the
 * tolerance is left off, or it would turn the cap and bring a join. */
static double dash_end(const Dasher *dasher, size_t element, double from)
{
    const double to = element_start(dasher, element + 1);
    if (!(to > 0 && to < dasher->length))
        return to;

    const double vertex = start_of(dasher, piece_before(dasher, to));
    Corner corner;
    const bool has_tip = to - vertex <= dasher->tolerance && vertex - from > dasher->tolerance &&
                         find_corner(dasher, vertex, &corner) &&
                         vec2_distance(corner.in, corner.out) > TIP_TURN;
    return has_tip ? vertex : to;
}

/* Hands over the pieces added so far, or a dot if there are none. */
static bool emit(Dasher *dasher, double from, double to)
{
    DashPlace place = {.subpath = dasher->subpath,
                       .shares = {from / dasher->length, max2(from, to) / dasher->length}};

    if (!progress_tick(dasher->progress))
        return false;
    if (dasher->dash->len > 0) {
        const Chain dash = {&g_array_index(dasher->dash, Piece, 0), dasher->dash->len, false};
        place.heading = _cpml_piece_direction(dash.pieces, 0);

        const bool goes_on = dasher->func(dasher->data, dash, &place);
        g_array_set_size(dasher->dash, 0);
        return goes_on;
    }
    const size_t index =
        from < dasher->length ? piece_after(dasher, from) : piece_before(dasher, from);
    const Piece *piece = &dasher->chain.pieces[index];
    const double t = time_at(dasher, index, from);
    const Piece dot = piece_line(_cpml_piece_point(piece, t), _cpml_piece_point(piece, t));
    place.heading = _cpml_piece_direction(piece, t);
    return dasher->func(dasher->data, (Chain){&dot, 1, false}, &place);
}

static bool emit_whole(Chain chain, size_t subpath, DashFunc func, void *data)
{
    Vec2 heading = {0, 0};
    for (size_t i = 0; i < chain.n_pieces && vec2_is_zero(heading); i++)
        heading = _cpml_piece_direction(&chain.pieces[i], 0);
    return func(data, chain, &(DashPlace){heading, subpath, {0, 1}});
}

static bool cut_chain(Dasher *dasher)
{
    const bool starts_on = dasher->pattern->starts_on;
    const double length = dasher->length;
    const Span head = {0, starts_on ? dash_end(dasher, 0, 0) : element_start(dasher, 1)};
    if (length == 0 || (starts_on && head.to >= length))
        return !starts_on || emit_whole(dasher->chain, dasher->subpath, dasher->func, dasher->data);

    /* On a closed subpath the first dash waits, in case the last one runs into it. */
    const bool head_waits = starts_on && dasher->chain.is_closed;
    double reached = head_waits ? head.to : 0;
    for (size_t element = head_waits ? 2 : !starts_on; reached < length; element += 2) {
        const double from = max2(element_start(dasher, element), reached);
        const Span span = {from, min2(dash_end(dasher, element, from), length)};
        if (span.from > length)
            break;
        if (dasher->progress != NULL)
            progress_enter(dasher->progress, dasher->stage, span.from / length, span.to / length);
        if (span.from > reached && span.from < length)
            add_stubs(dasher, span.from, true, span.to <= span.from);
        add_span(dasher, span);
        if (head_waits && span.to == length) {
            add_stubs(dasher, length, span.from == length, head.to == 0);
            add_span(dasher, head);
            return emit(dasher, span.from, length + head.to);
        }
        if (!emit(dasher, span.from, span.to))
            return false;
        reached = max2(span.from, span.to);
    }
    if (!head_waits)
        return true;
    add_span(dasher, head);
    return emit(dasher, 0, head.to);
}

static void select_subpath(Dasher *dasher, const Shape *shape, const double *ends, size_t index)
{
    dasher->subpath = index;
    dasher->chain = shape_chain(shape, index);
    dasher->ends = ends + shape->subpaths[index].first;
    dasher->length = dasher->ends[dasher->chain.n_pieces - 1];
    dasher->stage = progress_stage(dasher->progress);
}

/* Fills in the ends of all pieces, and returns the number of dashes; 0 once cancelled. */
static double measure_shape(Dasher *dasher, const Shape *shape, double *ends)
{
    const ProgressStage stage = progress_begin(dasher->progress, 0, MEASURING_SHARE);
    double n_dashes = 0;
    for (size_t i = 0; i < shape->n_subpaths; i++) {
        if (!progress_enter_subpath(dasher->progress, stage, shape, i) ||
            !put_ends(shape_chain(shape, i), ends + shape->subpaths[i].first, dasher->progress))
            return 0;
        select_subpath(dasher, shape, ends, i);

        /* An end that is moved onto the last vertex counts too. The seam may unite two dashes. */
        const double noise = min2(COORDINATE_NOISE * dasher->magnitude, dasher->length);
        const double n = _cpml_dash_pattern_count(dasher->pattern, dasher->length + noise);
        n_dashes += n - (dasher->chain.is_closed && n > 1);
    }
    return n_dashes;
}

static void emit_subpaths(const Shape *shape, DashFunc func, void *data, Progress *progress)
{
    const ProgressStage stage = progress_stage(progress);
    for (size_t i = 0; i < shape->n_subpaths && progress_enter_subpath(progress, stage, shape, i);
         i++)
        if (!emit_whole(shape_chain(shape, i), i, func, data))
            return;
}

bool _cpml_dash_shape(const Shape *shape, const CpmlOptions *options, double tolerance,
                      size_t items_per_dash, DashFunc func, void *data, Progress *progress,
                      GError **error)
{
    g_auto(DashPattern) pattern;
    if (!_cpml_dash_pattern_read(&pattern, options, error))
        return false;
    if (pattern.n == 0) {
        emit_subpaths(shape, func, data, progress);
        return true;
    }

    double *ends = g_new(double, shape->n_pieces);
    g_autoptr(GArray) dash = g_array_new(FALSE, FALSE, sizeof(Piece));
    Dasher dasher = {.pattern = &pattern,
                     .tolerance = tolerance,
                     .magnitude = box_magnitude(shape->rough_box),
                     .func = func,
                     .data = data,
                     .dash = dash,
                     .progress = progress};
    const double n_items = measure_shape(&dasher, shape, ends) * (double)MAX(items_per_dash, 1);
    const bool fits = n_items <= MAX_ITEMS;
    const ProgressStage stage = progress_begin(progress, MEASURING_SHARE, 1);
    for (size_t i = 0;
         fits && i < shape->n_subpaths && progress_enter_subpath(progress, stage, shape, i); i++) {
        select_subpath(&dasher, shape, ends, i);
        if (!cut_chain(&dasher))
            break;
    }
    g_free(ends);
    return fits || _cpml_fail_too_many_items(error);
}

typedef struct {
    Writer *writer;
    double dot_length;
} DashWriter;

static bool write_dash(void *data, Chain dash, const DashPlace *place)
{
    const DashWriter *out = data;
    if (dash.n_pieces == 1 && !dash.is_closed && _cpml_piece_is_point(dash.pieces)) {
        writer_move(out->writer, piece_start(dash.pieces));
        writer_line(out->writer,
                    vec2_along(piece_start(dash.pieces), place->heading, out->dot_length));
    } else {
        _cpml_writer_chain(out->writer, dash);
    }
    return !out->writer->has_failed;
}

/**
 * cpml_path_dash:
 * @path: a path
 * @options: (nullable): the dashes and their offset, the tolerance, the line cap and keep_arcs
 * @error: return location for an error
 *
 * Cuts a path into dashes, so that a solid stroke of the result paints what a dashed stroke of
 * @path does. The rules are cairo's:
 *
 * - The pattern starts anew on each subpath, at the offset, which may be any finite number.
 * - A pattern of odd length is gone through twice, with dashes and gaps changing places.
 * - A zero that is neither first nor last in the pattern is dropped, and its neighbours merge.
 *   With no pattern, or no gap of any length, the subpaths stay whole.
 * - A dash of no length is a line of no length, and so is one that starts at the very end of a
 *   subpath. A subpath of no length is kept if the pattern starts with a dash.
 * - On a closed subpath, a dash that reaches the end and one that leaves the start are one dash.
 *   If a single dash covers it all, it stays closed.
 * - A dash that starts exactly on a corner has the corner's join; one that ends there has not.
 *   One that would end within the tolerance past a corner ends on it.
 *
 * To carry a direction where there is no length, a line a quarter of the tolerance long is added:
 * at a corner that a dash only touches and, if the line cap is square, in place of a dash of no
 * length. cpml_path_stroke() heeds one at a corner only with a tolerance finer than that line.
 * Unlike cairo, this never replaces a very fine pattern with a coarser one.
 *
 * Dashes are parts of the path's own lines, curves and arcs. Their ends do not drift: they are
 * good to rounding along lines and arcs, and to an estimated 1e-8 of the length along curves.
 *
 * A negative or infinite dash, or a pattern of zeros, is %CPML_ERROR_INVALID_ARGUMENT. Too many
 * dashes are %CPML_ERROR_TOO_LARGE, before any is cut.
 *
 * Returns: (transfer full): the dashes, or %NULL on error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_dash(const cairo_path_t *path, const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    Progress storage, *const progress = options_progress(options, &storage);
    g_auto(Shape) shape;
    double tolerance = 0;
    if (!_cpml_read_operand(&shape, path, options, progress, &tolerance, error))
        return NULL;

    g_auto(Writer) writer = options_writer(options, (1 - SNAP_SHARE) * tolerance);
    writer.progress = progress;
    const bool has_square_caps = options != NULL && options->line_cap == CAIRO_LINE_CAP_SQUARE;
    DashWriter out = {&writer, has_square_caps ? STUB_SHARE * tolerance : 0};
    if (!_cpml_dash_shape(&shape, options, tolerance, LEAST_DASH_ITEMS, write_dash, &out, progress,
                          error))
        return NULL;
    return _cpml_writer_finish(&writer, error);
}
