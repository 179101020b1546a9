/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Outlining the strokes of a drawing, and saving it in place. */

#include "drawing/drawings.h"

#define LINE "<path id='a' d='M0 0H10' "
#define BOX "<rect x='10' y='20' width='40' height='30' "

static CpmlDrawing *load(const char *text)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    CpmlDrawing *drawing = cpml_drawing_from_bytes(bytes, NULL, NULL);

    ck_assert_msg(drawing != NULL, "not read: %s", text);
    return drawing;
}

static CpmlDrawing *stroked(CpmlDrawing *drawing)
{
    ck_assert(cpml_drawing_stroke(drawing, CPML_STROKE_OWN_PENS, NULL, NULL));
    return drawing;
}

static double area_of(const CpmlDrawing *drawing, guint i)
{
    return fabs(cpml_path_get_area(cpml_drawing_peek_path(drawing, i), NULL));
}

/* A body, and what its text must hold once it is stroked and saved. */
static const char *const cases[][2] = {
    {"<g  id = 'x' ><!-- <a> --><text>&amp;</text>" LINE "stroke='red'/></g>",
     "<g  id = 'x' ><!-- <a> --><text>&amp;</text><path id='a' fill=\"red\""},
    {BOX "id='b' opacity='.5' stroke='red'><title>t</title></rect>",
     "<g id='b' opacity='.5' stroke='red'><title>t</title><rect stroke=\"none\" x='10'"},
    {BOX "stroke='red' paint-order='stroke'/>", "height='30'/></g>"},
    {"<style>rect{fill:none;stroke:red}path{stroke:blue!important}</style>" BOX "/>",
     "stroke:none !important"},
    {"<style>g>rect{fill:blue}path{opacity:.5}</style><g>" BOX "stroke='red'/></g>", "fill:blue"},
    {"<linearGradient id='g' x2='50%'/>" BOX "stroke='url(#g)'/>",
     "gradientTransform=\"matrix(40 0 0 30 10 20)\" x1=\"0\" y1=\"0\" x2=\"0.5\""},
    {"<mask id='m'/><g mask='url(#m)'>" BOX "stroke='red'/></g>",
     "x=\"6\" y=\"17\" width=\"48\" height=\"36\""},
    {"<marker id='m'><path fill='context-stroke'/></marker>" LINE
     "stroke='teal' marker-end='url(#m)'/>",
     "<marker id=\"cpml-1\"><path fill=\"teal\"/>"},
    {"<filter id='f'/>" BOX "stroke='red' filter='url(#f)'/>",
     "x=\"6\" y=\"17\" width=\"48\" height=\"36\""},
    {LINE "stroke='red' marker-end='url(#m)'/>",
     "<path fill=\"none\" stroke=\"none\" d='M0 0H10'/>"},
    {LINE "stroke='red'/><use href='#a' y='7' transform='rotate(20)'/>", "<use href='#a' y='7'"},
    {"<defs>" LINE "/></defs><use href='#a' stroke='red'/><use href='#a' stroke='red' "
     "stroke-width='3'/>",
     "href=\"#cpml-1\""},
    {"<g id='g'>" LINE "stroke='red'/></g><g id='h' stroke-width='2'><use href='#g'/></g>"
     "<use href='#h' y='5'/>",
     "<use href='#h' y='5'/>"},
    {LINE "stroke='red'/><text><textPath href='#a'/></text>",
     "d='M0 0H10' stroke='red' id=\"cpml-1\""},
    {"<defs><use id='u' href='#u'/></defs>" LINE "stroke='red' transform='scale(2 3)'/>",
     "transform='scale(2 3)'"},
};

