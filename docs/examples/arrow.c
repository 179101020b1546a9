/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Draws an arrow whose shaft stops where its head begins. Usage: arrow [FILE.png] */

#include <cpml.h>

static void draw_arrow(cairo_t *cr, const CpmlMeasure *measure, double head)
{
    const double length = cpml_measure_get_length(measure);
    cairo_path_t *shaft = cpml_measure_slice(measure, 0, length - head, NULL, NULL);
    CpmlPair base, tip;

    cairo_append_path(cr, shaft);
    cairo_stroke(cr);
    cpml_path_destroy(shaft);

    /* Aimed from the end of the shaft, the head stays on it however the path bends. */
    cpml_measure_put_point(measure, length - head, &base);
    cpml_measure_put_point(measure, length, &tip);
    const CpmlVector wing = {(base.y - tip.y) * 0.4, (tip.x - base.x) * 0.4};

    cairo_move_to(cr, tip.x, tip.y);
    cairo_line_to(cr, base.x + wing.x, base.y + wing.y);
    cairo_line_to(cr, base.x - wing.x, base.y - wing.y);
    cairo_fill(cr);
    g_print("the head runs from %.0f, %.0f to %.0f, %.0f\n", base.x, base.y, tip.x, tip.y);
}

int main(int argc, char **argv)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 360, 150);
    cairo_t *cr = cairo_create(surface);
    cairo_path_t *path =
        cpml_path_from_svg("M30,130 C130,130 120,25 220,25 A100,100 0 0 1 320,125", NULL, NULL);
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(path, NULL);

    cairo_set_source_rgb(cr, 0.1, 0.45, 0.85);
    cairo_set_line_width(cr, 6);
    draw_arrow(cr, measure, 30);

    cairo_status_t status = cairo_surface_write_to_png(surface, argc > 1 ? argv[1] : "arrow.png");
    cpml_path_destroy(path);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return status != CAIRO_STATUS_SUCCESS;
}
