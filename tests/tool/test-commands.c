/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/shell.h"

static const Case answers[] = {
    {"cpml offset 5 'M0,0 H10'", "M 0 5 L 10 5\n", 0, NULL},
    {"cpml offset -.5 'M0,0 H10 V10'", "M 0 -0.5 L 10.5 -0.5 L 10.5 10\n", 0, NULL},
    {"cpml offset --join=bevel -1e0 'M0,0 H10 V10'", "M 0 -1 L 10 -1 L 11 0 L 11 10\n", 0, NULL},
    {"cpml offset -1 --miter-limit 1.2 'M0,0 H10 V10'", "M 0 -1 L 10 -1 L 11 0 L 11 10\n", 0, NULL},
    {"cpml offset -1 --keep-arcs -d6 'M5,0 A5,5 0 0 1 0,5'", "M 6 0 A 6 6 0 0 1 0 6\n", 0, NULL},
    {"cpml dash 4,2 'M0,0 H8' -d9", "M 0 0 L 4 0 M 6 0 L 8 0\n", 0, NULL},
    {"cpml --dash-offset -1 dash '4 2' 'M0,0 H8' -d9", "M 1 0 L 5 0 M 7 0 L 8 0\n", 0, NULL},
    {"cpml flatten -t 100 'M0,0 Q5,1 10,0'", "M 0 0 L 10 0\n", 0, NULL},
    {"cpml transform --scale 2,-1 --rotate 90 --translate -5,0 'M0,0 H10 V5'",
     "M -5 0 L -5 20 L 0 20\n", 0, NULL},
    {"cpml transform --rotate -180,1,1 --matrix 1,0,1,1,0,3 'M0,0 H1'", "M 4 5 L 3 5\n", 0, NULL},
    {"cpml reverse 'M0,0 H10 V5'", "M 10 5 L 10 0 L 0 0\n", 0, NULL},
    {"cpml slice 25 75% 'M0,0 H100 V100'", "M 25 0 L 100 0 L 100 50\n", 0, NULL},
    {"cpml convert -- 'm1,1 h.1234 z' ", "M 1 1 L 1.1234 1 Z\n", 0, NULL},
    {"cpml convert ''", "\n", 0, NULL},
    {"cpml info -d9 'M0,0 H30 V40 Z'",
     "subpaths: 1\nclosed: 1\nlines: 2\narcs: 0\ncurves: 0\norigin: 0 0\nsize: 30 40\n"
     "length: 120\narea: 600\ncentroid: 20 13.333333333\n",
     0, NULL},
    {"cpml info ''", "subpaths: 0\nclosed: 0\nlines: 0\narcs: 0\ncurves: 0\nlength: 0\narea: 0\n",
     0, NULL},
    {"cpml length -d9 'M0,0 A1,1 0 0 1 2,0'", "3.141592654\n", 0, NULL},
    {"cpml point 50% -d9 'M0,0 A50,50 0 0 1 100,0'",
     "point: 50 -50\ntangent: 1 0\ncurvature: 0.02\n", 0, NULL},
    {"cpml point 11 'M0,0 H10'", NULL, 1, "11 is off the path, which runs from 0 to 10"},
    {"cpml point 0 ''", NULL, 1, "the path is empty"},
    {"cpml sample 3 'M0,0 H10 V30'", "0 0\n10 10\n10 30\n", 0, NULL},
    {"cpml closest 30 -40 'M10,0 H100' -d9", "point: 30 0\ndistance: 40\nalong: 20\n", 0, NULL},
    {"cpml contains 1 1 'M0,0 H2 V2 H0 Z M0,0 H2 V2 H0 Z'", "inside: yes\nwinding: 2\n", 0, NULL},
    {"cpml contains 1 1 --fill-rule evenodd 'M0,0 H2 V2 H0 Z M0,0 H2 V2 H0 Z'",
     "inside: no\nwinding: 2\n", 0, NULL},
    {"echo 'M4,-1 V3' | cpml crossings 'M0,0 H8' -", "4 0 4 1 point\n", 0, NULL},
    {"cpml crossings 'M0,0 H8' 'M4,0 H12'", "4 0 4 0 overlap-start\n8 0 8 4 overlap-end\n", 0,
     NULL},
    {"cpml crossings 'M0,0 H8 V4 H4 V-4'", "4 0 4 20 point\n", 0, NULL},
    {"cpml offset 1 -t 1e-30 'M0,0 Q5,5 10,0'", NULL, 1, "tolerance"},
};

START_TEST(test_answers)
{
    check_case(&answers[_i]);
}
END_TEST

START_TEST(test_stroke_takes_the_pen)
{
    g_autofree char *round =
        run_script("cpml stroke -w4 --cap round --keep-arcs 'M0,0 H10' | cpml info", 0, NULL);
    g_autofree char *dashed =
        run_script("cpml stroke --width 4 --dash 3,2 'M0,0 H10' | cpml info", 0, NULL);

    assert_near(fabs(number_after(round, "area:", 0)), 40 + 4 * G_PI, 1e-9);
    assert_near(fabs(number_after(dashed, "area:", 0)), 24, 1e-9);
}
END_TEST

/* Reading an ellipse and flattening it both err; together they must stay within the tolerance. */
START_TEST(test_ellipse_shares_the_tolerance)
{
    g_autofree char *output =
        run_script("cpml flatten -t 0.01 'M20,0 A20,10 0 0 1 -20,0' | cpml sample 500", 0, NULL);
    char *cursor = output;

    for (int i = 0; i < 500; i++) {
        const double x = g_ascii_strtod(cursor, &cursor), y = g_ascii_strtod(cursor, &cursor);
        const double radius = hypot(x / 20, y / 10);

        /* The implicit function over its gradient: the distance, to first order. */
        assert_near((radius - 1) * radius / hypot(x / 400, y / 100), 0, 0.01);
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, test_answers, 0, G_N_ELEMENTS(answers));
    tcase_add_test(tcase, test_stroke_takes_the_pen);
    tcase_add_test(tcase, test_ellipse_shares_the_tolerance);
}
