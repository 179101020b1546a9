/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the command offers to cutters and plotters. */

#include "tool/document.h"

#define LINE(colour, box) "<rect fill=\"none\" stroke=\"" colour "\" " box "/>"
#define PLATE LINE("red", "x=\"10\" y=\"10\" width=\"40\" height=\"30\"")
#define HOLE LINE("blue", "x=\"20\" y=\"20\" width=\"10\" height=\"10\"")
#define FRAME LINE("red", "width=\"100\" height=\"50\"")
#define LAYERS MM("<g id=\"Cut\">" PLATE "</g><g id=\"Mark\">" HOLE "</g>")
#define AJAR MM("<path fill=\"none\" stroke=\"red\" d=\"M0,0 H10 V10 H0 V0.1\"/>")
#define ILLUSTRATOR SAVE("a.svg", "viewBox=\"0 0 72 72\"", "<!-- Adobe Illustrator -->" SQUARE)
#define DXF                                                                                        \
    "printf '%s\\r\\n' 0 SECTION 2 ENTITIES 0 CIRCLE 8 Cut 10 5 20 7 40 2 0 ENDSEC 0 EOF >a.dxf; "
#define LENGTH " | cpml length -d 3"

/* The values of a DXF group code. */
#define GROUP(code) " | tr -d ' \\r' | paste - - | awk '$1 == " code " { print $2 }'"

