/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The best single cubic for a parallel.
 *
 * Least squares on the distance lands close to the least worst distance when the parallel is
 * smooth, but has several local minima, so it starts from several pairs of handles. A parallel
 * with cusps or sudden swings defeats it; there each start goes on to lower the worst two-sided
 * distance itself. */

#include "geom/cubic-offset.h"

#include "geom/polyline.h"
#include "math/gauss.h"

#define N_SAMPLES (3 * FIT_BLOCK)

/* Steps along the valley of nearly equal fits are damped, and need this many to arrive. */
#define N_ROUNDS 12

/* The cosine of the most that a smooth parallel turns from one sample to the next: 30 degrees. */
#define SMOOTH_TURN 0.866

/* A root of the speed within this ellipse makes features narrower than the samples' spacing. */
#define SMOOTH_RHO 1.3

/* The traced parallel starts from this many steps, and halves any that turns by more than
 * 10 degrees, down to where times run out of digits. */
#define TRACE_STEPS 48
#define TRACE_TURN 0.985
#define TRACE_DEPTH 44

/* Descent ends after this many steps in a row that gain less than 2%, or this many in all. */
#define DESCENT_GAIN 0.98
#define DESCENT_PATIENCE 5
#define DESCENT_STEPS 24

/* Lawson's iteration is within a few percent of the least maximum after this many rounds. */
#define LAWSON_ROUNDS 16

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
    bool is_doubtful; /* the error may be too low */
} Candidate;

static Vec2 parallel_point(const Parallel *parallel, double t)
{
    return cubic_offset_point(&parallel->cubic, t, parallel->distance);
}

static double sample_time(int i)
{
    return (i + 0.5) / N_SAMPLES;
}

