/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Reading the command line. GOption would take a negative number for an option. */

#ifndef CPML_TOOL_ARGUMENTS_H
#define CPML_TOOL_ARGUMENTS_H

#include "tool/commands.h"

typedef struct {
    const Command *command; /* NULL only with --help or --version, or after an error */
    bool is_rendered;
    Settings settings; /* with the format decided */
    Value values[MAX_OPERANDS];
    GPtrArray *inputs; /* the PATH operands; NULL stands for --text */
} Request;

#define NO_DOCUMENT 0

/* `unit` is that of the input document, in pixels. Fails with a usage error; either way the
 * request must be cleared. */
bool parse_arguments(char *const *arguments, double unit, Request *request, GError **error);

void request_clear(Request *request);

/* Refuses what only a document gives a meaning to. */
bool check_without_document(const Request *request, GError **error);

#endif
