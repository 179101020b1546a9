/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-bindings
 * @title: Forms for language bindings
 * @short_description: What Python and JavaScript call where the C form cannot be bound
 *
 * Introspection cannot describe an array that the caller allocates and the function partly fills,
 * nor a struct that points into another. These functions return new arrays and deep copies instead.
 * One that stands in for another function goes by that function's name in a binding: Python's
 * `bezier.put_extrema()` is cpml_bezier_dup_extrema(). A C program seldom needs them.
 */

#include "cpml/cpml-bindings.h"

#include "cpml/cpml-gobject.h"
#include "cpml/cpml-path.h"
#include "cpml/cpml-warp.h"

#include <stdlib.h>
#include <string.h>

/* Item for item, in the two malloc() blocks of any other result. A boxed copy cannot fail. */
static cairo_path_t *copy_path(const cairo_path_t *path)
{
    const size_t n_items = path->data != NULL ? (size_t)MAX(path->num_data, 0) : 0;
    cairo_path_t *copy = malloc(sizeof(*copy));
    cairo_path_data_t *items = calloc(MAX(n_items, 1), sizeof(*items));
    if (copy == NULL || items == NULL)
        g_error("no memory to copy a path of %" G_GSIZE_FORMAT " items", n_items);

    if (n_items > 0)
        memcpy(items, path->data, n_items * sizeof(*items));
    copy->status = path->status;
    copy->data = items;
    copy->num_data = (int)n_items;
    return copy;
}

/**
 * cpml_path_get_type:
 *
 * Registers #cairo_path_t as the boxed type `CpmlPath`, since cairo gives it none.
 *
 * Returns: the type
 *
 * Since: 1.0
 */
G_DEFINE_BOXED_TYPE(CpmlPath, cpml_path, copy_path, cpml_path_destroy)

/**
 * cpml_path_from_cairo:
 * @cr: a context
 *
 * As cairo_copy_path(), for a binding whose own cairo paths cannot be passed to a library.
 *
 * Returns: (transfer full): the current path of @cr; free it with cpml_path_destroy()
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_from_cairo(cairo_t *cr)
{
    g_return_val_if_fail(cr != NULL, NULL);

    /* After an error cairo may give a static path, which only it knows not to free. */
    cairo_path_t *path = cairo_copy_path(cr);
    cairo_path_t *copy = copy_path(path);
    cairo_path_destroy(path);
    return copy;
}

/**
 * cpml_pair_new:
 * @x: the x coordinate
 * @y: the y coordinate
 *
 * Makes a pair on the heap.
 *
 * Returns: (transfer full): the pair, for g_free()
 *
 * Since: 1.0
 */
CpmlPair *cpml_pair_new(double x, double y)
{
    return cpml_pair_dup(&(CpmlPair){x, y});
}

typedef struct {
    CpmlWarpXYFunc func;
    gpointer user_data;
} Callback;

/* The image comes in as NaN, which stops the warp. */
static void call_with_coordinates(const CpmlPair *point, CpmlPair *image, gpointer data)
{
    const Callback *callback = data;
    CpmlPair answer = *image;

    if (callback->func(point->x, point->y, &answer.x, &answer.y, callback->user_data))
        *image = answer;
}

/**
 * cpml_path_warp_xy: (rename-to cpml_path_warp)
 * @path: a path
 * @func: (scope call) (closure user_data): the mapping
 * @user_data: passed on to @func
 * @options: (nullable): the tolerance
 * @error: return location for an error
 *
 * As cpml_path_warp(), with a function of plain numbers.
 *
 * Returns: (transfer full): the image, or %NULL on an error; free it with cpml_path_destroy()
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_warp_xy(const cairo_path_t *path, CpmlWarpXYFunc func, gpointer user_data,
                                const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(func != NULL, NULL);

    Callback callback = {func, user_data};
    return cpml_path_warp(path, call_with_coordinates, &callback, options, error);
}
