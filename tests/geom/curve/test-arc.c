/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/arc.h"
#include "support/shapes.h"

START_TEST(through_three_points_of_a_known_circle)
{
    Arc arc;

    ck_assert(_cpml_arc_through(vec2(0, 3), vec2(3, 0), vec2(0, -3), &arc));
    assert_near(arc.sweep, -G_PI, 1e-15);
    assert_near(arc_radius(&arc), 3, 1e-14);
    assert_near(arc_curvature(&arc), -1.0 / 3, 1e-15);
    assert_xy(arc_center(&arc), 0, 0, 1e-14);
    assert_xy(arc.direction, 1, 0, 1e-15);

    ck_assert(_cpml_arc_through(vec2(5, 0), vec2(4, 3), vec2(0, -5), &arc));
    assert_near(arc.sweep, 1.5 * G_PI, 1e-14);
    assert_near(arc.length, 7.5 * G_PI, 1e-13);
    assert_xy(arc.through, 4, 3, 0);

    ck_assert(_cpml_arc_through(vec2(3, 1), vec2(-1, 1), vec2(3, 1), &arc));
    assert_near(arc.sweep, 2 * G_PI, 0);
    assert_xy(arc_center(&arc), 1, 1, 1e-15);
    assert_xy(_cpml_arc_point(&arc, 0.25), 1, 3, 1e-14);
}
END_TEST

START_TEST(through_refuses_collinear_points)
{
    Arc arc;

    ck_assert(!_cpml_arc_through(vec2(1, 1), vec2(1, 1), vec2(1, 1), &arc));
    ck_assert(!_cpml_arc_through(vec2(1, 1), vec2(1, 1), vec2(2, 5), &arc));
    ck_assert(!_cpml_arc_through(vec2(1, 1), vec2(2, 5), vec2(2, 5), &arc));
    for (int round = 0; round < n_rounds(5000); round++) {
        const Piece line = random_piece(PIECE_LINE, random_placement());
        const Vec2 through = reference_point(&line, random_in(-2, 3));
        assert_true_on(&line, !_cpml_arc_through(line.line.from, through, line.line.to, &arc));
    }
}
END_TEST

START_TEST(through_passes_through_its_points)
{
    for (int round = 0; round < n_rounds(1500); round++) {
        const Piece model = random_piece(PIECE_ARC, random_placement());
        const Vec2 through = reference_point(&model, random_in(0.1, 0.9));
        const double limit = 16 * reference_rounding(&model);
        Piece piece = model;

        if (!_cpml_arc_through(model.arc.from, through, model.arc.to, &piece.arc)) {
            /* The middle point stands at least 0.045 sweep * length off the chord. */
            assert_at_most_on(&model, 0.045 * fabs(model.arc.sweep) * model.arc.length, limit);
            continue;
        }
        assert_point_on(&piece, piece.arc.from, model.arc.from, 0);
        assert_point_on(&piece, piece.arc.to, model.arc.to, 0);
        assert_point_on(&piece, reference_point(&piece, 1), model.arc.to, limit);
        assert_near_on(&piece, reference_distance(&piece, through), 0, limit);
    }
}
END_TEST

START_TEST(around_turns_about_the_center)
{
    for (int round = 0; round < n_rounds(2000); round++) {
        const Placement placement = random_placement();
        const Vec2 center = place_point(placement, random_point());
        const Vec2 from = vec2_along(center, random_direction(), placement.scale);
        const double sweep = random_in(-2 * G_PI, 2 * G_PI);
        const Piece piece = piece_arc(_cpml_arc_around(center, from, sweep));
        const Vec2 to = vec2_add(center, vec2_turn(vec2_sub(from, center), vec2_from_angle(sweep)));
        const double limit = 8 * (reference_rounding(&piece) + DBL_EPSILON * placement.scale);

        assert_near_on(&piece, piece.arc.sweep, sweep, 0);
        assert_point_on(&piece, piece.arc.from, from, 0);
        assert_point_on(&piece, piece.arc.to, to, limit);
        assert_point_on(&piece, arc_center(&piece.arc), center, limit);
        assert_near_on(&piece, reference_distance(&piece, piece.arc.through), 0, limit);
    }
}
END_TEST

