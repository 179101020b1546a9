/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-builder
 * @title: CpmlBuilder
 * @short_description: Paths in double precision, with no cairo context
 *
 * A cairo context rounds its path to 1/256 of a pixel and turns arcs into curves. A builder does
 * neither, and otherwise follows cairo's rules for the current point.
 *
 * Building calls return nothing. The first bad argument is remembered and later calls are ignored;
 * cpml_builder_to_path() then reports it, with the name of the call and its number, counted from 1.
 *
 * |[<!-- language="C" -->
 * g_autoptr(CpmlBuilder) builder = cpml_builder_new();
 * cpml_builder_rounded_rectangle(builder, 0, 0, 80, 40, 5);
 * cpml_builder_circle(builder, 20, 20, 8);
 * cairo_path_t *path = cpml_builder_to_path(builder, NULL, &error);
 * ]|
 */

#include "path/builder.h"

#include "cpml/cpml-iterator.h"
#include "cpml/cpml-path.h"
#include "cpml/cpml-segment.h"
#include "path/reader.h"
#include "types/convert.h"

/**
 * cpml_builder_get_type:
 *
 * Registers #CpmlBuilder as a boxed type.
 *
 * Returns: the boxed type
 *
 * Since: 1.0
 */
G_DEFINE_BOXED_TYPE(CpmlBuilder, cpml_builder, cpml_builder_copy, cpml_builder_free)

static bool has_failed(const CpmlBuilder *builder)
{
    return builder->error != NULL || builder->writer.has_failed;
}

bool _cpml_builder_begin(CpmlBuilder *builder, const char *call)
{
    if (has_failed(builder))
        return false;
    builder->n_calls++;
    builder->call = call;
    return true;
}

bool _cpml_builder_check_points(CpmlBuilder *builder, const Vec2 *points, size_t n_points)
{
    for (size_t i = 0; i < n_points; i++)
        if (!is_in_range(points[i]))
            return _cpml_check_number(points[i].x, "x coordinate", &builder->error) &&
                   _cpml_check_number(points[i].y, "y coordinate", &builder->error);
    return true;
}

bool _cpml_builder_add_piece(CpmlBuilder *builder, const Piece *piece)
{
    const Box box = piece_rough_box(piece);
    const Vec2 start = piece_start(piece);
    if (!_cpml_piece_is_finite(piece))
        return _cpml_fail(&builder->error, CPML_ERROR_INVALID_ARGUMENT, "the shape is not finite");
    if (!_cpml_builder_check_points(builder, (Vec2[]){box.min, box.max}, 2))
        return false;

    const double gap = vec2_max_abs(vec2_sub(start, builder->writer.current));
    if (!builder->has_point || gap > COORDINATE_NOISE * box_magnitude(box))
        builder_line(builder, start);

    /* The writer judges an arc by its three points, so they must be the ones that are read back. */
    Piece joined = *piece;
    joined.line.from = builder->writer.current;
    if (piece->kind == PIECE_ARC && vec2_equal(start, piece->arc.to))
        joined.arc.to = joined.arc.from;
    _cpml_writer_piece(&builder->writer, &joined);
    return true;
}

/* One primitive of a cairo path, with points in range. */
static inline void add(CpmlBuilder *builder, cairo_path_data_type_t type, const Vec2 *points,
                       int n_points)
{
    if (type == CAIRO_PATH_MOVE_TO) {
        builder_move(builder, points[0]);
    } else if (type == CAIRO_PATH_LINE_TO) {
        builder_line(builder, points[0]);
    } else {
        if (!builder->has_point)
            builder_move(builder, points[0]);
        writer_add(&builder->writer, type, points, n_points);
    }
}

static void add_close(CpmlBuilder *builder)
{
    if (builder->has_point)
        writer_close(&builder->writer);
}

