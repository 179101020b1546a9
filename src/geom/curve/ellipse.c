/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/ellipse.h"

#include "math/integral.h"
#include "math/roots.h"
#include "math/stretch.h"

/* Near half a turn the centre moves as the square root of any change in the radii. Radii that
 * exceed the chord by no more than the roundings in comparing them mean exactly half a turn. */
#define HALF_TURN_SINE (1 - 4 * DBL_EPSILON)

/* One cubic misses an arc by less than the fourth power of the sweep times the arc's size, which
 * at this sweep is a rounding. */
#define SWEEP_OF_EXACT_CUBIC 0x1p-13

/* The length of a panel across a tip falls as the square of its width, so after this many halvings
 * all of it is 1e-12 of the whole. */
#define TIP_HALVINGS 20

/* x u + y v */
static Vec2 combine(Vec2 u, Vec2 v, Vec2 factors)
{
    return vec2_along(vec2_scale(u, factors.x), v, factors.y);
}

/* (cos a - 1) U + sin a V, by the half angle, in which nothing cancels. */
static Vec2 chord_to(const Ellipse *ellipse, double angle)
{
    const Vec2 half = vec2_from_angle(angle / 2);
    return vec2_scale(combine(ellipse->u, ellipse->v, vec2_normal(half)), 2 * half.y);
}

Ellipse _cpml_ellipse_around(Vec2 center, Vec2 u, Vec2 v, double start, double sweep)
{
    const Vec2 spoke = vec2_from_angle(start);
    Ellipse ellipse = {
        .u = combine(u, v, spoke), .v = combine(u, v, vec2_normal(spoke)), .sweep = sweep};

    ellipse.from = ellipse.to = vec2_add(center, ellipse.u);
    if (fmod(sweep, 2 * G_PI) != 0)
        ellipse.to = vec2_add(ellipse.from, chord_to(&ellipse, sweep));
    return ellipse;
}

/* (a.x / b.x, a.y / b.y) as a vector of moderate length times 2^exponent, since the quotients
 * themselves may be out of the range of doubles. */
static Vec2 split_quotient(Vec2 a, Vec2 b, int *exponent)
{
    int ax, ay, bx, by;
    const double x = frexp(a.x, &ax) / frexp(b.x, &bx), y = frexp(a.y, &ay) / frexp(b.y, &by);

    *exponent = y == 0 || (x != 0 && ax - bx > ay - by) ? ax - bx : ay - by;
    return vec2(ldexp(x, ax - bx - *exponent), ldexp(y, ay - by - *exponent));
}

/* Measured in radii the ellipse is the unit circle. There, half the chord is the sine of half the
 * sweep, and the tangent at the start is half the sweep short of the chord's direction. */
bool _cpml_ellipse_between(Vec2 from, Vec2 to, const EllipseChoice *choice, Ellipse *ellipse)
{
    const Vec2 chord = vec2_in_frame(vec2_sub(to, from), choice->axis);
    Vec2 radii = choice->radii;
    if (radii.x == 0 || radii.y == 0 || vec2_is_zero(chord))
        return false;

    int exponent;
    const Vec2 in_radii = split_quotient(chord, radii, &exponent);
    const double half_length = vec2_length(in_radii) / 2;
    double sine = ldexp(half_length, exponent);
    if (sine >= HALF_TURN_SINE) {
        radii = vec2_scale(vec2(ldexp(radii.x, exponent), ldexp(radii.y, exponent)), half_length);
        sine = 1;
    }

    const double sense = choice->is_increasing ? 1 : -1;
    const double cosine = sqrt((1 - sine) * (1 + sine)) * (choice->is_large ? -1 : 1);
    const Vec2 tangent =
        vec2_scale(vec2_in_frame(vec2_unit(in_radii), vec2(cosine, sense * sine)), sense);
    const Vec2 first = vec2_scale(choice->axis, radii.x);
    const Vec2 second = vec2_scale(vec2_normal(choice->axis), radii.y);

    *ellipse = (Ellipse){from, to, combine(first, second, vec2_negate(vec2_normal(tangent))),
                         combine(first, second, tangent), 2 * sense * atan2(sine, cosine)};

    /* A short arc bulges by about U sine^2 / 2. */
    return choice->is_large ||
           !(vec2_max_abs(ellipse->u) * sine * sine <= DBL_EPSILON * vec2_max_abs(chord));
}

