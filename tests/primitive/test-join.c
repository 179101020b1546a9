/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "primitive/views.h"

/* The text holds two primitives, each after a move. */
static cairo_path_t *joined(const char *text, int expected, CpmlPrimitive pair[2])
{
    cairo_path_t *path = test_path(text);
    cairo_path_data_t *move = path->data + 2 + path->data[2].header.length;
    pair[0] = (CpmlPrimitive){NULL, path->data + 1, path->data + 2};
    pair[1] = (CpmlPrimitive){NULL, move + 1, move + 2};
    ck_assert_int_eq(cpml_primitive_join(&pair[0], &pair[1]), expected);
    if (expected)
        assert_xy(point_of(&pair[0], -1), move[1].point.x, move[1].point.y, 0);
    return path;
}

static void assert_join(const char *text, const char *expected)
{
    CpmlPrimitive pair[2];
    assert_path(joined(text, expected != NULL, pair), expected != NULL ? expected : text, 1e-9);
}

START_TEST(lines_extend)
{
    assert_join("M0 0 L2 0 M1 2 L1 1", "M0 0 L1 0 M1 0 L1 1");
    assert_join("M0 0 L2 0 M2 0 L3 0", "M0 0 L2 0 M2 0 L3 0");
    assert_join("M0 0 L2 0 M2 2 L1 2", NULL);
    assert_join("M0 0 L0 0 M2 2 L1 2", NULL);
}
END_TEST

START_TEST(arcs_stay_on_their_circles)
{
    assert_join("M5 0 R4 3 3 4 M-3 6 L-3 9", "M5 0 R4 3 -3 4 M-3 4 L-3 9");
    assert_join("M9 3 L7 3 M3 4 R0 5 -5 0", "M9 3 L4 3 M4 3 R0 5 -5 0");
    assert_join("M-5 0 R-3 4 0 5 M8 5 R11 4 13 0", "M-5 0 R-3 4 4 3 M4 3 R11 4 13 0");
    assert_join("M5 0 R4 3 3 4 M0 6 L1 6", NULL);
}
END_TEST

START_TEST(an_arc_cut_before_its_middle_keeps_its_sense)
{
    CpmlPrimitive pair[2];
    joined("M5 0 R0 5 -5 0 M0 0 L8 6", 1, pair);
    assert_xy(point_of(&pair[0], -1), -4, -3, TIGHT);
    assert_near(cpml_primitive_get_length(&pair[0]), 5 * (G_PI + atan2(3, 4)), TIGHT);
    joined("M5 0 R3 4 0 5 M4 4 L4 -9", 1, pair);
    assert_near(cpml_primitive_get_length(&pair[0]), 5 * atan2(3, 4), TIGHT);
}
END_TEST

START_TEST(a_curve_is_trimmed_exactly)
{
    assert_join("M0 0 C0 4 4 4 4 0 M2 2 L2 9", "M0 0 C0 2 1 3 2 3 M2 3 L2 9");
    assert_join("M2 9 L2 7 M0 0 C0 4 4 4 4 0", "M2 9 L2 3 M2 3 C3 3 4 2 4 0");
}
END_TEST

START_TEST(a_curve_extends_along_its_tangent)
{
    const CpmlPrimitive old = primitive_of("M0 0 C0 55 45 100 100 100");
    CpmlPrimitive pair[2];
    joined("M0 0 C0 55 45 100 100 100 M130 90 L130 0", 1, pair);
    assert_xy(point_of(&pair[0], -1), 130, 100, TIGHT);
    assert_near(point_of(&pair[0], 1).x, 0, TIGHT);
    assert_near(point_of(&pair[0], 2).y, 100, TIGHT);
    /* By a search over all handle lengths the best cubic strays by 2.4; moving the end alone, 4.3. */
    for (int i = 0; i <= 20; i++)
        assert_near(distance_to(&pair[0], pair_at(&old, i / 20.0)), 0, 3);
    for (int i = 0; i <= 6; i++)
        assert_near(distance_to(&pair[0], (CpmlPair){100 + 5 * i, 100}), 0, 3);

    joined("M0 0 C0 2 1 3 2 3 M5 1 C5 0 6 -1 7 -1", 1, pair);
    assert_xy(point_of(&pair[0], -1), 5, 3, TIGHT);
    assert_join("M0 0 C0 2 1 3 2 3 M-1 0 L-1 5", NULL);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, lines_extend);
    tcase_add_test(tcase, arcs_stay_on_their_circles);
    tcase_add_test(tcase, an_arc_cut_before_its_middle_keeps_its_sense);
    tcase_add_test(tcase, a_curve_is_trimmed_exactly);
    tcase_add_test(tcase, a_curve_extends_along_its_tangent);
}
