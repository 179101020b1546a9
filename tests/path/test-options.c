/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "basics.h"

static void assert_as_in_cairo(const CpmlOptions *options, cairo_t *cr)
{
    size_t n_dashes;
    cpml_options_get_dash(options, &n_dashes, NULL);
    ck_assert_int_eq((int)n_dashes, cairo_get_dash_count(cr));
    ck_assert_int_eq(cpml_options_get_fill_rule(options), cairo_get_fill_rule(cr));
    ck_assert_int_eq(cpml_options_get_line_join(options), cairo_get_line_join(cr));
    ck_assert_int_eq(cpml_options_get_line_cap(options), cairo_get_line_cap(cr));
    assert_near(cpml_options_get_line_width(options), cairo_get_line_width(cr), 0);
    assert_near(cpml_options_get_miter_limit(options), cairo_get_miter_limit(cr), 0);
}

START_TEST(defaults_are_cairos)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();
    cairo_t *cr = new_context();
    assert_as_in_cairo(options, cr);
    assert_as_in_cairo(NULL, cr);
    assert_near(cpml_options_get_tolerance(options), 0, 0);
    ck_assert(!cpml_options_get_keep_arcs(options));
    cairo_destroy(cr);
    cpml_options_free(NULL);
}
END_TEST

START_TEST(setters_copies_and_cairo_agree)
{
    const double dashes[] = {3, 1, 4};
    cairo_t *cr = new_context();
    CpmlOptions *options = cpml_options_new();
    cairo_set_fill_rule(cr, CAIRO_FILL_RULE_EVEN_ODD);
    cpml_options_set_fill_rule(options, CAIRO_FILL_RULE_EVEN_ODD);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_BEVEL);
    cpml_options_set_line_join(options, CAIRO_LINE_JOIN_BEVEL);
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    cpml_options_set_line_cap(options, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_width(cr, 7);
    cpml_options_set_line_width(options, 7);
    cairo_set_miter_limit(cr, 3);
    cpml_options_set_miter_limit(options, 3);
    cairo_set_dash(cr, dashes, 3, 2);
    cpml_options_set_dash(options, dashes, 3, 0);
    cpml_options_set_dash(options, cpml_options_get_dash(options, NULL, NULL), 3, 2);
    cpml_options_set_tolerance(options, -1);
    cpml_options_set_keep_arcs(options, 256);

    CpmlOptions *both[] = {g_boxed_copy(CPML_TYPE_OPTIONS, options),
                           cpml_options_new_from_cairo(cr)};
    cpml_options_free(options);
    assert_near(cpml_options_get_tolerance(both[0]), -1, 0);
    ck_assert_int_eq(cpml_options_get_keep_arcs(both[0]), TRUE);
    for (int i = 0; i < 2; i++) {
        double offset;
        assert_as_in_cairo(both[i], cr);
        assert_near(cpml_options_get_dash(both[i], NULL, &offset)[2], 4, 0);
        assert_near(offset, 2, 0);
        cpml_options_free(both[i]);
    }
    cairo_destroy(cr);
}
END_TEST

START_TEST(tolerance_comes_in_user_units)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_surface_set_device_scale(surface, 2, 2);
    cairo_t *cr = cairo_create(surface);
    cairo_set_tolerance(cr, 0.5);
    cairo_rotate(cr, 1);
    cairo_scale(cr, 3, -10);
    cairo_rotate(cr, 2);

    g_autoptr(CpmlOptions) options = cpml_options_new_from_cairo(cr);
    assert_near(cpml_options_get_tolerance(options), 0.5 / 20, 1e-16);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
}
END_TEST

static gboolean go_on(G_GNUC_UNUSED double fraction, G_GNUC_UNUSED gpointer user_data)
{
    return TRUE;
}

static void count_release(gpointer count)
{
    ++*(int *)count;
}

START_TEST(progress_data_goes_with_its_last_holder)
{
    int n_released[3] = {0};
    gpointer data = n_released;
    ck_assert(cpml_options_get_progress(NULL, &data) == NULL && data == NULL);

    CpmlOptions *options = cpml_options_new();
    cpml_options_set_progress(options, go_on, &n_released[0], count_release);
    CpmlOptions *copy = cpml_options_copy(options);
    cpml_options_set_progress(options, go_on, &n_released[1], count_release);
    ck_assert(cpml_options_get_progress(copy, &data) == go_on && data == &n_released[0]);
    ck_assert_int_eq(n_released[0], 0);
    cpml_options_free(copy);
    ck_assert_int_eq(n_released[0], 1);

    cpml_options_set_progress(options, NULL, &n_released[2], count_release);
    ck_assert(cpml_options_get_progress(options, NULL) == NULL);
    ck_assert_int_eq(n_released[1], 1);
    cpml_options_free(options);
    for (int i = 0; i < 3; i++)
        ck_assert_int_eq(n_released[i], 1);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, defaults_are_cairos);
    tcase_add_test(tcase, setters_copies_and_cairo_agree);
    tcase_add_test(tcase, progress_data_goes_with_its_last_holder);
    tcase_add_test(tcase, tolerance_comes_in_user_units);
}
