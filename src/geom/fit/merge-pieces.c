/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* From each knot, the longest span of pieces that one cubic covers is found by doubling and
 * bisection. The fit only proposes; a cubic is taken once geom/fit/distance-bound.h has proved it. */

#include "geom/fit/merge-pieces.h"

#include "geom/curve/piece-ends.h"
#include "geom/fit/corner-detection.h"
#include "geom/fit/distance-bound.h"
#include "geom/fit/handle-lengths.h"
#include "geom/fit/pixel-trace.h"
#include "math/gallop.h"

/* A polyline's tangent is that of a cubic polynomial through this many samples around the knot. */
#define WINDOW_SAMPLES 32

/* The reach of those samples as a part of the span: wide evens out noise, and narrow follows a
 * sudden change of curvature. With 0, the knot is the vertex and only its neighbours count. */
static const double WINDOWS[] = {0.3, 0.1, 0};

/* In tolerances: how far a knot may be from its vertex. The rest is room for the next cubic. */
#define FARTHEST_KNOT 0.9

/* A start from lengths settles in this many rounds, also for a loop. */
#define FIT_ROUNDS 12

/* In tolerances: a fit this good needs no more rounds, and one this bad needs no proof. */
#define GOOD_FIT 0.25
#define BAD_FIT 1.25

/* In tolerances: a fit this far off is not mended by other tangents. */
#define HOPELESS_FIT 16

/* Against the length: long enough to keep a direction through rounding. */
#define SHORTEST_SMOOTH_HANDLE 0x1p-10

/* Against the length: a shorter one would fit a trace's steps as well, and look like a corner. */
#define SHORTEST_TRACE_HANDLE 0.125

/* Noise can fail a short span and pass a longer one, so doubling survives this many misses. */
#define NOISY_MISSES 3

/* Bisection stops within this part of the span. */
#define SPAN_PRECISION 32

/* Noise beyond the tolerance seldom lets a cubic cover this many lines; a few tries tell. */
#define PROBE_PIECES 32
#define MAX_PROBES 16

/* Of the last two spans together. */
#define SHORT_LAST_SPAN 0.45

/* In tolerances of a fit, which may be half of the caller's: a span this short is a needless node. */
#define UNSEEN_SPAN 2

/* The handles of a last resort are halved at most this often. */
#define MAX_HANDLE_HALVINGS 8

typedef struct {
    size_t index;
    Vec2 point, direction; /* zero if any will do */
} Knot;

typedef struct {
    SmoothStretch stretch;
    double tolerance, noise;
    bool is_too_rough; /* for curves, so it gets lines */
    double *distances; /* of the n + 1 joints from the start, roughly */
    Progress *progress;
} Refit;

typedef struct {
    Piece piece;
    Knot end;
} Span;

static Vec2 joint(const Refit *refit, size_t i)
{
    const Piece *pieces = refit->stretch.pieces;
    if (refit->stretch.ends != NULL && i % refit->stretch.n == 0)
        return refit->stretch.ends[i > 0];
    return i < refit->stretch.n ? piece_start(&pieces[i]) : piece_end(&pieces[i - 1]);
}

static double tolerance_at(const Refit *refit, const Piece *piece)
{
    return refit->tolerance * _cpml_spots_share(refit->stretch.spots, piece);
}

/* Searches the pieces from `low` up to `high`. */
static Vec2 point_at(const Refit *refit, double distance, size_t low, size_t high)
{
    const double *distances = refit->distances;
    while (low + 1 < high) {
        const size_t middle = (low + high) / 2;
        if (distances[middle] <= distance)
            low = middle;
        else
            high = middle;
    }
    const double t = (distance - distances[low]) / (distances[low + 1] - distances[low]);
    return _cpml_piece_point(&refit->stretch.pieces[low], clamp(t, 0, 1));
}

