/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* SVG path data, in and out. */

#ifndef CPML_IO_PATH_DATA_H
#define CPML_IO_PATH_DATA_H

#include "cpml.h"

#include <stdbool.h>

typedef cairo_path_t Path;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Path, cpml_path_destroy)

/* Item for item, so it cannot fail. */
static inline Path *path_clone(const Path *path)
{
    return g_boxed_copy(CPML_TYPE_PATH, path);
}

typedef void (*PointMap)(const void *data, double *x, double *y);

/* These change the data in place, and so cannot fail. Arcs stay right only under a similarity. */
void map_points(const Path *path, PointMap map, const void *data);
void move_points(const Path *path, const cairo_matrix_t *matrix);

/* Elliptical arcs become curves as they are read, within this share of the tolerance. The
 * operation keeps the rest; a sixteenth takes only about 1.6 times the curves of the whole. */
#define INPUT_SHARE (1.0 / 16)

/* A tolerance stays this many times above the finest, which two paths together may double. */
#define FINEST_HEADROOM 4

/* A share of a tolerance, or of the automatic one for 0; but no less than the path and what is within
 * reach of it can meet. */
double share_of_tolerance(const Path *path, double reach, double tolerance, double share);

/* Frees the first for one that was made within a share of its tolerance. That is NULL only next to the
 * finest tolerance possible, where the first must do. */
Path *take_if_finer(Path *first, Path *finer);

/* cpml_path_from_svg(), or its lenient form. */
typedef Path *(*PathParser)(const char *data, const CpmlOptions *options, GError **error);

/* The options keep arcs. The flag is set if INPUT_SHARE was used. */
Path *parse_path_data(PathParser parse, const char *data, const CpmlOptions *options,
                      bool *is_approximated, GError **error);

/* Transforms a path that has been read. Arcs that it stretches take half of INPUT_SHARE. */
Path *place_path(const Path *path, const cairo_matrix_t *matrix, const CpmlOptions *options,
                 GError **error);

bool append_path_data(const Path *path, int decimals, GString *bytes, GError **error);

#endif
