/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Sorting subpaths, against a greedy search by brute force. */

#include "cpml.h"
#include "support/support.h"

#include <stdbool.h>
#include <string.h>

#define MOST_SUBPATHS 300

static double travel_of(const cairo_path_t *path)
{
    CpmlPair pen = {0, 0};
    double travel = 0;

    for (CpmlSubpathIter iter = {0}; cpml_path_next_subpath(path, &iter, NULL); pen = iter.end)
        travel += iter.index > 0 ? cpml_pair_distance(&pen, &iter.start) : 0;
    return travel;
}

static double greedy_travel(const cairo_path_t *path, CpmlPair pen)
{
    CpmlPair ends[2 * MOST_SUBPATHS] = {{0}};
    size_t n = 0;
    double travel = 0;

    for (CpmlSubpathIter iter = {0}; cpml_path_next_subpath(path, &iter, NULL); n += 2) {
        ends[n] = iter.start;
        ends[n + 1] = iter.end;
    }
    for (size_t left = n; left > 0; left -= 2) {
        size_t best = 0;

        for (size_t i = 1; i < left; i++)
            if (cpml_pair_distance(&pen, &ends[i]) < cpml_pair_distance(&pen, &ends[best]))
                best = i;
        travel += left < n ? cpml_pair_distance(&pen, &ends[best]) : 0;
        pen = ends[best ^ 1];
        memmove(&ends[best & ~(size_t)1], &ends[left - 2], 2 * sizeof *ends);
    }
    return travel;
}

static cairo_path_t *random_subpaths(int n, int loops_in_four, double size)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    for (int i = 0; i < n; i++) {
        const double x = random_in(0, 100), y = random_in(0, 100);
        const double width = random_in(0.1, size), height = random_in(0.1, size);

        if (random_int(0, 3) < loops_in_four) {
            cpml_builder_rectangle(builder, x, y, width, height);
        } else {
            cpml_builder_move_to(builder, x, y);
            cpml_builder_rel_quadratic_to(builder, width, 0, width, -height);
        }
    }
    return keep_path(cpml_builder_to_path(builder, NULL, NULL));
}

static cairo_path_t *nth_subpath(const cairo_path_t *path, size_t nth)
{
    CpmlSubpathIter iter = {0};

    for (size_t i = 0; i <= nth; i++)
        ck_assert(cpml_path_next_subpath(path, &iter, NULL));
    return keep_path(cpml_path_dup_subpath(path, &iter, NULL));
}

START_TEST(is_no_longer_than_greedy_and_keeps_the_subpaths)
{
    for (int round = 0; round < n_rounds(30); round++) {
        const int n = random_int(1, round % 5 == 0 ? MOST_SUBPATHS : 20);
        const cairo_path_t *path = random_subpaths(n, round % 4, 30);
        const CpmlPair first = {path->data[1].point.x, path->data[1].point.y};
        g_autofree guint *order = NULL;
        size_t n_order = 0;
        bool is_seen[MOST_SUBPATHS] = {false};
        const cairo_path_t *sorted = keep_path(
            cpml_path_sort_groups(path, NULL, 0, CPML_SORT_DEFAULT, NULL, &order, &n_order, NULL));
        const double limit = fmin(travel_of(path), fmin(greedy_travel(path, first),
                                                        greedy_travel(path, (CpmlPair){0, 0})));

        ck_assert_double_le(travel_of(sorted), limit * (1 + 1e-12));
        ck_assert_uint_eq(n_order, (size_t)n);
        for (size_t i = 0; i < n_order; i++) {
            const cairo_path_t *before = nth_subpath(path, order[i]),
                               *after = nth_subpath(sorted, i);

            ck_assert(!is_seen[order[i]] && after->num_data == before->num_data);
            is_seen[order[i]] = true;
            assert_near(cpml_path_get_length(after, NULL), cpml_path_get_length(before, NULL),
                        1e-6);
        }
    }
}
END_TEST

