/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing.h"

/* In pixels. */
#define NODE_RADIUS 2

static void add_dot(cairo_t *cr, double x, double y, double radius)
{
    cairo_new_sub_path(cr);
    cairo_arc(cr, x, y, radius, 0, 2 * G_PI);
}

static void draw_operand(cairo_t *cr, const cairo_path_t *path)
{
    if (path == NULL)
        return;

    cpml_path_to_cairo(path, cr);
    cairo_set_source_rgb(cr, 0.45, 0.45, 0.45);
    cairo_set_line_width(cr, 1);
    cairo_stroke(cr);
}

static void fill_result(cairo_t *cr, const cairo_path_t *path)
{
    /* Unlike cairo_append_path(), this takes arcs. */
    cpml_path_to_cairo(path, cr);
    cairo_set_source_rgb(cr, 0.8, 0.88, 1);
    cairo_fill(cr);
}

/* The outline, and a dot where each piece ends. */
static void outline_result(cairo_t *cr, const cairo_path_t *path)
{
    cpml_path_to_cairo(path, cr);
    cairo_set_source_rgb(cr, 0.11, 0.44, 0.85);
    cairo_set_line_width(cr, 1.5);
    cairo_stroke(cr);

    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        const cairo_path_data_t *item = &path->data[i];
        const cairo_path_data_t *end = &item[item->header.length - 1];

        if (item->header.type != CAIRO_PATH_CLOSE_PATH) {
            add_dot(cr, end->point.x, end->point.y, NODE_RADIUS);
            cairo_fill(cr);
        }
    }
}

static void draw_handles(cairo_t *cr, Scene *scene)
{
    CpmlPair *handles[MAX_HANDLES];
    const int n_handles = scene_put_handles(scene, handles);

    cairo_set_source_rgb(cr, 0.9, 0.38, 0);
    cairo_set_line_width(cr, 1);
    if (scene->source != SOURCE_POLYGON) {
        for (int i = 0; i < N_POINTS; i += 2) {
            cairo_move_to(cr, scene->curve[i].x, scene->curve[i].y);
            cairo_line_to(cr, scene->curve[i + 1].x, scene->curve[i + 1].y);
        }
        cairo_stroke(cr);
    }
    for (int i = 0; i < n_handles; i++)
        add_dot(cr, handles[i]->x, handles[i]->y, HANDLE_RADIUS);
    cairo_fill(cr);
}

void draw_scene(cairo_t *cr, Scene *scene)
{
    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_paint(cr);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);

    if (scene->result != NULL && scene->operation->result == RESULT_REGION)
        fill_result(cr, scene->result);
    draw_operand(cr, scene->input);
    draw_operand(cr, scene->disc);
    if (scene->result != NULL)
        outline_result(cr, scene->result);
    draw_handles(cr, scene);
}
