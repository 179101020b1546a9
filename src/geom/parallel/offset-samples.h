/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A cubic's parallel as a short polyline, against which one-cubic offsets are fitted and judged. */

#ifndef CPML_GEOM_PARALLEL_OFFSET_SAMPLES_H
#define CPML_GEOM_PARALLEL_OFFSET_SAMPLES_H

#include "geom/curve/cubic.h"

/* The even samples, the ends, and those that a whole turn can add between them. */
#define MAX_OFFSET_SAMPLES 64

typedef struct {
    Vec2 point;
    Vec2 direction; /* of the cubic; the parallel runs against it between two cusps */
    double t;
} OffsetSample;

typedef struct {
    OffsetSample at[MAX_OFFSET_SAMPLES]; /* the first and the last are the ends */
    int n;
    double handles[2]; /* a third of the parallel's speed at each end; negative if it runs back */
} OffsetSamples;

static inline OffsetSample offset_sample_at(const Cubic *cubic, double distance, double t)
{
    const Vec2 direction = _cpml_cubic_direction(cubic, t);
    return (OffsetSample){vec2_along(cubic_point(cubic, t), vec2_normal(direction), distance),
                          direction, t};
}

/* The cubic lies near the origin, is of a safe_scale() with the distance, and is not a point. */
LANES_DECLARE(void, _cpml_offset_samples_take,
              (const Cubic *cubic, double distance, OffsetSamples *samples));

/* How far another cubic strays from the parallel, as far as a few probes show. */
LANES_DECLARE(double, _cpml_offset_samples_stray,
              (const OffsetSamples *samples, const Cubic *other));

/* The larger of that and of how far the samples are from it. It stops once that is past the limit. */
LANES_DECLARE(double, _cpml_offset_samples_error,
              (const OffsetSamples *samples, const Cubic *other, double limit));

#endif
