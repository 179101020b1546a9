/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* DXF and PDF. test-ezdxf.py reads whole DXF files with another program's reader. */

#include "drawing/drawings.h"
#include "drawing/render.h"

static char *text_of(GBytes *taken)
{
    g_autoptr(GBytes) bytes = taken;

    ck_assert_ptr_nonnull(bytes);
    return g_utf8_make_valid(g_bytes_get_data(bytes, NULL), (gssize)g_bytes_get_size(bytes));
}

/* The values of the entities' groups that have a code, separated by spaces. */
static char *values_of(const CpmlDrawing *drawing, int code)
{
    g_autofree char *dxf = text_of(cpml_drawing_to_dxf(drawing, NULL, NULL));
    g_auto(GStrv) lines = g_strsplit(strstr(dxf, "\nENTITIES\n") + strlen("\nENTITIES\n"), "\n", 0);
    GString *values = g_string_new(NULL);

    for (char **line = lines; strcmp(line[1], "ENDSEC") != 0; line += 2)
        if (g_ascii_strtoll(line[0], NULL, 10) == code)
            g_string_append_printf(values, "%s ", line[1]);
    return g_strchomp(g_string_free(values, FALSE));
}

static const struct {
    const char *body;
    int code;
    guint n_values;
    double values[5];
} groups[] = {
    {PLATE, 10, 4, {10, 50, 50, 10}},
    {PLATE, 20, 4, {50, 50, 20, 20}},
    {"<path d='M0,0h9v9zM1,1h5M2,2h1v1L2,2M7,7z'/>", 70, 3, {1, 0, 1}},
    {"<path d='M0,0h9v9'/><path d='M0,0h9v9' stroke='red'/>", 70, 2, {1, 0}},
    {"<path d='M0,0h9v9zL0,9'/>", 90, 2, {3, 2}},
    /* Clockwise on the page is clockwise with y up: a negative bulge, of tan(sweep / 4). */
    {"<path d='M0,9A9,9 0 0 1 9,0'/>", 42, 1, {1 - G_SQRT2}},
    {"<path d='M9,0A9,9 0 0 0 0,9z'/>", 42, 1, {G_SQRT2 - 1}},
    {CUT(PLATE) "<g fill='#00c'>" HOLE "</g>" HOLE, 62, 3, {1, 5, 7}},
    {CUT(PLATE) "<g fill='#00c'>" HOLE "</g>" HOLE, 420, 2, {0xff0000, 0xcc}},
};

START_TEST(test_dxf_groups)
{
    g_autoptr(CpmlDrawing) drawing = drawing_of(groups[_i].body);
    g_autofree char *text = values_of(drawing, groups[_i].code);
    g_auto(GStrv) values = g_strsplit(text, " ", 0);

    ck_assert_uint_eq(g_strv_length(values), groups[_i].n_values);
    for (guint i = 0; i < groups[_i].n_values; i++)
        assert_near(g_ascii_strtod(values[i], NULL), groups[_i].values[i], 1e-9);
}
END_TEST

START_TEST(test_layer_names_stay_names)
{
    static const char *const names[] = {"Cut", "cut", "a/b", "a:b", "\\U+0041^J", NULL, "Cut", "é"};
    g_autoptr(CpmlDrawing) drawing = drawing_of("");
    cairo_path_t *line = cpml_path_from_svg("M0,0H1", NULL, NULL);

    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        ck_assert(cpml_drawing_add(drawing, line, NULL, names[i], NULL));
    cpml_path_destroy(line);

    g_autofree char *layers = values_of(drawing, 8);

    ck_assert_str_eq(layers, "Cut cut-2 a_b a_b-2 _U+0041_J 0 Cut é");
}
END_TEST

START_TEST(test_pdf_needs_a_page)
{
    g_autoptr(CpmlDrawing) plate = drawing_of(PLATE), huge = cpml_drawing_new(1e9, 1);
    g_autofree char *pdf = text_of(cpml_drawing_to_pdf(plate, NULL));
    g_autoptr(GError) error = NULL;

    ck_assert(g_str_has_prefix(pdf, "%PDF-"));
    ck_assert_ptr_null(cpml_drawing_to_pdf(huge, &error));
    ck_assert(g_error_matches(error, CPML_ERROR, CPML_ERROR_TOO_LARGE));
}
END_TEST

/* The size of a PDF is that of this page; its own text may be compressed. */
START_TEST(test_page_holds_every_line)
{
    g_autoptr(CpmlDrawing) within = drawing_of(CUT("<rect width='100' height='60'/>"));
    g_autoptr(CpmlDrawing) beyond =
        drawing_of("<path d='M-5,9H110' stroke='red' stroke-width='2'/>");
    const CpmlExtents same = drawing_page_round_all(within), wider = drawing_page_round_all(beyond);

    assert_xy(same.size, 100, 60, 1e-9);
    assert_xy(wider.org, -6, 0, 1e-9);
    assert_xy(wider.size, 117, 60, 1e-9);
}
END_TEST

/* Pixels of ink for a stroke of width 0 and a square dot. */
START_TEST(test_hairlines_and_dots_are_painted)
{
    g_autoptr(CpmlDrawing) drawing =
        drawing_of("<g fill='none' stroke='red'><path d='M0,1H10' stroke-width='0'/>"
                   "<path d='M10,10z' stroke-width='4' stroke-linecap='square'/></g>");
    unsigned char pixels[16 * 16] = {0};
    cairo_surface_t *surface =
        cairo_image_surface_create_for_data(pixels, CAIRO_FORMAT_A8, 16, 16, 16);
    cairo_t *cr = cairo_create(surface);
    double ink = 0;

    paint_elements(cr, drawing->elements, 2 * _i);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    for (size_t i = 0; i < sizeof pixels; i++)
        ink += pixels[i] / 255.0;
    assert_near(ink, 16 + 20 * _i, 0.1);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, test_page_holds_every_line);
    tcase_add_loop_test(tcase, test_hairlines_and_dots_are_painted, 0, 2);
    tcase_add_loop_test(tcase, test_dxf_groups, 0, G_N_ELEMENTS(groups));
    tcase_add_test(tcase, test_layer_names_stay_names);
    tcase_add_test(tcase, test_pdf_needs_a_page);
}