Vec2 _cpml_ellipse_point(const Ellipse *ellipse, double t)
{
    if (t == 0 || t == 1)
        return t == 0 ? ellipse->from : ellipse->to;
    return vec2_add(ellipse->from, chord_to(ellipse, ellipse->sweep * t));
}

/* Adds the extremes of the coordinate u cos a + v sin a, which lie where tan a = v / u. */
static Box add_extremes(Box box, const Ellipse *ellipse, double u, double v)
{
    const double sense = copysign(1, ellipse->sweep);
    const double first = atan2(fabs(v), sense * v < 0 ? -u : u);

    for (int i = 0; i < 2 && first + i * G_PI < fabs(ellipse->sweep); i++)
        box = box_add(box, vec2_add(ellipse->from, chord_to(ellipse, sense * (first + i * G_PI))));
    return box;
}

Box _cpml_ellipse_box(const Ellipse *ellipse)
{
    const Box ends = box_of(ellipse->from, ellipse->to);
    return add_extremes(add_extremes(ends, ellipse, ellipse->u.x, ellipse->v.x), ellipse,
                        ellipse->u.y, ellipse->v.y);
}

Arc _cpml_ellipse_as_arc(const Ellipse *ellipse)
{
    return (Arc){.from = ellipse->from,
                 .to = ellipse->to,
                 .through = _cpml_ellipse_point(ellipse, 0.5),
                 .direction = vec2_scale(vec2_unit(ellipse->v), copysign(1, ellipse->sweep)),
                 .sweep = ellipse->sweep,
                 .length = vec2_length(ellipse->v) * fabs(ellipse->sweep)};
}

/* The cubics are the images of those of the unit circle, whose error is along the spokes. So it
 * is at most that of a circle whose radius is the longest spoke of the arc. */
size_t _cpml_ellipse_count_cubics(const Ellipse *ellipse, double tolerance)
{
    const Vec2 u = ellipse->u, v = ellipse->v;
    const double sweep = fabs(ellipse->sweep);
    if (sweep <= SWEEP_OF_EXACT_CUBIC)
        return 1;

    const double longest_spoke =
        min2(largest_stretch(u, v), vec2_length(u) + sweep * vec2_length(v));

    /* It starts on one of its axes if u and v are perpendicular. */
    const Vec2 direction = vec2_in_frame(vec2_unit(u), vec2_unit(v));
    return _cpml_arc_count_cubics(
        &(Arc){.direction = direction, .sweep = sweep, .length = longest_spoke * sweep}, tolerance);
}

static Vec2 derivative_by_angle(const Ellipse *ellipse, double t)
{
    return combine(ellipse->u, ellipse->v, vec2_normal(vec2_from_angle(ellipse->sweep * t)));
}

Cubic _cpml_ellipse_cubic(const Ellipse *ellipse, size_t index, size_t n)
{
    const double t0 = (double)index / (double)n, t1 = (double)(index + 1) / (double)n;
    const double handle = 4.0 / 3 * tan(ellipse->sweep / (double)n / 4);
    const Vec2 from = _cpml_ellipse_point(ellipse, t0), to = _cpml_ellipse_point(ellipse, t1);

    return (Cubic){{from, vec2_along(from, derivative_by_angle(ellipse, t0), handle),
                    vec2_along(to, derivative_by_angle(ellipse, t1), -handle), to}};
}

Vec2 _cpml_ellipse_derivative(const Ellipse *ellipse, double t, int order)
{
    Vec2 spoke = vec2_from_angle(ellipse->sweep * t);
    for (int i = 0; i < order % 4; i++)
        spoke = vec2_normal(spoke);

    /* A zero stays one, also where the power overflows. */
    const Vec2 by_angle = combine(ellipse->u, ellipse->v, spoke);
    const double factor = pow(ellipse->sweep, order);
    return vec2(by_angle.x == 0 ? 0 : by_angle.x * factor,
                by_angle.y == 0 ? 0 : by_angle.y * factor);
}

/* The cross product of the first two derivatives by the angle is U x V everywhere. */
double _cpml_ellipse_curvature(const Ellipse *ellipse, double t)
{
    if (ellipse->sweep == 0 || _cpml_ellipse_is_flat(ellipse))
        return 0;
    const double speed = vec2_length(derivative_by_angle(ellipse, t));
    return vec2_cross(vec2_scale(ellipse->u, 1 / speed), vec2_scale(ellipse->v, 1 / speed)) /
           copysign(speed, ellipse->sweep);
}

