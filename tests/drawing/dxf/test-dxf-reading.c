/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* DXF as input. Groups are written with spaces for line ends. */

#include "drawing/drawings.h"

#define SECTION(name, body) "0 SECTION 2 " name " " body "0 ENDSEC "
#define MM SECTION("HEADER", "9 $INSUNITS 70 4 ")
#define ENTITIES(body) SECTION("ENTITIES", body)
#define BLOCK(name, body) "0 BLOCK 2 " name " " body "0 ENDBLK "
#define LAYER(name, groups) "0 LAYER 2 " name " " groups
#define UNIT_LINE(groups) "0 LINE " groups "10 0 20 0 11 1 21 0 "
#define MIRRORED "210 0 220 0 230 -1 "
#define PIN                                                                                        \
    SECTION("BLOCKS", BLOCK("pin", "10 1 20 1 0 LINE 10 1 20 1 11 2 21 1 ")                        \
                          BLOCK("two", "0 INSERT 2 PIN 10 0 20 3 50 90 "))

static CpmlDrawing *try_to_read(const char *groups, GError **error)
{
    char *text = g_strdelimit(g_strconcat(groups, "0 EOF ", NULL), " ", '\n');
    g_autoptr(GBytes) bytes = g_bytes_new_take(text, strlen(text));

    return cpml_drawing_from_bytes(bytes, NULL, error);
}

static CpmlDrawing *read_groups(const char *groups)
{
    g_autoptr(GError) error = NULL;
    CpmlDrawing *drawing = try_to_read(groups, &error);

    ck_assert_msg(drawing != NULL, "%s", error != NULL ? error->message : "");
    return drawing;
}

/* With its arcs, and with y up as in the file. */
static cairo_path_t *path_of(const CpmlDrawing *drawing)
{
    g_autoptr(CpmlOptions) exact = cpml_options_new();

    cpml_options_set_keep_arcs(exact, TRUE);
    return keep_path(cpml_path_transform(keep_path(cpml_drawing_to_path(drawing, exact, NULL)),
                                         &(cairo_matrix_t){.xx = 1, .yy = -1}, exact, NULL));
}

