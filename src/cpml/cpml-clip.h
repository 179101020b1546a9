/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_CLIP_H
#define CPML_CLIP_H

#include "cpml-options.h"

G_BEGIN_DECLS

/**
 * CpmlClipSide:
 * @CPML_CLIP_SIDE_INSIDE: what is in the region or runs along its border
 * @CPML_CLIP_SIDE_OUTSIDE: all the rest
 *
 * What cpml_path_clip() keeps of a path.
 *
 * Since: 1.0
 */
typedef enum {
    CPML_CLIP_SIDE_INSIDE,
    CPML_CLIP_SIDE_OUTSIDE
} CpmlClipSide;

/**
 * CPML_TYPE_CLIP_SIDE:
 *
 * The #GType of #CpmlClipSide.
 *
 * Since: 1.0
 */
#define CPML_TYPE_CLIP_SIDE (cpml_clip_side_get_type())

typedef struct _CpmlRange CpmlRange;

/**
 * CpmlRange:
 * @start: the distance along the path at which it starts
 * @end: that at which it ends; less than @start if it runs through the start of a closed subpath
 *
 * A stretch of one subpath, by distances as a #CpmlMeasure counts them. cpml_measure_slice() cuts it out.
 *
 * Since: 1.1
 */
struct _CpmlRange {
    double start;
    double end;
};

/**
 * CPML_TYPE_RANGE:
 *
 * The boxed type of #CpmlRange.
 *
 * Since: 1.1
 */
#define CPML_TYPE_RANGE (cpml_range_get_type())

CPML_API GType cpml_range_get_type(void);
CPML_API GType cpml_clip_side_get_type(void);

CPML_API cairo_path_t *cpml_path_clip(const cairo_path_t *path, const cairo_path_t *region,
                                      CpmlClipSide side, const CpmlOptions *options,
                                      GError **error);
CPML_API CpmlRange *cpml_path_clip_ranges(const cairo_path_t *path, const cairo_path_t *region,
                                          CpmlClipSide side, const CpmlOptions *options,
                                          size_t *n_ranges, GError **error);

G_END_DECLS

#endif
