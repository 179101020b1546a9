/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Solving outlines that lie together, on one graph. */

#ifndef CPML_REGION_SOLVE_ISLAND_H
#define CPML_REGION_SOLVE_ISLAND_H

#include "region/islands.h"

/* Fills an empty region, or the spec's writer, from these outlines in place of the spec's operands. */
Solving _cpml_solve_island(const RegionSpec *spec, const IslandContour *outlines, size_t n,
                           TangleLimit limit, Region *region, GError **error);

#endif
