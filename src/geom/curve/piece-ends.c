/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/piece-ends.h"

#include "geom/curve/cubic-loop.h"
#include "geom/fit/handle-lengths.h"

/* A handle may move this many times as far as an end does. The curve then moves 1.19 times as far. */
#define HANDLE_PLAY 1.25

/* A similarity moves the middle of an arc 1 / cos(sweep / 4) times as far as its ends: here 1.1. */
#define WIDEST_SIMILAR_ARC 1.7

/* A piece whose chord grows by more than this factor had no shape worth keeping. */
#define MAX_STRETCH 4

/* Two samples for each tail, and enough for the curve to see each lobe of the error several times. */
#define N_SAMPLES (2 * FIT_BLOCK)
#define N_CURVE_SAMPLES (N_SAMPLES - 4)

/* The fit settles within eight rounds, and the kernel may give up the last three. It stops early
 * within a part of the whole size that no drawing shows. */
#define FIT_ROUNDS 11
#define CLOSE_FIT 1e-4

/* Of the whole size: no handle gets so short that rounding takes its direction. */
#define SHORTEST_HANDLE 0x1p-12

/* For a loop that only just came to be: shortening the handles a little opens it again. */
static Cubic without_loop(Cubic cubic)
{
    const double shortening = 0.9;
    double times[2];

    while (_cpml_cubic_self_crossing(&cubic, times)) {
        cubic.p[1] = vec2_lerp(cubic.p[0], cubic.p[1], shortening);
        cubic.p[2] = vec2_lerp(cubic.p[3], cubic.p[2], shortening);
    }
    return cubic;
}

/* The similarity would swing a wide arc far out. This one reaches as far from its new chord as the
 * old one's middle is, and no farther. */
static Piece wide_arc_with_ends(const Arc *arc, Vec2 from, Vec2 to)
{
    const Vec2 chord = vec2_sub(to, from), axis = vec2_unit(chord);
    const double height = vec2_cross(axis, vec2_sub(_cpml_arc_point(arc, 0.5), from));
    return _cpml_piece_through(from,
                               vec2_along(vec2_lerp(from, to, 0.5), vec2_normal(axis), height), to);
}

/* By the similarity that takes the old chord to the new one, which can make no loop. A cubic that
 * strays far from its chord would be swung too far by it, and has its handles held back. */
Piece _cpml_piece_with_ends(const Piece *piece, Vec2 from, Vec2 to)
{
    const Vec2 start = piece_start(piece);
    const Vec2 chord = piece->kind == PIECE_ARC ? _cpml_arc_chord(&piece->arc, 1)
                                                : vec2_sub(piece_end(piece), start);
    const Vec2 shifts[] = {vec2_sub(from, start), vec2_sub(vec2_sub(to, start), chord)};
    if (piece->kind != PIECE_ARC && vec2_equal(from, start) && vec2_equal(to, piece_end(piece)))
        return *piece;
    if (piece->kind == PIECE_LINE || !(MAX_STRETCH * vec2_length(chord) > vec2_distance(from, to)))
        return piece_line(from, to);

    if (piece->kind == PIECE_ARC && fabs(piece->arc.sweep) > WIDEST_SIMILAR_ARC)
        return wide_arc_with_ends(&piece->arc, from, to);

    /* The similarity moves the point p by shifts[0] + (p - start) * change. */
    const Vec2 change =
        vec2_scale(vec2_in_frame(vec2_sub(shifts[1], shifts[0]), chord), 1 / vec2_squared(chord));
    if (piece->kind == PIECE_ARC) {
        const Vec2 factor = vec2(1 + change.x, change.y), through = piece->arc.through;
        return piece_arc((Arc){
            from, to,
            vec2_add(through, vec2_add(shifts[0], vec2_turn(vec2_sub(through, start), change))),
            vec2_unit(vec2_turn(piece->arc.direction, factor)), piece->arc.sweep,
            piece->arc.length * vec2_length(factor)});
    }

    const double play = HANDLE_PLAY * max2(vec2_length(shifts[0]), vec2_length(shifts[1]));
    const Vec2 *p = piece->cubic.p;
    Cubic moved = {{from, from, to, to}};
    bool is_held_back = false;
    for (int i = 1; i < 3; i++) {
        const Vec2 shift = vec2_add(shifts[0], vec2_turn(vec2_sub(p[i], start), change));
        const double share = min2(play / vec2_length(shift), 1);
        is_held_back |= share < 1;
        if (!vec2_equal(p[i], p[i == 1 ? 0 : 3]))
            moved.p[i] = vec2_along(p[i], shift, share);
    }
    return piece_cubic(is_held_back ? without_loop(moved) : moved);
}

