/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ops/checks.h"

static cairo_path_t *dragged(const cairo_path_t *path, CpmlLocation location, Vec2 target)
{
    return keep_path(
        cpml_path_drag(path, &location, &(CpmlPair){target.x, target.y}, with_arcs(0), NULL));
}

static const struct {
    const char *path;
    CpmlLocation location;
    Vec2 target;
    const char *expected;
} cases[] = {
    {SQUARE, {0, 0, 0}, {-1, -2}, "M -1 -2 L 10 0 L 10 10 L 0 10 Z"},
    {SQUARE, {0, 3, 1}, {-1, -2}, "M -1 -2 L 10 0 L 10 10 L 0 10 Z"},
    {"M 0 0 L 5 0 L 9 0", {0, 1, 0}, {5, 3}, "M 0 0 L 5 3 L 9 0"},
    {"M 0 0 C 0 4 2 6 4 6 C 6 6 8 4 8 0", {0, 0, 1}, {5, 8}, "M 0 0 C 0 4 3 8 5 8 C 7 8 8 4 8 0"},
    /* The middle of a cubic moves by three quarters of what both handles do. */
    {"M 0 0 L 9 0", {0, 0, 0.5}, {4.5, 3}, "M 0 0 C 3 4 6 4 9 0"},
    {"M 5 0 R 0 5 -5 0", {0, 0, 0.5}, {0, 2}, "M 5 0 R 0 2 -5 0"},
    {"M 5 0 R 0 5 -5 0", {0, 0, 1}, {-1, 0}, "M 5 0 R 2 3 -1 0"},
    /* The line turns, and the handle after it follows. */
    {"M 0 0 L 4 0 C 9 0 9 9 4 9", {0, 0, 0}, {0, -3}, "M 0 -3 L 4 0 C 8 3 9 9 4 9"},
};

START_TEST(plain_drags_give_their_paths)
{
    assert_path(dragged(test_path(cases[_i].path), cases[_i].location, cases[_i].target),
                cases[_i].expected, 1e-13);
}
END_TEST

static Vec2 heading(const Piece *piece, double t)
{
    return vec2_unit(reference_derivative(piece, t));
}

/* Lines, arcs and cubics that meet smoothly, with no two lines in a row. */
static cairo_path_t *smooth_chain(int n, bool is_closed)
{
    Piece pieces[8];
    Vec2 point = {0, 0}, direction = {1, 0};

    for (int i = 0; i < n; i++) {
        const bool closes = is_closed && i == n - 1;
        const int kind =
            closes ? 0 : random_int(0, i > 0 && pieces[i - 1].kind == PIECE_LINE ? 1 : 2);
        const Vec2 end = closes ? vec2(0, 0) : vec2_along(point, random_direction(), 3);
        const Vec2 handle = vec2_sub(end, closes ? vec2(1, 0) : random_direction());

        if (kind == 0)
            pieces[i] = piece_cubic((Cubic){{point, vec2_add(point, direction), handle, end}});
        else if (kind == 1)
            pieces[i] = piece_arc(
                arc_from_direction(point, direction, random_sign() * random_in(0.2, 4), 3));
        else
            pieces[i] = piece_line(point, vec2_along(point, direction, 2));
        point = piece_end(&pieces[i]);
        direction = heading(&pieces[i], 1);
    }
    return sample_of_pieces(pieces, (size_t)n, is_closed);
}

START_TEST(smooth_joints_stay_smooth)
{
    for (int round = 0; round < n_rounds(1000); round++) {
        const int n = random_int(3, 6);
        const bool is_closed = round % 2;
        const cairo_path_t *path = smooth_chain(n, is_closed);
        g_autoptr(GArray) before = path_pieces(path);
        const CpmlLocation location = {0, (size_t)random_int(0, n - 1),
                                       round % 3 ? random_in(0.05, 0.95) : random_int(0, 1)};
        const Vec2 target = vec2_add(
            reference_point(&g_array_index(before, Piece, location.primitive), location.time),
            random_point());
        g_autoptr(GArray) after = path_pieces(dragged(path, location, target));
        const guint count = after->len - is_closed;
        double miss = INFINITY;

        for (guint i = 0; i < count; i++) {
            const Piece *piece = &g_array_index(after, Piece, i),
                        *next = &g_array_index(after, Piece, (i + 1) % count);

            miss = min2(miss, reference_distance(piece, target));
            if ((is_closed || i + 1 < count) &&
                !(vec2_distance(heading(piece, 1), heading(next, 0)) < 1e-9))
                ck_abort_msg("a kink after %u, by %zu %g to %g %g: %s", i, location.primitive,
                             location.time, target.x, target.y, describe_case(path, NULL));
        }
        if (!(miss < 1e-7))
            ck_abort_msg("a miss, by %zu %g to %g %g: %s", location.primitive, location.time,
                         target.x, target.y, describe_case(path, NULL));
    }
}
END_TEST

START_TEST(a_bad_target_is_refused)
{
    GError *error = NULL;

    assert_refusal(cpml_path_drag(test_path(SQUARE), &(CpmlLocation){0}, &(CpmlPair){0, INFINITY},
                                  NULL, &error),
                   &error, CPML_ERROR_INVALID_ARGUMENT, "target's y");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, plain_drags_give_their_paths, 0, G_N_ELEMENTS(cases));
    tcase_add_test(tcase, smooth_joints_stay_smooth);
    tcase_add_test(tcase, a_bad_target_is_refused);
}
