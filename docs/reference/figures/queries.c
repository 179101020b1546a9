/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Figures of the questions that can be asked about a path. */

#include "canvas.h"

/* Draws the wave, and measures it. */
static CpmlMeasure *measure_wave(Canvas *c)
{
    CpmlMeasure *measure = cpml_measure_new(wave(c), &c->error);

    require(c, measure != NULL);
    draw(c, wave(c), INPUT_LINE);
    return measure;
}

static void draw_points(Canvas *c)
{
    g_autoptr(CpmlMeasure) measure = measure_wave(c);
    CpmlPair point;

    for (int i = 0; i <= 16; i++) {
        require(c,
                cpml_measure_put_point(measure, cpml_measure_get_length(measure) * i / 16, &point));
        draw_dot(c, point);
    }
}

static void draw_tangents(Canvas *c)
{
    g_autoptr(CpmlMeasure) measure = measure_wave(c);
    CpmlPair p;
    CpmlVector tangent;

    for (int distance = 20; distance < 400; distance += 70) {
        require(c, cpml_measure_put_point(measure, distance, &p));
        require(c, cpml_measure_put_tangent(measure, distance, &tangent));
        draw_line(c, p, (CpmlPair){p.x + 35 * tangent.x, p.y + 35 * tangent.y}, RESULT_LINE);
        draw_dot(c, p);
    }
}

static void draw_curvature(Canvas *c)
{
    g_autoptr(CpmlMeasure) measure = measure_wave(c);
    CpmlPair p;
    CpmlVector tangent;

    for (int distance = 0; distance < cpml_measure_get_length(measure); distance += 7) {
        const double tooth = 1400 * cpml_measure_get_curvature(measure, distance);

        require(c, cpml_measure_put_point(measure, distance, &p));
        require(c, cpml_measure_put_tangent(measure, distance, &tangent));
        draw_line(c, p, (CpmlPair){p.x + tooth * tangent.y, p.y - tooth * tangent.x}, RESULT_LINE);
    }
}

static void draw_closest(Canvas *c)
{
    g_autoptr(CpmlMeasure) measure = measure_wave(c);
    const CpmlPair points[] = {{30, 30}, {120, 110}, {210, 30}, {270, 55}, {330, 125}};
    CpmlPair closest;

    for (size_t i = 0; i < G_N_ELEMENTS(points); i++) {
        require(c, cpml_measure_put_closest(measure, &points[i], &closest, NULL, NULL));
        draw_line(c, points[i], closest, RESULT_LINE);
        draw_dot(c, closest);
    }
}

static void draw_slice(Canvas *c)
{
    g_autoptr(CpmlMeasure) measure = measure_wave(c);

    draw(c, keep(c, cpml_measure_slice(measure, 80, 280, NULL, &c->error)), RESULT_LINE);
}

static void draw_extents(Canvas *c)
{
    CpmlExtents box;

    require(c, cpml_path_put_extents(wave(c), &box, &c->error));
    const CpmlPair low = box.org, high = {low.x + box.size.x, low.y + box.size.y};
    const CpmlPair corners[] = {low, {high.x, low.y}, high, {low.x, high.y}};

    draw(c, polyline(c, corners, 4, TRUE), RESULT_LINE);
    draw(c, wave(c), INPUT_LINE);
}

/* With no second path, the first is crossed with itself. */
static void draw_crossings(Canvas *c, const cairo_path_t *path, const cairo_path_t *path2)
{
    g_autofree CpmlIntersection *found = NULL;
    size_t n = 0;

    draw(c, path, INPUT_LINE);
    if (path2 != NULL) {
        draw(c, path2, INPUT_LINE);
        require(c, cpml_path_intersect(path, path2, &found, &n, &c->error));
    } else {
        require(c, cpml_path_self_intersect(path, &found, &n, &c->error));
    }
    for (size_t i = 0; i < n; i++)
        draw_dot(c, found[i].point);
}

static void draw_intersect(Canvas *c)
{
    draw_crossings(c, wave(c), parse(c, "M40,75 a140,28 0 0 1 280,0 a140,28 0 0 1 -280,0 Z"));
}

static void draw_self_intersect(Canvas *c)
{
    draw_crossings(c, parse(c, "M25,125 C260,-10 -20,-10 180,120 C380,-10 100,-10 335,125"), NULL);
}

static void draw_joints(Canvas *c)
{
    const char *const names[] = {"none", "C0", "G1", "C1", "G2"};
    const cairo_path_t *path = parse(
        c, "M20,120 L60,50 H120 C140,50 150,100 180,100 S220,50 240,50 C290,50 300,100 340,100");
    g_autofree CpmlJoint *joints = NULL;
    size_t n = 0;

    require(c, cpml_path_find_joints(path, &joints, &n, NULL, &c->error));
    draw(c, path, INPUT_LINE);
    for (size_t i = 0; i < n; i++) {
        draw_dot(c, joints[i].point);
        draw_label(c, joints[i].point.x, joints[i].point.y - 12, names[joints[i].continuity]);
    }
}

static void draw_distance(Canvas *c)
{
    const cairo_path_t *other = parse(c, "M215,40 a26,26 0 0 1 52,0 a26,26 0 0 1 -52,0 Z");
    CpmlPair point, point2;

    require(c, cpml_path_get_distance(wave(c), other, &point, &point2, NULL, &c->error) >= 0);
    draw(c, wave(c), INPUT_LINE);
    draw(c, other, INPUT_LINE);
    draw_line(c, point, point2, RESULT_LINE);
    draw_dot(c, point);
    draw_dot(c, point2);
}

static void draw_smooth_joint(Canvas *c)
{
    const cairo_path_t *path = parse(c, "M30,120 C70,130 130,90 180,40 C240,70 280,130 330,110");
    const CpmlLocation joint = {.primitive = 1};

    draw(c, path, INPUT_LINE);
    draw(c, keep(c, cpml_path_smooth_joint(path, &joint, CPML_CONTINUITY_G1, NULL, &c->error)),
         RESULT_LINE);
    draw_dot(c, (CpmlPair){180, 40});
}

const Figure query_figures[] = {
    {"cpml_measure_put_point", draw_points, "Points at equal distances along a path."},
    {"cpml_measure_put_tangent", draw_tangents, "The direction of travel, every 70 units."},
    {"cpml_measure_get_curvature", draw_curvature,
     "A comb whose teeth are as long as the curvature is great."},
    {"cpml_measure_put_closest", draw_closest, "The closest points to five others."},
    {"cpml_path_get_distance", draw_distance, "The nearest points of two paths."},
    {"cpml_measure_slice", draw_slice, "The part between the distances 80 and 280."},
    {"cpml_path_put_extents", draw_extents, "The box of the curve, not of its control points."},
    {"cpml_path_intersect", draw_intersect, "Where two paths meet."},
    {"cpml_path_self_intersect", draw_self_intersect, "Where a path meets itself."},
    {"cpml_path_find_joints", draw_joints, "Each joint, with its continuity."},
    {"cpml_path_smooth_joint", draw_smooth_joint, "A corner made G1 by moving its two handles."},
    {NULL, NULL, NULL},
};
