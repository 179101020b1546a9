/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A spatial index over pieces. It is immutable, and so safe to share between threads. */

#ifndef CPML_GEOM_INTERSECT_PIECE_INDEX_H
#define CPML_GEOM_INTERSECT_PIECE_INDEX_H

#include "geom/curve/piece.h"

typedef struct PieceIndex PieceIndex;

/* The pieces must outlive it. There may be none. */
PieceIndex *_cpml_index_new(const Piece *pieces, size_t n);
void _cpml_index_free(PieceIndex *index);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PieceIndex, _cpml_index_free)

/* These return whether to go on. */
typedef bool (*IndexPairFunc)(void *data, size_t first, size_t second);
typedef bool (*IndexItemFunc)(void *data, size_t item);

/* Visits, once each, all pairs with a piece from a and a piece from b that may come within `reach`
 * of each other, and few others. If b is a, the pairs have first < second. False if stopped. */
bool _cpml_index_visit_pairs(const PieceIndex *a, const PieceIndex *b, double reach,
                             IndexPairFunc func, void *data);

/* Visits, once each, all pieces that may meet the box, which may be infinite. False if stopped. */
bool _cpml_index_visit_box(const PieceIndex *index, Box box, IndexItemFunc func, void *data);

typedef struct {
    size_t item;
    double t, distance;
} Nearest;

/* The distance is infinite if there are no pieces. */
Nearest _cpml_index_nearest(const PieceIndex *index, Vec2 point);

#endif
