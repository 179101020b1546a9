/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "primitive/views.h"

#include <stdbool.h>

#define SQUARE "M0 0 L4 0 L4 4 L0 4 Z"
#define ROOM 16

/* The expected points are the moves of a path. */
static void assert_points(const CpmlPair *points, size_t n, const char *expected)
{
    const cairo_path_t *path = test_path(expected);
    ck_assert_msg(2 * (int)n == path->num_data, "%zu points for %s", n, expected);
    for (size_t i = 0; i < n; i++)
        assert_xy(points[i], path->data[2 * i + 1].point.x, path->data[2 * i + 1].point.y, 1e-9);
}

static void assert_primitives(const char *a, const char *b, const char *expected)
{
    const CpmlPrimitive first = primitive_of(a), second = primitive_of(b);
    CpmlPair points[ROOM];
    assert_points(points, cpml_primitive_put_intersections(&first, &second, ROOM, points),
                  expected);
}

static void assert_with_segment(const char *a, const char *b, const char *expected)
{
    const CpmlPrimitive primitive = primitive_of(a);
    const CpmlSegment segment = segment_of(b);
    CpmlPair points[ROOM];
    assert_points(points,
                  cpml_primitive_put_intersections_with_segment(&primitive, &segment, ROOM, points),
                  expected);
}

static void assert_segments(const char *a, const char *b, const char *expected)
{
    const CpmlSegment first = segment_of(a), second = segment_of(b);
    CpmlPair points[ROOM];
    assert_points(points, cpml_segment_put_intersections(&first, &second, ROOM, points), expected);
}

START_TEST(lines_and_arcs_are_whole)
{
    assert_primitives("M0 0 L1 0", "M5 1 L5 2", "M5 0");
    assert_primitives("M0 0 L1 0", "M0 1 L1 1", "");
    assert_primitives("M0 3 L1 3", "M5 0 R4 -3 3 -4", "M4 3 M-4 3");
    assert_primitives("M5 0 R4 -3 3 -4", "M1 3 L0 3", "M-4 3 M4 3");
    assert_primitives("M0 5 L1 5", "M5 0 R4 -3 3 -4", "M0 5");
}
END_TEST

START_TEST(curves_are_bounded)
{
    assert_primitives("M0 0 C0 1 1 1 1 0", "M2 0.5625 L-1 0.5625",
                      "M0.15625 0.5625 M0.84375 0.5625");
    assert_primitives("M2 0.5625 L0.5 0.5625", "M0 0 C0 1 1 1 1 0", "M0.84375 0.5625");
}
END_TEST

START_TEST(never_writes_past_the_room)
{
    const CpmlPrimitive line = primitive_of("M-9 3 L9 3"), arc = primitive_of("M5 0 R0 5 -5 0");
    const CpmlSegment square = segment_of(SQUARE);
    CpmlPair points[2] = {{0, 0}, {77, 77}};
    ck_assert_uint_eq(cpml_primitive_put_intersections(&line, &arc, 1, points), 1);
    ck_assert_uint_eq(cpml_primitive_put_intersections_with_segment(&line, &square, 1, points), 1);
    ck_assert_uint_eq(cpml_segment_put_intersections(&square, &square, 0, NULL), 0);
    assert_xy(points[0], 4, 3, TIGHT);
    assert_xy(points[1], 77, 77, 0);
}
END_TEST

START_TEST(each_point_comes_once_in_order)
{
    assert_with_segment("M5 5 L-1 -1", SQUARE, "M0 0 M4 4");
    assert_with_segment("M1 1 L2 2", SQUARE, "");
    assert_with_segment("M2 -1 L2 5", "M0 0 L4 4 L4 0 L0 4", "M2 2");
    assert_segments("M-1 1 L5 1 L5 3 L-1 3", SQUARE, "M0 1 M4 1 M4 3 M0 3");
    assert_segments(SQUARE, "M-1 1 L5 1 L5 3 L-1 3", "M4 1 M4 3 M0 3 M0 1");
}
END_TEST

START_TEST(a_shared_stretch_is_its_two_ends)
{
    assert_with_segment("M1 0 L7 0", "M0 0 L2 0 L2 0 L4 0 L9 0", "M1 0 M7 0");
    assert_with_segment("M-9 0 L9 0", "M0 0 L2 0 L2 2 L-2 2 L-2 0 Z", "M2 0 M-2 0");
    assert_with_segment("M-9 0 L9 0", "M0 0 L5 0 Z", "M0 0 M5 0");
    assert_with_segment("M2 0 L3 0", "M0 0 L5 0 Z", "M2 0 M3 0");
    assert_with_segment("M5 0 R0 5 -5 0", "M4 -3 R5 0 4 3 R3 4 0 5", "M5 0 M0 5");
    assert_segments(SQUARE, "M4 3 L4 0 L2 0 L1 0", "M1 0 M4 3");
    assert_segments(SQUARE, "M0 2 L0 0 L2 0", "M2 0 M0 2");
    assert_segments(SQUARE, SQUARE, "M0 0");
}
END_TEST

START_TEST(crossings_have_no_cap)
{
    enum {
        N = 3000
    };
    g_autofree cairo_path_data_t *data = g_new(cairo_path_data_t, (size_t)2 * (N + 1));
    g_autofree CpmlPair *points = g_new(CpmlPair, N + 1);
    for (size_t i = 0; i <= N; i++) {
        data[2 * i] = (cairo_path_data_t){.header = {i == 0 ? CPML_MOVE : CPML_LINE, 2}};
        data[2 * i + 1] = (cairo_path_data_t){.point = {i % 2 ? 1 : -1, (double)i}};
    }
    const CpmlSegment zigzag = {NULL, data, 2 * (N + 1)}, axis = segment_of("M0 9999 L0 -1");
    ck_assert_uint_eq(cpml_segment_put_intersections(&axis, &zigzag, N + 1, points), N);
    for (int i = 0; i < N; i++)
        assert_xy(points[i], 0, N - 0.5 - i, 1e-9);
}
END_TEST

