/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The C side of what tests/bindings calls, so that the sanitizers see who owns what. */

#include "cpml/cpml.h"
#include "support/support.h"

#define ROUNDING 1e-9

static const CpmlBezier ARCH = {3, {{0, 0}, {0, 4}, {4, 4}, {4, 0}}};

/* Checks and frees a list. The count is a pointer because the call beside it writes it. */
static void assert_count(void *list, const size_t *n_found, size_t expected)
{
    ck_assert_uint_eq(*n_found, expected);
    ck_assert_int_eq(list == NULL, expected == 0);
    g_free(list);
}

START_TEST(bezier_lists)
{
    const CpmlBezier upright = {1, {{2, 0}, {2, 4}}};
    size_t n = 0;

    g_autofree double *times = cpml_bezier_dup_extrema(&ARCH, &n);
    ck_assert_uint_eq(n, 1);
    assert_near(times[0], 0.5, ROUNDING);
    assert_count(cpml_bezier_dup_points(&upright, &n), &n, 2);
    assert_count(cpml_bezier_dup_points(&(CpmlBezier){.degree = 9}, &n), &n, 0);
    assert_count(cpml_bezier_dup_coefficients(&ARCH, &n), &n, 4);
    assert_count(cpml_bezier_dup_monotone_parts(&ARCH, &n), &n, 2);
    assert_count(cpml_bezier_dup_inflections(&ARCH, &n), &n, 0);
    assert_count(cpml_bezier_dup_cusps(&ARCH, &n), &n, 0);
    assert_count(cpml_bezier_dup_hull(&ARCH, &n), &n, 4);
    assert_count(cpml_bezier_dup_intersections(&ARCH, &upright, &n), &n, 1);
    assert_count(
        cpml_bezier_dup_line_intersections(&ARCH, &(CpmlPair){0, 1}, &(CpmlVector){1, 0}, &n), &n,
        2);
    assert_count(cpml_bezier_dup_circle_intersections(&ARCH, &(CpmlPair){0, 0}, 1, &n), &n, 1);
}
END_TEST

START_TEST(every_crossing_is_returned)
{
    CpmlSegment **segments = cpml_path_dup_segments(keep_path(cpml_path_from_svg(
        "M0,0 H12 M0,-1 l1,2 1,-2 1,2 1,-2 1,2 1,-2 1,2 1,-2 1,2 1,-2 1,2 1,-2", NULL, NULL)));
    const CpmlSegment *line = segments[0], *zigzag = segments[1];
    CpmlPrimitive **primitives = cpml_segment_dup_primitives(zigzag);
    const CpmlPrimitive *up = primitives[0], *down = primitives[1];
    size_t n = 0;

    assert_count(cpml_segment_dup_intersections(line, zigzag, &n), &n, 12);
    assert_count(cpml_primitive_dup_intersections(up, down, &n), &n, 1);
    assert_count(cpml_primitive_dup_intersections_with_segment(up, line, &n), &n, 1);

    for (n = 0; primitives[n] != NULL; n++)
        g_free(primitives[n]);
    assert_count(primitives, &n, 12);
    for (n = 0; segments[n] != NULL; n++)
        g_free(segments[n]);
    assert_count(segments, &n, 2);
}
END_TEST

START_TEST(boxed_copies_of_deep_copies_stand_alone)
{
    CpmlSegment view;
    CpmlPrimitive first;
    ck_assert(cpml_segment_from_cairo(&view, test_path("M 0 0 L 3 4")));
    cpml_primitive_from_segment(&first, &view);

    CpmlSegment *deep_segment = cpml_segment_deep_dup(&view);
    CpmlPrimitive *deep_primitive = cpml_primitive_deep_dup(&first);
    g_autofree CpmlSegment *segment = g_boxed_copy(CPML_TYPE_SEGMENT, deep_segment);
    g_autofree CpmlPrimitive *primitive = g_boxed_copy(CPML_TYPE_PRIMITIVE, deep_primitive);
    ck_assert(segment->data != deep_segment->data && primitive->data != deep_primitive->data);
    g_free(deep_segment);
    g_free(deep_primitive);
    assert_near(cpml_segment_get_length(segment), 5, 0);
    assert_near(cpml_primitive_get_length(primitive), 5, 0);
}
END_TEST

START_TEST(a_line_is_not_read_as_a_curve_or_an_arc)
{
    CpmlSegment view;
    CpmlPrimitive line;
    CpmlPair pair = {7, 7};
    ck_assert(cpml_segment_from_cairo(&view, test_path("M 0 0 L 3 4")));
    cpml_primitive_from_segment(&line, &view);

    assert_critical(cpml_curve_put_pair_at_time(&line, 0.5, &pair), "curve");
    assert_critical(cpml_arc_info(&line, &pair, NULL, NULL, NULL), "arc");
    assert_xy(pair, 7, 7, 0);
}
END_TEST

START_TEST(boxed_values)
{
    g_autofree CpmlPair *pair = cpml_pair_new(1, 2);
    const CpmlExtents extents = {1, *pair, {3, 4}};
    g_autofree CpmlExtents *copy = g_boxed_copy(CPML_TYPE_EXTENTS, &extents);

    assert_xy(copy->org, 1, 2, 0);
    assert_path(keep_path(g_boxed_copy(CPML_TYPE_PATH, test_path("M 0 0 L 0.1 2"))),
                "M 0 0 L 0.1 2", 0);
}
END_TEST

START_TEST(a_context_in_error_gives_a_path_in_error)
{
    cairo_t *cr = cairo_create(NULL);

    ck_assert(!cpml_path_validate(keep_path(cpml_path_from_cairo(cr)), NULL));
    cairo_destroy(cr);
}
END_TEST

static gboolean stretch_up_to(double x, double y, double *image_x, double *image_y, gpointer limit)
{
    *image_x = 2 * x;
    *image_y = y;
    return x <= *(const double *)limit;
}

START_TEST(a_warp_can_be_stopped)
{
    const cairo_path_t *line = test_path("M 0 0 L 3 4");
    g_autoptr(GError) error = NULL;

    assert_path(keep_path(cpml_path_warp_xy(line, stretch_up_to, &(double){9}, NULL, NULL)),
                "M 0 0 L 6 4", ROUNDING);
    ck_assert_ptr_null(cpml_path_warp_xy(line, stretch_up_to, &(double){1}, NULL, &error));
    ck_assert(g_error_matches(error, CPML_ERROR, CPML_ERROR_INVALID_ARGUMENT));
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, bezier_lists);
    tcase_add_test(tcase, every_crossing_is_returned);
    tcase_add_test(tcase, boxed_copies_of_deep_copies_stand_alone);
    tcase_add_test(tcase, a_line_is_not_read_as_a_curve_or_an_arc);
    tcase_add_test(tcase, boxed_values);
    tcase_add_test(tcase, a_context_in_error_gives_a_path_in_error);
    tcase_add_test(tcase, a_warp_can_be_stopped);
}
