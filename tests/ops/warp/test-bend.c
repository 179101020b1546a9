/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-error.h"
#include "cpml/cpml-measure.h"
#include "cpml/cpml-segment.h"
#include "support/images.h"
#include "support/samples.h"

static cairo_path_t *bent_within(const cairo_path_t *path, const cairo_path_t *guide,
                                 double tolerance, bool keeps_arcs)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();
    g_autoptr(GError) error = NULL;
    cpml_options_set_tolerance(options, tolerance);
    cpml_options_set_keep_arcs(options, keeps_arcs);
    cairo_path_t *result = cpml_path_bend(path, guide, options, &error);
    if (result == NULL)
        ck_abort_msg("%s: %s", error->message, describe_case(guide, options));
    return keep_path(result);
}

static cairo_path_t *bent(const char *path, const char *guide)
{
    return bent_within(test_path(path), test_path(guide), 0, true);
}

/* The definition, for an open guide. */
static void along_measure(const CpmlPair *point, CpmlPair *image, gpointer measure)
{
    const double beyond = point->x - clamp(point->x, 0, cpml_measure_get_length(measure));
    CpmlVector tangent;
    cpml_measure_put_point(measure, point->x, image);
    cpml_measure_put_tangent(measure, point->x, &tangent);
    image->x += beyond * tangent.x - point->y * tangent.y;
    image->y += beyond * tangent.y + point->y * tangent.x;
}

static void round_unit_circle(const CpmlPair *point, CpmlPair *image, G_GNUC_UNUSED gpointer data)
{
    *image = (CpmlPair){(1 - point->y) * cos(point->x), (1 - point->y) * sin(point->x)};
}

START_TEST(straight_guides_move_rigidly)
{
    const char *path = "M -3 1 C 0 5 9 5 4 1 R 6 3 8 1 L 30 2 Z M 1 1 Z";
    const char *turned = "M 9 17 C 5 20 5 29 9 24 R 7 26 9 28 L 8 50 Z M 9 21 Z";
    assert_path(bent(path, "M 0 0 L 1 0"), path, 0);
    assert_path(bent(path, "M 10 20 L 10 21 L 10 21 L 10 25 C 10 25 10 26 10 29"), turned, 1e-12);
    ck_assert(!count_primitives(bent_within(test_path(path), test_path("M 0 0 L 1 0"), 0, false),
                                CPML_ARC));
}
END_TEST

/* The image turns back just after its first cubic has ended, before the first sample of the next. */
START_TEST(a_hairpin_between_samples_is_not_overshot)
{
    const double tolerance = 0.0023279575987272881;
    const cairo_path_t *path = test_path(
        "M -0.34140694023505508 0.25725503778608011 C 0.37439926031047605 -0.080488280997860873 "
        "-0.016064117656754806 0.67413717760719549 0.064495280881486539 -0.28310819744167476");

    assert_image(bent_within(path, test_path("M 1 0 R -1 0 1 0 Z"), tolerance, false), path,
                 round_unit_circle, NULL, tolerance);
}
END_TEST

START_TEST(circular_guides)
{
    const char *circle = "M 1 0 R -1 0 1 0 Z";
    const cairo_path_t *band = bent("M 1 -1 L 2 -1 L 2 3 L 1 3 Z", circle);
    ck_assert_int_eq(count_primitives(band, CPML_ARC), 2);
    ck_assert_int_eq(count_primitives(band, CAIRO_PATH_CURVE_TO), 0);
    assert_path(bent("M 0 1 L 2 1", circle), "M 0 0 L 0 0", 1e-15);

    for (int i = 0; i < n_rounds(60); i++) {
        const Placement laps_away = {{random_in(-20, 20), 0}, random_in(0.2, 2)};
        const cairo_path_t *path =
            i == 0 ? test_path("M -9 -1 L 9 -1 L 9 3 L -9 3 Z") : sample_chain(laps_away, i % 2);
        const double tolerance = random_magnitude(-4, -1);
        assert_image(bent_within(path, test_path(circle), tolerance, i % 3 == 0), path,
                     round_unit_circle, NULL, tolerance);
    }
}
END_TEST

static void round_wide_circle(const CpmlPair *point, CpmlPair *image, G_GNUC_UNUSED gpointer data)
{
    *image =
        (CpmlPair){(20 + point->y) * sin(point->x / 20), (20 + point->y) * cos(point->x / 20) - 20};
}

/* The image is cut a hair before its cusp, so the next part sets off backwards. */
START_TEST(no_curve_overshoots_a_cusp)
{
    const cairo_path_t *path = test_path("M 0 0 C 1.67 1.87 -0.47 -1.63 2.14 3.5");
    const cairo_path_t *guide = test_path("M 0 0 R 20 -20 0 -40");

    for (int i = 1; i <= 30; i++)
        assert_image(bent_within(path, guide, 0.001 * i, true), path, round_wide_circle, NULL,
                     0.001 * i);
}
END_TEST

