/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-error.h"
#include "cpml/cpml-offset.h"
#include "cpml/cpml-path.h"
#include "cpml/cpml-region.h"
#include "cpml/cpml-segment.h"
#include "cpml/cpml-stroke.h"
#include "support/raster.h"
#include "support/samples.h"
#include "support/trace.h"

/* How finely curves are traced, as a part of the tolerance. */
#define PRECISION 0.02

/* Points that are held against each outline. */
#define N_PROBES 300

/* Times at which the sliding pen is looked at. */
#define N_SWEEP_STEPS 1024

static CpmlOptions *pen(double width, int join, int cap, double tolerance)
{
    CpmlOptions *options = cpml_options_new();
    cpml_options_set_line_width(options, width);
    cpml_options_set_line_join(options, (cairo_line_join_t)join);
    cpml_options_set_line_cap(options, (cairo_line_cap_t)cap);
    cpml_options_set_tolerance(options, tolerance);
    return options;
}

static cairo_path_t *stroked(const cairo_path_t *path, const CpmlOptions *options)
{
    GError *error = NULL;
    cairo_path_t *result = cpml_path_stroke(path, options, &error);
    ck_assert_msg(result != NULL, "%s: %s", error->message, describe_case(path, options));
    ck_assert_int_eq(count_primitives(result, CAIRO_PATH_MOVE_TO),
                     count_primitives(result, CAIRO_PATH_CLOSE_PATH));
    return keep_path(result);
}

static void assert_paints_like_cairo(const cairo_path_t *path, const CpmlOptions *options)
{
    Raster expected, actual;
    raster_stroke(&expected, path, options);
    raster_fill(&actual, stroked(path, options), CAIRO_FILL_RULE_WINDING);
    const double difference = raster_difference(&expected, &actual);
    ck_assert_msg(difference < RASTER_NOISE, "off by %g: %s", difference,
                  describe_case(path, options));
}

/* The index is a join and a cap. */
START_TEST(polylines_like_cairo)
{
    for (int i = 0; i < n_rounds(40); i++) {
        g_autoptr(CpmlOptions) options = pen(random_in(1, 14), _i / 3, _i % 3, 0.01);
        cpml_options_set_miter_limit(options, random_in(0.5, 8));
        if (i % 4 >= 2)
            set_whole_dashes(options);
        assert_paints_like_cairo(sample_whole_polyline(i % 2), options);
    }
}
END_TEST

START_TEST(oddities_like_cairo)
{
    static const char *const paths[] = {
        "M 20 20 L 20 20 M 40 40 Z M 60 60 C 60 60 60 60 60 60 M 80 80 M 90 90 L 120 50",
        "M 20 20 L 20 20 L 50 60 L 50 60 L 80 20 L 80 20",
        "M 20 20 L 50 60 L 80 20 L 20 20 Z",
        "M 20 20 L 50 60 Z L 80 20",
        "M 20 20 C 20 20 50 60 50 60 L 80 20",
    };
    static const double dashes[] = {0, 15, 11, 15};

    for (size_t i = 0; i < G_N_ELEMENTS(paths); i++) {
        g_autoptr(CpmlOptions) options = pen(8, _i / 3, _i % 3, 0.01);
        assert_paints_like_cairo(test_path(paths[i]), options);
        for (int offset = 0; offset < 40; offset += 13) {
            cpml_options_set_dash(options, dashes, G_N_ELEMENTS(dashes), offset);
            assert_paints_like_cairo(test_path(paths[i]), options);
        }
    }
}
END_TEST

START_TEST(glyphs_like_cairo)
{
    for (const char *c = "aegRS&@8?W"; *c != '\0'; c++) {
        g_autoptr(CpmlOptions) options = pen(2, *c % 3, CAIRO_LINE_CAP_BUTT, 0.01);
        cpml_options_set_miter_limit(options, 2.5);
        assert_paints_like_cairo(sample_glyph(*c, 100, vec2(10, 90)), options);
    }
}
END_TEST

/* Half of them lie just inside or outside the pen's reach, square to the path. */
static Vec2 random_probe(const Trace *source, double radius, double tolerance)
{
    size_t n = 0;
    const Line *lines = trace_lines(source, &n);
    const Line line = lines[random_int(0, (int)n - 1)];
    const Vec2 base = vec2_lerp(line.from, line.to, clamp(random_in(-0.2, 1.2), 0, 1));
    const Vec2 normal = vec2_normal(vec2_unit(vec2_sub(line.to, line.from)));
    const Vec2 direction =
        random_int(0, 1) ? vec2_scale(normal, random_sign()) : random_direction();
    if (random_int(0, 1))
        return vec2_along(base, direction, radius + random_sign() * 1.1 * tolerance);
    return vec2_along(base, direction, radius * random_in(0, 1.2));
}

