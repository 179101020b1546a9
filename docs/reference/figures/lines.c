/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Figures of the operations that take a path as a line. */

#include "canvas.h"

#include <math.h>

static const char corners[] = "M30,120 V30 H120 L150,85 C190,10 270,15 330,50 L310,120 Z";
static const char loopy[] = "M30,115 L75,45 L130,105 C210,105 200,35 225,35 S240,110 330,110";

static void draw_offset(Canvas *c)
{
    const cairo_path_t *path = parse(c, loopy);

    cpml_options_set_line_join(c->options, CAIRO_LINE_JOIN_ROUND);
    draw(c, path, INPUT_LINE);
    draw(c, keep(c, cpml_path_offset(path, 18, c->options, &c->error)), RESULT_LINE);
    draw(c, keep(c, cpml_path_offset(path, -18, c->options, &c->error)), SECOND_LINE);
}

static void draw_stroke(Canvas *c)
{
    cpml_options_set_line_width(c->options, 28);
    cpml_options_set_line_cap(c->options, CAIRO_LINE_CAP_ROUND);
    draw(c, keep(c, cpml_path_stroke(wave(c), c->options, &c->error)), RESULT_FILL);
    draw(c, wave(c), INPUT_LINE);
}

static void draw_offset_trimmed(Canvas *c)
{
    const cairo_path_t *path = parse(c, loopy);

    cpml_options_set_line_join(c->options, CAIRO_LINE_JOIN_ROUND);
    draw(c, path, INPUT_LINE);
    draw(c, keep(c, cpml_path_offset_trimmed(path, 18, c->options, &c->error)), RESULT_LINE);
    draw(c, keep(c, cpml_path_offset_trimmed(path, -18, c->options, &c->error)), SECOND_LINE);
}

static void draw_stroke_variable(Canvas *c)
{
    const CpmlPair widths[] = {{0, 4}, {0.3, 36}, {1, 0}};

    cpml_options_set_line_cap(c->options, CAIRO_LINE_CAP_ROUND);
    cpml_options_set_line_join(c->options, CAIRO_LINE_JOIN_ROUND);
    draw(c,
         keep(c, cpml_path_stroke_variable(wave(c), widths, G_N_ELEMENTS(widths), c->options,
                                           &c->error)),
         RESULT_FILL);
    draw(c, wave(c), INPUT_LINE);
}

static void draw_dash(Canvas *c)
{
    const double pattern[] = {40, 14, 8, 14};

    cpml_options_set_dash(c->options, pattern, G_N_ELEMENTS(pattern), 0);
    draw(c, wave(c), GUIDE_LINE);
    draw(c, keep(c, cpml_path_dash(wave(c), c->options, &c->error)), RESULT_LINE);
}

/* Draws what an operation makes of a path, and where the pieces of the result end. */
static void draw_pieces(Canvas *c, const cairo_path_t *path, double tolerance,
                        cairo_path_t *(*operation)(const cairo_path_t *, const CpmlOptions *,
                                                   GError **))
{
    cpml_options_set_tolerance(c->options, tolerance);
    const cairo_path_t *result = keep(c, operation(path, c->options, &c->error));

    draw(c, path, INPUT_LINE);
    draw(c, result, RESULT_LINE);
    draw_vertices(c, result);
}

static void draw_flatten(Canvas *c)
{
    draw_pieces(c, wave(c), 5, cpml_path_flatten);
}

static void draw_to_arcs(Canvas *c)
{
    draw_pieces(c, wave(c), 1, cpml_path_to_arcs);
}

static const cairo_path_t *noisy_wave(Canvas *c)
{
    CpmlPair points[101];

    for (int i = 0; i <= 100; i++)
        points[i] = (CpmlPair){30 + 3 * i, 75 - 45 * sin(i / 12.0) + 2.5 * sin(i * i)};
    return polyline(c, points, G_N_ELEMENTS(points), FALSE);
}

static void draw_simplify(Canvas *c)
{
    draw_pieces(c, noisy_wave(c), 6, cpml_path_simplify);
}

static void draw_simplify_lines(Canvas *c)
{
    draw_pieces(c, noisy_wave(c), 6, cpml_path_simplify_lines);
}

