/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Clothoids of length 1 from the origin: the direction's angle is a quadratic in the time.
 *
 * Points come from quadrature of the direction, not from Fresnel integrals, whose difference
 * cancels as the two curvatures near each other. The work grows with the turning. */

#ifndef CPML_GEOM_CURVE_SPIRAL_H
#define CPML_GEOM_CURVE_SPIRAL_H

#include "geom/curve/piece-list.h"

typedef struct {
    double heading; /* in [-pi, pi] */
    double curvatures[2];
} Spiral;

static inline double spiral_curvature(const Spiral *spiral, double t)
{
    return lerp(spiral->curvatures[0], spiral->curvatures[1], t);
}

/* How far it would turn at its greater curvature. */
static inline double spiral_most_turning(const Spiral *spiral)
{
    return max2(fabs(spiral->curvatures[0]), fabs(spiral->curvatures[1]));
}

/* For t in [0, 1]. */
Vec2 _cpml_spiral_point(const Spiral *spiral, double t);

/* Of order 1 or more; infinite once it overflows. */
Vec2 _cpml_spiral_derivative(const Spiral *spiral, double t, int order);

/* Tight. */
Box _cpml_spiral_box(const Spiral *spiral);

/* As _cpml_fit_curve(). */
bool _cpml_spiral_fit(const Spiral *spiral, double tolerance, size_t max_pieces, PieceList *list);

#endif
