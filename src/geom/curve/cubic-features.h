/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The special times of a cubic. Each function writes times in (0, 1), increasing, and returns how
 * many. What the rounding of the coordinates could have made is not reported. */

#ifndef CPML_GEOM_CURVE_CUBIC_FEATURES_H
#define CPML_GEOM_CURVE_CUBIC_FEATURES_H

#include "geom/curve/cubic.h"

/* Where the curve turns back along a unit axis, having come and then going more than `margin`. */
int _cpml_cubic_reversals(const Cubic *cubic, Vec2 axis, double margin, double times[2]);

/* The same along the curve's own line, if it is straight within `margin`; otherwise -1. */
int _cpml_cubic_straight_reversals(const Cubic *cubic, double margin, double times[2]);

/* Where x or y turns back. */
int _cpml_cubic_extrema(const Cubic *cubic, double times[4]);

/* Where the direction flips. Only a straight curve can have two. */
int _cpml_cubic_cusps(const Cubic *cubic, double times[2]);

/* Where the curvature changes sign. */
int _cpml_cubic_inflections(const Cubic *cubic, double times[2]);

#endif
