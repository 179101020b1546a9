/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Making a result one that solving would leave as it is.
 *
 * Crossings are placed exactly, after snapping, so a result can have points within the snap radius of
 * its other pieces. Its contours that have such points are snapped again, as long as that keeps them
 * within the tolerance of the input. */

#ifndef CPML_REGION_SETTLING_H
#define CPML_REGION_SETTLING_H

#include "geom/intersect/piece-index.h"
#include "region/region.h"

typedef struct {
    Operand input;
    double radius;    /* of snapping */
    double contact;   /* points this near are one already */
    double drift;     /* how far the result may be from the input */
    RegionSpec again; /* for solving some of the contours, which it lacks */
} Settling;

/* The index is of the region's pieces, but for those with nothing near them, and goes stale. Slivers are passed over, and may go. */
void _cpml_region_settle(Region *region, const PieceIndex *index, const Settling *settling);

#endif
