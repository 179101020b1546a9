/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/cubic-loop.h"
#include "support/shapes.h"

/* (u^2, u^3 - u) passes (1, 0) at u = -1 and u = 1. This is its part from u0 to u1. */
static Cubic alpha(double u0, double u1)
{
    const Vec2 from = {u0 * u0, u0 * u0 * u0 - u0}, to = {u1 * u1, u1 * u1 * u1 - u1};
    return (Cubic){{from, vec2_along(from, vec2(2 * u0, 3 * u0 * u0 - 1), (u1 - u0) / 3),
                    vec2_along(to, vec2(2 * u1, 3 * u1 * u1 - 1), (u0 - u1) / 3), to}};
}

START_TEST(finds_the_loop_at_any_scale)
{
    for (int i = 0; i < n_rounds(5000); i++) {
        const double u0 = i % 3 == 0 ? -1 : random_in(-3, -1), u1 = i % 2 ? 1 : random_in(1, 3);
        const Piece piece =
            place_piece(random_placement(), random_direction(), piece_cubic(alpha(u0, u1)));
        double times[2];
        assert_true_on(&piece, _cpml_cubic_self_crossing(&piece.cubic, times));
        assert_near_on(&piece, times[0], (-1 - u0) / (u1 - u0), 1e-6);
        assert_near_on(&piece, times[1], (1 - u0) / (u1 - u0), 1e-6);
    }
}
END_TEST

START_TEST(other_curves_have_none)
{
    static const CubicFamily families[] = {CUBIC_CUSP, CUBIC_COLLINEAR, CUBIC_DOUBLED_BACK,
                                           CUBIC_QUADRATIC, CUBIC_POINT};
    for (int i = 0; i < n_rounds(6000); i++) {
        const Piece piece =
            piece_cubic(i % 6 == 5 ? alpha(random_in(-0.999, 2), random_in(-0.999, 3))
                                   : random_cubic(families[i % 6], UNIT_PLACEMENT));
        double times[2];
        assert_true_on(&piece, !_cpml_cubic_self_crossing(&piece.cubic, times));
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, finds_the_loop_at_any_scale);
    tcase_add_test(tcase, other_curves_have_none);
}
