/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-spline
 * @title: CpmlSpline
 * @short_description: B-splines, NURBS, and smooth curves through points
 *
 * A spline has an order (its degree plus 1), control points with weights, and knots. The knots may
 * be clamped or not, and may repeat: order - 1 equal knots allow a corner, and more a gap. A
 * periodic spline is given by repeating its first order - 1 points and the spacing of their knots.
 *
 * Time is that of the knots, and is clamped to cpml_spline_put_range(). At a knot, answers are
 * those of the part that follows; at the end of the range, those of the part before.
 *
 * The limits are an order of 32, 2^22 control points, and weights from 1e-100 to 1e100.
 *
 * |[<!-- language="C" -->
 * // A quarter of the unit circle.
 * const CpmlPair points[] = {{1, 0}, {1, 1}, {0, 1}};
 * const double weights[] = {1, G_SQRT2 / 2, 1};
 * g_autoptr(CpmlSpline) spline = cpml_spline_new(3, points, 3, weights, 3, NULL, 0, &error);
 * ]|
 */

#include "toolkit/spline.h"

#include "path/error.h"
#include "types/convert.h"

/* As many as a path can hold cubics. */
#define MAX_POINTS (MAX_ITEMS / 4)

/* The ratio of two weights, times a coordinate, must still be a double. */
#define MAX_WEIGHT 1e100
#define MIN_WEIGHT 1e-100

/**
 * cpml_spline_get_type:
 *
 * Registers #CpmlSpline as a boxed type.
 *
 * Returns: the boxed type
 *
 * Since: 1.0
 */
G_DEFINE_BOXED_TYPE(CpmlSpline, cpml_spline, cpml_spline_ref, cpml_spline_unref)

static bool fail_at(GError **error, const char *what, size_t index)
{
    g_prefix_error(error, "%s %" G_GSIZE_FORMAT ": ", what, index);
    return false;
}

static bool check_points(const CpmlPair *points, size_t n, size_t least, GError **error)
{
    if (n < least)
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                          "there are %" G_GSIZE_FORMAT " points; the least is %" G_GSIZE_FORMAT, n,
                          least);
    if (n > MAX_POINTS)
        return _cpml_fail(error, CPML_ERROR_TOO_LARGE,
                          "there are %" G_GSIZE_FORMAT " points; the limit is %d", n, MAX_POINTS);
    for (size_t i = 0; i < n; i++)
        if (!_cpml_check_point(vec2_from_pair(&points[i]), "point", i, error))
            return false;
    return true;
}

static bool check_weight(double weight, GError **error)
{
    if (!(weight > 0 && isfinite(weight)))
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "%s is not a positive number",
                          _cpml_number_text(weight).text);
    return (weight >= MIN_WEIGHT && weight <= MAX_WEIGHT) ||
           _cpml_fail(error, CPML_ERROR_TOO_LARGE, "%s is beyond the limits of 1e-100 and 1e100",
                      _cpml_number_text(weight).text);
}

static bool check_weights(const double *weights, size_t n, size_t n_points, GError **error)
{
    if (n != 0 && n != n_points)
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                          "there are %" G_GSIZE_FORMAT " weights for %" G_GSIZE_FORMAT " points", n,
                          n_points);
    for (size_t i = 0; i < n; i++)
        if (!check_weight(weights[i], error))
            return fail_at(error, "weight", i);
    return true;
}

static bool check_knot(const double *knots, size_t i, GError **error)
{
    if (!_cpml_check_number(knots[i], "value", error))
        return false;
    return i == 0 || knots[i] >= knots[i - 1] ||
           _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "%s is less than the knot before, %s",
                      _cpml_number_text(knots[i]).text, _cpml_number_text(knots[i - 1]).text);
}

