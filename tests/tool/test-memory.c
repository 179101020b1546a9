/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/shell.h"

#include <stdbool.h>

/* 150 MiB hold the command and its libraries, and none of these jobs. */
#define STARVED(command)                                                                           \
    "echo old >out; (ulimit -v 153600; " command " -o out); echo $?; cat out; ls -A"

static const char *const scripts[] = {
    /* The library's result, GLib's string, and libxml2's copies of a long attribute. */
    "touch in; " STARVED("cpml dash 1,1 'M0,0 H8e6'"),
    "dd of=in bs=1048576 seek=200 count=0 2>/dev/null; " STARVED("cpml convert in"),
    "{ printf '<svg a=\"'; head -c 50000000 /dev/zero | tr '\\0' x; echo '\"/>'; } >in; " STARVED(
        "cpml convert in"),
};

/* Sanitizers and emulators need more address space than that merely to start, and not every system
 * enforces the limit. */
static bool can_limit_memory(void)
{
#ifdef __linux__
    g_autofree char *output =
        run_script("exec 2>/dev/null; (ulimit -v 153600; cpml --version); true", 0, NULL);

    return g_str_has_prefix(output, "cpml ");
#else
    return false;
#endif
}

START_TEST(running_out_is_an_error)
{
    if (can_limit_memory())
        check_case(&(Case){scripts[_i], "1\nold\nin\nout\n", 0, "cpml: out of memory"});
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, running_out_is_an_error, 0, G_N_ELEMENTS(scripts));
}