START_TEST(corners_are_gone_round)
{
    const char *corner = "M 0 0 L 10 0 L 10 10";
    assert_path(bent("M 5 -1 L 15 -1", corner),
                "M 5 -1 L 10 -1 R 10.707106781186548 -.707106781186548 11 0 L 11 5", 1e-12);
    assert_path(bent("M 15 1 L 5 1", corner),
                "M 9 5 L 9 0 R 9.292893218813452 .707106781186548 10 1 L 5 1", 1e-12);
    assert_path(bent("M -5 0 L 25 0", corner), "M -5 0 L 10 0 L 10 15", 1e-12);
    assert_path(bent("M 10 0 L 10 1 L 5 1 Z", corner), "M 10 0 L 10 1 L 5 1 Z", 0);
    assert_path(bent("M 10 0 L 10 1 L 15 1 Z", corner), "M 10 0 L 9 0 L 9 5 Z", 0);

    const char *back = "M 0 0 L 10 0 L 0 0";
    assert_path(bent("M 5 1 L 15 1", back), "M 5 1 L 10 1 R 11 0 10 -1 L 5 -1", 1e-12);
    assert_path(bent("M 15 -1 L 5 -1", back), "M 5 1 L 10 1 R 11 0 10 -1 L 5 -1", 1e-12);
}
END_TEST

START_TEST(wraps_and_gaps)
{
    assert_path(bent("M -45 0 L -35 0", "M 0 0 L 10 0 L 10 10 L 0 10 Z"), "M 0 5 L 0 0 L 5 0",
                1e-12);
    assert_path(bent("M 5 1 L 15 1 L 15 2 L 5 2 Z", "M 0 0 L 10 0 M 3 3 Z M 20 5 L 30 5"),
                "M 5 1 L 10 1 L 20 6 L 25 6 L 25 7 L 20 7 L 10 2 L 5 2 Z", 1e-12);
}
END_TEST

START_TEST(cusps_are_gone_round)
{
    const cairo_path_t *guide = test_path("M 0 0 C 4 4 0 4 4 0");
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(guide, NULL);
    for (int side = 0; side < 2; side++) {
        const cairo_path_t *path = test_path(side ? "M -1 1 L 9 1" : "M 9 -1 L -1 -1");
        g_autoptr(Trace) truth = trace_of_image(path, along_measure, measure, 1e-4);
        g_autoptr(Trace) found = trace_of_path(bent_within(path, guide, 1e-4, false), 1e-6);
        const Piece tip = piece_arc(arc_from_angles(vec2(2, 3), 1, 0, G_PI));
        trace_add_piece(truth, &tip);
        assert_near(trace_separation(truth, found), 0, 1e-4);
    }
}
END_TEST

START_TEST(near_cusps_turn_their_own_way)
{
    for (int i = 0; i < 8; i++) {
        /* The derivative at 1/2 is (0.75 shift, 0): the guide loops if that points back. */
        const double shift = (i % 2 ? -1 : 1) * pow(10, -3 - (i & 6));
        const Piece piece = piece_cubic((Cubic){{{0, 0}, {4, 4}, {0, 4}, {4 + shift, 0}}});
        g_autoptr(Trace) found = trace_of_path(
            bent_within(test_path("M 0 1 L 7 1"), sample_of_pieces(&piece, 1, false), 1e-4, false),
            1e-6);
        assert_near(trace_distance(found, vec2(2, shift > 0 ? 4 : 2)), 0, 1e-4);
    }
}
END_TEST

START_TEST(glyphs_on_smooth_guides)
{
    static const char *const guides[] = {"M 0 0 C 20 -30 40 30 60 0 C 70 -15 90 0 80 20",
                                         "M 0 0 C 0 0 30 0 40 20 C 50 40 70 40 70 40",
                                         "M 0 0 C 60 40 -20 40 40 0"};
    const cairo_path_t *guide = test_path(guides[_i]);
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(guide, NULL);

    for (int i = 0; i < n_rounds(8); i++) {
        const cairo_path_t *glyph = sample_glyph((char)random_int('a', 'z'), 40,
                                                 vec2(random_in(-15, 100), random_in(-5, 20)));
        const double tolerance = random_magnitude(-3, -1);
        assert_image(bent_within(glyph, guide, tolerance, false), glyph, along_measure, measure,
                     tolerance);
    }

    const cairo_path_t *slope = bent_within(test_path("M -10 -1 L 120 -2"), guide, 0.01, false);
    /* At a retracted handle the curvature is infinite, and the true image folds. */
    if (_i != 1)
        assert_near(sharpest_joint(slope), 0, 0.01);
    ck_assert_int_le(count_primitives(slope, CAIRO_PATH_CURVE_TO), 14);
}
END_TEST

/* The true image jumps at corners and cusps, and there the result may be anywhere on the circle. */
static void add_pivots(Trace *trace, const cairo_path_t *guide, double radius)
{
    g_autoptr(GArray) pieces = path_pieces(guide);
    for (guint i = 0; i < pieces->len; i++) {
        const Piece *piece = &g_array_index(pieces, Piece, i);
        trace_add_circle(trace, piece_start(piece), radius);
        trace_add_circle(trace, piece_end(piece), radius);
        for (int axis = 0; axis < 2 && piece->kind == PIECE_CUBIC; axis++) {
            double times[2];
            const int n = _cpml_cubic_extrema_along(&piece->cubic, vec2(axis, 1 - axis), times);
            for (int k = 0; k < n; k++)
                trace_add_circle(trace, reference_point(piece, times[k]), radius);
        }
    }
}

