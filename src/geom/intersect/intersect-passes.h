/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Where two pieces meet, as pairs of times: a place that a cubic passes more than once, by doubling
 * back or by crossing itself, counts once for each pass. */

#ifndef CPML_GEOM_INTERSECT_INTERSECT_PASSES_H
#define CPML_GEOM_INTERSECT_INTERSECT_PASSES_H

#include "geom/intersect/intersect.h"

/* Three passes against three, with two ends to each overlap. */
#define MAX_PASS_CONTACTS 18

/* Like _cpml_intersect(). Overlaps are ordered by their starts, and each lies within one pass. */
int _cpml_intersect_passes(const Piece *a, const Piece *b, Contact contacts[MAX_PASS_CONTACTS]);

#endif
