/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/arc.h"

bool _cpml_arc_through(Vec2 from, Vec2 through, Vec2 to, Arc *arc)
{
    const Vec2 first = vec2_sub(through, from), second = vec2_sub(to, through);
    const Vec2 chord = vec2_sub(to, from);
    const double noise = 2 * DBL_EPSILON * box_magnitude(box_add(box_of(from, to), through));

    /* An end that misses the start by a rounding says no more about the circle than an equal one. */
    if (vec2_max_abs(chord) <= noise) {
        if (vec2_max_abs(first) <= 2 * vec2_max_abs(chord))
            return false;
        const Vec2 direction = vec2_negate(vec2_normal(vec2_unit(first)));
        *arc = (Arc){from, to, through, direction, 2 * G_PI, G_PI * vec2_length(first)};
        return true;
    }

    /* The path turns at `through` by half the sweep. Any two sides of the triangle have the same
     * cross product, and the two shortest give it with the least cancellation. */
    const double lengths[] = {vec2_length(first), vec2_length(second), vec2_length(chord)};
    const Vec2 u = vec2_unit(first), v = vec2_unit(second), w = vec2_unit(chord);
    const double longest_leg = max2(lengths[0], lengths[1]);
    double sine = vec2_cross(u, v);
    if (lengths[2] < longest_leg)
        sine = (lengths[0] < lengths[1] ? vec2_cross(u, w) : vec2_cross(w, v)) *
               (lengths[2] / longest_leg);

    /* Collinear: the triangle's least height is within a rounding of each of its points. */
    const double height =
        fabs(sine) * min2(lengths[0], lengths[1]) * (longest_leg / max2(longest_leg, lengths[2]));
    if (!(height > noise))
        return false;

    const Vec2 half_turn = vec2_unit(vec2(vec2_dot(u, v), sine));
    const double half_sweep = atan2(half_turn.y, half_turn.x);
    *arc = (Arc){from,           to,
                 through,        vec2_in_frame(w, half_turn),
                 2 * half_sweep, lengths[2] * (half_sweep / half_turn.y)};
    return true;
}

/* The chord to time t is 2 r sin(angle / 2) long, and points half the angle off the start. */
static inline Vec2 chord_for(const Arc *arc, Vec2 half_turn)
{
    return vec2_scale(vec2_turn(arc->direction, half_turn),
                      2 * arc->length * (half_turn.y / arc->sweep));
}

Vec2 _cpml_arc_chord(const Arc *arc, double t)
{
    return chord_for(arc, vec2_from_angle(arc->sweep * t / 2));
}

Arc _cpml_arc_around(Vec2 center, Vec2 from, double sweep)
{
    const Vec2 spoke = vec2_sub(from, center);
    Arc arc = {.from = from, .sweep = sweep, .length = vec2_length(spoke) * fabs(sweep)};

    arc.direction = vec2_scale(vec2_normal(vec2_unit(spoke)), copysign(1, sweep));
    arc.through = vec2_add(from, _cpml_arc_chord(&arc, 0.5));
    arc.to = fabs(sweep) == 2 * G_PI ? from : vec2_add(from, _cpml_arc_chord(&arc, 1));
    return arc;
}

Vec2 _cpml_arc_point(const Arc *arc, double t)
{
    if (t == 0 || t == 1)
        return t == 0 ? arc->from : arc->to;
    return vec2_add(arc->from, _cpml_arc_chord(arc, t));
}

Vec2 _cpml_arc_direction(const Arc *arc, double t)
{
    return t == 0 ? arc->direction : vec2_turn(arc->direction, vec2_from_angle(arc->sweep * t));
}

Arc _cpml_arc_part(const Arc *arc, double t0, double t1)
{
    const bool is_whole = min2(t0, t1) == 0 && max2(t0, t1) == 1;
    return (Arc){_cpml_arc_point(arc, t0),
                 _cpml_arc_point(arc, t1),
                 is_whole ? arc->through : _cpml_arc_point(arc, (t0 + t1) / 2),
                 vec2_scale(_cpml_arc_direction(arc, t0), t1 < t0 ? -1 : 1),
                 arc->sweep * (t1 - t0),
                 arc->length * fabs(t1 - t0)};
}

int _cpml_arc_times_parallel_to(const Arc *arc, Vec2 direction, double times[2])
{
    /* The least positive turn, in the arc's own sense, that lines the two up. */
    const Vec2 local = vec2_in_frame(direction, arc->direction);
    const double across = arc->sweep > 0 ? local.y : -local.y;
    const double first = across == 0 ? G_PI : atan2(fabs(across), across > 0 ? local.x : -local.x);
    int n = 0;

    for (; n < 2 && first + n * G_PI < fabs(arc->sweep); n++)
        times[n] = (first + n * G_PI) / fabs(arc->sweep);
    return n;
}

bool _cpml_arc_extend(Arc *arc, const Arc *next, double widest, double margin)
{
    if (fabs(arc->sweep + next->sweep) > widest ||
        fabs(arc_curvature(arc) * next->length - next->sweep) * next->length > margin)
        return false;

    Arc longer = _cpml_arc_part(arc, 0, 1 + next->length / arc->length);
    if (vec2_distance(longer.to, next->to) > margin)
        return false;
    longer.to = next->to;
    *arc = longer;
    return true;
}

