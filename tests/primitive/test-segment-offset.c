/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "primitive/views.h"

static void assert_offset(const char *text, double offset, const char *expected)
{
    CpmlSegment segment = segment_of(text);
    cpml_segment_offset(&segment, offset);
    assert_path(segment.path, expected, 1e-9);
}

static double distance_to_segment(CpmlSegment *segment, CpmlPair pair)
{
    CpmlPrimitive primitive = primitive_in(segment, 0);
    double least = INFINITY;
    do
        least = fmin(least, distance_to(&primitive, pair));
    while (cpml_primitive_next(&primitive));
    return least;
}

/* Every sample of the result is between two distances from the original. */
static void assert_band(const char *text, double offset, double low, double high)
{
    CpmlSegment source = segment_of(text), segment = segment_of(text);
    cpml_segment_offset(&segment, offset);
    CpmlPrimitive primitive = primitive_in(&segment, 0);
    do {
        for (int i = 0; i <= 8; i++) {
            const double distance = distance_to_segment(&source, pair_at(&primitive, i / 8.0));
            if (!(distance >= low && distance <= high))
                ck_abort_msg("%s by %g: a point is %g away", text, offset, distance);
        }
    } while (cpml_primitive_next(&primitive));
}

START_TEST(corners_are_sharp)
{
    assert_offset("M0 0 L1 0 L1 2", 1, "M0 1 L0 1 L0 2");
    assert_offset("M0 0 L10 0 L10 10 L0 10 Z", 1, "M1 1 L9 1 L9 9 L1 9 Z");
    assert_offset("M0 0 L10 0 L10 10 L0 10 Z", -1, "M-1 -1 L11 -1 L11 11 L-1 11 Z");
    assert_offset("M0 0 L840 0 L0 41", -1, "M0 -1 L881 -1 L0.04875148632580 41.99881093935791");
    assert_offset("M-8 0 R0 8 8 0 Z", -3, "M-4 3 R0 5 4 3 Z");
}
END_TEST

START_TEST(no_length_is_passed_over)
{
    assert_offset("M0 0 L0 0 L9 0 L9 0 C9 0 9 0 9 0 R9 0 9 0 L9 9 L9 9", 1,
                  "M0 1 L0 1 L8 1 L8 1 C8 1 8 1 8 1 R8 1 8 1 L8 9 L8 9");
    assert_offset("M0 0 L9 0 L9 9 L0 9 L0 0 Z", 1, "M1 1 L8 1 L8 8 L1 8 L1 1 Z");
    assert_offset("M0 0 L0 0 L9 0 L9 9 L0 9 L1e-16 0 Z", 1, "M1 1 L1 1 L8 1 L8 8 L1 8 L1 1 Z");
    assert_offset("M1 2 Z", 1, "M1 2 Z");
}
END_TEST

START_TEST(arcs_go_to_the_side_of_the_normal)
{
    const char *slot = "M0 0 L9 0 R11 2 9 4 L0 4 R-2 2 0 0 Z";
    assert_offset(slot, 1, "M0 1 L9 1 R10 2 9 3 L0 3 R-1 2 0 1 Z");
    assert_offset(slot, 2, "M0 2 L9 2 R9 2 9 2 L0 2 R0 2 0 2 Z");
    assert_offset(slot, 3, "M0 3 L9 3 R8 2 9 1 L0 1 R1 2 0 3 Z");
    assert_band("M0.3 0.4 R-0.3 -0.4 0.3 0.4 Z", -0.7, 0.7 - TIGHT, 0.7 + TIGHT);
    assert_offset("M3 4 R-3 -4 3 4 R-9 -12 3 4 Z", 2.5, "M1.5 2 R-1.5 -2 1.5 2 R-7.5 -10 1.5 2 Z");
    assert_band("M0 0 R2 1 -2 2 R-2 -1 -1 0", 1, 0, 3);
}
END_TEST

