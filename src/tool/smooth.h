/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The command that takes the vertices of polylines for samples of a curve. */

#ifndef CPML_TOOL_SMOOTH_H
#define CPML_TOOL_SMOOTH_H

#include "tool/job.h"

/* Each row of lines is smoothed, and curves and arcs stay. */
Path *make_smooth(const CommandJob *job, GError **error);

#endif
