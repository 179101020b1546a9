/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The indexed questions to a measure, held against brute force on dense polylines. */

#include "cpml/cpml.h"
#include "support/samples.h"
#include "support/trace.h"

#define SQUARE "M 0 0 L 10 0 L 10 10 L 0 10 Z"
#define FRAME SQUARE " M 2 2 L 2 8 L 8 8 L 8 2 Z"

/* Of the traces. Points nearer than ten times this to an outline are not judged. */
#define PRECISION 1e-4

static CpmlMeasure *measure_of(const char *text)
{
    return cpml_measure_new(test_path(text), NULL);
}

static CpmlOptions *options_with_arcs(void)
{
    CpmlOptions *options = cpml_options_new();
    cpml_options_set_keep_arcs(options, TRUE);
    return options;
}

/* Open and closed chains on top of each other. */
static const cairo_path_t *tangle(int n_subpaths)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    g_autoptr(CpmlOptions) options = options_with_arcs();

    for (int i = 0; i < n_subpaths; i++) {
        const Placement placement = {vec2_scale(random_point(), 4), 1};
        cpml_builder_append_path(builder, sample_chain(placement, random_int(0, 1)));
    }
    return keep_path(cpml_builder_to_path(builder, options, NULL));
}

static CpmlPair point_in(Box box)
{
    return (CpmlPair){random_in(box.min.x, box.max.x), random_in(box.min.y, box.max.y)};
}

START_TEST(windings_are_those_of_a_trace)
{
    for (int round = 0; round < n_rounds(30); round++) {
        const cairo_path_t *path = tangle(random_int(1, 30));
        g_autoptr(CpmlMeasure) measure = cpml_measure_new(path, NULL);
        g_autoptr(Trace) trace = trace_of_fill(path, PRECISION);
        const Box box = box_inflate(trace_box(trace), 1);

        for (int i = 0; i < 100; i++) {
            const CpmlPair point = point_in(box);
            if (trace_distance(trace, vec2(point.x, point.y)) < 10 * PRECISION)
                continue;

            const int winding = trace_winding(trace, vec2(point.x, point.y));
            assert_near(cpml_measure_get_winding(measure, &point), winding, 0);
            assert_near(cpml_path_get_winding(path, &point, NULL), winding, 0);
            assert_near(cpml_measure_contains(measure, &point, CAIRO_FILL_RULE_WINDING),
                        winding != 0, 0);
            assert_near(cpml_measure_contains(measure, &point, CAIRO_FILL_RULE_EVEN_ODD),
                        winding % 2 != 0, 0);
        }
    }
}
END_TEST

/* A saw with its teeth at x = 2 on odd rows and x = 1 on even ones; every ray meets a vertex. */
START_TEST(rays_through_vertices_count_once)
{
    const int n = 200;
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    for (int y = 0; y <= n; y++)
        cpml_builder_line_to(builder, 1 + y % 2, y);
    for (int y = n; y >= 0; y--)
        cpml_builder_line_to(builder, -1 - y % 2, y);

    g_autoptr(CpmlMeasure) saw =
        cpml_measure_new(keep_path(cpml_builder_to_path(builder, NULL, NULL)), NULL);
    for (int y = 1; y < n; y++)
        for (int k = -3; k < 3; k++) {
            const CpmlPair point = {k + 0.5, y};
            assert_near(cpml_measure_get_winding(saw, &point), fabs(point.x) < 1 + y % 2, 0);
        }
    ck_assert_int_eq(cpml_measure_get_winding(saw, &(CpmlPair){NAN, 1}), 0);
}
END_TEST

static CpmlOptions *random_pen(void)
{
    CpmlOptions *pen = cpml_options_new();

    cpml_options_set_tolerance(pen, PRECISION);
    cpml_options_set_line_width(pen, random_magnitude(-1, 0.3));
    cpml_options_set_line_cap(pen, (cairo_line_cap_t)random_int(0, 2));
    cpml_options_set_line_join(pen, (cairo_line_join_t)random_int(0, 2));
    if (random_int(0, 1))
        cpml_options_set_dash(pen, (double[]){random_in(0.2, 2), random_in(0.2, 1)}, 2,
                              random_in(-3, 3));
    return pen;
}

