/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Replaces the path of a cairo context by its parallel. Usage: offset [FILE.png] */

#include <cpml.h>

/* Corners get the context's line join. On an error the context keeps its path. */
static gboolean offset_current_path(cairo_t *cr, double distance, GError **error)
{
    g_autoptr(CpmlOptions) options = cpml_options_new_from_cairo(cr);
    cairo_path_t *path = cairo_copy_path(cr);
    cairo_path_t *parallel = cpml_path_offset(path, distance, options, error);

    cairo_path_destroy(path);
    if (parallel == NULL)
        return FALSE;
    cairo_new_path(cr);
    cairo_append_path(cr, parallel);
    cpml_path_destroy(parallel);
    return TRUE;
}

int main(int argc, char **argv)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 360, 150);
    cairo_t *cr = cairo_create(surface);
    g_autoptr(GError) error = NULL;
    double x, y;

    cairo_move_to(cr, 30, 130);
    cairo_line_to(cr, 30, 30);
    cairo_line_to(cr, 130, 30);
    cairo_curve_to(cr, 230, 30, 230, 100, 330, 100);
    cairo_stroke_preserve(cr);

    /* With y down, a positive distance is to the right of the direction of travel. */
    if (!offset_current_path(cr, 20, &error))
        g_error("%s", error->message);
    cairo_get_current_point(cr, &x, &y);
    g_print("the parallel ends at %g, %g\n", x, y);
    cairo_set_source_rgb(cr, 0.1, 0.45, 0.85);
    cairo_stroke(cr);

    cairo_status_t status = cairo_surface_write_to_png(surface, argc > 1 ? argv[1] : "offset.png");
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return status != CAIRO_STATUS_SUCCESS;
}
