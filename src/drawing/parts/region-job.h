/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The steps that the operations on a drawing's parts share. */

#ifndef CPML_DRAWING_PARTS_REGION_JOB_H
#define CPML_DRAWING_PARTS_REGION_JOB_H

#include "drawing/drawing.h"
#include "drawing/parts/parts.h"

/* Of the progress, roughly: where the parts have been found, where the operation has been done to
 * each, and where they have been welded again. Importing a second drawing comes first. */
#define IMPORTED 0.02
#define PARTS_FOUND 0.4
#define PARTS_CHANGED 0.75
#define PARTS_WELDED 0.95

typedef struct {
    const Call *call;
    const Drawing *inputs[2]; /* the second may be NULL */
    CpmlWeld weld;
    CpmlPathOp op;
    bool keeps_names; /* as for restack_parts() */
} RegionJob;

/* Those of an input. Sets `n_outlines`, unless it is NULL, to the number of stroked outlines before welding. */
Parts *find_parts(const RegionJob *job, guint i, guint *n_outlines, GError **error);

Parts *weld_again(const RegionJob *job, const Parts *parts, GError **error);

/* NULL gives NULL. */
Drawing *finish_parts(const RegionJob *job, const Parts *parts, GError **error);
Drawing *weld_and_finish(const RegionJob *job, const Parts *parts, GError **error);

/* As call_enter_item(). */
bool enter_part(const RegionJob *job, const Parts *parts, guint i, GError **error);

/* Takes a new path in place of the part's own; NULL is an error, which gets the part's place. */
bool replace_path(Part *part, Path *path, GError **error);

void warn_of_lines(const RegionJob *job, const Parts *parts);

typedef Path *(*RegionFunc)(const Path *region, const void *data, const CpmlOptions *options,
                            GError **error);

/* Replaces the path of each part that is a region, as the main step. Lines stay, with a warning. */
bool change_regions(const RegionJob *job, Parts *parts, RegionFunc func, const void *data,
                    GError **error);

#endif
