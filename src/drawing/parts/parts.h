/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The parts that a drawing stands for, as a cutter would make them. */

#ifndef CPML_DRAWING_PARTS_H
#define CPML_DRAWING_PARTS_H

#include "drawing/element.h"

typedef enum {
    WELD_BY_COLOUR,
    WELD_ALL
} Weld;

/* Sorts a drawing into clean regions, which it returns, and strokes that enclose nothing, which it
 * adds to `lines`. Shapes of the same colours that touch become one, and a stroked outline inside
 * another is a hole in it. `rule` takes the place of each element's fill rule, unless it is NULL. */
Drawing *find_parts(const Drawing *drawing, const cairo_fill_rule_t *rule, double tolerance,
                    Drawing *lines, GError **error);

/* Unites the clean regions that touch. The first of each lot gives its id and paint. */
Drawing *weld_parts(const Drawing *parts, Weld weld, double tolerance, GError **error);

/* All that the clean regions cover. */
Path *unite_parts(const Drawing *parts, double tolerance, GError **error);

/* The extents of each, for g_free(). */
CpmlExtents *boxes_of_parts(const Drawing *parts);

/* The clean regions that may meet the path, as one to be filled by the nonzero rule. */
Path *parts_near(const Drawing *parts, const CpmlExtents *boxes, const Path *path, GError **error);

#endif
