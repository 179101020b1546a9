/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-ellipse
 * @title: CpmlEllipse
 * @short_description: Elliptical arcs
 *
 * An elliptical arc is held by its centre and two spokes, so that any affine map of one is another.
 * The spokes may be parallel or zero: the arc then runs to and fro on a line, or is a point.
 *
 * Time runs from 0 to 1, and other times go on round the ellipse. Members that are not finite
 * give answers that are not finite, undefined extents, and an error in place of a path.
 *
 * |[<!-- language="C" -->
 * const CpmlEllipse ellipse = {{50, 50}, {40, 0}, {0, 20}, 0, 2 * G_PI};
 * cairo_path_t *path = cpml_ellipse_to_path(&ellipse, NULL, &error);
 * ]|
 */

#include "cpml/cpml-ellipse.h"

#include "geom/curve/ellipse.h"
#include "math/stretch.h"
#include "toolkit/curve-to-path.h"
#include "types/convert.h"

/* However short the arc, its place is known only to some roundings of the spokes. As a reach, this
 * part of them keeps the tolerance above 16 of those. */
#define REACH_PER_RADIUS 0x1p-8

static CpmlEllipse *ellipse_dup(const CpmlEllipse *ellipse)
{
    return g_memdup2(ellipse, sizeof *ellipse);
}

/**
 * cpml_ellipse_get_type:
 *
 * Registers #CpmlEllipse as a boxed type.
 *
 * Returns: the boxed type
 *
 * Since: 1.0
 */
G_DEFINE_BOXED_TYPE(CpmlEllipse, cpml_ellipse, ellipse_dup, g_free)

static Ellipse value_from(const CpmlEllipse *ellipse, double t, double duration)
{
    return _cpml_ellipse_around(vec2_from_pair(&ellipse->center), vec2_from_pair(&ellipse->u),
                                vec2_from_pair(&ellipse->v), ellipse->start + t * ellipse->sweep,
                                duration * ellipse->sweep);
}

static Ellipse value_of(const CpmlEllipse *ellipse)
{
    return value_from(ellipse, 0, 1);
}

/**
 * cpml_ellipse_put_point:
 * @ellipse: an arc
 * @t: the time
 * @point: (out caller-allocates): where to put the point
 *
 * Gets the point at a time.
 *
 * Since: 1.0
 */
void cpml_ellipse_put_point(const CpmlEllipse *ellipse, double t, CpmlPair *point)
{
    g_return_if_fail(ellipse != NULL);
    g_return_if_fail(point != NULL);

    const Ellipse value = value_of(ellipse);
    *point = pair_from_vec2(_cpml_ellipse_point(&value, t));
}

/**
 * cpml_ellipse_put_derivative:
 * @ellipse: an arc
 * @t: the time
 * @order: 1 for the first derivative, 2 for the second, and so on
 * @derivative: (out caller-allocates): where to put the derivative
 *
 * Gets a derivative by time, which is that by the angle times a power of the sweep.
 *
 * Since: 1.0
 */
void cpml_ellipse_put_derivative(const CpmlEllipse *ellipse, double t, int order,
                                 CpmlVector *derivative)
{
    g_return_if_fail(ellipse != NULL);
    g_return_if_fail(order >= 1);
    g_return_if_fail(derivative != NULL);

    const Ellipse value = value_of(ellipse);
    *derivative = pair_from_vec2(_cpml_ellipse_derivative(&value, t, order));
}

/**
 * cpml_ellipse_get_curvature:
 * @ellipse: an arc
 * @t: the time
 *
 * Gets the curvature, which is positive where the direction's angle increases.
 *
 * Returns: the curvature; 0 if the spokes are parallel or the sweep is 0
 *
 * Since: 1.0
 */
double cpml_ellipse_get_curvature(const CpmlEllipse *ellipse, double t)
{
    g_return_val_if_fail(ellipse != NULL, 0);

    const Ellipse value = value_of(ellipse);
    return _cpml_ellipse_curvature(&value, t);
}

