/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The steps of joining. Each takes strands, which are runs of pieces that hang together already, and
 * adds what it makes of them to a new set. */

#ifndef CPML_OPS_JOIN_STRANDS_H
#define CPML_OPS_JOIN_STRANDS_H

#include "containers/flat-array.h"
#include "containers/site-tree.h"
#include "path/shape.h"

/* Where a piece comes from. */
typedef struct {
    guint32 subpath; /* of the input */
    bool is_reversed;
} PieceOrigin;

typedef struct {
    Chain chain;
    const PieceOrigin *origins; /* in step with the pieces */
    guint32 earliest;           /* of their subpaths */
    guint group;
} Strand;

typedef struct {
    FLAT_ARRAY(Piece) pieces;
    FLAT_ARRAY(PieceOrigin) origins;
    FLAT_ARRAY(Strand) strands; /* they point into those only once the set is complete */
    guint n_ended;              /* pieces that are in a strand */
} StrandSet;

static inline void strand_set_add_piece(StrandSet *set, Piece piece, PieceOrigin origin)
{
    *flat_extend(&set->pieces) = piece;
    *flat_extend(&set->origins) = origin;
}

/* Makes a strand of the pieces that were added since the last, if there are any. */
static inline void strand_set_end(StrandSet *set, const Strand *model, bool is_closed)
{
    if (set->pieces.n > set->n_ended)
        *flat_extend(&set->strands) = (Strand){
            {NULL, set->pieces.n - set->n_ended, is_closed}, NULL, model->earliest, model->group};
    set->n_ended = set->pieces.n;
}

typedef struct {
    double gap; /* with the noise */
    double noise, tolerance;
    bool shares_edges;
    bool *is_cut; /* for each subpath of the input, whether some of it has been dropped */
    Progress *progress;
} Joining;

/* The strands are in the order of the input. */
typedef void (*JoinStep)(const Joining *joining, const Strand *strands, guint n, StrandSet *result);

/* Drops what repeats another strand. */
void _cpml_join_drop_repeats(const Joining *joining, const Strand *strands, guint n,
                             StrandSet *result);

/* Drops the stretch by which a strand runs on over its own start. */
void _cpml_join_trim_overruns(const Joining *joining, const Strand *strands, guint n,
                              StrandSet *result);

/* Strand i has the ends 2 i and 2 i + 1. */
static inline Vec2 strand_end_point(const Strand *strands, guint end)
{
    const Chain *chain = &strands[end / 2].chain;
    return end % 2 == 0 ? piece_start(chain->pieces)
                        : piece_end(&chain->pieces[chain->n_pieces - 1]);
}

/* Into the strand, towards the first point that is farther than the tolerance. */
Vec2 _cpml_strand_heading(const Strand *strands, guint end, double tolerance);

/* The mate of both ends of a strand that is a point, and lies at another's end. */
#define ABSORBED (NO_SITE - 1)

/* For each end, the one that it is joined to, or NO_SITE; for g_free(). If `junctions` is not NULL,
 * it is a union-find of the ends, in which those that meet are united. */
guint *_cpml_join_find_mates(const Joining *joining, const Strand *strands, guint n,
                             size_t *junctions);

/* The same for only those ends that lie on the loops that are to be closed. */
guint *_cpml_join_find_loops(const Joining *joining, const Strand *strands, guint n,
                             size_t *junctions);

/* Makes one strand of each row that the mates link. */
void _cpml_join_stitch(const Joining *joining, const Strand *strands, guint n, const guint *mates,
                       StrandSet *result);

#endif
