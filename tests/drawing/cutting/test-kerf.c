/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A kerf of 0.2 adds 0.8 to the length of a rectangular outline, and takes as much from a hole. */

#include "drawing/drawings.h"

#define LINE(data) "<path d='M" data "'/>"
#define LEFT LINE("10,10H40") LINE("40,10V30") LINE("40,30H10") LINE("10,30V10")
#define RIGHT_OPEN LINE("40,10H70") LINE("70,10V30") LINE("70,30H40")
#define FRAME "<rect id='sheet' width='100' height='60'/>"
#define BOARD LINE(".5,.5h99v59h-99z")
#define SCREW "<circle cx='5' cy='5' r='1'/>"
#define LAYERS "<g id='Cut'>" CUT(PLATE) "</g><g id='Engrave' fill='#00f'>" HOLE "</g>"

static const struct {
    const char *body, *elements;
    CpmlKerfReport report;
    const char *warning, *layer, *colour;
    gboolean has_sheet;
} cases[] = {
    /* Nesting */
    {CUT("<g stroke='blue'>" HOLE "</g>" PLATE), "hole:39.2 plate:140.8", .report = {1, 1, 0, 0},
     "several colours as cuts: #0000ff, #ff0000"},
    {CUT("<path d='M10,10h40v30h-40zM20,20h10v10h-10zM22,22h2v2h-2zM40,15v9'/>"), ":197.8",
     .report = {2, 1, 1, 0}, "sheet's frame"},
    {CUT(PLATE "<rect x='50' y='10' width='10' height='10'/>"), "plate:140.8 :40.8",
     .report = {2, 0, 0, 0}, "share an edge"},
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
     .report = {1, 1, 0, 0}, "leave the page: \"plate\" at (40 25)"},

    /* Loose ends */
    {CUT("<path id='a' d='M10,10H50'/>" LINE("10,40H50") LINE("50,40V10.005") LINE("10,10V40")),
     "a:140.8", .report = {1, 0, 0, 0}},
    {CUT(LINE("10,10H50V40") "<path stroke='blue' d='M10,10V40H50'/>"), ":140.8",
     .report = {1, 0, 0, 0}, "several colours"},
    {CUT(LINE("10,10H50V40") LINE("10,10V40H49")), ":139", .report = {0, 0, 1, 0},
     "no closed cut line"},
    {CUT(LINE("10,10H50V40H10V10H15")), ":140.8", .report = {1, 0, 0, 0}},
    {CUT(LINE("40,10H45") LEFT), ":5 :100.8", .report = {1, 0, 1, 0},
     "open cut lines: line 1 at (42.5 10)"},
    {CUT(LEFT RIGHT_OPEN LINE("40,30V10")), ":100.8 :100.8", .report = {2, 0, 0, 0},
     "share an edge"},
    {CUT(LEFT RIGHT_OPEN), ":160.8 :20", .report = {1, 0, 1, 0},
     "shared edge come out small: line 1 at (40 20)"},
    {CUT(LINE("40,10H10") LEFT), ":100.8", .report = {1, 0, 0, 0}, "repeat"},
    {CUT(PLATE LINE("20,10H30")), "plate:140.8", .report = {1, 0, 0, 0}, "repeat"},

    /* What open lines enclose. A U that borrows an edge starts where its lender's cut now is. */
    {CUT(LINE("10,25.1V40H50V10H10V25") HOLE), ":140.8 hole:39.2", .report = {1, 1, 0, 0},
     "cross or nearly meet: line 1 at (30 25)"},
    {CUT(PLATE LINE("20,25.1V30H30V20H20V25")), "plate:140.8 :39.2", .report = {1, 1, 0, 0},
     "nearly meet"},
    {CUT(LINE("30.1,10H50V40H30.1") LINE("29.95,10H10V40H29.95") HOLE), ":140.8 hole:39.2",
     .report = {1, 1, 0, 0}, "nearly meet"},
    {CUT(LINE("10,25.5V40H50V10H10V25")), ":139.5", .report = {0, 0, 1, 0},
     "with a gap: line 1 at (10 25.25) of 0.5"},
    {CUT(LINE("9.9,10H50.1") LINE("50,9.9V40.1") LINE("50.1,40H9.9") LINE("10,40.1V9.9") HOLE),
     ":140.8 hole:39.2", .report = {1, 1, 0, 0}, "lines that cross"},
    {CUT(PLATE LINE("50,10H70V40H50") LINE("55,20h6v6h-6z")), "plate:140.8 :70.2 :23.2",
     .report = {2, 1, 0, 0}, "share an edge"},
    {CUT(PLATE LINE("50,20H70V30H50") LINE("55,22h6v6h-6z")), "plate:140.8 :50.2 :23.2",
     .report = {2, 1, 0, 0}, "share an edge"},
    {CUT(PLATE HOLE LINE("30,22H40V28H30")), "plate:140.8 hole:39.2 :25.8", .report = {1, 2, 0, 0}},
    {CUT(PLATE LINE("35,10V40") HOLE), "plate:140.8 :30 hole:39.2", .report = {1, 1, 1, 0},
     "divide a part"},
    {CUT(PLATE LINE("20,15V35") LINE("20.1,15V35")), "plate:140.8 :20 :20", .report = {1, 0, 2, 0},
     "open cut lines"},

    /* What the cutter cannot do */
    {CUT(PLATE LINE("50.15,10h9v9h-9z")), "plate:140.8 :36.8", .report = {2, 0, 0, 0},
     "nearer than the kerf"},
    {CUT(PLATE LINE("50.2,10h9v9h-9z")), "plate:140.8 :36.8", .report = {2, 0, 0, 0}},
    {CUT(LINE("5,5H35V35H5z") LINE("40,5h1v1h-1z") HOLE LINE("20.1,22h5v5h-5z")),
     ":120.8 :4.8 hole:39.2 :20.8", .report = {3, 1, 0, 0}, "nearer than the kerf"},
    {CUT(LINE("10,10H30V20H30.1V10H50V40H10z")), ":140.8", .report = {1, 0, 0, 0},
     "slots narrower than the kerf vanished: line 1 at (30.05 15)"},
    {CUT(PLATE LINE("15,20h5v2h9v-2h5v5h-5v-2.9h-9v2.9h-5z")), "plate:140.8 :38.4",
     .report = {1, 1, 0, 0}, "slots narrower than the kerf vanished: line 1 at (24.5 22.05)"},
    {CUT(LINE("10,10H30V20H31V10H50V40H10z")), ":160.8", .report = {1, 0, 0, 0}},
    {CUT(PLATE LINE("20,10h5v5h-5z")), "plate:140.8 :19.2", .report = {1, 1, 0, 0},
     "touch the one round them"},

    /* The choice of lines */
    {PLATE CUT(HOLE), "plate:140 hole:40.8", .report = {1, 0, 0, 0},
     "holes of a filled shape: \"plate\""},
    {"<path d='M9,9h42v32h-42zM10,10v30h40v-30z'/>" CUT(HOLE), ":288 hole:40.8",
     .report = {1, 0, 0, 0}, "holes of a filled shape"},
    {FRAME CUT(HOLE), "sheet:320 hole:40.8", .report = {1, 0, 0, 0}},
    {LAYERS, "plate:140.8 hole:40", .report = {1, 0, 0, 0}},
    {LAYERS, "plate:140 hole:40.8", .report = {1, 0, 0, 0}, .layer = "Engrave"},
    {LAYERS, "plate:140 hole:40.8", .report = {1, 0, 0, 0}, .colour = "blue"},
    {PLATE "<g fill='white'>" HOLE "</g>", "plate:140.8 hole:39.2", .report = {1, 1, 0, 0},
     "several colours"},
    {CUT(PLATE "<g fill='white'>" HOLE "</g>"), "plate:140.8 hole:40", .report = {1, 0, 0, 0},
     "stroked like cut lines"},
    {CUT(PLATE "<g fill='white'>" HOLE "</g>"), "plate:140.8 hole:39.2", .report = {1, 1, 0, 0},
     .colour = "#F00"},

    /* The sheet */
    {CUT(BOARD SCREW), ":316.8 :5.655", .report = {1, 1, 0, 0}},
    {CUT(BOARD SCREW LINE("9,9H90V55H9z")), ":316.8 :5.655 :253.2", .report = {1, 2, 0, 0}},
    {CUT(BOARD SCREW "<circle cx='5' cy='5' r='2'/>"), ":316.8 :6.912 :11.94",
     .report = {2, 1, 0, 0}},
    {CUT(BOARD SCREW PLATE HOLE), ":316.8 :5.655 plate:139.2 hole:40.8", .report = {2, 2, 0, 0},
     "sheet's frame"},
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

