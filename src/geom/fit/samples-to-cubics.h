/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Samples of a smooth stroke as few cubics that pass within a tolerance of each. Unlike the other
 * fitters it does not take the lines between the samples for part of the shape. */

#ifndef CPML_GEOM_FIT_SAMPLES_TO_CUBICS_H
#define CPML_GEOM_FIT_SAMPLES_TO_CUBICS_H

#include "containers/progress.h"
#include "geom/curve/piece-list.h"

typedef struct {
    const Vec2 *points; /* of a safe_scale(); no two in a row are equal */
    size_t n;           /* two at least */
    Vec2 directions[2]; /* unit, at the two ends; zero where any will do */
} SampledStroke;

/* Appends cubics that meet with equal tangents, from the first sample to the last; or one line. */
void _cpml_fit_samples(const SampledStroke *stroke, double tolerance, PieceList *list,
                       Progress *progress);

#endif
