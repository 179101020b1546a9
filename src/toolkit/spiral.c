/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-spiral
 * @title: CpmlSpiral
 * @short_description: Transition spirals
 *
 * A transition spiral, or clothoid, leads from one curvature to another with no jump, as roads and
 * rails do. The curvatures may be equal, or of opposite signs.
 *
 * Time is the fraction of the length, and is clamped to 0..1. Work grows with the turning, which
 * is limited: the length may be at most 4096 turns of the circle of the greater curvature. Functions
 * that report errors refuse any other spiral. The rest need a valid one, so pass data from outside
 * through cpml_spiral_validate() first.
 *
 * |[<!-- language="C" -->
 * // From straight ahead into a bend of radius 50.
 * const CpmlSpiral spiral = {{0, 0}, 0, 0, 1.0 / 50, 80};
 * cpml_builder_spiral(builder, &spiral, NULL);
 * ]|
 */

#include "cpml/cpml-spiral.h"

#include "geom/curve/spiral.h"
#include "geom/fit/spiral-to-cubics.h"
#include "math/stretch.h"
#include "toolkit/curve-to-path.h"
#include "types/convert.h"

/* Here a point takes some milliseconds, and angles still have 11 digits after the point. */
#define MAX_TURNS 4096

static CpmlSpiral *spiral_dup(const CpmlSpiral *spiral)
{
    return g_memdup2(spiral, sizeof *spiral);
}

/**
 * cpml_spiral_get_type:
 *
 * Registers #CpmlSpiral as a boxed type.
 *
 * Returns: the boxed type
 *
 * Since: 1.0
 */
G_DEFINE_BOXED_TYPE(CpmlSpiral, cpml_spiral, spiral_dup, g_free)

/* The same shape, from the origin and of length 1. */
static Spiral unit_spiral(const CpmlSpiral *spiral)
{
    const double heading = spiral->heading;
    return (Spiral){
        fabs(heading) <= G_PI ? heading : atan2(sin(heading), cos(heading)),
        {spiral->start_curvature * spiral->length, spiral->end_curvature * spiral->length}};
}

static Vec2 place(const CpmlSpiral *spiral, Vec2 unit_point)
{
    return vec2_along(vec2_from_pair(&spiral->start), unit_point, spiral->length);
}

static Box box_of_spiral(const CpmlSpiral *spiral)
{
    const Spiral unit = unit_spiral(spiral);
    const Box box = _cpml_spiral_box(&unit);
    return (Box){place(spiral, box.min), place(spiral, box.max)};
}

/**
 * cpml_spiral_validate:
 * @spiral: a spiral
 * @error: return location for an error
 *
 * Checks that the members are finite and within the limits, and that the length is not negative.
 *
 * Returns: whether the spiral is valid
 *
 * Since: 1.0
 */
gboolean cpml_spiral_validate(const CpmlSpiral *spiral, GError **error)
{
    g_return_val_if_fail(spiral != NULL, FALSE);
    g_return_val_if_fail(error == NULL || *error == NULL, FALSE);

    if (!_cpml_check_number(spiral->start.x, "start's x", error) ||
        !_cpml_check_number(spiral->start.y, "start's y", error) ||
        !_cpml_check_number(spiral->heading, "heading", error) ||
        !_cpml_check_number(spiral->length, "length", error))
        return FALSE;
    if (spiral->length < 0)
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "the length, %s, is negative",
                          _cpml_number_text(spiral->length).text);
    if (!isfinite(spiral->start_curvature) || !isfinite(spiral->end_curvature))
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "the %s curvature is not finite",
                          isfinite(spiral->start_curvature) ? "end" : "start");

    const Spiral unit = unit_spiral(spiral);
    const double n_turns = spiral_most_turning(&unit) / (2 * G_PI);
    return n_turns <= MAX_TURNS ||
           _cpml_fail(error, CPML_ERROR_TOO_LARGE,
                      "the length is %s turns at the greater curvature; the limit is %d",
                      _cpml_number_text(n_turns).text, MAX_TURNS);
}

/**
 * cpml_spiral_put_point:
 * @spiral: a valid spiral
 * @t: the time
 * @point: (out caller-allocates): where to put the point
 *
 * Gets the point at a time, to about 1e-12 of the length.
 *
 * Since: 1.0
 */
void cpml_spiral_put_point(const CpmlSpiral *spiral, double t, CpmlPair *point)
{
    g_return_if_fail(cpml_spiral_validate(spiral, NULL));
    g_return_if_fail(point != NULL);

    const Spiral unit = unit_spiral(spiral);
    *point = pair_from_vec2(place(spiral, _cpml_spiral_point(&unit, clamp(t, 0, 1))));
}