/* A row of panels, each closed or borrowing its left edge, in any order. Every slot must shrink. */
START_TEST(test_slots_of_borrowing_panels)
{
    for (int round = 0; round < n_rounds(20); round++) {
        g_autoptr(GString) body = g_string_new(NULL);
        const int n = random_int(2, 8);

        for (int i = 0; i < n; i++) {
            const gboolean is_closed = i == 0 || random_int(0, 2) == 0;
            g_autofree char *panel = g_strdup_printf(
                CUT(LINE("%d,10h10v%dh-10%s") "<path id='slot' d='M%d,12h4v4h-4z'/>"), 5 + 10 * i,
                40 - 3 * i * (round % 2), is_closed ? "z" : "", 8 + 10 * i);

            g_string_insert(body, random_int(0, 1) - 1, panel);
        }

        g_autoptr(CpmlDrawing) drawing = drawing_of(body->str);
        int n_slots = 0;
        ck_assert(cpml_drawing_kerf(drawing, 0.2, -1, NULL, NULL, FALSE, NULL, NULL, NULL));
        assert_warning(drawing, " edge");
        for (guint i = 0; i < cpml_drawing_get_n_elements(drawing); i++) {
            if (cpml_drawing_get_id(drawing, i) == NULL)
                continue;
            assert_near(cpml_path_get_length(cpml_drawing_peek_path(drawing, i), NULL), 4 * 3.8,
                        1e-9);
            n_slots++;
        }
        ck_assert_int_eq(n_slots, n);
    }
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
    tcase_add_test(tcase, test_slots_of_borrowing_panels);
    tcase_add_test(tcase, test_bad_arguments);
    tcase_add_loop_test(tcase, test_shuffled_sides, 0, 40);
}