START_TEST(in_stroke_is_inside_the_outline)
{
    for (int round = 0; round < n_rounds(60); round++) {
        const cairo_path_t *path = tangle(random_int(1, 3));
        g_autoptr(CpmlOptions) pen = random_pen();
        g_autoptr(CpmlMeasure) measure = cpml_measure_new(path, NULL);
        g_autoptr(Trace) outline =
            trace_of_fill(keep_path(cpml_path_stroke(path, pen, NULL)), PRECISION);

        for (int i = 0; i < 60; i++) {
            CpmlPair on;
            cpml_measure_put_point(measure, random_in(0, cpml_measure_get_length(measure)), &on);

            const Vec2 at = vec2_add(vec2(on.x, on.y),
                                     vec2_scale(random_point(), cpml_options_get_line_width(pen)));
            if (trace_distance(outline, at) > 10 * PRECISION &&
                cpml_measure_in_stroke(measure, &(CpmlPair){at.x, at.y}, pen) !=
                    (trace_winding(outline, at) != 0))
                ck_abort_msg("at %.17g %.17g: %s", at.x, at.y, describe_case(path, pen));
        }
    }
}
END_TEST

START_TEST(in_stroke_knows_caps_joins_and_dashes)
{
    g_autoptr(CpmlMeasure) corner = measure_of("M 0 0 L 10 0 L 10 10");
    g_autoptr(CpmlOptions) pen = cpml_options_new();
    const CpmlPair in_miter = {10.9, -0.9}, in_square_cap = {-0.9, 0.9}, in_gap = {4.5, 0};

    ck_assert(cpml_measure_in_stroke(corner, &in_miter, NULL));
    ck_assert(!cpml_measure_in_stroke(corner, &in_square_cap, NULL));
    cpml_options_set_line_join(pen, CAIRO_LINE_JOIN_ROUND);
    cpml_options_set_line_cap(pen, CAIRO_LINE_CAP_SQUARE);
    ck_assert(!cpml_measure_in_stroke(corner, &in_miter, pen));
    ck_assert(cpml_measure_in_stroke(corner, &in_square_cap, pen));
    ck_assert(cpml_measure_in_stroke(corner, &in_gap, pen));
    cpml_options_set_dash(pen, (double[]){3}, 1, 0);
    ck_assert(!cpml_measure_in_stroke(corner, &in_gap, pen));
    cpml_options_set_line_width(pen, NAN);
    ck_assert(!cpml_measure_in_stroke(corner, &(CpmlPair){1, 0}, pen));
}
END_TEST

static const struct {
    const char *first, *second;
    CpmlRelation relation, converse;
} relations[] = {
    {SQUARE, SQUARE, CPML_RELATION_COVERS, CPML_RELATION_COVERS},
    {SQUARE, "M 20 0 L 30 0 L 30 9 Z", CPML_RELATION_APART, CPML_RELATION_APART},
    {SQUARE, "M 10 10 L 30 10 L 30 19 Z", CPML_RELATION_MEETS, CPML_RELATION_MEETS},
    {SQUARE, "M 10 0 L 20 0 L 10 10 Z", CPML_RELATION_MEETS, CPML_RELATION_MEETS},
    {SQUARE, "M 5 5 L 30 5 L 30 9 Z", CPML_RELATION_MEETS, CPML_RELATION_MEETS},
    {SQUARE, "M 1 1 L 3 1 L 3 3 Z", CPML_RELATION_COVERS, CPML_RELATION_WITHIN},
    {SQUARE, "M 0 0 L 10 0 L 10 10", CPML_RELATION_COVERS, CPML_RELATION_WITHIN},
    {SQUARE, "M 0 5 R 10 5 0 5 Z", CPML_RELATION_COVERS, CPML_RELATION_WITHIN},
    {SQUARE, FRAME, CPML_RELATION_COVERS, CPML_RELATION_WITHIN},
    {FRAME, "M 4 4 L 6 4 L 6 6 Z", CPML_RELATION_APART, CPML_RELATION_APART},
    {FRAME, "M 2 2 L 8 2 L 8 8 L 2 8 Z", CPML_RELATION_MEETS, CPML_RELATION_MEETS},
    {FRAME, "M 1 1 L 9 1 L 9 9 L 1 9 Z", CPML_RELATION_MEETS, CPML_RELATION_MEETS},
    {SQUARE, "M 1 1 L 3 1 L 3 3 Z M 21 1 L 23 1 L 23 3 Z", CPML_RELATION_MEETS,
     CPML_RELATION_MEETS},
    {SQUARE " M 5 0 L 15 0 L 15 10 L 5 10 Z", "M 1 1 L 14 1 L 14 9 Z", CPML_RELATION_COVERS,
     CPML_RELATION_WITHIN},
    {SQUARE, "M 1 1 L 5 5", CPML_RELATION_APART, CPML_RELATION_APART},
    {SQUARE, "", CPML_RELATION_APART, CPML_RELATION_APART},
};

