/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Lines that only cross each other, and so are never snapped; and what must still be sieved and settled
 * among them. */

#include "cpml/cpml-builder.h"
#include "region/regions.h"

static cairo_path_t *take(CpmlBuilder *builder)
{
    return keep_path(cpml_builder_to_path(builder, NULL, NULL));
}

/* n bars of width 1, two apart, that reach a unit past those of the other kind. */
static cairo_path_t *bars(int n, bool are_upright)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    for (int i = 0; i < n; i++)
        cpml_builder_rectangle(builder, are_upright ? 2 * i : -1, are_upright ? -1 : 2 * i,
                               are_upright ? 1 : 2 * n + 1, are_upright ? 2 * n + 1 : 1);
    return take(builder);
}

/* Above the sizes at which islands are sought and screening is sampled, too. */
START_TEST(a_net_of_bars_has_its_counts)
{
    const int n = (const int[]){1, 5, 70}[_i];
    const Placement placement = {{3, -2}, 1};
    const Vec2 turn = vec2_from_angle(0.3 * _i);
    const cairo_path_t *a = placed(bars(n, true), placement, turn);
    const cairo_path_t *b = placed(bars(n, false), placement, turn);
    g_autoptr(CpmlOptions) options = new_options(1e-3, CAIRO_FILL_RULE_WINDING, false);
    const double each = n * (2.0 * n + 1), shared = n * n;

    assert_outcome(combine(a, b, CPML_PATH_OP_INTERSECTION, options), shared, 1e-7, n * n,
                   4 * n * n);
    assert_outcome(combine(a, b, CPML_PATH_OP_DIFFERENCE, options), each - shared, 1e-7,
                   n * (n + 1), 4 * n * (n + 1));
    assert_outcome(combine(a, b, CPML_PATH_OP_XOR, options), 2 * (each - shared), 1e-7,
                   2 * n * (n + 1), 8 * n * (n + 1));
    assert_outcome(combine(a, b, CPML_PATH_OP_UNION, options), 2 * each - shared, 1e-7,
                   1 + (n - 1) * (n - 1), 4 * n * n + 8 * n);
}
END_TEST

/* The tip that the square cuts off holds a disc of about 0.04. */
START_TEST(a_tip_that_is_cut_off_is_sieved)
{
    const cairo_path_t *spike = test_path("M 1 -9.5 L 3 -9.5 L 2.5 -4.5 L 2 0.5 L 1.5 -4.5 Z");
    const cairo_path_t *needle = test_path("M 1.6 -9.5 L 2.4 -9.5 L 2.2 -4.5 L 2 0.5 L 1.8 -4.5 Z");
    g_autoptr(CpmlOptions) options = new_options(0.05, CAIRO_FILL_RULE_WINDING, false);

    assert_outcome(combine(spike, test_path(SQUARE), CPML_PATH_OP_INTERSECTION, options), 0.025,
                   1e-12, 1, 3);
    assert_empty(combine(needle, test_path(SQUARE), CPML_PATH_OP_INTERSECTION, options));
}
END_TEST

/* Three triangles each have a side through the origin, or beside it by less than the tolerance. They cover
 * all round it but for, at most, a speck. */
START_TEST(three_lines_through_one_point_leave_no_speck)
{
    const double miss = (const double[]){0, 1e-15, 1e-11, 1e-4}[_i];
    const cairo_path_t *triangle = moved(test_path("M -5 0 L 7 0 L 1 4 Z"), vec2(0, miss));
    const cairo_path_t *all = test_path("");
    g_autoptr(CpmlOptions) options = new_options(1e-3, CAIRO_FILL_RULE_WINDING, false);

    for (int i = 0; i < 3; i++)
        all =
            joined(all, placed(triangle, UNIT_PLACEMENT, vec2_from_angle(0.1 + i * 2 * G_PI / 3)));

    const Call call = clean(all, options);

    assert_right_region(call);
    ck_assert_int_eq(count_contours(call.result), 1);
}
END_TEST

/* The comb's teeth cut the bar into parts that all start on its first side. Some are thin enough to be looked
 * at again. */
