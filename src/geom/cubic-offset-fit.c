/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The best single cubic for a parallel.
 *
 * Least squares on the distance lands close to the least worst distance when the parallel is
 * smooth, but has several local minima, so it starts from several pairs of handles. A parallel
 * with cusps or sudden swings defeats it; there a simplex search lowers the two-sided distance
 * itself. */

#include "geom/cubic-offset.h"

#include "geom/polyline.h"

#define N_SAMPLES (3 * FIT_BLOCK)

/* Steps along the valley of nearly equal fits are damped, and need this many to arrive. */
#define N_ROUNDS 12

/* The cosine of the most that a smooth parallel turns from one sample to the next: 30 degrees. */
#define SMOOTH_TURN 0.866

/* The traced parallel starts from this many steps, and halves any that turns by more than
 * 10 degrees, down to where times run out of digits. */
#define TRACE_STEPS 48
#define TRACE_TURN 0.985
#define TRACE_DEPTH 44

/* Enough for the simplex to shrink by about a thousand, far below the factor 2 that matters. */
#define SIMPLEX_STEPS 40

/* Distances are probed, not exact: a fit must beat the geometrical offset by more than that. */
#define PROBE_SLACK 0.97

typedef struct {
    Cubic cubic; /* near the origin, of a safe scale */
    double distance;
    FitTarget target;
    double length;
    bool is_smooth;
    Polyline trace;
    double sag; /* of the trace from the parallel */
} Parallel;

typedef struct {
    double handles[2];
    double error;
} Candidate;

static Vec2 parallel_point(const Parallel *parallel, double t)
{
    return cubic_offset_point(&parallel->cubic, t, parallel->distance);
}

static double sample_time(int i)
{
    return (i + 0.5) / N_SAMPLES;
}

static void sample(Parallel *parallel)
{
    FitTarget *target = &parallel->target;
    const Cubic *cubic = &parallel->cubic;
    Vec2 previous = target->from = parallel_point(parallel, 0);
    Vec2 heading = target->directions[0] = _cpml_cubic_direction(cubic, 0);

    target->to = parallel_point(parallel, 1);
    target->directions[1] = _cpml_cubic_direction(cubic, 1);
    target->n = N_SAMPLES;
    parallel->length = 0;
    parallel->is_smooth = true;
    for (int i = 0; i <= N_SAMPLES; i++) {
        const double t = min2(sample_time(i), 1);
        const Vec2 direction = _cpml_cubic_direction(cubic, t);
        const Vec2 point =
            vec2_along(cubic_point(cubic, t), vec2_normal(direction), parallel->distance);
        parallel->is_smooth &= vec2_dot(direction, heading) > SMOOTH_TURN &&
                               vec2_dot(direction, vec2_sub(point, previous)) > 0;
        parallel->length += vec2_distance(point, previous);
        target->x[i] = point.x - target->from.x;
        target->y[i] = point.y - target->from.y;
        target->dx[i] = target->dy[i] = 0;
        previous = point;
        heading = direction;
    }
    /* A hairpin's handles are 4/3 of its depth; one that starts backwards has a negative one. */
    target->longest_handle = 2 * parallel->length;
    target->shortest_handle = -target->longest_handle;
}

static void trace_step(Parallel *parallel, double t0, double t1, int depth)
{
    const Cubic *cubic = &parallel->cubic;
    Polyline *trace = &parallel->trace;
    const double middle = (t0 + t1) / 2;
    const double turn =
        vec2_dot(_cpml_cubic_direction(cubic, t0), _cpml_cubic_direction(cubic, t1));

    if (turn < TRACE_TURN && depth < TRACE_DEPTH &&
        trace->n + TRACE_STEPS + TRACE_DEPTH < POLYLINE_MAX_POINTS) {
        trace_step(parallel, t0, middle, depth + 1);
        trace_step(parallel, middle, t1, depth + 1);
        return;
    }
    const Vec2 from = trace->points[trace->n - 1], to = parallel_point(parallel, t1);
    const Vec2 bulge = vec2_sub(parallel_point(parallel, middle), from);
    parallel->sag = max2(parallel->sag, fabs(vec2_cross(vec2_unit(vec2_sub(to, from)), bulge)));
    trace->points[trace->n++] = to;
}

static void trace(Parallel *parallel)
{
    parallel->trace.points[0] = parallel->target.from;
    parallel->trace.n = 1;
    parallel->sag = 0;
    for (int i = 0; i < TRACE_STEPS; i++)
        trace_step(parallel, (double)i / TRACE_STEPS, (i + 1.0) / TRACE_STEPS, 0);
}

static double distance_from_cubic(const Cubic *cubic, Vec2 point)
{
    return vec2_distance(cubic_point(cubic, _cpml_cubic_closest_time(cubic, point)), point);
}

static double two_sided_error(const Parallel *parallel, const Cubic *cubic)
{
    double worst = LANES_CALL(_cpml_polyline_farthest)(&parallel->trace, cubic) - parallel->sag;
    for (int i = 0; i < parallel->trace.n; i++)
        worst = max2(worst, distance_from_cubic(cubic, parallel->trace.points[i]));
    return worst;
}

static Candidate judge(const Parallel *parallel, double first, double second)
{
    Candidate candidate = {{first, second}, 0};
    const Cubic cubic = fit_cubic(&parallel->target, candidate.handles);
    candidate.error = two_sided_error(parallel, &cubic);
    return candidate;
}

