/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/shell.h"

#define A " 'M0,0 H20 V20 H0 Z' "
#define B " 'M10,10 H40 V30 H10 Z' "
#define BOTH " 'M0,0 H20 V20 H0 Z M10,10 H40 V30 H10 Z' "
#define PLATE " 'M-100,-200 H300 V100 H-100 Z' "
#define AREA " | cpml info -d6 | sed -n 's/^area: //p'"

static const Case cases[] = {
    {"cpml union" A B AREA, "900\n", 0, NULL},
    {"cpml intersection" A B AREA, "100\n", 0, NULL},
    {"cpml difference" A B AREA, "300\n", 0, NULL},
    {"cpml xor" A B AREA, "800\n", 0, NULL},
    {"cpml union ''" B AREA, "600\n", 0, NULL},
    {"echo" B "| cpml difference -" A AREA, "500\n", 0, NULL},
    {"echo" B ">b; echo" A "| cpml difference - b" AREA, "300\n", 0, NULL},
    {"cpml remove-overlaps" BOTH AREA, "900\n", 0, NULL},
    {"cpml remove-overlaps --fill-rule evenodd" BOTH AREA, "800\n", 0, NULL},
    {"cpml grow 1" A AREA, "484\n", 0, NULL},
    {"cpml grow 1 --join round --keep-arcs" A AREA, "483.141593\n", 0, NULL},
    {"cpml grow -11" A, "\n", 0, NULL},
    {"cpml clip -d9 'M-5,5 H25'" A, "M 0 5 L 20 5\n", 0, NULL},
    {"cpml clip -d9 --outside 'M-5,5 H25'" A, "M -5 5 L 0 5 M 20 5 L 25 5\n", 0, NULL},
    {"cpml clip -d9 --fill-rule evenodd 'M5,15 H25'" BOTH, "M 5 15 L 10 15 M 20 15 L 25 15\n", 0,
     NULL},
    {"cpml stroke --remove-overlaps 'M-5,0 H5 M0,-5 V5'" AREA, "36\n", 0, NULL},
    {"cpml stroke --remove-overlaps --cap round --keep-arcs 'M1,1 Z'" AREA, "3.141593\n", 0, NULL},
    {"cpml stroke --remove-overlaps 'M1e12,0 h10' | cpml length", "24\n", 0, NULL},
    {"cpml stroke --remove-overlaps ''", "\n", 0, NULL},
    {"cpml render xor" A B "| grep -c '<path'", "3\n", 0, NULL},
    {"cpml union" A, NULL, 2, "union needs two paths"},
    {"echo" A "| cpml clip", NULL, 2, "clip needs two paths"},
    {"cpml xor --text a", NULL, 2, "xor needs two paths"},
    {"cpml xor --text a --text b", NULL, 2, "--text can give only one of the paths"},
    {"cpml clip --text a" A B, NULL, 2, "--text stands for PATH"},
    {"cpml clip" A B A, NULL, 2, "clip takes two paths"},
    {"cpml union - -", NULL, 2, "only one of the paths"},
    {"cpml union" A "'M1 x'", NULL, 1, "PATH2: line 1, column 4"},
    {"cpml union --outside" A B, NULL, 2, "--outside does not apply to union"},
    {"cpml clip -h | sed -n 1p", "Usage: cpml clip [OPTION...] PATH PATH2\n", 0, NULL},
    {"cpml difference --text H" PLATE, "\n", 0, NULL},
    {"cpml --text H difference" PLATE, "\n", 0, NULL},
    {"cpml clip --outside --text H" PLATE, "\n", 0, NULL},
};

START_TEST(test_cases)
{
    check_case(&cases[_i]);
}
END_TEST

START_TEST(test_text_as_the_second_path)
{
    g_autofree char *glyph = run_script("cpml info --text H", 0, NULL);
    g_autofree char *stencil = run_script("cpml difference" PLATE "--text H | cpml info", 0, NULL);

    assert_near(number_after(stencil, "area:", 0),
                400 * 300 - fabs(number_after(glyph, "area:", 0)), 1e-6);
}
END_TEST

/* The stroke of a circle of radius 10 with a pen of 30 is a disc of radius 25. */
START_TEST(test_clean_stroke_keeps_the_tolerance)
{
    g_autofree char *output = run_script("cpml stroke --remove-overlaps -w30 -t0.01 --join round "
                                         "'M10,0 A10,10 0 0 1 -10,0 A10,10 0 0 1 10,0 Z'"
                                         " | cpml sample 200",
                                         0, NULL);
    char *cursor = output;

    for (int i = 0; i < 200; i++) {
        const double x = g_ascii_strtod(cursor, &cursor), y = g_ascii_strtod(cursor, &cursor);
        assert_near(hypot(x, y), 25, 0.01);
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, test_cases, 0, G_N_ELEMENTS(cases));
    tcase_add_test(tcase, test_text_as_the_second_path);
    tcase_add_test(tcase, test_clean_stroke_keeps_the_tolerance);
}
