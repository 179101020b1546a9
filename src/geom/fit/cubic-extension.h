/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A cubic and straight tails at its ends, as one cubic. */

#ifndef CPML_GEOM_FIT_CUBIC_EXTENSION_H
#define CPML_GEOM_FIT_CUBIC_EXTENSION_H

#include "geom/curve/cubic.h"

/* For ends that move along the cubic's end tangents, by any distance: the one cubic that keeps those
 * tangents and follows the old one with its straight tails. */
Cubic _cpml_cubic_with_tails(const Cubic *cubic, Vec2 from, Vec2 to);

#endif
