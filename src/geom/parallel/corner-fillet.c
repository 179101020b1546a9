/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* With P and Q on the arms, unit tangents S and T there, and n() the normal, a circle of radius r
 * touches both where P + side r n(S) = Q - side r n(T). That has many solutions on curved arms. The
 * fillet is the one that shrinks into the corner, so it is followed from there in steps of r, each
 * solved by Newton's method on the true pieces. */

#include "geom/parallel/corner-fillet.h"

/* The first seed lies this share of the way along the shorter first limb; each other is a quarter
 * as far out as the one before, which takes them down to a rounding. */
#define SEED_SHARE 0.125
#define SEED_ATTEMPTS 26

/* Up to a seed the arms bend by at most this share of the corner's own turn, so that the fillet is
 * close to that of two lines. */
#define SEED_BEND 0.0625

/* What evaluating both centres loses, relative to the lengths that go into them. */
#define CENTER_NOISE (16 * DBL_EPSILON)

/* Round the tip of a near cusp, a rounding of the position swings the centre much further. This
 * many times the usual noise is allowed for that, which keeps a fillet tangent to 1e-8. */
#define MOST_NOISE_GAIN 1e6

/* Newton needs five or so; next to the largest circle that fits, it only halves the error. */
#define NEWTON_STEPS 16

/* One step changes the radius by at most this factor, and moves a contact by at most this turn and
 * this share of its limb or of the radius, so that it cannot land on another solution. */
#define STEP_FACTOR 4
#define STEP_TURN 0.5
#define STEP_SHARE 0.25

/* Enough to cross all the scales of a double and then to bisect a limit, and to pass each limb. */
#define STEPS_PER_WEDGE 400
#define STEPS_PER_LIMB 64

/* Stretching a fillet over a sliver turns it by about 1e-6. Far more than that means that the arm
 * doubles back within the sliver, and its direction there is not the fillet's. */
#define STRETCH_TURN 1e-5

/* Where an arm has a faint kink, no circle fits for a narrow range of radii. This many leaps, from
 * 1/2048 of the radius and doubling up to half of it, try to get past. */
#define LEAPS 11

WedgeArm _cpml_arm_init(Limb *limbs, const Piece *pieces, size_t n, bool is_backwards)
{
    const Vec2 corner = is_backwards ? piece_end(&pieces[n - 1]) : piece_start(&pieces[0]);
    double start = 0;

    for (size_t i = 0; i < n; i++) {
        const Piece *source = &pieces[is_backwards ? n - 1 - i : i];
        const Piece piece = is_backwards ? piece_reversed(source) : *source;
        limbs[i] =
            (Limb){_cpml_piece_relative(&piece, corner, 1), start, _cpml_piece_length(source)};
        start += limbs[i].length;
    }
    return (WedgeArm){limbs, n};
}

ArmPlace _cpml_arm_locate(WedgeArm arm, double position)
{
    size_t low = 0, high = arm.n;
    while (high - low > 1) {
        const size_t middle = (low + high) / 2;
        if (arm.limbs[middle].start < position)
            low = middle;
        else
            high = middle;
    }
    return (ArmPlace){low, clamp((position - arm.limbs[low].start) / arm.limbs[low].length, 0, 1)};
}

static double position_at_distance(WedgeArm arm, double distance)
{
    const ArmPlace place = _cpml_arm_locate(arm, distance);
    const Limb *limb = &arm.limbs[place.index];
    return limb->piece.kind != PIECE_CUBIC
               ? distance
               : limb->start + limb->length * _cpml_piece_time_at_pos(&limb->piece, place.t);
}

typedef struct {
    const Limb *limb;
    double t;
    Vec2 point, tangent;
} Foot;

static Foot foot_at(WedgeArm arm, double position)
{
    const ArmPlace place = _cpml_arm_locate(arm, position);
    const Limb *limb = &arm.limbs[place.index];
    /* cppcheck-suppress returnDanglingLifetime ; the limbs are not the copied arm's own */
    return (Foot){limb, place.t, _cpml_piece_point(&limb->piece, place.t),
                  _cpml_piece_direction(&limb->piece, place.t)};
}

