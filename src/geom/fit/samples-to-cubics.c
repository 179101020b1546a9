/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* From each knot, one cubic is fitted to as many samples as it can pass, by Gauss-Newton steps on their
 * distances. Its far end rests on one noisy sample, so its last part is dropped: the next knot then has
 * a point and a direction that samples on both sides agree on.
 *
 * Between samples that are far apart a cubic could go anywhere. So the middle of the Catmull-Rom curve
 * there is a target too, though a looser one. */

#include "geom/fit/samples-to-cubics.h"

#include "containers/flat-array.h"
#include "geom/fit/catmull-rom.h"
#include "math/gallop.h"

/* In tolerances: a curve has no room to stray between samples that are nearer than this. */
#define LONG_CHORD 4

/* How far a cubic may pass the middle of a long chord's curve, besides the tolerance, as a part of that
 * curve's bulge. */
#define MIDDLE_SLACK 0.5

/* A middle keeps this much weight, so that it steadies what the samples leave open. */
#define LEAST_WEIGHT 1e-3

/* A fit goes by no more targets than this, and is then held against all. */
#define MOST_FITTED 32

/* The first round is plain least squares, and leaves the pace of the cubic uneven. */
#define FEWEST_ROUNDS 2
#define MOST_ROUNDS 12

/* A round that leaves more than this of the error shows that the fit has settled. */
#define SETTLED 0.85

/* A miss along the curve costs as a miss across it does, times the worst miss over this part of the
 * length. That holds the handles still as far as noise would drive them, and no farther. */
#define SLIDING_LENGTH 0.125

/* Keeps the equations regular where no target speaks for a handle. */
#define DAMPING 1e-12

/* Against the length. A shorter handle would look like a corner, and a hairpin needs none longer. */
#define SHORTEST_HANDLE 0.04
#define LONGEST_HANDLE 1.5

/* A free end is expected to point at the target that lies this part of the way along. */
#define HEADING_SHARE 0.125

/* Of a span's samples, one in this many is dropped at its end. */
#define DROPPED_PART 6

/* The search for the longest span stops within this part of it. */
#define SPAN_PRECISION 8

/* Between targets whose times are farther apart than this, the curve is looked at too. */
#define WIDEST_UNSEEN 0.125

/* The two handles, each along and across its heading. */
#define N_UNKNOWNS 4

typedef struct {
    Vec2 point;
    double distance; /* along the stroke, roughly */
    double slack;    /* how far the curve may pass it */
} Target;

typedef struct {
    size_t sample;
    Vec2 point, direction; /* zero if any will do */
} Knot;

typedef struct {
    const SampledStroke *stroke;
    double tolerance;
    FLAT_ARRAY(Target) targets;
    guint *target_of; /* each sample */
    Progress *progress;

    Knot from;
    Cubic cubic; /* the longest yet from there */
    Knot to;
} StrokeFit;

/* One cubic that is being fitted, relative to its start. */
typedef struct {
    const Target *targets; /* the first and the last stand for its ends */
    size_t n, stride;
    Vec2 origin;
    double length;
    Vec2 headings[2]; /* from each end towards its handle */
    bool is_free[2];
    Cubic cubic;
    double times[MOST_FITTED + 1]; /* of every stride-th target, and of the last */
} SpanFit;

/* The normal equations, with their right side as a last column. */
typedef double Equations[N_UNKNOWNS][N_UNKNOWNS + 1];

static Cubic interpolant(const SampledStroke *stroke, size_t i)
{
    const Vec2 *p = stroke->points;

    return catmull_rom_span(
        (const Vec2[]){p[i - (i > 0)], p[i], p[i + 1], p[MIN(i + 2, stroke->n - 1)]});
}

