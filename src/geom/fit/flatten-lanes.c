/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A short chord of length s is k s^2 / 8 from a curve of curvature k. So the fewest lines have
 * equal shares of the integral of sqrt(k / (8 tolerance)) ds. That is only the plan: each line is
 * then held against a proved bound, and the few that miss it are cut again. */

#include "geom/fit/flatten.h"
#include "math/lanes.h"

/* The integrand is taken as constant on each of this many cells of a stretch. */
#define N_CELLS 8

/* A stretch that needs more lines is halved, which keeps the cells fine enough for them. */
#define MAX_LINES 48

/* Room for the last vector to run over. */
#define N_SLOTS (MAX_LINES + 8)

/* Extra lines that make up for the coarse integral, so that few need the slow second cut. */
#define SPARE_LINES 1.06

typedef struct {
    const Cubic *cubic;
    Hodograph h; /* in tolerances */
    double tolerance;
    VertexSink sink;
} Flattener;

typedef struct {
    double from, to;
    double lines[N_CELLS]; /* needed by each cell; positive */
    double total;
} FlattenPlan;

static inline Lanes2 hodograph_slope(const Hodograph *h, Lanes t)
{
    return lanes2_along(lanes2_all(h->b), lanes2_all(h->a), 2 * t);
}

/* With z = B' / 3, the integrand is sqrt(3/8 |z x z'| / |z|) dt. It stays bounded at a cusp. */
ALWAYS_INLINE void make_plan(const Hodograph *h, double from, double to, FlattenPlan *plan)
{
    const double width = (to - from) / N_CELLS;
    Lanes total = {0};

#pragma GCC unroll 4
    FOR_EACH_VECTOR (i, N_CELLS) {
        const Lanes t = from + width * lanes_counting(i + 0.5);
        const Lanes2 z = lanes2_quadratic(h->a, h->b, h->c, t);
        const Lanes bend = lanes_abs(lanes2_cross(z, hodograph_slope(h, t)));
        const Lanes density = lanes_sqrt(0.375 * bend / lanes_sqrt(lanes2_dot(z, z) + DBL_MIN));
        const Lanes lines = SPARE_LINES * width * density + DBL_EPSILON;
        lanes_store(plan->lines + i, lines);
        total += lines;
    }
    plan->from = from;
    plan->to = to;
    plan->total = lanes_sum(total);
}

/* The n + 1 times that share the plan evenly. Its inverse is a sum of one ramp for each cell. */
ALWAYS_INLINE void put_times(const FlattenPlan *plan, int n, double times[N_SLOTS])
{
    const double share = plan->total / n, width = (plan->to - plan->from) / N_CELLS;
    double slopes[N_CELLS];
    FOR_EACH_VECTOR (i, N_CELLS)
        lanes_store(slopes + i, width / lanes_load(plan->lines + i));

    times[0] = plan->from;
    FOR_EACH_VECTOR (i, n) {
        const Lanes index = lanes_counting(i + 1);
        Lanes left = share * index, t = lanes_all(plan->from);
#pragma GCC unroll 8
        for (int cell = 0; cell < N_CELLS; cell++) {
            t += lanes_clamp(left, 0, plan->lines[cell]) * slopes[cell];
            left -= plan->lines[cell];
        }
        lanes_store(times + i + 1, lanes_select((LaneMask)(index < n), t, lanes_all(plan->to)));
    }
}

/* About the middle of a stretch, for s in [-1, 1], the curve is M + C s + (s^2 - 1) (A + J s),
 * where C is half the chord. With a and j the parts of A and J across the chord, Cauchy's
 * inequality bounds the square of the distance by (a^2 + j^2 / 2) (1 - s^2)^2 (1 + 2 s^2), and the
 * factors in s are at most 1. The curve stays between the chord's ends if their parts along it
 * add up to less than |C| / 2; it then passes every point of the chord, so the bound is two-sided. */
ALWAYS_INLINE LaneMask may_stray(const Hodograph *h, Lanes t0, Lanes t1)
{
    const Lanes t = 0.5 * (t0 + t1), half = 0.5 * (t1 - t0);
    const Lanes2 j = lanes2_scale(lanes2_all(h->a), half * half * half);
    const Lanes2 a = lanes2_scale(hodograph_slope(h, t), 1.5 * half * half);
    const Lanes2 c = lanes2_along(j, lanes2_quadratic(h->a, h->b, h->c, t), 3 * half);
    const Lanes bow = lanes2_cross(c, a), twist = lanes2_cross(c, j);
    const Lanes surge = lanes_abs(lanes2_dot(c, a)) + lanes_abs(lanes2_dot(c, j));
    const Lanes worst = lanes_max(bow * bow + 0.5 * twist * twist, 2 * surge);
    return (LaneMask)(worst >= lanes2_dot(c, c)) & (LaneMask)(half > 0);
}

ALWAYS_INLINE void put_points(const Cubic *cubic, const double *times, int n, double *x, double *y)
{
    const Hodograph h = cubic_hodograph(cubic);
    const Vec2 b = vec2_scale(h.b, 1.5), c = vec2_scale(h.c, 3);
    FOR_EACH_VECTOR (i, n) {
        const Lanes t = lanes_load(times + i);
        lanes2_store(x + i, y + i,
                     lanes2_along(lanes2_all(cubic->p[0]), lanes2_quadratic(h.a, b, c, t), t));
    }
}

static bool follow_plan(const Flattener *flattener, const FlattenPlan *plan)
{
    const int n = (int)plan->total + 1;
    const VertexSink sink = flattener->sink;
    double times[N_SLOTS], x[N_SLOTS], y[N_SLOTS];

    put_times(plan, n, times);
    put_points(flattener->cubic, times + 1, n, x, y);
    if (plan->to == 1) {
        x[n - 1] = flattener->cubic->p[3].x;
        y[n - 1] = flattener->cubic->p[3].y;
    }

    int n_given = 0;
    FOR_EACH_VECTOR (i, n) {
        const LaneMask strays =
            may_stray(&flattener->h, lanes_load(times + i), lanes_load(times + i + 1));
        if (G_LIKELY(!lanes_any(strays)))
            continue;
        for (int k = i; k < MIN(i + N_LANES, n); k++) {
            if (!strays[k - i])
                continue;
            if ((k > n_given &&
                 !sink.func(sink.data, x + n_given, y + n_given, (size_t)(k - n_given))) ||
                !_cpml_cubic_flatten_between(flattener->cubic, times[k], times[k + 1],
                                             flattener->tolerance, sink))
                return false;
            n_given = k;
        }
    }
    return sink.func(sink.data, x + n_given, y + n_given, (size_t)(n - n_given));
}

static bool flatten_stretch(const Flattener *flattener, double from, double to)
{
    FlattenPlan plan;
    make_plan(&flattener->h, from, to, &plan);
    if (plan.total < MAX_LINES)
        return follow_plan(flattener, &plan);
    const double middle = (from + to) / 2;
    return flatten_stretch(flattener, from, middle) && flatten_stretch(flattener, middle, to);
}

bool LANES_NAME(_cpml_cubic_flatten)(const Cubic *cubic, double tolerance, VertexSink sink)
{
    const Cubic scaled = cubic_relative(cubic, cubic->p[0], 1 / tolerance);
    const Flattener flattener = {cubic, cubic_hodograph(&scaled), tolerance, sink};
    return flatten_stretch(&flattener, 0, 1);
}
