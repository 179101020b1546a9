/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* For a given number of quadratics the spline starts as the cubic's interpolant at even times,
 * whose error falls with the cube of that number. Rounds of least squares then lower the error,
 * mostly across the curve, so that the quadratics slide to where they are needed.
 *
 * The error is proved. Each sample of the spline is paired with a time on the cubic, from 0 at the
 * first to 1 at the last, and a cubic polynomial through each four of these pairs the points in
 * between. The difference of paired points is then a Bézier, no longer than its longest control
 * point, and the pairs cover all of both curves. */

#include "geom/fit/cubic-to-quadratics.h"

#include "geom/curve/bezier.h"
#include "geom/curve/cubic-features.h"

/* Samples for each quadratic: three spans of three steps. More seldom save a quadratic. */
#define N_SAMPLES 9

/* Of a cubic whose time is a cubic polynomial. */
#define PACED_DEGREE 9

/* Later rounds seldom save a quadratic. */
#define N_ROUNDS 8

/* What an error along the curve counts against one across it. It only damps the sliding;
 * on random cubics, a hundred times more or less took more quadratics. */
#define SLIDE_WEIGHT 1e-6

/* A sample depends on three controls, which are six unknowns in a row. */
#define BANDWIDTH 6

/* An end's handle is at least this part of the tolerance, so that it has a direction to keep. */
#define SHORTEST_HANDLE 0.25

/* One equation of a symmetric banded system: its coefficients from the diagonal on. */
typedef struct {
    double a[BANDWIDTH], b;
} Row;

typedef struct {
    Cubic cubic;     /* starts at the origin, and is of a safe scale */
    Vec2 inwards[2]; /* unit, from each end along its tangent */
    double tolerance;
    size_t n;
    Vec2 *points;  /* n + 2 */
    double *times; /* n N_SAMPLES + 1 */
    Row *rows;     /* 2 n */
} Spline;

static Bezier quadratic_of(const Spline *spline, size_t index)
{
    const Vec2 *p = spline->points + index;
    return (Bezier){2,
                    {index == 0 ? p[0] : vec2_lerp(p[0], p[1], 0.5), p[1],
                     index + 1 == spline->n ? p[2] : vec2_lerp(p[1], p[2], 0.5)}};
}

/* The cubic polynomial through four evenly spaced times, less the first, in powers of s. Holding
 * its Bernstein coefficients to [0, 1] keeps it from pairing with the curve's extension. */
static void put_pace(const double t[4], double pace[4])
{
    const double d1 = t[1] - t[0], d2 = t[2] - t[0], d3 = t[3] - t[0];
    const double b1 = clamp(3 * d1 - 1.5 * d2 + d3 / 3, -t[0], 1 - t[0]);
    const double b2 = clamp(3 * d2 - 1.5 * d1 - 5 * d3 / 6, -t[0], 1 - t[0]);

    pace[0] = 0;
    pace[1] = 3 * b1;
    pace[2] = 3 * (b2 - 2 * b1);
    pace[3] = d3 + 3 * (b1 - b2);
}

/* B(t(s)) in powers of s, by Horner's rule on the Taylor series at the first time. */
static void put_paced_cubic(const Cubic *cubic, const double t[4], Vec2 powers[PACED_DEGREE + 1])
{
    const Vec2 taylor[] = {cubic_point(cubic, t[0]), cubic_derivative(cubic, t[0]),
                           vec2_scale(cubic_second_derivative(cubic, t[0]), 0.5)};
    double pace[4];
    put_pace(t, pace);

    for (int i = 0; i <= PACED_DEGREE; i++)
        powers[i] = i == 0 ? cubic_hodograph(cubic).a : vec2(0, 0);
    for (int order = 2; order >= 0; order--) {
        for (int i = 3 * (3 - order); i > 0; i--) {
            powers[i] = vec2(0, 0);
            for (int j = 1; j <= MIN(i, 3); j++)
                powers[i] = vec2_along(powers[i], powers[i - j], pace[j]);
        }
        powers[0] = taylor[order];
    }
}

/* The square of a bound on the distance between a quadratic and the cubic at the paired times. */
static double squared_span_error(const Cubic *cubic, const double t[4], const Bezier *span)
{
    static const double binomials[PACED_DEGREE + 1] = {1, 9, 36, 84, 126, 126, 84, 36, 9, 1};
    Vec2 gap[PACED_DEGREE + 1], ours[4];
    double worst = 0;

    put_paced_cubic(cubic, t, gap);
    _cpml_bezier_to_powers(span, ours);
    for (int i = 0; i <= PACED_DEGREE; i++)
        gap[i] = vec2_scale(i < 3 ? vec2_sub(gap[i], ours[i]) : gap[i], 1 / binomials[i]);

    /* These are the forward differences of the control points. */
    for (int n = PACED_DEGREE; n >= 0; n--) {
        if (!vec2_is_finite(gap[0]))
            return INFINITY;
        worst = max2(worst, vec2_squared(gap[0]));
        for (int i = 0; i < n; i++)
            gap[i] = vec2_add(gap[i], gap[i + 1]);
    }
    return worst;
}

