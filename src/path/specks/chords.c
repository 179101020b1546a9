/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Runs of lines whose joints are each within the tolerance of straight. Vertex i is the start of
 * piece i.
 *
 * Such a run is a straight side, a flattened curve, or several of those with corners between. Its
 * lines give true directions unless they jitter, as they do once their ends are rounded. Then the
 * run is fitted as cpml_path_simplify() would, and its vertices are put on the fit. */

#include "geom/fit/douglas-peucker.h"
#include "geom/fit/flatten.h"
#include "geom/fit/simplify-row.h"
#include "path/specks/row.h"

/* In radians. A slighter turn moves a miter by less than 1/500 of the pen. */
#define FAINTEST_JITTER 0.002

/* On a flattened curve, each turn has a neighbour that turns the same way by at least this part. */
#define TREND 0.25

/* Fewer lines cannot tell noise from shape, and get chords. */
#define DENSE_RUN 12

/* Of the tolerance. Rounding leaves a side near an axis as a stair with few steps, which does not
 * measure as noise; but a run that is redrawn is known to have some. */
#define LEAST_NOISE 0.125

/* Of what a run may move: for the sag of the lines that are put on its fit. */
#define SAG_SHARE 0.1

static bool is_within_run(const PieceRow *row, const Piece *before, const Piece *after)
{
    const bool is_tiny[] = {piece_is_tiny(before, row->tolerance),
                            piece_is_tiny(after, row->tolerance)};

    if (is_tiny[0] || is_tiny[1])
        return (is_tiny[0] || before->kind == PIECE_LINE) &&
               (is_tiny[1] || after->kind == PIECE_LINE);
    return is_faint_joint(before, after, row->tolerance);
}

/* 0 at the ends of the run, and past them. */
static double turn_at(const PieceRow *row, VertexRange run, size_t index)
{
    if (index <= run.from || index >= run.to)
        return 0;
    return vec2_angle_between(_cpml_piece_direction(&row->pieces[index - 1], 1),
                              _cpml_piece_direction(&row->pieces[index], 0));
}

static bool is_trend(double turn, double neighbour)
{
    return neighbour / turn >= TREND;
}

/* Whether some piece is out of line: a step aside, or a tiny one across a corner or at an end. */
static bool has_jitter(const PieceRow *row, VertexRange run)
{
    double turns[4] = {0, 0, 0, turn_at(row, run, run.from + 1)};

    for (size_t i = run.from; i < run.to && progress_tick(row->progress); i++) {
        for (int k = 0; k < 3; k++)
            turns[k] = turns[k + 1];
        turns[3] = turn_at(row, run, i + 2);

        const bool turns_in = fabs(turns[1]) > FAINTEST_JITTER,
                   turns_out = fabs(turns[2]) > FAINTEST_JITTER;
        const bool breaks_in = turns_in && !is_trend(turns[1], turns[0]);
        const bool breaks_out = turns_out && !is_trend(turns[2], turns[3]);

        if (turns_in && turns_out && opposite_signs(turns[1], turns[2]) &&
            (breaks_in || breaks_out))
            return true;
        if ((breaks_in || i == run.from) && (breaks_out || i + 1 == run.to) &&
            piece_is_tiny(&row->pieces[i], row->tolerance))
            return true;
    }
    return false;
}

/* How far the polyline through the run's vertices is from the input. */
static double drift_of_vertices(const PieceRow *row, VertexRange run)
{
    double drift = 0;

    for (size_t i = run.from; i < run.to; i++)
        drift = max2(drift, row->drifts[i].before_pass + _cpml_piece_bulge(&row->pieces[i]));
    return drift;
}

static void put_chord(const PieceRow *row, VertexRange range, double drift)
{
    const Piece chord = range_chord(row->pieces, range);

    for (size_t i = range.from; i + 1 < range.to; i++)
        piece_drop(&row->pieces[i]);
    row->pieces[range.to - 1] = chord;
    row_note_drift(row, range.to - 1, drift);
}

static void put_chords(const PieceRow *row, VertexRange run, double drift)
{
    const Piece *pieces = row->pieces + run.from;
    const size_t n = run.to - run.from;
    g_autofree bool *keeps = g_new0(bool, n + 1);

    keeps[n] = true;
    _cpml_douglas_peucker(pieces, (VertexRange){0, n}, SPECK_BUDGET * row->tolerance - drift, keeps,
                          row->progress);
    for (size_t from = 0, to = 1, farthest = 0; from < n; from = to++) {
        while (!keeps[to])
            to++;
        if (to > from + 1)
            put_chord(row, (VertexRange){run.from + from, run.from + to},
                      drift +
                          _cpml_find_farthest_vertex(pieces, (VertexRange){from, to}, &farthest));
    }
}

/* The curves share all the lines that there is room for, so that the last before a corner points
 * as nearly the right way as can be. False if those are too few for the sag. */
