/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The cubic spline through given points.
 *
 * The time between two points is their distance, as in CAD, or its square root (the centripetal
 * choice). The derivative at a point is then of the order of the root of its shorter chord, so handles
 * stay in proportion to their own chords however unevenly the points are spaced. */

#include "geom/curve/spline.h"

/* Each equation passes on half of a disturbance at most. So a closed spline is the middle of an open
 * one that goes on for this many points both ways, to well below a rounding. */
#define RUN_UP 64

typedef struct {
    Vec2 *points;
    double *times;
    size_t n_chords;
    Vec2 ends[2]; /* the derivatives there; zero for a free end */
} Stations;

/* A point within a rounding of the one before is that point: no time could tell them apart. */
static size_t keep_distinct(const Vec2 *points, size_t n_points, bool is_closed, Vec2 *kept)
{
    Box box = box_empty();
    for (size_t i = 0; i < n_points; i++)
        box = box_add(box, points[i]);

    const double noise = DBL_EPSILON * box_diagonal(box);
    size_t last = 0;
    kept[0] = points[0];
    for (size_t i = 1; i < n_points; i++)
        if (vec2_distance(points[i], kept[last]) > noise)
            kept[++last] = points[i];
    while (is_closed && last > 0 && vec2_distance(kept[last], kept[0]) <= noise)
        last--;
    if (is_closed || last == 0)
        kept[++last] = points[0];
    return last;
}

/* Returns the time that they take before it is scaled to 1. */
static double set_times(const Stations *stations, bool is_by_chords)
{
    const size_t n = stations->n_chords;
    double *times = stations->times;

    times[0] = 0;
    for (size_t i = 0; i < n; i++) {
        const double chord = vec2_distance(stations->points[i], stations->points[i + 1]);

        times[i + 1] = times[i] + (is_by_chords ? chord : sqrt(chord));
    }

    const double total = times[n];
    for (size_t i = 1; i < n; i++)
        times[i] /= total;
    times[n] = 1;
    return total;
}

static double duration(const Stations *stations, size_t chord)
{
    return stations->times[chord + 1] - stations->times[chord];
}

static Vec2 mean_velocity(const Stations *stations, size_t chord)
{
    return vec2_scale(vec2_sub(stations->points[chord + 1], stations->points[chord]),
                      1 / duration(stations, chord));
}

/* Equal second derivatives at a point mean a m[i - 1] + 2 m[i] + b m[i + 1] = 3 (a v + b w) for the
 * derivatives m, where v and w are the mean velocities before and after, and a and b are the shares
 * of the durations after and before. At a free end one share is 0. Solved by elimination. */
static Vec2 *find_derivatives(const Stations *stations, size_t run_up)
{
    const size_t n = stations->n_chords, last = n + 2 * run_up;
    Vec2 *m = g_new0(Vec2, last + 1);
    double *upper = g_new0(double, last + 1);

    for (size_t i = 0; i <= last; i++) {
        const size_t after = (i + n * run_up - run_up) % n, before = (after + n - 1) % n;
        const double total = duration(stations, before) + duration(stations, after);
        double a = duration(stations, after) / total, b = duration(stations, before) / total;
        if (i == 0 || i == last) {
            a = i == 0 ? 0 : 1;
            b = 1 - a;
        }
        if ((i == 0 || i == last) && !vec2_is_zero(stations->ends[i > 0])) {
            m[i] = stations->ends[i > 0];
            continue;
        }
        const size_t above = i == 0 ? 0 : i - 1;
        const double pivot = 2 - a * upper[above];
        const Vec2 right = vec2_along(vec2_scale(mean_velocity(stations, before), 3 * a),
                                      mean_velocity(stations, after), 3 * b);
        m[i] = vec2_scale(vec2_along(right, m[above], -a), 1 / pivot);
        upper[i] = b / pivot;
    }
    for (size_t i = last; i-- > 0;)
        m[i] = vec2_along(m[i], m[i + 1], -upper[i]);
    g_free(upper);
    return m;
}

/* The control that belongs to an inner point is on the line through the two inner Bézier points of
 * either neighbouring chord. That of the longer duration is extended the less. */
static Vec2 control_at(const Stations *stations, const Vec2 *m, size_t i)
{
    const double before = duration(stations, i - 1), after = duration(stations, i);
    const size_t other = after > before ? i + 1 : i - 1;
    const double third = (after > before ? after : -before) / 3;
    const Vec2 near = vec2_scale(m[i], third);
    const Vec2 far =
        vec2_along(vec2_sub(stations->points[other], stations->points[i]), m[other], -third);

    return vec2_add(stations->points[i],
                    vec2_lerp(near, far, -min2(before, after) / max2(before, after)));
}

Spline _cpml_spline_through(const Vec2 *points, size_t n_points, bool is_closed,
                            const Vec2 *tangents)
{
    Vec2 *kept = g_new(Vec2, n_points + 1);
    const size_t n = keep_distinct(points, n_points, is_closed, kept);
    const Spline spline = {3, n + 3, g_new(Control, n + 3), g_new0(double, n + 7), false};
    Stations stations = {kept, spline.knots + 3, .n_chords = n};
    const double total = set_times(&stations, tangents != NULL);

    for (int i = 0; i < 2 && tangents != NULL && !is_closed; i++)
        if (!vec2_is_zero(tangents[i]))
            stations.ends[i] = vec2_scale(vec2_unit(tangents[i]), total);
    for (size_t i = n + 4; i < n + 7; i++)
        spline.knots[i] = 1;

    const size_t run_up = is_closed ? RUN_UP : 0;
    Vec2 *derivatives = find_derivatives(&stations, run_up);
    const Vec2 *m = derivatives + run_up;

    spline.controls[0] = (Control){kept[0], 1};
    spline.controls[1] = (Control){vec2_along(kept[0], m[0], duration(&stations, 0) / 3), 1};
    for (size_t i = 1; i < n; i++)
        spline.controls[i + 1] = (Control){control_at(&stations, m, i), 1};
    spline.controls[n + 1] =
        (Control){vec2_along(kept[n], m[n], -duration(&stations, n - 1) / 3), 1};
    spline.controls[n + 2] = (Control){kept[n], 1};
    g_free(derivatives);
    g_free(kept);
    return spline;
}
