/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ops/checks.h"

#define N_POINTS 9

static GArray *curve_through(const CpmlPair *points, size_t n, bool is_closed)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    cpml_builder_catmull_rom(builder, points, n, is_closed);
    return path_pieces(keep_path(cpml_builder_to_path(builder, NULL, NULL)));
}

static void put_random_points(CpmlPair points[N_POINTS])
{
    for (int i = 0; i < N_POINTS; i++)
        points[i] = (CpmlPair){random_in(-1, 1), random_in(-1, 1)};
}

/* The pyramid of Barry and Goldman, between the second and the third of four points. */
static Vec2 by_pyramid(const CpmlPair *points, int first, double share)
{
    Vec2 p[4];
    double knots[4] = {0};

    for (int i = 0; i < 4; i++) {
        p[i] = vec2(points[(first + i) % N_POINTS].x, points[(first + i) % N_POINTS].y);
        knots[i] = i > 0 ? knots[i - 1] + sqrt(vec2_distance(p[i], p[i - 1])) : 0;
    }

    const double t = lerp(knots[1], knots[2], share);

    for (int level = 1; level <= 2; level++)
        for (int i = 0; i + level < 4; i++)
            p[i] = vec2_lerp(p[i], p[i + 1], (t - knots[i]) / (knots[i + level] - knots[i]));
    return vec2_lerp(p[0], p[1], share);
}

START_TEST(it_is_the_centripetal_curve)
{
    for (int round = 0; round < n_rounds(50); round++) {
        const bool is_closed = round % 2;
        CpmlPair points[N_POINTS];

        put_random_points(points);

        g_autoptr(GArray) spans = curve_through(points, N_POINTS, is_closed);

        ck_assert_uint_eq(spans->len, is_closed ? N_POINTS + 1 : N_POINTS - 1);
        for (int i = 0; i < (is_closed ? N_POINTS : N_POINTS - 3); i++) {
            const Piece *span = &g_array_index(spans, Piece, (i + 1) % N_POINTS);
            const double t = random_in(0, 1);

            assert_point_on(span, reference_point(span, t), by_pyramid(points, i, t), 1e-12);
        }
    }
}
END_TEST

START_TEST(a_point_moves_only_its_four_spans)
{
    CpmlPair points[N_POINTS];

    put_random_points(points);
    g_autoptr(GArray) before = curve_through(points, N_POINTS, _i);
    points[4].x += 1;
    g_autoptr(GArray) after = curve_through(points, N_POINTS, _i);

    for (int i = 0; i < N_POINTS - 1; i++)
        ck_assert(vec2_equal(reference_point(&g_array_index(before, Piece, i), 0.5),
                             reference_point(&g_array_index(after, Piece, i), 0.5)) ==
                  (i < 2 || i > 5));
}
END_TEST

START_TEST(repeated_and_bad_points)
{
    const CpmlPair points[] = {{0, 0}, {0, 0}, {3, 4}, {3, 4}, {0, INFINITY}};
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    GError *error = NULL;

    cpml_builder_catmull_rom(builder, points, 4, FALSE);
    assert_path(keep_path(cpml_builder_to_path(builder, NULL, NULL)), "M 0 0 L 3 4", 0);
    cpml_builder_catmull_rom(builder, points, 5, FALSE);
    assert_refusal(cpml_builder_to_path(builder, NULL, &error), &error, CPML_ERROR_INVALID_ARGUMENT,
                   "point 4");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, it_is_the_centripetal_curve);
    tcase_add_loop_test(tcase, a_point_moves_only_its_four_spans, 0, 2);
    tcase_add_test(tcase, repeated_and_bad_points);
}
