/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Lengths between times, and times at distances, on ellipses, splines and spirals. */

#include "cpml/cpml.h"
#include "support/shapes.h"

#define N_CHORDS 4000

START_TEST(closed_forms)
{
    const CpmlEllipse circle = {{1, 2}, {2, 0}, {0, 2}, 1, -0.5};
    assert_near(cpml_ellipse_get_length_between(&circle, 30, -1), 31, 1e-9);
    assert_near(cpml_ellipse_get_time_at_distance(&circle, 0.5, -20), -19.5, 1e-9);

    const CpmlEllipse flat = {{0, 0}, {1, 0}, {0, 0}, 0, 1}, still = {{0, 0}, {1, 0}, {0, 1}, 0, 0};
    assert_near(cpml_ellipse_get_time_at_distance(&flat, 0, 2.5), 4 * G_PI / 3, 1e-9);
    assert_near(cpml_ellipse_get_time_at_distance(&still, 0.25, 1), 0.25, 0);

    const CpmlSpiral spiral = {{0, 0}, 0, 0, 0.1, 80};
    assert_near(cpml_spiral_get_length_between(&spiral, 2, 0.25), 60, 0);
    assert_near(cpml_spiral_get_time_at_distance(&spiral, 0.5, -20), 0.25, 0);
    assert_near(cpml_spiral_get_time_at_distance(&spiral, 0.5, 99), 1, 0);
}
END_TEST

START_TEST(ellipses_agree_with_chords)
{
    for (int round = 0; round < n_rounds(40); round++) {
        const CpmlEllipse e = {{0, 0},
                               {1, random_in(-1, 1)},
                               {random_in(-1, 1), random_in(-1, 1)},
                               random_in(-9, 9),
                               random_sign() * random_in(1, 4)};
        const double from = random_in(-1, 1), to = random_in(-1, 1);
        double chords = 0;
        for (int i = 0; i < N_CHORDS; i++) {
            CpmlPair a, b;
            cpml_ellipse_put_point(&e, lerp(from, to, (double)i / N_CHORDS), &a);
            cpml_ellipse_put_point(&e, lerp(from, to, (i + 1.0) / N_CHORDS), &b);
            chords += hypot(a.x - b.x, a.y - b.y);
        }
        const double length = cpml_ellipse_get_length_between(&e, from, to);
        assert_near(length, chords, 1e-5);
        assert_near(cpml_ellipse_get_time_at_distance(&e, from, copysign(length, to - from)), to,
                    1e-7);
    }
}
END_TEST

START_TEST(splines_agree_with_chords)
{
    for (int round = 0; round < n_rounds(20); round++) {
        CpmlPair points[8];
        double weights[8], first, last, chords = 0;
        for (int i = 0; i < 8; i++) {
            points[i] = (CpmlPair){random_in(-1, 1), random_in(-1, 1)};
            weights[i] = random_in(0.5, 2);
        }
        g_autoptr(CpmlSpline) s =
            cpml_spline_new(3 + round % 4, points, 8, weights, 8, NULL, 0, NULL);
        cpml_spline_put_range(s, &first, &last);

        const double from = random_in(first, last), to = random_in(first, last);
        for (int i = 0; i < N_CHORDS; i++) {
            CpmlPair a, b;
            cpml_spline_put_point(s, lerp(from, to, (double)i / N_CHORDS), &a);
            cpml_spline_put_point(s, lerp(from, to, (i + 1.0) / N_CHORDS), &b);
            chords += hypot(a.x - b.x, a.y - b.y);
        }
        const double length = cpml_spline_get_length_between(s, from, to);
        assert_near(length, chords, 1e-4);
        assert_near(cpml_spline_get_time_at_distance(s, from, copysign(length, to - from)), to,
                    1e-7);
        assert_near(cpml_spline_get_time_at_distance(s, from, 99), last, 0);
        assert_near(cpml_spline_get_time_at_distance(s, from, -INFINITY), first, 0);
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, closed_forms);
    tcase_add_test(tcase, ellipses_agree_with_chords);
    tcase_add_test(tcase, splines_agree_with_chords);
}