/* Distances go from anchor to anchor, a tolerance apart, so that the jitter of a slow pen adds none. */
static void set_targets(StrokeFit *fit)
{
    const Vec2 *points = fit->stroke->points;
    Target anchor = {points[0], 0, 0};
    double distance = 0;

    for (size_t i = 0; i < fit->stroke->n && progress_tick(fit->progress); i++) {
        const double last = distance, step = vec2_distance(points[i], anchor.point);

        distance = max2(distance, anchor.distance + step);
        if (i > 0 && vec2_distance(points[i], points[i - 1]) > LONG_CHORD * fit->tolerance) {
            const Piece span = piece_cubic(interpolant(fit->stroke, i - 1));

            *flat_extend(&fit->targets) =
                (Target){cubic_point(&span.cubic, 0.5), (last + distance) / 2,
                         fit->tolerance + MIDDLE_SLACK * _cpml_piece_bulge(&span)};
        }
        fit->target_of[i] = fit->targets.n;
        *flat_extend(&fit->targets) = (Target){points[i], distance, fit->tolerance};
        if (step > fit->tolerance)
            anchor = (Target){points[i], distance, 0};
    }
}

static double share_of(const SpanFit *span, size_t i)
{
    const double start = span->targets->distance, way = span->targets[span->n - 1].distance - start;

    return way > 0 ? (span->targets[i].distance - start) / way : (double)i / (double)(span->n - 1);
}

static Vec2 guess_heading(const SpanFit *span, size_t end)
{
    size_t i = 1;

    while (i + 1 < span->n &&
           fabs((double)end - share_of(span, end ? span->n - 1 - i : i)) < HEADING_SHARE)
        i++;
    return vec2_unit(
        vec2_sub(vec2_sub(span->targets[end ? span->n - 1 - i : i].point, span->origin),
                 span->cubic.p[3 * end]));
}

static void span_init(SpanFit *span, const StrokeFit *fit, size_t last)
{
    const Vec2 directions[] = {fit->from.direction, last + 1 == fit->stroke->n
                                                        ? vec2_negate(fit->stroke->directions[1])
                                                        : vec2(0, 0)};

    span->targets = fit->targets.at + fit->target_of[fit->from.sample];
    span->n = fit->target_of[last] - fit->target_of[fit->from.sample] + 1;
    span->stride = (span->n - 2) / MOST_FITTED + 1;
    span->origin = fit->from.point;
    span->cubic.p[0] = vec2(0, 0);
    span->cubic.p[3] = vec2_sub(fit->stroke->points[last], span->origin);
    span->length =
        max2(span->targets[span->n - 1].distance - span->targets->distance, fit->tolerance);
    for (size_t end = 0; end < 2; end++) {
        span->is_free[end] = vec2_is_zero(directions[end]);
        span->headings[end] = span->is_free[end] ? guess_heading(span, end) : directions[end];
        span->cubic.p[1 + end] =
            vec2_along(span->cubic.p[3 * end], span->headings[end], span->length / 3);
    }
    for (size_t k = 0; k <= MOST_FITTED; k++)
        span->times[k] = share_of(span, MIN(k * span->stride, span->n - 1));
}

/* A step towards the time at which the cubic passes a point. It is short where the cubic all but stops. */
static inline double slide_time(const Hodograph *h, double t, Vec2 point)
{
    const Vec2 velocity = vec2_scale(hodograph_at(h, t), 3),
               miss = vec2_sub(point, hodograph_travel(h, t));

    return clamp(t + vec2_dot(miss, velocity) /
                         (vec2_squared(velocity) + vec2_squared(miss) + DBL_MIN),
                 0, 1);
}

/* Asks that the cubic at t move by a distance in a direction. */
static inline void add_equation(Equations sums, const SpanFit *span, double t, Vec2 direction,
                                double distance, double weight)
{
    const Vec2 first =
        vec2_scale(vec2_in_frame(direction, span->headings[0]), 3 * t * square(1 - t));
    const Vec2 second =
        vec2_scale(vec2_in_frame(direction, span->headings[1]), 3 * square(t) * (1 - t));
    const double row[] = {first.x, span->is_free[0] ? first.y : 0, second.x,
                          span->is_free[1] ? second.y : 0, distance};

#pragma GCC unroll 4
    for (int i = 0; i < N_UNKNOWNS; i++)
#pragma GCC unroll 5
        for (int j = i; j <= N_UNKNOWNS; j++)
            sums[i][j] += weight * row[i] * row[j];
}

