/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-ellipse.h"
#include "curves.h"

#define TURN (2 * G_PI)

static Vec2 true_point(const void *data, double t)
{
    const CpmlEllipse *e = data;
    const long double angle = e->start + (long double)t * e->sweep;
    return vec2((double)(e->center.x + cosl(angle) * e->u.x + sinl(angle) * e->v.x),
                (double)(e->center.y + cosl(angle) * e->u.y + sinl(angle) * e->v.y));
}

/* General, circular either way, thin, or flat. */
static CpmlEllipse random_ellipse(Placement placement)
{
    const Vec2 u = vec2_scale(random_direction(), placement.scale);
    const Vec2 choices[] = {
        vec2_scale(random_point(), placement.scale), vec2_scale(vec2_normal(u), random_sign()),
        vec2_along(u, vec2_normal(u), random_magnitude(-16, -1)), vec2_scale(u, -2), vec2(0, 0)};
    return (CpmlEllipse){pair_from_vec2(placement.origin), pair_from_vec2(u),
                         pair_from_vec2(choices[random_int(0, 4)]), random_in(-9, 9),
                         random_sign() * random_magnitude(-1, 1.2)};
}

/* The complete elliptic integral, by the arithmetic-geometric mean. */
static double perimeter(long double a, long double b)
{
    long double sum = (a * a + b * b) / 2;
    for (int i = 0; i < 16; i++) {
        const long double mean = (a + b) / 2;
        sum -= ldexpl((a - b) * (a - b) / 4, i);
        b = sqrtl(a * b);
        a = mean;
    }
    return (double)(TURN * sum / a);
}

START_TEST(length_is_the_elliptic_integral)
{
    for (int i = 0; i < n_rounds(2000); i++) {
        const double a = random_placement().scale, b = a * random_magnitude(-18, 0);
        const Vec2 axis = random_direction(), phase = random_direction();
        const double n_halves = round(random_magnitude(0, 14));
        const CpmlEllipse e = {{0, 0},
                               pair_from_vec2(vec2_turn(axis, vec2(a * phase.x, b * phase.y))),
                               pair_from_vec2(vec2_turn(axis, vec2(-a * phase.y, b * phase.x))),
                               random_in(-9, 9),
                               random_sign() * n_halves * G_PI};
        assert_near(cpml_ellipse_get_length(&e) / (n_halves * perimeter(a, b) / 2), 1, 1e-11);
    }
}
END_TEST

START_TEST(length_of_parts)
{
    for (int i = 0; i < n_rounds(500); i++) {
        const double sweep = random_magnitude(-12, 0.49);
        const CpmlEllipse flat = {{5, 5}, {1, 0}, {0, 0}, 0, random_sign() * sweep};
        assert_near(cpml_ellipse_get_length(&flat) / (2 * square(sin(sweep / 2))), 1, 1e-11);

        const double b = random_magnitude(-12, 0), cut = random_in(0, G_PI / 2);
        const CpmlEllipse early = {{0, 0}, {1, 0}, {0, b}, cut, -cut};
        const CpmlEllipse late = {{0, 0}, {1, 0}, {0, b}, cut, 1.5 * G_PI - cut};
        assert_near(cpml_ellipse_get_length(&early) + cpml_ellipse_get_length(&late),
                    0.75 * perimeter(1, b), 1e-11);
    }
    assert_near(cpml_ellipse_get_length(&(CpmlEllipse){.sweep = 100}), 0, 0);
}
END_TEST

START_TEST(derivatives_and_curvature)
{
    CpmlEllipse e = {{1, 2}, {3, 0}, {0, 2}, G_PI / 2, -2};
    const Vec2 expected[] = {{6, 0}, {0, -8}, {-24, 0}, {0, 32}, {96, 0}};
    for (int i = 0; i < 5; i++) {
        CpmlVector derivative;
        cpml_ellipse_put_derivative(&e, 0, i + 1, &derivative);
        assert_xy(derivative, expected[i].x, expected[i].y, 1e-13);
    }
    assert_near(cpml_ellipse_get_curvature(&e, 0), -2.0 / 9, 1e-15);
    assert_near(cpml_ellipse_get_curvature(&e, G_PI / 4), -3.0 / 4, 1e-15);
    e.v = e.u;
    assert_near(cpml_ellipse_get_curvature(&e, G_PI / 8), 0, 0);
    assert_critical(cpml_ellipse_put_derivative(&e, 0, 0, &e.u), "order");
}
END_TEST

START_TEST(transform_keeps_times)
{
    for (int i = 0; i < n_rounds(200); i++) {
        CpmlEllipse e = random_ellipse(UNIT_PLACEMENT);
        const cairo_matrix_t matrix = {random_in(-2, 2), random_in(-2, 2), 1, 0, 3, -4};
        const double t = random_in(-1, 2);
        Vec2 expected = true_point(&e, t);
        CpmlPair point;
        cairo_matrix_transform_point(&matrix, &expected.x, &expected.y);
        cpml_ellipse_transform(&e, &matrix);
        cpml_ellipse_put_point(&e, t, &point);
        assert_xy(point, expected.x, expected.y, 1e-13);
    }
}
END_TEST

