/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/bezier.h"

#include "geom/curve/contact-margin.h"

static const double binomials[4][4] = {{1}, {1, 1}, {1, 2, 1}, {1, 3, 3, 1}};

/* Exact at both ends. */
static Vec2 between(Vec2 a, Vec2 b, double t)
{
    return t < 0.5 ? vec2_lerp(a, b, t) : vec2_lerp(b, a, 1 - t);
}

/* De Casteljau's triangle, with t1 in its first n1 rows and t0 in the rest. */
static Vec2 blossom(Bezier bezier, double t0, double t1, int n1)
{
    for (int row = 0; row < bezier.degree; row++)
        for (int i = 0; i < bezier.degree - row; i++)
            bezier.p[i] = between(bezier.p[i], bezier.p[i + 1], row < n1 ? t1 : t0);
    return bezier.p[0];
}

Vec2 _cpml_bezier_point(const Bezier *bezier, double t)
{
    return blossom(*bezier, t, t, 0);
}

Bezier _cpml_bezier_derivative(const Bezier *bezier)
{
    Bezier result = {.degree = MAX(bezier->degree - 1, 1)};
    for (int i = 0; i < bezier->degree; i++)
        result.p[i] = vec2_scale(vec2_sub(bezier->p[i + 1], bezier->p[i]), bezier->degree);
    if (bezier->degree == 1)
        result.p[1] = result.p[0];
    return result;
}

Bezier _cpml_bezier_part(const Bezier *bezier, double t0, double t1)
{
    Bezier result = {.degree = bezier->degree};
    for (int i = 0; i <= bezier->degree; i++)
        result.p[i] = blossom(*bezier, t0, t1, i);
    return result;
}

Bezier _cpml_bezier_raised(const Bezier *bezier, int degree)
{
    Bezier result = *bezier;
    for (int n = bezier->degree + 1; n <= degree; n++) {
        result.degree = n;
        result.p[n] = result.p[n - 1];
        for (int i = n - 1; i > 0; i--)
            result.p[i] = between(result.p[i], result.p[i - 1], (double)i / n);
    }
    return result;
}

Cubic _cpml_bezier_cubic(const Bezier *bezier)
{
    const Bezier raised = _cpml_bezier_raised(bezier, 3);
    return (Cubic){{raised.p[0], raised.p[1], raised.p[2], raised.p[3]}};
}

/* The coefficient of t^k is C(degree, k) times the k-th forward difference. */
void _cpml_bezier_to_powers(const Bezier *bezier, Vec2 powers[4])
{
    Bezier differences = *bezier;
    for (int k = 0; k < 4; k++) {
        powers[k] = vec2_scale(differences.p[0], binomials[bezier->degree][k]);
        for (int i = 0; i < bezier->degree - k; i++)
            differences.p[i] = vec2_sub(differences.p[i + 1], differences.p[i]);
    }
}

Bezier _cpml_bezier_from_powers(const Vec2 *powers, int degree)
{
    Bezier result = {.degree = degree};
    for (int i = 0; i <= degree; i++)
        for (int k = i; k >= 0; k--)
            result.p[i] =
                vec2_along(result.p[i], powers[k], binomials[i][k] / binomials[degree][k]);
    return result;
}

/* The sum of the squared moves is least when each handle moves in proportion to its weight at t.
 * A cubic's weights are 3 s t times (s, t), and a quadratic's is 2 s t. */
Bezier _cpml_bezier_dragged(const Bezier *bezier, double t, Vec2 target)
{
    Bezier result = _cpml_bezier_raised(bezier, 2);
    const double s = 1 - t, common = result.degree * s * t;
    const Vec2 miss = vec2_sub(target, _cpml_bezier_point(bezier, t));
    const Vec2 move = vec2(miss.x / common, miss.y / common);

    if (result.degree == 2) {
        result.p[1] = vec2_add(result.p[1], move);
    } else {
        result.p[1] = vec2_along(result.p[1], move, s / (s * s + t * t));
        result.p[2] = vec2_along(result.p[2], move, t / (s * s + t * t));
    }
    return result;
}

/* Writes the distinct control points by x, then y. */
static int put_sorted(const Bezier *bezier, Vec2 sorted[4])
{
    int n = 0;
    for (int i = 0; i <= bezier->degree; i++) {
        const Vec2 p = bezier->p[i];
        int at = 0;
        while (at < n && (sorted[at].x < p.x || (sorted[at].x == p.x && sorted[at].y < p.y)))
            at++;
        if (at < n && vec2_equal(sorted[at], p))
            continue;
        for (int j = n++; j > at; j--)
            sorted[j] = sorted[j - 1];
        sorted[at] = p;
    }
    return n;
}

/* Positive if the way from a through b to c turns towards increasing angles. */
static double turn_at(Vec2 a, Vec2 b, Vec2 c)
{
    const Vec2 chord = vec2_sub(c, a);
    const double scale = safe_scale(vec2_max_abs(chord));
    return vec2_cross(vec2_scale(vec2_sub(b, a), scale), vec2_scale(chord, scale));
}

/* The line between the first and the last point parts the two sides of the hull. Asking once on
 * which side a point lies keeps rounding from putting it on both. */
int _cpml_bezier_hull(const Bezier *bezier, Vec2 corners[4])
{
    Vec2 sorted[4] = {{0, 0}};
    const int last = put_sorted(bezier, sorted) - 1;
    int n = 0;

    corners[n++] = sorted[0];
    for (int sense = 1; sense >= -1 && last > 0; sense -= 2) {
        const int first = n;
        for (int step = 1; step <= last; step++) {
            const Vec2 p = sorted[sense > 0 ? step : last - step];
            if (step < last && sense * turn_at(sorted[0], p, sorted[last]) <= 0)
                continue;
            while (n > first && turn_at(corners[n - 2], corners[n - 1], p) <= 0)
                n--;
            if (sense > 0 || step < last)
                corners[n++] = p;
        }
    }
    return n;
}

/* The narrowest strip lies along a side of the hull, so along some pair of the points. */
double _cpml_bezier_width(const Bezier *bezier)
{
    const Vec2 *p = bezier->p;
    Box box = box_of(p[0], p[0]);
    double width = INFINITY;

    for (int i = 1; i <= bezier->degree; i++) {
        box = box_add(box, p[i]);
        for (int j = 0; j < i; j++) {
            const Vec2 axis = vec2_unit(vec2_sub(p[j], p[i]));
            double low = 0, high = 0;
            for (int k = 0; k <= bezier->degree; k++) {
                const double across = vec2_cross(axis, vec2_sub(p[k], p[i]));
                low = min2(low, across);
                high = max2(high, across);
            }
            if (!vec2_is_zero(axis))
                width = min2(width, high - low);
        }
    }
    return isfinite(width) && width > contact_margin(box) ? width : 0;
}