/* The samples' distance bounds the cubic's own only if it passes them in order, leaving no long
 * stretch unvisited: a quarter of its time is six samples' worth. */
static bool follows_samples(const Fit *fit)
{
    const double widest_gap = 0.25;
    double previous = 0;
    for (int i = 0; i <= N_SAMPLES; i++) {
        const double t = i < N_SAMPLES ? fit->t[i] : 1;
        if (!(t >= previous && t - previous < widest_gap))
            return false;
        previous = t;
    }
    return fit->handles[0] >= 0 && fit->handles[1] >= 0;
}

static Candidate least_squares(const Parallel *parallel, double first, double second)
{
    Fit fit = {.handles = {first, second}};
    for (int i = 0; i < N_SAMPLES; i++)
        fit.t[i] = sample_time(i);
    LANES_CALL(_cpml_fit_improve)(&parallel->target, &fit, 0, N_ROUNDS);

    if (!parallel->is_smooth)
        return judge(parallel, fit.handles[0], fit.handles[1]);
    return (Candidate){{fit.handles[0], fit.handles[1]},
                       follows_samples(&fit) ? fit.error : INFINITY};
}

static Candidate better(Candidate a, Candidate b)
{
    return b.error < a.error ? b : a;
}

static Candidate best_start(const Parallel *parallel)
{
    /* Handles as fractions of the length: even, and leaning either way. */
    static const double starts[][2] = {{0.33, 0.33}, {0.55, 0.12}, {0.12, 0.55}};
    const Cubic *cubic = &parallel->cubic;
    const double own[] = {vec2_length(cubic_leg(cubic, 0)), vec2_length(cubic_leg(cubic, 2))};
    Candidate best = least_squares(parallel, own[0], own[1]);

    for (size_t i = 0; i < G_N_ELEMENTS(starts); i++)
        best = better(best, least_squares(parallel, starts[i][0] * parallel->length,
                                          starts[i][1] * parallel->length));
    return parallel->is_smooth ? best : better(best, judge(parallel, own[0], own[1]));
}

/* The point at `reach` times the way from the middle of the two best to the worst. */
static Candidate simplex_trial(const Parallel *parallel, const Candidate simplex[3], double reach)
{
    double handles[2];
    for (int end = 0; end < 2; end++)
        handles[end] = lerp((simplex[0].handles[end] + simplex[1].handles[end]) / 2,
                            simplex[2].handles[end], reach);
    return judge(parallel, handles[0], handles[1]);
}

static void sort_simplex(Candidate simplex[3])
{
    for (int i = 0; i < 3; i++) {
        const Candidate first = simplex[i % 2], second = simplex[i % 2 + 1];
        simplex[i % 2] = better(first, second);
        simplex[i % 2 + 1] = second.error < first.error ? first : second;
    }
}

/* Nelder and Mead's search; a contraction that fails is taken all the same, in place of a shrink. */
static Candidate descend(const Parallel *parallel, Candidate start)
{
    const double *h = start.handles, side = min2(8 * start.error, parallel->length / 4);
    Candidate simplex[] = {start, judge(parallel, h[0] + side, h[1]),
                           judge(parallel, h[0], h[1] + side)};

    for (int i = 0; i < SIMPLEX_STEPS; i++) {
        sort_simplex(simplex);
        const Candidate mirrored = simplex_trial(parallel, simplex, -1);
        if (mirrored.error < simplex[0].error)
            simplex[2] = better(mirrored, simplex_trial(parallel, simplex, -2));
        else if (mirrored.error < simplex[1].error)
            simplex[2] = mirrored;
        else
            simplex[2] =
                simplex_trial(parallel, simplex, mirrored.error < simplex[2].error ? -0.5 : 0.5);
    }
    return better(better(simplex[0], simplex[1]), simplex[2]);
}

/* Finds the handles, and returns whether they beat the geometrical offset. */
static bool search(Parallel *parallel, Candidate *best)
{
    const Cubic geometrical = _cpml_cubic_offset_geometrical(&parallel->cubic, parallel->distance);

    if (parallel->is_smooth) {
        /* One point is nearly always enough to see the geometrical offset lose. */
        *best = best_start(parallel);
        if (2 * best->error <= distance_from_cubic(&geometrical, parallel_point(parallel, 0.5)))
            return true;
        parallel->is_smooth = false;
    }
    trace(parallel);
    *best = descend(parallel, best_start(parallel));
    return best->error <= PROBE_SLACK * two_sided_error(parallel, &geometrical);
}

Cubic _cpml_cubic_offset_fit(const Cubic *cubic, double distance)
{
    const double reach = cubic_reach(cubic), scale = safe_scale(max2(reach, fabs(distance)));
    if (reach == 0 || distance == 0)
        return *cubic;

    Parallel parallel;
    Candidate best;
    parallel.cubic = cubic_relative(cubic, cubic->p[0], scale);
    parallel.distance = distance * scale;
    sample(&parallel);
    if (!isfinite(parallel.length) || !search(&parallel, &best))
        return _cpml_cubic_offset_geometrical(cubic, distance);

    const Vec2 from = cubic_offset_point(cubic, 0, distance);
    const Vec2 to = cubic_offset_point(cubic, 1, distance);
    return (Cubic){{from,
                    vec2_along(from, _cpml_cubic_direction(cubic, 0), best.handles[0] / scale),
                    vec2_along(to, _cpml_cubic_direction(cubic, 1), -best.handles[1] / scale), to}};
}
