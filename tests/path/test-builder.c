/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "basics.h"
#include "cpml/cpml-builder.h"

/* Leaves the builder as new. */
static cairo_path_t *take(CpmlBuilder *builder)
{
    cairo_path_t *path = keep_path(cpml_builder_to_path(builder, KEEP_ARCS, NULL));
    cpml_builder_clear(builder);
    return path;
}

static void assert_fails(CpmlBuilder *builder, CpmlError code, const char *text)
{
    assert_refused(cpml_builder_to_path(builder, NULL, &error), code, text);
    cpml_builder_clear(builder);
}

START_TEST(absolute_and_relative_calls)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    CpmlPair point;
    ck_assert(!cpml_builder_put_current_point(builder, &point));
    cpml_builder_move_to(builder, 0.001, 0);
    cpml_builder_line_to(builder, 3, 0);
    cpml_builder_quadratic_to(builder, 6, 0, 6, 3);
    cpml_builder_curve_to(builder, 6, 4, 5, 5, 4, 5);
    cpml_builder_arc_to(builder, 3, 6, 2, 5);
    cpml_builder_close_path(builder);
    ck_assert(cpml_builder_put_current_point(builder, &point));
    assert_xy(point, 0.001, 0, 0);
    assert_path(take(builder), "M 0.001 0 L 3 0 C 5 0 6 1 6 3 C 6 4 5 5 4 5 R 3 6 2 5 Z", 0);

    cpml_builder_move_to(builder, 1, 1);
    cpml_builder_rel_move_to(builder, -1, -1);
    cpml_builder_rel_line_to(builder, 3, 0);
    cpml_builder_rel_quadratic_to(builder, 3, 0, 3, 3);
    cpml_builder_rel_curve_to(builder, 0, 1, -1, 2, -2, 2);
    cpml_builder_rel_arc_to(builder, -1, 1, -2, 0);
    assert_path(take(builder), "M 0 0 L 3 0 C 5 0 6 1 6 3 C 6 4 5 5 4 5 R 3 6 2 5", 0);
    assert_path(take(builder), "", 0);
}
END_TEST

START_TEST(current_point_follows_cairo)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    for (int round = 0; round < n_rounds(100); round++) {
        cairo_t *cr = new_context();
        for (int i = 0; i < 6; i++) {
            const cairo_path_t *path = random_items("MLCZ", 2);
            CpmlPair ours = {0, 0}, theirs;
            cpml_builder_append_path(builder, path);
            cairo_append_path(cr, path);
            cairo_get_current_point(cr, &theirs.x, &theirs.y);
            assert_near(cpml_builder_put_current_point(builder, &ours), cairo_has_current_point(cr),
                        0);
            assert_xy(ours, theirs.x, theirs.y, 0);
            if (random_int(0, 3) == 0) {
                cpml_builder_new_sub_path(builder);
                cairo_new_sub_path(cr);
            }
        }
        assert_near(cpml_path_get_length(take(builder), NULL),
                    cpml_path_get_length(keep_path(cairo_copy_path(cr)), NULL), 1e-9);
        cairo_destroy(cr);
    }
}
END_TEST

START_TEST(arcs_run_either_way_and_beyond_a_turn)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    for (int round = 0; round < n_rounds(300); round++) {
        const double radius = random_magnitude(-3, 3), start = random_in(-7, 7);
        const double whole = random_int(-3, 3) * 2 * G_PI;
        const double sweep =
            round % 2 ? random_in(-20, 20) : whole + random_sign() * random_magnitude(-17, -1);
        CpmlPair end;
        cpml_builder_arc(builder, radius, 0, radius, start, sweep);
        cpml_builder_put_current_point(builder, &end);
        assert_xy(end, radius + radius * cos(start + sweep), radius * sin(start + sweep),
                  1e-13 * radius);
        const cairo_path_t *path = take(builder);
        assert_near(cpml_path_get_length(path, NULL) / radius, fabs(sweep), 1e-12);
        assert_near(cpml_path_get_area(path, NULL) / square(radius), (sweep - sin(sweep)) / 2,
                    1e-12);
    }
}
END_TEST

START_TEST(arcs_are_joined_by_a_line_only_across_a_gap)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    cpml_builder_move_to(builder, 0, 0);
    cpml_builder_arc(builder, 0, 0, 1, 0, G_PI);
    cpml_builder_arc(builder, 0, 0, 1, G_PI, G_PI);
    cpml_builder_arc(builder, 5, 5, 0, 0, 1);
    cpml_builder_arc(builder, 5, 5, 1, 0, 0);
    assert_path(take(builder), "M 0 0 L 1 0 R 0 1 -1 0 R 0 -1 1 0 L 5 5 L 6 5", 1e-15);

    cpml_builder_arc(builder, 1, 2, 3, 0, -9);
    assert_on_circle(keep_path(cpml_builder_to_path(builder, WITHIN(1e-8), NULL)), vec2(1, 2), 3,
                     1e-8);
}
END_TEST