static void assert_is_neighbourhood(const cairo_path_t *path, double radius, double tolerance)
{
    g_autoptr(CpmlOptions) options =
        pen(2 * radius, CAIRO_LINE_JOIN_ROUND, CAIRO_LINE_CAP_ROUND, tolerance);
    cpml_options_set_keep_arcs(options, random_int(0, 1));
    g_autoptr(Trace) source = trace_of_path(path, PRECISION * tolerance);
    g_autoptr(Trace) outline = trace_of_fill(stroked(path, options), PRECISION * tolerance);
    const double limit = 1 + 2 * PRECISION,
                 excess = (trace_gap(outline, source) - radius) / tolerance;

    ck_assert_msg(excess <= limit, "%g tolerances too far: %s", excess,
                  describe_case(path, options));
    for (int i = 0; i < N_PROBES; i++) {
        const Vec2 probe = random_probe(source, radius, tolerance);
        const double depth = (radius - trace_distance(source, probe)) / tolerance;
        if (fabs(depth) > limit && (trace_winding(outline, probe) != 0) != (depth > 0))
            ck_abort_msg("wrong at %.17g %.17g, %g tolerances deep and %g from the outline: %s",
                         probe.x, probe.y, depth, trace_distance(outline, probe) / tolerance,
                         describe_case(path, options));
    }
}

START_TEST(round_pen_on_awkward_cubics)
{
    for (int i = 0; i < n_rounds(12); i++) {
        const Placement placement = sample_placement();
        const Piece piece = piece_cubic(random_cubic((CubicFamily)_i, placement));
        const double radius = placement.scale * random_magnitude(-2, 0.7);
        assert_is_neighbourhood(sample_of_pieces(&piece, 1, i % 3 == 0), radius,
                                placement.scale * random_magnitude(-4, -2));
    }
}
END_TEST

/* Each fold takes a line, where following its evolute would take several curves, twice. */
START_TEST(round_pen_needs_no_more_pieces_than_its_parallels)
{
    const cairo_path_t *path = test_path("M 0 0 C 319 123 21 125 298 -2");
    g_autoptr(CpmlOptions) options = pen(60, CAIRO_LINE_JOIN_ROUND, CAIRO_LINE_CAP_ROUND, 0.05);
    const cairo_path_t *outline = stroked(path, options);
    const int cap_curves = 2 * 2;
    int n_curves = cap_curves;

    for (int side = -1; side <= 1; side += 2)
        n_curves += count_primitives(keep_path(cpml_path_offset(path, 30 * side, options, NULL)),
                                     CAIRO_PATH_CURVE_TO);
    ck_assert_int_le(count_primitives(outline, CAIRO_PATH_CURVE_TO) +
                         count_primitives(outline, CAIRO_PATH_LINE_TO),
                     n_curves);
    assert_is_neighbourhood(path, 30, 0.05);
}
END_TEST

/* The index tells whether they are closed. */
START_TEST(round_pen_on_chains)
{
    for (int i = 0; i < n_rounds(30); i++) {
        const Placement placement = sample_placement();
        const cairo_path_t *path = sample_chain(placement, _i);
        assert_is_neighbourhood(path, placement.scale * random_magnitude(-2, 1),
                                placement.scale * 1e-3);
        assert_is_neighbourhood(sample_whole_polyline(_i), random_in(1, 80), 0.01);
    }
}
END_TEST

START_TEST(round_pen_on_circles_and_glyphs)
{
    static const double radii[] = {0.5, 0.999, 1, 1.001, 1.5, 2, 3, 50};
    for (size_t i = 0; i < G_N_ELEMENTS(radii); i++) {
        assert_is_neighbourhood(test_path("M 1 0 R -1 0 1 0 Z"), radii[i], 1e-3);
        assert_is_neighbourhood(test_path("M 1 0 C 1 .55 .55 1 0 1 C -.55 1 -1 .55 -1 0 "
                                          "C -1 -.55 -.55 -1 0 -1 C .55 -1 1 -.55 1 0 Z"),
                                radii[i], 1e-3);
        assert_is_neighbourhood(test_path("M -1 -1 L 1 -1 L 1 1 L -1 1 Z"), radii[i], 1e-3);
    }
    for (const char *c = "g&@S8"; *c != '\0'; c++)
        assert_is_neighbourhood(sample_glyph(*c, 1000, vec2(0, 0)), random_magnitude(0.5, 2.5),
                                0.1);
}
END_TEST

