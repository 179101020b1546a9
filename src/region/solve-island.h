/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Solving outlines that lie together, on one graph. */

#ifndef CPML_REGION_SOLVE_ISLAND_H
#define CPML_REGION_SOLVE_ISLAND_H

#include "region/islands.h"

/* Fills an empty region, or the spec's writer, from these outlines in place of the spec's operands. The limit
 * is that of _cpml_region_try(), or 0. */
Solving _cpml_solve_island(const RegionSpec *spec, const IslandContour *outlines, size_t n,
                           size_t pairs_per_piece, Region *region, GError **error);

#endif
