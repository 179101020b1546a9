/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-path.h"
#include "support/samples.h"

START_TEST(it_is_the_given_or_the_automatic_one)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();
    const cairo_path_t *line = test_path("M 0 0 L 300 400");

    assert_near(cpml_path_get_tolerance(line, 0, NULL, NULL, NULL), 5e-3, 1e-17);
    assert_near(cpml_path_get_tolerance(line, 9, options, NULL, NULL), 5e-3, 1e-17);
    assert_near(cpml_path_get_tolerance(test_path("M 1 1 Z"), -2, NULL, NULL, NULL), 4e-5, 1e-19);
    ck_assert(cpml_path_get_tolerance(test_path(""), 0, NULL, NULL, NULL) > 0);
    cpml_options_set_tolerance(options, 0.25);
    assert_near(cpml_path_get_tolerance(line, 0, options, NULL, NULL), 0.25, 0);
}
END_TEST

START_TEST(the_finest_is_where_operations_refuse)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();
    GError *error = NULL;

    for (int round = 0; round < n_rounds(100); round++) {
        const cairo_path_t *path = sample_chain(sample_placement(), false);
        double finest = 0;

        cpml_path_get_tolerance(path, 0, NULL, &finest, NULL);
        cpml_options_set_tolerance(options, finest);
        keep_path(cpml_path_copy(path, options, NULL));
        cpml_options_set_tolerance(options, 0.999 * finest);
        assert_refusal(cpml_path_copy(path, options, &error), &error, CPML_ERROR_INVALID_ARGUMENT,
                       "finest");
    }
}
END_TEST

START_TEST(bad_input_gives_zero)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();
    const cairo_path_t *line = test_path("M 0 0 L 3 4");
    GError *error = NULL;

    cpml_options_set_tolerance(options, -1);
    assert_near(cpml_path_get_tolerance(line, 0, options, NULL, &error), 0, 0);
    assert_refusal(NULL, &error, CPML_ERROR_INVALID_ARGUMENT, "tolerance");
    assert_near(cpml_path_get_tolerance(line, NAN, NULL, NULL, &error), 0, 0);
    assert_refusal(NULL, &error, CPML_ERROR_INVALID_ARGUMENT, "reach");
    assert_near(cpml_path_get_tolerance(test_path("M 0 0 L nan 1"), 0, NULL, NULL, &error), 0, 0);
    assert_refusal(NULL, &error, CPML_ERROR_INVALID_PATH, "item");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, it_is_the_given_or_the_automatic_one);
    tcase_add_test(tcase, the_finest_is_where_operations_refuse);
    tcase_add_test(tcase, bad_input_gives_zero);
}
