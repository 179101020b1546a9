/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Any bytes as SVG path data. */

#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    g_autofree char *text = g_strndup((const char *)bytes, size);
    g_autoptr(CpmlOptions) options = cpml_options_new();

    for (int keeps_arcs = 0; text != NULL && keeps_arcs < 2; keeps_arcs++) {
        GError *error = NULL;
        cpml_options_set_keep_arcs(options, keeps_arcs);
        cairo_path_t *path = cpml_path_from_svg(text, options, &error);
        if (path != NULL)
            check_round_trip(path, keeps_arcs ? (int)(size % 8) - 1 : -1);
        check_result(path, options, &error);
        check_result(cpml_path_from_svg_lenient(text, options, &error), options, &error);
    }
    return 0;
}
