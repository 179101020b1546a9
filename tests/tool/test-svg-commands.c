/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the commands do with a document's many elements. */

#include "tool/document.h"

#define CUT(body) "<g fill=\"none\" stroke=\"red\">" body "</g>"
#define PLATE "<rect id=\"plate\" width=\"20\" height=\"20\"/>"
#define HOLE "<rect x=\"5\" y=\"5\" width=\"10\" height=\"10\"/>"
#define INCH                                                                                       \
    SAVE("b.svg", "width=\"1in\" height=\"1in\" viewBox=\"-1 -1 2 2\"",                            \
         "<rect x=\"-1\" y=\"-1\" width=\"1\" height=\"1\"/>")

static const Case cases[] = {
    /* Overlapping shapes weld; those that are apart, or of other colours, keep their names. */
    {MM(SQUARE "<path d=\"M5,0 V10 H15 V0 Z\"/>") "cpml grow 1 a.svg --format text" AREA, "204\n",
     0, NULL},
    {MM(SQUARE "<rect x=\"11\" width=\"10\" height=\"10\"/>") "cpml grow 1 a.svg | grep -c '<path'",
     "1\n", 0, NULL},
    {MM("<path id=\"a\" d=\"M0,0 H9 L0,9 Z\"/><path id=\"b\" d=\"M10,10 H3 L10,3 Z\"/><circle "
        "id=\"c\" fill=\"red\" r=\"3\"/>") "cpml grow 0.1 a.svg" PAINTS,
     "id=a fill=#000000\nid=b fill=#000000\nid=c fill=#ff0000\n", 0, NULL},
    {MM("<path fill-rule=\"evenodd\" d=\"M0,0 H10 V10 H0 Z M3,3 H7 V7 H3 Z\"/>") "cpml grow 1 "
                                                                                 "a.svg" AREA
                                                                                 "; cpml grow 1 "
                                                                                 "a.svg "
                                                                                 "--fill-rule "
                                                                                 "nonzero" AREA,
     "140\n144\n", 0, NULL},

    /* Cut lines: a hole shrinks, an island in it grows, and a copy on top changes nothing. */
    {MM(CUT(PLATE PLATE HOLE
            "<rect x=\"9\" y=\"9\" width=\"2\" height=\"2\"/>")) "cpml grow 1 a.svg" AREA,
     "436\n", 0, NULL},
    {MM(CUT(HOLE PLATE)) "cpml grow 1 a.svg" PAINTS,
     "id=plate fill=none stroke=#ff0000 stroke-width=1\n", 0, NULL},
    {MM(CUT("<path d=\"M0,0 H20 V20 H0 V0 M5,5 H15 V15 H5 Z\"/>")) "cpml grow 1 a.svg" AREA,
     "420\n", 0, NULL},
    {MM(CUT(PLATE "<rect x=\"10\" width=\"20\" height=\"20\"/>" HOLE)) "cpml grow 1 a.svg" AREA,
     "640\n", 0, "kerf"},
    {MM("<line x2=\"5\" stroke=\"red\"/>") "cpml grow 1 a.svg --format text", "M 0 0 L 5 0\n", 0,
     "left unchanged open lines"},
    {MM(CUT(PLATE "<circle cx=\"9\" cy=\"9\" r=\"1\" stroke=\"blue\"/>")) "cpml grow 1 a.svg | "
                                                                          "grep -c '<path'",
     "2\n", 0, "took as parts, not holes"},

    /* Pens */
    {MM("<line x2=\"10\" stroke=\"red\" stroke-width=\"2\" stroke-linecap=\"square\" "
        "transform=\"scale(1,3)\"/>") "cpml stroke a.svg" BOX
                                      "; cpml convert a.svg | cpml stroke" BOX
                                      "; cpml stroke -w 2 a.svg" BOX,
     "-1 -3 12 6\n-1 -3 12 6\n-1 -1 12 2\n", 0, NULL},
    {MM("<line x2=\"10\" stroke=\"red\" stroke-dasharray=\"2 3\" transform=\"scale(2,1)\"/>") "cpml"
                                                                                              " str"
                                                                                              "oke "
                                                                                              "a."
                                                                                              "sv"
                                                                                              "g" AREA,
     "8\n", 0, NULL},
    {MM("<line x2=\"1\" stroke=\"red\" stroke-width=\"96\" vector-effect=\"non-scaling-stroke\" "
        "transform=\"scale(5)\"/>") "cpml stroke a.svg" BOX,
     "0 -12.7 5 25.4\n", 0, NULL},
    {MM("<circle id=\"c\" r=\"5\" fill=\"blue\" stroke=\"red\"/>") "cpml stroke a.svg" PAINTS,
     "id=c fill=#0000ff\nid=c-2 fill=#ff0000\n", 0, NULL},
    {MM("<circle id=\"c\" r=\"5\" fill=\"blue\"/>") "cpml offset 1 a.svg" PAINTS,
     "id=c fill=none stroke=#0000ff stroke-width=0.1\n", 0, NULL},

    /* The second document is an inch wide, with its corner at (-1, -1): it covers 0 to 12.7 mm. */
    {MM(CUT(PLATE)) INCH "for op in union intersection difference xor; do cpml $op a.svg b.svg" AREA
                         "; done",
     "400\n161.29\n238.71\n238.71\n", 0, NULL},
    {MM(CUT("<line x2=\"20\" y1=\"1\" y2=\"1\"/>")) INCH "cpml difference a.svg b.svg" BOX
                                                         "; cpml clip a.svg b.svg" BOX,
     "12.7 1 7.3 0\n0 1 12.7 0\n", 0, NULL},
    {MM(SQUARE) "cpml difference 'M0,0 H20 V20 H0 Z' a.svg" AREA, "300\n", 0, NULL},

    /* Others */
    {MM(SQUARE SQUARE) "cpml info a.svg | sed -n '1,2p; /^length/p; /^area/p'",
     "elements: 2\nmm-per-unit: 1\nlength: 80\narea: 100\n", 0, NULL},
    {MM(CUT(PLATE HOLE)) "cpml contains 1cm 1cm a.svg", "inside: no\nwinding: 0\n", 0, NULL},
    {MM("<line x2=\"4\"/><line x1=\"6\" x2=\"10\"/>") "cpml bend --align right --start 100% a.svg "
                                                      "'M0,0 H50' --format text -d 3; cpml slice "
                                                      "25% 75% a.svg --format text",
     "M 40 0 L 44 0 M 46 0 L 50 0\nM 2 0 L 4 0 M 6 0 L 8 0\n", 0, NULL},
    {MM(SQUARE) "cpml grow 1 a.svg -o b.png; cpml render grow 1 a.svg | grep -c '<path'; test -s "
                "b.png",
     "2\n", 0, NULL},
    {MM("") "for op in stroke 'grow 1' 'slice 0 1' 'xor a.svg'; do cpml $op a.svg | cpml length; "
            "done",
     "0\n0\n0\n0\n", 0, NULL},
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
