/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Giving a piece new ends, while it keeps its kind and as much of its shape as it can. */

#include "primitive/join.h"

/* An end that moves by less than this part of the piece's size changes its shape by less than a
 * drawing shows, and needs no refit. */
#define SLIGHT_MOVE 1e-4

/* A middle point nearer than this part of an arc to an end defines its circle poorly. */
#define MIDDLE_CLEARANCE 0.125

/* The fit has two unknowns: this many samples see each lobe of its error several times, and it
 * settles within this many rounds. */
#define CURVE_SAMPLES 11
#define FIT_ROUNDS 8

/* Added to the diagonal of the normal equations, whose entries are near 1. It holds still a handle
 * that has no say in the error, as on a straight curve. */
#define FIT_DAMPING 1e-4

/* The samples of the curve, and the middle and inner end of each tail. */
#define MAX_SAMPLES (CURVE_SAMPLES + 4)

/* A curve with straight tails, to be followed by one cubic. */
typedef struct {
    Vec2 samples[MAX_SAMPLES];
    int n_samples;
    Vec2 ends[2], inward[2];
} Target;

static Cubic cubic_with_handles(const Target *target, Vec2 lengths)
{
    const Vec2 *ends = target->ends;
    return (Cubic){{ends[0], vec2_along(ends[0], target->inward[0], lengths.x),
                    vec2_along(ends[1], target->inward[1], lengths.y), ends[1]}};
}

/* Returns the worst distance from the samples, and writes the Gauss-Newton step of the handle
 * lengths: each moves B(t) along its tangent by its Bernstein weight, and only the part of that
 * along the normal changes a distance. */
static double fit_step(const Target *target, const Cubic *cubic, Vec2 *step)
{
    double worst = 0, aa = FIT_DAMPING, ab = 0, bb = FIT_DAMPING;
    Vec2 right = {0, 0};
    for (int i = 0; i < target->n_samples; i++) {
        const double t = cubic_closest_time(cubic, target->samples[i]), s = 1 - t;
        const Vec2 miss = vec2_sub(target->samples[i], cubic_point(cubic, t));
        const Vec2 normal = vec2_normal(_cpml_cubic_direction(cubic, t));
        const Vec2 row = {3 * s * s * t * vec2_dot(normal, target->inward[0]),
                          3 * s * t * t * vec2_dot(normal, target->inward[1])};
        aa += row.x * row.x;
        ab += row.x * row.y;
        bb += row.y * row.y;
        right = vec2_along(right, row, vec2_dot(normal, miss));
        worst = max2(worst, vec2_length(miss));
    }
    *step = vec2_scale(vec2(bb * right.x - ab * right.y, aa * right.y - ab * right.x),
                       1 / (aa * bb - ab * ab));
    return worst;
}

/* A handle may halve in a round, so it never flips, and grows by no more than the target's size. */
static Cubic fit_handles(const Target *target, Vec2 lengths, double size)
{
    Cubic best = cubic_with_handles(target, lengths);
    double least = INFINITY;
    for (int round = 0; round < FIT_ROUNDS; round++) {
        const Cubic cubic = cubic_with_handles(target, lengths);
        Vec2 step;
        const double worst = fit_step(target, &cubic, &step);
        if (worst < least) {
            least = worst;
            best = cubic;
        }
        lengths.x += clamp(step.x, -lengths.x / 2, size);
        lengths.y += clamp(step.y, -lengths.y / 2, size);
    }
    return best;
}

/* The cubic between new ends that has the old end directions, and follows the old curve. */
static Cubic move_cubic_ends(const Cubic *cubic, Vec2 from, Vec2 to)
{
    const Vec2 *p = cubic->p;
    const Vec2 tails = {vec2_distance(from, p[0]), vec2_distance(to, p[3])};
    const double size = cubic_reach(cubic);
    if (tails.x + tails.y <= SLIGHT_MOVE * size || size == 0)
        return (Cubic){{from, vec2_equal(p[0], p[1]) ? from : vec2_add(p[1], vec2_sub(from, p[0])),
                        vec2_equal(p[2], p[3]) ? to : vec2_add(p[2], vec2_sub(to, p[3])), to}};

    Target target = {
        .ends = {from, to},
        .inward = {_cpml_cubic_direction(cubic, 0), vec2_negate(_cpml_cubic_direction(cubic, 1))},
    };
    for (int i = 1; i <= CURVE_SAMPLES; i++)
        target.samples[target.n_samples++] = cubic_point(cubic, i / (CURVE_SAMPLES + 1.0));
    for (int i = 0; i < 2; i++) {
        const Vec2 tip = i == 0 ? p[0] : p[3];
        target.samples[target.n_samples++] = tip;
        target.samples[target.n_samples++] = vec2_lerp(tip, target.ends[i], 0.5);
    }

    /* To begin with, the inner control points stay where they are. */
    const Vec2 lengths = {vec2_distance(from, p[1]), vec2_distance(to, p[2])};
    return fit_handles(&target, lengths, size + tails.x + tails.y);
}

/* Ends that left the circle could pass a middle point on it, and turn the arc inside out. This
 * middle keeps the sweep instead, tan(sweep / 4) half chords off the chord, unless that would make
 * a nearly full circle higher than its diameter. */
static Vec2 middle_off_circle(const Arc *arc, Vec2 from, Vec2 to, double sweep)
{
    const Vec2 chord = vec2_sub(to, from);
    const double half = vec2_length(chord) / 2;
    const double height = min2(half * fabs(tan(sweep / 4)), max2(half, 2 * arc_radius(arc)));
    return vec2_along(vec2_lerp(from, to, 0.5), vec2_normal(vec2_unit(chord)),
                      -copysign(height, sweep));
}

static Vec2 recut_middle(const Arc *arc, Cut start, Cut end)
{
    const double span = end.t - start.t;
    const double stray = fabs(_cpml_arc_signed_distance(arc, start.point)) +
                         fabs(_cpml_arc_signed_distance(arc, end.point));
    if (stray > SLIGHT_MOVE * arc->length * fabs(span) && !vec2_equal(start.point, end.point))
        return middle_off_circle(arc, start.point, end.point, arc->sweep * span);

    const double share = (_cpml_arc_project(arc, arc->through) - start.t) / span;
    const bool is_uncut = start.t == 0 && end.t == 1;
    if (is_uncut || fabs(share - 0.5) <= 0.5 - MIDDLE_CLEARANCE)
        return arc->through;
    return _cpml_arc_point(arc, (start.t + end.t) / 2);
}

Piece _cpml_recut(const Piece *piece, Cut start, Cut end)
{
    if (piece->kind == PIECE_LINE || start.t == end.t)
        return piece_line(start.point, end.point);

    if (piece->kind == PIECE_CUBIC) {
        const Cubic part = _cpml_cubic_part(&piece->cubic, start.t, end.t);
        return piece_cubic(move_cubic_ends(&part, start.point, end.point));
    }

    /* Equal ends mean a full circle, which an arc cut down to nothing must not become. */
    const bool is_minor = fabs(piece->arc.sweep * (end.t - start.t)) < G_PI;
    if (is_minor && vec2_equal(start.point, end.point))
        return piece_line(start.point, end.point);
    return _cpml_piece_through(start.point, recut_middle(&piece->arc, start, end), end.point);
}
