/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ops/checks.h"

#define CORNER_ANGLE (G_PI / 3)
#define MOST_EVENTS 600

static cairo_path_t *fitted(const CpmlPair *points, size_t n, double angle, double tolerance)
{
    return keep_path(cpml_path_fit_points(points, n, angle, with_arcs(tolerance), NULL));
}

static int count_corners(const cairo_path_t *path)
{
    g_autoptr(GArray) pieces = path_pieces(path);
    int n = 0;

    for (const Piece *piece = (Piece *)pieces->data;
         piece + 1 < (Piece *)pieces->data + pieces->len; piece++)
        n += vec2_distance(vec2_unit(reference_derivative(piece, 1)),
                           vec2_unit(reference_derivative(piece + 1, 0))) > 1e-9;
    return n;
}

START_TEST(few_points_give_few_lines)
{
    const CpmlPair points[] = {{1, 2}, {1, 2}, {5, 2}, {9, 2.1}, {20, 2}, {20, 30}, {1, 2}};

    assert_path(fitted(NULL, 0, CORNER_ANGLE, 0.5), "", 0);
    assert_path(fitted(points, 2, CORNER_ANGLE, 0.5), "M 1 2 L 1 2", 0);
    assert_path(fitted(points, 6, CORNER_ANGLE, 0.5), "M 1 2 L 20 2 L 20 30", 0);
    assert_path(fitted(points, 7, CORNER_ANGLE, 0.5), "M 1 2 L 20 2 L 20 30 Z", 0);
    ck_assert_int_eq(count_corners(fitted(points, 6, G_PI, 0.5)), 0);
}
END_TEST

/* A wave that bends no more tightly than 20 pixels. */
static Vec2 hand_at(const void *data, double t)
{
    const double *c = data;

    return vec2(400 * t + 20 * sin(c[0] * t), 60 * sin(c[1] * t + c[2]) + 10 * sin(2 * c[0] * t));
}

START_TEST(a_stroke_in_pixels_is_smooth_at_any_speed)
{
    for (int round = 0; round < n_rounds(60); round++) {
        const double c[] = {random_in(1, 6), random_in(2, 8), random_in(0, 6)};
        const int n = (int)random_magnitude(1.4, log10(MOST_EVENTS));
        CpmlPair points[MOST_EVENTS];
        g_autoptr(Trace) hand = trace_new(0.02);

        for (int i = 0; i < n; i++) {
            const Vec2 point = hand_at(c, i / (n - 1.0));
            points[i] = (CpmlPair){rint(point.x), rint(point.y)};
        }
        trace_add_curve(hand, hand_at, c);

        const cairo_path_t *path = fitted(points, (size_t)n, CORNER_ANGLE, 1);
        g_autoptr(Trace) found = trace_of_path(path, 0.02);

        for (int i = 0; i < n; i++)
            assert_near(trace_distance(found, vec2(points[i].x, points[i].y)), 0, 1.02);
        assert_near(trace_separation(hand, found), 0, 3);
        ck_assert_int_eq(count_corners(path), 0);
        ck_assert_int_le(count_primitives(path, CPML_CURVE), 12);
    }
}
END_TEST

START_TEST(a_slow_pen_keeps_its_corner)
{
    CpmlPair points[201];

    for (int i = 0; i < 201; i++)
        points[i] = (CpmlPair){rint(0.3 * i), rint(0.4 * abs(i - 100))};

    const cairo_path_t *path = fitted(points, 201, CORNER_ANGLE, 1);

    assert_path(path, "M 0 40 L 30 0 L 60 40", 1e-9);
}
END_TEST

START_TEST(a_loop_is_closed_smoothly)
{
    CpmlPair points[25];

    for (int i = 0; i < 25; i++)
        points[i] = (CpmlPair){100 * cos(i % 24 * G_PI / 12), 100 * sin(i % 24 * G_PI / 12)};

    const cairo_path_t *path = fitted(points, 25, CORNER_ANGLE, 0.1);

    ck_assert_int_eq(count_primitives(path, CPML_CLOSE), 1);
    assert_near(path->data[3].point.x, 100, 1e-9);
    assert_near(path->data[path->num_data - 3].point.x, 100, 1e-9);
    assert_near(length_of(path), 200 * G_PI, 0.7);
}
END_TEST

START_TEST(any_scribble_is_passed)
{
    for (int round = 0; round < n_rounds(200); round++) {
        const Placement placement = sample_placement();
        const double tolerance = placement.scale * random_magnitude(-3, 0.5);
        const int n = random_int(2, 40);
        CpmlPair points[40];
        Vec2 pen = {0, 0};

        for (int i = 0; i < n; i++) {
            pen = vec2_along(pen, random_point(), random_magnitude(-3, 0));
            points[i] = (CpmlPair){place_point(placement, pen).x, place_point(placement, pen).y};
        }

        g_autoptr(Trace) found =
            trace_of_path(fitted(points, (size_t)n, random_in(0, 4), tolerance), tolerance / 64);

        for (int i = 0; i < n; i++)
            assert_near(trace_distance(found, vec2(points[i].x, points[i].y)) / tolerance, 0,
                        1 + 1.0 / 32);
    }
}
END_TEST

START_TEST(bad_input_is_refused)
{
    const CpmlPair points[] = {{0, 0}, {NAN, 1}};
    GError *error = NULL;

    assert_refusal(cpml_path_fit_points(points, 2, 1, NULL, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "point 1");
    assert_refusal(cpml_path_fit_points(points, 1, -1, NULL, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "corner angle");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, few_points_give_few_lines);
    tcase_add_test(tcase, a_stroke_in_pixels_is_smooth_at_any_speed);
    tcase_add_test(tcase, a_slow_pen_keeps_its_corner);
    tcase_add_test(tcase, a_loop_is_closed_smoothly);
    tcase_add_test(tcase, any_scribble_is_passed);
    tcase_add_test(tcase, bad_input_is_refused);
}
