/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ops/edit/two-as-one.h"

#include "geom/curve/contact-margin.h"
#include "geom/curve/piece-list.h"
#include "geom/parallel/offset-handles.h"

/* On both pieces together. The error of a fit has up to four lobes and a corner. */
#define N_SAMPLES 40

/* On the shorter piece, which may be a hook. */
#define FEWEST_SAMPLES 4

/* Of the length: the search for handles goes on until the error is below this. */
#define FIT_GOAL 1e-6

/* In contact margins. Splitting rounds each control point, and undoing it triples that or so. */
#define SPLIT_MARGINS 16

static Vec2 third_difference(const Cubic *cubic)
{
    return cubic_hodograph(cubic).a;
}

static double control_distance(const Cubic *a, const Cubic *b)
{
    double distance = 0;

    for (int i = 0; i < 4; i++)
        distance = max2(distance, vec2_distance(a->p[i], b->p[i]));
    return distance;
}

/* Whether the two are a cubic that was split where their times are as 1 to `ratio`. It is found by
 * carrying the longer part on, since the shorter has few digits. */
static bool undo_split(const Piece pair[2], double ratio, double margin, Cubic *whole)
{
    const Cubic *first = &pair[0].cubic, *second = &pair[1].cubic;
    const double t = 1 / (1 + ratio);

    if (!(t > 0 && t < 1))
        return false;
    *whole =
        ratio < 1 ? _cpml_cubic_part(first, 0, 1 + ratio) : _cpml_cubic_part(second, -1 / ratio, 1);
    whole->p[0] = first->p[0];
    whole->p[3] = second->p[3];
    if (vec2_equal(first->p[1], first->p[0]))
        whole->p[1] = whole->p[0];
    if (vec2_equal(second->p[2], second->p[3]))
        whole->p[2] = whole->p[3];

    const Cubic parts[] = {_cpml_cubic_part(whole, 0, t), _cpml_cubic_part(whole, t, 1)};
    return max2(control_distance(&parts[0], first), control_distance(&parts[1], second)) <= margin;
}

/* The handles at a split are in proportion to the times. At a cusp they have no length, but the third
 * derivatives are as the cubes of the times. */
static bool are_one_cubic(const Piece pair[2], double margin, Cubic *whole)
{
    const Cubic *first = &pair[0].cubic, *second = &pair[1].cubic;

    return pair[0].kind == PIECE_CUBIC && pair[1].kind == PIECE_CUBIC &&
           (undo_split(pair, vec2_length(cubic_leg(second, 0)) / vec2_length(cubic_leg(first, 2)),
                       margin, whole) ||
            undo_split(
                pair,
                cbrt(vec2_length(third_difference(second)) / vec2_length(third_difference(first))),
                margin, whole));
}

/* The joint is sampled twice, with each of its directions. */
static void take_samples(const Piece pair[2], OffsetSamples *samples)
{
    const double length = _cpml_pieces_length(pair, 2), share = _cpml_piece_length(pair) / length;
    const int n_first = (int)clamp(share * N_SAMPLES, FEWEST_SAMPLES, N_SAMPLES - FEWEST_SAMPLES);

    samples->n = 0;
    for (int k = 0; k < 2; k++) {
        const int n = k == 0 ? n_first : N_SAMPLES - n_first;

        for (int i = 0; i <= n; i++) {
            const double pos = (double)i / n, t = _cpml_piece_time_at_pos(&pair[k], pos);

            samples->at[samples->n++] =
                (OffsetSample){_cpml_piece_point(&pair[k], t), _cpml_piece_direction(&pair[k], t),
                               k == 0 ? share * pos : lerp(share, 1, pos)};
        }
        samples->handles[k] = vec2_length(_cpml_piece_derivative(&pair[k], k)) / 3 /
                              max2(k == 0 ? share : 1 - share, DBL_EPSILON);
    }
}

static Cubic nearest_cubic(const Piece pair[2], double size)
{
    const Vec2 from = piece_start(&pair[0]), to = piece_end(&pair[1]);
    const double scale = safe_scale(size);
    const Piece local[] = {_cpml_piece_relative(&pair[0], from, scale),
                           _cpml_piece_relative(&pair[1], from, scale)};
    OffsetSamples samples = {0};

    take_samples(local, &samples);

    const OffsetHandles fit =
        LANES_CALL(_cpml_offset_handles_find)(&samples, FIT_GOAL * size * scale);
    return (Cubic){
        {from, vec2_along(from, samples.at[0].direction, max2(fit.lengths[0], 0) / scale),
         vec2_along(to, samples.at[samples.n - 1].direction, -max2(fit.lengths[1], 0) / scale),
         to}};
}

Piece _cpml_pieces_as_one(const Piece pair[2], double tolerance)
{
    const Box box = box_union(piece_rough_box(&pair[0]), piece_rough_box(&pair[1]));
    const double margin = SPLIT_MARGINS * contact_margin(box);
    const Piece chord = piece_line(piece_start(&pair[0]), piece_end(&pair[1]));
    Piece one = pair[0];

    if (_cpml_piece_is_point(&pair[0]) || _cpml_piece_is_point(&pair[1]))
        return pair[_cpml_piece_is_point(&pair[0])];
    if (pair[0].kind == PIECE_LINE && pair[1].kind == PIECE_LINE &&
        _cpml_piece_distance(&chord, pair[0].line.to) <= tolerance)
        return chord;
    if (pair[0].kind == PIECE_ARC && pair[1].kind == PIECE_ARC &&
        _cpml_arc_extend(&one.arc, &pair[1].arc, 2 * G_PI + margin / arc_radius(&one.arc),
                         tolerance))
        return one;
    if (are_one_cubic(pair, margin, &one.cubic))
        return piece_cubic(one.cubic);
    one = piece_cubic(nearest_cubic(pair, box_diagonal(box)));
    return _cpml_piece_bulge(&one) <= margin ? chord : one;
}
