/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/shell.h"

static const Case usages[] = {
    {"cpml", NULL, 2, "no command was given\nTry 'cpml --help'."},
    {"cpml ofset 1 M0,0", NULL, 2, "unknown command 'ofset'"},
    {"cpml offset --wide 1", NULL, 2, "unknown option '--wide'\nTry 'cpml offset --help'."},
    {"cpml offset", NULL, 2, "offset needs DISTANCE"},
    {"cpml offset 1,5 M0,0", NULL, 2, "DISTANCE: expected a number such as -2.5, not '1,5'"},
    {"cpml offset nan M0,0", NULL, 2, "not 'nan'"},
    {"cpml offset 1e999 M0,0", NULL, 2, "1e999 is too large"},
    {"cpml offset 1 M0,0 L1,1", NULL, 2, "path data with spaces needs quotes"},
    {"cpml offset 1 --width 2 M0,0", NULL, 2, "--width does not apply to offset"},
    {"cpml offset 1 -c M0,0", NULL, 2, "--control-points needs 'cpml render offset'"},
    {"cpml stroke M0,0 --width", NULL, 2, "--width needs a value"},
    {"cpml stroke M0,0 --width -1", NULL, 2, "--width: expected 0 or more, not -1"},
    {"cpml stroke M0,0 --cap flat", NULL, 2, "expected butt|round|square, not 'flat'"},
    {"cpml stroke M0,0 --keep-arcs=no", NULL, 2, "--keep-arcs takes no value"},
    {"cpml stroke M0,0 --dash-offset 1", NULL, 2, "--dash-offset needs --dash"},
    {"cpml stroke M0,0 --font serif", NULL, 2, "--font needs --text"},
    {"cpml stroke M0,0 --text a", NULL, 2, "--text stands for PATH"},
    {"cpml stroke M0,0 --size 100", NULL, 2, "--size needs PNG or PDF output"},
    {"cpml stroke M0,0 -o a.jpg", NULL, 2, "a.jpg: use .svg, .png, .pdf or .txt"},
    {"cpml dash 0,0 M0,0", NULL, 2, "every length in '0,0' is 0"},
    {"cpml dash 1,,2 M0,0", NULL, 2, "expected a number"},
    {"cpml transform --matrix 1,2 M0,0", NULL, 2, "expected 6 numbers, not 2"},
    {"cpml info M0,0 -o a.png", NULL, 2, "for a picture use 'cpml render info'"},
    {"cpml render M0,0 -o a.txt", NULL, 2, "render writes SVG, PNG or PDF"},
    {"cpml crossings - -", NULL, 2, "only one of the paths"},
    {"cpml --version | grep -c '^cpml [0-9][0-9.]*$'", "1\n", 0, NULL},
    {"cpml help slice | sed -n 1p", "Usage: cpml slice [OPTION...] START END [PATH]\n", 0, NULL},
};

START_TEST(test_usages)
{
    check_case(&usages[_i]);
}
END_TEST

START_TEST(test_every_example_in_the_help_runs)
{
    g_autofree char *output = run_script(
        "set -e\n"
        "for name in $(cpml --help | sed -n '/^Commands/,/^$/s/^  \\([a-z-]*\\) .*/\\1/p'); do\n"
        "    cpml $name --help | grep \"^  cpml $name \"\n"
        "done >examples\n"
        "(. ./examples) 2>said >/dev/null; grep -v '^cpml: 1 part, ' said >&2 || :\n"
        "echo ran $(wc -l <examples)",
        0, NULL);

    ck_assert_double_ge(number_after(output, "ran", 0), 30);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, test_usages, 0, G_N_ELEMENTS(usages));
    tcase_add_test(tcase, test_every_example_in_the_help_runs);
}