/* Each cell of a grid has squares round its centre, and perhaps a line in the smallest. */
START_TEST(what_is_inside_comes_first)
{
    for (int round = 0; round < n_rounds(30); round++) {
        g_autoptr(CpmlBuilder) builder = cpml_builder_new();
        guint pens[MOST_SUBPATHS], cells[MOST_SUBPATHS], ranks[MOST_SUBPATHS], n = 0, last[9] = {0};
        g_autofree guint *order = NULL;
        size_t n_order = 0;

        for (guint k = 0; k < 9 * 5; k++) {
            const guint cell = k % 9, rank = 1 + k / 9 * 2 % 5, row = cell / 3;
            const double x = 12.0 * (cell % 3), y = 12.0 * row;

            if (random_int(0, 2) == 0)
                continue;
            if (rank == 1)
                cpml_builder_polyline(builder, (const CpmlPair[]){{x, y}, {x + 1, y}}, 2, FALSE);
            else
                cpml_builder_rectangle(builder, x - rank, y - rank, 2.0 * rank, 2.0 * rank);
            pens[n] = (guint)random_int(0, round % 3);
            cells[n] = cell;
            ranks[n++] = rank;
        }
        keep_path(cpml_path_sort_groups(keep_path(cpml_builder_to_path(builder, NULL, NULL)), pens,
                                        n, CPML_SORT_HOLES_FIRST, NULL, &order, &n_order, NULL));
        ck_assert_uint_eq(n_order, n);
        for (size_t i = 0; i < n_order; i++) {
            ck_assert_uint_gt(ranks[order[i]], last[cells[order[i]]]);
            last[cells[order[i]]] = ranks[order[i]];
        }
    }
}
END_TEST

#define SQUARE "M 0 0 L 9 0 L 9 9 L 0 9 Z "

static const struct {
    const char *path;
    CpmlSortFlags flags;
    const char *sorted;
} cases[] = {
    {"", CPML_SORT_HOLES_FIRST, ""},
    {"M 0 0 L 9 0 M 0 2 L 9 2 M 0 1 L 9 1", CPML_SORT_DEFAULT,
     "M 0 0 L 9 0 M 9 1 L 0 1 M 0 2 L 9 2"},
    /* A loop starts at another node, but keeps its direction, its arcs, and its close or its lack of one. */
    {"M 9 0 L 5 0 M 0 0 R 2 -2 4 0 R 2 2 0 0 Z", CPML_SORT_DEFAULT,
     "M 9 0 L 5 0 M 4 0 R 2 2 0 0 R 2 -2 4 0 Z"},
    {"M 9 0 L 5 0 M 0 0 L 4 0 L 0 4 L 0 0", CPML_SORT_DEFAULT,
     "M 9 0 L 5 0 M 4 0 L 0 4 L 0 0 L 4 0"},
    /* A notch over the edge, an outline that is drawn twice, and a neighbour. */
    {SQUARE "M 8 7 L 10 7 L 10 8 L 8 8 Z", CPML_SORT_HOLES_FIRST,
     "M 10 8 L 8 8 L 8 7 L 10 7 Z M 9 9 L 0 9 L 0 0 L 9 0 Z"},
    {SQUARE SQUARE "M 2 2 L 1 1", CPML_SORT_HOLES_FIRST, "M 2 2 L 1 1 " SQUARE SQUARE},
    {SQUARE "M 0 0 L 0 2 L -2 2 L -2 0 Z", CPML_SORT_HOLES_FIRST,
     SQUARE "M 0 0 L 0 2 L -2 2 L -2 0 Z"},
};

START_TEST(small_cases)
{
    g_autoptr(CpmlOptions) exact = cpml_options_new();

    cpml_options_set_keep_arcs(exact, TRUE);
    assert_path(keep_path(cpml_path_sort(test_path(cases[_i].path), cases[_i].flags, exact, NULL)),
                cases[_i].sorted, 1e-12);
}
END_TEST

START_TEST(pens_take_turns)
{
    const cairo_path_t *path = test_path("M 0 0 L 1 0 M 1 0 L 2 0 M 2 0 L 3 0 M 3 0 L 4 0");
    const guint pens[] = {7, 3, 7, 3};

    assert_path(
        keep_path(cpml_path_sort_groups(path, pens, 4, CPML_SORT_DEFAULT, NULL, NULL, NULL, NULL)),
        "M 0 0 L 1 0 M 2 0 L 3 0 M 4 0 L 3 0 M 2 0 L 1 0", 0);
}
END_TEST

START_TEST(bad_arguments_are_refused)
{
    const cairo_path_t *path = test_path(SQUARE);
    g_autoptr(GError) error = NULL;

    ck_assert_ptr_null(cpml_path_sort(path, (CpmlSortFlags)2, NULL, NULL));
    ck_assert_ptr_null(cpml_path_sort_groups(path, (const guint[]){1, 2}, 2, CPML_SORT_DEFAULT,
                                             NULL, NULL, NULL, &error));
    ck_assert_str_eq(error->message, "there are 2 groups for 1 subpaths");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, is_no_longer_than_greedy_and_keeps_the_subpaths);
    tcase_add_test(tcase, what_is_inside_comes_first);
    tcase_add_loop_test(tcase, small_cases, 0, G_N_ELEMENTS(cases));
    tcase_add_test(tcase, pens_take_turns);
    tcase_add_test(tcase, bad_arguments_are_refused);
}
