/* SPDX-License-Identifier: LGPL-2.1-or-later */

#define _POSIX_C_SOURCE 200809L /* NOLINT: for fileno() */

#include "primitive/views.h"

#include <stdio.h>
#include <unistd.h>

#define ALL_TYPES "M0 1 L3 1 R4 5 6 7 C8 9 10 11 -2 2 Z"

START_TEST(walks_every_type)
{
    const size_t n_points[] = {2, 3, 4, 2};
    const CpmlPair ends[] = {{0, 1}, {3, 1}, {6, 7}, {-2, 2}, {0, 1}};
    CpmlSegment segment = segment_of(ALL_TYPES);
    CpmlPrimitive primitive = primitive_in(&segment, 0);
    for (int i = 0; i < 4; i++) {
        const int n = (int)n_points[i];
        ck_assert_uint_eq(cpml_primitive_get_n_points(&primitive), n_points[i]);
        assert_xy(point_of(&primitive, -n), ends[i].x, ends[i].y, 0);
        assert_xy(point_of(&primitive, -1), ends[i + 1].x, ends[i + 1].y, 0);
        assert_xy(pair_at(&primitive, 0), ends[i].x, ends[i].y, 0);
        assert_xy(pair_at(&primitive, 1), ends[i + 1].x, ends[i + 1].y, 0);
        ck_assert(!cpml_primitive_set_point(&primitive, n, ends));
        ck_assert_ptr_null(cpml_primitive_get_point(&primitive, -n - 1));
        ck_assert_int_eq(cpml_primitive_next(&primitive), i < 3);
    }
    ck_assert_int_eq(cpml_primitive_type(&primitive), CPML_CLOSE);
    cpml_primitive_reset(&primitive);
    ck_assert_int_eq(cpml_primitive_type(&primitive), CPML_LINE);
    ck_assert_uint_eq(cpml_primitive_type_get_n_points(CPML_MOVE), 0);
}
END_TEST

START_TEST(skips_and_keeps_extra_items)
{
    cairo_path_data_t data[] = {
        {.header = {CPML_MOVE, 3}}, {.point = {0, 0}}, {.point = {77, 77}},
        {.header = {CPML_LINE, 3}}, {.point = {4, 0}}, {.point = {88, 88}},
        {.header = {CPML_LINE, 2}}, {.point = {4, 4}}, {.header = {CPML_LINE, 0}},
    };
    CpmlSegment segment = {NULL, data, G_N_ELEMENTS(data)};
    cpml_segment_offset(&segment, 1);
    CpmlPrimitive second = primitive_in(&segment, 1);
    assert_xy(point_of(&second, 0), 3, 1, TIGHT);
    assert_xy(data[2].point, 77, 77, 0);
    assert_xy(data[5].point, 88, 88, 0);
    ck_assert(!cpml_primitive_next(&second));
}
END_TEST

START_TEST(copies_matching_data_only)
{
    CpmlSegment segment = segment_of("M0 0 L1 2 L3 4");
    CpmlPrimitive first = primitive_in(&segment, 0), second = primitive_in(&segment, 1);
    const CpmlPrimitive arc = primitive_of("M0 0 R1 1 2 0");
    ck_assert(!cpml_primitive_copy_data(&first, &arc));
    ck_assert(cpml_primitive_copy_data(&second, &first));
    assert_path(segment.path, "M0 0 L0 0 L1 2", 0);
    cpml_primitive_copy(&first, &second);
    ck_assert_ptr_eq(first.data, second.data);
}
END_TEST