bool _cpml_ellipse_is_circle(const Ellipse *ellipse)
{
    const MatrixStretch s = stretch_of(ellipse->u, ellipse->v);
    return min2(s.direct, s.mirrored) < COORDINATE_NOISE / 2 * (s.direct + s.mirrored);
}

bool _cpml_ellipse_is_flat(const Ellipse *ellipse)
{
    const MatrixStretch s = stretch_of(ellipse->u, ellipse->v);
    return fabs(s.direct - s.mirrored) <= COORDINATE_NOISE / 2 * (s.direct + s.mirrored);
}

/* In [-pi/2, pi/2]. The squared spoke is a constant + (U.U - V.V) / 2 cos 2a + U.V sin 2a. */
static double nearest_tip(const Ellipse *ellipse)
{
    const double scale = safe_scale(max2(vec2_max_abs(ellipse->u), vec2_max_abs(ellipse->v)));
    const Vec2 u = vec2_scale(ellipse->u, scale), v = vec2_scale(ellipse->v, scale);
    return copysign(1, ellipse->sweep) *
           atan2(2 * vec2_dot(u, v), vec2_squared(u) - vec2_squared(v)) / 2;
}

double _cpml_ellipse_angle_to_tip(const Ellipse *ellipse)
{
    const double tip = nearest_tip(ellipse);
    return tip > 0 ? tip : tip + G_PI;
}

static double speed_by_angle(const void *data, double angle)
{
    const Ellipse *ellipse = data;
    const Vec2 spoke = vec2_from_angle(copysign(angle, ellipse->sweep));
    return vec2_length(combine(ellipse->u, ellipse->v, vec2_normal(spoke)));
}

/* The speed is analytic but for branch points at `branch` and every half turn from there. Panels
 * keep clear of them by what the second rule needs, and take the third, which leaves a margin. */
static double length_between(const Ellipse *ellipse, Vec2 branch, double from, double to, int depth)
{
    const double middle = (from + to) / 2;
    const Vec2 nearest = vec2(branch.x + G_PI * round((middle - branch.x) / G_PI), branch.y);

    if (depth == TIP_HALVINGS || !is_within_ellipse(nearest, from, to, gauss_rules[1].rho))
        return gauss_integral(&gauss_rules[2], speed_by_angle, ellipse, from, to);
    return length_between(ellipse, branch, from, middle, depth + 1) +
           length_between(ellipse, branch, middle, to, depth + 1);
}

/* Every half turn is as long as any other. The branch points lie beside the tips, off the real
 * axis by atanh(minor / major). */
double _cpml_ellipse_length(const Ellipse *ellipse)
{
    const MatrixStretch s = stretch_of(ellipse->u, ellipse->v);
    const Vec2 branch = vec2(nearest_tip(ellipse), log(s.direct / s.mirrored) / 2);
    const double sweep = fabs(ellipse->sweep), rest = fmod(sweep, G_PI);
    const double n_halves = round((sweep - rest) / G_PI);

    return length_between(ellipse, branch, 0, rest, 0) +
           (n_halves > 0 ? n_halves * length_between(ellipse, branch, 0, G_PI, 0) : 0);
}

typedef struct {
    Ellipse half_turn;
    double distance;
} Journey;

static Slope distance_past_goal(const void *data, double angle)
{
    const Journey *journey = data;
    Ellipse part = journey->half_turn;
    part.sweep = copysign(angle, part.sweep);
    return (Slope){_cpml_ellipse_length(&part) - journey->distance, speed_by_angle(&part, angle)};
}

double _cpml_ellipse_time_at_distance(const Ellipse *ellipse, double distance)
{
    Journey journey = {*ellipse, 0};
    journey.half_turn.sweep = copysign(G_PI, ellipse->sweep) * copysign(1, distance);
    const double half = _cpml_ellipse_length(&journey.half_turn);
    if (half == 0 || ellipse->sweep == 0)
        return 0;

    journey.distance = fmod(fabs(distance), half);
    double angle = G_PI * round((fabs(distance) - journey.distance) / half);
    if (journey.distance > 0)
        angle += bracketed_root(distance_past_goal, &journey, 0, G_PI, -journey.distance,
                                half - journey.distance);
    return copysign(angle / ellipse->sweep, distance);
}
