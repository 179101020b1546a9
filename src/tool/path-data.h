/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* SVG path data, in and out. */

#ifndef CPML_TOOL_PATH_DATA_H
#define CPML_TOOL_PATH_DATA_H

#include "tool/job.h"

/* Elliptical arcs become curves as they are read, within this share of the tolerance. The
 * operation keeps the rest; a sixteenth takes only about 1.6 times the curves of the whole. */
#define INPUT_SHARE (1.0 / 16)

/* Circular arcs stay arcs. A tolerance of 0 is automatic. */
bool parse_path_data(const char *data, double tolerance, Input *input, GError **error);

bool append_path_data(const Path *path, int decimals, GString *bytes, GError **error);

#endif
