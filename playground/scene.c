/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "scene.h"

#include <pango/pangocairo.h>

#define FONT "Serif Bold 120px"

/* Text shrinks to fit its guide, but stays legible. */
#define MIN_TEXT_SCALE 0.1

/* In pixels, for an operation whose value means something else. */
#define FIXED_RADIUS 80

void scene_init(Scene *scene)
{
    *scene = (Scene){
        .corners = {{150, 200}, {550, 200}, {550, 400}, {150, 400}},
        .curve = {{60, 400}, {240, 160}, {460, 520}, {640, 280}},
        .disc_center = {350, 400},
        .text = g_strdup("Curves"),
        .operation = all_operations,
        .value = all_operations->parameter->initial,
        .join = CAIRO_LINE_JOIN_ROUND,
    };
}

static void clear_results(Scene *scene)
{
    g_clear_pointer(&scene->input, cpml_path_destroy);
    g_clear_pointer(&scene->disc, cpml_path_destroy);
    g_clear_pointer(&scene->result, cpml_path_destroy);
    g_clear_error(&scene->error);
}

void scene_clear(Scene *scene)
{
    clear_results(scene);
    g_clear_pointer(&scene->text, g_free);
}

static cairo_path_t *make_polygon(const CpmlPair *corners, GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    cpml_builder_polyline(builder, corners, N_POINTS, TRUE);
    return cpml_builder_to_path(builder, NULL, error);
}

static cairo_path_t *make_curve(const CpmlPair *p, GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    cpml_builder_move_to(builder, p[0].x, p[0].y);
    cpml_builder_curve_to(builder, p[1].x, p[1].y, p[2].x, p[2].y, p[3].x, p[3].y);
    return cpml_builder_to_path(builder, NULL, error);
}

static cairo_path_t *make_disc(const Scene *scene, const CpmlOptions *options, GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    const double radius = scene->operation->disc == DISC_FIXED ? FIXED_RADIUS : scene->value;

    cpml_builder_circle(builder, scene->disc_center.x, scene->disc_center.y, radius);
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

static cairo_path_t *make_text(const Scene *scene, GError **error)
{
    cairo_path_t *guide = make_curve(scene->curve, error);
    if (guide == NULL)
        return NULL;

    cairo_path_t *outlines = outline_text(scene->text, cpml_path_get_length(guide, NULL));
    cairo_path_t *bent = cpml_path_bend(outlines, guide, NULL, error);

    cairo_path_destroy(outlines);
    cpml_path_destroy(guide);
    return bent;
}

static cairo_path_t *make_input(const Scene *scene, GError **error)
{
    switch (scene->source) {
    case SOURCE_POLYGON:
        return make_polygon(scene->corners, error);
    case SOURCE_CURVE:
        return make_curve(scene->curve, error);
    default:
        return make_text(scene, error);
    }
}

void scene_update(Scene *scene)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();

    cpml_options_set_keep_arcs(options, TRUE);
    cpml_options_set_line_join(options, scene->join);
    if (scene->join == CAIRO_LINE_JOIN_ROUND)
        cpml_options_set_line_cap(options, CAIRO_LINE_CAP_ROUND);

    clear_results(scene);
    scene->input = make_input(scene, &scene->error);
    if (scene->error == NULL && scene->operation->disc != DISC_NONE)
        scene->disc = make_disc(scene, options, &scene->error);
    if (scene->error != NULL)
        return;

    const Operands operands = {scene->input, scene->disc, scene->value, options};
    const gint64 start = g_get_monotonic_time();

    scene->result = scene->operation->apply(&operands, &scene->error);
    scene->milliseconds = (double)(g_get_monotonic_time() - start) / G_TIME_SPAN_MILLISECOND;
}

/* Lines, arcs and curves. A close counts if it draws a line. */
static int count_pieces(const cairo_path_t *path)
{
    cairo_path_data_t start = {.point = {0, 0}}, end = start;
    int count = 0;

    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        const cairo_path_data_t *item = &path->data[i];

        if (item->header.type == CAIRO_PATH_MOVE_TO) {
            start = end = item[1];
        } else if (item->header.type == CAIRO_PATH_CLOSE_PATH) {
            count += end.point.x != start.point.x || end.point.y != start.point.y;
            end = start;
        } else {
            count++;
            end = item[item->header.length - 1];
        }
    }
    return count;
}

char *scene_describe(const Scene *scene)
{
    if (scene->error != NULL)
        return g_strdup_printf("Error: %s", scene->error->message);

    const int count = count_pieces(scene->result);

    return g_strdup_printf("%d piece%s from %d, length %.1f, in %.3f ms", count,
                           count == 1 ? "" : "s", count_pieces(scene->input),
                           cpml_path_get_length(scene->result, NULL), scene->milliseconds);
}

int scene_put_handles(Scene *scene, CpmlPair *handles[MAX_HANDLES])
{
    CpmlPair *points = scene->source == SOURCE_POLYGON ? scene->corners : scene->curve;
    int count = N_POINTS;

    for (int i = 0; i < count; i++)
        handles[i] = &points[i];
    if (scene->operation->disc != DISC_NONE)
        handles[count++] = &scene->disc_center;
    return count;
}
