/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ops/checks.h"

typedef struct {
    Vec2 p[3];
    double weight;
} Conic;

static Vec2 conic_at(const void *data, double t)
{
    const Conic *conic = data;
    const double a = (1 - t) * (1 - t), b = 2 * conic->weight * t * (1 - t), c = t * t;

    return vec2_scale(
        vec2_along(vec2_along(vec2_scale(conic->p[0], a), conic->p[1], b), conic->p[2], c),
        1 / (a + b + c));
}

static cairo_path_t *path_of_conic(Conic conic, double tolerance, GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    cpml_builder_move_to(builder, conic.p[0].x, conic.p[0].y);
    cpml_builder_conic_to(builder, conic.p[1].x, conic.p[1].y, conic.p[2].x, conic.p[2].y,
                          conic.weight, with_arcs(tolerance));
    return cpml_builder_to_path(builder, with_arcs(tolerance), error);
}

static cairo_path_t *corner_with(double weight)
{
    return keep_path(path_of_conic((Conic){{{6, 0}, {6, 6}, {0, 6}}, weight}, 0, NULL));
}

START_TEST(special_weights_are_exact)
{
    assert_path(corner_with(0), "M 6 0 L 0 6", 0);
    assert_path(corner_with(1), "M 6 0 C 6 4 4 6 0 6", 1e-14);
    assert_path(corner_with(sqrt(0.5)), "M 6 0 R 4.242640687119285 4.242640687119285 0 6", 1e-14);
    ck_assert_int_eq(count_primitives(corner_with(sqrtf(0.5F)), CPML_ARC), 1);
    ck_assert_int_eq(count_primitives(corner_with(0.7), CPML_ARC), 0);
}
END_TEST

START_TEST(any_conic_is_within_the_tolerance)
{
    for (int round = 0; round < n_rounds(200); round++) {
        const Conic conic = {{random_point(), random_point(), random_point()},
                             random_magnitude(-3, 2.5)};
        const double tolerance = random_magnitude(-4.5, -1);
        g_autoptr(Trace) truth = trace_new(tolerance / 64);
        g_autoptr(Trace) found =
            trace_of_path(keep_path(path_of_conic(conic, tolerance, NULL)), tolerance / 64);

        trace_add_curve(truth, conic_at, &conic);
        assert_near(trace_separation(truth, found) / tolerance, 0, 1 + 1.0 / 32);
    }
}
END_TEST

START_TEST(bad_weights_are_refused)
{
    GError *error = NULL;

    assert_refusal(
        path_of_conic((Conic){{{6, 0}, {6, 6}, {0, 6}}, (double[]){-1, NAN, INFINITY}[_i]}, 0,
                      &error),
        &error, CPML_ERROR_INVALID_ARGUMENT, "weight");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, special_weights_are_exact);
    tcase_add_test(tcase, any_conic_is_within_the_tolerance);
    tcase_add_loop_test(tcase, bad_weights_are_refused, 0, 3);
}
