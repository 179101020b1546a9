/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-error.h"
#include "support/samples.h"
#include "toolkit/bezier-value.h"

/* x = 3 t and y = 3 t (1 - t) (1 - 2 t) */
static const CpmlBezier wave = {3, {{0, 0}, {1, 1}, {2, -1}, {3, 0}}};
/* y = x^2, with x = 2 t - 1 */
static const CpmlBezier parabola = {2, {{-1, 1}, {0, -1}, {1, 1}}};
static const CpmlBezier line = {1, {{1, 1}, {4, 5}}};
static const CpmlBezier dot = {3, {{2, 3}, {2, 3}, {2, 3}, {2, 3}}};

static CpmlBezier bezier_of(Cubic cubic)
{
    CpmlBezier bezier;
    bezier_write(&bezier, (Bezier){3, {cubic.p[0], cubic.p[1], cubic.p[2], cubic.p[3]}});
    return bezier;
}

static CpmlBezier random_bezier(void)
{
    CpmlBezier bezier =
        bezier_of(random_cubic(random_int(0, N_CUBIC_FAMILIES - 1), UNIT_PLACEMENT));
    bezier.degree = random_int(1, 3);
    return bezier;
}

static Vec2 point_of(const CpmlBezier *bezier, double t)
{
    CpmlPair point;
    cpml_bezier_put_point(bezier, t, &point);
    return vec2_from_pair(&point);
}

START_TEST(evaluates_closed_forms)
{
    CpmlVector v;
    assert_xy(point_of(&wave, 2), 6, 18, 1e-14);
    static const Vec2 derivatives[] = {{3, -0.375}, {0, -9}, {0, 36}, {0, 0}};
    for (int i = 0; i < 4; i++) {
        cpml_bezier_put_derivative(&wave, 0.25, i + 1, &v);
        assert_xy(v, derivatives[i].x, derivatives[i].y, 0);
    }
    cpml_bezier_put_derivative(&line, 0.3, G_MAXINT, &v);
    assert_xy(v, 0, 0, 0);
    assert_near(cpml_bezier_get_curvature(&parabola, 0.5), 2, 1e-14);
    assert_near(cpml_bezier_get_curvature(&line, 0.5), 0, 0);
    assert_near(cpml_bezier_get_length(&parabola), sqrt(5) + asinh(2) / 2, 1e-9);
    assert_near(cpml_bezier_get_time_at_length(&parabola, (sqrt(5) + sqrt(2)) / 2 - sqrt(2) / 4 +
                                                              (asinh(2) + asinh(1)) / 4),
                0.75, 1e-8);
    assert_near(cpml_bezier_get_time_at_length(&line, 2), 0.4, 1e-15);
    assert_near(cpml_bezier_get_time_at_length(&line, 9), 1, 0);
    assert_near(cpml_bezier_get_closest_time(&parabola, &(CpmlPair){1, -0.25}), 0.75, 1e-9);

    CpmlExtents extents;
    cpml_bezier_put_extents(&parabola, &extents);
    assert_xy(extents.org, -1, 0, 1e-15);
    assert_xy(extents.size, 2, 1, 1e-15);

    assert_near(cpml_bezier_get_time_at_length(&dot, 1), 0, 0);
    assert_near(cpml_bezier_get_closest_time(&dot, &(CpmlPair){0, 0}), 0, 0);
    assert_near(cpml_bezier_get_curvature(&dot, 0.5), 0, 0);
}
END_TEST

