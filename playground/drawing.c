/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing.h"

/* In pixels. */
#define NODE_RADIUS 2
#define RING_RADIUS (HANDLE_RADIUS + 4)

/* More dots than this would hide the outline; they appear as the view closes in. */
#define MAX_NODES 1500

static void add_dot(cairo_t *cr, CpmlPair pixel, double radius)
{
    cairo_new_sub_path(cr);
    cairo_arc(cr, pixel.x, pixel.y, radius, 0, 2 * G_PI);
}

/* Only the path is scaled, so that pens keep their width in pixels. */
static void add_path(cairo_t *cr, const View *view, const cairo_path_t *path)
{
    cairo_save(cr);
    view_apply(view, cr);
    /* Unlike cairo_append_path(), this takes arcs. */
    cpml_path_to_cairo(path, cr);
    cairo_restore(cr);
}

static void draw_operand(cairo_t *cr, const View *view, const cairo_path_t *path, double opacity)
{
    if (path == NULL)
        return;

    add_path(cr, view, path);
    cairo_set_source_rgba(cr, 0.45, 0.45, 0.45, opacity);
    cairo_set_line_width(cr, 1);
    cairo_stroke(cr);
}

static void fill_result(cairo_t *cr, const View *view, const cairo_path_t *path)
{
    add_path(cr, view, path);
    cairo_set_source_rgb(cr, 0.8, 0.88, 1);
    cairo_fill(cr);
}

typedef struct {
    CpmlPair pixels[MAX_NODES];
    int count;          /* it may be more than there is room for */
    CpmlPair low, high; /* the corners of what shows */
} Nodes;

static void add_node(Nodes *nodes, const View *view, const CpmlPair *point)
{
    const CpmlPair pixel = view_to_pixels(view, point);

    if (pixel.x < nodes->low.x || pixel.x > nodes->high.x || pixel.y < nodes->low.y ||
        pixel.y > nodes->high.y)
        return;
    if (nodes->count < MAX_NODES)
        nodes->pixels[nodes->count] = pixel;
    nodes->count++;
}

/* A dot where each piece ends, unless too many would show. */
static void draw_nodes(cairo_t *cr, const View *view, const cairo_path_t *path)
{
    Nodes nodes = {0};

    cairo_clip_extents(cr, &nodes.low.x, &nodes.low.y, &nodes.high.x, &nodes.high.y);
    for (CpmlPrimitiveIter piece = {0};
         nodes.count <= MAX_NODES && cpml_path_next_primitive(path, &piece, NULL);) {
        if (piece.location.primitive == 0)
            add_node(&nodes, view, &piece.start);
        if (piece.type != CPML_CLOSE)
            add_node(&nodes, view, &piece.end);
    }
    for (int i = 0; nodes.count <= MAX_NODES && i < nodes.count; i++) {
        add_dot(cr, nodes.pixels[i], NODE_RADIUS);
        cairo_fill(cr);
    }
}

static void outline_result(cairo_t *cr, const View *view, const cairo_path_t *path)
{
    add_path(cr, view, path);
    cairo_set_source_rgb(cr, 0.11, 0.44, 0.85);
    cairo_set_line_width(cr, 1.5);
    cairo_stroke(cr);
    draw_nodes(cr, view, path);
}

void draw_run(cairo_t *cr, const View *view, const OperationRun *run)
{
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    if (run->result != NULL && (run->traits & GIVES_REGION))
        fill_result(cr, view, run->result);
    draw_operand(cr, view, run->backdrop, 0.4);
    draw_operand(cr, view, run->input, 1);
    draw_operand(cr, view, run->disc, 1);
    if (run->result != NULL)
        outline_result(cr, view, run->result);
}

static void draw_tangents(cairo_t *cr, const View *view, const CpmlPair curve[N_POINTS])
{
    for (int i = 0; i < N_POINTS; i += 2) {
        const CpmlPair from = view_to_pixels(view, &curve[i]);
        const CpmlPair to = view_to_pixels(view, &curve[i + 1]);

        cairo_move_to(cr, from.x, from.y);
        cairo_line_to(cr, to.x, to.y);
    }
    cairo_stroke(cr);
}

void draw_handles(cairo_t *cr, const View *view, Scene *scene, int chosen)
{
    CpmlPair *handles[MAX_HANDLES];
    const int n_handles = scene_put_handles(scene, handles);

    cairo_set_source_rgb(cr, 0.9, 0.38, 0);
    cairo_set_line_width(cr, 1);
    if (scene->source == SOURCE_CURVE || scene->source == SOURCE_TEXT)
        draw_tangents(cr, view, scene->curve);
    for (int i = 0; i < n_handles; i++) {
        const CpmlPair pixel = view_to_pixels(view, handles[i]);

        add_dot(cr, pixel, HANDLE_RADIUS);
        cairo_fill(cr);
        if (i == chosen) {
            add_dot(cr, pixel, RING_RADIUS);
            cairo_stroke(cr);
        }
    }
}
