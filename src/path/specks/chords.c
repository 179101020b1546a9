/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Putting chords in place of detail that stays within the tolerance of them: the jitter in a dense
 * run of tiny pieces, and the kinks in a straight side. Vertex i is the start of piece i. */

#include "path/specks/row.h"

/* In radians: a little over 45 degrees. Tiny pieces that keep turning so fast curl up within about
 * the tolerance, and trace no curve. */
#define SHARP_TURN 0.8

/* A turn that the next vertex takes back is jitter from this angle on. Below it, a miter stands out
 * by less than 1e-4 of the pen. */
#define ZIGZAG_TURN 0.02

/* In tolerances: how much of the run on each side of jitter is redrawn with it. With that much, a
 * corner of 30 degrees stands out from the chord, and is kept. */
#define JITTER_MARGIN 4

/* Splitting at the farthest vertex can take one off at a time. Below this depth stretches are
 * halved instead, which bounds the time by n log n. */
#define DEEPEST_SPLIT 32

/* The pieces from one vertex to another. */
typedef struct {
    size_t from, to;
} Stretch;

static Vec2 vertex(const PieceRow *row, size_t index)
{
    return index < row->n ? piece_start(&row->pieces[index]) : piece_end(&row->pieces[row->n - 1]);
}

static Piece chord_of(const PieceRow *row, Stretch stretch)
{
    return piece_line(vertex(row, stretch.from), piece_end(&row->pieces[stretch.to - 1]));
}

/* Returns its distance from the chord. */
static double find_farthest_vertex(const PieceRow *row, Stretch stretch, size_t *farthest)
{
    const Piece chord = chord_of(row, stretch);
    double largest = 0;

    for (size_t i = stretch.from + 1; i < stretch.to && progress_tick(row->progress); i++) {
        const double distance = _cpml_piece_distance(&chord, vertex(row, i));
        if (distance > largest) {
            largest = distance;
            *farthest = i;
        }
    }
    return largest;
}

static void put_chord(const PieceRow *row, Stretch stretch)
{
    const Piece chord = chord_of(row, stretch);
    for (size_t i = stretch.from; i + 1 < stretch.to; i++)
        piece_drop(&row->pieces[i]);
    row->pieces[stretch.to - 1] = chord;
}

/* NOLINTNEXTLINE(misc-no-recursion): the depth is at most DEEPEST_SPLIT + log2(n) */
static void put_chords(const PieceRow *row, Stretch stretch, int depth)
{
    size_t split = stretch.from;
    if (find_farthest_vertex(row, stretch, &split) <= row->tolerance) {
        put_chord(row, stretch);
        return;
    }
    if (depth > DEEPEST_SPLIT)
        split = (stretch.from + stretch.to) / 2;
    put_chords(row, (Stretch){stretch.from, split}, depth + 1);
    put_chords(row, (Stretch){split, stretch.to}, depth + 1);
}

/* 0 at the ends of the row, and past them. */
static double turn_at(const PieceRow *row, size_t index)
{
    if (index == 0 || index >= row->n)
        return 0;
    return vec2_angle_between(_cpml_piece_direction(&row->pieces[index - 1], 1),
                              _cpml_piece_direction(&row->pieces[index], 0));
}

static bool is_zigzag(double turn, double next_turn)
{
    return turn * next_turn < 0 && min2(fabs(turn), fabs(next_turn)) > ZIGZAG_TURN;
}

/* One sharp vertex is a corner. Jitter is a zigzag, or a sharp vertex within the tolerance of
 * another or of an end of the row. Finds the first in a stretch. */
static bool find_jitter(const PieceRow *row, Stretch within, Stretch *jitter)
{
    size_t sharp = G_MAXSIZE;
    double last_turn = 0;

    for (size_t i = within.from; i <= within.to && progress_tick(row->progress); i++) {
        const double turn = turn_at(row, i);
        if (is_zigzag(last_turn, turn)) {
            *jitter = (Stretch){i - 1, i};
            return true;
        }
        last_turn = turn;
        if (sharp < i && vec2_distance(vertex(row, sharp), vertex(row, i)) > row->tolerance)
            sharp = G_MAXSIZE;
        if (fabs(turn) <= SHARP_TURN && i > 0 && i < row->n)
            continue;
        if (sharp < i) {
            *jitter = (Stretch){sharp, i};
            return true;
        }
        sharp = i;
    }
    return false;
}

/* The vertex that is the margin away along the row from another, on the way to a limit. */
static size_t step_clear(const PieceRow *row, size_t index, size_t limit)
{
    double left = JITTER_MARGIN * row->tolerance;
    while (index != limit && left > 0) {
        const size_t next = index < limit ? index + 1 : index - 1;
        left -= vec2_distance(vertex(row, index), vertex(row, next));
        index = next;
    }
    return index;
}

/* Takes in all further jitter whose margin would touch that of the stretch. */
static size_t find_end_of_jitter(const PieceRow *row, size_t index, size_t limit)
{
    for (;;) {
        const size_t end = step_clear(row, index, limit);
        const size_t horizon = step_clear(row, end, limit);
        Stretch next;
        if (!find_jitter(row, (Stretch){index, horizon}, &next))
            return end;
        do
            index = next.to;
        while (find_jitter(row, (Stretch){index, horizon}, &next));
    }
}

static void calm_run(const PieceRow *row, Stretch run)
{
    Stretch jitter;
    while (run.from < run.to && find_jitter(row, run, &jitter)) {
        const Stretch rough = {step_clear(row, jitter.from, run.from),
                               find_end_of_jitter(row, jitter.to, run.to)};
        put_chords(row, rough, 0);
        run.from = rough.to;
    }
}

void _cpml_row_calm_jitter(const PieceRow *row)
{
    for (size_t from = 0, to; from < row->n && progress_tick(row->progress); from = to + 1) {
        Box box = box_empty();
        for (to = from; to < row->n && piece_is_tiny(&row->pieces[to], row->tolerance); to++) {
            box = box_union(box, _cpml_piece_box(&row->pieces[to]));
            progress_tick(row->progress);
        }
        if (box_diagonal(box) > row->tolerance)
            calm_run(row, (Stretch){from, to});
    }
}

/* Lines that are in line to rounding have no kink, and stay. The seam stays too: dashes start there. */
void _cpml_row_straighten_kinks(const PieceRow *row)
{
    for (size_t from = 0, to; from < row->n && progress_tick(row->progress); from = to) {
        to = from + 1;
        while (to < row->n && progress_tick(row->progress) &&
               is_faint_joint(&row->pieces[to - 1], &row->pieces[to], row->tolerance))
            to++;

        size_t farthest = from;
        const Stretch side = {from, to};
        const double height = find_farthest_vertex(row, side, &farthest);
        const double magnitude = box_magnitude(box_of(vertex(row, from), vertex(row, to)));
        if (height > COORDINATE_NOISE * magnitude && height <= row->tolerance)
            put_chord(row, side);
    }
}
