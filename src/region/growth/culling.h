/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Leaving out what a round pen draws too near to the border, before any of it is crossed.
 *
 * Call a point deep if it is nearer to the border than the distance, by some slack. A deep stretch of
 * the outline is no part of the result, but it does count in the windings. So it is replaced by a
 * short way that it can be slid onto through deep points alone. Every point that is not deep then
 * keeps its winding number. The deep ones may get any, and so contours may turn up among them; these
 * lie wholly apart from the true ones, and one point of each tells which it is. */

#ifndef CPML_REGION_GROWTH_CULLING_H
#define CPML_REGION_GROWTH_CULLING_H

#include "region/growth/hidden-ends.h"
#include "region/region.h"

/* A place where the kept outline breaks off or resumes. */
typedef struct {
    CulledEnd end;
    const Piece *source;
    bool is_set;
} Break;

typedef struct {
    Occluder occluder;
    const Piece *border;
    size_t n_border;
    bool may_cross; /* whether the border may cross itself; at first it may not */
    double slack;
    PieceList *list; /* the closed chains that are kept */

    /* The chain whose side is being drawn. */
    Chain chain;
    size_t first;  /* of its pieces in the list */
    Break opening; /* where its first kept piece starts, if that is not where the side does */
    Break gap;     /* where its last kept piece ends, if something was left out since */
    bool is_on_clear_point; /* the last piece ended on one, and the next starts there */
} Culler;

/* The border's curves each turn by a quarter at most. The slack is more than twice what the outline
 * and solving it may stray inwards, and under a sixteenth of the distance. It is also half of what the
 * outline may stray outwards, or a spoke from there would pass through points that are not deep. */
void _cpml_culler_init(Culler *culler, const Region *border, double distance, double slack,
                       PieceList *list, Progress *progress);
void _cpml_culler_clear(Culler *culler);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Culler, _cpml_culler_clear)

/* Takes the closed side of a closed chain, piece by piece. Each lies within the distance of its
 * source, a piece of the chain. */
void _cpml_culler_begin(Culler *culler, Chain chain);
void _cpml_culler_add(Culler *culler, const Piece *piece, const Piece *source);
void _cpml_culler_end(Culler *culler);

/* Drops the deep contours from the solved outline. */
void _cpml_culler_sieve(Culler *culler, Region *region);

#endif
