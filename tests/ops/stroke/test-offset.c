/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-error.h"
#include "cpml/cpml-offset.h"
#include "cpml/cpml-segment.h"
#include "support/samples.h"
#include "support/trace.h"

#define SQUARE "M 0 0 L 10 0 L 10 10 L 0 10 Z"

/* How finely curves are traced, as a part of the tolerance. */
#define PRECISION 0.02

/* Where the speed is below this many roundings, the coordinates do not tell the direction. */
#define BLIND_ROUNDINGS 256

static CpmlOptions *offset_options(double tolerance, cairo_line_join_t join)
{
    CpmlOptions *options = cpml_options_new();
    cpml_options_set_tolerance(options, tolerance);
    cpml_options_set_line_join(options, join);
    cpml_options_set_keep_arcs(options, TRUE);
    return options;
}

static cairo_path_t *offset_with(const cairo_path_t *path, double distance,
                                 const CpmlOptions *options)
{
    GError *error = NULL;
    cairo_path_t *result = cpml_path_offset(path, distance, options, &error);
    ck_assert_msg(result != NULL, "%s: distance %.17g %s", error->message, distance,
                  describe_case(path, options));
    return keep_path(result);
}

static cairo_path_t *offset_of(const char *text, double distance, cairo_line_join_t join)
{
    g_autoptr(CpmlOptions) options = offset_options(1e-4, join);
    return offset_with(test_path(text), distance, options);
}

/* The same points, wherever a closed subpath starts. */
#define assert_shape(path, expected, limit)                                                        \
    assert_near(path_separation(path, test_path(expected), 1e-6), 0, limit)

typedef struct {
    const Piece *piece;
    double distance;
} Parallel;

static Vec2 parallel_point(const void *data, double t)
{
    const Parallel *parallel = data;
    Vec2 derivative = reference_derivative(parallel->piece, t);
    if (vec2_is_zero(derivative))
        derivative = reference_derivative(parallel->piece, t < 1 ? t + 1e-8 : t - 1e-8);
    return vec2_along(reference_point(parallel->piece, t), vec2_normal(vec2_unit(derivative)),
                      parallel->distance);
}

static double speed_at(const void *piece, double t)
{
    return vec2_length(reference_derivative(piece, t));
}

/* Where the direction is unknown, the parallel may be anywhere on the pen's circle. A handle of
 * no length at all leaves no doubt, and one that vanishes within the tolerance gives no direction. */
static void add_blind_spots(Trace *trace, const Piece *piece, double distance, double tolerance)
{
    for (int end = 0; end < 2; end++)
        if (has_vanishing_handle(piece, end, tolerance))
            trace_add_circle(trace, reference_point(piece, end), fabs(distance));

    const int n = 16;
    const double blind = BLIND_ROUNDINGS * reference_rounding(piece);
    for (int i = 0; i < n; i++) {
        const Minimum slowest =
            sampled_minimum(speed_at, piece, (double)i / n, (i + 1.0) / n, 4, 72);
        const double end = round(slowest.t);
        const bool is_retracted = fabs(slowest.t - end) < 1e-6 && speed_at(piece, end) == 0;
        if (slowest.cost < blind && !is_retracted)
            trace_add_circle(trace, reference_point(piece, slowest.t), fabs(distance));
    }
}

/* In tolerances, both ways. */
static double parallel_error(const Piece *piece, double distance, const cairo_path_t *result,
                             double tolerance)
{
    const Parallel parallel = {piece, distance};
    g_autoptr(Trace) truth = trace_new(PRECISION * tolerance);
    g_autoptr(Trace) padded = trace_of_path(result, PRECISION * tolerance);
    g_autoptr(Trace) actual = trace_of_path(result, PRECISION * tolerance);

    trace_add_curve(truth, parallel_point, &parallel);
    add_blind_spots(padded, piece, distance, tolerance);
    const double missed = trace_gap(truth, padded);
    add_blind_spots(truth, piece, distance, tolerance);
    return max2(missed, trace_gap(actual, truth)) / tolerance;
}

static void assert_parallel(const Piece *piece, double distance, double tolerance, bool keeps_arcs)
{
    g_autoptr(CpmlOptions) options = offset_options(tolerance, (cairo_line_join_t)random_int(0, 2));
    cpml_options_set_keep_arcs(options, keeps_arcs);
    const cairo_path_t *path = sample_of_pieces(piece, 1, false);
    const cairo_path_t *result = offset_with(path, distance, options);
    const double error = parallel_error(piece, distance, result, tolerance);

    ck_assert_msg(error <= 1 + 2 * PRECISION && count_primitives(result, CAIRO_PATH_MOVE_TO) == 1 &&
                      (keeps_arcs || count_primitives(result, CPML_ARC) == 0),
                  "%g tolerances: distance %.17g %s", error, distance,
                  describe_case(path, options));
}

