/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Dropping specks (path/specks/specks.h) from the border of a clean region. */

#ifndef CPML_REGION_GROWTH_BORDER_SPECKS_H
#define CPML_REGION_GROWTH_BORDER_SPECKS_H

#include "region/region.h"

/* Afterwards the contours may cross by about the tolerance. */
/* Returns what is left of the tolerance. */
double _cpml_region_drop_specks(Region *region, double tolerance, Progress *progress);

#endif