START_TEST(algebra_keeps_the_polynomial)
{
    for (int round = 0; round < n_rounds(2000); round++) {
        const CpmlBezier bezier = random_bezier();
        const double t = random_in(-1, 2), from = random_in(-1, 2), to = random_in(-1, 2);
        const Vec2 p = point_of(&bezier, t);
        CpmlVector c[4];
        CpmlBezier other = bezier;

        cpml_bezier_raise_degree(&other, random_int(bezier.degree, 3));
        assert_xy(point_of(&other, t), p.x, p.y, 1e-12);
        cpml_bezier_put_part(&other, from, to, &other);
        assert_near(vec2_distance(point_of(&other, t), point_of(&bezier, lerp(from, to, t))), 0,
                    1e-10);

        const size_t n = cpml_bezier_put_coefficients(&bezier, c);
        assert_xy(p, ((c[3].x * t + c[2].x) * t + c[1].x) * t + c[0].x,
                  ((c[3].y * t + c[2].y) * t + c[1].y) * t + c[0].y, 1e-12);
        assert_near(cpml_bezier_set_coefficients(&other, c, n), TRUE, 0);
        assert_near(other.degree, bezier.degree, 0);
        assert_xy(point_of(&other, t), p.x, p.y, 1e-12);
        cpml_bezier_put_hodograph(&bezier, &other);
        assert_xy(point_of(&other, t), (3 * c[3].x * t + 2 * c[2].x) * t + c[1].x,
                  (3 * c[3].y * t + 2 * c[2].y) * t + c[1].y, 1e-12);

        other = bezier;
        cpml_bezier_transform(&other, &(cairo_matrix_t){1, 2, 3, 4, 5, 6});
        assert_xy(point_of(&other, t), p.x + 3 * p.y + 5, 2 * p.x + 4 * p.y + 6, 1e-11);
    }
}
END_TEST

START_TEST(drags_with_fixed_ends)
{
    for (int round = 0; round < n_rounds(500); round++) {
        const CpmlBezier bezier = random_bezier();
        const CpmlPair target = pair_from_vec2(random_point());
        const double t = random_in(0.01, 0.99);
        CpmlBezier dragged = bezier;
        assert_near(cpml_bezier_drag(&dragged, t, &target), TRUE, 0);
        assert_xy(point_of(&dragged, t), target.x, target.y, 1e-13);
        for (int end = 0; end < 2; end++)
            assert_near(vec2_distance(point_of(&dragged, end), point_of(&bezier, end)), 0, 0);
    }
    CpmlBezier kept = line;
    static const double times[] = {0, 1, -1, NAN, 1e-320};
    for (size_t i = 0; i < G_N_ELEMENTS(times); i++)
        ck_assert(!cpml_bezier_drag(&kept, times[i], &(CpmlPair){0, 0}));
    ck_assert_int_eq(kept.degree, 1);
}
END_TEST

START_TEST(finds_special_times)
{
    double t[4];
    ck_assert_uint_eq(cpml_bezier_put_extrema(&wave, t), 2);
    assert_near(t[0], 0.5 - sqrt(3) / 6, 1e-15);
    assert_near(t[1], 0.5 + sqrt(3) / 6, 1e-15);
    ck_assert_uint_eq(cpml_bezier_put_inflections(&wave, t), 1);
    assert_near(t[0], 0.5, 1e-15);

    const CpmlBezier cusp = {3, {{0, 0}, {2, 0}, {1, 1}, {1, -1}}};
    ck_assert_uint_eq(cpml_bezier_put_extrema(&cusp, t), 1);
    ck_assert_uint_eq(cpml_bezier_put_cusps(&cusp, t), 1);
    assert_near(t[0], 0.5, 1e-15);

    /* x' = 6 (1 - 5 t + 5 t^2) */
    const CpmlBezier shuttle = {3, {{0, 0}, {2, 4}, {-1, -2}, {1, 2}}};
    ck_assert_uint_eq(cpml_bezier_put_extrema(&shuttle, t), 2);
    ck_assert_uint_eq(cpml_bezier_put_cusps(&shuttle, t), 2);
    assert_near(t[0], 0.5 - sqrt(5) / 10, 1e-15);
    ck_assert(!cpml_bezier_put_self_crossing(&shuttle, NULL, NULL));

    const CpmlBezier pause = {3, {{0, 0}, {1, 1}, {0, 0}, {1, 1}}};
    ck_assert_uint_eq(cpml_bezier_put_cusps(&pause, t) + cpml_bezier_put_extrema(&pause, t), 0);

    const CpmlBezier loop = {3, {{0, 0}, {2, 1}, {-1, 1}, {1, 0}}};
    ck_assert(cpml_bezier_put_self_crossing(&loop, &t[0], &t[1]));
    assert_near(t[0], 0.5 - sqrt(15) / 10, 1e-14);
    assert_near(t[1], 0.5 + sqrt(15) / 10, 1e-14);
}
END_TEST

