/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Offsets the outlines of some text and a mechanical profile, prints their lengths and where a
 * line crosses them, and draws it all. Usage: demo [FILE.png] */

#include <cpml.h>
#include <stdio.h>

enum {
    WIDTH = 900,
    HEIGHT = 640,
    MAX_CROSSINGS = 32
};

/* clang-format off */
#define HEADER(type, length) {.header = {type, length}}
#define POINT(x, y) {.point = {x, y}}

/* A link plate. An arc is a point on it and its end, and stays an exact arc when it is offset. */
static cairo_path_data_t plate_data[] = {
    HEADER(CPML_MOVE, 2), POINT(200, 360),
    HEADER(CPML_LINE, 2), POINT(380, 360),
    HEADER(CPML_ARC, 3),  POINT(440, 420), POINT(500, 360), /* the notch */
    HEADER(CPML_LINE, 2), POINT(720, 360),
    HEADER(CPML_LINE, 2), POINT(780, 440),
    HEADER(CPML_LINE, 2), POINT(780, 560),
    HEADER(CPML_LINE, 2), POINT(200, 560),
    HEADER(CPML_ARC, 3),  POINT(100, 460), POINT(200, 360), /* the round end */
    HEADER(CPML_CLOSE, 1),
    HEADER(CPML_MOVE, 2), POINT(240, 460),
    HEADER(CPML_ARC, 3),  POINT(200, 420), POINT(160, 460), /* the bore, run the other way */
    HEADER(CPML_ARC, 3),  POINT(200, 500), POINT(240, 460),
    HEADER(CPML_CLOSE, 1),
};
/* clang-format on */

/* Draws the parallel of each subpath. Offsetting works in place, so it is done on copies. */
static void draw_parallels(cairo_t *cr, cairo_path_t *path, double offset)
{
    CpmlSegment segment;

    for (int ok = cpml_segment_from_cairo(&segment, path); ok; ok = cpml_segment_next(&segment)) {
        CpmlSegment *copy = cpml_segment_deep_dup(&segment);

        cpml_segment_offset(copy, offset);
        cpml_segment_to_cairo(copy, cr);
        g_free(copy);
    }
    cairo_stroke(cr);
}

/* Draws the parallel of each cubic of a subpath by itself, with nothing to join it to the next. */
static void draw_curve_parallels(cairo_t *cr, CpmlSegment *segment, double offset)
{
    CpmlPrimitive primitive;

    cpml_primitive_from_segment(&primitive, segment);
    do {
        if (cpml_primitive_type(&primitive) == CPML_CURVE) {
            CpmlPrimitive *copy = cpml_primitive_deep_dup(&primitive);

            cpml_curve_offset(copy, offset);
            cpml_primitive_to_cairo(copy, cr);
            g_free(copy);
        }
    } while (cpml_primitive_next(&primitive));
    cairo_stroke(cr);
}

/* Prints the length of each subpath, and prints and marks where the line at height y crosses it. */
static void measure(cairo_t *cr, const char *name, cairo_path_t *path, double y)
{
    cairo_path_data_t data[] = {POINT(20, y), HEADER(CPML_LINE, 2), POINT(WIDTH - 20, y)};
    const CpmlPrimitive line = {NULL, &data[0], &data[1]};
    CpmlSegment segment;

    cairo_set_source_rgb(cr, 0.8, 0.1, 0.2);
    cpml_primitive_to_cairo(&line, cr);
    cairo_stroke(cr);

    for (int ok = cpml_segment_from_cairo(&segment, path); ok; ok = cpml_segment_next(&segment)) {
        CpmlPair at[MAX_CROSSINGS];
        size_t n =
            cpml_primitive_put_intersections_with_segment(&line, &segment, MAX_CROSSINGS, at);

        printf("%s: length %.3f, %zu crossings with y = %g:", name,
               cpml_segment_get_length(&segment), n, y);
        for (size_t i = 0; i < n; i++) {
            printf(" %.3f", at[i].x);
            cairo_arc(cr, at[i].x, at[i].y, 4, 0, 2 * G_PI);
            cairo_fill(cr);
        }
        printf("\n");
    }
}

/* Draws a shape in grey, and in blue its parallels one step to either side. */
static void draw_shape(cairo_t *cr, cairo_path_t *path, double step)
{
    CpmlSegment segment;

    for (int ok = cpml_segment_from_cairo(&segment, path); ok; ok = cpml_segment_next(&segment))
        cpml_segment_to_cairo(&segment, cr);
    cairo_set_source_rgb(cr, 0.9, 0.9, 0.9);
    cairo_fill_preserve(cr);
    cairo_set_source_rgb(cr, 0, 0, 0);
    cairo_stroke(cr);

    cairo_set_source_rgb(cr, 0.1, 0.4, 0.8);
    draw_parallels(cr, path, step);
    draw_parallels(cr, path, -step);
}

static void draw_text(cairo_t *cr)
{
    CpmlSegment segment;

    cairo_select_font_face(cr, "sans-serif", CAIRO_FONT_SLANT_NORMAL, CAIRO_FONT_WEIGHT_BOLD);
    cairo_set_font_size(cr, 260);
    cairo_move_to(cr, 40, 250);
    cairo_text_path(cr, "CPML");
    cairo_path_t *path = cairo_copy_path(cr);
    cairo_new_path(cr);

    draw_shape(cr, path, 5);
    cairo_set_source_rgb(cr, 0.9, 0.5, 0);
    for (int ok = cpml_segment_from_cairo(&segment, path); ok; ok = cpml_segment_next(&segment))
        draw_curve_parallels(cr, &segment, -11);
    measure(cr, "text", path, 130);
    cairo_path_destroy(path);
}

int main(int argc, char **argv)
{
    const char *file = argc > 1 ? argv[1] : "demo.png";
    cairo_path_t plate = {CAIRO_STATUS_SUCCESS, plate_data, G_N_ELEMENTS(plate_data)};
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(surface);

    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_paint(cr);
    cairo_set_line_width(cr, 1.5);
    draw_text(cr);
    draw_shape(cr, &plate, 12);
    measure(cr, "plate", &plate, 484);

    cairo_status_t status = cairo_status(cr);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_write_to_png(surface, file);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);

    if (status != CAIRO_STATUS_SUCCESS) {
        fprintf(stderr, "demo: %s: %s\n", file, cairo_status_to_string(status));
        return EXIT_FAILURE;
    }
    printf("Wrote %s\n", file);
    return EXIT_SUCCESS;
}