typedef struct {
    Vec2 points[N_SWEEP_STEPS + 1], directions[N_SWEEP_STEPS + 1];
    double radius;
} Sweep;

/* Whether the pen passes over the point between two of its positions. */
static bool is_swept(const Sweep *sweep, Vec2 point)
{
    Vec2 last = vec2_in_frame(vec2_sub(point, sweep->points[0]), sweep->directions[0]);
    for (int i = 1; i <= N_SWEEP_STEPS; i++) {
        const Vec2 next = vec2_in_frame(vec2_sub(point, sweep->points[i]), sweep->directions[i]);
        if ((last.x > 0) != (next.x > 0) &&
            fabs(lerp(last.y, next.y, last.x / (last.x - next.x))) <= sweep->radius)
            return true;
        last = next;
    }
    return false;
}

static bool is_so_nearby(const Sweep *sweep, Vec2 point, double reach, bool is_inside)
{
    bool is_so = is_swept(sweep, point) == is_inside;
    for (int i = 0; i < 64 && !is_so; i++)
        is_so =
            is_swept(sweep, vec2_along(point, vec2_from_angle(G_PI * i / 32), reach)) == is_inside;
    return is_so;
}

/* False if it turns too suddenly for the steps to follow. */
static bool trace_sweep(Sweep *sweep, const Piece *piece)
{
    for (int i = 0; i <= N_SWEEP_STEPS; i++) {
        sweep->points[i] = reference_point(piece, (double)i / N_SWEEP_STEPS);
        sweep->directions[i] = vec2_unit(reference_derivative(piece, (double)i / N_SWEEP_STEPS));
        if (i > 0 && vec2_distance(sweep->directions[i - 1], sweep->directions[i]) > 0.02)
            return false;
    }
    return true;
}

START_TEST(butt_pen_sweeps_the_normal)
{
    const double tolerance = 1e-3;
    for (int i = 0; i < n_rounds(80); i++) {
        const Piece piece = i % 4 == 0
                                ? piece_arc(arc_from_angles(vec2(0, 0), 0.5, 0, random_in(-6, 6)))
                                : piece_cubic(random_cubic(CUBIC_GENERAL, UNIT_PLACEMENT));
        Sweep sweep = {.radius = random_magnitude(-1.5, 0.5)};
        if (!trace_sweep(&sweep, &piece))
            continue;
        const cairo_path_t *path = sample_of_pieces(&piece, 1, false);
        g_autoptr(CpmlOptions) options =
            pen(2 * sweep.radius, i % 3, CAIRO_LINE_CAP_BUTT, tolerance);
        g_autoptr(Trace) source = trace_of_path(path, PRECISION * tolerance);
        g_autoptr(Trace) outline = trace_of_fill(stroked(path, options), PRECISION * tolerance);

        for (int k = 0; k < N_PROBES; k++) {
            const Vec2 probe = random_probe(source, sweep.radius, tolerance);
            if (!is_so_nearby(&sweep, probe, 1.1 * tolerance, trace_winding(outline, probe) != 0) &&
                trace_distance(outline, probe) > tolerance)
                ck_abort_msg("wrong at %.17g %.17g, winding %d: %s", probe.x, probe.y,
                             trace_winding(outline, probe), describe_case(path, options));
        }
    }
}
END_TEST

/* Beside a sharp corner the parallels meet far along their lines: here at 2 / tan(a / 2) = 80 of 100. */
START_TEST(a_sharp_corner_is_cut_where_its_parallels_meet)
{
    g_autoptr(CpmlOptions) options = pen(4, CAIRO_LINE_JOIN_BEVEL, CAIRO_LINE_CAP_BUTT, 1e-6);
    const cairo_path_t *outline = stroked(test_path("M 100 2.5 L 0 0 L 100 -2.5"), options);
    g_autoptr(Trace) trace = trace_of_fill(outline, 1e-6);

    assert_near(trace_distance(trace, vec2(hypot(80, 2), 0)), 0, 1e-9);
    ck_assert_int_eq(ABS(trace_winding(trace, vec2(40, 0))), 1);
}
END_TEST

/* However its corners are cut, a pen that is wider than its inner circle leaves no hole in a triangle. The index is
 * the join. */
