/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The random run holds sweeps of awkward paths and nibs against brute force. */

#include "cpml/cpml.h"
#include "region/regions.h"

#define BOX "M -2 -1 L 2 -1 L 2 1 L -2 1 Z "

static Call sweep(const cairo_path_t *path, const cairo_path_t *nib, const CpmlOptions *options)
{
    GError *error = NULL;

    return finish_call((Call){"sweep", 0, path, nib, options, NULL},
                       cpml_path_sweep(path, nib, options, &error), &error);
}

static const struct {
    const char *path, *nib;
    double area;
    int n_contours, n_pieces;
} cases[] = {
    {"", BOX, 0, 0, 0},
    {"M 0 0 L 9 0", "", 0, 0, 0},
    {"M 5 5 L 5 5", BOX, 8, 1, 4},
    {"M 0 0 L 10 0", BOX, 28, 1, 4},
    {"M 0 0 L 3 5", BOX, 8 + 3 * 2 + 5 * 4, 1, 6},
    {"M 0 0 L 10 0 L 10 10 L 0 10 Z", BOX, 14 * 12 - 6 * 8, 2, 8},
    {"M 0 0 L 10 0", "M -1 -2 L 1 2", 40, 1, 4},
    {"M 0 0 L 10 0", "M -1 0 L 1 0", 0, 0, 0},
    {"M 0 0 L 10 0", DISC, 40 + 4 * G_PI, 1, -1},
    {"M 5 0 R 0 5 -5 0 R 0 -5 5 0 Z", DISC, (49 - 9) * G_PI, 2, -1},
    {DISC, "M 5 0 R 0 5 -5 0 R 0 -5 5 0 Z", 49 * G_PI, 1, -1},
    /* A hole shrinks by the stroke, and a nib in two parts draws two lines. */
    {"M 0 0 L 1 0", "M 0 0 L 10 0 L 10 10 L 0 10 Z M 2 2 L 2 8 L 8 8 L 8 2 Z", 110 - 30, 2, 8},
    {"M 0 0 L 10 0", BOX "M 0 5 L 0 6", 28 + 10, 2, 8},
    /* A vertical edge of height 2 covers twice the width. */
    {"M 0 0 C 1 -3 2 -3 3 0", "M 0 -1 L 0 1", 6, 1, -1},
};

START_TEST(plain_sweeps_have_their_areas)
{
    g_autoptr(CpmlOptions) options = new_options(1e-6, CAIRO_FILL_RULE_WINDING, true);
    const Call call = sweep(test_path(cases[_i].path), test_path(cases[_i].nib), options);

    assert_outcome(call, cases[_i].area, 1e-9, cases[_i].n_contours, cases[_i].n_pieces);
    ck_assert((count_primitives(call.result, CPML_CURVE) > 0) ==
              (strchr(cases[_i].path, 'C') != NULL));
}
END_TEST

/* The hair is 4 long and a hundredth of the tolerance thick, and sweeps 40 beside the box's 28. */
START_TEST(a_hair_of_the_nib_draws_too)
{
    g_autoptr(CpmlOptions) options = new_options(0.1, CAIRO_FILL_RULE_WINDING, false);
    const cairo_path_t *nib = test_path("M -2 -1 L 2 -1 L 2 1 L 0.001 1 L 0 5 L 0 1 L -2 1 Z");

    assert_outcome(sweep(test_path("M 0 0 L 10 0"), nib, options), 28 + 40, 0.01, 1, 8);
}
END_TEST

/* The disc's arcs are the longer parts, and at the inflection they all but stand still. */
START_TEST(an_inflection_is_followed_at_a_fine_tolerance)
{
    const double tolerance = 1e-8;
    const Piece bend = piece_cubic((Cubic){{{0, 0}, {4, 5}, {6, -3}, {10, 1}}});
    g_autoptr(CpmlOptions) options = new_options(tolerance, CAIRO_FILL_RULE_WINDING, true);
    g_autoptr(GArray) pieces = path_pieces(
        sweep(sample_of_pieces(&bend, 1, false), test_path("M 50 0 R -50 0 50 0 Z"), options)
            .result);

    ck_assert_uint_gt(pieces->len, 2);
    for (guint i = 0; i < pieces->len; i++)
        assert_near(
            reference_distance(&bend, reference_point(&g_array_index(pieces, Piece, i), 0.3)), 50,
            tolerance);
}
END_TEST

