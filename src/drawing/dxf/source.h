/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What a drawing remembers of the DXF file that it was read from, to write it alike. */

#ifndef CPML_DRAWING_DXF_SOURCE_H
#define CPML_DRAWING_DXF_SOURCE_H

#include "drawing/dxf/colours.h"

typedef struct {
    const char *name; /* among the document's Names */
    DxfColour colour;
    bool is_off, is_frozen, is_dashed;
} DxfLayer;

typedef struct {
    int unit;          /* a code of units.h */
    GPtrArray *layers; /* of DxfLayer, which it owns; NULL if the file was not DXF */
} DxfSource;

#endif