static const struct {
    const char *groups, *path, *warning;
} shapes[] = {
    {MM ENTITIES("0 LINE 10 1 20 2 30 7 11 3,5 21 4e0 31 7 " MIRRORED), .path = "M 1 2 L 3.5 4"},
    {MM ENTITIES("0 ARC 10 1 20 0 40 2 50 270 51 90 "), .path = "M 1 -2 R 3 0 1 2"},
    {MM ENTITIES("0 ARC 10 1 20 0 40 2 50 -90 51 90 " MIRRORED), .path = "M -1 -2 R -3 0 -1 2"},
    {MM ENTITIES("0 ARC 40 2 50 9 51 9 0 CIRCLE 40 0 0 LWPOLYLINE 10 1 20 1 "), .path = ""},
    {MM ENTITIES("0 LWPOLYLINE 70 1 10 0 20 0 42 1 10 2 20 0 10 2 20 4 42 -.5 "),
     .path = "M 0 0 R 1 -1 2 0 L 2 4 R 2 1.5 0 0 Z"},
    {MM ENTITIES("0 POLYLINE 70 0 " MIRRORED
                 "0 VERTEX 10 0 20 0 42 -1 0 VERTEX 10 9 20 9 70 16 0 VERTEX 10 2 20 0 0 SEQEND "),
     .path = "M 0 0 R -1 1 -2 0"},
    {MM ENTITIES(
         "0 POLYLINE 70 9 0 VERTEX 10 0 20 0 0 VERTEX 10 1 20 0 30 1 0 VERTEX 10 1 20 1 0 SEQEND "),
     "M 0 0 L 1 0 L 1 1 Z", "xy plane: line 16"},
    {MM ENTITIES("0 ELLIPSE 10 1 20 0 11 2 21 0 40 1 41 0 42 3.141592653589793 " MIRRORED),
     .path = "M 3 0 R 1 -2 -1 0"},
    {MM ENTITIES("0 SPLINE 71 3 40 0 40 0 40 0 40 0 40 1 40 1 40 1 40 1 10 0 20 0 10 1 20 2 10 3 "
                 "20 2 10 4 20 0 11 9 21 9 "),
     .path = "M 0 0 C 1 2 3 2 4 0"},
    /* The speed at the ends is the length of the chord, and a handle is a third of that. */
    {MM ENTITIES("0 SPLINE 71 3 12 0 22 5 13 0 23 -1 11 0 21 0 11 3 21 0 "),
     .path = "M 0 0 C 0 1 3 1 3 0"},
    {MM ENTITIES("999 remark 0 LINE 10 1 20 0 11 2 21 0 1001 ACAD 11 x "), .path = "M 1 0 L 2 0"},

    /* Blocks */
    {MM PIN ENTITIES("0 INSERT 2 pin 10 5 20 6 41 2 "), .path = "M 5 6 L 7 6"},
    {MM PIN ENTITIES("0 INSERT 2 two 10 1 20 0 42 -2 " MIRRORED), .path = "M -1 -6 L -1 -8"},
    {MM PIN ENTITIES("0 INSERT 2 pin 41 3 50 90 70 2 71 2 44 10 45 20 "),
     .path = "M 0 0 L 0 3 M 0 10 L 0 13 M -20 0 L -20 3 M -20 10 L -20 13"},

    /* What is left out */
    {MM ENTITIES(
         "0 MTEXT 0 HATCH 10 x 0 3DFACE 0 POLYLINE 70 64 0 VERTEX 0 SEQEND " UNIT_LINE("67 1 ")),
     "", "skipped text, hatches, 3DFACE, meshes, paper space"},
    {MM ENTITIES("0 VIEWPORT 67 1 0 ATTDEF " UNIT_LINE("60 1 ")), .path = ""},
    {MM SECTION("TABLES", LAYER("off", "62 -1 ") LAYER("ice", "70 1 "))
         ENTITIES(UNIT_LINE("8 OFF ") UNIT_LINE("8 ice ")),
     "", "skipped hidden layers"},
    {MM SECTION("TABLES", LAYER("off", "62 -1 ") LAYER("ice", "70 1 "))
         SECTION("BLOCKS", BLOCK("b", UNIT_LINE("8 0 ") "0 LINE 8 a 11 2 "))
             ENTITIES("0 INSERT 2 b 8 off 0 INSERT 2 b 8 ice "),
     "M 0 0 L 2 0", "hidden layers"},
    {MM SECTION("TABLES", LAYER("fold", "6 dash ") "0 LTYPE 2 DASH 73 2 ")
         ENTITIES("0 LWPOLYLINE 8 fold 43 1 10 0 20 0 10 1 20 0 "),
     "M 0 0 L 1 0", "skipped the widths of polylines, the dashes of line types"},
    {MM ENTITIES("0 CIRCLE 40 -1 0 INSERT 2 none " UNIT_LINE("")), "M 0 0 L 1 0",
     "line 16: CIRCLE: the radius is negative, line 20: INSERT: its block"},
    {MM ENTITIES("0 SPLINE 71 3 10 0 20 0 10 1 20 1 "), "", "line 16: SPLINE: "},
    {ENTITIES(UNIT_LINE("")), "M 0 0 L 1 0", "assumed millimetres"},
};

START_TEST(test_shapes)
{
    g_autoptr(CpmlDrawing) drawing = read_groups(shapes[_i].groups);

    assert_path(path_of(drawing), shapes[_i].path, 1e-12);
    assert_warning(drawing, shapes[_i].warning);
}
END_TEST

/* The areas of a circle, an ellipse, a stretched circle, and a circle as a rational spline. */
START_TEST(test_curves_are_within_the_tolerance)
{
    static const struct {
        const char *groups;
        double area;
    } curves[] = {
        {ENTITIES("0 CIRCLE 10 9 40 2 "), 4 * G_PI},
        {ENTITIES("0 ELLIPSE 11 3 21 4 40 .4 41 0 42 6.28319 "), 10 * G_PI},
        {SECTION("BLOCKS", BLOCK("b", "0 CIRCLE 40 1 ")) ENTITIES("0 INSERT 2 b 41 300 42 200 "),
         6e4 * G_PI},
        {ENTITIES("0 SPLINE 70 1 71 2 40 0 40 0 40 0 40 1 40 1 40 2 40 2 40 3 40 3 40 3 41 1 41 .5 "
                  "41 1 41 .5 41 1 41 .5 41 1 "
                  "10 0 20 0 10 3 20 0 10 1.5 20 2.598076211353316 10 0 20 5.196152422706632 10 "
                  "-1.5 20 2.598076211353316 10 -3 20 0 10 0 20 0 "),
         3 * G_PI},
    };
    g_autoptr(CpmlDrawing) drawing = read_groups(curves[_i].groups);
    const cairo_path_t *path = path_of(drawing);
    const double tolerance = cpml_path_get_tolerance(path, 0, NULL, NULL, NULL) / 16;
    CpmlSubpathIter subpath = {0};

    ck_assert(cpml_path_next_subpath(path, &subpath, NULL) && subpath.is_closed);
    assert_near(cpml_path_get_area(path, NULL), curves[_i].area,
                tolerance * cpml_path_get_length(path, NULL));
}
END_TEST

