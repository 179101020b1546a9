/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ops/checks.h"
#include "ops/nodes/tidy-fit.h"

#include <string.h>

#define PRECISION 0.02

static cairo_path_t *tidied(const cairo_path_t *path, double tolerance, bool keeps_arcs)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();

    cpml_options_set_tolerance(options, tolerance);
    cpml_options_set_keep_arcs(options, keeps_arcs);
    return keep_path(cpml_path_tidy(path, options, NULL));
}

static const struct {
    const char *path, *result;
} exact[] = {
    {"", ""},
    {"M 1 1 Z", "M 1 1 Z"},
    {"M 0 0 L 4 0 L 10 0 L 10 10 L 0 10 L 0 5 Z", SQUARE},
    {"M 0 0 C 3 0 7 0 10 0 L 10 10 L 0 10 Z", SQUARE},
    {"M 0 0 L 9.98 0 L 10 0.02 L 10 10 L 0 10 Z", "M 0 0 L 9.99 0.01 L 10 10 L 0 10 Z"},
    /* An arch is cut at its top, and its parts are put together again between the extremes. */
    {"M 0 0 C 2 8 6 8 8 0", "M 0 0 C 1 4 2.5 6 4 6 C 5.5 6 7 4 8 0"},
    {"M 0 0 C 0 2 1 4 2.5 5.5 C 4 7 6 8 8 8", "M 0 0 C 0 4 4 8 8 8"},
    {"M 3 4 R -3 4 -4 3",
     "M 3 4 R 1.5811388300841898 4.743416490252569 0 5 R -2.23606797749979 4.47213595499958 -4 3"},
};

START_TEST(plain_paths_have_their_own_numbers)
{
    assert_path(tidied(test_path(exact[_i].path), 0.1, true), exact[_i].result, 1e-9);
}
END_TEST

START_TEST(a_capsule_has_four_curves)
{
    g_autoptr(CpmlOptions) pen = cpml_options_new();

    cpml_options_set_line_width(pen, 80);
    cpml_options_set_line_cap(pen, CAIRO_LINE_CAP_ROUND);

    const cairo_path_t *capsule =
        tidied(keep_path(cpml_path_stroke(test_path("M 0 0 L 300 0"), pen, NULL)), 0.1, false);
    g_autoptr(GArray) pieces = path_pieces(capsule);

    ck_assert_int_eq(count_primitives(capsule, CAIRO_PATH_CURVE_TO), 4);
    for (guint i = 0; i < pieces->len; i++) {
        const Cubic cubic = piece_hull(&g_array_index(pieces, Piece, i));
        for (int leg = 0; leg < 3; leg += 2)
            assert_near(cubic_leg(&cubic, leg).x * cubic_leg(&cubic, leg).y, 0, 0);
    }
}
END_TEST

static size_t count_crossings(const cairo_path_t *path)
{
    g_autofree CpmlIntersection *crossings = NULL;
    size_t n = 0;

    ck_assert(cpml_path_self_intersect(path, &crossings, &n, NULL));
    return n;
}

static void assert_tidy_pieces(const cairo_path_t *result, double tolerance, const char *what)
{
    g_autoptr(GArray) pieces = path_pieces(result);

    for (guint i = 0; i < pieces->len; i++) {
        const Piece *piece = &g_array_index(pieces, Piece, i);
        const Box ends = box_of(piece_start(piece), piece_end(piece));

        if (!box_holds(box_inflate(ends, tolerance * (1 + 1e-6)), reference_box(piece)))
            ck_abort_msg("piece %u misses an extreme: %s", i, what);
        if (reference_size(piece) > 0 && reference_size(piece) < tolerance)
            ck_abort_msg("piece %u is short: %s", i, what);
    }
}

/* A glyph that is turned, and then grown or stroked with a round pen. */
static const cairo_path_t *untidy_outline(char character, double angle, double distance)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();
    cairo_matrix_t turn;

    cairo_matrix_init_rotate(&turn, angle);
    cpml_options_set_line_join(options, CAIRO_LINE_JOIN_ROUND);
    return keep_path(
        cpml_path_grow(keep_path(cpml_path_transform(sample_glyph(character, 1000, vec2(0, 0)),
                                                     &turn, NULL, NULL)),
                       distance, options, NULL));
}

