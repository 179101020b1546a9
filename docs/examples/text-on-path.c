/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Centres a line of Pango text on an arch. Usage: text-on-path [FILE.png]
 * Build it with the flags of `pkg-config --cflags --libs cpml-1 pangocairo`. */

#include <cpml.h>
#include <pango/pangocairo.h>

/* The outlines of the text, with the middle of its baseline at (x, 0). */
static cairo_path_t *outline_text(cairo_t *cr, const char *markup, double x)
{
    g_autoptr(PangoLayout) layout = pango_cairo_create_layout(cr);
    int width;

    pango_layout_set_markup(layout, markup, -1);
    pango_layout_get_pixel_size(layout, &width, NULL);
    cairo_move_to(cr, x - width / 2.0, 0);
    pango_cairo_layout_line_path(cr, pango_layout_get_line_readonly(layout, 0));
    cairo_path_t *path = cairo_copy_path(cr);
    cairo_new_path(cr);
    return path;
}

int main(int argc, char **argv)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 360, 200);
    cairo_t *cr = cairo_create(surface);
    g_autoptr(GError) error = NULL;
    CpmlExtents box;

    cairo_path_t *guide = cpml_path_from_svg("M50,180 A130,130 0 0 1 310,180", NULL, NULL);
    const double length = cpml_path_get_length(guide, NULL);
    cairo_path_t *text =
        outline_text(cr, "<span font='Sans 32px'>Text on a <b>path</b></span>", length / 2);

    /* x becomes the distance along the guide, and y the distance from it. */
    cairo_path_t *bent = cpml_path_bend(text, guide, NULL, &error);
    if (bent == NULL)
        g_error("%s", error->message);
    cairo_append_path(cr, bent);
    cairo_fill(cr);

    cpml_path_put_extents(bent, &box, NULL);
    g_print("the guide is %.1f long\n", length);
    g_print("the text spans x %.0f to %.0f and y %.0f to %.0f\n", box.org.x, box.org.x + box.size.x,
            box.org.y, box.org.y + box.size.y);

    cairo_status_t status = cairo_surface_write_to_png(surface, argc > 1 ? argv[1] : "text.png");
    cpml_path_destroy(bent);
    cpml_path_destroy(text);
    cpml_path_destroy(guide);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return status != CAIRO_STATUS_SUCCESS;
}
