/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* SVG is written by hand, because cairo's SVG surface would round the path data. */

#include "tool/numbers.h"
#include "tool/picture/picture.h"

/* Ample for a line's width, which is only for the eye. */
#define PAINT_FORMAT "%.4g"

static void append_true_size_head(GString *svg, const CpmlExtents *view)
{
    append_attribute(svg, "width", &view->size.x, 1);
    append_attribute(svg, "height", &view->size.y, 1);
    g_string_append(svg, " viewBox=\"");
    append_list(svg, (const double[]){view->org.x, view->org.y, view->size.x, view->size.y}, 4);
    g_string_append(svg, "\">\n");
}

/* It is scaled by a group, because librsvg takes a tiny viewBox for an empty one. */
static void append_diagram_head(GString *svg, const Picture *picture)
{
    g_string_append_printf(
        svg, " width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\" style=\"background:white\">\n",
        picture->width, picture->height, picture->width, picture->height);
    g_string_append(svg, "<g transform=\"scale(");
    append_number(svg, 1 / picture->pixel, ALL_DECIMALS);
    g_string_append(svg, ") translate(");
    append_list(svg, (const double[]){-picture->view.org.x, -picture->view.org.y}, 2);
    g_string_append(svg, ")\">\n");
}

static void append_paint(GString *svg, const Layer *layer, double pixel)
{
    const Paint *paint = &layer->paint;

    if (paint->fill_opacity == 0)
        g_string_append(svg, " fill=\"none\"");
    else
        g_string_append_printf(svg, " fill=\"#%06x\"", paint->rgb);
    if (paint->fill_opacity > 0 && paint->fill_opacity < 1)
        append_attribute(svg, "fill-opacity", &paint->fill_opacity, 1);
    if (layer->fill_rule == CAIRO_FILL_RULE_EVEN_ODD)
        g_string_append(svg, " fill-rule=\"evenodd\"");
    if (paint->line_width == 0)
        return;

    char width[G_ASCII_DTOSTR_BUF_SIZE];

    g_ascii_formatd(width, sizeof width, PAINT_FORMAT, paint->line_width * pixel);
    g_string_append_printf(svg, " stroke=\"#%06x\" stroke-width=\"%s\"", paint->rgb, width);
    g_string_append(svg, " stroke-linecap=\"round\" stroke-linejoin=\"round\"");
}

bool picture_append_svg(const Picture *picture, int decimals, GString *bytes, GError **error)
{
    g_string_append(bytes, "<svg xmlns=\"http://www.w3.org/2000/svg\"");
    if (picture->is_diagram)
        append_diagram_head(bytes, picture);
    else
        append_true_size_head(bytes, &picture->view);
    for (guint i = 0; i < picture->layers->len; i++) {
        const Layer *layer = &g_array_index(picture->layers, Layer, i);
        g_autofree char *data = cpml_path_to_svg(layer->path, decimals, error);

        if (data == NULL)
            return false;
        g_string_append(bytes, "  <path");
        append_paint(bytes, layer, picture->pixel);
        g_string_append_printf(bytes, " d=\"%s\"/>\n", data);
    }
    g_string_append(bytes, picture->is_diagram ? "</g>\n</svg>\n" : "</svg>\n");
    return true;
}
