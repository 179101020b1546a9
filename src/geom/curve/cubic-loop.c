/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/cubic-loop.h"

#include "geom/curve/contact-margin.h"

/* With B' / 3 = a t^2 + b t + c, dividing B(s) - B(t) by s - t leaves
 *
 *     a (sum^2 - product) + 3/2 b sum + 3 c = 0
 *
 * in the sum and the product of the two times. The part across a gives the sum, and the part along
 * it the rest. Unlike Cramer's rule this leaves a small residue also for a flat curve. */
static bool put_double_point(const Cubic *cubic, double times[2])
{
    const Hodograph h = cubic_hodograph(cubic);
    const double sum = -2 * vec2_cross(h.a, h.c) / vec2_cross(h.a, h.b);
    const Vec2 rest = vec2_along(vec2_scale(h.c, 3), h.b, 1.5 * sum);
    const double squared_gap = -4 * vec2_dot(h.a, rest) / vec2_squared(h.a) - 3 * sum * sum;
    if (!(squared_gap > 0 && sum > 0 && sum < 2))
        return false;

    times[0] = (sum - sqrt(squared_gap)) / 2;
    times[1] = (sum + sqrt(squared_gap)) / 2;
    return true;
}

bool _cpml_cubic_self_crossing(const Cubic *cubic, double times[2])
{
    const double scale = safe_scale(cubic_reach(cubic));
    const Cubic local = cubic_relative(cubic, cubic->p[0], scale);
    double roots[2];
    if (!put_double_point(&local, roots))
        return false;

    /* Rounding may put a crossing at an end just beyond it. */
    const double margin = TOUCH_MARGINS * contact_margin(cubic_hull_box(cubic)) * scale;
    const double first = max2(roots[0], 0), last = min2(roots[1], 1);
    const Vec2 point = cubic_point(&local, first);
    Vec2 ends[2];
    if (vec2_distance(point, cubic_point(&local, last)) > margin ||
        vec2_distance(point, cubic_point(&local, (first + last) / 2)) <= margin ||
        _cpml_cubic_is_straight(&local, margin, ends))
        return false;

    times[0] = first;
    times[1] = last;
    return true;
}
