/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/cubic.h"
#include "support/shapes.h"

/* 3 (t, t^2) */
static const Cubic parabola = {{{0, 0}, {1, 0}, {2, 1}, {3, 3}}};

/* It stops at (1/2, 3/4), and leaves downwards. */
static const Cubic cusp = {{{0, 0}, {1, 1}, {0, 1}, {1, 0}}};

static const Cubic dot = {{{2, 3}, {2, 3}, {2, 3}, {2, 3}}};

START_TEST(point_and_derivatives_match_brute_force)
{
    for (int round = 0; round < n_rounds(5000); round++) {
        const Piece piece = random_piece(PIECE_CUBIC, random_placement());
        const Cubic *cubic = &piece.cubic;
        const Hodograph h = cubic_hodograph(cubic);
        const double t = random_in(-0.25, 1.25), limit = 64 * DBL_EPSILON * reference_size(&piece);
        const Vec2 derivative = reference_derivative(&piece, t);
        /* A central difference is exact for a quadratic. */
        const Vec2 second =
            vec2_sub(reference_derivative(&piece, t + 0.5), reference_derivative(&piece, t - 0.5));

        assert_point_on(&piece, cubic_point(cubic, 0), cubic->p[0], 0);
        assert_point_on(&piece, cubic_point(cubic, 1), cubic->p[3], 0);
        assert_point_on(&piece, cubic_point(cubic, t), reference_point(&piece, t),
                        4 * reference_rounding(&piece));
        assert_point_on(&piece, cubic_derivative(cubic, t), derivative, limit);
        assert_point_on(&piece, vec2_scale(vec2_along(h.c, vec2_along(h.b, h.a, t), t), 3),
                        derivative, limit);
        assert_point_on(&piece, cubic_second_derivative(cubic, t), second, limit);
    }
}
END_TEST

START_TEST(part_follows_the_curve)
{
    for (int round = 0; round < n_rounds(5000); round++) {
        const Piece piece = random_piece(PIECE_CUBIC, random_placement());
        const double t0 = random_in(-0.25, 1.25), t1 = random_in(-0.25, 1.25), u = random_in(0, 1);
        const Piece part = piece_cubic(_cpml_cubic_part(&piece.cubic, t0, t1));
        const Cubic whole = _cpml_cubic_part(&piece.cubic, 0, 1);

        assert_point_on(&piece, reference_point(&part, u), reference_point(&piece, lerp(t0, t1, u)),
                        16 * reference_rounding(&piece));
        for (int i = 0; i < 4; i++)
            assert_point_on(&piece, whole.p[i], piece.cubic.p[i], 0);
    }
}
END_TEST

START_TEST(direction_is_the_limit_where_the_curve_stops)
{
    const Cubic both = {{{0, 0}, {0, 0}, {3, 4}, {3, 4}}},
                triple = {{{0, 0}, {0, 0}, {0, 0}, {3, 4}}};
    const Cubic back = cubic_reversed(&triple), pause = {{{0, 0}, {1, 0}, {0, 0}, {1, 0}}};
    const Cubic noisy = {{{1000, 1000}, {1000, nextafter(1000, 0)}, {1003, 1004}, {1009, 1000}}};

    for (int end = 0; end <= 1; end++) {
        assert_xy(_cpml_cubic_direction(&both, end), 0.6, 0.8, 1e-15);
        assert_xy(_cpml_cubic_direction(&triple, end), 0.6, 0.8, 1e-15);
        assert_xy(_cpml_cubic_direction(&back, end), -0.6, -0.8, 1e-15);
        assert_xy(_cpml_cubic_direction(&dot, end), 0, 0, 0);
    }
    assert_xy(_cpml_cubic_direction(&cusp, 0.5), 0, -1, 1e-15);
    assert_xy(_cpml_cubic_direction(&pause, 0.5), 1, 0, 1e-15);
    assert_xy(_cpml_cubic_direction(&noisy, 0), 0.6, 0.8, 1e-12);
}
END_TEST

