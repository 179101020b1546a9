/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Walking a path, reading the primitive at a location, and drawing on with a whole path. */

#include "cpml/cpml.h"
#include "support/samples.h"

/* It has a lone move, drawing on after a close, and an arc that is a line. */
#define ODD_PATH "M 9 9 M 0 0 L 4 0 C 5 0 6 1 6 2 Z R -1 1 -2 0 M 7 7 M 1 1 R 2 2 3 3 M 8 8"

START_TEST(subpaths_are_numbered_as_locations)
{
    static const struct {
        const char *path;
        size_t n_primitives;
        CpmlPair end;
        gboolean is_closed;
    } expected[] = {{"M 0 0 L 4 0 C 5 0 6 1 6 2 Z", 3, {0, 0}, TRUE},
                    {"M 0 0 R -1 1 -2 0", 1, {-2, 0}, FALSE},
                    {"M 1 1 R 2 2 3 3", 1, {3, 3}, FALSE}};
    const cairo_path_t *path = test_path(ODD_PATH);
    CpmlSubpathIter iter = {0};

    for (size_t i = 0; i < G_N_ELEMENTS(expected); i++) {
        ck_assert(cpml_path_next_subpath(path, &iter, NULL));
        ck_assert_uint_eq(iter.index, i);
        ck_assert_uint_eq(iter.n_primitives, expected[i].n_primitives);
        ck_assert_int_eq(iter.is_closed, expected[i].is_closed);
        assert_xy(iter.end, expected[i].end.x, expected[i].end.y, 0);
        assert_path(keep_path(cpml_path_dup_subpath(path, &iter, NULL)), expected[i].path, 0);
    }
    ck_assert(!cpml_path_next_subpath(path, &iter, NULL));
    ck_assert_uint_eq(iter.index, 2);
    ck_assert(!cpml_path_next_subpath(test_path(""), &(CpmlSubpathIter){0}, NULL));
}
END_TEST

START_TEST(primitives_come_with_their_starts)
{
    static const struct {
        CpmlPrimitiveType type;
        size_t subpath, primitive;
        CpmlPair start, control1, end;
        double sweep;
    } expected[] = {{CPML_LINE, 0, 0, {0, 0}, {0, 0}, {4, 0}, 0},
                    {CPML_CURVE, 0, 1, {4, 0}, {5, 0}, {6, 2}, 0},
                    {CPML_CLOSE, 0, 2, {6, 2}, {6, 2}, {0, 0}, 0},
                    {CPML_ARC, 1, 0, {0, 0}, {-1, 1}, {-2, 0}, G_PI},
                    {CPML_LINE, 2, 0, {1, 1}, {1, 1}, {3, 3}, 0}};
    const cairo_path_t *path = test_path(ODD_PATH);
    CpmlPrimitiveIter iter = {0};

    for (size_t i = 0; i < G_N_ELEMENTS(expected); i++) {
        ck_assert(cpml_path_next_primitive(path, &iter, NULL));
        ck_assert_int_eq(iter.type, expected[i].type);
        ck_assert_uint_eq(iter.location.subpath, expected[i].subpath);
        ck_assert_uint_eq(iter.location.primitive, expected[i].primitive);
        assert_xy(iter.start, expected[i].start.x, expected[i].start.y, 0);
        assert_xy(iter.control1, expected[i].control1.x, expected[i].control1.y, 0);
        assert_xy(iter.end, expected[i].end.x, expected[i].end.y, 0);
        assert_near(iter.sweep, expected[i].sweep, 1e-15);
    }
    ck_assert(!cpml_path_next_primitive(path, &iter, NULL));
}
END_TEST

START_TEST(a_walk_stops_at_bad_data)
{
    cairo_path_t *path = test_path("M 0 0 L 1 0 L 2 0");
    CpmlPrimitiveIter iter = {0};
    CpmlSubpathIter subpath = {0};
    GError *error = NULL;

    path->data[5].point.x = NAN;
    ck_assert(cpml_path_next_primitive(path, &iter, &error));
    ck_assert(!cpml_path_next_primitive(path, &iter, &error));
    assert_refusal(NULL, &error, CPML_ERROR_INVALID_PATH, "item");
    assert_xy(iter.end, 1, 0, 0);
    ck_assert(!cpml_path_next_subpath(path, &subpath, &error));
    assert_refusal(NULL, &error, CPML_ERROR_INVALID_PATH, "item");
    assert_refusal(cpml_path_dup_subpath(path, &subpath, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "no subpath");
}
END_TEST

START_TEST(a_location_gives_its_curve)
{
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(test_path(ODD_PATH), NULL);
    CpmlBezier bezier;
    CpmlEllipse arc;

    ck_assert(cpml_measure_put_bezier(measure, &(CpmlLocation){0, 1, 0.3}, &bezier));
    ck_assert_int_eq(bezier.degree, 3);
    assert_xy(bezier.points[2], 6, 1, 0);
    ck_assert(cpml_measure_put_bezier(measure, &(CpmlLocation){0, 2, 0}, &bezier));
    ck_assert_int_eq(bezier.degree, 1);
    assert_xy(bezier.points[0], 6, 2, 0);
    assert_xy(bezier.points[1], 0, 0, 0);
    ck_assert(cpml_measure_put_arc(measure, &(CpmlLocation){1, 0, 0}, &arc));
    assert_xy(arc.center, -1, 0, 1e-15);
    assert_xy(arc.u, 1, 0, 1e-15);
    assert_near(arc.start, 0, 1e-15);
    assert_near(arc.sweep, G_PI, 1e-15);
    ck_assert(!cpml_measure_put_arc(measure, &(CpmlLocation){0, 0, 0}, &arc));
    ck_assert(!cpml_measure_put_bezier(measure, &(CpmlLocation){1, 0, 0}, &bezier));
    ck_assert(!cpml_measure_put_bezier(measure, &(CpmlLocation){0, 3, 0}, &bezier));
}
END_TEST

static const struct {
    const char *before, *added, *after;
} extensions[] = {
    {"M 0 0 L 1 0", "M 1 0 L 2 2 M 5 5 L 6 6", "M 0 0 L 1 0 L 2 2 M 5 5 L 6 6"},
    {"M 0 0 L 1 0", "M 3 0 R 4 1 5 0", "M 0 0 L 1 0 L 3 0 R 4 1 5 0"},
    {"M 0 0 L 1 0", "M 1 0 L 2 0 L 2 2 Z", "M 0 0 L 1 0 L 2 0 L 2 2 L 1 0"},
    {"", "M 1 0 L 2 0 L 2 2 Z", "M 1 0 L 2 0 L 2 2 Z"},
    {"M 0 0 L 1 0", "", "M 0 0 L 1 0"},
};

START_TEST(a_builder_draws_on_with_a_path)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    g_autoptr(CpmlOptions) options = cpml_options_new();

    cpml_options_set_keep_arcs(options, TRUE);
    cpml_builder_append_path(builder, test_path(extensions[_i].before));
    cpml_builder_extend_path(builder, test_path(extensions[_i].added));
    assert_path(keep_path(cpml_builder_to_path(builder, options, NULL)), extensions[_i].after, 0);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, subpaths_are_numbered_as_locations);
    tcase_add_test(tcase, primitives_come_with_their_starts);
    tcase_add_test(tcase, a_walk_stops_at_bad_data);
    tcase_add_test(tcase, a_location_gives_its_curve);
    tcase_add_loop_test(tcase, a_builder_draws_on_with_a_path, 0, G_N_ELEMENTS(extensions));
}
