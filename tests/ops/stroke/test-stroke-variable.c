/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-stroke.h"
#include "region/regions.h"

#define BUTT CAIRO_LINE_CAP_BUTT
#define ROUND CAIRO_LINE_CAP_ROUND

static CpmlOptions *new_pen(double tolerance, cairo_line_cap_t cap, cairo_line_join_t join)
{
    CpmlOptions *options = new_options(tolerance, CAIRO_FILL_RULE_WINDING, true);
    cpml_options_set_line_cap(options, cap);
    cpml_options_set_line_join(options, join);
    return options;
}

static Call stroke(const cairo_path_t *path, const CpmlPair *widths, size_t n,
                   const CpmlOptions *options)
{
    GError *error = NULL;
    return finish_call((Call){"stroke_variable", widths[0].y, path, NULL, options, NULL},
                       cpml_path_stroke_variable(path, widths, n, options, &error), &error);
}

static double filled_area(Call call)
{
    return area_of(keep_path(cpml_path_remove_overlaps(call.result, call.options, NULL)));
}

static const struct {
    const char *text;
    cairo_line_cap_t cap;
    size_t n;
    CpmlPair widths[4];
    double area;
} exact[] = {
    {"", ROUND, 1, {{0, 2}}, 0},
    {"M 0 0 L 9 0", ROUND, 1, {{0, 0}}, 0},
    {"M 1 1 Z", ROUND, 2, {{0, 1}, {1, 4}}, 4 * G_PI},
    {"M 1 1 Z", BUTT, 2, {{0, 1}, {1, 4}}, 0},
    {"M 0 0 L 100 0", BUTT, 2, {{0, 10}, {1, 0}}, 500},
    {"M 0 0 L 100 0", CAIRO_LINE_CAP_SQUARE, 2, {{0, 10}, {1, 2}}, 600 + 50 + 2},
    /* The tangents leave the disc at 60 degrees: a kite, and two thirds of the disc. */
    {"M 0 0 L 2 0", ROUND, 2, {{0, 2}, {1, 0}}, 1.7320508075688772 + 2 * G_PI / 3},
    {"M 0 0 L 1 0", ROUND, 2, {{0, 1}, {1, 10}}, 25 * G_PI},
    {"M 0 0 L 1 0", ROUND, 3, {{0, 0}, {0.5, 10}, {1, 0}}, 25 * G_PI},
    {"M 0 0 L 10 0", BUTT, 2, {{0.5, 2}, {0.5, 4}}, 30},
    {"M 0 0 L 10 0", BUTT, 4, {{0, 2}, {0.2, 0}, {0.8, 0}, {1, 2}}, 4},
    {SQUARE, BUTT, 1, {{0, 2}}, 32},
    /* A flat pen that does not fold sweeps the mean width times the length. */
    {"M 2 0 R 0 2 -2 0", BUTT, 2, {{0, 2}, {1, 0}}, 2 * G_PI},
};

START_TEST(plain_strokes_have_their_areas)
{
    g_autoptr(CpmlOptions) options = new_pen(1e-7, exact[_i].cap, CAIRO_LINE_JOIN_MITER);
    assert_near(
        filled_area(stroke(test_path(exact[_i].text), exact[_i].widths, exact[_i].n, options)),
        exact[_i].area, 1e-5);
}
END_TEST

START_TEST(arcs_stay_arcs)
{
    g_autoptr(CpmlOptions) options = new_pen(1e-6, ROUND, CAIRO_LINE_JOIN_ROUND);
    const Call call = stroke(test_path(DISC), &(CpmlPair){0, 1}, 1, options);
    ck_assert_int_eq(count_primitives(call.result, CPML_ARC), 4);
    ck_assert_int_eq(count_contours(call.result), 2);
    assert_near(filled_area(call), 4 * G_PI, 1e-9);
}
END_TEST

START_TEST(each_dash_gets_all_widths)
{
    g_autoptr(CpmlOptions) options = new_pen(1e-6, BUTT, CAIRO_LINE_JOIN_MITER);
    cpml_options_set_dash(options, (double[]){4, 1}, 2, 0);
    const Call call = stroke(test_path("M 0 0 L 14.5 0"), (CpmlPair[]){{0, 2}, {1, 0}}, 2, options);
    ck_assert_int_eq(count_contours(call.result), 3);
    assert_near(filled_area(call), 12, 1e-9);
}
END_TEST