static bool check_knots(const double *knots, size_t n, size_t n_points, size_t order,
                        GError **error)
{
    const size_t full = n_points + order;
    if (n == 0)
        return true;
    if (n != full && n != full - 2)
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                          "there are %" G_GSIZE_FORMAT " knots; these points and this order need "
                          "%" G_GSIZE_FORMAT " or %" G_GSIZE_FORMAT,
                          n, full - 2, full);
    for (size_t i = 0; i < n; i++)
        if (!check_knot(knots, i, error))
            return fail_at(error, "knot", i);

    const size_t first = n == full ? order - 1 : order - 2, last = n - 1 - first;
    return knots[first] < knots[last] || _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                                                    "knots %" G_GSIZE_FORMAT " to %" G_GSIZE_FORMAT
                                                    " are equal, which leaves the spline no range",
                                                    first, last);
}

static size_t count_knots(const Spline *value)
{
    return value->n + (size_t)value->degree + 1;
}

/* Unused knots that were not given repeat their neighbours. */
static void set_knots(Spline *value, const double *knots, size_t n_knots)
{
    const size_t full = count_knots(value), degree = (size_t)value->degree;

    value->knots = g_new(double, full);
    for (size_t i = 0; i < full; i++) {
        if (n_knots == 0)
            value->knots[i] =
                clamp(((double)i - (double)degree) / (double)(value->n - degree), 0, 1);
        else
            value->knots[i] = knots[n_knots == full ? i : CLAMP(i, 1, n_knots) - 1];
    }
}

/* Takes the arrays, also on failure. */
static CpmlSpline *wrap(Spline value, GError **error)
{
    CpmlSpline *spline = g_atomic_rc_box_new(CpmlSpline);

    spline->value = value;
    for (size_t i = 0; i < value.n; i++) {
        spline->value.is_rational |= value.controls[i].weight != value.controls[0].weight;
        if (!_cpml_check_point(value.controls[i].point, "resulting control point", i, error)) {
            cpml_spline_unref(spline);
            return NULL;
        }
    }
    return spline;
}

/**
 * cpml_spline_new:
 * @order: the degree plus 1, from 2 to 32
 * @points: (array length=n_points): the control points
 * @n_points: how many there are; at least @order
 * @weights: (array length=n_weights) (nullable): a positive weight for each point
 * @n_weights: @n_points, or 0 for weights of 1
 * @knots: (array length=n_knots) (nullable): the knots, never decreasing
 * @n_knots: @n_points + @order - 2; or @n_points + @order, with a knot at each end that has no
 *   effect; or 0 for clamped knots evenly spaced from 0 to 1
 * @error: return location for an error, which names the index at fault, counted from 0
 *
 * Makes a spline from a copy of the data.
 *
 * Returns: (transfer full): a new spline, or %NULL on an error
 *
 * Since: 1.0
 */
