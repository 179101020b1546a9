/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Cutting closed curves into bends. Two bends in a row share the very same numbers for their angle and
 * their point, so the parts of a convolution meet exactly, whatever rounding has done to directions. */

#include "region/sweep/convolution.h"

#include "geom/curve/cubic-features.h"
#include "geom/fit/smooth-parts.h"
#include "math/order.h"

/* In radians. A turn that is this near to half a turn is taken the positive way. Taken the other way both
 * there and back, it would wind once too few round the nib. */
#define REVERSAL_NOISE 1e-6

/* Its extremes and its inflections, and then 1. */
#define MOST_CUTS 7

typedef struct {
    Bends *bends;
    Vec2 point;
    double angle;
} Walk;

static double angle_of(Vec2 direction)
{
    return atan2(direction.y, direction.x);
}

/* Ties are broken as if the nib were turned by a trifle more. So pi belongs to the path, and minus pi to
 * the nib. */
static void add_bend(Walk *walk, const Piece *piece, const double times[2], Vec2 to, double angle)
{
    const bool is_concave = angle < walk->angle;
    Bend bend = {*piece, {walk->angle, angle}, {times[0], times[1]}, {walk->point, to}, false};

    if (is_concave)
        bend = (Bend){*piece, {angle, walk->angle}, {times[1], times[0]}, {to, walk->point}, true};
    if (angle == walk->angle && fabs(angle) == G_PI)
        bend.angles[0] = bend.angles[1] = walk->bends->is_nib ? -G_PI : G_PI;
    if (angle != walk->angle || !vec2_equal(walk->point, to))
        *flat_extend(&walk->bends->all) = bend;
    walk->point = to;
    walk->angle = angle;
}

/* The angle passes pi only at a corner or at a cut, since pieces are cut at their extremes. */
static void turn_to(Walk *walk, double angle)
{
    static const double times[] = {0, 1};
    const Piece corner = piece_line(walk->point, walk->point);
    const double turn = angle - walk->angle;

    if (turn > G_PI + REVERSAL_NOISE || turn < REVERSAL_NOISE - G_PI) {
        add_bend(walk, &corner, times, walk->point, turn > 0 ? -G_PI : G_PI);
        walk->angle = -walk->angle;
    }
    add_bend(walk, &corner, times, walk->point, angle);
}

/* Rounding may put a level direction on the other side of pi than the part's middle. */
static double angle_near(const Piece *piece, double t, double middle)
{
    const double angle = angle_of(_cpml_piece_direction(piece, t));

    return fabs(angle - middle) > G_PI ? copysign(G_PI, middle) : angle;
}

static void add_piece(Walk *walk, const Piece *piece)
{
    double cuts[1 + MOST_CUTS] = {0};
    int n = 1 + _cpml_piece_turning_times(piece, cuts + 1);

    if (piece->kind == PIECE_CUBIC)
        n += _cpml_cubic_inflections(&piece->cubic, cuts + n);
    qsort(cuts, (size_t)n, sizeof *cuts, sort_doubles);
    cuts[n] = 1;
    for (const double *times = cuts; times < cuts + n; times++) {
        const double middle = angle_of(_cpml_piece_direction(piece, (times[0] + times[1]) / 2));

        turn_to(walk, angle_near(piece, times[0], middle));
        add_bend(walk, piece, times, _cpml_piece_point(piece, times[1]),
                 angle_near(piece, times[1], middle));
    }
}

/* A part that was left out, or rounding, may leave the last a trifle short of the start. */
static void add_loop(Bends *bends, const PieceList *loop)
{
    const Vec2 start = piece_start(loop->pieces);
    const double first_angle = angle_of(_cpml_piece_direction(loop->pieces, 0));
    Walk walk = {bends, start, first_angle};

    for (size_t i = 0; i < loop->n; i++)
        add_piece(&walk, &loop->pieces[i]);
    turn_to(&walk, first_angle);
    add_bend(&walk, (const Piece[]){piece_line(walk.point, start)}, (const double[]){0, 1}, start,
             first_angle);
}

static void add_smooth_parts(const Bends *bends, const Piece *pieces, size_t n, PieceList *parts)
{
    piece_list_init(parts);
    for (size_t i = 0; i < n; i++)
        _cpml_add_smooth_parts(parts, &pieces[i], bends->tolerance, bends->noise);
}

void _cpml_bends_add_contour(Bends *bends, Chain contour)
{
    g_auto(PieceList) loop;

    add_smooth_parts(bends, contour.pieces, contour.n_pieces, &loop);
    if (loop.n > 0)
        add_loop(bends, &loop);
}

void _cpml_bends_add_return(Bends *bends, const Piece *pieces, size_t n)
{
    g_auto(PieceList) loop;

    add_smooth_parts(bends, pieces, n, &loop);
    for (size_t i = loop.n; i-- > 0;)
        piece_list_add(&loop, piece_reversed(&loop.pieces[i]));
    if (loop.n > 0) {
        add_loop(bends, &loop);
        return;
    }

    Walk dot = {bends, piece_start(pieces), 0};
    turn_to(&dot, G_PI);
    turn_to(&dot, 0);
}

void _cpml_bends_index(Bends *nib)
{
    g_autofree Box *boxes = g_new(Box, nib->all.n + 1);

    for (guint i = 0; i < nib->all.n; i++)
        boxes[i] = bend_angles(&nib->all.at[i]);
    nib->by_angle = _cpml_box_tree_new(boxes, nib->all.n);
}

void _cpml_bends_clear(Bends *bends)
{
    g_free(bends->all.at);
    _cpml_box_tree_free(bends->by_angle);
}
