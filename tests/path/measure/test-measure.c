/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-measure.h"
#include "path/writer.h"
#include "support/shapes.h"

#define SQUARE "M 0 0 L 10 0 L 10 10 L 0 10 Z"

static CpmlMeasure *measure_of(const char *text)
{
    return cpml_measure_new(test_path(text), NULL);
}

static CpmlMeasure *measure_written(Writer *writer)
{
    cairo_path_t *path = _cpml_writer_finish(writer, NULL);
    CpmlMeasure *measure = cpml_measure_new(path, NULL);
    cairo_path_destroy(path);
    return measure;
}

static void assert_location(CpmlLocation location, size_t subpath, size_t primitive, double time)
{
    ck_assert_uint_eq(location.subpath, subpath);
    ck_assert_uint_eq(location.primitive, primitive);
    assert_near(location.time, time, 1e-14);
}

START_TEST(answers_by_distance)
{
    g_autoptr(CpmlMeasure) measure =
        measure_of("M 9 9 M 0 0 L 0 0 L 3 0 L 3 0 L 3 4 M 2 0 R 0 2 -2 0 L -2 0 M 7 7 Z");
    CpmlPair pair;
    CpmlLocation location;
    double start = 0, end = 0;

    assert_near(cpml_measure_get_length(measure), 7 + 2 * G_PI, 1e-14);
    ck_assert_uint_eq(cpml_measure_get_n_subpaths(measure), 3);
    ck_assert(cpml_measure_put_subpath_range(measure, 1, &start, &end));
    assert_near(start, 7, 0);
    assert_near(end, 7 + 2 * G_PI, 1e-14);
    ck_assert(!cpml_measure_put_subpath_range(measure, 3, NULL, NULL));

    ck_assert(cpml_measure_put_tangent(measure, -INFINITY, &pair));
    assert_xy(pair, 1, 0, 0);
    cpml_measure_put_location(measure, 3, &location);
    assert_location(location, 0, 3, 0);
    cpml_measure_put_point(measure, 7, &pair);
    assert_xy(pair, 2, 0, 0);
    cpml_measure_put_point(measure, 7 + G_PI, &pair);
    assert_xy(pair, 0, 2, 1e-14);
    assert_near(cpml_measure_get_curvature(measure, 8), 0.5, 1e-15);
    cpml_measure_put_location(measure, INFINITY, &location);
    assert_location(location, 1, 0, 1);

    double curvature = 0;
    ck_assert(cpml_measure_evaluate(measure, &location, NULL, &pair, &curvature));
    assert_xy(pair, 0, -1, 1e-15);
    assert_near(curvature, 0.5, 1e-15);
}
END_TEST

START_TEST(refuses_what_has_no_answer)
{
    g_autoptr(CpmlMeasure) empty = measure_of("M 1 1");
    g_autoptr(CpmlMeasure) dot = measure_of("M 1 2 Z");
    g_autoptr(CpmlMeasure) box = measure_of(SQUARE);
    g_autoptr(GError) error = NULL;
    const CpmlLocation bad[] = {{1, 0, 0}, {0, 4, 0}, {0, 0, 1.5}, {0, 0, NAN}};
    CpmlLocation location;
    CpmlPair pair = {0, 0};
    size_t n = 1;

    ck_assert(!cpml_measure_put_point(empty, 0, &pair));
    ck_assert(!cpml_measure_put_closest(empty, &pair, NULL, NULL, NULL));
    ck_assert(!cpml_measure_put_point(box, NAN, &pair));
    ck_assert(!cpml_measure_put_closest(box, &(CpmlPair){NAN, 0}, NULL, NULL, NULL));
    ck_assert_ptr_null(cpml_measure_points(box, (double[]){1, NAN}, 2, &n));
    ck_assert_uint_eq(n, 0);
    ck_assert(cpml_measure_put_point(dot, 5, &pair));
    assert_xy(pair, 1, 2, 0);
    for (size_t i = 0; i < G_N_ELEMENTS(bad); i++) {
        assert_near(cpml_measure_get_distance(box, &bad[i]), -1, 0);
        ck_assert(!cpml_measure_move(box, &bad[i], 1, &location));
        ck_assert(!cpml_measure_evaluate(box, &bad[i], &pair, NULL, NULL));
    }
    ck_assert_int_eq(keep_path(cpml_measure_slice(empty, 0, 1, NULL, NULL))->num_data, 0);
    ck_assert_ptr_null(cpml_measure_slice(box, 0, NAN, NULL, &error));
    ck_assert(g_error_matches(error, CPML_ERROR, CPML_ERROR_INVALID_ARGUMENT));
    ck_assert_ptr_null(measure_of("M 0 0 L 1e16 0"));
}
END_TEST

