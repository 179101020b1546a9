/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Runs shell scripts in a fresh directory, in which `cpml` is the built command: CPML_TOOL, or else
 * the one in the build tree that the test runs from. */

#ifndef CPML_TESTS_TOOL_SHELL_H
#define CPML_TESTS_TOOL_SHELL_H

#include "support/support.h"

#include <string.h>
#include <sys/wait.h>

typedef struct {
    const char *script;
    const char *output; /* all of standard output; NULL for none */
    int status;
    const char *message; /* a part of standard error; NULL if that must be empty */
} Case;

static inline char **shell_environment(void)
{
    const char *chosen = g_getenv("CPML_TOOL");
    g_autofree char *tool =
        g_canonicalize_filename(chosen != NULL ? chosen : "tests/tool/cpml", NULL);
    char **environment = g_environ_setenv(g_get_environ(), "CPML_TOOL", tool, TRUE);

    environment = g_environ_setenv(environment, "LC_ALL", "C", TRUE);
    return g_environ_setenv(environment, "G_DEBUG", "fatal-warnings", TRUE);
}

/* Checks the exit code and standard error, and returns standard output. */
static inline char *run_script(const char *script, int status, const char *message)
{
    g_autofree char *whole = g_strconcat("cpml() { $TEST_WRAPPER \"$CPML_TOOL\" \"$@\"; }\n"
                                         "work=$(mktemp -d) && cd \"$work\" || exit 99\n"
                                         "trap 'rm -rf \"$work\"' EXIT\n",
                                         script, NULL);
    g_auto(GStrv) environment = shell_environment();
    char *arguments[] = {"/bin/sh", "-c", whole, NULL};
    char *output = NULL;
    g_autofree char *errors = NULL;
    int ending = 0;

    ck_assert(g_spawn_sync(NULL, arguments, environment, G_SPAWN_DEFAULT, NULL, NULL, &output,
                           &errors, &ending, NULL));
    ck_assert_msg(WIFEXITED(ending) && WEXITSTATUS(ending) == status,
                  "%s\nended with %d, not %d: %.900s", script, WEXITSTATUS(ending), status, errors);
    ck_assert_msg(message != NULL ? strstr(errors, message) != NULL : *errors == '\0',
                  "%s\nsaid: %.900s", script, errors);
    return output;
}

static inline void check_case(const Case *test)
{
    g_autofree char *output = run_script(test->script, test->status, test->message);

    ck_assert_msg(strcmp(output, test->output != NULL ? test->output : "") == 0,
                  "%s\nprinted: %.900s", test->script, output);
}

/* The number at a place, from 0, among those that follow a label. */
static inline double number_after(const char *output, const char *label, int place)
{
    char *cursor = strstr(output, label);
    double number = NAN;

    ck_assert_ptr_nonnull(cursor);
    cursor += strlen(label);
    for (int i = 0; i <= place; i++)
        number = g_ascii_strtod(cursor, &cursor);
    return number;
}

#endif