START_TEST(point_and_direction_match_brute_force)
{
    for (int round = 0; round < n_rounds(5000); round++) {
        const Piece piece = random_piece(PIECE_ARC, random_placement());
        const double t = random_in(-1, 2);

        assert_point_on(&piece, _cpml_arc_point(&piece.arc, 0), piece.arc.from, 0);
        assert_point_on(&piece, _cpml_arc_point(&piece.arc, 1), piece.arc.to, 0);
        assert_point_on(&piece, _cpml_arc_point(&piece.arc, t), reference_point(&piece, t),
                        8 * reference_rounding(&piece));
        assert_point_on(&piece, _cpml_arc_direction(&piece.arc, t),
                        vec2_unit(reference_derivative(&piece, t)), 16 * DBL_EPSILON);
    }
}
END_TEST

START_TEST(part_follows_the_arc)
{
    for (int round = 0; round < n_rounds(1500); round++) {
        const Piece piece = random_piece(PIECE_ARC, random_placement());
        const double t0 = random_in(0, 1), t1 = random_in(0, 1), u = random_in(0, 1);
        const Piece part = piece_arc(_cpml_arc_part(&piece.arc, t0, t1));
        const double limit = 8 * reference_rounding(&piece);

        assert_near_on(&piece, part.arc.length, fabs(t1 - t0) * piece.arc.length, limit);
        assert_point_on(&piece, part.arc.to, reference_point(&piece, t1), limit);
        assert_point_on(&piece, reference_point(&part, u), reference_point(&piece, lerp(t0, t1, u)),
                        limit);
        assert_near_on(&piece, reference_distance(&part, part.arc.through), 0, limit);
    }
}
END_TEST

START_TEST(box_is_tight)
{
    for (int round = 0; round < n_rounds(500); round++) {
        Piece piece = random_piece(PIECE_ARC, random_placement());
        if (round % 4 == 0)
            piece.arc = arc_from_direction(piece.arc.from, vec2(random_sign(), 0), piece.arc.sweep,
                                           piece.arc.length);
        assert_tight_box(&piece, _cpml_arc_box(&piece.arc));
    }
}
END_TEST

START_TEST(projection_and_distance_undo_a_step_along_the_normal)
{
    for (int round = 0; round < n_rounds(5000); round++) {
        const Piece piece = random_piece(PIECE_ARC, random_placement());
        const Arc *arc = &piece.arc;
        const double t = 0.5 + random_in(-1, 1) * min2(2, 3.1 / fabs(arc->sweep));
        const double away = random_in(-0.5, 0.5) * min2(arc->length, arc_radius(arc));
        const Vec2 normal = vec2_normal(vec2_unit(reference_derivative(&piece, t)));
        const Vec2 point = vec2_along(reference_point(&piece, t), normal, away);
        const double limit = 16 * reference_rounding(&piece);

        assert_near_on(&piece, _cpml_arc_project(arc, point), t, limit / arc->length);
        assert_near_on(&piece, _cpml_arc_signed_distance(arc, point), away, limit);
    }
}
END_TEST

START_TEST(closest_time_matches_brute_force)
{
    for (int round = 0; round < n_rounds(1000); round++) {
        const Placement placement = random_placement();
        const Piece piece = random_piece(PIECE_ARC, placement);
        const Vec2 point = round % 8 == 0 ? arc_center(&piece.arc)
                                          : place_point(placement, vec2_scale(random_point(), 3));
        assert_closest_time(&piece, point, _cpml_arc_closest_time(&piece.arc, point));
    }
}
END_TEST