START_TEST(moves_and_measures_between_locations)
{
    g_autoptr(CpmlMeasure) measure = measure_of("M 0 -5 L 4 -5 " SQUARE);
    const CpmlLocation open = {0, 0, 0.5}, early = {1, 0, 0.5}, late = {1, 3, 0.5};
    CpmlLocation to;

    assert_near(cpml_measure_get_length_between(measure, &early, &late), 30, 0);
    assert_near(cpml_measure_get_length_between(measure, &late, &early), 10, 0);
    assert_near(cpml_measure_get_length_between(measure, &early, &open), 7, 0);
    ck_assert(cpml_measure_move(measure, &open, 100, &to));
    assert_location(to, 0, 0, 1);
    cpml_measure_move(measure, &early, -87, &to);
    assert_location(to, 1, 3, 0.8);
    cpml_measure_move(measure, &to, 3, &to);
    assert_location(to, 1, 0, 0.1);

    CpmlPair closest;
    double distance = 0;
    ck_assert(cpml_measure_put_closest(measure, &(CpmlPair){12, 3}, &closest, &to, &distance));
    assert_xy(closest, 10, 3, 1e-15);
    assert_location(to, 1, 1, 0.3);
    assert_near(distance, 17, 1e-14);
}
END_TEST

static const struct {
    const char *path;
    double start, end;
    const char *slice;
} slices[] = {
    {SQUARE, 5, 15, "M 5 0 L 10 0 L 10 5"},
    {SQUARE, 10, 20, "M 10 0 L 10 10"},
    {SQUARE, 35, 5, "M 0 5 L 0 0 L 5 0"},
    {SQUARE, -5, 5, "M 0 5 L 0 0 L 5 0"},
    {SQUARE, 75, 80, "M 0 5 L 0 0"},
    {SQUARE, 40, 5, "M 0 0 L 5 0"},
    {SQUARE, 0, INFINITY, SQUARE},
    {SQUARE, 7, 7, ""},
    {SQUARE, INFINITY, 7, ""},
    {"M 0 0 L 4 0", 3, 1, ""},
    {"M 0 0 L 4 0", -3, 1, "M 0 0 L 1 0"},
    {"M 0 0 L 4 0", 5, 9, ""},
    {"M 0 -5 L 4 -5 " SQUARE, 2, 44, "M 2 -5 L 4 -5 " SQUARE},
    {"M 0 -5 L 4 -5 " SQUARE, 4, 9, "M 0 0 L 5 0"},
    {"M 0 -5 L 4 -5 " SQUARE, 39, 9, "M 0 5 L 0 0 L 5 0"},
    {"M 0 -5 L 4 -5 " SQUARE, 39, 1, ""},
    {"M 0 0 L 4 0 R 5.1 1.3 6 0.1 C 7.1 1 8.3 2 9 0.7", 1, 99,
     "M 1 0 L 4 0 R 5.1 1.3 6 0.1 C 7.1 1 8.3 2 9 0.7"},
};

START_TEST(slices_keep_their_numbers)
{
    g_autoptr(CpmlMeasure) measure = measure_of(slices[_i].path);
    g_autoptr(CpmlOptions) options = cpml_options_new();
    cpml_options_set_keep_arcs(options, TRUE);
    assert_path(
        keep_path(cpml_measure_slice(measure, slices[_i].start, slices[_i].end, options, NULL)),
        slices[_i].slice, 0);
}
END_TEST

