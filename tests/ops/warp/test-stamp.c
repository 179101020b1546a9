/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ops/checks.h"

#define TICK "M 0 0 L 1 0"

static cairo_path_t *stamped(const char *guide, double spacing)
{
    return keep_path(cpml_path_stamp(test_path(TICK), test_path(guide), spacing, NULL, NULL));
}

static cairo_path_t *stamped_at(const char *path, const char *guide, double distance)
{
    return keep_path(
        cpml_path_stamp_at(test_path(path), test_path(guide), distance, with_arcs(1e-3), NULL));
}

START_TEST(copies_are_spaced)
{
    assert_path(stamped("M 0 0 L 0 15", 10), "M 0 0 L 0 1 M 0 10 L 0 11", 1e-12);
    assert_path(stamped("M 0 0 L 0 10 M 5 5 L 6 5", 10), "M 0 0 L 0 1 M 0 10 L 0 11 M 5 5 L 6 5",
                0);
    assert_path(stamped(SQUARE, 10), "M 0 0 L 1 0 M 10 0 L 10 1 M 10 10 L 9 10 M 0 10 L 0 9", 0);
    assert_path(stamped("M 2 0 R -2 0 2 0 Z", 2 * G_PI), "M 2 0 L 2 1 M -2 0 L -2 -1", 1e-12);
}
END_TEST

START_TEST(one_copy)
{
    assert_path(stamped_at("M 0 0 R 1 1 2 0", "M 0 0 L 0 5", 7), "M 0 7 R -1 8 0 9", 1e-12);
    assert_path(stamped_at(TICK, SQUARE, -5), "M 0 5 L 0 4", 1e-12);
    assert_path(stamped_at(TICK, "M 0 0 L 9 0 L 9 1e-6", 9 + 1e-6), "M 9 0 L 10 0", 1e-5);
    assert_path(stamped_at("", "", 1), "", 0);
}
END_TEST

START_TEST(copies_follow_the_measure)
{
    for (int round = 0; round < n_rounds(200); round++) {
        const Piece piece = piece_cubic(random_cubic(CUBIC_GENERAL, UNIT_PLACEMENT));
        const cairo_path_t *guide = sample_of_pieces(&piece, 1, false);
        g_autoptr(CpmlMeasure) measure = cpml_measure_new(guide, NULL);
        const double spacing = length_of(guide) / 4.5;
        const cairo_path_t *result =
            keep_path(cpml_path_stamp(test_path(TICK), guide, spacing, with_arcs(1e-8), NULL));
        ck_assert_int_eq(result->num_data, 20);
        for (int i = 0; i < 5; i++) {
            CpmlPair point, tangent;
            cpml_measure_put_point(measure, i * spacing, &point);
            cpml_measure_put_tangent(measure, i * spacing, &tangent);
            assert_xy(result->data[4 * i + 3].point, point.x + tangent.x, point.y + tangent.y,
                      1e-5);
        }
    }
}
END_TEST

START_TEST(refusals)
{
    const cairo_path_t *tick = test_path(TICK), *dot = test_path("M 1 1 Z");
    GError *error = NULL;
    assert_refusal(cpml_path_stamp(tick, tick, 0, NULL, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "spacing");
    assert_refusal(cpml_path_stamp(tick, tick, 1e-300, NULL, &error), &error, CPML_ERROR_TOO_LARGE,
                   "items");
    assert_refusal(cpml_path_stamp(tick, dot, 1, NULL, &error), &error, CPML_ERROR_INVALID_ARGUMENT,
                   "no length");
    assert_refusal(cpml_path_stamp_at(tick, dot, 1, NULL, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "no length");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, copies_are_spaced);
    tcase_add_test(tcase, one_copy);
    tcase_add_test(tcase, copies_follow_the_measure);
    tcase_add_test(tcase, refusals);
}