static bool has_steady_speed(const Cubic *cubic)
{
    const Hodograph h = cubic_hodograph(cubic);
    Vec2 roots[2];
    hodograph_roots(&h, roots);
    return !vec2_is_zero(h.c) && !is_within_ellipse(roots[0], 0, 1, SMOOTH_RHO) &&
           !is_within_ellipse(roots[1], 0, 1, SMOOTH_RHO);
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
    parallel->is_smooth = has_steady_speed(cubic);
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

static void trace_parallel(Parallel *parallel)
{
    parallel->trace.points[0] = parallel->target.from;
    parallel->trace.n = 1;
    parallel->sag = 0;
    for (int i = 0; i < TRACE_STEPS; i++)
        trace_step(parallel, (double)i / TRACE_STEPS, (i + 1.0) / TRACE_STEPS, 0);
}

static double distance_from_cubic(const Cubic *cubic, Vec2 point)
{
    return vec2_distance(cubic_point(cubic, cubic_closest_time(cubic, point)), point);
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
    Candidate candidate = {{first, second}, 0, false};
    const Cubic cubic = fit_cubic(&parallel->target, candidate.handles);
    candidate.error = two_sided_error(parallel, &cubic);
    return candidate;
}

/* The samples' distance bounds the cubic's own only if it passes them in order, leaving no long
 * stretch unvisited: an eighth of its time is three samples' worth. */
static bool follows_samples(const Fit *fit)
{
    const double widest_gap = 0.125;
    double previous = 0;
    for (int i = 0; i <= N_SAMPLES; i++) {
        const double t = i < N_SAMPLES ? fit->t[i] : 1;
        if (!(t >= previous && t - previous < widest_gap))
            return false;
        previous = t;
    }
    return fit->handles[0] >= 0 && fit->handles[1] >= 0;
}

/* A point's distance from the cubic, and its rates of change with the handles. */
typedef struct {
    double value, weight;
    Vec2 gradient;
} Residual;

static Residual residual_at(const FitTarget *target, const Cubic *cubic, Vec2 point)
{
    const double t = cubic_closest_time(cubic, point), share = 3 * t * (1 - t);
    const Vec2 miss = vec2_sub(cubic_point(cubic, t), point), away = vec2_unit(miss);
    return (Residual){vec2_length(miss), 1,
                      vec2(share * (1 - t) * vec2_dot(away, target->directions[0]),
                           -share * t * vec2_dot(away, target->directions[1]))};
}

/* The step that minimises the largest of the linearised residuals. Lawson: solve weighted least
 * squares, multiply each weight by its residual, and repeat. */
static Vec2 minimax_step(Residual *residuals, int n, double damping)
{
    Vec2 step = {0, 0};
    double total = 1;

    for (int round = 0; round < LAWSON_ROUNDS; round++) {
        Vec2 first = {0, 0}, second = {0, 0}, right = {0, 0};
        for (const Residual *r = residuals; r < residuals + n; r++) {
            first = vec2_along(first, r->gradient, r->weight * r->gradient.x);
            second = vec2_along(second, r->gradient, r->weight * r->gradient.y);
            right = vec2_along(right, r->gradient, -r->weight * r->value);
        }
        const double stiffening = damping * (first.x + second.y);
        first.x += stiffening;
        second.y += stiffening;
        if (!(vec2_cross(first, second) > 0))
            break;
        step = vec2_solve(first, second, right);

        const double per_total = 1 / total;
        total = 0;
        for (Residual *r = residuals; r < residuals + n; r++) {
            r->weight *= fabs(r->value + vec2_dot(r->gradient, step)) * per_total;
            total += r->weight;
        }
    }
    return step;
}

static Candidate step_from(const Parallel *parallel, Candidate from, double damping)
{
    const Cubic cubic = fit_cubic(&parallel->target, from.handles);
    Residual residuals[POLYLINE_MAX_POINTS];
    for (int i = 0; i < parallel->trace.n; i++)
        residuals[i] = residual_at(&parallel->target, &cubic, parallel->trace.points[i]);

    Vec2 step = minimax_step(residuals, parallel->trace.n, damping);
    step = vec2_scale(step, min2(parallel->length / 4 / vec2_max_abs(step), 1));
    return judge(parallel, from.handles[0] + step.x, from.handles[1] + step.y);
}

static Candidate better(Candidate a, Candidate b)
{
    return b.error < a.error ? b : a;
}

/* Good fits lie along a narrow, curved valley. A step along it climbs the wall and only the next
 * comes back down, so steps are taken even when they lose, each loss damping the next tenfold. */
static Candidate descend(const Parallel *parallel, Candidate start)
{
    Candidate best = start, here = start;
    double damping = 0;

    for (int i = 0, n_idle = 0; i < DESCENT_STEPS && n_idle < DESCENT_PATIENCE; i++) {
        here = step_from(parallel, here, damping);
        const bool has_gained = here.error < DESCENT_GAIN * best.error;
        n_idle = has_gained ? 0 : n_idle + 1;
        damping = has_gained ? damping / 10 : max2(10 * damping, best.error / parallel->length);
        best = better(best, here);
    }
    return best;
}

static Candidate fit_from(const Parallel *parallel, double first, double second)
{
    Fit fit = {.handles = {first, second}};
    for (int i = 0; i < N_SAMPLES; i++)
        fit.t[i] = sample_time(i);
    LANES_CALL(_cpml_fit_improve)(&parallel->target, &fit, 0, N_ROUNDS);

    if (!parallel->is_smooth)
        return descend(parallel, better(judge(parallel, fit.handles[0], fit.handles[1]),
                                        judge(parallel, first, second)));
    return (Candidate){{fit.handles[0], fit.handles[1]}, fit.error, !follows_samples(&fit)};
}

static Candidate best_fit(const Parallel *parallel)
{
    /* After the curve's own handles, fractions of the length: even, and leaning either way. */
    static const double starts[][2] = {{0.33, 0.33}, {0.55, 0.12}, {0.12, 0.55}};
    const Cubic *cubic = &parallel->cubic;
    Candidate best =
        fit_from(parallel, vec2_length(cubic_leg(cubic, 0)), vec2_length(cubic_leg(cubic, 2)));

    for (size_t i = 0; i < G_N_ELEMENTS(starts); i++)
        best = better(best, fit_from(parallel, starts[i][0] * parallel->length,
                                     starts[i][1] * parallel->length));
    return best;
}

/* Finds the handles, and returns whether they beat the geometrical offset. */
static bool search(Parallel *parallel, Candidate *best)
{
    const Cubic geometrical = _cpml_cubic_offset_geometrical(&parallel->cubic, parallel->distance);

    if (parallel->is_smooth) {
        /* One point is nearly always enough to see the geometrical offset lose. */
        *best = best_fit(parallel);
        if (!best->is_doubtful &&
            2 * best->error <= distance_from_cubic(&geometrical, parallel_point(parallel, 0.5)))
            return true;
        parallel->is_smooth = false;
    }
    trace_parallel(parallel);
    *best = best_fit(parallel);
    return best->error <= PROBE_SLACK * two_sided_error(parallel, &geometrical);
}

Cubic _cpml_cubic_offset_fit(const Cubic *cubic, double distance)
{
    const double reach = cubic_reach(cubic), scale = safe_scale(max2(reach, fabs(distance)));
    if (reach == 0 || distance == 0)
        return *cubic;

    /* A straight curve that never turns back moves as it is. */
    Vec2 ends[2];
    const Vec2 start = _cpml_cubic_direction(cubic, 0);
    double turns[2];
    if (_cpml_cubic_is_straight(cubic, COORDINATE_NOISE * reach, ends) &&
        _cpml_cubic_extrema_along(cubic, start, turns) == 0)
        return cubic_with_offset_ends(cubic, distance);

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
