/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/path-data.h"

#include <string.h>

static Path *parse_within(const char *data, double tolerance, GError **error)
{
    g_autoptr(CpmlOptions) options = exact_options(tolerance);

    return cpml_path_from_svg(data, options, error);
}

bool parse_path_data(const char *data, double tolerance, Input *input, GError **error)
{
    input->path = parse_within(data, tolerance, error);
    if (input->path == NULL || strpbrk(data, "Aa") == NULL)
        return input->path != NULL;

    if (tolerance == 0)
        tolerance = cpml_path_get_tolerance(input->path, 0, NULL, NULL, NULL);

    /* This fails only next to the finest tolerance possible, where the first reading must do. */
    Path *finer = parse_within(data, tolerance * INPUT_SHARE, NULL);

    if (finer != NULL) {
        cpml_path_destroy(input->path);
        input->path = finer;
        input->is_approximated = true;
    }
    return true;
}

bool append_path_data(const Path *path, int decimals, GString *bytes, GError **error)
{
    g_autofree char *data = cpml_path_to_svg(path, decimals, error);

    if (data != NULL)
        g_string_append(bytes, data);
    return data != NULL;
}
