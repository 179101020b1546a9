/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "path/specks/specks.h"

#include "cpml/cpml-corner.h"
#include "cpml/cpml-offset.h"
#include "cpml/cpml-path.h"
#include "cpml/cpml-region.h"
#include "cpml/cpml-stroke.h"
#include "support/samples.h"
#include "support/trace.h"

#define TOLERANCE 0.01
#define SQUARE "M 0 0 L 10 0 L 10 10 L 0 10 Z"

typedef cairo_path_t *(*Operation)(const cairo_path_t *, double, const CpmlOptions *, GError **);

static cairo_path_t *stroke(const cairo_path_t *path, double radius, const CpmlOptions *options,
                            GError **error)
{
    g_autoptr(CpmlOptions) pen = cpml_options_copy(options);
    cpml_options_set_line_width(pen, 2 * fabs(radius));
    return cpml_path_stroke(path, pen, error);
}

static const struct {
    Operation operation;
    double sign;
} steered[] = {{cpml_path_offset, 1}, {cpml_path_offset, -1}, {stroke, 1},
               {cpml_path_grow, 1},   {cpml_path_grow, -1},   {cpml_path_fillet, 1},
               {cpml_path_chamfer, 1}};
#define N_STEERED ((int)G_N_ELEMENTS(steered))

static CpmlOptions *options_with(double tolerance)
{
    CpmlOptions *options = cpml_options_new();
    cpml_options_set_tolerance(options, tolerance);
    cpml_options_set_line_cap(options, CAIRO_LINE_CAP_SQUARE);
    cpml_options_set_keep_arcs(options, TRUE);
    return options;
}

static const cairo_path_t *apply(int index, const cairo_path_t *path, double size, double tolerance)
{
    g_autoptr(CpmlOptions) options = options_with(tolerance);
    return keep_path(steered[index].operation(path, steered[index].sign * size, options, NULL));
}

static void assert_same_result(int index, const cairo_path_t *path, const cairo_path_t *clean,
                               double scale)
{
    const double tolerance = TOLERANCE * scale;
    const double gap = path_separation(apply(index, path, 2 * scale, tolerance),
                                       apply(index, clean, 2 * scale, tolerance), tolerance / 16);
    ck_assert_msg(gap <= tolerance, "%g tolerances: %s", gap / tolerance,
                  describe_case(path, NULL));
}

START_TEST(each_kind_of_speck_has_no_say)
{
    static const char *const pairs[][2] = {
        {"M 0 0 L 10 0 L 10 10 L 0 10 L -1e-6 -1e-6 Z", SQUARE},
        {"M 0 0 L 1e-3 -1e-3 L 10 0 L 10 10 L 0 10 L -1e-3 1e-3 Z", SQUARE},
        {"M 0 0 L 10 0 R 10.002 0.001 10 0.002 L 10 10 L 0 10 Z", SQUARE},
        {"M 0 0 L 10 0 C 10.004 0 10 -0.004 10 0 L 10 10 L 0 10 Z", SQUARE},
        {"M 0 0 L 9 0.002 L 10 0 L 10 10 L 0 10 Z", SQUARE},
        {"M 0 0 C 0 1e-4 10 0 10 0 L 10 10 L 0 10 Z", SQUARE},
        {"M 0 0 C 0 1e-4 -1e-4 0 10 0 L 10 10 L 0 10 Z", SQUARE},
        {"M 0 0 C -0.05 0 10.05 0 10 0 L 10 10 L 0 10 Z", SQUARE},
        {"M 0 1e-3 L 0 0 L 10 0 L 10 10 L 10.001 10", "M 0 0 L 10 0 L 10 10"},
        {"M 0 0 R 5 5 10 0 L 10.001 0.001 R 5 -5 0 0 Z", "M 0 0 R 5 5 10 0 R 5 -5 0 0 Z"},
        {"M 5 0 R -5 0 4.9999999 -0.001 Z", "M 5 0 R -5 0 5 0 Z"}};
    for (size_t i = 0; i < G_N_ELEMENTS(pairs); i++)
        assert_same_result(_i, test_path(pairs[i][0]), test_path(pairs[i][1]), 1);
}
END_TEST

static const cairo_path_t *polyline(const Vec2 *points, size_t n, bool is_closed)
{
    g_autofree Piece *pieces = g_new(Piece, n);
    for (size_t i = 0; i + 1 < n; i++)
        pieces[i] = piece_line(points[i], points[i + 1]);
    return sample_of_pieces(pieces, n - 1, is_closed);
}

