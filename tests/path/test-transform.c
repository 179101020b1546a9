/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "basics.h"

static cairo_path_t *transform(const char *text, cairo_matrix_t matrix)
{
    return keep_path(cpml_path_transform(test_path(text), &matrix, KEEP_ARCS, NULL));
}

START_TEST(lines_and_curves_are_mapped_point_by_point)
{
    assert_path(transform("M 1 0 L 0 1 C 1 1 2 0 0 2 Z", (cairo_matrix_t){1, 2, 3, 4, 5, 6}),
                "M 6 8 L 8 10 C 9 12 7 10 11 14 Z", 0);
    assert_path(transform("", (cairo_matrix_t){1, 2, 3, 4, 5, 6}), "", 0);
}
END_TEST

START_TEST(similarities_keep_arcs)
{
    assert_path(transform("M 5 0 R 3 4 0 5", (cairo_matrix_t){0, 2, 2, 0, 1, 0}),
                "M 1 10 R 9 6 11 0", 0);
    assert_path(transform("M 1 0 R -1 0 1 0", (cairo_matrix_t){0, 2, -2, 0, 0, 0}),
                "M 0 2 R 0 -2 0 2", 0);
    assert_path(transform("M 1 0 R -1 0 1 0", (cairo_matrix_t){1, 0, 0, -1, 0, 0}),
                "M 1 0 R 0 -1 -1 0 R 0 1 1 0", 1e-15);

    for (int round = 0; round < n_rounds(200); round++) {
        const double scale = random_magnitude(-6, 6), sign = random_sign();
        cairo_matrix_t matrix;
        cairo_matrix_init_rotate(&matrix, random_in(0, 7));
        cairo_matrix_scale(&matrix, scale, sign * scale);
        cairo_matrix_rotate(&matrix, random_in(0, 7));
        const cairo_path_t *path = transform("M 1 0 R -1 0 1 0 M 3 0 R 4 1 5 0", matrix);
        assert_near(cpml_path_get_area(path, NULL) / square(scale), sign * G_PI / 2, 1e-13);
    }
}
END_TEST

START_TEST(arc_with_a_point_beside_its_end_survives_rounding)
{
    const cairo_path_t *skewed = test_path("M 0 0 R 1e-9 1e-9 2 0");
    const cairo_matrix_t far = {1, 0, 0, 1, 1e8, 1e8};
    assert_near(
        cpml_path_get_length(keep_path(cpml_path_transform(skewed, &far, KEEP_ARCS, NULL)), NULL),
        G_PI / G_SQRT2, 1e-6);
}
END_TEST

START_TEST(ellipses_meet_the_tolerance_in_the_result)
{
    for (int round = 0; round < n_rounds(40); round++) {
        const double a = random_magnitude(0, 4), b = random_magnitude(-1, 3),
                     tolerance = random_magnitude(-7, -3);
        const cairo_matrix_t matrix = {a, 0, 0, b, 0, 0};
        const cairo_path_t *path = keep_path(
            cpml_path_transform(test_path("M 1 0 R -1 0 1 0"), &matrix, WITHIN(tolerance), NULL));
        g_auto(Shape) shape;
        ck_assert(_cpml_shape_read(&shape, path, NULL));
        for (size_t i = 0; i < shape.n_pieces; i++) {
            for (int j = 0; j < 10; j++) {
                /* The ellipse has a point at p / radius. */
                const Vec2 p = reference_point(&shape.pieces[i], j / 10.0);
                assert_near(vec2_length(p) * (1 - 1 / hypot(p.x / a, p.y / b)), 0, tolerance);
            }
        }
        assert_near(cpml_path_get_area(path, NULL), G_PI * a * b, 4 * (a + b) * tolerance);
    }
}
END_TEST

START_TEST(shape_comes_home_with_all_its_digits)
{
    const double third = 1.0 / 3;
    const cairo_matrix_t matrix = {third, 0, 0, third, -third * 0x1p45, 0};
    assert_path(transform("M 35184372088833 0 L 35184372088835 3", matrix),
                "M 0.33333333333333333 0 L 1 1", 1e-16);
}
END_TEST

START_TEST(singular_matrices_give_lines)
{
    assert_path(transform("M 1 0 R -1 0 1 0", (cairo_matrix_t){0, 0, 1, 2, 0, 0}),
                "M 0 0 L 1 2 L -1 -2 L 0 0", 1e-15);
    assert_path(transform("M 0 0 C 0 4 2 4 2 0", (cairo_matrix_t){0, 0, 0, 1, 0, 0}),
                "M 0 0 L 0 3 L 0 0", 0);
    assert_path(transform("M 1 0 R 0 1 -1 0 Z", (cairo_matrix_t){0, 0, 0, 0, 3, 4}),
                "M 3 4 L 3 4 Z", 0);
}
END_TEST

START_TEST(unusable_matrices_are_refused)
{
    const cairo_path_t *path = test_path("M 1e10 1e10 R -1 0 1 5");
    const cairo_matrix_t infinite = {1, 0, 0, 1, 0, INFINITY}, undefined = {1, NAN, 0, 1, 0, 0};
    const cairo_matrix_t large = {1e6, 0, 0, 1, 0, 0}, overflowing = {1e300, 0, -1e300, 1, 0, 0};
    assert_refused(cpml_path_transform(path, &infinite, NULL, &error), CPML_ERROR_INVALID_ARGUMENT,
                   "y0");
    assert_refused(cpml_path_transform(path, &undefined, NULL, &error), CPML_ERROR_INVALID_ARGUMENT,
                   "yx");
    assert_refused(cpml_path_transform(path, &large, NULL, &error), CPML_ERROR_TOO_LARGE, "1e15");
    assert_refused(cpml_path_transform(path, &overflowing, NULL, &error), CPML_ERROR_TOO_LARGE,
                   "1e15");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, lines_and_curves_are_mapped_point_by_point);
    tcase_add_test(tcase, similarities_keep_arcs);
    tcase_add_test(tcase, arc_with_a_point_beside_its_end_survives_rounding);
    tcase_add_test(tcase, ellipses_meet_the_tolerance_in_the_result);
    tcase_add_test(tcase, shape_comes_home_with_all_its_digits);
    tcase_add_test(tcase, singular_matrices_give_lines);
    tcase_add_test(tcase, unusable_matrices_are_refused);
}
