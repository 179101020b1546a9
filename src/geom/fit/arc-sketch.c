/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A stroke is made as long as the margin allows. That runs a little past a true change of
 * curvature, so its end then moves back to where it and the next stroke fit best. */

#include "geom/fit/arc-sketch.h"

#include "geom/fit/distance-bound.h"
#include "math/gallop.h"

/* Enough to even out noise. They only propose a stroke: the proof looks at every piece. */
#define MAX_SAMPLES 24

/* A polyline's vertices are on its curve and its lines are not. Their sag counts for this part of
 * the margin, which tells a long side from a flat arc through the same three vertices. */
#define SAG_WEIGHT 0.25

/* In tolerances: a stroke that bulges by more is an arc, however wide the margin. */
#define STRAIGHT_BULGE 0.125

/* A line this many times as long as the others in its stroke is a side, and no chord of an arc.
 * Flattening gives ratios of up to 4. */
#define SIDE_RATIO 8

/* Each round of the search for a joint tries this many steps, and keeps the two around the best. */
#define JOINT_STEPS 6

static size_t sample_index(size_t from, size_t to, size_t k)
{
    return to - from <= MAX_SAMPLES ? from + k : from + k * (to - from - 1) / (MAX_SAMPLES - 1);
}

/* From each point of an arc, the way on to its end is turned by half the sweep against the way from
 * its start. Noise disturbs that angle inversely to the product of the two lengths, so least squares
 * weigh it by that product squared. */
static Vec2 weighted_turn(Line chord, Vec2 point, double scale)
{
    const Vec2 turn = vec2_in_frame(vec2_scale(vec2_sub(chord.to, point), scale),
                                    vec2_scale(vec2_sub(point, chord.from), scale));
    return vec2_scale(turn, vec2_length(turn));
}

static double best_sweep(const SmoothRun *run, size_t from, size_t to, Line chord)
{
    Vec2 sum = {0, 0};
    for (size_t k = 0; k < MIN(to - from, MAX_SAMPLES); k++) {
        const Piece *piece = &run->pieces[sample_index(from, to, k)];
        const Vec2 point =
            piece->kind == PIECE_LINE ? piece_end(piece) : _cpml_piece_point(piece, 0.5);
        sum = vec2_add(sum, weighted_turn(chord, point, 1 / run->size));
    }
    return vec2_is_zero(sum) ? 0 : 2 * atan2(sum.y, sum.x);
}

/* A side and the short chords at its two ends may well have their vertices on one circle. */
static bool has_side(const SmoothRun *run, size_t from, size_t to)
{
    const size_t n = to - from;
    double longest = 0, sum = 0;
    if (n < 2 || n > MAX_SAMPLES)
        return false;
    for (size_t i = from; i < to; i++) {
        const double length =
            vec2_distance(piece_start(&run->pieces[i]), piece_end(&run->pieces[i]));
        sum += length;
        longest = max2(longest, run->pieces[i].kind == PIECE_LINE ? length : 0);
    }
    return longest * (double)(n - 1) > SIDE_RATIO * (sum - longest);
}

static double distance_from(const Piece *stroke, Vec2 point)
{
    return stroke->kind == PIECE_ARC ? fabs(_cpml_arc_signed_distance(&stroke->arc, point))
                                     : _cpml_piece_distance(stroke, point);
}

typedef struct {
    double worst, mean;
} Miss;

/* Proposes a stroke, and returns how far it misses the samples. */
static Miss propose(const SmoothRun *run, size_t from, size_t to, double margin, Piece *stroke)
{
    const Line chord = {piece_start(&run->pieces[from]), piece_end(&run->pieces[to - 1])};
    const double sweep = best_sweep(run, from, to, chord);
    const double bulge = vec2_distance(chord.from, chord.to) * fabs(tan(sweep / 4)) / 2;
    Miss miss = {0, 0};
    double sag = 0;

    if (bulge <= min2(margin, STRAIGHT_BULGE * run->tolerance) || has_side(run, from, to) ||
        !_cpml_run_make_arc(run, chord.from, chord.to, sweep, stroke))
        *stroke = piece_line(chord.from, chord.to);
    for (size_t k = 0; k < MIN(to - from, MAX_SAMPLES); k++) {
        const Piece *piece = &run->pieces[sample_index(from, to, k)];
        const double inside = distance_from(stroke, _cpml_piece_point(piece, 0.5));
        const double at_end = distance_from(stroke, piece_end(piece));
        const bool is_line = piece->kind == PIECE_LINE;
        miss.worst = max2(miss.worst, is_line ? at_end : max2(at_end, inside));
        miss.mean += (at_end + (is_line ? 0 : inside)) / MAX_SAMPLES;
        sag = max2(sag, is_line ? inside : 0);
    }
    miss.worst += SAG_WEIGHT * margin * sag / run->tolerance;
    return miss;
}

