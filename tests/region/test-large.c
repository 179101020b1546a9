/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Shapes of hundreds and thousands of pieces, which alone take the routes for quiet runs, heaps of
 * crossings and tangled sides. */

#include "cpml/cpml-builder.h"
#include "cpml/cpml-path.h"
#include "regions.h"

static cairo_path_t *polygon_of(const GArray *points)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    for (guint i = 0; i < points->len; i++)
        cpml_builder_line_to(builder, g_array_index(points, Vec2, i).x,
                             g_array_index(points, Vec2, i).y);
    cpml_builder_close_path(builder);
    return keep_path(cpml_builder_to_path(builder, NULL, NULL));
}

/* Its radius takes random steps of up to `roughness`, and is drawn back so that it closes. */
static cairo_path_t *coast(int n, Vec2 center, double radius, double roughness)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Vec2));
    double height = 0;

    for (int i = 0; i < n; i++) {
        height = 0.95 * height + roughness * random_in(-1, 1);
        const Vec2 point = vec2_along(center, vec2_from_angle(2 * G_PI * i / n), radius + height);
        g_array_append_val(points, point);
    }
    return polygon_of(points);
}

static cairo_path_t *regular(int n, double radius)
{
    return coast(n, vec2(0, 0), radius, 0);
}

static cairo_path_t *scribble(int n)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Vec2));

    for (int i = 0; i < n; i++) {
        const Vec2 point = vec2_scale(random_point(), 100);
        g_array_append_val(points, point);
    }
    return polygon_of(points);
}

/* A bay that holds a ring of islets, round a lagoon that growing may close off. */
static cairo_path_t *archipelago(void)
{
    cairo_path_t *path = test_path("M -99 -99 L 99 -99 L 99 -2 L 60 -2 L 60 -60 L -60 -60 L -60 60 "
                                   "L 60 60 L 60 2 L 99 2 L 99 99 L -99 99 Z");
    for (int i = 0; i < 12; i++)
        path = joined(path, coast(40, vec2_scale(vec2_from_angle(G_PI * i / 6), 40), 6, 0.3));
    return path;
}

static CpmlOptions *new_pen(double tolerance, cairo_line_join_t join)
{
    CpmlOptions *options = new_options(tolerance, CAIRO_FILL_RULE_WINDING, true);
    cpml_options_set_line_join(options, join);
    return options;
}

START_TEST(coasts_and_scribbles_give_the_right_region)
{
    for (int i = 0; i < n_rounds(8); i++) {
        const cairo_path_t *a = _i ? scribble(60) : coast(1500, vec2(0, 0), 100, 0.5);
        const cairo_path_t *b = _i ? scribble(60) : coast(1500, vec2(2, 1), 100, 0.5);
        g_autoptr(CpmlOptions) options =
            new_options(random_magnitude(-4, -0.5), random_rule(), false);
        assert_right_region(combine(a, b, (CpmlPathOp)(i % 4), options));
    }
}
END_TEST

START_TEST(coasts_grow_to_the_distance_set)
{
    for (int i = 0; i < n_rounds(10); i++) {
        const cairo_path_t *path =
            _i ? archipelago() : coast(1000, vec2(0, 0), 100, random_magnitude(-3, 0));
        const double distance = random_sign() * random_magnitude(0, _i ? 1.5 : 2);
        g_autoptr(CpmlOptions) options = new_pen(random_magnitude(-3, -1), CAIRO_LINE_JOIN_ROUND);
        assert_distance_set(grow(path, distance, options));
    }
}
END_TEST

