/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A spatial index over pieces. It is immutable, and so safe to share between threads. */

#ifndef CPML_GEOM_INTERSECT_PIECE_INDEX_H
#define CPML_GEOM_INTERSECT_PIECE_INDEX_H

#include "containers/box-tree.h"
#include "containers/progress.h"
#include "geom/curve/piece.h"

typedef struct PieceIndex PieceIndex;

/* The pieces must outlive it. There may be none. Building it and searching for pairs step the
 * progress, if there is one; such searches stop when that is cancelled, and are for one thread. Pieces
 * in the ranges that are left out, which rise, are never found and get no box. */
PieceIndex *_cpml_index_new_without(const Piece *pieces, size_t n, const ItemRange *left_out,
                                    size_t n_left_out, Progress *progress);

static inline PieceIndex *_cpml_index_new_watched(const Piece *pieces, size_t n, Progress *progress)
{
    return _cpml_index_new_without(pieces, n, NULL, 0, progress);
}

static inline PieceIndex *_cpml_index_new(const Piece *pieces, size_t n)
{
    return _cpml_index_new_watched(pieces, n, NULL);
}

/* For a few searches only, which would not repay the work of parting pieces whose boxes crowd each other. */
PieceIndex *_cpml_index_new_quickly(const Piece *pieces, size_t n, Progress *progress);

void _cpml_index_free(PieceIndex *index);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PieceIndex, _cpml_index_free)

/* piece_rough_box() of each piece. */
const Box *_cpml_index_boxes(const PieceIndex *index);

/* It returns whether to go on. */
typedef bool (*IndexPairFunc)(void *data, size_t first, size_t second);

/* Visits, once each, all pairs with a piece from a and a piece from b that may come within `reach`
 * of each other, and few others. If b is a, the pairs have first < second. False if stopped. */
bool _cpml_index_visit_pairs(const PieceIndex *a, const PieceIndex *b, double reach,
                             IndexPairFunc func, void *data);

/* Visits, once each, all pieces that may meet the box, which may be infinite. False if stopped. */
bool _cpml_index_visit_box(const PieceIndex *index, Box box, BoxVisitFunc func, void *data);

typedef bool (*IndexRunFunc)(void *data, const BoxRun *a, const BoxRun *b);

/* Visits the pairs of runs, a run with itself too, that hold all pairs of pieces within `reach`. */
bool _cpml_index_visit_runs(const PieceIndex *index, double reach, IndexRunFunc func, void *data);

/* The same for a run of one index and a run of another. */
bool _cpml_index_visit_runs_between(const PieceIndex *a, const PieceIndex *b, double reach,
                                    IndexRunFunc func, void *data);

/* Writes the numbers of all pieces, in an order that keeps near ones together. */
void _cpml_index_put_order(const PieceIndex *index, guint *items);

/* A bit, BOX_RUN i + j, for each two pieces of a run, `apart` or more in its order, whose boxes are within
 * `reach`. */
ALWAYS_INLINE guint64 index_own_run_pairs(const BoxRun *run, double reach, size_t apart)
{
    guint64 pairs = 0;

    for (size_t i = 0; i + apart < run->n; i++) {
        const Box near = box_inflate(run->boxes[i], reach);
        guint64 js = 0;

        for (size_t j = run->n; j-- > i + apart;)
            js = 2 * js + box_overlaps(near, run->boxes[j]);
        pairs |= js << (BOX_RUN * i + i + apart);
    }
    return pairs;
}

/* The same for a piece i of a and j of b. Within one run of one index, i < j. */
static inline guint64 index_run_pairs(const BoxRun *a, const BoxRun *b, double reach,
                                      bool is_one_index)
{
    if (is_one_index && a->first == b->first)
        return index_own_run_pairs(a, reach, 1);

    const Box near_b = box_inflate(*b->box, reach);
    guint64 pairs = 0;

    for (unsigned is = box_run_meets(a, &near_b); is != 0; is &= is - 1) {
        const int i = __builtin_ctz(is);
        const Box near = box_inflate(a->boxes[i], reach);

        pairs |= (guint64)box_run_meets(b, &near) << (BOX_RUN * i);
    }
    return pairs;
}

ALWAYS_INLINE bool index_visit_run_pairs(const BoxRun *a, const BoxRun *b, double reach,
                                         bool is_one_index, IndexPairFunc func, void *data)
{
    for (guint64 pairs = index_run_pairs(a, b, reach, is_one_index); pairs != 0;
         pairs &= pairs - 1) {
        const size_t bit = (size_t)__builtin_ctzll(pairs);
        if (!func(data, a->first + bit / BOX_RUN, b->first + bit % BOX_RUN))
            return false;
    }
    return true;
}

typedef struct {
    size_t item;
    double t, distance;
} Nearest;

/* The distance is infinite if no piece is within the limit. A small limit spares most of the search. */
Nearest _cpml_index_nearest_within(const PieceIndex *index, Vec2 point, double limit);

static inline Nearest _cpml_index_nearest(const PieceIndex *index, Vec2 point)
{
    return _cpml_index_nearest_within(index, point, INFINITY);
}

#endif