/**
 * cpml_spiral_put_derivative:
 * @spiral: a valid spiral
 * @t: the time
 * @order: 1 for the first derivative, 2 for the second, and so on
 * @derivative: (out caller-allocates): where to put the derivative
 *
 * Gets a derivative by time. The first is as long as the spiral. One that overflows is infinite.
 *
 * Since: 1.0
 */
void cpml_spiral_put_derivative(const CpmlSpiral *spiral, double t, int order,
                                CpmlVector *derivative)
{
    g_return_if_fail(cpml_spiral_validate(spiral, NULL));
    g_return_if_fail(order >= 1);
    g_return_if_fail(derivative != NULL);

    const Spiral unit = unit_spiral(spiral);
    *derivative = pair_from_vec2(
        vec2_scale(_cpml_spiral_derivative(&unit, clamp(t, 0, 1), order), spiral->length));
}

/**
 * cpml_spiral_get_curvature:
 * @spiral: a spiral
 * @t: the time
 *
 * Gets the curvature, which is positive where the heading increases.
 *
 * Returns: the curvature
 *
 * Since: 1.0
 */
double cpml_spiral_get_curvature(const CpmlSpiral *spiral, double t)
{
    g_return_val_if_fail(spiral != NULL, 0);

    return lerp(spiral->start_curvature, spiral->end_curvature, clamp(t, 0, 1));
}

/**
 * cpml_spiral_get_length:
 * @spiral: a spiral
 *
 * Gets the length, as for any other curve.
 *
 * Returns: its #CpmlSpiral.length
 *
 * Since: 1.0
 */
double cpml_spiral_get_length(const CpmlSpiral *spiral)
{
    g_return_val_if_fail(spiral != NULL, 0);

    return spiral->length;
}

/**
 * cpml_spiral_get_length_between:
 * @spiral: a spiral
 * @from: a time
 * @to: another, earlier or later
 *
 * Measures the spiral between two times, which are clamped to 0..1.
 *
 * Returns: the length, which is not negative
 *
 * Since: 1.0
 */
double cpml_spiral_get_length_between(const CpmlSpiral *spiral, double from, double to)
{
    g_return_val_if_fail(spiral != NULL, 0);
    g_return_val_if_fail(!isnan(from) && !isnan(to), 0);

    return spiral->length * fabs(clamp(to, 0, 1) - clamp(from, 0, 1));
}

/**
 * cpml_spiral_get_time_at_distance:
 * @spiral: a spiral
 * @from: the time to start at
 * @distance: how far to go along the curve; negative towards earlier times
 *
 * Finds the time at a distance from another, stopping at the ends. A spiral of no length stays at
 * @from.
 *
 * Returns: the time
 *
 * Since: 1.0
 */
double cpml_spiral_get_time_at_distance(const CpmlSpiral *spiral, double from, double distance)
{
    g_return_val_if_fail(spiral != NULL, 0);
    g_return_val_if_fail(!isnan(from) && !isnan(distance), 0);

    return clamp(clamp(from, 0, 1) + (spiral->length > 0 ? distance / spiral->length : 0), 0, 1);
}

/**
 * cpml_spiral_put_extents:
 * @spiral: a valid spiral
 * @extents: (out caller-allocates): where to put the extents
 *
 * Gets the least box around the spiral, as accurate as its points.
 *
 * Since: 1.0
 */
void cpml_spiral_put_extents(const CpmlSpiral *spiral, CpmlExtents *extents)
{
    g_return_if_fail(cpml_spiral_validate(spiral, NULL));
    g_return_if_fail(extents != NULL);

    *extents = extents_from_box(box_of_spiral(spiral));
}

/**
 * cpml_spiral_transform:
 * @spiral: a spiral
 * @matrix: a map that moves, turns, mirrors and scales evenly
 * @error: return location for an error
 *
 * Maps the spiral in place. A matrix that shears or scales unevenly is an error, since the image
 * is then no spiral: make a path of it, and use cpml_path_transform().
 *
 * Returns: %FALSE on an error, which leaves the spiral as it was
 *
 * Since: 1.0
 */
