/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Conics, as GTK and Skia have them: quadratic Béziers whose control point has a weight. */

#include "toolkit/spline.h"

#include "toolkit/curve-to-path.h"
#include "types/convert.h"

/* Of the size. GTK and Skia hold points and weights as floats, so their circles are off by a few times
 * 2^-24, and more far from the origin. */
#define CIRCLE_NOISE 0x1p-16

/* It is an arc of a circle if its legs are equal, and its weight is the cosine of half its turn. The
 * arc through its ends and its middle is then the same, also at a quarter of its time. */
static bool is_circular(const Vec2 p[3], double weight, double tolerance, Piece *arc)
{
    const Vec2 first = vec2_sub(p[0], p[1]), last = vec2_sub(p[2], p[1]);
    const double margin = min2(tolerance / 2, CIRCLE_NOISE * vec2_length(first));
    Vec2 points[3];

    for (int i = 0; i < 3; i++) {
        const double t = (i + 1) / 4.0, a = square(1 - t), b = square(t);

        points[i] = vec2_along(p[1], vec2_along(vec2_scale(first, a), last, b),
                               1 / (a + b + 2 * weight * t * (1 - t)));
    }
    *arc = _cpml_piece_through(p[0], points[1], p[2]);
    return weight < 1 && !vec2_equal(p[0], p[2]) &&
           _cpml_piece_distance(arc, points[0]) <= margin &&
           _cpml_piece_distance(arc, points[2]) <= margin &&
           fabs(weight - (arc->kind == PIECE_ARC ? cos(arc->arc.sweep / 2) : weight)) *
                   vec2_length(first) <=
               4 * margin;
}

static void add_conic(CpmlBuilder *builder, const Vec2 p[3], double weight,
                      const CpmlOptions *options)
{
    const CpmlPair points[] = {pair_from_vec2(p[0]), pair_from_vec2(p[1]), pair_from_vec2(p[2])};
    double tolerance = 0;
    Piece arc;

    if (!_cpml_options_tolerance(options, box_add(box_of(p[0], p[2]), p[1]), 0, &tolerance,
                                 &builder->error))
        return;
    if (is_circular(p, weight, tolerance, &arc)) {
        _cpml_builder_add_piece(builder, &arc);
        return;
    }

    g_autoptr(CpmlSpline) spline =
        cpml_spline_new(3, points, 3, (const double[]){1, weight, 1}, 3, NULL, 0, &builder->error);
    if (spline != NULL)
        _cpml_spline_add(builder, spline, options);
}

/**
 * cpml_builder_conic_to:
 * @builder: a builder
 * @x1: the x coordinate of the control point
 * @y1: the y coordinate of the control point
 * @x2: the x coordinate of the end
 * @y2: the y coordinate of the end
 * @weight: that of the control point, not negative; the ends have 1
 * @options: (nullable): the tolerance
 *
 * Adds a conic, as gsk_path_builder_conic_to() and Skia's `conicTo` do. A weight below 1 gives part of an
 * ellipse, 1 a quadratic Bézier, and more a hyperbola; 0 gives a line.
 *
 * What is an arc of a circle, to the precision of floats and within the tolerance, becomes that arc.
 * Others become curves within the tolerance. With no current point, it starts at the control point.
 *
 * Since: 1.1
 */
void cpml_builder_conic_to(CpmlBuilder *builder, double x1, double y1, double x2, double y2,
                           double weight, const CpmlOptions *options)
{
    g_return_if_fail(builder != NULL);

    const Vec2 control = {x1, y1};
    const Vec2 points[] = {
        builder->has_point ? builder->writer.current : control, control, {x2, y2}};

    if (!_cpml_builder_begin(builder, __func__) ||
        !_cpml_builder_check_points(builder, points + 1, 2))
        return;
    if (!builder->has_point)
        builder_move(builder, control);
    if (weight == 0)
        builder_line(builder, points[2]);
    else if (weight > 0 && isfinite(weight))
        add_conic(builder, points, weight, options);
    else
        _cpml_fail(&builder->error, CPML_ERROR_INVALID_ARGUMENT,
                   "the weight is %s; it must be finite and not negative",
                   _cpml_number_text(weight).text);
}
