/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Figures of the operations on filled shapes. */

#include "canvas.h"

#include <math.h>

static const char star[] = "M90,18 L124,128 L32,60 H148 L56,128 Z";

static void draw_combine(Canvas *c)
{
    const char *const names[] = {"union", "intersection", "difference", "xor"};

    for (int op = CPML_PATH_OP_UNION; op <= CPML_PATH_OP_XOR; op++) {
        const double x = 88.0 * op;
        const cairo_path_t *box = moved(c, parse(c, "M12,30 h50 v50 h-50 Z"), x, 0);
        const cairo_path_t *disc =
            moved(c, parse(c, "M32,78 a26,26 0 0 1 52,0 a26,26 0 0 1 -52,0 Z"), x, 0);

        draw(c, box, GUIDE_LINE);
        draw(c, disc, GUIDE_LINE);
        draw(c, keep(c, cpml_path_combine(box, disc, (CpmlPathOp)op, NULL, &c->error)),
             RESULT_FILL);
        draw_label(c, x + 48, 128, names[op]);
    }
}

static void draw_remove_overlaps(Canvas *c)
{
    const cairo_path_t *path = parse(c, star);

    draw(c, path, INPUT_FILL);
    draw(c, moved(c, keep(c, cpml_path_remove_overlaps(path, NULL, &c->error)), 180, 0),
         RESULT_FILL);
}

static void draw_unite(Canvas *c)
{
    const cairo_path_t *disc = parse(c, "M-24,0 a24,24 0 0 1 48,0 a24,24 0 0 1 -48,0 Z");
    const cairo_path_t *discs[7];
    const size_t n = G_N_ELEMENTS(discs);

    for (size_t i = 0; i < n; i++) {
        const double angle = 2 * G_PI * (double)i / (double)n;

        discs[i] = moved(c, disc, 90 + 42 * cos(angle), 75 + 42 * sin(angle));
        draw(c, discs[i], INPUT_LINE);
    }
    draw(c, moved(c, keep(c, cpml_path_unite(discs, n, NULL, &c->error)), 180, 0), RESULT_FILL);
}

static void draw_split_faces(Canvas *c)
{
    const cairo_path_t *path = parse(c, "M12,30 h90 v90 h-90 Z M27,45 v60 h60 v-60 Z "
                                        "M39,57 h36 v36 h-36 Z M51,69 v12 h12 v-12 Z");
    size_t n_faces = 0;
    cairo_path_t **faces = cpml_path_split_faces(path, NULL, &n_faces, &c->error);

    require(c, faces != NULL);
    draw(c, path, INPUT_FILL);
    for (size_t i = 0; i < n_faces; i++)
        draw(c, moved(c, faces[i], 150 + 95 * (double)i, 0), RESULT_FILL);
    cpml_path_destroy_all(faces);
}

static void draw_grow(Canvas *c)
{
    const cairo_path_t *left = plate(c), *right = moved(c, left, 175, 0);

    cpml_options_set_line_join(c->options, CAIRO_LINE_JOIN_ROUND);
    draw(c, keep(c, cpml_path_grow(left, 9, c->options, &c->error)), RESULT_FILL);
    draw(c, left, INPUT_LINE);
    draw(c, keep(c, cpml_path_grow(right, -8, c->options, &c->error)), RESULT_FILL);
    draw(c, right, INPUT_LINE);
}

static void draw_clip(Canvas *c)
{
    const cairo_path_t *region = moved(c, plate(c), 85, 0), *lines = moved(c, hatching(c), 85, 0);

    draw(c, region, INPUT_FILL);
    draw(c, keep(c, cpml_path_clip(lines, region, CPML_CLIP_SIDE_OUTSIDE, NULL, &c->error)),
         GUIDE_LINE);
    draw(c, keep(c, cpml_path_clip(lines, region, CPML_CLIP_SIDE_INSIDE, NULL, &c->error)),
         RESULT_LINE);
}

static void draw_points_inside(Canvas *c, int left, cairo_fill_rule_t rule, const char *name)
{
    const cairo_path_t *path = moved(c, parse(c, star), left, -6);

    draw(c, path, INPUT_LINE);
    for (int y = 14; y < FIGURE_HEIGHT; y += 9) {
        for (int x = 0; x < FIGURE_WIDTH; x += 9) {
            const CpmlPair point = {x, y};

            if (cpml_path_contains(path, &point, rule, &c->error))
                draw_dot(c, point);
        }
    }
    draw_label(c, left + 90, 140, name);
}

static void draw_contains(Canvas *c)
{
    draw_points_inside(c, 0, CAIRO_FILL_RULE_WINDING, "winding");
    draw_points_inside(c, 180, CAIRO_FILL_RULE_EVEN_ODD, "even-odd");
}

static void draw_winding(Canvas *c)
{
    const cairo_path_t *path = parse(c, "M30,25 H150 V100 H30 Z M90,55 H210 V130 H90 Z "
                                        "M260,40 V115 H335 V40 Z");
    const CpmlPair points[] = {{60, 60}, {120, 78}, {180, 95}, {235, 78}, {297, 78}};

    draw(c, path, INPUT_FILL);
    for (size_t i = 0; i < G_N_ELEMENTS(points); i++) {
        g_autofree char *text =
            g_strdup_printf("%d", cpml_path_get_winding(path, &points[i], &c->error));

        draw_label(c, points[i].x, points[i].y + 4, text);
    }
}

