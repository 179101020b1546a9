/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The commands for cutters, plotters and ornament: their syntax, units and way with documents. */

#include "tool/document.h"

#define LENGTH " | cpml length -d 3"
#define COUNT(what) " | cpml info | sed -n 's/^" what ": //p'"

/* Prints the widths that a list gives at 10%, 50% and 90% of a line, which is so long that its
 * sides hardly slope. */
#define WIDTHS(list)                                                                               \
    "cpml stroke -t.001 --widths " list " 'M0,0 H10000' >outline; for x in 1000 5000 9000; do "    \
    "cpml clip \"M$x,-99 V99\" outline | cpml length -d 1; done | xargs"

#define STROKED(colour, data) "<path fill=\"none\" stroke=\"" colour "\" d=\"" data "\"/>"
#define COLOURS PAINTS " | grep -o 'fill=[^ ]*\\|stroke=[^ ]*' | xargs"

static const Case on_path_data[] = {
    {WIDTHS("10,0"), "9 5 1\n", 0, NULL},
    {WIDTHS("4"), "4 4 4\n", 0, NULL},
    {WIDTHS("0,10,5"), "2 10 6\n", 0, NULL},
    {WIDTHS("0,20%:8,0"), "4 5 1\n", 0, NULL},
    {WIDTHS("40%:2,60%:4"), "2 3 4\n", 0, NULL},
    {WIDTHS("0,6,20%:2,8,60%:4"), "6 6 4\n", 0, NULL},
    {WIDTHS("6pt,50%:3pt"), "7.2 4 4\n", 0, NULL},
    {"cpml stroke --widths 2,2 --remove-overlaps 'M-5,0 H5 M0,-5 V5'" AREA, "36\n", 0, NULL},
    {"cpml offset 1 --trim 'M0,0 H10 V10 H0 Z'" LENGTH, "32\n", 0, NULL},
    {"cpml offset 6 --trim 'M0,0 H10 V10 H0 Z'", "\n", 0, NULL},
    {"cpml join 0 'M0,0 H10 M10,10 V0 M10,10 H0 M0,0 V10'" COUNT("closed"), "1\n", 0, NULL},
    {"cpml join 1mm 'M0,0 H10 M13,0 H20 M24,0 H30'" COUNT("subpaths"), "2\n", 0, NULL},
    {"cpml flatten -t .01 'M0,0 A25,25 0 0 1 50,0' | cpml arcs --fit -t .1" COUNT("arcs"), "1\n", 0,
     NULL},
    {"cpml hatch 2 'M1,1 H9 V5 H1 Z'" BOX, "1 2 8 2\n", 0, NULL},
    {"cpml hatch 2 --angle 90 'M1,1 H9 V5 H1 Z'" BOX, "2 1 6 4\n", 0, NULL},
    {"cpml hatch 2 --fill-rule evenodd 'M1,1 H9 V5 H1 Z M3,1 H5 V5 H3 Z'" LENGTH, "12\n", 0, NULL},
    {"cpml hatch 3 --concentric 'M0,0 H10 V10 H0 Z'" LENGTH, "16\n", 0, NULL},
    {"cpml stamp 10 'M0,-1 V1' 'M0,0 V25'" BOX, "-1 0 2 20\n", 0, NULL},
    {"cpml stamp --at 100% 'M0,0 H-2' 'M0,0 H9 V25'" BOX, "9 23 0 2\n", 0, NULL},
    {"cpml stamp 'M0,-1 V1' 'M0,0 H100' --at=1in" BOX, "96 -1 0 2\n", 0, NULL},
    {"cpml interpolate .25 'M0,0 H8' 'M0,4 H16'" BOX, "0 1 10 0\n", 0, NULL},
    {"cpml hull 'M0,0 H10 L2,2 L0,10'" AREA, "50\n", 0, NULL},
    {"cpml distance -d6 'M0,0 H10' 'M13,4 V9'", "distance: 5\npoint: 10 0\npoint2: 13 4\n", 0,
     NULL},
    {"cpml distance '' 'M0,0 H1'", NULL, 1, "cpml: "},
    /* The corner loses two segments of the disc, each of pi / 4 - 1 / 2. */
    {"cpml dogbone 1 'M0,0 H20 V10 H10 V20 H0 Z'" AREA, "299.43\n", 0, NULL},
};

