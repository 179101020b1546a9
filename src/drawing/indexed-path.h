/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A path with its box, and with a measure once one is needed. Most parts of a drawing are near no
 * other, and never get one. */

#ifndef CPML_DRAWING_INDEXED_PATH_H
#define CPML_DRAWING_INDEXED_PATH_H

#include "io/path-data.h"
#include "types/convert.h"

typedef struct {
    const Path *path; /* borrowed, and valid */
    Box box;
    CpmlMeasure *measure;
} IndexedPath;

static inline Box box_of_path(const Path *path)
{
    CpmlExtents extents = {0};

    cpml_path_put_extents(path, &extents, NULL);
    return box_from_extents(&extents);
}

/* Of a box's diagonal. Files have six digits, so what is drawn to fill a box may stick out by this. */
#define BOX_ROUNDING 1e-5

static inline bool holds_to_rounding(Box outer, Box inner)
{
    return box_holds(box_inflate(outer, BOX_ROUNDING * box_diagonal(outer)), inner);
}

static inline double area_of(const Path *path)
{
    return fabs(cpml_path_get_area(path, NULL));
}

static inline IndexedPath indexed_path_of(const Path *path)
{
    return (IndexedPath){path, box_of_path(path), NULL};
}

static inline void indexed_path_clear(IndexedPath *indexed)
{
    g_clear_pointer(&indexed->measure, cpml_measure_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(IndexedPath, indexed_path_clear)

static inline const CpmlMeasure *measure_of(IndexedPath *indexed)
{
    if (indexed->measure == NULL)
        indexed->measure = cpml_measure_new(indexed->path, NULL);
    return indexed->measure;
}

static inline CpmlRelation relate_regions(IndexedPath *a, IndexedPath *b)
{
    return box_overlaps(a->box, b->box)
               ? cpml_measure_relate(measure_of(a), measure_of(b), CAIRO_FILL_RULE_WINDING)
               : CPML_RELATION_APART;
}

/* What stands in for the path in and about a box, with its arcs. */
Path *crop_to_box(IndexedPath *indexed, Box box, GError **error);

/* What lies on one side of a region, of a line or of another region. An automatic tolerance follows
 * the path alone. */
Path *cut_by_region(const Path *path, bool is_line, const Path *region, CpmlClipSide side,
                    const CpmlOptions *options, GError **error);

/* The same, with only the part of the region that is near the path. */
Path *cut_by_near_region(const Path *path, bool is_line, IndexedPath *region, CpmlClipSide side,
                         const CpmlOptions *options, GError **error);

#endif
