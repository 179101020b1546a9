/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Clothoids of length 1 from the origin: the direction's angle is a quadratic in the time.
 *
 * Points come from quadrature of the direction, not from Fresnel integrals, whose difference
 * cancels as the two curvatures near each other. The work grows with the turning. */

#ifndef CPML_GEOM_CURVE_SPIRAL_H
#define CPML_GEOM_CURVE_SPIRAL_H

#include "math/box.h"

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

/* A panel turns by no more than this: 16 nodes then integrate it to rounding, and a block of the
 * fitter's samples shows all that it does. */
#define SPIRAL_PANEL_TURN (G_PI / 2)

static inline double spiral_angle_at(const Spiral *spiral, double t)
{
    return spiral->heading + t * spiral_curvature(spiral, t / 2);
}

static inline size_t spiral_count_panels(const Spiral *spiral)
{
    return (size_t)max2(ceil(spiral_most_turning(spiral) / SPIRAL_PANEL_TURN), 1);
}

static inline double spiral_panel_start(size_t index, size_t n)
{
    return (double)index / (double)n;
}

/* From time t0 to t1 within a panel. */
Vec2 _cpml_spiral_chord(const Spiral *spiral, double t0, double t1);

/* For t in [0, 1]. */
Vec2 _cpml_spiral_point(const Spiral *spiral, double t);

/* Of order 1 or more; infinite once it overflows. */
Vec2 _cpml_spiral_derivative(const Spiral *spiral, double t, int order);

/* Tight. */
Box _cpml_spiral_box(const Spiral *spiral);

#endif
