/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The cpml command: read the arguments, read the paths, run the command, write the result. */

#include "tool/arguments.h"
#include "tool/failure.h"
#include "tool/help.h"
#include "tool/out-of-memory.h"
#include "tool/output.h"
#include "tool/run.h"
#include "tool/system.h"
#include "tool/warning.h"

#include <locale.h>
#include <stdio.h>
#include <stdlib.h>

/* configure defines it; linters run without. */
#ifndef PACKAGE_VERSION
#define PACKAGE_VERSION "unknown"
#endif

/* All output is made in memory first, so that a failure writes none. */
static bool answer(char *const *arguments, Request *request, GError **error)
{
    g_autoptr(GString) bytes = g_string_new(NULL);

    if (request->settings.help)
        append_help(bytes, request->command);
    else if (request->settings.version)
        g_string_append(bytes, "cpml " PACKAGE_VERSION "\n");
    else
        return run_request(arguments, request, bytes, error) &&
               write_output(request->settings.output, bytes, error);
    return write_output(NULL, bytes, error);
}

static int complain(const GError *error, const Command *command)
{
    fprintf(stderr, "cpml: %s\n", error->message);
    if (failure_of(error) == FAILURE_USAGE && command != NULL)
        fprintf(stderr, "Try 'cpml %s --help'.\n", command->name);
    else if (failure_of(error) == FAILURE_USAGE)
        fputs("Try 'cpml --help'.\n", stderr);
    return (int)failure_of(error);
}

int main(int argc G_GNUC_UNUSED, char **argv)
{
    catch_out_of_memory();

    g_autoptr(GError) error = NULL;
    g_auto(GStrv) words = system_dup_arguments(argv);
    char *const *arguments = words[0] != NULL ? words + 1 : words;
    Request request = {0};

    /* The locale gives the encoding of --text, and nothing else. */
    setlocale(LC_CTYPE, "");
    system_prepare_streams();

    const bool is_done = parse_arguments(arguments, NO_DOCUMENT, &request, &error) &&
                         answer(arguments, &request, &error);

    if (is_done)
        print_warning();
    request_clear(&request);
    return is_done ? EXIT_SUCCESS : complain(error, request.command);
}