START_TEST(shapes_relate)
{
    g_autoptr(CpmlMeasure) first = measure_of(relations[_i].first);
    g_autoptr(CpmlMeasure) second = measure_of(relations[_i].second);

    ck_assert_int_eq(cpml_measure_relate(first, second, CAIRO_FILL_RULE_WINDING),
                     relations[_i].relation);
    ck_assert_int_eq(cpml_measure_relate(second, first, CAIRO_FILL_RULE_WINDING),
                     relations[_i].converse);
}
END_TEST

START_TEST(relations_follow_the_fill_rule)
{
    g_autoptr(CpmlMeasure) twice = measure_of(SQUARE " M 2 2 L 8 2 L 8 8 L 2 8 Z");
    g_autoptr(CpmlMeasure) middle = measure_of("M 4 4 L 6 4 L 6 6 Z");

    ck_assert_int_eq(cpml_measure_relate(twice, middle, CAIRO_FILL_RULE_WINDING),
                     CPML_RELATION_COVERS);
    ck_assert_int_eq(cpml_measure_relate(twice, middle, CAIRO_FILL_RULE_EVEN_ODD),
                     CPML_RELATION_APART);
}
END_TEST

static CpmlMeasure *disc(Vec2 center, double radius)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    g_autoptr(CpmlOptions) options = cpml_options_new();

    cpml_options_set_keep_arcs(options, random_int(0, 1));
    cpml_options_set_tolerance(options, radius * 1e-9);
    cpml_builder_circle(builder, center.x, center.y, radius);
    return cpml_measure_new(keep_path(cpml_builder_to_path(builder, options, NULL)), NULL);
}

START_TEST(discs_relate_by_their_centres)
{
    for (int round = 0; round < n_rounds(300); round++) {
        const Vec2 center = random_point();
        const double r = random_in(0.1, 1), s = random_in(0.1, 1), d = vec2_length(center);
        g_autoptr(CpmlMeasure) first = disc(vec2(0, 0), r);
        g_autoptr(CpmlMeasure) second = disc(center, s);
        const CpmlRelation nested = r > s ? CPML_RELATION_COVERS : CPML_RELATION_WITHIN;
        const CpmlRelation near = d < fabs(r - s) ? nested : CPML_RELATION_MEETS;

        ck_assert_int_eq(cpml_measure_relate(first, second, CAIRO_FILL_RULE_WINDING),
                         d > r + s ? CPML_RELATION_APART : near);
    }
}
END_TEST

START_TEST(crossings_are_those_of_the_paths)
{
    for (int round = 0; round < n_rounds(40); round++) {
        const cairo_path_t *paths[] = {tangle(random_int(1, 20)), tangle(random_int(1, 4))};
        g_autoptr(CpmlMeasure) first = cpml_measure_new(paths[0], NULL);
        g_autoptr(CpmlMeasure) second = cpml_measure_new(paths[1], NULL);
        g_autofree CpmlIntersection *found = NULL, *expected = NULL;
        size_t n_found = 0, n_expected = 0;

        ck_assert(cpml_measure_intersect(first, second, &found, &n_found, NULL));
        ck_assert(cpml_path_intersect(paths[0], paths[1], &expected, &n_expected, NULL));
        ck_assert_uint_eq(n_found, n_expected);
        for (size_t i = 0; i < n_found; i++) {
            assert_xy(found[i].point, expected[i].point.x, expected[i].point.y, 1e-12);
            ck_assert_uint_eq(found[i].location.subpath, expected[i].location.subpath);
            ck_assert_uint_eq(found[i].location2.primitive, expected[i].location2.primitive);
        }
    }
}
END_TEST

START_TEST(a_crop_keeps_the_windings_in_its_window)
{
    const int n_teeth = 2000;
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    for (int i = 0; i < n_teeth; i++) {
        const double radius = random_in(90, 100), angle = 4 * G_PI * i / n_teeth;
        cpml_builder_line_to(builder, radius * cos(angle), radius * sin(angle));
    }

    const cairo_path_t *gear = keep_path(cpml_builder_to_path(builder, NULL, NULL));
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(gear, NULL);
    g_autoptr(Trace) trace = trace_of_fill(gear, PRECISION);

    for (int round = 0; round < n_rounds(300); round++) {
        const Vec2 corner = vec2_scale(random_direction(), random_in(80, 105));
        const CpmlExtents window = {1, {corner.x, corner.y}, {2, 2}};
        const CpmlPair point = {corner.x + random_in(0, 2), corner.y + random_in(0, 2)};
        g_autoptr(CpmlPath) crop = cpml_measure_crop(measure, &window, NULL, NULL);

        ck_assert_int_lt(crop->num_data, gear->num_data / 10);
        ck_assert_int_eq(cpml_path_get_winding(crop, &point, NULL),
                         trace_winding(trace, vec2(point.x, point.y)));
    }

    GError *error = NULL;
    assert_path(keep_path(cpml_measure_crop(measure, &(CpmlExtents){0}, NULL, NULL)), "", 0);
    assert_refusal(cpml_measure_crop(measure, &(CpmlExtents){1, {NAN, 0}, {1, 1}}, NULL, &error),
                   &error, CPML_ERROR_INVALID_ARGUMENT, "window");
}
END_TEST