gboolean cpml_spiral_transform(CpmlSpiral *spiral, const cairo_matrix_t *matrix, GError **error)
{
    g_return_val_if_fail(spiral != NULL, FALSE);
    g_return_val_if_fail(matrix != NULL, FALSE);

    const MatrixStretch stretch =
        stretch_of(vec2(matrix->xx, matrix->yx), vec2(matrix->xy, matrix->yy));
    const double scale = stretch.direct + stretch.mirrored;
    if (!cpml_spiral_validate(spiral, error))
        return FALSE;
    if (!(min2(stretch.direct, stretch.mirrored) < COORDINATE_NOISE * scale))
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                          "the matrix does not scale all directions by one positive factor");

    const double signed_scale = stretch.mirrored > stretch.direct ? -scale : scale;
    CpmlVector direction = pair_from_vec2(vec2_from_angle(spiral->heading));
    cpml_vector_transform(&direction, matrix);
    CpmlSpiral image = {spiral->start, atan2(direction.y, direction.x),
                        spiral->start_curvature / signed_scale,
                        spiral->end_curvature / signed_scale, spiral->length * scale};
    cpml_pair_transform(&image.start, matrix);
    if (!cpml_spiral_validate(&image, error))
        return FALSE;
    *spiral = image;
    return TRUE;
}

static void add_constant(CpmlBuilder *builder, const CpmlSpiral *spiral, const Spiral *unit)
{
    const Vec2 start = vec2_from_pair(&spiral->start), direction = vec2_from_angle(unit->heading);
    Arc arc = {start, start, start, direction, unit->curvatures[0], spiral->length};

    if (fabs(arc.sweep) < DBL_EPSILON) {
        writer_line(&builder->writer, place(spiral, direction));
        return;
    }
    arc.through = vec2_add(start, _cpml_arc_chord(&arc, 0.5));
    if (fmod(arc.sweep, 2 * G_PI) != 0)
        arc.to = vec2_add(start, _cpml_arc_chord(&arc, 1));
    _cpml_figure_add_arc(builder, &arc);
}

static void add_fitted(CpmlBuilder *builder, const CpmlSpiral *spiral, const Spiral *unit,
                       double tolerance)
{
    g_auto(PieceList) list;
    piece_list_init(&list);

    if (!_cpml_spiral_fit(unit, tolerance / spiral->length, figure_room(builder), &list)) {
        _cpml_figure_fail_to_fit(builder, list.n);
        return;
    }
    for (size_t i = 0; i < list.n; i++) {
        Piece *piece = &list.pieces[i];
        for (int j = 0; j < 4; j++)
            piece->cubic.p[j] = place(spiral, piece->cubic.p[j]);
        _cpml_figure_add_piece(builder, piece);
    }
}

/* Errors of quadrature add up along the length, which is therefore the reach. */
static void add_spiral(CpmlBuilder *builder, const void *figure, const CpmlOptions *options)
{
    const CpmlSpiral *spiral = figure;
    double tolerance;
    if (!cpml_spiral_validate(spiral, &builder->error) ||
        !_cpml_figure_begin(builder, vec2_from_pair(&spiral->start), box_of_spiral(spiral),
                            spiral->length, options, &tolerance) ||
        spiral->length == 0)
        return;

    const Spiral unit = unit_spiral(spiral);
    if (unit.curvatures[0] == unit.curvatures[1])
        add_constant(builder, spiral, &unit);
    else
        add_fitted(builder, spiral, &unit, tolerance);
}

/**
 * cpml_spiral_to_path:
 * @spiral: a spiral
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @error: return location for an error
 *
 * Makes a path of the spiral alone, as cpml_builder_spiral() draws it. It is closed if it ends
 * exactly where it starts.
 *
 * Returns: (transfer full): a new path, or %NULL on an error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_spiral_to_path(const CpmlSpiral *spiral, const CpmlOptions *options,
                                  GError **error)
{
    g_return_val_if_fail(spiral != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    return _cpml_figure_to_path(add_spiral, spiral, options, error);
}

/**
 * cpml_builder_spiral:
 * @builder: a builder
 * @spiral: a spiral
 * @options: (nullable): the tolerance, which must be above about 2e-12 of the length
 *
 * Adds a spiral, joined to the current point as by cpml_builder_arc(). With equal curvatures it is
 * an exact arc or line. Otherwise it is cubics that meet smoothly, whose distance from it is
 * estimated from samples to be within the tolerance.
 *
 * Since: 1.0
 */
void cpml_builder_spiral(CpmlBuilder *builder, const CpmlSpiral *spiral, const CpmlOptions *options)
{
    g_return_if_fail(builder != NULL);
    g_return_if_fail(spiral != NULL);

    if (_cpml_builder_begin(builder, __func__))
        add_spiral(builder, spiral, options);
}
