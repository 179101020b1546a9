/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Cutting a shape into dashes, as cairo does. */

#ifndef CPML_OPS_STROKE_DASH_H
#define CPML_OPS_STROKE_DASH_H

#include "path/options.h"

typedef struct {
    /* The path's unit direction at the dash's start, which turns the caps of a dash with no length. It is
     * zero on a subpath with no length. */
    Vec2 heading;
    size_t subpath;
    double shares[2]; /* of its length; the second is past 1 if the dash runs on round the seam */
} DashPlace;

/* Gets one dash, which lasts for the call. Returns whether to go on. */
typedef bool (*DashFunc)(void *data, Chain dash, const DashPlace *place);

/* Without dashes in the options (which may be NULL), each subpath is one dash. The caller writes at
 * least `items_per_dash` for each. False, before any call, if the pattern is unusable or that
 * would pass the limit. It stops once the progress is cancelled, which is for the caller to report. During each call, the stage of the progress is
 * that dash's own. */
bool _cpml_dash_shape(const Shape *shape, const CpmlOptions *options, double tolerance,
                      size_t items_per_dash, DashFunc func, void *data, Progress *progress,
                      GError **error);

#endif
