/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Taking apart and putting together paths that libcpml-1 has written: each of their subpaths starts
 * with a move, and their items have no padding. */

#ifndef CPML_DRAWING_SUBPATHS_H
#define CPML_DRAWING_SUBPATHS_H

#include "drawing/element.h"

#include <math.h>

/* Moves a view, which starts as {0}, to the next subpath. Returns false after the last. */
bool next_subpath(const Path *path, Path *subpath);

CpmlPair subpath_start(const Path *subpath);
CpmlPair subpath_end(const Path *subpath);
bool subpath_has_close(const Path *subpath);

static inline CpmlPair point_at(const cairo_path_data_t *item)
{
    return (CpmlPair){item->point.x, item->point.y};
}

/* A growing array of path data. */
static inline GArray *items_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(cairo_path_data_t));
}

static inline void items_add(GArray *items, const Path *path)
{
    g_array_append_vals(items, path->data, (guint)path->num_data);
}

/* It is good until the array changes. */
static inline Path items_view(const GArray *items)
{
    return (Path){CAIRO_STATUS_SUCCESS, (void *)items->data, (int)items->len};
}

static inline double area_of(const Path *path)
{
    return fabs(cpml_path_get_area(path, NULL));
}

#endif
