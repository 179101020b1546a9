/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Sorting contours into islands that cannot affect each other. A page of text is then many small
 * graphs that each stay in the processor's cache, and a coincidence costs only its own island a
 * second attempt. */

#ifndef CPML_REGION_ISLANDS_H
#define CPML_REGION_ISLANDS_H

#include "region/region.h"

typedef struct {
    Operand pieces;
    int operand;
    guint index;  /* of its first piece in the input, the first operand's coming first */
    guint island; /* the least index in it */
    Box box;
} IslandContour;

/* The closed chains of both operands, island by island, and otherwise in their own order. The boxes
 * of two islands are more than `gap` apart. */
GArray *_cpml_find_islands(const Operand operands[2], double gap, Progress *progress);

#endif
