/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/cubic.h"

#include "math/roots.h"

Cubic _cpml_cubic_part(const Cubic *cubic, double t0, double t1)
{
    const Vec2 from = cubic_point(cubic, t0), to = cubic_point(cubic, t1);
    if (min2(t0, t1) == 0 && max2(t0, t1) == 1)
        return t0 == 0 ? *cubic : cubic_reversed(cubic);
    return (Cubic){{from, vec2_along(from, cubic_leg_blossom(cubic, t0, t0), t1 - t0),
                    vec2_along(to, cubic_leg_blossom(cubic, t1, t1), t0 - t1), to}};
}

/* Beside a zero of B' at t0, B' is (t - t0) B'' or, if that vanishes too, (t - t0)^2 B''' / 2. */
Vec2 _cpml_cubic_direction(const Cubic *cubic, double t)
{
    const double noise = cubic_leg_noise(cubic);
    const Vec2 first = cubic_leg_blossom(cubic, t, t);
    if (vec2_max_abs(first) > noise)
        return vec2_unit(first);

    const Vec2 second = vec2_scale(cubic_second_derivative(cubic, t), 1.0 / 6);
    if (vec2_max_abs(second) <= 2 * noise)
        return vec2_unit(cubic_hodograph(cubic).a);

    const Vec2 leaving = vec2_unit(second);
    const bool is_arriving = t == 1 || (t != 0 && vec2_dot(first, leaving) < 0);
    return is_arriving ? vec2_negate(leaving) : leaving;
}

double _cpml_cubic_curvature(const Cubic *cubic, double t)
{
    const Vec2 derivative = cubic_derivative(cubic, t);
    if (vec2_max_abs(derivative) <= 3 * cubic_leg_noise(cubic))
        return 0;

    const double speed = vec2_length(derivative);
    return vec2_cross(vec2_unit(derivative), cubic_second_derivative(cubic, t)) / speed / speed;
}

int _cpml_cubic_extrema_along(const Cubic *cubic, Vec2 direction, double times[2])
{
    const Hodograph h = cubic_hodograph(cubic);
    double roots[2];
    const int n_roots = _cpml_quadratic_roots(vec2_dot(h.a, direction), vec2_dot(h.b, direction),
                                              vec2_dot(h.c, direction), roots);
    int n = 0;
    for (int i = 0; i < n_roots; i++)
        if (roots[i] > 0 && roots[i] < 1)
            times[n++] = roots[i];
    return n;
}

static Box add_extrema(Box box, const Cubic *cubic, Vec2 axis)
{
    double times[2];
    const int n = _cpml_cubic_extrema_along(cubic, axis, times);
    for (int i = 0; i < n; i++)
        box = box_add(box, cubic_point(cubic, times[i]));
    return box;
}

Box _cpml_cubic_add_extrema(const Cubic *cubic, Box ends)
{
    const Box handles = box_of(cubic->p[1], cubic->p[2]);
    Box box = ends;

    if (handles.min.x < box.min.x || handles.max.x > box.max.x)
        box = add_extrema(box, cubic, vec2(1, 0));
    if (handles.min.y < box.min.y || handles.max.y > box.max.y)
        box = add_extrema(box, cubic, vec2(0, 1));
    return box;
}

/* The direction from the start to the farthest control point: the chord may have no length. */
static Vec2 longest_axis(const Cubic *cubic)
{
    Vec2 axis = vec2_sub(cubic->p[3], cubic->p[0]);
    for (int i = 1; i < 3; i++) {
        const Vec2 other = vec2_sub(cubic->p[i], cubic->p[0]);
        if (vec2_max_abs(other) > vec2_max_abs(axis))
            axis = other;
    }
    return vec2_unit(axis);
}

bool _cpml_cubic_is_straight(const Cubic *cubic, double margin, Vec2 ends[2])
{
    /* Most curves show that they bend without a square root. */
    const Vec2 chord = vec2_sub(cubic->p[3], cubic->p[0]), handle = cubic_leg(cubic, 0);
    const double bend = fabs(vec2_cross(chord, handle));
    if (bend > 2 * margin * (vec2_max_abs(chord) + vec2_max_abs(handle)) && bend > DBL_MIN &&
        bend < DBL_MAX)
        return false;

    const Vec2 axis = longest_axis(cubic);
    for (int i = 1; i < 4; i++)
        if (fabs(vec2_cross(axis, vec2_sub(cubic->p[i], cubic->p[0]))) > margin)
            return false;

    double times[3];
    const int n_turns = _cpml_cubic_extrema_along(cubic, axis, times);
    times[n_turns] = 1;

    /* A turn that overshoots an end by less than the margin is that end. */
    double low = 0, high = 0, t_low = 0, t_high = 0;
    for (int i = n_turns; i >= 0; i--) {
        const double x = vec2_dot(axis, vec2_sub(cubic_point(cubic, times[i]), cubic->p[0]));
        const double slack = i == n_turns ? 0 : margin;
        if (x < low - slack) {
            low = x;
            t_low = times[i];
        }
        if (x > high + slack) {
            high = x;
            t_high = times[i];
        }
    }
    ends[0] = cubic_point(cubic, min2(t_low, t_high));
    ends[1] = cubic_point(cubic, max2(t_low, t_high));
    return true;
}