START_TEST(random_specks_at_corners_have_no_say)
{
    for (int round = 0; round < n_rounds(20); round++) {
        const Placement placement = sample_placement();
        Vec2 corners[5], points[20];
        size_t n = 0;

        for (int i = 0; i < 5; i++) {
            const Vec2 corner = vec2_scale(vec2_from_angle(0.4 * G_PI * i), random_in(10, 14));
            corners[i] = place_point(placement, corner);
            for (int k = random_int(1, 4); k > 0; k--)
                points[n++] =
                    place_point(placement, vec2_along(corner, random_direction(),
                                                      TOLERANCE * random_magnitude(-4, -1)));
        }
        assert_same_result(_i, polyline(points, n, true), polyline(corners, 5, true),
                           placement.scale);
    }
}
END_TEST

START_TEST(a_dense_run_is_the_curve_that_it_traces)
{
    Piece sides[2000];
    g_auto(PieceList) copy;
    const size_t n = G_N_ELEMENTS(sides);
    for (size_t i = 0; i < n; i++)
        sides[i] = piece_line(vec2_from_angle(G_PI * (double)i / (double)n),
                              vec2_from_angle(G_PI * (double)(i + 1) / (double)n));

    piece_list_init(&copy);
    _cpml_chain_drop_specks((Chain){sides, n, false}, TOLERANCE, SPECKS_ALL, &copy, NULL);
    ck_assert_uint_eq(copy.n, n);
    for (size_t i = 0; i < n; i++)
        assert_xy(piece_end(&copy.pieces[i]), sides[i].line.to.x, sides[i].line.to.y, 0);

    /* Each fillet's centre is its radius from the diameter, and that much inside the circle. */
    for (int i = 1; i < 9; i++) {
        const double radius = 0.05 * i;
        g_autoptr(CpmlOptions) options = options_with(TOLERANCE);
        g_autoptr(GArray) result = path_pieces(
            keep_path(cpml_path_fillet(sample_of_pieces(sides, n, true), radius, options, NULL)));
        int n_arcs = 0;
        for (guint k = 0; k < result->len; k++) {
            const Piece *piece = &g_array_index(result, Piece, k);
            if (piece->kind != PIECE_ARC)
                continue;
            n_arcs++;
            assert_near(arc_center(&piece->arc).y, radius, TOLERANCE);
            assert_near(vec2_length(arc_center(&piece->arc)), 1 - radius, TOLERANCE);
        }
        ck_assert_int_eq(n_arcs, 2);
    }
}
END_TEST

START_TEST(jitter_in_a_dense_run_has_no_say)
{
    Vec2 points[2001];
    for (int i = 0; i <= 2000; i++)
        points[i] = vec2_along(i <= 1000 ? vec2(0.005 * i, 0) : vec2(5, 0.005 * (i - 1000)),
                               random_direction(), i % 1000 == 0 ? 0 : 0.002);
    assert_same_result(_i, polyline(points, 2001, false), test_path("M 0 0 L 5 0 L 5 5"), 1);
}
END_TEST

/* A quarter of a disc or a square, of size 20, at any angle and from any start. Its vertices are 0.02
 * to 0.3 apart, and rounded to two decimals. A longer chord of the arc is no speck, and by itself turns
 * a miter by a tolerance. */
START_TEST(rounded_dense_outlines_keep_their_corners)
{
    for (int round = 0; round < n_rounds(6); round++) {
        g_autoptr(GArray) sides = path_pieces(
            test_path(round % 2 ? "M 0 0 L 20 0 L 20 20 L 0 20 Z" : "M 0 0 L 20 0 R 12 16 0 20 Z"));
        g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Vec2));
        const Vec2 turn = random_direction();
        const double step = random_magnitude(-1.7, -0.53), tolerance = 0.05;
        Piece *pieces = &g_array_index(sides, Piece, 0);

        for (guint i = 0; i < sides->len; i++) {
            const int n = (int)(reference_size(&pieces[i]) / step);

            pieces[i] = place_piece(UNIT_PLACEMENT, turn, pieces[i]);
            for (int k = 0; k < n; k++) {
                const Vec2 point = vec2_scale(reference_point(&pieces[i], (double)k / n), 100);
                g_array_append_val(points, ((Vec2){rint(point.x) / 100, rint(point.y) / 100}));
            }
        }
        _cpml_rotate_array(points->data, sizeof(Vec2), points->len, (size_t)random_int(0, 9));

        const cairo_path_t *dense = polyline(&g_array_index(points, Vec2, 0), points->len, true);
        const double gap = path_separation(
            apply(_i, dense, 3, tolerance),
            apply(_i, sample_of_pieces(pieces, sides->len, true), 3, tolerance), tolerance / 16);
        ck_assert_msg(gap <= tolerance, "%g tolerances in round %d", gap / tolerance, round);
    }
}
END_TEST