START_TEST(a_wide_pen_fills_a_triangle)
{
    for (int round = 0; round < n_rounds(200); round++) {
        const double height = random_magnitude(-1, 0.5);
        const Vec2 corners[] = {{0, 0}, {1, 0}, {round % 2 ? random_in(0, 1) : 0.5, height}};
        const Piece sides[] = {piece_line(corners[0], corners[1]),
                               piece_line(corners[1], corners[2])};
        const double inner =
            height / (1 + vec2_length(corners[2]) + vec2_distance(corners[1], corners[2]));
        g_autoptr(CpmlOptions) options =
            pen(2 * inner * random_in(1.01, 2.5), _i, CAIRO_LINE_CAP_BUTT, 1e-6);
        const cairo_path_t *path = sample_of_pieces(sides, 2, true);
        g_autoptr(Trace) outline = trace_of_fill(stroked(path, options), 1e-4);

        for (int i = 0; i < 40; i++) {
            const Vec2 probe = vec2_lerp(vec2(i % 2 ? random_in(0, 1) : 0.5, 0), corners[2],
                                         random_magnitude(-2, 0));

            ck_assert_msg(trace_winding(outline, probe) != 0, "misses %.17g %.17g: %s", probe.x,
                          probe.y, describe_case(path, options));
        }
    }
}
END_TEST

/* Every normal of the polygon passes its centre, so sides that pivot would cross 4 million times there. */
START_TEST(a_loop_within_a_round_pen_is_a_plain_blot)
{
    enum {
        N = 3000
    };
    g_autoptr(CpmlOptions) options = pen(4, CAIRO_LINE_JOIN_ROUND, CAIRO_LINE_CAP_BUTT, 1e-3);
    g_autofree Piece *sides = g_new(Piece, N);

    for (int i = 0; i < N; i++)
        sides[i] = piece_line(vec2_from_angle(2 * G_PI * i / N),
                              vec2_from_angle(2 * G_PI * ((i + 1) % N) / N));

    const cairo_path_t *blot =
        keep_path(cpml_path_stroke_region(sample_of_pieces(sides, N, true), options, NULL));

    ck_assert_int_eq(count_primitives(blot, CAIRO_PATH_MOVE_TO), 1);
    assert_near(cpml_path_get_area(blot, NULL), 9 * G_PI, 6 * G_PI * 1e-3);
}
END_TEST

/* A circle has one node, which says nothing of its size. */
START_TEST(a_circle_wider_than_a_round_pen_gives_two_circles)
{
    g_autoptr(CpmlOptions) options = pen(1, CAIRO_LINE_JOIN_ROUND, CAIRO_LINE_CAP_BUTT, 1e-3);

    cpml_options_set_keep_arcs(options, TRUE);

    const cairo_path_t *ring = stroked(test_path("M 1 0 R -1 0 1 0 Z"), options);

    ck_assert_int_eq(count_primitives(ring, CAIRO_PATH_MOVE_TO), 2);
    assert_near(cpml_path_get_length(ring, NULL), 4 * G_PI, 1e-12);
}
END_TEST

/* The cusp is moved by about the rounding, so that it may pass for exact from one end only. */
START_TEST(a_cusp_that_is_all_but_exact_is_rounded)
{
    g_autoptr(CpmlOptions) options = pen(0.2, CAIRO_LINE_JOIN_ROUND, CAIRO_LINE_CAP_ROUND, 1e-3);

    for (int round = 0; round < n_rounds(400); round++) {
        const Vec2 origin = random_point(), a = vec2(1, 1), b = vec2(0, 1);
        const Vec2 nudge = vec2_scale(random_direction(), random_magnitude(-15.5, -13.5));
        const Piece cusp = piece_cubic((Cubic){{origin, vec2_add(origin, a), vec2_add(origin, b),
                                                vec2_add(vec2_add(origin, vec2(1, 0)), nudge)}});
        g_autoptr(Trace) outline =
            trace_of_fill(stroked(sample_of_pieces(&cusp, 1, false), options), 1e-3);

        ck_assert_int_ne(trace_winding(outline, vec2_add(origin, vec2(0.5, 0.84))), 0);
    }
}
END_TEST