START_TEST(shapes_are_subpaths_of_their_own)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    const CpmlPair points[] = {{1, 2}, {3, 4}};
    cpml_builder_rectangle(builder, 1, 1, -2, 3);
    cpml_builder_circle(builder, 1, 1, 2);
    cpml_builder_polyline(builder, points, 2, FALSE);
    cpml_builder_polyline(builder, NULL, 0, TRUE);
    cpml_builder_polyline(builder, points, 2, TRUE);
    g_autoptr(CpmlBuilder) copy = g_boxed_copy(CPML_TYPE_BUILDER, builder);
    cpml_builder_clear(builder);
    assert_path(take(copy),
                "M 1 1 L -1 1 L -1 4 L 1 4 Z M 3 1 R -1 1 3 1 Z M 1 2 L 3 4 M 1 2 L 3 4 Z", 0);
}
END_TEST

START_TEST(rounded_rectangles_match_their_closed_form)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    for (int round = 0; round < n_rounds(300); round++) {
        const double w = random_in(-5, 5), h = random_in(-5, 5),
                     asked = random_magnitude(round % 2 ? -18 : -1, 1);
        const double r = min2(asked, min2(fabs(w), fabs(h)) / 2);
        cpml_builder_rounded_rectangle(builder, 1, 2, w, h, asked);
        const cairo_path_t *path = take(builder);
        assert_near(cpml_path_get_area(path, NULL), w * h - copysign((4 - G_PI) * r * r, w * h),
                    1e-12);
        assert_near(cpml_path_get_length(path, NULL), 2 * (fabs(w) + fabs(h)) - (8 - 2 * G_PI) * r,
                    1e-12);
    }
}
END_TEST

START_TEST(first_error_is_reported_with_its_place)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    cpml_builder_move_to(builder, 0, 0);
    cpml_builder_line_to(builder, 1, NAN);
    cpml_builder_circle(builder, 0, 0, -1);
    g_autoptr(CpmlBuilder) copy = cpml_builder_copy(builder);
    assert_fails(builder, CPML_ERROR_INVALID_ARGUMENT,
                 "call 2 (cpml_builder_line_to): the y coordinate is not finite");
    assert_fails(copy, CPML_ERROR_INVALID_ARGUMENT, "call 2");

    cpml_builder_rel_line_to(builder, 1, 1);
    assert_fails(builder, CPML_ERROR_INVALID_ARGUMENT, "no current point");
    cpml_builder_circle(builder, 0, 0, -1);
    assert_fails(builder, CPML_ERROR_INVALID_ARGUMENT, "the radius, -1, is negative");
    cpml_builder_rectangle(builder, 9e14, 0, 9e14, 1);
    assert_fails(builder, CPML_ERROR_TOO_LARGE, "1.8e+15");
    cpml_builder_arc(builder, 9e14, 0, 9e14, 2, 6);
    assert_fails(builder, CPML_ERROR_TOO_LARGE, "call 1 (cpml_builder_arc)");
    cpml_builder_polyline(builder, (CpmlPair[]){{0, 0}, {INFINITY, 0}}, 2, FALSE);
    assert_fails(builder, CPML_ERROR_INVALID_ARGUMENT, "point 1: the x");
    cpml_builder_append_path(builder, test_path("M 0 2e15"));
    assert_fails(builder, CPML_ERROR_TOO_LARGE, "(cpml_builder_append_path): item 1");
    cpml_builder_arc(builder, 0, 0, 1, 0, -1e15);
    cpml_builder_close_path(builder);
    assert_fails(builder, CPML_ERROR_TOO_LARGE,
                 "call 1 (cpml_builder_arc): the result would have more");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, absolute_and_relative_calls);
    tcase_add_test(tcase, current_point_follows_cairo);
    tcase_add_test(tcase, arcs_run_either_way_and_beyond_a_turn);
    tcase_add_test(tcase, arcs_are_joined_by_a_line_only_across_a_gap);
    tcase_add_test(tcase, shapes_are_subpaths_of_their_own);
    tcase_add_test(tcase, rounded_rectangles_match_their_closed_form);
    tcase_add_test(tcase, first_error_is_reported_with_its_place);
}
