/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-pair.h"
#include "support/support.h"

#include <float.h>

START_TEST(copies_and_allowed_nulls)
{
    CpmlPair pair = {1, 2};
    CpmlPair other = {0, 0};
    cairo_path_data_t item;

    cpml_pair_from_cairo(&pair, NULL);
    cpml_pair_to_cairo(&pair, NULL);
    cpml_pair_transform(&pair, NULL);
    cpml_vector_transform(&pair, NULL);
    ck_assert_ptr_eq(cpml_pair_copy(&pair, NULL), &pair);
    assert_xy(pair, 1, 2, 0);

    cpml_pair_to_cairo(&pair, &item);
    assert_xy(item.point, 1, 2, 0);
    cpml_pair_from_cairo(&other, &item);
    assert_xy(other, 1, 2, 0);
    ck_assert_ptr_eq(cpml_pair_copy(&other, &(CpmlPair){3, 4}), &other);
    assert_xy(other, 3, 4, 0);
}
END_TEST

START_TEST(equality_is_exact)
{
    const CpmlPair pair = {0, 1};
    ck_assert_int_eq(cpml_pair_equal(&pair, &(CpmlPair){-0.0, 1}), 1);
    ck_assert_int_eq(cpml_pair_equal(&pair, &(CpmlPair){0, 1 + DBL_EPSILON}), 0);
    ck_assert_int_eq(cpml_pair_equal(&pair, NULL), 0);
    ck_assert_int_eq(cpml_pair_equal(NULL, &pair), 0);
    ck_assert_int_eq(cpml_pair_equal(NULL, NULL), 1);
}
END_TEST

START_TEST(arithmetic_in_place)
{
    CpmlPair pair = {1, 2};
    ck_assert_ptr_eq(cpml_pair_add(&pair, &pair), &pair);
    assert_xy(pair, 2, 4, 0);
    ck_assert_ptr_eq(cpml_pair_sub(&pair, &(CpmlPair){5, 1}), &pair);
    assert_xy(pair, -3, 3, 0);

    const cairo_matrix_t matrix = {2, 0, 0, 3, 10, 20};
    cpml_pair_transform(&pair, &matrix);
    assert_xy(pair, 4, 29, 0);
    cpml_vector_transform(&pair, &matrix);
    assert_xy(pair, 8, 87, 0);
    cpml_vector_normal(&pair);
    assert_xy(pair, -87, 8, 0);
}
END_TEST

START_TEST(lengths_at_every_scale)
{
    for (int exponent = -1074; exponent <= 1020; exponent++) {
        const double unit = ldexp(1, exponent);
        CpmlVector vector = {3 * unit, -4 * unit};
        assert_near(cpml_pair_distance(NULL, &vector), 5 * unit, 0);
        cpml_vector_set_length(&vector, -10);
        assert_xy(vector, -6, 8, 0);
    }
    assert_near(cpml_pair_distance(NULL, NULL), 0, 0);
    assert_near(cpml_pair_squared_distance(&(CpmlPair){1, 1}, &(CpmlPair){4, 5}), 25, 0);
    assert_near(cpml_pair_squared_distance(&(CpmlPair){1, 2}, NULL), 5, 0);

    CpmlVector extremes[] = {{DBL_MAX, DBL_MAX}, {DBL_TRUE_MIN, DBL_TRUE_MIN}};
    for (size_t i = 0; i < G_N_ELEMENTS(extremes); i++) {
        cpml_vector_set_length(&extremes[i], G_SQRT2);
        assert_xy(extremes[i], 1, 1, 2 * DBL_EPSILON);
    }

    CpmlVector zero = {0, 0};
    cpml_vector_set_length(&zero, INFINITY);
    assert_xy(zero, 0, 0, 0);
}
END_TEST

START_TEST(axes_and_diagonals_are_exact)
{
    const CpmlVector compass[] = {{-1, -1}, {0, -1}, {1, -1}, {1, 0},
                                  {1, 1},   {0, 1},  {-1, 1}, {-1, 0}};
    CpmlVector vector;
    for (int i = 0; i < 8; i++) {
        const double angle = (i - 3) * G_PI_4;
        assert_near(cpml_vector_angle(&compass[i]), angle, 0);
        if (i % 2 == 1) {
            cpml_vector_from_angle(&vector, angle);
            assert_xy(vector, compass[i].x, compass[i].y, 0);
            cpml_vector_from_angle(&vector, angle - 2 * G_PI);
            assert_xy(vector, compass[i].x, compass[i].y, 0);
        }
    }
    assert_near(cpml_vector_angle(&(CpmlVector){-1, -0.0}), G_PI, 0);
    assert_near(cpml_vector_angle(&(CpmlVector){-0.0, -0.0}), 0, 0);
}
END_TEST

START_TEST(angles_round_trip)
{
    for (int i = 0; i < n_rounds(1000); i++) {
        const double angle = random_in(-G_PI, G_PI);
        CpmlVector vector;
        cpml_vector_from_angle(&vector, angle);
        assert_near(hypot(vector.x, vector.y), 1, 2 * DBL_EPSILON);
        assert_near(cpml_vector_angle(&vector), angle, 4 * DBL_EPSILON);
    }
}
END_TEST

START_TEST(forbidden_nulls_are_named)
{
    CpmlPair pair = {1, 2};
    cairo_path_data_t item = {.point = {0, 0}};
    const cairo_matrix_t matrix = {1, 0, 0, 1, 0, 0};

    assert_critical(cpml_pair_from_cairo(NULL, &item), "pair != NULL");
    assert_critical(cpml_pair_to_cairo(NULL, &item), "pair != NULL");
    assert_critical(cpml_pair_copy(NULL, &pair), "pair != NULL");
    assert_critical(cpml_pair_add(&pair, NULL), "src != NULL");
    assert_critical(cpml_pair_sub(NULL, &pair), "pair != NULL");
    assert_critical(cpml_pair_transform(NULL, &matrix), "pair != NULL");
    assert_critical(cpml_vector_transform(NULL, &matrix), "vector != NULL");
    assert_critical(cpml_vector_from_angle(NULL, 0), "vector != NULL");
    assert_critical(cpml_vector_angle(NULL), "vector != NULL");
    assert_critical(cpml_vector_set_length(NULL, 1), "vector != NULL");
    assert_critical(cpml_vector_normal(NULL), "vector != NULL");
    assert_xy(pair, 1, 2, 0);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, copies_and_allowed_nulls);
    tcase_add_test(tcase, equality_is_exact);
    tcase_add_test(tcase, arithmetic_in_place);
    tcase_add_test(tcase, lengths_at_every_scale);
    tcase_add_test(tcase, axes_and_diagonals_are_exact);
    tcase_add_test(tcase, angles_round_trip);
    tcase_add_test(tcase, forbidden_nulls_are_named);
}
