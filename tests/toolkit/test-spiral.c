/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-spiral.h"
#include "curves.h"

#include <complex.h>

/* The integral of exp(i (a s + b s^2 / 2)) from 0 to t, term by term. With a = 0 it is the Fresnel
 * series. */
static long double complex series(long double a, long double b, long double t)
{
    long double complex before = 0, term = 1, sum = 0;
    for (int n = 1; cabsl(term) + cabsl(before) > 1e-20L; n++) {
        const long double complex next = I * (a * t * term + b * t * t * before) / n;
        sum += term * t / n;
        before = term;
        term = next;
    }
    return sum;
}

static Vec2 true_point(const void *data, double t)
{
    const CpmlSpiral *s = data;
    const long double a = (long double)s->start_curvature * s->length;
    const long double complex chord =
        series(a, (long double)s->end_curvature * s->length - a, t) * cexpl(I * s->heading);
    return vec2((double)(s->start.x + s->length * creall(chord)),
                (double)(s->start.y + s->length * cimagl(chord)));
}

static Vec2 point_of(const void *spiral, double t)
{
    CpmlPair point;
    cpml_spiral_put_point(spiral, t, &point);
    return vec2_from_pair(&point);
}

/* From straight, through an inflection, or between curvatures that are equal or nearly so. */
static CpmlSpiral random_spiral(Placement placement)
{
    const double k = random_in(-5, 5);
    const double starts[] = {0, random_in(-5, 5), -k, k, k * (1 + random_magnitude(-16, -2))};
    return (CpmlSpiral){pair_from_vec2(placement.origin), random_in(-20, 20),
                        starts[random_int(0, 4)] / placement.scale, k / placement.scale,
                        placement.scale};
}

START_TEST(points_match_the_series)
{
    const CpmlSpiral fresnel = {{0, 0}, 0, 0, G_PI, 1};
    assert_xy(point_of(&fresnel, 1), 0.7798934003768228, 0.4382591473903548, 1e-15);

    for (int i = 0; i < n_rounds(2000); i++) {
        const CpmlSpiral s = random_spiral(UNIT_PLACEMENT);
        const double t = random_in(0, 1);
        assert_near(vec2_distance(point_of(&s, t), true_point(&s, t)), 0, 1e-14);
    }
}
END_TEST

/* Far out, the centre of curvature is the eye, (1 + i) sqrt(pi / 4 rate), to rate / k^3. */
START_TEST(many_turns_wind_into_the_eye)
{
    const double k = 25000;
    const CpmlSpiral s = {{0, 0}, 0, 0, k, 1};
    const Vec2 center = vec2_along(point_of(&s, 1), vec2_normal(vec2_from_angle(k / 2)), 1 / k);
    const Vec2 eye = vec2_along(center, vec2_from_angle(k / 2), 1 / (k * k));
    assert_xy(eye, sqrt(G_PI / 4 / k), sqrt(G_PI / 4 / k), 1e-12);

    const cairo_path_t *path = keep_path(cpml_spiral_to_path(&s, NULL, NULL));
    const Vec2 end = vec2_from_item(&path->data[path->num_data - 1]);
    assert_near(vec2_distance(end, eye), 1 / k, 2 / (k * k));
    ck_assert_int_lt(count_primitives(path, CAIRO_PATH_CURVE_TO), 10000);
}
END_TEST

START_TEST(derivatives_and_curvature)
{
    const CpmlSpiral s = {{1, 1}, 0, 1, -2, 2};
    const Vec2 expected[] = {{2, 0}, {0, 4}, {-8, -12}, {72, -16}};
    CpmlVector derivative;
    for (int i = 0; i < 4; i++) {
        cpml_spiral_put_derivative(&s, 0, i + 1, &derivative);
        assert_xy(derivative, expected[i].x, expected[i].y, 1e-14);
    }
    cpml_spiral_put_derivative(&s, 1, 1, &derivative);
    assert_xy(derivative, 2 * cos(1), -2 * sin(1), 1e-15);
    cpml_spiral_put_derivative(&s, 1, G_MAXINT, &derivative);
    ck_assert(isinf(derivative.x));
    assert_near(cpml_spiral_get_curvature(&s, 0.5), -0.5, 0);
    assert_near(cpml_spiral_get_length(&s), 2, 0);
}
END_TEST

