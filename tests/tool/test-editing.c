/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The commands of an editor: their syntax, and their way with documents. */

#include "tool/document.h"

#define GRID "'M0,10 H30 M0,20 H30 M10,0 V30 M20,0 V30'"
#define KEPT " | grep -o '<[a-z]*' | tr -d '<' | xargs"

static const Case cases[] = {
    {"cpml faces " GRID AREA, "100\n", 0, NULL},
    {"cpml faces --around 15,15 " GRID BOX, "10 10 10 10\n", 0, NULL},
    {"cpml faces --around 5,5 " GRID, "\n", 0, "no face holds the point"},
    {"cpml faces --gap 1mm 'M3,0 H10 V10 H0 V0'" AREA, "100\n", 0, NULL},
    {"cpml divide 'M0,0 H30 V20 H0 Z' 'M10,-5 V25' | cpml length", "140\n", 0, NULL},
    {"cpml sweep 'M0,-1 V2' 'M0,0 H50'" BOX, "0 -1 50 3\n", 0, NULL},
    {"cpml sweep 'M0,0 X' 'M0,0 H50'", NULL, 1, "NIB: "},
    {"cpml sweep --help | head -1", "Usage: cpml sweep [OPTION...] NIB PATH\n", 0, NULL},
    {"cpml offset --distances 2,-8 -d6 'M0,0 H100'", "M 0 2 L 100 -8\n", 0, NULL},
    {"cpml offset --distances 1,2,3,5 --profile nodes -d6 'M0,0 H10 M0,9 H30'",
     "M 0 1 L 10 2 M 0 12 L 30 14\n", 0, NULL},
    {"cpml stroke --widths 0,10 --dash 10,30 --profile subpath --remove-overlaps 'M0,0 H100'" AREA,
     "135\n", 0, NULL},
    {"cpml smooth -t 1 'M0,0 L10,0.4 20,0 20,30 Z'", "M 0 0 L 20 0 L 20 30 Z\n", 0, NULL},
    {"cpml smooth -t 1 --keep-arcs 'M0,0 L10,0.4 20,0 A5,5 0 0 1 20,10 L10,10.4 0,10'",
     "M 0 0 L 20 0 A 5 5 0 0 1 20 10 L 0 10\n", 0, NULL},
    {"cpml smooth 'M1,1 Z'", "M 1 1 L 1 1\n", 0, NULL},
    {"cpml smooth --corner-angle 180 'M0,0 H20 V30' | tr -cd A-Z", "MC", 0, NULL},
    /* A square's handles are a sixth of the diagonal from one neighbour to the other. */
    {"cpml smooth --through -d6 'M0,0 H6 V6 H0 Z' | cut -d' ' -f1-10", "M 0 0 C 1 -1 5 -1 6 0\n", 0,
     NULL},

    {DOC("<rect id=\"a\" width=\"10\" height=\"10\" fill=\"red\"/>") "cpml divide a.svg 'M4,-1 "
                                                                     "V11'" PAINTS,
     "id=a fill=#ff0000\nid=a-2 fill=#ff0000\n", 0, NULL},
    {DOC(SQUARE) "cpml divide a.svg 'M4,-1 V11' | cpml divide - 'M-1,4 H11' | grep -c '<path'",
     "4\n", 0, NULL},
    {DOC(SQUARE "<text>a</text>") "cpml divide --keep-document a.svg 'M4,-1 V11' 2>log" KEPT,
     "svg g path path text\n", 0, NULL},
    {DOC("<path fill=\"none\" stroke=\"red\" d=\"M0,0 H9\"/>") "cpml sweep 'M0,0 V2' a.svg" PAINTS,
     "fill=#ff0000\n", 0, NULL},
    {DOC(SQUARE "<circle r=\"4\"/>") "cpml faces a.svg | grep -c '<path'", "3\n", 0, NULL},
    {DOC("") "cpml faces a.svg --format text 2>log", "\n", 0, NULL},

    {"cpml offset --distances 1 --trim 'M0,0 H1'", NULL, 2, "--trim does not go with --distances"},
    {"cpml offset 1 --profile nodes 'M0,0 H1'", NULL, 2, "--profile needs --distances"},
    {"cpml stroke --widths 5%:1 --profile nodes 'M0,0 H1'", NULL, 2, "no places"},
    {"cpml smooth --corner-angle 200 'M0,0 H1'", NULL, 2, "expected 0 to 180"},
    {"cpml faces --around 1 'M0,0 H1'", NULL, 2, "expected 2 numbers"},
};

START_TEST(test_cases)
{
    check_case(&cases[_i]);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, test_cases, 0, G_N_ELEMENTS(cases));
}
