/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* For a given number of quadratics the spline starts as the cubic's interpolant at even times,
 * whose error falls with the cube of that number. Rounds of least squares then lower the error.
 * The misses at the samples tell when a proof is worth trying, when a number is hopeless, and
 * which to try next. */

#include "geom/fit/quadratics/cubic-to-quadratics.h"

#include "geom/curve/cubic-features.h"
#include "geom/fit/quadratics/quadratic-spline.h"

/* Later rounds seldom save a quadratic. */
#define N_ROUNDS 10

/* What an error along the curve counts against one across it. It only damps the sliding;
 * on random cubics, a hundred times more or less took more quadratics. */
#define SLIDE_WEIGHT 1e-6

/* For a second try: samples then slide no more than ten times as far as they miss, which a curve
 * follows well enough to settle in so many rounds. */
#define CAREFUL_SLIDE_WEIGHT 1e-2
#define N_CAREFUL_ROUNDS 2

/* An end's handle is at least this part of the tolerance, so that it has a direction to keep. */
#define SHORTEST_HANDLE 0.25

/* Splines of up to so many quadratics, far more than fonts need, are fitted on the stack. */
#define N_INLINE 32

/* Pairing has found the closest points when a step leaves this much of the worst miss. */
#define SETTLED 0.999

/* The worst miss is at least the root mean square, so an outlook well above the tolerance is hopeless.
 * The first is from before any sliding, and may prove too dark. */
#define HOPELESS 1.4
#define HOPELESS_AT_FIRST 3

/* At a greater difficulty the damping of the slides shows in the outlook: the quadratics then gain
 * over many rounds what no one step foresees. */
#define FORESEEABLE 5000

/* The worst miss of a finished fit is about this many times its root mean square. */
#define PEAK_RATIO 2

/* An outlook with which a fit may well succeed. */
#define PROMISING 0.6

/* A fit is given up if it would take so many rounds at its present pace. Some pick up again after
 * crawling, so this is far more than it gets. */
#define STALLED_ROUNDS 1000

/* The number of quadratics at a difficulty of 1: the quickest start on fonts and on random cubics. */
#define FIRST_GUESS 0.35

/* A careful try seldom takes more than this factor off the misses. */
#define NEAR_START 2

/* In error: a failure at most doubles the number. */
#define LARGEST_LEAP 16

/* How many numbers below a doubtful failure are tried. More seldom save a quadratic. */
#define N_SECOND_LOOKS 2

typedef struct {
    Vec2 points[N_INLINE + 2];
    EquationRow rows[N_INLINE + 2];
    QuadraticBatch batches[N_INLINE / N_LANES];
} InlineStorage;

typedef struct {
    QuadraticSpline spline;
    double difficulty; /* the length of the cubic's coefficient of t^3, in tolerances */
    size_t capacity;
    void *heap;         /* the spline's arrays, once they have outgrown the stack */
    Vec2 *best;         /* the points of the last fit that was close enough */
    double first_error; /* the worst miss of the last fit's start, in tolerances */
    /* The least of the last fit's rounds, in tolerances: */
    double error;   /* its worst miss */
    double outlook; /* the root mean square that its next step promised */
} Search;

/* malloc() does not align for the widest lanes. */
static void reserve(Search *search, size_t n)
{
    if (n <= search->capacity)
        return;
    const size_t n_batches = n / N_LANES + 1, alignment = _Alignof(QuadraticBatch);

    g_free(search->heap);
    search->capacity = n;
    search->heap = g_malloc(alignment + n_batches * sizeof(QuadraticBatch) +
                            (n + 2) * (sizeof(EquationRow) + sizeof(Vec2)));

    void *aligned = (char *)search->heap + (alignment - (uintptr_t)search->heap % alignment);
    search->spline.batches = aligned;
    search->spline.rows = (void *)(search->spline.batches + n_batches);
    search->spline.points = (void *)(search->spline.rows + n + 2);
}

/* Puts the first and the last control on the rays of the end tangents. */
static void keep_tangents(QuadraticSpline *spline)
{
    const double shortest =
        SHORTEST_HANDLE * min2(spline->tolerance, cubic_reach(&spline->cubic) / (double)spline->n);
    for (size_t side = 0; side < 2; side++) {
        const Vec2 end = spline->cubic.p[3 * side], axis = spline->inwards[side];
        Vec2 *control = &spline->points[side == 0 ? 1 : spline->n];
        *control = vec2_along(end, axis, max2(vec2_dot(axis, vec2_sub(*control, end)), shortest));
    }
}

