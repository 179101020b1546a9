/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Dropping edges that vanish within the tolerance, and closing the gaps that they leave. */

#include "path/specks/row.h"

/* Three points fix an arc well only while its ends are far apart. A longer one keeps its circle. */
static Piece arc_with_start(const Arc *arc, Vec2 start)
{
    if (fabs(arc->sweep) <= G_PI)
        return _cpml_piece_through(start, _cpml_arc_point(arc, 0.5), arc->to);

    const double t = vec2_dot(vec2_sub(start, arc->from), arc->direction) / arc->length;
    Arc moved = _cpml_arc_part(arc, max2(t, 1 - 2 * G_PI / fabs(arc->sweep)), 1);
    moved.from = start;
    return piece_arc(moved);
}

/* A handle goes with its end, and a control point that lies on an end stays on it. */
static void move_start(Piece *piece, Vec2 start)
{
    const Vec2 old = piece_start(piece);
    if (vec2_equal(old, start))
        return;
    if (piece->kind == PIECE_ARC) {
        *piece = arc_with_start(&piece->arc, start);
        return;
    }
    if (piece->kind == PIECE_CUBIC) {
        Vec2 *p = piece->cubic.p;
        if (vec2_equal(p[2], old))
            p[2] = start;
        if (!vec2_equal(p[1], p[3]))
            p[1] = vec2_add(start, vec2_sub(p[1], old));
    }
    piece->line.from = start;
}

static void move_end(Piece *piece, Vec2 end)
{
    if (vec2_equal(piece_end(piece), end))
        return;
    *piece = piece_reversed(piece);
    move_start(piece, end);
    *piece = piece_reversed(piece);
}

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
static Piece *piece_at(const Row *row, size_t index)
{
    return &row->pieces[index % row->n];
}

/* At an open end the neighbour stays as it is, and the row gets shorter. */
static void drop_run(const Row *row, size_t from, size_t to)
{
    if (row->is_closed || (from > 0 && to < row->n)) {
        Piece *before = piece_at(row, from + row->n - 1), *after = piece_at(row, to);
        const Vec2 point = meeting_point(before, after, row->tolerance);
        move_end(before, point);
        move_start(after, point);
    }
    for (size_t i = from; i < to; i++)
        piece_drop(piece_at(row, i));
}

/* A closed row is gone through from a piece that is not tiny, so that no run is cut at the seam. */
static size_t first_index(const Row *row)
{
    size_t index = 0;
    while (row->is_closed && index < row->n && piece_is_tiny(&row->pieces[index], row->tolerance))
        index++;
    return index;
}

void _cpml_row_drop_tiny_runs(const Row *row)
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