static const Case on_documents[] = {
    {MM(STROKED("red", "M0,10 H50")) "cpml stroke --widths 1cm,1cm a.svg" BOX, "0 5 50 10\n", 0,
     NULL},
    {MM(SQUARE) "cpml stroke --widths 2,2 a.svg" BOX, "-1 -1 12 12\n", 0, NULL},
    {MM(SQUARE) "cpml offset 1mm --trim a.svg" BOX, "1 1 8 8\n", 0, NULL},
    {MM("<line stroke=\"red\" x2=\"10\"/>" STROKED("blue", "M10,0 H20") SQUARE STROKED(
         "red", "M0,0 V10 H10 V0.05")) "cpml join 0.1mm a.svg -o b.svg; cat b.svg" COLOURS
                                       "; cat b.svg" COUNT("closed"),
     "fill=none stroke=#ff0000 fill=none stroke=#0000ff fill=#000000\n2\n", 0, NULL},
    {MM("<rect fill=\"red\" stroke=\"blue\" y=\"1\" width=\"10\" height=\"10\"/>") "cpml hatch 4mm "
                                                                                   "a.svg -o "
                                                                                   "b.svg; cat "
                                                                                   "b.svg" COLOURS
                                                                                   "; cat "
                                                                                   "b.svg" LENGTH,
     "fill=none stroke=#ff0000 fill=none stroke=#0000ff\n60\n", 0, NULL},
    {MM(STROKED("red", "M1,1 H9 V7 H1 Z")
            STROKED("red", "M3,3 H5 V5 H3 Z")) "cpml hatch 2 a.svg" LENGTH,
     "22\n", 0, NULL},
    {MM(STROKED("red", "M0,0 H7")) "cpml hatch 2 a.svg" LENGTH, "7\n", 0, "open lines"},
    {MM(STROKED("red", "M0,0 H40 V40 H0 Z")
            STROKED("red", "M10,10 H20 V20 H10 Z")) "cpml dogbone 1mm --keep-arcs a.svg" AREA,
     "1497.72\n", 0, NULL},
    {MM(SQUARE "<rect x=\"20\" width=\"10\" height=\"10\"/>") "cpml hull a.svg" AREA, "300\n", 0,
     NULL},
    {MM(SQUARE) "cpml stamp 2cm a.svg 'M0,0 H50'" BOX, "0 0 50 10\n", 0, NULL},
    {MM(SQUARE) "cpml distance a.svg 'M13,14 H20' -d6 | sed 1q", "distance: 5\n", 0, NULL},
    {MM(STROKED("red", "M0,0 H8") STROKED("blue", "M0,9 H8"))
         SAVE("b.svg", MM_PAGE,
              STROKED("red", "M0,9 H8") STROKED(
                  "blue", "M0,0 H8")) "cpml interpolate .5 a.svg b.svg -o c.svg; cat c.svg" COLOURS
                                      "; cat c.svg" BOX,
     "fill=none stroke=#ff0000 fill=none stroke=#0000ff\n0 4.5 8 0\n", 0, NULL},
    {MM(SQUARE) "cpml interpolate .5 a.svg 'M0,0 H20 V20 H0 Z'" BOX, "0 0 15 15\n", 0, NULL},
};

static const Case usages[] = {
    {"cpml stroke --widths '' M0,0", NULL, 2, "--widths: expected widths between commas"},
    {"cpml stroke --widths 1,-2 M0,0", NULL, 2, "expected 0 or more, not -2"},
    {"cpml stroke --widths 30:4 M0,0", NULL, 2, "a place from 0% to 100%, not '30'"},
    {"cpml stroke --widths 101%:4 M0,0", NULL, 2, "not '101%'"},
    {"cpml stroke --widths 30%: M0,0", NULL, 2, "expected a number"},
    {"cpml stroke --widths 60%:1,2,30%:4 M0,0", NULL, 2, "must rise"},
    {"cpml stroke --widths 1,2 -w 3 M0,0", NULL, 2, "--width does not go with --widths"},
    {"cpml hatch 0 M0,0", NULL, 2, "SPACING: expected more than 0, not 0"},
    {"cpml hatch 1 --angle 3 --concentric M0,0", NULL, 2, "--angle does not go with --concentric"},
    {"cpml stamp 1 --at 2 M0,0 M0,0", NULL, 2, "unexpected argument"},
    {"cpml stamp 1 M0,0", NULL, 2, "stamp needs two paths"},
    {"cpml interpolate 1mm M0,0 M0,0", NULL, 2, "T: expected a number"},
    {"cpml join -1 M0,0", NULL, 2, "GAP: expected 0 or more"},
    {"cpml grow 1 --trim M0,0", NULL, 2, "--trim does not apply to grow"},
};

START_TEST(test_on_path_data)
{
    check_case(&on_path_data[_i]);
}
END_TEST

START_TEST(test_on_documents)
{
    check_case(&on_documents[_i]);
}
END_TEST

START_TEST(test_usages)
{
    check_case(&usages[_i]);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, test_on_path_data, 0, G_N_ELEMENTS(on_path_data));
    tcase_add_loop_test(tcase, test_on_documents, 0, G_N_ELEMENTS(on_documents));
    tcase_add_loop_test(tcase, test_usages, 0, G_N_ELEMENTS(usages));
}
