/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The reference manual's tutorial, which quotes it step by step. Usage: tutorial [FILE.png] */

#include <cpml.h>

int main(int argc, char **argv)
{
    /* Step 1: draw a shape with cairo, and take its path. */
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 360, 150);
    cairo_t *cr = cairo_create(surface);

    cairo_rectangle(cr, 80, 35, 200, 80);
    cairo_path_t *plate = cairo_copy_path(cr);
    cairo_new_path(cr);

    /* Step 2: cut a notch out of it. */
    g_autoptr(GError) error = NULL;
    cairo_path_t *disc =
        cpml_path_from_svg("M150,35 a30,30 0 0 0 60,0 a30,30 0 0 0 -60,0 Z", NULL, &error);
    if (disc == NULL)
        g_error("%s", error->message);

    cairo_path_t *part = cpml_path_combine(plate, disc, CPML_PATH_OP_DIFFERENCE, NULL, &error);
    if (part == NULL)
        g_error("%s", error->message);

    /* Step 3: put a margin round it. */
    g_autoptr(CpmlOptions) options = cpml_options_new();
    cpml_options_set_line_join(options, CAIRO_LINE_JOIN_ROUND);
    cpml_options_set_tolerance(options, 0.001);

    cairo_path_t *margin = cpml_path_grow(part, 10, options, &error);
    if (margin == NULL)
        g_error("%s", error->message);

    /* Step 4: measure it. */
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(margin, NULL);
    const CpmlPair pointer = {180, 50};
    CpmlPair closest;

    cpml_measure_put_closest(measure, &pointer, &closest, NULL, NULL);
    g_print("length %.1f, closest point %.1f, %.1f\n", cpml_measure_get_length(measure), closest.x,
            closest.y);

    /* Step 5: draw it, and clean up. */
    cairo_append_path(cr, part);
    cairo_set_source_rgb(cr, 0.8, 0.8, 0.8);
    cairo_fill(cr);
    cairo_append_path(cr, margin);
    cairo_set_source_rgb(cr, 0.1, 0.45, 0.85);
    cairo_stroke(cr);
    cairo_status_t status =
        cairo_surface_write_to_png(surface, argc > 1 ? argv[1] : "tutorial.png");

    cpml_path_destroy(margin);
    cpml_path_destroy(part);
    cpml_path_destroy(disc);
    cairo_path_destroy(plate);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return status != CAIRO_STATUS_SUCCESS;
}
