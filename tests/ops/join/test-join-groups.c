/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ops/checks.h"

#define LEFT_CELL "M 0 0 L 1 0 M 1 0 L 1 1 M 1 1 L 0 1 M 0 1 L 0 0 "
#define RIGHT_SIDES "M 1 0 L 2 0 M 2 0 L 2 1 M 2 1 L 1 1 "
#define CELL "M 0 0 L 1 0 L 1 1 L 0 1 Z"

/* `places` has "source>subpath" for each piece, with r if it is reversed and ~ if it is not whole. */
static const struct {
    const char *path, *groups;
    CpmlJoinFlags flags;
    const char *result, *places;
} cases[] = {
    {"M 0 0 L 1 0 M 2 0 L 1 0 M 5 5 L 6 6", "", CPML_JOIN_DEFAULT, "M 0 0 L 1 0 L 2 0 M 5 5 L 6 6",
     "0>0 1>0r 2>1"},
    {"M 0 0 L 1 0 M 1 0 L 2 0 M 1 0 L 1 1", "aba", CPML_JOIN_DEFAULT,
     "M 0 0 L 1 0 L 1 1 M 1 0 L 2 0", "0>0 2>0 1>1"},
    {"M 0 0 L 1 0 M 0 0 L 1 0 M 1 0 L 0 0", "aba", CPML_JOIN_DEFAULT, "M 0 0 L 1 0 M 0 0 L 1 0",
     "0>0 1>1"},
    {"M 0 0 L 4 0 M 2 0 L 6 0", "", CPML_JOIN_DEFAULT, "M 0 0 L 4 0 L 6 0", "0>0 1>0~"},
    {"M 0 0 L 1 0 L 1 1 M 0 0 L 0 1 L 1 1", "ab", CPML_JOIN_DEFAULT,
     "M 0 0 L 1 0 L 1 1 M 0 0 L 0 1 L 1 1", "0>0 1>1"},
    {"M 0 0 L 1 0 L 1 1 M 0 0 L 0 1 L 1 1", "ab", CPML_JOIN_LOOPS_ACROSS_GROUPS, CELL, "0>0 1>0r"},
    {LEFT_CELL "M 1 0 L 2 0", "", CPML_JOIN_DEFAULT, CELL " M 1 0 L 2 0", "0>0 1>0 2>0 3>0 4>1"},
    {LEFT_CELL RIGHT_SIDES "M 1 1 L 1 0", "", CPML_JOIN_SHARED_EDGES,
     CELL " M 1 0 L 2 0 L 2 1 L 1 1 Z", NULL},
    {LEFT_CELL RIGHT_SIDES, "", CPML_JOIN_SHARED_EDGES,
     "M 0 0 L 1 0 L 2 0 L 2 1 L 1 1 L 0 1 Z M 1 0 L 1 1", "0>0 4>0 5>0 6>0 2>0 3>0 1>1"},
    {CELL " " CELL, "", CPML_JOIN_SHARED_EDGES, CELL " " CELL, "0>0 1>1"},
    {"M 0 0 L 1 0 L 1 1 L 0 1 L 0 0 L 0.5 0", "", CPML_JOIN_SHARED_EDGES, CELL, "0>0~"},
    {"M 0 0 L 1 0 M 5 5 L 5 5", "", CPML_JOIN_DEFAULT, "M 0 0 L 1 0 M 5 5 L 5 5", "0>0 1>1"},
    {"M 0 0 L 1 0 M 5 5 L 5 5", "", CPML_JOIN_SHARED_EDGES, "M 0 0 L 1 0 M 5 5 L 5 5", "0>0 1>1"},
};

START_TEST(pieces_are_told_where_they_went)
{
    g_autoptr(GString) places = g_string_new(NULL);
    g_autofree CpmlJoinedPiece *pieces = NULL;
    size_t n_pieces = 0, n_groups = 0;
    guint groups[8];

    for (; cases[_i].groups[n_groups] != '\0'; n_groups++)
        groups[n_groups] = (guchar)cases[_i].groups[n_groups];
    assert_path(keep_path(cpml_path_join_groups(test_path(cases[_i].path), 0.01, groups, n_groups,
                                                cases[_i].flags, NULL, &pieces, &n_pieces, NULL)),
                cases[_i].result, 0);
    for (size_t i = 0; i < n_pieces; i++)
        g_string_append_printf(places, "%s%zu>%zu%s%s", i > 0 ? " " : "", pieces[i].source,
                               pieces[i].subpath, pieces[i].is_reversed ? "r" : "",
                               pieces[i].is_whole ? "" : "~");
    if (cases[_i].places != NULL)
        ck_assert_str_eq(places->str, cases[_i].places);
}
END_TEST

START_TEST(refusals)
{
    GError *error = NULL;

    assert_refusal(cpml_path_join_groups(test_path(SQUARE), 1, (guint[]){1, 2}, 2,
                                         CPML_JOIN_DEFAULT, NULL, NULL, NULL, &error),
                   &error, CPML_ERROR_INVALID_ARGUMENT, "2 groups for 1");
    assert_refusal(cpml_path_join_groups(test_path(SQUARE), 1, NULL, 0, (CpmlJoinFlags)64, NULL,
                                         NULL, NULL, &error),
                   &error, CPML_ERROR_INVALID_ARGUMENT, "flags");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, pieces_are_told_where_they_went, 0, G_N_ELEMENTS(cases));
    tcase_add_test(tcase, refusals);
}
