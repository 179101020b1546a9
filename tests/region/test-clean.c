/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "regions.h"

/* Areas and contours by fill rule, nonzero first; -1 for any number. */
static const struct {
    const char *text;
    double areas[2];
    int n_contours[2];
} shapes[] = {
    {"", {0, 0}, {0, 0}},
    {"M 1 1 Z M 2 2 L 3 3 M 0 0 C 5 5 -3 -3 1 1", {0, 0}, {0, 0}},
    {"M 0 0 C 1 3 2 3 3 0 C 2 3 1 3 0 0 M 2 0 R 0 2 -2 0 R 0 2 2 0", {0, 0}, {0, 0}},
    {"M 0 0 L 0 4 L 4 4 L 4 0", {16, 16}, {1, 1}},
    {"M 0 0 L 4 0 L 4 4 L 7 7 L 4 4 L 0 4 L 2 2 L 0 4 Z", {16, 16}, {1, 1}},
    {SQUARE SQUARE, {16, 0}, {1, 0}},
    {SQUARE SQUARE SQUARE, {16, 16}, {1, 1}},
    {SQUARE "M 0 0 L 0 4 L 4 4 L 4 0 Z", {0, 0}, {0, 0}},
    {SQUARE "L -2 0 L -2 -2", {18, 18}, {-1, -1}},
    {SQUARE "M 1 1 L 3 1 L 3 3 L 1 3 Z", {16, 12}, {1, 2}},
    {SQUARE "M 1 1 L 1 3 L 3 3 L 3 1 Z M 1.5 1.5 L 1.5 2.5 L 2.5 2.5 Z", {12.5, 12.5}, {3, 3}},
    {SQUARE "M 2 2 L 6 2 L 6 6 L 2 6 Z", {28, 24}, {1, -1}},
    {"M 0 0 L 4 0 L 4 4 L 0 4 L 0 0 L 1 1 L 1 3 L 3 3 L 3 1 L 1 1 Z", {12, 12}, {2, 2}},
    {"M 0 0 L 4 4 L 4 0 L 0 4 Z", {8, 8}, {-1, -1}},
    {DISC DISC, {4 * G_PI, 0}, {1, 0}},
    {DISC SQUARE, {16 + 3 * G_PI, 16 + 2 * G_PI}, {1, -1}},
    {LEAF "M 0 0 C 1 3 2 3 3 0 Z", {4.5, 4.5}, {1, 1}},
    /* The loop of x = 3 (t^2 - 1), y = 3 t (t^2 - 1). */
    {"M 0 0 C -4 4 -4 -4 0 0", {4.8, 4.8}, {1, 1}},
};

START_TEST(shapes_have_their_closed_forms)
{
    for (cairo_fill_rule_t rule = 0; rule <= CAIRO_FILL_RULE_EVEN_ODD; rule++) {
        const cairo_path_t *path = test_path(shapes[_i].text);
        const double area = shapes[_i].areas[rule];
        const int n = shapes[_i].n_contours[rule];
        g_autoptr(CpmlOptions) options = new_options(1e-3, rule, true);

        assert_outcome(clean(path, options), area, 1e-10, n, -1);
        assert_right_region(clean(mirrored(path), options));
        for (int i = 0; i < n_rounds(10); i++) {
            const Placement placement = i % 2 ? sample_placement() : UNIT_PLACEMENT;
            const double tolerance = random_magnitude(i % 2 ? -5 : -10, -2);
            const double square = placement.scale * placement.scale;
            cpml_options_set_tolerance(options, tolerance * placement.scale);
            assert_outcome(clean(placed(path, placement, random_direction()), options),
                           area * square, 50 * tolerance * square, n, -1);
        }
    }
}
END_TEST

START_TEST(a_clean_path_comes_back_as_it_is)
{
    const char *text = "M 3 0 C 2 3.1 1 3.3 .1 0 R 1.3 -1.7 3 0 Z "
                       "M 1 0 C 1.1 .7 1.9 .9 2 .1 C 1.9 -.3 1.3 -.7 1 0 Z";
    g_autoptr(CpmlOptions) options = new_options(0, CAIRO_FILL_RULE_WINDING, true);
    assert_path(clean(test_path(text), options).result, text, 0);
    assert_path(clean(test_path(SQUARE), NULL).result, SQUARE, 0);
    assert_path(clean(mirrored(test_path(LEAF)), NULL).result, LEAF, 0);
    assert_path(clean(mirrored(test_path(DISC)), options).result, DISC, 0);
}
END_TEST

START_TEST(arcs_become_curves_by_default)
{
    g_autoptr(CpmlOptions) options = new_options(1e-4, CAIRO_FILL_RULE_WINDING, false);
    const cairo_path_t *disc = test_path(DISC);
    assert_near(path_separation(clean(disc, options).result, disc, 1e-6), 0, 1e-4);
}
END_TEST

