/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The length of a cubic and its inverse, to better than 1e-9 of the whole length. */

#ifndef CPML_GEOM_CURVE_CUBIC_LENGTH_H
#define CPML_GEOM_CURVE_CUBIC_LENGTH_H

#include "geom/curve/cubic.h"
#include "math/backend.h"

LANES_DECLARE(double, _cpml_cubic_length, (const Cubic *cubic));
LANES_DECLARE(double, _cpml_cubic_time_at_pos, (const Cubic *cubic, double pos));

static inline double cubic_length(const Cubic *cubic)
{
    return LANES_CALL(_cpml_cubic_length)(cubic);
}

/* The time at a fraction of the length, which is clamped to [0, 1]; exact at 0 and 1. */
static inline double cubic_time_at_pos(const Cubic *cubic, double pos)
{
    return LANES_CALL(_cpml_cubic_time_at_pos)(cubic, pos);
}

#endif
