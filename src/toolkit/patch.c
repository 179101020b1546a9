/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-patch
 * @title: CpmlPatch
 * @short_description: A Bézier patch: a square, bent by a grid of control points
 *
 * A patch maps (u, v) of the unit square to the plane. Its control points come row by row: u runs
 * along each row, and v from the first row to the last. Two rows of two are a quadrilateral, and
 * four of four are the bicubic patch of cairo's mesh patterns. Outside the unit square the same
 * polynomials go on. A patch never changes, so threads may share it.
 *
 * |[<!-- language="C" -->
 * const CpmlPair arch[] = {{0, 40}, {100, -40}, {200, 40},
 *                          {0, 90}, {100,  50}, {200, 90}};
 * g_autoptr(CpmlPatch) patch = cpml_patch_new(arch, 6, 3, NULL);
 * cairo_path_t *banner = cpml_path_warp_patch(text, patch, NULL, NULL, &error);
 * ]|
 */

#include "cpml/cpml-patch.h"

#include "ops/warp/warp.h"
#include "types/convert.h"

/* Of rows and of columns. It keeps the weights on the stack, and a point under a millisecond. */
#define MAX_SIDE 256

struct _CpmlPatch {
    gatomicrefcount n_references;
    size_t n_columns, n_rows;
    CpmlPair points[];
};

/**
 * cpml_patch_get_type:
 *
 * Registers #CpmlPatch as a boxed type, whose copies are references.
 *
 * Returns: the type
 *
 * Since: 1.0
 */
G_DEFINE_BOXED_TYPE(CpmlPatch, cpml_patch, cpml_patch_ref, cpml_patch_unref)

static bool check_grid(const CpmlPair *points, size_t n_points, size_t n_columns, GError **error)
{
    if (n_points == 0 || n_columns == 0 || n_points % n_columns != 0)
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                          "%zu points do not make one or more rows of %zu", n_points, n_columns);
    if (n_columns > MAX_SIDE || n_points / n_columns > MAX_SIDE)
        return _cpml_fail(error, CPML_ERROR_TOO_LARGE,
                          "%zu rows of %zu points are past the limit of %d each way",
                          n_points / n_columns, n_columns, MAX_SIDE);

    for (size_t i = 0; i < n_points; i++) {
        if (!_cpml_check_number(points[i].x, "x", error) ||
            !_cpml_check_number(points[i].y, "y", error)) {
            g_prefix_error(error, "point %zu: ", i);
            return false;
        }
    }
    return true;
}

/**
 * cpml_patch_new:
 * @points: (array length=n_points): the control points, row by row; they are copied
 * @n_points: how many there are
 * @n_columns: how many there are in a row
 * @error: return location for an error
 *
 * Makes a patch of 1 to 256 rows and columns.
 *
 * Returns: (transfer full): the patch, or %NULL if the points do not fill their rows or one of them
 *     is not finite
 *
 * Since: 1.0
 */
CpmlPatch *cpml_patch_new(const CpmlPair *points, size_t n_points, size_t n_columns, GError **error)
{
    g_return_val_if_fail(points != NULL || n_points == 0, NULL);

    if (!check_grid(points, n_points, n_columns, error))
        return NULL;

    CpmlPatch *patch = g_malloc(sizeof *patch + n_points * sizeof *points);
    g_atomic_ref_count_init(&patch->n_references);
    patch->n_columns = n_columns;
    patch->n_rows = n_points / n_columns;
    for (size_t i = 0; i < n_points; i++)
        patch->points[i] = points[i];
    return patch;
}

/**
 * cpml_patch_ref: (skip)
 * @patch: a patch
 *
 * Adds a reference.
 *
 * Returns: (transfer full): @patch
 *
 * Since: 1.0
 */
CpmlPatch *cpml_patch_ref(CpmlPatch *patch)
{
    g_return_val_if_fail(patch != NULL, NULL);
    g_atomic_ref_count_inc(&patch->n_references);
    return patch;
}

/**
 * cpml_patch_unref: (skip)
 * @patch: (nullable) (transfer full): a patch
 *
 * Drops a reference, and frees the patch with the last one.
 *
 * Since: 1.0
 */
void cpml_patch_unref(CpmlPatch *patch)
{
    if (patch != NULL && g_atomic_ref_count_dec(&patch->n_references))
        g_free(patch);
}

