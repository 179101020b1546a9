/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A subpath while its specks are taken out, and the passes over it. A pass drops a piece by making
 * it a point, and expects a row without points. */

#ifndef CPML_PATH_SPECKS_ROW_H
#define CPML_PATH_SPECKS_ROW_H

#include "containers/progress.h"
#include "geom/curve/piece-list.h"

/* Of the tolerance: how far all passes together may move a point. The operation gets the rest, which
 * at worst costs its curves 1.5 times the pieces. */
#define SPECK_BUDGET 0.9

/* Bounds on how far a piece is from the input. Within a pass, the moves of its two ends do not add
 * up, since every point of it moves by a mean of them. */
typedef struct {
    double before_pass, now;
} Drift;

typedef struct {
    Piece *pieces;
    Drift *drifts; /* in step with them */
    size_t n;
    bool is_closed, keeps_seam;
    double tolerance;
    Progress *progress;
} PieceRow;

/* How far this pass may move a piece. */
static inline double row_allowance(const PieceRow *row, size_t index)
{
    return SPECK_BUDGET * row->tolerance - row->drifts[index].before_pass;
}

static inline void row_note_drift(const PieceRow *row, size_t index, double drift)
{
    row->drifts[index].now = max2(row->drifts[index].now, drift);
}

static inline void piece_drop(Piece *piece)
{
    *piece = piece_line(piece_end(piece), piece_end(piece));
}

static inline bool piece_is_tiny(const Piece *piece, double tolerance)
{
    return vec2_max_abs(vec2_sub(piece_end(piece), piece_start(piece))) <= tolerance &&
           box_diagonal(_cpml_piece_box(piece)) <= tolerance;
}

/* Whether two lines go on in much the same direction, from a vertex that is off their common chord
 * by no more than the tolerance. Twice their triangle's area is that chord times that height. */
static inline bool is_faint_joint(const Piece *before, const Piece *after, double tolerance)
{
    if (before->kind != PIECE_LINE || after->kind != PIECE_LINE)
        return false;

    const Vec2 in = vec2_sub(before->line.to, before->line.from);
    const Vec2 out = vec2_sub(after->line.to, after->line.from);
    return vec2_dot(in, out) > 0 &&
           fabs(vec2_cross(in, out)) <= tolerance * vec2_length(vec2_add(in, out));
}

/* Each run of faint joints becomes one line if it is straight, and is redrawn if it jitters. The
 * first pass is for dense runs, whose tiny pieces are part of a side; the second is for the others. */
void _cpml_row_calm_dense_runs(const PieceRow *row);
void _cpml_row_calm_short_runs(const PieceRow *row);

/* Drops each run of pieces that fits within the tolerance, and lets its neighbours meet. The row as
 * a whole must not fit. */
void _cpml_row_drop_tiny_runs(const PieceRow *row);

/* Appends a cubic without tiny handles and hooks, as up to three. Returns how far it has moved, which
 * is within the allowance. */
double _cpml_cubic_drop_specks(Cubic cubic, double tolerance, double allowance, PieceList *list);

/* A quick test that is false only if the start of the curve has neither. A handle h that points
 * against a leg L makes a hook about 3 h^2 / 4 L long; the factor leaves room for the norms. */
static inline bool cubic_may_start_with_speck(Vec2 start, Vec2 first, Vec2 second, double reach,
                                              double tolerance)
{
    const Vec2 lead = vec2_equal(first, start) ? second : first;
    return square(vec2_max_abs(vec2_sub(lead, start))) <= 4 * tolerance * reach;
}

#endif