/* The inner side of a small loop takes two bridges, which meet all but on the outer side's edge. */
START_TEST(a_small_loop_leaves_no_pinhole)
{
    const cairo_path_t *path =
        test_path("M -0.0441 0.0112 C -0.3006 0.4375 -0.1776 0.0563 -0.0343 0.2809");
    const double radius = 0.049, tolerance = 0.0097;
    g_autoptr(CpmlOptions) options =
        pen(2 * radius, CAIRO_LINE_JOIN_ROUND, CAIRO_LINE_CAP_ROUND, tolerance);
    g_autoptr(Trace) source = trace_of_path(path, PRECISION * tolerance);
    g_autoptr(Trace) outline = trace_of_fill(stroked(path, options), PRECISION * tolerance);

    for (int row = 0; row < 40; row++) {
        for (int column = 0; column < 40; column++) {
            const Vec2 probe = {-0.16 + column * 0.0005, 0.235 + row * 0.0005};

            ck_assert(trace_distance(source, probe) > radius - tolerance ||
                      trace_winding(outline, probe) != 0);
        }
    }
}
END_TEST

/* The curve turns back along a handle so short that rounding decides the sense of the corner. */
START_TEST(a_reversal_at_short_handles_is_rounded)
{
    g_autoptr(CpmlOptions) options = pen(1, CAIRO_LINE_JOIN_ROUND, CAIRO_LINE_CAP_ROUND, 1e-3);

    for (int round = 0; round < n_rounds(200); round++) {
        const Vec2 tip = vec2_scale(random_point(), 0.01), back = random_direction();
        const Vec2 starts[] = {vec2_along(tip, back, 3), vec2_along(tip, back, 2)};
        Piece pieces[2];

        for (int i = 0; i < 2; i++)
            pieces[i] =
                piece_cubic((Cubic){{starts[i], vec2_along(starts[i], random_point(), 0.5),
                                     vec2_along(tip, back, random_magnitude(-6, -4)), tip}});
        pieces[1] = piece_reversed(&pieces[1]);

        g_autoptr(Trace) outline =
            trace_of_fill(stroked(sample_of_pieces(pieces, 2, false), options), 1e-3);
        ck_assert_int_ne(trace_winding(outline, vec2_along(tip, back, -0.4)), 0);
    }
}
END_TEST

static Vec2 point_on_normal(const Piece *piece, double t, double distance)
{
    return vec2_along(reference_point(piece, t),
                      vec2_normal(vec2_unit(reference_derivative(piece, t))), distance);
}

static bool covers(Trace *outline, Vec2 point, double limit)
{
    return trace_winding(outline, point) != 0 || trace_distance(outline, point) <= limit;
}

/* The stroke may be that of this curve instead. Under a wide pen its normals differ well beyond its ends. */
static Piece without_tiny_handles(Piece piece, double tolerance)
{
    Vec2 *p = piece.cubic.p;

    if (vec2_distance(p[0], p[1]) <= tolerance)
        p[1] = p[0];
    if (vec2_distance(p[3], p[2]) <= tolerance)
        p[2] = p[3];
    return piece;
}

/* Where the pen turns too fast to follow, it still covers each normal and nothing out of reach. */
START_TEST(butt_pen_on_awkward_cubics)
{
    for (int i = 0; i < n_rounds(12); i++) {
        const Placement placement = sample_placement();
        const Piece piece = piece_cubic(random_cubic((CubicFamily)_i, placement));
        const cairo_path_t *path = sample_of_pieces(&piece, 1, false);
        const double radius = placement.scale * random_magnitude(-2, 0.7);
        const double tolerance = placement.scale * random_magnitude(-4, -2);
        g_autoptr(CpmlOptions) options = pen(2 * radius, i % 3, CAIRO_LINE_CAP_BUTT, tolerance);
        g_autoptr(Trace) source = trace_of_path(path, PRECISION * tolerance);
        g_autoptr(Trace) outline = trace_of_fill(stroked(path, options), PRECISION * tolerance);
        const double limit = 1 + 2 * PRECISION;
        const double excess = (trace_gap(outline, source) - radius) / tolerance;
        const Piece plain = without_tiny_handles(piece, tolerance);

        ck_assert_msg(excess <= limit, "%g tolerances too far: %s", excess,
                      describe_case(path, options));
        for (int k = 0; k < N_PROBES; k++) {
            const double t = random_in(0, 1), across = radius * random_in(-1, 1);
            const Vec2 probe = point_on_normal(&piece, t, across);
            /* Within the tolerance of its end, a vanishing handle has no say in the normals. */
            if (has_vanishing_handle(&piece, t > 0.5, tolerance) &&
                vec2_distance(reference_point(&piece, t), reference_point(&piece, round(t))) <=
                    tolerance)
                continue;
            if (!covers(outline, probe, limit * tolerance) &&
                !covers(outline, point_on_normal(&plain, t, across), limit * tolerance))
                ck_abort_msg("misses %.17g %.17g: %s", probe.x, probe.y,
                             describe_case(path, options));
        }
    }
}
END_TEST

