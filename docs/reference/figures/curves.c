/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Figures of the curve toolkit. */

#include "canvas.h"

static const CpmlBezier cubic = {3, {{40, 120}, {110, -70}, {230, 215}, {320, 35}}};
static const CpmlBezier arch = {3, {{50, 125}, {100, 20}, {230, 15}, {310, 115}}};
static const CpmlPair zigzag[] = {{25, 115}, {70, 30},  {140, 120},
                                  {200, 35}, {270, 45}, {335, 120}};
static const CpmlPair patch_points[] = {{40, 55},  {180, -35}, {320, 55},
                                        {70, 135}, {180, 85},  {290, 135}};

static void draw_bezier(Canvas *c, const CpmlBezier *bezier, Style style)
{
    draw(c, keep(c, cpml_bezier_to_path(bezier, NULL, &c->error)), style);
}

static void draw_dots(Canvas *c, const CpmlPair *points, size_t n_points)
{
    for (size_t i = 0; i < n_points; i++)
        draw_dot(c, points[i]);
}

static void draw_controls(Canvas *c, const CpmlPair *points, size_t n_points)
{
    draw(c, polyline(c, points, n_points, FALSE), GUIDE_LINE);
    draw_dots(c, points, n_points);
}

static void draw_times(Canvas *c, const double *times, size_t n_times)
{
    CpmlPair point;

    draw_bezier(c, &cubic, INPUT_LINE);
    for (size_t i = 0; i < n_times; i++) {
        cpml_bezier_put_point(&cubic, times[i], &point);
        draw_dot(c, point);
    }
}

static void draw_arch(Canvas *c)
{
    draw_bezier(c, &arch, RESULT_LINE);
    draw_controls(c, arch.points, 4);
}

static void draw_part(Canvas *c)
{
    CpmlBezier part;

    cpml_bezier_put_part(&arch, 0.2, 0.8, &part);
    draw_bezier(c, &arch, INPUT_LINE);
    draw_bezier(c, &part, RESULT_LINE);
    draw_controls(c, part.points, 4);
}

static void draw_drag(Canvas *c)
{
    const CpmlPair target = {140, 20};
    CpmlBezier dragged = arch;
    CpmlPair grabbed;

    cpml_bezier_put_point(&arch, 0.5, &grabbed);
    require(c, cpml_bezier_drag(&dragged, 0.5, &target));
    draw_bezier(c, &arch, INPUT_LINE);
    draw_bezier(c, &dragged, RESULT_LINE);
    draw_controls(c, (const CpmlPair[]){grabbed, target}, 2);
}

static void draw_extrema(Canvas *c)
{
    double times[4];

    draw_times(c, times, cpml_bezier_put_extrema(&cubic, times));
}

static void draw_inflections(Canvas *c)
{
    double times[2];

    draw_times(c, times, cpml_bezier_put_inflections(&cubic, times));
}

static void draw_hull(Canvas *c)
{
    CpmlPair corners[4];
    const size_t n = cpml_bezier_put_hull(&arch, corners);

    draw(c, polyline(c, corners, n, TRUE), RESULT_FILL);
    draw_bezier(c, &arch, INPUT_LINE);
}

static void draw_intersect(Canvas *c)
{
    CpmlBezierIntersection found[CPML_BEZIER_MAX_INTERSECTIONS];
    const size_t n = cpml_bezier_intersect(&cubic, &arch, found);

    draw_bezier(c, &cubic, INPUT_LINE);
    draw_bezier(c, &arch, INPUT_LINE);
    for (size_t i = 0; i < n; i++)
        draw_dot(c, found[i].point);
}

static void draw_quadratics(Canvas *c)
{
    size_t n = 0;

    cpml_options_set_tolerance(c->options, 2);
    g_autofree CpmlPair *points = cpml_bezier_to_quadratics(&cubic, c->options, &n, &c->error);
    require(c, points != NULL);
    CpmlPair from = points[0];
    for (size_t i = 1; i + 1 < n; i++) {
        const CpmlPair p = points[i], q = points[i + 1];
        const CpmlPair to = i + 2 == n ? q : (CpmlPair){(p.x + q.x) / 2, (p.y + q.y) / 2};

        draw_bezier(c, &(CpmlBezier){2, {from, p, to}}, RESULT_LINE);
        from = to;
    }
    draw_controls(c, points, n);
}

static void draw_ellipse(Canvas *c)
{
    const CpmlEllipse e = {{180, 75}, {130, -20}, {25, 50}, 0, 1.5 * G_PI};

    draw(c, keep(c, cpml_ellipse_to_path(&e, NULL, &c->error)), RESULT_LINE);
    draw_line(c, e.center, (CpmlPair){e.center.x + e.u.x, e.center.y + e.u.y}, GUIDE_LINE);
    draw_line(c, e.center, (CpmlPair){e.center.x + e.v.x, e.center.y + e.v.y}, GUIDE_LINE);
    draw_dot(c, e.center);
    draw_label(c, 245, 58, "u");
    draw_label(c, 182, 108, "v");
}