START_TEST(a_seam_beside_a_corner_is_no_corner)
{
    enum {
        N_STEPS = 700,
        N = 4 * N_STEPS
    };
    static const Vec2 corners[] = {{0, 0}, {20, 0}, {20, 20}, {0, 20}, {0, 0}};
    static Vec2 points[N];

    for (int round = 0; round < n_rounds(12); round++) {
        const Vec2 turn = random_direction();
        g_auto(Shape) shape;

        for (int i = 0; i < N; i++) {
            const Vec2 point = vec2_turn(vec2_lerp(corners[i / N_STEPS], corners[i / N_STEPS + 1],
                                                   (double)(i % N_STEPS) / N_STEPS),
                                         turn);
            points[(i + N - 1 - round % 3) % N] =
                vec2(rint(100 * point.x) / 100, rint(100 * point.y) / 100);
        }
        ck_assert(_cpml_shape_read(&shape, polyline(points, N, true), NULL));
        _cpml_shape_drop_specks(&shape, 0.05, SPECKS_ALL);
        ck_assert_uint_eq(shape.n_pieces, 4);
    }
}
END_TEST

START_TEST(a_lone_dot_keeps_its_caps)
{
    g_autoptr(CpmlOptions) options = options_with(TOLERANCE);
    const cairo_path_t *dot = test_path("M 0 0 L 1e-6 0");
    assert_near(fabs(cpml_path_get_area(keep_path(stroke(dot, 1, options, NULL)), NULL)), 4, 1e-5);
}
END_TEST

START_TEST(a_dash_just_round_a_corner_ends_on_it)
{
    g_autoptr(CpmlOptions) options = options_with(TOLERANCE);
    const double dashes[] = {10.001, 50};
    cpml_options_set_dash(options, dashes, 2, 0);
    cpml_options_set_line_cap(options, CAIRO_LINE_CAP_BUTT);
    assert_path(keep_path(stroke(test_path(SQUARE), 1, options, NULL)),
                "M 0 1 L 10 1 L 10 -1 L 0 -1 Z", 1e-14);
}
END_TEST

START_TEST(dropping_specks_keeps_a_path_whole_and_near)
{
    for (int round = 0; round < n_rounds(300); round++) {
        const Placement placement = sample_placement();
        const double tolerance = placement.scale * random_magnitude(-3, 0.5);
        const cairo_path_t *path = sample_chain(placement, round % 2 == 0);
        g_autoptr(Trace) before = trace_of_path(path, tolerance / 16);
        g_autoptr(Trace) after = trace_new(tolerance / 16);
        g_auto(Shape) shape;

        ck_assert(_cpml_shape_read(&shape, path, NULL));
        const double left = _cpml_shape_drop_specks(&shape, tolerance, SPECKS_ALL) / tolerance;
        const Chain chain = shape_chain(&shape, 0);
        for (size_t i = 0; i < chain.n_pieces; i++) {
            const Vec2 next = piece_start(&chain.pieces[(i + 1) % chain.n_pieces]);
            if (chain.is_closed || i + 1 < chain.n_pieces)
                assert_xy(piece_end(&chain.pieces[i]), next.x, next.y, 0);
            trace_add_piece(after, &chain.pieces[i]);
        }
        ck_assert(!chain.is_closed || chain.pieces[chain.n_pieces - 1].kind == PIECE_LINE);

        /* What it has moved is what it says it has spent, but for the two traces' precision. */
        const double gap = trace_separation(before, after) / tolerance;
        ck_assert_msg(left >= 0.1 - 1e-9 && gap <= 1 - left + 2.0 / 16,
                      "%g tolerances of %.17g: %s", gap, tolerance, describe_case(path, NULL));
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, each_kind_of_speck_has_no_say, 0, N_STEERED);
    tcase_add_loop_test(tcase, random_specks_at_corners_have_no_say, 0, N_STEERED);
    tcase_add_test(tcase, a_dense_run_is_the_curve_that_it_traces);
    tcase_add_loop_test(tcase, jitter_in_a_dense_run_has_no_say, 0, N_STEERED);
    tcase_add_loop_test(tcase, rounded_dense_outlines_keep_their_corners, 0, N_STEERED);
    tcase_add_test(tcase, a_seam_beside_a_corner_is_no_corner);
    tcase_add_test(tcase, a_lone_dot_keeps_its_caps);
    tcase_add_test(tcase, a_dash_just_round_a_corner_ends_on_it);
    tcase_add_test(tcase, dropping_specks_keeps_a_path_whole_and_near);
}