START_TEST(a_close_is_a_line)
{
    CpmlSegment segment = segment_of("M0 0 L3 4 Z");
    CpmlPrimitive close = primitive_in(&segment, 1);
    CpmlExtents extents;
    CpmlPair pair;
    assert_near(cpml_primitive_get_length(&close), 5, 0);
    cpml_primitive_put_extents(&close, &extents);
    assert_xy(extents.size, 3, 4, 0);
    assert_xy(pair_at(&close, 2), -3, -4, TIGHT);
    assert_xy(vector_at(&close, 0.5), -3, -4, 0);
    cpml_primitive_put_pair_at_time(&close, 0.5, &pair);
    assert_near(cpml_primitive_get_closest_pos(&close, &pair), 0.5, TIGHT);
    ck_assert(cpml_primitive_is_inside(&close, &(CpmlPair){3, nextafter(4, 5)}));
    ck_assert(!cpml_primitive_is_inside(&close, &(CpmlPair){3, 4.000001}));
    cpml_primitive_put_vector_at_time(&close, 0.5, &pair);
    assert_xy(pair, -3, -4, 0);

    cairo_t *cr = scratch_context();
    cpml_primitive_to_cairo(&close, cr);
    assert_path(take_path(cr), "M3 4 L0 0", 0);
    cpml_primitive_offset(&close, 5);
    assert_path(segment.path, "M4 -3 L7 1 Z", TIGHT);
}
END_TEST

START_TEST(unknown_types_touch_nothing)
{
    CpmlPrimitive primitive = primitive_of("M0 0 L1 1");
    CpmlExtents extents = {7, {0, 0}, {0, 0}};
    primitive.data->header.type = (CpmlPrimitiveType)9;
    cpml_primitive_put_extents(&primitive, &extents);
    cpml_primitive_offset(&primitive, 1);
    ck_assert_int_eq(extents.is_defined, 7);
    assert_xy(primitive.org->point, 0, 0, 0);
    assert_near(cpml_primitive_get_length(&primitive), 0, 0);
    assert_near(cpml_primitive_get_closest_pos(&primitive, &extents.org), -1, 0);
    ck_assert(!cpml_primitive_join(&primitive, &primitive));
}
END_TEST

START_TEST(missing_arguments_are_named)
{
    CpmlPrimitive close = primitive_of("M0 0 Z"), line = primitive_of("M0 0 L1 1");
    assert_critical(cpml_primitive_get_length(NULL), "primitive");
    assert_critical(cpml_primitive_get_length(&close), "segment");
    assert_critical(cpml_primitive_next(&line), "segment");
    assert_critical(cpml_primitive_put_pair_at(&line, 0, NULL), "pair");
    assert_critical(cpml_primitive_offset(&line, NAN), "offset");
    assert_critical(cpml_primitive_put_intersections(&line, &line, 1, NULL), "dest");
}
END_TEST

START_TEST(dumps_one_line_each)
{
    CpmlSegment segment = segment_of(ALL_TYPES);
    FILE *file = tmpfile();
    ck_assert_ptr_nonnull(file);
    ck_assert_int_eq(fflush(stdout), 0);
    const int saved = dup(STDOUT_FILENO);
    dup2(fileno(file), STDOUT_FILENO);
    for (int i = 0; i < 4; i++) {
        const CpmlPrimitive primitive = primitive_in(&segment, i);
        cpml_primitive_dump(&primitive, i == 0);
    }
    ck_assert_int_eq(fflush(stdout), 0);
    dup2(saved, STDOUT_FILENO);
    close(saved);

    char text[256] = "";
    ck_assert_int_eq(fseek(file, 0, SEEK_SET), 0);
    ck_assert_uint_gt(fread(text, 1, sizeof text - 1, file), 0);
    ck_assert_int_eq(fclose(file), 0);
    ck_assert_str_eq(text, "move to (0 1) \nline to (3 1) \narc to (4 5) (6 7) \n"
                           "curve to (8 9) (10 11) (-2 2) \nclose (0 1) \n");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, walks_every_type);
    tcase_add_test(tcase, skips_and_keeps_extra_items);
    tcase_add_test(tcase, copies_matching_data_only);
    tcase_add_test(tcase, a_close_is_a_line);
    tcase_add_test(tcase, unknown_types_touch_nothing);
    tcase_add_test(tcase, missing_arguments_are_named);
    tcase_add_test(tcase, dumps_one_line_each);
}
