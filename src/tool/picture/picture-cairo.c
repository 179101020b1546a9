/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* PNG and PDF. */

#include "tool/failure.h"
#include "tool/out-of-memory.h"
#include "tool/picture/picture.h"

#include <cairo-pdf.h>

static cairo_status_t append_bytes(void *bytes, const unsigned char *data, unsigned int length)
{
    g_string_append_len(bytes, (const char *)data, (gssize)length);
    return CAIRO_STATUS_SUCCESS;
}

/* One matrix would scale first and then subtract, which loses a small shape far from the origin. */
static void append_in_pixels(cairo_t *cr, const Picture *picture, const Path *path)
{
    const cairo_matrix_t shift = {1, 0, 0, 1, -picture->view.org.x, -picture->view.org.y};
    const cairo_matrix_t scale = {.xx = 1 / picture->pixel, .yy = 1 / picture->pixel};
    g_autoptr(Path) placed = path_clone(path);

    move_points(placed, &shift);
    move_points(placed, &scale);
    cpml_path_to_cairo(placed, cr);
}

static void set_colour(cairo_t *cr, guint32 rgb, double opacity)
{
    cairo_set_source_rgba(cr, (rgb >> 16) / 255.0, (rgb >> 8 & 0xff) / 255.0, (rgb & 0xff) / 255.0,
                          opacity);
}

static void draw_layer(cairo_t *cr, const Picture *picture, const Layer *layer)
{
    cairo_new_path(cr);
    append_in_pixels(cr, picture, layer->path);
    if (layer->paint.fill_opacity > 0) {
        set_colour(cr, layer->paint.rgb, layer->paint.fill_opacity);
        cairo_set_fill_rule(cr, layer->fill_rule);
        cairo_fill_preserve(cr);
    }
    if (layer->paint.line_width > 0) {
        set_colour(cr, layer->paint.rgb, 1);
        cairo_set_line_width(cr, layer->paint.line_width);
        cairo_stroke(cr);
    }
}

static cairo_status_t draw(cairo_surface_t *surface, const Picture *picture)
{
    cairo_t *cr = cairo_create(surface);

    if (cairo_surface_get_type(surface) == CAIRO_SURFACE_TYPE_IMAGE) {
        cairo_set_source_rgb(cr, 1, 1, 1);
        cairo_paint(cr);
    }
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    for (guint i = 0; i < picture->layers->len; i++)
        draw_layer(cr, picture, &g_array_index(picture->layers, Layer, i));

    const cairo_status_t status = cairo_status(cr);

    cairo_destroy(cr);
    return status;
}

bool picture_append_drawn(const Picture *picture, Format format, GString *bytes, GError **error)
{
    cairo_surface_t *surface =
        format == FORMAT_PNG
            ? cairo_image_surface_create(CAIRO_FORMAT_RGB24, picture->width, picture->height)
            : cairo_pdf_surface_create_for_stream(append_bytes, bytes, picture->width,
                                                  picture->height);
    cairo_status_t status = draw(surface, picture);

    if (status == CAIRO_STATUS_SUCCESS && format == FORMAT_PNG)
        status = cairo_surface_write_to_png_stream(surface, append_bytes, bytes);
    cairo_surface_finish(surface);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_status(surface);
    cairo_surface_destroy(surface);
    if (status == CAIRO_STATUS_NO_MEMORY)
        exit_out_of_memory();
    return status == CAIRO_STATUS_SUCCESS ||
           fail_with(error, FAILURE_DATA, "cannot draw the picture: %s",
                     cairo_status_to_string(status));
}