START_TEST(rounding_makes_no_features)
{
    static const CubicFamily families[] = {CUBIC_CUSP, CUBIC_COLLINEAR, CUBIC_DOUBLED_BACK,
                                           CUBIC_QUADRATIC, CUBIC_POINT};
    for (int round = 0; round < n_rounds(5000); round++) {
        const CubicFamily family = families[round % 5];
        const Piece piece = place_piece(random_placement(), random_direction(),
                                        piece_cubic(random_cubic(family, UNIT_PLACEMENT)));
        const CpmlBezier bezier = bezier_of(piece.cubic);
        double t[2];
        assert_true_on(&piece, cpml_bezier_put_inflections(&bezier, t) == 0);
        assert_true_on(&piece, !cpml_bezier_put_self_crossing(&bezier, NULL, NULL));
        if (family != CUBIC_DOUBLED_BACK)
            assert_true_on(&piece, cpml_bezier_put_cusps(&bezier, t) == (family == CUBIC_CUSP));
        if (family != CUBIC_CUSP && family != CUBIC_QUADRATIC)
            assert_near_on(&piece, cpml_bezier_get_nonlinearity(&bezier), 0, 0);
    }
}
END_TEST

START_TEST(parts_are_monotone)
{
    for (int round = 0; round < n_rounds(1000); round++) {
        const Piece piece = random_piece(PIECE_CUBIC, random_placement());
        const CpmlBezier bezier = bezier_of(piece.cubic);
        CpmlBezier parts[5];
        const size_t n = cpml_bezier_put_monotone_parts(&bezier, parts);
        Vec2 at = piece_start(&piece);

        for (size_t i = 0; i < n; i++) {
            const Vec2 chord = vec2_sub(point_of(&parts[i], 1), at);
            assert_point_on(&piece, point_of(&parts[i], 0), at, 0);
            for (int j = 1; j <= 32; j++) {
                const Vec2 next = point_of(&parts[i], j / 32.0), step = vec2_sub(next, at);
                assert_at_most_on(
                    &piece, max2(-step.x * copysign(1, chord.x), -step.y * copysign(1, chord.y)),
                    32 * reference_rounding(&piece));
                at = next;
            }
        }
        assert_point_on(&piece, at, piece_end(&piece), 0);
    }
}
END_TEST

START_TEST(hull_holds_the_controls)
{
    for (int round = 0; round < n_rounds(3000); round++) {
        CpmlBezier bezier = {.degree = random_int(1, 3)};
        CpmlPair hull[4];
        for (int i = 0; i < 4; i++)
            bezier.points[i] = (CpmlPair){random_int(0, 3), random_int(0, 3)};
        const size_t n = cpml_bezier_put_hull(&bezier, hull);

        for (size_t i = 0; i < n; i++) {
            const Vec2 from = vec2_from_pair(&hull[i]),
                       side = vec2_sub(vec2_from_pair(&hull[(i + 1) % n]), from);
            const Vec2 onward = vec2_sub(vec2_from_pair(&hull[(i + 2) % n]), from);
            assert_near(n < 3 || vec2_cross(side, onward) > 0, true, 0);
            for (int j = 0; j <= bezier.degree; j++) {
                const Vec2 p = vec2_sub(vec2_from_pair(&bezier.points[j]), from);
                assert_near(vec2_cross(side, p) >= 0 && (n > 2 || vec2_dot(side, p) >= 0) &&
                                (n > 1 || vec2_is_zero(p)),
                            true, 0);
            }
        }
    }
}
END_TEST

START_TEST(nonlinearity_scales_and_falls)
{
    assert_near(cpml_bezier_get_nonlinearity(&line), 0, 0);
    assert_near(cpml_bezier_get_nonlinearity(&(CpmlBezier){2, {{0, 0}, {5, 1}, {10, 0}}}), 1,
                1e-15);
    for (int round = 0; round < n_rounds(1000); round++) {
        CpmlBezier bezier = random_bezier(), part;
        const double whole = cpml_bezier_get_nonlinearity(&bezier);
        cpml_bezier_put_part(&bezier, random_in(0, 1), random_in(0, 1), &part);
        assert_near(cpml_bezier_get_nonlinearity(&part) <= whole, true, 0);
        cpml_bezier_transform(&bezier, &(cairo_matrix_t){3e-9, 4e-9, -4e-9, 3e-9, 0, 0});
        assert_near(cpml_bezier_get_nonlinearity(&bezier) / 5e-9, whole, 1e-12);
    }
}
END_TEST