START_TEST(exact_outlines)
{
    const cairo_path_t *line = test_path("M 0 0 L 4 0");
    g_autoptr(CpmlOptions) options = pen(2, CAIRO_LINE_JOIN_ROUND, CAIRO_LINE_CAP_ROUND, 0.1);

    assert_near(path_separation(stroked(line, NULL), test_path("M 0 1 L 4 1 L 4 -1 L 0 -1 Z"), 1),
                0, 1e-14);
    ck_assert_int_eq(count_primitives(stroked(line, options), CPML_ARC), 0);
    cpml_options_set_keep_arcs(options, TRUE);
    assert_near(path_separation(stroked(line, options),
                                test_path("M 0 1 L 4 1 R 5 0 4 -1 L 0 -1 R -1 0 0 1"), 1e-7),
                0, 1e-6);
    ck_assert_int_eq(count_primitives(stroked(line, options), CPML_ARC), 2);
    assert_path(stroked(test_path(""), options), "", 0);
    cpml_options_set_line_width(options, 0);
    assert_path(stroked(line, options), "", 0);
}
END_TEST

static void assert_pen_refused(CpmlOptions *options, CpmlError code, const char *word)
{
    GError *error = NULL;
    assert_refusal(cpml_path_stroke(test_path("M 0 0 L 9 0 L 9 9"), options, &error), &error, code,
                   word);
    cpml_options_free(options);
}

static CpmlOptions *dashed_pen(double dash)
{
    CpmlOptions *options = pen(1, 0, 0, 0);
    cpml_options_set_dash(options, &dash, 1, 0);
    return options;
}

START_TEST(refusals)
{
    CpmlOptions *no_limit = pen(1, 0, 0, 0);
    cpml_options_set_miter_limit(no_limit, NAN);

    assert_pen_refused(no_limit, CPML_ERROR_INVALID_ARGUMENT, "miter");
    assert_pen_refused(pen(-1, 0, 0, 0), CPML_ERROR_INVALID_ARGUMENT, "width");
    assert_pen_refused(pen(NAN, 0, 0, 0), CPML_ERROR_INVALID_ARGUMENT, "width");
    assert_pen_refused(pen(1, 0, 0, -1), CPML_ERROR_INVALID_ARGUMENT, "tolerance");
    assert_pen_refused(pen(1, 0, 0, 1e-30), CPML_ERROR_INVALID_ARGUMENT, "finest");
    assert_pen_refused(dashed_pen(-1), CPML_ERROR_INVALID_ARGUMENT, "dash");
    assert_pen_refused(dashed_pen(1e-9), CPML_ERROR_TOO_LARGE, "items");
    assert_critical(cpml_path_stroke(NULL, NULL, NULL), "path");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, a_cusp_that_is_all_but_exact_is_rounded);
    tcase_add_test(tcase, a_reversal_at_short_handles_is_rounded);
    tcase_add_test(tcase, round_pen_needs_no_more_pieces_than_its_parallels);
    tcase_add_loop_test(tcase, polylines_like_cairo, 0, 9);
    tcase_add_loop_test(tcase, oddities_like_cairo, 0, 9);
    tcase_add_test(tcase, glyphs_like_cairo);
    tcase_add_loop_test(tcase, round_pen_on_awkward_cubics, 0, N_CUBIC_FAMILIES);
    tcase_add_loop_test(tcase, round_pen_on_chains, 0, 2);
    tcase_add_test(tcase, round_pen_on_circles_and_glyphs);
    tcase_add_test(tcase, a_loop_within_a_round_pen_is_a_plain_blot);
    tcase_add_test(tcase, a_circle_wider_than_a_round_pen_gives_two_circles);
    tcase_add_test(tcase, butt_pen_sweeps_the_normal);
    tcase_add_loop_test(tcase, butt_pen_on_awkward_cubics, 0, CUBIC_POINT);
    tcase_add_test(tcase, a_sharp_corner_is_cut_where_its_parallels_meet);
    tcase_add_loop_test(tcase, a_wide_pen_fills_a_triangle, CAIRO_LINE_JOIN_MITER,
                        CAIRO_LINE_JOIN_BEVEL + 1);
    tcase_add_test(tcase, a_small_loop_leaves_no_pinhole);
    tcase_add_test(tcase, exact_outlines);
    tcase_add_test(tcase, refusals);
}
