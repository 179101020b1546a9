/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Which closed cut lines are outlines, and which are holes. */

#ifndef CPML_DRAWING_PARTS_NESTING_H
#define CPML_DRAWING_PARTS_NESTING_H

#include "drawing/call.h"
#include "drawing/indexed-path.h"

typedef struct Ring Ring;
struct Ring {
    IndexedPath region; /* what it encloses */
    gconstpointer kind; /* only rings of one kind nest */
    double area;
    Vec2 centroid;

    /* What nest_rings() finds. */
    Ring *parent; /* the smallest round it, or NULL */
    Ring *twin;   /* one that it repeats, or NULL */
    guint depth;  /* odd for a hole */
    bool crosses; /* it overlaps another without being a hole in it */
};

typedef struct {
    double gap;        /* lines this near to each other are the same */
    bool may_overhang; /* a hole may cross the edge of its part */
    const CpmlOptions *options;
    const Call *call;
} NestingRules;

Ring ring_of(const Path *region, gconstpointer kind);

/* The first of those that it repeats, or itself. */
static inline const Ring *ring_original(const Ring *ring)
{
    while (ring->twin != NULL)
        ring = ring->twin;
    return ring;
}

static inline bool ring_is_hole(const Ring *ring)
{
    return ring->depth % 2 == 1;
}

/* Also sorts the array of pointers by falling area. */
bool nest_rings(GPtrArray *rings, const NestingRules *rules, GError **error);

#endif
