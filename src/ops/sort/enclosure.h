/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Which loops lie round each subpath. */

#ifndef CPML_OPS_SORT_ENCLOSURE_H
#define CPML_OPS_SORT_ENCLOSURE_H

#include "path/shape.h"

/* One on each side of a rectangle, so that a notch across an edge has one inside. */
#define N_PROBES 4

/* The smallest larger loop round each of a few points of a subpath. */
typedef struct {
    guint loops[N_PROBES];
    guint n;
} Enclosure;

/* One for each subpath, for g_free(). `order` gets the subpaths, each after the loops round it. */
Enclosure *_cpml_find_enclosures(const Shape *shape, double tolerance, guint *order);

#endif
