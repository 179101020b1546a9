/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A DXF file of polylines, in the format of AutoCAD 2007: the first that is UTF-8. */

#ifndef CPML_DRAWING_DXF_FILE_H
#define CPML_DRAWING_DXF_FILE_H

#include "drawing/dxf/layer-names.h"
#include "drawing/dxf/source.h"

#include <cpml.h>

typedef struct {
    GString *entities;
    LayerNames layers;
    GHashTable *sources; /* from those names to the DxfLayer that each was read as */
    int unit;
    CpmlExtents extents;
    guint last_handle;
} DxfFile;

/* The unit is a code of units.h. The layers are those of a DxfSource, or NULL. */
void dxf_file_init(DxfFile *file, int unit, const GPtrArray *layers);
void dxf_file_clear(DxfFile *file);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DxfFile, dxf_file_clear)

/* The path is a result of cpml_path_to_arcs(), in the file's unit with y up. The layer may be NULL.
 * With `closes`, each subpath is closed as a fill would close it. */
void dxf_file_add(DxfFile *file, const cairo_path_t *path, const char *layer, DxfColour colour,
                  bool closes);

GBytes *dxf_file_finish(DxfFile *file);

#endif
