/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-error.h"
#include "cpml/cpml-flatten.h"
#include "cpml/cpml-segment.h"
#include "support/samples.h"
#include "support/trace.h"

/* How finely the truth is traced, as a part of the tolerance. */
#define PRECISION 0.01

static cairo_path_t *flattened(const cairo_path_t *path, double tolerance)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();
    cpml_options_set_tolerance(options, tolerance);
    cpml_options_set_keep_arcs(options, TRUE);
    cairo_path_t *result = keep_path(cpml_path_flatten(path, options, NULL));
    ck_assert(count_primitives(result, CAIRO_PATH_CURVE_TO) + count_primitives(result, CPML_ARC) ==
              0);
    return result;
}

static void assert_flattens(const cairo_path_t *path, double tolerance)
{
    const cairo_path_t *result = flattened(path, tolerance);
    g_autoptr(Trace) truth = trace_of_path(path, PRECISION * tolerance);
    g_autoptr(Trace) lines = trace_of_path(result, PRECISION * tolerance);
    const double error = trace_separation(truth, lines) / tolerance;
    ck_assert_msg(error <= 1 + PRECISION, "%g tolerances of %.17g: %s", error, tolerance,
                  describe_case(path, NULL));

    size_t n = 0;
    const Line *line = trace_lines(lines, &n);
    for (size_t i = 0; i < n; i++)
        assert_near(trace_distance(truth, line[i].to) / tolerance, 0, 2 * PRECISION);
}

START_TEST(lines_stay)
{
    const char *text = "M 0 0 L 1 0 L 1 0 L 1 1 Z M 5 5 L 6 6 M 7 7 Z";
    assert_path(flattened(test_path(text), 9), text, 0);
    assert_path(keep_path(cpml_path_flatten(test_path(""), NULL, NULL)), "", 0);
    assert_path(flattened(test_path("M 0 0 C 0 0 3 3 3 3"), 1e-9), "M 0 0 L 3 3", 0);
    assert_path(flattened(test_path("M 1 2 C 1 2 1 2 1 2"), 1e-9), "M 1 2 L 1 2", 0);
}
END_TEST

START_TEST(turning_points_are_vertices)
{
    assert_path(flattened(test_path("M 0 0 C 4 0 4 0 0 0"), 1e-6), "M 0 0 L 3 0 L 0 0", 1e-14);
}
END_TEST

START_TEST(awkward_cubics)
{
    for (int i = 0; i < n_rounds(60); i++) {
        const Placement placement = sample_placement();
        const Piece piece = piece_cubic(random_cubic((CubicFamily)_i, placement));
        const cairo_path_t *path = sample_of_pieces(&piece, 1, false);
        const double tolerance = placement.scale * random_magnitude(-4.5, 0);
        assert_flattens(path, tolerance);

        const cairo_path_t *result = flattened(path, tolerance);
        assert_xy(result->data[result->num_data - 1].point, piece.cubic.p[3].x, piece.cubic.p[3].y,
                  0);
    }
}
END_TEST

START_TEST(chains_and_glyphs)
{
    for (int i = 0; i < n_rounds(60); i++) {
        const Placement placement = sample_placement();
        const cairo_path_t *path = sample_chain(placement, i % 2);
        assert_flattens(path, placement.scale * random_magnitude(-3.5, 0.5));
    }
    for (const char *c = "g&@S8"; *c != '\0'; c++)
        assert_flattens(sample_glyph(*c, 1000, vec2(0, 0)), 0.1);
}
END_TEST

/* A chord over the angle a is 1 - cos(a / 2) from the unit circle. */
START_TEST(few_lines)
{
    const cairo_path_t *arc = test_path("M 1 0 R 0.6 0.8 0 1");
    const cairo_path_t *curve = test_path("M 1 0 C 1 0.5523 0.5523 1 0 1");
    for (int digits = 2; digits <= 10; digits++) {
        const double tolerance = pow(10, -digits), least = G_PI / 4 / acos(1 - tolerance);
        assert_near(count_primitives(flattened(arc, tolerance), CAIRO_PATH_LINE_TO), least,
                    0.01 * least + 1);
        assert_near(count_primitives(flattened(curve, tolerance), CAIRO_PATH_LINE_TO), least,
                    0.12 * least + 1);
    }
}
END_TEST

START_TEST(refusals)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();
    GError *error = NULL;
    Piece loops[40];
    for (size_t i = 0; i < G_N_ELEMENTS(loops); i++)
        loops[i] = piece_cubic((Cubic){{{0, 0}, {1, 0}, {0, 1}, {0, 0}}});
    const cairo_path_t *path = sample_of_pieces(loops, G_N_ELEMENTS(loops), false);

    cpml_options_set_tolerance(options, 2e-12);
    assert_refusal(cpml_path_flatten(path, options, &error), &error, CPML_ERROR_TOO_LARGE, "items");
    cpml_options_set_tolerance(options, 1e-20);
    assert_refusal(cpml_path_flatten(path, options, &error), &error, CPML_ERROR_INVALID_ARGUMENT,
                   "finest");
    assert_critical(cpml_path_flatten(NULL, NULL, NULL), "path");

    /* Straight curves look as costly from their control points, and are one line each. */
    for (size_t i = 0; i < G_N_ELEMENTS(loops); i++) {
        const Vec2 from = {(double)(i % 2), 0}, to = {1 - from.x, 0};
        loops[i] = piece_cubic((Cubic){{from, from, to, to}});
    }
    path = flattened(sample_of_pieces(loops, G_N_ELEMENTS(loops), false), 2e-12);
    ck_assert_int_eq(count_primitives(path, CAIRO_PATH_LINE_TO), G_N_ELEMENTS(loops));
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, lines_stay);
    tcase_add_test(tcase, turning_points_are_vertices);
    tcase_add_loop_test(tcase, awkward_cubics, 0, N_CUBIC_FAMILIES);
    tcase_add_test(tcase, chains_and_glyphs);
    tcase_add_test(tcase, few_lines);
    tcase_add_test(tcase, refusals);
}