START_TEST(extents_meet_at_their_borders)
{
    g_autoptr(CpmlMeasure) measure = measure_of("M 0 0 R 5 5 10 0");
    CpmlExtents extents;

    cpml_measure_put_extents(measure, &extents);
    assert_xy(extents.org, 0, 0, 1e-14);
    assert_xy(extents.size, 10, 5, 1e-14);
    extents = (CpmlExtents){1, {0, 0}, {10, 5}};
    ck_assert(cpml_extents_meet(&extents, &(CpmlExtents){1, {10, 5}, {1, 1}}));
    ck_assert(cpml_extents_meet(&extents, &(CpmlExtents){1, {4, -9}, {1, 99}}));
    ck_assert(!cpml_extents_meet(&extents, &(CpmlExtents){1, {4, 6}, {1, 1}}));
    ck_assert(!cpml_extents_meet(&extents, &(CpmlExtents){0, {0, 0}, {10, 5}}));
}
END_TEST

/* Two bars of 10 by 2 that share a square of 2 by 2. */
START_TEST(the_region_of_a_stroke_has_no_overlaps)
{
    const cairo_path_t *cross =
        keep_path(cpml_path_stroke_region(test_path("M -5 0 L 5 0 M 0 -5 L 0 5"), NULL, NULL));

    assert_near(cpml_path_get_area(cross, NULL), 36, 1e-12);
    ck_assert_int_eq(count_primitives(cross, CAIRO_PATH_MOVE_TO), 1);
}
END_TEST

/* Every index of the shared measure is first built while several threads want it. */
static gpointer ask_everything(gpointer ring)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    cpml_builder_rectangle(builder, 90, -1, 20, 2);

    g_autoptr(CpmlPath) path = cpml_builder_to_path(builder, NULL, NULL);
    g_autoptr(CpmlMeasure) bar = cpml_measure_new(path, NULL);
    g_autofree CpmlIntersection *crossings = NULL;
    size_t n_crossings = 0;

    cpml_measure_intersect(ring, bar, &crossings, &n_crossings, NULL);
    return GINT_TO_POINTER(
        n_crossings == 2 && cpml_measure_get_winding(ring, &(CpmlPair){1, 2}) == 1 &&
        cpml_measure_in_stroke(ring, &(CpmlPair){0, 100.5}, NULL) &&
        cpml_measure_relate(ring, bar, CAIRO_FILL_RULE_WINDING) == CPML_RELATION_MEETS);
}

START_TEST(threads_share_a_measure)
{
    const int n_sides = 1000;
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    GThread *threads[4];

    for (int i = 0; i < n_sides; i++)
        cpml_builder_line_to(builder, 100 * cos(2 * G_PI * i / n_sides),
                             100 * sin(2 * G_PI * i / n_sides));
    cpml_builder_close_path(builder);

    g_autoptr(CpmlMeasure) ring =
        cpml_measure_new(keep_path(cpml_builder_to_path(builder, NULL, NULL)), NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(threads); i++)
        threads[i] = g_thread_new(NULL, ask_everything, ring);
    for (size_t i = 0; i < G_N_ELEMENTS(threads); i++)
        ck_assert(GPOINTER_TO_INT(g_thread_join(threads[i])));
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, windings_are_those_of_a_trace);
    tcase_add_test(tcase, rays_through_vertices_count_once);
    tcase_add_test(tcase, in_stroke_is_inside_the_outline);
    tcase_add_test(tcase, in_stroke_knows_caps_joins_and_dashes);
    tcase_add_loop_test(tcase, shapes_relate, 0, G_N_ELEMENTS(relations));
    tcase_add_test(tcase, relations_follow_the_fill_rule);
    tcase_add_test(tcase, discs_relate_by_their_centres);
    tcase_add_test(tcase, crossings_are_those_of_the_paths);
    tcase_add_test(tcase, a_crop_keeps_the_windings_in_its_window);
    tcase_add_test(tcase, extents_meet_at_their_borders);
    tcase_add_test(tcase, the_region_of_a_stroke_has_no_overlaps);
    tcase_add_test(tcase, threads_share_a_measure);
}
