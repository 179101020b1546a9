/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/fit/distance-bound.h"

/* Each halving quarters what the pairing adds to the true distance. */
#define MAX_HALVINGS 12

/* From the foot of the point before, Gauss-Newton needs no more; if it does, a full search runs. */
#define FOOT_STEPS 2

/* An arc of sweep s <= pi is within length * s^5 / this of its cubic. The factor is 55296 for a
 * small sweep and 52290 for half a turn. */
#define ARC_ERROR_DIVISOR 50000

typedef struct {
    Piece guide; /* from the origin */
    double tolerance;
    double bend; /* at least |guide''| / 8 */
} Proof;

typedef struct {
    double t, distance;
} Foot;

static Foot foot_at(const Proof *proof, Vec2 point, double t)
{
    return (Foot){t, vec2_distance(point, _cpml_piece_point(&proof->guide, t))};
}

static Foot find_foot(const Proof *proof, Vec2 point, double t)
{
    if (proof->guide.kind == PIECE_CUBIC) {
        const Hodograph h = cubic_hodograph(&proof->guide.cubic);
        for (int i = 0; i < FOOT_STEPS; i++) {
            const Vec2 leg = hodograph_at(&h, t), miss = vec2_sub(point, hodograph_travel(&h, t));
            t = clamp(t + vec2_dot(miss, leg) / (3 * vec2_squared(leg) + DBL_MIN), 0, 1);
        }
        const Foot foot = foot_at(proof, point, t);
        if (foot.distance <= proof->tolerance)
            return foot;
    }
    return foot_at(proof, point, _cpml_piece_closest_time(&proof->guide, point));
}

static Cubic as_cubic(const Piece *piece)
{
    if (piece->kind == PIECE_CUBIC)
        return piece->cubic;
    const Vec2 from = piece_start(piece), to = piece_end(piece);
    Cubic cubic = {{from, vec2_lerp(from, to, 1.0 / 3), vec2_lerp(to, from, 1.0 / 3), to}};
    if (piece->kind == PIECE_ARC)
        _cpml_arc_put_cubic(&piece->arc, 0, 1, cubic.p);
    return cubic;
}

/* How far as_cubic() is from the piece. An arc of over half a turn has to be halved first. */
static double cubic_error(const Piece *piece)
{
    if (piece->kind != PIECE_ARC)
        return 0;
    const double sweep = fabs(piece->arc.sweep);
    return sweep > G_PI ? INFINITY
                        : piece->arc.length * sweep * square(square(sweep)) / ARC_ERROR_DIVISOR;
}

/* The inner control points together weigh 3/4 at most. */
static double paired_distance(const Piece *piece, const Piece *part, double at_ends)
{
    const Cubic a = as_cubic(piece), b = as_cubic(part);
    const double inner = max2(vec2_distance(a.p[1], b.p[1]), vec2_distance(a.p[2], b.p[2]));
    return max2(at_ends, lerp(at_ends, inner, 0.75)) + cubic_error(piece) + cubic_error(part);
}

static bool follows(const Proof *proof, const Piece *piece, Foot from, Foot to, int n_halvings)
{
    const double at_ends = max2(from.distance, to.distance);
    if (!(at_ends <= proof->tolerance))
        return false;
    if (piece->kind == PIECE_LINE &&
        at_ends + proof->bend * square(to.t - from.t) <= proof->tolerance)
        return true;
    const Piece part = _cpml_piece_part(&proof->guide, from.t, to.t);
    if (paired_distance(piece, &part, at_ends) <= proof->tolerance)
        return true;
    if (n_halvings == MAX_HALVINGS)
        return false;

    const Piece first = _cpml_piece_part(piece, 0, 0.5), second = _cpml_piece_part(piece, 0.5, 1);
    const Foot middle = find_foot(proof, piece_end(&first), (from.t + to.t) / 2);
    return follows(proof, &first, from, middle, n_halvings + 1) &&
           follows(proof, &second, middle, to, n_halvings + 1);
}

static double bend_of(const Piece *guide)
{
    if (guide->kind != PIECE_CUBIC)
        return guide->kind == PIECE_ARC ? guide->arc.length * fabs(guide->arc.sweep) / 8 : 0;
    return max2(vec2_length(cubic_second_derivative(&guide->cubic, 0)),
                vec2_length(cubic_second_derivative(&guide->cubic, 1))) /
           8;
}

bool _cpml_pieces_follow(const Piece *row, size_t n, const Piece *guide, double tolerance,
                         Progress *progress)
{
    const Vec2 origin = piece_start(guide);
    const Proof proof = {_cpml_piece_relative(guide, origin, 1), tolerance, bend_of(guide)};
    Foot from = foot_at(&proof, vec2_sub(piece_start(row), origin), 0);
    double step = 1 / (double)n;

    for (size_t i = 0; i < n; i++) {
        const Piece piece = _cpml_piece_relative(&row[i], origin, 1);
        const Foot to = i + 1 == n ? foot_at(&proof, piece_end(&piece), 1)
                                   : find_foot(&proof, piece_end(&piece), min2(from.t + step, 1));
        if (!progress_tick(progress) || !follows(&proof, &piece, from, to, 0))
            return false;
        step = max2(to.t - from.t, 0);
        from = to;
    }
    return true;
}