/* A point of a small grid, where vertices and stretches coincide often, or one anywhere. */
static void append_random_point(GString *text, bool on_grid)
{
    for (int i = 0; i < 2; i++)
        g_string_append_printf(text, " %d", on_grid ? random_int(0, 6) : random_int(0, 1000000));
}

static CpmlSegment random_segment(int n_primitives, bool on_grid)
{
    g_autoptr(GString) text = g_string_new("M");
    append_random_point(text, on_grid);
    for (int i = 0; i < n_primitives; i++) {
        const int n_points = on_grid ? 1 : random_int(1, 3);
        g_string_append_printf(text, " %c", "LRC"[n_points - 1]);
        for (int k = 0; k < n_points; k++)
            append_random_point(text, on_grid);
    }
    return segment_of(g_string_append(text, " Z")->str);
}

/* Each primitive as a segment of its own, which is too short for the index. */
static size_t put_crossings_one_by_one(CpmlSegment *first, const CpmlSegment *second, size_t room,
                                       CpmlPair *points)
{
    size_t n = 0;
    CpmlPrimitive primitive = primitive_in(first, 0);
    do {
        const int n_points = (int)cpml_primitive_get_n_points(&primitive);
        const CpmlPrimitiveType type = n_points == 2 ? CPML_LINE : cpml_primitive_type(&primitive);
        cairo_path_data_t items[6] = {
            {.header = {CPML_MOVE, 2}}, *primitive.org, {.header = {type, n_points}}};
        for (int i = 1; i < n_points; i++)
            items[2 + i] = *cpml_primitive_get_point(&primitive, i);
        const CpmlSegment alone = {NULL, items, 2 + n_points};
        n += cpml_segment_put_intersections(&alone, second, room - n, &points[n]);
    } while (cpml_primitive_next(&primitive));
    return n;
}

START_TEST(long_segments_agree_with_all_pairs)
{
    const size_t room = 100000;
    g_autofree CpmlPair *found = g_new(CpmlPair, room);
    g_autofree CpmlPair *expected = g_new(CpmlPair, room);
    for (int round = 0; round < n_rounds(4); round++) {
        CpmlSegment first = random_segment(random_int(20, 160), false);
        const CpmlSegment second = random_segment(random_int(20, 160), false);
        const size_t n = put_crossings_one_by_one(&first, &second, room, expected);
        ck_assert_uint_eq(cpml_segment_put_intersections(&first, &second, room, found), n);
        for (size_t i = 0; i < n; i++)
            assert_xy(found[i], expected[i].x, expected[i].y, 0);
    }
}
END_TEST

START_TEST(less_room_gives_the_first_points_and_none_repeats)
{
    CpmlPair all[2000], some[G_N_ELEMENTS(all)];
    for (int round = 0; round < n_rounds(40); round++) {
        const CpmlSegment first = random_segment(random_int(2, 40), true);
        const CpmlSegment second = random_segment(random_int(2, 40), true);
        const size_t n = cpml_segment_put_intersections(&first, &second, G_N_ELEMENTS(all), all);
        for (size_t room = 1; room <= n; room *= 3) {
            ck_assert_uint_eq(cpml_segment_put_intersections(&first, &second, room, some), room);
            ck_assert_mem_eq(some, all, room * sizeof *all);
        }

        /* Crossings on this grid are fractions whose denominators are at most 2 × 6 × 6. */
        const double least_gap = 1.0 / (72 * 72);
        double gap = least_gap;
        for (size_t i = 0; i < n; i++)
            for (size_t k = 0; k < i; k++)
                gap = fmin(gap, cpml_pair_distance(&all[i], &all[k]));
        assert_near(gap, least_gap, 0);
    }
}
END_TEST

START_TEST(a_long_stretch_over_the_seam_is_its_two_ends)
{
    g_autoptr(GString) loop = g_string_new("M0 0");
    g_autoptr(GString) rail = g_string_new("M-100 0");
    for (int x = 1; x <= 200; x++) {
        g_string_append_printf(loop, " L%d 0", x);
        g_string_append_printf(rail, " L%d 0", x - 100);
    }
    g_string_append(loop, " L200 9 L-200 9 L-200 0 Z");
    assert_segments(loop->str, rail->str, "M100 0 M-100 0");

    const CpmlSegment first = segment_of(loop->str), second = segment_of(rail->str);
    CpmlPair point;
    assert_points(&point, cpml_segment_put_intersections(&first, &second, 1, &point), "M100 0");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, lines_and_arcs_are_whole);
    tcase_add_test(tcase, curves_are_bounded);
    tcase_add_test(tcase, never_writes_past_the_room);
    tcase_add_test(tcase, each_point_comes_once_in_order);
    tcase_add_test(tcase, a_shared_stretch_is_its_two_ends);
    tcase_add_test(tcase, crossings_have_no_cap);
    tcase_add_test(tcase, long_segments_agree_with_all_pairs);
    tcase_add_test(tcase, less_room_gives_the_first_points_and_none_repeats);
    tcase_add_test(tcase, a_long_stretch_over_the_seam_is_its_two_ends);
}