static bool is_close_enough(const Spline *spline)
{
    /* A spline that ran back and forth along the curve would be close, but no likeness. */
    for (size_t i = 0; i < spline->n * N_SAMPLES; i++)
        if (spline->times[i] > spline->times[i + 1])
            return false;

    for (size_t i = 0; i < spline->n; i++) {
        const Bezier quadratic = quadratic_of(spline, i);
        for (size_t j = 0; j < N_SAMPLES; j += 3) {
            const Bezier span =
                _cpml_bezier_part(&quadratic, (double)j / N_SAMPLES, (double)(j + 3) / N_SAMPLES);
            if (squared_span_error(&spline->cubic, spline->times + i * N_SAMPLES + j, &span) >
                square(spline->tolerance))
                return false;
        }
    }
    return true;
}

/* Puts the first and the last control on the rays of the end tangents. */
static void keep_tangents(Spline *spline)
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
static void start_spline(Spline *spline, size_t n)
{
    const Cubic *cubic = &spline->cubic;
    const double step = 1 / (double)n;

    spline->n = n;
    spline->points = g_renew(Vec2, spline->points, n + 2);
    spline->times = g_renew(double, spline->times, n *N_SAMPLES + 1);
    spline->rows = g_renew(Row, spline->rows, 2 * n);
    spline->points[0] = cubic->p[0];
    spline->points[n + 1] = cubic->p[3];
    for (size_t i = 0; i < n; i++) {
        const double t = ((double)i + 0.5) * step;
        spline->points[i + 1] =
            vec2_along(cubic_point(cubic, t), cubic_second_derivative(cubic, t), -step * step / 8);
    }
    for (size_t i = 0; i <= n * N_SAMPLES; i++)
        spline->times[i] = (double)i / (double)(n * N_SAMPLES);
}

/* Moves each sample's time towards its closest point, by one step that is kept if it helps. */
static void pair_samples(Spline *spline)
{
    for (size_t i = 1; i < spline->n * N_SAMPLES; i++) {
        const Bezier quadratic = quadratic_of(spline, i / N_SAMPLES);
        const Vec2 point = _cpml_bezier_point(&quadratic, (double)(i % N_SAMPLES) / N_SAMPLES);
        const double t = spline->times[i];
        const Vec2 miss = vec2_sub(point, cubic_point(&spline->cubic, t));
        const Vec2 velocity = cubic_derivative(&spline->cubic, t);
        const double next = clamp(t + vec2_dot(miss, velocity) / vec2_squared(velocity), 0, 1);
        if (vec2_squared(vec2_sub(point, cubic_point(&spline->cubic, next))) < vec2_squared(miss))
            spline->times[i] = next;
    }
}

/* A control's two unknowns are its moves along and across this axis. */
static Vec2 axis_of(const Spline *spline, size_t control)
{
    if (control == 0)
        return spline->inwards[0];
    return control + 1 == spline->n ? spline->inwards[1] : vec2(1, 0);
}

/* Asks that the quadratic's point at u move by `miss` along `direction`, whose length weighs it. */
static void add_equation(Spline *spline, size_t index, double u, Vec2 direction, Vec2 miss)
{
    const bool is_first = index == 0, is_last = index + 1 == spline->n;
    const double before = square(1 - u) / 2, after = square(u) / 2;
    const double weights[] = {
        before, 2 * u * (1 - u) + (is_first ? 0 : before) + (is_last ? 0 : after), after};
    const size_t first = is_first ? 0 : index - 1, last = is_last ? index : index + 1;
    double slopes[BANDWIDTH];
    size_t n = 0;

    for (size_t control = first; control <= last; control++) {
        const Vec2 slope = vec2_scale(vec2_in_frame(direction, axis_of(spline, control)),
                                      weights[control + 1 - index]);
        slopes[n++] = slope.x;
        slopes[n++] = control == 0 || control + 1 == spline->n ? 0 : slope.y;
    }
    for (size_t i = 0; i < n; i++) {
        Row *row = &spline->rows[2 * first + i];
        row->b += slopes[i] * vec2_dot(direction, miss);
        for (size_t j = i; j < n; j++)
            row->a[j - i] += slopes[i] * slopes[j];
    }
}

