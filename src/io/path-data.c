/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "io/path-data.h"

#include <string.h>

void map_points(const Path *path, PointMap map, const void *data)
{
    cairo_path_data_t *items = path->data;

    for (int i = 0; i < path->num_data; i += items[i].header.length)
        for (int k = i + 1; k < i + items[i].header.length; k++)
            map(data, &items[k].point.x, &items[k].point.y);
}

static void transform_point(const void *matrix, double *x, double *y)
{
    cairo_matrix_transform_point(matrix, x, y);
}

void move_points(const Path *path, const cairo_matrix_t *matrix)
{
    map_points(path, transform_point, matrix);
}

double share_of_tolerance(const Path *path, double reach, double tolerance, double share)
{
    double finest = 0;
    const double automatic = cpml_path_get_tolerance(path, reach, NULL, &finest, NULL);

    return MAX(share * (tolerance > 0 ? tolerance : automatic), FINEST_HEADROOM * finest);
}

Path *take_if_finer(Path *first, Path *finer)
{
    if (finer == NULL)
        return first;
    cpml_path_destroy(first);
    return finer;
}

Path *parse_path_data(PathParser parse, const char *data, const CpmlOptions *options,
                      bool *is_approximated, GError **error)
{
    Path *path = parse(data, options, error);
    if (path == NULL || strpbrk(data, "Aa") == NULL)
        return path;

    g_autoptr(CpmlOptions) share = cpml_options_copy(options);
    double tolerance = cpml_options_get_tolerance(options);
    if (tolerance == 0)
        tolerance = cpml_path_get_tolerance(path, 0, NULL, NULL, NULL);
    cpml_options_set_tolerance(share, tolerance * INPUT_SHARE);

    Path *finer = parse(data, share, NULL);
    *is_approximated |= finer != NULL;
    return take_if_finer(path, finer);
}

static bool has_arcs(const Path *path)
{
    for (CpmlPrimitiveIter primitive = {0}; cpml_path_next_primitive(path, &primitive, NULL);)
        if (primitive.type == CPML_ARC)
            return true;
    return false;
}

Path *place_path(const Path *path, const cairo_matrix_t *matrix, const CpmlOptions *options,
                 GError **error)
{
    Path *placed = cpml_path_transform(path, matrix, options, error);
    if (placed == NULL || !has_arcs(path))
        return placed;

    g_autoptr(CpmlOptions) share = cpml_options_copy(options);
    cpml_options_set_tolerance(share, cpml_path_get_tolerance(placed, 0, options, NULL, NULL) *
                                          INPUT_SHARE / 2);
    return take_if_finer(placed, cpml_path_transform(path, matrix, share, NULL));
}

bool append_path_data(const Path *path, int decimals, GString *bytes, GError **error)
{
    g_autofree char *data = cpml_path_to_svg(path, decimals, error);

    if (data != NULL)
        g_string_append(bytes, data);
    return data != NULL;
}
