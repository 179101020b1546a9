/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "math/roots.h"
#include "support/shapes.h"

static const struct {
    double a, b, c;
    int n;
    double roots[2];
} quadratics[] = {
    {1, -3, 2, 2, {1, 2}},
    {-1, 3, -2, 2, {1, 2}},
    {1, 0, -4, 2, {-2, 2}},
    {1, 5, 0, 2, {-5, 0}},
    {1, -2, 1, 1, {1}},
    {3, 0, 0, 1, {0}},
    {1, 0, 1, 0, {0}},
    {0, 2, -1, 1, {0.5}},
    {0, 0, 1, 0, {0}},
    {0, 0, 0, 0, {0}},
    {1e-20, 2, -1, 2, {-2e20, 0.5}},
    {1, -1e9, 1, 2, {1e-9, 1e9}},
    {0x1p-600, -0x3p-600, 0x2p-600, 2, {1, 2}},
    {0x1p600, -0x3p600, 0x2p600, 2, {1, 2}},
};

START_TEST(quadratic_closed_forms)
{
    double roots[2];
    const int n =
        _cpml_quadratic_roots(quadratics[_i].a, quadratics[_i].b, quadratics[_i].c, roots);

    ck_assert_int_eq(n, quadratics[_i].n);
    for (int i = 0; i < n; i++)
        assert_near(roots[i], quadratics[_i].roots[i],
                    4 * DBL_EPSILON * fabs(quadratics[_i].roots[i]));
}
END_TEST

START_TEST(quadratic_keeps_the_digits_of_a_small_root)
{
    for (int round = 0; round < n_rounds(5000); round++) {
        const double small = copysign(random_magnitude(-12, 0), _i ? 1 : -1);
        const double large = random_sign() * 4, a = random_magnitude(-20, 20);
        double roots[2];

        assert_near(_cpml_quadratic_roots(a, -a * (small + large), a * small * large, roots), 2, 0);
        assert_near(roots[large < 0], small, 8 * DBL_EPSILON * fabs(small));
        assert_near(roots[large > 0], large, 8 * DBL_EPSILON * fabs(large));
    }
}
END_TEST

/* Multiplies out scale * (t - zeros[0]) (t - zeros[1]) ... in the Bernstein basis. */
static void from_zeros(const double *zeros, int degree, double scale, double *coefficients)
{
    long double product[BERNSTEIN_MAX_DEGREE + 1] = {scale};

    for (int n = 1; n <= degree; n++) {
        const long double zero = zeros[n - 1];
        for (int i = n; i >= 0; i--)
            product[i] =
                ((i > 0 ? i * (1 - zero) * product[i - 1] : 0) - (n - i) * zero * product[i]) / n;
    }
    for (int i = 0; i <= degree; i++)
        coefficients[i] = (double)product[i];
}

static int roots_from_zeros(const double *zeros, int degree, double scale, double *roots)
{
    double coefficients[BERNSTEIN_MAX_DEGREE + 1];

    from_zeros(zeros, degree, scale, coefficients);
    const int n = _cpml_bernstein_roots(coefficients, degree, roots);
    assert_near(n >= 0 && n <= degree, true, 0);
    for (int i = 0; i < n; i++)
        assert_near(roots[i] > 0 && roots[i] < 1 && (i == 0 || roots[i] >= roots[i - 1]), true, 0);
    return n;
}

START_TEST(bernstein_finds_the_zeros_it_was_built_from)
{
    for (int round = 0; round < n_rounds(3000); round++) {
        const int n_inside = random_int(0, _i);
        double zeros[BERNSTEIN_MAX_DEGREE] = {0}, roots[BERNSTEIN_MAX_DEGREE];

        for (int i = 0; i < _i; i++) {
            const double side = random_sign();
            zeros[i] = i < n_inside ? (i + random_in(0.1, 0.9)) / n_inside
                                    : 0.5 + side * (0.5 + random_magnitude(-6, 12));
        }
        const double scale = random_magnitude(-60, 60);
        assert_near(roots_from_zeros(zeros, _i, random_sign() * scale, roots), n_inside, 0);
        for (int i = 0; i < n_inside; i++)
            assert_near(roots[i], zeros[i], 1e-12);
    }
}
END_TEST