static void draw_tidy(Canvas *c)
{
    cpml_options_set_line_width(c->options, 22);
    cpml_options_set_line_cap(c->options, CAIRO_LINE_CAP_ROUND);
    const cairo_path_t *line = parse(c, "M35,115 C40,-30 110,190 145,35");
    const cairo_path_t *outline = keep(c, cpml_path_stroke_region(line, c->options, &c->error));

    draw(c, outline, INPUT_LINE);
    draw_vertices(c, outline);
    draw_pieces(c, moved(c, outline, 180, 0), 0.5, cpml_path_tidy);
}

static void draw_fit_arcs(Canvas *c)
{
    cpml_options_set_tolerance(c->options, 0.2);
    const cairo_path_t *outline =
        parse(c, "M40,120 V30 H150 A45,45 0 0 0 240,30 H275 A45,45 0 0 1 275,120 Z");

    draw_pieces(c, keep(c, cpml_path_flatten(outline, c->options, &c->error)), 1,
                cpml_path_fit_arcs);
}

static void draw_join(Canvas *c)
{
    const cairo_path_t *pieces =
        parse(c, "M30,30 H105 M110,120 C170,120 170,30 111,30 M104,120 H30 M27,35 V115");

    draw(c, pieces, INPUT_LINE);
    draw_vertices(c, pieces);
    draw(c, moved(c, keep(c, cpml_path_join(pieces, 8, NULL, &c->error)), 175, 0), RESULT_FILL);
}

static void draw_with_travel(Canvas *c, const cairo_path_t *path, Style style)
{
    CpmlPair pen = {0, 0};

    for (CpmlSubpathIter iter = {0}; cpml_path_next_subpath(path, &iter, &c->error); pen = iter.end)
        if (iter.index > 0)
            draw_line(c, pen, iter.start, GUIDE_LINE);
    draw(c, path, style);
}

static void draw_sorted(Canvas *c, const guint *groups, size_t n_groups)
{
    const cairo_path_t *lines = parse(c, "M20,20 H60 M120,130 H160 M20,75 V130 H45 M110,25 h30 v25 "
                                         "h-30 z M70,95 Q85,55 100,95 M160,75 V110");

    draw_with_travel(c, lines, INPUT_LINE);
    draw_with_travel(c,
                     moved(c,
                           keep(c, cpml_path_sort_groups(lines, groups, n_groups, CPML_SORT_DEFAULT,
                                                         NULL, NULL, NULL, &c->error)),
                           180, 0),
                     RESULT_LINE);
}

static void draw_sort(Canvas *c)
{
    draw_sorted(c, NULL, 0);
}

static void draw_sort_groups(Canvas *c)
{
    draw_sorted(c, (const guint[]){0, 1, 1, 0, 1, 1}, 6);
}

static void draw_lenient(Canvas *c)
{
    draw(c, parse(c, "M40,120 L110,30 L180,120 L250,30 L320,120"), GUIDE_LINE);
    draw(c,
         keep(c, cpml_path_from_svg_lenient("M40,120 L110,30 L180,120 L250;30 L320,120", NULL,
                                            &c->error)),
         RESULT_LINE);
}

static void draw_join_groups(Canvas *c)
{
    const cairo_path_t *pieces =
        parse(c, "M20,75 H84 M96,75 H160 M90,20 V69 M90,81 V130 M166,81 V130 H96");
    const guint groups[] = {0, 1, 0, 1, 1};
    const cairo_path_t *joined =
        keep(c, cpml_path_join_groups(pieces, 10, groups, G_N_ELEMENTS(groups), CPML_JOIN_DEFAULT,
                                      NULL, NULL, NULL, &c->error));

    draw(c, pieces, INPUT_LINE);
    draw_vertices(c, pieces);
    for (CpmlSubpathIter iter = {0}; cpml_path_next_subpath(joined, &iter, &c->error);)
        draw(c, moved(c, keep(c, cpml_path_dup_subpath(joined, &iter, &c->error)), 175, 0),
             iter.index == 0 ? RESULT_LINE : SECOND_LINE);
}

