/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/spline.h"

#include "math/roots.h"

static double clamp_time(const Spline *spline, double t)
{
    return clamp(t, spline_first_time(spline), spline_last_time(spline));
}

/* The span that holds a clamped time; never an empty one. */
static size_t find_span(const Spline *spline, double t)
{
    const double last = spline_last_time(spline);
    size_t low = (size_t)spline->degree, high = spline->n;

    while (high - low > 1) {
        const size_t middle = low + (high - low) / 2;
        if (spline->knots[middle] <= t && spline->knots[middle] < last)
            low = middle;
        else
            high = middle;
    }
    return low;
}

/* Copies the span's controls, and returns knots u such that control i is the polar form at
 * u[i + 1] to u[i + degree]. The span is from u[degree] to u[degree + 1]. */
static const double *load_span(const Spline *spline, size_t span, Vec2 origin, double scale,
                               Rational *local)
{
    const size_t first = span - (size_t)spline->degree;
    const Control *controls = spline->controls + first;

    g_assert(spline->degree >= 1);
    local->degree = spline->degree;
    for (int i = 0; i <= spline->degree; i++)
        local->controls[i] =
            (Control){vec2_scale(vec2_sub(controls[i].point, origin), scale), controls[i].weight};
    return spline->knots + first;
}

/* De Boor's steps. They leave the controls of the part from t on, of which the first is the point. */
static void cut_before(Rational *local, const double *u, double t)
{
    Control *c = local->controls;
    const int p = local->degree;

    for (int round = 1; round <= p; round++)
        for (int i = 0; i <= p - round; i++)
            c[i] = control_blend(c[i], c[i + 1], u[i + p + 1] - t, t - u[i + round]);
}

/* Leaves the part between two times of the span, balanced. */
static void cut_to(Rational *local, const double *u, double from, double to)
{
    Control *c = local->controls;
    const int p = local->degree;

    cut_before(local, u, from);
    for (int round = 1; round <= p; round++)
        for (int i = p; i >= round; i--)
            c[i] = control_blend(c[i - 1], c[i], u[p + 1 + i - round] - to, to - from);
    _cpml_rational_balance(local);
}

void _cpml_spline_span(const Spline *spline, size_t span, Vec2 origin, double scale,
                       Rational *curve)
{
    const double *u = load_span(spline, span, origin, scale, curve);
    cut_to(curve, u, spline->knots[span], spline->knots[span + 1]);
}

/* The control point nearest to the curve at t. As an origin it keeps the digits of a curve that is
 * far away, or that a heavy weight holds close. */
static Vec2 origin_at(const Spline *spline, size_t span, double t)
{
    Rational local;
    const double *u = load_span(spline, span, vec2(0, 0), 1, &local);
    cut_before(&local, u, t);

    const Vec2 point = rational_start(&local);
    Vec2 nearest = spline->controls[span].point;
    for (size_t i = span - (size_t)spline->degree; i < span; i++)
        if (vec2_distance(spline->controls[i].point, point) < vec2_distance(nearest, point))
            nearest = spline->controls[i].point;
    return nearest;
}

Vec2 _cpml_spline_point(const Spline *spline, double t)
{
    t = clamp_time(spline, t);
    const size_t span = find_span(spline, t);
    const Vec2 origin = origin_at(spline, span, t);
    Rational local;

    const double *u = load_span(spline, span, origin, 1, &local);
    cut_before(&local, u, t);
    return vec2_add(origin, rational_start(&local));
}

/* Below, a Control is homogeneous: its point has been multiplied by its weight. */
static Control mix(Control a, double of_a, Control b, double of_b)
{
    return (Control){vec2_along(vec2_scale(a.point, of_a), b.point, of_b),
                     a.weight * of_a + b.weight * of_b};
}

/* The k-th derivative of numerator and denominator: de Boor's steps, with differences for the
 * first k. Time is counted in `unit`. */
static Control homogeneous_derivative(const Rational *local, const double *u, double t, int k,
                                      double unit)
{
    const int p = local->degree;
    Rational work = *local;
    Control *c = work.controls;

    for (int round = 1; round <= p; round++) {
        for (int i = 0; i <= p - round; i++) {
            const double low = u[i + round], high = u[i + p + 1], width = high - low;
            c[i] = round <= k
                       ? mix(mix(c[i + 1], 1, c[i], -1), (p + 1 - round) * (unit / width), c[i], 0)
                       : mix(c[i], (high - t) / width, c[i + 1], (t - low) / width);
        }
    }
    return c[0];
}

/* With the numerator A = w C, Leibniz's rule gives w C^(k) = A^(k) - sum (k over i) w^(i) C^(k - i)
 * for i from 1. Derivatives of A and w end at the degree, so only so many of C are kept. */
