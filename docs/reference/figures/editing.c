/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Figures of what an editor does: nodes, pens, buckets and knives. */

#include "canvas.h"

#include <math.h>

static const char two_curves[] = "M40,115 C50,40 120,20 180,60 C240,100 290,120 320,35";

static void draw_edit(Canvas *c, const cairo_path_t *before, cairo_path_t *after)
{
    draw(c, before, INPUT_LINE);
    draw(c, keep(c, after), RESULT_LINE);
    draw_vertices(c, after);
}

static void draw_insert_node(Canvas *c)
{
    const cairo_path_t *path = parse(c, "M40,115 C90,-30 270,190 320,35");

    draw_edit(c, path, cpml_path_insert_node(path, &(CpmlLocation){0, 0, 0.3}, NULL, &c->error));
}

static void draw_remove_node(Canvas *c)
{
    const cairo_path_t *path = parse(c, "M40,125 C60,60 120,25 170,25 C220,55 300,40 320,125");

    draw_edit(c, path, cpml_path_remove_node(path, &(CpmlLocation){0, 1, 0}, NULL, &c->error));
}

static void draw_break_at(Canvas *c)
{
    const cairo_path_t *path = parse(c, "M30,30 H110 C160,30 160,120 110,120 H30 Z");
    const cairo_path_t *open =
        keep(c, cpml_path_break_at(path, &(CpmlLocation){0, 1, 0.5}, NULL, &c->error));

    draw(c, path, INPUT_LINE);
    draw_dot(c, (CpmlPair){147.5, 75});
    draw(c,
         moved(c,
               keep(c, cpml_path_drag(open, &(CpmlLocation){0}, &(CpmlPair){160, 95}, NULL,
                                      &c->error)),
               170, 0),
         RESULT_LINE);
}

static void draw_drag(Canvas *c)
{
    const cairo_path_t *path = parse(c, two_curves);
    const CpmlPair target = {255, 128};

    draw_edit(c, path, cpml_path_drag(path, &(CpmlLocation){0, 1, 0.5}, &target, NULL, &c->error));
    draw_line(c, (CpmlPair){261.25, 94.4}, target, SECOND_LINE);
}

static void draw_closest_node(Canvas *c)
{
    const cairo_path_t *path = parse(c, two_curves);
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(path, &c->error);
    const CpmlPair click = {225, 50};
    CpmlPair node;

    require(c, cpml_measure_put_closest_node(measure, &click, &node, NULL));
    draw(c, path, INPUT_LINE);
    draw_line(c, click, node, RESULT_LINE);
    draw_vertices(c, path);
}

static void draw_fit_points(Canvas *c)
{
    CpmlPair points[30];
    const size_t n = G_N_ELEMENTS(points);

    for (size_t i = 0; i < n; i++) {
        const double t = (double)i;

        points[i] = (CpmlPair){rint(35 + 10 * t + 45 * sin(t / 2.2)), rint(75 + 50 * cos(t / 2.2))};
    }
    cpml_options_set_tolerance(c->options, 1);
    draw(c, keep(c, cpml_path_fit_points(points, n, G_PI / 2, c->options, &c->error)), RESULT_LINE);
    draw_vertices(c, polyline(c, points, n, FALSE));
}

static void draw_catmull_rom(Canvas *c)
{
    const CpmlPair points[] = {{30, 115},  {70, 35},  {90, 40}, {160, 115},
                               {250, 100}, {240, 35}, {330, 55}};
    const cairo_path_t *corners = polyline(c, points, G_N_ELEMENTS(points), FALSE);
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    cpml_builder_catmull_rom(builder, points, G_N_ELEMENTS(points), FALSE);
    draw_edit(c, corners, cpml_builder_to_path(builder, NULL, &c->error));
}

static void draw_conic(Canvas *c)
{
    const double weights[] = {0.2, 0.5, 1, 4};
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    for (size_t i = 0; i < G_N_ELEMENTS(weights); i++) {
        cpml_builder_move_to(builder, 60, 130);
        cpml_builder_conic_to(builder, 180, 15, 300, 130, weights[i], NULL);
    }
    draw(c, parse(c, "M60,130 L180,15 L300,130"), GUIDE_LINE);
    draw(c, keep(c, cpml_builder_to_path(builder, NULL, &c->error)), RESULT_LINE);
}

static void draw_offset_variable(Canvas *c)
{
    const CpmlPair distances[] = {{0, 0}, {0.3, 24}, {1, -20}};
    const cairo_path_t *path = wave(c);

    draw(c, path, INPUT_LINE);
    draw(c,
         keep(c,
              cpml_path_offset_variable(path, distances, G_N_ELEMENTS(distances), NULL, &c->error)),
         RESULT_LINE);
}

static void draw_profile_unit(Canvas *c)
{
    const CpmlPair widths[] = {{0, 2}, {1, 30}};
    const cairo_path_t *line = parse(c, "M30,0 H330");

    cpml_options_set_dash(c->options, (const double[]){48, 15}, 2, 0);
    for (int unit = CPML_PROFILE_UNIT_DASH; unit <= CPML_PROFILE_UNIT_SUBPATH; unit++) {
        cpml_options_set_profile_unit(c->options, (CpmlProfileUnit)unit);
        draw(c,
             moved(c, keep(c, cpml_path_stroke_variable(line, widths, 2, c->options, &c->error)), 0,
                   45 + 60 * unit),
             RESULT_FILL);
    }
}

