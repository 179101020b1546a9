/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-continuity.h"
#include "cpml/cpml-error.h"
#include "support/samples.h"

static const CpmlLocation second = {0, 1, 0};

static cairo_path_t *smoothed(const char *path, CpmlContinuity continuity)
{
    return keep_path(cpml_path_smooth_joint(test_path(path), &second, continuity, NULL, NULL));
}

START_TEST(closed_forms)
{
    assert_path(smoothed("M -9 0 C -8 0 -3 1 0 0 C 3 1 8 0 9 0", CPML_CONTINUITY_G1),
                "M -9 0 C -8 0 -3 0 0 0 C 3 0 8 0 9 0", 1e-12);
    assert_path(smoothed("M -9 0 C -8 0 -3 4 0 0 C 3 4 8 0 9 0", CPML_CONTINUITY_G1),
                "M -9 0 C -8 0 -5 0 0 0 C 5 0 8 0 9 0", 1e-12);
    assert_path(smoothed("M -9 0 C -8 0 -2 0 0 0 C 4 2 8 0 9 0", CPML_CONTINUITY_C1),
                "M -9 0 C -8 0 -3 -1 0 0 C 3 1 8 0 9 0", 1e-12);
    assert_path(smoothed("M -6 0 L 0 0 C 4 2 8 0 9 0", CPML_CONTINUITY_G1),
                "M -6 0 L 0 0 C 4 0 8 0 9 0", 1e-12);
    assert_path(smoothed("M -6 0 L 0 0 C 4 2 8 0 9 0", CPML_CONTINUITY_C1),
                "M -6 0 L 0 0 C 2 0 8 0 9 0", 1e-12);
    assert_path(smoothed("M -6 0 L 0 0 C 0 0 0 3 0 9", CPML_CONTINUITY_G1),
                "M -6 0 L 0 0 C 3 0 0 3 0 9", 1e-8);
}
END_TEST

START_TEST(no_direction_costs_less)
{
    for (int round = 0; round < n_rounds(200); round++) {
        const Vec2 u = vec2(1, random_in(-0.9, 0.9)),
                   v = vec2(random_in(1, 4), random_in(-0.9, 0.9));
        const Piece pieces[] = {piece_cubic((Cubic){{{-9, 0}, {-8, 1}, vec2_negate(u), {0, 0}}}),
                                piece_cubic((Cubic){{{0, 0}, v, {8, 1}, {9, 0}}})};
        const cairo_path_t *path = keep_path(cpml_path_smooth_joint(
            sample_of_pieces(pieces, 2, false), &second, CPML_CONTINUITY_G1, NULL, NULL));
        const Vec2 a = vec2(-path->data[4].point.x, -path->data[4].point.y);
        const Vec2 b = vec2(path->data[7].point.x, path->data[7].point.y);
        const double cost = vec2_squared(vec2_sub(a, u)) + vec2_squared(vec2_sub(b, v));

        assert_near(vec2_angle_between(a, b), 0, vec2_distance(b, v) == 0 ? 2e-4 : 1e-12);
        for (int i = 0; i < 300; i++) {
            const Vec2 axis = vec2_from_angle(G_PI * i / 300);
            assert_near(min2(square(vec2_cross(axis, u)) + square(vec2_cross(axis, v)), cost), cost,
                        1e-12);
        }
    }
}
END_TEST

static void assert_refused(const char *path, CpmlContinuity continuity, const char *word)
{
    GError *error = NULL;
    assert_refusal(cpml_path_smooth_joint(test_path(path), &second, continuity, NULL, &error),
                   &error, CPML_ERROR_INVALID_ARGUMENT, word);
}

START_TEST(refusals)
{
    assert_refused("M 0 0 L 1 0", CPML_CONTINUITY_G1, "no joint");
    assert_refused("M 0 0 L 1 0 L 1 1", CPML_CONTINUITY_G1, "no handle");
    assert_refused("M 0 0 L 1 0 L 1 1", CPML_CONTINUITY_G2, "G1 or C1");
    assert_refused("M 0 0 C 1 0 2 2 3 3 C 2 2 0 1 0 5", CPML_CONTINUITY_C1, "cancel");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, closed_forms);
    tcase_add_test(tcase, no_direction_costs_less);
    tcase_add_test(tcase, refusals);
}
