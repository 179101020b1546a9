/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Prepares an SVG file for a laser that burns away 0.2 mm. */

#include <cpml-drawing.h>

static gboolean prepare(const char *input, const char *output, GError **error)
{
    g_autoptr(CpmlDrawing) drawing = cpml_drawing_from_file(input, NULL, error);
    CpmlKerfReport report;

    if (drawing == NULL)
        return FALSE;

    const double mm = 1 / cpml_drawing_get_mm_per_unit(drawing);
    g_autoptr(CpmlKerfSettings) settings = cpml_kerf_settings_new();

    cpml_kerf_settings_set_gap(settings, 0.05 * mm);
    if (!cpml_drawing_kerf_with(drawing, 0.2 * mm, settings, NULL, &report, error))
        return FALSE;
    g_print("parts: %u, holes: %u\n", report.n_parts, report.n_holes);
    for (guint i = 0; i < cpml_drawing_get_n_elements(drawing); i++) {
        const char *layer = cpml_drawing_get_layer(drawing, i);

        g_print("%s: %.1f mm\n", layer != NULL ? layer : "no layer",
                cpml_path_get_length(cpml_drawing_peek_path(drawing, i), NULL) / mm);
    }

    g_autofree char *svg = cpml_drawing_to_svg_in_place(drawing, -1, error);
    g_auto(GStrv) warnings = cpml_drawing_dup_warnings(drawing);

    for (char **warning = warnings; *warning != NULL; warning++)
        g_printerr("warning: %s\n", *warning);
    return svg != NULL && g_file_set_contents(output, svg, -1, error);
}

int main(int argc, char **argv)
{
    g_autoptr(GError) error = NULL;

    if (argc != 3) {
        g_printerr("Usage: cut-file INPUT.svg OUTPUT.svg\n");
        return 2;
    }
    if (prepare(argv[1], argv[2], &error))
        return 0;
    g_printerr("%s\n", error->message);
    return 1;
}
