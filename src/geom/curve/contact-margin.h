/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* How near two pieces must come to touch. */

#ifndef CPML_GEOM_CURVE_CONTACT_MARGIN_H
#define CPML_GEOM_CURVE_CONTACT_MARGIN_H

#include "math/box.h"

/* The distance below which points of shapes in this box cannot be told apart. */
static inline double contact_margin(Box box)
{
    /* What evaluating and subdividing lose, relative to the shapes' size. */
    const double kernel_noise = 64 * DBL_EPSILON;
    return COORDINATE_NOISE * box_magnitude(box) + kernel_noise * box_diagonal(box);
}

/* Searches miss nothing within one margin, and report nothing beyond this many. The band between
 * the two lets them stop without deciding on which side a bound falls. */
#define TOUCH_MARGINS 2

#endif
