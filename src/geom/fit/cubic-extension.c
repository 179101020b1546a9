/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/fit/cubic-extension.h"

#include "geom/fit/handle-lengths.h"

/* Two samples for each tail, and enough for the curve to see each lobe of the error several times. */
#define N_SAMPLES (2 * FIT_BLOCK)
#define N_CURVE_SAMPLES (N_SAMPLES - 4)

/* The fit settles within eight rounds, and the kernel may give up the last three. It stops early
 * within a part of the whole size that no drawing shows. */
#define FIT_ROUNDS 11
#define CLOSE_FIT 1e-4

/* The samples run from the middle of one tail, by its inner end, along the curve to the other's. */
static Vec2 sample_with_tails(const Cubic *cubic, Vec2 to, int index)
{
    if (index == 0 || index == N_SAMPLES - 1)
        return index == 0 ? vec2_scale(cubic->p[0], 0.5) : vec2_lerp(cubic->p[3], to, 0.5);
    return cubic_point(cubic, (index - 1.0) / (N_CURVE_SAMPLES + 1));
}

/* The lengths of the polyline through the points, from a cubic's start to each of them and on to its
 * end, as shares of the whole. */
static void put_shares(const Cubic *cubic, const Vec2 *points, double shares[N_SAMPLES + 2])
{
    shares[0] = 0;
    for (int i = 0; i <= N_SAMPLES; i++)
        shares[i + 1] = shares[i] + vec2_distance(i > 0 ? points[i - 1] : cubic->p[0],
                                                  i < N_SAMPLES ? points[i] : cubic->p[3]);

    const double per_length = 1 / shares[N_SAMPLES + 1];
    for (int i = 1; i <= N_SAMPLES + 1; i++)
        shares[i] *= per_length;
}

/* The times at which a cubic has come about as far as each sample. */
static void pair_by_length(const Cubic *cubic, const Vec2 *samples, double *times)
{
    const Hodograph h = cubic_hodograph(cubic);
    const double step = 1.0 / (N_SAMPLES + 1);
    double wanted[N_SAMPLES + 2], own[N_SAMPLES + 2];
    Vec2 points[N_SAMPLES];

    for (int i = 0; i < N_SAMPLES; i++)
        points[i] = vec2_add(cubic->p[0], hodograph_travel(&h, (i + 1) * step));
    put_shares(cubic, points, own);
    put_shares(cubic, samples, wanted);
    for (int i = 1, j = 0; i <= N_SAMPLES; i++) {
        while (j < N_SAMPLES && own[j + 1] < wanted[i])
            j++;
        times[i - 1] = (j + clamp((wanted[i] - own[j]) / (own[j + 1] - own[j]), 0, 1)) * step;
    }
}

Cubic _cpml_cubic_with_tails(const Cubic *cubic, Vec2 from, Vec2 to)
{
    const double size =
        3 * cubic_reach(cubic) + vec2_distance(from, cubic->p[0]) + vec2_distance(to, cubic->p[3]);
    const double scale = safe_scale(size);
    const Cubic local = cubic_relative(cubic, from, scale);
    FitTarget target = {
        .to = vec2_scale(vec2_sub(to, from), scale),
        .directions = {_cpml_cubic_direction(cubic, 0), _cpml_cubic_direction(cubic, 1)},
        .shortest_handle = SHORTEST_HANDLE * size * scale,
        .longest_handle = size * scale,
        .n = N_SAMPLES};

    /* To begin with, the inner control points stay where they are. */
    Fit fit = {.handles = {vec2_length(local.p[1]), vec2_distance(target.to, local.p[2])}};
    const Cubic guess = fit_cubic(&target, fit.handles);
    Vec2 samples[N_SAMPLES];
    for (int i = 0; i < N_SAMPLES; i++) {
        samples[i] = sample_with_tails(&local, target.to, i);
        target.x[i] = samples[i].x;
        target.y[i] = samples[i].y;
    }
    pair_by_length(&guess, samples, fit.t);
    LANES_CALL(_cpml_fit_improve)(&target, &fit, CLOSE_FIT * size * scale, FIT_ROUNDS);

    target.from = from;
    target.to = to;
    return fit_cubic(&target, (const double[]){fit.handles[0] / scale, fit.handles[1] / scale});
}
