/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-offset.h"
#include "cpml/cpml-path.h"
#include "region/regions.h"

#define ROUND CAIRO_LINE_JOIN_ROUND
#define MITER CAIRO_LINE_JOIN_MITER
#define BEVEL CAIRO_LINE_JOIN_BEVEL

static const cairo_path_t *trimmed(const cairo_path_t *path, double distance, double tolerance,
                                   cairo_line_join_t join)
{
    g_autoptr(CpmlOptions) options = new_options(tolerance, CAIRO_FILL_RULE_WINDING, true);
    g_autoptr(GError) error = NULL;

    cpml_options_set_line_join(options, join);
    cairo_path_t *result = cpml_path_offset_trimmed(path, distance, options, &error);
    ck_assert_msg(result != NULL, "refused: %s", error != NULL ? error->message : "");
    return keep_path(result);
}

static const struct {
    const char *text;
    cairo_line_join_t join;
    double distance;
    const char *result;
} exact[] = {
    {"", ROUND, 1, ""},
    {"M 1 1 Z", ROUND, 1, ""},
    {"M 0 0 L 9 0", ROUND, 1, "M 0 1 L 9 1"},
    {"M 0 0 L 9 0", ROUND, -1, "M 0 -1 L 9 -1"},
    {"M 0 0 L 9 0 L 9 9", ROUND, 1, "M 0 1 L 8 1 L 8 9"},
    {"M 0 0 L 9 0 L 9 9", MITER, -1, "M 0 -1 L 10 -1 L 10 9"},
    {SQUARE, ROUND, 1, "M 1 1 L 3 1 L 3 3 L 1 3 Z"},
    {SQUARE, MITER, -1, "M -1 -1 L 5 -1 L 5 5 L -1 5 Z"},
    {"M 0 0 L 4 0 L 4 4 L 0 4 L 0 0", MITER, -1, "M -1 -1 L 5 -1 L 5 5 L -1 5 Z"},
    {SQUARE, ROUND, 2.5, ""},
    {"M 0 0 L 9 0 L 9 1 L 0 1", ROUND, 1, ""},
    /* Another subpath is in the way; its own parallel leaves the first on both sides. */
    {"M 0 0 L 9 0 M 5 -5 L 5 5", ROUND, 1, "M 0 1 L 4 1 L 4 5 M 6 1 L 9 1 M 4 -5 L 4 -1"},
};

START_TEST(plain_paths_have_their_own_numbers)
{
    assert_path(trimmed(test_path(exact[_i].text), exact[_i].distance, 1e-6, exact[_i].join),
                exact[_i].result, 1e-9);
}
END_TEST

/* The step of 1 hides the lower line's parallel up to where the upper corner's arc comes down to it,
 * a sixth of a turn. */
START_TEST(a_step_is_passed_on_an_arc)
{
    const cairo_path_t *path =
        trimmed(test_path("M 0 0 L 10 0 L 10 1 L 20 1"), 2, 1e-6, (cairo_line_join_t)_i);

    assert_near(cpml_path_get_length(path, NULL), 20 - sqrt(3) + 2 * G_PI / 3, 1e-9);
    ck_assert_int_eq(count_primitives(path, CPML_ARC), 1);
}
END_TEST

START_TEST(a_miter_that_would_come_too_near_is_round)
{
    /* The tip, at 10,-1, would be 0.9 from the second subpath, and the arc is 1.3 from it. */
    const cairo_path_t *path =
        trimmed(test_path("M 0 0 L 9 0 L 9 9 M 10.64 -1.64 L 20 -11"), -1, 1e-6, MITER);
    ck_assert_int_eq(count_primitives(path, CPML_ARC), 1);
}
END_TEST

/* Beside a cusp the other branch is nearer by less than a trace can show. */
static bool is_exactly_free(const GArray *pieces, Vec2 point, double distance)
{
    for (guint i = 0; i < pieces->len; i++)
        if (reference_distance(&g_array_index(pieces, Piece, i), point) < distance * (1 - 1e-10))
            return false;
    return true;
}

