/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Centres a line of Pango text on an arch. Usage: text-on-path [FILE.png]
 * Build it with the flags of `pkg-config --cflags --libs cpml-drawing-1 pangocairo`. */

#include <cpml-drawing.h>
#include <pango/pangocairo.h>

int main(int argc, char **argv)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 360, 200);
    cairo_t *cr = cairo_create(surface);
    g_autoptr(GError) error = NULL;
    CpmlExtents box;

    cairo_path_t *guide = cpml_path_from_svg("M50,180 A130,130 0 0 1 310,180", NULL, NULL);
    const double length = cpml_path_get_length(guide, NULL);
    g_autoptr(PangoLayout) layout = pango_cairo_create_layout(cr);

    pango_layout_set_markup(layout, "<span font='Sans 32px'>Text on a <b>path</b></span>", -1);

    /* cpml_layout_stamp() takes the same arguments, and keeps the shape of each letter. */
    cairo_path_t *bent =
        cpml_layout_bend(layout, guide, length / 2, PANGO_ALIGN_CENTER, NULL, &error);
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
    cpml_path_destroy(guide);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return status != CAIRO_STATUS_SUCCESS;
}
