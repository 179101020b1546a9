/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "primitive/views.h"

/* Its speed is 3 (1 - 2 t + 2 t^2), so its length is 2. */
#define ARCH "M0 0 C0 1 1 1 1 0"

START_TEST(evaluates_by_time)
{
    const CpmlPrimitive curve = primitive_of(ARCH);
    CpmlPair pair;
    cpml_curve_put_pair_at_time(&curve, 2, &pair);
    assert_xy(pair, -4, -6, TIGHT);
    cpml_curve_put_vector_at_time(&curve, 0.5, &pair);
    assert_xy(pair, 1.5, 0, TIGHT);
    cpml_curve_put_offset_at_time(&curve, 0.5, 2, &pair);
    assert_xy(pair, 0.5, 2.75, TIGHT);
    assert_near(cpml_curve_get_closest_time(&curve, &pair), 0.5, 1e-8);
}
END_TEST

START_TEST(evaluates_by_pos)
{
    const CpmlPrimitive curve = primitive_of(ARCH), stalled = primitive_of("M0 0 C0 0 3 4 3 4");
    const double quarter_time_pos = 0.59375 / 2;
    CpmlExtents extents;
    assert_xy(pair_at(&curve, quarter_time_pos), 0.15625, 0.5625, 1e-8);
    assert_xy(pair_at(&curve, -1), 0, -2, 1e-8);
    assert_xy(pair_at(&curve, 1.5), 1, -1, 1e-8);
    assert_xy(vector_at(&stalled, 0), 3, 4, 1e-8);
    assert_xy(vector_at(&stalled, 1), 3, 4, 1e-8);
    cpml_primitive_put_extents(&curve, &extents);
    assert_xy(extents.size, 1, 0.75, TIGHT);
}
END_TEST

START_TEST(offsets_by_the_chosen_algorithm)
{
    const double controls[][4] = {{7.889, 8.515, 11.196, 9.007},
                                  {-5.758, -3.344, 24.987, 20.990},
                                  {6.901, 9.315, 10.806, 10.355}};
    CpmlCurveOffsetAlgorithm previous = CPML_CURVE_OFFSET_ALGORITHM_FIT;
    for (int i = 0; i < 3; i++) {
        const CpmlCurveOffsetAlgorithm algorithm =
            (CpmlCurveOffsetAlgorithm)(CPML_CURVE_OFFSET_ALGORITHM_GEOMETRICAL + i);
        CpmlPrimitive curve = primitive_of("M6 7 C8 9 10 11 -2 2");
        ck_assert_int_eq(cpml_curve_offset_algorithm(algorithm), previous);
        cpml_curve_offset(&curve, 1);
        assert_xy(point_of(&curve, 1), controls[i][0], controls[i][1], 1e-3);
        assert_xy(point_of(&curve, 2), controls[i][2], controls[i][3], 1e-3);
        assert_xy(point_of(&curve, 3), -1.4, 1.2, TIGHT);
        previous = algorithm;
    }
    ck_assert_int_eq(cpml_curve_offset_algorithm(CPML_CURVE_OFFSET_ALGORITHM_DEFAULT), previous);
    assert_critical(cpml_curve_offset_algorithm((CpmlCurveOffsetAlgorithm)6), "new_algorithm");
    ck_assert_int_eq(cpml_curve_offset_algorithm(CPML_CURVE_OFFSET_ALGORITHM_NONE),
                     CPML_CURVE_OFFSET_ALGORITHM_FIT);
}
END_TEST

START_TEST(older_names_measure)
{
    const CpmlPrimitive curve = primitive_of(ARCH);
    CpmlPair pair;
    ck_assert_int_eq(cpml_curve_type_get_npoints(), 4);
    assert_near(cpml_curve_length(&curve), 2, 2e-9);
    cpml_curve_pair_at_time(&curve, &pair, 0.25);
    assert_xy(pair, 0.15625, 0.5625, TIGHT);
    cpml_curve_vector_at_time(&curve, &pair, 0);
    assert_xy(pair, 0, 3, TIGHT);
    cpml_curve_pair_at(&curve, &pair, 0.5);
    assert_xy(pair, 0.5, 0.75, 1e-8);
    cpml_curve_vector_at(&curve, &pair, 0);
    assert_xy(pair, 0, 2, 1e-8);
}
END_TEST

START_TEST(older_names_write_four_points_at_most)
{
    const CpmlPrimitive wave = primitive_of("M-1 -1 C9 -0.3 -9 0.3 1 1");
    const CpmlPrimitive turned = primitive_of("M-1.1 -0.9 C-0.3 9 0.3 -9 1.1 0.9");
    const CpmlPrimitive line = primitive_of("M0 -2 L0 2"),
                        circle = primitive_of("M0.1 0 R-0.1 0 0.1 0");
    CpmlPair four[4], all[9];
    ck_assert_uint_eq(cpml_primitive_put_intersections(&wave, &turned, 9, all), 7);
    ck_assert_int_eq(cpml_curve_intersection(&wave, &turned, four), 4);
    ck_assert_int_eq(cpml_curve_intersection_with_line(&wave, &line, four), 3);
    ck_assert_int_eq(cpml_curve_intersection_with_arc(&wave, &circle, four), 2);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, evaluates_by_time);
    tcase_add_test(tcase, evaluates_by_pos);
    tcase_add_test(tcase, offsets_by_the_chosen_algorithm);
    tcase_add_test(tcase, older_names_measure);
    tcase_add_test(tcase, older_names_write_four_points_at_most);
}