START_TEST(test_saved_reads_back_alike)
{
    g_autoptr(CpmlDrawing) drawing = stroked(drawing_of(cases[_i][0]));
    g_autofree char *text = cpml_drawing_to_svg_in_place(drawing, -1, NULL);
    g_autoptr(CpmlDrawing) back = load(text);

    ck_assert_msg(strstr(text, cases[_i][1]) != NULL, "%s", text);
    ck_assert_uint_eq(cpml_drawing_get_n_elements(back), cpml_drawing_get_n_elements(drawing));
    for (guint i = 0; i < cpml_drawing_get_n_elements(back); i++)
        ck_assert_double_eq_tol(area_of(back, i), area_of(drawing, i), 1e-6);

    /* No stroke is left, so a second round has nothing to change. */
    g_autofree char *again = cpml_drawing_to_svg_in_place(stroked(back), -1, NULL);

    ck_assert_str_eq(again, text);
}
END_TEST

#define PEN "stroke='blue' stroke-width='4' "
#define DISC "<circle r='5'/>"
#define WINDOW(y) "<clipPath id='c'><rect x='2' y='" y "' width='6' height='9'/></clipPath>"

/* Rules and boxes that a changed tag would change for others, or for itself. */
static const char *const fragile[] = {
    "<style>circle{fill:red} rect+circle{fill:green}</style>" BOX PEN "/>" DISC,
    "<style>path~g circle{fill:green;transform:scale(2)}</style>" BOX PEN "fill='none'/><g>" DISC
    "</g>",
    "<style>circle:first-child{fill:green}</style><g><path d='M0 0H9' fill='none' stroke='red' "
    "stroke-width='0'/>" DISC "</g>",
    "<style>path{transform:translate(20px,20px);rotate:9deg;transform-origin:5px 5px}</style>" BOX
        PEN "transform='scale(2)'/>",
    "<style>g{transform:scale(3)}</style>" BOX PEN "/>",
    BOX PEN "fill='none' style='transform-box:fill-box;transform:scale(2)'/>",
    "<g style='transform-box:fill-box;transform-origin:right top;scale:2'>" BOX PEN "/>" DISC
    "</g>",
    WINDOW("1") LINE PEN "fill='none' clip-path='url(#c)'/>",
};

static void assert_drawn_alike(const CpmlDrawing *drawing)
{
    g_autofree char *text = cpml_drawing_to_svg_in_place(drawing, -1, NULL);
    g_autoptr(CpmlDrawing) back = load(text);

    ck_assert_msg(cpml_drawing_get_n_elements(back) == cpml_drawing_get_n_elements(drawing), "%s",
                  text);
    for (guint i = 0; i < cpml_drawing_get_n_elements(back); i++) {
        CpmlExtents box = {0}, expected = {0};

        cpml_path_put_extents(cpml_drawing_peek_path(back, i), &box, NULL);
        cpml_path_put_extents(cpml_drawing_peek_path(drawing, i), &expected, NULL);
        assert_xy(box.org, expected.org.x, expected.org.y, 1e-9);
        assert_xy(box.size, expected.size.x, expected.size.y, 1e-9);
        ck_assert_pstr_eq(cpml_drawing_get_fill(back, i, NULL),
                          cpml_drawing_get_fill(drawing, i, NULL));
        ck_assert_pstr_eq(cpml_drawing_get_stroke(back, i, NULL),
                          cpml_drawing_get_stroke(drawing, i, NULL));
        ck_assert_pstr_eq(cpml_drawing_get_layer(back, i), cpml_drawing_get_layer(drawing, i));
        assert_near(cpml_drawing_get_opacity(back, i), cpml_drawing_get_opacity(drawing, i), 0);
    }
}

START_TEST(test_nothing_else_changes)
{
    g_autoptr(CpmlDrawing) drawing = stroked(drawing_of(fragile[_i]));

    assert_drawn_alike(drawing);
}
END_TEST

/* A body, and how many groups have the name of the layer afterwards. */
static const struct {
    const char *body;
    guint n_layers;
} hosts[] = {
    {"<style>path{fill:red!important;stroke:red;transform:scale(2)}g g{opacity:.5}</style><g "
     "id='Cut'/>",
     1},
    {"<g id='Cut' transform='rotate(30) scale(2 3)' stroke='red' visibility='visible'>" DISC "</g>",
     1},
    {"<style>circle:last-child{fill:red}</style><g id='Cut'>" DISC "</g>", 1},
    {"<g id='Cut' opacity='.5'>" DISC "</g>", 2},
    {"<g id='Cut' display='none'/>", 2},
    {"<g id='Cut'>" DISC "</g><use href='#Cut'/>", 2},
    {"<style>svg{transform:translate(9px,0)}*{stroke:red}</style>", 1},
};

