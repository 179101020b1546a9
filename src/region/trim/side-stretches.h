/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The stretches of an outline that lie on some other pieces, the side. */

#ifndef CPML_REGION_TRIM_SIDE_STRETCHES_H
#define CPML_REGION_TRIM_SIDE_STRETCHES_H

#include "region/region.h"

/* A row of the outline's pieces, or of parts of them. */
typedef struct {
    size_t first, n; /* in the list of all */
    bool is_closed;
    double places[2]; /* on the side, near its two ends: a piece's number and a time */
} SideStretch;

typedef struct {
    PieceList list;
    FLAT_ARRAY(SideStretch) all;
} SideStretches;

/* Appends them. A closed one starts at its earliest place. */
void _cpml_find_side_stretches(const Region *outline, const PieceList *side, double reach,
                               Progress *progress, SideStretches *stretches);

#endif
