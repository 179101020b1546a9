/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A cut line is often drawn on over its own start, so that the part is sure to come free. */

#include "ops/join/strands.h"

/* The end is taken to follow the start if this many of its points do. */
#define N_PROBES 32

/* Walks a chain by distances that only grow. */
typedef struct {
    const Piece *piece, *last;
    double start, length; /* of that piece, as distances along the chain */
} ChainWalk;

static ChainWalk walk_chain(Chain chain)
{
    return (ChainWalk){chain.pieces, chain.pieces + chain.n_pieces - 1, 0,
                       _cpml_piece_length(chain.pieces)};
}

static Vec2 walk_to(ChainWalk *walk, double distance)
{
    while (walk->piece < walk->last && distance > walk->start + walk->length) {
        walk->start += walk->length;
        walk->length = _cpml_piece_length(++walk->piece);
    }

    const double pos = walk->length > 0 ? (distance - walk->start) / walk->length : 0;
    return piece_point_at_pos(walk->piece, pos);
}

static bool tail_follows_head(Chain chain, double lap, double overrun, double gap)
{
    ChainWalk head = walk_chain(chain), tail = head;

    for (int i = 0; i <= N_PROBES; i++) {
        const double along = overrun * i / N_PROBES;
        if (vec2_distance(walk_to(&head, along), walk_to(&tail, lap + along)) > gap)
            return false;
    }
    return true;
}

/* Finds the last place at which the chain comes back to its start, and tells whether it runs over
 * its own beginning from there on. */
static bool find_overrun(Chain chain, double gap, size_t *index, double *t)
{
    const Vec2 start = piece_start(chain.pieces);
    double least = INFINITY;

    for (size_t i = chain.n_pieces; i-- > 1;) {
        const Piece *piece = &chain.pieces[i];
        const double time =
            piece_may_reach(piece, start, gap) ? _cpml_piece_closest_time(piece, start) : 0;
        const double distance = vec2_distance(_cpml_piece_point(piece, time), start);

        if (distance <= min2(gap, least)) {
            least = distance;
            *index = i;
            *t = time;
        } else if (least <= gap) {
            break;
        }
    }
    if (least > gap)
        return false;

    const Piece *piece = &chain.pieces[*index];
    const double lap = _cpml_pieces_length(chain.pieces, *index) +
                       _cpml_piece_pos_at_time(piece, *t) * _cpml_piece_length(piece);
    const double overrun = _cpml_pieces_length(chain.pieces, chain.n_pieces) - lap;
    return overrun > gap && overrun <= lap && tail_follows_head(chain, lap, overrun, gap);
}

void _cpml_join_trim_overruns(const Joining *joining, const Strand *strands, guint n,
                              StrandSet *result)
{
    for (guint i = 0; i < n && progress_ticks(joining->progress, strands[i].chain.n_pieces); i++) {
        const Chain chain = strands[i].chain;
        size_t last = 0;
        double t = 1;
        const bool overruns = !chain.is_closed && find_overrun(chain, joining->gap, &last, &t);

        for (size_t k = 0; k < (overruns ? last : chain.n_pieces); k++)
            strand_set_add_piece(result, chain.pieces[k], strands[i].origins[k]);
        if (overruns && t > 0)
            strand_set_add_piece(result, _cpml_piece_part(&chain.pieces[last], 0, t),
                                 strands[i].origins[last]);
        strand_set_end(result, &strands[i], chain.is_closed);
        joining->is_cut[strands[i].earliest] |= overruns;
    }
}
