/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-segment.h"
#include "support/support.h"

static const cairo_matrix_t stretch = {2, 0, 0, -1, 10, 0};

static CpmlSegment whole(const cairo_path_t *path)
{
    return (CpmlSegment){NULL, path->data, path->num_data};
}

START_TEST(transform_moves_every_point)
{
    const cairo_path_t *path = test_path("M 0 1 L 2 3 R 4 5 6 8 C 1 2 3 4 5 6 Z");
    CpmlSegment segment = whole(path);
    cpml_segment_transform(&segment, &stretch);
    assert_path(path, "M 10 -1 L 14 -3 R 18 -5 22 -8 C 12 -2 16 -4 20 -6 Z", 0);
}
END_TEST

START_TEST(reversing_there_and_back)
{
    const char *cases[][2] = {
        {"M 0 1 L 2 3", "M 2 3 L 0 1"},
        {"M 0 1 Z", "M 0 1 Z"},
        {"M 0 1 L 3 1 R 4 5 6 7 C 8 9 10 11 -2 2 Z", "M -2 2 C 10 11 8 9 6 7 R 4 5 3 1 L 0 1 Z"},
        {"M 0 0 L 1 0 R 3 0 1 0 L 1 5", "M 1 5 L 1 0 R 3 0 1 0 L 0 0"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const cairo_path_t *path = test_path(cases[i][0]);
        CpmlSegment segment = whole(path);
        cpml_segment_reverse(&segment);
        assert_path(path, cases[i][1], 0);
        cpml_segment_reverse(&segment);
        assert_path(path, cases[i][0], 0);
    }
}
END_TEST

/* The moves to 7x are the caller's items, covered by lengthening the header before them. */
START_TEST(extra_items_stay_with_their_header)
{
    const cairo_path_t *path = test_path("M 0 0 M 71 71 L 1 0 M 72 72 R 2 1 3 0 Z M 73 73");
    cairo_path_data_t *data = path->data;
    data[0].header.length += 2;
    data[4].header.length += 2;
    data[11].header.length += 2;

    CpmlSegment segment = whole(path);
    cpml_segment_reverse(&segment);
    cpml_segment_transform(&segment, &stretch);

    data[0].header.length -= 2;
    data[7].header.length -= 2;
    data[11].header.length -= 2;
    assert_path(path, "M 16 0 M 71 71 R 14 -1 12 0 L 10 0 M 72 72 Z M 73 73", 0);
}
END_TEST

START_TEST(malformed_data_is_untouched)
{
    const char *text = "M 0 0 L 1 0 L 2 2 C 1 2 3 4 5 6";
    const cairo_path_t *path = test_path(text);
    CpmlSegment segment = whole(path);
    segment.num_data--;
    cpml_segment_reverse(&segment);
    cpml_segment_transform(&segment, &stretch);
    assert_path(path, text, 0);
}
END_TEST

START_TEST(the_reverse_passes_through_the_same_points)
{
    for (int round = 0; round < n_rounds(100); round++) {
        const cairo_path_t *path = test_path("M 0 0 C 0 0 0 0 0 0 L 0 0 R 0 0 0 0 L 0 0");
        for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
            for (int j = 1; j < path->data[i].header.length; j++)
                cpml_pair_to_cairo(&(CpmlPair){random_in(-9, 9), random_in(-9, 9)},
                                   &path->data[i + j]);
        }

        CpmlSegment segment = whole(path);
        const double pos = random_in(0, 1);
        CpmlPair before;
        CpmlPair after;
        cpml_segment_put_pair_at(&segment, pos, &before);
        cpml_segment_reverse(&segment);
        cpml_segment_put_pair_at(&segment, 1 - pos, &after);
        assert_xy(after, before.x, before.y, 1e-8 * cpml_segment_get_length(&segment));
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, transform_moves_every_point);
    tcase_add_test(tcase, reversing_there_and_back);
    tcase_add_test(tcase, extra_items_stay_with_their_header);
    tcase_add_test(tcase, malformed_data_is_untouched);
    tcase_add_test(tcase, the_reverse_passes_through_the_same_points);
}
