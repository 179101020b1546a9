/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The three closed-form offsets of a cubic. The fit is in cubic-offset-fit.c. */

#include "geom/cubic-offset.h"

/* The sine of the angle between the handles below which solving for the middle point sends them
 * off to many times the curve's size: about 3 degrees. */
#define NEARLY_PARALLEL 0.05

/* A handle this short against the curve has a direction that says little about its shape. */
#define NEARLY_RETRACTED 1e-6

Cubic _cpml_cubic_offset_geometrical(const Cubic *cubic, double distance)
{
    const Vec2 normal = vec2_normal(_cpml_cubic_direction(cubic, 0.5));
    Cubic result = cubic_with_offset_ends(cubic, distance);

    result.p[1] = vec2_along(result.p[1], normal, distance * 4 / 3);
    result.p[2] = vec2_along(result.p[2], normal, distance * 4 / 3);
    return result;
}

static bool has_two_handles(const Cubic *cubic)
{
    return min2(vec2_max_abs(cubic_leg(cubic, 0)), vec2_max_abs(cubic_leg(cubic, 2))) >
           NEARLY_RETRACTED * cubic_reach(cubic);
}

/* Least squares between the result and the parallel at n evenly spaced inner times. The result at
 * t is that with no handles, plus 3 (1-t)^2 t k u - 3 (1-t) t^2 l v for the end directions u, v. */
static Cubic match_at_times(const Cubic *cubic, double distance, int n)
{
    const Vec2 u = _cpml_cubic_direction(cubic, 0), v = _cpml_cubic_direction(cubic, 1);
    const Vec2 from = cubic_offset_point(cubic, 0, distance);
    const Vec2 to = cubic_offset_point(cubic, 1, distance);
    const Cubic bare = {{from, from, to, to}};
    double kk = 0, kl = 0, ll = 0, kr = 0, lr = 0;

    for (int i = 1; i <= n; i++) {
        const double t = (double)i / (n + 1);
        const Vec2 first = vec2_scale(u, 3 * square(1 - t) * t);
        const Vec2 second = vec2_scale(v, -3 * (1 - t) * square(t));
        const Vec2 miss = vec2_sub(cubic_offset_point(cubic, t, distance), cubic_point(&bare, t));
        kk += vec2_squared(first);
        kl += vec2_dot(first, second);
        ll += vec2_squared(second);
        kr += vec2_dot(first, miss);
        lr += vec2_dot(second, miss);
    }

    const double determinant = kk * ll - kl * kl;
    if (!has_two_handles(cubic) || !(determinant > square(NEARLY_PARALLEL) * kk * ll))
        return _cpml_cubic_offset_fit(cubic, distance);
    return (Cubic){{from, vec2_along(from, u, (ll * kr - kl * lr) / determinant),
                    vec2_along(to, v, (kl * kr - kk * lr) / determinant), to}};
}

/* With one time there are as many equations as handles, and the match is exact. */
Cubic _cpml_cubic_offset_handcraft(const Cubic *cubic, double distance)
{
    return match_at_times(cubic, distance, 1);
}

Cubic _cpml_cubic_offset_baioca(const Cubic *cubic, double distance)
{
    return match_at_times(cubic, distance, 3);
}