/* Gaussian elimination, which needs no pivoting on normal equations. Leaves the solution in b. */
static void solve_rows(Row *rows, size_t n)
{
    for (size_t i = 0; i < n; i++) {
        for (size_t j = 1; j < BANDWIDTH && i + j < n; j++) {
            const double factor = rows[i].a[j] / rows[i].a[0];
            rows[i + j].b -= factor * rows[i].b;
            for (size_t k = j; k < BANDWIDTH; k++)
                rows[i + j].a[k - j] -= factor * rows[i].a[k];
        }
    }
    for (size_t i = n; i-- > 0;) {
        for (size_t j = 1; j < BANDWIDTH && i + j < n; j++)
            rows[i].b -= rows[i].a[j] * rows[i + j].b;
        rows[i].b /= rows[i].a[0];
    }
}

static void improve(Spline *spline)
{
    const size_t n = spline->n;
    /* The end controls may not leave their tangents: those two moves are 0. */
    for (size_t i = 0; i < 2 * n; i++)
        spline->rows[i] = (Row){.a = {i == 1 || i == 2 * n - 1 ? 1 : 0}};

    for (size_t i = 1; i < n * N_SAMPLES; i++) {
        const Bezier quadratic = quadratic_of(spline, i / N_SAMPLES);
        const double u = (double)(i % N_SAMPLES) / N_SAMPLES, t = spline->times[i];
        const Vec2 miss =
            vec2_sub(cubic_point(&spline->cubic, t), _cpml_bezier_point(&quadratic, u));
        const Vec2 tangent = _cpml_cubic_direction(&spline->cubic, t);
        add_equation(spline, i / N_SAMPLES, u, vec2_normal(tangent), miss);
        add_equation(spline, i / N_SAMPLES, u, vec2_scale(tangent, sqrt(SLIDE_WEIGHT)), miss);
    }
    solve_rows(spline->rows, 2 * n);
    for (size_t i = 0; i < n; i++) {
        const Vec2 move = vec2(spline->rows[2 * i].b, spline->rows[2 * i + 1].b);
        spline->points[i + 1] =
            vec2_add(spline->points[i + 1], vec2_turn(move, axis_of(spline, i)));
    }
}

/* One quadratic has no freedom: its control is where the end tangents cross. */
static bool fit_one(Spline *spline)
{
    const Vec2 reaches =
        vec2_solve(spline->inwards[0], vec2_negate(spline->inwards[1]), spline->cubic.p[3]);
    if (!(vec2_is_finite(reaches) && reaches.x > 0 && reaches.y > 0))
        return false;

    start_spline(spline, 1);
    spline->points[1] = vec2_scale(spline->inwards[0], reaches.x);
    for (int round = 0; round < N_ROUNDS; round++) {
        if (is_close_enough(spline))
            return true;
        pair_samples(spline);
    }
    return false;
}

static bool fit(Spline *spline, size_t n)
{
    start_spline(spline, n);
    keep_tangents(spline);
    for (int round = 0; round < N_ROUNDS; round++) {
        if (is_close_enough(spline))
            return true;
        improve(spline);
        keep_tangents(spline);
        pair_samples(spline);
        pair_samples(spline);
    }
    return is_close_enough(spline);
}

/* Doubles the count until it is enough, as it must become, and then bisects. */
static void fit_fewest(Spline *spline)
{
    size_t too_few = 1, enough = 2;
    for (; !fit(spline, enough); enough *= 2)
        too_few = enough;
    while (enough - too_few > 1) {
        const size_t n = (too_few + enough) / 2;
        *(fit(spline, n) ? &enough : &too_few) = n;
    }
    if (spline->n != enough)
        fit(spline, enough);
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

Vec2 *_cpml_cubic_to_quadratics(const Cubic *cubic, double tolerance, size_t *n_points)
{
    /* A straight spline may be two margins off sideways, and one short at a turn. */
    double turns[2];
    const int n_turns =
        _cpml_cubic_straight_reversals(cubic, min2(cubic_leg_noise(cubic), tolerance / 3), turns);
    if (n_turns >= 0)
        return straight_spline(cubic, turns, (size_t)n_turns, n_points);

    const double scale = safe_scale(cubic_reach(cubic));
    Spline spline = {
        .cubic = cubic_relative(cubic, cubic->p[0], scale),
        .inwards = {_cpml_cubic_direction(cubic, 0), vec2_negate(_cpml_cubic_direction(cubic, 1))},
        .tolerance = tolerance * scale};
    if (!fit_one(&spline))
        fit_fewest(&spline);
    g_free(spline.times);
    g_free(spline.rows);

    for (size_t i = 0; i <= spline.n; i++)
        spline.points[i] = vec2_along(cubic->p[0], spline.points[i], 1 / scale);
    spline.points[spline.n + 1] = cubic->p[3];
    *n_points = spline.n + 2;
    return spline.points;
}
