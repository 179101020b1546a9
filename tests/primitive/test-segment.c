/* SPDX-License-Identifier: LGPL-2.1-or-later */

#define _POSIX_C_SOURCE 200809L /* NOLINT: a feature test macro, for fileno() and pread() */

#include "cpml/cpml-segment.h"
#include "support/support.h"

#include <stdio.h>
#include <unistd.h>

static void assert_view(const CpmlSegment *segment, const cairo_path_t *path, int start,
                        int num_data)
{
    ck_assert_ptr_eq(segment->path, path);
    ck_assert_ptr_eq(segment->data, path->data + start);
    ck_assert_int_eq(segment->num_data, num_data);
}

static cairo_t *new_context(void)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_t *cr = cairo_create(surface);
    cairo_surface_destroy(surface);
    return cr;
}

START_TEST(browsing)
{
    cairo_path_t *path = test_path("L 9 9 M 8 8 M 0 0 L 1 0 M 1 1 R 2 2 3 1 Z L 5 5 M 6 6 Z M 7 7");
    CpmlSegment segment;
    ck_assert_int_eq(cpml_segment_from_cairo(&segment, path), 1);
    assert_view(&segment, path, 4, 4);
    ck_assert_int_eq(cpml_segment_next(&segment), 1);
    assert_view(&segment, path, 8, 6);
    ck_assert_int_eq(cpml_segment_next(&segment), 1);
    assert_view(&segment, path, 16, 3);
    ck_assert_int_eq(cpml_segment_next(&segment), 0);
    assert_view(&segment, path, 16, 3);
    cpml_segment_reset(&segment);
    assert_view(&segment, path, 4, 4);
}
END_TEST

START_TEST(long_headers_hide_what_they_cover)
{
    cairo_path_t *path = test_path("M 0 0 L 1 0 M 2 2 L 3 3 M 4 4 L 5 5");
    path->data[2].header.length = 6;
    CpmlSegment segment;
    ck_assert(cpml_segment_from_cairo(&segment, path));
    assert_view(&segment, path, 0, 8);
    assert_near(cpml_segment_get_length(&segment), 1, 0);
    ck_assert(cpml_segment_next(&segment));
    assert_view(&segment, path, 8, 4);
}
END_TEST

START_TEST(bad_paths_have_no_segment)
{
    CpmlSegment segment = {NULL, NULL, 42};
    ck_assert(!cpml_segment_from_cairo(&segment, &(cairo_path_t){CAIRO_STATUS_SUCCESS, NULL, 4}));
    ck_assert(!cpml_segment_from_cairo(&segment, test_path("M 0 0 M 1 1")));
    ck_assert(!cpml_segment_from_cairo(&segment, test_path("L 0 0 L 1 1")));

    const char *text = "M 0 0 C 1 1 2 2 3 3";
    const int bad_headers[][2] = {{0, 0}, {0, 1}, {0, -2}, {2, 0}, {2, 3}, {2, 5}, {2, G_MAXINT}};
    for (size_t i = 0; i < G_N_ELEMENTS(bad_headers); i++) {
        cairo_path_t *path = test_path(text);
        path->data[bad_headers[i][0]].header.length = bad_headers[i][1];
        ck_assert(!cpml_segment_from_cairo(&segment, path));
    }

    cairo_path_t *path = test_path(text);
    ck_assert(
        !cpml_segment_from_cairo(&segment, &(cairo_path_t){CAIRO_STATUS_NO_MEMORY, path->data, 6}));
    path->data[2].header.type = CPML_ARC + 1;
    ck_assert(!cpml_segment_from_cairo(&segment, path));
    ck_assert_int_eq(segment.num_data, 42);
}
END_TEST

START_TEST(a_segment_outside_a_path_stays_put)
{
    cairo_path_data_t *data = test_path("M 0 0 L 1 0")->data;
    CpmlSegment segment = {NULL, data, 4};
    cpml_segment_reset(&segment);
    ck_assert(!cpml_segment_next(&segment));
    segment.path = test_path("M 0 0 L 1 0 M 2 2 L 3 3");
    ck_assert(!cpml_segment_next(&segment));
    ck_assert_ptr_eq(segment.data, data);
}
END_TEST

/* Mostly for the sanitizers: the data is in a block of its exact size. */
START_TEST(random_headers_stay_in_bounds)
{
    const CpmlPrimitiveType types[] = {CPML_MOVE,  CPML_LINE, CPML_CURVE,
                                       CPML_CLOSE, CPML_ARC,  CPML_ARC + 1};
    cairo_t *cr = new_context();
    for (int round = 0; round < n_rounds(5000); round++) {
        const int n = random_int(1, 10);
        cairo_path_data_t *data = g_new0(cairo_path_data_t, n);
        for (int i = 0; i < n; i++) {
            data[i].header.type = types[random_int(0, i == 0 ? 1 : 5)];
            data[i].header.length = random_int(0, 4);
        }

        cairo_path_t path = {CAIRO_STATUS_SUCCESS, data, n};
        CpmlSegment segment;
        for (int ok = cpml_segment_from_cairo(&segment, &path); ok;
             ok = cpml_segment_next(&segment))
            ck_assert(segment.data >= data && segment.data + segment.num_data <= data + n);

        segment = (CpmlSegment){NULL, data, n};
        CpmlExtents extents;
        cpml_segment_put_extents(&segment, &extents);
        cpml_segment_put_pair_at(&segment, 1, &extents.org);
        cpml_segment_to_cairo(&segment, cr);
        cpml_segment_reverse(&segment);
        cpml_segment_transform(&segment, &(cairo_matrix_t){1, 0, 0, 1, 1, 1});
        g_free(data);
    }
    cairo_destroy(cr);
}
END_TEST