START_TEST(test_added_element_keeps_its_layer_and_paint)
{
    g_autoptr(CpmlDrawing) drawing = drawing_of(hosts[_i].body);

    ck_assert(cpml_drawing_add(drawing, test_path("M 1 2 L 5 2 L 5 9 Z"), NULL, "Cut", NULL));
    assert_drawn_alike(drawing);

    g_autofree char *text = cpml_drawing_to_svg_in_place(drawing, -1, NULL);
    g_auto(GStrv) between = g_regex_split_simple("=.Cut", text, 0, 0);
    ck_assert_uint_eq(g_strv_length(between) - 1, hosts[_i].n_layers);
}
END_TEST

/* F, S and M for the passes of the fill, the stroke and the markers. */
START_TEST(test_markers_keep_their_turn)
{
    static const char *const orders[][2] = {{"normal", "FSM"},         {"stroke", "SFM"},
                                            {"stroke markers", "SMF"}, {"fill markers", "FMS"},
                                            {"markers", "MFS"},        {"markers stroke", "MSF"}};
    g_autofree char *body = g_strdup_printf(
        "<path d='M0 0H9V9' " PEN "marker-mid='url(#m)' paint-order='%s'/>", orders[_i][0]);
    g_autoptr(CpmlDrawing) drawing = stroked(drawing_of(body));
    g_autofree char *text = cpml_drawing_to_svg_in_place(drawing, -1, NULL);
    g_auto(GStrv) passes = g_strsplit(text, "<path", 0);

    ck_assert_uint_eq(g_strv_length(passes), 4);
    for (int i = 0; i < 3; i++) {
        const char paint = strstr(passes[i + 1], "fill=\"blue\"") != NULL ? 'S' : 'F';

        ck_assert_int_eq(strstr(passes[i + 1], "fill=\"none\"") != NULL ? 'M' : paint,
                         orders[_i][1][i]);
    }
}
END_TEST

/* The pen covers y from -2 to 2, and the window x from 2 to 8. */
START_TEST(test_clip_cuts_the_outline)
{
    static const struct {
        const char *window;
        double area;
    } windows[] = {{WINDOW("-5"), 24}, {WINDOW("-1"), 18}, {WINDOW("0"), 12}, {WINDOW("1"), 6}};
    g_autofree char *body = g_strconcat(
        windows[_i].window, LINE PEN "stroke-linecap='square' clip-path='url(#c)'/>", NULL);
    g_autoptr(CpmlDrawing) original = drawing_of(body);
    g_autoptr(CpmlDrawing) drawing = stroked(cpml_drawing_copy(original));

    ck_assert_uint_eq(cpml_drawing_get_n_elements(drawing), 1);
    ck_assert_double_eq_tol(area_of(drawing, 0), windows[_i].area, 1e-9);
}
END_TEST

START_TEST(test_entities_and_encodings)
{
    static const char *const texts[][2] = {
        {"<!DOCTYPE svg [<!ENTITY e \"" LINE "stroke='red'/>\">]><svg>&e;</svg>", "fill=\"red\""},
        {"<?xml version='1.0' encoding='ISO-8859-1'?><svg><desc>\xe9</desc></svg>",
         "'UTF-8'?><svg><desc>\xc3\xa9</desc>"},
        {"<s:svg xmlns:s='http://www.w3.org/2000/svg'><s:circle r='5' stroke='red'/></s:svg>",
         "/></s:g></s:svg>"}};
    g_autoptr(CpmlDrawing) drawing = stroked(load(texts[_i][0]));
    g_autofree char *text = cpml_drawing_to_svg_in_place(drawing, -1, NULL);

    ck_assert_msg(strstr(text, texts[_i][1]) != NULL, "%s", text);
    cpml_drawing_free(load(text));
}
END_TEST

