/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "support/shapes.h"
#include "toolkit/bezier-value.h"

/* x = 10 t^3 - 15 t^2 + 6 t, which is 1/2 at t = 1/2 and 1/2 +- sqrt(15) / 10. */
static const CpmlBezier shuttle = {3, {{0, 0}, {2, 0}, {-1, 0}, {1, 0}}};
static const CpmlBezier loop = {3, {{0, 0}, {2, 1}, {-1, 1}, {1, 0}}};
static const CpmlBezier parabola = {2, {{-1, 1}, {0, -1}, {1, 1}}};
static const CpmlPair origin = {0, 0};

static CpmlBezierIntersection found[CPML_BEZIER_MAX_INTERSECTIONS];

static CpmlBezier bezier_of(const Piece *piece)
{
    const Vec2 *p = piece->cubic.p;
    CpmlBezier bezier;
    bezier_write(&bezier, (Bezier){3, {p[0], p[1], p[2], p[3]}});
    return bezier;
}

START_TEST(counts_every_pass)
{
    ck_assert_uint_eq(
        cpml_bezier_intersect_line(&shuttle, &(CpmlPair){0.5, 4}, &(CpmlVector){0, 2}, found), 3);
    for (int i = 0; i < 3; i++) {
        assert_near(found[i].time, 0.5 + (i - 1) * sqrt(15) / 10, 1e-14);
        assert_near(found[i].time2, -2, 1e-14);
    }
    ck_assert_uint_eq(cpml_bezier_intersect_circle(&shuttle, &origin, 0.5, found), 3);
    ck_assert_uint_eq(
        cpml_bezier_intersect(
            &shuttle, &(CpmlBezier){3, {{0.5, -0.5}, {0.5, 1.5}, {0.5, -1.5}, {0.5, 0.5}}}, found),
        9);

    /* A turning point on the line is one visit. */
    const CpmlBezier there_and_back = {2, {{0, 0}, {2, 0}, {0, 0}}};
    ck_assert_uint_eq(
        cpml_bezier_intersect_line(&there_and_back, &(CpmlPair){1, 0}, &(CpmlVector){0, 1}, found),
        1);
    assert_near(found[0].time, 0.5, 1e-15);
    ck_assert_uint_eq(
        cpml_bezier_intersect_line(&there_and_back, &origin, &(CpmlVector){0, 1}, found), 2);

    const CpmlBezier level = {1, {{0, 0.3}, {1, 0.3}}};
    ck_assert_uint_eq(cpml_bezier_intersect(&loop, &level, found), 2);
    ck_assert_uint_eq(cpml_bezier_intersect(&level, &loop, found), 2);
    assert_near(fabs(found[0].time2 - found[1].time2), sqrt(15) / 5, 1e-13);
}
END_TEST

START_TEST(reports_overlaps)
{
    ck_assert_uint_eq(cpml_bezier_intersect_line(&shuttle, &origin, &(CpmlVector){1, 0}, found), 6);
    for (int i = 0; i < 6; i++)
        ck_assert_int_eq(found[i].kind, i % 2 == 0 ? CPML_INTERSECTION_OVERLAP_START
                                                   : CPML_INTERSECTION_OVERLAP_END);
    assert_near(found[1].time, 0.5 - sqrt(5) / 10, 1e-15);
    ck_assert_uint_eq(cpml_bezier_intersect(&shuttle, &shuttle, found), 18);

    CpmlBezier part;
    cpml_bezier_put_part(&parabola, 1.5, 0.25, &part);
    ck_assert_uint_eq(cpml_bezier_intersect(&parabola, &part, found), 2);
    assert_near(found[0].time, 0.25, 1e-12);
    assert_near(found[1].time2, 0.4, 1e-12);
}
END_TEST

