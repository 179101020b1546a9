/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A DXF file of polylines, in the format of AutoCAD 2007: the first that is UTF-8. */

#ifndef CPML_DRAWING_DXF_FILE_H
#define CPML_DRAWING_DXF_FILE_H

#include "drawing/dxf/layer-names.h"

#include <cpml.h>

typedef struct {
    GString *entities;
    LayerNames layers;
    CpmlExtents extents;
    guint last_handle;
} DxfFile;

void dxf_file_init(DxfFile *file);
void dxf_file_clear(DxfFile *file);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DxfFile, dxf_file_clear)

/* The path is a result of cpml_path_to_arcs(), in millimetres with y up. The layer may be NULL. */
void dxf_file_add(DxfFile *file, const cairo_path_t *path, const char *layer, guint32 rgb);

GBytes *dxf_file_finish(DxfFile *file);

#endif
