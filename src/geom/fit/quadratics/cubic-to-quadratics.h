/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A cubic as a quadratic spline in TrueType's form: the start, n off-curve controls and the end.
 * Neighbouring quadratics meet halfway between their controls. */

#ifndef CPML_GEOM_FIT_QUADRATICS_CUBIC_TO_QUADRATICS_H
#define CPML_GEOM_FIT_QUADRATICS_CUBIC_TO_QUADRATICS_H

#include "geom/curve/cubic.h"

/* Returns the n + 2 points, for g_free(). The tolerance must be at least 2^-41 of the size. */
LANES_DECLARE(Vec2 *, _cpml_cubic_to_quadratics,
              (const Cubic *cubic, double tolerance, size_t *n_points));

#endif
