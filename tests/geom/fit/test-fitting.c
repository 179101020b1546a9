/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Each fitter's result is traced densely, and held against a trace of what it was to follow. */

#include "geom/fit/arc-spline.h"
#include "geom/fit/corner-detection.h"
#include "geom/fit/distance-bound.h"
#include "geom/fit/flatten.h"
#include "geom/fit/merge-pieces.h"
#include "geom/fit/point-function-to-cubics.h"
#include "geom/fit/quadratics/cubic-to-quadratics.h"
#include "geom/fit/thin-lines.h"
#include "support/trace.h"

/* Of the tolerance: how closely the traces follow. Two of them may add twice this to a distance. */
#define TRACE_SHARE 0.01

static Trace *trace_of_pieces(const Piece *pieces, size_t n, double tolerance)
{
    Trace *trace = trace_new(TRACE_SHARE * tolerance);

    for (size_t i = 0; i < n; i++)
        trace_add_piece(trace, &pieces[i]);
    return trace;
}

static double separation(const Piece *source, size_t n, const PieceList *fit, double tolerance)
{
    g_autoptr(Trace) first = trace_of_pieces(source, n, tolerance);
    g_autoptr(Trace) second = trace_of_pieces(fit->pieces, fit->n, tolerance);

    return trace_separation(first, second);
}

static void assert_follows(const Piece *source, const PieceList *fit, double tolerance)
{
    assert_at_most_on(source, separation(source, 1, fit, tolerance),
                      (1 + 2 * TRACE_SHARE) * tolerance);
    for (size_t i = 1; i < fit->n; i++)
        assert_point_on(source, piece_start(&fit->pieces[i]), piece_end(&fit->pieces[i - 1]), 0);
}

typedef struct {
    PieceList lines;
    Vec2 pen;
} Polyline;

static bool add_vertices(void *data, const double *x, const double *y, size_t n)
{
    Polyline *polyline = data;

    for (size_t i = 0; i < n; i++)
        piece_list_line_to(&polyline->lines, &polyline->pen, vec2(x[i], y[i]));
    return true;
}

START_TEST(lines_follow_a_cubic)
{
    for (int round = 0; round < n_rounds(10); round++) {
        const Piece piece = piece_cubic(random_cubic(_i, UNIT_PLACEMENT));
        const double tolerance = random_magnitude(-4, -2);
        Polyline polyline = {.pen = piece_start(&piece)};

        piece_list_init(&polyline.lines);
        ck_assert(_cpml_piece_flatten(&piece, tolerance, (VertexSink){add_vertices, &polyline}));
        assert_follows(&piece, &polyline.lines, tolerance);
        assert_point_on(&piece, polyline.pen, piece_end(&piece), 0);
        piece_list_clear(&polyline.lines);
    }
}
END_TEST

START_TEST(quadratics_follow_a_cubic)
{
    for (int round = 0; round < n_rounds(10); round++) {
        const Piece piece = piece_cubic(random_cubic(_i, UNIT_PLACEMENT));
        const double tolerance = random_magnitude(-4, -2);
        size_t n = 0;
        g_autofree Vec2 *p = LANES_CALL(_cpml_cubic_to_quadratics)(&piece.cubic, tolerance, &n);
        g_auto(PieceList) fit;

        piece_list_init(&fit);
        for (size_t i = 1; i + 1 < n; i++) {
            const Vec2 from = i == 1 ? p[0] : vec2_lerp(p[i - 1], p[i], 0.5);
            const Vec2 to = i + 2 == n ? p[n - 1] : vec2_lerp(p[i], p[i + 1], 0.5);

            piece_list_add(&fit, piece_cubic((Cubic){{from, vec2_lerp(from, p[i], 2.0 / 3),
                                                      vec2_lerp(to, p[i], 2.0 / 3), to}}));
        }
        assert_follows(&piece, &fit, tolerance);
    }
}
END_TEST

START_TEST(arcs_follow_a_cubic)
{
    for (int round = 0; round < n_rounds(10); round++) {
        const Piece piece = piece_cubic(random_cubic(_i, UNIT_PLACEMENT));
        const double tolerance = random_magnitude(-4, -2);
        g_auto(PieceList) fit;

        piece_list_init(&fit);
        _cpml_pieces_fit_arcs(&piece, 1, false, tolerance, &fit, NULL);
        assert_follows(&piece, &fit, tolerance);
        for (size_t i = 0; i < fit.n; i++)
            assert_true_on(&piece, fit.pieces[i].kind != PIECE_CUBIC);
    }
}
END_TEST