static bool are_identical(const cairo_path_t *a, const cairo_path_t *b)
{
    return a->num_data == b->num_data &&
           memcmp(a->data, b->data, (size_t)a->num_data * sizeof *a->data) == 0;
}

/* Four curves are all but within the tolerance of this oval, and well within that of some fits of it. */
START_TEST(an_oval_stays_tidy)
{
    const double tolerance = 0.57616981096245912;
    const cairo_path_t *result =
        tidied(untidy_outline('O', 3.6622650020763245, 22.598358323498751), tolerance, false);

    ck_assert(are_identical(tidied(result, tolerance, false), result));
}
END_TEST

/* An extreme lies just under the tolerance past a joint, at which the longest span ends. */
START_TEST(no_speck_is_left_before_an_extreme)
{
    const double tolerance = 0.14685974380388736;

    assert_tidy_pieces(tidied(untidy_outline('e', 0, 8.1912040350207853), tolerance, false),
                       tolerance, "e");
}
END_TEST

/* Fits are made of fits, so each must keep to its share. The spike at the corner is within the whole tolerance. */
START_TEST(a_fit_keeps_its_share_at_a_tiny_spike)
{
    const cairo_path_t *path = test_path("M 10 0 L 10 10 L 0 10 L 0 0 L -0.09 0 L 0 0 L 10 0");
    const double share = 0.1 * (_i + 1), tolerance = 0.1;
    g_autoptr(GArray) pieces = path_pieces(path);
    g_auto(PieceList) fit;

    piece_list_init(&fit);
    _cpml_tidy_fit(&(Redrawing){.tolerance = tolerance},
                   (Chain){(const void *)pieces->data, pieces->len, true}, share, &fit);
    assert_near(path_separation(path, sample_of_pieces(fit.pieces, fit.n, true), 1e-4), 0,
                share * tolerance);
}
END_TEST

START_TEST(grown_glyphs_become_tidy_and_stay_so)
{
    for (int round = 0; round < n_rounds(40); round++) {
        const char character = (char)random_int('!', '~');
        const double angle = round % 2 ? random_in(0, 6) : 0, distance = random_in(3, 25);
        const double tolerance = random_magnitude(-1.5, 0);
        g_autofree char *what = g_strdup_printf("%c turned by %.17g, grown by %.17g, within %.17g",
                                                character, angle, distance, tolerance);
        const cairo_path_t *path = untidy_outline(character, angle, distance);
        const cairo_path_t *result = tidied(path, tolerance, false),
                           *again = tidied(result, tolerance, false);

        ck_assert_msg(path_separation(path, result, PRECISION * tolerance) <=
                          (1 + 2 * PRECISION) * tolerance,
                      "too far: %s", what);
        assert_tidy_pieces(result, tolerance, what);
        ck_assert_msg(count_crossings(result) <= count_crossings(path), "crosses: %s", what);
        ck_assert_msg(are_identical(again, result), "changes again: %s", what);
    }
}
END_TEST

START_TEST(awkward_paths_keep_the_tolerance)
{
    for (int round = 0; round < n_rounds(150); round++) {
        const Placement placement = sample_placement();
        const double tolerance = placement.scale * random_magnitude(-3.5, -1);
        const cairo_path_t *path = sample_chain(placement, round % 2);
        const double gap =
            path_separation(path, tidied(path, tolerance, round % 3 == 0), PRECISION * tolerance) /
            tolerance;

        ck_assert_msg(gap <= 1 + 2 * PRECISION, "%g times %.17g in round %d: %s", gap, tolerance,
                      round, describe_case(path, NULL));
    }
}
END_TEST

/* Two rough rings, in places nearer to each other and to themselves than the tolerance. */
static const cairo_path_t *rough_rings(int n)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    g_autofree double *radii = g_new(double, (size_t)n);

    for (int i = 0; i < n; i++)
        radii[i] = (i > 0 ? 0.9 * radii[i - 1] : 0) + random_in(-1, 1) * random_magnitude(-1, 0.5);
    for (int ring = 0; ring < 2; ring++) {
        for (int i = 0; i < n; i++) {
            const Vec2 point = vec2_scale(vec2_from_angle(2 * G_PI * i / n),
                                          30 + radii[i] + ring * random_in(0.1, 2));
            cpml_builder_line_to(builder, point.x, point.y);
        }
        cpml_builder_close_path(builder);
        cpml_builder_new_sub_path(builder);
    }
    return keep_path(cpml_builder_to_path(builder, NULL, NULL));
}

