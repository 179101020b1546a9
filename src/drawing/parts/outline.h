/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A path with an index, so that a small shape need only meet what is near it of a large one.
 *
 * A stretch of a contour and its chord both lie in the stretch's box, so putting one for the other
 * changes no winding number outside that box. Seen from a window, a contour of n primitives thus
 * shrinks to those near the window and about log n chords. */

#ifndef CPML_DRAWING_OUTLINE_H
#define CPML_DRAWING_OUTLINE_H

#include "drawing/parts/box-tree.h"
#include "drawing/parts/subpaths.h"

typedef struct OutlineIndex OutlineIndex;

typedef struct {
    const Path *path; /* borrowed */
    Box box;
    bool is_region;      /* a clean one; otherwise it is only a line */
    OutlineIndex *index; /* made when it is first needed */
} Outline;

Outline outline_of_region(const Path *region);
void outline_clear(Outline *outline);

/* Adds to `items` a path that has the same lines and winding numbers in and about the window. */
void outline_add_near(Outline *outline, Box window, GArray *items);

/* Whether they have a point in common. */
bool outlines_touch(Outline *a, Outline *b, bool *do_touch, bool *do_borders_meet, GError **error);

/* Combines or clips a path with what outline_add_near() gave for its box. An automatic tolerance
 * follows the path alone. */
Path *combine_near(const Path *path, const GArray *near, CpmlPathOp op, const CpmlOptions *options,
                   GError **error);
Path *clip_near(const Path *path, const GArray *near, CpmlClipSide side, const CpmlOptions *options,
                GError **error);

/* The area of the region `inner` that is not in the region `outer`, or -1 on an error. */
double outline_area_outside(Outline *inner, Outline *outer, const CpmlOptions *options,
                            GError **error);

#endif
