/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The codes of warnings, the settings of a kerf, and the setters of an element. */

#include "drawing/drawings.h"

static CpmlDrawing *saved_and_read(const CpmlDrawing *drawing, gboolean is_in_place)
{
    char *text = is_in_place ? cpml_drawing_to_svg_in_place(drawing, -1, NULL)
                             : cpml_drawing_to_svg(drawing, -1, NULL);
    g_autoptr(GBytes) bytes = g_bytes_new_take(text, strlen(text));

    return cpml_drawing_from_bytes(bytes, NULL, NULL);
}

START_TEST(warnings_have_codes_and_details)
{
    g_autoptr(CpmlDrawing) drawing =
        drawing_of("<text>a</text><image/><text>b</text><path d='M0,0H1V1' fill='bogus'/>");
    g_auto(GStrv) skipped = cpml_drawing_dup_warning_details(drawing, CPML_WARNING_SKIPPED);
    g_auto(GStrv) absent = cpml_drawing_dup_warning_details(drawing, CPML_WARNING_NO_SHEET);

    ck_assert_uint_eq(cpml_drawing_get_n_warnings(drawing), 2);
    ck_assert_int_eq(cpml_drawing_get_warning(drawing, 0), CPML_WARNING_SKIPPED);
    ck_assert_int_eq(cpml_drawing_get_warning(drawing, 1), CPML_WARNING_INVALID_PROPERTY);
    ck_assert(g_strv_equal((const char *const *)skipped, (const char *[]){"text", "images", NULL}));
    ck_assert_uint_eq(g_strv_length(absent), 0);
}
END_TEST

START_TEST(kerf_follows_its_settings)
{
    g_autoptr(CpmlDrawing) drawing =
        drawing_of("<g id='Cut'>" CUT("<rect id='sheet' width='100' height='60'/>"
                                      "<path id='a' d='M31,10H50V40H10V10H30'/>"
                                      "<g stroke='blue'>" HOLE "</g>") "</g>" CUT(PLATE));
    CpmlKerfSettings *first = cpml_kerf_settings_new();
    CpmlKerfReport report = {0};

    cpml_kerf_settings_set_gap(first, 2);
    cpml_kerf_settings_set_has_sheet(first, TRUE);
    cpml_kerf_settings_set_layers(first, (const char *[]){"Cut", NULL});
    cpml_kerf_settings_set_colors(first, (const char *[]){"red", NULL});

    g_autoptr(CpmlKerfSettings) settings = cpml_kerf_settings_copy(first);
    cpml_kerf_settings_free(first);
    ck_assert(cpml_drawing_kerf_with(drawing, 0.2, settings, NULL, &report, NULL));
    ck_assert(memcmp(&report, &((CpmlKerfReport){1, 0, 0, 0}), sizeof report) == 0);
    assert_elements(drawing, "sheet:320 a:140.8 hole:40 plate:140");
}
END_TEST

START_TEST(kerf_keeps_a_dot)
{
    g_autoptr(CpmlDrawing) drawing =
        drawing_of(CUT(PLATE "<path id='dot' stroke-linecap='round' d='M20,20h0'/>"));

    ck_assert(cpml_drawing_kerf_with(drawing, 0.2, NULL, NULL, NULL, NULL));
    assert_elements(drawing, "plate:140.8 dot:0");
}
END_TEST

/* A flat document has no layers. */
START_TEST(setters_are_saved)
{
    g_autoptr(CpmlDrawing) drawing = drawing_of("<g id='Cut'>" PLATE HOLE "</g>");

    ck_assert(cpml_drawing_set_id(drawing, 0, "a<\"b", NULL));
    ck_assert(cpml_drawing_set_opacity(drawing, 0, 0.25, NULL));
    ck_assert(cpml_drawing_set_layer(drawing, 1, "Score & fold", NULL));

    g_autoptr(CpmlDrawing) back = saved_and_read(drawing, _i);
    assert_elements(back, "a<\"b:140 hole:40");
    ck_assert_pstr_eq(cpml_drawing_get_layer(back, 0), _i ? "Cut" : NULL);
    ck_assert_pstr_eq(cpml_drawing_get_layer(back, 1), _i ? "Score & fold" : NULL);
    assert_near(cpml_drawing_get_opacity(back, 0), 0.25, 0);
    assert_near(cpml_drawing_get_opacity(back, 1), 1, 0);
}
END_TEST

START_TEST(a_renamed_shape_is_still_found)
{
    g_autoptr(CpmlDrawing) drawing = drawing_of(PLATE "<use href='#plate' x='45'/>");

    ck_assert(cpml_drawing_set_id(drawing, 0, "left", NULL));

    g_autoptr(CpmlDrawing) back = saved_and_read(drawing, TRUE);
    ck_assert_uint_eq(cpml_drawing_get_n_elements(back), 2);
    ck_assert_str_eq(cpml_drawing_get_id(back, 0), "left");
}
END_TEST

START_TEST(bad_values_change_nothing)
{
    g_autoptr(CpmlDrawing) drawing = drawing_of(PLATE);

    ck_assert(!cpml_drawing_set_id(drawing, 0, "\xff", NULL));
    ck_assert(!cpml_drawing_set_layer(drawing, 0, "\x01", NULL));
    ck_assert(!cpml_drawing_set_opacity(drawing, 0, NAN, NULL));
    ck_assert(!cpml_drawing_set_opacity(drawing, 0, 1.5, NULL));
    assert_elements(drawing, "plate:140");
    assert_near(cpml_drawing_get_opacity(drawing, 0), 1, 0);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, warnings_have_codes_and_details);
    tcase_add_test(tcase, kerf_follows_its_settings);
    tcase_add_test(tcase, kerf_keeps_a_dot);
    tcase_add_loop_test(tcase, setters_are_saved, 0, 2);
    tcase_add_test(tcase, a_renamed_shape_is_still_found);
    tcase_add_test(tcase, bad_values_change_nothing);
}
