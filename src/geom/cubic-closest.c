/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The point of a cubic nearest to P: an end, or a root of the quintic (B - P) . B'. */

#include "geom/cubic.h"

#include "math/roots.h"

/* field . B' / 3 in Bernstein form: term (i, j) weighs C(3, i) C(2, j) / C(5, i + j). */
static inline void put_product(const Cubic *cubic, const Cubic *field, double c[6])
{
    const Vec2 *f = field->p;
    const Vec2 d[] = {cubic_leg(cubic, 0), cubic_leg(cubic, 1), cubic_leg(cubic, 2)};

    c[0] = vec2_dot(f[0], d[0]);
    c[1] = 0.4 * vec2_dot(f[0], d[1]) + 0.6 * vec2_dot(f[1], d[0]);
    c[2] = 0.1 * vec2_dot(f[0], d[2]) + 0.6 * vec2_dot(f[1], d[1]) + 0.3 * vec2_dot(f[2], d[0]);
    c[3] = 0.3 * vec2_dot(f[1], d[2]) + 0.6 * vec2_dot(f[2], d[1]) + 0.1 * vec2_dot(f[3], d[0]);
    c[4] = 0.6 * vec2_dot(f[2], d[2]) + 0.4 * vec2_dot(f[3], d[1]);
    c[5] = vec2_dot(f[3], d[2]);
}

int _cpml_cubic_times_normal_to(const Cubic *cubic, const Cubic *field, double times[5])
{
    double c[6];
    put_product(cubic, field, c);
    return _cpml_bernstein_roots(c, 5, times);
}

/* The curve as seen from P, in powers of t. */
typedef struct {
    Vec2 start;
    Hodograph h;
} View;

static inline Vec2 view_point(const View *view, double t)
{
    return vec2_add(view->start, hodograph_travel(&view->h, t));
}

/* Multiplying the factors, not expanding them, keeps the digits where the speed is low. */
static inline Slope approach(const void *data, double t)
{
    const View *view = data;
    const Vec2 point = view_point(view, t), leg = hodograph_at(&view->h, t);
    const Vec2 bend = vec2_along(view->h.b, view->h.a, 2 * t);
    return (Slope){vec2_dot(point, leg), 3 * vec2_squared(leg) + vec2_dot(point, bend)};
}

/* Wins back what the quintic's coefficients lost near a cusp. Such a root is off by the cube
 * root of a rounding at worst, which these few steps make up for. */
static double polish(const View *view, double t)
{
    const int max_steps = 8;
    for (int i = 0; i < max_steps; i++) {
        const Slope here = approach(view, t);
        const double next = clamp(t - here.value / here.slope, 0, 1);
        if (!(vec2_squared(view_point(view, next)) < vec2_squared(view_point(view, t))))
            break;
        t = next;
    }
    return t;
}

static double best_of_all_roots(const Cubic *local, const View *view, const double c[6])
{
    double times[6];
    const int n = _cpml_bernstein_roots(c, 5, times);
    double best = 0, least = vec2_squared(local->p[0]);

    times[n] = 1;
    for (int i = n; i >= 0; i--) {
        const double t = i == n ? 1 : polish(view, times[i]);
        const double squared = vec2_squared(cubic_point(local, t));
        if (squared < least) {
            least = squared;
            best = t;
        }
    }
    return best;
}

double _cpml_cubic_closest_time(const Cubic *cubic, Vec2 point)
{
    const double size = max2(cubic_reach(cubic), vec2_max_abs(vec2_sub(cubic->p[0], point)));
    const double scale = safe_scale(size);
    const Cubic shape = cubic_relative(cubic, cubic->p[0], scale);
    const Cubic local = cubic_relative(cubic, point, scale);
    const View view = {local.p[0], cubic_hodograph(&shape)};
    double c[6];
    put_product(&shape, &local, c);

    /* The usual case: the coefficients show that the distance falls, rises, or does one then
     * the other. */
    bool is_unimodal = c[0] != 0 && c[5] != 0;
    for (int i = 0; i < 5; i++)
        is_unimodal &= (c[i] < 0) | (c[i + 1] >= 0);
    if (!is_unimodal)
        return best_of_all_roots(&local, &view, c);
    if (c[0] > 0 || c[5] < 0)
        return c[0] > 0 ? 0 : 1;
    return bracketed_root(approach, &view, 0, 1, c[0], c[5]);
}
