/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Making rows of strands meet end to end. */

#include "geom/curve/piece-ends.h"
#include "ops/join/strands.h"

/* An end moves by at most this part of its piece, which so keeps its shape if both ends do. */
#define MOVE_PER_LENGTH 0.25

typedef struct {
    const Strand *strands;
    const guint *mates;
    bool *is_taken;
    double noise;
    StrandSet *result;
} Stitcher;

/* Lines give way to curves, and curves to arcs, whose radii matter most. */
static int stiffness_of(const Piece *piece)
{
    if (piece->kind == PIECE_LINE)
        return 0;
    return piece->kind == PIECE_CUBIC ? 1 : 2;
}

static bool can_move(const Piece *piece, double distance, double noise)
{
    return distance <= noise ||
           (distance <= MOVE_PER_LENGTH * _cpml_piece_length(piece) && _cpml_piece_can_bend(piece));
}

/* Makes the last piece of the result meet another, or its own start. Otherwise it adds a line. */
static void weld(const Stitcher *stitcher, Piece *after)
{
    StrandSet *result = stitcher->result;
    Piece *before = &result->pieces.at[result->pieces.n - 1];
    const Vec2 from = piece_end(before), to = piece_start(after);
    const int excess = stiffness_of(after) - stiffness_of(before);
    const Vec2 stiffer = excess > 0 ? to : from;
    const Vec2 joint = excess == 0 ? vec2_lerp(from, to, 0.5) : stiffer;

    if (can_move(before, vec2_distance(from, joint), stitcher->noise) &&
        can_move(after, vec2_distance(to, joint), stitcher->noise)) {
        _cpml_piece_move_end(before, PIECE_END, joint);
        _cpml_piece_move_end(after, PIECE_START, joint);
    } else {
        strand_set_add_piece(result, piece_line(from, to),
                             result->origins.at[result->origins.n - 1]);
    }
}

static void add_strand(const Stitcher *stitcher, guint entry)
{
    const Strand *strand = &stitcher->strands[entry / 2];
    const size_t n = strand->chain.n_pieces;
    const bool is_reversed = entry % 2 == 1;

    for (size_t i = 0; i < n; i++) {
        const size_t at = is_reversed ? n - 1 - i : i;
        Piece piece =
            is_reversed ? piece_reversed(&strand->chain.pieces[at]) : strand->chain.pieces[at];

        if (i == 0 && stitcher->result->pieces.n > stitcher->result->n_ended)
            weld(stitcher, &piece);
        strand_set_add_piece(stitcher->result, piece,
                             (PieceOrigin){strand->origins[at].subpath,
                                           strand->origins[at].is_reversed != is_reversed});
    }
    stitcher->is_taken[entry / 2] = true;
}

/* The loose end that lies behind an end, or that end itself on a loop. */
static guint first_entry(const guint *mates, guint end)
{
    guint entry = end;
    while (mates[entry] != NO_SITE) {
        entry = mates[entry] ^ 1;
        if (entry == end)
            break;
    }
    return entry;
}

static void add_row(const Stitcher *stitcher, guint earliest)
{
    const guint first = first_entry(stitcher->mates, 2 * earliest);
    StrandSet *result = stitcher->result;
    guint entry = first;

    do {
        add_strand(stitcher, entry);
        entry = stitcher->mates[entry ^ 1];
    } while (entry != NO_SITE && entry != first);
    if (entry == first)
        weld(stitcher, &result->pieces.at[result->n_ended]);

    const Strand *model = &stitcher->strands[earliest];
    strand_set_end(result, model, entry == first || model->chain.is_closed);
}

void _cpml_join_stitch(const Joining *joining, const Strand *strands, guint n, const guint *mates,
                       StrandSet *result)
{
    g_autofree bool *is_taken = g_new0(bool, n + 1);
    const Stitcher stitcher = {strands, mates, is_taken, joining->noise, result};

    for (guint i = 0; i < n && progress_ticks(joining->progress, strands[i].chain.n_pieces); i++)
        if (!is_taken[i] && mates[2 * (size_t)i] != ABSORBED)
            add_row(&stitcher, i);
}
