/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/piece-area.h"

#include "math/gauss.h"
#include "math/roots.h"

/* Below this angle the closed forms of an arc's area and moment cancel by more than a digit, and
 * their power series take over. */
#define SERIES_ANGLE 1.5

/* Enough for the last term to be under a rounding at SERIES_ANGLE. */
#define SERIES_TERMS 15

/* (a - sin a) / a^2 */
static double area_factor(double a)
{
    if (fabs(a) > SERIES_ANGLE)
        return (a - sin(a)) / (a * a);

    double sum = 0, term = a / 6;
    for (int n = 3; sum + term != sum && n < 3 + 2 * SERIES_TERMS; n += 2) {
        sum += term;
        term *= -a * a / ((n + 1) * (n + 2));
    }
    return sum;
}

/* (sin h - sin^3 h / 3 - h cos h) / h^3. The numerator is 3/4 sin h + sin 3h / 12 - h cos h, whose
 * term in h^n / n!, for odd n, is +-(3/4 + 3^n / 12 - n): nothing below n = 5. */
static double moment_factor(double h)
{
    if (fabs(h) > SERIES_ANGLE)
        return (sin(h) * (1 - square(sin(h)) / 3) - h * cos(h)) / (h * h * h);

    double sum = 0, term = h * h / 120, power_of_3 = 243;
    for (int n = 5; n < 5 + 2 * SERIES_TERMS; n += 2) {
        sum += term * (0.75 + power_of_3 / 12 - n);
        term *= -h * h / ((n + 1) * (n + 2));
        power_of_3 *= 9;
    }
    return sum;
}

/* The bulge is the region between a piece and its chord. Taking it apart from the triangle under
 * the chord leaves only the triangle to depend on how far away the origin is. */
static double bulge_area(const Piece *piece)
{
    if (piece->kind == PIECE_LINE)
        return 0;
    if (piece->kind == PIECE_ARC)
        return square(piece->arc.length) / 2 * area_factor(piece->arc.sweep);

    const Cubic local = cubic_relative(&piece->cubic, piece->cubic.p[0], 1);
    const Vec2 *p = local.p;
    return 0.15 * (vec2_cross(p[1], p[2]) + vec2_cross(p[1], p[3]) + 2 * vec2_cross(p[2], p[3]));
}

/* About the middle of the chord it is r^3 times moment_factor()'s numerator at half the sweep, and
 * points away from the normal either way round: the side and the area change sign together. */
static Vec2 arc_bulge_moment(const Arc *arc, double area)
{
    const double half = arc->length / 2;
    return vec2_along(vec2_scale(vec2_sub(arc->to, arc->from), area / 2),
                      vec2_normal(_cpml_arc_direction(arc, 0.5)),
                      -half * half * half * moment_factor(arc->sweep / 2));
}

/* The integral of B (B x B') / 3, a polynomial of degree 7, for which the rule is exact. */
static Vec2 cubic_bulge_moment(const Cubic *cubic)
{
    const Cubic local = cubic_relative(cubic, cubic->p[0], 1);
    const GaussRule *rule = &gauss_rules[0];
    Vec2 sum = vec2(0, 0);

    for (int i = 0; i < rule->n_pairs; i++) {
        for (int side = -1; side <= 1; side += 2) {
            const double t = (1 + side * rule->nodes[i]) / 2;
            const Vec2 spoke = cubic_point(&local, t);
            sum = vec2_along(sum, spoke,
                             rule->weights[i] / 6 * vec2_cross(spoke, cubic_derivative(&local, t)));
        }
    }
    return sum;
}

static double triangle_area(const Piece *piece, Vec2 origin)
{
    const Vec2 from = piece_start(piece);
    return vec2_cross(vec2_sub(from, origin), vec2_sub(piece_end(piece), from)) / 2;
}

double _cpml_piece_area(const Piece *piece, Vec2 origin)
{
    return triangle_area(piece, origin) + bulge_area(piece);
}

Vec2 _cpml_piece_moment(const Piece *piece, Vec2 origin)
{
    const Vec2 from = vec2_sub(piece_start(piece), origin), to = vec2_sub(piece_end(piece), origin);
    const Vec2 triangle = vec2_scale(vec2_add(from, to), triangle_area(piece, origin) / 3);
    if (piece->kind == PIECE_LINE)
        return triangle;

    const double area = bulge_area(piece);
    const Vec2 about_start = piece->kind == PIECE_ARC ? arc_bulge_moment(&piece->arc, area)
                                                      : cubic_bulge_moment(&piece->cubic);
    return vec2_add(vec2_along(triangle, from, area), about_start);
}

/* An arc keeps within half its length of the middle of its chord, which takes no trigonometry. */
static inline Box quick_box(const Piece *piece)
{
    if (piece->kind != PIECE_ARC)
        return piece_rough_box(piece);

    const Box ends = box_of(piece->arc.from, piece->arc.to);
    const Vec2 middle = box_center(ends);
    return box_union(ends, box_inflate((Box){middle, middle}, piece->arc.length / 2));
}

/* Whether a line that spans the point's y passes to its right. Starting from the lower end gives
 * the same rounding either way round, so an edge that two outlines share splits its points. */
static bool passes_right_of(const Line *line, Vec2 point)
{
    const bool rises = line->to.y > line->from.y;
    const Vec2 low = rises ? line->from : line->to, high = rises ? line->to : line->from;
    const Vec2 edge = vec2_sub(high, low);
    return vec2_cross(vec2_scale(edge, safe_scale(vec2_max_abs(edge))), vec2_sub(point, low)) > 0;
}

static Slope height_at(const void *piece, double t)
{
    return (Slope){_cpml_piece_point(piece, t).y, _cpml_piece_derivative(piece, t).y};
}

/* The x where y is 0, on a stretch that only rises or only falls. */
static double crossing_x(const Piece *piece, double t0, double t1, Vec2 from, Vec2 to)
{
    if (from.y == 0 || to.y == 0)
        return from.y == 0 ? from.x : to.x;
    return _cpml_piece_point(piece, bracketed_root(height_at, piece, t0, t1, from.y, to.y)).x;
}

/* About (0, 0). Each end and extremum is put on one side of the ray once, for both stretches that
 * meet there, so no rounding can lose a crossing or count one twice. */
static int curve_winding(const Piece *piece)
{
    double times[3];
    const int n_turns = piece->kind == PIECE_ARC
                            ? _cpml_arc_times_parallel_to(&piece->arc, vec2(1, 0), times)
                            : _cpml_cubic_extrema_along(&piece->cubic, vec2(0, 1), times);
    times[n_turns] = 1;

    Vec2 from = piece_start(piece);
    int winding = 0;
    for (int i = 0; i <= n_turns; i++) {
        const Vec2 to = _cpml_piece_point(piece, times[i]);
        const int rise = (to.y > 0) - (from.y > 0);
        if (rise != 0 && crossing_x(piece, i > 0 ? times[i - 1] : 0, times[i], from, to) > 0)
            winding += rise;
        from = to;
    }
    return winding;
}

int _cpml_piece_winding(const Piece *piece, Vec2 point)
{
    const Box box = quick_box(piece);
    if (point.y < box.min.y || point.y >= box.max.y || point.x >= box.max.x)
        return 0;

    const int rise = (piece_end(piece).y > point.y) - (piece_start(piece).y > point.y);
    if (point.x < box.min.x)
        return rise;
    if (piece->kind == PIECE_LINE)
        return passes_right_of(&piece->line, point) ? rise : 0;

    const Piece local = _cpml_piece_relative(piece, point, safe_scale(vec2_max_abs(box_size(box))));
    return curve_winding(&local);
}
