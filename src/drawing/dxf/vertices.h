/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Lines and arcs as the vertices of DXF's polylines. */

#ifndef CPML_DRAWING_DXF_VERTICES_H
#define CPML_DRAWING_DXF_VERTICES_H

#include <cpml.h>
#include <stdbool.h>

typedef struct {
    CpmlPair point;
    double bulge; /* of the way to the next: the tangent of a quarter of its sweep */
} Vertex;

/* Reads the subpath at item `*next` into an array of Vertex, and moves on past it. The path has no
 * curves, and each subpath starts with a move. Returns whether the subpath is closed. */
bool read_vertices(const cairo_path_t *path, int *next, GArray *vertices);

#endif
