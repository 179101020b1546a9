/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Making sharp the round joins of a tool path, where that keeps it clear of its path. */

#ifndef CPML_REGION_GROWTH_MITERS_H
#define CPML_REGION_GROWTH_MITERS_H

#include "geom/curve/piece-list.h"
#include "geom/intersect/piece-index.h"
#include "path/shape.h"

typedef struct {
    const PieceIndex *path;
    double distance; /* positive; joins turn by increasing angles */
    double tolerance, miter_limit;
} Mitering;

/* Appends the chain, with a miter for each round join that is whole, within the limit and clear. */
void _cpml_add_mitered(const Mitering *mitering, Chain chain, PieceList *list);

#endif