START_TEST(meets_closed_forms)
{
    ck_assert_uint_eq(
        cpml_bezier_intersect_line(&parabola, &(CpmlPair){50, 0}, &(CpmlVector){1, 0}, found), 1);
    assert_near(found[0].time, 0.5, 1e-7);
    ck_assert_uint_eq(cpml_bezier_intersect_circle(&parabola, &origin, sqrt(5) / 4, found), 2);
    assert_near(found[1].time, 0.75, 1e-14);
    assert_near(found[1].time2, atan(0.5), 1e-14);

    const CpmlBezier dot = {2, {{3, -4}, {3, -4}, {3, -4}}};
    ck_assert_uint_eq(cpml_bezier_intersect_circle(&dot, &origin, 5, found), 1);
    assert_near(found[0].time, 0, 0);
    assert_near(found[0].time2, atan2(-4, 3), 1e-14);
    ck_assert_uint_eq(cpml_bezier_intersect_line(&dot, &dot.points[0], &(CpmlVector){1, 0}, found),
                      1);
    ck_assert_uint_eq(cpml_bezier_intersect_circle(&parabola, &origin, 0, found), 1);
    ck_assert_uint_eq(cpml_bezier_intersect_circle(&parabola, &origin, 1e12, found), 0);
    assert_critical(cpml_bezier_intersect_line(&dot, &origin, &origin, found), "direction");
    assert_critical(cpml_bezier_intersect_circle(&dot, &origin, NAN, found), "radius");
}
END_TEST

/* Between samples on opposite sides there must be a reported time. A radius of 0 means the line. */
static void assert_all_crossings(const Piece *piece, Vec2 point, Vec2 axis, double radius, size_t n)
{
    const int n_samples = 100;
    double before = 0;
    for (int i = 0; i <= n_samples; i++) {
        const Vec2 offset = vec2_sub(reference_point(piece, (double)i / n_samples), point);
        const double side = radius > 0 ? vec2_length(offset) - radius : vec2_cross(axis, offset);
        bool is_reported = !opposite_signs(before, side);
        for (size_t j = 0; j < n; j++)
            is_reported |= fabs(found[j].time * n_samples - (i - 0.5)) < 0.51;
        assert_true_on(piece, is_reported);
        before = side;
    }
}

START_TEST(finds_what_sampling_finds)
{
    for (int round = 0; round < n_rounds(3000); round++) {
        const Placement placement = random_placement();
        const Piece piece = random_piece(PIECE_CUBIC, placement);
        const CpmlBezier bezier = bezier_of(&piece);
        const Vec2 point = place_point(placement, random_point()), axis = random_direction();
        const CpmlPair pair = pair_from_vec2(point), direction = pair_from_vec2(axis);
        const double radius = placement.scale * random_in(0.1, 1.5);
        const double limit = 1e-12 * placement.scale + 64 * reference_rounding(&piece);

        size_t n = cpml_bezier_intersect_line(&bezier, &pair, &direction, found);
        assert_at_most_on(&piece, (double)n, 3);
        assert_all_crossings(&piece, point, axis, 0, n);
        for (size_t i = 0; i < n; i++)
            assert_point_on(&piece, reference_point(&piece, found[i].time),
                            vec2_along(point, axis, found[i].time2), limit);

        n = cpml_bezier_intersect_circle(&bezier, &pair, radius, found);
        assert_all_crossings(&piece, point, axis, radius, n);
        for (size_t i = 0; i < n; i++)
            assert_point_on(&piece, reference_point(&piece, found[i].time),
                            vec2_along(point, vec2_from_angle(found[i].time2), radius), limit);
    }
}
END_TEST

START_TEST(two_curves_agree_either_way)
{
    for (int round = 0; round < n_rounds(2000); round++) {
        const Piece a = random_piece(PIECE_CUBIC, UNIT_PLACEMENT),
                    b = random_piece(PIECE_CUBIC, UNIT_PLACEMENT);
        const CpmlBezier first = bezier_of(&a), second = bezier_of(&b);
        const size_t n = cpml_bezier_intersect(&first, &second, found);
        for (size_t i = 0; i < n; i++)
            assert_point_on(&a, reference_point(&a, found[i].time),
                            reference_point(&b, found[i].time2), 1e-12);
        assert_true_on(&a, cpml_bezier_intersect(&second, &first, found) == n);
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, counts_every_pass);
    tcase_add_test(tcase, reports_overlaps);
    tcase_add_test(tcase, meets_closed_forms);
    tcase_add_test(tcase, finds_what_sampling_finds);
    tcase_add_test(tcase, two_curves_agree_either_way);
}