static void add_quadratic(CpmlBuilder *builder, const Vec2 points[2])
{
    if (!builder->has_point)
        builder_move(builder, points[0]);
    const Cubic cubic = cubic_from_quadratic(builder->writer.current, points[0], points[1]);
    writer_cubic(&builder->writer, &cubic);
}

static bool begin_absolute(CpmlBuilder *builder, const char *call, const Vec2 *points, size_t n)
{
    return _cpml_builder_begin(builder, call) && _cpml_builder_check_points(builder, points, n);
}

/* Makes the points absolute. */
static bool begin_relative(CpmlBuilder *builder, const char *call, Vec2 *points, size_t n)
{
    if (!_cpml_builder_begin(builder, call))
        return false;
    if (!builder->has_point)
        return _cpml_fail(&builder->error, CPML_ERROR_INVALID_ARGUMENT,
                          "there is no current point");
    for (size_t i = 0; i < n; i++)
        points[i] = vec2_add(builder->writer.current, points[i]);
    return _cpml_builder_check_points(builder, points, n);
}

static CpmlBuilder empty_builder(void)
{
    return (CpmlBuilder){.writer = writer_new(true, 0)};
}

/**
 * cpml_builder_new:
 *
 * Makes a builder with no path and no current point.
 *
 * Returns: (transfer full): an empty builder; free it with cpml_builder_free()
 *
 * Since: 1.0
 */
CpmlBuilder *cpml_builder_new(void)
{
    CpmlBuilder *builder = g_new(CpmlBuilder, 1);
    *builder = empty_builder();
    return builder;
}

/**
 * cpml_builder_copy:
 * @builder: a builder
 *
 * Copies a builder, so that two paths can go on from the same beginning.
 *
 * Returns: (transfer full): an independent builder with the same path, current point and error
 *
 * Since: 1.0
 */
CpmlBuilder *cpml_builder_copy(const CpmlBuilder *builder)
{
    g_return_val_if_fail(builder != NULL, NULL);

    CpmlBuilder *copy = g_memdup2(builder, sizeof *builder);
    copy->error = builder->error != NULL ? g_error_copy(builder->error) : NULL;
    copy->writer.data = NULL;
    copy->writer.n = copy->writer.capacity = 0;
    if (builder->writer.n > 0) {
        cairo_path_data_t *items = writer_extend(&copy->writer, builder->writer.n);
        for (size_t i = 0; i < copy->writer.n; i++)
            items[i] = builder->writer.data[i];
    }
    return copy;
}

/**
 * cpml_builder_clear:
 * @builder: a builder
 *
 * Forgets the path, the current point and any error, so that the builder is as new.
 *
 * Since: 1.0
 */
void cpml_builder_clear(CpmlBuilder *builder)
{
    g_return_if_fail(builder != NULL);

    _cpml_writer_clear(&builder->writer);
    g_clear_error(&builder->error);
    *builder = empty_builder();
}

/**
 * cpml_builder_free: (skip)
 * @builder: (nullable) (transfer full): a builder
 *
 * Frees the builder. Paths that were taken from it stay valid.
 *
 * Since: 1.0
 */
void cpml_builder_free(CpmlBuilder *builder)
{
    if (builder != NULL)
        cpml_builder_clear(builder);
    g_free(builder);
}

/**
 * cpml_builder_to_path:
 * @builder: a builder
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @error: return location for an error
 *
 * Takes the path built so far, in the form of cpml_path_copy(). The builder is not changed.
 *
 * Returns: (transfer full): a new path, or %NULL if a building call failed or on another error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_builder_to_path(const CpmlBuilder *builder, const CpmlOptions *options,
                                   GError **error)
{
    g_return_val_if_fail(builder != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    const cairo_path_t path = {CAIRO_STATUS_SUCCESS, builder->writer.data, (int)builder->writer.n};
    if (!has_failed(builder))
        return cpml_path_copy(&path, options, error);

    if (builder->error != NULL)
        g_propagate_error(error, g_error_copy(builder->error));
    else
        _cpml_fail_too_many_items(error);
    g_prefix_error(error, "call %" G_GSIZE_FORMAT " (%s): ", builder->n_calls, builder->call);
    return NULL;
}

/**
 * cpml_builder_put_current_point:
 * @builder: a builder
 * @point: (out caller-allocates): where to put the point; left alone if there is none
 *
 * Gets the point from which the next primitive would start.
 *
 * Returns: whether there is a current point; there is none after a failed call
 *
 * Since: 1.0
 */
