/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/piece.h"
#include "support/shapes.h"

START_TEST(through_is_an_arc_or_else_a_line)
{
    const Piece arc = _cpml_piece_through(vec2(1, 0), vec2(0, 1), vec2(-1, 0));
    const Piece line = _cpml_piece_through(vec2(1, 1), vec2(9, 9), vec2(4, 4));
    const Piece circle = _cpml_piece_through(vec2(1, 0), vec2(-1, 0), vec2(1, 0));
    const Piece point = _cpml_piece_through(vec2(1, 2), vec2(1, 2), vec2(1, 2));

    ck_assert_int_eq(arc.kind, PIECE_ARC);
    assert_xy(piece_start(&arc), 1, 0, 0);
    assert_xy(piece_end(&arc), -1, 0, 0);
    ck_assert_int_eq(line.kind, PIECE_LINE);
    assert_xy(piece_start(&line), 1, 1, 0);
    assert_xy(piece_end(&line), 4, 4, 0);
    ck_assert(!_cpml_piece_is_point(&circle));
    ck_assert(_cpml_piece_is_point(&point));
}
END_TEST

START_TEST(a_point_answers_everything)
{
    const Vec2 p = {2, 3};
    const Piece piece = _i ? piece_line(p, p) : piece_cubic((Cubic){{p, p, p, p}});

    assert_xy(_cpml_piece_point(&piece, 0.3), 2, 3, 0);
    assert_xy(_cpml_piece_direction(&piece, 0.3), 0, 0, 0);
    assert_near(_cpml_piece_curvature(&piece, 0.3), 0, 0);
    assert_near(_cpml_piece_length(&piece), 0, 0);
    assert_near(_cpml_piece_time_at_pos(&piece, 0.3), 0.5, 0.5);
    assert_near(_cpml_piece_pos_at_time(&piece, 0.3), 0.5, 0.5);
    assert_near(_cpml_piece_closest_time(&piece, vec2(5, 7)), 0, 0);
    assert_near(_cpml_piece_distance(&piece, vec2(5, 7)), 5, 0);
}
END_TEST

START_TEST(evaluation_matches_brute_force)
{
    for (int round = 0; round < n_rounds(3000); round++) {
        const Piece piece = random_piece((PieceKind)_i, random_placement());
        const double t = random_in(-0.25, 1.25), size = reference_size(&piece);
        const Vec2 derivative = reference_derivative(&piece, t);

        assert_near_on(&piece, _cpml_piece_is_point(&piece), size == 0, 0);
        assert_point_on(&piece, _cpml_piece_point(&piece, 0), piece_start(&piece), 0);
        assert_point_on(&piece, _cpml_piece_point(&piece, 1), piece_end(&piece), 0);
        assert_point_on(&piece, _cpml_piece_point(&piece, t), reference_point(&piece, t),
                        8 * reference_rounding(&piece));
        assert_point_on(&piece, _cpml_piece_derivative(&piece, t), derivative, 1e-14 * size);
        if (vec2_length(derivative) > size / 100)
            assert_point_on(&piece, _cpml_piece_direction(&piece, t), vec2_unit(derivative), 1e-12);
    }
}
END_TEST

START_TEST(curvature_is_the_rate_of_turning)
{
    const double step = 1e-6;

    for (int round = 0; round < n_rounds(3000); round++) {
        const Piece piece = random_piece((PieceKind)_i, random_placement());
        const double t = random_in(0, 1), speed = vec2_length(reference_derivative(&piece, t));
        const double turn = vec2_angle_between(reference_derivative(&piece, t - step),
                                               reference_derivative(&piece, t + step));

        if (speed > reference_size(&piece) / 10)
            assert_near_on(&piece, _cpml_piece_curvature(&piece, t) * speed, turn / (2 * step),
                           1e-6);
    }
}
END_TEST