/* Gaussian elimination on the upper triangle, as the matrix is symmetric and positive. */
static void solve(Equations sums, double solution[N_UNKNOWNS])
{
    for (int i = 0; i < N_UNKNOWNS; i++) {
        sums[i][i] += DAMPING;
        for (int k = i + 1; k < N_UNKNOWNS; k++) {
            const double factor = sums[i][k] / sums[i][i];

            for (int j = k; j <= N_UNKNOWNS; j++)
                sums[k][j] -= factor * sums[i][j];
        }
    }
    for (int i = N_UNKNOWNS; i-- > 0;) {
        double rest = sums[i][N_UNKNOWNS];

        for (int j = i + 1; j < N_UNKNOWNS; j++)
            rest -= sums[i][j] * solution[j];
        solution[i] = rest / sums[i][i];
    }
}

/* `sliding` is the weight of a miss along the curve. */
static void improve_handles(SpanFit *span, double tolerance, double sliding)
{
    const Hodograph h = cubic_hodograph(&span->cubic);
    const double longest = LONGEST_HANDLE * span->length;
    Equations sums = {{0}};
    double steps[N_UNKNOWNS] = {0};

    for (size_t k = 1, i = span->stride; i + 1 < span->n; k++, i += span->stride) {
        const double t = span->times[k],
                     weight = max2(square(tolerance / span->targets[i].slack), LEAST_WEIGHT);
        const Vec2 along = vec2_unit(hodograph_at(&h, t));
        const Vec2 miss = vec2_in_frame(
            vec2_sub(vec2_sub(span->targets[i].point, span->origin), hodograph_travel(&h, t)),
            along);

        add_equation(sums, span, t, along, miss.x, weight * sliding);
        add_equation(sums, span, t, vec2_normal(along), miss.y, weight);
    }
    solve(sums, steps);
    for (size_t end = 0; end < 2; end++) {
        const Vec2 node = span->cubic.p[3 * end];
        const Vec2 old = vec2_in_frame(vec2_sub(span->cubic.p[1 + end], node), span->headings[end]);
        const Vec2 handle = {
            clamp(old.x + steps[2 * end], SHORTEST_HANDLE * span->length, longest),
            span->is_free[end] ? clamp(old.y + steps[2 * end + 1], -longest, longest) : 0};

        span->cubic.p[1 + end] = vec2_add(node, vec2_turn(handle, span->headings[end]));
    }
}

/* Returns the worst miss, in slacks. */
static double improve_times(SpanFit *span)
{
    const Hodograph h = cubic_hodograph(&span->cubic);
    double worst = 0;

    for (size_t k = 1, i = span->stride; i + 1 < span->n; k++, i += span->stride) {
        const Vec2 point = vec2_sub(span->targets[i].point, span->origin);

        span->times[k] = slide_time(&h, span->times[k], point);
        worst = max2(worst, vec2_squared(vec2_sub(hodograph_travel(&h, span->times[k]), point)) /
                                square(span->targets[i].slack));
    }
    return sqrt(worst);
}

static bool fit_span(SpanFit *span, double tolerance)
{
    double error = INFINITY;

    for (int round = 1; round <= MOST_ROUNDS; round++) {
        const double before = error;

        improve_handles(span, tolerance,
                        min2(error * tolerance / (SLIDING_LENGTH * span->length), 1));
        error = improve_times(span);
        if (round >= FEWEST_ROUNDS && (error <= 1 || !(error < SETTLED * before)))
            break;
    }
    return error <= 1;
}

/* Whether the cubic keeps near the way from one target to the next, between their times. */
static bool is_direct(const SpanFit *span, const Target *to, double t0, double t1)
{
    const Vec2 middle = vec2_sub(vec2_lerp(to[-1].point, to->point, 0.5), span->origin);

    return fabs(t1 - t0) <= WIDEST_UNSEEN ||
           vec2_distance(cubic_point(&span->cubic, (t0 + t1) / 2), middle) <=
               vec2_distance(to[-1].point, to->point) / 2 + to->slack;
}

