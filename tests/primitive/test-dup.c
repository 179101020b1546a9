/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-gobject.h"
#include "support/support.h"

#include <string.h>

START_TEST(null_gives_null)
{
    ck_assert_ptr_null(cpml_pair_dup(NULL));
    ck_assert_ptr_null(cpml_primitive_dup(NULL));
    ck_assert_ptr_null(cpml_primitive_deep_dup(NULL));
    ck_assert_ptr_null(cpml_segment_dup(NULL));
    ck_assert_ptr_null(cpml_segment_deep_dup(NULL));
}
END_TEST

START_TEST(a_deep_segment_owns_its_data)
{
    cairo_path_t *path = test_path("M 0 1 L 2 3 Z");
    const CpmlSegment segment = {path, path->data, path->num_data};
    CpmlSegment *copy = cpml_segment_deep_dup(&segment);
    path->data[1].point.x = 9;
    ck_assert_ptr_null(copy->path);
    const cairo_path_t copied = {CAIRO_STATUS_SUCCESS, copy->data, copy->num_data};
    assert_path(&copied, "M 0 1 L 2 3 Z", 0);
    g_free(copy);

    const CpmlSegment empty[] = {{path, NULL, 5}, {path, path->data, 0}, {path, path->data, -1}};
    for (size_t i = 0; i < G_N_ELEMENTS(empty); i++) {
        copy = cpml_segment_deep_dup(&empty[i]);
        ck_assert(copy->path == NULL && copy->data == NULL && copy->num_data == 0);
        g_free(copy);
    }
}
END_TEST

START_TEST(a_deep_close_knows_its_end)
{
    cairo_path_t *path = test_path("M 1 1 L 9 9 L 4 5 Z M 70 71");
    path->data[6].header.length += 2;
    CpmlSegment segment = {path, path->data, path->num_data};
    CpmlPrimitive *copy =
        cpml_primitive_deep_dup(&(CpmlPrimitive){&segment, &path->data[5], &path->data[6]});
    memset(path->data, 0, (size_t)path->num_data * sizeof(*path->data));

    CpmlPair end;
    ck_assert(cpml_primitive_put_point(copy, -1, &end));
    assert_xy(end, 1, 1, 0);
    assert_near(cpml_primitive_get_length(copy), 5, 0);
    assert_xy(copy->data[2].point, 70, 71, 0);
    ck_assert_ptr_null(copy->segment->path);
    ck_assert(!cpml_primitive_next(copy));
    cpml_primitive_reset(copy);
    ck_assert_int_eq(cpml_primitive_type(copy), CPML_CLOSE);
    g_free(copy);
}
END_TEST

START_TEST(null_members_stay_null)
{
    cairo_path_data_t *data = test_path("M 0 1 L 2 3")->data;
    CpmlSegment empty = {NULL, NULL, 0};
    for (unsigned mask = 0; mask < 8; mask++) {
        const CpmlPrimitive primitive = {mask & 1U ? &empty : NULL, mask & 2U ? &data[1] : NULL,
                                         mask & 4U ? &data[2] : NULL};
        CpmlPrimitive *copy = cpml_primitive_deep_dup(&primitive);
        ck_assert((copy->segment == NULL) == (primitive.segment == NULL));
        ck_assert((copy->org == NULL) == (primitive.org == NULL));
        ck_assert((copy->data == NULL) == (primitive.data == NULL));
        ck_assert(copy->segment == NULL || copy->segment->data == NULL);
        g_free(copy);
    }
}
END_TEST

START_TEST(a_move_is_cut_at_the_end_of_its_segment)
{
    cairo_path_data_t *data = test_path("M 0 1 L 2 3")->data;
    data[0].header.length = 1000;
    CpmlSegment segment = {NULL, data, 4};
    CpmlPrimitive *copy = cpml_primitive_deep_dup(&(CpmlPrimitive){&segment, &data[1], &data[2]});
    ck_assert_int_eq(copy->segment->data->header.length, 4);
    assert_xy(copy->data[1].point, 2, 3, 0);
    g_free(copy);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, null_gives_null);
    tcase_add_test(tcase, a_deep_segment_owns_its_data);
    tcase_add_test(tcase, a_deep_close_knows_its_end);
    tcase_add_test(tcase, null_members_stay_null);
    tcase_add_test(tcase, a_move_is_cut_at_the_end_of_its_segment);
}
