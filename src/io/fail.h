/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Errors in the domain CPML_ERROR. */

#ifndef CPML_IO_FAIL_H
#define CPML_IO_FAIL_H

#include "cpml.h"

#include <stdbool.h>

/* Sets the error and returns false. */
bool fail_as(GError **error, CpmlError code, const char *format, ...) G_GNUC_PRINTF(3, 4);

static inline bool fail_cancelled(GError **error)
{
    return fail_as(error, CPML_ERROR_CANCELLED, "the operation was cancelled");
}

#endif