START_TEST(batches_and_slices_match_the_true_length)
{
    for (int round = 0; round < n_rounds(200); round++) {
        const Piece piece =
            piece_cubic(random_cubic((CubicFamily)(round % CUBIC_POINT), UNIT_PLACEMENT));
        Writer writer = writer_new(true, 0);
        _cpml_writer_chain(&writer, (Chain){&piece, 1, false});
        g_autoptr(CpmlMeasure) measure = measure_written(&writer);
        const double length = cpml_measure_get_length(measure), limit = 1e-8 * length;
        const size_t n = (size_t)random_magnitude(1, 3.5);
        double distances[4000] = {0};
        for (size_t i = 0; i < n; i++)
            distances[i] = length * (double)(round % 2 ? i : n - i) / (double)n;

        g_autofree CpmlPair *points = cpml_measure_points(measure, distances, n, NULL);
        for (size_t i = 0; i < n; i++) {
            CpmlPair point;
            cpml_measure_put_point(measure, distances[i], &point);
            assert_xy(points[i], point.x, point.y, limit);
        }

        CpmlLocation location;
        const double distance = distances[n / 3];
        cpml_measure_put_location(measure, distance, &location);
        assert_near_on(&piece, reference_length(&piece, 0, location.time), distance, limit);
        assert_near_on(&piece, cpml_measure_get_distance(measure, &location), distance, limit);
        cairo_path_t *slice = cpml_measure_slice(measure, distance, length, NULL, NULL);
        g_autoptr(CpmlMeasure) rest = cpml_measure_new(slice, NULL);
        cairo_path_destroy(slice);
        assert_near_on(&piece, cpml_measure_get_length(rest), length - distance, limit);
    }
}
END_TEST

START_TEST(batches_take_any_order)
{
    g_autoptr(CpmlMeasure) measure = measure_of(SQUARE);
    size_t n = 0;
    g_autofree CpmlVector *tangents =
        cpml_measure_tangents(measure, (double[]){25, 10, -1, 15, 99}, 5, &n);
    const CpmlVector expected[] = {{-1, 0}, {0, 1}, {1, 0}, {0, 1}, {0, -1}};
    ck_assert_uint_eq(n, 5);
    for (size_t i = 0; i < G_N_ELEMENTS(expected); i++)
        assert_xy(tangents[i], expected[i].x, expected[i].y, 0);
}
END_TEST

static void *find_closest(void *measure)
{
    CpmlPair closest;
    cpml_measure_put_closest(measure, &(CpmlPair){0.0625, 1}, &closest, NULL, NULL);
    return fabs(closest.x - 0.0625) < 1e-15 ? measure : NULL;
}

/* A plain sum of these lengths is out by more than 1e-8. */
START_TEST(long_paths_stay_accurate_and_can_be_shared)
{
    const int n = 200000;
    Writer writer = writer_new(true, 0);
    writer_move(&writer, vec2(0, 0));
    for (int i = 1; i <= n; i++)
        writer_line(&writer, vec2(0.1 * (i % 2), 0));
    g_autoptr(CpmlMeasure) measure = measure_written(&writer);
    assert_near(cpml_measure_get_length(measure), 0.1 * n, 1e-11);

    GThread *threads[3];
    for (int i = 0; i < 3; i++)
        threads[i] = g_thread_new(NULL, find_closest, measure);
    for (int i = 0; i < 3; i++)
        ck_assert_ptr_nonnull(g_thread_join(threads[i]));
}
END_TEST

START_TEST(types_are_boxed)
{
    g_autoptr(CpmlMeasure) measure = measure_of(SQUARE);
    g_autoptr(CpmlMeasure) copy = g_boxed_copy(CPML_TYPE_MEASURE, measure);
    g_autofree CpmlLocation *location = g_boxed_copy(CPML_TYPE_LOCATION, &(CpmlLocation){0, 2, 1});
    assert_near(cpml_measure_get_distance(copy, location), 30, 0);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, answers_by_distance);
    tcase_add_test(tcase, refuses_what_has_no_answer);
    tcase_add_test(tcase, moves_and_measures_between_locations);
    tcase_add_loop_test(tcase, slices_keep_their_numbers, 0, G_N_ELEMENTS(slices));
    tcase_add_test(tcase, batches_and_slices_match_the_true_length);
    tcase_add_test(tcase, batches_take_any_order);
    tcase_add_test(tcase, long_paths_stay_accurate_and_can_be_shared);
    tcase_add_test(tcase, types_are_boxed);
}
