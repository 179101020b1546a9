/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/spiral.h"

#include "geom/fit/smooth-curve-to-cubics.h"
#include "math/gauss.h"
#include "math/roots.h"

/* A panel turns by no more than this: 16 nodes then integrate it to rounding, and a block of the
 * fitter's samples shows all that it does. */
#define PANEL_TURN (G_PI / 2)

static double angle_at(const Spiral *spiral, double t)
{
    return spiral->heading + t * spiral_curvature(spiral, t / 2);
}

/* From time t0 to t1 within a panel. Angles are counted from t0, so that the rounding of a large
 * one turns the chord as a whole. */
static Vec2 chord_between(const Spiral *spiral, double t0, double t1)
{
    const GaussRule *rule = &gauss_rules[1];
    const double half = (t1 - t0) / 2;
    Vec2 sum = {0, 0};

    for (int i = 0; i < 2 * rule->n_pairs; i++) {
        const double s = half * (1 + (i % 2 == 0 ? 1 : -1) * rule->nodes[i / 2]);
        sum = vec2_along(sum, vec2_from_angle(s * spiral_curvature(spiral, t0 + s / 2)),
                         rule->weights[i / 2]);
    }
    return vec2_turn(vec2_scale(sum, half), vec2_from_angle(angle_at(spiral, t0)));
}

static size_t count_panels(const Spiral *spiral)
{
    return (size_t)max2(ceil(spiral_most_turning(spiral) / PANEL_TURN), 1);
}

static double panel_start(size_t index, size_t n)
{
    return (double)index / (double)n;
}

Vec2 _cpml_spiral_point(const Spiral *spiral, double t)
{
    const size_t n = count_panels(spiral);
    Vec2 point = {0, 0};

    for (size_t i = 0; i < n && panel_start(i, n) < t; i++)
        point = vec2_add(point,
                         chord_between(spiral, panel_start(i, n), min2(panel_start(i + 1, n), t)));
    return point;
}

/* The direction T has T' = i k T, and k is linear. So by Leibniz's rule
 * T^(n + 1) = i (k T^(n) + n k' T^(n - 1)). */
Vec2 _cpml_spiral_derivative(const Spiral *spiral, double t, int order)
{
    const double curvature = spiral_curvature(spiral, t);
    const double rate = spiral->curvatures[1] - spiral->curvatures[0];
    Vec2 before = {0, 0}, now = vec2_from_angle(angle_at(spiral, t));

    for (int n = 0; n + 1 < order && !(vec2_is_zero(now) && vec2_is_zero(before)); n++) {
        const Vec2 next = vec2_normal(vec2_along(vec2_scale(now, curvature), before, n * rate));
        if (!vec2_is_finite(next))
            return vec2(INFINITY, INFINITY);
        before = now;
        now = next;
    }
    return now;
}

/* The extremes are where the angle is a multiple of a quarter turn. A panel can reach only the
 * nearest of those and its two neighbours. */
static Box add_extremes(Box box, const Spiral *spiral, Vec2 from, double t0, double t1)
{
    const double past_axis = remainder(angle_at(spiral, t0), G_PI / 2);
    const double rate = spiral->curvatures[1] - spiral->curvatures[0];

    for (int axis = -1; axis <= 1; axis++) {
        double roots[2];
        const int n = _cpml_quadratic_roots(rate / 2, spiral_curvature(spiral, t0),
                                            past_axis + axis * (G_PI / 2), roots);
        for (int i = 0; i < n; i++)
            if (roots[i] > 0 && t0 + roots[i] < t1)
                box = box_add(box, vec2_add(from, chord_between(spiral, t0, t0 + roots[i])));
    }
    return box;
}

Box _cpml_spiral_box(const Spiral *spiral)
{
    const size_t n = count_panels(spiral);
    Vec2 point = {0, 0};
    Box box = {point, point};

    for (size_t i = 0; i < n; i++) {
        const double t0 = panel_start(i, n), t1 = panel_start(i + 1, n);
        box = add_extremes(box, spiral, point, t0, t1);
        point = vec2_add(point, chord_between(spiral, t0, t1));
        box = box_add(box, point);
    }
    return box;
}

/* The start of every panel, so that a point takes one quadrature. */
typedef struct {
    const Spiral *spiral;
    size_t n_panels;
    const double *times;
    const Vec2 *points;
} Table;

static CurvePoint table_at(const void *data, double t)
{
    const Table *table = data;
    const size_t i = MIN((size_t)(t * (double)table->n_panels), table->n_panels - 1);
    return (CurvePoint){
        vec2_add(table->points[i], chord_between(table->spiral, table->times[i], t)),
        vec2_from_angle(angle_at(table->spiral, t)), 1};
}

bool _cpml_spiral_fit(const Spiral *spiral, double tolerance, size_t max_pieces, PieceList *list)
{
    const size_t n = count_panels(spiral);
    g_autofree double *times = g_new0(double, n + 1);
    g_autofree Vec2 *points = g_new0(Vec2, n + 1);

    for (size_t i = 1; i <= n; i++) {
        times[i] = panel_start(i, n);
        points[i] = vec2_add(points[i - 1], chord_between(spiral, times[i - 1], times[i]));
    }

    const Table table = {spiral, n, times, points};
    const CurveSource source = {&table, table_at, NULL, times, n};
    return LANES_CALL(_cpml_fit_curve)(&source, tolerance, max_pieces, list);
}
