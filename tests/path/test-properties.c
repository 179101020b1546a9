/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "basics.h"

START_TEST(extents_are_tight)
{
    CpmlExtents extents;
    ck_assert(
        cpml_path_put_extents(test_path("M 0 0 C 0 4 2 4 2 0 R 1 -1 0 0 M 50 50"), &extents, NULL));
    ck_assert(extents.is_defined);
    assert_xy(extents.org, 0, -1, 1e-15);
    assert_xy(extents.size, 2, 4, 1e-15);
    ck_assert(cpml_path_put_extents(test_path("M 1 1"), &extents, NULL));
    ck_assert(!extents.is_defined);
}
END_TEST

START_TEST(half_disc_at_any_size)
{
    const double radii[] = {1e-140, 1e-6, 1, 1e14};
    for (size_t i = 0; i < G_N_ELEMENTS(radii); i++) {
        const double r = radii[i];
        cairo_path_t *path = test_path("M 1 0 R 0 1 -1 0");
        path->data[1].point.x = path->data[3].point.y = r;
        path->data[4].point.x = -r;
        CpmlPair centroid;
        assert_near(cpml_path_get_length(path, NULL) / r, G_PI, 1e-14);
        assert_near(cpml_path_get_area(path, NULL) / r / r, G_PI / 2, 1e-14);
        ck_assert(cpml_path_put_centroid(path, &centroid, NULL));
        assert_xy(centroid, 0, 4 * r / (3 * G_PI), 1e-14 * r);
        ck_assert_int_eq(cpml_path_get_winding(path, &(CpmlPair){0.7 * r, 0.7 * r}, NULL), 1);
        ck_assert_int_eq(cpml_path_get_winding(path, &(CpmlPair){-0.71 * r, 0.71 * r}, NULL), 0);
    }
}
END_TEST

START_TEST(holes_and_distant_subpaths)
{
    CpmlPair centroid;
    const cairo_path_t *frame = test_path("M 0 0 L 4 0 L 4 4 L 0 4 Z M 1 1 L 1 2 L 2 2 L 2 1 Z");
    assert_near(cpml_path_get_length(frame, NULL), 20, 0);
    assert_near(cpml_path_get_area(frame, NULL), 15, 0);
    ck_assert(cpml_path_put_centroid(frame, &centroid, NULL));
    assert_xy(centroid, 30.5 / 15, 30.5 / 15, 1e-15);

    const cairo_path_t *apart =
        test_path("M 1 0 R -1 0 1 0 M 1000000000001 1e12 R 999999999999 1e12 1000000000001 1e12");
    assert_near(cpml_path_get_area(apart, NULL), 2 * G_PI, 1e-14);
    ck_assert(cpml_path_put_centroid(apart, &centroid, NULL));
    assert_xy(centroid, 5e11, 5e11, 1e-3);
}
END_TEST

START_TEST(no_area_has_no_centroid)
{
    const char *const texts[] = {"", "M 0.1 0.2 L 0.3 0.6 L 0.7 1.4", "M 0 0 L 1 1 L 1 0 L 0 1 Z"};
    CpmlPair centroid = {7, 8};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        assert_refused(cpml_path_put_centroid(test_path(texts[i]), &centroid, &error),
                       CPML_ERROR_INVALID_ARGUMENT, "no centroid");
    assert_xy(centroid, 7, 8, 0);
}
END_TEST

START_TEST(hit_test_agrees_with_cairo)
{
    cairo_t *cr = new_context();
    cairo_set_tolerance(cr, 0.01);
    for (int round = 0; round < n_rounds(100); round++) {
        const cairo_path_t *path = random_items("MLLLCCCZ", 10);
        const cairo_fill_rule_t rule =
            round % 2 ? CAIRO_FILL_RULE_EVEN_ODD : CAIRO_FILL_RULE_WINDING;
        g_auto(Shape) shape;
        ck_assert(_cpml_shape_read_closed(&shape, path, NULL));
        cairo_new_path(cr);
        cairo_append_path(cr, path);
        cairo_set_fill_rule(cr, rule);
        for (int i = 0; i < 20; i++) {
            const CpmlPair point = {random_in(-600, 600), random_in(-600, 600)};
            bool is_clear = true;
            for (size_t j = 0; j < shape.n_pieces; j++)
                is_clear &= _cpml_piece_distance(&shape.pieces[j], vec2(point.x, point.y)) > 0.1;
            if (is_clear)
                assert_near(cpml_path_contains(path, &point, rule, NULL),
                            cairo_in_fill(cr, point.x, point.y), 0);
        }
    }
    cairo_destroy(cr);
}
END_TEST

START_TEST(outline_belongs_to_the_greater_side)
{
    const cairo_path_t *path = test_path("M 0 0 L 2 0 L 2 2 L 0 2");
    for (int x = -1; x <= 3; x++)
        for (int y = -1; y <= 3; y++)
            assert_near(cpml_path_get_winding(path, &(CpmlPair){x, y}, NULL),
                        x >= 0 && x < 2 && y >= 0 && y < 2, 0);
}
END_TEST

START_TEST(bad_data_is_reported)
{
    const cairo_path_t *bad = test_path("M 0 0 L 2e15 0"), *good = test_path("M 0 0 L 1 0");
    CpmlPair point = {0, 0};
    CpmlExtents extents;
    assert_refused(cpml_path_get_length(bad, &error) != 0, CPML_ERROR_TOO_LARGE, "item 3");
    assert_refused(cpml_path_get_area(bad, &error) != 0, CPML_ERROR_TOO_LARGE, "item 3");
    assert_refused(cpml_path_put_extents(bad, &extents, &error), CPML_ERROR_TOO_LARGE, "item 3");
    assert_refused(cpml_path_put_centroid(bad, &point, &error), CPML_ERROR_TOO_LARGE, "item 3");
    assert_refused(cpml_path_get_winding(bad, &point, &error), CPML_ERROR_TOO_LARGE, "item 3");
    assert_refused(cpml_path_contains(good, &point, (cairo_fill_rule_t)2, &error),
                   CPML_ERROR_INVALID_ARGUMENT, "fill rule 2");
    point.y = NAN;
    assert_refused(cpml_path_get_winding(good, &point, &error), CPML_ERROR_INVALID_ARGUMENT,
                   "point's y");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, extents_are_tight);
    tcase_add_test(tcase, half_disc_at_any_size);
    tcase_add_test(tcase, holes_and_distant_subpaths);
    tcase_add_test(tcase, no_area_has_no_centroid);
    tcase_add_test(tcase, hit_test_agrees_with_cairo);
    tcase_add_test(tcase, outline_belongs_to_the_greater_side);
    tcase_add_test(tcase, bad_data_is_reported);
}