gboolean cpml_builder_put_current_point(const CpmlBuilder *builder, CpmlPair *point)
{
    g_return_val_if_fail(builder != NULL, FALSE);
    g_return_val_if_fail(point != NULL, FALSE);

    if (!builder->has_point || has_failed(builder))
        return FALSE;
    *point = pair_from_vec2(builder->writer.current);
    return TRUE;
}

/**
 * cpml_builder_new_sub_path:
 * @builder: a builder
 *
 * Forgets the current point, so that cpml_builder_arc() starts a subpath with no line before it.
 *
 * Since: 1.0
 */
void cpml_builder_new_sub_path(CpmlBuilder *builder)
{
    g_return_if_fail(builder != NULL);

    if (_cpml_builder_begin(builder, __func__))
        builder->has_point = false;
}

/**
 * cpml_builder_move_to:
 * @builder: a builder
 * @x: the x coordinate of the new current point
 * @y: the y coordinate of the new current point
 *
 * Starts a new subpath.
 *
 * Since: 1.0
 */
void cpml_builder_move_to(CpmlBuilder *builder, double x, double y)
{
    g_return_if_fail(builder != NULL);

    const Vec2 points[] = {{x, y}};
    if (begin_absolute(builder, __func__, points, 1))
        add(builder, CAIRO_PATH_MOVE_TO, points, 1);
}

/**
 * cpml_builder_rel_move_to:
 * @builder: a builder
 * @dx: the x offset of the new current point
 * @dy: the y offset of the new current point
 *
 * Like cpml_builder_move_to(), with offsets from the current point, which must exist.
 *
 * Since: 1.0
 */
void cpml_builder_rel_move_to(CpmlBuilder *builder, double dx, double dy)
{
    g_return_if_fail(builder != NULL);

    Vec2 points[] = {{dx, dy}};
    if (begin_relative(builder, __func__, points, 1))
        add(builder, CAIRO_PATH_MOVE_TO, points, 1);
}

/**
 * cpml_builder_line_to:
 * @builder: a builder
 * @x: the x coordinate of the end
 * @y: the y coordinate of the end
 *
 * Adds a line. With no current point it is a move.
 *
 * Since: 1.0
 */
void cpml_builder_line_to(CpmlBuilder *builder, double x, double y)
{
    g_return_if_fail(builder != NULL);

    const Vec2 points[] = {{x, y}};
    if (begin_absolute(builder, __func__, points, 1))
        add(builder, CAIRO_PATH_LINE_TO, points, 1);
}

/**
 * cpml_builder_rel_line_to:
 * @builder: a builder
 * @dx: the x offset of the end
 * @dy: the y offset of the end
 *
 * Like cpml_builder_line_to(), with offsets from the current point, which must exist.
 *
 * Since: 1.0
 */
void cpml_builder_rel_line_to(CpmlBuilder *builder, double dx, double dy)
{
    g_return_if_fail(builder != NULL);

    Vec2 points[] = {{dx, dy}};
    if (begin_relative(builder, __func__, points, 1))
        add(builder, CAIRO_PATH_LINE_TO, points, 1);
}

/**
 * cpml_builder_quadratic_to:
 * @builder: a builder
 * @x1: the x coordinate of the control point
 * @y1: the y coordinate of the control point
 * @x2: the x coordinate of the end
 * @y2: the y coordinate of the end
 *
 * Adds a quadratic Bézier, as the cubic of the same shape. With no current point it starts at the
 * control point.
 *
 * Since: 1.0
 */
