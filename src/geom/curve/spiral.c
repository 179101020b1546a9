/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/spiral.h"

#include "math/gauss.h"
#include "math/roots.h"

/* Angles are counted from t0, so that the rounding of a large
 * one turns the chord as a whole. */
Vec2 _cpml_spiral_chord(const Spiral *spiral, double t0, double t1)
{
    const GaussRule *rule = &gauss_rules[1];
    const double half = (t1 - t0) / 2;
    Vec2 sum = {0, 0};

    for (int i = 0; i < 2 * rule->n_pairs; i++) {
        const double s = half * (1 + (i % 2 == 0 ? 1 : -1) * rule->nodes[i / 2]);
        sum = vec2_along(sum, vec2_from_angle(s * spiral_curvature(spiral, t0 + s / 2)),
                         rule->weights[i / 2]);
    }
    return vec2_turn(vec2_scale(sum, half), vec2_from_angle(spiral_angle_at(spiral, t0)));
}

Vec2 _cpml_spiral_point(const Spiral *spiral, double t)
{
    const size_t n = spiral_count_panels(spiral);
    Vec2 point = {0, 0};

    for (size_t i = 0; i < n && spiral_panel_start(i, n) < t; i++)
        point = vec2_add(point, _cpml_spiral_chord(spiral, spiral_panel_start(i, n),
                                                   min2(spiral_panel_start(i + 1, n), t)));
    return point;
}

/* The direction T has T' = i k T, and k is linear. So by Leibniz's rule
 * T^(n + 1) = i (k T^(n) + n k' T^(n - 1)). */
Vec2 _cpml_spiral_derivative(const Spiral *spiral, double t, int order)
{
    const double curvature = spiral_curvature(spiral, t);
    const double rate = spiral->curvatures[1] - spiral->curvatures[0];
    Vec2 before = {0, 0}, now = vec2_from_angle(spiral_angle_at(spiral, t));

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
    const double past_axis = remainder(spiral_angle_at(spiral, t0), G_PI / 2);
    const double rate = spiral->curvatures[1] - spiral->curvatures[0];

    for (int axis = -1; axis <= 1; axis++) {
        double roots[2];
        const int n = _cpml_quadratic_roots(rate / 2, spiral_curvature(spiral, t0),
                                            past_axis + axis * (G_PI / 2), roots);
        for (int i = 0; i < n; i++)
            if (roots[i] > 0 && t0 + roots[i] < t1)
                box = box_add(box, vec2_add(from, _cpml_spiral_chord(spiral, t0, t0 + roots[i])));
    }
    return box;
}

Box _cpml_spiral_box(const Spiral *spiral)
{
    const size_t n = spiral_count_panels(spiral);
    Vec2 point = {0, 0};
    Box box = {point, point};

    for (size_t i = 0; i < n; i++) {
        const double t0 = spiral_panel_start(i, n), t1 = spiral_panel_start(i + 1, n);
        box = add_extremes(box, spiral, point, t0, t1);
        point = vec2_add(point, _cpml_spiral_chord(spiral, t0, t1));
        box = box_add(box, point);
    }
    return box;
}