START_TEST(times_parallel_to_a_direction)
{
    for (int round = 0; round < n_rounds(5000); round++) {
        const Piece piece = random_piece(PIECE_ARC, random_placement());
        const double half_turn = G_PI / fabs(piece.arc.sweep);
        const double t = random_in(0.001, 0.999) * min2(half_turn, 2);
        const Vec2 direction = vec2_scale(reference_derivative(&piece, t), random_sign());
        double times[2];
        const int n = _cpml_arc_times_parallel_to(&piece.arc, direction, times);

        assert_near_on(&piece, n, (t < 1) + (t + half_turn < 1), 0);
        for (int i = 0; i < n; i++)
            assert_near_on(&piece, times[i], t + i * half_turn, 8 * DBL_EPSILON * half_turn);
    }
}
END_TEST

START_TEST(quarter_circles_have_the_classic_handles)
{
    const Arc half = arc_from_direction(vec2(1, 0), vec2(0, 1), G_PI, G_PI);
    const double handle = 4 * (G_SQRT2 - 1) / 3;
    Vec2 p[4];

    _cpml_arc_put_cubic(&half, 1, 2, p);
    assert_xy(p[0], 0, 1, 1e-15);
    assert_xy(p[1], -handle, 1, 1e-15);
    assert_xy(p[2], -1, handle, 1e-15);
    assert_xy(p[3], -1, 0, 1e-15);
}
END_TEST

/* Of the first of n cubics, at the time where the error peaks. */
static double cubic_error(const Piece *arc, size_t n)
{
    Piece curve = {.kind = PIECE_CUBIC};

    _cpml_arc_put_cubic(&arc->arc, 0, n, curve.cubic.p);
    return reference_distance(arc, reference_point(&curve, 0.5 - sqrt(3) / 6));
}

START_TEST(cubics_are_few_joined_and_within_tolerance)
{
    for (int round = 0; round < n_rounds(700); round++) {
        const Piece piece = random_piece(PIECE_ARC, random_placement());
        const double noise = 8 * reference_rounding(&piece);
        const double tolerance = piece.arc.length * random_magnitude(-10, 1) + noise;
        const size_t n = _cpml_arc_count_cubics(&piece.arc, tolerance);
        Vec2 end = piece.arc.from, p[4];

        assert_at_most_on(&piece, fabs(piece.arc.sweep) / (double)n, G_PI);
        assert_at_most_on(&piece, cubic_error(&piece, n), tolerance + noise);
        if (n > 3)
            assert_true_on(&piece, cubic_error(&piece, n - 2) > tolerance - noise);
        for (size_t i = 0; i < n; i++) {
            _cpml_arc_put_cubic(&piece.arc, i, n, p);
            assert_point_on(&piece, p[0], end, 0);
            end = p[3];
        }
        assert_point_on(&piece, end, piece.arc.to, 0);
    }
}
END_TEST

/* Callers reserve four items a cubic, and size_t may have 32 bits. */
START_TEST(items_for_any_count_of_cubics_fit_in_32_bits)
{
    const Arc circle = {.sweep = 2 * G_PI, .length = 2 * G_PI};

    for (int exponent = 0; exponent >= DBL_MIN_EXP; exponent--)
        ck_assert_uint_le(_cpml_arc_count_cubics(&circle, ldexp(1, exponent)), G_MAXUINT32 / 4);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, through_three_points_of_a_known_circle);
    tcase_add_test(tcase, through_refuses_collinear_points);
    tcase_add_test(tcase, through_passes_through_its_points);
    tcase_add_test(tcase, around_turns_about_the_center);
    tcase_add_test(tcase, point_and_direction_match_brute_force);
    tcase_add_test(tcase, part_follows_the_arc);
    tcase_add_test(tcase, box_is_tight);
    tcase_add_test(tcase, projection_and_distance_undo_a_step_along_the_normal);
    tcase_add_test(tcase, closest_time_matches_brute_force);
    tcase_add_test(tcase, times_parallel_to_a_direction);
    tcase_add_test(tcase, quarter_circles_have_the_classic_handles);
    tcase_add_test(tcase, cubics_are_few_joined_and_within_tolerance);
    tcase_add_test(tcase, items_for_any_count_of_cubics_fit_in_32_bits);
}