void cpml_builder_quadratic_to(CpmlBuilder *builder, double x1, double y1, double x2, double y2)
{
    g_return_if_fail(builder != NULL);

    const Vec2 points[] = {{x1, y1}, {x2, y2}};
    if (begin_absolute(builder, __func__, points, 2))
        add_quadratic(builder, points);
}

/**
 * cpml_builder_rel_quadratic_to:
 * @builder: a builder
 * @dx1: the x offset of the control point
 * @dy1: the y offset of the control point
 * @dx2: the x offset of the end
 * @dy2: the y offset of the end
 *
 * Like cpml_builder_quadratic_to(), with offsets from the current point, which must exist.
 *
 * Since: 1.0
 */
void cpml_builder_rel_quadratic_to(CpmlBuilder *builder, double dx1, double dy1, double dx2,
                                   double dy2)
{
    g_return_if_fail(builder != NULL);

    Vec2 points[] = {{dx1, dy1}, {dx2, dy2}};
    if (begin_relative(builder, __func__, points, 2))
        add_quadratic(builder, points);
}

/**
 * cpml_builder_curve_to:
 * @builder: a builder
 * @x1: the x coordinate of the first control point
 * @y1: the y coordinate of the first control point
 * @x2: the x coordinate of the second control point
 * @y2: the y coordinate of the second control point
 * @x3: the x coordinate of the end
 * @y3: the y coordinate of the end
 *
 * Adds a cubic Bézier. With no current point it starts at the first control point.
 *
 * Since: 1.0
 */
void cpml_builder_curve_to(CpmlBuilder *builder, double x1, double y1, double x2, double y2,
                           double x3, double y3)
{
    g_return_if_fail(builder != NULL);

    const Vec2 points[] = {{x1, y1}, {x2, y2}, {x3, y3}};
    if (begin_absolute(builder, __func__, points, 3))
        add(builder, CAIRO_PATH_CURVE_TO, points, 3);
}

/**
 * cpml_builder_rel_curve_to:
 * @builder: a builder
 * @dx1: the x offset of the first control point
 * @dy1: the y offset of the first control point
 * @dx2: the x offset of the second control point
 * @dy2: the y offset of the second control point
 * @dx3: the x offset of the end
 * @dy3: the y offset of the end
 *
 * Like cpml_builder_curve_to(), with offsets from the current point, which must exist.
 *
 * Since: 1.0
 */
void cpml_builder_rel_curve_to(CpmlBuilder *builder, double dx1, double dy1, double dx2, double dy2,
                               double dx3, double dy3)
{
    g_return_if_fail(builder != NULL);

    Vec2 points[] = {{dx1, dy1}, {dx2, dy2}, {dx3, dy3}};
    if (begin_relative(builder, __func__, points, 3))
        add(builder, CAIRO_PATH_CURVE_TO, points, 3);
}

/**
 * cpml_builder_arc_to:
 * @builder: a builder
 * @x1: the x coordinate of a point that the arc passes through
 * @y1: the y coordinate of a point that the arc passes through
 * @x2: the x coordinate of the end
 * @y2: the y coordinate of the end
 *
 * Adds the circular arc from the current point through one point to another. If it ends where it
 * starts it is a full circle of increasing angle, with the first point opposite; if the points are
 * collinear it is a line. With no current point it starts at the first point, and so is a line.
 *
 * Since: 1.0
 */
void cpml_builder_arc_to(CpmlBuilder *builder, double x1, double y1, double x2, double y2)
{
    g_return_if_fail(builder != NULL);

    const Vec2 points[] = {{x1, y1}, {x2, y2}};
    if (begin_absolute(builder, __func__, points, 2))
        add(builder, CPML_ARC, points, 2);
}

/**
 * cpml_builder_rel_arc_to:
 * @builder: a builder
 * @dx1: the x offset of a point that the arc passes through
 * @dy1: the y offset of a point that the arc passes through
 * @dx2: the x offset of the end
 * @dy2: the y offset of the end
 *
 * Like cpml_builder_arc_to(), with offsets from the current point, which must exist.
 *
 * Since: 1.0
 */
