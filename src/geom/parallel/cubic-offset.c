/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/parallel/cubic-offset.h"

#include "geom/parallel/offset-handles.h"

/* A fit this near to the parallel, as a share of the distance, is not improved on: no drawing shows
 * the difference. */
#define CLOSE_ENOUGH 5e-4

/* Distances are sampled, not exact: a fit must beat the geometrical offset by more than that. */
#define SAMPLING_SLACK 1.2

/* A fit that misses by this part of the distance may have got round the samples. Unless it has a clear
 * lead, both are held against so many more. */
#define FAR_FIT 0.05
#define CLEAR_LEAD 1.5
#define N_CLOSER_LOOKS 48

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

static double farthest_of_parallel(const Cubic *cubic, double distance, const Cubic *other)
{
    double farthest = 0;

    for (int i = 0; i < N_CLOSER_LOOKS; i++) {
        const Vec2 point = cubic_offset_point(cubic, (i + 0.5) / N_CLOSER_LOOKS, distance);

        farthest = max2(farthest,
                        vec2_distance(cubic_point(other, cubic_closest_time(other, point)), point));
    }
    return farthest;
}

/* Finds the handles for a cubic at the origin, and returns whether they beat the geometrical
 * offset. */
static bool fit_handles(const Cubic *cubic, double distance, OffsetHandles *handles)
{
    const double goal = CLOSE_ENOUGH * fabs(distance);
    OffsetSamples samples;

    samples.n = 0;
    LANES_CALL(_cpml_offset_samples_take)(cubic, distance, &samples);
    *handles = LANES_CALL(_cpml_offset_handles_find)(&samples, goal);
    if (handles->error <= goal)
        return true;

    const Cubic geometrical = _cpml_cubic_offset_geometrical(cubic, distance);
    const bool is_far = handles->error > FAR_FIT * fabs(distance);
    const double limit = (is_far ? CLEAR_LEAD : SAMPLING_SLACK) * handles->error;
    const double rival = LANES_CALL(_cpml_offset_samples_error)(&samples, &geometrical, limit);

    if (rival > limit || rival <= SAMPLING_SLACK * handles->error)
        return rival > limit;

    const Cubic fit = cubic_with_handles(samples.at, &samples.at[samples.n - 1], handles->lengths);

    return max2(rival, farthest_of_parallel(cubic, distance, &geometrical)) >
           SAMPLING_SLACK * max2(handles->error, farthest_of_parallel(cubic, distance, &fit));
}

/* Whether it is straight and never turns back. */
static bool is_plain_line(const Cubic *cubic)
{
    Vec2 ends[2];
    double turns[2];
    return _cpml_cubic_is_straight(cubic, COORDINATE_NOISE * cubic_reach(cubic), ends) &&
           _cpml_cubic_extrema_along(cubic, _cpml_cubic_direction(cubic, 0), turns) == 0;
}

Cubic _cpml_cubic_offset_fit(const Cubic *cubic, double distance)
{
    const double reach = cubic_reach(cubic), scale = safe_scale(max2(reach, fabs(distance)));
    if (reach == 0 || distance == 0)
        return *cubic;
    if (is_plain_line(cubic))
        return cubic_with_offset_ends(cubic, distance);

    const Cubic local = cubic_relative(cubic, cubic->p[0], scale);
    OffsetHandles handles;
    if (!fit_handles(&local, distance * scale, &handles))
        return _cpml_cubic_offset_geometrical(cubic, distance);

    const OffsetSample from = offset_sample_at(cubic, distance, 0);
    const OffsetSample to = offset_sample_at(cubic, distance, 1);
    const double lengths[] = {handles.lengths[0] / scale, handles.lengths[1] / scale};
    return cubic_with_handles(&from, &to, lengths);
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
