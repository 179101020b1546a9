/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/piece-area.h"
#include "support/shapes.h"

/* Simpson's rule on this many steps is good to 1e-10 for the pieces here. */
#define N_STEPS 1024

START_TEST(area_and_moment_match_quadrature)
{
    for (int round = 0; round < n_rounds(150); round++) {
        const Piece piece = random_piece((PieceKind)(round % 3), UNIT_PLACEMENT);
        const Vec2 origin = random_point();
        Vec2 moment = {0, 0};
        double area = 0;
        for (int i = 0; i <= N_STEPS; i++) {
            const double t = (double)i / N_STEPS, weight = i % N_STEPS == 0 ? 1 : i % 2 ? 4 : 2;
            const Vec2 spoke = vec2_sub(reference_point(&piece, t), origin);
            const double swept =
                vec2_cross(spoke, reference_derivative(&piece, t)) * weight / (6 * N_STEPS);
            area += swept;
            moment = vec2_along(moment, spoke, swept * 2 / 3);
        }
        assert_near_on(&piece, _cpml_piece_area(&piece, origin), area, 1e-8);
        assert_point_on(&piece, _cpml_piece_moment(&piece, origin), moment, 1e-8);
    }
}
END_TEST

/* In the limit it is a parabola: 2/3 of its box, with the centroid at 2/5 of its height. */
START_TEST(flat_arc_keeps_its_digits)
{
    for (int exponent = 8; exponent <= 14; exponent++) {
        const double height = pow(10, -exponent);
        const Piece piece = _cpml_piece_through(vec2(-1, 0), vec2(0, -height), vec2(1, 0));
        const double area = _cpml_piece_area(&piece, vec2(0, 0));
        assert_near(area / height, 4.0 / 3, 1e-14);
        assert_near(_cpml_piece_moment(&piece, vec2(0, 0)).y / area / height, -0.4, 1e-14);
    }
}
END_TEST

START_TEST(circular_segments_match_their_closed_form)
{
    for (int i = 4; i <= 62; i++) {
        const long double half = i / 20.0L;
        const Piece piece =
            piece_arc(arc_from_angles(vec2(0, 0), 1, (double)-half, (double)(2 * half)));
        assert_near(_cpml_piece_area(&piece, vec2(0, 0)), (double)half, 1e-14);
        assert_xy(_cpml_piece_moment(&piece, vec2(0, 0)), (double)(2 * sinl(half) / 3), 0, 1e-14);
    }
}
END_TEST

START_TEST(far_cubic_keeps_its_digits)
{
    const Cubic arch = {{{0, 0}, {0, 1}, {1, 1}, {1, 0}}};
    const Piece piece = piece_cubic(place_cubic((Placement){{1e14, -1e14}, 1}, arch));
    assert_near(_cpml_piece_area(&piece, piece_start(&piece)), -0.6, 1e-15);
    assert_near(_cpml_piece_moment(&piece, piece_start(&piece)).x, -0.3, 1e-15);
}
END_TEST

/* By the angles of a fine polygon; false if the point is too close for that to be trusted. */
static bool count_turns(const Piece outline[2], Vec2 point, double scale, int *turns)
{
    double angle = 0;
    for (int i = 0; i < 2; i++) {
        Vec2 from = vec2_scale(vec2_sub(piece_start(&outline[i]), point), 1 / scale);
        for (int j = 1; j <= 128; j++) {
            const Vec2 to =
                vec2_scale(vec2_sub(reference_point(&outline[i], j / 128.0), point), 1 / scale);
            if (vec2_length(to) < 0.01 + vec2_distance(from, to))
                return false;
            angle += vec2_angle_between(from, to);
            from = to;
        }
    }
    *turns = (int)lround(angle / (2 * G_PI));
    return true;
}

START_TEST(winding_holds_through_ends_and_extrema)
{
    int n_inside = 0;
    for (int round = 0; round < n_rounds(400); round++) {
        const Placement placement = random_placement();
        const Piece piece = random_piece(round % 2 ? PIECE_ARC : PIECE_CUBIC, placement);
        const Piece outline[] = {piece, piece_line(piece_end(&piece), piece_start(&piece))};
        const Box box = _cpml_piece_box(&piece);
        const double heights[] = {
            piece_start(&piece).y,           piece_end(&piece).y, box.min.y, box.max.y,
            nextafter(box.max.y, -INFINITY), box_center(box).y};
        for (size_t i = 0; i < G_N_ELEMENTS(heights); i++) {
            const Vec2 point = {lerp(box.min.x, box.max.x, random_in(-0.3, 1.3)), heights[i]};
            int turns;
            if (!count_turns(outline, point, placement.scale, &turns))
                continue;
            n_inside += turns != 0;
            assert_near_on(&piece,
                           _cpml_piece_winding(&outline[0], point) +
                               _cpml_piece_winding(&outline[1], point),
                           turns, 0);
        }
    }
    ck_assert_int_gt(n_inside, 20);
}
END_TEST

START_TEST(line_and_its_reverse_cancel)
{
    for (int round = 0; round < n_rounds(1000); round++) {
        const Vec2 a = random_point(), b = random_point(), point = vec2_lerp(a, b, random_in(0, 1));
        const Piece there = piece_line(a, b), back = piece_line(b, a);
        assert_near(_cpml_piece_winding(&there, point), -_cpml_piece_winding(&back, point), 0);
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, area_and_moment_match_quadrature);
    tcase_add_test(tcase, flat_arc_keeps_its_digits);
    tcase_add_test(tcase, circular_segments_match_their_closed_form);
    tcase_add_test(tcase, far_cubic_keeps_its_digits);
    tcase_add_test(tcase, winding_holds_through_ends_and_extrema);
    tcase_add_test(tcase, line_and_its_reverse_cancel);
}
