/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/shell.h"

static const Case answers[] = {
    {"cpml fillet 2 --keep-arcs -d9 'M0,0 H10 V10'", "M 0 0 L 8 0 A 2 2 0 0 1 10 2 L 10 10\n", 0,
     NULL},
    {"cpml fillet 9 --keep-arcs 'M0,0 H2 V2 H0 Z' | cpml length -d9", "6.283185307\n", 0, NULL},
    {"cpml chamfer 2 -d9 'M0,0 H10 V10'", "M 0 0 L 8 0 L 10 2 L 10 10\n", 0, NULL},
    {"cpml fillet -1 M0,0", NULL, 2, "RADIUS: expected 0 or more, not -1"},
    {"cpml chamfer 1e16 M0,0", NULL, 1, "beyond the limit"},
    {"cpml simplify 'M0,0 H1 H2 H3 V1 V2'", "M 0 0 L 3 0 L 3 2\n", 0, NULL},
    {"cpml arcs -t .1 'M0,0 C40,-60 80,60 120,0' | tr -cd ACQ | tr -s A", "A", 0, NULL},
    {"cpml arcs --keep-arcs M0,0", NULL, 2, "--keep-arcs does not apply to arcs"},
    {"cpml bend -d6 'M2,1 H6' 'M0,0 V20'", "M -1 2 L -1 6\n", 0, NULL},
    {"cpml bend -d6 --start 3 'M2,1 H6' 'M0,0 V20'", "M -1 5 L -1 9\n", 0, NULL},
    {"cpml bend -d6 --align left 'M2,1 H6' 'M0,0 V20'", "M -1 0 L -1 4\n", 0, NULL},
    {"cpml bend -d6 --start 50% --align center 'M2,1 H6' 'M0,0 V20'", "M -1 8 L -1 12\n", 0, NULL},
    {"cpml bend -d6 --start 100% --align right 'M2,1 H6' 'M0,0 V20'", "M -1 16 L -1 20\n", 0, NULL},
    {"cpml bend 'M0,0 H1'", NULL, 2, "bend needs two paths"},
    {"cpml bend 'M0,0 H1' ''", NULL, 1, "guide"},
    {"cpml bend --start half M0,0 M0,0", NULL, 2, "--start: expected a number"},
    {"cpml fillet 1 --start 1 M0,0", NULL, 2, "--start does not apply to fillet"},
    {"for command in simplify arcs 'fillet 1' 'chamfer 1' 'bend M0,0H2'; do\n"
     "    cpml render $command -c 'M0,0 Q5,5 9,0 V9' | grep -c '</svg>'\n"
     "done",
     "1\n1\n1\n1\n1\n", 0, NULL},
};

START_TEST(test_answers)
{
    check_case(&answers[_i]);
}
END_TEST

START_TEST(test_simplify_undoes_flatten)
{
    g_autofree char *output = run_script(
        "cpml flatten -t .001 'M0,0 Q50,100 100,0' | cpml simplify -t .05 | cpml info", 0, NULL);

    ck_assert_double_le(number_after(output, "curves:", 0) + number_after(output, "lines:", 0), 2);
    assert_near(number_after(output, "size:", 1), 50, 0.051);
}
END_TEST

/* A band from radius 45 to 55, over one radian. */
START_TEST(test_bend_makes_a_sector)
{
    g_autofree char *output = run_script(
        "cpml bend -t 1e-6 'M0,-5 H50 V5 H0 Z' 'M0,0 A50,50 0 0 1 100,0' | cpml info", 0, NULL);

    assert_near(number_after(output, "area:", 0), (55 * 55 - 45 * 45) / 2.0, 120e-6);
}
END_TEST

START_TEST(test_text_on_a_straight_guide_keeps_its_area)
{
    g_autofree char *bent = run_script("cpml bend --text Ho 'M0,0 L300,400' | cpml info", 0, NULL);
    g_autofree char *plain = run_script("cpml info --text Ho", 0, NULL);

    assert_near(number_after(bent, "area:", 0) / number_after(plain, "area:", 0), 1, 1e-3);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, test_answers, 0, G_N_ELEMENTS(answers));
    tcase_add_test(tcase, test_simplify_undoes_flatten);
    tcase_add_test(tcase, test_bend_makes_a_sector);
    tcase_add_test(tcase, test_text_on_a_straight_guide_keeps_its_area);
}
