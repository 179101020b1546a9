/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Hatching, dogbones, sorting, joining and isolating: which elements come out, and with what. */

#include "drawing/drawings.h"

#define PEN(id, colour, data) "<path id='" id "' fill='none' stroke='" colour "' d='M" data "'/>"
#define SQUARE(paint) "<rect id='s' x='10' y='10.5' width='20' height='20' " paint "/>"

static double width_of(const CpmlDrawing *drawing, guint i)
{
    g_autoptr(CpmlOptions) pen = cpml_drawing_dup_pen(drawing, i);

    return cpml_options_get_line_width(pen);
}

static const struct {
    const char *body, *elements;
    double width;
} hatchings[] = {
    {SQUARE("fill='red'"), "s:400", 0.1},
    {SQUARE("fill='red' stroke='blue' stroke-width='.3'"), "s:400 s:80", 0.3},
    {SQUARE("fill='none' stroke='red' stroke-width='5'"), "s:400", 0.4},
    {SQUARE("fill='red'") SQUARE("fill='none' stroke='blue'") PEN("a", "red", "0,0H9"),
     "s:400 s:80 a:9", 0.1},
};

START_TEST(test_hatching)
{
    g_autoptr(CpmlDrawing) drawing = drawing_of(hatchings[_i].body);

    ck_assert(!cpml_drawing_hatch(drawing, 0, 0, NULL, NULL));
    ck_assert(cpml_drawing_hatch(drawing, 1, 0, NULL, NULL));
    assert_elements(drawing, hatchings[_i].elements);
    ck_assert_str_eq(cpml_drawing_get_stroke(drawing, 0, NULL), "#ff0000");
    assert_near(width_of(drawing, 0), hatchings[_i].width, 1e-12);
    for (guint i = 0; i < cpml_drawing_get_n_elements(drawing); i++)
        ck_assert_ptr_null(cpml_drawing_get_fill(drawing, i, NULL));
}
END_TEST

/* Each corner of the hole trades two lengths of 1.414 for half a circle. */
START_TEST(test_dogbone_keeps_names)
{
    g_autoptr(CpmlDrawing) named = drawing_of(CUT(PLATE HOLE));
    g_autoptr(CpmlDrawing) layered =
        drawing_of(CUT(PLATE) "<g id='Holes'>" CUT("<path d='M20,20h10v10h-10z'/>") "</g>");

    ck_assert(cpml_drawing_dogbone(named, 1, FALSE, NULL, NULL) &&
              cpml_drawing_dogbone(layered, 1, FALSE, NULL, NULL));
    assert_elements(named, "plate:140 hole:41.25");
    ck_assert_str_eq(cpml_drawing_get_layer(layered, 1), "Holes");
}
END_TEST

START_TEST(test_join_keeps_folds_apart)
{
    g_autoptr(CpmlDrawing) drawing =
        drawing_of(PEN("a", "red", "0,0H1") "<g stroke-width='1.01'>" PEN(
            "b", "red", "1,0H2") "</g>"
                                 "<g stroke-dasharray='1'>" PEN(
                                     "c", "red",
                                     "2,0H3") "</g><g stroke-width='5'>" PEN("d", "red",
                                                                             "3,0H4") "</g>");

    ck_assert(cpml_drawing_join(drawing, 0.1, NULL, NULL));
    assert_elements(drawing, "a:2 c:1 d:1");
}
END_TEST

static const struct {
    const char *body;
    CpmlSortFlags flags;
    const char *elements, *warning;
} sortings[] = {
    {PEN("a", "red", "0,0H1M9,0H12") PEN("b", "blue", "1,0H2") PEN("c", "red", "3,0H5"),
     CPML_SORT_DEFAULT, .elements = "a:1 c:2 a:3 b:1"},
    {CUT(PLATE "<g stroke='blue'>" HOLE "</g>"), CPML_SORT_HOLES_FIRST,
     .elements = "hole:40 plate:140"},
    {PEN("a", "red", "0,0H9V9") PEN("b", "red", "0,0V9H8.999M3,3H4") PEN("c", "red", "4,3H6"),
     CPML_SORT_HOLES_FIRST, .elements = "c:2 b:1 a:36"},
    {"<path id='a' d='M0,0h1v1h-1zM9,0h1v1h-1z'/><path id='b' d='M4,0h2v2h-2z'/>",
     CPML_SORT_DEFAULT, .elements = "b:8 a:8"},
    {PLATE "<g fill='white'>" HOLE "</g>", CPML_SORT_DEFAULT, .elements = "plate:140 hole:40"},
    {PLATE "<g fill='white'>" HOLE "</g>", CPML_SORT_HOLES_FIRST, "hole:40 plate:140",
     "order in which fills"},
};

START_TEST(test_sorting)
{
    g_autoptr(CpmlDrawing) drawing = drawing_of(sortings[_i].body);

    ck_assert(cpml_drawing_sort(drawing, sortings[_i].flags, NULL, NULL));
    assert_elements(drawing, sortings[_i].elements);
    assert_warning(drawing, sortings[_i].warning);
}
END_TEST

START_TEST(test_isolating)
{
    g_autoptr(CpmlDrawing) drawing = drawing_of(PEN("a", "blue", "0,0H1") CUT(PLATE) PEN(
        "b", "blue", "0,0H2") CUT("<path id='hole' d='M70,0h1v1h-1z'/>") PEN("c", "blue", "0,0H3"));
    const char *const red[] = {"red", NULL};

    ck_assert(!cpml_drawing_isolate(drawing, red, NULL, NULL));
    ck_assert(cpml_drawing_isolate(drawing, NULL, red, NULL));
    ck_assert(!cpml_drawing_isolate(drawing, NULL, red, NULL));
    ck_assert(cpml_drawing_grow(drawing, 1, CPML_WELD_ALL, NULL, NULL));
    ck_assert(cpml_drawing_add(drawing, test_path("M 0 0 L 4 0"), "new", NULL, NULL));

    g_autoptr(CpmlDrawing) copy = cpml_drawing_copy(drawing);
    cpml_drawing_unisolate(copy);
    cpml_drawing_unisolate(copy);
    assert_elements(drawing, "plate:148 hole:12 new:4");
    assert_elements(copy, "a:1 plate:148 b:2 hole:12 c:3 new:4");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, test_hatching, 0, G_N_ELEMENTS(hatchings));
    tcase_add_test(tcase, test_dogbone_keeps_names);
    tcase_add_test(tcase, test_join_keeps_folds_apart);
    tcase_add_loop_test(tcase, test_sorting, 0, G_N_ELEMENTS(sortings));
    tcase_add_test(tcase, test_isolating);
}
