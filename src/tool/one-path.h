/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A drawing as path data. */

#ifndef CPML_TOOL_ONE_PATH_H
#define CPML_TOOL_ONE_PATH_H

#include "tool/job.h"

/* The elements in one path, which the nonzero rule fills wherever one of them is filled. A fill is
 * reversed or cleaned only where that needs it. */
Path *path_of_drawing(const CpmlDrawing *drawing, const CpmlOptions *options, GError **error);

#endif
