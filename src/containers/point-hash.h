/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Points in the order of their arrival, with a hashed grid that finds the one near a given point. */

#ifndef CPML_CONTAINERS_POINT_HASH_H
#define CPML_CONTAINERS_POINT_HASH_H

#include "containers/flat-array.h"
#include "containers/progress.h"
#include "math/vec2.h"

#define NO_POINT G_MAXUINT

typedef struct {
    Vec2 point;
    guint next; /* in its cell of the grid */
} HashedPoint;

/* It starts as all zeros. Its first members are those of a FLAT_ARRAY. */
typedef struct {
    HashedPoint *at;
    guint n, room;
    guint *cells; /* the first point in each */
    guint n_cells;
    double radius, cells_per_unit;
    Progress *progress; /* stepped while points are filed anew; or NULL */
} PointHash;

/* Multiplying by 2^64 over the golden ratio spreads neighbouring keys over the high bits. */
static inline guint hash_pair(guint64 a, guint64 b, guint n_slots)
{
    const guint64 golden = 0x9e3779b97f4a7c15U, mixed = a * golden;
    return (guint)((((mixed ^ (mixed >> 32)) + (b ^ (b >> 32))) * golden >> 32) * n_slots >> 32);
}

/* Sets how near two points must be to count as one, and makes room for about so many. With a radius
 * of 0 they must be equal. */
void _cpml_point_hash_set_radius(PointHash *hash, double radius, guint n_expected);

/* The number of the earliest point within the radius, which is the given one if there was none. So
 * a point gets the same number whenever it is looked up. */
guint _cpml_point_hash_add(PointHash *hash, Vec2 point);

static inline void point_hash_clear(PointHash *hash)
{
    g_free(hash->at);
    g_free(hash->cells);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PointHash, point_hash_clear)

#endif