START_TEST(a_speck_turns_no_cap)
{
    g_autoptr(CpmlOptions) options = new_pen(1e-3, BUTT, CAIRO_LINE_JOIN_MITER);
    const cairo_path_t *path = test_path("M 0 1e-6 L 0 0 L 10 0");
    assert_near(filled_area(stroke(path, (CpmlPair[]){{0, 4}, {1, 0}}, 2, options)), 20, 1e-2);
}
END_TEST

static double radius_at(const CpmlPair *widths, double share)
{
    while (share > widths[1].x && widths[1].x < 1)
        widths++;
    return lerp(widths[0].y, widths[1].y,
                clamp((share - widths[0].x) / (widths[1].x - widths[0].x), 0, 1)) /
           2;
}

/* How far a point is outside the nearest of the discs that stand at most `step` apart. */
static double disc_margin(const Trace *path, const CpmlPair *widths, double step, Vec2 point)
{
    size_t n = 0;
    const Line *lines = trace_lines(path, &n);
    const double total = trace_length(path);
    double margin = INFINITY, passed = 0;

    for (size_t i = 0; i < n; i++) {
        const double length = vec2_distance(lines[i].from, lines[i].to);
        const int n_steps = (int)(length / step) + 1;
        for (int k = 0; k <= n_steps; k++) {
            const double t = (double)k / n_steps;
            margin = min2(margin, vec2_distance(vec2_lerp(lines[i].from, lines[i].to, t), point) -
                                      radius_at(widths, (passed + t * length) / total));
        }
        passed += length;
    }
    return margin;
}

START_TEST(a_round_pen_is_a_disc_at_every_point)
{
    for (int round = 0; round < n_rounds(40); round++) {
        const Placement placement = sample_placement();
        const double tolerance = 0.01 * placement.scale,
                     wide = random_magnitude(-1, 1) * placement.scale;
        const cairo_path_t *path = sample_chain(placement, round % 3 == 0);
        CpmlPair widths[] = {{0, 0}, {random_in(0.2, 0.4), 0}, {random_in(0.6, 0.8), 0}, {1, 0}};
        for (int i = 0; i < 4; i++)
            widths[i].y = random_int(0, 4) > 0 ? random_in(0, wide) : 0;
        if (round % 2 == 0)
            widths[3].y = widths[0].y;

        g_autoptr(CpmlOptions) options = new_pen(tolerance, ROUND, CAIRO_LINE_JOIN_ROUND);
        const Call call = stroke(path, widths, 4, options);
        g_autoptr(Trace) source = trace_of_path(path, tolerance / (8 * FINENESS));
        g_autoptr(Trace) result = trace_for(&call, call.result);
        const double length = trace_length(source);
        const double step = tolerance / 4 / (1 + 2.5 * wide / length);
        for (int i = 0; i < 30 && length > placement.scale / 10; i++) {
            const Vec2 point = i % 2 ? point_beside(result, 2 * tolerance)
                                     : point_beside(source, random_in(0, wide / 2));
            const double margin = disc_margin(source, widths, step, point);
            require(&call,
                    fabs(margin) <= SLACK * tolerance ||
                        (trace_winding(result, point) != 0) == (margin < 0),
                    "wrong at %.17g %.17g, by %g tolerances", point.x, point.y, margin / tolerance);
        }
    }
}
END_TEST

/* Round a cusp, one side's fold runs along the other side's edge, and no hairline may open between them. Every disc
 * holds the whole curve, so the stroke has no hole. */
START_TEST(a_round_pen_leaves_no_hairline_round_a_cusp)
{
    const CpmlPair widths[] = {{0, 3.635}, {1, 3.64}};
    g_autoptr(CpmlOptions) options = new_pen(0.002, ROUND, CAIRO_LINE_JOIN_ROUND);
    const Call call =
        stroke(test_path("M -0.2353 -0.1739 C -0.4123 -0.0364 -0.1803 -0.0959 -0.3339 -0.4933"),
               widths, 2, options);

    cpml_options_set_tolerance(options, 1e-9);
    ck_assert_int_eq(count_contours(clean(call.result, options).result), 1);
}
END_TEST

