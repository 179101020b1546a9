/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-segment.h"
#include "support/support.h"

/* Rounding, for shapes of size 10. */
#define NOISE 1e-12

static CpmlSegment segment_of(const char *text)
{
    const cairo_path_t *path = test_path(text);
    return (CpmlSegment){NULL, path->data, path->num_data};
}

static void assert_place(const CpmlSegment *segment, double pos, CpmlPair pair, CpmlVector vector)
{
    CpmlPair found;
    cpml_segment_put_pair_at(segment, pos, &found);
    assert_xy(found, pair.x, pair.y, pos == 0 || pos == 1 ? 0 : NOISE);
    cpml_segment_put_vector_at(segment, pos, &found);
    assert_xy(found, vector.x, vector.y, NOISE);
}

START_TEST(the_close_counts)
{
    const CpmlSegment segment = segment_of("M 0 0 L 3 0 L 3 4 Z");
    assert_near(cpml_segment_get_length(&segment), 12, 0);
    assert_place(&segment, 0, (CpmlPair){0, 0}, (CpmlVector){3, 0});
    assert_place(&segment, 0.25, (CpmlPair){3, 0}, (CpmlVector){3, 0});
    assert_place(&segment, 0.5, (CpmlPair){3, 3}, (CpmlVector){0, 4});
    assert_place(&segment, 0.75, (CpmlPair){1.8, 2.4}, (CpmlVector){-3, -4});
    assert_place(&segment, 1, (CpmlPair){0, 0}, (CpmlVector){-3, -4});
}
END_TEST

START_TEST(extents_are_tight)
{
    const CpmlSegment segment = segment_of("M 0 0 C 0 4 4 4 4 0 R 2 -2 0 0 Z");
    CpmlExtents extents = {1, {-9, -9}, {99, 99}};
    cpml_segment_put_extents(&segment, &extents);
    ck_assert_int_eq(extents.is_defined, 1);
    assert_xy(extents.org, 0, -2, NOISE);
    assert_xy(extents.size, 4, 5, NOISE);
}
END_TEST

START_TEST(ends_continue_past_primitives_of_no_length)
{
    const CpmlSegment segment = segment_of("M 0 0 L 0 0 L 1 0 C 1 0 1 0 1 0 L 1 3 R 1 3 1 3");
    assert_place(&segment, -0.5, (CpmlPair){-2, 0}, (CpmlVector){1, 0});
    assert_place(&segment, 0, (CpmlPair){0, 0}, (CpmlVector){1, 0});
    assert_place(&segment, 0.5, (CpmlPair){1, 1}, (CpmlVector){0, 3});
    assert_place(&segment, 1, (CpmlPair){1, 3}, (CpmlVector){0, 3});
    assert_place(&segment, 2, (CpmlPair){1, 7}, (CpmlVector){0, 3});
}
END_TEST

START_TEST(unequal_arcs_follow_their_circle)
{
    const CpmlSegment segment = segment_of("M 5 0 R 4 3 3 4 R 0 5 -5 0");
    assert_near(cpml_segment_get_length(&segment), 5 * G_PI, NOISE);
    for (int i = 0; i < n_rounds(200); i++) {
        const double pos = random_in(-1, 2);
        const double angle = pos * G_PI;
        assert_place(&segment, pos, (CpmlPair){5 * cos(angle), 5 * sin(angle)},
                     (CpmlVector){-sin(angle), cos(angle)});
    }
}
END_TEST

START_TEST(a_point_is_everywhere_itself)
{
    const CpmlSegment segment = segment_of("M 2 3 Z");
    for (int i = -2; i <= 4; i++)
        assert_place(&segment, i / 2.0, (CpmlPair){2, 3}, (CpmlVector){0, 0});

    CpmlExtents extents;
    cpml_segment_put_extents(&segment, &extents);
    ck_assert(cpml_extents_equal(&extents, &(CpmlExtents){1, {2, 3}, {0, 0}}));
}
END_TEST

START_TEST(an_empty_segment_has_no_place)
{
    const CpmlSegment segment = {NULL, NULL, 0};
    CpmlExtents extents = {1, {7, 8}, {0, 0}};
    cpml_segment_put_pair_at(&segment, 0.5, &extents.org);
    cpml_segment_put_vector_at(&segment, 1, &extents.org);
    assert_xy(extents.org, 7, 8, 0);
    assert_near(cpml_segment_get_length(&segment), 0, 0);
    cpml_segment_put_extents(&segment, &extents);
    ck_assert_int_eq(extents.is_defined, 0);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, the_close_counts);
    tcase_add_test(tcase, extents_are_tight);
    tcase_add_test(tcase, ends_continue_past_primitives_of_no_length);
    tcase_add_test(tcase, unequal_arcs_follow_their_circle);
    tcase_add_test(tcase, a_point_is_everywhere_itself);
    tcase_add_test(tcase, an_empty_segment_has_no_place);
}