/* The line is rounded to a grid below the tolerance, so the convolution has many corners just inside the
 * outline. Snapping to those would shrink it, by a twentieth of the tolerance on the whole. */
START_TEST(what_lies_inside_does_not_pull_the_outline)
{
    const double tolerance = 2.7;
    g_autoptr(CpmlOptions) options = new_options(tolerance, CAIRO_FILL_RULE_WINDING, true);
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    for (int i = 0; i <= 100; i++)
        cpml_builder_line_to(builder, round(2.37 * i), round(1.71 * i));

    const cairo_path_t *path = keep_path(cpml_builder_to_path(builder, NULL, NULL));
    g_autoptr(Trace) source = trace_of_path(path, 1e-3);
    g_autoptr(Trace) outline =
        trace_of_path(sweep(path, test_path("M 200 0 R -200 0 200 0 Z"), options).result, 1e-3);
    size_t n = 0;
    const Line *lines = trace_lines(outline, &n);
    double excess = 0;

    for (size_t i = 0; i < n; i++)
        excess += vec2_distance(lines[i].from, lines[i].to) *
                  (trace_distance(source, vec2_lerp(lines[i].from, lines[i].to, 0.5)) - 200);
    assert_near(excess / trace_length(outline), 0, tolerance / 50);
}
END_TEST

/* Long enough to be swept in stretches, and with a jagged nib. */
START_TEST(a_tangled_sweep_is_the_union_of_its_stretches)
{
    g_autoptr(CpmlOptions) options = new_options(1e-4, CAIRO_FILL_RULE_WINDING, false);
    g_autoptr(CpmlBuilder) star = cpml_builder_new();
    g_autoptr(CpmlBuilder) walk = cpml_builder_new();
    const cairo_path_t *parts[40];
    Vec2 point = {0, 0};

    for (int i = 0; i < 60; i++)
        cpml_builder_line_to(star, (1 + i % 2) * cos(i * G_PI / 30),
                             (1 + i % 2) * sin(i * G_PI / 30));

    const cairo_path_t *nib = keep_path(cpml_builder_to_path(star, NULL, NULL));

    cpml_builder_move_to(walk, 0, 0);
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++) {
        const Piece step = piece_line(point, vec2_add(point, random_point()));

        point = step.line.to;
        cpml_builder_line_to(walk, point.x, point.y);
        parts[i] = sweep(sample_of_pieces(&step, 1, false), nib, options).result;
    }
    assert_outcome(sweep(keep_path(cpml_builder_to_path(walk, NULL, NULL)), nib, options),
                   area_of(keep_path(cpml_path_unite(parts, G_N_ELEMENTS(parts), options, NULL))),
                   1e-3, -1, -1);
}
END_TEST

START_TEST(a_sweep_is_alike_at_any_size)
{
    for (int round = 0; round < n_rounds(30); round++) {
        const double scale = sample_placement().scale;
        const cairo_path_t *path = sample_chain(UNIT_PLACEMENT, round % 2), *nib = test_path(LEAF);
        g_autoptr(CpmlOptions) unit = new_options(1e-4, CAIRO_FILL_RULE_WINDING, true);
        g_autoptr(CpmlOptions) scaled = new_options(1e-4 * scale, CAIRO_FILL_RULE_WINDING, true);
        const Placement there = {{0, 0}, scale}, back = {{0, 0}, 1 / scale};
        const Call call =
            sweep(placed(path, there, vec2(1, 0)), placed(nib, there, vec2(1, 0)), scaled);

        assert_near(area_of(placed(call.result, back, vec2(1, 0))),
                    area_of(sweep(path, nib, unit).result), 1e-2);
    }
}
END_TEST

START_TEST(a_bad_nib_is_named)
{
    GError *error = NULL;

    assert_refusal(cpml_path_sweep(test_path(DISC), test_path("M 0 0 L 1e99 0"), NULL, &error),
                   &error, CPML_ERROR_TOO_LARGE, "nib: ");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, plain_sweeps_have_their_areas, 0, G_N_ELEMENTS(cases));
    tcase_add_test(tcase, a_tangled_sweep_is_the_union_of_its_stretches);
    tcase_add_test(tcase, a_sweep_is_alike_at_any_size);
    tcase_add_test(tcase, a_hair_of_the_nib_draws_too);
    tcase_add_test(tcase, an_inflection_is_followed_at_a_fine_tolerance);
    tcase_add_test(tcase, what_lies_inside_does_not_pull_the_outline);
    tcase_add_test(tcase, a_bad_nib_is_named);
}
