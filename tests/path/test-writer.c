/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "basics.h"

START_TEST(results_are_two_plain_blocks)
{
    const cairo_path_t *path = test_path("M 0 0 L 1 1");
    cairo_path_t *result = cpml_path_copy(path, NULL, NULL);
    assert_same_items(result, path);
    free(result->data);
    free(result);
    cairo_path_destroy(cpml_path_copy(path, NULL, NULL));
    cairo_path_destroy(cpml_path_copy(test_path(""), NULL, NULL));
}
END_TEST

START_TEST(results_go_straight_to_cairo)
{
    cairo_t *cr = new_context();
    for (int round = 0; round < n_rounds(40); round++) {
        cairo_new_path(cr);
        cairo_append_path(cr,
                          keep_path(cpml_path_copy(random_items("MLCRZ", round % 10), NULL, NULL)));
        assert_near(cairo_status(cr), CAIRO_STATUS_SUCCESS, 0);
    }
    cairo_destroy(cr);
}
END_TEST

START_TEST(kept_arcs_read_back_as_themselves)
{
    for (int round = 0; round < n_rounds(500); round++) {
        const double sweep =
            round % 2 ? random_magnitude(-18, 0.79) : 2 * G_PI - random_magnitude(-18, 0);
        const Piece piece =
            piece_arc(arc_from_angles(random_point(), 1, random_in(0, 7), sweep * random_sign()));
        Writer writer = writer_new(true, 0);
        _cpml_writer_chain(&writer, (Chain){&piece, 1, false});
        const cairo_path_t *path = keep_path(_cpml_writer_finish(&writer, NULL));
        assert_near_on(&piece, cpml_path_get_length(path, NULL), sweep, 1e-12);
        assert_near_on(&piece, cpml_path_get_area(path, NULL),
                       (piece.arc.sweep - sin(piece.arc.sweep)) / 2, 1e-12);
    }
}
END_TEST

START_TEST(too_many_items_are_refused_before_they_are_allocated)
{
    g_auto(Writer) writer = writer_new(false, 1);
    writer_move(&writer, vec2(0, 0));
    ck_assert(!_cpml_writer_reserve(&writer, (1 << 24) - 1));
    writer_line(&writer, vec2(1, 1));
    ck_assert(!_cpml_writer_reserve(&writer, SIZE_MAX));
    ck_assert_ptr_null(writer.data);
    assert_refused(_cpml_writer_finish(&writer, &error), CPML_ERROR_TOO_LARGE,
                   "more than 16777216 items");
}
END_TEST

START_TEST(result_out_of_range_is_refused)
{
    const cairo_path_t *bulging = test_path("M 9e14 9e14 R -9e14 9e14 9e14 -9e14");
    assert_refused(cpml_path_copy(bulging, NULL, &error), CPML_ERROR_TOO_LARGE,
                   "the result would have a coordinate");

    Writer writer = writer_new(false, 1);
    writer_move(&writer, vec2(0, NAN));
    assert_refused(_cpml_writer_finish(&writer, &error), CPML_ERROR_TOO_LARGE, "coordinate");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, results_are_two_plain_blocks);
    tcase_add_test(tcase, results_go_straight_to_cairo);
    tcase_add_test(tcase, kept_arcs_read_back_as_themselves);
    tcase_add_test(tcase, too_many_items_are_refused_before_they_are_allocated);
    tcase_add_test(tcase, result_out_of_range_is_refused);
}