START_TEST(direction_is_a_unit_along_the_derivative)
{
    for (int round = 0; round < n_rounds(300); round++) {
        const Piece piece = piece_cubic(random_cubic((CubicFamily)_i, random_placement()));
        const double size = reference_size(&piece);

        /* These times include every exact cusp. */
        for (int i = 0; i <= 64; i++) {
            const Vec2 direction = _cpml_cubic_direction(&piece.cubic, i / 64.0);
            const Vec2 derivative = reference_derivative(&piece, i / 64.0);
            assert_near_on(&piece, vec2_length(direction), size > 0, 1e-15);
            assert_point_on(&piece, vec2_scale(direction, vec2_length(derivative)), derivative,
                            256 * reference_rounding(&piece));
        }
    }
}
END_TEST

START_TEST(curvature_of_a_parabola)
{
    for (int round = 0; round < n_rounds(1000); round++) {
        const Placement placement = random_placement();
        const Cubic cubic = place_cubic(placement, parabola), back = cubic_reversed(&cubic);
        const double t = random_in(0, 1), expected = 2 / (3 * pow(1 + 4 * t * t, 1.5));

        assert_near(_cpml_cubic_curvature(&cubic, t) * placement.scale, expected, 1e-14);
        assert_near(_cpml_cubic_curvature(&back, 1 - t) * placement.scale, -expected, 1e-14);
    }
    assert_near(_cpml_cubic_curvature(&cusp, 0.5), 0, 0);
    assert_near(_cpml_cubic_curvature(&dot, 0.5), 0, 0);
}
END_TEST

START_TEST(extrema_of_a_wave)
{
    const Cubic wave = {{{0, 0}, {1, 1}, {2, -1}, {3, 0}}};
    double times[2];

    ck_assert_int_eq(_cpml_cubic_extrema_along(&wave, vec2(0, -2), times), 2);
    assert_near(times[0], 0.5 - sqrt(3) / 6, 1e-15);
    assert_near(times[1], 0.5 + sqrt(3) / 6, 1e-15);
    ck_assert_int_eq(_cpml_cubic_extrema_along(&parabola, vec2(1, -1), times), 1);
    assert_near(times[0], 0.5, 1e-15);
    ck_assert_int_eq(_cpml_cubic_extrema_along(&wave, vec2(1, 0), times), 0);
    ck_assert_int_eq(_cpml_cubic_extrema_along(&parabola, vec2(0, 1), times), 0);
    ck_assert_int_eq(_cpml_cubic_extrema_along(&dot, vec2(0, 1), times), 0);
}
END_TEST

START_TEST(box_is_tight)
{
    for (int round = 0; round < n_rounds(150); round++) {
        const Piece piece = piece_cubic(random_cubic((CubicFamily)_i, random_placement()));
        assert_tight_box(&piece, cubic_box(&piece.cubic));
    }
}
END_TEST

START_TEST(closest_time_matches_brute_force)
{
    for (int round = 0; round < n_rounds(300); round++) {
        const Placement placement = random_placement();
        const Piece piece = piece_cubic(random_cubic((CubicFamily)_i, placement));
        const Vec2 on = reference_point(&piece, random_int(0, 64) / 64.0), way = random_direction();
        const Vec2 points[] = {place_point(placement, random_point()),
                               reference_point(&piece, random_in(0, 1)),
                               vec2_along(on, way, placement.scale * random_magnitude(-10, 4))};

        for (size_t i = 0; i < G_N_ELEMENTS(points); i++)
            assert_closest_time(&piece, points[i], cubic_closest_time(&piece.cubic, points[i]));
    }
    assert_near(cubic_closest_time(&dot, vec2(5, 5)), 0, 0);
}
END_TEST

