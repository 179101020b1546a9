/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The commands for cutters, plotters and ornament: their syntax, units and way with documents. */

#include "tool/document.h"

#define LENGTH " | cpml length -d 3"
#define COUNT(what) " | cpml info | sed -n 's/^" what ": //p'"

#define STROKED(colour, data) "<path fill=\"none\" stroke=\"" colour "\" d=\"" data "\"/>"
#define COLOURS PAINTS " | grep -o 'fill=[^ ]*\\|stroke=[^ ]*' | xargs"

static const Case on_path_data[] = {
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
     "fill=none stroke=#ff0000\n20\n", 0, NULL},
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