START_TEST(awkward_cubics)
{
    for (int i = 0; i < n_rounds(25); i++) {
        const Placement placement = sample_placement();
        const Piece piece = piece_cubic(random_cubic((CubicFamily)_i, placement));
        const double size = placement.scale * random_magnitude(-2.5, 0.7);
        const double tolerance = placement.scale * random_magnitude(-4.5, -1.5);
        assert_parallel(&piece, random_sign() * size, tolerance, i % 2);
    }
}
END_TEST

START_TEST(random_arcs)
{
    for (int i = 0; i < n_rounds(40); i++) {
        const Placement placement = sample_placement();
        const Piece drawn = piece_arc(random_arc(placement));
        g_autoptr(GArray) read = path_pieces(sample_of_pieces(&drawn, 1, false));
        assert_parallel(&g_array_index(read, Piece, 0), placement.scale * random_in(-2, 2),
                        placement.scale * 1e-3, i % 2);
    }
}
END_TEST

START_TEST(arcs_stay_arcs)
{
    const char *arc = "M 2 0 R 0 2 -2 0";
    assert_path(offset_of(arc, -1, CAIRO_LINE_JOIN_MITER), "M 3 0 R 0 3 -3 0", 1e-14);
    assert_path(offset_of(arc, 1, CAIRO_LINE_JOIN_MITER), "M 1 0 R 0 1 -1 0", 1e-14);
    assert_path(offset_of(arc, 5, CAIRO_LINE_JOIN_MITER), "M -3 0 R 0 -3 3 0", 1e-14);
    assert_shape(offset_of(arc, 2, CAIRO_LINE_JOIN_MITER), "M 0 0 L 0 0", 1e-14);
    assert_shape(offset_of("M 2 0 R -2 0 2 0 Z", -1, CAIRO_LINE_JOIN_BEVEL), "M 3 0 R -3 0 3 0",
                 1e-5);
}
END_TEST

/* The tip is at (2, 3). On either side the parallel passes over it, from (1, 3) to (3, 3). */
START_TEST(goes_round_a_cusp)
{
    for (int side = -1; side <= 1; side += 2) {
        g_autoptr(Trace) trace =
            trace_of_path(offset_of("M 0 0 C 4 4 0 4 4 0", side, CAIRO_LINE_JOIN_BEVEL), 1e-6);
        for (int i = 0; i <= 16; i++)
            assert_near(trace_distance(trace, vec2_add(vec2(2, 3), vec2_from_angle(G_PI * i / 16))),
                        0, 1e-4);
    }
}
END_TEST

START_TEST(outer_corners)
{
    const char *corner = "M 0 0 L 10 0 L 10 10";
    assert_shape(offset_of(corner, -1, CAIRO_LINE_JOIN_MITER), "M 0 -1 L 11 -1 L 11 10", 1e-14);
    assert_path(offset_of(corner, -1, CAIRO_LINE_JOIN_BEVEL), "M 0 -1 L 10 -1 L 11 0 L 11 10",
                1e-14);
    assert_shape(offset_of(corner, -1, CAIRO_LINE_JOIN_ROUND),
                 "M 0 -1 L 10 -1 R 10.6 -0.8 11 0 L 11 10", 1e-5);
    assert_shape(offset_of(SQUARE, -1, CAIRO_LINE_JOIN_MITER), "M -1 -1 L 11 -1 L 11 11 L -1 11 Z",
                 1e-14);
    for (int side = -1; side <= 1; side += 2)
        assert_shape(offset_of("M 0 0 L 5 0 L 0 0", side, CAIRO_LINE_JOIN_ROUND),
                     "M 0 1 L 5 1 R 6 0 5 -1 L 0 -1", 1e-5);

    /* A right angle's miter is sqrt(2) widths long. */
    g_autoptr(CpmlOptions) options = offset_options(0, CAIRO_LINE_JOIN_MITER);
    cpml_options_set_miter_limit(options, 1.42);
    assert_shape(offset_with(test_path(corner), -1, options), "M 0 -1 L 11 -1 L 11 10", 1e-14);
    cpml_options_set_miter_limit(options, 1.41);
    assert_shape(offset_with(test_path(corner), -1, options), "M 0 -1 L 10 -1 L 11 0 L 11 10",
                 1e-14);
}
END_TEST