static void draw_fillet(Canvas *c)
{
    draw(c, parse(c, corners), INPUT_LINE);
    draw(c, keep(c, cpml_path_fillet(parse(c, corners), 20, NULL, &c->error)), RESULT_LINE);
}

static void draw_chamfer(Canvas *c)
{
    draw(c, parse(c, corners), INPUT_LINE);
    draw(c, keep(c, cpml_path_chamfer(parse(c, corners), 18, NULL, &c->error)), RESULT_LINE);
}

static void ripple(const CpmlPair *point, CpmlPair *image, G_GNUC_UNUSED gpointer user_data)
{
    *image = (CpmlPair){point->x + 175, point->y + 12 * sin(point->x / 16)};
}

static void draw_warp(Canvas *c)
{
    const cairo_path_t *text = moved(c, lettering(c), 6, 100);

    draw(c, text, INPUT_FILL);
    draw(c, keep(c, cpml_path_warp(text, ripple, NULL, NULL, &c->error)), RESULT_FILL);
}

static void draw_bend(Canvas *c)
{
    const cairo_path_t *guide = parse(c, "M70,135 C110,50 250,50 290,135");
    const cairo_path_t *text = moved(c, lettering(c), 48, -4);

    draw(c, guide, INPUT_LINE);
    draw(c, keep(c, cpml_path_bend(text, guide, NULL, &c->error)), RESULT_FILL);
}

static void draw_stamp(Canvas *c)
{
    const cairo_path_t *shape = parse(c, "M10,0 L-6,-9 L-2,0 L-6,9 Z");

    draw(c, wave(c), INPUT_LINE);
    draw(c, keep(c, cpml_path_stamp(shape, wave(c), 30, NULL, &c->error)), RESULT_FILL);
}

static void draw_stamp_at(Canvas *c)
{
    const cairo_path_t *head = parse(c, "M0,0 L-26,-10 V10 Z");
    const double end = cpml_path_get_length(wave(c), NULL);

    draw(c, wave(c), INPUT_LINE);
    draw(c, keep(c, cpml_path_stamp_at(head, wave(c), end, NULL, &c->error)), RESULT_FILL);
}

static void draw_interpolate(Canvas *c)
{
    const cairo_path_t *from = parse(c, "M15,48 h54 v54 h-54 Z");
    const cairo_path_t *to = parse(c, "M318,108 C262,68 300,26 318,60 C336,26 374,68 318,108 Z");

    draw(c, from, INPUT_FILL);
    draw(c, to, INPUT_FILL);
    for (int i = 1; i < 4; i++)
        draw(c, keep(c, cpml_path_interpolate(from, to, i / 4.0, NULL, &c->error)), RESULT_FILL);
}

static void draw_hull(Canvas *c)
{
    draw(c, keep(c, cpml_path_hull(wave(c), NULL, &c->error)), RESULT_FILL);
    draw(c, wave(c), INPUT_LINE);
}

static void draw_transform(Canvas *c)
{
    const cairo_matrix_t matrix = {0.9, -0.25, 0.4, 0.8, 150, 38};

    draw(c, plate(c), INPUT_FILL);
    draw(c, keep(c, cpml_path_transform(plate(c), &matrix, NULL, &c->error)), RESULT_FILL);
}

static void draw_with_start(Canvas *c, const cairo_path_t *path, Style style)
{
    draw(c, path, style);
    draw_dot(c, (CpmlPair){path->data[1].point.x, path->data[1].point.y});
}

static void draw_reverse(Canvas *c)
{
    const cairo_path_t *reversed = keep(c, cpml_path_reverse(wave(c), NULL, &c->error));

    draw_with_start(c, moved(c, wave(c), 0, -15), INPUT_LINE);
    draw_with_start(c, moved(c, reversed, 0, 15), RESULT_LINE);
}

static void draw_from_svg(Canvas *c)
{
    const char data[] = "M40,110 V30 h90 a40,40 0 0 0 80,0 Q320,30 320,110 Z";

    draw(c, parse(c, data), RESULT_FILL);
    draw_label(c, 180, 135, data);
}

