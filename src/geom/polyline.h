/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Distances from a short polyline, by brute force in lanes. */

#ifndef CPML_GEOM_POLYLINE_H
#define CPML_GEOM_POLYLINE_H

#include "geom/fit.h"

#define POLYLINE_MAX_POINTS 256

typedef struct {
    Vec2 points[POLYLINE_MAX_POINTS];
    int n;
} Polyline;

/* The greatest distance of the cubic from the polyline, probed at FIT_MAX_SAMPLES times. */
LANES_DECLARE(double, _cpml_polyline_farthest, (const Polyline *polyline, const Cubic *cubic));

#endif
