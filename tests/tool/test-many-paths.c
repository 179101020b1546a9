/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The boolean commands on more than two inputs. */

#include "tool/document.h"

#include <stdbool.h>

#define A " 'M0,0 H20 V20 H0 Z' "
#define B " 'M10,10 H40 V30 H10 Z' "
#define BACKWARDS " 'M15,0 V40 H25 V0 Z' "
#define DISC " 'M10,0 A10,10 0 0 1 -10,0 A10,10 0 0 1 10,0 Z' "
#define FAR(x) " 'M1e12,0 m" #x ",0 h8 v8 h-8 z' "
#define RING "<g fill=\"none\" stroke=\"red\">" SQUARE "<path d=\"M2,2 H8 V8 H2 Z\"/></g>"
#define OUTLINE "<path fill=\"none\" stroke=\"red\" d=\"M1,1 H9 V9 H1 Z\"/>"

static const Case cases[] = {
    {"cpml union" A B BACKWARDS AREA, "1050\n", 0, NULL},
    {"cpml intersection" A B BACKWARDS AREA, "50\n", 0, NULL},
    {"cpml difference" A B BACKWARDS AREA, "250\n", 0, NULL},
    {"cpml xor" A B BACKWARDS AREA, "800\n", 0, NULL},
    {"cpml union --fill-rule evenodd" A A A A AREA, "400\n", 0, NULL},
    {"cpml xor '' '' ''", "\n", 0, NULL},
    {"cpml intersection" FAR(0) FAR(2) FAR(4) "| cpml length", "24\n", 0, NULL},
    {"cpml intersection --keep-arcs -d6" DISC A DISC "| cpml info | grep curves", "curves: 0\n", 0,
     NULL},
    {"echo" B "| cpml difference" A "-" BACKWARDS AREA, "250\n", 0, NULL},
    {"cpml difference" A "--text ' '" B AREA, "300\n", 0, NULL},
    {"cpml difference --text ' '" A B, "\n", 0, NULL},
    {"cpml render union" A B BACKWARDS "| grep -c '<path'", "4\n", 0, NULL},
    {"cpml union" A B "'M1 x'", NULL, 1, "PATH3: line 1, column 4"},
    {"cpml union" A "- -", NULL, 2, "only one of the paths"},
    {"cpml union" A B "missing.svg", NULL, 1, "missing.svg: no such file"},
    {"cpml union -h | sed -n 1p", "Usage: cpml union [OPTION...] PATH PATH2...\n", 0, NULL},

    /* Holes stay, and an outline of one document makes none in another. */
    {DOC(RING) "cpml union '' a.svg a.svg a.svg" AREA, "64\n", 0, NULL},
    {DOC(RING) SAVE("b.svg", "", OUTLINE) "cpml union a.svg a.svg b.svg" AREA, "100\n", 0, NULL},

    /* The page is that of the first document, wherever it stands. */
    {MM(SQUARE) SAVE("b.svg", "width=\"2cm\" height=\"2cm\" viewBox=\"0 0 2 2\"",
                     "<rect width=\"2\" height=\"2\"/>") "cpml xor '' a.svg b.svg" AREA,
     "300\n", 0, NULL},
    {DOC(SQUARE)
         SAVE("b.svg", "", SQUARE "<text>a</text>") "cpml union a.svg a.svg a.svg b.svg" AREA,
     "100\n", 0, "text"},
};

START_TEST(test_cases)
{
    check_case(&cases[_i]);
}
END_TEST

enum {
    GRID = 12,
    N_OPS = 4,
    MOST_BOXES = 9
};

static const char *const ops[N_OPS] = {"union", "intersection", "difference", "xor"};

/* Adds a box that holds the middle of the grid, and counts it in each of its cells. */
static void add_box(GRand *rand, bool is_document, GString *operands, int counts[GRID][GRID])
{
    const int left = g_rand_int_range(rand, 0, GRID / 2), top = g_rand_int_range(rand, 0, GRID / 2);
    const int right = g_rand_int_range(rand, GRID / 2, GRID) + 1;
    const int bottom = g_rand_int_range(rand, GRID / 2, GRID) + 1;

    g_string_append_printf(operands, " '%sM%d,%d H%d V%d H%d Z%s'",
                           is_document ? "<svg><path d=\"" : "", left, top, right, bottom, left,
                           is_document ? "\"/></svg>" : "");
    for (int x = left; x < right; x++)
        for (int y = top; y < bottom; y++)
            counts[x][y]++;
}

START_TEST(test_areas_are_those_of_counting_cells)
{
    const int n = 3 + _i / 2;
    g_autoptr(GRand) rand = g_rand_new_with_seed((guint32)_i);
    g_autoptr(GString) operands = g_string_new(NULL);
    int first[GRID][GRID] = {0}, others[GRID][GRID] = {0}, areas[N_OPS] = {0};

    for (int i = 0; i < n; i++)
        add_box(rand, _i % 2 == 1, operands, i == 0 ? first : others);
    for (int x = 0; x < GRID; x++) {
        for (int y = 0; y < GRID; y++) {
            const int count = first[x][y] + others[x][y];

            areas[0] += count > 0;
            areas[1] += count == n;
            areas[2] += first[x][y] == 1 && count == 1;
            areas[3] += count % 2;
        }
    }
    for (int op = 0; op < N_OPS; op++) {
        g_autofree char *script = g_strdup_printf(
            "cpml %s%s --format text | cpml info; echo area: 0", ops[op], operands->str);
        g_autofree char *output = run_script(script, 0, NULL);

        assert_near(number_after(output, "area:", 0), areas[op], 1e-9);
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, test_cases, 0, G_N_ELEMENTS(cases));
    tcase_add_loop_test(tcase, test_areas_are_those_of_counting_cells, 0, 2 * (MOST_BOXES - 2));
}
