/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Errors of the command. Their codes are its exit codes; any other GError counts as bad data. */

#ifndef CPML_TOOL_FAILURE_H
#define CPML_TOOL_FAILURE_H

#include <glib.h>
#include <stdbool.h>

typedef enum {
    FAILURE_DATA = 1,
    FAILURE_USAGE = 2
} Failure;

/* Sets the error and returns false. */
bool fail_with(GError **error, Failure failure, const char *format, ...) G_GNUC_PRINTF(3, 4);

Failure failure_of(const GError *error);

#endif