/* Least squares in the polynomials 1, x, x^2 - a, x^3 - b x, which are orthogonal on the samples. */
static Knot smoothed_knot(const Refit *refit, size_t i, double reach)
{
    const double total = refit->distances[refit->stretch.n], here = refit->distances[i];
    const double low = refit->stretch.is_loop ? here - reach : max2(here - reach, 0);
    const double high = refit->stretch.is_loop ? here + reach : min2(here + reach, total);
    const double step = 2.0 / WINDOW_SAMPLES;
    const double a = (1 - square(step) / 4) / 3, b = (3 - 7 * square(step) / 4) / 5;
    const Vec2 origin = joint(refit, i);
    Vec2 sums[4] = {{0}};
    double norms[4] = {0};

    for (int k = 0; k < WINDOW_SAMPLES; k++) {
        const double x = (k + 0.5) * step - 1, basis[] = {1, x, x * x - a, x * (x * x - b)};
        const double distance = lerp(low, high, (x + 1) / 2);
        const double wrapped = distance - total * floor(distance / total);
        const Vec2 point = vec2_sub(point_at(refit, wrapped, 0, refit->stretch.n), origin);
        for (int j = 0; j < 4; j++) {
            sums[j] = vec2_along(sums[j], point, basis[j]);
            norms[j] += square(basis[j]);
        }
    }

    const double x = 2 * (here - low) / (high - low) - 1;
    const double values[] = {1, x, x * x - a, x * (x * x - b)},
                 slopes[] = {0, 1, 2 * x, 3 * x * x - b};
    Vec2 shift = {0, 0}, slope = {0, 0};
    for (int j = 0; j < 4; j++) {
        shift = vec2_along(shift, sums[j], values[j] / norms[j]);
        slope = vec2_along(slope, sums[j], slopes[j] / norms[j]);
    }

    /* Noise along the path says nothing about where the knot should be. */
    const Vec2 direction = vec2_unit(slope), normal = vec2_normal(direction);
    const Piece vertex = piece_line(origin, origin);
    const double farthest =
        i % refit->stretch.n == 0 ? 0 : FARTHEST_KNOT * tolerance_at(refit, &vertex);
    return (Knot){i,
                  vec2_along(origin, normal, clamp(vec2_dot(shift, normal), -farthest, farthest)),
                  direction};
}

/* The tangent of the circle through three points, at the middle one. */
static Vec2 circle_tangent(const Piece *before, const Piece *after)
{
    const Vec2 u = vec2_sub(piece_end(before), piece_start(before));
    const Vec2 v = vec2_sub(piece_end(after), piece_start(after));
    return vec2_unit(
        vec2_along(vec2_scale(vec2_unit(u), vec2_length(v)), vec2_unit(v), vec2_length(u)));
}

/* At an end of the stretch, the same circle's tangent is the middle one mirrored in the line. */
static Vec2 end_tangent(const Refit *refit, bool is_last)
{
    const size_t n = refit->stretch.n;
    const Piece *pair = refit->stretch.pieces + (is_last && n > 1 ? n - 2 : 0);
    const Vec2 along = _cpml_piece_direction(&refit->stretch.pieces[is_last ? n - 1 : 0], 0);
    if (n == 1)
        return along;
    const Vec2 middle = circle_tangent(pair, pair + 1);
    return vec2_unit(vec2_along(vec2_negate(middle), along, 2 * vec2_dot(middle, along)));
}

static Knot knot_at(const Refit *refit, size_t i, double reach)
{
    const SmoothStretch *stretch = &refit->stretch;
    const size_t n = stretch->n;
    const bool is_end = i % n == 0, has_before = i > 0 || stretch->is_loop;
    const bool has_after = i < n || stretch->is_loop;
    const Piece *before = &stretch->pieces[(i + n - 1) % n], *after = &stretch->pieces[i % n];
    Knot knot = {i, joint(refit, i), {0, 0}};

    if (is_end && !vec2_is_zero(stretch->directions[i / n]))
        knot.direction = stretch->directions[i / n];
    else if (has_after && after->kind == PIECE_CUBIC)
        knot.direction = _cpml_piece_direction(after, 0);
    else if (has_before && before->kind == PIECE_CUBIC)
        knot.direction = _cpml_piece_direction(before, 1);
    else if (reach > 0)
        knot = smoothed_knot(refit, i, reach);
    else
        knot.direction =
            has_before && has_after ? circle_tangent(before, after) : end_tangent(refit, i == n);
    return knot;
}

static bool covers(const Refit *refit, size_t from, size_t to, const Piece *piece)
{
    return _cpml_pieces_follow(refit->stretch.pieces + from, to - from, piece,
                               tolerance_at(refit, piece), refit->progress);
}

