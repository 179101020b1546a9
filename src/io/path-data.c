/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "io/path-data.h"

#include <string.h>

void move_points(const Path *path, const cairo_matrix_t *matrix)
{
    cairo_path_data_t *data = path->data;

    for (int i = 0; i < path->num_data; i += data[i].header.length)
        for (int k = i + 1; k < i + data[i].header.length; k++)
            cairo_matrix_transform_point(matrix, &data[k].point.x, &data[k].point.y);
}

Path *parse_path_data(const char *data, const CpmlOptions *options, bool *is_approximated,
                      GError **error)
{
    Path *path = cpml_path_from_svg(data, options, error);

    if (path == NULL || strpbrk(data, "Aa") == NULL)
        return path;

    g_autoptr(CpmlOptions) share = cpml_options_copy(options);
    double tolerance = cpml_options_get_tolerance(options);

    if (tolerance == 0)
        tolerance = cpml_path_get_tolerance(path, 0, NULL, NULL, NULL);
    cpml_options_set_tolerance(share, tolerance * INPUT_SHARE);

    /* This fails only next to the finest tolerance possible, where the first reading must do. */
    Path *finer = cpml_path_from_svg(data, share, NULL);

    if (finer == NULL)
        return path;
    cpml_path_destroy(path);
    *is_approximated = true;
    return finer;
}

bool append_path_data(const Path *path, int decimals, GString *bytes, GError **error)
{
    g_autofree char *data = cpml_path_to_svg(path, decimals, error);

    if (data != NULL)
        g_string_append(bytes, data);
    return data != NULL;
}
