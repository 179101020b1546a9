/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/fit/handle-lengths.h"

#include "geom/curve/hodograph-lanes.h"

/* The linear model that moves a sample's time holds over about this much of the cubic. */
#define LONGEST_TIME_STEP 0.25

/* Near a circular arc, lengthening one handle and shortening the other changes the shape only to
 * second order, which Gauss-Newton cannot see. That term is about the residual over the length, so
 * the step is damped by this multiple of it (chosen for the fewest pieces on glyphs). */
#define DAMPING 0.01

/* On a straight curve the equations are all rounding, about its square. This is far above that,
 * and holds the handles still. */
#define LEAST_DAMPING 0x1p-70

/* A parabolic peak within half a spacing of a sample exceeds it by a quarter of the slope times the
 * spacing. Real peaks are a little sharper. */
#define PEAK_RISE 0.35

/* In its last few rounds a fit is given up if it is further from its goal than this for each round
 * left, or has stopped gaining. Cutting the curve in two is then quicker. */
#define IMPATIENT_ROUNDS 3
#define HOPE_PER_ROUND 0.5
#define STALLED 0.85

/* Per sample, the change of time that each cause asks for. */
typedef struct {
    double now[FIT_MAX_SAMPLES], per_handle[2][FIT_MAX_SAMPLES];
} Slides;

/* The normal equations [aa ab; ab bb] step = -[ar br], and the size of what they leave out. */
typedef struct {
    Lanes aa, ab, bb, ar, br, neglected;
} Sums;

/* Returns the error. At a sample it is the distance across the cubic's tangent, plus what the
 * cubic can bend while sliding to the foot. A peak between samples is allowed for by the slope. */
ALWAYS_INLINE double measure(const FitTarget *target, int n, const Fit *fit, Sums *sums,
                             Slides *slides)
{
    const Vec2 chord = vec2_sub(target->to, target->from), *directions = target->directions;
    const Cubic cubic = {{vec2(0, 0), vec2_scale(directions[0], fit->handles[0]),
                          vec2_along(chord, directions[1], -fit->handles[1]), chord}};
    const Hodograph h = cubic_hodograph(&cubic);
    Lanes worst = {0};

#pragma GCC unroll 2
    FOR_EACH_VECTOR (i, n) {
        const Lanes t = lanes_load(fit->t + i);
        const Lanes2 miss =
            lanes2_sub(lanes_travel(&h, t), lanes2_load(target->x + i, target->y + i));
        const Lanes2 leg = lanes2_quadratic(h.a, h.b, h.c, t);
        const Lanes2 bend = lanes2_along(lanes2_all(h.b), lanes2_all(h.a), 2 * t);
        const Lanes squared = lanes2_dot(leg, leg) + DBL_MIN;
        const Lanes inverse = lanes_sqrt(squared) * (1 / squared); /* the two run side by side */
        const Lanes2 tangent = lanes2_scale(leg, inverse);
        const Lanes across = lanes2_cross(tangent, miss), along = lanes2_dot(tangent, miss);
        const Lanes slide = along * inverse * (-1.0 / 3);

        /* How the point moves as each handle grows. */
        const Lanes2 first = lanes2_scale(lanes2_all(directions[0]), 3 * t * (1 - t) * (1 - t));
        const Lanes2 second = lanes2_scale(lanes2_all(directions[1]), -3 * t * t * (1 - t));
        const Lanes a = lanes2_cross(tangent, first), b = lanes2_cross(tangent, second);
        *sums = (Sums){sums->aa + a * a,
                       sums->ab + a * b,
                       sums->bb + b * b,
                       sums->ar + a * across,
                       sums->br + b * across,
                       sums->neglected + lanes_abs(across) * (lanes_abs(a) + lanes_abs(b))};
        lanes_store(slides->now + i, slide);
        lanes_store(slides->per_handle[0] + i, lanes2_dot(tangent, first) * inverse * (-1.0 / 3));
        lanes_store(slides->per_handle[1] + i, lanes2_dot(tangent, second) * inverse * (-1.0 / 3));

        const Lanes2 spacing = lanes2_load(target->dx + i, target->dy + i);
        const Lanes2 at_foot = lanes2_along(tangent, bend, slide * inverse);
        const Lanes bending = 1.5 * slide * slide * (lanes_abs(bend.x) + lanes_abs(bend.y));
        const Lanes backwards = lanes_max(-lanes2_dot(tangent, spacing), lanes_all(0));
        const Lanes error = lanes_abs(across) + lanes_min(bending, lanes_abs(along)) +
                            lanes_abs(lanes2_cross(at_foot, spacing)) * PEAK_RISE + backwards;
        worst = lanes_max(lanes_min(error, lanes_all(INFINITY)), worst);
    }
    return lanes_highest(worst);
}