/* Parts of one cubic have handles in proportion to their times, which gives the whole back. */
static bool rejoin(const Refit *refit, Knot from, Knot to, Piece *whole)
{
    const Piece *parts = refit->stretch.pieces + from.index;
    const size_t n = to.index - from.index;
    double time = 1, total = 0;

    for (size_t i = 0; i < n; i++) {
        if (parts[i].kind != PIECE_CUBIC || !progress_tick(refit->progress))
            return false;
        if (i > 0)
            time *= vec2_length(cubic_leg(&parts[i].cubic, 0)) /
                    vec2_length(cubic_leg(&parts[i - 1].cubic, 2));
        total += time;
    }
    const double first = vec2_length(cubic_leg(&parts[0].cubic, 0)) * total;
    const double last = vec2_length(cubic_leg(&parts[n - 1].cubic, 2)) * total / time;

    /* No cubic has a handle of over 4 times its length. This is also false for NaN. */
    if (!(first + last <= 8 * (refit->distances[to.index] - refit->distances[from.index])))
        return false;
    *whole = piece_cubic((Cubic){{from.point, vec2_along(from.point, from.direction, first),
                                  vec2_along(to.point, to.direction, -last), to.point}});
    return covers(refit, from.index, to.index, whole);
}

/* The samples carry no tangents, since a polyline's are noise. Their own polyline gives the length
 * and the first times, as noise inflates the input's. */
static double fit_span(const Refit *refit, Knot from, Knot to, Piece *piece)
{
    const double start = refit->distances[from.index], end = refit->distances[to.index];
    const size_t n_blocks = MIN(1 + (to.index - from.index) / 2, FIT_MAX_SAMPLES / FIT_BLOCK);
    FitTarget target = {.from = from.point,
                        .to = to.point,
                        .directions = {from.direction, to.direction},
                        .n = FIT_BLOCK * (int)n_blocks};
    Fit fit;
    Vec2 previous = from.point;
    double length = 0;

    for (int i = 0; i < target.n; i++) {
        const Vec2 point =
            point_at(refit, lerp(start, end, (i + 0.5) / target.n), from.index, to.index);
        target.x[i] = point.x - from.point.x;
        target.y[i] = point.y - from.point.y;
        length += vec2_distance(previous, point);
        fit.t[i] = length;
        previous = point;
    }
    length += vec2_distance(previous, to.point);
    if (!(length > 0))
        return INFINITY;
    for (int i = 0; i < target.n; i++)
        fit.t[i] /= length;
    target.longest_handle = length;
    target.shortest_handle =
        (refit->stretch.pixel > 0 ? SHORTEST_TRACE_HANDLE : SHORTEST_SMOOTH_HANDLE) * length;
    fit.handles[0] = fit.handles[1] = length / 3;
    fit.error = INFINITY;

    /* The kernel gives up early on a goal, so that is given only once it is in sight. */
    LANES_CALL(_cpml_fit_improve)(&target, &fit, 0, FIT_ROUNDS / 2);
    if (fit.error > GOOD_FIT * refit->tolerance && fit.error < length / HOPELESS_FIT)
        LANES_CALL(_cpml_fit_improve)(&target, &fit, 0, FIT_ROUNDS / 2 + 1);
    *piece = piece_cubic(fit_cubic(&target, fit.handles));
    return fit.error;
}

static bool try_cubic(const Refit *refit, Knot from, size_t to, Span *span)
{
    const double length = refit->distances[to] - refit->distances[from.index];
    for (size_t i = 0; i < G_N_ELEMENTS(WINDOWS) && progress_tick(refit->progress); i++) {
        const double reach = WINDOWS[i] * length;
        const Knot start = vec2_is_zero(from.direction) ? knot_at(refit, from.index, reach) : from;
        const Knot begin = {from.index, from.point, start.direction};
        span->end = knot_at(refit, to, reach);
        if (i == 0 && rejoin(refit, begin, span->end, &span->piece))
            return true;
        const double error = fit_span(refit, begin, span->end, &span->piece) / refit->tolerance;
        if (error <= BAD_FIT && covers(refit, from.index, to, &span->piece))
            return true;
        if (error > HOPELESS_FIT || (refit->stretch.is_hasty && error > BAD_FIT))
            break;
    }
    return false;
}

