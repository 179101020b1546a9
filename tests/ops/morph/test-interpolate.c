/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ops/checks.h"

static cairo_path_t *morphed(const char *a, const char *b, double t)
{
    return keep_path(cpml_path_interpolate(test_path(a), test_path(b), t, with_arcs(0), NULL));
}

START_TEST(corners_go_to_corners)
{
    assert_path(morphed(SQUARE, "M 20 20 L 0 20 L 0 0 L 10 0 L 20 0 Z", 0.5),
                "M 0 0 L 7.5 0 L 15 0 L 15 15 L 0 15 Z", 1e-12);
    assert_path(morphed(SQUARE, "M 90 2 L 90 0 L 0 0 L 0 2 Z", 0.5), "M 0 0 L 50 0 L 50 6 L 0 6 Z",
                0);
    assert_path(morphed("M 0 0 L 8 0 L 8 2", "M 2 8 L 2 0 L 0 0", 0.5), "M 0 0 L 5 0 L 5 5", 0);
    assert_path(morphed("M 0 0 L 1 0", "M 0 1 L 2 1", 3), "M 0 3 L 4 3", 0);
}
END_TEST

START_TEST(circles_stay_circles)
{
    const cairo_path_t *circle =
        morphed("M 5 0 R -5 0 5 0 Z", "M 9 12 R 12 -9 -9 -12 R -12 9 9 12 Z", 0.5);
    assert_near(length_of(circle), 20 * G_PI, 1e-6);
    ck_assert_int_eq(count_primitives(circle, CAIRO_PATH_CURVE_TO), 0);
}
END_TEST

START_TEST(subpaths_are_matched)
{
    assert_path(morphed("M 0 0 L 1 0 M 0 9 L 1 9", "M 0 11 L 1 11 M 0 2 L 1 2", 0.5),
                "M 0 1 L 1 1 M 0 10 L 1 10", 0);
    assert_path(morphed(SQUARE, "M 3 3 L 7 3 L 7 7 L 3 7 Z M 0 0 L 0 10 L 10 10 L 10 0 Z", 0.5),
                SQUARE " M 4 4 L 4 6 L 6 6 L 6 4 Z", 1e-12);
    assert_path(morphed(SQUARE, "", 0.5), "M 2.5 2.5 L 7.5 2.5 L 7.5 7.5 L 2.5 7.5 Z", 1e-12);
    assert_path(morphed("", "", 0.5), "", 0);
}
END_TEST

START_TEST(a_copy_scales_evenly)
{
    for (int round = 0; round < n_rounds(100); round++) {
        const cairo_path_t *path = sample_chain(UNIT_PLACEMENT, round % 2);
        const cairo_matrix_t whole = {3, 0, 0, 3, 8, 0}, half = {2, 0, 0, 2, 4, 0};
        const CpmlOptions *options = with_arcs(1e-6);
        const cairo_path_t *copy = keep_path(cpml_path_transform(path, &whole, options, NULL));
        assert_near(
            path_separation(keep_path(cpml_path_interpolate(path, copy, 0.5, options, NULL)),
                            keep_path(cpml_path_transform(path, &half, options, NULL)), 1e-4),
            0, 3e-4);
    }
}
END_TEST

START_TEST(any_paths_are_left_and_reached_smoothly)
{
    for (int round = 0; round < n_rounds(100); round++) {
        const cairo_path_t *paths[] = {sample_chain(UNIT_PLACEMENT, round % 2),
                                       sample_chain(UNIT_PLACEMENT, round % 3)};
        for (int end = 0; end < 2; end++) {
            const cairo_path_t *near = keep_path(
                cpml_path_interpolate(paths[0], paths[1], fabs(end - 1e-7), with_arcs(1e-4), NULL));
            ck_assert_msg(path_separation(near, paths[end], 1e-4) <= 3e-4, "from %s",
                          describe_case(paths[end], NULL));
        }
    }
}
END_TEST