START_TEST(smooth_joints_stay_smooth)
{
    for (int round = 0; round < n_rounds(200); round++) {
        const double angle = random_in(0, 7), offset = random_in(-1, 1);
        CpmlSegment segment = segment_of("M-5 0 L0 0 C3 0 5 2 5 5 R7 9 10 10 L12 10 L15 10");
        cairo_matrix_t matrix;
        cairo_matrix_init_translate(&matrix, random_in(-1e4, 1e4), 0);
        cairo_matrix_rotate(&matrix, angle);
        cpml_segment_transform(&segment, &matrix);
        cpml_segment_offset(&segment, offset);
        for (int i = 0; i < 4; i++) {
            const CpmlPrimitive before = primitive_in(&segment, i),
                                after = primitive_in(&segment, i + 1);
            const CpmlVector in = vector_at(&before, 1), out = vector_at(&after, 0);
            assert_near(atan2(in.x * out.y - in.y * out.x, in.x * out.x + in.y * out.y), 0, 1e-9);
        }
    }
}
END_TEST

START_TEST(curves_meet_at_corners)
{
    const char *lens = "M0 0 C30 -40 70 -40 100 0 C70 40 30 40 0 0 Z";
    assert_band(lens, 5, 4.9, 5.1);
    /* Outside, one cubic follows the parallel and its straight tails, up to corners 5 / 0.8 away. */
    assert_band(lens, -5, 4.5, 6.25 + 1e-9);
}
END_TEST

START_TEST(a_lone_curve_meets_itself)
{
    const char *text = "M0 0 C200 -200 200 200 0 0 Z";
    CpmlSegment inside = segment_of(text), outside = segment_of(text);
    CpmlPrimitive whole = primitive_of(text);
    cpml_curve_offset(&whole, 2);
    cpml_segment_offset(&inside, 2);
    cpml_segment_offset(&outside, -2);

    const CpmlPrimitive trimmed = primitive_in(&inside, 0), extended = primitive_in(&outside, 0);
    for (int i = 0; i <= 8; i++)
        assert_near(distance_to(&whole, pair_at(&trimmed, i / 8.0)), 0, 1e-5);
    assert_xy(point_of(&trimmed, -1), 2 * G_SQRT2, 0, 0.05);
    assert_xy(point_of(&extended, 0), -2 * G_SQRT2, 0, 1e-9);
    assert_xy(point_of(&extended, -1), -2 * G_SQRT2, 0, 1e-9);
}
END_TEST

START_TEST(hairpins_make_no_spikes)
{
    assert_offset("M0 0 L9 0 L0 0", 1, "M0 1 L10 0 L0 -1");
    assert_band("M0 0 L9 0 L0 0.001", -1, 0, 1.001);
    assert_band("M0 0 L9 0 L0 0.001", 1, 0, 1.001);
    assert_band("M0 0 C3 3 6 0 9 0 C6 0 3 -3 0 -3", 1, 0, 1.5);
}
END_TEST

START_TEST(any_segment_stays_finite_and_near)
{
    for (int round = 0; round < n_rounds(1500); round++) {
        g_autoptr(GString) text = g_string_new("M0 0");
        for (int n = random_int(1, 5); n > 0; n--) {
            const int type = random_int(0, 2);
            g_string_append_printf(text, " %c", "LRC"[type]);
            for (int i = 0; i < 2 * (type + 1); i++)
                g_string_append_printf(text, " %d", random_int(-2, 2));
        }
        g_string_append(text, random_int(0, 1) ? " Z" : "");
        assert_band(text->str, random_int(-4, 4) / 4.0, 0, 40);
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, corners_are_sharp);
    tcase_add_test(tcase, no_length_is_passed_over);
    tcase_add_test(tcase, arcs_go_to_the_side_of_the_normal);
    tcase_add_test(tcase, smooth_joints_stay_smooth);
    tcase_add_test(tcase, curves_meet_at_corners);
    tcase_add_test(tcase, a_lone_curve_meets_itself);
    tcase_add_test(tcase, hairpins_make_no_spikes);
    tcase_add_test(tcase, any_segment_stays_finite_and_near);
}