#define PAGE(name) SECTION("HEADER", "9 $DWGCODEPAGE 3 " name " ")
#define RED_LAYER SECTION("TABLES", LAYER("Cut", "62 1 "))
#define IN_BLOCK(groups)                                                                           \
    RED_LAYER SECTION("BLOCKS", BLOCK("b", UNIT_LINE(groups))) ENTITIES("0 INSERT 2 b 8 cut 62 "   \
                                                                        "3 ")

static const char *const looks[][3] = {
    {ENTITIES(UNIT_LINE("")), "0", "#000000"},
    {RED_LAYER ENTITIES(UNIT_LINE("8 CUT ")), "Cut", "#ff0000"},
    {RED_LAYER ENTITIES(UNIT_LINE("8 Cut 62 30 ")), "Cut", "#ff7f00"},
    {ENTITIES(UNIT_LINE("62 143 ")), "0", "#5291a5"},
    {ENTITIES(UNIT_LINE("62 1 420 -1038994346 ")), "0", "#123456"},
    {ENTITIES(UNIT_LINE("62 7 420 16777215 ")), "0", "#000000"},
    {IN_BLOCK("8 0 "), "Cut", "#ff0000"},
    {IN_BLOCK("8 0 62 0 "), "Cut", "#00ff00"},
    {IN_BLOCK("8 own "), "own", "#000000"},
    {ENTITIES(UNIT_LINE("8 D\xe9\x63oupe ")), "Découpe", "#000000"},
    {PAGE("ANSI_1252") ENTITIES(UNIT_LINE("8 Découpe ")), "Découpe", "#000000"},
    {PAGE("ansi_1251") ENTITIES(UNIT_LINE("8 \xd0\xe5\xe7 ")), "Рез", "#000000"},
    {PAGE("ANSI_932") ENTITIES(UNIT_LINE("8 \x95\x5cU+0041 ")), "表U+0041", "#000000"},
    {ENTITIES(UNIT_LINE("8 \\U+00e9\\M+1955C\\U+000A\\U+12 ")), "é表_\\U+12", "#000000"},
};

START_TEST(test_layers_and_colours)
{
    g_autoptr(CpmlDrawing) drawing = read_groups(looks[_i][0]);

    ck_assert_str_eq(cpml_drawing_get_layer(drawing, 0), looks[_i][1]);
    ck_assert_str_eq(cpml_drawing_get_stroke(drawing, 0, NULL), looks[_i][2]);
    ck_assert_ptr_null(cpml_drawing_get_fill(drawing, 0, NULL));
}
END_TEST

static const char *const faults[][2] = {
    {ENTITIES("0 LINE ten 1 "), "line 7: expected the code"},
    {ENTITIES("0 LINE 10 nan "), "line 8: expected a number"},
    {ENTITIES("0 POLYLINE 0 VERTEX 10 1.2.3 0 SEQEND "), "line 10: expected a number"},
    {ENTITIES("0 LINE 10 1e16 "), "line 6: "},
    {"0 SECTION 2 ENTITIES " UNIT_LINE(""), "cut short"},
    {MM, "without a section of entities"},
    {SECTION("BLOCKS", BLOCK("a", "0 INSERT 2 b ") BLOCK("b", "0 INSERT 2 a "))
         ENTITIES("0 INSERT 2 a "),
     "a block that contains it"},
    {SECTION("BLOCKS", BLOCK("a", "")) ENTITIES("0 INSERT 2 a 70 1e99 71 32767 44 1 45 1 "),
     "more entities than the limit"},
};

static void assert_refused(const char *groups, const char *phrase)
{
    g_autoptr(GError) error = NULL;

    ck_assert_ptr_null(try_to_read(groups, &error));
    ck_assert_msg(strstr(error->message, phrase) != NULL, "%s", error->message);
}

START_TEST(test_faults)
{
    assert_refused(faults[_i][0], faults[_i][1]);
}
END_TEST

START_TEST(test_limits)
{
    g_autoptr(GString) deep = g_string_new("0 SECTION 2 BLOCKS "),
                       wide = g_string_new("0 SECTION 2 BLOCKS 0 BLOCK 2 b0 0 LWPOLYLINE ");
    const char *end = "0 ENDSEC " ENTITIES("0 INSERT 2 b0 70 300 71 300 44 1 45 1 ");

    for (int i = 0; i < 300; i++) {
        g_string_append_printf(deep, BLOCK("b%d", "0 INSERT 2 b%d "), i, i + 1);
        g_string_append_printf(wide, "10 %d 20 0 ", i);
    }
    assert_refused(g_string_append(deep, end)->str, "nested beyond the limit of 256");
    assert_refused(g_string_append(wide, end)->str, "expand beyond the limit of 64 MiB");
}
END_TEST

