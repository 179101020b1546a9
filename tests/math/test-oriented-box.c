/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "math/oriented-box.h"
#include "support/shapes.h"

static OrientedBox random_oriented(void)
{
    return (OrientedBox){random_direction(), box_of(random_point(), random_point())};
}

static Vec2 corner_of(OrientedBox oriented, int i)
{
    const Box box = oriented.box;

    return vec2_turn(
        vec2(i % 4 < 2 ? box.min.x : box.max.x, (i + 1) % 4 < 2 ? box.min.y : box.max.y),
        oriented.axis);
}

static bool holds(OrientedBox oriented, Vec2 point)
{
    return box_contains(box_inflate(oriented.box, 1e-14), vec2_in_frame(point, oriented.axis));
}

static bool parts_ends(Vec2 from, Vec2 to, Vec2 a, Vec2 b)
{
    const Vec2 way = vec2_sub(to, from);

    return vec2_cross(way, vec2_sub(a, from)) * vec2_cross(way, vec2_sub(b, from)) < 0;
}

START_TEST(boxes_overlap_if_sides_cross_or_one_holds_a_corner)
{
    for (int round = 0; round < n_rounds(1000); round++) {
        const OrientedBox a = random_oriented(), b = random_oriented();
        bool overlap = holds(a, corner_of(b, 0)) || holds(b, corner_of(a, 0));

        for (int k = 0; k < 16; k++) {
            const Vec2 p = corner_of(a, k / 4), q = corner_of(a, k / 4 + 1);
            const Vec2 r = corner_of(b, k % 4), s = corner_of(b, k % 4 + 1);

            overlap |= parts_ends(p, q, r, s) && parts_ends(r, s, p, q);
        }
        ck_assert_int_eq(oriented_boxes_overlap(a, b), overlap);
    }
}
END_TEST

START_TEST(a_union_holds_both)
{
    for (int round = 0; round < n_rounds(1000); round++) {
        const OrientedBox a = random_oriented(), b = random_oriented();
        const OrientedBox both = oriented_box_union(a, b);

        for (int i = 0; i < 4; i++)
            ck_assert(holds(both, corner_of(a, i)) && holds(both, corner_of(b, i)));
        assert_near(box_area(oriented_box_union(a, a).box), box_area(a.box), 1e-13);
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, boxes_overlap_if_sides_cross_or_one_holds_a_corner);
    tcase_add_test(tcase, a_union_holds_both);
}