START_TEST(inner_corners)
{
    const cairo_line_join_t join = (cairo_line_join_t)_i;
    const cairo_path_t *square = offset_of(SQUARE, 1, join);
    assert_shape(square, "M 1 1 L 9 1 L 9 9 L 1 9 Z", 1e-14);
    ck_assert_int_eq(count_primitives(square, CAIRO_PATH_LINE_TO), 3);
    ck_assert_int_eq(count_primitives(square, CAIRO_PATH_CLOSE_PATH), 1);

    assert_path(offset_of("M 0 0 L 10 0 L 10 0 L 10 10", 1, join), "M 0 1 L 9 1 L 9 10", 1e-14);
    assert_path(offset_of("M 0 0 L 1 0 L 1 1", 3, join), "M 0 3 L 1 3 L -2 0 L -2 1", 1e-14);
    assert_shape(offset_of("M -6 0 L 6 0 R 0 6 -6 0 Z", 1, join),
                 "M -4.898979485566356 1 L 4.898979485566356 1 R 0 5 -4.898979485566356 1", 1e-5);
    assert_shape(offset_of("M 0 0 C 1 0 2 0 10 0 C 10 5 10 6 10 10", 1, join), "M 0 1 L 9 1 L 9 10",
                 1e-4);
}
END_TEST

/* A graph over x whose radius of curvature is above the distance, cut into several curves. */
START_TEST(smooth_stays_smooth)
{
    for (int i = 0; i < n_rounds(100); i++) {
        Cubic cubic;
        for (int k = 0; k < 4; k++)
            cubic.p[k] = vec2(k, random_in(-1, 1));
        const Placement placement = sample_placement();
        const Piece whole = place_piece(placement, random_direction(), piece_cubic(cubic));
        const double t0 = random_in(0.1, 0.45), t1 = random_in(0.55, 0.9);
        const Piece parts[] = {reference_part(&whole, 0, t0), reference_part(&whole, t0, t1),
                               reference_part(&whole, t1, 1)};
        const double distance = placement.scale * random_in(-0.3, 0.3);
        const double tolerance = placement.scale * 1e-4;
        g_autoptr(CpmlOptions) options = offset_options(tolerance, (cairo_line_join_t)(i % 3));
        const cairo_path_t *result =
            offset_with(sample_of_pieces(parts, 3, false), distance, options);
        g_autoptr(GArray) pieces = path_pieces(result);

        assert_at_most_on(&whole, parallel_error(&whole, distance, result, tolerance),
                          1 + 2 * PRECISION);
        assert_at_most_on(&whole, pieces->len, 12);
        for (guint k = 1; k < pieces->len; k++) {
            const Piece *piece = &g_array_index(pieces, Piece, k);
            const double turn = vec2_angle_between(vec2_unit(reference_derivative(piece - 1, 1)),
                                                   vec2_unit(reference_derivative(piece, 0)));
            /* A line may stand for a curve that is straight within the tolerance. */
            const bool are_curves = piece[-1].kind == PIECE_CUBIC && piece->kind == PIECE_CUBIC;
            assert_near_on(&whole, turn, 0, are_curves ? 1e-5 : 1e-2);
        }
    }
}
END_TEST

/* The two edges of the sliver cross, and meet smoothly at one end, where their parallels cross too. From the
 * corner at the other end, that is no reason to cut all of them away. */
START_TEST(a_side_is_not_hidden_by_itself)
{
    const cairo_path_t *path =
        test_path("M 0 0 L -0.4074 0.3156 C -0.4677 0.3804 -0.0394 0.1049 0.5164 -0.5711 Z");
    g_autoptr(CpmlOptions) options = offset_options(1e-3, CAIRO_LINE_JOIN_ROUND);
    g_autoptr(Trace) side = trace_of_path(offset_with(path, -0.025, options), 1e-5);
    const Vec2 along = vec2_unit(vec2(-0.4074, 0.3156));

    assert_near(
        trace_distance(side, vec2_along(vec2_scale(along, 0.02), vec2_normal(along), -0.025)), 0,
        1e-3);
}
END_TEST