static bool try_line(const Refit *refit, Knot from, size_t to, Span *span)
{
    const Vec2 end = joint(refit, to);
    *span = (Span){piece_line(from.point, end), {to, end, {0, 0}}};
    return covers(refit, from.index, to, &span->piece);
}

typedef bool (*TryFunc)(const Refit *refit, Knot from, size_t to, Span *span);

typedef struct {
    const Refit *refit;
    TryFunc try;
    Knot from;
    Span *best;
} SpanTrial;

static bool makes_a_span(void *data, size_t count)
{
    const SpanTrial *trial = data;
    Span span;

    if (!trial->try(trial->refit, trial->from, trial->from.index + count, &span))
        return false;
    *trial->best = span;
    return true;
}

/* Tries `count` pieces first. False if no span of two or more was found. */
static bool longest_span(const Refit *refit, TryFunc try, Knot from, size_t count, Span *best)
{
    SpanTrial trial = {refit, try, from, best};
    const bool is_hasty = refit->stretch.is_hasty;
    const bool is_noisy = try == try_cubic && refit->noise > 0 && !is_hasty;

    return gallop(&(Gallop){makes_a_span, &trial, refit->stretch.n - from.index, count,
                            is_noisy ? NOISY_MISSES - 1 : 0, is_hasty ? 1 : SPAN_PRECISION}) > 1;
}

/* One piece for one: a cubic with handles short enough to keep the joints smooth, or else the
 * piece itself, whose start moves no farther than the knot has. */
static Span single_span(const Refit *refit, Knot from)
{
    const size_t to = from.index + 1;
    Span span = {refit->stretch.pieces[from.index], knot_at(refit, to, 0)};
    const Vec2 leaving =
        vec2_is_zero(from.direction) ? knot_at(refit, from.index, 0).direction : from.direction;
    const double third = vec2_distance(from.point, span.end.point) / 3;

    for (int i = 0; i < MAX_HANDLE_HALVINGS && span.piece.kind == PIECE_LINE; i++) {
        const double handle = ldexp(third, -i);
        const Piece cubic = piece_cubic(
            (Cubic){{from.point, vec2_along(from.point, leaving, handle),
                     vec2_along(span.end.point, span.end.direction, -handle), span.end.point}});
        if (covers(refit, from.index, to, &cubic))
            return (Span){cubic, span.end};
    }
    span.piece.line.from = from.point;
    _cpml_piece_move_end(&span.piece, PIECE_END, span.end.point);
    return span;
}

/* The estimate of the noise is too high for a regular staircase, such as a traced bitmap's. So a
 * high one is checked by fitting cubics here and there. */
static bool is_too_rough(const Refit *refit)
{
    const size_t n = refit->stretch.n, count = MIN(n, PROBE_PIECES);
    const size_t n_probes = CLAMP(n / PROBE_PIECES, 1, MAX_PROBES);
    size_t n_fitted = 0;

    if (refit->noise <= refit->tolerance)
        return false;
    for (size_t i = 0; i < n_probes; i++) {
        const size_t from = i * (n / n_probes);
        const double length = refit->distances[from + count] - refit->distances[from];
        Span span;
        n_fitted +=
            try_cubic(refit, knot_at(refit, from, WINDOWS[0] * length), from + count, &span);
    }
    return 2 * n_fitted < n_probes;
}

static Piece own_piece(const Refit *refit, size_t i)
{
    Piece piece = refit->stretch.pieces[i];

    _cpml_piece_move_end(&piece, PIECE_START, joint(refit, i));
    _cpml_piece_move_end(&piece, PIECE_END, joint(refit, i + 1));
    return piece;
}

static Span next_span(const Refit *refit, Knot from, size_t count)
{
    const size_t next = from.index + 1;
    Span span = {own_piece(refit, from.index), {next, joint(refit, next), {0, 0}}};
    if (refit->is_too_rough)
        longest_span(refit, try_line, from, count, &span);
    else if (!longest_span(refit, try_cubic, from, count, &span))
        span = single_span(refit, from);
    return span;
}

