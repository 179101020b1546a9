/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The capsules round the chords of pieces, in columns, so that one is held against several at once.
 * Each is taken as its whole strip; boxes tell where along that it lies. */

#ifndef CPML_GEOM_INTERSECT_CHORD_TABLE_H
#define CPML_GEOM_INTERSECT_CHORD_TABLE_H

#include "containers/box-tree.h"
#include "geom/intersect/bounding-strip.h"
#include "math/backend.h"

/* Against the size of the coordinates: twice what finding a middle, a direction and a level can lose. */
#define CHORD_NOISE (16 * DBL_EPSILON)

typedef struct {
    double *x, *y;   /* of the middle */
    double *dx, *dy; /* a unit vector along it */
    double *half;    /* of its length */
    double *radius;  /* which allows for the rounding of all that is found from a row */
} ChordTable;

/* Its rows are yet to be set. */
ChordTable _cpml_chord_table_new(size_t n);

static inline void chord_table_clear(ChordTable *table)
{
    g_free(table->x);
}

void _cpml_chord_table_set(const ChordTable *table, size_t row, const Piece *piece);

/* Up to BOX_RUN rows of a table. */
typedef struct {
    const ChordTable *table;
    size_t first, n;
} ChordRows;

/* A straight band round them, along the longest. */
Band _cpml_chords_band(ChordRows rows);

/* A bit, BOX_RUN i + j, for each row i of a and j of b that may be within reach of each other. */
LANES_DECLARE(guint64, _cpml_chords_near_pairs, (ChordRows a, ChordRows b, double reach));

/* No more than the distance of the piece. */
static inline double chord_least_distance(const ChordTable *table, size_t row, Vec2 point)
{
    const Vec2 offset = vec2_sub(point, vec2(table->x[row], table->y[row]));

    return fabs(vec2_cross(vec2(table->dx[row], table->dy[row]), offset)) - table->radius[row] -
           CHORD_NOISE * vec2_sum_abs(point);
}

/* The same for a finite box. */
static inline double chord_least_gap(const ChordTable *table, size_t row, Box box)
{
    return chord_least_distance(table, row, box_center(box)) -
           (0.5 + CHORD_NOISE) *
               vec2_dot(vec2(fabs(table->dy[row]), fabs(table->dx[row])), box_size(box));
}

#endif