/* The worst miss alone would hide a misplaced end behind another that is as bad. */
static double misfit(const SmoothRun *run, size_t from, size_t to, double margin)
{
    Piece stroke;
    const Miss miss = propose(run, from, to, margin, &stroke);
    return miss.worst + miss.mean;
}

static bool is_stroke(const SmoothRun *run, size_t from, size_t to, double margin)
{
    Piece stroke;
    return propose(run, from, to, margin, &stroke).worst <= margin &&
           _cpml_pieces_follow(run->pieces + from, to - from, &stroke, run->tolerance,
                               run->progress);
}

typedef struct {
    const SmoothRun *run;
    size_t from;
    double margin;
} StrokeTrial;

static bool makes_a_stroke(void *data, size_t count)
{
    const StrokeTrial *trial = data;
    return is_stroke(trial->run, trial->from, trial->from + count, trial->margin);
}

static size_t farthest_end(const SmoothRun *run, size_t from, double margin)
{
    StrokeTrial trial = {run, from, margin};
    return from + gallop(&(Gallop){makes_a_stroke, &trial, .most = run->n - from});
}

/* The joint, up to `high`, that suits the strokes from it to both ends best; or else the given one. */
static size_t best_joint(const SmoothRun *run, size_t from, size_t given, size_t high, size_t to,
                         double margin)
{
    size_t low = from + 1, best = given, step = 0;
    double least = misfit(run, from, given, margin) + misfit(run, given, to, margin);

    while (step != 1) {
        step = (high - low) / JOINT_STEPS + 1;
        for (size_t joint = low; joint <= high; joint += step) {
            const double sum = misfit(run, from, joint, margin) + misfit(run, joint, to, margin);
            if (sum < least) {
                least = sum;
                best = joint;
            }
        }
        low = best - MIN(step - 1, best - low);
        high = MIN(best + step - 1, high);
    }
    return best != given && is_stroke(run, from, best, margin) && is_stroke(run, best, to, margin)
               ? best
               : given;
}

/* Each joint was placed while the far end of the next stroke was still too late. */
static void settle_joints(const SmoothRun *run, SketchStroke *strokes, size_t n, double margin)
{
    for (size_t i = n; i-- > 1 && progress_tick(run->progress);) {
        SketchStroke *before = &strokes[i - 1], *after = &strokes[i];
        before->to = after->from =
            best_joint(run, before->from, after->from, after->to - 1, after->to, margin);
    }
}

/* A whole circle is best cut in halves. */
static bool is_two_halves(const SmoothRun *run, double margin)
{
    return run->n > 1 &&
           vec2_equal(piece_start(run->pieces), piece_end(&run->pieces[run->n - 1])) &&
           is_stroke(run, 0, run->n / 2, margin) && is_stroke(run, run->n / 2, run->n, margin);
}

static size_t stroke_end(const SmoothRun *run, size_t from, double margin)
{
    const size_t end = farthest_end(run, from, margin);
    if (end == run->n || end == from + 1)
        return end;
    return best_joint(run, from, end, end, farthest_end(run, end, margin), margin);
}

GArray *_cpml_run_sketch(const SmoothRun *run, double margin)
{
    GArray *strokes = g_array_new(FALSE, FALSE, sizeof(SketchStroke));
    const bool is_halved = is_two_halves(run, margin);
    for (size_t from = 0; from < run->n && progress_tick(run->progress);) {
        const size_t to =
            is_halved ? (from == 0 ? run->n / 2 : run->n) : stroke_end(run, from, margin);
        const SketchStroke stroke = {.from = from, .to = to};
        g_array_append_val(strokes, stroke);
        from = to;
    }
    if (!is_halved && strokes->len > 1)
        settle_joints(run, &g_array_index(strokes, SketchStroke, 0), strokes->len, margin);
    for (guint i = 0; i < strokes->len && progress_tick(run->progress); i++) {
        SketchStroke *stroke = &g_array_index(strokes, SketchStroke, i);
        stroke->piece = run->pieces[stroke->from];
        if (stroke->to > stroke->from + 1 || is_stroke(run, stroke->from, stroke->to, margin))
            propose(run, stroke->from, stroke->to, margin, &stroke->piece);
    }
    return strokes;
}
