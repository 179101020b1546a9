/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/ellipse.h"

/* Near half a turn the centre moves as the square root of any change in the radii. Radii that
 * exceed the chord by no more than the roundings in comparing them mean exactly half a turn. */
#define HALF_TURN_SINE (1 - 4 * DBL_EPSILON)

/* One cubic misses an arc by less than the fourth power of the sweep times the arc's size, which
 * at this sweep is a rounding. */
#define SWEEP_OF_EXACT_CUBIC 0x1p-13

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
    if (fabs(sweep) != 2 * G_PI)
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

    const double major_radius =
        (vec2_length(vec2_add(u, vec2_normal(v))) + vec2_distance(u, vec2_normal(v))) / 2;
    const double longest_spoke = min2(major_radius, vec2_length(u) + sweep * vec2_length(v));
    return _cpml_arc_count_cubics(&(Arc){.sweep = sweep, .length = longest_spoke * sweep},
                                  tolerance);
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
