/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A sketch: a run cut into the stretches that are each one line or one arc, within a margin. These
 * strokes join up, but their tangents agree only as far as the data has them so. */

#ifndef CPML_GEOM_FIT_ARC_SKETCH_H
#define CPML_GEOM_FIT_ARC_SKETCH_H

#include "geom/fit/biarc.h"

typedef struct {
    size_t from, to; /* joints of the run */
    Piece piece;     /* a line or an arc; or the run's own one piece, if none is near it */
} SketchStroke;

/* Returns SketchStroke elements that cover the run, unless it is cancelled. */
GArray *_cpml_run_sketch(const SmoothRun *run, double margin);

#endif
