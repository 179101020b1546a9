/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ops/checks.h"

typedef cairo_path_t *(*Edit)(const cairo_path_t *, const CpmlLocation *, const CpmlOptions *,
                              GError **);

#define INSERT cpml_path_insert_node
#define REMOVE cpml_path_remove_node
#define BREAK cpml_path_break_at

static cairo_path_t *edited(Edit edit, const cairo_path_t *path, CpmlLocation location)
{
    return keep_path(edit(path, &location, with_arcs(0), NULL));
}

static const struct {
    Edit edit;
    const char *path;
    CpmlLocation location;
    const char *expected;
} cases[] = {
    {INSERT, "M 0 0 L 8 4", {0, 0, 0.25}, "M 0 0 L 2 1 L 8 4"},
    {INSERT, "M 0 0 C 0 8 8 8 8 0", {0, 0, 0.5}, "M 0 0 C 0 4 2 6 4 6 C 6 6 8 4 8 0"},
    {INSERT, SQUARE, {0, 3, 0.5}, "M 0 0 L 10 0 L 10 10 L 0 10 L 0 5 Z"},
    {INSERT, SQUARE, {0, 1, 1}, SQUARE},
    {INSERT,
     "M 1 1 L 2 2 M 0 0 L 4 0 M 3 3 L 5 5",
     {1, 0, 0.5},
     "M 1 1 L 2 2 M 0 0 L 2 0 L 4 0 M 3 3 L 5 5"},
    {REMOVE, "M 0 0 L 2 1 L 8 4 L 9 9", {0, 0, 0.9}, "M 0 0 L 8 4 L 9 9"},
    {REMOVE, "M 0 0 C 0 4 2 6 4 6 C 6 6 8 4 8 0", {0, 1, 0}, "M 0 0 C 0 8 8 8 8 0"},
    {REMOVE, "M 5 0 R 4 3 3 4 R -3 4 -5 0", {0, 1, 0}, "M 5 0 R 0 5 -5 0"},
    {REMOVE, "M 0 0 L 5 0 L 5 5", {0, 0, 0}, "M 5 0 L 5 5"},
    {REMOVE, "M 0 0 L 5 0 L 5 5", {0, 1, 1}, "M 0 0 L 5 0"},
    {REMOVE, "M 0 0 L 5 0 M 1 1 L 2 2", {0, 0, 0}, "M 1 1 L 2 2"},
    {REMOVE, "M 5 0 L 10 0 L 10 10 L 0 0 Z", {0, 0, 0}, "M 10 0 L 10 10 L 0 0 Z"},
    /* What draws on after a close keeps its start. */
    {REMOVE, "M 5 0 L 10 0 L 10 10 L 0 0 Z L 7 7", {0, 0, 0}, "M 10 0 L 10 10 L 0 0 Z M 5 0 L 7 7"},
    {BREAK, "M 0 0 L 8 4", {0, 0, 0.25}, "M 0 0 L 2 1 M 2 1 L 8 4"},
    {BREAK, "M 0 0 L 5 0 L 5 5", {0, 1, 0}, "M 0 0 L 5 0 M 5 0 L 5 5"},
    {BREAK, "M 0 0 L 5 0 L 5 5", {0, 1, 1}, "M 0 0 L 5 0 L 5 5"},
    {BREAK, SQUARE, {0, 1, 0}, "M 10 0 L 10 10 L 0 10 L 0 0 L 10 0"},
    {BREAK, SQUARE, {0, 3, 0.5}, "M 0 5 L 0 0 L 10 0 L 10 10 L 0 10 L 0 5"},
    {BREAK, "M 0 0 L 5 0 L 5 5 L 0 0 Z", {0, 3, 0.5}, "M 0 0 L 5 0 L 5 5 L 0 0"},
};

START_TEST(plain_edits_give_their_paths)
{
    assert_path(edited(cases[_i].edit, test_path(cases[_i].path), cases[_i].location),
                cases[_i].expected, 1e-13);
}
END_TEST

START_TEST(removing_undoes_inserting)
{
    for (int round = 0; round < n_rounds(600); round++) {
        const Placement placement = sample_placement();
        const Piece piece = random_piece((PieceKind)(round % 3), placement);
        const cairo_path_t *path = sample_of_pieces(&piece, 1, false);
        const cairo_path_t *two = edited(INSERT, path, (CpmlLocation){0, 0, random_in(0.02, 0.98)});

        if (two->num_data != 2 + 2 * (path->num_data - 2))
            continue; /* it has no room for a node */

        const cairo_path_t *one = edited(REMOVE, two, (CpmlLocation){0, 1, 0});
        const double limit = 1e-4 * reference_size(&piece);
        g_autoptr(GArray) pieces = path_pieces(one);

        assert_true_on(&piece, pieces->len == 1 ||
                                   (piece.kind == PIECE_ARC && fabs(piece.arc.sweep) > 6.28));
        assert_at_most_on(&piece, path_separation(path, two, limit / 4), limit);
        assert_at_most_on(&piece, path_separation(path, one, limit / 4), limit);
    }
}
END_TEST

