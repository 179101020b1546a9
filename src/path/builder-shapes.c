/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The building calls that add more than one primitive. */

#include "path/builder.h"

#include "cpml/cpml-segment.h"
#include "geom/fit/catmull-rom.h"
#include "types/convert.h"

#define FULL_TURN (2 * G_PI)

static bool check_radius(CpmlBuilder *builder, double radius)
{
    if (!_cpml_check_number(radius, "radius", &builder->error))
        return false;
    return radius >= 0 || _cpml_fail(&builder->error, CPML_ERROR_INVALID_ARGUMENT,
                                     "the radius, %s, is negative", _cpml_number_text(radius).text);
}

/* At most a turn. It is made about (0, 0), where the spoke keeps all its digits. */
static Piece arc_about(Vec2 center, Vec2 spoke, double sweep)
{
    const Piece local = piece_arc(_cpml_arc_around(vec2(0, 0), spoke, sweep));
    return _cpml_piece_relative(&local, vec2_negate(center), 1);
}

static void add_turns(CpmlBuilder *builder, Vec2 center, Vec2 spoke, double sweep)
{
    const double radius = vec2_length(spoke);
    if (radius * sweep == 0) {
        const Vec2 start = vec2_add(center, spoke);
        if (_cpml_builder_check_points(builder, &start, 1))
            builder_line(builder, start);
        return;
    }

    /* A sweep that misses whole turns by a rounding, as a difference of angles does, is whole. */
    const bool is_whole = fabs(remainder(sweep, FULL_TURN)) <= COORDINATE_NOISE * fabs(sweep);
    const double rest = is_whole ? 0 : fmod(sweep, FULL_TURN);
    const size_t n_turns =
        (size_t)min2(round((sweep - rest) / copysign(FULL_TURN, sweep)), MAX_ITEMS);
    if (n_turns > 0) {
        const Piece circle = arc_about(center, spoke, copysign(FULL_TURN, sweep));
        const size_t items_per_turn = sweep > 0 ? 3 : 6; /* backwards, a circle is two arcs */
        if (!_cpml_writer_reserve(&builder->writer, n_turns * items_per_turn))
            return;
        for (size_t i = 0; i < n_turns; i++)
            if (!_cpml_builder_add_piece(builder, &circle))
                return;
    }
    if (radius * rest != 0) {
        const Piece piece = arc_about(center, spoke, rest);
        _cpml_builder_add_piece(builder, &piece);
    }
}

/**
 * cpml_builder_arc:
 * @builder: a builder
 * @xc: the x coordinate of the centre
 * @yc: the y coordinate of the centre
 * @radius: the radius, not negative
 * @start: the angle of the start, in radians
 * @sweep: the angle to turn by: negative for decreasing angles, and it may be more than a turn
 *
 * Adds a circular arc. As with cairo_arc(), a line joins the current point, if there is one, to
 * its start; it is left out if the arc starts there. Unlike there, the last argument is not the
 * angle of the end. With a radius or a sweep of 0 there is only the line.
 *
 * Since: 1.0
 */
void cpml_builder_arc(CpmlBuilder *builder, double xc, double yc, double radius, double start,
                      double sweep)
{
    g_return_if_fail(builder != NULL);

    const Vec2 center = {xc, yc};
    if (_cpml_builder_begin(builder, __func__) && _cpml_builder_check_points(builder, &center, 1) &&
        check_radius(builder, radius) &&
        _cpml_check_number(start, "start angle", &builder->error) &&
        _cpml_check_number(sweep, "sweep", &builder->error))
        add_turns(builder, center, vec2_scale(vec2_from_angle(start), radius), sweep);
}

/**
 * cpml_builder_circle:
 * @builder: a builder
 * @xc: the x coordinate of the centre
 * @yc: the y coordinate of the centre
 * @radius: the radius, not negative
 *
 * Adds a circle as a closed subpath of its own. It starts at angle 0, and the angle increases.
 *
 * Since: 1.0
 */
void cpml_builder_circle(CpmlBuilder *builder, double xc, double yc, double radius)
{
    g_return_if_fail(builder != NULL);

    const Vec2 center = {xc, yc};
    if (!_cpml_builder_begin(builder, __func__) ||
        !_cpml_builder_check_points(builder, &center, 1) || !check_radius(builder, radius))
        return;

    const Vec2 ends[] = {{xc + radius, yc}, {xc - radius, yc}, {xc + radius, yc}};
    const Vec2 corners[] = {{xc - radius, yc - radius}, {xc + radius, yc + radius}};
    if (!_cpml_builder_check_points(builder, corners, 2))
        return;
    builder_move(builder, ends[0]);
    if (radius > 0)
        writer_add(&builder->writer, CPML_ARC, ends + 1, 2);
    writer_close(&builder->writer);
}

/**
 * cpml_builder_polyline:
 * @builder: a builder
 * @points: (array length=n_points) (nullable): the corners
 * @n_points: how many there are; with 0 nothing is added
 * @is_closed: whether to close the subpath
 *
 * Adds a subpath of its own, of lines from each point to the next.
 *
 * Since: 1.0
 */
void cpml_builder_polyline(CpmlBuilder *builder, const CpmlPair *points, size_t n_points,
                           gboolean is_closed)
{
    g_return_if_fail(builder != NULL);
    g_return_if_fail(points != NULL || n_points == 0);

    if (!_cpml_builder_begin(builder, __func__) || n_points == 0 ||
        !_cpml_check_points(points, n_points, &builder->error) ||
        !_cpml_writer_reserve(&builder->writer, 2 * n_points))
        return;

    builder->has_point = false;
    for (size_t i = 0; i < n_points; i++)
        builder_line(builder, vec2_from_pair(&points[i]));
    if (is_closed)
        writer_close(&builder->writer);
}

