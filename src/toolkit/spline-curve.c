/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A spline as a curve: its measures, and its path. */

#include "geom/fit/spline-to-cubics.h"
#include "toolkit/curve-to-path.h"
#include "toolkit/spline.h"
#include "types/convert.h"

/**
 * cpml_spline_put_point:
 * @spline: a spline
 * @t: the time
 * @point: (out caller-allocates): where to put the point
 *
 * Gets the point at a time.
 *
 * Since: 1.0
 */
void cpml_spline_put_point(const CpmlSpline *spline, double t, CpmlPair *point)
{
    g_return_if_fail(spline != NULL);
    g_return_if_fail(point != NULL);

    *point = pair_from_vec2(_cpml_spline_point(&spline->value, t));
}

/**
 * cpml_spline_put_derivative:
 * @spline: a spline
 * @t: the time
 * @order: 1 for the first derivative, 2 for the second, and so on
 * @derivative: (out caller-allocates): where to put the derivative
 *
 * Gets a derivative by time. Those past the degree are zero unless the weights differ. One that
 * overflows is infinite.
 *
 * Since: 1.0
 */
void cpml_spline_put_derivative(const CpmlSpline *spline, double t, int order,
                                CpmlVector *derivative)
{
    g_return_if_fail(spline != NULL);
    g_return_if_fail(order >= 1);
    g_return_if_fail(derivative != NULL);

    *derivative = pair_from_vec2(_cpml_spline_derivative(&spline->value, t, order));
}

/**
 * cpml_spline_get_curvature:
 * @spline: a spline
 * @t: the time
 *
 * Gets the curvature, which is positive where the direction's angle increases.
 *
 * Returns: the curvature; 0 where the first derivative is zero
 *
 * Since: 1.0
 */
double cpml_spline_get_curvature(const CpmlSpline *spline, double t)
{
    g_return_val_if_fail(spline != NULL, 0);

    return _cpml_spline_curvature(&spline->value, t);
}

/**
 * cpml_spline_get_length:
 * @spline: a spline
 *
 * Measures the spline, with an error estimated at 1e-9 of its length. Gaps do not count.
 *
 * Returns: the length
 *
 * Since: 1.0
 */
double cpml_spline_get_length(const CpmlSpline *spline)
{
    g_return_val_if_fail(spline != NULL, 0);

    return spline_length(&spline->value);
}

/**
 * cpml_spline_get_length_between:
 * @spline: a spline
 * @from: a time
 * @to: another, earlier or later
 *
 * Measures the spline between two times, which are clamped to its range. Gaps do not count.
 *
 * Returns: the length, which is not negative
 *
 * Since: 1.0
 */
double cpml_spline_get_length_between(const CpmlSpline *spline, double from, double to)
{
    g_return_val_if_fail(spline != NULL, 0);
    g_return_val_if_fail(!isnan(from) && !isnan(to), 0);

    return _cpml_spline_length_between(&spline->value, from, to);
}

/**
 * cpml_spline_get_time_at_distance:
 * @spline: a spline
 * @from: the time to start at
 * @distance: how far to go along the curve; negative towards earlier times
 *
 * Finds the time at a distance from another, stopping at the ends of the range. The work grows with
 * the number of knots that are passed.
 *
 * Returns: the time
 *
 * Since: 1.0
 */
double cpml_spline_get_time_at_distance(const CpmlSpline *spline, double from, double distance)
{
    g_return_val_if_fail(spline != NULL, 0);
    g_return_val_if_fail(!isnan(from) && !isnan(distance), 0);

    return _cpml_spline_time_at_distance(&spline->value, from, distance);
}

/**
 * cpml_spline_put_extents:
 * @spline: a spline
 * @extents: (out caller-allocates): where to put the extents
 *
 * Gets the least box around the curve, exact but for rounding.
 *
 * Since: 1.0
 */
void cpml_spline_put_extents(const CpmlSpline *spline, CpmlExtents *extents)
{
    g_return_if_fail(spline != NULL);
    g_return_if_fail(extents != NULL);

    *extents = extents_from_box(_cpml_spline_box(&spline->value));
}

void _cpml_spline_add(CpmlBuilder *builder, const void *figure, const CpmlOptions *options)
{
    const Spline *spline = &((const CpmlSpline *)figure)->value;
    const Box box = _cpml_spline_box(spline);
    double tolerance;
    g_auto(PieceList) list;
    piece_list_init(&list);

    if (!_cpml_options_tolerance(options, box, 0, &tolerance, &builder->error))
        return;
    if (!_cpml_spline_pieces(spline, box, tolerance, figure_room(builder), &list)) {
        _cpml_figure_fail_to_fit(builder, list.n);
        return;
    }
    if (!_cpml_figure_begin(builder, piece_start(&list.pieces[0]), box, 0, options, &tolerance))
        return;
    for (size_t i = 0; i < list.n; i++) {
        const Piece *piece = &list.pieces[i];
        if (i > 0 && !vec2_equal(piece_start(piece), piece_end(piece - 1)))
            builder_move(builder, piece_start(piece));
        _cpml_figure_add_piece(builder, piece);
    }
}

/**
 * cpml_spline_to_path:
 * @spline: a spline
 * @options: (nullable): the tolerance
 * @error: return location for an error
 *
 * Makes a path of the spline alone, as cpml_builder_spline() draws it. Its last subpath is closed
 * if it ends where it starts, as a periodic spline does.
 *
 * Returns: (transfer full): a new path, or %NULL on an error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_spline_to_path(const CpmlSpline *spline, const CpmlOptions *options,
                                  GError **error)
{
    g_return_val_if_fail(spline != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    return _cpml_figure_to_path(_cpml_spline_add, spline, options, error);
}

/**
 * cpml_builder_spline:
 * @builder: a builder
 * @spline: a spline
 * @options: (nullable): the tolerance
 *
 * Adds a spline, joined to the current point as by cpml_builder_arc(). A new subpath starts after
 * each gap.
 *
 * Order 2, and orders 3 and 4 with equal weights, are exact: one primitive for each span between
 * knots that moves, and a line where it is straight. Any other spline is fitted with cubics that
 * keep its corners, and whose distance from it is estimated from samples to be within the tolerance.
 *
 * Since: 1.0
 */
void cpml_builder_spline(CpmlBuilder *builder, const CpmlSpline *spline, const CpmlOptions *options)
{
    g_return_if_fail(builder != NULL);
    g_return_if_fail(spline != NULL);

    if (_cpml_builder_begin(builder, __func__))
        _cpml_spline_add(builder, spline, options);
}
