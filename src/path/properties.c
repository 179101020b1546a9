/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The numbers that describe a whole path: extents, length, area, centroid and winding. */

#include "cpml/cpml-path.h"

#include "geom/curve/piece-area.h"
#include "path/reader.h"
#include "path/shape.h"
#include "types/convert.h"

/**
 * cpml_path_put_extents:
 * @path: a path
 * @extents: (out caller-allocates): where to put the extents; left alone on error
 * @error: return location for an error
 *
 * Finds the smallest box around what the path draws. Control points, and moves that nothing
 * follows, do not count. The extents of a path that draws nothing are not defined.
 *
 * Returns: %FALSE on error
 *
 * Since: 1.0
 */
gboolean cpml_path_put_extents(const cairo_path_t *path, CpmlExtents *extents, GError **error)
{
    g_return_val_if_fail(path != NULL, FALSE);
    g_return_val_if_fail(extents != NULL, FALSE);
    g_return_val_if_fail(error == NULL || *error == NULL, FALSE);

    g_auto(Shape) shape;
    if (!_cpml_shape_read(&shape, path, error))
        return FALSE;
    *extents = extents_from_box(_cpml_shape_box(&shape));
    return TRUE;
}

/**
 * cpml_path_get_length:
 * @path: a path
 * @error: return location for an error
 *
 * Adds up the lengths of all subpaths, with their closes. Lines and arcs are exact up to rounding;
 * the relative error on curves is estimated to be below 1e-9.
 *
 * Returns: the length, or 0 on error
 *
 * Since: 1.0
 */
double cpml_path_get_length(const cairo_path_t *path, GError **error)
{
    g_return_val_if_fail(path != NULL, 0);
    g_return_val_if_fail(error == NULL || *error == NULL, 0);

    g_auto(Shape) shape;
    if (!_cpml_shape_read(&shape, path, error))
        return 0;
    return _cpml_pieces_length(shape.pieces, shape.n_pieces);
}

/* Swept from its own start, an outline keeps its digits however far away the others lie. */
static double chain_area(Chain chain)
{
    double area = 0;
    for (size_t i = 0; i < chain.n_pieces; i++)
        area += _cpml_piece_area(&chain.pieces[i], piece_start(chain.pieces));
    return area;
}

/**
 * cpml_path_get_area:
 * @path: a path
 * @error: return location for an error
 *
 * Finds the signed area, exact up to rounding. Open subpaths are closed by a line, as for a fill.
 * Each point counts as many times as the path winds round it: a hole that runs the other way is
 * taken off, and an overlap counts twice.
 *
 * Returns: the area, positive if it runs clockwise where y points down, or 0 on error
 *
 * Since: 1.0
 */
double cpml_path_get_area(const cairo_path_t *path, GError **error)
{
    g_return_val_if_fail(path != NULL, 0);
    g_return_val_if_fail(error == NULL || *error == NULL, 0);

    g_auto(Shape) shape;
    if (!_cpml_shape_read_closed(&shape, path, error))
        return 0;

    double area = 0;
    for (size_t i = 0; i < shape.n_subpaths; i++)
        area += chain_area(shape_chain(&shape, i));
    return area;
}

/* In units of 1 / scale, since the cube of a tiny size underflows. */
typedef struct {
    Vec2 origin;
    double scale;
    double area, area_noise;
    Vec2 moment;
} Mass;

/* The area that a piece sweeps when its coordinates move by a rounding. */
static double area_noise(const Piece *piece, double scale)
{
    const Box box = piece_rough_box(piece);
    const Vec2 size = vec2_scale(box_size(box), scale);
    const double x = max2(-box.min.x, box.max.x), y = max2(-box.min.y, box.max.y);
    return DBL_EPSILON * (x * scale * size.y + y * scale * size.x);
}

static void add_chain(Mass *mass, Chain chain)
{
    const Vec2 start = piece_start(chain.pieces), zero = vec2(0, 0);
    double area = 0;

    for (size_t i = 0; i < chain.n_pieces; i++) {
        const Piece local = _cpml_piece_relative(&chain.pieces[i], start, mass->scale);
        const double swept = _cpml_piece_area(&local, zero);
        area += swept;
        mass->area_noise += area_noise(&chain.pieces[i], mass->scale) + DBL_EPSILON * fabs(swept);
        mass->moment = vec2_add(mass->moment, _cpml_piece_moment(&local, zero));
    }
    mass->area += area;
    mass->moment =
        vec2_along(mass->moment, vec2_scale(vec2_sub(start, mass->origin), mass->scale), area);
}