START_TEST(thin_contours_go_and_thick_ones_stay)
{
    g_autoptr(CpmlOptions) options = new_options(0.1, CAIRO_FILL_RULE_EVEN_ODD, true);
    assert_empty(clean(test_path("M 0 0 L 9 0 L 9 .09 L 0 .09 Z"), options));
    assert_empty(clean(test_path("M 0 0 C 3 .12 6 .12 9 0 Z"), options));
    assert_empty(clean(test_path("M 0 0 L 9 0 L 9 9 L 8.92 9 L 8.92 .08 L 0 .08 Z"), options));
    assert_outcome(clean(test_path(SQUARE "M 1 1 L 3 1 L 3 1.09 L 1 1.09"), options), 16, 1e-12, 1,
                   4);
    assert_outcome(clean(test_path("M 0 0 L 9 0 L 9 .15 L 0 .15 Z"), options), 1.35, 1e-12, 1, 4);
    assert_outcome(clean(test_path("M 0 0 L 90 0 L 0 .15 Z"), options), 6.75, 1e-12, 1, 3);
    cpml_options_set_tolerance(options, 1e9);
    assert_empty(clean(test_path(SQUARE DISC LEAF), options));
}
END_TEST

START_TEST(a_thin_ring_is_a_sliver)
{
    const cairo_path_t *disc = test_path(DISC);
    g_autoptr(CpmlOptions) options = new_options(0.01, CAIRO_FILL_RULE_EVEN_ODD, true);
    for (int tenths = 1; tenths <= 9; tenths++) {
        const Placement larger = {{0, 0}, 1 + tenths * 0.001 / 2};
        assert_empty(clean(joined(disc, placed(disc, larger, vec2(0.6, 0.8))), options));
    }
}
END_TEST

/* The second arc is all but a circle, and its end is welded to a point far off that. */
START_TEST(a_wide_arc_with_a_welded_end_leaves_no_gap)
{
    const cairo_path_t *path =
        test_path("M 0 0 R -0.7859 -0.1987 -0.486 0.5545 "
                  "R 0.0164 1.0013 -0.3984 0.4721 Z M 0 0 L 0.915 -0.8011 Z");
    g_autoptr(CpmlOptions) options = new_options(0.9054, CAIRO_FILL_RULE_WINDING, true);

    /* It fills under 1 in all, and may vanish at this tolerance. */
    assert_near(area_of(clean(path, options).result), 0.5, 0.5);
}
END_TEST

/* Snapping by half a shape's size must not leave it inside out. */
START_TEST(coarse_tolerances_keep_outlines_positive)
{
    for (int i = 0; i < n_rounds(4000); i++) {
        const cairo_path_t *first = sample_chain(UNIT_PLACEMENT, true);
        const cairo_path_t *path = joined(first, sample_chain(UNIT_PLACEMENT, true));
        const double tolerance = random_in(0.1, 1);
        g_autoptr(CpmlOptions) options = new_options(tolerance, random_rule(), true);
        const Call call = clean(path, options);
        require(&call, area_of(call.result) >= 0, "the area is %g", area_of(call.result));
    }
}
END_TEST

START_TEST(overlapping_glyphs_agree_with_cairo)
{
    for (int i = 0; i < n_rounds(12); i++) {
        const cairo_path_t *path = sample_whole_polyline(i % 2);
        for (int k = 0; k < 3; k++)
            path = joined(path,
                          sample_glyph((char)random_int('0', 'z'), 90, vec2(10 + 13 * k, 90 - k)));
        g_autoptr(CpmlOptions) options = new_options(0.005, random_rule(), false);
        const Call call = clean(path, options);
        Raster expected, actual;
        raster_fill(&expected, path, cpml_options_get_fill_rule(options));
        raster_fill(&actual, call.result, random_rule());
        require(&call, raster_difference(&expected, &actual) < RASTER_NOISE,
                "cairo paints otherwise");
    }
}
END_TEST

START_TEST(awkward_chains_give_the_right_region)
{
    for (int i = 0; i < n_rounds(300); i++) {
        const Placement placement = sample_placement();
        const double tolerance = placement.scale * random_magnitude(-4, 0);
        g_autoptr(CpmlOptions) options = new_options(tolerance, random_rule(), i % 4 < 2);
        const Call call = clean(sample_chain(placement, i % 2), options);
        assert_right_region(call);
        assert_right_region(clean(call.result, options));
    }
}
END_TEST

START_TEST(bad_input_is_refused_with_its_place)
{
    cairo_path_t *path = test_path(LEAF);
    g_autoptr(CpmlOptions) options = new_options(-1, CAIRO_FILL_RULE_WINDING, false);
    GError *error = NULL;

    assert_refusal(cpml_path_remove_overlaps(path, options, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "tolerance");
    cpml_options_set_tolerance(options, NAN);
    assert_refusal(cpml_path_remove_overlaps(path, options, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "tolerance");
    path->data[6].header.length = 3;
    assert_refusal(cpml_path_remove_overlaps(path, NULL, &error), &error, CPML_ERROR_INVALID_PATH,
                   "item 6");
    assert_critical(cpml_path_remove_overlaps(NULL, NULL, NULL), "path");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, shapes_have_their_closed_forms, 0, G_N_ELEMENTS(shapes));
    tcase_add_test(tcase, a_clean_path_comes_back_as_it_is);
    tcase_add_test(tcase, arcs_become_curves_by_default);
    tcase_add_test(tcase, thin_contours_go_and_thick_ones_stay);
    tcase_add_test(tcase, a_thin_ring_is_a_sliver);
    tcase_add_test(tcase, a_wide_arc_with_a_welded_end_leaves_no_gap);
    tcase_add_test(tcase, coarse_tolerances_keep_outlines_positive);
    tcase_add_test(tcase, overlapping_glyphs_agree_with_cairo);
    tcase_add_test(tcase, awkward_chains_give_the_right_region);
    tcase_add_test(tcase, bad_input_is_refused_with_its_place);
}
