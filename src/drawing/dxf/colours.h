/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The colours of DXF: an index into a palette, and perhaps a true colour that outranks it. */

#ifndef CPML_DRAWING_DXF_COLOURS_H
#define CPML_DRAWING_DXF_COLOURS_H

#include <glib.h>
#include <stdbool.h>

#define N_DXF_COLOURS 256

/* Black on a light screen, and white on a dark one. */
#define COLOUR_FOREGROUND 7

typedef struct {
    guint32 rgb;
    guint8 index; /* 0 if there is no colour */
    bool is_true;
    bool is_by_layer;
} DxfColour;

/* The index is from 1 to 255. */
DxfColour dxf_colour_at(guint index);

/* With the index of the nearest corner of the colour cube, since many cutters read only that. */
DxfColour dxf_colour_like(guint32 rgb);

#endif
