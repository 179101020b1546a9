/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* One step of least squares. It lowers the error mostly across the curve, so that the quadratics
 * slide to where they are needed. A sample depends on three points in a row, so the normal
 * equations are a band of 2 by 2 blocks. */

#include "geom/fit/quadratics/quadratic-spline.h"

/* Directions are taken this much later than the samples: well above the rounding of a time, so that
 * a sample on a cusp has one, and too little to matter elsewhere. */
#define DIRECTION_DELAY 0x1p-30

/* A symmetric matrix in each lane. */
typedef struct {
    Lanes xx, xy, yy;
} Metric;

/* What the samples of each quadratic in a batch ask of its three points. */
typedef struct {
    Metric metrics[N_SAMPLES];
    Lanes2 pulls[N_SAMPLES]; /* the metric times the miss */
    Lanes squares;           /* the sum of the misses times their pulls */
} Demands;

static inline Vec2 matrix_apply(Matrix2 m, Vec2 v)
{
    return vec2_along(vec2_scale(m.x, v.x), m.y, v.y);
}

static inline Matrix2 matrix_product(Matrix2 a, Matrix2 b)
{
    return (Matrix2){matrix_apply(a, b.x), matrix_apply(a, b.y)};
}

static inline Matrix2 matrix_transposed(Matrix2 m)
{
    return (Matrix2){{m.x.x, m.y.x}, {m.x.y, m.y.y}};
}

static inline Matrix2 matrix_sub(Matrix2 a, Matrix2 b)
{
    return (Matrix2){vec2_sub(a.x, b.x), vec2_sub(a.y, b.y)};
}

/* Where the cubic stands still, every direction is across it. */
static inline Metric metric_across(Lanes2 velocity, double slide_weight)
{
    const Lanes2 along =
        lanes2_scale(velocity, (1 - slide_weight) / (lanes2_dot(velocity, velocity) + DBL_MIN));
    return (Metric){1 - along.x * velocity.x, -along.x * velocity.y, 1 - along.y * velocity.y};
}

/* Of a quadratic's three points in one of its samples, as if it had neighbours on both sides. */
ALWAYS_INLINE double weight_of(int point, int sample)
{
    const double u = (double)sample / N_SAMPLES;
    return point == 1 ? 0.5 + u * (1 - u) : square(point == 0 ? 1 - u : u) / 2;
}

static inline void put_demands(const QuadraticSpline *spline, const QuadraticBatch *batch,
                               double slide_weight, Demands *demands)
{
    demands->squares = lanes_all(0);
#pragma GCC unroll 9
    for (int i = 0; i < N_SAMPLES; i++) {
        const Metric m = metric_across(
            spline_cubic_velocity(spline, batch->times[i] + DIRECTION_DELAY), slide_weight);
        const Lanes2 miss = batch->misses[i];

        demands->metrics[i] = m;
        demands->pulls[i] = (Lanes2){m.xx * miss.x + m.xy * miss.y, m.xy * miss.x + m.yy * miss.y};
        demands->squares += lanes2_dot(miss, demands->pulls[i]);
    }
}

ALWAYS_INLINE void add_blocks(const Demands *demands, int point, int other, EquationRow *rows,
                              size_t n)
{
    Metric sum = {{0}, {0}, {0}};
#pragma GCC unroll 9
    for (int i = 0; i < N_SAMPLES; i++) {
        const Lanes weight = lanes_all(weight_of(point, i) * weight_of(other, i));
        const Metric *m = &demands->metrics[i];
        sum = (Metric){sum.xx + weight * m->xx, sum.xy + weight * m->xy, sum.yy + weight * m->yy};
    }
    for (size_t lane = 0; lane < n; lane++) {
        Matrix2 *block = &rows[lane].a[other - point];
        block->x = vec2_add(block->x, vec2(sum.xx[lane], sum.xy[lane]));
        block->y = vec2_add(block->y, vec2(sum.xy[lane], sum.yy[lane]));
    }
}

ALWAYS_INLINE void add_pulls(const Demands *demands, int point, EquationRow *rows, size_t n)
{
    Lanes2 sum = lanes2_all(vec2(0, 0));
#pragma GCC unroll 9
    for (int i = 0; i < N_SAMPLES; i++)
        sum = lanes2_along(sum, demands->pulls[i], lanes_all(weight_of(point, i)));
    for (size_t lane = 0; lane < n; lane++)
        rows[lane].b = vec2_add(rows[lane].b, vec2(sum.x[lane], sum.y[lane]));
}

