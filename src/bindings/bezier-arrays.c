/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The lists that a Bézier curve writes into the caller's array, as arrays of their own. */

#include "cpml/cpml-bindings.h"

/**
 * cpml_bezier_dup_points:
 * @bezier: a curve
 * @n_found: (out): the length of the result
 *
 * Copies the control points that are in use. A curve that is not valid has none.
 *
 * Returns: (array length=n_found) (transfer container): the points, for g_free(); %NULL if there
 *   are none
 *
 * Since: 1.0
 */
CpmlPair *cpml_bezier_dup_points(const CpmlBezier *bezier, size_t *n_found)
{
    g_return_val_if_fail(n_found != NULL, NULL);

    *n_found = cpml_bezier_is_valid(bezier) ? (size_t)bezier->degree + 1 : 0;
    return *n_found > 0 ? g_memdup2(bezier->points, *n_found * sizeof(CpmlPair)) : NULL;
}

/**
 * cpml_bezier_dup_coefficients: (rename-to cpml_bezier_put_coefficients)
 * @bezier: a curve
 * @n_found: (out): the length of the result
 *
 * As cpml_bezier_put_coefficients(), into a new array.
 *
 * Returns: (array length=n_found) (transfer container): the coefficients, for g_free(); %NULL if
 *   there are none
 *
 * Since: 1.0
 */
CpmlPair *cpml_bezier_dup_coefficients(const CpmlBezier *bezier, size_t *n_found)
{
    g_return_val_if_fail(n_found != NULL, NULL);

    CpmlPair found[4];
    *n_found = cpml_bezier_put_coefficients(bezier, found);
    return g_memdup2(found, *n_found * sizeof(*found));
}

/**
 * cpml_bezier_dup_extrema: (rename-to cpml_bezier_put_extrema)
 * @bezier: a curve
 * @n_found: (out): the length of the result
 *
 * As cpml_bezier_put_extrema(), into a new array.
 *
 * Returns: (array length=n_found) (transfer full): the times, for g_free(); %NULL if there are none
 *
 * Since: 1.0
 */
double *cpml_bezier_dup_extrema(const CpmlBezier *bezier, size_t *n_found)
{
    g_return_val_if_fail(n_found != NULL, NULL);

    double found[4];
    *n_found = cpml_bezier_put_extrema(bezier, found);
    return g_memdup2(found, *n_found * sizeof(*found));
}

/**
 * cpml_bezier_dup_monotone_parts: (rename-to cpml_bezier_put_monotone_parts)
 * @bezier: a curve
 * @n_found: (out): the length of the result
 *
 * As cpml_bezier_put_monotone_parts(), into a new array.
 *
 * Returns: (array length=n_found) (transfer container): the parts, for g_free(); %NULL if there are
 *   none
 *
 * Since: 1.0
 */
CpmlBezier *cpml_bezier_dup_monotone_parts(const CpmlBezier *bezier, size_t *n_found)
{
    g_return_val_if_fail(n_found != NULL, NULL);

    CpmlBezier found[5];
    *n_found = cpml_bezier_put_monotone_parts(bezier, found);
    return g_memdup2(found, *n_found * sizeof(*found));
}

/**
 * cpml_bezier_dup_inflections: (rename-to cpml_bezier_put_inflections)
 * @bezier: a curve
 * @n_found: (out): the length of the result
 *
 * As cpml_bezier_put_inflections(), into a new array.
 *
 * Returns: (array length=n_found) (transfer full): the times, for g_free(); %NULL if there are none
 *
 * Since: 1.0
 */
double *cpml_bezier_dup_inflections(const CpmlBezier *bezier, size_t *n_found)
{
    g_return_val_if_fail(n_found != NULL, NULL);

    double found[2];
    *n_found = cpml_bezier_put_inflections(bezier, found);
    return g_memdup2(found, *n_found * sizeof(*found));
}

/**
 * cpml_bezier_dup_cusps: (rename-to cpml_bezier_put_cusps)
 * @bezier: a curve
 * @n_found: (out): the length of the result
 *
 * As cpml_bezier_put_cusps(), into a new array.
 *
 * Returns: (array length=n_found) (transfer full): the times, for g_free(); %NULL if there are none
 *
 * Since: 1.0
 */
