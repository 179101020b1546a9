/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Primitives whose segment is out of date, elsewhere or freed. Stray reads show under ASan. */

#include "cpml/cpml-gobject.h"
#include "primitive/views.h"

static const char *const shapes[] = {"M1 2 L7 10", "M5 0 R3 4 -5 0", "M0 0 C0 6 8 6 8 0"};

static CpmlSegment first_segment(cairo_path_t *path)
{
    CpmlSegment segment;
    ck_assert(cpml_segment_from_cairo(&segment, path));
    return segment;
}

/* The first subpath ends with a line, which the segment counts as the close that it once was. */
static CpmlSegment segment_with_grown_close(const char *text)
{
    CpmlSegment segment = first_segment(test_path(text));
    segment.num_data--;
    return segment;
}

static int count_steps(CpmlPrimitive primitive)
{
    int n = 0;
    while (cpml_primitive_next(&primitive))
        n++;
    return n;
}

/* What every function that has no reason to read the segment says of a primitive, and does to it. */
static GArray *exercise(const char *text, CpmlSegment *segment)
{
    CpmlPrimitive shape = primitive_of(text), twin = primitive_of(text);
    CpmlPrimitive fence = primitive_of("M3 20 L3 -20");
    const CpmlSegment rail = segment_of("M3 20 L3 -20");
    shape.segment = twin.segment = fence.segment = segment;

    CpmlPair pairs[10] = {point_of(&shape, -1), pair_at(&shape, 0.3), vector_at(&shape, 0.3)};
    CpmlExtents extents;
    cpml_primitive_put_pair_at_time(&shape, 0.3, &pairs[3]);
    cpml_primitive_put_vector_at_time(&shape, 0.3, &pairs[4]);
    cpml_primitive_put_extents(&shape, &extents);
    pairs[5] = extents.size;
    pairs[6] = (CpmlPair){cpml_primitive_get_length(&shape), distance_to(&shape, pairs[2])};
    ck_assert(cpml_primitive_is_inside(&shape, &pairs[1]));
    ck_assert(cpml_primitive_put_intersections(&shape, &fence, 1, &pairs[7]));
    ck_assert(cpml_primitive_put_intersections_with_segment(&shape, &rail, 1, &pairs[8]));

    cpml_primitive_offset(&shape, 0.5);
    ck_assert(cpml_primitive_join(&shape, &fence));
    ck_assert(cpml_primitive_copy_data(&twin, &shape));
    ck_assert(cpml_primitive_set_point(&twin, 0, &pairs[1]));
    CpmlPrimitive *boxed = g_boxed_copy(CPML_TYPE_PRIMITIVE, &twin);
    pairs[9] = pair_at(boxed, 0.5);
    g_free(boxed);

    cairo_t *cr = scratch_context();
    cpml_primitive_to_cairo(&twin, cr);
    ck_assert_int_gt(take_path(cr)->num_data, 2);
    cpml_primitive_dump(&twin, 1);
    return g_array_append_vals(g_array_new(FALSE, FALSE, 1), pairs, sizeof pairs);
}

/* The address of a freed block, by a route that the compiler does not follow. */
static CpmlSegment *freed_segment(void)
{
    GPtrArray *owner = g_ptr_array_new_with_free_func(g_free);
    CpmlSegment *segment = g_new0(CpmlSegment, 1);
    g_ptr_array_add(owner, segment);
    g_ptr_array_unref(owner);
    return segment;
}

START_TEST(a_freed_segment_is_not_read)
{
    g_autoptr(GArray) expected = exercise(shapes[_i], NULL);
    g_autoptr(GArray) found = exercise(shapes[_i], freed_segment());
    ck_assert_mem_eq(found->data, expected->data, expected->len);
}
END_TEST

START_TEST(curves_and_arcs_need_no_segment)
{
    CpmlPrimitive arc = primitive_of(shapes[1]), curve = primitive_of(shapes[2]);
    arc.segment = curve.segment = freed_segment();
    CpmlPair pair, crossings[4];
    cpml_curve_pair_at_time(&curve, &pair, 0.5);
    assert_xy(pair, 4, 4.5, TIGHT);
    assert_near(cpml_curve_get_closest_time(&curve, &pair), 0.5, TIGHT);
    cpml_curve_vector_at_time(&curve, &pair, 0);
    assert_xy(pair, 0, 18, TIGHT);
    cpml_curve_put_offset_at_time(&curve, 0.5, 1, &pair);
    assert_xy(pair, 4, 5.5, TIGHT);
    ck_assert_int_eq(cpml_curve_intersection_with_arc(&curve, &arc, crossings), 1);
    cpml_curve_offset(&curve, 1);
    assert_xy(point_of(&curve, 0), -1, 0, TIGHT);

    cairo_path_data_t items[4];
    CpmlSegment curves = {NULL, items, 0};
    ck_assert(cpml_arc_info(&arc, &pair, NULL, NULL, NULL));
    assert_xy(pair, 0, 0, TIGHT);
    cpml_arc_to_curves(&arc, &curves, 1);
    assert_xy(items[3].point, -5, 0, TIGHT);
}
END_TEST

START_TEST(a_boxed_view_beside_its_points_stays_a_view)
{
    struct {
        CpmlPrimitive line;
        CpmlSegment unrelated;
        cairo_path_data_t items[3];
    } holder = {.items = {{.point = {0, 0}}, {.header = {CPML_LINE, 2}}, {.point = {1, 1}}}};
    holder.line = (CpmlPrimitive){freed_segment(), holder.items, &holder.items[1]};
    g_autofree CpmlPrimitive *copy = g_boxed_copy(CPML_TYPE_PRIMITIVE, &holder.line);
    ck_assert_ptr_eq(copy->data, holder.line.data);
}
END_TEST

