/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-error.h"
#include "support/samples.h"
#include "support/trace.h"
#include "toolkit/bezier-value.h"

static CpmlPair *convert(const Cubic *cubic, double tolerance, size_t *n, GError **error)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();
    CpmlBezier bezier;
    bezier_write(&bezier, (Bezier){3, {cubic->p[0], cubic->p[1], cubic->p[2], cubic->p[3]}});
    cpml_options_set_tolerance(options, tolerance);
    return cpml_bezier_to_quadratics(&bezier, options, n, error);
}

static size_t count_quadratics(Cubic cubic, double tolerance)
{
    size_t n;
    g_free(convert(&cubic, tolerance, &n, NULL));
    return n - 2;
}

/* Reads the points as TrueType does. */
static Trace *trace_of_spline(const CpmlPair *points, size_t n, double precision)
{
    Trace *trace = trace_new(precision);
    Vec2 from = vec2_from_pair(&points[0]);
    for (size_t i = 1; i + 1 < n; i++) {
        const Vec2 control = vec2_from_pair(&points[i]), next = vec2_from_pair(&points[i + 1]);
        const Vec2 to = i + 2 == n ? next : vec2_lerp(control, next, 0.5);
        const Piece piece = piece_cubic(cubic_from_quadratic(from, control, to));
        trace_add_piece(trace, &piece);
        from = to;
    }
    return trace;
}

static void assert_same_end(const Piece *piece, const CpmlPair *end, const CpmlPair *control)
{
    const double rounding = 16 * reference_rounding(piece);
    const Vec2 start = piece_start(piece), handle = vec2_sub(vec2_from_pair(control), start);
    assert_point_on(piece, vec2_from_pair(end), start, 0);
    for (int i = 1; i < 4; i++) {
        const Vec2 leg = vec2_sub(piece->cubic.p[i], start);
        if (vec2_is_zero(leg))
            continue;

        /* A leg within the rounding may count as retracted. */
        if (vec2_length(leg) > rounding)
            assert_point_on(piece, vec2_unit(handle), vec2_unit(leg),
                            rounding / min2(vec2_length(handle), vec2_length(leg)));
        assert_true_on(piece, !vec2_is_zero(handle));
        return;
    }
}

START_TEST(keeps_tolerance_and_ends)
{
    for (int round = 0; round < n_rounds(200); round++) {
        const Placement placement = sample_placement();
        const Piece piece = piece_cubic(random_cubic(round % N_CUBIC_FAMILIES, placement));
        const Piece reversed = piece_reversed(&piece);
        const double tolerance = placement.scale * random_magnitude(-4, 0),
                     precision = tolerance / 50;
        size_t n;
        g_autofree CpmlPair *points = convert(&piece.cubic, tolerance, &n, NULL);
        g_autoptr(Trace) spline = trace_of_spline(points, n, precision);
        g_autoptr(Trace) curve = trace_new(precision);

        trace_add_piece(curve, &piece);
        assert_at_most_on(&piece, trace_separation(spline, curve), tolerance + 2 * precision);
        /* It does not run back and forth: only the ends and two turns can add length. */
        assert_at_most_on(&piece, trace_length(spline) - trace_length(curve), 8 * tolerance);
        assert_same_end(&piece, &points[0], &points[1]);
        assert_same_end(&reversed, &points[n - 1], &points[n - 2]);
    }
}
END_TEST

/* Even cuts, each matched by the quadratic between its ends, err by sqrt(3) / 36 |a| / n^3, where a
 * is the coefficient of t^3. They keep no tangent. */
START_TEST(uses_few_quadratics)
{
    double ours = 0, plain = 0;
    for (int round = 0; round < n_rounds(100); round++) {
        const Cubic cubic = random_cubic(CUBIC_GENERAL, UNIT_PLACEMENT);
        const double tolerance = random_magnitude(-5, -2);
        ours += (double)count_quadratics(cubic, tolerance);
        plain += ceil(cbrt(sqrt(3) / 36 * vec2_length(cubic_hodograph(&cubic).a) / tolerance));
    }
    ck_assert_double_lt(ours, plain);

    ck_assert_uint_eq(count_quadratics((Cubic){{{100, 0}, {100, 55}, {55, 100}, {0, 100}}}, 0.5),
                      2);
    ck_assert_uint_eq(count_quadratics((Cubic){{{0, 0}, {2, 2}, {4, 2}, {6, 0}}}, 1e-10), 1);
    ck_assert_uint_eq(count_quadratics((Cubic){{{0, 0}, {0, 0}, {1, 1}, {6, 6}}}, 1e-10), 1);
    ck_assert_uint_eq(count_quadratics((Cubic){{{0, 0}, {2, 0}, {-1, 0}, {1, 0}}}, 1e-10), 4);
}
END_TEST

/* With a joint on its inflection, a curve needs no more than its halves do. */
START_TEST(finds_the_count_that_suits_an_inflection)
{
    const Cubic wave = {{{200, 500}, {0, 100}, {500, 500}, {300, 100}}};
    const size_t n_for_half = count_quadratics(_cpml_cubic_part(&wave, 0, 0.5), 1);

    ck_assert_uint_le(count_quadratics(wave, 1), 2 * n_for_half);
}
END_TEST

START_TEST(works_to_the_finest_tolerance)
{
    const Cubic arch = {{{100, 0}, {100, 55}, {55, 100}, {0, 100}}};
    const Piece piece = piece_cubic(arch);
    GError *error = NULL;
    size_t n;
    g_autofree CpmlPair *points = convert(&arch, 1.3e-10, &n, NULL);
    for (size_t i = 1; i + 2 < n; i += n / 20) {
        const Vec2 joint =
            vec2_lerp(vec2_from_pair(&points[i]), vec2_from_pair(&points[i + 1]), 0.5);
        assert_at_most_on(&piece, _cpml_piece_distance(&piece, joint), 1.3e-10);
    }
    ck_assert_uint_gt(n, 100);
    ck_assert_ptr_null(convert(&arch, 1e-12, &n, &error));
    assert_refusal(NULL, &error, CPML_ERROR_INVALID_ARGUMENT, "finest");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, keeps_tolerance_and_ends);
    tcase_add_test(tcase, uses_few_quadratics);
    tcase_add_test(tcase, finds_the_count_that_suits_an_inflection);
    tcase_add_test(tcase, works_to_the_finest_tolerance);
}