/* For a cubic, the mean of its chord and its control polygon. */
static double rough_length(const Piece *piece)
{
    double length = vec2_distance(piece_start(piece), piece_end(piece));
    if (piece->kind != PIECE_CUBIC)
        return length;
    for (int i = 0; i < 3; i++)
        length += vec2_length(cubic_leg(&piece->cubic, i));
    return length / 2;
}

/* The longest spans leave a last one of any length, whose end tangent may then rest on a few noisy
 * vertices. If it can, it shares the way evenly with the one before. One that is too short to see makes do
 * with less. */
static void balance_last_spans(const Refit *refit, Knot from, size_t between, Piece pair[2])
{
    const size_t n = refit->stretch.n;
    const double *distances = refit->distances, way = distances[n] - distances[from.index];
    const double last = distances[n] - distances[between];
    size_t middle = from.index + 1;
    Span first, second;

    if (refit->is_too_rough || last > SHORT_LAST_SPAN * way)
        return;
    for (int halvings = 1; halvings == 1 || last < UNSEEN_SPAN * refit->tolerance; halvings++) {
        while (middle < between && distances[n] - distances[middle + 1] >= ldexp(way, -halvings))
            middle++;
        if (middle >= between)
            return;
        if (try_cubic(refit, from, middle, &first) && try_cubic(refit, first.end, n, &second)) {
            pair[0] = first.piece;
            pair[1] = second.piece;
            return;
        }
        middle++;
    }
}

static void add_spans(Refit *refit, PieceList *list)
{
    const size_t n = refit->stretch.n;
    g_autofree double *distances = g_new(double, n + 1);
    distances[0] = 0;
    for (size_t i = 0; i < n; i++) {
        if (!progress_tick(refit->progress))
            return;
        distances[i + 1] = distances[i] + rough_length(&refit->stretch.pieces[i]);
    }
    refit->distances = distances;
    const bool is_trace = refit->stretch.pixel > 0;
    refit->noise = is_trace ? refit->stretch.pixel / 2
                            : _cpml_pieces_noise(refit->stretch.pieces, n, refit->tolerance);
    refit->is_too_rough = !is_trace && is_too_rough(refit);

    /* The whole is tried first, as it may fit where a part, with its own end tangent, does not. */
    Knot from = {0, joint(refit, 0), refit->stretch.directions[0]}, previous = from;
    for (size_t count = n; from.index < n && progress_step(refit->progress, from.index, n);) {
        const Span span = next_span(refit, from, count);
        if (from.index == 0 && refit->stretch.is_loop)
            refit->stretch.directions[1] = from.direction = _cpml_piece_direction(&span.piece, 0);
        piece_list_add(list, span.piece);
        if (from.index > 0 && span.end.index == n)
            balance_last_spans(refit, previous, from.index, list->pieces + list->n - 2);
        previous = from;
        count = span.end.index - from.index;
        from = span.end;
    }
    refit->distances = NULL;
}

void _cpml_stretch_refit(const SmoothStretch *stretch, double tolerance, PieceList *list,
                         Progress *progress)
{
    Refit refit = {.stretch = *stretch, .tolerance = tolerance, .progress = progress};
    const size_t first = list->n;
    const bool is_free =
        vec2_is_zero(stretch->directions[0]) && vec2_is_zero(stretch->directions[1]);
    const Piece chord = piece_line(joint(&refit, 0), joint(&refit, stretch->n));

    if (is_free && covers(&refit, 0, stretch->n, &chord)) {
        piece_list_add(list, chord);
        return;
    }
    g_auto(PieceList) parts;
    piece_list_init(&parts);
    if (stretch->pixel > 0) {
        _cpml_trace_cut_edges(stretch->pieces, stretch->n, stretch->is_loop, stretch->pixel,
                              &parts);
        refit.stretch.pieces = parts.pieces;
        refit.stretch.n = parts.n;
    }
    if (stretch->n > 1 && refit.stretch.n > 1)
        add_spans(&refit, list);
    if (stretch->n == 1 || list->n - first >= stretch->n) {
        list->n = first;
        refit.stretch = *stretch;
        for (size_t i = 0; i < stretch->n && progress_tick(progress); i++)
            piece_list_add(list, own_piece(&refit, i));
    }
}
