/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Kerf compensation: a laser burns away a strip, so for a part to come out at its drawn size the
 * beam must run half that strip's width outside it. Lengths are in millimetres. */

#include <cpml.h>

#define KERF 0.2

int main(void)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    g_autoptr(GError) error = NULL;

    cpml_options_set_tolerance(options, 0.001);
    cpml_options_set_fill_rule(options, CAIRO_FILL_RULE_EVEN_ODD); /* the circle is a hole */
    cpml_options_set_line_join(options, CAIRO_LINE_JOIN_ROUND);
    cpml_options_set_keep_arcs(options, TRUE); /* a cutter can follow true arcs */

    cpml_builder_rectangle(builder, 0, 0, 60, 30);
    cpml_builder_circle(builder, 15, 15, 4);
    cairo_path_t *part = cpml_builder_to_path(builder, options, NULL);

    /* Growing the material moves the outline out and the hole in, whichever way they run. */
    cairo_path_t *cut = cpml_path_grow(part, KERF / 2, options, &error);
    if (cut == NULL)
        g_error("%s", error->message);

    g_autofree char *data = cpml_path_to_svg(cut, 3, NULL);
    g_print("%s\nthe beam travels %.3f mm\n", data, cpml_path_get_length(cut, NULL));
    cpml_path_destroy(cut);
    cpml_path_destroy(part);
    return 0;
}
