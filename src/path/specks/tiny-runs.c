/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Dropping edges that vanish within the tolerance, and closing the gaps that they leave. */

#include "geom/curve/piece-ends.h"
#include "path/specks/row.h"

/* How many times as far as its end a piece may move: see geom/curve/piece-ends.h. */
#define ARC_GAIN 1.19

/* The tiny pieces from one index to another, which go on round a closed row, and their neighbours. */
typedef struct {
    size_t from, to;
    Piece *sides[2]; /* before and after; NULL at an open end */
    size_t side_indices[2];
} TinyRun;

static Piece *piece_at(const PieceRow *row, size_t index)
{
    return &row->pieces[index % row->n];
}

static double farthest_from(const Piece *piece, Vec2 point)
{
    if (piece->kind == PIECE_LINE)
        return max2(vec2_distance(piece->line.from, point), vec2_distance(piece->line.to, point));
    return box_reach(_cpml_piece_box(piece), point);
}

/* How far from the input things are once the run has shrunk to a point. */
static double drift_with(const PieceRow *row, const TinyRun *run, Vec2 point)
{
    const Vec2 ends[] = {piece_start(piece_at(row, run->from)),
                         piece_end(piece_at(row, run->to - 1))};
    double drift = 0;

    for (size_t i = run->from; i < run->to; i++)
        drift = max2(drift,
                     row->drifts[i % row->n].before_pass + farthest_from(piece_at(row, i), point));
    for (int k = 0; k < 2; k++) {
        const Piece *side = run->sides[k];
        const double shift = vec2_distance(ends[k], point);

        if (side != NULL && shift > 0 && !_cpml_piece_can_bend(side))
            return INFINITY;
        if (side != NULL && shift > 0)
            drift = max2(drift, row->drifts[run->side_indices[k]].before_pass +
                                    (side->kind == PIECE_ARC ? ARC_GAIN * shift : shift));
    }
    return drift;
}

/* The point that turns neither neighbour: the end of the only one or of an arc, or else the corner of
 * their tangents. It may be far off, or not finite. */
static Vec2 ideal_point(const Piece *before, const Piece *after)
{
    if (before == NULL || after == NULL)
        return before != NULL ? piece_end(before) : piece_start(after);

    const Vec2 from = piece_end(before), to = piece_start(after);
    if (!_cpml_piece_can_bend(before) || !_cpml_piece_can_bend(after))
        return _cpml_piece_can_bend(before) ? to : from;
    if ((before->kind == PIECE_ARC) != (after->kind == PIECE_ARC))
        return before->kind == PIECE_ARC ? from : to;

    const Vec2 in = _cpml_piece_direction(before, 1), out = _cpml_piece_direction(after, 0);
    return vec2_along(from, in, vec2_solve(in, out, vec2_sub(to, from)).x);
}

static bool shrink_to(const PieceRow *row, const TinyRun *run, Vec2 point)
{
    const double drift = vec2_is_finite(point) ? drift_with(row, run, point) : INFINITY;

    if (drift > SPECK_BUDGET * row->tolerance)
        return false;
    for (int k = 0; k < 2; k++) {
        if (run->sides[k] == NULL)
            continue;
        _cpml_piece_move_end(run->sides[k], k == 0 ? PIECE_END : PIECE_START, point);
        row_note_drift(row, run->side_indices[k], drift);
    }
    for (size_t i = run->from; i < run->to; i++)
        piece_drop(piece_at(row, i));
    return true;
}

static void drop_run(const PieceRow *row, size_t from, size_t to, Box box)
{
    const size_t before = (from + row->n - 1) % row->n, after = to % row->n;
    const TinyRun run = {from,
                         to,
                         {row->is_closed || from > 0 ? &row->pieces[before] : NULL,
                          row->is_closed || to < row->n ? &row->pieces[after] : NULL},
                         {before, after}};

    if (to - from < row->n && !shrink_to(row, &run, ideal_point(run.sides[0], run.sides[1])))
        shrink_to(row, &run, box_center(box));
}

/* A closed row is gone through from a piece that is not tiny, so that no run is cut at the seam. */
static size_t first_index(const PieceRow *row)
{
    size_t index = 0;
    while (row->is_closed && index < row->n && piece_is_tiny(&row->pieces[index], row->tolerance))
        index++;
    return index;
}

void _cpml_row_drop_tiny_runs(const PieceRow *row)
{
    const size_t first = first_index(row), end = first + row->n;

    for (size_t from = first, to; from < end && progress_tick(row->progress); from = to + 1) {
        Box box = box_empty();
        for (to = from; to < end && piece_is_tiny(piece_at(row, to), row->tolerance); to++) {
            box = box_union(box, _cpml_piece_box(piece_at(row, to)));
            progress_tick(row->progress);
        }
        if (to > from && box_diagonal(box) <= row->tolerance)
            drop_run(row, from, to, box);
    }
}
