/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Where whole lines and circles meet, in closed form.
 *
 * The circle of an arc with start o, normal n and curvature k is the zero set of
 *
 *     F(p) = n . (p - o) - k/2 |p - o|^2,
 *
 * which near the circle is the signed distance from it, and for k = 0 is a line. Nothing here
 * forms a centre or a radius, so flat arcs keep their digits. */

#include "geom/intersect/lines-and-circles.h"

#include "geom/curve/contact-margin.h"

static int meet_lines(const Line *a, const Line *b, double noise, Vec2 points[1])
{
    const Vec2 u = vec2_sub(a->to, a->from), v = vec2_sub(b->to, b->from);
    const double turn = vec2_cross(u, v);

    if (!(fabs(turn) > noise * (vec2_length(u) + vec2_length(v))))
        return 0;

    /* Multiplying before dividing is exact for the small whole numbers of most drawings. */
    const double reach = vec2_cross(vec2_sub(b->from, a->from), v);
    points[0] = vec2(v.x == 0 ? b->from.x : a->from.x + u.x * reach / turn,
                     v.y == 0 ? b->from.y : a->from.y + u.y * reach / turn);
    return 1;
}

/* Along foot + s direction, F is f + b s - k/2 s^2. It has one root if its extreme value is
 * within the margin, which keeps a tangent from coming out as two points or none. */
static int meet_line_and_circle(Vec2 point, Vec2 direction, const Arc *arc, double margin,
                                Vec2 points[2])
{
    const Vec2 foot = vec2_along(point, direction, vec2_dot(vec2_sub(arc->from, point), direction));
    const Vec2 away = vec2_sub(foot, arc->from);
    const double k = arc_curvature(arc), b = vec2_cross(arc->direction, direction);
    const double f = vec2_cross(arc->direction, away) - k / 2 * vec2_squared(away);
    const double discriminant = b * b + 2 * k * f;

    if (fabs(discriminant) <= 2 * fabs(k) * margin) {
        points[0] = vec2_along(foot, direction, b / k);
        return 1;
    }
    if (!(discriminant > 0))
        return 0;

    const double q = b + copysign(sqrt(discriminant), b), small = -2 * f / q, large = q / k;
    points[0] = vec2_along(foot, direction, max2(small, large));
    points[1] = vec2_along(foot, direction, min2(small, large));
    return 2;
}

/* F(flat) - (k(flat) / k(tight)) F(tight) has no square term: it is the line through the common
 * points, and on the tighter circle its value is the distance from the flatter one. */
static int meet_circles(const Arc *flat, const Arc *tight, double margin, Vec2 points[2])
{
    const double k = arc_curvature(flat);
    const Vec2 away = vec2_sub(tight->from, flat->from);
    const Vec2 gradient = vec2_along(vec2_along(vec2_normal(flat->direction), away, -k),
                                     vec2_normal(tight->direction), -k / arc_curvature(tight));
    const double value = vec2_cross(flat->direction, away) - k / 2 * vec2_squared(away);
    const double slope = vec2_length(gradient);

    if (!(slope * min2(arc_radius(tight), max2(flat->length, tight->length)) > margin))
        return 0;

    const Vec2 across = vec2_unit(gradient);
    return meet_line_and_circle(vec2_along(tight->from, across, -value / slope),
                                vec2_normal(across), tight, margin / slope, points);
}

int _cpml_meet_whole(const Piece *a, const Piece *b, double margin, double noise, Vec2 points[2])
{
    if (a->kind == PIECE_LINE && b->kind == PIECE_LINE)
        return meet_lines(&a->line, &b->line, noise, points);
    if (a->kind == PIECE_ARC && b->kind == PIECE_ARC)
        return arc_radius(&a->arc) >= arc_radius(&b->arc)
                   ? meet_circles(&a->arc, &b->arc, margin, points)
                   : meet_circles(&b->arc, &a->arc, margin, points);

    const Piece *line = a->kind == PIECE_LINE ? a : b, *arc = a->kind == PIECE_LINE ? b : a;
    return meet_line_and_circle(line->line.from, _cpml_piece_direction(line, 0), &arc->arc, margin,
                                points);
}

int _cpml_intersect_whole(const Piece *a, const Piece *b, Vec2 points[2])
{
    if (_cpml_piece_is_point(a) || _cpml_piece_is_point(b))
        return 0;

    const Box box = box_union(piece_rough_box(a), piece_rough_box(b));
    const double scale = safe_scale(box_diagonal(box));
    const Piece scaled_a = _cpml_piece_relative(a, vec2(0, 0), scale);
    const Piece scaled_b = _cpml_piece_relative(b, vec2(0, 0), scale);
    const int n = _cpml_meet_whole(&scaled_a, &scaled_b, contact_margin(box) * scale,
                                   DBL_EPSILON * box_magnitude(box) * scale, points);

    for (int i = 0; i < n; i++)
        points[i] = vec2_scale(points[i], 1 / scale);
    return n;
}
