/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef PLAYGROUND_IMPORTED_H
#define PLAYGROUND_IMPORTED_H

#include <cpml.h>

/* The length of SVG's unit, where a document does not say otherwise. */
#define MM_PER_PIXEL (25.4 / 96)

/* A shape from a file or the clipboard, in its own coordinates. */
typedef struct {
    cairo_path_t *outlines;
    cairo_path_t *region; /* what a document's shapes cover, or NULL */
    double mm_per_unit;
    char *warnings; /* or NULL */
} Import;

#endif
