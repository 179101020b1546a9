/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Welding and occlusion keep the picture. */

#include "drawing/drawings.h"

#define SQUARE(id, fill, x, size)                                                                  \
    "<rect id='" id "' fill='" fill "' x='" #x "' y='" #x "' width='" #size "' height='" #size "'" \
    "/"                                                                                            \
    ">"

static const struct {
    const char *body, *elements;
} welds[] = {
    {SQUARE("a", "black", 0, 40) SQUARE("b", "white", 5, 30) SQUARE("c", "black", 15, 10),
     "a:160 b:120 c:40"},
    {SQUARE("a", "black", 0, 10) SQUARE("b", "red", 30, 5) SQUARE("c", "black", 5, 10),
     "a:60 b:20"},
    {SQUARE("a", "black", 0, 10) SQUARE("b", "red", 12, 5) SQUARE("c", "black", 5, 10),
     "b:20 c:60"},
    {"<path id='line' d='M0,25H60' stroke='blue'/>" PLATE, "line:60 plate:140"},
    {PLATE "<path id='line' d='M0,18H60' stroke='blue' stroke-width='9'/>" HOLE,
     "plate:140 line:60 hole:40"},
    {"<g fill='white' stroke='black'>" PLATE HOLE "</g>", "plate:140 hole:40"},
    {"<pattern id='p'/>" PLATE "<g fill='url(#p)'>" HOLE "</g>", "plate:140 hole:40"},
    {CUT(HOLE PLATE), "plate:180"},
    {CUT(PLATE) SQUARE("a", "blue", 15, 20) CUT(HOLE), "plate:140 a:80 hole:40"},
    {CUT(HOLE) SQUARE("a", "blue", 15, 20) CUT(PLATE), "hole:40 a:80 plate:140"},
};

START_TEST(test_welds)
{
    g_autoptr(CpmlDrawing) drawing = drawing_of(welds[_i].body);

    ck_assert(cpml_drawing_remove_overlaps(drawing, CPML_WELD_BY_COLOR, NULL, NULL));
    assert_elements(drawing, welds[_i].elements);
}
END_TEST

START_TEST(test_grow_warns_of_joined_outlines)
{
    g_autoptr(CpmlDrawing) drawing =
        drawing_of(CUT(PLATE PLATE HOLE "<rect x='51' y='10' width='9' height='9'/>"));

    ck_assert(cpml_drawing_grow(drawing, 0.3, CPML_WELD_BY_COLOR, NULL, NULL));
    assert_warning(drawing, NULL);
    ck_assert(cpml_drawing_grow(drawing, 0.3, CPML_WELD_BY_COLOR, NULL, NULL));
    assert_warning(drawing, "joined stroked outlines");
}
END_TEST

/* Each window of side 3 has an island of side 1; the last window is too small to last. */
START_TEST(test_grow_many_contours)
{
    enum {
        N = 200
    };
    g_autoptr(GString) body = g_string_new("<path fill-rule='evenodd' d='M0,0H1000V5H0Z");

    for (int i = 0; i < N; i++)
        g_string_append_printf(body, "M%d,1h3v3h-3zm1,1h1v1h-1z", 1 + 4 * i);

    g_autoptr(CpmlDrawing) drawing = drawing_of(g_string_append(body, "M900,1h.1v1h-.1z'/>")->str);

    ck_assert(cpml_drawing_grow(drawing, 0.1, CPML_WELD_BY_COLOR, NULL, NULL));
    ck_assert_double_eq_tol(cpml_path_get_area(cpml_drawing_peek_path(drawing, 0), NULL),
                            1000.2 * 5.2 - N * (2.8 * 2.8 - 1.2 * 1.2), 1e-6);
}
END_TEST

static const struct {
    const char *body, *elements;
} occlusions[] = {
    {"<path id='line' d='M0,25H60' stroke='blue'/>" PLATE, "line:20 plate:140"},
    {"<path id='line' d='M0,25H60' stroke='blue'/><g opacity='.5'>" PLATE "</g>",
     "line:60 plate:140"},
    {HOLE PLATE, "plate:140"},
    {"<pattern id='p'/>" HOLE "<g fill='url(#p)'>" PLATE "</g>", "hole:40 plate:140"},
    {CUT(HOLE PLATE), "hole:40 plate:140"},
    {"<g stroke='black'>" SQUARE("a", "white", 0, 10) SQUARE("b", "white", 5, 10) "</g>",
     "a:30 b:40"},
    {"<g stroke='black'>" SQUARE("a", "red", 0, 10) SQUARE("b", "white", 5, 10) "</g>",
     "a:40 a:30 b:40"},
};

START_TEST(test_occlusions)
{
    g_autoptr(CpmlDrawing) drawing = drawing_of(occlusions[_i].body);

    ck_assert(cpml_drawing_occlude(drawing, NULL, NULL));
    assert_elements(drawing, occlusions[_i].elements);
}
END_TEST

/* The colour on top at a point, and how many fills are there. */
static const char *colour_at(const CpmlDrawing *drawing, CpmlPair point, guint *n_fills)
{
    const char *colour = NULL;

    *n_fills = 0;
    for (guint i = 0; i < cpml_drawing_get_n_elements(drawing); i++) {
        if (cpml_path_contains(cpml_drawing_peek_path(drawing, i), &point, CAIRO_FILL_RULE_WINDING,
                               NULL)) {
            colour = cpml_drawing_get_fill(drawing, i, NULL);
            ++*n_fills;
        }
    }
    return colour;
}