/**
 * cpml_builder_catmull_rom:
 * @builder: a builder
 * @points: (array length=n_points) (nullable): the points to pass through
 * @n_points: how many there are; with 0 nothing is added
 * @is_closed: whether to go on smoothly from the last point to the first, and close the subpath
 *
 * Adds a subpath of its own, with a smooth curve from each point to the next: the centripetal
 * Catmull-Rom curve, which has no cusp or loop between two points. Moving a point changes only the two
 * curves on each side of it; cpml_spline_new_through() is smoother, but changes all along.
 *
 * A point that repeats the one before counts once, and two points give a line. Open ends have no
 * curvature.
 *
 * Since: 1.1
 */
void cpml_builder_catmull_rom(CpmlBuilder *builder, const CpmlPair *points, size_t n_points,
                              gboolean is_closed)
{
    g_return_if_fail(builder != NULL);
    g_return_if_fail(points != NULL || n_points == 0);

    if (!_cpml_builder_begin(builder, __func__) || n_points == 0 ||
        !_cpml_check_points(points, n_points, &builder->error))
        return;

    g_autofree Vec2 *p = g_new(Vec2, n_points);
    size_t n = put_distinct_points(points, n_points, p);

    n -= is_closed && n > 1 && vec2_equal(p[0], p[n - 1]);
    builder_move(builder, p[0]);
    if (n == 2)
        builder_line(builder, p[1]);
    for (size_t i = 0; n > 2 && i < n - !is_closed && builder->error == NULL; i++) {
        const size_t before = is_closed ? (i + n - 1) % n : i - (i > 0);
        const size_t after = is_closed ? (i + 2) % n : MIN(i + 2, n - 1);
        const Cubic span =
            catmull_rom_span((const Vec2[]){p[before], p[i], p[(i + 1) % n], p[after]});

        if (_cpml_builder_check_points(builder, span.p + 1, 2))
            writer_cubic(&builder->writer, &span);
    }
    if (is_closed)
        writer_close(&builder->writer);
}

/* Each corner is an arc from the side that arrives to the side that leaves. */
static void add_rounded(CpmlBuilder *builder, const Vec2 corners[4], Vec2 size, double radius)
{
    const Vec2 x = vec2(copysign(radius, size.x), 0), y = vec2(0, copysign(radius, size.y));
    const Vec2 steps[] = {x, y, vec2_negate(x), vec2_negate(y)};
    const bool has_side[] = {fabs(size.x) > 2 * radius, fabs(size.y) > 2 * radius};
    const Vec2 start = vec2_add(corners[0], x);

    builder_move(builder, start);
    for (int i = 0; i < 4; i++) {
        const Vec2 corner = corners[(i + 1) % 4], in = steps[i], out = steps[(i + 1) % 4];
        const Vec2 points[] = {vec2_along(corner, vec2_sub(out, in), 1 - G_SQRT2 / 2),
                               vec2_add(corner, out)};
        if (has_side[i % 2])
            writer_line(&builder->writer, vec2_sub(corner, in));

        /* Ends that only a rounding keeps apart would be read as a full circle. */
        const Piece arc = _cpml_piece_through(builder->writer.current, points[0], points[1]);
        if (arc.kind == PIECE_ARC && fabs(arc.arc.sweep) < G_PI)
            _cpml_writer_piece(&builder->writer, &arc);
        else
            writer_line(&builder->writer, points[1]);
    }
}

static void add_rectangle(CpmlBuilder *builder, Vec2 org, Vec2 size, double radius)
{
    const Vec2 far = vec2_add(org, size);
    const Vec2 corners[] = {org, {far.x, org.y}, far, {org.x, far.y}};
    if (!_cpml_builder_check_points(builder, corners, 4) || !check_radius(builder, radius))
        return;

    radius = min2(radius, min2(fabs(size.x), fabs(size.y)) / 2);
    if (radius > 0) {
        add_rounded(builder, corners, size, radius);
    } else {
        builder_move(builder, org);
        for (int i = 1; i < 4; i++)
            writer_line(&builder->writer, corners[i]);
    }
    writer_close(&builder->writer);
}

/**
 * cpml_builder_rectangle:
 * @builder: a builder
 * @x: the x coordinate of the first corner
 * @y: the y coordinate of the first corner
 * @width: the width, which may be negative
 * @height: the height, which may be negative
 *
 * Adds a rectangle as a closed subpath of its own. As with cairo_rectangle(), it runs along the
 * width first.
 *
 * Since: 1.0
 */
void cpml_builder_rectangle(CpmlBuilder *builder, double x, double y, double width, double height)
{
    g_return_if_fail(builder != NULL);

    if (_cpml_builder_begin(builder, __func__))
        add_rectangle(builder, vec2(x, y), vec2(width, height), 0);
}

/**
 * cpml_builder_rounded_rectangle:
 * @builder: a builder
 * @x: the x coordinate of the first corner
 * @y: the y coordinate of the first corner
 * @width: the width, which may be negative
 * @height: the height, which may be negative
 * @radius: the radius of the corners, not negative; at most half the shorter side is used
 *
 * Like cpml_builder_rectangle(), with a quarter circle at each corner. It starts where the first
 * corner's arc ends.
 *
 * Since: 1.0
 */
void cpml_builder_rounded_rectangle(CpmlBuilder *builder, double x, double y, double width,
                                    double height, double radius)
{
    g_return_if_fail(builder != NULL);

    if (_cpml_builder_begin(builder, __func__))
        add_rectangle(builder, vec2(x, y), vec2(width, height), radius);
}