static double miss_of(const Cubic *cubic, Trace *pair)
{
    const Piece piece = piece_cubic(*cubic);
    g_autoptr(Trace) trace = trace_new(0.01);

    trace_add_piece(trace, &piece);
    return trace_separation(trace, pair);
}

/* No pair of handle lengths on a grid does much better. */
START_TEST(the_curve_across_a_corner_is_the_nearest)
{
    static const char *const pairs[] = {"M 0 0 C 1 4 3 6 5 6 C 7 5 10 5 10 0", "M 0 0 L 6 0 L 6 5",
                                        "M 0 0 L 6 0 R 8 1 9 4",
                                        "M 0 0 C 3 3 4 3 5 0 C 6 -1 9 -4 9 1"};
    const cairo_path_t *two = test_path(pairs[_i]);
    g_autoptr(Trace) pair = trace_of_path(two, 0.01);
    g_autoptr(GArray) pieces = path_pieces(edited(REMOVE, two, (CpmlLocation){0, 1, 0}));
    const Cubic found = g_array_index(pieces, Piece, 0).cubic;
    const Vec2 out = vec2_unit(vec2_sub(found.p[1], found.p[0])),
               in = vec2_unit(vec2_sub(found.p[2], found.p[3]));
    double best = INFINITY;

    ck_assert_uint_eq(pieces->len, 1);
    for (int a = 1; a <= 24; a++)
        for (int b = 1; b <= 24; b++)
            best = min2(best, miss_of(&(Cubic){{found.p[0], vec2_along(found.p[0], out, a / 2.0),
                                                vec2_along(found.p[3], in, b / 2.0), found.p[3]}},
                                      pair));
    ck_assert_double_le(miss_of(&found, pair), 1.5 * best);
}
END_TEST

START_TEST(other_primitives_keep_their_bits)
{
    static const Edit edits[] = {INSERT, REMOVE, BREAK};
    const cairo_path_t *path = test_path("M .1 .2 R .7 .3 1.1 2.3 C .3 .7 1.9 .1 3.3 .1 C 4 1 5 1 "
                                         "6 .3 C 7.1 0 8.3 .7 9.1 1.3 R 9.9 2.1 8.7 4.3");
    const cairo_path_t *result = edited(edits[_i], path, (CpmlLocation){0, 2, 0.3});

    for (int i = 0; i < 2; i++) {
        assert_xy(result->data[3 + i].point, path->data[3 + i].point.x, path->data[3 + i].point.y,
                  0);
        assert_xy(result->data[result->num_data - 1 - i].point,
                  path->data[path->num_data - 1 - i].point.x,
                  path->data[path->num_data - 1 - i].point.y, 0);
    }
    ck_assert_int_eq(
        count_primitives(keep_path(edits[_i](path, &(CpmlLocation){0, 2, 0.3}, NULL, NULL)),
                         CPML_ARC),
        0);
}
END_TEST

START_TEST(a_click_finds_its_node)
{
    static const struct {
        CpmlPair click, node;
        CpmlLocation location;
    } clicks[] = {
        {{1, 2}, {0, 0}, {0, 0, 0}}, {{9, 8}, {10, 10}, {0, 2, 0}}, {{4, 4}, {5, 5}, {1, 0, 1}}};
    g_autoptr(CpmlMeasure) measure =
        cpml_measure_new(test_path(SQUARE " M 20 20 C 9 6 1 4 5 5"), NULL);
    CpmlLocation location;
    CpmlPair node;

    ck_assert(cpml_measure_put_closest_node(measure, &clicks[_i].click, &node, &location));
    assert_xy(node, clicks[_i].node.x, clicks[_i].node.y, 0);
    ck_assert(location.subpath == clicks[_i].location.subpath &&
              location.primitive == clicks[_i].location.primitive &&
              location.time == clicks[_i].location.time);
    ck_assert(!cpml_measure_put_closest_node(measure, &(CpmlPair){NAN, 0}, NULL, NULL));
}
END_TEST

START_TEST(a_place_that_is_not_there_is_refused)
{
    const cairo_path_t *path = test_path(SQUARE);
    GError *error = NULL;

    assert_refusal(INSERT(path, &(CpmlLocation){1, 0, 0}, NULL, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "no subpath 1");
    assert_refusal(REMOVE(path, &(CpmlLocation){0, 4, 0}, NULL, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "no primitive 4");
    assert_refusal(BREAK(path, &(CpmlLocation){0, 0, NAN}, NULL, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "time");
    assert_refusal(BREAK(test_path(""), &(CpmlLocation){0}, NULL, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "no subpath 0");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, plain_edits_give_their_paths, 0, G_N_ELEMENTS(cases));
    tcase_add_test(tcase, removing_undoes_inserting);
    tcase_add_loop_test(tcase, the_curve_across_a_corner_is_the_nearest, 0, 4);
    tcase_add_loop_test(tcase, other_primitives_keep_their_bits, 0, 3);
    tcase_add_loop_test(tcase, a_click_finds_its_node, 0, 3);
    tcase_add_test(tcase, a_place_that_is_not_there_is_refused);
}