/**
 * cpml_patch_get_points:
 * @patch: a patch
 * @n_points: (out): where to put their number
 *
 * Gets the control points, row by row.
 *
 * Returns: (array length=n_points) (transfer none): the points, valid as long as the patch
 *
 * Since: 1.0
 */
const CpmlPair *cpml_patch_get_points(const CpmlPatch *patch, size_t *n_points)
{
    g_return_val_if_fail(patch != NULL && n_points != NULL, NULL);
    *n_points = patch->n_columns * patch->n_rows;
    return patch->points;
}

/**
 * cpml_patch_get_n_columns:
 * @patch: a patch
 *
 * Gets the number of control points in a row.
 *
 * Returns: one more than the degree in u
 *
 * Since: 1.0
 */
size_t cpml_patch_get_n_columns(const CpmlPatch *patch)
{
    g_return_val_if_fail(patch != NULL, 0);
    return patch->n_columns;
}

/* The order-th derivatives of the n Bernstein polynomials at t. Each degree comes from the one
 * below: by blending neighbours or, for the last `order` degrees, by their difference. */
static void put_weights(size_t n, double t, size_t order, double *weights)
{
    weights[0] = order < n;
    for (size_t degree = 1; degree < n; degree++) {
        const bool differs = degree + order >= n;
        const double up = differs ? (double)degree : t, stay = differs ? -up : 1 - t;

        weights[degree] = up * weights[degree - 1];
        for (size_t i = degree - 1; i > 0; i--)
            weights[i] = up * weights[i - 1] + stay * weights[i];
        weights[0] *= stay;
    }
}

/* Summing offsets from the nearest corner keeps the digits far from the origin, and the corners
 * exact. */
static Vec2 evaluate(const CpmlPatch *patch, Vec2 at, size_t u_order, size_t v_order)
{
    const size_t n = patch->n_columns;
    const Vec2 base = vec2_from_pair(
        &patch->points[(at.y < 0.5 ? 0 : patch->n_rows - 1) * n + (at.x < 0.5 ? 0 : n - 1)]);
    double along[MAX_SIDE], across[MAX_SIDE];
    Vec2 sum = {0, 0};

    put_weights(n, at.x, u_order, along);
    put_weights(patch->n_rows, at.y, v_order, across);
    for (size_t row = 0; row < patch->n_rows; row++) {
        Vec2 row_sum = {0, 0};
        for (size_t i = 0; i < n; i++)
            row_sum = vec2_along(
                row_sum, vec2_sub(vec2_from_pair(&patch->points[row * n + i]), base), along[i]);
        sum = vec2_along(sum, row_sum, across[row]);
    }
    return u_order + v_order == 0 ? vec2_add(base, sum) : sum;
}

/**
 * cpml_patch_put_point:
 * @patch: a patch
 * @u: from 0 at the first column to 1 at the last; finite
 * @v: from 0 at the first row to 1 at the last; finite
 * @point: (out caller-allocates): where to put the point
 *
 * Finds a point of the patch. The four corners are exact.
 *
 * Since: 1.0
 */
void cpml_patch_put_point(const CpmlPatch *patch, double u, double v, CpmlPair *point)
{
    cpml_patch_put_derivative(patch, u, v, 0, 0, point);
}

/**
 * cpml_patch_put_derivative:
 * @patch: a patch
 * @u: from 0 at the first column to 1 at the last; finite
 * @v: from 0 at the first row to 1 at the last; finite
 * @u_order: how often to differentiate by u, from 0
 * @v_order: how often to differentiate by v, from 0
 * @derivative: (out caller-allocates): where to put the derivative
 *
 * Finds a partial derivative. The orders 1, 0 give the tangent along a row, and 0, 1 along a column.
 *
 * Since: 1.0
 */
void cpml_patch_put_derivative(const CpmlPatch *patch, double u, double v, int u_order, int v_order,
                               CpmlVector *derivative)
{
    g_return_if_fail(patch != NULL && derivative != NULL);
    g_return_if_fail(isfinite(u) && isfinite(v));
    g_return_if_fail(u_order >= 0 && v_order >= 0);
    *derivative = pair_from_vec2(evaluate(patch, vec2(u, v), (size_t)u_order, (size_t)v_order));
}

