/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "basics.h"

START_TEST(automatic_is_a_fraction_of_the_tight_diagonal)
{
    g_auto(Shape) shape;
    double tolerance;
    ck_assert(_cpml_shape_read(&shape, test_path("M 0 0 C 0 4 4 4 4 0"), NULL));
    ck_assert(_cpml_options_tolerance_for(NULL, &shape, 100, &tolerance, NULL));
    assert_near(tolerance, 5e-5, 1e-12);
    ck_assert(_cpml_options_tolerance_for(WITHIN(0.25), &shape, 0, &tolerance, NULL));
    assert_near(tolerance, 0.25, 1e-14);
    ck_assert(tolerance < 0.25);
}
END_TEST

START_TEST(automatic_is_always_positive)
{
    const Box boxes[] = {box_empty(), {{0, 0}, {0, 0}}, {{1e15, 0}, {1e15, 1e-3}}};
    for (size_t i = 0; i < G_N_ELEMENTS(boxes); i++) {
        double tolerance;
        ck_assert(_cpml_options_tolerance(NULL, boxes[i], 0, &tolerance, NULL));
        ck_assert(tolerance > 0);
    }
}
END_TEST

START_TEST(unusable_tolerances_are_refused)
{
    const double values[] = {-1, NAN, INFINITY};
    for (size_t i = 0; i < G_N_ELEMENTS(values); i++)
        assert_refused(cpml_path_copy(test_path(""), WITHIN(values[i]), &error),
                       CPML_ERROR_INVALID_ARGUMENT, "it must be positive");
}
END_TEST

START_TEST(finest_tolerance_is_named_and_accepted)
{
    for (int round = 0; round < n_rounds(200); round++) {
        const Placement placement = {vec2_scale(random_point(), random_magnitude(-6, 14)),
                                     random_magnitude(-6, 14)};
        const Box box = box_of(placement.origin, place_point(placement, vec2(1, 1)));
        g_autoptr(GError) error = NULL;
        double tolerance;
        ck_assert(!_cpml_options_tolerance(WITHIN(1e-30), box, 0, &tolerance, &error));
        ck_assert_ptr_nonnull(strstr(error->message, "the finest possible is"));
        const double finest = g_ascii_strtod(strrchr(error->message, ' '), NULL);
        ck_assert(_cpml_options_tolerance(WITHIN(finest), box, 0, &tolerance, NULL));
        ck_assert(!_cpml_options_tolerance(WITHIN(finest * 0.999), box, 0, &tolerance, NULL));
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, automatic_is_a_fraction_of_the_tight_diagonal);
    tcase_add_test(tcase, automatic_is_always_positive);
    tcase_add_test(tcase, unusable_tolerances_are_refused);
    tcase_add_test(tcase, finest_tolerance_is_named_and_accepted);
}
