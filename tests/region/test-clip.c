/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-clip.h"
#include "cpml/cpml-measure.h"
#include "cpml/cpml-path.h"
#include "cpml/cpml-svg.h"
#include "support/shapes.h"

#define SQUARE "M 0 0 L 10 0 L 10 10 L 0 10 Z"
#define DIAMOND "M 0 -5 L 5 0 L 0 5 L -5 0 Z"
#define DISC "M 5 0 R 0 5 -5 0 R 0 -5 5 0 Z"

static const struct {
    const char *path, *region, *inside, *outside;
} cases[] = {
    {"M -5 5 L 15 5", SQUARE, "M 0 5 L 10 5", "M -5 5 L 0 5 M 10 5 L 15 5"},
    {"M 15 5 L 5 5 L 5 -5", "M 0 0 L 0 10 L 10 10 L 10 0", "M 10 5 L 5 5 L 5 0",
     "M 15 5 L 10 5 M 5 0 L 5 -5"},
    /* Along the border, exactly and nearly. */
    {"M -5 0 L 15 0", SQUARE, "M 0 0 L 10 0", "M -5 0 L 0 0 M 10 0 L 15 0"},
    {"M -5 -1e-7 L 15 -1e-7", SQUARE, "M 0 -1e-7 L 10 -1e-7",
     "M -5 -1e-7 L 0 -1e-7 M 10 -1e-7 L 15 -1e-7"},
    {SQUARE, SQUARE, SQUARE, ""},
    {DISC, DISC, DISC, ""},
    /* Vertices and touches. */
    {"M -9 0 L 9 0", DIAMOND, "M -5 0 L 5 0", "M -9 0 L -5 0 M 5 0 L 9 0"},
    {"M -9 5 L 9 5", DIAMOND, "", "M -9 5 L 9 5"},
    {"M -9 4.9999999 L 9 4.9999999", DIAMOND, "", "M -9 4.9999999 L 9 4.9999999"},
    {"M -9 5 L 9 5", DISC, "", "M -9 5 L 9 5"},
    {"M 5 -9 L 5 9", DISC, "", "M 5 -9 L 5 9"},
    {"M 2 5 L 5 0 L 8 5", SQUARE, "M 2 5 L 5 0 L 8 5", ""},
    {"M 2 -5 L 5 0 L 8 -5", SQUARE, "", "M 2 -5 L 5 0 L 8 -5"},
    {"M 5 -5 L 5 1e-9 L 6 5", SQUARE, "M 5 1e-9 L 6 5", "M 5 -5 L 5 1e-9"},
    /* Through a cusp of the border at (1, 3), and with a cusp on it. */
    {"M 2 4 L 0 2", "M 3 2 C 0 3 1 4 2 1 Z", "", "M 2 4 L 0 2"},
    {"M 3 2 C 0 3 1 4 2 1", "M 1 3 L 0 2 L 0 4 L 2 4 Z", "", "M 3 2 C 0 3 1 4 2 1"},
    /* The nearest point of the border is a few roundings from a sharp corner. */
    {"M 3e-12 1 L 3e-12 2", "M 0 0 L 9 -1 L 9 0 Z", "", "M 3e-12 1 L 3e-12 2"},
    /* Seams. */
    {"M 5 2 L 15 2 L 15 8 L 5 8 Z", SQUARE, "M 10 8 L 5 8 L 5 2 L 10 2",
     "M 10 2 L 15 2 L 15 8 L 10 8"},
    {"M 5 2 L 15 2 L 15 8 L 5 8 L 5 2 Z", SQUARE, "M 10 8 L 5 8 L 5 2 L 10 2",
     "M 10 2 L 15 2 L 15 8 L 10 8"},
    {"M 10 5 L 15 2 L 15 8 Z", SQUARE, "", "M 10 5 L 15 2 L 15 8 Z"},
    {DISC, "M 0 -9 L 9 -9 L 9 9 L 0 9 Z", NULL, NULL},
    {"M 3 -4 R 5 0 3 4", "M 4 -9 L 9 -9 L 9 9 L 4 9 Z", "M 4 -3 R 5 0 4 3", NULL},
    /* An edge inside the region is no border. */
    {"M -5 5 L 25 5", SQUARE " M 10 0 L 20 0 L 20 10 L 10 10 Z", "M 0 5 L 20 5",
     "M -5 5 L 0 5 M 20 5 L 25 5"},
    {"M 5 5 L 5 5 M 20 5 L 20 5", SQUARE, "M 5 5 L 5 5", "M 20 5 L 20 5"},
    {"M 1 1 C 2 9 8 9 9 1", SQUARE, "M 1 1 C 2 9 8 9 9 1", ""},
    {"M 1 1 L 2 2", "", "", "M 1 1 L 2 2"},
    {"M 0 0 L 2 0", "M 0 0 L 5 0 Z", "", "M 0 0 L 2 0"},
    {"", SQUARE, "", ""},
    {"", "", "", ""},
};