static void draw_clip_ranges(Canvas *c)
{
    const cairo_path_t *path = wave(c), *eraser = parse(c, "M150,20 h60 v110 h-60 Z");
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(path, &c->error);
    size_t n = 0;
    g_autofree CpmlRange *ranges =
        cpml_path_clip_ranges(path, eraser, CPML_CLIP_SIDE_OUTSIDE, NULL, &n, &c->error);

    draw(c, eraser, INPUT_FILL);
    cpml_options_set_profile_unit(c->options, CPML_PROFILE_UNIT_LENGTH);
    for (size_t i = 0; i < n; i++) {
        const CpmlPair widths[] = {{-ranges[i].start, 1},
                                   {cpml_measure_get_length(measure) - ranges[i].start, 28}};
        const cairo_path_t *part =
            keep(c, cpml_measure_slice(measure, ranges[i].start, ranges[i].end, NULL, &c->error));

        draw(c, keep(c, cpml_path_stroke_variable(part, widths, 2, c->options, &c->error)),
             RESULT_FILL);
    }
}

static void draw_sweep(Canvas *c)
{
    const char *const nibs[] = {"M-9,9 L9,-9", "M-11,5 A12,4 -25 0 1 11,-5 A12,4 -25 0 1 -11,5 Z",
                                "M-9,-9 H9 V-4 H-4 V9 H-9 Z"};
    const cairo_path_t *stroke = parse(c, "M25,115 C200,-10 -70,-10 100,115");

    for (size_t i = 0; i < G_N_ELEMENTS(nibs); i++) {
        const cairo_path_t *nib = parse(c, nibs[i]), *path = moved(c, stroke, 118 * (double)i, 0);

        draw(c, keep(c, cpml_path_sweep(path, nib, NULL, &c->error)), RESULT_FILL);
        draw(c, moved(c, nib, 25 + 118 * (double)i, 115), SECOND_LINE);
    }
}

/* Takes the faces, and draws each a little away from a centre. */
static void draw_apart(Canvas *c, cairo_path_t **faces, CpmlPair center)
{
    require(c, faces != NULL);
    for (cairo_path_t **face = faces; *face != NULL; face++) {
        CpmlPair centroid;

        require(c, cpml_path_put_centroid(*face, &centroid, &c->error));
        draw(c, moved(c, *face, 175 + (centroid.x - center.x) / 5, (centroid.y - center.y) / 5),
             RESULT_FILL);
    }
    cpml_path_destroy_all(faces);
}

static void draw_find_faces(Canvas *c)
{
    const cairo_path_t *lines =
        parse(c, "M30,75 a42,42 0 0 1 84,0 a42,42 0 0 1 -84,0 M70,75 a42,42 0 0 1 84,0 a42,42 0 0 "
                 "1 -84,0 M15,100 Q90,40 170,95");

    draw(c, lines, INPUT_LINE);
    draw_apart(c, cpml_path_find_faces(lines, 0, NULL, NULL, &c->error), (CpmlPair){92, 75});
}

static void draw_find_face_around(Canvas *c)
{
    const cairo_path_t *lines =
        parse(c, "M40,50 Q180,5 330,45 M300,15 Q320,80 285,135 M320,110 Q180,145 88,118 "
                 "M70,20 Q60,80 85,140 M190,65 h45 v30 h-45 Z M40,85 H130");
    const CpmlPair point = {155, 70};

    draw(c, keep(c, cpml_path_find_face_around(lines, &point, 14, NULL, &c->error)), RESULT_FILL);
    draw(c, lines, INPUT_LINE);
    draw_dot(c, point);
}

static void draw_divide(Canvas *c)
{
    const cairo_path_t *shape = plate(c), *knife = parse(c, "M12,95 Q90,50 172,60 M130,20 V70");

    draw(c, shape, INPUT_FILL);
    draw(c, knife, SECOND_LINE);
    draw_apart(c, cpml_path_divide(shape, knife, NULL, NULL, &c->error), (CpmlPair){92, 70});
}

const Figure editing_figures[] = {
    {"cpml_path_insert_node", draw_insert_node, "One curve as two."},
    {"cpml_path_remove_node", draw_remove_node,
     "Two curves with a corner, and the one that is nearest."},
    {"cpml_path_break_at", draw_break_at,
     "A closed subpath is opened, and one new end is dragged off."},
    {"cpml_path_drag", draw_drag,
     "A curve is pulled down, and its neighbour keeps the joint smooth."},
    {"cpml_measure_put_closest_node", draw_closest_node, "From a click to the nearest node."},
    {"cpml_path_fit_points", draw_fit_points,
     "30 events of a quick stroke, within a tolerance of 1."},
    {"cpml_builder_catmull_rom", draw_catmull_rom, "A curve through seven points."},
    {"cpml_builder_conic_to", draw_conic, "The weights 0.2, 0.5, 1 and 4."},
    {"cpml_path_offset_variable", draw_offset_variable,
     "A distance of 0 at the start, 24 at 30% of the length, and −20 at the end."},
    {"cpml_options_set_profile_unit", draw_profile_unit,
     "Widths along each dash, and along the subpath."},
    {"cpml_path_clip_ranges", draw_clip_ranges, "What an eraser leaves keeps its widths."},
    {"cpml_path_sweep", draw_sweep, "A broad pen, an ellipse and a concave nib, in orange."},
    {"cpml_path_find_faces", draw_find_faces,
     "Two circles and a curve, and their faces, moved apart."},
    {"cpml_path_find_face_around", draw_find_face_around,
     "A gap is bridged, an island is a hole, and a loose end bounds nothing."},
    {"cpml_path_divide", draw_divide, "A region, two cuts, and the parts, moved apart."},
    {0},
};
