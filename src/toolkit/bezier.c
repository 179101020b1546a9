/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-bezier
 * @title: CpmlBezier
 * @short_description: Lines, quadratics and cubics as values
 *
 * A #CpmlBezier is a plain struct. Its time runs from 0 at the first control point to 1 at the last;
 * other times, up to ±1e15, extend the same polynomial. A result may be written over the input.
 *
 * |[<!-- language="C" -->
 * CpmlBezier curve = {3, {{0, 0}, {0, 40}, {60, 40}, {60, 0}}}, head;
 * cpml_bezier_put_part(&curve, 0, cpml_bezier_get_time_at_length(&curve, 25), &head);
 * ]|
 *
 * Curves that are straight, doubled back, of a lower degree than they seem, or a single point are
 * ordinary input. A curve that fails cpml_bezier_is_valid(), or an argument that is not finite, is
 * an error where a call reports errors. Elsewhere it is a programmer's error: the call raises a
 * critical, writes nothing and returns 0.
 */

#include "toolkit/bezier-value.h"

static CpmlBezier *copy_bezier(const CpmlBezier *value)
{
    return g_memdup2(value, sizeof *value);
}

/**
 * cpml_bezier_get_type:
 *
 * Registers #CpmlBezier as a boxed type.
 *
 * Returns: the type
 *
 * Since: 1.0
 */
G_DEFINE_BOXED_TYPE(CpmlBezier, cpml_bezier, copy_bezier, g_free)

/**
 * cpml_bezier_is_valid:
 * @bezier: (nullable): a curve
 *
 * Checks what the other functions take for granted.
 *
 * Returns: whether the degree is 1, 2 or 3 and every coordinate in use is finite and within ±1e100
 *
 * Since: 1.0
 */
gboolean cpml_bezier_is_valid(const CpmlBezier *bezier)
{
    if (bezier == NULL || bezier->degree < 1 || bezier->degree > 3)
        return FALSE;
    for (int i = 0; i <= bezier->degree; i++)
        if (!is_usable_pair(&bezier->points[i]))
            return FALSE;
    return TRUE;
}

/**
 * cpml_bezier_put_point:
 * @bezier: a curve
 * @t: any time
 * @point: (out caller-allocates): the point
 *
 * Evaluates the curve. The ends are exact.
 *
 * Since: 1.0
 */
void cpml_bezier_put_point(const CpmlBezier *bezier, double t, CpmlPair *point)
{
    g_return_if_fail(cpml_bezier_is_valid(bezier));
    g_return_if_fail(is_usable_time(t));
    g_return_if_fail(point != NULL);

    const Bezier value = bezier_read(bezier);
    *point = pair_from_vec2(_cpml_bezier_point(&value, t));
}

/**
 * cpml_bezier_put_derivative:
 * @bezier: a curve
 * @t: any time
 * @order: 1 for the velocity, 2 for the acceleration, and so on
 * @derivative: (out caller-allocates): the derivative
 *
 * Evaluates a derivative with respect to time. Orders above the degree give zero.
 *
 * Since: 1.0
 */
void cpml_bezier_put_derivative(const CpmlBezier *bezier, double t, int order,
                                CpmlVector *derivative)
{
    g_return_if_fail(cpml_bezier_is_valid(bezier));
    g_return_if_fail(is_usable_time(t));
    g_return_if_fail(order >= 1);
    g_return_if_fail(derivative != NULL);

    Bezier value = bezier_read(bezier);
    for (int i = 0; i < MIN(order, bezier->degree + 1); i++)
        value = _cpml_bezier_derivative(&value);
    *derivative = pair_from_vec2(_cpml_bezier_point(&value, t));
}

/**
 * cpml_bezier_get_curvature:
 * @bezier: a curve
 * @t: any time
 *
 * Gets the reciprocal of the radius, positive where the curve turns towards increasing angles.
 *
 * Returns: the curvature; 0 where the derivative vanishes
 *
 * Since: 1.0
 */
double cpml_bezier_get_curvature(const CpmlBezier *bezier, double t)
{
    g_return_val_if_fail(cpml_bezier_is_valid(bezier), 0);
    g_return_val_if_fail(is_usable_time(t), 0);

    const Piece piece = bezier_read_piece(bezier);
    return _cpml_piece_curvature(&piece, t);
}

/* Moved to the origin first, so that raising a quadratic rounds nothing that matters. */
static Piece local_piece(const CpmlBezier *bezier)
{
    Bezier value = bezier_read(bezier);
    for (int i = value.degree; i >= 0; i--)
        value.p[i] = vec2_sub(value.p[i], value.p[0]);
    return bezier_piece(&value);
}

/**
 * cpml_bezier_get_length:
 * @bezier: a curve
 *
 * Measures the curve, to an estimated 1e-9 of its length.
 *
 * Returns: the length
 *
 * Since: 1.0
 */
double cpml_bezier_get_length(const CpmlBezier *bezier)
{
    g_return_val_if_fail(cpml_bezier_is_valid(bezier), 0);

    const Piece piece = local_piece(bezier);
    return _cpml_piece_length(&piece);
}

/**
 * cpml_bezier_get_time_at_length:
 * @bezier: a curve
 * @length: a distance along the curve from its start; it is clamped to the curve
 *
 * Finds when the curve has covered a distance.
 *
 * Returns: a time from 0 to 1; 0 for a curve that is a point
 *
 * Since: 1.0
 */
