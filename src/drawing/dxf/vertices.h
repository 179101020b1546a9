/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Lines and arcs as the vertices of DXF's polylines. */

#ifndef CPML_DRAWING_DXF_VERTICES_H
#define CPML_DRAWING_DXF_VERTICES_H

#include <cpml.h>
#include <stdbool.h>

typedef struct {
    CpmlPair point;
    double bulge; /* of the way to the next: the tangent of a quarter of its sweep */
} DxfVertex;

/* Reads a subpath that has no curves into an array of DxfVertex. The primitive is the one before its first,
 * and moves on to its last. Returns whether the subpath is closed. */
bool read_vertices(const cairo_path_t *path, const CpmlSubpathIter *subpath,
                   CpmlPrimitiveIter *primitive, GArray *vertices);

#endif