START_TEST(awkward_guides)
{
    for (int i = 0; i < n_rounds(6); i++) {
        const Placement placement = sample_placement();
        const Piece piece = piece_cubic(random_cubic((CubicFamily)_i, placement));
        const cairo_path_t *guide = sample_of_pieces(&piece, 1, false);
        g_autoptr(CpmlMeasure) measure = cpml_measure_new(guide, NULL);
        const double length = cpml_measure_get_length(measure);
        if (length == 0)
            continue;

        const double y = placement.scale * random_in(-1, 1);
        const double tolerance = placement.scale * random_magnitude(-4, -2);
        const Piece level = piece_line(vec2(0.01 * length, y), vec2(0.99 * length, y));
        const cairo_path_t *path = sample_of_pieces(&level, 1, false);
        g_autoptr(Trace) truth = trace_of_image(path, along_measure, measure, tolerance);
        g_autoptr(Trace) found =
            trace_of_path(bent_within(path, guide, tolerance, i % 2), IMAGE_PRECISION * tolerance);

        /* Within rounding of a cusp, either way round it is right. */
        if (_i == CUBIC_NEAR_CUSP)
            add_pivots(found, guide, fabs(y));
        const double missed = trace_gap(truth, found) / tolerance;
        add_pivots(truth, guide, fabs(y));
        const double strayed = trace_gap(found, truth) / tolerance;
        ck_assert_msg(max2(missed, strayed) <= 1 + 2 * IMAGE_PRECISION,
                      "%g and %g tolerances of %.17g at y = %.17g: %s", missed, strayed, tolerance,
                      y, describe_case(guide, NULL));
    }
}
END_TEST

START_TEST(many_pieces)
{
    enum {
        N = 10000
    };
    g_autofree Piece *sides = g_new(Piece, N);
    for (int i = 0; i < N; i++)
        sides[i] =
            piece_line(vec2_from_angle(2 * G_PI * i / N), vec2_from_angle(2 * G_PI * (i + 1) / N));

    /* The polygon's normals are off by pi / N at most, which is 1e-4 at the path's height. */
    const cairo_path_t *path = test_path("M 6.2 0 C 7 0.3 5 0.3 6.5 -0.2 R 6 -0.3 5.5 0 Z");
    assert_image(bent_within(path, sample_of_pieces(sides, N, true), 1e-4, false), path,
                 round_unit_circle, NULL, 2e-4);
}
END_TEST

static void assert_refused(const char *path, const char *guide, int code, const char *word)
{
    GError *error = NULL;
    assert_refusal(cpml_path_bend(test_path(path), test_path(guide), NULL, &error), &error, code,
                   word);
}

START_TEST(refusals)
{
    const char *line = "M 0 0 L 1 1", *triangle = "M 0 0 L 1e-3 0 L 0 1e-3 Z";
    assert_path(bent("", ""), "", 0);
    assert_path(bent("", triangle), "", 0);
    assert_refused(line, "", CPML_ERROR_INVALID_ARGUMENT, "no length");
    assert_refused(line, "M 1 1 C 1 1 1 1 1 1 Z", CPML_ERROR_INVALID_ARGUMENT, "no length");
    assert_refused(line, "M 0 0 L inf 0", CPML_ERROR_INVALID_PATH, "guide: item");
    assert_refused("M 0 0 L nan 0", line, CPML_ERROR_INVALID_PATH, "item");
    assert_refused("M 0 1 L 1e9 1", triangle, CPML_ERROR_TOO_LARGE, "items");
    assert_refused("M 1e15 1 L 1e15 2", triangle, CPML_ERROR_TOO_LARGE, "times round");
    assert_refused("M 0 0 L 1e15 0", "M 9e14 0 L 1e15 0", CPML_ERROR_TOO_LARGE, "1e15");
    assert_critical(cpml_path_bend(test_path(line), NULL, NULL, NULL), "guide");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, straight_guides_move_rigidly);
    tcase_add_test(tcase, a_hairpin_between_samples_is_not_overshot);
    tcase_add_test(tcase, circular_guides);
    tcase_add_test(tcase, no_curve_overshoots_a_cusp);
    tcase_add_test(tcase, corners_are_gone_round);
    tcase_add_test(tcase, wraps_and_gaps);
    tcase_add_test(tcase, cusps_are_gone_round);
    tcase_add_test(tcase, near_cusps_turn_their_own_way);
    tcase_add_loop_test(tcase, glyphs_on_smooth_guides, 0, 3);
    tcase_add_loop_test(tcase, awkward_guides, 0, N_CUBIC_FAMILIES);
    tcase_add_test(tcase, many_pieces);
    tcase_add_test(tcase, refusals);
}
