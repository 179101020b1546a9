/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What is finer than the tolerance has no say. Rounded coordinates leave edges, handles, hooks and
 * kinks that nobody can see, yet whose directions would turn a whole join, cap, parallel or fillet.
 * Operations that go by directions take them out first, and pay for that from their tolerance. */

#ifndef CPML_PATH_SPECKS_SPECKS_H
#define CPML_PATH_SPECKS_SPECKS_H

#include "geom/curve/piece-list.h"
#include "path/shape.h"

typedef enum {
    SPECKS_ALL = 0,
    /* A closed subpath starts where it did, as dashes need. */
    SPECKS_KEEP_SEAM = 1 << 0,
    /* A subpath that is one straight side keeps its kinks, since it has no corner that they hide. */
    SPECKS_KEEP_LONE_SIDE = 1 << 1
} SpeckFlags;

/* Returns what is left of the tolerance: a tenth at least, and all if nothing has moved.
 *
 * Every subpath stays, and lines stay lines. One that has no specks, or is all but a dot as a whole,
 * keeps its numbers; so does a dense run of tiny pieces that traces a smooth curve. */
double _cpml_shape_drop_specks(Shape *shape, double tolerance, SpeckFlags flags);

/* A quick test that is false only if there are none. */
bool _cpml_chain_may_have_specks(Chain chain, double tolerance, Progress *progress);

/* Appends the chain without them, as at least one piece. Returns a bound on how far it has moved. */
double _cpml_chain_drop_specks(Chain chain, double tolerance, SpeckFlags flags, PieceList *list,
                               Progress *progress);

/* Whether it is an open row of lines, none of them tiny, that is straight within the tolerance. */
bool _cpml_chain_is_one_side(Chain chain, double tolerance);

#endif
