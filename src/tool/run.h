/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Running a command on its inputs. */

#ifndef CPML_TOOL_RUN_H
#define CPML_TOOL_RUN_H

#include "tool/arguments.h"

/* Appends all of the output. If an input is a document, the request is parsed again from the
 * arguments, since only the document can tell what a millimetre is. */
bool run_request(char *const *arguments, Request *request, GString *bytes, GError **error);

#endif
