/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Values along a path: the units of their places, the offset that varies, and the ranges of an eraser. */

#include "ops/checks.h"

static CpmlOptions *options_with(CpmlProfileUnit unit)
{
    CpmlOptions *options = cpml_options_copy(with_arcs(1e-6));

    cpml_options_set_profile_unit(options, unit);
    return options;
}

static const struct {
    const char *path;
    CpmlProfileUnit unit;
    CpmlPair knots[4];
    size_t n;
    const char *expected;
} offsets[] = {
    {"M 0 0 L 100 0", CPML_PROFILE_UNIT_DASH, {{0, 2}, {1, -8}}, 2, "M 0 2 L 100 -8"},
    {"M 0 0 L 100 0",
     CPML_PROFILE_UNIT_DASH,
     {{0.5, 2}, {0.5, -3}},
     2,
     "M 0 2 L 50 2 L 50 -3 L 100 -3"},
    {"M 0 0 L 10 0 M 0 9 L 30 9",
     CPML_PROFILE_UNIT_SUBPATH,
     {{0, 0}, {1, 4}},
     2,
     "M 0 0 L 10 4 M 0 9 L 30 13"},
    {"M 0 0 L 10 0 M 0 9 L 30 9",
     CPML_PROFILE_UNIT_LENGTH,
     {{-10, 0}, {40, 5}},
     2,
     "M 0 1 L 10 2 M 0 11 L 30 14"},
    {"M 0 0 L 10 0 M 0 9 L 30 9",
     CPML_PROFILE_UNIT_NODE,
     {{0, 1}, {1, 2}, {2, 3}, {3, 5}},
     4,
     "M 0 1 L 10 2 M 0 12 L 30 14"},
    {"M 5 0 R 0 5 -5 0", CPML_PROFILE_UNIT_DASH, {{0, 1}}, 1, "M 4 0 R 0 4 -4 0"},
    {SQUARE, CPML_PROFILE_UNIT_DASH, {{0, 1}}, 1, "M 1 1 L 9 1 L 9 9 L 1 9 Z"},
};

START_TEST(plain_offsets_give_their_paths)
{
    g_autoptr(CpmlOptions) options = options_with(offsets[_i].unit);
    const cairo_path_t *found = keep_path(cpml_path_offset_variable(
        test_path(offsets[_i].path), offsets[_i].knots, offsets[_i].n, options, NULL));
    const cairo_path_t *expected = test_path(offsets[_i].expected);

    ck_assert_msg(path_separation(found, expected, 1e-6) < 1e-5, "%s", describe_case(found, NULL));
    ck_assert_int_eq(count_primitives(found, CPML_CURVE), 0);
    ck_assert_int_eq(count_primitives(found, CPML_CLOSE), count_primitives(expected, CPML_CLOSE));
}
END_TEST

typedef struct {
    Piece piece;
    double length, distances[2];
} Flank;

static Vec2 flank_at(const void *data, double t)
{
    const Flank *flank = data;
    const double share = reference_length(&flank->piece, 0, t) / flank->length;

    return vec2_along(reference_point(&flank->piece, t),
                      vec2_normal(vec2_unit(reference_derivative(&flank->piece, t))),
                      lerp(flank->distances[0], flank->distances[1], share));
}

START_TEST(the_offset_of_a_curve_follows_its_normals)
{
    for (int round = 0; round < n_rounds(12); round++) {
        const Piece piece =
            round % 3
                ? piece_cubic(random_cubic(round % 2 ? CUBIC_GENERAL : CUBIC_LOOP, UNIT_PLACEMENT))
                : piece_arc(arc_from_angles(vec2(0, 0), 0.5, 1, random_in(-6, 6)));
        const Flank flank = {
            piece, reference_length(&piece, 0, 1), {random_in(-1, 1), random_in(-1, 1)}};
        const CpmlPair knots[] = {{0, flank.distances[0]}, {1, flank.distances[1]}};
        const double tolerance = random_magnitude(-3.3, -2.5);
        g_autoptr(Trace) truth = trace_new(tolerance / 16);
        g_autoptr(Trace) found = trace_of_path(
            keep_path(cpml_path_offset_variable(sample_of_pieces(&piece, 1, false), knots, 2,
                                                with_arcs(tolerance), NULL)),
            tolerance / 16);

        trace_add_curve(truth, flank_at, &flank);
        assert_at_most_on(&piece, trace_separation(truth, found) / tolerance, 1 + 1.0 / 8);
    }
}
END_TEST

/* With no hairpin that is a cusp but for rounding: a parallel may go either way round that. */
static Piece plain_piece_from(Vec2 start)
{
    return random_int(0, 2) == 0
               ? piece_line(start, random_point())
               : piece_cubic((Cubic){{start, random_point(), random_point(), random_point()}});
}

static void assert_is_plain_offset(const cairo_path_t *path, double distance)
{
    g_autoptr(CpmlOptions) options = cpml_options_copy(with_arcs(1e-3));

    cpml_options_set_line_join(options, (cairo_line_join_t)random_int(0, 2));

    const double gap = path_separation(
        keep_path(cpml_path_offset(path, distance, options, NULL)),
        keep_path(cpml_path_offset_variable(path, &(CpmlPair){0, distance}, 1, options, NULL)),
        1e-4);

    if (!(gap < 2.2e-3))
        ck_abort_msg("%g apart at %.17g: %s", gap, distance, describe_case(path, options));
}

/* Parallels that cross twice at an inner corner may be cut at either place. So random curves get an outer
 * corner, and the leaf has the inner ones. */