START_TEST(converts_primitives_and_paths)
{
    cairo_path_t *path = test_path("M 0 0 C 1 1 2 1 3 0 L 4 4 R 5 5 6 4 Z");
    CpmlSegment segment;
    CpmlPrimitive primitive;
    CpmlBezier bezier;
    ck_assert(cpml_segment_from_cairo(&segment, path));
    cpml_primitive_from_segment(&primitive, &segment);
    ck_assert(cpml_bezier_set_primitive(&bezier, &primitive));
    assert_path(keep_path(cpml_bezier_to_path(&bezier, NULL, NULL)), "M 0 0 C 1 1 2 1 3 0", 0);
    ck_assert(cpml_bezier_set_points(&bezier, (CpmlPair[]){{0, 0}, {3, 3}, {6, 0}}, 3));
    ck_assert(cpml_bezier_put_primitive(&bezier, &primitive));
    cpml_primitive_next(&primitive);
    ck_assert(!cpml_bezier_put_primitive(&bezier, &primitive));
    ck_assert(cpml_bezier_put_primitive(&(CpmlBezier){1, {{6, 0}, {4, 3}}}, &primitive));
    cpml_primitive_next(&primitive);
    ck_assert(!cpml_bezier_set_primitive(&bezier, &primitive));
    ck_assert(!cpml_bezier_put_primitive(&line, &primitive));
    assert_path(path, "M 0 0 C 2 2 4 2 6 0 L 4 3 R 5 5 6 4 Z", 1e-15);

    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    cpml_builder_bezier(builder, &bezier);
    cpml_primitive_next(&primitive);
    ck_assert(cpml_bezier_set_primitive(&bezier, &primitive));
    cpml_builder_bezier(builder, &bezier);
    assert_path(keep_path(cpml_builder_to_path(builder, NULL, NULL)),
                "M 0 0 C 2 2 4 2 6 0 L 6 4 L 0 0", 1e-15);
}
END_TEST

START_TEST(refuses_bad_input)
{
    static const CpmlBezier bad[] = {
        {0, {{0, 0}}}, {4, {{0, 0}}}, {2, {{0, 0}, {NAN, 0}}}, {1, {{0, 0}, {0, 1e200}}}};
    for (size_t i = 0; i < G_N_ELEMENTS(bad); i++) {
        const char *word = i < 2 ? "degree" : "point 1";
        const int code = i < 3 ? CPML_ERROR_INVALID_ARGUMENT : CPML_ERROR_TOO_LARGE;
        g_autoptr(CpmlBuilder) builder = cpml_builder_new();
        GError *error = NULL;
        size_t n = 1;
        assert_critical(cpml_bezier_get_length(&bad[i]), "is_valid");
        assert_refusal(cpml_bezier_to_path(&bad[i], NULL, &error), &error, code, word);
        cpml_builder_bezier(builder, &bad[i]);
        assert_refusal(cpml_builder_to_path(builder, NULL, &error), &error, code, word);
        ck_assert(cpml_bezier_to_quadratics(&bad[i], NULL, &n, &error) == NULL && n == 0);
        assert_refusal(NULL, &error, code, word);
    }
    CpmlBezier kept = line;
    ck_assert(!cpml_bezier_set_points(&kept, bad[2].points, 3));
    ck_assert(!cpml_bezier_set_points(&kept, wave.points, 1));
    ck_assert(!cpml_bezier_set_coefficients(&kept, wave.points, 5));
    assert_critical(cpml_bezier_put_part(&kept, 0, NAN, &kept), "time");
    assert_critical(cpml_bezier_raise_degree(&kept, 4), "degree");
    assert_critical(cpml_bezier_transform(&kept, &(cairo_matrix_t){.xx = NAN}), "is_valid");
    assert_xy(point_of(&kept, 1), 4, 5, 0);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, evaluates_closed_forms);
    tcase_add_test(tcase, algebra_keeps_the_polynomial);
    tcase_add_test(tcase, drags_with_fixed_ends);
    tcase_add_test(tcase, finds_special_times);
    tcase_add_test(tcase, rounding_makes_no_features);
    tcase_add_test(tcase, parts_are_monotone);
    tcase_add_test(tcase, hull_holds_the_controls);
    tcase_add_test(tcase, nonlinearity_scales_and_falls);
    tcase_add_test(tcase, converts_primitives_and_paths);
    tcase_add_test(tcase, refuses_bad_input);
}
