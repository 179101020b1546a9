/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A path as a flat list of numbers, which any language can read and store, arcs and all. */

#include "cpml/cpml-bindings.h"

#include "cpml/cpml-error.h"
#include "cpml/cpml-path.h"
#include "cpml/cpml-primitive.h"

#include <stdlib.h>

/* The points that follow a command, or -1 if the number names none. */
static int count_points(double command)
{
    if (command == CAIRO_PATH_MOVE_TO || command == CAIRO_PATH_LINE_TO)
        return 1;
    if (command == CAIRO_PATH_CURVE_TO)
        return 3;
    if (command == CAIRO_PATH_CLOSE_PATH)
        return 0;
    return command == CPML_ARC ? 2 : -1;
}

/**
 * cpml_path_dup_numbers:
 * @path: a path
 * @n_numbers: (out): the length of the result
 * @error: return location for an error
 *
 * Lists each command's type, and after it the x and y of each of its points.
 *
 * Returns: (array length=n_numbers) (transfer full): the numbers, for g_free(), or %NULL on error
 *
 * Since: 1.0
 */
double *cpml_path_dup_numbers(const cairo_path_t *path, size_t *n_numbers, GError **error)
{
    g_return_val_if_fail(path != NULL && n_numbers != NULL, NULL);

    *n_numbers = 0;
    if (!cpml_path_validate(path, error))
        return NULL;

    size_t n = 0;
    double *numbers = g_new(double, 2 * (size_t)path->num_data + 1);
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        const double command = path->data[i].header.type;
        numbers[n++] = command;
        for (int j = 1; j <= count_points(command); j++) {
            numbers[n++] = path->data[i + j].point.x;
            numbers[n++] = path->data[i + j].point.y;
        }
    }
    *n_numbers = n;
    return numbers;
}

/* The path has room for an item to each number. */
static gboolean read_numbers(cairo_path_t *path, const double *numbers, size_t n_numbers,
                             GError **error)
{
    for (size_t i = 0; i < n_numbers;) {
        const int n_points = count_points(numbers[i]);
        if (n_points < 0 || 2 * (size_t)n_points >= n_numbers - i) {
            g_set_error(error, CPML_ERROR, CPML_ERROR_INVALID_PATH,
                        "number %" G_GSIZE_FORMAT " does not start a whole command", i);
            return FALSE;
        }
        cairo_path_data_t *item = &path->data[path->num_data];
        item->header.type = (cairo_path_data_type_t)numbers[i++];
        item->header.length = 1 + n_points;
        for (int j = 1; j <= n_points; j++) {
            item[j].point.x = numbers[i++];
            item[j].point.y = numbers[i++];
        }
        path->num_data += 1 + n_points;
    }
    return TRUE;
}

/**
 * cpml_path_from_numbers:
 * @numbers: (array length=n_numbers): what cpml_path_dup_numbers() gives
 * @n_numbers: how many there are
 * @error: return location for an error
 *
 * Makes the path that has exactly these commands, and checks it as cpml_path_validate() does.
 *
 * Returns: (transfer full): the path, or %NULL on error; free it with cpml_path_destroy()
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_from_numbers(const double *numbers, size_t n_numbers, GError **error)
{
    g_return_val_if_fail(numbers != NULL || n_numbers == 0, NULL);

    cairo_path_t *path = calloc(1, sizeof(*path));
    if (path != NULL && n_numbers < G_MAXINT)
        path->data = calloc(n_numbers + 1, sizeof(*path->data));
    if (path == NULL || path->data == NULL)
        g_set_error_literal(error, CPML_ERROR, CPML_ERROR_TOO_LARGE, "too many numbers for a path");
    else if (read_numbers(path, numbers, n_numbers, error) && cpml_path_validate(path, error))
        return path;

    cpml_path_destroy(path);
    return NULL;
}
