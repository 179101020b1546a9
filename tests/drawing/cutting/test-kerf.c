/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A kerf of 0.2 adds 0.8 to the length of a rectangular outline, and takes as much from a hole. */

#include "drawing/drawings.h"

#define LINE(data) "<path d='M" data "'/>"
#define LEFT LINE("10,10H40") LINE("40,10V30") LINE("40,30H10") LINE("10,30V10")
#define RIGHT_OPEN LINE("40,10H70") LINE("70,10V30") LINE("70,30H40")
#define FRAME "<rect id='sheet' width='100' height='60'/>"
#define LAYERS "<g id='Cut'>" CUT(PLATE) "</g><g id='Engrave' fill='#00f'>" HOLE "</g>"

static const struct {
    const char *body, *elements;
    CpmlKerfReport report;
    const char *warning, *layer, *colour;
    gboolean has_sheet;
} cases[] = {
    /* Nesting */
    {CUT("<g stroke='blue'>" HOLE "</g>" PLATE), "hole:39.2 plate:140.8", .report = {1, 1, 0, 0}},
    {CUT("<path d='M10,10h40v30h-40zM20,20h10v10h-10zM22,22h2v2h-2zM40,15v9'/>"), ":197.8",
     .report = {2, 1, 1, 0}, "sheet's frame"},
    {CUT(PLATE "<rect x='50' y='10' width='10' height='10'/>"), "plate:140.8 :40.8",
     .report = {2, 0, 0, 0}},
    {CUT(PLATE "<rect x='28' y='5' width='4' height='10'/>"), "plate:140.8 :27.2",
     .report = {1, 1, 0, 0}},
    {CUT(PLATE "<rect x='49' y='20' width='10' height='10'/>"), "plate:140.8 :40.8",
     .report = {2, 0, 0, 0}, "overlap"},
    {CUT(PLATE HOLE "<rect x='24' y='22' width='8' height='2'/>"), "plate:140.8 hole:39.2 :19.2",
     .report = {1, 2, 0, 0}},
    {CUT(PLATE PLATE HOLE HOLE), "plate:140.8 plate:140.8 hole:39.2 hole:39.2",
     .report = {1, 1, 0, 0}, "twice"},
    {CUT(PLATE "<circle id='pin' cx='20' cy='20' r='.05'/>"), "plate:140.8", .report = {1, 0, 0, 1},
     "\"pin\" at (20 20)"},
    {CUT("<g transform='scale(-2 1) translate(-50)'>" PLATE HOLE "</g>"), "plate:220.8 hole:59.2",
     .report = {1, 1, 0, 0}},

    /* Loose ends */
    {CUT("<path id='a' d='M10,10H50'/>" LINE("10,40H50") LINE("50,40V10.005") LINE("10,10V40")),
     "a:140.8", .report = {1, 0, 0, 0}},
    {CUT(LINE("10,10H50V40") "<path stroke='blue' d='M10,10V40H50'/>"), ":140.8",
     .report = {1, 0, 0, 0}},
    {CUT(LINE("10,10H50V40") LINE("10,10V40H49")), ":139", .report = {0, 0, 1, 0},
     "no closed cut line"},
    {CUT(LINE("10,10H50V40H10V10H15")), ":140.8", .report = {1, 0, 0, 0}},
    {CUT(LINE("40,10H45") LEFT), ":5 :100.8", .report = {1, 0, 1, 0}},
    {CUT(LEFT RIGHT_OPEN LINE("40,30V10")), ":100.8 :100.8", .report = {2, 0, 0, 0}},
    {CUT(LEFT RIGHT_OPEN), ":160.8 :20", .report = {1, 0, 1, 0}},
    {CUT(LINE("40,10H10") LEFT), ":100.8", .report = {1, 0, 0, 0}, "repeat"},
    {CUT(PLATE LINE("20,10H30")), "plate:140.8", .report = {1, 0, 0, 0}, "repeat"},

    /* The choice of lines */
    {LAYERS, "plate:140.8 hole:40", .report = {1, 0, 0, 0}},
    {LAYERS, "plate:140 hole:40.8", .report = {1, 0, 0, 0}, .layer = "Engrave"},
    {LAYERS, "plate:140 hole:40.8", .report = {1, 0, 0, 0}, .colour = "blue"},
    {PLATE "<g fill='white'>" HOLE "</g>", "plate:140.8 hole:39.2", .report = {1, 1, 0, 0}},
    {CUT(PLATE "<g fill='white'>" HOLE "</g>"), "plate:140.8 hole:40", .report = {1, 0, 0, 0},
     "stroked like cut lines"},
    {CUT(PLATE "<g fill='white'>" HOLE "</g>"), "plate:140.8 hole:39.2", .report = {1, 1, 0, 0},
     .colour = "#F00"},

    /* The sheet */
    {CUT(FRAME PLATE), "sheet:320.8 plate:139.2", .report = {1, 1, 0, 0}, "sheet's frame"},
    {CUT(FRAME PLATE HOLE), "sheet:320 plate:140.8 hole:39.2", .report = {1, 1, 0, 0},
     .has_sheet = TRUE},
    {CUT(PLATE), "plate:140.8", .report = {1, 0, 0, 0}, "no sheet", .has_sheet = TRUE},
};

