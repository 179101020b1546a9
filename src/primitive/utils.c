/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-utils
 * @title: Angles
 * @short_description: Normalising and comparing angles
 *
 * Angles are in radians, and increase from the positive x axis towards the positive y axis.
 */

#include "cpml/cpml-utils.h"

#include <math.h>

/**
 * cpml_angle:
 * @angle: any angle
 *
 * Removes whole turns from an angle. Half a turn, either way round, is π.
 *
 * Returns: the same direction in (−π, π], or NaN if @angle is not finite
 *
 * Since: 0.9.4
 */
double cpml_angle(double angle)
{
    const double wrapped = remainder(angle, 2 * G_PI);
    return wrapped == -G_PI ? G_PI : wrapped;
}

/**
 * cpml_angle_distance:
 * @angle: any angle
 * @from: another
 *
 * Measures the shorter way round between two directions.
 *
 * Returns: an angle in [0, π], or NaN if either argument is not finite
 *
 * Since: 0.9.4
 */
double cpml_angle_distance(double angle, double from)
{
    /* Wrapping is exact, so doing it first keeps a small angle from being lost in a large one. */
    return fabs(cpml_angle(cpml_angle(angle) - cpml_angle(from)));
}