/* How fast the centre, at a signed distance along the normal, moves with the position. It is not
 * positive where the arm bends tighter than the circle. */
static double center_speed(const Foot *foot, double distance)
{
    const Piece *piece = &foot->limb->piece;
    return vec2_length(_cpml_piece_derivative(piece, foot->t)) / foot->limb->length *
           (1 - distance * _cpml_piece_curvature(piece, foot->t));
}

/* Where a curve slows down towards a cusp, its direction is this many times noisier than usual. */
static double slowness(const Foot *foot)
{
    const double speed = vec2_length(_cpml_piece_derivative(&foot->limb->piece, foot->t));
    return foot->limb->length / max2(speed, foot->limb->length / MOST_NOISE_GAIN);
}

/* Moves the cut's positions to where a circle of its size touches both arms from inside. */
static bool solve(const Wedge *wedge, WedgeCut *cut)
{
    const double distance = wedge->side * cut->size;

    for (int step = 0; step < NEWTON_STEPS; step++) {
        const Foot p = foot_at(wedge->arms[0], cut->at[0]), q = foot_at(wedge->arms[1], cut->at[1]);
        const Vec2 gap = vec2_along(vec2_sub(q.point, p.point),
                                    vec2_normal(vec2_add(p.tangent, q.tangent)), -distance);
        const double speeds[] = {center_speed(&p, distance), center_speed(&q, -distance)};
        const double gain = clamp(
            max2(max2(speeds[0], speeds[1]), max2(slowness(&p), slowness(&q))), 1, MOST_NOISE_GAIN);

        if (!(wedge->side * vec2_cross(p.tangent, q.tangent) > 0))
            return false;
        if (vec2_length(gap) <= CENTER_NOISE * gain * (cut->at[0] + cut->at[1] + cut->size))
            return speeds[0] >= 0 && speeds[1] >= 0;

        /* A spot that is too tight, as beside any retracted handle, is walked over. */
        const Vec2 travel = vec2_solve(p.tangent, vec2_negate(q.tangent), gap);
        const double moves[] = {travel.x, travel.y};
        for (int i = 0; i < 2; i++)
            cut->at[i] = clamp(cut->at[i] + moves[i] / (speeds[i] > 0 ? speeds[i] : 1), 0,
                               arm_length(wedge->arms[i]));
    }
    return false;
}

static bool is_short_step(const Wedge *wedge, WedgeCut from, WedgeCut to)
{
    for (int i = 0; i < 2; i++) {
        const Foot a = foot_at(wedge->arms[i], from.at[i]), b = foot_at(wedge->arms[i], to.at[i]);
        if (fabs(to.at[i] - from.at[i]) >
                STEP_SHARE * max2(max2(a.limb->length, b.limb->length), to.size) ||
            vec2_distance(a.tangent, b.tangent) > STEP_TURN)
            return false;
    }
    return true;
}

/* Equally far out on both arms, the points tell the side and the radius also where the tangents at
 * the corner do not: in a cusp, or behind a handle that is all but retracted. */
static bool try_seed(Wedge *wedge, double distance)
{
    WedgeCut cut = {.at = {position_at_distance(wedge->arms[0], distance),
                           position_at_distance(wedge->arms[1], distance)}};
    const Foot p = foot_at(wedge->arms[0], cut.at[0]), q = foot_at(wedge->arms[1], cut.at[1]);
    const Vec2 sum = vec2_add(p.tangent, q.tangent);
    const double bend =
        vec2_distance(vec2_unit(p.point), p.tangent) + vec2_distance(vec2_unit(q.point), q.tangent);
    const double width = vec2_cross(vec2_unit(sum), vec2_sub(q.point, p.point));

    if (bend > SEED_BEND * vec2_length(sum) || fabs(width) <= wedge->margin)
        return false;
    wedge->side = copysign(1, width);
    cut.size = fabs(width) / vec2_length(sum);
    if (!solve(wedge, &cut))
        return false;
    wedge->seed = cut;
    return true;
}

Wedge _cpml_wedge_new(WedgeArm first, WedgeArm second, double margin)
{
    Wedge wedge = {.arms = {first, second}, .margin = margin};
    double distance = SEED_SHARE * min2(first.limbs[0].length, second.limbs[0].length);

    for (int i = 0; i < SEED_ATTEMPTS && !try_seed(&wedge, distance); i++)
        distance /= 4;
    return wedge;
}

