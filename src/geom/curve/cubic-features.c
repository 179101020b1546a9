/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/cubic-features.h"

#include "math/roots.h"

/* Rounding a handle moves a cusp's two extremes apart, but leaves the speed there within the noise
 * of a leg. This allows for finding the time as well. */
#define STANDSTILL_NOISES 2

int _cpml_cubic_reversals(const Cubic *cubic, Vec2 axis, double margin, double times[2])
{
    const Cubic local = cubic_relative(cubic, cubic->p[0], 1);
    double roots[3], levels[3], before = 0;
    const int n_roots = _cpml_cubic_extrema_along(&local, axis, roots);
    int n = 0;

    roots[n_roots] = 1;
    for (int i = 0; i <= n_roots; i++)
        levels[i] = vec2_dot(axis, cubic_point(&local, roots[i]));
    for (int i = 0; i < n_roots; i++) {
        const double come = levels[i] - before, go = levels[i + 1] - levels[i];
        if (opposite_signs(come, go) && min2(fabs(come), fabs(go)) > margin) {
            times[n++] = roots[i];
            before = levels[i];
        }
    }
    return n;
}

int _cpml_cubic_straight_reversals(const Cubic *cubic, double margin, double times[2])
{
    Vec2 ends[2];
    if (!_cpml_cubic_is_straight(cubic, margin, ends))
        return -1;
    return _cpml_cubic_reversals(cubic, vec2_unit(vec2_sub(ends[1], ends[0])), margin, times);
}

static bool stands_still(const Cubic *cubic, double t)
{
    return vec2_max_abs(cubic_leg_blossom(cubic, t, t)) <=
           STANDSTILL_NOISES * cubic_leg_noise(cubic);
}

int _cpml_cubic_extrema(const Cubic *cubic, double times[4])
{
    const double noise = cubic_leg_noise(cubic);
    double x[2], y[2];
    const int n_x = _cpml_cubic_reversals(cubic, vec2(1, 0), noise, x);
    const int n_y = _cpml_cubic_reversals(cubic, vec2(0, 1), noise, y);
    int n = 0;

    for (int i = 0, j = 0; i < n_x || j < n_y;) {
        const double t = j == n_y || (i < n_x && x[i] < y[j]) ? x[i++] : y[j++];
        /* At a cusp both coordinates turn back, at times that differ by rounding. */
        if (n == 0 ||
            vec2_max_abs(vec2_sub(cubic_point(cubic, t), cubic_point(cubic, times[n - 1]))) > noise)
            times[n++] = t;
    }
    return n;
}

/* A curve that is not straight stands still once at most, so not inside if it does at an end. */
int _cpml_cubic_cusps(const Cubic *cubic, double times[2])
{
    const int n = _cpml_cubic_straight_reversals(cubic, cubic_leg_noise(cubic), times);
    if (n >= 0 || stands_still(cubic, 0) || stands_still(cubic, 1))
        return MAX(n, 0);

    const Cubic local = cubic_relative(cubic, cubic->p[0], safe_scale(cubic_reach(cubic)));
    const Hodograph h = cubic_hodograph(&local);
    Vec2 roots[2];
    hodograph_roots(&h, roots);
    for (int i = 0; i < 2; i++) {
        if (roots[i].x > 0 && roots[i].x < 1 && stands_still(cubic, roots[i].x)) {
            times[0] = roots[i].x;
            return 1;
        }
    }
    return 0;
}

/* 0 if moving the legs by the noise could make them parallel. */
static double turn_between(const Cubic *cubic, int i, int j, double noise)
{
    const Vec2 a = cubic_leg(cubic, i), b = cubic_leg(cubic, j);
    const double turn = vec2_cross(a, b);
    return fabs(turn) > noise * (vec2_length(a) + vec2_length(b)) ? turn : 0;
}

/* B' x B'' is a quadratic. A cusp is a double root of it, which rounding may split. */
int _cpml_cubic_inflections(const Cubic *cubic, double times[2])
{
    double cusps[2];
    if (_cpml_cubic_cusps(cubic, cusps) > 0)
        return 0;

    const double scale = safe_scale(cubic_reach(cubic)), noise = cubic_leg_noise(cubic) * scale;
    const Cubic local = cubic_relative(cubic, cubic->p[0], scale);
    const double turns[] = {turn_between(&local, 0, 1, noise),
                            turn_between(&local, 0, 2, noise) / 2,
                            turn_between(&local, 1, 2, noise)};
    return _cpml_bernstein_roots(turns, 2, times);
}
