/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ops/checks.h"
#include "support/images.h"

static cairo_path_t *flattened(const cairo_path_t *path, double tolerance)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();
    cpml_options_set_tolerance(options, tolerance);
    return keep_path(cpml_path_flatten(path, options, NULL));
}

static cairo_path_t *fitted(const cairo_path_t *path, double tolerance)
{
    return checked_arcs(cpml_path_fit_arcs, path, tolerance);
}

static const struct {
    const char *svg;
    int n_lines, n_arcs;
    bool is_smooth;
} DRAWINGS[] = {
    {"M0,0A25,25 0 0 1 50,0", 0, 1, true},
    {"M0,0A25,25 0 1 1 25,25", 0, 1, true},
    {"M0,0A25,25 0 0 1 50,0A25,25 0 0 1 0,0Z", 0, 2, true},
    {"M0,0A25,25 0 0 1 50,0A10,10 0 0 0 70,0", 0, 2, true},
    {"M0,0A25,25 0 0 1 50,0Z", 1, 1, false},
    {"M0,0H60a10,10 0 0 1 0,20H0a10,10 0 0 1 0,-20Z", 2, 2, true},
    {"M30,0H90a10,10 0 0 1 10,10V50a10,10 0 0 1 -10,10H10a10,10 0 0 1 -10,-10V10a10,10 0 0 1 "
     "10,-10Z",
     4, 4, true},
    {"M0,0H5H10V10H0Z", 4, 0, false},
};

START_TEST(flattening_is_undone)
{
    const cairo_path_t *path = keep_path(cpml_path_from_svg(DRAWINGS[_i].svg, NULL, NULL));
    const cairo_path_t *inputs[] = {path, flattened(path, 0.05), flattened(path, 0.01),
                                    flattened(path, 1e-4)};
    for (size_t i = 0; i < G_N_ELEMENTS(inputs); i++) {
        const cairo_path_t *result = fitted(inputs[i], 0.1);
        g_autoptr(GArray) pieces = path_pieces(result);
        int n_lines = 0;
        for (guint k = 0; k < pieces->len; k++) {
            const Piece *piece = &g_array_index(pieces, Piece, k);
            n_lines += piece->kind == PIECE_LINE && reference_size(piece) > 0;
        }
        ck_assert_msg(n_lines == DRAWINGS[_i].n_lines &&
                          count_primitives(result, CPML_ARC) == DRAWINGS[_i].n_arcs,
                      "input %zu: %s", i, describe_case(result, NULL));
        if (DRAWINGS[_i].is_smooth)
            ck_assert_double_le(sharpest_joint(result), 1e-4);
    }
}
END_TEST

START_TEST(any_rounded_rectangle_comes_back)
{
    for (int round = 0; round < n_rounds(40); round++) {
        const double r = random_in(3, 30), w = random_in(20, 90), h = random_in(20, 90);
        const Vec2 turn = random_direction();
        Piece pieces[8];
        Vec2 at = {0, 0}, along = turn;
        for (size_t i = 0; i < 8; i += 2) {
            pieces[i] = piece_line(at, vec2_along(at, along, i % 4 == 0 ? w : h));
            pieces[i + 1] =
                piece_arc(arc_from_direction(pieces[i].line.to, along, G_PI / 2, r * G_PI / 2));
            at = pieces[i + 1].arc.to;
            along = vec2_normal(along);
        }
        pieces[7].arc.to = vec2(0, 0);
        const cairo_path_t *path =
            flattened(sample_of_pieces(pieces, 8, true), random_magnitude(-4, -1.2));
        const cairo_path_t *result = fitted(path, 0.1);
        ck_assert_msg(count_primitives(result, CPML_ARC) == 4 &&
                          count_primitives(result, CAIRO_PATH_LINE_TO) <= 4,
                      "%d items: %s", path->num_data, describe_case(result, NULL));
    }
}
END_TEST

START_TEST(curves_stay_smooth_in_no_more_arcs_than_biarcs_take)
{
    const char *curves[] = {"M 0 0 C 50 80 50 -80 100 0", "M 0 0 C 150 100 -50 100 100 0",
                            "M 0 0 C 0 40 30 60 60 60 C 90 60 100 30 100 0"};
    const cairo_path_t *path = test_path(curves[_i]);
    g_autoptr(CpmlOptions) options = cpml_options_new();
    for (int digits = 1; digits <= 3; digits++) {
        const double tolerance = pow(10, -digits);
        cpml_options_set_tolerance(options, 0.75 * tolerance);
        const int most =
            count_primitives(keep_path(cpml_path_to_arcs(path, options, NULL)), CPML_ARC);
        for (int is_flat = 0; is_flat < 2; is_flat++) {
            const cairo_path_t *result =
                fitted(is_flat ? flattened(path, tolerance / 4) : path, tolerance);
            ck_assert_double_le(sharpest_joint(result), 1e-4);
            ck_assert_int_le(count_primitives(result, CPML_ARC), most);
        }
    }
}
END_TEST

START_TEST(awkward_paths_keep_the_tolerance)
{
    for (int round = 0; round < n_rounds(100); round++) {
        const Placement placement = sample_placement();
        const double tolerance = placement.scale * random_magnitude(-3, 0.5);
        const cairo_path_t *path = sample_chain(placement, round % 2);
        fitted(round % 4 < 2 ? path : flattened(path, tolerance * random_in(0.1, 2)), tolerance);
    }
}
END_TEST

START_TEST(degenerate_and_bad_input)
{
    GError *error = NULL;
    cairo_path_t *path = test_path("M 1 1 L 1 1");
    assert_path(fitted(path, 0.1), "M 1 1 L 1 1", 0);
    assert_path(keep_path(cpml_path_fit_arcs(test_path(""), NULL, NULL)), "", 0);
    path->data[3].point.x = INFINITY;
    assert_refusal(cpml_path_fit_arcs(path, NULL, &error), &error, CPML_ERROR_INVALID_PATH, "item");
    assert_critical(cpml_path_fit_arcs(NULL, NULL, NULL), "path");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, flattening_is_undone, 0, G_N_ELEMENTS(DRAWINGS));
    tcase_add_loop_test(tcase, curves_stay_smooth_in_no_more_arcs_than_biarcs_take, 0, 3);
    tcase_add_test(tcase, any_rounded_rectangle_comes_back);
    tcase_add_test(tcase, awkward_paths_keep_the_tolerance);
    tcase_add_test(tcase, degenerate_and_bad_input);
}