double cpml_bezier_get_time_at_length(const CpmlBezier *bezier, double length)
{
    g_return_val_if_fail(cpml_bezier_is_valid(bezier), 0);
    g_return_val_if_fail(!isnan(length), 0);

    const Piece piece = local_piece(bezier);
    const double whole = _cpml_piece_length(&piece);
    return whole > 0 ? _cpml_piece_time_at_pos(&piece, length / whole) : 0;
}

/**
 * cpml_bezier_get_closest_time:
 * @bezier: a curve
 * @point: any point
 *
 * Finds where the curve comes closest to a point. Of equally close places it gives any one.
 *
 * Returns: a time from 0 to 1; 0 for a curve that is a point
 *
 * Since: 1.0
 */
double cpml_bezier_get_closest_time(const CpmlBezier *bezier, const CpmlPair *point)
{
    g_return_val_if_fail(cpml_bezier_is_valid(bezier), 0);
    g_return_val_if_fail(is_usable_pair(point), 0);

    const Piece piece = local_piece(bezier);
    return _cpml_piece_closest_time(
        &piece, vec2_sub(vec2_from_pair(point), vec2_from_pair(&bezier->points[0])));
}

/**
 * cpml_bezier_put_extents:
 * @bezier: a curve
 * @extents: (out caller-allocates): the extents
 *
 * Gets the tight box around the curve.
 *
 * Since: 1.0
 */
void cpml_bezier_put_extents(const CpmlBezier *bezier, CpmlExtents *extents)
{
    g_return_if_fail(cpml_bezier_is_valid(bezier));
    g_return_if_fail(extents != NULL);

    const Piece piece = bezier_read_piece(bezier);
    *extents = extents_from_box(_cpml_piece_box(&piece));
}

/**
 * cpml_bezier_put_hodograph:
 * @bezier: a curve
 * @hodograph: (out caller-allocates): its derivative
 *
 * Gets the derivative as a curve of one degree less. That of a line is constant, and comes as a
 * line with two equal points.
 *
 * Since: 1.0
 */
void cpml_bezier_put_hodograph(const CpmlBezier *bezier, CpmlBezier *hodograph)
{
    g_return_if_fail(cpml_bezier_is_valid(bezier));
    g_return_if_fail(hodograph != NULL);

    const Bezier value = bezier_read(bezier);
    bezier_write(hodograph, _cpml_bezier_derivative(&value));
}

/**
 * cpml_bezier_put_part:
 * @bezier: a curve
 * @from: the time at which the part starts
 * @to: the time at which it ends
 * @part: (out caller-allocates): the part, of the same degree
 *
 * Gets the curve between any two times. It runs backwards if @to is less than @from, and times
 * outside 0 to 1 extend the curve. Parts that share a time share that point exactly.
 *
 * Since: 1.0
 */
void cpml_bezier_put_part(const CpmlBezier *bezier, double from, double to, CpmlBezier *part)
{
    g_return_if_fail(cpml_bezier_is_valid(bezier));
    g_return_if_fail(is_usable_time(from) && is_usable_time(to));
    g_return_if_fail(part != NULL);

    const Bezier value = bezier_read(bezier);
    bezier_write(part, _cpml_bezier_part(&value, from, to));
}

/**
 * cpml_bezier_raise_degree:
 * @bezier: a curve
 * @degree: the new degree, from the present one to 3
 *
 * Gives the curve more control points, and leaves its point at every time where it is.
 *
 * Since: 1.0
 */
void cpml_bezier_raise_degree(CpmlBezier *bezier, int degree)
{
    g_return_if_fail(cpml_bezier_is_valid(bezier));
    g_return_if_fail(degree >= bezier->degree && degree <= 3);

    const Bezier value = bezier_read(bezier);
    bezier_write(bezier, _cpml_bezier_raised(&value, degree));
}

/**
 * cpml_bezier_transform:
 * @bezier: a curve
 * @matrix: an affine map, which may be singular but must leave the curve valid
 *
 * Transforms the curve in place.
 *
 * Since: 1.0
 */
void cpml_bezier_transform(CpmlBezier *bezier, const cairo_matrix_t *matrix)
{
    g_return_if_fail(cpml_bezier_is_valid(bezier));
    g_return_if_fail(matrix != NULL);

    CpmlBezier result = *bezier;
    for (int i = 0; i <= result.degree; i++)
        cairo_matrix_transform_point(matrix, &result.points[i].x, &result.points[i].y);
    g_return_if_fail(cpml_bezier_is_valid(&result));
    *bezier = result;
}

/**
 * cpml_bezier_drag:
 * @bezier: a curve
 * @t: the time of the point to move
 * @target: where it is to be
 *
 * Bends the curve so that its point at @t is @target. The ends stay, and the handles move as little
 * as they can, in the sum of squares. A line becomes a quadratic.
 *
 * Returns: %FALSE, with the curve unchanged, if @t is not strictly between 0 and 1 or the result
 *   would not be valid
 *
 * Since: 1.0
 */
gboolean cpml_bezier_drag(CpmlBezier *bezier, double t, const CpmlPair *target)
{
    g_return_val_if_fail(cpml_bezier_is_valid(bezier), FALSE);
    g_return_val_if_fail(is_usable_pair(target), FALSE);

    const Bezier value = bezier_read(bezier);
    return t > 0 && t < 1 &&
           bezier_write_if_valid(bezier, _cpml_bezier_dragged(&value, t, vec2_from_pair(target)));
}
