/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Writing the finished bytes. */

#ifndef CPML_TOOL_OUTPUT_H
#define CPML_TOOL_OUTPUT_H

#include <glib.h>
#include <stdbool.h>

/* To standard output if `name` is NULL. A regular file is replaced whole or not at all. */
bool write_output(const char *name, const GString *bytes, GError **error);

#endif