static double length_of(const cairo_path_t *path)
{
    return cpml_path_get_length(path, NULL);
}

START_TEST(test_cases)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();
    const cairo_path_t *path = test_path(cases[_i].path), *region = test_path(cases[_i].region);
    const char *expected[] = {cases[_i].inside, cases[_i].outside};

    cpml_options_set_keep_arcs(options, TRUE);
    for (int side = 0; side < 2; side++) {
        const cairo_path_t *result =
            keep_path(cpml_path_clip(path, region, (CpmlClipSide)side, options, NULL));
        if (expected[side] != NULL)
            assert_path(result, expected[side], 1e-12);
        if (cases[_i].inside == NULL)
            assert_near(length_of(result), length_of(path) / 2, 1e-12);
    }
}
END_TEST

/* x = 60 t (1 - t) runs out to 15 and back. */
START_TEST(test_cubic_that_doubles_back)
{
    const cairo_path_t *path = test_path("M 0 5 C 20 5 20 5 0 5");
    const cairo_path_t *inside =
        keep_path(cpml_path_clip(path, test_path(SQUARE), CPML_CLIP_SIDE_INSIDE, NULL, NULL));

    assert_near(length_of(inside), 20, 1e-9);
}
END_TEST

START_TEST(test_errors)
{
    g_autoptr(GError) error = NULL;
    cairo_path_t *region = test_path(SQUARE);

    region->data[3].point.x = NAN;
    ck_assert_ptr_null(cpml_path_clip(test_path(DISC), region, 0, NULL, &error));
    ck_assert(g_str_has_prefix(error->message, "region: "));
    assert_critical(cpml_path_clip(region, region, (CpmlClipSide)2, NULL, NULL), "side");
    ck_assert(G_TYPE_IS_ENUM(CPML_TYPE_CLIP_SIDE));
}
END_TEST

START_TEST(test_too_many_crossings)
{
    g_autoptr(GString) comb = g_string_new(NULL);
    g_autoptr(GString) hatch = g_string_new(NULL);
    g_autoptr(GError) error = NULL;

    for (int i = 0; i < 500; i++)
        g_string_append_printf(comb, " M %d 0 L %d 0 L %d 1e5 Z", 2 * i, 2 * i + 1, 2 * i);
    for (int i = 1; i < 50000; i++)
        g_string_append_printf(hatch, " M -1 %d L 1001 %d", i, i);

    g_autoptr(CpmlOptions) options = cpml_options_new();
    cairo_path_t *path = keep_path(cpml_path_from_svg(hatch->str, NULL, NULL));

    cpml_options_set_tolerance(options, 1e-3);
    ck_assert_ptr_null(
        cpml_path_clip(path, test_path(comb->str + 1), CPML_CLIP_SIDE_INSIDE, options, &error));
    ck_assert(g_error_matches(error, CPML_ERROR, CPML_ERROR_TOO_LARGE));
}
END_TEST

