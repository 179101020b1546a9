/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Making one part of those that touch. */

#ifndef CPML_DRAWING_PARTS_WELD_H
#define CPML_DRAWING_PARTS_WELD_H

#include "drawing/parts/parts.h"

typedef struct {
    bool ignores_paint; /* otherwise only parts of one paint weld, and only if the picture stays */
    bool finds_holes;   /* an unfilled outline inside another of its colour is a hole */

    /* What weld_parts() finds, when it looks for holes. */
    guint n_outlines;     /* stroked outer contours before welding, a doubled one counted once */
    bool has_alien_holes; /* an outline lies inside one of another colour */
} Welding;

/* Lines stay as they are, and all stay in the order of painting. */
Parts *weld_parts(const Call *call, const Parts *parts, Welding *welding, GError **error);

/* The outer contours of the stroked regions. */
guint count_outlines(const Parts *parts);

#endif
