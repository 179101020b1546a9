/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "shared/path-data.h"

#include <string.h>

static Path *parse_within(const char *data, double tolerance, GError **error)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();

    cpml_options_set_keep_arcs(options, TRUE);
    cpml_options_set_tolerance(options, tolerance);
    return cpml_path_from_svg(data, options, error);
}

Path *parse_path_data(const char *data, double tolerance, bool *is_approximated, GError **error)
{
    Path *path = parse_within(data, tolerance, error);

    if (path == NULL || strpbrk(data, "Aa") == NULL)
        return path;
    if (tolerance == 0)
        tolerance = cpml_path_get_tolerance(path, 0, NULL, NULL, NULL);

    /* This fails only next to the finest tolerance possible, where the first reading must do. */
    Path *finer = parse_within(data, tolerance * INPUT_SHARE, NULL);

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