START_TEST(one_width_is_a_plain_stroke)
{
    for (int round = 0; round < n_rounds(20); round++) {
        const double tolerance = 1e-3, width = random_magnitude(-1, 0.5);
        const Vec2 p[] = {random_point(), random_point(), random_point(), random_point(),
                          random_point()};
        const Piece pieces[] = {piece_cubic((Cubic){{p[0], p[1], p[2], p[3]}}),
                                piece_line(p[3], p[4])};
        const cairo_path_t *path = sample_of_pieces(pieces, 2, round % 3 == 0);
        g_autoptr(CpmlOptions) options =
            new_pen(tolerance, (cairo_line_cap_t)(_i % 3), (cairo_line_join_t)(_i / 3));
        cpml_options_set_line_width(options, width);

        const Call call = stroke(path, &(CpmlPair){0, width}, 1, options);
        g_autoptr(Trace) result = trace_for(&call, call.result);
        g_autoptr(Trace) plain = trace_for(&call, keep_path(cpml_path_stroke(path, options, NULL)));
        for (int i = 0; i < N_PROBES; i++) {
            const Vec2 point =
                point_beside(i % 2 ? result : plain, tolerance * random_magnitude(0.5, 2.5));
            require(&call,
                    trace_distance(plain, point) <= 2 * SLACK * tolerance ||
                        (trace_winding(result, point) != 0) == (trace_winding(plain, point) != 0),
                    "they differ at %.17g %.17g", point.x, point.y);
        }
    }
}
END_TEST

/* The pen is the line from -1 to 1 radius along the normal, at any time of any curve. */
START_TEST(a_flat_pen_covers_its_normals)
{
    for (int round = 0; round < n_rounds(60); round++) {
        const double tolerance = random_magnitude(-5, -3);
        const Piece piece =
            piece_cubic(random_cubic(round % 2 ? CUBIC_GENERAL : CUBIC_LOOP, UNIT_PLACEMENT));
        const CpmlPair widths[] = {{0, random_magnitude(-1, 1)}, {1, random_magnitude(-1, 1)}};
        g_autoptr(CpmlOptions) options = new_pen(tolerance, BUTT, CAIRO_LINE_JOIN_MITER);
        const Call call = stroke(sample_of_pieces(&piece, 1, false), widths, 2, options);
        g_autoptr(Trace) result = trace_for(&call, call.result);
        const double length = reference_length(&piece, 0, 1);

        for (int i = 0; i < 10; i++) {
            const double t = random_in(0, 1), share = reference_length(&piece, 0, t) / length;
            const double radius = lerp(widths[0].y, widths[1].y, share) / 2;
            const Vec2 normal = vec2_normal(vec2_unit(reference_derivative(&piece, t)));
            const Vec2 tip = vec2_along(reference_point(&piece, t), normal, random_sign() * radius);
            const Vec2 point = vec2_lerp(reference_point(&piece, t), tip, random_in(0, 1));
            require(&call, trace_distance(result, tip) <= SLACK * tolerance,
                    "a tip is off the outline");
            require(&call,
                    trace_winding(result, point) != 0 ||
                        trace_distance(result, point) <= SLACK * tolerance,
                    "a normal is not covered");
        }
    }
}
END_TEST

START_TEST(bad_widths_are_refused)
{
    static const CpmlPair bad[][2] = {{{0, 1}, {1, -1}},
                                      {{0, 1}, {1, NAN}},
                                      {{0.5, 1}, {0.4, 1}},
                                      {{0, 1}, {2, 1}},
                                      {{0, 1}, {NAN, 1}}};
    GError *error = NULL;
    for (size_t i = 0; i < G_N_ELEMENTS(bad); i++)
        assert_refusal(cpml_path_stroke_variable(test_path(SQUARE), bad[i], 2, NULL, &error),
                       &error, CPML_ERROR_INVALID_ARGUMENT, "width 1");
    assert_refusal(cpml_path_stroke_variable(test_path(SQUARE), NULL, 0, NULL, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "one width");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, plain_strokes_have_their_areas, 0, G_N_ELEMENTS(exact));
    tcase_add_test(tcase, arcs_stay_arcs);
    tcase_add_test(tcase, each_dash_gets_all_widths);
    tcase_add_test(tcase, a_speck_turns_no_cap);
    tcase_add_test(tcase, a_round_pen_is_a_disc_at_every_point);
    tcase_add_test(tcase, a_round_pen_leaves_no_hairline_round_a_cusp);
    tcase_add_loop_test(tcase, one_width_is_a_plain_stroke, 0, 9);
    tcase_add_test(tcase, a_flat_pen_covers_its_normals);
    tcase_add_test(tcase, bad_widths_are_refused);
}