Box _cpml_arc_box(const Arc *arc)
{
    Box box = box_of(arc->from, arc->to);

    /* Most arcs start and end in one quadrant of directions. The last is the first, mirrored in the
     * chord. */
    const Vec2 chord = vec2_sub(arc->to, arc->from), first = arc->direction;
    const Vec2 last =
        vec2_along(vec2_scale(chord, 2 * vec2_dot(first, chord)), first, -vec2_squared(chord));
    if (fabs(arc->sweep) <= G_PI_2 && first.x * last.x > 0 && first.y * last.y > 0)
        return box;

    for (int axis = 0; axis < 2; axis++) {
        double times[2];
        const int n = _cpml_arc_times_parallel_to(arc, vec2(1 - axis, axis), times);
        for (int i = 0; i < n; i++)
            box = box_add(box, _cpml_arc_point(arc, times[i]));
    }
    return box;
}

/* The point in the frame of the arc's start, in radii signed like the sweep: the centre is (0, 1). */
static Vec2 in_radii(const Arc *arc, Vec2 point)
{
    const Vec2 local = vec2_in_frame(vec2_sub(point, arc->from), arc->direction);
    return vec2_scale(local, arc_curvature(arc));
}

double _cpml_arc_project(const Arc *arc, Vec2 point)
{
    const Vec2 local = in_radii(arc, point);
    const double angle = atan2(local.x, 1 - local.y), middle = arc->sweep / 2;
    return (angle + 2 * G_PI * round((middle - angle) / (2 * G_PI))) / arc->sweep;
}

double _cpml_arc_closest_time(const Arc *arc, Vec2 point)
{
    return clamp(_cpml_arc_project(arc, point), 0, 1);
}

/* r - |p - centre|, multiplied out by r + |p - centre| so that no two radii are subtracted. */
double _cpml_arc_signed_distance(const Arc *arc, Vec2 point)
{
    const Vec2 local = in_radii(arc, point);
    const double from_center = vec2_distance(local, vec2(0, 1));
    return (2 * local.y - vec2_squared(local)) / ((1 + from_center) * arc_curvature(arc));
}

/* The point and the direction at time t, from one sine and cosine. */
static Vec2 point_and_direction(const Arc *arc, double t, Vec2 *direction)
{
    const Vec2 half_turn = t == 0 ? vec2(1, 0) : vec2_from_angle(arc->sweep * t / 2);
    *direction = vec2_turn(arc->direction, vec2_turn(half_turn, half_turn));
    return vec2_add(arc->from, chord_for(arc, half_turn));
}

void _cpml_arc_put_cubic(const Arc *arc, size_t index, size_t n, Vec2 controls[4])
{
    const double step = 1 / (double)n;
    const Vec2 quarter = vec2_from_angle(arc->sweep * step / 4), half = vec2_turn(quarter, quarter);
    const double handle = 4.0 / 3 * arc->length * (quarter.y / (quarter.x * arc->sweep));
    Vec2 leaving, arriving;

    controls[0] = point_and_direction(arc, (double)index * step, &leaving);
    arriving = vec2_turn(leaving, vec2_turn(half, half));
    controls[3] =
        index + 1 == n ? arc->to : point_and_direction(arc, (double)(index + 1) * step, &arriving);
    controls[1] = vec2_along(controls[0], leaving, handle);
    controls[2] = vec2_along(controls[3], arriving, -handle);
}

/* A cubic over the angle a strays by at most r (2/27) sin^6(a/4) / cos^2(a/4). Up to half a turn
 * sin^6 / cos^2 stays below 1.07 (a/4)^6, which can be solved for a. */
static size_t count_least_cubics(const Arc *arc, double tolerance)
{
    const double error_per_radius = 1.07 * 2 / 27;
    const double quarter = fabs(arc->sweep) / 4;

    /* Joins and caps mostly take one or two, which needs no root. */
    const double error = error_per_radius * arc->length / 4 * quarter * square(square(quarter));
    if (error <= 64 * tolerance && fabs(arc->sweep) <= 2 * G_PI)
        return error <= tolerance && fabs(arc->sweep) <= G_PI ? 1 : 2;

    const double widest = 4 * cbrt(sqrt(tolerance / (error_per_radius * arc_radius(arc))));
    return (size_t)clamp(ceil(fabs(arc->sweep) / min2(widest, G_PI)), 1, MAX_ARC_CUBICS);
}

/* Read from three points, the direction and sweep of an arc from axis to axis are off by roundings,
 * more of them far from the origin. */
#define AXIS_NOISE 1e-7

size_t _cpml_arc_count_cubics(const Arc *arc, double tolerance)
{
    const size_t n = count_least_cubics(arc, tolerance);
    const Vec2 direction = arc->direction;

    if (G_LIKELY(min2(fabs(direction.x), fabs(direction.y)) > AXIS_NOISE))
        return n;

    const double quarters = fabs(arc->sweep) / G_PI_2, whole = round(quarters);
    if (whole < 2 || whole > 4 || fabs(quarters - whole) > AXIS_NOISE)
        return n;
    return MIN((n + (size_t)whole - 1) / (size_t)whole * (size_t)whole, MAX_ARC_CUBICS);
}
