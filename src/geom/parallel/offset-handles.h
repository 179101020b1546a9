/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The lengths of the two handles with which one cubic follows a parallel best. */

#ifndef CPML_GEOM_PARALLEL_OFFSET_HANDLES_H
#define CPML_GEOM_PARALLEL_OFFSET_HANDLES_H

#include "geom/parallel/offset-samples.h"

typedef struct {
    double lengths[2]; /* along the end directions; negative where the parallel runs backwards */
    double error;      /* the estimated worst distance, either way */
} OffsetHandles;

/* The search stops at an error within `goal`. */
LANES_DECLARE(OffsetHandles, _cpml_offset_handles_find,
              (const OffsetSamples *samples, double goal));

static inline Cubic cubic_with_handles(const OffsetSample *from, const OffsetSample *to,
                                       const double lengths[2])
{
    return (Cubic){{from->point, vec2_along(from->point, from->direction, lengths[0]),
                    vec2_along(to->point, to->direction, -lengths[1]), to->point}};
}

#endif
