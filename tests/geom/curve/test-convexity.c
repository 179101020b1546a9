/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/convexity.h"
#include "support/shapes.h"

#define MOST_SIDES 41

/* Joins every step-th of n points on a circle of radius 1, which goes round that many times. */
static void put_star(Piece *pieces, int n, int step)
{
    const double phase = random_in(0, 7), turn = 2 * G_PI * step / n;
    Vec2 corners[MOST_SIDES];

    for (int i = 0; i < n; i++)
        corners[i] = vec2(cos(phase + i * turn), sin(phase + i * turn));
    for (int i = 0; i < n; i++)
        pieces[i] = piece_line(corners[i], corners[(i + 1) % n]);
}

START_TEST(regular_polygons_are_convex_either_way_round)
{
    for (int round = 0; round < n_rounds(100); round++) {
        const int n = random_int(5, MOST_SIDES), step = round % 2 ? 1 : -1;
        const double side = 2 * sin(G_PI / n);
        Piece pieces[MOST_SIDES + 1];

        put_star(pieces, n, step);
        pieces[n] = piece_line(pieces->line.from, pieces->line.from);

        const Convexity found = _cpml_convexity_of(pieces, (size_t)n + 1);

        ck_assert_int_eq(found.sign, step);
        ck_assert_uint_eq(found.n_sides, (size_t)n);
        assert_near(found.widest_turn, min2(tan(2 * G_PI / n), G_PI_2), 1e-12);
        ck_assert(convexity_has_room(found, 0.49 * side));
        ck_assert(!convexity_has_room(found, 0.71 * side));
    }
}
END_TEST

START_TEST(a_sharp_corner_leaves_no_room)
{
    Piece pieces[3];

    put_star(pieces, 3, 1);
    ck_assert_int_eq(_cpml_convexity_of(pieces, 3).sign, 1);
    ck_assert(!convexity_has_room(_cpml_convexity_of(pieces, 3), 1e-9));
}
END_TEST

START_TEST(stars_dents_gaps_and_curves_are_not)
{
    Piece pieces[7];

    for (int step = 2; step <= 5; step++) {
        put_star(pieces, 7, step);
        ck_assert_int_eq(_cpml_convexity_of(pieces, 7).sign, 0);
    }
    for (int i = 0; i < 7; i++) {
        put_star(pieces, 7, 1);
        ck_assert_int_eq(_cpml_convexity_of(pieces, (size_t)i).sign, 0);
        pieces[i].line.to = pieces[(i + 1) % 7].line.from = vec2(0, 0);
        ck_assert_int_eq(_cpml_convexity_of(pieces, 7).sign, 0);
        put_star(pieces, 7, 1);
        pieces[i] = random_piece(PIECE_CUBIC, UNIT_PLACEMENT);
        ck_assert_int_eq(_cpml_convexity_of(pieces, 7).sign, 0);
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, regular_polygons_are_convex_either_way_round);
    tcase_add_test(tcase, a_sharp_corner_leaves_no_room);
    tcase_add_test(tcase, stars_dents_gaps_and_curves_are_not);
}