START_TEST(test_units)
{
    g_autoptr(CpmlDrawing) feet =
        read_groups(SECTION("HEADER", "9 $INSUNITS 70 2 ") ENTITIES(UNIT_LINE("")));
    g_autoptr(CpmlDrawing) bare = read_groups(ENTITIES(UNIT_LINE("")));
    CpmlExtents page;

    assert_near(cpml_drawing_get_mm_per_unit(feet), 304.8, 1e-9);
    assert_near(cpml_drawing_guess_dpi(feet), 1.0 / 12, 1e-12);
    ck_assert(cpml_drawing_has_true_size(feet) && !cpml_drawing_has_true_size(bare));
    ck_assert(cpml_drawing_set_dpi(bare, 1, NULL));
    assert_warning(bare, NULL);
    assert_near(cpml_drawing_get_mm_per_unit(bare), 25.4, 1e-9);

    g_autoptr(CpmlOptions) pen = cpml_drawing_dup_pen(bare, 0);
    assert_near(cpml_options_get_line_width(pen), 0.1 / 25.4, 1e-12);
    ck_assert(cpml_drawing_append(bare, feet, NULL));
    cpml_drawing_put_page(bare, &page);
    assert_xy(page.size, 12 + 2 / 25.4, 2 / 25.4, 1e-9);
}
END_TEST

/* What is exported comes back in the same place on its page. */
START_TEST(test_origin_is_the_bottom_left_corner)
{
    g_autoptr(CpmlDrawing) svg = drawing_of(CUT(PLATE));
    g_autoptr(GBytes) bytes = cpml_drawing_to_dxf(svg, NULL, NULL);
    g_autoptr(CpmlDrawing) dxf = cpml_drawing_from_bytes(bytes, NULL, NULL);

    assert_path(path_of(dxf), "M 10 50 L 50 50 L 50 20 L 10 20 Z", 1e-12);
    ck_assert(cpml_drawing_append(svg, dxf, NULL));
    assert_path(cpml_drawing_peek_path(svg, 1), "M 10 10 L 50 10 L 50 40 L 10 40 Z", 1e-12);
    ck_assert_str_eq(cpml_drawing_get_stroke(svg, 1, NULL), "#ff0000");
}
END_TEST

START_TEST(test_svg_has_each_layer_once)
{
    g_autoptr(CpmlDrawing) dxf =
        read_groups(MM ENTITIES(UNIT_LINE("8 a<& ") UNIT_LINE("8 b ") UNIT_LINE("8 a<& ")));
    char *text = cpml_drawing_to_svg_in_place(dxf, -1, NULL);
    g_autoptr(GBytes) bytes = g_bytes_new_take(text, strlen(text));
    g_autoptr(CpmlDrawing) svg = cpml_drawing_from_bytes(bytes, NULL, NULL);

    ck_assert_str_eq(cpml_drawing_get_layer(svg, 1), "a<&");
    ck_assert_str_eq(cpml_drawing_get_layer(svg, 2), "b");
    assert_near(cpml_drawing_get_mm_per_unit(svg), 1, 1e-12);
}
END_TEST

START_TEST(test_kerf_names_places_as_the_file_does)
{
    g_autoptr(CpmlDrawing) drawing =
        read_groups(MM ENTITIES("0 CIRCLE 8 cut 40 9 0 LINE 8 fold 10 1 20 2 11 3 21 2 "));

    ck_assert(cpml_drawing_kerf(drawing, 0.2, -1, NULL, NULL, FALSE, NULL, NULL, NULL));
    assert_warning(drawing,
                   "open cut lines: line 22 at (2 2); took several layers as cuts: cut, fold");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, test_shapes, 0, G_N_ELEMENTS(shapes));
    tcase_add_loop_test(tcase, test_curves_are_within_the_tolerance, 0, 4);
    tcase_add_loop_test(tcase, test_layers_and_colours, 0, G_N_ELEMENTS(looks));
    tcase_add_loop_test(tcase, test_faults, 0, G_N_ELEMENTS(faults));
    tcase_add_test(tcase, test_limits);
    tcase_add_test(tcase, test_units);
    tcase_add_test(tcase, test_origin_is_the_bottom_left_corner);
    tcase_add_test(tcase, test_svg_has_each_layer_once);
    tcase_add_test(tcase, test_kerf_names_places_as_the_file_does);
}