static cairo_path_t *(*const thinnings[])(const cairo_path_t *, const CpmlOptions *, GError **) = {
    cpml_path_tidy, cpml_path_simplify, cpml_path_simplify_lines};

/* Two tips touch a side that is all but straight. Made straight, it would leave one and cut off the other,
 * and so meet the rest as often as before. */
START_TEST(a_touch_does_not_become_a_crossing)
{
    const cairo_path_t *path =
        test_path("M 0 0 L 10 0.5 L 12 -0.4 L 30 0 L 30 20 L 0 20 Z "
                  "M 10 0.5 L 0 -10 L 10 -10 Z M 12 -0.4 L 14 -10 L 24 -10 Z");
    g_autoptr(Trace) result =
        trace_of_fill(keep_path(thinnings[_i](path, with_arcs(1), NULL)), 1e-4);

    for (int i = 1; i < 50; i++)
        ck_assert_int_le(trace_winding(result, vec2(10 - 0.005 * i, 0.5 - 0.01 * i)), 1);
}
END_TEST

START_TEST(no_crossing_is_added)
{
    int n_before = 0, n_after = 0;

    for (int round = 0; round < n_rounds(12); round++) {
        const double tolerance = random_in(0.3, 3);
        const cairo_path_t *path = rough_rings(random_int(20, 400));
        const cairo_path_t *result = keep_path(thinnings[_i](path, with_arcs(tolerance), NULL));

        ck_assert_uint_eq(count_crossings(result), 0);
        assert_near(path_separation(path, result, PRECISION * tolerance) / tolerance, 0,
                    1 + 2 * PRECISION);
        n_before += count_primitives(path, CAIRO_PATH_LINE_TO);
        n_after += count_primitives(result, CAIRO_PATH_LINE_TO) +
                   count_primitives(result, CAIRO_PATH_CURVE_TO);
    }
    ck_assert_int_lt(n_after, n_before * 3 / 4);
}
END_TEST

START_TEST(lines_keep_their_own_vertices)
{
    static const char *const cases[][2] = {
        {"", ""},
        {"M 1 1 Z", "M 1 1 Z"},
        {"M 0 0 L 1 0.5 L 2 0 L 9 0 L 9 9", "M 0 0 L 9 0 L 9 9"},
        {"M 0 0 L 0.1 0 L 0.1 0.1 L 0 0.1 Z", "M 0 0 L 0.1 0 L 0.1 0.1 L 0 0.1 Z"},
        {"M 0 0 L 5 0.9 L 10 0 M 5 0.5 L 5 -3", "M 0 0 L 5 0.9 L 10 0 M 5 0.5 L 5 -3"},
        {"M 0 0 L 4 0 L 6 0 L 10 0 M 5 -3 L 5 3", "M 0 0 L 4 0 L 6 0 L 10 0 M 5 -3 L 5 3"}};

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_path(keep_path(cpml_path_simplify_lines(test_path(cases[i][0]), with_arcs(1), NULL)),
                    cases[i][1], 0);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, plain_paths_have_their_own_numbers, 0, G_N_ELEMENTS(exact));
    tcase_add_test(tcase, a_capsule_has_four_curves);
    tcase_add_test(tcase, no_speck_is_left_before_an_extreme);
    tcase_add_test(tcase, an_oval_stays_tidy);
    tcase_add_loop_test(tcase, a_fit_keeps_its_share_at_a_tiny_spike, 0, 10);
    tcase_add_test(tcase, grown_glyphs_become_tidy_and_stay_so);
    tcase_add_test(tcase, awkward_paths_keep_the_tolerance);
    tcase_add_loop_test(tcase, no_crossing_is_added, 0, G_N_ELEMENTS(thinnings));
    tcase_add_loop_test(tcase, a_touch_does_not_become_a_crossing, 0, G_N_ELEMENTS(thinnings));
    tcase_add_test(tcase, lines_keep_their_own_vertices);
}
