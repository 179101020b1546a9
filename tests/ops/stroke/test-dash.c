/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-dash.h"
#include "cpml/cpml-error.h"
#include "cpml/cpml-segment.h"
#include "support/raster.h"
#include "support/samples.h"
#include "support/trace.h"

#define SQUARE "M 0 0 L 10 0 L 10 10 L 0 10 Z"

/* Stubs are a quarter of this. */
#define TOLERANCE 0.04

#define PATTERN(...) (const double[]){__VA_ARGS__}, sizeof(double[]){__VA_ARGS__} / sizeof(double)

static CpmlOptions *dash_options(const double *dashes, size_t n, double offset)
{
    CpmlOptions *options = cpml_options_new();
    cpml_options_set_tolerance(options, TOLERANCE);
    cpml_options_set_keep_arcs(options, TRUE);
    cpml_options_set_dash(options, dashes, n, offset);
    return options;
}

static cairo_path_t *dashed(const char *text, const double *dashes, size_t n, double offset)
{
    g_autoptr(CpmlOptions) options = dash_options(dashes, n, offset);
    return keep_path(cpml_path_dash(test_path(text), options, NULL));
}

START_TEST(patterns_and_offsets)
{
    const char *line = "M 0 0 L 12 0";
    assert_path(dashed(line, PATTERN(3, 2), 0), "M 0 0 L 3 0 M 5 0 L 8 0 M 10 0 L 12 0", 1e-14);
    assert_path(dashed(line, PATTERN(5), 0), "M 0 0 L 5 0 M 10 0 L 12 0", 1e-14);
    assert_path(dashed(line, PATTERN(1, 2, 4), 7), "M 1 0 L 3 0 M 7 0 L 8 0 M 10 0 L 12 0", 1e-14);
    assert_path(dashed(line, PATTERN(4, 6), -3), "M 3 0 L 7 0", 1e-14);
    assert_path(dashed(line, PATTERN(4, 4), 0x1p900), "M 0 0 L 4 0 M 8 0 L 12 0", 1e-14);
    assert_path(dashed(line, PATTERN(4, 6), -1e15 - 3), "M 3 0 L 7 0", 1e-14);
    assert_path(dashed(line, PATTERN(4, 1e300), -0.1), "M 0.1 0 L 4.1 0", 1e-14);
    assert_path(dashed("M 0 0 L 4 0 M 0 1 L 4 1", PATTERN(3, 9), 1), "M 0 0 L 2 0 M 0 1 L 2 1", 0);
}
END_TEST

START_TEST(zeros)
{
    const char *line = "M 0 0 L 8 0";
    assert_path(dashed(line, PATTERN(0, 4), 0), "M 0 0 L 0 0 M 4 0 L 4 0 M 8 0 L 8 0", 0);
    assert_path(dashed(line, PATTERN(2, 0, 2, 9), 0), "M 0 0 L 4 0", 0);
    assert_path(dashed(line, PATTERN(2, 2, 0, 2), 0), "M 0 0 L 2 0 M 6 0 L 8 0", 0);
    assert_path(dashed(SQUARE, PATTERN(3, 0), 0), SQUARE, 0);
    assert_path(dashed(SQUARE, NULL, 0, 0), SQUARE, 0);
    assert_path(dashed("M 1 1 L 1 1 M 2 2 Z", PATTERN(1, 1), 0), "M 1 1 L 1 1 M 2 2 Z", 0);
    assert_path(dashed("M 1 1 L 1 1 M 2 2 Z", PATTERN(1, 1), 1), "", 0);
    assert_path(dashed("", PATTERN(1, 1), 0), "", 0);
}
END_TEST

START_TEST(corners_and_seams)
{
    assert_path(dashed(SQUARE, PATTERN(40, 1), 0), SQUARE, 0);
    assert_path(dashed(SQUARE, PATTERN(10, 99), 0), "M 0 0 L 10 0", 0);
    assert_path(dashed(SQUARE, PATTERN(5, 99), -10), "M 9.99 0 L 10 0 L 10 5", 1e-12);
    assert_path(dashed(SQUARE, PATTERN(4, 36), 2), "M 0 2 L 0 0 L 2 0", 1e-14);
    assert_path(dashed(SQUARE, PATTERN(4, 36), 0), "M 0 0.01 L 0 0 L 4 0", 1e-12);
    assert_path(dashed("M 0 0 L 2 0 L 8 0", PATTERN(3, 99), -2), "M 2 0 L 5 0", 0);

    /* 0.1 + 0.2 is a rounding past the corner at 0.3. */
    assert_path(dashed("M 0 0 L 0.3 0 L 0.3 1", PATTERN(0.2, 9), -0.1), "M 0.1 0 L 0.3 0", 1e-15);
}
END_TEST

