/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "canvas.h"

#include <stdlib.h>

/* A tenth of a pixel cannot be seen, and keeps the files small. */
#define DECIMALS 1

static const char *const attributes[] = {
    [INPUT_LINE] = "stroke='#77767b'",
    [INPUT_FILL] = "stroke='#77767b' fill='#9a9996' fill-opacity='.3'",
    [RESULT_LINE] = "stroke='#1c71d8' stroke-width='2'",
    [RESULT_FILL] = "stroke='#1c71d8' stroke-width='1.5' fill='#62a0ea' fill-opacity='.35'",
    [SECOND_LINE] = "stroke='#e66100' stroke-width='1.5'",
    [GUIDE_LINE] = "stroke='#9a9996' stroke-dasharray='3'",
};

static void destroy_path(gpointer path)
{
    cpml_path_destroy(path);
}

void canvas_init(Canvas *c, int width)
{
    *c = (Canvas){g_string_new(NULL), g_ptr_array_new_with_free_func(destroy_path),
                  cpml_options_new(), NULL};
    g_string_printf(c->svg,
                    "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' "
                    "viewBox='0 0 %d %d' fill='none' stroke-linejoin='round'>\n"
                    "<rect width='100%%' height='100%%' rx='6' fill='#fafafa'/>\n",
                    width, FIGURE_HEIGHT, width, FIGURE_HEIGHT);
}

void canvas_save_and_clear(Canvas *c, const char *file)
{
    g_string_append(c->svg, "</svg>\n");
    require(c, g_file_set_contents_full(file, c->svg->str, -1, G_FILE_SET_CONTENTS_NONE, 0666,
                                        &c->error));
    g_string_free(c->svg, TRUE);
    g_ptr_array_unref(c->paths);
    cpml_options_free(c->options);
}

_Noreturn void fail(const Canvas *c)
{
    g_printerr("figures: %s\n", c->error != NULL ? c->error->message : "a call gave no result");
    exit(EXIT_FAILURE);
}

/* Checks that an operation drew something, and hands its result to the canvas to free. */
cairo_path_t *keep(Canvas *c, cairo_path_t *path)
{
    require(c, path != NULL && path->num_data > 0);
    g_ptr_array_add(c->paths, path);
    return path;
}

cairo_path_t *parse(Canvas *c, const char *data)
{
    return keep(c, cpml_path_from_svg(data, c->options, &c->error));
}

cairo_path_t *moved(Canvas *c, const cairo_path_t *path, double dx, double dy)
{
    const cairo_matrix_t matrix = {1, 0, 0, 1, dx, dy};

    return keep(c, cpml_path_transform(path, &matrix, c->options, &c->error));
}

cairo_path_t *polyline(Canvas *c, const CpmlPair *points, size_t n_points, gboolean is_closed)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    cpml_builder_polyline(builder, points, n_points, is_closed);
    return keep(c, cpml_builder_to_path(builder, NULL, &c->error));
}

void draw(Canvas *c, const cairo_path_t *path, Style style)
{
    g_autofree char *data = cpml_path_to_svg(path, DECIMALS, &c->error);

    require(c, data != NULL);
    g_string_append_printf(c->svg, "<path %s d='%s'/>\n", attributes[style], data);
}

void draw_line(Canvas *c, CpmlPair from, CpmlPair to, Style style)
{
    const CpmlPair ends[] = {from, to};

    draw(c, polyline(c, ends, 2, FALSE), style);
}

void draw_dot(Canvas *c, CpmlPair point)
{
    g_string_append_printf(c->svg, "<circle cx='%.1f' cy='%.1f' r='3' fill='#e66100'/>\n", point.x,
                           point.y);
}

void draw_vertices(Canvas *c, const cairo_path_t *path)
{
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        const cairo_path_data_t *end = &path->data[i + path->data[i].header.length - 1];

        if (path->data[i].header.type != CAIRO_PATH_CLOSE_PATH)
            draw_dot(c, (CpmlPair){end->point.x, end->point.y});
    }
}

void draw_label(Canvas *c, double x, double y, const char *text)
{
    g_autofree char *escaped = g_markup_escape_text(text, -1);

    g_string_append_printf(c->svg,
                           "<text x='%.1f' y='%.1f' font-family='sans-serif' font-size='12' "
                           "text-anchor='middle' fill='#3d3846'>%s</text>\n",
                           x, y, escaped);
}
