/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A CpmlBezier from and to points, coefficients, primitives, paths and quadratic splines. */

#include "geom/fit/quadratics/cubic-to-quadratics.h"
#include "path/builder.h"
#include "path/options.h"
#include "primitive/vtable.h"
#include "toolkit/bezier-value.h"

/* A single pair is a constant: a line of no length. */
static bool read_pairs(Bezier *value, const CpmlPair *pairs, size_t n)
{
    if (n < 1 || n > 4)
        return false;
    *value = (Bezier){.degree = MAX((int)n - 1, 1)};
    for (size_t i = 0; i < n; i++)
        value->p[i] = vec2_from_pair(&pairs[i]);
    return true;
}

/**
 * cpml_bezier_set_points:
 * @bezier: the curve to set; it need not be valid
 * @points: (array length=n_points): the control points
 * @n_points: 2, 3 or 4
 *
 * Sets the degree and the control points.
 *
 * Returns: %FALSE, with the curve unchanged, if they do not make a valid curve
 *
 * Since: 1.0
 */
gboolean cpml_bezier_set_points(CpmlBezier *bezier, const CpmlPair *points, size_t n_points)
{
    g_return_val_if_fail(bezier != NULL, FALSE);
    g_return_val_if_fail(points != NULL || n_points == 0, FALSE);

    Bezier value;
    return n_points > 1 && read_pairs(&value, points, n_points) &&
           bezier_write_if_valid(bezier, value);
}

/**
 * cpml_bezier_set_coefficients:
 * @bezier: the curve to set; it need not be valid
 * @coefficients: (array length=n_coefficients): those of 1, t, t² and t³, as far as they go
 * @n_coefficients: 1 to 4
 *
 * Sets the curve to a polynomial. A constant becomes a line of no length.
 *
 * Returns: %FALSE, with the curve unchanged, if they do not make a valid curve
 *
 * Since: 1.0
 */
gboolean cpml_bezier_set_coefficients(CpmlBezier *bezier, const CpmlVector *coefficients,
                                      size_t n_coefficients)
{
    g_return_val_if_fail(bezier != NULL, FALSE);
    g_return_val_if_fail(coefficients != NULL || n_coefficients == 0, FALSE);

    Bezier powers;
    return read_pairs(&powers, coefficients, n_coefficients) &&
           bezier_write_if_valid(bezier, _cpml_bezier_from_powers(powers.p, powers.degree));
}

/**
 * cpml_bezier_put_coefficients:
 * @bezier: a curve
 * @coefficients: (out caller-allocates) (array fixed-size=4): those of 1, t, t² and t³; zero beyond
 *   the degree
 *
 * Gets the curve as a polynomial in its time.
 *
 * Returns: the degree plus one
 *
 * Since: 1.0
 */
size_t cpml_bezier_put_coefficients(const CpmlBezier *bezier, CpmlVector coefficients[4])
{
    g_return_val_if_fail(cpml_bezier_is_valid(bezier), 0);
    g_return_val_if_fail(coefficients != NULL, 0);

    const Bezier value = bezier_read(bezier);
    Vec2 powers[4];
    _cpml_bezier_to_powers(&value, powers);
    for (int i = 0; i < 4; i++)
        coefficients[i] = pair_from_vec2(powers[i]);
    return (size_t)value.degree + 1;
}

/**
 * cpml_bezier_set_primitive:
 * @bezier: the curve to set; it need not be valid
 * @primitive: a line, a close or a curve
 *
 * Sets the curve to a primitive: of degree 1 for a line or a close, and 3 for a curve.
 *
 * Returns: %FALSE, with the curve unchanged, for an arc, another type, or points that are not valid
 *
 * Since: 1.0
 */
gboolean cpml_bezier_set_primitive(CpmlBezier *bezier, const CpmlPrimitive *primitive)
{
    g_return_val_if_fail(bezier != NULL, FALSE);
    g_return_val_if_fail(primitive != NULL, FALSE);

    Piece piece;
    if (!_cpml_primitive_to_piece(primitive, &piece) ||
        (int)cpml_primitive_type(primitive) == CPML_ARC)
        return FALSE;
    if (piece.kind == PIECE_LINE)
        return bezier_write_if_valid(bezier, (Bezier){1, {piece.line.from, piece.line.to}});

    const Vec2 *p = piece.cubic.p;
    return bezier_write_if_valid(bezier, (Bezier){3, {p[0], p[1], p[2], p[3]}});
}

/**
 * cpml_bezier_put_primitive:
 * @bezier: a curve
 * @primitive: an existing primitive, whose points are overwritten
 *
 * Stores the curve in a primitive, which keeps its type: a curve takes any degree, and a line or a
 * close takes degree 1. Neighbours share their ends, and move with it. For new path data, use
 * cpml_bezier_to_path().
 *
 * Returns: %FALSE, with the primitive unchanged, if it cannot hold the curve
 *
 * Since: 1.0
 */