START_TEST(test_cases)
{
    g_autoptr(CpmlDrawing) drawing = drawing_of(cases[_i].body);
    const char *const layers[] = {cases[_i].layer, NULL}, *const colours[] = {cases[_i].colour,
                                                                              NULL};
    CpmlKerfReport report;

    ck_assert(cpml_drawing_kerf(drawing, 0.2, -1, layers, colours, cases[_i].has_sheet, NULL,
                                &report, NULL));
    assert_elements(drawing, cases[_i].elements);
    assert_warning(drawing, cases[_i].warning);
    ck_assert_mem_eq(&report, &cases[_i].report, sizeof report);
}
END_TEST

START_TEST(test_fill_keeps_its_hole)
{
    g_autoptr(CpmlDrawing) drawing = drawing_of("<path d='M10,10v30h40v-30zM20,20h10v10h-10z'/>");

    ck_assert(cpml_drawing_kerf(drawing, 0.2, -1, NULL, NULL, FALSE, NULL, NULL, NULL));
    ck_assert_double_eq_tol(fabs(cpml_path_get_area(cpml_drawing_peek_path(drawing, 0), NULL)),
                            40.2 * 30.2 - 9.8 * 9.8, 1e-9);
}
END_TEST

START_TEST(test_bad_arguments)
{
    g_autoptr(CpmlDrawing) drawing = drawing_of(LAYERS);
    g_autoptr(GError) error = NULL;
    const char *const names[] = {"Score", NULL};

    ck_assert(!cpml_drawing_kerf(drawing, NAN, -1, NULL, NULL, FALSE, NULL, NULL, NULL));
    ck_assert(!cpml_drawing_kerf(drawing, -1, -1, NULL, NULL, FALSE, NULL, NULL, NULL));
    ck_assert(!cpml_drawing_kerf(drawing, 1, INFINITY, NULL, NULL, FALSE, NULL, NULL, NULL));
    ck_assert(!cpml_drawing_kerf(drawing, 1, -1, NULL, names, FALSE, NULL, NULL, NULL));
    ck_assert(!cpml_drawing_kerf(drawing, 1, -1, names, NULL, FALSE, NULL, NULL, &error));
    ck_assert_ptr_nonnull(strstr(error->message, "Cut, Engrave"));
    assert_elements(drawing, "plate:140 hole:40");
}
END_TEST

/* Concentric squares as loose sides in any order and direction, some of them twice. */
START_TEST(test_shuffled_sides)
{
    enum {
        N_SQUARES = 7,
        N_SIDES = 4 * N_SQUARES,
        N_LINES = N_SIDES + 9
    };
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    g_autoptr(GString) body = g_string_new("<g fill='none' stroke='red'>");
    const gssize start = (gssize)body->len;
    CpmlKerfReport report;

    for (int i = 0; i < N_LINES; i++) {
        const int side = i < N_SIDES ? i : g_rand_int_range(random, 0, N_SIDES);
        const int r = 1 + side / 4, across = side % 2 ? r : -r;
        const int along = g_rand_boolean(random) ? r : -r;
        g_autofree char *line = side % 4 < 2
                                    ? g_strdup_printf(LINE("%d,%dH%d"), along, across, -along)
                                    : g_strdup_printf(LINE("%d,%dV%d"), across, along, -along);
        const char *place =
            strchr(body->str + g_rand_int_range(random, (int)start, (int)body->len + 1), '<');

        g_string_insert(body, place != NULL ? place - body->str : -1, line);
    }

    g_autoptr(CpmlDrawing) drawing = drawing_of(g_string_append(body, "</g>")->str);

    ck_assert(cpml_drawing_kerf(drawing, 0.2, -1, NULL, NULL, FALSE, NULL, &report, NULL));
    ck_assert_mem_eq(&report, &((CpmlKerfReport){4, 3, 0, 0}), sizeof report);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, test_cases, 0, G_N_ELEMENTS(cases));
    tcase_add_test(tcase, test_fill_keeps_its_hole);
    tcase_add_test(tcase, test_bad_arguments);
    tcase_add_loop_test(tcase, test_shuffled_sides, 0, 40);
}
