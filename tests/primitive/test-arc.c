/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "primitive/views.h"

static void assert_info(const char *text, CpmlPair center, double r, double start, double end)
{
    const CpmlPrimitive arc = primitive_of(text);
    CpmlPair found;
    double values[3];
    ck_assert(cpml_arc_info(&arc, &found, &values[0], &values[1], &values[2]));
    assert_xy(found, center.x, center.y, 0);
    assert_near(values[0], r, 0);
    assert_near(values[1], start, TIGHT);
    assert_near(values[2], end, TIGHT);
}

static void assert_offset(const char *text, double offset, const char *expected)
{
    CpmlSegment segment = segment_of(text);
    CpmlPrimitive arc = primitive_in(&segment, 0);
    cpml_primitive_offset(&arc, offset);
    assert_path(segment.path, expected, TIGHT);
}

START_TEST(info_orders_the_angles)
{
    const CpmlPair origin = {0, 0};
    assert_info("M0 3 R3 0 0 -3", origin, 3, G_PI_2, -G_PI_2);
    assert_info("M0 3 R-3 0 0 -3", origin, 3, G_PI_2, 3 * G_PI_2);
    assert_info("M0 -3 R-3 0 0 3", origin, 3, 3 * G_PI_2, G_PI_2);
    assert_info("M-5 0 R3 -4 5 0", origin, 5, G_PI, 2 * G_PI);
    assert_info("M1 3 R1 -1 1 3", (CpmlPair){1, 1}, 2, G_PI_2, 5 * G_PI_2);
    assert_info("M2 2 R2 2 2 2", (CpmlPair){2, 2}, 0, 0, 2 * G_PI);
}
END_TEST

START_TEST(measures_along_the_circle)
{
    const CpmlPrimitive arc = primitive_of("M0 5 R3 4 5 0");
    CpmlExtents extents;
    assert_near(cpml_primitive_get_length(&arc), 5 * G_PI_2, TIGHT);
    assert_xy(pair_at(&arc, 2), 0, -5, TIGHT);
    assert_xy(vector_at(&arc, 1), 0, -1, TIGHT);
    assert_near(cpml_primitive_get_closest_pos(&arc, &(CpmlPair){9, 9}), 0.5, TIGHT);
    cpml_primitive_put_extents(&arc, &extents);
    assert_xy(extents.size, 5, 5, TIGHT);
}
END_TEST

START_TEST(collinear_points_are_a_line)
{
    const CpmlPrimitive arc = primitive_of("M0 0 R1 0 4 0");
    ck_assert(!cpml_arc_info(&arc, NULL, NULL, NULL, NULL));
    assert_near(cpml_primitive_get_length(&arc), 4, 0);
    assert_xy(vector_at(&arc, 0), 4, 0, 0);
    cairo_t *cr = scratch_context();
    cpml_primitive_to_cairo(&arc, cr);
    assert_path(take_path(cr), "M0 0 L4 0", 0);
    assert_offset("M0 0 R1 0 4 0", 1, "M0 1 R1 1 4 1");
}
END_TEST

START_TEST(offset_grows_the_radius)
{
    assert_offset("M0 5 R3 4 5 0", 5, "M0 10 R6 8 10 0");
    assert_offset("M5 0 R3 4 0 5", 5, "M10 0 R6 8 0 10");
    assert_offset("M5 0 R3 4 0 5", -5, "M0 0 R0 0 0 0");
    assert_offset("M5 0 R3 4 0 5", -10, "M-5 0 R-3 -4 0 -5");
    assert_offset("M3 4 R-3 -4 3 4", 5, "M6 8 R-6 -8 6 8");
}
END_TEST

START_TEST(one_curve_per_started_quarter)
{
    const char *texts[] = {"M5 0 R3 4 0 5", "M5 0 R3 4 -3 4", "M5 0 R3 4 -5 0", "M5 0 R3 4 0 -5",
                           "M5 0 R-5 0 5 0"};
    const int counts[] = {1, 2, 2, 3, 4};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        const CpmlPrimitive arc = primitive_of(texts[i]);
        cairo_t *cr = scratch_context();
        cairo_move_to(cr, 5, 0);
        cpml_arc_to_cairo(&arc, cr);
        ck_assert_int_eq(take_path(cr)->num_data, 2 + 4 * counts[i]);
    }
}
END_TEST

START_TEST(writes_equal_curves)
{
    const CpmlPrimitive arc = primitive_of("M1 0 R0 1 -1 0"),
                        straight = primitive_of("M0 0 R1 0 6 0");
    cairo_path_data_t data[8];
    CpmlSegment segment = {NULL, data, 0};
    cpml_arc_to_curves(&arc, &segment, 2);
    ck_assert_int_eq(segment.num_data, 8);
    ck_assert_int_eq(data[4].header.type, CPML_CURVE);
    assert_xy(data[1].point, 1, 4 * tan(G_PI / 8) / 3, TIGHT);
    assert_xy(data[3].point, 0, 1, TIGHT);
    assert_xy(data[7].point, -1, 0, 0);
    cpml_arc_to_curves(&straight, &segment, 2);
    assert_xy(data[5].point, 4, 0, TIGHT);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, info_orders_the_angles);
    tcase_add_test(tcase, measures_along_the_circle);
    tcase_add_test(tcase, collinear_points_are_a_line);
    tcase_add_test(tcase, offset_grows_the_radius);
    tcase_add_test(tcase, one_curve_per_started_quarter);
    tcase_add_test(tcase, writes_equal_curves);
}
