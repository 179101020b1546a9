/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/rational.h"

#include "math/integral.h"

/* In a tame curve neighbouring weights differ by at most this part over the degree, and each leg
 * by at most this part from the mean leg. Its speed then varies by a small factor, and its
 * direction stays within 30 degrees of the chord. */
#define TAME_SPREAD 0.5

/* What one part may add to the error of a length, against its own length or the whole curve's size.
 * The second kind are a few dozen at most, beside cusps. */
#define LENGTH_ERROR 1e-11

static Vec2 leg_of(const Rational *curve, int index)
{
    return vec2_sub(curve->controls[index + 1].point, curve->controls[index].point);
}

Box _cpml_rational_hull(const Rational *curve)
{
    Box box = box_empty();
    for (int i = 0; i <= curve->degree; i++)
        box = box_add(box, curve->controls[i].point);
    return box;
}

/* Multiplying the weights by a geometric sequence keeps the shape. */
void _cpml_rational_balance(Rational *curve)
{
    const int n = curve->degree;
    const double first = curve->controls[0].weight, last = curve->controls[n].weight;
    const double ratio = first == last ? 1 : pow(last / first, 1.0 / n);
    double divisor = first;

    for (int i = 0; i <= n; i++) {
        curve->controls[i].weight /= divisor;
        divisor *= ratio;
    }
}

void _cpml_rational_halve(const Rational *curve, Rational halves[2])
{
    const int n = curve->degree;
    g_assert(n >= 1);
    halves[0].degree = halves[1].degree = n;

    Control *late = halves[1].controls;
    for (int i = 0; i <= n; i++)
        late[i] = curve->controls[i];
    for (int round = 0; round <= n; round++) {
        halves[0].controls[round] = late[0];
        for (int i = 0; i < n - round; i++)
            late[i] = control_blend(late[i], late[i + 1], 1, 1);
    }
    _cpml_rational_balance(&halves[0]);
    _cpml_rational_balance(&halves[1]);
}

bool _cpml_rational_is_tame(const Rational *curve)
{
    const int n = curve->degree;
    const Vec2 mean = vec2_scale(vec2_sub(rational_end(curve), rational_start(curve)), 1.0 / n);
    const double allowed = TAME_SPREAD * vec2_length(mean);

    for (int i = 0; i < n; i++) {
        const double a = curve->controls[i].weight, b = curve->controls[i + 1].weight;
        if (!(vec2_distance(leg_of(curve, i), mean) < allowed) ||
            fabs(a - b) * n > TAME_SPREAD * min2(a, b))
            return false;
    }
    return true;
}

bool _cpml_rational_is_straight(const Rational *curve)
{
    const Vec2 start = rational_start(curve), chord = vec2_sub(rational_end(curve), start);
    const Vec2 axis = vec2_is_zero(chord) ? vec2(1, 0) : vec2_unit(chord);
    const double noise = COORDINATE_NOISE * vec2_length(chord);

    for (int i = 0; i < curve->degree; i++)
        if (vec2_dot(axis, leg_of(curve, i)) < -noise ||
            fabs(vec2_cross(axis, vec2_sub(curve->controls[i + 1].point, start))) > noise)
            return false;
    return true;
}

/* De Casteljau's steps on weighted offsets from the start, which keep the digits of a short curve.
 * The derivative is that of the quotient of the last two. */
CurvePoint _cpml_rational_at(const Rational *curve, double t)
{
    const int n = curve->degree;
    const Vec2 start = rational_start(curve);
    Control a = {{0, 0}, 1}, b = a, diagonal[RATIONAL_MAX_ORDER];

    for (int i = 0; i <= n; i++) {
        const Control *control = &curve->controls[i];
        Control next = {vec2_scale(vec2_sub(control->point, start), control->weight),
                        control->weight};
        for (int j = 0; j < i; j++) {
            a = diagonal[j];
            b = diagonal[j] = next;
            next = (Control){vec2_lerp(a.point, b.point, t), lerp(a.weight, b.weight, t)};
        }
        diagonal[i] = next;
    }

    const double weight = lerp(a.weight, b.weight, t);
    const Vec2 offset = vec2_scale(vec2_lerp(a.point, b.point, t), 1 / weight);
    const Vec2 change = vec2_along(vec2_sub(b.point, a.point), offset, a.weight - b.weight);
    return (CurvePoint){t == 1 ? rational_end(curve) : vec2_add(start, offset), vec2_unit(change),
                        n * vec2_length(change) / weight};
}

/* Only parts whose hulls stick out of the box so far can hold an extreme. */
static Box search_box(const Rational *curve, Box box, int depth)
{
    const Box hull = _cpml_rational_hull(curve);
    const Box roomy = box_inflate(box, COORDINATE_NOISE / 4 * box_magnitude(box));
    if (depth == RATIONAL_MAX_DEPTH ||
        (box_contains(roomy, hull.min) && box_contains(roomy, hull.max)))
        return box;

    Rational halves[2];
    _cpml_rational_halve(curve, halves);
    box = box_add(box, rational_end(&halves[0]));
    return search_box(&halves[1], search_box(&halves[0], box, depth + 1), depth + 1);
}

Box _cpml_rational_add_to_box(const Rational *curve, Box box)
{
    return search_box(curve, box_union(box, box_of(rational_start(curve), rational_end(curve))), 0);
}

static double speed_at(const void *curve, double t)
{
    return _cpml_rational_at(curve, t).speed;
}

/* The length lies between the chord and the control polygon, which settles parts beside cusps. */
static double length_of_part(const Rational *curve, double negligible, int depth)
{
    const double chord = vec2_distance(rational_start(curve), rational_end(curve));
    double polygon = 0;
    for (int i = 0; i < curve->degree; i++)
        polygon += vec2_length(leg_of(curve, i));
    if (polygon - chord <= negligible || depth == RATIONAL_MAX_DEPTH)
        return (polygon + chord) / 2;

    if (_cpml_rational_is_tame(curve)) {
        const double rough = gauss_integral(&gauss_rules[0], speed_at, curve, 0, 1);
        const double fine = gauss_integral(&gauss_rules[1], speed_at, curve, 0, 1);
        if (fabs(fine - rough) <= LENGTH_ERROR * fine + negligible)
            return fine;
    }

    Rational halves[2];
    _cpml_rational_halve(curve, halves);
    return length_of_part(&halves[0], negligible, depth + 1) +
           length_of_part(&halves[1], negligible, depth + 1);
}

double _cpml_rational_length(const Rational *curve)
{
    const Box box = _cpml_rational_add_to_box(curve, box_empty());
    return length_of_part(
        curve, LENGTH_ERROR * box_diagonal(box) + COORDINATE_NOISE * box_magnitude(box), 0);
}