/* A vanishing handle gives no direction: to the end of its curve, or to any of one that is straight
 * within the tolerance, which then goes the way of its chord. */
static bool is_steered_by_speck(const Piece *piece, double t, double tolerance)
{
    const Piece chord = piece_line(piece_start(piece), piece_end(piece));

    if (has_vanishing_handle(piece, t > 0.5, tolerance) &&
        vec2_distance(reference_point(piece, t), reference_point(piece, round(t))) <= tolerance)
        return true;
    return (has_vanishing_handle(piece, 0, tolerance) ||
            has_vanishing_handle(piece, 1, tolerance)) &&
           reference_distance(&chord, piece->cubic.p[1]) <= tolerance &&
           reference_distance(&chord, piece->cubic.p[2]) <= tolerance;
}

/* A point of the true parallel is clearly free if the path is no nearer to it from a little farther. */
static void assert_free_parts(const cairo_path_t *path, Trace *source, Trace *result,
                              double distance, double tolerance)
{
    g_autoptr(GArray) pieces = path_pieces(path);
    const double farther = 1.05 * distance + copysign(3 * tolerance, distance);

    for (int i = 0; i < N_PROBES; i++) {
        const Piece *piece = &g_array_index(pieces, Piece, random_int(0, (int)pieces->len - 1));
        const double t = random_in(0.01, 0.99);
        const Vec2 foot = reference_point(piece, t),
                   normal = vec2_normal(vec2_unit(reference_derivative(piece, t)));
        if (reference_size(piece) > 4 * tolerance && !is_steered_by_speck(piece, t, tolerance) &&
            trace_distance(source, vec2_along(foot, normal, farther)) >=
                fabs(farther) - tolerance / FINENESS / 2)
            ck_assert_msg(
                trace_distance(result, vec2_along(foot, normal, distance)) <= 3 * tolerance ||
                    !is_exactly_free(pieces, vec2_along(foot, normal, farther), fabs(farther)) ||
                    is_retraced(path, foot, reference_derivative(piece, t), tolerance),
                "%.17g within %g: the part beside %g %g is missing of %s", distance, tolerance,
                foot.x, foot.y, describe_case(path, NULL));
    }
}

START_TEST(all_is_at_the_distance_and_nothing_free_is_missing)
{
    for (int i = 0; i < n_rounds(60); i++) {
        const cairo_path_t *path = _i ? sample_chain(UNIT_PLACEMENT, i % 2)
                                      : sample_glyph((char)random_int('!', '~'), 3, vec2(0, 0));
        const double distance = random_sign() * random_magnitude(-1.5, 0.5),
                     tolerance = random_magnitude(-4, -3);
        g_autoptr(Trace) source = trace_of_path(path, tolerance / FINENESS);
        const cairo_path_t *result = trimmed(path, distance, tolerance, ROUND);
        g_autoptr(Trace) found = trace_of_path(result, tolerance / FINENESS);

        for (int k = 0; k < N_PROBES && result->num_data > 0; k++)
            assert_near(trace_distance(source, point_beside(found, 0)), fabs(distance),
                        SLACK * tolerance);
        assert_free_parts(path, source, found, distance, tolerance);
    }
}
END_TEST