START_TEST(one_distance_is_a_plain_offset)
{
    const cairo_path_t *leaf = test_path("M 0 0 C 1 2 3 2 4 0 C 3 -2 1 -2 0 0 Z");

    for (int round = 0; round < n_rounds(100); round++) {
        const Piece first = plain_piece_from(random_point());
        const Piece pieces[] = {first, plain_piece_from(piece_end(&first))};
        const double turn =
            vec2_cross(_cpml_piece_direction(&first, 1), _cpml_piece_direction(&pieces[1], 0));
        const double size = random_magnitude(-2, -0.3);
        const bool is_straight = first.kind == PIECE_LINE && pieces[1].kind == PIECE_LINE;

        assert_is_plain_offset(sample_of_pieces(pieces, 2, false),
                               copysign(size, is_straight ? random_sign() : -turn));
        assert_is_plain_offset(leaf, random_sign() * size);
    }
}
END_TEST

static double stroked_area(const cairo_path_t *path, const CpmlPair *widths, size_t n,
                           const CpmlOptions *options)
{
    const cairo_path_t *outline =
        keep_path(cpml_path_stroke_variable(path, widths, n, options, NULL));

    return cpml_path_get_area(keep_path(cpml_path_remove_overlaps(outline, NULL, NULL)), NULL);
}

/* The dashes run from 0 to 10, 40 to 50 and 80 to 90, so their mean widths are 0.5, 4.5 and 8.5. */
START_TEST(dashes_are_cut_out_of_one_profile)
{
    const CpmlPair widths[] = {{0, 0}, {_i == CPML_PROFILE_UNIT_LENGTH ? 100 : 1, 10}};
    g_autoptr(CpmlOptions) options = options_with((CpmlProfileUnit)_i);

    cpml_options_set_dash(options, (const double[]){10, 30}, 2, 0);
    assert_near(stroked_area(test_path("M 0 0 L 100 0"), widths, 2, options),
                _i == CPML_PROFILE_UNIT_DASH ? 150 : 135, 1e-4);
}
END_TEST

START_TEST(an_eraser_keeps_the_pressure)
{
    const cairo_path_t *line = test_path("M -20 5 L 80 5");
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(line, NULL);
    g_autoptr(CpmlOptions) options = options_with(CPML_PROFILE_UNIT_LENGTH);
    size_t n = 0;
    g_autofree CpmlRange *kept =
        cpml_path_clip_ranges(line, test_path(SQUARE), CPML_CLIP_SIDE_OUTSIDE, NULL, &n, NULL);

    ck_assert_uint_eq(n, 2);

    const CpmlPair widths[] = {{-kept[1].start, 0}, {100 - kept[1].start, 10}};

    assert_near(
        stroked_area(keep_path(cpml_measure_slice(measure, kept[1].start, kept[1].end, NULL, NULL)),
                     widths, 2, options),
        70 * 6.5, 1e-4);
}
END_TEST

START_TEST(ranges_are_the_parts_of_a_clip)
{
    for (int round = 0; round < n_rounds(200); round++) {
        const cairo_path_t *path = sample_chain(UNIT_PLACEMENT, round % 2),
                           *region = sample_chain(UNIT_PLACEMENT, true);
        const CpmlClipSide side = (CpmlClipSide)random_int(0, 1);
        const cairo_path_t *parts =
            keep_path(cpml_path_clip(path, region, side, with_arcs(1e-4), NULL));
        g_autoptr(CpmlMeasure) measure = cpml_measure_new(path, NULL);
        size_t n = 0;
        g_autofree CpmlRange *ranges =
            cpml_path_clip_ranges(path, region, side, with_arcs(1e-4), &n, NULL);

        ck_assert_int_eq(count_primitives(parts, CPML_MOVE), (int)n);
        for (CpmlSubpathIter part = {0}; cpml_path_next_subpath(parts, &part, NULL);) {
            const CpmlRange range = ranges[part.index];
            CpmlPair start;

            cpml_measure_put_point(measure, range.start, &start);
            assert_xy(start, part.start.x, part.start.y, 1e-6);
            assert_near(range.end - range.start + (range.end < range.start) * length_of(path),
                        length_of(keep_path(cpml_path_dup_subpath(parts, &part, NULL))), 1e-6);
        }
    }
}
END_TEST

START_TEST(bad_profiles_are_refused)
{
    const cairo_path_t *path = test_path(SQUARE);
    g_autoptr(CpmlOptions) options = options_with(CPML_PROFILE_UNIT_LENGTH);
    GError *error = NULL;

    assert_refusal(cpml_path_offset_variable(path, NULL, 0, NULL, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "at least one distance");
    assert_refusal(cpml_path_offset_variable(path, &(CpmlPair){2, 1}, 1, NULL, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "shares must rise");
    assert_refusal(cpml_path_offset_variable(path, &(CpmlPair){NAN, 1}, 1, options, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "must be finite");
    assert_refusal(cpml_path_offset_variable(path, &(CpmlPair){0, NAN}, 1, options, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "distance 0");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, plain_offsets_give_their_paths, 0, G_N_ELEMENTS(offsets));
    tcase_add_test(tcase, the_offset_of_a_curve_follows_its_normals);
    tcase_add_test(tcase, one_distance_is_a_plain_offset);
    tcase_add_loop_test(tcase, dashes_are_cut_out_of_one_profile, 0, 4);
    tcase_add_test(tcase, an_eraser_keeps_the_pressure);
    tcase_add_test(tcase, ranges_are_the_parts_of_a_clip);
    tcase_add_test(tcase, bad_profiles_are_refused);
}
