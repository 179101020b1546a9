/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Elements as a flat list of paths. */

#ifndef CPML_DRAWING_SVG_WRITER_H
#define CPML_DRAWING_SVG_WRITER_H

#include "drawing/drawing.h"

/* Those that are not the document's, if there are any, as a group for the end of its root. */
bool append_added_elements(const CpmlDrawing *drawing, int decimals, GHashTable *taken,
                           GString *svg, GError **error);

/* The ids that a document has, to begin with those of a tree, which may be NULL. */
GHashTable *taken_ids_new(const Tree *tree);

/* An id that is taken gets a number. One that is NULL or empty is not written. */
void append_id(GString *svg, const char *id, GHashTable *taken);

#endif
