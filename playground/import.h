/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef PLAYGROUND_IMPORT_H
#define PLAYGROUND_IMPORT_H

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

/* The text is path data or a whole SVG document. Both refuse input that draws nothing. */
Import *import_text(const char *text, const CpmlOptions *options, GError **error);
Import *import_file(const char *filename, const CpmlOptions *options, GError **error);
void import_free(Import *import);

#endif
