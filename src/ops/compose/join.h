/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The steps of cpml_path_join(). */

#ifndef CPML_OPS_COMPOSE_JOIN_H
#define CPML_OPS_COMPOSE_JOIN_H

#include "ops/compose/site-tree.h"
#include "path/shape.h"

/* What is left of the subpaths without their doubled pieces: an array of Chain, in their order. */
GArray *_cpml_join_strands(const Shape *shape, double gap);

/* Strand i has the ends 2 i and 2 i + 1. */
static inline const Piece *strand_end_piece(const Chain *strands, guint end)
{
    const Chain *strand = &strands[end / 2];
    return &strand->pieces[end % 2 == 0 ? 0 : strand->n_pieces - 1];
}

static inline Vec2 strand_end_point(const Chain *strands, guint end)
{
    const Piece *piece = strand_end_piece(strands, end);
    return end % 2 == 0 ? piece_start(piece) : piece_end(piece);
}

/* The mate of both ends of a strand that is a point, and lies at another's end. */
#define ABSORBED (NO_SITE - 1)

/* For each end, the one that it is joined to, or NO_SITE; for g_free(). */
guint *_cpml_join_mates(const Chain *strands, guint n_strands, double gap, double tolerance,
                        Progress *progress);

#endif