static bool is_one_line(WedgeArm arm)
{
    return arm.n == 1 && arm.limbs[0].piece.kind == PIECE_LINE;
}

static WedgeCut fillet_lines(const Wedge *wedge, double radius)
{
    const Vec2 s = foot_at(wedge->arms[0], 0).tangent, t = foot_at(wedge->arms[1], 0).tangent;
    const double per_radius = vec2_length(vec2_add(s, t)) / vec2_distance(s, t);
    const double room = min2(arm_length(wedge->arms[0]), arm_length(wedge->arms[1]));
    const double at = min2(radius * per_radius, room);
    return (WedgeCut){.size = at < room ? radius : room / per_radius, .at = {at, at}};
}

/* Tries to take a fillet on that has stopped short of its radius. A single limb has no kink. */
static bool leap_kink(const Wedge *wedge, double radius, WedgeCut *cut)
{
    if (wedge->arms[0].n == 1 && wedge->arms[1].n == 1)
        return false;
    for (int i = LEAPS; i > 0; i--) {
        const double leap = ldexp(cut->size, -i);
        WedgeCut next = *cut;
        next.size = clamp(radius, cut->size - leap, cut->size + leap);
        if (solve(wedge, &next) && is_short_step(wedge, *cut, next)) {
            *cut = next;
            return true;
        }
    }
    return false;
}

static WedgeCut follow(const Wedge *wedge, double radius)
{
    const size_t most = STEPS_PER_WEDGE + STEPS_PER_LIMB * (wedge->arms[0].n + wedge->arms[1].n);
    WedgeCut cut = wedge->seed;
    double stride = INFINITY;

    for (size_t i = 0; i < most && cut.size != radius; i++) {
        if (stride <= DBL_EPSILON * cut.size) {
            if (!leap_kink(wedge, radius, &cut))
                break;
            stride = INFINITY;
            continue;
        }

        WedgeCut next = cut;
        next.size = clamp(radius, max2(cut.size - stride, cut.size / STEP_FACTOR),
                          min2(cut.size + stride, cut.size * STEP_FACTOR));
        stride = fabs(next.size - cut.size);
        if (solve(wedge, &next) && is_short_step(wedge, cut, next)) {
            cut = next;
            stride *= 2;
        } else {
            stride /= 4;
        }
    }
    return cut.size <= radius ? cut : (WedgeCut){0};
}

static double sweep_of(const Wedge *wedge, WedgeCut cut)
{
    const Vec2 in = vec2_negate(foot_at(wedge->arms[0], cut.at[0]).tangent);
    const Vec2 out = foot_at(wedge->arms[1], cut.at[1]).tangent;
    return -wedge->side * fabs(vec2_angle_between(in, out));
}

WedgeCut _cpml_wedge_fillet(const Wedge *wedge, double radius)
{
    if (wedge->seed.size == 0 || radius <= wedge->margin)
        return (WedgeCut){0};

    WedgeCut cut = is_one_line(wedge->arms[0]) && is_one_line(wedge->arms[1])
                       ? fillet_lines(wedge, radius)
                       : follow(wedge, radius);
    cut.sweep = sweep_of(wedge, cut);
    return cut;
}

WedgeCut _cpml_wedge_chamfer(const Wedge *wedge, double distance)
{
    if (wedge->seed.size == 0 || distance <= wedge->margin)
        return (WedgeCut){0};

    const double size =
        min2(distance, min2(arm_length(wedge->arms[0]), arm_length(wedge->arms[1])));
    return (WedgeCut){.size = size,
                      .at = {position_at_distance(wedge->arms[0], size),
                             position_at_distance(wedge->arms[1], size)}};
}

void _cpml_wedge_stretch_fillet(const Wedge *wedge, WedgeCut *cut, int arm, double length)
{
    cut->at[arm] += length;
    const double sweep = sweep_of(wedge, *cut);
    if (fabs(sweep - cut->sweep) < STRETCH_TURN)
        cut->sweep = sweep;
}