/**
 * cpml_path_put_centroid:
 * @path: a path
 * @centroid: (out caller-allocates): where to put the centroid; left alone on error
 * @error: return location for an error
 *
 * Finds the centre of the area that cpml_path_get_area() measures. If that area is 0, as far as the
 * rounding of the coordinates can tell, there is none: that is a %CPML_ERROR_INVALID_ARGUMENT.
 *
 * Returns: %FALSE on error
 *
 * Since: 1.0
 */
gboolean cpml_path_put_centroid(const cairo_path_t *path, CpmlPair *centroid, GError **error)
{
    g_return_val_if_fail(path != NULL, FALSE);
    g_return_val_if_fail(centroid != NULL, FALSE);
    g_return_val_if_fail(error == NULL || *error == NULL, FALSE);

    g_auto(Shape) shape;
    if (!_cpml_shape_read_closed(&shape, path, error))
        return FALSE;

    Mass mass = {.origin = shape.n_pieces > 0 ? piece_start(shape.pieces) : vec2(0, 0),
                 .scale = safe_scale(box_diagonal(shape.rough_box))};
    for (size_t i = 0; i < shape.n_subpaths; i++)
        add_chain(&mass, shape_chain(&shape, i));
    if (!(fabs(mass.area) > mass.area_noise))
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                          "the path has no centroid, because its signed area is 0");

    const Vec2 offset = vec2(mass.moment.x / mass.area, mass.moment.y / mass.area);
    *centroid = pair_from_vec2(vec2_along(mass.origin, offset, 1 / mass.scale));
    return TRUE;
}

/* Most lines lie wholly above or below the ray, which takes no call to tell. */
static inline int piece_winding(const Piece *piece, Vec2 point)
{
    if (piece->kind == PIECE_LINE && (piece->line.from.y > point.y) == (piece->line.to.y > point.y))
        return 0;
    return _cpml_piece_winding(piece, point);
}

/* Checks and counts in one pass, with no copy of the path. */
static bool scan_winding(const cairo_path_t *path, Vec2 point, int *winding, GError **error)
{
    PathReader reader = {0};
    Piece piece;

    if (!_cpml_path_check_struct(path, error))
        return false;
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        if (!path_check_item(path, i, error))
            return false;

        const Line closing = {reader.current, reader.start};
        const ItemKind kind = path_read_item(&reader, &path->data[i], &piece);
        if (kind == ITEM_MOVE || kind == ITEM_NOTHING)
            piece = piece_line(closing.from, closing.to);
        *winding += piece_winding(&piece, point);
    }
    piece = piece_line(reader.current, reader.start);
    *winding += piece_winding(&piece, point);
    return true;
}

/**
 * cpml_path_get_winding:
 * @path: a path
 * @point: a point
 * @error: return location for an error
 *
 * Counts the turns that the path makes round a point. Open subpaths are closed by a line, as for a
 * fill. A point on the outline counts as lying just beside it, towards greater x and then greater
 * y; within a rounding of a slanted or curved outline it may be taken for either side.
 *
 * Returns: the winding number, positive clockwise where y points down, or 0 on error
 *
 * Since: 1.0
 */
int cpml_path_get_winding(const cairo_path_t *path, const CpmlPair *point, GError **error)
{
    g_return_val_if_fail(path != NULL, 0);
    g_return_val_if_fail(point != NULL, 0);
    g_return_val_if_fail(error == NULL || *error == NULL, 0);

    const Vec2 place = is_in_range(vec2_from_pair(point)) ? vec2_from_pair(point) : vec2(0, 0);
    int winding = 0;
    return scan_winding(path, place, &winding, error) &&
                   _cpml_check_number(point->x, "point's x", error) &&
                   _cpml_check_number(point->y, "point's y", error)
               ? winding
               : 0;
}

/**
 * cpml_path_contains:
 * @path: a path
 * @point: a point
 * @rule: the fill rule
 * @error: return location for an error
 *
 * Tests whether filling the path would cover a point. The outline is treated as in
 * cpml_path_get_winding(), so of two rectangles that share a side, only one has its points. It takes
 * one pass over the path; for many points, use cpml_measure_contains().
 *
 * Returns: whether the point is inside; %FALSE on error
 *
 * Since: 1.0
 */
gboolean cpml_path_contains(const cairo_path_t *path, const CpmlPair *point, cairo_fill_rule_t rule,
                            GError **error)
{
    g_return_val_if_fail(path != NULL, FALSE);
    g_return_val_if_fail(point != NULL, FALSE);
    g_return_val_if_fail(error == NULL || *error == NULL, FALSE);

    if (!is_fill_rule(rule))
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "unknown fill rule %d", (int)rule);

    return winding_is_filled(cpml_path_get_winding(path, point, error), rule);
}
