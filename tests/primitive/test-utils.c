/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-utils.h"
#include "support/support.h"

START_TEST(half_turns_are_positive)
{
    for (int turns = -7; turns <= 7; turns += 2)
        assert_near(cpml_angle(turns * G_PI), G_PI, 0);
    assert_near(cpml_angle(-G_PI_2), -G_PI_2, 0);
    assert_near(cpml_angle(3 * G_PI_2), -G_PI_2, 0);
    assert_near(cpml_angle(-2 * G_PI), 0, 0);
}
END_TEST

START_TEST(any_angle_returns)
{
    ck_assert(isnan(cpml_angle(INFINITY)));
    ck_assert(isnan(cpml_angle(NAN)));
    ck_assert(isnan(cpml_angle_distance(0, -INFINITY)));
    ck_assert(fabs(cpml_angle(1e300)) <= G_PI);
    ck_assert(cpml_angle_distance(1.7e308, -1.7e308) <= G_PI);
}
END_TEST

START_TEST(wrapping_keeps_the_direction)
{
    for (int i = 0; i < n_rounds(1000); i++) {
        const double a = random_in(-100, 100);
        const double b = random_in(-100, 100);
        assert_near(cpml_angle(a), atan2(sin(a), cos(a)), 1e-13);
        assert_near(cpml_angle_distance(a, b), fabs(atan2(sin(a - b), cos(a - b))), 1e-13);
    }
    assert_near(cpml_angle_distance(G_PI, -G_PI), 0, 0);
    assert_near(cpml_angle_distance(-G_PI_2, G_PI_2), G_PI, 0);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, half_turns_are_positive);
    tcase_add_test(tcase, any_angle_returns);
    tcase_add_test(tcase, wrapping_keeps_the_direction);
}