void cpml_builder_rel_arc_to(CpmlBuilder *builder, double dx1, double dy1, double dx2, double dy2)
{
    g_return_if_fail(builder != NULL);

    Vec2 points[] = {{dx1, dy1}, {dx2, dy2}};
    if (begin_relative(builder, __func__, points, 2))
        add(builder, CPML_ARC, points, 2);
}

/**
 * cpml_builder_close_path:
 * @builder: a builder
 *
 * Closes the subpath with a line to its start, which becomes the current point. With no current
 * point it does nothing.
 *
 * Since: 1.0
 */
void cpml_builder_close_path(CpmlBuilder *builder)
{
    g_return_if_fail(builder != NULL);

    if (_cpml_builder_begin(builder, __func__))
        add_close(builder);
}

static void add_item(CpmlBuilder *builder, const cairo_path_data_t *item)
{
    const int n_points = count_items_of(item->header.type) - 1;
    Vec2 points[3];

    for (int i = 0; i < n_points; i++)
        points[i] = vec2_from_item(&item[1 + i]);
    if (n_points > 0)
        add(builder, item->header.type, points, n_points);
    else
        add_close(builder);
}

static void add_items(CpmlBuilder *builder, const cairo_path_t *path, int first)
{
    for (int i = first; i < path->num_data; i += path->data[i].header.length)
        add_item(builder, &path->data[i]);
}

/**
 * cpml_builder_append_path:
 * @builder: a builder
 * @path: a path, which may hold arcs
 *
 * Adds each primitive of a path. As with cairo_append_path(), a path that does not start with a
 * move goes on from the current point.
 *
 * Since: 1.0
 */
void cpml_builder_append_path(CpmlBuilder *builder, const cairo_path_t *path)
{
    g_return_if_fail(builder != NULL);
    g_return_if_fail(path != NULL);

    if (_cpml_builder_begin(builder, __func__) && _cpml_path_check(path, &builder->error))
        add_items(builder, path, 0);
}

/* The subpath has been found in the path, which is valid. */
static void add_without_move(CpmlBuilder *builder, const cairo_path_t *path,
                             const CpmlSubpathIter *subpath)
{
    const Vec2 start = vec2_from_pair(&subpath->start);
    const bool closes_other = subpath->is_closed && builder->has_point;

    if (!builder->has_point || !vec2_equal(builder->writer.current, start))
        builder_line(builder, start);
    for (int i = subpath->first_item; i < subpath->next_item; i += path->data[i].header.length) {
        if (!closes_other || path->data[i].header.type != CAIRO_PATH_CLOSE_PATH)
            add_item(builder, &path->data[i]);
        else if (!vec2_equal(builder->writer.current, start))
            builder_line(builder, start);
    }
}

/**
 * cpml_builder_extend_path:
 * @builder: a builder
 * @path: a path, which may hold arcs
 *
 * Adds a path without its first move, so that its first subpath goes on from the current point. If
 * it starts elsewhere, a line leads there; if it is closed, its close becomes a line back to its own
 * start. Later subpaths stay apart. With no current point this is cpml_builder_append_path().
 *
 * Since: 1.1
 */
void cpml_builder_extend_path(CpmlBuilder *builder, const cairo_path_t *path)
{
    g_return_if_fail(builder != NULL);
    g_return_if_fail(path != NULL);

    CpmlSubpathIter first = {0};
    if (!_cpml_builder_begin(builder, __func__) || !_cpml_path_check(path, &builder->error) ||
        !cpml_path_next_subpath(path, &first, NULL))
        return;
    add_without_move(builder, path, &first);
    if (first.next_item < path->num_data &&
        path->data[first.next_item].header.type != CAIRO_PATH_MOVE_TO)
        builder_move(builder, vec2_from_pair(&first.start));
    add_items(builder, path, first.next_item);
}
