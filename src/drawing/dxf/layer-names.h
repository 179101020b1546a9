/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Names that DXF allows for layers. */

#ifndef CPML_DRAWING_DXF_LAYER_NAMES_H
#define CPML_DRAWING_DXF_LAYER_NAMES_H

#include <glib.h>

typedef struct {
    GPtrArray *list;   /* the names given out, starting with DXF's own layer "0" */
    GHashTable *given; /* from a user's name to one of those */
    GHashTable *taken; /* from each, case-folded, to the last number that set another apart */
} LayerNames;

void layer_names_init(LayerNames *names);
void layer_names_clear(LayerNames *names);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LayerNames, layer_names_clear)

/* Different names stay different. NULL and the empty name are layer "0". */
const char *layer_names_get(LayerNames *names, const char *name);

#endif