/* A cusp is a root for every point, and must not be taken for the root beside it. */
START_TEST(closest_time_looks_past_a_cusp)
{
    const Piece piece = piece_cubic((Cubic){{{0.375, -0.875},
                                             {0.5546875, -0.484375},
                                             {0.26953125, -0.6953125},
                                             {0.66015625, -0.6640625}}});
    const Vec2 point = {0.44197189076376658, -0.66407854844330816};

    assert_closest_time(&piece, point, cubic_closest_time(&piece.cubic, point));
}
END_TEST

/* The distance is flat round its least, so it alone would let through a time that is 1e-4 off. */
START_TEST(closest_time_is_the_foot_of_the_normal)
{
    for (int round = 0; round < n_rounds(3000); round++) {
        const double t = random_in(0, 1), away = random_magnitude(-9, 3);
        const Vec2 outwards = vec2_unit(vec2(2 * t, -1));
        const Vec2 point = vec2_along(vec2(3 * t, 3 * t * t), outwards, away);
        assert_near(cubic_closest_time(&parabola, point), t, 1e-9);
    }
}
END_TEST

START_TEST(straight_curves_give_the_stretch_they_cover)
{
    for (int round = 0; round < n_rounds(300); round++) {
        const Piece piece = piece_cubic(random_cubic((CubicFamily)_i, random_placement()));
        const double margin = 16 * reference_rounding(&piece);
        const Box expected = reference_box(&piece);
        Vec2 ends[2];

        assert_true_on(&piece, _cpml_cubic_is_straight(&piece.cubic, margin, ends));
        assert_point_on(&piece, box_of(ends[0], ends[1]).min, expected.min, margin);
        assert_point_on(&piece, box_of(ends[0], ends[1]).max, expected.max, margin);
        assert_near_on(&piece, reference_distance(&piece, ends[0]), 0, margin);
    }
}
END_TEST

START_TEST(straightness_goes_by_the_margin)
{
    const Cubic bowed = {{{0, 0}, {1, 1e-3}, {2, 1e-3}, {3, 0}}};
    const Cubic out_and_back = {{{0, 0}, {4, 0}, {4, 0}, {0, 0}}};
    const Cubic drop = {{{0, 0}, {4, 1}, {4, -1}, {0, 0}}};
    Vec2 ends[2];

    ck_assert(_cpml_cubic_is_straight(&bowed, 2e-3, ends));
    ck_assert(!_cpml_cubic_is_straight(&bowed, 4e-4, ends));
    ck_assert(!_cpml_cubic_is_straight(&drop, 0.1, ends));
    ck_assert(_cpml_cubic_is_straight(&out_and_back, 0, ends));
    assert_xy(box_of(ends[0], ends[1]).min, 0, 0, 0);
    assert_xy(box_of(ends[0], ends[1]).max, 3, 0, 1e-15);
    ck_assert(_cpml_cubic_is_straight(&dot, 0, ends));
    assert_xy(ends[0], 2, 3, 0);
    assert_xy(ends[1], 2, 3, 0);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, point_and_derivatives_match_brute_force);
    tcase_add_test(tcase, part_follows_the_curve);
    tcase_add_test(tcase, direction_is_the_limit_where_the_curve_stops);
    tcase_add_loop_test(tcase, direction_is_a_unit_along_the_derivative, 0, N_CUBIC_FAMILIES);
    tcase_add_test(tcase, curvature_of_a_parabola);
    tcase_add_test(tcase, extrema_of_a_wave);
    tcase_add_loop_test(tcase, box_is_tight, 0, N_CUBIC_FAMILIES);
    tcase_add_loop_test(tcase, closest_time_matches_brute_force, 0, N_CUBIC_FAMILIES);
    tcase_add_test(tcase, closest_time_looks_past_a_cusp);
    tcase_add_test(tcase, closest_time_is_the_foot_of_the_normal);
    tcase_add_loop_test(tcase, straight_curves_give_the_stretch_they_cover, CUBIC_COLLINEAR,
                        CUBIC_DOUBLED_BACK + 1);
    tcase_add_test(tcase, straightness_goes_by_the_margin);
}