START_TEST(bernstein_leaves_out_the_ends)
{
    double roots[BERNSTEIN_MAX_DEGREE];

    ck_assert_int_eq(roots_from_zeros((double[]){0, 1}, 2, 1, roots), 0);
    ck_assert_int_eq(roots_from_zeros((double[]){0, 0, 0}, 3, 0, roots), 0);
    ck_assert_int_eq(roots_from_zeros((double[]){0, 0, 0.3, 1, 1}, 5, 1, roots), 1);
    assert_near(roots[0], 0.3, 1e-15);
    ck_assert_int_eq(roots_from_zeros((double[]){1e-13, 1 - 1e-13, 2}, 3, 1, roots), 2);
    assert_near(roots[0], 1e-13, 1e-16);
    assert_near(roots[1], 1 - 1e-13, 1e-15);
}
END_TEST

START_TEST(bernstein_finds_roots_on_halving_points)
{
    const double zeros[] = {0.125, 0.25, 0.5, 0.75, 0.875};
    double roots[BERNSTEIN_MAX_DEGREE];

    ck_assert_int_eq(roots_from_zeros(zeros, 5, 10, roots), 5);
    for (int i = 0; i < 5; i++)
        assert_near(roots[i], zeros[i], 1e-14);
    ck_assert_int_eq(_cpml_bernstein_roots((double[]){-1, 1, -1, 1}, 3, roots), 1);
    assert_near(roots[0], 0.5, cbrt(DBL_EPSILON));
}
END_TEST

START_TEST(bernstein_parts_close_roots)
{
    for (int round = 0; round < n_rounds(2000); round++) {
        const double t = random_in(0.1, 0.6), gap = random_magnitude(-6, -1);
        const double zeros[] = {t, t + gap, 0.9, -1, 3};
        double roots[BERNSTEIN_MAX_DEGREE];

        assert_near(roots_from_zeros(zeros, random_int(3, 5), 1, roots), 3, 0);
        for (int i = 0; i < 3; i++)
            assert_near(roots[i], zeros[i], 16 * DBL_EPSILON / gap);
    }
}
END_TEST

START_TEST(bernstein_sees_a_triple_root)
{
    for (int round = 0; round < n_rounds(2000); round++) {
        const double t = random_in(0.05, 0.95), zeros[] = {t, t, t, -1, 2, 3};
        double roots[BERNSTEIN_MAX_DEGREE];
        const int n = roots_from_zeros(zeros, random_int(3, 6), 1, roots);

        assert_near(n >= 1, true, 0);
        for (int i = 0; i < n; i++)
            assert_near(roots[i], t, 4 * cbrt(DBL_EPSILON));
    }
}
END_TEST

/* Each of these has its only root at *data. */
static Slope smooth(const void *data, double t)
{
    const double x = t - *(const double *)data;
    return (Slope){expm1(x), exp(x)};
}

static Slope falling_step(const void *data, double t)
{
    const double x = 1000 * (t - *(const double *)data);
    return (Slope){-atan(x), -1000 / (1 + x * x)};
}

static Slope without_slope(const void *data, double t)
{
    return (Slope){smooth(data, t).value, 0};
}

static Slope triple(const void *data, double t)
{
    const double x = t - *(const double *)data;
    return (Slope){x * x * x, 3 * x * x};
}

static const struct {
    SlopeFunc f;
    double limit;
} bracketed[] = {{smooth, 1e-15}, {falling_step, 1e-15}, {without_slope, 1e-15}, {triple, 1e-9}};

START_TEST(bracketed_root_converges)
{
    const SlopeFunc f = bracketed[_i].f;

    for (int round = 0; round < n_rounds(2000); round++) {
        const double root = random_in(0, 1), low = root - random_magnitude(-6, 0);
        const double high = root + random_magnitude(-6, 0);
        assert_near(bracketed_root(f, &root, low, high, f(&root, low).value, f(&root, high).value),
                    root, bracketed[_i].limit);
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, quadratic_closed_forms, 0, G_N_ELEMENTS(quadratics));
    tcase_add_loop_test(tcase, quadratic_keeps_the_digits_of_a_small_root, 0, 2);
    tcase_add_loop_test(tcase, bernstein_finds_the_zeros_it_was_built_from, 1,
                        BERNSTEIN_MAX_DEGREE + 1);
    tcase_add_test(tcase, bernstein_leaves_out_the_ends);
    tcase_add_test(tcase, bernstein_finds_roots_on_halving_points);
    tcase_add_test(tcase, bernstein_parts_close_roots);
    tcase_add_test(tcase, bernstein_sees_a_triple_root);
    tcase_add_loop_test(tcase, bracketed_root_converges, 0, G_N_ELEMENTS(bracketed));
}
