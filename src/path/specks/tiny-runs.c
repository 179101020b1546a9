/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Dropping edges that vanish within the tolerance, and closing the gaps that they leave. */

#include "geom/curve/piece-ends.h"
#include "path/specks/row.h"

/* An arc keeps its end. Otherwise the corner of the two tangents, if it is near, turns neither. */
static Vec2 meeting_point(const Piece *before, const Piece *after, double tolerance)
{
    const Vec2 from = piece_end(before), to = piece_start(after);
    if ((before->kind == PIECE_ARC) != (after->kind == PIECE_ARC))
        return before->kind == PIECE_ARC ? from : to;

    const Vec2 in = _cpml_piece_direction(before, 1), out = _cpml_piece_direction(after, 0);
    const Vec2 travel = vec2_solve(in, out, vec2_sub(to, from));
    if (fabs(travel.x) <= tolerance && fabs(travel.y) <= tolerance)
        return vec2_along(from, in, travel.x);
    return vec2_lerp(from, to, 0.5);
}

/* Indices go on round a closed row. */
static Piece *piece_at(const PieceRow *row, size_t index)
{
    return &row->pieces[index % row->n];
}

/* At an open end the neighbour stays as it is, and the row gets shorter. */
static void drop_run(const PieceRow *row, size_t from, size_t to)
{
    if (row->is_closed || (from > 0 && to < row->n)) {
        Piece *before = piece_at(row, from + row->n - 1), *after = piece_at(row, to);
        const Vec2 point = meeting_point(before, after, row->tolerance);
        _cpml_piece_move_end(before, PIECE_END, point);
        _cpml_piece_move_end(after, PIECE_START, point);
    }
    for (size_t i = from; i < to; i++)
        piece_drop(piece_at(row, i));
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
            drop_run(row, from, to);
    }
}