static void draw_centroid(Canvas *c)
{
    const cairo_path_t *path = parse(c, "M70,125 V25 C130,25 150,95 290,105 V125 Z");
    CpmlPair centroid;

    require(c, cpml_path_put_centroid(path, &centroid, &c->error));
    draw(c, path, INPUT_FILL);
    draw_dot(c, centroid);
}

static void draw_hatch(Canvas *c)
{
    const cairo_path_t *part = moved(c, plate(c), 88, 0);

    draw(c, part, INPUT_FILL);
    draw(c, keep(c, cpml_path_hatch(part, 7, G_PI / 4, NULL, &c->error)), RESULT_LINE);
}

static void draw_hatch_concentric(Canvas *c)
{
    const cairo_path_t *part = moved(c, plate(c), 88, 0);

    draw(c, part, INPUT_FILL);
    draw(c, keep(c, cpml_path_hatch_concentric(part, 5, NULL, &c->error)), RESULT_LINE);
}

static void draw_dogbone(Canvas *c)
{
    const cairo_path_t *part =
        parse(c, "M40,20 H210 V80 H280 V20 H320 V130 H40 Z M80,50 V100 H160 V50 Z");

    draw(c, keep(c, cpml_path_dogbone(part, 11, NULL, &c->error)), RESULT_FILL);
    draw(c, part, GUIDE_LINE);
}

static void draw_dogbone_pocket(Canvas *c)
{
    const cairo_path_t *pocket = parse(c, "M40,30 H130 V120 H40 Z M180,35 L320,75 L180,115 Z");

    draw(c, keep(c, cpml_path_dogbone_pocket(pocket, 11, NULL, &c->error)), RESULT_FILL);
    draw(c, pocket, GUIDE_LINE);
}

static void draw_stroke_region(Canvas *c)
{
    const cairo_path_t *path = parse(c, "M30,115 C220,-10 -40,-10 150,115");

    cpml_options_set_line_width(c->options, 16);
    draw(c, keep(c, cpml_path_stroke(path, c->options, &c->error)), INPUT_FILL);
    draw(c, moved(c, keep(c, cpml_path_stroke_region(path, c->options, &c->error)), 180, 0),
         RESULT_FILL);
}

static void draw_crop(Canvas *c)
{
    CpmlPair teeth[160];
    const size_t n = G_N_ELEMENTS(teeth);

    for (size_t i = 0; i < n; i++) {
        const double angle = 2 * G_PI * (double)i / (double)n, size = i % 2 == 0 ? 1 : 0.9;

        teeth[i] = (CpmlPair){180 + 150 * size * cos(angle), 75 + 65 * size * sin(angle)};
    }

    const cairo_path_t *gear = polyline(c, teeth, n, TRUE);
    const CpmlExtents window = {TRUE, {230, 8}, {50, 45}};
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(gear, &c->error);

    require(c, measure != NULL);
    draw(c, gear, INPUT_LINE);
    draw(c, keep(c, cpml_measure_crop(measure, &window, NULL, &c->error)), RESULT_FILL);
    draw(c, parse(c, "M230,8 h50 v45 h-50 Z"), SECOND_LINE);
}

const Figure region_figures[] = {
    {"cpml_path_stroke_region", draw_stroke_region, "A stroke's outline, and its region."},
    {"cpml_measure_crop", draw_crop, "Within the orange window, the blue path is the grey one."},
    {"cpml_path_combine", draw_combine, "A square and a disc."},
    {"cpml_path_remove_overlaps", draw_remove_overlaps,
     "A path that crosses itself, and the outline of what it fills."},
    {"cpml_path_unite", draw_unite, "Seven paths, and their union."},
    {"cpml_path_split_faces", draw_split_faces,
     "A region of four contours, and its two faces, moved apart."},
    {"cpml_path_grow", draw_grow, "Grown by 9, the hole closes. Shrunk by 8, the neck splits."},
    {"cpml_path_clip", draw_clip, "Lines inside a region (blue) and outside it (dashed)."},
    {"cpml_path_contains", draw_contains, "The points of a grid that are inside, by each rule."},
    {"cpml_path_get_winding", draw_winding,
     "Winding numbers of two clockwise rectangles and an anticlockwise square."},
    {"cpml_path_put_centroid", draw_centroid, "The point on which the shape would balance."},
    {"cpml_path_hatch", draw_hatch, "Lines 7 apart, at 45 degrees."},
    {"cpml_path_hatch_concentric", draw_hatch_concentric, "Rings 5 apart."},
    {"cpml_path_dogbone", draw_dogbone, "A hole and a slot, cleared for a cutter of radius 11."},
    {"cpml_path_dogbone_pocket", draw_dogbone_pocket,
     "Two pockets. A channel as wide as the cutter leads to each sharp corner."},
    {NULL, NULL, NULL},
};
