/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What all warps share: a mapping of the plane, and the size of a shape's image under it. */

#ifndef CPML_OPS_WARP_WARP_H
#define CPML_OPS_WARP_WARP_H

#include "path/options.h"

typedef struct {
    Vec2 (*apply)(const void *data, Vec2 point);
    const void *data;
    bool is_tame; /* known to have no narrow features, so that none are looked for */
} Mapping;

/* The tolerance, and the rounding of the result's coordinates. */
typedef struct {
    double tolerance, rounding;
} WarpAccuracy;

/* Of the progress: about what finding the accuracy takes, which comes first. */
#define WARP_SAMPLING_SHARE 0.1

/* From samples of the image, whose box lies within the true one. */
bool _cpml_warp_accuracy(const Shape *shape, const Mapping *mapping, const CpmlOptions *options,
                         Progress *progress, WarpAccuracy *accuracy, GError **error);

cairo_path_t *_cpml_warp(const Shape *shape, const Mapping *mapping, const CpmlOptions *options,
                         GError **error);

#endif
