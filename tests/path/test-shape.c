/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "basics.h"

static cairo_path_t *through_cairo(const cairo_path_t *path)
{
    cairo_t *cr = new_context();
    cairo_append_path(cr, path);
    cairo_path_t *result = keep_path(cairo_copy_path(cr));
    cairo_destroy(cr);
    return result;
}

static cairo_path_t *copy(const cairo_path_t *path)
{
    return keep_path(cpml_path_copy(path, KEEP_ARCS, NULL));
}

/* Cairo's own copy spells out every move that it took for granted. */
START_TEST(oddities_are_read_as_cairo_reads_them)
{
    for (int round = 0; round < n_rounds(400); round++) {
        const cairo_path_t *path = random_items("MLCZ", round % 20 ? round % 8 : 150);
        assert_same_items(copy(path), copy(through_cairo(path)));
    }
    assert_path(copy(test_path("Z L 1 2 L 3 4 Z L 5 6 M 7 7 M 8 8")), "M 1 2 L 3 4 Z M 1 2 L 5 6",
                0);
    assert_path(copy(test_path("C 1 2 3 4 5 6")), "M 1 2 C 1 2 3 4 5 6", 0);
    assert_path(copy(test_path("R 1 2 3 4")), "M 1 2 L 3 4", 0);
}
END_TEST

START_TEST(spare_items_are_skipped_as_in_cairo)
{
    cairo_path_t *path = test_path("M 1 1 L 2 5 L 0 0 L 7 3");
    path->data[2].header.length = 4;
    path->data[5].point.x = NAN;
    assert_path(through_cairo(path), "M 1 1 L 2 5 L 7 3", 0);
    assert_path(copy(path), "M 1 1 L 2 5 L 7 3", 0);
}
END_TEST

START_TEST(reading_for_a_fill_closes_every_subpath)
{
    for (int round = 0; round < n_rounds(60); round++) {
        g_auto(Shape) shape;
        ck_assert(_cpml_shape_read_closed(&shape, random_items("MLCRZ", 4 * (round % 60)), NULL));
        for (size_t i = 0; i < shape.n_subpaths; i++) {
            const Chain chain = shape_chain(&shape, i);
            assert_near(chain.is_closed, 1, 0);
            for (size_t j = 0; j < chain.n_pieces; j++)
                assert_point_on(&chain.pieces[j], piece_end(&chain.pieces[j]),
                                piece_start(&chain.pieces[(j + 1) % chain.n_pieces]), 0);
        }
    }
}
END_TEST

static void assert_invalid(const cairo_path_t *path, CpmlError code, const char *text)
{
    g_auto(Shape) shape;
    assert_refused(_cpml_shape_read(&shape, path, &error), code, text);
    ck_assert_uint_eq(shape.n_pieces, 0);
    assert_refused(cpml_path_validate(path, &error), code, text);
}

START_TEST(malformed_items_are_named)
{
    cairo_path_t *path = test_path("M 0 0 C 1 1 2 2 3 3");
    path->data[2].header.length = 3;
    assert_invalid(path, CPML_ERROR_INVALID_PATH, "item 2: a curve needs 4 items, this one has 3");
    path->data[2].header.length = -1;
    assert_invalid(path, CPML_ERROR_INVALID_PATH, "this one has -1");
    path->data[2].header.length = G_MAXINT;
    assert_invalid(path, CPML_ERROR_INVALID_PATH, "item 2: a curve of 2147483647 items runs past");
    path->data[2].header.type = (cairo_path_data_type_t)7;
    assert_invalid(path, CPML_ERROR_INVALID_PATH, "item 2: unknown type 7");
    assert_invalid(&(cairo_path_t){CAIRO_STATUS_NO_MEMORY, NULL, 0}, CPML_ERROR_INVALID_PATH,
                   "error status");
    assert_invalid(&(cairo_path_t){CAIRO_STATUS_SUCCESS, NULL, 2}, CPML_ERROR_INVALID_PATH,
                   "claims 2");
    assert_invalid(&(cairo_path_t){CAIRO_STATUS_SUCCESS, path->data, -1}, CPML_ERROR_INVALID_PATH,
                   "claims -1");
}
END_TEST

START_TEST(coordinates_are_limited)
{
    cairo_path_t *path = test_path("M -1e15 0 L 1e15 0");
    ck_assert(cpml_path_validate(path, NULL));
    path->data[3].point.x = nextafter(1e15, INFINITY);
    assert_invalid(path, CPML_ERROR_TOO_LARGE, "item 3: the point (1e+15, 0) is beyond");
    path->data[1].point.y = INFINITY;
    assert_invalid(path, CPML_ERROR_INVALID_PATH, "item 1: the point (-1e+15, inf) is not finite");
    path->data[1].point.y = NAN;
    assert_invalid(path, CPML_ERROR_INVALID_PATH, "not finite");
}
END_TEST

/* One move that claims all the items as spare, so that none of them needs to exist. */
START_TEST(number_of_items_is_limited)
{
    cairo_path_t path = *test_path("M 0 0");
    path.data[0].header.length = path.num_data = 1 << 24;
    ck_assert(cpml_path_validate(&path, NULL));
    path.num_data++;
    assert_invalid(&path, CPML_ERROR_TOO_LARGE, "16777217 items; the limit is 16777216");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, oddities_are_read_as_cairo_reads_them);
    tcase_add_test(tcase, spare_items_are_skipped_as_in_cairo);
    tcase_add_test(tcase, reading_for_a_fill_closes_every_subpath);
    tcase_add_test(tcase, malformed_items_are_named);
    tcase_add_test(tcase, coordinates_are_limited);
    tcase_add_test(tcase, number_of_items_is_limited);
}