/* With steps h, the controls B - h^2 / 8 B'' at the middle of each step interpolate B. */
static void start_points(QuadraticSpline *spline)
{
    const Cubic *cubic = &spline->cubic;
    const double step = 1 / (double)spline->n;

    spline->points[0] = cubic->p[0];
    spline->points[spline->n + 1] = cubic->p[3];
    for (size_t i = 0; i < spline->n; i++) {
        const double t = ((double)i + 0.5) * step;
        spline->points[i + 1] =
            vec2_along(cubic_point(cubic, t), cubic_second_derivative(cubic, t), -step * step / 8);
    }
}

static void start_batches(QuadraticSpline *spline, size_t n)
{
    const double step = 1 / (double)(n * N_SAMPLES);

    spline->n = n;
    spline->n_batches = (n + N_LANES - 1) / N_LANES;
    for (size_t i = 0; i < spline->n_batches; i++) {
        const Lanes places = lanes_counting((double)(i * N_LANES));
        spline->batches[i].is_used = (LaneMask)(places < (double)n);
        for (int j = 0; j < N_SAMPLES; j++)
            spline->batches[i].times[j] = (places * N_SAMPLES + (double)j) * step;
    }
}

/* Lanes past the last quadratic repeat it. */
static inline Lanes2 gather_points(const QuadraticSpline *spline, size_t first, size_t offset)
{
    Lanes2 points = {{0}, {0}};
#pragma GCC unroll 4
    for (size_t lane = 0; lane < N_LANES; lane++) {
        const Vec2 point = spline->points[MIN(first + lane, spline->n - 1) + offset];
        points.x[lane] = point.x;
        points.y[lane] = point.y;
    }
    return points;
}

static inline void load_quadratics(const QuadraticSpline *spline, size_t index,
                                   QuadraticBatch *batch)
{
    const size_t first = index * N_LANES;
    const Lanes places = lanes_counting((double)first), whole = lanes_all(1), half = lanes_all(0.5);
    const Lanes2 control = gather_points(spline, first, 1);
    const Lanes2 in = lanes2_scale(lanes2_sub(control, gather_points(spline, first, 0)),
                                   lanes_select((LaneMask)(places > 0), half, whole));
    const Lanes2 out =
        lanes2_scale(lanes2_sub(gather_points(spline, first, 2), control),
                     lanes_select((LaneMask)(places < (double)spline->n - 1), half, whole));

    batch->powers[0] = lanes2_sub(control, in);
    batch->powers[1] = lanes2_scale(in, lanes_all(2));
    batch->powers[2] = lanes2_sub(out, in);
}

/* Moves each sample's time towards its closest point, by one step that is kept if it helps. */
static inline void pair_samples(const QuadraticSpline *spline, QuadraticBatch *batch)
{
#pragma GCC unroll 9
    for (int i = 0; i < N_SAMPLES; i++) {
        const Lanes t = batch->times[i];
        const Lanes2 miss = batch->misses[i], velocity = spline_cubic_velocity(spline, t);
        const Lanes next =
            lanes_clamp(t - lanes2_dot(miss, velocity) / lanes2_dot(velocity, velocity), 0, 1);
        const Lanes2 next_miss = lanes2_sub(spline_cubic_point(spline, next), batch->samples[i]);
        const LaneMask helps =
            (LaneMask)(lanes2_dot(next_miss, next_miss) < lanes2_dot(miss, miss));

        batch->times[i] = lanes_select(helps, next, t);
        batch->misses[i] = (Lanes2){lanes_select(helps, next_miss.x, miss.x),
                                    lanes_select(helps, next_miss.y, miss.y)};
    }
}

static inline void take_samples(const QuadraticSpline *spline, QuadraticBatch *batch)
{
#pragma GCC unroll 9
    for (int i = 0; i < N_SAMPLES; i++) {
        batch->samples[i] = batch_point(batch, (double)i / N_SAMPLES);
        batch->misses[i] =
            lanes2_sub(spline_cubic_point(spline, batch->times[i]), batch->samples[i]);
    }
}

static inline Lanes worst_squared_miss(const QuadraticBatch *batch)
{
    Lanes worst = lanes_all(0);
#pragma GCC unroll 9
    for (int i = 0; i < N_SAMPLES; i++)
        worst = lanes_max(worst, lanes2_dot(batch->misses[i], batch->misses[i]));
    return lanes_select(batch->is_used, worst, lanes_all(0));
}

/* Pairs the samples with the cubic in so many steps. Returns the worst miss, in tolerances. */
static double survey(QuadraticSpline *spline, int n_steps)
{
    Lanes worst = lanes_all(0);
    for (size_t i = 0; i < spline->n_batches; i++) {
        QuadraticBatch *batch = &spline->batches[i];
        load_quadratics(spline, i, batch);
        take_samples(spline, batch);
        for (int step = 0; step < n_steps; step++)
            pair_samples(spline, batch);
        worst = lanes_max(worst, worst_squared_miss(batch));
    }
    return sqrt(lanes_highest(worst)) / spline->tolerance;
}