static void draw_spiral(Canvas *c)
{
    const CpmlSpiral spiral = {{90, 15}, 0, 0, 0.053, 450};

    draw(c, keep(c, cpml_spiral_to_path(&spiral, NULL, &c->error)), RESULT_LINE);
    draw_dot(c, spiral.start);
}

/* Takes the spline. */
static void draw_spline(Canvas *c, CpmlSpline *spline)
{
    require(c, spline != NULL);
    draw(c, keep(c, cpml_spline_to_path(spline, NULL, &c->error)), RESULT_LINE);
    cpml_spline_unref(spline);
}

static void draw_b_spline(Canvas *c)
{
    draw_spline(c, cpml_spline_new(4, zigzag, G_N_ELEMENTS(zigzag), NULL, 0, NULL, 0, &c->error));
    draw_controls(c, zigzag, G_N_ELEMENTS(zigzag));
}

static void draw_spline_of_fit_points(Canvas *c)
{
    draw_spline(c, cpml_spline_new_from_fit_points(zigzag, G_N_ELEMENTS(zigzag), FALSE,
                                                   &(CpmlVector){1, 0}, NULL, &c->error));
    draw_dots(c, zigzag, G_N_ELEMENTS(zigzag));
}

static void draw_spline_through(Canvas *c)
{
    draw_spline(c, cpml_spline_new_through(zigzag, G_N_ELEMENTS(zigzag), FALSE, &c->error));
    draw_dots(c, zigzag, G_N_ELEMENTS(zigzag));
}

static void draw_quads(Canvas *c)
{
    g_autoptr(CpmlPatch) patch = cpml_patch_new(patch_points, 6, 3, &c->error);
    const size_t row = 9;
    size_t n = 0;

    require(c, patch != NULL);
    g_autofree CpmlPair *points = cpml_patch_to_quads(patch, row - 1, 3, &n, &c->error);
    require(c, points != NULL);
    for (size_t k = 0; k + row < n; k++) {
        if (k % row + 1 < row) {
            const CpmlPair quad[] = {points[k], points[k + 1], points[k + row + 1],
                                     points[k + row]};

            draw(c, polyline(c, quad, 4, TRUE), RESULT_FILL);
        }
    }
}

static void draw_warp_patch(Canvas *c)
{
    g_autoptr(CpmlPatch) patch = cpml_patch_new(patch_points, 6, 3, &c->error);
    const cairo_path_t *frame = parse(c, "M0,0 H1 V1 H0 Z");

    require(c, patch != NULL);
    draw(c, keep(c, cpml_path_warp_patch(frame, patch, NULL, NULL, &c->error)), GUIDE_LINE);
    draw(c, keep(c, cpml_path_warp_patch(lettering(c), patch, NULL, NULL, &c->error)), RESULT_FILL);
}

const Figure curve_figures[] = {
    {"cpml_bezier_to_path", draw_arch, "A cubic and its control points."},
    {"cpml_bezier_put_part", draw_part, "The part between the times 0.2 and 0.8."},
    {"cpml_bezier_drag", draw_drag, "The point at the time 0.5, dragged up and to the left."},
    {"cpml_bezier_put_extrema", draw_extrema, "Where a coordinate turns back."},
    {"cpml_bezier_put_inflections", draw_inflections, "Where the bend changes sides."},
    {"cpml_bezier_put_hull", draw_hull, "The convex hull of the control points."},
    {"cpml_bezier_intersect", draw_intersect, "Where two cubics meet."},
    {"cpml_bezier_to_quadratics", draw_quadratics,
     "Quadratics within a tolerance of 2, and the points returned."},
    {"cpml_ellipse_to_path", draw_ellipse, "Three quarters of a turn, from u towards v."},
    {"cpml_spiral_to_path", draw_spiral, "The curvature grows evenly, from 0 at the dot."},
    {"cpml_spline_to_path", draw_b_spline, "A cubic B-spline and its control points."},
    {"cpml_spline_new_from_fit_points", draw_spline_of_fit_points,
     "Six fit points, with a level start."},
    {"cpml_spline_new_through", draw_spline_through, "A smooth curve through six points."},
    {"cpml_patch_to_quads", draw_quads, "A patch in 8 by 3 quadrilaterals."},
    {"cpml_path_warp_patch", draw_warp_patch, "Lettering through a patch of two rows of three."},
    {NULL, NULL, NULL},
};
