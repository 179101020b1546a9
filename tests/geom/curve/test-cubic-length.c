/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/cubic-length.h"
#include "support/shapes.h"

/* The promise of cubic-length.h. */
#define ACCURACY 1e-9

START_TEST(closed_forms)
{
    const struct {
        Cubic cubic;
        double length;
    } cases[] = {
        {{{{0, 0}, {3, 4}, {6, 8}, {9, 12}}}, 15},
        {{{{0, 0}, {0, 0}, {3, 4}, {3, 4}}}, 5},
        {{{{0, 0}, {4, 0}, {4, 0}, {0, 0}}}, 6},
        {{{{0, 0}, {1, 1}, {0, 1}, {1, 0}}}, 2 * G_SQRT2 - 1},
        /* 3 (t, t^2), 3 (t^2, t^3), and (3t - t^3, 3t^2) whose speed is 3 + 3t^2 */
        {{{{0, 0}, {1, 0}, {2, 1}, {3, 3}}}, 0.75 * (2 * sqrt(5) + asinh(2))},
        {{{{0, 0}, {0, 0}, {1, 0}, {3, 3}}}, (13 * sqrt(13) - 8) / 9},
        {{{{0, 0}, {1, 0}, {2, 1}, {2, 3}}}, 4},
        {{{{7, 7}, {7, 7}, {7, 7}, {7, 7}}}, 0},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const Piece piece = piece_cubic(cases[i].cubic);
        const double length = cases[i].length;
        assert_near_on(&piece, cubic_length(&piece.cubic), length, ACCURACY * length);
        assert_near_on(&piece, reference_length(&piece, 0, 1), length, 1e-12 * length);
    }
}
END_TEST

START_TEST(length_matches_brute_force)
{
    for (int round = 0; round < n_rounds(500); round++) {
        const Piece piece = piece_cubic(random_cubic((CubicFamily)_i, random_placement()));
        const double length = reference_length(&piece, 0, 1);
        assert_near_on(&piece, cubic_length(&piece.cubic), length, ACCURACY * length);
    }
}
END_TEST

static void assert_time_at_pos(const Piece *piece, double length, double pos)
{
    const double t = cubic_time_at_pos(&piece->cubic, pos);
    const double reached = reference_length(piece, 0, t);

    if (!(t >= 0 && t <= 1 && fabs(reached - pos * length) <= ACCURACY * length))
        ck_abort_msg("pos %.17g gave time %.17g, which is at pos %.17g, on %s", pos, t,
                     reached / length, describe_piece(piece));
}

START_TEST(time_at_pos_inverts_the_length)
{
    for (int round = 0; round < n_rounds(150); round++) {
        const Piece piece = piece_cubic(random_cubic((CubicFamily)_i, random_placement()));
        const double length = reference_length(&piece, 0, 1);

        assert_time_at_pos(&piece, length, random_in(0, 1));
        assert_time_at_pos(&piece, length, random_magnitude(-14, -1));
        assert_time_at_pos(&piece, length, 1 - random_magnitude(-14, -1));
    }
}
END_TEST

static double speed(const void *piece, double t)
{
    return vec2_length(reference_derivative(piece, t));
}

/* There Newton's method has no slope to go by. */
START_TEST(time_at_pos_copes_with_the_slowest_point)
{
    for (int round = 0; round < n_rounds(100); round++) {
        const Piece piece = piece_cubic(random_cubic((CubicFamily)_i, random_placement()));
        const double length = reference_length(&piece, 0, 1), side = random_sign();
        const double slowest = sampled_minimum(speed, &piece, 0, 1, 32, 50).t;
        const double pos = clamp(reference_length(&piece, 0, slowest) / length, 0, 1);

        assert_time_at_pos(&piece, length, pos);
        assert_time_at_pos(&piece, length, clamp(pos + side * random_magnitude(-12, -2), 0, 1));
    }
}
END_TEST

START_TEST(time_at_pos_is_exact_at_the_ends_and_clamps)
{
    for (int round = 0; round < n_rounds(500); round++) {
        const Piece piece = random_piece(PIECE_CUBIC, random_placement());

        assert_near_on(&piece, cubic_time_at_pos(&piece.cubic, 0), 0, 0);
        assert_near_on(&piece, cubic_time_at_pos(&piece.cubic, 1), 1, 0);
        assert_near_on(&piece, cubic_time_at_pos(&piece.cubic, -0.5), 0, 0);
        assert_near_on(&piece, cubic_time_at_pos(&piece.cubic, INFINITY), 1, 0);
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, closed_forms);
    tcase_add_loop_test(tcase, length_matches_brute_force, 0, N_CUBIC_FAMILIES);
    tcase_add_loop_test(tcase, time_at_pos_inverts_the_length, 0, N_CUBIC_FAMILIES);
    tcase_add_loop_test(tcase, time_at_pos_copes_with_the_slowest_point, 0, CUBIC_POINT);
    tcase_add_test(tcase, time_at_pos_is_exact_at_the_ends_and_clamps);
}