static void draw_builder(Canvas *c)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    cpml_builder_rounded_rectangle(builder, 25, 35, 120, 80, 16);
    cpml_builder_circle(builder, 200, 75, 35);
    cpml_builder_move_to(builder, 260, 115);
    cpml_builder_arc_to(builder, 295, 35, 335, 115);
    draw(c, keep(c, cpml_builder_to_path(builder, NULL, &c->error)), RESULT_LINE);
}

static void draw_segment_offset(Canvas *c)
{
    cairo_path_t *path = parse(c, "M30,110 L80,40 H170 C230,40 240,100 330,100");
    CpmlSegment segment;

    draw(c, path, INPUT_LINE);
    require(c, cpml_segment_from_cairo(&segment, path));
    cpml_segment_offset(&segment, 18);
    draw(c, path, RESULT_LINE);
    draw_vertices(c, path);
}

const Figure line_figures[] = {
    {"cpml_path_offset", draw_offset,
     "Offsets by 18 (blue) and −18 (orange) of a path that runs to the right. Loops stay."},
    {"cpml_path_offset_trimmed", draw_offset_trimmed,
     "Offsets by 18 (blue) and −18 (orange), without what is nearer than that to the path."},
    {"cpml_path_stroke", draw_stroke, "The outline of a pen 28 wide, with round caps."},
    {"cpml_path_stroke_variable", draw_stroke_variable,
     "A width of 4 at the start, 36 at 30% of the length, and 0 at the end."},
    {"cpml_path_dash", draw_dash, "The pattern 40, 14, 8, 14."},
    {"cpml_path_fillet", draw_fillet, "Fillets of radius 20, between lines and curves."},
    {"cpml_path_chamfer", draw_chamfer, "Chamfers that start 18 from each corner."},
    {"cpml_path_flatten", draw_flatten, "Lines, within a tolerance of 5."},
    {"cpml_path_to_arcs", draw_to_arcs, "Circular arcs, within a tolerance of 1."},
    {"cpml_path_fit_arcs", draw_fit_arcs, "A flattened outline gets its arcs back."},
    {"cpml_path_join", draw_join,
     "Four loose pieces, and the outline that a gap of 8 makes of them."},
    {"cpml_path_sort", draw_sort, "The travel between six subpaths, before and after."},
    {"cpml_path_sort_groups", draw_sort_groups,
     "The two at the top are one group, and are done first."},
    {"cpml_path_from_svg_lenient", draw_lenient, "Data with a mistake in its fourth point."},
    {"cpml_path_join_groups", draw_join_groups, "Five pieces in two groups, which stay apart."},
    {"cpml_path_simplify", draw_simplify, "100 noisy lines, within a tolerance of 6."},
    {"cpml_path_simplify_lines", draw_simplify_lines,
     "Of 100 noisy lines, the vertices that a tolerance of 6 needs."},
    {"cpml_path_tidy", draw_tidy, "The nodes of an outlined stroke, before and after."},
    {"cpml_path_warp", draw_warp, "Every point moved by a sine of its x."},
    {"cpml_path_bend", draw_bend, "Lettering bent along a guide."},
    {"cpml_path_stamp", draw_stamp, "A copy every 30 units, turned with the guide."},
    {"cpml_path_stamp_at", draw_stamp_at, "An arrowhead at the end of the guide."},
    {"cpml_path_interpolate", draw_interpolate, "From a square to a heart, at 0.25, 0.5 and 0.75."},
    {"cpml_path_hull", draw_hull, "The hull follows the curve where that is outermost."},
    {"cpml_path_transform", draw_transform, "A shape through an affine matrix."},
    {"cpml_path_reverse", draw_reverse, "A path and, below it, its reverse. Dots mark the starts."},
    {"cpml_path_from_svg", draw_from_svg, "Absolute and relative commands, with an arc."},
    {"cpml_builder_to_path", draw_builder,
     "A rounded rectangle, a circle and an arc through three points."},
    {"cpml_segment_offset", draw_segment_offset,
     "The classic offset, in place: two lines and a cubic stay two lines and a cubic."},
    {NULL, NULL, NULL},
};