/**
 * cpml_ellipse_get_length:
 * @ellipse: an arc
 *
 * Measures the arc to 1e-9 of its length, however thin it is. Every turn counts, and many take no
 * longer than one.
 *
 * Returns: the length
 *
 * Since: 1.0
 */
double cpml_ellipse_get_length(const CpmlEllipse *ellipse)
{
    g_return_val_if_fail(ellipse != NULL, 0);

    const Ellipse value = value_of(ellipse);
    return _cpml_ellipse_length(&value);
}

/**
 * cpml_ellipse_get_length_between:
 * @ellipse: an arc
 * @from: a time
 * @to: another, earlier or later
 *
 * Measures the ellipse between two times, as cpml_ellipse_get_length() does the whole arc.
 *
 * Returns: the length, which is not negative
 *
 * Since: 1.0
 */
double cpml_ellipse_get_length_between(const CpmlEllipse *ellipse, double from, double to)
{
    g_return_val_if_fail(ellipse != NULL, 0);

    const Ellipse value = value_from(ellipse, from, to - from);
    return _cpml_ellipse_length(&value);
}

/**
 * cpml_ellipse_get_time_at_distance:
 * @ellipse: an arc
 * @from: the time to start at
 * @distance: how far to go along the curve; negative towards earlier times
 *
 * Finds the time at a distance from another. Past the ends of the arc it goes on round the ellipse.
 * An arc that does not move stays at @from.
 *
 * Returns: the time
 *
 * Since: 1.0
 */
double cpml_ellipse_get_time_at_distance(const CpmlEllipse *ellipse, double from, double distance)
{
    g_return_val_if_fail(ellipse != NULL, 0);

    const Ellipse value = value_from(ellipse, from, 1);
    return from + _cpml_ellipse_time_at_distance(&value, distance);
}

/**
 * cpml_ellipse_put_extents:
 * @ellipse: an arc
 * @extents: (out caller-allocates): where to put the extents
 *
 * Gets the least box around the arc, exact but for rounding.
 *
 * Since: 1.0
 */
void cpml_ellipse_put_extents(const CpmlEllipse *ellipse, CpmlExtents *extents)
{
    g_return_if_fail(ellipse != NULL);
    g_return_if_fail(extents != NULL);

    const Ellipse value = value_of(ellipse);
    *extents = extents_from_box(vec2_is_finite(value.to) ? _cpml_ellipse_box(&value) : box_empty());
}

/**
 * cpml_ellipse_is_circle:
 * @ellipse: an arc
 *
 * Tells whether the arc lies on a circle, whatever its sweep.
 *
 * Returns: whether the spokes are perpendicular and equally long, to a few roundings, and not zero
 *
 * Since: 1.0
 */
gboolean cpml_ellipse_is_circle(const CpmlEllipse *ellipse)
{
    g_return_val_if_fail(ellipse != NULL, FALSE);

    return _cpml_ellipse_is_circle(
        &(Ellipse){.u = vec2_from_pair(&ellipse->u), .v = vec2_from_pair(&ellipse->v)});
}

/**
 * cpml_ellipse_transform:
 * @ellipse: an arc
 * @matrix: any affine map, singular ones too
 *
 * Maps the arc in place. Each point keeps its time.
 *
 * Since: 1.0
 */
void cpml_ellipse_transform(CpmlEllipse *ellipse, const cairo_matrix_t *matrix)
{
    g_return_if_fail(ellipse != NULL);
    g_return_if_fail(matrix != NULL);

    cpml_pair_transform(&ellipse->center, matrix);
    cpml_vector_transform(&ellipse->u, matrix);
    cpml_vector_transform(&ellipse->v, matrix);
}

static bool check_members(const CpmlEllipse *e, GError **error)
{
    return _cpml_check_number(e->center.x, "centre's x", error) &&
           _cpml_check_number(e->center.y, "centre's y", error) &&
           _cpml_check_number(e->u.x, "x of u", error) &&
           _cpml_check_number(e->u.y, "y of u", error) &&
           _cpml_check_number(e->v.x, "x of v", error) &&
           _cpml_check_number(e->v.y, "y of v", error) &&
           _cpml_check_number(e->start, "start angle", error) &&
           _cpml_check_number(e->sweep, "sweep", error);
}