/* The samples run from the middle of one tail, by its inner end, along the curve to the other's. */
static Vec2 sample_with_tails(const Cubic *cubic, Vec2 to, int index)
{
    if (index == 0 || index == N_SAMPLES - 1)
        return index == 0 ? vec2_scale(cubic->p[0], 0.5) : vec2_lerp(cubic->p[3], to, 0.5);
    return cubic_point(cubic, (index - 1.0) / (N_CURVE_SAMPLES + 1));
}

/* The lengths of the polyline through the points, from a cubic's start to each of them and on to its
 * end, as shares of the whole. */
static void put_shares(const Cubic *cubic, const Vec2 *points, double shares[N_SAMPLES + 2])
{
    shares[0] = 0;
    for (int i = 0; i <= N_SAMPLES; i++)
        shares[i + 1] = shares[i] + vec2_distance(i > 0 ? points[i - 1] : cubic->p[0],
                                                  i < N_SAMPLES ? points[i] : cubic->p[3]);

    const double per_length = 1 / shares[N_SAMPLES + 1];
    for (int i = 1; i <= N_SAMPLES + 1; i++)
        shares[i] *= per_length;
}

/* The times at which a cubic has come about as far as each sample. */
static void pair_by_length(const Cubic *cubic, const Vec2 *samples, double *times)
{
    const Hodograph h = cubic_hodograph(cubic);
    const double step = 1.0 / (N_SAMPLES + 1);
    double wanted[N_SAMPLES + 2], own[N_SAMPLES + 2];
    Vec2 points[N_SAMPLES];

    for (int i = 0; i < N_SAMPLES; i++)
        points[i] = vec2_add(cubic->p[0], hodograph_travel(&h, (i + 1) * step));
    put_shares(cubic, points, own);
    put_shares(cubic, samples, wanted);
    for (int i = 1, j = 0; i <= N_SAMPLES; i++) {
        while (j < N_SAMPLES && own[j + 1] < wanted[i])
            j++;
        times[i - 1] = (j + clamp((wanted[i] - own[j]) / (own[j + 1] - own[j]), 0, 1)) * step;
    }
}

Cubic _cpml_cubic_with_tails(const Cubic *cubic, Vec2 from, Vec2 to)
{
    const double size =
        3 * cubic_reach(cubic) + vec2_distance(from, cubic->p[0]) + vec2_distance(to, cubic->p[3]);
    const double scale = safe_scale(size);
    const Cubic local = cubic_relative(cubic, from, scale);
    FitTarget target = {
        .to = vec2_scale(vec2_sub(to, from), scale),
        .directions = {_cpml_cubic_direction(cubic, 0), _cpml_cubic_direction(cubic, 1)},
        .shortest_handle = SHORTEST_HANDLE * size * scale,
        .longest_handle = size * scale,
        .n = N_SAMPLES};

    /* To begin with, the inner control points stay where they are. */
    Fit fit = {.handles = {vec2_length(local.p[1]), vec2_distance(target.to, local.p[2])}};
    const Cubic guess = fit_cubic(&target, fit.handles);
    Vec2 samples[N_SAMPLES];
    for (int i = 0; i < N_SAMPLES; i++) {
        samples[i] = sample_with_tails(&local, target.to, i);
        target.x[i] = samples[i].x;
        target.y[i] = samples[i].y;
    }
    pair_by_length(&guess, samples, fit.t);
    LANES_CALL(_cpml_fit_improve)(&target, &fit, CLOSE_FIT * size * scale, FIT_ROUNDS);

    target.from = from;
    target.to = to;
    return fit_cubic(&target, (const double[]){fit.handles[0] / scale, fit.handles[1] / scale});
}