/* On a coarse grid, where coincidences are common, or nudged off it. */
static cairo_path_t *random_path(Placement placement, double nudge)
{
    static const char *const verbs[] = {" L", " R", " C"};
    g_autoptr(GString) text = g_string_new(NULL);
    const int n = random_int(2, 7);

    for (int i = 0; i <= n; i++) {
        const int kind = i == 0 || random_int(0, 1) == 0 ? 0 : random_int(1, 2);
        g_string_append(text, i == 0 ? "M" : verbs[kind]);
        for (int j = 0; j <= kind; j++) {
            /* An arc's middle is kept off the grid: three points nearly in line make a huge one. */
            const Vec2 grid = vec2(random_int(0, 4), random_int(0, 4));
            const Vec2 point = place_point(
                placement, vec2_along(grid, random_point(), kind == 1 && j == 0 ? 0.5 : nudge));
            g_string_append_printf(text, " %.17g %.17g", point.x, point.y);
        }
    }
    g_string_append(text, random_int(0, 1) == 0 ? " Z" : "");
    return test_path(text->str);
}

/* Points of the result are on the wanted side, or within the tolerance of the region's outline. */
static void check_side(const cairo_path_t *result, const cairo_path_t *region, bool is_inside,
                       const CpmlOptions *options)
{
    const int n_probes = 24;
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(result, NULL);
    g_autoptr(CpmlMeasure) outline = cpml_measure_new(region, NULL);
    const double length = cpml_measure_get_length(measure);
    CpmlPair ends[2];

    cpml_measure_put_point(outline, 0, &ends[0]);
    cpml_measure_put_point(outline, cpml_measure_get_length(outline), &ends[1]);

    const Piece closing = piece_line(vec2(ends[0].x, ends[0].y), vec2(ends[1].x, ends[1].y));
    for (int i = 0; i < n_probes && length > 0; i++) {
        CpmlPair point, closest;
        cpml_measure_put_point(measure, random_in(0, length), &point);
        if ((cpml_path_contains(region, &point, cpml_options_get_fill_rule(options), NULL) != 0) ==
            is_inside)
            continue;
        cpml_measure_put_closest(outline, &point, &closest, NULL, NULL);

        const double distance = hypot(closest.x - point.x, closest.y - point.y);
        assert_near(min2(distance, reference_distance(&closing, vec2(point.x, point.y))), 0,
                    cpml_options_get_tolerance(options));
    }
}

/* Crumbs are judged by their control points, which may span twice what the curve does. */
static void check_no_crumbs(const cairo_path_t *result, double whole_length, double tolerance)
{
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(result, NULL);
    double start = 0, end = 0;

    for (size_t i = 0; i < cpml_measure_get_n_subpaths(measure); i++) {
        cpml_measure_put_subpath_range(measure, i, &start, &end);
        assert_near(max2(0, min2(tolerance / 4, whole_length / 2) - (end - start)), 0, 0);
    }
}

START_TEST(test_sides_partition_random_paths)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();

    cpml_options_set_keep_arcs(options, TRUE);
    for (int round = 0; round < n_rounds(1000); round++) {
        const Placement placement =
            round % 4 == 0 ? (Placement){{3e-4, -1e-3}, 1e-6} : UNIT_PLACEMENT;
        const double nudge = round % 3 == 0 ? random_magnitude(-14, -1) : 0;
        const cairo_path_t *region = random_path(placement, nudge);
        const cairo_path_t *path = round % 7 == 0 ? region : random_path(placement, nudge);
        double total = 0;

        cpml_options_set_tolerance(options, 1e-4 * placement.scale);
        cpml_options_set_fill_rule(options, (cairo_fill_rule_t)random_int(0, 1));
        for (int side = 0; side < 2; side++) {
            const cairo_path_t *result =
                keep_path(cpml_path_clip(path, region, (CpmlClipSide)side, options, NULL));
            check_side(result, region, side == CPML_CLIP_SIDE_INSIDE, options);
            check_no_crumbs(result, length_of(path), cpml_options_get_tolerance(options));
            total += length_of(result);
        }
        assert_near(total, length_of(path), 1e-7 * (length_of(path) + placement.scale));
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, test_cases, 0, G_N_ELEMENTS(cases));
    tcase_add_test(tcase, test_cubic_that_doubles_back);
    tcase_add_test(tcase, test_errors);
    tcase_add_test(tcase, test_too_many_crossings);
    tcase_add_test(tcase, test_sides_partition_random_paths);
}