START_TEST(copying)
{
    cairo_path_t *path = test_path("M 0 0 L 1 0 M 2 2 L 3 3 M 4 4 Z");
    CpmlSegment first;
    CpmlSegment other;
    ck_assert(cpml_segment_from_cairo(&first, path));
    cpml_segment_copy(&other, &first);
    assert_view(&other, path, 0, 4);
    ck_assert_int_eq(cpml_segment_copy_data(&first, &first), 1);
    ck_assert(cpml_segment_next(&other));
    ck_assert_int_eq(cpml_segment_copy_data(&first, &other), 1);
    ck_assert(cpml_segment_next(&other));
    ck_assert_int_eq(cpml_segment_copy_data(&first, &other), 0);
    assert_path(path, "M 2 2 L 3 3 M 2 2 L 3 3 M 4 4 Z", 0);
    ck_assert_int_eq(cpml_segment_copy_data(&(CpmlSegment){0}, &(CpmlSegment){0}), 1);
}
END_TEST

START_TEST(drawing_makes_one_subpath)
{
    CpmlSegment segment;
    ck_assert(
        cpml_segment_from_cairo(&segment, test_path("M 0 0 L 10 0 R 7 7 0 10 C 0 8 -2 2 -1 1 Z")));
    segment.data[5].point.x = segment.data[5].point.y = 5 * G_SQRT2;

    cairo_t *cr = new_context();
    cpml_segment_to_cairo(&segment, cr);
    assert_path(keep_path(cairo_copy_path(cr)),
                "M 0 0 L 10 0 C 10 5.5228 5.5228 10 0 10 C 0 8 -2 2 -1 1 Z M 0 0", 1.0 / 256);
    cairo_destroy(cr);
}
END_TEST

START_TEST(dumping)
{
    CpmlSegment segment;
    ck_assert(cpml_segment_from_cairo(&segment, test_path("M 0 1 L 2 3 R 4 5 6.5 7")));

    FILE *file = tmpfile();
    ck_assert_ptr_nonnull(file);
    ck_assert_int_eq(fflush(stdout), 0);
    const int saved = dup(STDOUT_FILENO);
    ck_assert_int_ge(saved, 0);
    dup2(fileno(file), STDOUT_FILENO);
    cpml_segment_dump(&segment);
    const int flushed = fflush(stdout);
    dup2(saved, STDOUT_FILENO);
    close(saved);
    ck_assert_int_eq(flushed, 0);

    char text[128] = "";
    ck_assert_int_gt(pread(fileno(file), text, sizeof(text) - 1, 0), 0);
    ck_assert_int_eq(fclose(file), 0);
    ck_assert_str_eq(text, "move to (0 1) \nline to (2 3) \narc to (4 5) (6.5 7) \n");
}
END_TEST

START_TEST(forbidden_nulls_are_named)
{
    cairo_path_t *path = test_path("M 0 0 L 1 0");
    CpmlSegment segment = {path, path->data, 4};
    assert_critical(cpml_segment_from_cairo(NULL, path), "segment != NULL");
    assert_critical(cpml_segment_from_cairo(&segment, NULL), "path != NULL");
    assert_critical(cpml_segment_next(NULL), "segment != NULL");
    assert_critical(cpml_segment_reset(NULL), "segment != NULL");
    assert_critical(cpml_segment_copy(&segment, NULL), "src != NULL");
    assert_critical(cpml_segment_copy_data(&segment, NULL), "src != NULL");
    assert_critical(cpml_segment_get_length(NULL), "segment != NULL");
    assert_critical(cpml_segment_put_extents(&segment, NULL), "extents != NULL");
    assert_critical(cpml_segment_put_pair_at(&segment, 0, NULL), "pair != NULL");
    assert_critical(cpml_segment_put_vector_at(&segment, 0, NULL), "vector != NULL");
    assert_critical(cpml_segment_transform(&segment, NULL), "matrix != NULL");
    assert_critical(cpml_segment_reverse(NULL), "segment != NULL");
    assert_critical(cpml_segment_to_cairo(&segment, NULL), "cr != NULL");
    assert_critical(cpml_segment_dump(NULL), "segment != NULL");
    assert_view(&segment, path, 0, 4);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, browsing);
    tcase_add_test(tcase, long_headers_hide_what_they_cover);
    tcase_add_test(tcase, bad_paths_have_no_segment);
    tcase_add_test(tcase, a_segment_outside_a_path_stays_put);
    tcase_add_test(tcase, random_headers_stay_in_bounds);
    tcase_add_test(tcase, copying);
    tcase_add_test(tcase, drawing_makes_one_subpath);
    tcase_add_test(tcase, dumping);
    tcase_add_test(tcase, forbidden_nulls_are_named);
}
