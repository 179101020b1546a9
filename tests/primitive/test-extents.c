/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-extents.h"
#include "support/support.h"

static const CpmlExtents undefined = {0, {7, 8}, {9, 10}};
static const CpmlExtents sample = {1, {1, 2}, {3, 4}};

static void assert_extents(const CpmlExtents *extents, double x, double y, double width,
                           double height)
{
    ck_assert_int_eq(extents->is_defined, 1);
    assert_xy(extents->org, x, y, 0);
    assert_xy(extents->size, width, height, 0);
}

START_TEST(equality)
{
    CpmlExtents copy = {0};
    ck_assert_int_eq(cpml_extents_equal(NULL, NULL), 1);
    ck_assert_int_eq(cpml_extents_equal(&copy, &undefined), 1);
    ck_assert_int_eq(cpml_extents_equal(&undefined, NULL), 0);
    ck_assert_int_eq(cpml_extents_equal(&undefined, &sample), 0);
    cpml_extents_copy(&copy, &sample);
    copy.is_defined = 2;
    ck_assert_int_eq(cpml_extents_equal(&copy, &sample), 1);
    copy.size.y++;
    ck_assert_int_eq(cpml_extents_equal(&copy, &sample), 0);
}
END_TEST

START_TEST(from_text)
{
    CpmlExtents extents;
    cpml_extents_from_cairo_text(&extents, &(cairo_text_extents_t){1, -2, 3, 4, 5, 6});
    assert_extents(&extents, 1, -2, 3, 4);
}
END_TEST

START_TEST(undefined_is_the_empty_set)
{
    CpmlExtents extents = undefined;
    cpml_extents_add(&extents, &undefined);
    cpml_extents_transform(&extents, &(cairo_matrix_t){2, 0, 0, 2, 1, 1});
    ck_assert_int_eq(extents.is_defined, 0);
    ck_assert_int_eq(cpml_extents_is_inside(&undefined, &undefined), 0);
    ck_assert_int_eq(cpml_extents_is_inside(&sample, &undefined), 1);
    ck_assert_int_eq(cpml_extents_pair_is_inside(&undefined, &undefined.org), 0);

    cpml_extents_add(&extents, &sample);
    cpml_extents_add(&extents, &undefined);
    assert_extents(&extents, 1, 2, 3, 4);
    cpml_extents_add(&extents, &(CpmlExtents){1, {-1, 3}, {1, 7}});
    assert_extents(&extents, -1, 2, 5, 8);
    cpml_extents_pair_add(&extents, &extents.size);
    assert_extents(&extents, -1, 2, 6, 8);
}
END_TEST

START_TEST(the_border_is_inside)
{
    ck_assert_int_eq(cpml_extents_is_inside(&sample, &sample), 1);
    ck_assert_int_eq(cpml_extents_is_inside(&sample, &(CpmlExtents){1, {2, 2}, {3, 1}}), 0);
    ck_assert_int_eq(cpml_extents_pair_is_inside(&sample, &(CpmlPair){4, 6}), 1);
    ck_assert_int_eq(cpml_extents_pair_is_inside(&sample, &(CpmlPair){nextafter(4, 5), 6}), 0);
    ck_assert_int_eq(cpml_extents_pair_is_inside(&sample, &(CpmlPair){NAN, 3}), 0);
}
END_TEST

START_TEST(what_was_added_is_inside_despite_rounding)
{
    for (int round = 0; round < n_rounds(500); round++) {
        CpmlExtents extents = {0};
        CpmlPair points[6];
        for (size_t i = 0; i < G_N_ELEMENTS(points); i++) {
            points[i] = (CpmlPair){sinh(random_in(-9, 9)), sinh(random_in(-9, 9))};
            cpml_extents_pair_add(&extents, &points[i]);
        }
        for (size_t i = 0; i < G_N_ELEMENTS(points); i++)
            ck_assert(cpml_extents_pair_is_inside(&extents, &points[i]));

        const CpmlExtents before = extents;
        cpml_extents_add(&extents, &extents);
        ck_assert(cpml_extents_equal(&extents, &before));
    }
}
END_TEST

START_TEST(transform_takes_all_four_corners)
{
    CpmlExtents extents = sample;
    cpml_extents_transform(&extents, &(cairo_matrix_t){1, 1, -1, 1, 10, 0});
    assert_extents(&extents, 5, 3, 7, 7);
}
END_TEST

START_TEST(forbidden_nulls_are_named)
{
    CpmlExtents extents = sample;
    assert_critical(cpml_extents_copy(&extents, NULL), "src != NULL");
    assert_critical(cpml_extents_from_cairo_text(&extents, NULL), "cairo_extents != NULL");
    assert_critical(cpml_extents_add(NULL, &sample), "extents != NULL");
    assert_critical(cpml_extents_pair_add(&extents, NULL), "src != NULL");
    assert_critical(cpml_extents_is_inside(&extents, NULL), "src != NULL");
    assert_critical(cpml_extents_pair_is_inside(NULL, &sample.org), "extents != NULL");
    assert_critical(cpml_extents_transform(&extents, NULL), "matrix != NULL");
    assert_extents(&extents, 1, 2, 3, 4);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, equality);
    tcase_add_test(tcase, from_text);
    tcase_add_test(tcase, undefined_is_the_empty_set);
    tcase_add_test(tcase, the_border_is_inside);
    tcase_add_test(tcase, what_was_added_is_inside_despite_rounding);
    tcase_add_test(tcase, transform_takes_all_four_corners);
    tcase_add_test(tcase, forbidden_nulls_are_named);
}