START_TEST(paths_and_extents_follow_the_arc)
{
    for (int i = 0; i < n_rounds(80); i++) {
        const Placement placement = sample_placement();
        const CpmlEllipse e = random_ellipse(placement);
        const CpmlOptions options = {.tolerance = random_tolerance(placement), .keep_arcs = i % 2};
        g_autoptr(Trace) truth = trace_new(TRACE_SHARE * options.tolerance);
        trace_add_curve(truth, true_point, &e);

        /* The bound is nearly reached, so the traces' own error counts. */
        assert_follows(keep_path(cpml_ellipse_to_path(&e, &options, NULL)), truth,
                       (1 + 2 * TRACE_SHARE) * options.tolerance);
        CpmlExtents extents;
        cpml_ellipse_put_extents(&e, &extents);
        assert_extents_of(&extents, truth, 2 * TRACE_SHARE * options.tolerance);
    }
}
END_TEST

static cairo_path_t *path_of(CpmlEllipse ellipse)
{
    return keep_path(cpml_ellipse_to_path(&ellipse, KEEP_ARCS, NULL));
}

START_TEST(circles_lines_and_points_are_exact)
{
    assert_path(path_of((CpmlEllipse){{0, 0}, {1, 0}, {0, -1}, 0, G_PI}), "M 1 0 R 0 -1 -1 0",
                1e-15);
    assert_path(path_of((CpmlEllipse){{0, 0}, {1, 0}, {0, 1}, 0, 2 * TURN}),
                "M 1 0 R 0 1 -1 0 R 0 -1 1 0 R 0 1 -1 0 R 0 -1 1 0 Z", 1e-14);
    assert_path(path_of((CpmlEllipse){{0, 0}, {0, 0}, {2, 0}, 0, TURN}),
                "M 0 0 L 2 0 L -2 0 L 0 0 Z", 1e-15);
    assert_path(path_of((CpmlEllipse){{0, 0}, {2, 0}, {0, 0}, 0, -G_PI}), "M 2 0 L -2 0", 1e-15);
    assert_path(path_of((CpmlEllipse){{3, 4}, {0, 0}, {0, 0}, 0, 1e15}), "M 3 4", 0);
    assert_path(path_of((CpmlEllipse){{3, 4}, {1, 0}, {0, 2}, 0, 0}), "M 4 4", 0);

    ck_assert(
        cpml_ellipse_is_circle(&(CpmlEllipse){.u = {3e-200, 4e-200}, .v = {4e-200, -3e-200}}));
    ck_assert(!cpml_ellipse_is_circle(&(CpmlEllipse){.u = {1, 0}, .v = {1e-13, 1}}));
    ck_assert(!cpml_ellipse_is_circle(&(CpmlEllipse){.sweep = 1}));

    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    cpml_builder_move_to(builder, 5, 5);
    cpml_builder_ellipse(builder, &(CpmlEllipse){{0, 0}, {1, 0}, {0, 1}, 0, G_PI}, NULL);
    cpml_builder_ellipse(builder, &(CpmlEllipse){{0, 0}, {1, 0}, {0, 1}, G_PI, G_PI}, NULL);
    assert_path(keep_path(cpml_builder_to_path(builder, KEEP_ARCS, NULL)),
                "M 5 5 L 1 0 R 0 1 -1 0 R 0 -1 1 0", 1e-15);
}
END_TEST

START_TEST(bad_input_is_refused)
{
    CpmlEllipse e = {{0, 0}, {1, 0}, {0, 0}, 0, 1e15};
    for (int i = 0; i < 3; i++) {
        e.v.y = i;
        assert_refused(cpml_ellipse_to_path(&e, NULL, &error), CPML_ERROR_TOO_LARGE, "items");
        assert_refused(cpml_ellipse_to_path(&e, KEEP_ARCS, &error), CPML_ERROR_TOO_LARGE, "items");
    }
    assert_refused(cpml_ellipse_to_path(&e, WITHIN(1e-20), &error), CPML_ERROR_INVALID_ARGUMENT,
                   "finest");
    e.center.x = 1e15;
    assert_refused(cpml_ellipse_to_path(&e, NULL, &error), CPML_ERROR_TOO_LARGE, "1e15");

    CpmlExtents extents;
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    e.sweep = NAN;
    cpml_ellipse_put_extents(&e, &extents);
    ck_assert(!extents.is_defined && isnan(cpml_ellipse_get_length(&e)));
    cpml_builder_ellipse(builder, &e, NULL);
    assert_refused(cpml_builder_to_path(builder, NULL, &error), CPML_ERROR_INVALID_ARGUMENT,
                   "(cpml_builder_ellipse): the sweep");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, length_is_the_elliptic_integral);
    tcase_add_test(tcase, length_of_parts);
    tcase_add_test(tcase, derivatives_and_curvature);
    tcase_add_test(tcase, transform_keeps_times);
    tcase_add_test(tcase, paths_and_extents_follow_the_arc);
    tcase_add_test(tcase, circles_lines_and_points_are_exact);
    tcase_add_test(tcase, bad_input_is_refused);
}