/* The proof needs times that run from 0 to 1 without a gap. */
static bool is_proved(QuadraticSpline *spline)
{
    spline->batches[0].times[0][0] = 0;
    for (size_t i = 0; i < spline->n_batches * N_LANES; i++) {
        const size_t next = i + 1;
        spline->batches[i / N_LANES].times[N_SAMPLES][i % N_LANES] =
            next < spline->n ? spline->batches[next / N_LANES].times[0][next % N_LANES] : 1;
    }
    return LANES_CALL(_cpml_quadratics_are_close)(spline);
}

/* A quick proof that one quadratic will not do. Its top is half as far from the chord as its
 * control. The cubic's is at least as far as its middle, and at most 3/4 as far as a handle. */
static bool heights_differ(const QuadraticSpline *spline)
{
    const Vec2 *p = spline->cubic.p;
    const double top = vec2_cross(p[3], spline->points[1]) / 2, side = copysign(1, top);
    const double first = side * vec2_cross(p[3], p[1]), second = side * vec2_cross(p[3], p[2]);
    const double slack = spline->tolerance * vec2_length(p[3]);

    return 0.375 * (first + second) > fabs(top) + slack ||
           0.75 * max2(first, second) < fabs(top) - slack;
}

/* One quadratic has no freedom: its control is where the end tangents cross. */
static bool fit_one(QuadraticSpline *spline)
{
    const Vec2 reaches =
        vec2_solve(spline->inwards[0], vec2_negate(spline->inwards[1]), spline->cubic.p[3]);
    if (!(vec2_is_finite(reaches) && reaches.x > 0 && reaches.y > 0))
        return false;

    spline->points[0] = spline->cubic.p[0];
    spline->points[1] = vec2_scale(spline->inwards[0], reaches.x);
    spline->points[2] = spline->cubic.p[3];
    if (heights_differ(spline))
        return false;

    start_batches(spline, 1);
    double before = INFINITY;
    for (int round = 0; round < N_ROUNDS; round++) {
        const double error = survey(spline, round > 0);
        if (error <= 1 && is_proved(spline))
            return true;
        if (error > 1 && error >= SETTLED * before)
            return false;
        before = error;
    }
    return false;
}

/* Over two rounds, since two errors in a row may be alike by chance. */
static bool has_stalled(double error, const double before[2])
{
    return error > 1 + STALLED_ROUNDS * max2(fabs(before[0] - error), fabs(before[1] - error));
}

static bool is_hopeless(const Search *search, int round)
{
    return search->difficulty <= FORESEEABLE &&
           search->outlook > (round == 0 ? HOPELESS_AT_FIRST : HOPELESS);
}

static bool fit_by_steps(Search *search, size_t n)
{
    QuadraticSpline *spline = &search->spline;
    double before[2] = {INFINITY, INFINITY};

    reserve(search, n);
    start_batches(spline, n);
    start_points(spline);
    search->error = search->outlook = INFINITY;
    for (int round = 0;; round++) {
        keep_tangents(spline);
        const double error = survey(spline, round > 0 ? 2 : 0);
        search->error = min2(search->error, error);
        if (round == 0)
            search->first_error = error;
        if (error <= 1 && is_proved(spline))
            return true;
        if (round == N_ROUNDS || has_stalled(error, before))
            return false;

        before[round % 2] = error;
        search->outlook =
            min2(search->outlook,
                 LANES_CALL(_cpml_quadratics_improve)(spline, SLIDE_WEIGHT) / spline->tolerance);
        if (is_hopeless(search, round))
            return false;
    }
}

/* Beside a cusp, free sliding may only spoil a start that lacked little. */
static bool fit_with_care(QuadraticSpline *spline)
{
    start_batches(spline, spline->n);
    start_points(spline);
    for (int round = 0;; round++) {
        keep_tangents(spline);
        if (survey(spline, 2) <= 1 && is_proved(spline))
            return true;
        if (round == N_CAREFUL_ROUNDS)
            return false;
        LANES_CALL(_cpml_quadratics_improve)(spline, CAREFUL_SLIDE_WEIGHT);
    }
}

static bool fit(Search *search, size_t n)
{
    return fit_by_steps(search, n) ||
           (search->first_error < NEAR_START && fit_with_care(&search->spline));
}

static void keep_as_best(Search *search)
{
    const size_t n_points = search->spline.n + 2;
    if (search->best == NULL)
        search->best = g_new(Vec2, n_points);
    memcpy(search->best, search->spline.points, n_points * sizeof(Vec2));
}

