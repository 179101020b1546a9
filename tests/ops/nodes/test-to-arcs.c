/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ops/checks.h"

static cairo_path_t *as_arcs(const cairo_path_t *path, double tolerance)
{
    return checked_arcs(cpml_path_to_arcs, path, tolerance);
}

static int count_corners(const cairo_path_t *path)
{
    g_autoptr(GArray) pieces = path_pieces(path);
    int n = 0;
    for (guint i = 1; i < pieces->len; i++)
        n += vec2_distance(vec2_unit(reference_derivative(&g_array_index(pieces, Piece, i - 1), 1)),
                           vec2_unit(reference_derivative(&g_array_index(pieces, Piece, i), 0))) >
             1e-4;
    return n;
}

/* A short biarc of length L is off by |dk/ds| L^3 / 324, for the curvature k. */
static double fewest_arcs(const cairo_path_t *path, double tolerance)
{
    g_autoptr(GArray) pieces = path_pieces(path);
    const double dt = 1e-3;
    double sum = 0;
    for (guint i = 0; i < pieces->len; i++) {
        const Piece *piece = &g_array_index(pieces, Piece, i);
        for (int k = 1; k < 1000; k++) {
            const Vec2 a = reference_derivative(piece, (k - 1) * dt);
            const Vec2 b = reference_derivative(piece, k * dt);
            const Vec2 c = reference_derivative(piece, (k + 1) * dt);
            const double change = vec2_angle_between(b, c) / vec2_length(vec2_lerp(b, c, 0.5)) -
                                  vec2_angle_between(a, b) / vec2_length(vec2_lerp(a, b, 0.5));
            sum += cbrt(fabs(change) * dt * vec2_squared(b) / (324 * tolerance));
        }
    }
    return 2 * sum;
}

START_TEST(lines_and_arcs_stay)
{
    const char *text = "M 0 0 L 1 0 L 2 0 L 2 0 R 3 1.3 2 2 Z M 5 5 R 7 5 5 5 M 9 9 Z";
    assert_path(as_arcs(test_path(text), 0.1), text, 0);
}
END_TEST

START_TEST(simple_curves_are_one_piece)
{
    assert_path(as_arcs(test_path("M 0 0 C 1 1 2 2 5 5"), 0.01), "M 0 0 L 5 5", 0);
    assert_path(as_arcs(test_path("M 1 0 C 1 .5523 .5523 1 0 1"), 0.001),
                "M 1 0 R .70710678 .70710678 0 1", 1e-8);
    assert_path(as_arcs(test_path("M 1 1 C 1 1 1 1 1 1"), 0.1), "M 1 1 L 1 1", 0);
}
END_TEST

START_TEST(smooth_curves_stay_smooth)
{
    const char *curves[] = {"M 0 0 C 50 80 50 -80 100 0", "M 0 0 C 150 100 -50 100 100 0",
                            "M 0 0 C 0 40 30 60 60 60 C 90 60 100 30 100 0 L 100 -9"};
    const cairo_path_t *path = test_path(curves[_i]);
    for (int digits = 1; digits <= 4; digits++) {
        const cairo_path_t *result = as_arcs(path, pow(10, -digits));
        ck_assert_int_eq(count_corners(result), 0);

        /* The count is asymptotic, and the last biarc may be part of one. */
        ck_assert_double_le(count_primitives(result, CPML_ARC),
                            1.2 * fewest_arcs(path, pow(10, -digits)) + 4);
    }
}
END_TEST

START_TEST(a_cusp_is_one_corner)
{
    ck_assert_int_eq(count_corners(as_arcs(test_path("M 0 0 C 100 100 0 100 100 0"), 0.01)), 1);

    /* x = 18 t (1 - t) (1 - 2 t) has its extremes at +-sqrt(3). */
    assert_path(as_arcs(test_path("M 0 0 C 6 0 -6 0 0 0"), 0.01),
                "M 0 0 L 1.7320508 0 L -1.7320508 0 L 0 0", 1e-7);
}
END_TEST

START_TEST(every_arc_is_usable)
{
    for (int round = 0; round < n_rounds(300); round++) {
        const Placement placement = sample_placement();
        const Piece cubic = piece_cubic(random_cubic(round % N_CUBIC_FAMILIES, placement));
        const double tolerance = placement.scale * random_magnitude(-4, 0.5);
        g_autoptr(GArray) pieces =
            path_pieces(as_arcs(sample_of_pieces(&cubic, 1, false), tolerance));

        assert_at_most_on(&cubic, pieces->len, 8 + 4 * cbrt(reference_size(&cubic) / tolerance));
        assert_point_on(&cubic, piece_end(&g_array_index(pieces, Piece, pieces->len - 1)),
                        piece_end(&cubic), 0);
        for (guint i = 0; i < pieces->len; i++) {
            const Piece *piece = &g_array_index(pieces, Piece, i);
            if (piece->kind != PIECE_ARC)
                continue;
            assert_at_most_on(&cubic, tolerance / 5, vec2_distance(piece->arc.from, piece->arc.to));
            assert_at_most_on(&cubic, arc_radius(&piece->arc), 1e4 * reference_size(&cubic));
            assert_at_most_on(&cubic, fabs(piece->arc.sweep), G_PI);
        }
    }
}
END_TEST

START_TEST(awkward_paths_keep_the_tolerance)
{
    as_arcs(test_path("M 0 0 C 1e-200 0 1e-200 1e-200 0 1e-200 L -1e-200 0 Z"), 1e100);
    for (int round = 0; round < n_rounds(100); round++) {
        const Placement placement = sample_placement();
        as_arcs(sample_chain(placement, round % 2), placement.scale * random_magnitude(-3, 0.5));
    }
}
END_TEST

START_TEST(bad_input_is_refused)
{
    GError *error = NULL;
    g_autoptr(CpmlOptions) options = cpml_options_new();
    g_autoptr(GString) text = g_string_new("M 0 0");
    for (int i = 0; i < 5000; i++)
        g_string_append(text, " C 1 0 1 1 0 0");
    cairo_path_t *path = test_path(text->str);

    cpml_options_set_tolerance(options, 2e-12);
    assert_refusal(cpml_path_to_arcs(path, options, &error), &error, CPML_ERROR_TOO_LARGE, "items");
    cpml_options_set_tolerance(options, -1);
    assert_refusal(cpml_path_to_arcs(path, options, &error), &error, CPML_ERROR_INVALID_ARGUMENT,
                   "tolerance");
    path->data[3].point.x = INFINITY;
    assert_refusal(cpml_path_to_arcs(path, NULL, &error), &error, CPML_ERROR_INVALID_PATH, "item");
    assert_critical(cpml_path_to_arcs(NULL, NULL, NULL), "path");
    assert_path(keep_path(cpml_path_to_arcs(test_path(""), NULL, NULL)), "", 0);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, lines_and_arcs_stay);
    tcase_add_test(tcase, simple_curves_are_one_piece);
    tcase_add_loop_test(tcase, smooth_curves_stay_smooth, 0, 3);
    tcase_add_test(tcase, a_cusp_is_one_corner);
    tcase_add_test(tcase, every_arc_is_usable);
    tcase_add_test(tcase, awkward_paths_keep_the_tolerance);
    tcase_add_test(tcase, bad_input_is_refused);
}
