/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "shapes.h"

#include <pango/pangocairo.h>

#define FONT "Serif Bold 150px"

/* Text shrinks to fit its guide, but stays legible. */
#define MIN_TEXT_SCALE 0.1

cairo_path_t *make_polygon(const CpmlPair corners[N_POINTS], GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    cpml_builder_polyline(builder, corners, N_POINTS, TRUE);
    return cpml_builder_to_path(builder, NULL, error);
}

cairo_path_t *make_curve(const CpmlPair p[N_POINTS], GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    cpml_builder_move_to(builder, p[0].x, p[0].y);
    cpml_builder_curve_to(builder, p[1].x, p[1].y, p[2].x, p[2].y, p[3].x, p[3].y);
    return cpml_builder_to_path(builder, NULL, error);
}

cairo_path_t *make_disc(const CpmlPair *center, double radius, const CpmlOptions *options,
                        GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    cpml_builder_circle(builder, center->x, center->y, radius);
    return cpml_builder_to_path(builder, options, error);
}

/* The outlines of a line of text on the baseline y = 0, centred between x = 0 and room. */
static cairo_path_t *outline_text(const char *text, double room)
{
    cairo_surface_t *surface = cairo_recording_surface_create(CAIRO_CONTENT_ALPHA, NULL);
    cairo_t *cr = cairo_create(surface);
    PangoLayout *layout = pango_cairo_create_layout(cr);
    PangoFontDescription *font = pango_font_description_from_string(FONT);
    int width;

    pango_layout_set_font_description(layout, font);
    pango_layout_set_single_paragraph_mode(layout, TRUE);
    pango_layout_set_text(layout, text, -1);
    pango_layout_get_pixel_size(layout, &width, NULL);

    const double scale = width > room ? MAX(room / width, MIN_TEXT_SCALE) : 1;

    cairo_translate(cr, room / 2, 0);
    cairo_scale(cr, scale, scale);
    cairo_move_to(cr, -width / 2.0, 0);
    pango_cairo_layout_line_path(cr, pango_layout_get_line_readonly(layout, 0));
    cairo_identity_matrix(cr);
    cairo_path_t *outlines = cairo_copy_path(cr);

    pango_font_description_free(font);
    g_object_unref(layout);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return outlines;
}

cairo_path_t *make_text(const char *text, const CpmlPair curve[N_POINTS], GError **error)
{
    cairo_path_t *guide = make_curve(curve, error);
    if (guide == NULL)
        return NULL;

    cairo_path_t *outlines = outline_text(text, cpml_path_get_length(guide, NULL));
    cairo_path_t *bent = cpml_path_bend(outlines, guide, NULL, error);

    cairo_path_destroy(outlines);
    cpml_path_destroy(guide);
    return bent;
}
