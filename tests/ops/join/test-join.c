/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ops/checks.h"

static cairo_path_t *joined(const char *path, double gap)
{
    return keep_path(cpml_path_join(test_path(path), gap, with_arcs(0), NULL));
}

START_TEST(loops_close)
{
    const char *soup = "M 0 0 L 10 0 M 10 10 L 10 0 M 10 10.002 L 0 10.002 M 0 0 L 0 10";
    assert_path(joined(soup, 0.01), "M 0 0 L 10 0 L 10 10.001 L 0 10.001 Z", 1e-12);
    assert_path(joined(soup, 0.001), "M 0 10 L 0 0 L 10 0 L 10 10 M 10 10.002 L 0 10.002", 0);
    assert_path(joined("M 0 0 L 10 0 L 10 10 L 0 10 L 0 0", 0), SQUARE, 0);
    assert_path(joined("M 0 0 R 1 1 2 0 M 0 0.01 L 2 0.01", 0.1), "M 0 0 R 1 1 2 0 Z", 0);
    assert_path(joined("M 0 0 R 2 0 0 0", 0), "M 0 0 R 2 0 0 0 Z", 0);
    assert_path(joined("M 0 0 L 1 0", 5), "M 0 0 L 1 0", 0);
    assert_path(joined("", 1), "", 0);
}
END_TEST

START_TEST(forks_go_straight)
{
    assert_path(joined("M 0 0 L 5 0 M 5 0 L 5 5 M 9 1 L 5 0.02", 0.1),
                "M 0 0 L 5 0.01 L 9 1 M 5 0 L 5 5", 1e-12);
    assert_path(joined("M 0 0 L 5 0 M 5.1 0.1 L 9 0.1 M 5 0 L 5.1 0.1", 1),
                "M 0 0 L 5 0 L 5.1 0.1 L 9 0.1", 0);
    assert_path(joined("M 0 0 L 1 0 M 3 0 L 4 0", 2.5), "M 0 0 L 1 0 L 3 0 L 4 0", 0);
}
END_TEST

START_TEST(doubles_are_dropped)
{
    assert_path(joined("M 0 0 L 5 0 M 5 0.01 L 0 0 M 0 0 C 1 0 2 0 5 0 M 5 0 L 5 0", 0.1),
                "M 0 0 L 5 0", 0);
    assert_path(joined("M 10 0 L 0 0 " SQUARE " M 10 10 L 10 0 L 0 0 L 0 10 Z", 0), SQUARE, 0);
    assert_path(joined(SQUARE " M 0 0 L 10 0 L 5 -5 Z", 0), SQUARE " M 0 0 L 10 0 L 5 -5 Z", 0);
    assert_path(joined("M 0 0 R 1 1 2 0 M 0 0 R 1 -1 2 0 M 2 0 R 1 1 0 0", 0),
                "M 0 0 R 1 1 2 0 R 1 -1 0 0 Z", 0);
}
END_TEST

/* Shuffled, some backwards and some twice; with pieces longer than the gap, and shorter. */
START_TEST(soups_are_restored)
{
    const int n = 3000;
    const cairo_path_t *polygon = regular_polygon(n, 1000);
    g_autoptr(GArray) pieces = path_pieces(polygon);
    GString *text = g_string_new("");
    for (int i = 0; i < n + n / 10; i++) {
        const Piece *piece = &g_array_index(pieces, Piece, i * 1117 % n);
        const Line line = random_int(0, 1) ? piece->line : piece_reversed(piece).line;
        g_string_append_printf(text, "M%.17g %.17g %.17g %.17g", line.from.x, line.from.y,
                               line.to.x, line.to.y);
    }
    const cairo_path_t *result = keep_path(cpml_path_join(path_of_text(text), _i * _i, NULL, NULL));
    ck_assert_int_eq(count_primitives(result, CAIRO_PATH_MOVE_TO), 1);
    ck_assert_int_eq(count_primitives(result, CAIRO_PATH_CLOSE_PATH), 1);
    assert_near(length_of(result), 2000 * n * sin(G_PI / n), 1e-6);
}
END_TEST

START_TEST(spokes_become_diameters)
{
    const int n = 2000;
    GString *text = g_string_new("");
    for (int i = 0; i < n; i++)
        g_string_append_printf(text, "M0 0 %.17g %.17g", cos(2 * G_PI * i / n),
                               sin(2 * G_PI * i / n));
    const cairo_path_t *result = keep_path(cpml_path_join(path_of_text(text), 1e-6, NULL, NULL));
    ck_assert_int_eq(result->num_data, 3L * n);
    for (const cairo_path_data_t *at = result->data; at < result->data + result->num_data; at += 6)
        assert_xy(at[1].point, -at[5].point.x, -at[5].point.y, 1e-12);
}
END_TEST

START_TEST(refusals)
{
    GError *error = NULL;
    assert_refusal(cpml_path_join(test_path(SQUARE), -1, NULL, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "negative");
    assert_refusal(cpml_path_join(test_path(SQUARE), NAN, NULL, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "gap");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, loops_close);
    tcase_add_test(tcase, forks_go_straight);
    tcase_add_test(tcase, doubles_are_dropped);
    tcase_add_loop_test(tcase, soups_are_restored, 0, 4);
    tcase_add_test(tcase, spokes_become_diameters);
    tcase_add_test(tcase, refusals);
}
