/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A place on any smooth curve. */

#ifndef CPML_GEOM_CURVE_CURVE_POINT_H
#define CPML_GEOM_CURVE_CURVE_POINT_H

#include "math/vec2.h"

typedef struct {
    Vec2 point;
    Vec2 direction; /* unit, also where the speed is 0 */
    double speed;
} CurvePoint;

#endif
