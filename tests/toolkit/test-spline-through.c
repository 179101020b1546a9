/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-spline.h"
#include "curves.h"

#define MOST_POINTS 12

static cairo_path_t *path_through(const CpmlPair *points, size_t n, bool is_closed)
{
    g_autoptr(CpmlSpline) spline = cpml_spline_new_through(points, n, is_closed, NULL);
    return keep_path(cpml_spline_to_path(spline, NULL, NULL));
}

static Vec2 derivative_at(const CpmlSpline *spline, double t, int order)
{
    CpmlVector derivative;
    cpml_spline_put_derivative(spline, t, order, &derivative);
    return vec2_from_pair(&derivative);
}

static void random_walk(Placement placement, double least_power, CpmlPair *points, size_t n)
{
    Vec2 point = {0, 0};
    for (size_t i = 0; i < n; i++) {
        points[i] = pair_from_vec2(place_point(placement, point));
        point = vec2_along(point, random_direction(), random_magnitude(least_power, 0));
    }
}

/* Even timing would swing out from a short chord by a part of its long neighbour, up to a million
 * times its own length here. */
START_TEST(passes_uneven_points_and_stays_near_the_chords)
{
    for (int i = 0; i < n_rounds(1000); i++) {
        const Placement placement = sample_placement();
        const double noise = 64 * DBL_EPSILON * (vec2_max_abs(placement.origin) + placement.scale);
        const size_t n = (size_t)random_int(2, MOST_POINTS), n_chords = n - 1 + (size_t)(i % 2);
        CpmlPair points[MOST_POINTS], point;
        random_walk(placement, -7, points, n);

        size_t n_knots;
        g_autoptr(CpmlSpline) spline = cpml_spline_new_through(points, n, i % 2, NULL);
        g_autofree double *knots = cpml_spline_dup_knots(spline, FALSE, &n_knots);
        assert_near((double)n_knots, (double)n_chords + 5, 0);
        for (size_t j = 0; j <= n_chords; j++) {
            cpml_spline_put_point(spline, knots[j + 2], &point);
            assert_xy(point, points[j % n].x, points[j % n].y, noise);
        }
        for (size_t j = 0; j < n_chords; j++) {
            const Piece chord =
                piece_line(vec2_from_pair(&points[j]), vec2_from_pair(&points[(j + 1) % n]));
            cpml_spline_put_point(spline, lerp(knots[j + 2], knots[j + 3], random_in(0, 1)),
                                  &point);
            assert_near(reference_distance(&chord, vec2_from_pair(&point)), 0,
                        reference_size(&chord) + noise);
        }
    }
}
END_TEST

START_TEST(ends_are_free_or_join_smoothly)
{
    for (int i = 0; i < n_rounds(300); i++) {
        const size_t n = (size_t)random_int(2, MOST_POINTS);
        CpmlPair points[MOST_POINTS];
        random_walk(UNIT_PLACEMENT, -1, points, n);
        g_autoptr(CpmlSpline) open = cpml_spline_new_through(points, n, FALSE, NULL);
        g_autoptr(CpmlSpline) closed = cpml_spline_new_through(points, n, TRUE, NULL);

        for (int j = 0; j < 2; j++) {
            assert_xy(derivative_at(open, j, 2), 0, 0, 1e-10);
            const Vec2 leaving = derivative_at(closed, 0, j + 1);
            assert_xy(derivative_at(closed, 1, j + 1), leaving.x, leaving.y, 1e-8);
        }
    }
}
END_TEST

START_TEST(few_and_repeated_points)
{
    const CpmlPair p[] = {{1, 1}, {1, 1}, {4, 5}, {4, 5}, {7, 1}, {1, 1}};
    assert_path(path_through(p, 1, false), "M 1 1 L 1 1", 0);
    assert_path(path_through(p, 2, true), "M 1 1 L 1 1", 0);
    assert_path(path_through(p, 4, false), "M 1 1 L 4 5", 0);
    assert_path(path_through(p, 4, true), "M 1 1 L 4 5 L 1 1 Z", 1e-14);
    assert_path(path_through(p, 5, false), "M 1 1 C 2 3 3 5 4 5 C 5 5 6 3 7 1", 1e-14);
    assert_same_items(path_through(p, 6, true), path_through(p, 5, true));

    const CpmlPair square_points[] = {{2, 0}, {0, 2}, {-2, 0}, {0, -2}};
    assert_path(path_through(square_points, 4, true),
                "M 2 0 C 2 1 1 2 0 2 C -1 2 -2 1 -2 0 C -2 -1 -1 -2 0 -2 C 1 -2 2 -1 2 0 Z", 1e-14);

    const CpmlPair close[] = {{-1, 0}, {0, 0}, {1e-300, 0}, {1, 0}};
    assert_path(path_through(close, 4, false), "M -1 0 L 0 0 L 1 0", 1e-15);
}
END_TEST

START_TEST(very_many_points)
{
    const size_t n = 100000;
    g_autofree CpmlPair *points = g_new(CpmlPair, n);
    for (size_t i = 0; i < n; i++)
        points[i] = pair_from_vec2(vec2_from_angle(2 * G_PI * (double)i / (double)n));

    g_autoptr(CpmlSpline) spline = cpml_spline_new_through(points, n, TRUE, NULL);
    const cairo_path_t *path = keep_path(cpml_spline_to_path(spline, NULL, NULL));
    ck_assert_int_eq(count_primitives(path, CAIRO_PATH_CURVE_TO), n);
    assert_near(cpml_spline_get_length(spline), 2 * G_PI, 1e-9);
}
END_TEST

START_TEST(bad_input_is_refused)
{
    const CpmlPair p[] = {{0, 0}, {1e15, 0}, {1e15, 1e15}, {0, INFINITY}};
    assert_refused(cpml_spline_new_through(NULL, 0, TRUE, &error), CPML_ERROR_INVALID_ARGUMENT,
                   "0 points");
    assert_refused(cpml_spline_new_through(p, 4, FALSE, &error), CPML_ERROR_INVALID_ARGUMENT,
                   "point 3");
    assert_refused(cpml_spline_new_through(p, 3, FALSE, &error), CPML_ERROR_TOO_LARGE, "control");
}
END_TEST

/* The chords are 5 and 15 long. */
START_TEST(fit_points_are_timed_by_their_chords)
{
    const CpmlPair points[] = {{0, 0}, {3, 4}, {18, 4}};
    g_autoptr(CpmlSpline) spline =
        cpml_spline_new_from_fit_points(points, 3, FALSE, &(CpmlVector){0, 7}, NULL, NULL);
    CpmlPair point;

    cpml_spline_put_point(spline, 0.25, &point);
    assert_xy(point, 3, 4, 1e-12);
    assert_xy(derivative_at(spline, 0, 1), 0, 20, 1e-12);
    assert_xy(derivative_at(spline, 1, 2), 0, 0, 1e-10);
    ck_assert_ptr_null(
        cpml_spline_new_from_fit_points(points, 3, FALSE, NULL, &(CpmlVector){NAN, 0}, NULL));
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, fit_points_are_timed_by_their_chords);
    tcase_add_test(tcase, passes_uneven_points_and_stays_near_the_chords);
    tcase_add_test(tcase, ends_are_free_or_join_smoothly);
    tcase_add_test(tcase, few_and_repeated_points);
    tcase_add_test(tcase, very_many_points);
    tcase_add_test(tcase, bad_input_is_refused);
}