static Vec2 derivative_in(const Spline *spline, size_t span, double t, int order, double unit)
{
    const int p = spline->degree;
    Rational local;
    const double *u = load_span(spline, span, origin_at(spline, span, t), 1, &local);
    for (int i = 0; i <= p; i++) {
        Control *control = &local.controls[i];
        control->weight /= spline->controls[span].weight;
        control->point = vec2_scale(control->point, control->weight);
    }

    double weights[RATIONAL_MAX_ORDER] = {0};
    Vec2 recent[RATIONAL_MAX_ORDER] = {{0, 0}};
    for (int k = 0, n_zeros = 0; k <= p || n_zeros < p; k++) {
        Vec2 sum = {0, 0};
        if (k <= p) {
            const Control derivative = homogeneous_derivative(&local, u, t, k, unit);
            sum = derivative.point;
            weights[k] = derivative.weight;
        }
        double binomial = 1;
        for (int i = 1; i <= MIN(k, p); i++) {
            binomial = binomial * (k - i + 1) / i;
            sum = vec2_along(sum, recent[(k - i) % RATIONAL_MAX_ORDER], -binomial * weights[i]);
        }
        sum = vec2_scale(sum, 1 / weights[0]);
        if (!vec2_is_finite(sum))
            return vec2(INFINITY, INFINITY);
        if (k == order)
            return sum;
        recent[k % RATIONAL_MAX_ORDER] = sum;
        n_zeros = vec2_is_zero(sum) ? n_zeros + 1 : 0;
    }
    return vec2(0, 0);
}

Vec2 _cpml_spline_derivative(const Spline *spline, double t, int order)
{
    t = clamp_time(spline, t);
    return derivative_in(spline, find_span(spline, t), t, order, 1);
}

double _cpml_spline_curvature(const Spline *spline, double t)
{
    t = clamp_time(spline, t);
    const size_t span = find_span(spline, t);
    const double unit = spline->knots[span + 1] - spline->knots[span];
    const Vec2 first = derivative_in(spline, span, t, 1, unit);
    const Vec2 second = derivative_in(spline, span, t, 2, unit);
    const double speed = vec2_length(first);

    if (spline->degree == 1 || speed == 0 || !vec2_is_finite(second))
        return 0;
    return vec2_cross(vec2_unit(first), second) / speed / speed;
}

/* The ends of the spans come first, so that few spans need a search. */
Box _cpml_spline_box(const Spline *spline)
{
    const Vec2 origin = _cpml_spline_point(spline, spline_first_time(spline));
    Box box = box_empty();

    for (int pass = 0; pass < 2; pass++) {
        for (size_t span = (size_t)spline->degree; span < spline->n; span++) {
            if (!spline_has_span(spline, span))
                continue;
            Rational curve;
            _cpml_spline_span(spline, span, origin, 1, &curve);
            box = pass == 0 ? box_add(box, rational_end(&curve))
                            : _cpml_rational_add_to_box(&curve, box);
        }
    }
    return (Box){vec2_add(origin, box.min), vec2_add(origin, box.max)};
}

/* Of what the span has of the times between two, in either order. */
static double length_in_span(const Spline *spline, size_t span, double t0, double t1)
{
    const double from = max2(min2(t0, t1), spline->knots[span]);
    const double to = min2(max2(t0, t1), spline->knots[span + 1]);
    if (!(from < to))
        return 0;

    Rational curve;
    const double *u = load_span(spline, span, origin_at(spline, span, from), 1, &curve);
    cut_to(&curve, u, from, to);
    return _cpml_rational_length(&curve);
}

double _cpml_spline_length_between(const Spline *spline, double from, double to)
{
    const size_t last = find_span(spline, clamp_time(spline, max2(from, to)));
    double length = 0;

    for (size_t span = find_span(spline, clamp_time(spline, min2(from, to))); span <= last; span++)
        length += length_in_span(spline, span, from, to);
    return length;
}

/* From one time of a span towards another. */
typedef struct {
    const Spline *spline;
    size_t span;
    double from, to, distance;
} Journey;

static Slope distance_past_goal(const void *data, double share)
{
    const Journey *j = data;
    const double t = lerp(j->from, j->to, share);
    return (Slope){length_in_span(j->spline, j->span, j->from, t) - j->distance,
                   vec2_length(derivative_in(j->spline, j->span, t, 1, j->to - j->from))};
}

double _cpml_spline_time_at_distance(const Spline *spline, double from, double distance)
{
    const bool is_forward = distance > 0;
    from = clamp_time(spline, from);
    Journey j = {spline, find_span(spline, from), from, from, fabs(distance)};

    while (j.distance > 0 && j.span >= (size_t)spline->degree && j.span < spline->n) {
        j.to = spline->knots[j.span + is_forward];
        const double length = length_in_span(spline, j.span, j.from, j.to);
        if (length > j.distance)
            return clamp_time(spline, lerp(j.from, j.to,
                                           bracketed_root(distance_past_goal, &j, 0, 1, -j.distance,
                                                          length - j.distance)));
        j.distance -= length;
        j.from = j.to;
        j.span = is_forward ? j.span + 1 : j.span - 1;
    }
    return j.from;
}
