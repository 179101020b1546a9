/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The shapes that several figures use, and the picture in the README. */

#include "canvas.h"

cairo_path_t *wave(Canvas *c)
{
    return parse(c, "M30,110 C70,10 130,20 180,75 S290,140 330,40");
}

/* Two lobes, a neck and a hole, in the left half of a figure. */
cairo_path_t *plate(Canvas *c)
{
    return parse(c, "M25,35 H85 V69 H105 C105,20 160,30 160,75 S105,130 105,81 H85 V115 H25 Z "
                    "M62,75 A7,7 0 0 0 48,75 A7,7 0 0 0 62,75 Z");
}

/* "CPML" as a pen would write it: 170 wide and 48 high, on the baseline y = 0. */
cairo_path_t *lettering(Canvas *c)
{
    g_autoptr(CpmlOptions) pen = cpml_options_new();
    const cairo_path_t *strokes =
        parse(c, "M36,-39 A20,20 0 1 0 36,-9 M52,-4 V-44 H64 A12,12 0 0 1 64,-20 H52 "
                 "M90,-4 V-44 L107,-18 L124,-44 V-4 M141,-44 V-4 H166");

    cpml_options_set_tolerance(pen, 0.02);
    cpml_options_set_line_width(pen, 8);
    cpml_options_set_line_cap(pen, CAIRO_LINE_CAP_ROUND);
    cpml_options_set_line_join(pen, CAIRO_LINE_JOIN_ROUND);
    const cairo_path_t *outline = keep(c, cpml_path_stroke(strokes, pen, &c->error));
    return keep(c, cpml_path_remove_overlaps(outline, pen, &c->error));
}

/* Slanting lines over the whole of plate(). */
cairo_path_t *hatching(Canvas *c)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    for (int x = -20; x < 170; x += 9) {
        cpml_builder_move_to(builder, x, 125);
        cpml_builder_rel_line_to(builder, 40, -100);
    }
    return keep(c, cpml_builder_to_path(builder, NULL, &c->error));
}

static void draw_grown_plate(Canvas *c)
{
    const cairo_path_t *part = plate(c);

    draw(c, part, INPUT_FILL);
    draw(c, keep(c, cpml_path_grow(part, 9, c->options, &c->error)), RESULT_LINE);
    draw(c, keep(c, cpml_path_grow(part, -8, c->options, &c->error)), SECOND_LINE);
}

static void draw_hatched_difference(Canvas *c)
{
    const cairo_path_t *box = parse(c, "M30,30 H150 V120 H30 Z");
    const cairo_path_t *bites = parse(c, "M105,40 a38,38 0 0 1 76,0 a38,38 0 0 1 -76,0 Z "
                                         "M50,82 a20,20 0 0 1 40,0 a20,20 0 0 1 -40,0 Z");
    const cairo_path_t *part =
        keep(c, cpml_path_combine(box, bites, CPML_PATH_OP_DIFFERENCE, c->options, &c->error));

    part = keep(c, cpml_path_fillet(part, 9, c->options, &c->error));
    const cairo_path_t *lines =
        keep(c, cpml_path_clip(hatching(c), part, CPML_CLIP_SIDE_INSIDE, c->options, &c->error));
    draw(c, moved(c, lines, 205, 0), INPUT_LINE);
    draw(c, moved(c, part, 205, 0), RESULT_LINE);
}

static void draw_bent_lettering(Canvas *c)
{
    const cairo_path_t *guide = parse(c, "M415,122 C480,72 540,80 585,96 S670,115 700,90");
    const cairo_matrix_t matrix = {1.45, 0, 0, 1.15, 18, -6};
    const cairo_path_t *text = keep(c, cpml_path_transform(lettering(c), &matrix, NULL, &c->error));

    draw(c, guide, SECOND_LINE);
    draw(c, keep(c, cpml_path_bend(text, guide, c->options, &c->error)), RESULT_FILL);
}

void draw_overview(Canvas *c)
{
    cpml_options_set_tolerance(c->options, 0.1);
    cpml_options_set_line_join(c->options, CAIRO_LINE_JOIN_ROUND);
    draw_grown_plate(c);
    draw_label(c, 92, 143, "grow, shrink");
    draw_hatched_difference(c);
    draw_label(c, 295, 143, "subtract, fillet, clip");
    draw_bent_lettering(c);
    draw_label(c, 560, 143, "stroke, unite, bend");
}