/* Holds the cubic against every target. Writes a time by which it has passed those up to `kept`. */
static bool passes_all(const SpanFit *span, size_t kept, double *cut)
{
    const Hodograph h = cubic_hodograph(&span->cubic);
    double previous = 0;

    *cut = 0;
    for (size_t i = 1; i < span->n; i++) {
        const size_t k = i / span->stride;
        const Vec2 point = vec2_sub(span->targets[i].point, span->origin);
        double t = i + 1 < span->n ? span->times[k] : 1;

        if (i % span->stride != 0 && i + 1 < span->n)
            t = slide_time(&h, slide_time(&h, previous, point), point);
        if (vec2_squared(vec2_sub(hodograph_travel(&h, t), point)) >
                square(span->targets[i].slack) ||
            !is_direct(span, &span->targets[i], previous, t))
            return false;
        *cut = i <= kept ? max2(*cut, t) : *cut;
        previous = t;
    }
    return *cut > 0;
}

static bool makes_a_span(void *data, size_t count)
{
    StrokeFit *fit = data;
    const size_t first = fit->from.sample, last = first + count;
    const size_t kept = last + 1 == fit->stroke->n ? last : last - 1 - count / DROPPED_PART;
    SpanFit span;
    double cut = 1;

    span_init(&span, fit, last);
    if (!progress_ticks(fit->progress, span.n) || !fit_span(&span, fit->tolerance) ||
        !passes_all(&span, fit->target_of[kept] - fit->target_of[first], &cut))
        return false;

    const Cubic part = _cpml_cubic_part(&span.cubic, 0, cut);
    fit->cubic = cubic_relative(&part, vec2_negate(span.origin), 1);
    if (kept == last)
        fit->cubic.p[3] = fit->stroke->points[last];
    fit->to = (Knot){kept, fit->cubic.p[3], _cpml_cubic_direction(&part, 1)};
    return true;
}

/* To the next sample itself, with the knot's direction. */
static void take_one_step(StrokeFit *fit)
{
    const size_t next = fit->from.sample + 1;
    const Vec2 arriving = next + 1 == fit->stroke->n ? fit->stroke->directions[1] : vec2(0, 0);
    Vec2 *p = fit->cubic.p;

    fit->cubic = interpolant(fit->stroke, fit->from.sample);
    p[0] = fit->from.point;

    const double third = vec2_distance(p[0], p[3]) / 3;
    if (!vec2_is_zero(fit->from.direction))
        p[1] = vec2_along(p[0], fit->from.direction, third);
    if (!vec2_is_zero(arriving))
        p[2] = vec2_along(p[3], arriving, -third);
    fit->to = (Knot){next, p[3], _cpml_cubic_direction(&fit->cubic, 1)};
}

static bool is_one_line(const SampledStroke *stroke, const Piece *chord, double tolerance)
{
    for (size_t i = 1; i + 1 < stroke->n; i++)
        if (_cpml_piece_distance(chord, stroke->points[i]) > tolerance)
            return false;
    return vec2_is_zero(stroke->directions[0]) && vec2_is_zero(stroke->directions[1]);
}

void _cpml_fit_samples(const SampledStroke *stroke, double tolerance, PieceList *list,
                       Progress *progress)
{
    const Piece chord = piece_line(stroke->points[0], stroke->points[stroke->n - 1]);

    if (is_one_line(stroke, &chord, tolerance)) {
        piece_list_add(list, chord);
        return;
    }

    g_autofree guint *target_of = g_new(guint, stroke->n);
    StrokeFit fit = {stroke, tolerance, .target_of = target_of, .progress = progress,
                     .from = {0, stroke->points[0], stroke->directions[0]}};

    flat_reserve(&fit.targets, (guint)stroke->n + 1);
    set_targets(&fit);

    /* The whole is tried first, and then as many samples as the last cubic has passed. */
    for (size_t count = stroke->n;
         fit.from.sample + 1 < stroke->n && progress_step(progress, fit.from.sample, stroke->n);
         fit.from = fit.to) {
        count = gallop(&(Gallop){makes_a_span, &fit, stroke->n - 1 - fit.from.sample, count, 0,
                                 SPAN_PRECISION});
        if (count == 1)
            take_one_step(&fit);
        piece_list_add(list, piece_cubic(fit.cubic));
    }
    g_free(fit.targets.at);
}
