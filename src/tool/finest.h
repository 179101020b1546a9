/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The finest tolerance that a whole command can keep. */

#ifndef CPML_TOOL_FINEST_H
#define CPML_TOOL_FINEST_H

#include "tool/arguments.h"
#include "tool/input.h"

/* If the error is that a step cannot hold its share of the tolerance, makes it name one that reading
 * and all later steps accept. That is a bound, and may be some times the least that would do. */
void name_finest_of_job(const Request *request, const InputSource *sources, GError **error);

#endif