/**
 * cpml_patch_to_quads:
 * @patch: a patch
 * @u_steps: the number of quadrilaterals in a row, at least 1
 * @v_steps: the number of rows of them, at least 1
 * @n_points: (out): where to put the number of vertices, (@u_steps + 1) (@v_steps + 1)
 * @error: return location for an error
 *
 * Makes a mesh of quadrilaterals, at even steps of u and v. With w = @u_steps + 1 and k = j w + i,
 * the i-th one of row j has the vertices k, k + 1, k + w + 1 and k + w. The limit is 2^24 vertices.
 *
 * Returns: (array length=n_points) (transfer container): the vertices row by row, or %NULL on an
 *   error; free them with g_free()
 *
 * Since: 1.0
 */
CpmlPair *cpml_patch_to_quads(const CpmlPatch *patch, size_t u_steps, size_t v_steps,
                              size_t *n_points, GError **error)
{
    g_return_val_if_fail(patch != NULL && n_points != NULL, NULL);

    *n_points = 0;
    if (u_steps == 0 || v_steps == 0) {
        _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "a mesh needs at least one step each way");
        return NULL;
    }
    if (((double)u_steps + 1) * ((double)v_steps + 1) > MAX_ITEMS) {
        _cpml_fail(error, CPML_ERROR_TOO_LARGE,
                   "%zu by %zu steps are past the limit of %d vertices", u_steps, v_steps,
                   MAX_ITEMS);
        return NULL;
    }

    CpmlPair *points = g_new(CpmlPair, (u_steps + 1) * (v_steps + 1));
    for (size_t j = 0; j <= v_steps; j++) {
        for (size_t i = 0; i <= u_steps; i++) {
            const Vec2 at = {(double)i / (double)u_steps, (double)j / (double)v_steps};
            points[(*n_points)++] = pair_from_vec2(evaluate(patch, at, 0, 0));
        }
    }
    return points;
}

/* A control point of the same patch as a bicubic: a third of the derivatives in from a corner. */
static Vec2 bicubic_control(const CpmlPatch *patch, size_t row, size_t column)
{
    static const double inwards[] = {0, 1.0 / 3, -1.0 / 3, 0};
    if (patch->n_rows == 4 && patch->n_columns == 4)
        return vec2_from_pair(&patch->points[4 * row + column]);

    const Vec2 corner = {column >= 2, row >= 2};
    Vec2 offset = vec2_scale(evaluate(patch, corner, 1, 0), inwards[column]);
    offset = vec2_along(offset, evaluate(patch, corner, 0, 1), inwards[row]);
    offset = vec2_along(offset, evaluate(patch, corner, 1, 1), inwards[row] * inwards[column]);
    return vec2_add(evaluate(patch, corner, 0, 0), offset);
}

static void add_mesh_patch(const CpmlPatch *patch, cairo_pattern_t *pattern, const double *colors)
{
    /* Places in the 4 by 4 grid, in cairo's order. */
    static const size_t border[] = {1, 2, 3, 7, 11, 15, 14, 13, 12, 8, 4, 0};
    static const size_t inner[] = {5, 6, 10, 9};
    Vec2 p[16];

    for (size_t i = 0; i < 16; i++)
        p[i] = bicubic_control(patch, i / 4, i % 4);
    cairo_mesh_pattern_begin_patch(pattern);
    cairo_mesh_pattern_move_to(pattern, p[0].x, p[0].y);
    for (const size_t *side = border; side < border + G_N_ELEMENTS(border); side += 3)
        cairo_mesh_pattern_curve_to(pattern, p[side[0]].x, p[side[0]].y, p[side[1]].x, p[side[1]].y,
                                    p[side[2]].x, p[side[2]].y);
    for (unsigned i = 0; i < 4; i++) {
        const double *color = colors + 4 * (size_t)i;
        cairo_mesh_pattern_set_control_point(pattern, i, p[inner[i]].x, p[inner[i]].y);
        cairo_mesh_pattern_set_corner_color_rgba(pattern, i, color[0], color[1], color[2],
                                                 color[3]);
    }
    cairo_mesh_pattern_end_patch(pattern);
}