START_TEST(what_both_shapes_have_stays)
{
    /* A notch grows straight in, and one that goes to another side shrinks and grows. */
    assert_near(
        cpml_path_get_area(
            morphed(SQUARE, "M 0 0 L 1 0 L 1 4 L 3 4 L 3 0 L 10 0 L 10 10 L 0 10 Z", 0.5), NULL),
        100 - 2 * (2 + 1.2) / 2, 1e-9);

    const cairo_path_t *between = morphed("M 0 0 L 1 0 L 2 2 L 3 0 L 10 0 L 10 10 L 0 10 Z",
                                          "M 0 0 L 10 0 L 10 10 L 3 10 L 2 8 L 1 10 L 0 10 Z", 0.5);
    assert_near(cpml_path_get_area(between, NULL), 98, 1e-9);
    assert_near(length_of(between), 36 + 4 * G_SQRT2, 1e-9);
    assert_path(morphed(SQUARE " M 20 0 L 21 0 L 21 1 Z", "M -21 0 L -20 0 L -20 1 Z " SQUARE, 0.1),
                SQUARE " M 15.9 0 L 16.9 0 L 16.9 1 Z", 1e-12);
}
END_TEST

START_TEST(a_loop_without_a_close_is_closed)
{
    assert_near(cpml_path_get_area(morphed("M 0 0 L 10 0 L 10 10 L 0 10 L 0 0",
                                           "M 10 10 L 0 10 L 0 0 L 10 0 L 10 10", 0.5),
                                   NULL),
                100, 1e-12);
}
END_TEST

/* No outline crosses another, and no hole is outside its shape, where it would be ink. */
START_TEST(glyphs_stay_regions)
{
    for (int round = 0; round < n_rounds(60); round++) {
        const cairo_path_t *glyphs[2];
        for (int i = 0; i < 2; i++)
            glyphs[i] = keep_path(cpml_path_remove_overlaps(
                sample_glyph((char)random_int('A', 'Z'), 100, vec2(0, 0)), NULL, NULL));

        const cairo_path_t *between =
            keep_path(cpml_path_interpolate(glyphs[0], glyphs[1], random_in(0.1, 0.9), NULL, NULL));
        g_autoptr(Trace) trace = trace_of_fill(between, 1e-4);
        const Box box = trace_box(trace);

        for (int k = 0; k < 300 && between->num_data > 0; k++) {
            const int winding = trace_winding(
                trace, vec2(random_in(box.min.x, box.max.x), random_in(box.min.y, box.max.y)));
            assert_near(winding, 0.5, 0.5);
        }
    }
}
END_TEST

/* Without its specks it has no area, and yet it is no loop to be left out. */
START_TEST(a_sliver_stays)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    for (int i = 0; i < 140; i++)
        cpml_builder_line_to(builder, 0.01 * (i < 70 ? i : 140 - i), 0.001 * sin(G_PI * i / 70));
    cpml_builder_close_path(builder);
    cpml_options_set_tolerance(options, 0.06);

    const cairo_path_t *sliver = keep_path(cpml_builder_to_path(builder, NULL, NULL));
    assert_near(length_of(keep_path(cpml_path_interpolate(sliver, sliver, 0.4, options, NULL))),
                1.4, 0.12);
}
END_TEST

START_TEST(refusals)
{
    const cairo_path_t *path = test_path(SQUARE);
    GError *error = NULL;
    assert_refusal(cpml_path_interpolate(path, path, NAN, NULL, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "time");
    assert_refusal(cpml_path_interpolate(path, test_path("M 0 0 L inf 0"), 0, NULL, &error), &error,
                   CPML_ERROR_INVALID_PATH, "second path");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, corners_go_to_corners);
    tcase_add_test(tcase, circles_stay_circles);
    tcase_add_test(tcase, subpaths_are_matched);
    tcase_add_test(tcase, a_copy_scales_evenly);
    tcase_add_test(tcase, any_paths_are_left_and_reached_smoothly);
    tcase_add_test(tcase, what_both_shapes_have_stays);
    tcase_add_test(tcase, a_loop_without_a_close_is_closed);
    tcase_add_test(tcase, glyphs_stay_regions);
    tcase_add_test(tcase, a_sliver_stays);
    tcase_add_test(tcase, refusals);
}