START_TEST(test_stretched_pen_and_added_elements)
{
    g_autoptr(CpmlDrawing) drawing = drawing_of(LINE "stroke='red' fill='none'/>");
    g_autoptr(CpmlDrawing) other = drawing_of(BOX "id='a' fill='none' stroke='blue'/>");

    ck_assert(cpml_drawing_transform(drawing, &(cairo_matrix_t){.xx = 2, .yy = 5}, NULL, NULL));
    ck_assert(cpml_drawing_append(drawing, other, NULL));

    g_autofree char *text = cpml_drawing_to_svg_in_place(drawing, -1, NULL);
    g_autoptr(CpmlDrawing) back = stroked(load(text));

    ck_assert_double_eq_tol(area_of(back, 0), 20 * 5, 1e-6);
    ck_assert_str_eq(cpml_drawing_get_id(back, 1), "a-2");
}
END_TEST

/* The clip cuts the line's centre at x = 5, and goes on cutting its outline. */
START_TEST(test_clipped_line_is_outlined_whole)
{
    g_autoptr(CpmlDrawing) drawing =
        stroked(drawing_of("<clipPath id='c'><path d='M0 -5L10 5H0Z'/></clipPath>" LINE
                           "stroke='red' stroke-width='2' clip-path='url(#c)'/>"));
    g_autofree char *text = cpml_drawing_to_svg_in_place(drawing, -1, NULL);
    g_autoptr(CpmlDrawing) back = load(text);

    ck_assert_double_eq_tol(area_of(back, 0), (4 + 6) / 2.0 * 2, 1e-6);
}
END_TEST

START_TEST(test_dots)
{
    g_autoptr(CpmlDrawing) drawing = stroked(drawing_of(
        "<g fill='none' stroke='red' stroke-width='2' stroke-linecap='square'>"
        "<path d='M5 5Z' transform='rotate(45)'/><path d='M0 0H35' stroke-dasharray='10 10 0 20'/>"
        "<path d='M0 0H10' stroke-width='0'/></g>"));
    CpmlExtents box = {0};

    cpml_path_put_extents(cpml_drawing_peek_path(drawing, 0), &box, NULL);
    ck_assert_double_eq_tol(box.size.x, 2 * G_SQRT2, 1e-5);
    ck_assert_double_eq_tol(area_of(drawing, 0), 4, 1e-5);
    ck_assert_double_eq_tol(area_of(drawing, 1), 12 * 2 + 4, 1e-5);
    assert_warning(drawing, "empty");
}
END_TEST

START_TEST(test_flat_opacity_stays_whole)
{
    g_autoptr(CpmlDrawing) drawing = stroked(drawing_of(BOX "stroke='red' opacity='.5'/>"));
    g_autofree char *text = cpml_drawing_to_svg(drawing, -1, NULL);

    ck_assert_ptr_nonnull(strstr(text, "<g opacity=\"0.5\">"));
    ck_assert_ptr_eq(strstr(text, "opacity"), g_strrstr(text, "opacity"));
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, test_nothing_else_changes, 0, G_N_ELEMENTS(fragile));
    tcase_add_loop_test(tcase, test_added_element_keeps_its_layer_and_paint, 0,
                        G_N_ELEMENTS(hosts));
    tcase_add_loop_test(tcase, test_markers_keep_their_turn, 0, 6);
    tcase_add_loop_test(tcase, test_clip_cuts_the_outline, 0, 4);
    tcase_add_loop_test(tcase, test_saved_reads_back_alike, 0, G_N_ELEMENTS(cases));
    tcase_add_loop_test(tcase, test_entities_and_encodings, 0, 3);
    tcase_add_test(tcase, test_stretched_pen_and_added_elements);
    tcase_add_test(tcase, test_clipped_line_is_outlined_whole);
    tcase_add_test(tcase, test_dots);
    tcase_add_test(tcase, test_flat_opacity_stays_whole);
}