ALWAYS_INLINE void step(const FitTarget *target, int n, Fit *fit, const Sums *sums,
                        const Slides *slides)
{
    const Lanes damping = sums->neglected * (DAMPING / target->longest_handle) + LEAST_DAMPING;
    const double aa = lanes_sum(sums->aa + damping), bb = lanes_sum(sums->bb + damping);
    const double ab = lanes_sum(sums->ab), ar = lanes_sum(sums->ar), br = lanes_sum(sums->br);
    const double determinant = aa * bb - ab * ab, inverse = determinant > 0 ? 1 / determinant : 0;
    double change[] = {(ab * br - bb * ar) * inverse, (ab * ar - aa * br) * inverse};

    /* When one handle stops at its limit, the other makes the best of that. */
    const double low = target->shortest_handle, high = target->longest_handle;
    const double *handles = fit->handles;
    if (G_UNLIKELY(handles[0] + change[0] < low))
        change[1] = -(br + ab * (low - handles[0])) / bb;
    else if (G_UNLIKELY(handles[1] + change[1] < low))
        change[0] = -(ar + ab * (low - handles[1])) / aa;
    for (int end = 0; end < 2; end++) {
        const double handle = clamp(handles[end] + change[end], low, high);
        change[end] = handle - handles[end];
        fit->handles[end] = handle;
    }

    FOR_EACH_VECTOR (i, n) {
        const Lanes slide = lanes_load(slides->now + i) +
                            change[0] * lanes_load(slides->per_handle[0] + i) +
                            change[1] * lanes_load(slides->per_handle[1] + i);
        const Lanes t =
            lanes_load(fit->t + i) + lanes_clamp(slide, -LONGEST_TIME_STEP, LONGEST_TIME_STEP);
        lanes_store(fit->t + i, lanes_clamp(t, 0, 1));
    }
}

/* A first guess is hardly ever good enough, so its error is not looked at; the compiler then leaves
 * out that half of the measuring. */
ALWAYS_INLINE void improve(const FitTarget *target, int n, Fit *fit, double goal, int n_rounds)
{
    Sums sums = {0};
    Slides slides;
    double before = INFINITY;

    measure(target, n, fit, &sums, &slides);
    for (int round = 2;; round++) {
        step(target, n, fit, &sums, &slides);
        sums = (Sums){0};
        fit->error = measure(target, n, fit, &sums, &slides);

        const int n_left = n_rounds - round;
        const bool is_hopeless =
            fit->error > goal * (1 + HOPE_PER_ROUND * n_left) || fit->error > STALLED * before;
        if (fit->error <= goal || n_left <= 0 ||
            (goal > 0 && n_left <= IMPATIENT_ROUNDS && is_hopeless))
            return;
        before = fit->error;
    }
}

/* One block is the usual case, and unrolls. */
void LANES_NAME(_cpml_fit_improve)(const FitTarget *target, Fit *fit, double goal, int n_rounds)
{
    if (target->n == FIT_BLOCK)
        improve(target, FIT_BLOCK, fit, goal, n_rounds);
    else
        improve(target, target->n, fit, goal, n_rounds);
}