/* Returns the weighted sum of the squared misses. */
static double add_batch(QuadraticSpline *spline, size_t index, double slide_weight)
{
    const size_t first = index * N_LANES, n = MIN(N_LANES, spline->n - first);
    Demands demands;

    put_demands(spline, &spline->batches[index], slide_weight, &demands);
#pragma GCC unroll 3
    for (int point = 0; point < 3; point++) {
        EquationRow *rows = spline->rows + first + point;
        add_pulls(&demands, point, rows, n);
#pragma GCC unroll 3
        for (int other = point; other < 3; other++)
            add_blocks(&demands, point, other, rows, n);
    }
    return lanes_sum(lanes_select(spline->batches[index].is_used, demands.squares, lanes_all(0)));
}

/* An end is halfway between its control and a point that stands in for a neighbour. To hold the end
 * still, that point moves against the control, and so its equations go to the control's. */
static inline void fold_end(EquationRow *control, const EquationRow *end, Matrix2 between)
{
    control->a[0] = matrix_sub(matrix_sub(control->a[0], between), matrix_sub(between, end->a[0]));
    control->b = vec2_sub(control->b, end->b);
}

static void fold_ends(EquationRow *rows, size_t n)
{
    fold_end(&rows[1], &rows[0], rows[0].a[1]);
    fold_end(&rows[n], &rows[n + 1], rows[n].a[1]);
    rows[1].a[1] = matrix_sub(rows[1].a[1], rows[0].a[2]);
    rows[n - 1].a[1] = matrix_sub(rows[n - 1].a[1], rows[n - 1].a[2]);
}

/* An end's control may not leave its tangent, so its block is inverted along that alone. */
static inline Matrix2 inverse_pivot(const QuadraticSpline *spline, size_t point)
{
    const Matrix2 m = spline->rows[point].a[0];
    if (point == 1 || point == spline->n) {
        const Vec2 axis = spline->inwards[point != 1];
        const Vec2 scaled = vec2_scale(axis, 1 / vec2_dot(axis, matrix_apply(m, axis)));
        return (Matrix2){vec2_scale(scaled, axis.x), vec2_scale(scaled, axis.y)};
    }
    const double factor = 1 / vec2_cross(m.x, m.y);
    return (Matrix2){{m.y.y * factor, -m.x.y * factor}, {-m.y.x * factor, m.x.x * factor}};
}

/* Gaussian elimination, which needs no pivoting on normal equations. The row is left divided by
 * its diagonal. Returns what it takes off the sum of squares. */
static inline double eliminate(QuadraticSpline *spline, size_t point)
{
    EquationRow *row = &spline->rows[point];
    const Matrix2 inverse = inverse_pivot(spline, point);
    const Matrix2 below[] = {matrix_transposed(row->a[1]), matrix_transposed(row->a[2])};
    const Vec2 pull = row->b;

    row->b = matrix_apply(inverse, pull);
    if (point == spline->n)
        return vec2_dot(pull, row->b);
    row->a[1] = matrix_product(inverse, row->a[1]);
    row->a[2] = matrix_product(inverse, row->a[2]);
    row[1].a[0] = matrix_sub(row[1].a[0], matrix_product(below[0], row->a[1]));
    row[1].a[1] = matrix_sub(row[1].a[1], matrix_product(below[0], row->a[2]));
    row[2].a[0] = matrix_sub(row[2].a[0], matrix_product(below[1], row->a[2]));
    row[1].b = vec2_sub(row[1].b, matrix_apply(below[0], row->b));
    row[2].b = vec2_sub(row[2].b, matrix_apply(below[1], row->b));
    return vec2_dot(pull, row->b);
}

double LANES_NAME(_cpml_quadratics_improve)(QuadraticSpline *spline, double slide_weight)
{
    double squares = 0;

    memset(spline->rows, 0, (spline->n + 2) * sizeof(EquationRow));
    for (size_t i = 0; i < spline->n_batches; i++)
        squares += add_batch(spline, i, slide_weight);
    fold_ends(spline->rows, spline->n);
    for (size_t point = 1; point <= spline->n; point++)
        squares -= eliminate(spline, point);

    Vec2 next = vec2(0, 0), after_next = vec2(0, 0);
    for (size_t point = spline->n; point > 0; point--) {
        const EquationRow *row = &spline->rows[point];
        const Vec2 move = vec2_sub(vec2_sub(row->b, matrix_apply(row->a[2], after_next)),
                                   matrix_apply(row->a[1], next));
        spline->points[point] = vec2_add(spline->points[point], move);
        after_next = next;
        next = move;
    }
    return sqrt(max2(squares, 0) / (double)(spline->n * N_SAMPLES));
}