START_TEST(part_follows_the_piece)
{
    for (int round = 0; round < n_rounds(3000); round++) {
        const Piece piece = random_piece((PieceKind)_i, random_placement());
        const double t0 = random_in(0, 1), t1 = random_in(0, 1), u = random_in(0, 1);
        const Piece part = _cpml_piece_part(&piece, t0, t1);
        const Piece empty = _cpml_piece_part(&piece, t0, t0);

        assert_near_on(&piece, part.kind, piece.kind, 0);
        assert_point_on(&piece, reference_point(&part, u), reference_point(&piece, lerp(t0, t1, u)),
                        16 * reference_rounding(&piece));
        assert_true_on(&piece, _cpml_piece_is_point(&empty) && empty.kind != PIECE_ARC);
        assert_point_on(&piece, piece_start(&empty), piece_start(&part), 0);
    }
}
END_TEST

START_TEST(the_whole_range_keeps_the_numbers)
{
    for (int round = 0; round < n_rounds(2000); round++) {
        const Piece piece = random_piece((PieceKind)_i, random_placement());
        const Piece back = _cpml_piece_part(&piece, 1, 0), same = _cpml_piece_part(&piece, 0, 1);

        assert_point_on(&piece, piece_start(&back), piece_end(&piece), 0);
        assert_point_on(&piece, piece_end(&back), piece_start(&piece), 0);
        assert_point_on(&piece, reference_point(&same, 0.3), reference_point(&piece, 0.3), 0);
        if (piece.kind == PIECE_ARC) {
            assert_point_on(&piece, same.arc.through, piece.arc.through, 0);
            assert_point_on(&piece, back.arc.through, piece.arc.through, 0);
            assert_near_on(&piece, back.arc.sweep, -piece.arc.sweep, 0);
        }
        for (int i = 0; piece.kind == PIECE_CUBIC && i < 4; i++)
            assert_point_on(&piece, back.cubic.p[i], piece.cubic.p[3 - i], 0);
    }
}
END_TEST

START_TEST(lengths_and_positions_match_brute_force)
{
    for (int round = 0; round < n_rounds(1000); round++) {
        const Piece piece = random_piece((PieceKind)_i, random_placement());
        const double length = reference_length(&piece, 0, 1), u = random_in(0, 1);
        const double limit = 1e-9 * length;

        assert_near_on(&piece, _cpml_piece_length(&piece), length, limit);
        assert_near_on(&piece, _cpml_piece_pos_at_time(&piece, u) * length,
                       reference_length(&piece, 0, u), 2 * limit);
        assert_near_on(&piece, reference_length(&piece, 0, _cpml_piece_time_at_pos(&piece, u)),
                       u * length, limit);
        for (int outside = -1; outside <= 2; outside++) {
            assert_near_on(&piece, _cpml_piece_time_at_pos(&piece, outside), outside > 0, 0);
            assert_near_on(&piece, _cpml_piece_pos_at_time(&piece, outside), outside > 0, 0);
        }
    }
}
END_TEST

START_TEST(box_and_distance_match_brute_force)
{
    for (int round = 0; round < n_rounds(300); round++) {
        const Placement placement = random_placement();
        const Piece piece = random_piece((PieceKind)_i, placement);
        const Vec2 point = place_point(placement, vec2_scale(random_point(), 2));

        assert_tight_box(&piece, _cpml_piece_box(&piece));
        assert_closest_time(&piece, point, _cpml_piece_closest_time(&piece, point));
        assert_near_on(&piece, _cpml_piece_distance(&piece, point),
                       reference_distance(&piece, point),
                       1e-8 * placement.scale + 2 * reference_rounding(&piece));
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    const int n_kinds = PIECE_CUBIC + 1;

    tcase_add_test(tcase, through_is_an_arc_or_else_a_line);
    tcase_add_loop_test(tcase, a_point_answers_everything, 0, 2);
    tcase_add_loop_test(tcase, evaluation_matches_brute_force, 0, n_kinds);
    tcase_add_loop_test(tcase, curvature_is_the_rate_of_turning, 0, n_kinds);
    tcase_add_loop_test(tcase, part_follows_the_piece, 0, n_kinds);
    tcase_add_loop_test(tcase, the_whole_range_keeps_the_numbers, 0, n_kinds);
    tcase_add_loop_test(tcase, lengths_and_positions_match_brute_force, 0, n_kinds);
    tcase_add_loop_test(tcase, box_and_distance_match_brute_force, 0, n_kinds);
}