START_TEST(parts_of_one_side_come_in_its_order)
{
    const cairo_path_t *comb =
        test_path("M 1 -1 L 2 -1 L 2 2 L 1 2 Z M 2.015 -2 L 3 -2 L 3 3 L 2.015 3 Z "
                  "M 5 -1 L 6 -1 L 6 2 L 5 2 Z");
    g_autoptr(CpmlOptions) options = new_options(0.01, CAIRO_FILL_RULE_WINDING, false);
    const cairo_path_t *result =
        combine(test_path("M 0 0 L 8 0 L 8 1 L 0 1 Z"), comb, CPML_PATH_OP_DIFFERENCE, options)
            .result;

    assert_path(result,
                "M 0 0 L 1 0 L 1 1 L 0 1 Z M 2 0 L 2.015 0 L 2.015 1 L 2 1 Z "
                "M 3 0 L 5 0 L 5 1 L 3 1 Z M 6 0 L 8 0 L 8 1 L 6 1 Z",
                1e-14);
}
END_TEST

static cairo_path_t *heap(int n_corners)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    for (int n = random_int(2, 12); n > 0; n--) {
        const Vec2 center = random_point();
        const double radius = random_in(0.1, 1), start = random_in(0, 7);

        for (int i = 0; i < n_corners; i++) {
            const Vec2 point = vec2_along(center, vec2_from_angle(start + i * 2 * G_PI / n_corners),
                                          radius * random_in(0.3, 1));

            (i == 0 ? cpml_builder_move_to : cpml_builder_line_to)(builder, point.x, point.y);
        }
        cpml_builder_close_path(builder);
    }
    return take(builder);
}

/* No face that stays is smaller than a disc of the tolerance. */
START_TEST(heaps_are_right_and_sieved)
{
    for (int round = 0; round < n_rounds(40); round++) {
        const double tolerance = random_magnitude(-3.5, -1.5);
        g_autoptr(CpmlOptions) options = new_options(tolerance, random_rule(), false);
        const cairo_path_t *a = heap(random_int(3, 9));
        const Call call = combine(a, heap(random_int(3, 5)), (CpmlPathOp)(round % 4), options);
        g_autoptr(GArray) pieces = path_pieces(call.result);
        const Piece *all = &g_array_index(pieces, Piece, 0);
        double area = 0;

        assert_right_region(call);
        for (guint first = 0, i = 0; i < pieces->len; i++) {
            area += vec2_cross(all[i].line.from, all[i].line.to) / 2;
            if (!vec2_equal(all[i].line.to, all[first].line.from) ||
                (i + 1 < pieces->len && vec2_equal(all[i].line.to, all[i + 1].line.from)))
                continue;
            require(&call, fabs(area) >= G_PI * square(tolerance / 2), "an area of %g", area);
            first = i + 1;
            area = 0;
        }
    }
}
END_TEST

/* Whether the ends of one line are on both sides of another, by more than rounding. */
static bool straddles(Line line, Line other)
{
    const Vec2 axis = vec2_sub(other.to, other.from);
    const double from = vec2_cross(axis, vec2_sub(line.from, other.from));
    const double to = vec2_cross(axis, vec2_sub(line.to, other.from));

    return min2(from, to) < -1e-9 && max2(from, to) > 1e-9;
}

/* The faces are about as large as the tolerance, so settling moves some contours beside others that stay.
 * About one scribble in 600 has one that moves across another. */
START_TEST(settling_crosses_no_other_contour)
{
    g_autoptr(CpmlOptions) options = new_options(0.1, CAIRO_FILL_RULE_EVEN_ODD, false);

    for (int round = 0; round < n_rounds(2000); round++) {
        g_autoptr(CpmlBuilder) builder = cpml_builder_new();

        for (int i = random_int(15, 25); i > 0; i--) {
            const Vec2 point = random_point();

            cpml_builder_line_to(builder, point.x, point.y);
        }

        const Call call = clean(take(builder), options);
        g_autoptr(GArray) pieces = path_pieces(call.result);

        for (guint i = 0; i < pieces->len; i++) {
            for (guint j = 0; j < i; j++) {
                const Line a = g_array_index(pieces, Piece, i).line;
                const Line b = g_array_index(pieces, Piece, j).line;

                if (straddles(a, b) && straddles(b, a))
                    require(&call, false, "a crossing after %g %g", a.from.x, a.from.y);
            }
        }
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, a_net_of_bars_has_its_counts, 0, 3);
    tcase_add_test(tcase, a_tip_that_is_cut_off_is_sieved);
    tcase_add_loop_test(tcase, three_lines_through_one_point_leave_no_speck, 0, 4);
    tcase_add_test(tcase, parts_of_one_side_come_in_its_order);
    tcase_add_test(tcase, settling_crosses_no_other_contour);
    tcase_add_test(tcase, heaps_are_right_and_sieved);
}