/* With n sides and the apothem a, the area is n a^2 tan(pi / n), whatever the join. */
START_TEST(a_regular_polygon_shrinks_to_its_centre)
{
    static const double depths[] = {0.5, 0.99, 1, 1.001, 1.1, 3};
    const int n = 600;
    const double apothem = 100 * cos(G_PI / n), tolerance = 1e-4;
    g_autoptr(CpmlOptions) options = new_pen(tolerance, (cairo_line_join_t)_i);

    for (size_t i = 0; i < G_N_ELEMENTS(depths); i++) {
        const double left = max2(1 - depths[i], 0) * apothem;
        assert_outcome(grow(regular(n, 100), -depths[i] * apothem, options),
                       n * square(left) * tan(G_PI / n), 2 * G_PI * left * tolerance, left > 0, -1);
    }
}
END_TEST

/* Its corners stand out of the true arcs by 20 (1 / cos(pi / 1000) - 1), which is 1e-4. */
START_TEST(flat_round_joins_add_no_pieces)
{
    g_autoptr(CpmlOptions) coarse = new_pen(1e-2, CAIRO_LINE_JOIN_ROUND);
    g_autoptr(CpmlOptions) fine = new_pen(5e-5, CAIRO_LINE_JOIN_ROUND);
    const cairo_path_t *path = regular(1000, 400);

    ck_assert_int_eq(count_pieces(keep_path(cpml_path_grow(path, 20, coarse, NULL))), 1000);
    ck_assert_int_eq(count_pieces(keep_path(cpml_path_grow(path, 20, fine, NULL))), 2000);
}
END_TEST

static void assert_fixed_point(Call call)
{
    const cairo_path_t *again = clean(call.result, call.options).result;
    require(&call,
            again->num_data == call.result->num_data &&
                memcmp(again->data, call.result->data,
                       (size_t)again->num_data * sizeof *again->data) == 0,
            "cleaning changes it");
}

/* The hole is on the first square's island, and far from it in the path. */
START_TEST(contours_keep_their_order)
{
    const cairo_path_t *path = test_path("");
    for (int i = 0; i < 40; i++)
        path =
            joined(path, moved(test_path("M 0 0 L 9 0 L 9 9 L 0 9 Z"), vec2(i % 2 * 20, 10.0 * i)));
    path = joined(joined(path, test_path("M 2 2 L 2 4 L 4 4 L 4 2 Z")),
                  test_path("M 40 0 L 49 0 L 49 9 Z"));

    const Call call = clean(path, NULL);
    ck_assert_int_eq(call.result->num_data, path->num_data);
    for (int i = 0; i < path->num_data; i += path->data[i].header.length)
        if (path->data[i].header.type == CAIRO_PATH_MOVE_TO)
            assert_xy(vec2(call.result->data[i + 1].point.x, call.result->data[i + 1].point.y),
                      path->data[i + 1].point.x, path->data[i + 1].point.y, 0);
}
END_TEST

/* Three edges cross within 0.004 of each other, far from their ends, and leave a piece that short. */
START_TEST(a_result_has_no_piece_that_cleaning_would_take)
{
    g_autoptr(CpmlOptions) options = new_options(0.01, CAIRO_FILL_RULE_WINDING, false);
    const cairo_path_t *wedge = test_path("M -9 -9 L 9 9 L 9 -9 Z M -9 9 L -9 -9 L 9 -9 Z");
    const Call call = combine(wedge, test_path("M -20 0.002 L 20 0.002 L 20 -20 L -20 -20 Z"),
                              CPML_PATH_OP_UNION, options);

    assert_right_region(call);
    assert_fixed_point(call);
    ck_assert_int_eq(count_pieces(call.result), 9);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, coasts_and_scribbles_give_the_right_region, 0, 2);
    tcase_add_loop_test(tcase, coasts_grow_to_the_distance_set, 0, 2);
    tcase_add_loop_test(tcase, a_regular_polygon_shrinks_to_its_centre, CAIRO_LINE_JOIN_MITER,
                        CAIRO_LINE_JOIN_BEVEL + 1);
    tcase_add_test(tcase, flat_round_joins_add_no_pieces);
    tcase_add_test(tcase, contours_keep_their_order);
    tcase_add_test(tcase, a_result_has_no_piece_that_cleaning_would_take);
}
