/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The true image of a path under a mapping, to hold warps against. */

#ifndef CPML_TESTS_SUPPORT_IMAGES_H
#define CPML_TESTS_SUPPORT_IMAGES_H

#include "cpml/cpml-warp.h"
#include "support/trace.h"

/* How finely images are traced, as a part of the tolerance. */
#define IMAGE_PRECISION 0.02

Trace *trace_of_image(const cairo_path_t *path, CpmlWarpFunc func, gpointer data, double tolerance);

/* The result and the image are within the tolerance of each other. */
void assert_image(const cairo_path_t *result, const cairo_path_t *path, CpmlWarpFunc func,
                  gpointer data, double tolerance);

/* The largest change of direction from one piece to the next, in a path of one subpath. */
double sharpest_joint(const cairo_path_t *path);

#endif
