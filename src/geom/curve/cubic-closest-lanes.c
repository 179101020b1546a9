/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The point of a cubic nearest to P: an end, or a root of the quintic (B - P) . B'.
 * It is built for each back end for the sake of fused multiply-adds, which halve its chains. */

#include "geom/curve/cubic.h"

#include "math/roots.h"

/* Products of two coordinates within this factor of 1 need no rescaling. */
#define SAFE_PRODUCT 0x1p128

/* field . B' / 3 in Bernstein form: term (i, j) weighs C(3, i) C(2, j) / C(5, i + j). */
ALWAYS_INLINE void put_product(const Cubic *cubic, const Cubic *field, double c[6])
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

int LANES_NAME(_cpml_cubic_times_normal_to)(const Cubic *cubic, const Cubic *field, double times[5])
{
    double c[6];
    put_product(cubic, field, c);
    return _cpml_bernstein_roots(c, 5, times);
}

/* The curve as seen from P, in powers of t. */
typedef struct {
    Vec2 start;
    Hodograph h;
} ShiftedCubic;

static inline Vec2 view_point(const ShiftedCubic *view, double t)
{
    return vec2_add(view->start, hodograph_travel(&view->h, t));
}

/* Multiplying the factors, not expanding them, keeps the digits where the speed is low. */
ALWAYS_INLINE Slope approach(const void *data, double t)
{
    const ShiftedCubic *view = data;
    const Vec2 point = view_point(view, t), leg = hodograph_at(&view->h, t);
    const Vec2 bend = vec2_along(view->h.b, view->h.a, 2 * t);
    return halley_slope(vec2_dot(point, leg), 3 * vec2_squared(leg) + vec2_dot(point, bend),
                        9 * vec2_dot(leg, bend) + 2 * vec2_dot(point, view->h.a));
}

/* Wins back what the quintic's coefficients lost near a cusp. Such a root is off by the cube
 * root of a rounding at worst, which these few steps make up for. */
static double polish(const ShiftedCubic *view, double t)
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

static inline ShiftedCubic view_from(const Cubic *cubic, Vec2 point)
{
    return (ShiftedCubic){vec2_sub(cubic->p[0], point), cubic_hodograph(cubic)};
}

G_GNUC_NO_INLINE static double best_of_all_roots(const Cubic *cubic, Vec2 point)
{
    const double scale =
        safe_scale(max2(cubic_reach(cubic), vec2_max_abs(vec2_sub(cubic->p[0], point))));
    const Cubic shape = cubic_relative(cubic, cubic->p[0], scale);
    const Cubic local = cubic_relative(cubic, point, scale);
    const ShiftedCubic view = {local.p[0], cubic_hodograph(&shape)};
    double times[6], best = 0, least = vec2_squared(local.p[0]);
    const int n = LANES_CALL(_cpml_cubic_times_normal_to)(&shape, &local, times);

    times[n] = 1;
    for (int i = n; i >= 0; i--) {
        const double t = i == n ? 1 : polish(&view, times[i]);
        const double squared = vec2_squared(cubic_point(&local, t));
        if (squared < least) {
            least = squared;
            best = t;
        }
    }
    return best;
}

/* Usually the quintic's coefficients show that the distance falls, rises, or does one and then the
 * other. Where their polygon crosses zero is then a good first guess. */
double LANES_NAME(_cpml_cubic_closest_time)(const Cubic *cubic, Vec2 point)
{
    const Cubic local = cubic_relative(cubic, point, 1);
    double c[6];
    unsigned falling = 0;

    put_product(cubic, &local, c);
#pragma GCC unroll 6
    for (unsigned i = 0; i < 6; i++)
        falling |= (unsigned)(c[i] < 0) << i;

    const double smaller_end = min2(fabs(c[0]), fabs(c[5])),
                 size = fabs(c[0]) + fabs(c[2]) + fabs(c[3]) + fabs(c[5]);
    if (G_UNLIKELY(smaller_end == 0) && size > 1 / SAFE_PRODUCT && size < SAFE_PRODUCT &&
        (falling == 0 || max2(max2(max2(c[0], c[1]), max2(c[2], c[3])), max2(c[4], c[5])) <= 0))
        return falling != 0;
    if ((falling & (falling + 1)) != 0 || !(smaller_end > 1 / SAFE_PRODUCT && size < SAFE_PRODUCT))
        return best_of_all_roots(cubic, point);

    const int n_falling = __builtin_ctz(falling + 1);
    if (n_falling == 0 || n_falling == 6)
        return n_falling == 6;

    const ShiftedCubic view = view_from(cubic, point);
    const double guess = (n_falling - c[n_falling] / (c[n_falling] - c[n_falling - 1])) * 0.2;
    return root_from_guess(approach, &view, (Bracket){0, 1, true}, guess, ROOT_ERROR);
}
