/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Where a cubic crosses itself. */

#ifndef CPML_GEOM_CURVE_CUBIC_LOOP_H
#define CPML_GEOM_CURVE_CUBIC_LOOP_H

#include "geom/curve/cubic.h"

/* Writes the two times in [0, 1], increasing, at which the curve passes one point. False if there
 * are none, if the loop is too small to tell from a cusp, or if the curve is straight. */
bool _cpml_cubic_self_crossing(const Cubic *cubic, double times[2]);

#endif