/* From tip to tip. A tip that only a rounding keeps from an end is that end. */
static void add_flat(Writer *writer, const Ellipse *ellipse)
{
    const double sweep = fabs(ellipse->sweep), noise = COORDINATE_NOISE * sweep;
    const double tip = _cpml_ellipse_angle_to_tip(ellipse), first = tip > noise ? tip : tip + G_PI;
    const size_t n_tips = (size_t)clamp(ceil((sweep - noise - first) / G_PI), 0, MAX_ITEMS);

    if (!_cpml_writer_reserve(writer, 2 * n_tips + 2))
        return;
    for (size_t i = 0; i < n_tips; i++)
        writer_line(writer, _cpml_ellipse_point(ellipse, (first + (double)(i % 2) * G_PI) / sweep));
    writer_line(writer, ellipse->to);
}

/* With V against the normal of U, the same circle is run by the opposite angle. */
static void add_circular(CpmlBuilder *builder, Ellipse ellipse)
{
    if (vec2_cross(vec2_unit(ellipse.u), vec2_unit(ellipse.v)) < 0) {
        ellipse.v = vec2_negate(ellipse.v);
        ellipse.sweep = -ellipse.sweep;
    }
    const Arc arc = _cpml_ellipse_as_arc(&ellipse);
    _cpml_figure_add_arc(builder, &arc);
}

static void add_cubics(CpmlBuilder *builder, const Ellipse *ellipse, double tolerance)
{
    const size_t n = _cpml_ellipse_count_cubics(ellipse, tolerance);
    if (!_cpml_writer_reserve(&builder->writer, 4 * n))
        return;
    for (size_t i = 0; i < n; i++) {
        const Piece piece = piece_cubic(_cpml_ellipse_cubic(ellipse, i, n));
        _cpml_figure_add_piece(builder, &piece);
    }
}

static void add_ellipse(CpmlBuilder *builder, const void *figure, const CpmlOptions *options)
{
    if (!check_members(figure, &builder->error))
        return;

    const Ellipse ellipse = value_of(figure);
    const double radius = largest_stretch(ellipse.u, ellipse.v);
    double tolerance;
    if (!_cpml_figure_begin(builder, ellipse.from, _cpml_ellipse_box(&ellipse),
                            REACH_PER_RADIUS * radius, options, &tolerance) ||
        radius * ellipse.sweep == 0)
        return;

    if (_cpml_ellipse_is_flat(&ellipse))
        add_flat(&builder->writer, &ellipse);
    else if (cpml_ellipse_is_circle(figure))
        add_circular(builder, ellipse);
    else
        add_cubics(builder, &ellipse, tolerance);
}

/**
 * cpml_ellipse_to_path:
 * @ellipse: an arc
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @error: return location for an error
 *
 * Makes a path of the arc alone, as cpml_builder_ellipse() draws it. Whole turns are closed.
 *
 * Returns: (transfer full): a new path, or %NULL on an error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_ellipse_to_path(const CpmlEllipse *ellipse, const CpmlOptions *options,
                                   GError **error)
{
    g_return_val_if_fail(ellipse != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    return _cpml_figure_to_path(add_ellipse, ellipse, options, error);
}

/**
 * cpml_builder_ellipse:
 * @builder: a builder
 * @ellipse: an arc
 * @options: (nullable): the tolerance
 *
 * Adds an elliptical arc, joined to the current point as by cpml_builder_arc(). An arc of a circle
 * is added as exact arcs, one with parallel spokes as lines, and any other as cubics that are
 * proved to be within the tolerance. With no length there is only the joining line.
 *
 * Since: 1.0
 */
void cpml_builder_ellipse(CpmlBuilder *builder, const CpmlEllipse *ellipse,
                          const CpmlOptions *options)
{
    g_return_if_fail(builder != NULL);
    g_return_if_fail(ellipse != NULL);

    if (_cpml_builder_begin(builder, __func__))
        add_ellipse(builder, ellipse, options);
}