static bool put_on_fit(const PieceRow *row, VertexRange run, const PieceList *fit, double sag,
                       double drift)
{
    double n_spare = (double)(run.to - run.from), n_needed = 0;

    for (size_t i = 0; i < fit->n; i++) {
        if (fit->pieces[i].kind == PIECE_LINE)
            n_spare--;
        else
            n_needed += ceil(_cpml_piece_count_even_lines(&fit->pieces[i], sag));
    }
    if (n_needed > n_spare)
        return false;

    size_t at = run.from;
    for (const Piece *piece = fit->pieces; piece < fit->pieces + fit->n; piece++) {
        const size_t n =
            piece->kind == PIECE_LINE
                ? 1
                : (size_t)(ceil(_cpml_piece_count_even_lines(piece, sag)) * n_spare / n_needed);

        for (size_t k = 0; k < n; k++, at++) {
            row->pieces[at] = piece_line(_cpml_piece_point(piece, (double)k / (double)n),
                                         _cpml_piece_point(piece, (double)(k + 1) / (double)n));
            row_note_drift(row, at, drift);
        }
    }
    for (; at < run.to; at++)
        piece_drop(&row->pieces[at]);
    return true;
}

static bool redraw_smoothly(const PieceRow *row, VertexRange run, bool is_closed, double drift)
{
    const double budget = SPECK_BUDGET * row->tolerance, scale = safe_scale(row->tolerance);
    g_auto(PieceList) lines;
    g_auto(PieceList) fit;

    piece_list_init(&lines);
    piece_list_init(&fit);
    for (size_t i = run.from; i < run.to; i++)
        if (!vec2_equal(piece_start(&row->pieces[i]), piece_end(&row->pieces[i])))
            piece_list_add(&lines, range_chord(row->pieces, (VertexRange){i, i + 1}));
    if (lines.n == 0)
        return false;

    const ProgressStage stage = progress_stage(row->progress);
    progress_enter(row->progress, stage, 0, 0);
    _cpml_pieces_scale(lines.pieces, lines.n, scale);
    _cpml_simplify_row(&lines, is_closed,
                       &(RowFitting){(1 - SAG_SHARE) * (budget - drift) * scale,
                                     LEAST_NOISE * row->tolerance * scale, .is_hasty = true},
                       &fit, row->progress);
    _cpml_pieces_scale(fit.pieces, fit.n, 1 / scale);
    progress_enter(row->progress, stage, 0, 1);
    return progress_is_cancelled(row->progress) ||
           put_on_fit(row, run, &fit, SAG_SHARE * (budget - drift), budget);
}

/* Lines that are in line to rounding have no kink, and stay. Returns whether the run has changed. */
static bool calm_run(const PieceRow *row, VertexRange run, bool is_closed)
{
    size_t farthest = 0;
    const double budget = SPECK_BUDGET * row->tolerance, drift = drift_of_vertices(row, run);
    const double height = _cpml_find_farthest_vertex(row->pieces, run, &farthest);
    const Line chord = range_chord(row->pieces, run).line;

    if (drift >= budget ||
        (drift == 0 && height <= COORDINATE_NOISE * box_magnitude(box_of(chord.from, chord.to))))
        return false;
    if (drift + height <= budget && !vec2_equal(chord.from, chord.to))
        put_chord(row, run, drift + height);
    else if (!has_jitter(row, run))
        return false;
    else if (run.to - run.from < DENSE_RUN || !redraw_smoothly(row, run, is_closed, drift))
        put_chords(row, run, drift);
    return true;
}

static void rotate_row(const PieceRow *row, size_t count)
{
    _cpml_rotate_array(row->pieces, sizeof *row->pieces, row->n, count);
    _cpml_rotate_array(row->drifts, sizeof *row->drifts, row->n, count);
}

/* How many pieces at the end of a closed row are of one run with its first; all if it has no other. */
static size_t count_before_seam(const PieceRow *row)
{
    size_t count = 0;

    while (row->is_closed && !row->keeps_seam && count < row->n && progress_tick(row->progress) &&
           is_within_run(row, &row->pieces[row->n - 1 - count],
                         &row->pieces[(row->n - count) % row->n]))
        count++;
    return count;
}

/* The seam moves only if the run that it lies in changes. */
static void calm_runs(const PieceRow *row, bool takes_dense)
{
    const size_t n_before = count_before_seam(row), shift = n_before % row->n;
    bool has_lost_seam = false;

    rotate_row(row, (row->n - shift) % row->n);
    for (size_t from = 0, to = 1; from < row->n && progress_tick(row->progress); from = to++) {
        while (to < row->n && progress_tick(row->progress) &&
               is_within_run(row, &row->pieces[to - 1], &row->pieces[to]))
            to++;
        if (to > from + 1 && (to - from >= DENSE_RUN) == takes_dense &&
            calm_run(row, (VertexRange){from, to}, n_before == row->n))
            has_lost_seam |= from == 0;
    }
    if (!has_lost_seam)
        rotate_row(row, shift);
}

void _cpml_row_calm_dense_runs(const PieceRow *row)
{
    calm_runs(row, true);
}

void _cpml_row_calm_short_runs(const PieceRow *row)
{
    calm_runs(row, false);
}
