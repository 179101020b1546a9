/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-hatch.h"
#include "regions.h"

static const struct {
    const char *text;
    double spacing, angle;
    const char *result;
} exact[] = {
    {"", 1, 0, ""},
    {"M 0 0 L 4 4", 1, 0, ""},
    {SQUARE, 2, 0, "M 0 0 L 4 0 M 4 2 L 0 2 M 0 4 L 4 4"},
    {SQUARE, 3, G_PI_2, "M 3 0 L 3 4 M 0 4 L 0 0"},
    {DISC, 2, 0, "M -2 0 L 2 0"},
    {SQUARE "M 1 1 L 1 3 L 3 3 L 3 1 Z", 2, 0, "M 0 0 L 4 0 M 4 2 L 3 2 M 1 2 L 0 2 M 0 4 L 4 4"},
    {SQUARE "M 4 0 L 8 0 L 8 4 L 4 4 Z", 3, 0, "M 0 0 L 8 0 M 8 3 L 0 3"},
};

START_TEST(plain_regions_have_their_own_lines)
{
    assert_path(keep_path(cpml_path_hatch(test_path(exact[_i].text), exact[_i].spacing,
                                          exact[_i].angle, NULL, NULL)),
                exact[_i].result, 1e-12);
}
END_TEST

START_TEST(the_lines_are_what_is_inside)
{
    for (int round = 0; round < n_rounds(100); round++) {
        const Placement placement = sample_placement();
        const double tolerance = 1e-3 * placement.scale, angle = random_in(-7, 7);
        const double spacing = random_in(0.05, 0.5) * placement.scale;
        const Vec2 axis = vec2_from_angle(angle);
        const cairo_path_t *path =
            joined(sample_chain(placement, true), sample_chain(placement, false));
        g_autoptr(CpmlOptions) options = new_options(tolerance, random_rule(), false);
        const Call call = {
            "hatch", spacing, path,
            NULL,    options, keep_path(cpml_path_hatch(path, spacing, angle, options, NULL))};
        g_autoptr(Trace) source = trace_for(&call, path);
        g_autoptr(Trace) lines = trace_of_path(call.result, tolerance);

        for (int i = 0; i < N_PROBES; i++) {
            const Vec2 near = vec2_in_frame(point_beside(source, spacing), axis);
            const Vec2 point = vec2_turn(vec2(near.x, rint(near.y / spacing) * spacing), axis);
            require(&call,
                    trace_distance(source, point) <= tolerance ||
                        (trace_distance(lines, point) <= tolerance / 2) ==
                            is_filled(&call, source, point),
                    "wrong at %.17g %.17g", point.x, point.y);
        }
    }
}
END_TEST

START_TEST(rings_keep_their_arcs_and_corners)
{
    g_autoptr(CpmlOptions) options = new_options(1e-6, CAIRO_FILL_RULE_WINDING, true);
    const cairo_path_t *circles =
        keep_path(cpml_path_hatch_concentric(test_path(DISC), 0.5, options, NULL));
    ck_assert_int_eq(count_contours(circles), 3);
    ck_assert_int_eq(count_primitives(circles, CAIRO_PATH_CURVE_TO), 0);
    assert_near(area_of(circles), G_PI * (2.25 + 1 + 0.25), 1e-9);
    assert_near(area_of(keep_path(cpml_path_hatch_concentric(test_path(SQUARE), 0.5, NULL, NULL))),
                9 + 4 + 1, 1e-9);
    assert_path(keep_path(cpml_path_hatch_concentric(test_path(""), 1, NULL, NULL)), "", 0);
}
END_TEST

START_TEST(rings_are_at_every_multiple_from_the_border)
{
    for (int round = 0; round < n_rounds(10); round++) {
        const double tolerance = 1e-3, spacing = random_in(0.1, 0.6);
        const cairo_path_t *path =
            joined(placed(test_path(LEAF), UNIT_PLACEMENT, random_direction()),
                   moved(test_path(SQUARE "M 1 1 L 1 2 L 2 1 Z"), vec2(5, 0)));
        g_autoptr(CpmlOptions) options = new_options(tolerance, CAIRO_FILL_RULE_WINDING, round % 2);
        cpml_options_set_line_join(options, CAIRO_LINE_JOIN_ROUND);
        g_autoptr(Trace) source = trace_of_fill(path, tolerance / FINENESS);
        g_autoptr(Trace) rings =
            trace_of_path(keep_path(cpml_path_hatch_concentric(path, spacing, options, NULL)),
                          tolerance / FINENESS);
        for (int i = 0; i < N_PROBES; i++) {
            assert_near(remainder(trace_distance(source, point_beside(rings, 0)), spacing), 0,
                        SLACK * tolerance);

            const Vec2 point = point_beside(source, random_in(0, 2));
            const double depth = trace_distance(source, point);
            if (trace_winding(source, point) != 0 && depth > spacing)
                ck_assert(trace_distance(rings, point) <= spacing + SLACK * tolerance);
        }
    }
}
END_TEST

static gboolean cancel(double fraction G_GNUC_UNUSED, gpointer data G_GNUC_UNUSED)
{
    return FALSE;
}

START_TEST(bad_input_is_refused)
{
    const cairo_path_t *path = test_path(SQUARE);
    GError *error = NULL;
    assert_refusal(cpml_path_hatch(path, 0, 0, NULL, &error), &error, CPML_ERROR_INVALID_ARGUMENT,
                   "spacing");
    assert_refusal(cpml_path_hatch(path, 1, NAN, NULL, &error), &error, CPML_ERROR_INVALID_ARGUMENT,
                   "angle");
    assert_refusal(cpml_path_hatch(path, 1e-9, 0, NULL, &error), &error, CPML_ERROR_TOO_LARGE,
                   "items");
    assert_refusal(cpml_path_hatch(path, 1e-320, 1, NULL, &error), &error, CPML_ERROR_TOO_LARGE,
                   "items");
    assert_refusal(cpml_path_hatch_concentric(path, -1, NULL, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "spacing");
    assert_refusal(cpml_path_hatch_concentric(path, 1e-9, NULL, &error), &error,
                   CPML_ERROR_TOO_LARGE, "rings");

    g_autoptr(CpmlOptions) options = cpml_options_new();
    cpml_options_set_progress(options, cancel, NULL, NULL);
    assert_refusal(cpml_path_hatch(path, 1e-3, 0, options, &error), &error, CPML_ERROR_CANCELLED,
                   "cancel");
    assert_refusal(cpml_path_hatch_concentric(path, 1e-4, options, &error), &error,
                   CPML_ERROR_CANCELLED, "cancel");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, plain_regions_have_their_own_lines, 0, G_N_ELEMENTS(exact));
    tcase_add_test(tcase, the_lines_are_what_is_inside);
    tcase_add_test(tcase, rings_keep_their_arcs_and_corners);
    tcase_add_test(tcase, rings_are_at_every_multiple_from_the_border);
    tcase_add_test(tcase, bad_input_is_refused);
}