CpmlSpline *cpml_spline_new(int order, const CpmlPair *points, size_t n_points,
                            const double *weights, size_t n_weights, const double *knots,
                            size_t n_knots, GError **error)
{
    g_return_val_if_fail(points != NULL || n_points == 0, NULL);
    g_return_val_if_fail(weights != NULL || n_weights == 0, NULL);
    g_return_val_if_fail(knots != NULL || n_knots == 0, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    if (order < 2 || order > RATIONAL_MAX_ORDER) {
        _cpml_fail(error, order < 2 ? CPML_ERROR_INVALID_ARGUMENT : CPML_ERROR_TOO_LARGE,
                   "the order is %d; it must be from 2 to %d", order, RATIONAL_MAX_ORDER);
        return NULL;
    }
    if (!check_points(points, n_points, (size_t)order, error) ||
        !check_weights(weights, n_weights, n_points, error) ||
        !check_knots(knots, n_knots, n_points, (size_t)order, error))
        return NULL;

    Spline value = {.degree = order - 1, .n = n_points, .controls = g_new(Control, n_points)};
    for (size_t i = 0; i < n_points; i++)
        value.controls[i] = (Control){vec2_from_pair(&points[i]), i < n_weights ? weights[i] : 1};
    set_knots(&value, knots, n_knots);
    return wrap(value, error);
}

static CpmlSpline *interpolate(const CpmlPair *points, size_t n_points, bool is_closed,
                               const Vec2 *tangents, GError **error)
{
    if (!check_points(points, n_points, 1, error))
        return NULL;

    g_autofree Vec2 *values = g_new(Vec2, n_points);
    for (size_t i = 0; i < n_points; i++)
        values[i] = vec2_from_pair(&points[i]);
    return wrap(_cpml_spline_through(values, n_points, is_closed, tangents), error);
}

/**
 * cpml_spline_new_through:
 * @points: (array length=n_points): the points to pass through, in order
 * @n_points: how many there are; at least 1
 * @is_closed: whether to go on smoothly from the last point to the first
 * @error: return location for an error
 *
 * Makes the cubic spline through the points whose first two derivatives are continuous. Open ends
 * have no curvature. A point that repeats the one before counts once; so one distinct point gives
 * a spline that stays there, and two give a line.
 *
 * Time runs from 0 to 1, and each distinct knot is the time of a point. They are spaced by the
 * square roots of the distances, which keeps the curve near its chords also where long and short
 * ones meet.
 *
 * Returns: (transfer full): a new spline of order 4, or %NULL on an error
 *
 * Since: 1.0
 */
CpmlSpline *cpml_spline_new_through(const CpmlPair *points, size_t n_points, gboolean is_closed,
                                    GError **error)
{
    g_return_val_if_fail(points != NULL || n_points == 0, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    return interpolate(points, n_points, is_closed, NULL, error);
}

/**
 * cpml_spline_new_from_fit_points:
 * @points: (array length=n_points): the points to pass through, in order
 * @n_points: how many there are; at least 1
 * @is_closed: whether to go on smoothly from the last point to the first
 * @start_tangent: (nullable): the direction at the start; %NULL or zero for no curvature there
 * @end_tangent: (nullable): the same for the end
 * @error: return location for an error
 *
 * Makes the spline that CAD programs draw through fit points. It differs from that of
 * cpml_spline_new_through() in that the knots are spaced by the distances themselves. At an end that
 * has a tangent, the speed is the sum of those distances. A closed spline ignores the tangents.
 *
 * Returns: (transfer full): a new spline of order 4, or %NULL on an error
 *
 * Since: 1.1
 */
CpmlSpline *cpml_spline_new_from_fit_points(const CpmlPair *points, size_t n_points,
                                            gboolean is_closed, const CpmlVector *start_tangent,
                                            const CpmlVector *end_tangent, GError **error)
{
    g_return_val_if_fail(points != NULL || n_points == 0, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    const Vec2 tangents[] = {start_tangent != NULL ? vec2_from_pair(start_tangent) : vec2(0, 0),
                             end_tangent != NULL ? vec2_from_pair(end_tangent) : vec2(0, 0)};
    if (!_cpml_check_point(tangents[0], "tangent", 0, error) ||
        !_cpml_check_point(tangents[1], "tangent", 1, error))
        return NULL;
    return interpolate(points, n_points, is_closed, tangents, error);
}

/**
 * cpml_spline_dup_transformed:
 * @spline: a spline
 * @matrix: any affine map, singular ones too
 * @error: return location for an error
 *
 * Makes the image of a spline. Each point keeps its time.
 *
 * Returns: (transfer full): a new spline, or %NULL if a control point would be out of range
 *
 * Since: 1.0
 */
CpmlSpline *cpml_spline_dup_transformed(const CpmlSpline *spline, const cairo_matrix_t *matrix,
                                        GError **error)
{
    g_return_val_if_fail(spline != NULL, NULL);
    g_return_val_if_fail(matrix != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    Spline value = spline->value;
    value.controls = g_memdup2(value.controls, value.n * sizeof *value.controls);
    value.knots = g_memdup2(value.knots, count_knots(&value) * sizeof *value.knots);
    for (size_t i = 0; i < value.n; i++)
        cairo_matrix_transform_point(matrix, &value.controls[i].point.x,
                                     &value.controls[i].point.y);
    return wrap(value, error);
}

/**
 * cpml_spline_ref: (skip)
 * @spline: a spline
 *
 * Takes a reference.
 *
 * Returns: (transfer full): the spline
 *
 * Since: 1.0
 */
CpmlSpline *cpml_spline_ref(CpmlSpline *spline)
{
    g_return_val_if_fail(spline != NULL, NULL);

    return g_atomic_rc_box_acquire(spline);
}

static void clear_spline(gpointer data)
{
    const CpmlSpline *spline = data;
    g_free(spline->value.controls);
    g_free(spline->value.knots);
}

/**
 * cpml_spline_unref: (skip)
 * @spline: (nullable) (transfer full): a spline
 *
 * Drops a reference, and frees the spline with the last one.
 *
 * Since: 1.0
 */
void cpml_spline_unref(CpmlSpline *spline)
{
    if (spline != NULL)
        g_atomic_rc_box_release_full(spline, clear_spline);
}

/**
 * cpml_spline_get_order:
 * @spline: a spline
 *
 * Gets the order.
 *
 * Returns: the degree plus 1
 *
 * Since: 1.0
 */
int cpml_spline_get_order(const CpmlSpline *spline)
{
    g_return_val_if_fail(spline != NULL, 0);

    return spline->value.degree + 1;
}

/**
 * cpml_spline_dup_points:
 * @spline: a spline
 * @n_points: (out): where to put their number
 *
 * Copies the control points.
 *
 * Returns: (array length=n_points) (transfer container): the points; free them with g_free()
 *
 * Since: 1.0
 */
CpmlPair *cpml_spline_dup_points(const CpmlSpline *spline, size_t *n_points)
{
    g_return_val_if_fail(spline != NULL, NULL);
    g_return_val_if_fail(n_points != NULL, NULL);

    CpmlPair *points = g_new(CpmlPair, spline->value.n);
    for (size_t i = 0; i < spline->value.n; i++)
        points[i] = pair_from_vec2(spline->value.controls[i].point);
    *n_points = spline->value.n;
    return points;
}

/**
 * cpml_spline_dup_weights:
 * @spline: a spline
 * @n_weights: (out): where to put their number, which is that of the control points
 *
 * Copies the weights. They are 1 if none were given.
 *
 * Returns: (array length=n_weights) (transfer full): the weights; free them with g_free()
 *
 * Since: 1.0
 */
double *cpml_spline_dup_weights(const CpmlSpline *spline, size_t *n_weights)
{
    g_return_val_if_fail(spline != NULL, NULL);
    g_return_val_if_fail(n_weights != NULL, NULL);

    double *weights = g_new(double, spline->value.n);
    for (size_t i = 0; i < spline->value.n; i++)
        weights[i] = spline->value.controls[i].weight;
    *n_weights = spline->value.n;
    return weights;
}

/**
 * cpml_spline_dup_knots:
 * @spline: a spline
 * @with_unused: whether to include the knot at each end that has no effect
 * @n_knots: (out): where to put their number
 *
 * Copies the knots, in either convention. Unused knots that were not given repeat their neighbours.
 *
 * Returns: (array length=n_knots) (transfer full): the knots; free them with g_free()
 *
 * Since: 1.0
 */
double *cpml_spline_dup_knots(const CpmlSpline *spline, gboolean with_unused, size_t *n_knots)
{
    g_return_val_if_fail(spline != NULL, NULL);
    g_return_val_if_fail(n_knots != NULL, NULL);

    const size_t skipped = with_unused ? 0 : 1;
    *n_knots = count_knots(&spline->value) - 2 * skipped;
    return g_memdup2(spline->value.knots + skipped, *n_knots * sizeof(double));
}

/**
 * cpml_spline_put_range:
 * @spline: a spline
 * @first: (out) (optional): where to put the time of the start
 * @last: (out) (optional): where to put the time of the end, which is greater
 *
 * Gets the times between which the spline is defined.
 *
 * Since: 1.0
 */
void cpml_spline_put_range(const CpmlSpline *spline, double *first, double *last)
{
    g_return_if_fail(spline != NULL);

    if (first != NULL)
        *first = spline_first_time(&spline->value);
    if (last != NULL)
        *last = spline_last_time(&spline->value);
}