START_TEST(arcs_stay_arcs)
{
    const cairo_path_t *result = dashed("M 1 0 R -1 0 1 0", PATTERN(G_PI / 2), -0.5);
    ck_assert_int_eq(count_primitives(result, CPML_ARC), 2);
    assert_xy(result->data[1].point, cos(0.5), sin(0.5), 1e-14);
    assert_xy(result->data[9].point, sin(0.5), -cos(0.5), 1e-14);
}
END_TEST

START_TEST(cuts_curves_by_length)
{
    for (int i = 0; i < n_rounds(200); i++) {
        const Placement placement = sample_placement();
        const Piece piece = piece_cubic(random_cubic((CubicFamily)(i % CUBIC_POINT), placement));
        const double length = reference_length(&piece, 0, 1);
        const double t0 = random_in(0.05, 0.45), t1 = random_in(0.55, 0.95);
        const double limit = 1e-8 * length + 64 * reference_rounding(&piece);
        g_autoptr(CpmlOptions) options =
            dash_options(PATTERN(reference_length(&piece, t0, t1), 2 * length),
                         -reference_length(&piece, 0, t0));
        cpml_options_set_tolerance(options, 0);

        g_autoptr(GArray) parts = path_pieces(
            keep_path(cpml_path_dash(sample_of_pieces(&piece, 1, false), options, NULL)));
        assert_true_on(&piece, parts->len == 1);
        const Piece *part = &g_array_index(parts, Piece, 0);
        assert_point_on(&piece, piece_start(part), reference_point(&piece, t0), limit);
        assert_point_on(&piece, piece_end(part), reference_point(&piece, t1), limit);
    }
}
END_TEST

START_TEST(paints_like_cairo)
{
    for (int i = 0; i < n_rounds(600); i++) {
        const cairo_path_t *path = sample_whole_polyline(i % 2);
        g_autoptr(CpmlOptions) options = cpml_options_new();
        Raster expected, actual;

        /* Stubs then end on cairo's grid, and keep their direction. */
        cpml_options_set_tolerance(options, 4 * 20 / 256.0);
        cpml_options_set_line_width(options, random_in(2, 8));
        cpml_options_set_line_cap(options, (cairo_line_cap_t)random_int(0, 2));
        cpml_options_set_line_join(options, (cairo_line_join_t)random_int(0, 2));
        set_whole_dashes(options);
        raster_stroke(&expected, path, options);
        const cairo_path_t *result = keep_path(cpml_path_dash(path, options, NULL));
        const char *text = describe_case(path, options);

        cpml_options_set_dash(options, NULL, 0, 0);
        raster_stroke(&actual, result, options);
        const double difference = raster_difference(&expected, &actual);
        ck_assert_msg(difference < RASTER_NOISE, "off by %g: %s", difference, text);
    }
}
END_TEST

START_TEST(a_million_dashes_do_not_drift)
{
    const cairo_path_t *result = dashed("M 0 0 L 299999.95 0", PATTERN(0.1, 0.2), 0);
    ck_assert_int_eq(result->num_data, 4000000);
    for (int i = 0; i < 1000000; i += 999)
        assert_near(result->data[4 * i + 1].point.x, 0.3 * i, 1e-15 * i);
}
END_TEST

static void assert_pattern_refused(const double *dashes, size_t n, double offset, CpmlError code,
                                   const char *word)
{
    g_autoptr(CpmlOptions) options = dash_options(dashes, n, offset);
    GError *error = NULL;
    assert_refusal(cpml_path_dash(test_path(SQUARE), options, &error), &error, code, word);
}

START_TEST(refusals)
{
    assert_pattern_refused(PATTERN(1, -1), 0, CPML_ERROR_INVALID_ARGUMENT, "dash 1");
    assert_pattern_refused(PATTERN(NAN), 0, CPML_ERROR_INVALID_ARGUMENT, "dash 0");
    assert_pattern_refused(PATTERN(1, INFINITY), 0, CPML_ERROR_INVALID_ARGUMENT, "dash 1");
    assert_pattern_refused(PATTERN(0, 0), 0, CPML_ERROR_INVALID_ARGUMENT, "period");
    assert_pattern_refused(PATTERN(DBL_MAX), 0, CPML_ERROR_INVALID_ARGUMENT, "period");
    assert_pattern_refused(PATTERN(1), NAN, CPML_ERROR_INVALID_ARGUMENT, "offset");
    assert_pattern_refused(PATTERN(4e-6), 0, CPML_ERROR_TOO_LARGE, "items");
    assert_pattern_refused(PATTERN(0, 5e-324), 0, CPML_ERROR_TOO_LARGE, "items");
    assert_critical(cpml_path_dash(NULL, NULL, NULL), "path");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, patterns_and_offsets);
    tcase_add_test(tcase, zeros);
    tcase_add_test(tcase, corners_and_seams);
    tcase_add_test(tcase, arcs_stay_arcs);
    tcase_add_test(tcase, cuts_curves_by_length);
    tcase_add_test(tcase, paints_like_cairo);
    tcase_add_test(tcase, a_million_dashes_do_not_drift);
    tcase_add_test(tcase, refusals);
}
