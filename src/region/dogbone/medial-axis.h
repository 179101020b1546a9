/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Where a round cutter must go, beyond where it fits, to reach all of a pocket. */

#ifndef CPML_REGION_DOGBONE_MEDIAL_AXIS_H
#define CPML_REGION_DOGBONE_MEDIAL_AXIS_H

#include "region/region.h"

typedef struct {
    const Region *region;
    double side; /* 1 if the pocket is the region, and -1 if it is all else */
    double radius, tolerance;
    double depth; /* a way that cuts no deeper into the border is left out */
    Progress *progress;
} Pocket;

/* Of the tolerance: how far the lines are from the true way of the cutter's centre. */
#define CENTRE_LINE_SHARE 0.0625

/* Appends the ways of its centre to an empty Region, each as a contour of lines that is not closed.
 * One that is a point is a line of no length. */
void _cpml_find_cutter_ways(const Pocket *pocket, Region *ways);

#endif