static const Case cases[] = {
    {LAYERS "cpml kerf 0.2mm a.svg" LENGTH, "180\n", 0, "cpml: 1 part, 1 hole, 0 open lines\n"},
    {LAYERS "cpml kerf 0.2 a.svg | grep -o 'id=\"[A-Za-z]*\"' | xargs", "id=Cut id=Mark\n", 0,
     "1 part"},
    {LAYERS "cpml kerf 0.2 --layer Mark a.svg" LENGTH, "180.8\n", 0, "1 part, 0 holes"},
    {LAYERS "cpml kerf 0.2 --layer Mark --layer Cut a.svg" LENGTH, "180\n", 0, "1 hole"},
    {LAYERS "cpml kerf 0.2 --color '#f00' a.svg" LENGTH, "180.8\n", 0, "0 holes"},
    {LAYERS "cpml kerf 0.2 --layer Other a.svg", NULL, 1, "Other"},
    {LAYERS "cpml kerf 11 a.svg" LENGTH, "184\n", 0, "vanished"},
    {MM(FRAME PLATE HOLE) "cpml kerf 0.2 a.svg >/dev/null", NULL, 0, "--sheet"},
    {MM(FRAME PLATE) "cpml kerf 0.2 --sheet a.svg" LENGTH, "440.8\n", 0, "1 part, 0 holes"},
    {AJAR "cpml kerf 0.2 --gap 0 a.svg" LENGTH, "39.9\n", 0, "0 parts, 0 holes, 1 open line\n"},
    {AJAR "cpml kerf 0.2 a.svg" LENGTH, "40.8\n", 0, "--gap 0 leaves gaps open"},
    {AJAR "cpml kerf 0.05 a.svg" LENGTH, "39.9\n", 0, "a --gap that wide closes them"},
    {"cpml kerf 20 'M0,0 H9 V9 H0 Z' 2>&1 >/dev/null", "cpml: 1 part, 0 holes, 0 open lines\n", 0,
     NULL},
    {AJAR "cpml kerf 2 --gap 0.2mm a.svg | cpml info | grep closed", "closed: 1\n", 0, "1 part"},
    {"cpml kerf 2 'M0,0 H9 V9 H0 Z M3,3 H6 V6 H3 Z'" LENGTH, "48\n", 0, "1 part, 1 hole"},
    {"cpml kerf -1 'M0,0 H9 V9 Z'", NULL, 2, "WIDTH: expected 0 or more"},
    {"cpml kerf 1 --layer Cut 'M0,0 H9 V9 Z'", NULL, 2, "--layer needs an SVG document"},

    {LAYERS "cpml grow 1 --layer Mark --keep-document a.svg" LENGTH, "188\n", 0, NULL},
    {LAYERS "cpml grow 1 --color red --format text a.svg" LENGTH, "188\n", 0, NULL},
    {LAYERS "cpml dash 1,1 --layer Mark --only --format text a.svg" LENGTH, "20\n", 0, NULL},
    {LAYERS "cpml length --color blue a.svg", "40\n", 0, NULL},
    {LAYERS "cpml clip 'M0,25 H99' a.svg --layer Mark --format text", "M 20 25 L 30 25\n", 0, NULL},
    {LAYERS "cpml grow 1 --color green a.svg", NULL, 1, "a.svg: no shape has the colour"},
    {LAYERS "cpml convert --only a.svg", NULL, 2, "--only needs --layer or --color"},

    {"cpml sort 'M0,0 H9 M0,2 H9 M0,1 H9'", "M 0 0 L 9 0 M 9 1 L 0 1 M 0 2 L 9 2\n", 0, NULL},
    {LAYERS
     "cpml sort --holes-first a.svg --format dxf" GROUP("8") " | grep -Ex 'Cut|Mark' | xargs",
     "Mark Cut\n", 0, NULL},

    {"cpml sort --holes-first 'M0,0 H9 V9 M9,9 H0 V0 M1,1 H2'",
     "M 2 1 L 1 1 M 0 0 L 9 0 L 9 9 L 0 9 Z\n", 0, NULL},

    /* A fill without a close */
    {DOC("<path d=\"M0,0 H9 V9 H0\"/>") "cpml chamfer 1 a.svg" AREA, "79\n", 0, NULL},
    {DOC("<path d=\"M0,0 H9 V9 H0\" stroke=\"red\"/>") "cpml chamfer 1 a.svg" AREA, "80\n", 0,
     NULL},

    /* Fills in one path */
    {DOC(SQUARE "<path d=\"M5,5 V15 H15 V5 Z\"/>") DATA " | cpml remove-overlaps" AREA, "175\n", 0,
     NULL},
    {DOC("<path fill-rule=\"evenodd\" d=\"M0,0 H9 V9 H0 Z M3,3 H6 V6 H3 Z\"/>") DATA
     " | cpml remove-overlaps" AREA,
     "72\n", 0, NULL},
    {DOC("<path d=\"M0,0 H9 V9 H0 Z M20,0 V9 H29 V0 Z\"/><path d=\"M5,0 H25 V9 H5 Z\"/>") DATA
     " | cpml remove-overlaps" AREA,
     "261\n", 0, NULL},
    {DOC(SQUARE "<path d=\"M20,0 V5 H25 Z\"/>") DATA,
     "M 0 0 L 10 0 L 10 10 L 0 10 Z M 20 0 L 20 5 L 25 5 Z\n", 0, NULL},

    /* DXF in */
    {DXF "cpml info a.dxf -d 3 | grep -E 'mm|size' | xargs", "mm-per-unit: 1 size: 4 4\n", 0,
     "--dpi 1 means inches"},
    {DXF "cpml grow 1in --dpi 1 a.dxf | cpml info -d 3 | grep -E 'mm|size' | xargs",
     "mm-per-unit: 25.4 size: 6 6\n", 0, NULL},
    {DXF "cpml kerf 1 a.dxf | grep -c 'label=\"Cut\"'", "1\n", 0, "1 part"},
    {DXF "cp a.dxf b.dxf; cpml xor a.dxf b.dxf --dpi 25.4 --format text", "\n", 0, NULL},
    {"printf 'AC1027\\0\\0' >a.dwg; cpml info a.dwg", NULL, 1, "a.dwg: DWG is not read"},
    {"printf 'AutoCAD Binary DXF\\r\\n\\32\\0' | cpml info", NULL, 1,
     "save the drawing as ASCII DXF"},
    {"echo hello >a.dxf; cpml info a.dxf", NULL, 1, "a.dxf: line 1: not DXF"},

    {LAYERS "cpml reverse a.svg | grep -c '<g' || :", "0\n", 0, "--keep-document"},
    {LAYERS "cpml reverse --keep-document a.svg | grep -o '<g id' | wc -l", "2\n", 0, NULL},
    {LAYERS "cpml reverse --keep-document a.svg --format text", NULL, 2, "needs SVG output"},
    {"cpml reverse --keep-document 'M0,0 H9'", NULL, 2, "needs an SVG document"},
    {MM("<text>a</text>" SQUARE) "cpml convert --keep-document a.svg | grep -c '<text>a'", "1\n", 0,
     "did not work on text"},

    {ILLUSTRATOR "cpml grow 1mm a.svg >/dev/null", NULL, 0, "--dpi 72"},
    {SAVE("a.svg", "data-name=\"Ebene 1\" viewBox=\"0 0 9 9\"",
          SQUARE) "cpml convert a.svg -o a.dxf",
     NULL, 0, "--dpi 72"},
    {SAVE("a.svg", "viewBox=\"0 0 9 9\"",
          "<style>.cls-1{fill:red}</style>" SQUARE) "cpml convert a.svg -o a.dxf",
     NULL, 0, "--dpi 72"},
    {ILLUSTRATOR "cpml convert a.svg -o a.dxf", NULL, 0, "--dpi 72"},
    {ILLUSTRATOR "cpml grow 1 a.svg" BOX, "-1 -1 12 12\n", 0, NULL},
    {ILLUSTRATOR "cpml grow 1in --dpi 72 -t 0.01mm a.svg" BOX, "-72 -72 154 154\n", 0, NULL},
    {MM(SQUARE) "cpml grow 1mm --dpi 72 a.svg" BOX, "-1 -1 12 12\n", 0, "ignored the dpi"},
    {"cpml length --dpi 0 'M0,0 H9'", NULL, 2, "more than 0"},

    {MM("<path d=\"M-5,5 H15\" stroke=\"red\"/>" SQUARE) "cpml occlude a.svg" LENGTH, "50\n", 0,
     NULL},

    {LAYERS "cpml convert a.svg --format dxf" GROUP("8") " | grep -Ex 'Cut|Mark' | uniq | xargs",
     "Cut Mark\n", 0, NULL},
    {MM("<circle r=\"5\"/>") "cpml convert a.svg --format dxf" GROUP("42") " | grep -q '[1-9]'",
     NULL, 0, NULL},
    {"cpml convert 'M0,0 H96' -o a.dxf && cat a.dxf" GROUP(
         "10") " | tail -n 2 | xargs printf '%.3f\\n'",
     "1.000\n26.400\n", 0, NULL},
    {"cpml render 'M0,0 H9' -o a.dxf", NULL, 2, "not DXF"},
    {LAYERS "cpml convert a.svg --true-size -o a.pdf && head -c 4 a.pdf", "%PDF", 0, NULL},
    {LAYERS "cpml convert a.svg --true-size -o a.png", NULL, 2, "--true-size needs PDF"},
    {LAYERS "cpml convert a.svg --true-size --size 99 -o a.pdf", NULL, 2, "--size needs"},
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