START_TEST(the_parts_of_a_cubic_become_one_again)
{
    const Piece whole = piece_cubic((Cubic){{{0, 0}, {1, 2}, {3, 2.5}, {5, 0}}});
    const double tolerance = 1e-3;
    Piece parts[7];
    g_auto(PieceList) fit;

    for (int i = 0; i < 7; i++)
        parts[i] = reference_part(&whole, i / 7.0, (i + 1) / 7.0);
    piece_list_init(&fit);
    _cpml_stretch_refit(&(SmoothStretch){parts, 7, .is_loop = false}, tolerance, &fit, NULL);
    ck_assert_uint_eq(fit.n, 1);
    assert_follows(&whole, &fit, tolerance);
}
END_TEST

/* The proof may fail for a guide that is near enough, but not for one well within the tolerance. */
START_TEST(the_distance_bound_is_never_too_low)
{
    for (int round = 0; round < n_rounds(100); round++) {
        const Piece row = piece_cubic(random_cubic(CUBIC_GENERAL, UNIT_PLACEMENT));
        const double tolerance = 0.01, shift = tolerance * random_magnitude(-1, 1);
        g_auto(PieceList) guide;

        piece_list_init(&guide);
        piece_list_add(&guide, row);
        guide.pieces->cubic.p[1] = vec2_add(row.cubic.p[1], vec2_scale(random_direction(), shift));
        if (_cpml_pieces_follow(&row, 1, guide.pieces, tolerance, NULL))
            assert_follows(&row, &guide, tolerance);
        else
            assert_true_on(&row, shift > tolerance / 2);
    }
}
END_TEST

static Vec2 kinked_wave(G_GNUC_UNUSED const void *data, double t)
{
    return vec2(10 * t, fabs(sin(10 * t)));
}

static Vec2 step(G_GNUC_UNUSED const void *data, double t)
{
    return vec2(t, t < 0.3 ? 0 : 1);
}

START_TEST(a_function_is_fitted_across_its_kinks)
{
    const double tolerance = 1e-4;
    BlackBox curve = {kinked_wave, NULL, tolerance, 1e-14, 16, 1000, NULL};
    g_autoptr(Trace) truth = trace_new(TRACE_SHARE * tolerance);
    g_auto(PieceList) fit;

    piece_list_init(&fit);
    ck_assert_int_eq(_cpml_fit_black_box(&curve, &fit).status, SURVEY_DONE);

    g_autoptr(Trace) trace = trace_of_pieces(fit.pieces, fit.n, tolerance);
    trace_add_curve(truth, kinked_wave, NULL);
    assert_near(trace_separation(truth, trace), 0, (1 + 2 * TRACE_SHARE) * tolerance);

    curve.at = step;
    const SurveyOutcome outcome = _cpml_fit_black_box(&curve, &fit);
    ck_assert_int_eq(outcome.status, SURVEY_JUMPS);
    assert_near(outcome.t, 0.3, 1e-6);
}
END_TEST

/* Two sides of 20 lines each, with vertices that scatter by a tenth of the tolerance. */
START_TEST(a_noisy_corner_is_found)
{
    const double tolerance = 0.1;
    Piece lines[40];
    Vec2 pen = {-20, 0};

    for (int i = 0; i < 40; i++) {
        const Vec2 to = vec2_add(vec2(MIN(i - 19, 0), MAX(i - 19, 0)),
                                 vec2_scale(random_point(), tolerance / 10));
        lines[i] = piece_line(pen, to);
        pen = to;
    }

    g_autofree guint8 *flags = _cpml_pieces_find_corners(lines, 40, false, tolerance, 0, NULL);
    for (int i = 0; i <= 40; i++)
        ck_assert_int_eq((flags[i] & JOINT_CORNER) != 0, i % 20 == 0);
    ck_assert_uint_eq(_cpml_count_flat_lines(lines, 40, tolerance), 20);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, lines_follow_a_cubic, 0, CUBIC_POINT);
    tcase_add_loop_test(tcase, quadratics_follow_a_cubic, 0, CUBIC_POINT);
    tcase_add_loop_test(tcase, arcs_follow_a_cubic, 0, CUBIC_POINT);
    tcase_add_test(tcase, the_parts_of_a_cubic_become_one_again);
    tcase_add_test(tcase, the_distance_bound_is_never_too_low);
    tcase_add_test(tcase, a_function_is_fitted_across_its_kinks);
    tcase_add_test(tcase, a_noisy_corner_is_found);
}