gboolean cpml_bezier_put_primitive(const CpmlBezier *bezier, CpmlPrimitive *primitive)
{
    g_return_val_if_fail(cpml_bezier_is_valid(bezier), FALSE);
    g_return_val_if_fail(primitive != NULL, FALSE);

    const PrimitiveVtable *vtable = vtable_of(primitive);
    if (vtable == NULL || vtable == &_cpml_arc_vtable || vtable->n_points <= bezier->degree)
        return FALSE;

    const Bezier value = bezier_read(bezier);
    const Bezier raised = _cpml_bezier_raised(&value, vtable->n_points - 1);
    const Piece piece = bezier_piece(&raised);
    vtable->store(primitive, &piece);
    return TRUE;
}

/* Whether the curve is within the limits of a path; if not, the error says where. */
static bool check_bezier(const CpmlBezier *bezier, GError **error)
{
    if (bezier->degree < 1 || bezier->degree > 3)
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                          "the degree is %d; it must be 1, 2 or 3", bezier->degree);
    return _cpml_check_points(bezier->points, (size_t)bezier->degree + 1, error);
}

/**
 * cpml_builder_bezier:
 * @builder: a builder
 * @bezier: a curve
 *
 * Adds the curve, after a line from the current point if that is elsewhere. Degree 1 gives a line
 * and the others a cubic.
 *
 * Since: 1.0
 */
void cpml_builder_bezier(CpmlBuilder *builder, const CpmlBezier *bezier)
{
    g_return_if_fail(builder != NULL);
    g_return_if_fail(bezier != NULL);

    if (_cpml_builder_begin(builder, __func__) && check_bezier(bezier, &builder->error)) {
        const Piece piece = bezier_read_piece(bezier);
        _cpml_builder_add_piece(builder, &piece);
    }
}

/**
 * cpml_bezier_to_path:
 * @bezier: a curve
 * @options: (nullable): not needed, since the result is exact
 * @error: return location for an error
 *
 * Makes a path of a move and one primitive: a line for degree 1, otherwise a cubic.
 *
 * Returns: (transfer full): a new path, or %NULL on an error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_bezier_to_path(const CpmlBezier *bezier, const CpmlOptions *options,
                                  GError **error)
{
    g_return_val_if_fail(bezier != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    if (!check_bezier(bezier, error))
        return NULL;

    const Piece piece = bezier_read_piece(bezier);
    g_auto(Writer) writer = options_writer(options, 0);
    _cpml_writer_chain(&writer, (Chain){&piece, 1, false});
    return _cpml_writer_finish(&writer, error);
}

/**
 * cpml_bezier_to_quadratics:
 * @bezier: a curve
 * @options: (nullable): the tolerance
 * @n_points: (out): the number of points, which is that of the quadratics plus 2; 0 on an error
 * @error: return location for an error
 *
 * Approximates the curve by a smooth spline of few quadratics, in TrueType's form: the start, one
 * off-curve control for each quadratic, and the end. Neighbouring quadratics meet halfway between
 * their controls, at points that are implied and not listed.
 *
 * The ends and the directions there are kept. The distance between spline and curve is proved to be
 * within the tolerance, both ways, also at cusps and loops. A quadratic comes back as it is. A
 * straight cubic is exact, with two equal controls wherever it turns back.
 *
 * Returns: (array length=n_points) (transfer container): the points, for g_free(), or %NULL on an
 *   error
 *
 * Since: 1.0
 */
CpmlPair *cpml_bezier_to_quadratics(const CpmlBezier *bezier, const CpmlOptions *options,
                                    size_t *n_points, GError **error)
{
    g_return_val_if_fail(bezier != NULL, NULL);
    g_return_val_if_fail(n_points != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    *n_points = 0;
    if (!check_bezier(bezier, error))
        return NULL;

    const Cubic cubic = bezier_read_cubic(bezier);
    double tolerance;
    if (!_cpml_options_tolerance(options, cubic_box(&cubic), 0, &tolerance, error))
        return NULL;
    if (bezier->degree == 2) {
        *n_points = 3;
        return g_memdup2(bezier->points, *n_points * sizeof(CpmlPair));
    }

    g_autofree Vec2 *spline = LANES_CALL(_cpml_cubic_to_quadratics)(&cubic, tolerance, n_points);
    CpmlPair *points = g_new(CpmlPair, *n_points);
    for (size_t i = 0; i < *n_points; i++)
        points[i] = pair_from_vec2(spline[i]);
    return points;
}