/**
 * cpml_patch_to_mesh_pattern:
 * @patch: a patch of at most 4 rows and 4 columns
 * @pattern: a pattern from cairo_pattern_create_mesh(), with no patch under way
 * @colors: (array fixed-size=16): red, green, blue and alpha of each corner, in cairo's order:
 *     at (u, v) = (0, 0), (1, 0), (1, 1) and (0, 1)
 * @error: return location for an error
 *
 * Adds the patch to a mesh pattern. A patch of lower degree is raised to a bicubic, which keeps its
 * shape. A higher degree, another kind of pattern or a colour that is not finite is an error, and
 * leaves the pattern as it was.
 *
 * Returns: whether the patch was added
 *
 * Since: 1.0
 */
gboolean cpml_patch_to_mesh_pattern(const CpmlPatch *patch, cairo_pattern_t *pattern,
                                    const double *colors, GError **error)
{
    g_return_val_if_fail(patch != NULL && pattern != NULL && colors != NULL, FALSE);

    if (patch->n_rows > 4 || patch->n_columns > 4)
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                          "a mesh pattern holds at most 4 rows of 4 points, not %zu of %zu",
                          patch->n_rows, patch->n_columns);
    if (cairo_pattern_get_type(pattern) != CAIRO_PATTERN_TYPE_MESH)
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "the pattern is not a mesh");
    for (int i = 0; i < 16; i++)
        if (!isfinite(colors[i]))
            return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                              "the colour of corner %d is not finite", i / 4);

    add_mesh_patch(patch, pattern, colors);
    const cairo_status_t status = cairo_pattern_status(pattern);
    return status == CAIRO_STATUS_SUCCESS ||
           _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "the pattern is in error: %s",
                      cairo_status_to_string(status));
}

typedef struct {
    const CpmlPatch *patch;
    Vec2 size; /* of the source, whose corner is the origin */
} Envelope;

static Vec2 through_envelope(const void *data, Vec2 point)
{
    const Envelope *envelope = data;
    const Vec2 size = envelope->size;
    return evaluate(
        envelope->patch,
        vec2(size.x != 0 ? point.x / size.x : 0.5, size.y != 0 ? point.y / size.y : 0.5), 0, 0);
}

static bool check_source(const CpmlExtents *source, GError **error)
{
    if (!source->is_defined)
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "the source extents are undefined");
    return _cpml_check_number(source->org.x, "the source's x", error) &&
           _cpml_check_number(source->org.y, "the source's y", error) &&
           _cpml_check_number(source->size.x, "the source's width", error) &&
           _cpml_check_number(source->size.y, "the source's height", error);
}

/* Points of a small path far from the origin would be rounded, and the patch would magnify that. */
static void move_to_origin(Shape *shape, Vec2 origin)
{
    for (size_t i = 0; i < shape->n_pieces; i++)
        shape->pieces[i] = _cpml_piece_relative(&shape->pieces[i], origin, 1);
    shape->rough_box.min = vec2_sub(shape->rough_box.min, origin);
    shape->rough_box.max = vec2_sub(shape->rough_box.max, origin);
}

/**
 * cpml_path_warp_patch:
 * @path: a path
 * @patch: a patch
 * @source: (nullable): the rectangle that goes onto the patch; %NULL for the path's own extents
 * @options: (nullable): the tolerance
 * @error: return location for an error
 *
 * Warps a path through a patch, as cpml_path_warp() does through a function. Across @source, x
 * becomes u and y becomes v, each from 0 to 1. If it has no width, u is 1/2 everywhere; with no
 * height, so is v. A point that an error names is relative to the origin of @source.
 *
 * Returns: (transfer full): the image, or %NULL on an error; free it with cpml_path_destroy()
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_warp_patch(const cairo_path_t *path, const CpmlPatch *patch,
                                   const CpmlExtents *source, const CpmlOptions *options,
                                   GError **error)
{
    g_return_val_if_fail(path != NULL && patch != NULL, NULL);

    g_auto(Shape) shape;
    if (!_cpml_shape_read(&shape, path, error) || (source != NULL && !check_source(source, error)))
        return NULL;

    const CpmlExtents extents =
        source != NULL ? *source : extents_from_box(_cpml_shape_box(&shape));
    const Envelope envelope = {patch, vec2_from_pair(&extents.size)};
    const Mapping mapping = {through_envelope, &envelope, true};
    move_to_origin(&shape, vec2_from_pair(&extents.org));
    return _cpml_warp(&shape, &mapping, options, error);
}