START_TEST(a_grown_close_is_reached_and_copied_whole)
{
    CpmlSegment segment = segment_with_grown_close("M1 1 L5 1 L5 4 L1 1");
    const CpmlPrimitive last = primitive_in(&segment, 2);
    ck_assert_int_eq(count_steps(last), 0);

    g_autofree CpmlPrimitive *copy = cpml_primitive_deep_dup(&last);
    ck_assert_int_eq(copy->data->header.length, 2);
    cpml_primitive_offset(copy, 5);
    assert_xy(point_of(copy, -1), 4, -3, TIGHT);
}
END_TEST

START_TEST(a_copy_has_the_points_that_its_type_needs)
{
    const CpmlPrimitive curve = primitive_of(shapes[2]);
    curve.data->header.length = 0;
    g_autofree CpmlPrimitive *copy = cpml_primitive_deep_dup(&curve);
    assert_xy(point_of(copy, -1), 8, 0, 0);
}
END_TEST

START_TEST(a_copied_close_ends_at_the_first_point_whatever_the_count)
{
    CpmlSegment segment = segment_of("M2 3 L6 6 Z");
    const CpmlPrimitive close = primitive_in(&segment, 1);
    for (segment.num_data = -1; segment.num_data <= 5; segment.num_data++) {
        g_autofree CpmlPrimitive *copy = cpml_primitive_deep_dup(&close);
        assert_xy(point_of(copy, -1), 2, 3, 0);
    }
}
END_TEST

START_TEST(segment_functions_keep_within_a_stale_count)
{
    CpmlSegment segment = segment_with_grown_close("M1 1 L5 1 L5 4 L1 1 M7 7 L8 8");
    const CpmlSegment fence = segment_of("M3 9 L3 -9");
    CpmlPair crossings[2];
    assert_near(cpml_segment_get_length(&segment), 7, 0);
    ck_assert_uint_eq(cpml_segment_put_intersections(&segment, &fence, 2, crossings), 1);
    ck_assert_uint_eq(cpml_segment_put_intersections(&fence, &segment, 2, crossings), 1);

    g_autofree CpmlSegment *copy = cpml_segment_deep_dup(&segment);
    CpmlPrimitive last = primitive_in(copy, 2);
    ck_assert(cpml_primitive_set_point(&last, -1, crossings));

    ck_assert(cpml_segment_next(&segment));
    assert_xy(segment.data[1].point, 7, 7, 0);
}
END_TEST

START_TEST(a_walk_finishes_the_subpath_that_its_segment_has_left)
{
    cairo_path_t *path = test_path("M0 0 L1 0 L1 2 C1 3 2 3 2 4 M5 5 L6 6 Z L9 9 M7 7 L8 8");
    CpmlSegment cursor = first_segment(path);
    const CpmlPrimitive open = primitive_in(&cursor, 0);
    ck_assert(cpml_segment_next(&cursor));
    ck_assert_int_eq(count_steps(open), 2);

    const CpmlPrimitive closed = primitive_in(&cursor, 0);
    ck_assert(cpml_segment_next(&cursor));
    ck_assert_int_eq(count_steps(open), 2);
    ck_assert_int_eq(count_steps(closed), 1);
    cursor.path = NULL;
    ck_assert_int_eq(count_steps(open), 2);
}
END_TEST

START_TEST(a_walk_stops_at_a_move_within_the_count)
{
    CpmlSegment both = segment_of("M0 0 L1 0 L1 1 M5 5 L6 6");
    ck_assert_int_eq(count_steps(primitive_in(&both, 0)), 1);
}
END_TEST

START_TEST(a_primitive_of_another_path_has_no_next)
{
    /* Both ways round, so that it lies once below the segment and once above. */
    CpmlSegment segments[] = {segment_of("M0 0 L1 0 L2 2"), segment_of("M0 0 L1 0 L2 2")};
    for (int i = 0; i < 2; i++) {
        CpmlPrimitive stranger = primitive_in(&segments[i], 0);
        stranger.segment = &segments[1 - i];
        ck_assert_int_eq(count_steps(stranger), 0);

        g_autofree CpmlPrimitive *copy = cpml_primitive_deep_dup(&stranger);
        assert_near(cpml_primitive_get_length(copy), 1, 0);
        ck_assert_int_eq(count_steps(*copy), 0);
    }
}
END_TEST

START_TEST(a_primitive_of_loose_items_has_no_next)
{
    cairo_path_data_t *data = test_path("M0 0 L1 0 L2 2 M5 5 L6 6")->data;
    cairo_path_data_t origin = {.point = {0, 0}};
    CpmlSegment pathless = {NULL, &data[6], 4};
    ck_assert_int_eq(count_steps((CpmlPrimitive){&pathless, &origin, &data[2]}), 0);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, a_freed_segment_is_not_read, 0, G_N_ELEMENTS(shapes));
    tcase_add_test(tcase, curves_and_arcs_need_no_segment);
    tcase_add_test(tcase, a_boxed_view_beside_its_points_stays_a_view);
    tcase_add_test(tcase, a_grown_close_is_reached_and_copied_whole);
    tcase_add_test(tcase, a_copy_has_the_points_that_its_type_needs);
    tcase_add_test(tcase, a_copied_close_ends_at_the_first_point_whatever_the_count);
    tcase_add_test(tcase, segment_functions_keep_within_a_stale_count);
    tcase_add_test(tcase, a_walk_finishes_the_subpath_that_its_segment_has_left);
    tcase_add_test(tcase, a_walk_stops_at_a_move_within_the_count);
    tcase_add_test(tcase, a_primitive_of_another_path_has_no_next);
    tcase_add_test(tcase, a_primitive_of_loose_items_has_no_next);
}