START_TEST(paths_and_extents_follow_the_spiral)
{
    for (int i = 0; i < n_rounds(60); i++) {
        const Placement placement = sample_placement();
        const CpmlSpiral s = random_spiral(placement);
        const double tolerance = random_tolerance(placement);
        g_autoptr(Trace) truth = trace_new(TRACE_SHARE * tolerance);
        trace_add_curve(truth, true_point, &s);
        assert_follows(keep_path(cpml_spiral_to_path(&s, WITHIN(tolerance), NULL)), truth,
                       (1 + 2 * TRACE_SHARE) * tolerance);

        CpmlExtents extents;
        cpml_spiral_put_extents(&s, &extents);
        assert_extents_of(&extents, truth, 2 * TRACE_SHARE * tolerance);
    }
}
END_TEST

static cairo_path_t *path_of(CpmlSpiral spiral)
{
    return keep_path(cpml_spiral_to_path(&spiral, KEEP_ARCS, NULL));
}

START_TEST(equal_curvatures_are_exact)
{
    assert_path(path_of((CpmlSpiral){{1, 2}, 0, 0, 0, 3}), "M 1 2 L 4 2", 0);
    assert_path(path_of((CpmlSpiral){{0, 0}, 0, -1, -1, G_PI}), "M 0 0 R 1 -1 0 -2", 1e-15);
    assert_path(path_of((CpmlSpiral){{1, 2}, 0, 1, 5, 0}), "M 1 2", 0);

    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    cpml_builder_move_to(builder, -1, 0);
    cpml_builder_spiral(builder, &(CpmlSpiral){{0, 0}, 0, 1, 1, 3 * G_PI}, NULL);
    assert_path(keep_path(cpml_builder_to_path(builder, KEEP_ARCS, NULL)),
                "M -1 0 L 0 0 R 1 1 0 2 R -1 1 0 0 R 1 1 0 2", 1e-14);
}
END_TEST

START_TEST(only_similarities_transform_it)
{
    for (int i = 0; i < n_rounds(100); i++) {
        CpmlSpiral s = random_spiral(UNIT_PLACEMENT);
        const Vec2 x = random_point(), y = vec2_scale(vec2_normal(x), random_sign());
        const cairo_matrix_t matrix = {x.x, x.y, y.x, y.y, 2, 3};
        Vec2 expected = true_point(&s, 0.7);
        cairo_matrix_transform_point(&matrix, &expected.x, &expected.y);
        ck_assert(cpml_spiral_transform(&s, &matrix, NULL));
        assert_xy(point_of(&s, 0.7), expected.x, expected.y, 1e-13);
    }

    CpmlSpiral s = {{1, 1}, 0, 0, 1, 1};
    const cairo_matrix_t bad[] = {{2, 0, 0, 1, 0, 0}, {0, 0, 0, 0, 0, 0}, {1, 0, 0, 1, NAN, 0}};
    for (size_t i = 0; i < G_N_ELEMENTS(bad); i++)
        assert_refused(cpml_spiral_transform(&s, &bad[i], &error), CPML_ERROR_INVALID_ARGUMENT, "");
    assert_xy(s.start, 1, 1, 0);
}
END_TEST

START_TEST(bad_input_is_refused)
{
    static const struct {
        CpmlSpiral spiral;
        CpmlError code;
        const char *text;
    } cases[] = {{{{0, 0}, 0, 0, 1e300, 1e10}, CPML_ERROR_TOO_LARGE, "4096"},
                 {{{0, 0}, 0, -26000, 0, 1}, CPML_ERROR_TOO_LARGE, "4096"},
                 {{{1e15, 0}, 0, 0, 0, 1e3}, CPML_ERROR_TOO_LARGE, "1e15"},
                 {{{0, 0}, 0, 0, 1, -1}, CPML_ERROR_INVALID_ARGUMENT, "negative"},
                 {{{0, 0}, NAN, 0, 1, 1}, CPML_ERROR_INVALID_ARGUMENT, "heading"},
                 {{{0, 0}, 0, 0, INFINITY, 0}, CPML_ERROR_INVALID_ARGUMENT, "end curvature"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_refused(cpml_spiral_to_path(&cases[i].spiral, NULL, &error), cases[i].code,
                       cases[i].text);

    CpmlPair point;
    assert_critical(cpml_spiral_put_point(&cases[0].spiral, 1, &point), "validate");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, points_match_the_series);
    tcase_add_test(tcase, many_turns_wind_into_the_eye);
    tcase_add_test(tcase, derivatives_and_curvature);
    tcase_add_test(tcase, paths_and_extents_follow_the_spiral);
    tcase_add_test(tcase, equal_curvatures_are_exact);
    tcase_add_test(tcase, only_similarities_transform_it);
    tcase_add_test(tcase, bad_input_is_refused);
}
