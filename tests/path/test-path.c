/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "basics.h"

static cairo_path_t *reverse(const cairo_path_t *path)
{
    return keep_path(cpml_path_reverse(path, KEEP_ARCS, NULL));
}

START_TEST(copy_keeps_or_replaces_arcs)
{
    const cairo_path_t *path = test_path("M 5 0 R 3 4 0 -5");
    assert_same_items(keep_path(cpml_path_copy(path, KEEP_ARCS, NULL)), path);
    assert_on_circle(keep_path(cpml_path_copy(path, WITHIN(1e-7), NULL)), vec2(0, 0), 5, 1e-7);
    assert_on_circle(keep_path(cpml_path_copy(path, NULL, NULL)), vec2(0, 0), 5, 1e-5 * sqrt(200));
    assert_path(keep_path(cpml_path_copy(test_path("M 0 0 R 1 1 2 2 M 7 7"), KEEP_ARCS, NULL)),
                "M 0 0 L 2 2", 0);
    cpml_path_destroy(cpml_path_copy(path, NULL, NULL));
    cpml_path_destroy(NULL);
}
END_TEST

START_TEST(reverse_keeps_subpaths_as_they_are)
{
    assert_path(
        reverse(test_path("M 0 0 L 1 0 C 2 0 3 1 3 2 R 2 3 1 2 M 5 5 L 6 5 L 6 6 Z M 9 9 Z")),
        "M 1 2 R 2 3 3 2 C 3 1 2 0 1 0 L 0 0 M 6 6 L 6 5 L 5 5 Z M 9 9 Z", 0);
    assert_path(reverse(test_path("")), "", 0);
}
END_TEST

START_TEST(full_circle_is_really_reversed)
{
    const cairo_path_t *path = reverse(test_path("M 1 0 R -1 0 1 0 Z"));
    assert_path(path, "M 1 0 R 0 -1 -1 0 R 0 1 1 0 Z", 1e-15);
    assert_near(cpml_path_get_area(path, NULL), -G_PI, 1e-14);
}
END_TEST

START_TEST(reversing_twice_gives_the_same_numbers)
{
    for (int round = 0; round < n_rounds(300); round++) {
        const cairo_path_t *path = random_items("MLCRRZ", 10), *back = reverse(path);
        assert_same_items(reverse(back), keep_path(cpml_path_copy(path, KEEP_ARCS, NULL)));
        const double length = cpml_path_get_length(path, NULL);
        assert_near(cpml_path_get_area(back, NULL), -cpml_path_get_area(path, NULL),
                    1e-13 * square(length));
    }
    const cairo_path_t *wide = test_path("M 0.1 0.003 R -1.7 0 0.1 -0.003");
    assert_same_items(reverse(reverse(wide)), wide);
}
END_TEST

START_TEST(to_cairo_is_append_path_without_arcs)
{
    for (int round = 0; round < n_rounds(200); round++) {
        const cairo_path_t *before = random_items("MLZ", round % 3),
                           *path = random_items("MLCZ", 6);
        cairo_t *ours = new_context(), *theirs = new_context();
        cairo_append_path(ours, before);
        cairo_append_path(theirs, before);
        cpml_path_to_cairo(path, ours);
        cairo_append_path(theirs, path);
        assert_same_items(keep_path(cairo_copy_path(ours)), keep_path(cairo_copy_path(theirs)));
        cairo_destroy(ours);
        cairo_destroy(theirs);
    }
}
END_TEST

START_TEST(to_cairo_follows_arcs_within_the_contexts_tolerance)
{
    cairo_t *cr = new_context();
    cairo_scale(cr, 1e5, 1e5);
    cpml_path_to_cairo(test_path("M 1 0 R -1 0 1 0"), cr);
    assert_on_circle(keep_path(cairo_copy_path(cr)), vec2(0, 0), 1, 0.1 / 1e5);

    cairo_new_path(cr);
    cairo_move_to(cr, 1, 0);
    cpml_path_to_cairo(test_path("R 0 1 -1 0"), cr);
    assert_on_circle(keep_path(cairo_copy_path(cr)), vec2(0, 0), 1, 0.1 / 1e5);
    cairo_destroy(cr);
}
END_TEST

START_TEST(to_cairo_reports_bad_data_to_the_context)
{
    cairo_t *cr = new_context();
    cairo_path_t *path = test_path("M 0 0 L 1 1");
    path->data[3].point.x = NAN;
    cpml_path_to_cairo(path, cr);
    ck_assert_int_eq(cairo_status(cr), CAIRO_STATUS_INVALID_PATH_DATA);
    cairo_destroy(cr);
    assert_refused(cpml_path_reverse(path, NULL, &error), CPML_ERROR_INVALID_PATH, "item 3");
    assert_critical(cpml_path_copy(NULL, NULL, NULL), "path");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, copy_keeps_or_replaces_arcs);
    tcase_add_test(tcase, reverse_keeps_subpaths_as_they_are);
    tcase_add_test(tcase, full_circle_is_really_reversed);
    tcase_add_test(tcase, reversing_twice_gives_the_same_numbers);
    tcase_add_test(tcase, to_cairo_is_append_path_without_arcs);
    tcase_add_test(tcase, to_cairo_follows_arcs_within_the_contexts_tolerance);
    tcase_add_test(tcase, to_cairo_reports_bad_data_to_the_context);
}