/* With round joins, what is exactly at the distance from the path is on one of its parallels. */
START_TEST(chains_keep_their_distance)
{
    for (int i = 0; i < n_rounds(40); i++) {
        const Placement placement = sample_placement();
        const cairo_path_t *path = sample_chain(placement, i % 2);
        const double distance = placement.scale * random_magnitude(-2, 0);
        const double tolerance = placement.scale * 1e-3;
        g_autoptr(CpmlOptions) options = offset_options(tolerance, CAIRO_LINE_JOIN_ROUND);
        g_autoptr(Trace) source = trace_of_path(path, PRECISION * tolerance);
        g_autoptr(Trace) sides =
            trace_of_path(offset_with(path, distance, options), PRECISION * tolerance);
        trace_add_path(sides, offset_with(path, -distance, options));
        ck_assert_msg(trace_length(source) == 0 ||
                          trace_gap(sides, source) <= distance + (1 + 2 * PRECISION) * tolerance,
                      "too far: distance %.17g %s", distance, describe_case(path, options));

        size_t n = 0;
        const Line *lines = trace_lines(source, &n);
        for (size_t k = 1; k + 1 < n; k += 5) {
            const Vec2 normal = vec2_normal(vec2_unit(vec2_sub(lines[k].to, lines[k].from)));
            const Vec2 point = vec2_along(vec2_lerp(lines[k].from, lines[k].to, 0.5), normal,
                                          random_sign() * distance);
            const double from_ends =
                min2(vec2_distance(point, lines[0].from), vec2_distance(point, lines[n - 1].to));
            if (from_ends > distance + tolerance &&
                trace_distance(source, point) > distance - 1e-4 * tolerance &&
                trace_distance(sides, point) > 1.5 * tolerance)
                ck_abort_msg("misses %.17g %.17g by %g: distance %.17g %s", point.x, point.y,
                             trace_distance(sides, point) / tolerance, distance,
                             describe_case(path, options));
        }
    }
}
END_TEST

START_TEST(glyphs_stay_closed)
{
    for (const char *c = "g&@S8"; *c != '\0'; c++) {
        const cairo_path_t *glyph = sample_glyph(*c, 1000, vec2(0, 0));
        g_autoptr(CpmlOptions) options = offset_options(0.1, CAIRO_LINE_JOIN_ROUND);
        const cairo_path_t *result = offset_with(glyph, random_sign() * 10, options);
        ck_assert_int_eq(count_primitives(result, CAIRO_PATH_CLOSE_PATH),
                         count_primitives(glyph, CAIRO_PATH_CLOSE_PATH));

        /* Not the other way round: a narrow notch is far from where its parallels are cut. */
        g_autoptr(Trace) source = trace_of_path(glyph, 0.002);
        g_autoptr(Trace) side = trace_of_path(result, 0.002);
        assert_near(trace_gap(side, source), 10, 0.1 * (1 + 2 * PRECISION));
    }
}
END_TEST

START_TEST(nothing_to_move)
{
    assert_path(offset_of("", 1, CAIRO_LINE_JOIN_ROUND), "", 0);
    assert_path(offset_of("M 1 1 L 1 1 M 2 2 Z M 3 3 C 3 3 3 3 3 3", 1, CAIRO_LINE_JOIN_ROUND), "",
                0);
    assert_shape(offset_of(SQUARE, 0, CAIRO_LINE_JOIN_ROUND), SQUARE, 1e-14);
    assert_shape(offset_of("M 0 0 C 4 4 0 4 4 0", 0, CAIRO_LINE_JOIN_ROUND), "M 0 0 C 4 4 0 4 4 0",
                 1e-4);
}
END_TEST

START_TEST(refusals)
{
    const cairo_path_t *path = test_path(SQUARE);
    g_autoptr(CpmlOptions) options = offset_options(1e-30, CAIRO_LINE_JOIN_MITER);
    GError *error = NULL;

    assert_refusal(cpml_path_offset(path, NAN, NULL, &error), &error, CPML_ERROR_INVALID_ARGUMENT,
                   "distance");
    assert_refusal(cpml_path_offset(path, 1, options, &error), &error, CPML_ERROR_INVALID_ARGUMENT,
                   "finest");
    assert_refusal(cpml_path_offset(test_path("M 0 9e14 L 9e14 9e14"), 9e14, NULL, &error), &error,
                   CPML_ERROR_TOO_LARGE, "1e15");
    cpml_options_set_tolerance(options, 0);
    cpml_options_set_miter_limit(options, NAN);
    assert_refusal(cpml_path_offset(path, 1, options, &error), &error, CPML_ERROR_INVALID_ARGUMENT,
                   "miter");
    assert_critical(cpml_path_offset(NULL, 1, NULL, NULL), "path");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, awkward_cubics, 0, CUBIC_POINT);
    tcase_add_test(tcase, random_arcs);
    tcase_add_test(tcase, arcs_stay_arcs);
    tcase_add_test(tcase, goes_round_a_cusp);
    tcase_add_test(tcase, outer_corners);
    tcase_add_loop_test(tcase, inner_corners, CAIRO_LINE_JOIN_MITER, CAIRO_LINE_JOIN_BEVEL + 1);
    tcase_add_test(tcase, smooth_stays_smooth);
    tcase_add_test(tcase, a_side_is_not_hidden_by_itself);
    tcase_add_test(tcase, chains_keep_their_distance);
    tcase_add_test(tcase, glyphs_stay_closed);
    tcase_add_test(tcase, nothing_to_move);
    tcase_add_test(tcase, refusals);
}