/* Once the quadratics have slid, the error falls with the fourth power of their number. */
static size_t count_for(double n, double error)
{
    return (size_t)ceil(n * sqrt(sqrt(error)));
}

/* The steps may overshoot at one number and not at a smaller one. So a failure speaks for the
 * numbers below it only if its outlook does. */
static bool may_do_with_fewer(const Search *search, size_t n)
{
    return search->outlook * square(square((double)n / (double)(n - 1))) < PROMISING;
}

/* No quadratic inflects, so a number that puts a joint on an inflection may beat the next. */
static bool inflects(const Cubic *cubic)
{
    double times[2];
    return _cpml_cubic_inflections(cubic, times) > 0;
}

/* Tries below a number that failed, when the one above it is enough. Returns the fewest. */
static size_t look_below(Search *search, size_t failed, bool is_in_doubt)
{
    size_t enough = failed + 1;

    if (failed <= 2 || !(is_in_doubt || inflects(&search->spline.cubic)))
        return enough;
    for (size_t n = failed - 1; n > 1 && enough - n <= N_SECOND_LOOKS + 1; n--) {
        if (fit(search, n)) {
            keep_as_best(search);
            enough = n;
        } else if (!may_do_with_fewer(search, n)) {
            break;
        }
    }
    return enough;
}

/* Returns the number of quadratics. */
static size_t fit_fewest(Search *search)
{
    size_t too_few = 1, enough = SIZE_MAX;
    size_t n = count_for(FIRST_GUESS, search->difficulty);
    bool is_in_doubt = false;

    while (enough - too_few > 1) {
        n = CLAMP(n, too_few + 1, enough - 1);
        if (fit(search, n)) {
            keep_as_best(search);
            enough = n;
        } else {
            too_few = n;
            is_in_doubt = may_do_with_fewer(search, n);
        }
        n = count_for((double)n,
                      min2(min2(search->error, PEAK_RATIO * search->outlook), LARGEST_LEAP));
    }
    return look_below(search, too_few, is_in_doubt);
}

/* Exact: two controls on a turning point put an on-curve point there. */
static Vec2 *straight_spline(const Cubic *cubic, const double *turns, size_t n_turns,
                             size_t *n_points)
{
    *n_points = MAX(2 * n_turns, 1) + 2;
    Vec2 *points = g_new(Vec2, *n_points);
    points[0] = cubic->p[0];
    points[1] = vec2_lerp(cubic->p[0], cubic->p[3], 0.5);
    for (size_t i = 0; i < 2 * n_turns; i++)
        points[i + 1] = cubic_point(cubic, turns[i / 2]);
    points[*n_points - 1] = cubic->p[3];
    return points;
}

static QuadraticSpline spline_for(const Cubic *cubic, double tolerance, double scale,
                                  InlineStorage *storage)
{
    const Cubic local = cubic_relative(cubic, cubic->p[0], scale);
    const Hodograph h = cubic_hodograph(&local);

    return (QuadraticSpline){
        .cubic = local,
        .powers = {vec2_scale(h.c, 3), vec2_scale(h.b, 1.5), h.a},
        .inwards = {_cpml_cubic_direction(cubic, 0), vec2_negate(_cpml_cubic_direction(cubic, 1))},
        .tolerance = tolerance * scale,
        .points = storage->points,
        .batches = storage->batches,
        .rows = storage->rows};
}

Vec2 *LANES_NAME(_cpml_cubic_to_quadratics)(const Cubic *cubic, double tolerance, size_t *n_points)
{
    /* A straight spline may be two margins off sideways, and one short at a turn. */
    double turns[2];
    const int n_turns =
        _cpml_cubic_straight_reversals(cubic, min2(cubic_leg_noise(cubic), tolerance / 3), turns);
    if (n_turns >= 0)
        return straight_spline(cubic, turns, (size_t)n_turns, n_points);

    const double scale = safe_scale(cubic_reach(cubic));
    InlineStorage storage;
    Search search = {.spline = spline_for(cubic, tolerance, scale, &storage), .capacity = N_INLINE};
    search.difficulty = vec2_length(search.spline.powers[2]) / search.spline.tolerance;
    size_t n = 1;
    if (fit_one(&search.spline))
        keep_as_best(&search);
    else
        n = fit_fewest(&search);
    g_free(search.heap);

    for (size_t i = 0; i <= n; i++)
        search.best[i] = vec2_along(cubic->p[0], search.best[i], 1 / scale);
    search.best[n + 1] = cubic->p[3];
    *n_points = n + 2;
    return search.best;
}
