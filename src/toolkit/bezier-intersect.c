/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Where a CpmlBezier meets a line, a circle or another of its kind. */

#include "geom/intersect/intersect-passes.h"
#include "toolkit/bezier-value.h"

G_STATIC_ASSERT(CPML_BEZIER_MAX_INTERSECTIONS == MAX_PASS_CONTACTS);

static CpmlBezierIntersection *copy_bezier_intersection(const CpmlBezierIntersection *value)
{
    return g_memdup2(value, sizeof *value);
}

/**
 * cpml_bezier_intersection_get_type:
 *
 * Registers #CpmlBezierIntersection as a boxed type.
 *
 * Returns: the type
 *
 * Since: 1.0
 */
G_DEFINE_BOXED_TYPE(CpmlBezierIntersection, cpml_bezier_intersection, copy_bezier_intersection,
                    g_free)

static size_t intersect(const CpmlBezier *bezier, const Piece *other,
                        CpmlBezierIntersection *intersections)
{
    static const CpmlIntersectionKind kinds[] = {
        [CONTACT_POINT] = CPML_INTERSECTION_POINT,
        [CONTACT_OVERLAP_START] = CPML_INTERSECTION_OVERLAP_START,
        [CONTACT_OVERLAP_END] = CPML_INTERSECTION_OVERLAP_END,
    };
    const Piece piece = bezier_read_piece(bezier);
    Contact contacts[MAX_PASS_CONTACTS];
    const int n = _cpml_intersect_passes(&piece, other, contacts);

    for (int i = 0; i < n; i++)
        intersections[i] =
            (CpmlBezierIntersection){pair_from_vec2(contacts[i].point), contacts[i].t[0],
                                     contacts[i].t[1], kinds[contacts[i].kind]};
    return (size_t)n;
}

/**
 * cpml_bezier_intersect:
 * @bezier: a curve
 * @bezier2: another curve
 * @intersections: (out caller-allocates) (array fixed-size=18): room for the result
 *
 * Finds the pairs of times, from 0 to 1, at which two curves come closer than the rounding of their
 * coordinates can tell apart. They are in the order of @bezier, overlaps by their starts.
 *
 * A crossing or a tangency is one intersection, and a shared stretch is two. A curve that doubles
 * back or loops meets the other once for each pass, and has an overlap for each pass too. A curve
 * that is a point meets it at time 0.
 *
 * Returns: how many were written
 *
 * Since: 1.0
 */
size_t cpml_bezier_intersect(const CpmlBezier *bezier, const CpmlBezier *bezier2,
                             CpmlBezierIntersection intersections[CPML_BEZIER_MAX_INTERSECTIONS])
{
    g_return_val_if_fail(cpml_bezier_is_valid(bezier), 0);
    g_return_val_if_fail(cpml_bezier_is_valid(bezier2), 0);
    g_return_val_if_fail(intersections != NULL, 0);

    const Piece other = bezier_read_piece(bezier2);
    return intersect(bezier, &other, intersections);
}

/**
 * cpml_bezier_intersect_line:
 * @bezier: a curve
 * @point: a point of the line
 * @direction: its direction, which must not be zero
 * @intersections: (out caller-allocates) (array fixed-size=18): room for the result
 *
 * Like cpml_bezier_intersect(), with a line that has no ends. Each place is @point plus `time2`
 * times @direction. For a line with ends, use a curve of degree 1.
 *
 * Returns: how many were written
 *
 * Since: 1.0
 */
size_t
cpml_bezier_intersect_line(const CpmlBezier *bezier, const CpmlPair *point,
                           const CpmlVector *direction,
                           CpmlBezierIntersection intersections[CPML_BEZIER_MAX_INTERSECTIONS])
{
    g_return_val_if_fail(cpml_bezier_is_valid(bezier), 0);
    g_return_val_if_fail(is_usable_pair(point) && is_usable_pair(direction), 0);
    g_return_val_if_fail(direction->x != 0 || direction->y != 0, 0);
    g_return_val_if_fail(intersections != NULL, 0);

    const Cubic cubic = bezier_read_cubic(bezier);
    const Vec2 origin = vec2_from_pair(point), vector = vec2_from_pair(direction),
               axis = vec2_unit(vector);

    /* Twice what the curve can reach, so that the stand-in's ends are never met. */
    const double reach = 2 * box_diagonal(box_add(cubic_hull_box(&cubic), origin));
    const Piece line =
        piece_line(vec2_along(origin, axis, -reach), vec2_along(origin, axis, reach));
    const size_t n = intersect(bezier, &line, intersections);

    for (size_t i = 0; i < n; i++) {
        const Vec2 offset = vec2_sub(vec2_from_pair(&intersections[i].point), origin);
        intersections[i].time2 = vec2_dot(axis, offset) / vec2_length(vector);
    }
    return n;
}

/**
 * cpml_bezier_intersect_circle:
 * @bezier: a curve
 * @center: the centre of the circle
 * @radius: its radius; with 0 it is a point
 * @intersections: (out caller-allocates) (array fixed-size=18): room for the result
 *
 * Like cpml_bezier_intersect(), with a circle. Each `time2` is the angle about the centre, from -π
 * to π.
 *
 * Returns: how many were written
 *
 * Since: 1.0
 */
size_t
cpml_bezier_intersect_circle(const CpmlBezier *bezier, const CpmlPair *center, double radius,
                             CpmlBezierIntersection intersections[CPML_BEZIER_MAX_INTERSECTIONS])
{
    g_return_val_if_fail(cpml_bezier_is_valid(bezier), 0);
    g_return_val_if_fail(is_usable_pair(center), 0);
    g_return_val_if_fail(radius >= 0 && radius <= MAX_BEZIER_COORDINATE, 0);
    g_return_val_if_fail(intersections != NULL, 0);

    const Vec2 middle = vec2_from_pair(center), start = vec2(middle.x + radius, middle.y);
    const Piece circle = vec2_equal(start, middle)
                             ? piece_line(middle, middle)
                             : piece_arc(_cpml_arc_around(middle, start, 2 * G_PI));
    const size_t n = intersect(bezier, &circle, intersections);

    for (size_t i = 0; i < n; i++)
        intersections[i].time2 = remainder(2 * G_PI * intersections[i].time2, 2 * G_PI);
    return n;
}
