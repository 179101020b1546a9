/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ops/checks.h"

static cairo_path_t *hull_of(const char *path)
{
    return keep_path(cpml_path_hull(test_path(path), with_arcs(0), NULL));
}

START_TEST(hulls_of_lines)
{
    assert_path(hull_of("M 0 10 L 5 5 L 10 10 L 10 0 L 5 0 L 0 0"), SQUARE, 0);
    assert_path(hull_of("M 0 0 L 1 1 L 3 3 L 2 2"), "M 0 0 L 3 3 Z", 0);
    assert_path(hull_of("M 1 2 Z"), "M 1 2 Z", 0);
    assert_path(hull_of(""), "", 0);
}
END_TEST

START_TEST(belts_are_tangent)
{
    const cairo_path_t *belt = hull_of("M 5 0 R -5 0 5 0 M 22 0 R 18 0 22 0");
    const double slant = asin(3.0 / 20);
    assert_near(length_of(belt), 40 * cos(slant) + 7 * G_PI + 6 * slant, 1e-10);
    ck_assert_int_eq(count_primitives(belt, CAIRO_PATH_CURVE_TO), 0);

    const cairo_path_t *twice = hull_of("M 5 0 R -5 0 5 0 M 3 4 R -3 -4 3 4");
    assert_near(length_of(twice), 10 * G_PI, 1e-9);
    ck_assert_int_le(twice->num_data, 12);
    assert_path(hull_of("M 0 0 C 0 -5 9 -5 9 0"), "M 0 0 C 0 -5 9 -5 9 0 Z", 0);
}
END_TEST

static double support_of(const Trace *trace, Vec2 direction)
{
    size_t n;
    const Line *lines = trace_lines(trace, &n);
    double most = -INFINITY;
    for (size_t i = 0; i < n; i++)
        most =
            max2(most, max2(vec2_dot(lines[i].from, direction), vec2_dot(lines[i].to, direction)));
    return most;
}

/* It reaches as far as the path in every direction, and is as long as Cauchy's formula says that a
 * convex outline is. */
START_TEST(hulls_are_convex_and_tight)
{
    for (int round = 0; round < n_rounds(150); round++) {
        const cairo_path_t *path = sample_chain(UNIT_PLACEMENT, round % 2);
        const cairo_path_t *hull = keep_path(cpml_path_hull(path, with_arcs(1e-4), NULL));
        g_autoptr(Trace) expected = trace_of_path(path, 2e-5);
        g_autoptr(Trace) found = trace_of_path(hull, 2e-5);
        const int n = 128;
        double perimeter = 0;
        for (int i = 0; i < n; i++) {
            const Vec2 direction = vec2_from_angle(2 * G_PI * i / n);
            const double support = support_of(expected, direction);
            assert_near(support_of(found, direction), support, 1.4e-4);
            perimeter += support * 2 * G_PI / n;
        }
        assert_near(length_of(hull), perimeter, 1e-3 * (perimeter + 1));
    }
}
END_TEST

static void assert_nearest(const char *a, const char *b, Vec2 on_a, Vec2 on_b)
{
    CpmlPair p, q;
    assert_near(cpml_path_get_distance(test_path(a), test_path(b), &p, &q, NULL, NULL),
                vec2_distance(on_a, on_b), 1e-12);
    assert_xy(p, on_a.x, on_a.y, 1e-6);
    assert_xy(q, on_b.x, on_b.y, 1e-6);
}

START_TEST(nearest_points)
{
    assert_nearest(SQUARE, "M 13 14 L 20 20", vec2(10, 10), vec2(13, 14));
    assert_nearest("M 0 0 L 4 4", "M 0 4 L 4 0", vec2(2, 2), vec2(2, 2));
    assert_nearest("M 5 0 R -5 0 5 0", "M 17 16 R 7 16 17 16", vec2(3, 4), vec2(9, 12));
    assert_nearest("M -9 7 L 9 7", "M 5 0 R -5 0 5 0", vec2(0, 7), vec2(0, 5));
    assert_nearest("M 0 0 C 0 4 6 4 6 0", "M 1 9 C 1 5 5 5 5 9", vec2(3, 3), vec2(3, 6));
    assert_near(cpml_path_get_distance(regular_polygon(5000, 1), regular_polygon(5000, 2), NULL,
                                       NULL, NULL, NULL),
                cos(G_PI / 5000), 1e-12);
}
END_TEST

START_TEST(no_points_are_nearer)
{
    for (int round = 0; round < n_rounds(150); round++) {
        const cairo_path_t *a = sample_chain(UNIT_PLACEMENT, false);
        const cairo_path_t *b = sample_chain((Placement){{random_in(0, 4), 1}, 1}, false);
        g_autoptr(Trace) trace_a = trace_of_path(a, 1e-5);
        g_autoptr(Trace) trace_b = trace_of_path(b, 1e-5);
        CpmlPair p, q;
        const double distance = cpml_path_get_distance(a, b, &p, &q, with_arcs(1e-5), NULL);
        assert_near(hypot(p.x - q.x, p.y - q.y), distance, 1e-12);
        assert_near(trace_distance(trace_a, vec2(p.x, p.y)), 0, 2e-5);
        assert_near(trace_distance(trace_b, vec2(q.x, q.y)), 0, 2e-5);

        size_t n;
        const Line *lines = trace_lines(trace_a, &n);
        for (size_t i = 0; i < n; i += 5)
            assert_near(min2(trace_distance(trace_b, lines[i].to), distance), distance, 3e-5);
    }
}
END_TEST

START_TEST(an_empty_path_has_no_distance)
{
    g_autoptr(GError) error = NULL;
    assert_near(cpml_path_get_distance(test_path(SQUARE), test_path(""), NULL, NULL, NULL, &error),
                -1, 0);
    ck_assert(g_error_matches(error, CPML_ERROR, CPML_ERROR_INVALID_ARGUMENT));
}
END_TEST

START_TEST(bare_points_count)
{
    static const struct {
        const char *path;
        double area;
    } cases[] = {{"M 0 0 M 10 0 M 4 3 M 10 10 M 0 10", 100},
                 {"M 0 0 L 10 0 M 5 4", 20},
                 {"M 20 0 " SQUARE, 150},
                 {SQUARE " M 20 0", 100}};

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_near(cpml_path_get_area(
                        keep_path(cpml_path_hull(test_path(cases[i].path), NULL, NULL)), NULL),
                    cases[i].area, 1e-12);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, bare_points_count);
    tcase_add_test(tcase, hulls_of_lines);
    tcase_add_test(tcase, belts_are_tangent);
    tcase_add_test(tcase, hulls_are_convex_and_tight);
    tcase_add_test(tcase, nearest_points);
    tcase_add_test(tcase, no_points_are_nearer);
    tcase_add_test(tcase, an_empty_path_has_no_distance);
}
