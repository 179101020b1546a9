/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Paths from arguments, files and standard input. */

#ifndef CPML_TOOL_INPUT_H
#define CPML_TOOL_INPUT_H

#include "tool/job.h"

/* Elliptical arcs become curves as they are read, within this share of the tolerance. The
 * operation keeps the rest; a sixteenth takes only about 1.6 times the curves of the whole. */
#define INPUT_SHARE (1.0 / 16)

/* Reads a PATH operand; `label` names it in errors if it is itself the data. Circular arcs stay
 * arcs. A tolerance of 0 is automatic. */
bool read_input(const char *operand, const char *label, double tolerance, Input *input,
                GError **error);

#endif