/* Scattered discs, a deep stack of them, or slanted bars whose boxes all overlap. */
static void add_random_shape(GString *body, int style, GRand *random)
{
    static const char *const colours[] = {"red", "red", "blue", "white"};
    const int x = g_rand_int_range(random, 0, 60), y = g_rand_int_range(random, 0, 60);
    const int size = g_rand_int_range(random, 2, 10);

    if (style == 2)
        g_string_append_printf(body, "<path d='M%d,0h.%dl%d,60h-.%dz'", x - 20, size, 40 + y / 20,
                               size);
    else
        g_string_append_printf(body, "<circle cx='%d' cy='%d' r='%d'", x, y,
                               size * (1 + 3 * style));
    g_string_append_printf(body, " fill='%s'/>",
                           colours[g_rand_int_range(random, 0, G_N_ELEMENTS(colours))]);
}

START_TEST(test_picture_stays)
{
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    g_autoptr(GString) body = g_string_new(NULL);
    g_autoptr(CpmlOptions) options = cpml_options_new();

    for (int i = 0; i < 60; i++)
        add_random_shape(body, _i % 3, random);

    g_autoptr(CpmlDrawing) drawing = drawing_of(body->str);
    g_autoptr(CpmlDrawing) welded = cpml_drawing_copy(drawing);
    g_autoptr(CpmlDrawing) shown = cpml_drawing_copy(drawing);

    cpml_options_set_keep_arcs(options, TRUE);
    ck_assert(cpml_drawing_remove_overlaps(welded, CPML_WELD_BY_COLOR, options, NULL));
    ck_assert(cpml_drawing_occlude(shown, options, NULL));
    ck_assert_uint_lt(cpml_drawing_get_n_elements(welded), cpml_drawing_get_n_elements(drawing));
    for (int i = 0; i < 300; i++) {
        const CpmlPair point = {g_rand_double_range(random, 0, 60),
                                g_rand_double_range(random, 0, 60)};
        guint n_fills = 0;
        const char *colour = colour_at(drawing, point, &n_fills);

        ck_assert_pstr_eq(colour_at(welded, point, &n_fills), colour);
        ck_assert_pstr_eq(colour_at(shown, point, &n_fills), colour);
        ck_assert_uint_le(n_fills, 1);
    }
}
END_TEST

/* Slats of width 1 touch in pairs along a whole side, and each has a hole. */
START_TEST(test_slats_weld_only_where_they_touch)
{
    enum {
        N_PAIRS = 100
    };
    g_autoptr(GString) body = g_string_new("<g fill='none' stroke='red' stroke-width='.01'>");

    for (int i = 0; i < 2 * N_PAIRS; i++)
        g_string_append_printf(body,
                               "<path d='M%d,0h1l1000,1000h-1z'/><path d='M%d.25,9h.5l8,8h-.5z'/>",
                               i + i / 2, i + i / 2 + 9);

    g_autoptr(CpmlDrawing) drawing = drawing_of(g_string_append(body, "</g>")->str);

    ck_assert(cpml_drawing_remove_overlaps(drawing, CPML_WELD_BY_COLOR, NULL, NULL));
    ck_assert_uint_eq(cpml_drawing_get_n_elements(drawing), N_PAIRS);
    for (guint i = 0; i < N_PAIRS; i++)
        ck_assert_double_eq_tol(cpml_path_get_area(cpml_drawing_peek_path(drawing, i), NULL),
                                2 * (1000 - 4), 1e-6);
}
END_TEST

/* Discs that shrink or grow, with a new colour after each five. Each five become their largest. */
START_TEST(test_stacks_weld_between_other_colours)
{
    enum {
        N = 200
    };
    g_autoptr(GString) body = g_string_new(NULL);
    g_autoptr(CpmlOptions) options = cpml_options_new();

    for (int i = 0; i < N; i++)
        g_string_append_printf(body, "<circle r='%d' fill='%s'/>", _i ? i + 1 : N - i,
                               i / 5 % 2 ? "red" : "blue");

    g_autoptr(CpmlDrawing) drawing = drawing_of(body->str);

    cpml_options_set_keep_arcs(options, TRUE);
    ck_assert(cpml_drawing_remove_overlaps(drawing, CPML_WELD_BY_COLOR, options, NULL));
    ck_assert_uint_eq(cpml_drawing_get_n_elements(drawing), N / 5);
    for (guint i = 0; i < N / 5; i++)
        ck_assert_double_eq_tol(cpml_path_get_length(cpml_drawing_peek_path(drawing, i), NULL),
                                2 * G_PI * (_i ? 5 * i + 5 : N - 5 * i), 1e-6);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, test_welds, 0, G_N_ELEMENTS(welds));
    tcase_add_test(tcase, test_grow_warns_of_joined_outlines);
    tcase_add_test(tcase, test_grow_many_contours);
    tcase_add_loop_test(tcase, test_occlusions, 0, G_N_ELEMENTS(occlusions));
    tcase_add_loop_test(tcase, test_picture_stays, 0, 30);
    tcase_add_test(tcase, test_slats_weld_only_where_they_touch);
    tcase_add_loop_test(tcase, test_stacks_weld_between_other_colours, 0, 2);
}
