/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What reading a document finds besides its elements, for those to refer to and for saving in place. */

#ifndef CPML_DRAWING_SVG_FINDINGS_H
#define CPML_DRAWING_SVG_FINDINGS_H

#include "drawing/svg/clip.h"

/* A group into which elements can be put: nothing in it is clipped or faded. */
typedef struct {
    const Node *node;
    cairo_matrix_t matrix; /* from its units to working units */
} LayerGroup;

typedef struct {
    GArray *instances;      /* of Instance */
    GPtrArray *clips;       /* it owns all Clips */
    GHashTable *layers;     /* from a name to the last such LayerGroup */
    cairo_matrix_t of_root; /* from its units to working units */
    GHashTable
        *transforms; /* from a node whose transform depends on its box, to that cairo_matrix_t */
} Findings;

Findings findings_new(void);
void findings_clear(Findings *findings);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Findings, findings_clear)

/* Puts a clip, to which it takes a reference, within others. */
const Clips *findings_add_clip(Findings *findings, Clips clips);

#endif