/* With p3 = p0 + p1 - p2 the speed is 0 at the middle. Decimals make that true only to rounding. */
START_TEST(an_exact_cusp_is_never_gouged)
{
    for (int i = 0; i < n_rounds(150); i++) {
        const Vec2 a = {random_int(-800, 800) / 10.0, random_int(-800, 800) / 10.0};
        const Vec2 b = {random_int(-800, 800) / 10.0, random_int(-800, 800) / 10.0};
        const Piece cusp = piece_cubic((Cubic){{{0, 0}, a, b, vec2_sub(a, b)}});
        const cairo_path_t *path = i == 0 ? test_path("M 0 0 C -53.4 71.5 -30.4 2.2 -23 69.3")
                                          : sample_of_pieces(&cusp, 1, false);
        const double distance = i % 2 ? 10 : -10, tolerance = 1e-3;
        const cairo_path_t *result = trimmed(path, distance, tolerance, ROUND);
        g_autoptr(Trace) source = trace_of_path(path, tolerance / FINENESS);
        g_autoptr(Trace) found = trace_of_path(result, tolerance / FINENESS);

        for (int k = 0; k < N_PROBES && result->num_data > 0; k++)
            assert_near(trace_distance(source, point_beside(found, 0)), 10, SLACK * tolerance);
        assert_free_parts(path, source, found, distance, tolerance);
    }
}
END_TEST

/* The distance is little more than the tolerance. Snapping parts two normals that run to the retracted handle
 * and back, and the slit between them is no part of the result. */
START_TEST(a_slit_from_snapping_is_not_followed)
{
    const double distance = 0.018593937892584671, tolerance = 0.011826872574482526;
    const cairo_path_t *path = test_path(
        "M 0.0 0.0 R -0.10304864976348105 -0.22724198036817023 -0.2523558750348208 "
        "-0.4271551973937032 R -0.9831153034068559 -1.0954106636218397 -1.31833167251578 "
        "-2.027185688067031 R -1.3190987097824123 -2.0271594350582536 -1.318580502421185 "
        "-2.0277255591786036 C -1.7690218385311396 -2.3343991449517087 -1.998982805241806 "
        "-2.3491546508119434 -1.998982805241806 -2.3491546508119434 R -2.445983304381881 "
        "-1.7366557736179413 -1.7224782672185226 -1.963602423724606 Z ");
    g_autoptr(Trace) source = trace_of_path(path, tolerance / FINENESS);
    g_autoptr(Trace) found =
        trace_of_path(trimmed(path, distance, tolerance, ROUND), tolerance / FINENESS);

    for (int k = 0; k < N_PROBES; k++)
        assert_near(trace_distance(source, point_beside(found, 0)), distance, SLACK * tolerance);
}
END_TEST

/* The circles are hundreds of distances long, and each hides the parallels of its neighbours. */
START_TEST(only_the_last_of_close_circles_has_a_parallel)
{
    g_autoptr(GString) text = g_string_new(NULL);

    for (int r = 1000; r <= 1020; r++)
        g_string_append_printf(text, "M %d 0 R 0 %d %d 0 R 0 %d %d 0 Z ", r, r, -r, -r, r);

    const cairo_path_t *path = trimmed(test_path(text->str), _i ? 3 : -3, 1e-4, ROUND);

    ck_assert_int_eq(count_primitives(path, CAIRO_PATH_MOVE_TO), 1);
    assert_near(cpml_path_get_length(path, NULL), 2 * G_PI * (_i ? 997 : 1023), 1e-8);
}
END_TEST

START_TEST(bad_input_is_refused)
{
    GError *error = NULL;
    assert_refusal(cpml_path_offset_trimmed(test_path(SQUARE), NAN, NULL, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "distance");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, plain_paths_have_their_own_numbers, 0, G_N_ELEMENTS(exact));
    tcase_add_loop_test(tcase, a_step_is_passed_on_an_arc, MITER, BEVEL + 1);
    tcase_add_test(tcase, a_miter_that_would_come_too_near_is_round);
    tcase_add_loop_test(tcase, all_is_at_the_distance_and_nothing_free_is_missing, 0, 2);
    tcase_add_test(tcase, a_slit_from_snapping_is_not_followed);
    tcase_add_test(tcase, an_exact_cusp_is_never_gouged);
    tcase_add_loop_test(tcase, only_the_last_of_close_circles_has_a_parallel, 0, 2);
    tcase_add_test(tcase, bad_input_is_refused);
}