double *cpml_bezier_dup_cusps(const CpmlBezier *bezier, size_t *n_found)
{
    g_return_val_if_fail(n_found != NULL, NULL);

    double found[2];
    *n_found = cpml_bezier_put_cusps(bezier, found);
    return g_memdup2(found, *n_found * sizeof(*found));
}

/**
 * cpml_bezier_dup_hull: (rename-to cpml_bezier_put_hull)
 * @bezier: a curve
 * @n_found: (out): the length of the result
 *
 * As cpml_bezier_put_hull(), into a new array.
 *
 * Returns: (array length=n_found) (transfer container): the corners, for g_free(); %NULL if there
 *   are none
 *
 * Since: 1.0
 */
CpmlPair *cpml_bezier_dup_hull(const CpmlBezier *bezier, size_t *n_found)
{
    g_return_val_if_fail(n_found != NULL, NULL);

    CpmlPair found[4];
    *n_found = cpml_bezier_put_hull(bezier, found);
    return g_memdup2(found, *n_found * sizeof(*found));
}

/**
 * cpml_bezier_dup_intersections: (rename-to cpml_bezier_intersect)
 * @bezier: a curve
 * @bezier2: another curve
 * @n_found: (out): the length of the result
 *
 * As cpml_bezier_intersect(), into a new array.
 *
 * Returns: (array length=n_found) (transfer container): the intersections, for g_free(); %NULL if
 *   there are none
 *
 * Since: 1.0
 */
CpmlBezierIntersection *cpml_bezier_dup_intersections(const CpmlBezier *bezier,
                                                      const CpmlBezier *bezier2, size_t *n_found)
{
    g_return_val_if_fail(n_found != NULL, NULL);

    CpmlBezierIntersection found[CPML_BEZIER_MAX_INTERSECTIONS];
    *n_found = cpml_bezier_intersect(bezier, bezier2, found);
    return g_memdup2(found, *n_found * sizeof(*found));
}

/**
 * cpml_bezier_dup_line_intersections: (rename-to cpml_bezier_intersect_line)
 * @bezier: a curve
 * @point: a point of the line
 * @direction: the direction of the line
 * @n_found: (out): the length of the result
 *
 * As cpml_bezier_intersect_line(), into a new array.
 *
 * Returns: (array length=n_found) (transfer container): the intersections, for g_free(); %NULL if
 *   there are none
 *
 * Since: 1.0
 */
CpmlBezierIntersection *cpml_bezier_dup_line_intersections(const CpmlBezier *bezier,
                                                           const CpmlPair *point,
                                                           const CpmlVector *direction,
                                                           size_t *n_found)
{
    g_return_val_if_fail(n_found != NULL, NULL);

    CpmlBezierIntersection found[CPML_BEZIER_MAX_INTERSECTIONS];
    *n_found = cpml_bezier_intersect_line(bezier, point, direction, found);
    return g_memdup2(found, *n_found * sizeof(*found));
}

/**
 * cpml_bezier_dup_circle_intersections: (rename-to cpml_bezier_intersect_circle)
 * @bezier: a curve
 * @center: the center of the circle
 * @radius: its radius
 * @n_found: (out): the length of the result
 *
 * As cpml_bezier_intersect_circle(), into a new array.
 *
 * Returns: (array length=n_found) (transfer container): the intersections, for g_free(); %NULL if
 *   there are none
 *
 * Since: 1.0
 */
CpmlBezierIntersection *cpml_bezier_dup_circle_intersections(const CpmlBezier *bezier,
                                                             const CpmlPair *center, double radius,
                                                             size_t *n_found)
{
    g_return_val_if_fail(n_found != NULL, NULL);

    CpmlBezierIntersection found[CPML_BEZIER_MAX_INTERSECTIONS];
    *n_found = cpml_bezier_intersect_circle(bezier, center, radius, found);
    return g_memdup2(found, *n_found * sizeof(*found));
}
