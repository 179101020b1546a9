/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What is read from a document, and where it lands. */

#include "tool/document.h"

static const Case cases[] = {
    /* Shapes */
    {DOC("<line x2=\"1in\" y2=\"3pt\"/><polyline points=\"1,2 3-4\"/><polygon points=\"0 0 1 0 "
         "1 1\"/>") DATA,
     "M 0 0 L 96 4 M 1 2 L 3 -4 M 0 0 L 1 0 L 1 1 Z\n", 0, NULL},
    {DOC("<circle cx=\"5\" r=\"2\"/>") "cpml length a.svg -d 6", "12.566371\n", 0, NULL},
    {DOC("<ellipse rx=\"3\" ry=\"2\"/>") "cat a.svg" AREA, "18.85\n", 0, NULL},
    {DOC("<rect width=\"10\" height=\"4\" rx=\"1\"/>") "cat a.svg" AREA, "39.14\n", 0, NULL},
    {DOC("<rect width=\"6\" height=\"4\" ry=\"9\"/>") "cat a.svg" AREA, "18.85\n", 0, NULL},
    {DOC("<rect width=\"6\" height=\"4\" rx=\"0\" ry=\"1\"/>") DATA, "M 0 0 L 6 0 L 6 4 L 0 4 Z\n",
     0, NULL},
    {DOC("<rect width=\"5\"/><circle/><ellipse rx=\"0\" ry=\"1\"/><polygon points=\"1 "
         "1\"/><path/>") "cpml length a.svg",
     "0\n", 0, NULL},
    {SAVE("a.svg", "viewBox=\"0 0 200 50\"", "<line x2=\"50%\" y2=\"2em\" font-size=\"5\"/>") DATA,
     "M 0 0 L 100 10\n", 0, NULL},

    /* Structure */
    {DOC("<g transform=\"translate(1) scale(2,3)\"><a><line x2=\"1\" transform=\"rotate(90 0 "
         "1)\"/></a></g>") DATA,
     "M 3 3 L 3 6\n", 0, NULL},
    {DOC("<line y2=\"1\" transform=\"scale(9)\" style=\"transform: translate(1px,0) "
         "skewX(45deg)\"/>") DATA,
     "M 1 0 L 2 1\n", 0, NULL},
    {DOC("<defs><line id=\"l\" x2=\"1\"/></defs><use href=\"#l\" x=\"2\" "
         "transform=\"scale(3)\"/>") DATA,
     "M 6 0 L 9 0\n", 0, NULL},
    {DOC("<symbol id=\"s\" viewBox=\"0 0 10 10\">" SQUARE
         "</symbol><use href=\"#s\" width=\"40\" height=\"20\"/>") "cat a.svg" BOX,
     "10 0 20 20\n", 0, NULL},
    {DOC("<svg x=\"1\" width=\"40\" height=\"20\" viewBox=\"0 0 10 10\" "
         "preserveAspectRatio=\"xMaxYMin\">" SQUARE "</svg>") "cat a.svg" BOX,
     "21 0 20 20\n", 0, NULL},
    {DOC("<switch><foreignObject requiredExtensions=\"x\"/><line systemLanguage=\"de\" "
         "x2=\"1\"/><line x2=\"2\"/><line x2=\"3\"/></switch>") DATA,
     "M 0 0 L 2 0\n", 0, NULL},
    {DOC("<g display=\"none\"><line display=\"inline\" x2=\"1\"/></g><g "
         "visibility=\"hidden\"><line x2=\"2\"/><line style=\"visibility:visible\" "
         "x2=\"3\"/></g><line opacity=\"0\" x2=\"4\"/><line transform=\"scale(0)\" x2=\"5\"/>")
         DATA,
     "M 0 0 L 3 0\n", 0, NULL},
    {DOC("<style/><text/><text/><image/><use href=\"b.svg#a\"/><line x2=\"1\" "
         "clip-path=\"url(#c)\"/>") DATA " 2>&1",
     "M 0 0 L 1 0\ncpml: warning: skipped text, images, <use> of what is not in the file, faulty "
     "clips\n",
     0, NULL},

    /* Paint */
    {DOC("<g fill=\"red\" stroke=\"#00F\" stroke-width=\"2\" transform=\"scale(2)\"><line "
         "id=\"l\" x2=\"1\" fill=\"lime\" style=\"/* ; */ FILL: none !important; fill: "
         "red\"/></g>") "cpml convert a.svg" PAINTS,
     "id=l fill=none stroke=#0000ff stroke-width=4\n", 0, NULL},
    {DOC("<defs><line id=\"l\" x2=\"1\" fill=\"currentColor\"/></defs><use href=\"#l\" "
         "color=\"rgb(100%,0,0)\"/><use href=\"#l\" fill-rule=\"evenodd\"/>") "cpml convert "
                                                                              "a.svg" PAINTS,
     "id=l fill=#ff0000\nid=l-2 fill=#000000 fill-rule=evenodd\n", 0, NULL},
    {DOC("<line x2=\"1\" id=\"&lt;b&gt;&quot;&amp;\" fill=\"&quot;x\"/>") "cpml convert a.svg "
                                                                          "| cpml "
                                                                          "convert" PAINTS,
     "id=&lt;b&gt;&quot;&amp; fill=#000000\n", 0, "ignored an invalid fill"},

    /* True size */
    {MM(SQUARE) "cpml grow 1 a.svg -o b.svg; sed 1q b.svg",
     "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"100mm\" height=\"50mm\" viewBox=\"0 0 "
     "100 50\">\n",
     0, NULL},
    {MM(SQUARE) "cpml grow 0.1in a.svg" BOX, "-2.54 -2.54 15.08 15.08\n", 0, NULL},
    {SAVE("a.svg", "height=\"1cm\" width=\"100%\" viewBox=\"0 0 50 100\"",
          SQUARE) "cpml grow 1mm a.svg" BOX,
     "-10 -10 30 30\n", 0, NULL},
    {SAVE("a.svg",
          "width=\"1cm\" height=\"2cm\" viewBox=\"0 0 10 10\" preserveAspectRatio=\"xMinYMin "
          "slice\"",
          SQUARE) "cpml grow 2mm a.svg" BOX,
     "-1 -1 12 12\n", 0, NULL},
    {SAVE("a.svg",
          "width=\"1cm\" height=\"2cm\" viewBox=\"0 0 10 10\" preserveAspectRatio=\"none\"",
          SQUARE) "cpml grow 1mm a.svg" BOX,
     "-1 -1 12 22\n", 0, NULL},
    {SAVE("a.svg", "viewBox=\"0 0 10 10\"", SQUARE) "cpml grow 1in a.svg" BOX, "-96 -96 202 202\n",
     0, "assumed 96 units to the inch"},
    {MM("<g transform=\"scale(4,0.5)\">" SQUARE "</g>") "cpml grow 1 a.svg" BOX
                                                        "; cpml grow 1mm a.svg" BOX,
     "-1 -1 42 7\n-1 -1 42 7\n", 0, NULL},
    {MM("<line x2=\"30\"/>") "cpml stroke -w 1cm --dash 1cm,10 --dash-offset 5mm -t 0.01mm "
                             "a.svg" AREA,
     "150\n", 0, NULL},
    {MM(SQUARE) "cpml transform --translate 1cm,1in a.svg" BOX, "10 25.4 10 10\n", 0, NULL},
    {"cpml offset 1in 'M0,0 H1'", "M 0 96 L 1 96\n", 0, NULL},
    {"cpml offset 1ft 'M0,0 H1'", NULL, 2, "the unit of '1ft' is not mm"},

    /* The page by styles */
    {SAVE("a.svg", "viewBox=\"0 0 200 100\" width=\"9\" style=\"width:100mm;height:5cm\"",
          SQUARE) "cpml grow 1mm a.svg -o b.svg; sed 1q b.svg; cat b.svg" BOX,
     "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"100mm\" height=\"5cm\" viewBox=\"0 0 200 "
     "100\">\n-2 -2 14 14\n",
     0, NULL},
    {SAVE("a.svg", MM_PAGE " style=\"width:100%;height:100vh\"", SQUARE) "cpml grow 1mm a.svg" BOX,
     "-1 -1 12 12\n", 0, NULL},
    {SAVE("a.svg", "width=\"10em\" height=\"2rem\"",
          "<style>svg{font:5px a}</style>") "cpml convert a.svg | sed 1q",
     "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"50\" height=\"10\">\n", 0, NULL},

    /* Faults, which are drawn up to or without */
    {DOC("\n\n<path d=\"M0,0 H1 2 L3,x\"/>") DATA, "M 0 0 L 1 0 L 2 0\n", 0,
     "line 3: in the data of <path>: line 1, column 14"},
    {DOC("\n<circle r=\"-1\"/><line x2=\"1\"/>") DATA, "M 0 0 L 1 0\n", 0,
     "line 2: r of <circle>: expected 0 or more"},
    {DOC("\n<rect x=\"1,5\" width=\"1\" height=\"1\" rx=\"-1\"/>") DATA,
     "M 0 0 L 1 0 L 1 1 L 0 1 Z\n", 0, "line 2: x of <rect>: expected a length"},
    {DOC("<g transform=\"scale(2) turn(1)\"><line x2=\"1\"/></g>") DATA, "M 0 0 L 1 0\n", 0,
     "line 1: transform of <g>"},
    {DOC("<polyline points=\"1 2 3 4 5\"/>") DATA, "M 1 2 L 3 4\n", 0, "expected pairs of numbers"},
    {DOC("<svg width=\"-1\" viewBox=\"0 0 1\"><line x2=\"1\"/></svg>") DATA, "M 0 0 L 1 0\n", 0,
     "line 1: viewBox of <svg>"},

    /* What is only warned of */
    {DOC("<line x2=\"1\" style=\"mix-blend-mode:multiply\"/>") DATA, "M 0 0 L 1 0\n", 0,
     "skipped blend modes"},
    {DOC("<line x2=\"1\" style=\"mix-blend-mode:normal;mask-image:none\"/>") DATA, "M 0 0 L 1 0\n",
     0, NULL},
    {DOC("<line x2=\"1\" style=\"-webkit-mask-image:url(#m)\"/>") DATA, "M 0 0 L 1 0\n", 0,
     "skipped masks"},
    {DOC("<style>line{a{fill:blue} fill:red}</style><line x2=\"1\"/>") "cpml convert a.svg" PAINTS,
     "fill=#ff0000\n", 0, "skipped CSS rules"},
    {DOC("<line x2=\"1\" fill=\"color-mix(in srgb,red,blue)\"/>") DATA, "M 0 0 L 1 0\n", 0,
     "ignored an invalid fill"},

    /* Errors */
    {"cpml convert 'M0,0 H1 Lx'", NULL, 1, "line 1, column 10"},
    {DOC("\n<path d=\"M0,0 H1e16\"/>") DATA, NULL, 1, "a.svg: line 2: in the data of <path>"},
    {DOC("\n<g>") DATA, NULL, 1, "a.svg: line 2:"},
    {SAVE("a.svg", "viewBox=\"0 0 -1 1\"", "") DATA, NULL, 1, "viewBox of <svg>: expected"},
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
