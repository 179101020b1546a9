/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The special times of a CpmlBezier, and the shape of its control points. */

#include "geom/curve/cubic-features.h"
#include "geom/curve/cubic-loop.h"
#include "toolkit/bezier-value.h"

/**
 * cpml_bezier_put_extrema:
 * @bezier: a curve
 * @times: (out caller-allocates) (array fixed-size=4): room for the times, which are increasing and
 *   strictly between 0 and 1
 *
 * Finds where x or y turns back, by more than the rounding of the coordinates. A cusp, where both
 * may, counts once.
 *
 * Returns: how many there are
 *
 * Since: 1.0
 */
size_t cpml_bezier_put_extrema(const CpmlBezier *bezier, double times[4])
{
    g_return_val_if_fail(cpml_bezier_is_valid(bezier), 0);
    g_return_val_if_fail(times != NULL, 0);

    const Cubic cubic = bezier_read_cubic(bezier);
    return (size_t)_cpml_cubic_extrema(&cubic, times);
}

/**
 * cpml_bezier_put_monotone_parts:
 * @bezier: a curve
 * @parts: (out caller-allocates) (array fixed-size=5): room for the parts, in order
 *
 * Cuts the curve at its extrema, so that in each part x and y only rise or only fall.
 *
 * Returns: how many parts there are: at least one
 *
 * Since: 1.0
 */
size_t cpml_bezier_put_monotone_parts(const CpmlBezier *bezier, CpmlBezier parts[5])
{
    g_return_val_if_fail(cpml_bezier_is_valid(bezier), 0);
    g_return_val_if_fail(parts != NULL, 0);

    const Bezier value = bezier_read(bezier);
    double times[6] = {0};
    const size_t n = cpml_bezier_put_extrema(bezier, times + 1) + 1;

    times[n] = 1;
    for (size_t i = 0; i < n; i++)
        bezier_write(&parts[i], _cpml_bezier_part(&value, times[i], times[i + 1]));
    return n;
}

/**
 * cpml_bezier_put_inflections:
 * @bezier: a curve
 * @times: (out caller-allocates) (array fixed-size=2): room for the times, which are increasing and
 *   strictly between 0 and 1
 *
 * Finds where the curvature changes sign. Straight curves, quadratics and curves with a cusp have
 * no such place.
 *
 * Returns: how many there are
 *
 * Since: 1.0
 */
size_t cpml_bezier_put_inflections(const CpmlBezier *bezier, double times[2])
{
    g_return_val_if_fail(cpml_bezier_is_valid(bezier), 0);
    g_return_val_if_fail(times != NULL, 0);

    const Cubic cubic = bezier_read_cubic(bezier);
    return bezier->degree == 3 ? (size_t)_cpml_cubic_inflections(&cubic, times) : 0;
}

/**
 * cpml_bezier_put_cusps:
 * @bezier: a curve
 * @times: (out caller-allocates) (array fixed-size=2): room for the times, which are increasing and
 *   strictly between 0 and 1
 *
 * Finds where the curve stops and goes back the way it came, as far as the rounding of its
 * coordinates can tell. Only a straight curve can do so twice.
 *
 * Returns: how many there are
 *
 * Since: 1.0
 */
size_t cpml_bezier_put_cusps(const CpmlBezier *bezier, double times[2])
{
    g_return_val_if_fail(cpml_bezier_is_valid(bezier), 0);
    g_return_val_if_fail(times != NULL, 0);

    const Cubic cubic = bezier_read_cubic(bezier);
    return (size_t)_cpml_cubic_cusps(&cubic, times);
}

/**
 * cpml_bezier_put_self_crossing:
 * @bezier: a curve
 * @first: (out) (optional): the earlier time
 * @second: (out) (optional): the later time
 *
 * Finds the two times, from 0 to 1, at which a loop passes the same point. Ends that meet count. A
 * straight curve that doubles back does not, nor does a loop that rounding could have made from a
 * cusp: see cpml_bezier_put_cusps().
 *
 * Returns: whether there is a loop; if not, nothing is written
 *
 * Since: 1.0
 */
gboolean cpml_bezier_put_self_crossing(const CpmlBezier *bezier, double *first, double *second)
{
    g_return_val_if_fail(cpml_bezier_is_valid(bezier), FALSE);

    const Cubic cubic = bezier_read_cubic(bezier);
    double times[2];
    if (bezier->degree < 3 || _cpml_cubic_cusps(&cubic, times) > 0 ||
        !_cpml_cubic_self_crossing(&cubic, times))
        return FALSE;
    if (first != NULL)
        *first = times[0];
    if (second != NULL)
        *second = times[1];
    return TRUE;
}

/**
 * cpml_bezier_put_hull:
 * @bezier: a curve
 * @corners: (out caller-allocates) (array fixed-size=4): room for the corners
 *
 * Gets the convex hull of the control points, which holds the curve. Its corners go round by
 * increasing angle, from the one of least x and then least y.
 *
 * Returns: how many corners there are: 2 if the points are on one line, 1 if they are equal
 *
 * Since: 1.0
 */
size_t cpml_bezier_put_hull(const CpmlBezier *bezier, CpmlPair corners[4])
{
    g_return_val_if_fail(cpml_bezier_is_valid(bezier), 0);
    g_return_val_if_fail(corners != NULL, 0);

    const Bezier value = bezier_read(bezier);
    Vec2 hull[4];
    const int n = _cpml_bezier_hull(&value, hull);
    for (int i = 0; i < n; i++)
        corners[i] = pair_from_vec2(hull[i]);
    return (size_t)n;
}

/**
 * cpml_bezier_get_nonlinearity:
 * @bezier: a curve
 *
 * Measures how far the curve is from straight: the width of the narrowest strip that holds its
 * control points, and so the curve. It scales with the curve, and does not depend on its place or
 * angle. No part has more than the whole, and halving a short part leaves about a quarter.
 *
 * Returns: a length; 0 for a curve that lies on one line, also if it doubles back
 *
 * Since: 1.0
 */
double cpml_bezier_get_nonlinearity(const CpmlBezier *bezier)
{
    g_return_val_if_fail(cpml_bezier_is_valid(bezier), 0);

    const Bezier value = bezier_read(bezier);
    return _cpml_bezier_width(&value);
}
