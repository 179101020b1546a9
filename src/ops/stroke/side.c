/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ops/stroke/side.h"

/* Of the tolerance. Lines have no other error, but a weld at their other end may add its own. */
#define FLAT_JOIN_SHARE 0.7

/* The directions of this many lines are found at a time, so that their roots and divisions overlap. */
#define HEADING_BATCH 16

/* The parallel of one piece of the chain. */
typedef struct {
    const Piece *source;
    Vec2 headings[2];
    Vec2 corner;     /* the end of the chain's piece */
    Vec2 head, tail; /* only a line is drawn between other points than its own ends */
    bool is_line;
    double length;  /* of a line */
    double uncut;   /* what cuts at its corners have left of that */
    PieceList list; /* unless it is one */
} Leg;

typedef enum {
    LINK_DIRECT,
    LINK_UNCUT, /* the same, across an inner corner */
    LINK_PIVOT,
    LINK_MITER,
    LINK_ROUND
} Link;

static inline void draw_leg(SidePen *pen, Leg *leg)
{
    pen->source = leg->source;
    if (leg->is_line) {
        side_draw_line_on(pen, leg->head, leg->tail);
        return;
    }
    for (size_t i = 0; i < leg->list.n; i++)
        _cpml_side_draw_on(pen, &leg->list.pieces[i]);
}

/* Where the two parallels' tangents meet: along the sum of the normals, by d / (1 + cos). Half
 * that sum's square is the same number, and does not cancel in a hairpin. */
static Vec2 miter_tip(const SidePen *pen, Vec2 corner, Vec2 in, Vec2 out)
{
    const Vec2 sum = vec2_add(in, out);
    return vec2_along(corner, vec2_normal(sum), 2 * pen->distance / vec2_squared(sum));
}

/* The longest cut that a line of a swept side allows. For a turn of a, a cut is d tan(a / 2) long, and takes a
 * kite off the outline's winding. That reaches d sin(a) along the lines, so it lies in both their sweeps. Each
 * of its points then stays with the line that it is nearer to, unless the cut at that line's far end takes it
 * too, or a chord there does, which takes only points within d of that end. */
static inline double room_to_cut(const SidePen *pen, const Leg *leg)
{
    return min2(max2(leg->length / 2, leg->length - fabs(pen->distance)), leg->uncut);
}

static bool cut_lines(const SidePen *pen, Leg *before, Leg *after)
{
    const Vec2 in = before->headings[1], out = after->headings[0];
    const double reach = fabs(pen->distance * vec2_cross(in, out)), spread = 1 + vec2_dot(in, out);

    if (pen->kind == SIDE_LINE
            ? !(reach <= min2(before->length, after->length) * spread && spread > 0)
            : !(reach < min2(room_to_cut(pen, before), room_to_cut(pen, after)) * spread))
        return false;
    before->tail = after->head = miter_tip(pen, before->corner, in, out);
    before->uncut -= reach / spread;
    after->uncut -= reach / spread;
    return true;
}

static Link plan_inner_corner(SidePen *pen, Leg *before, Leg *after)
{
    if (before->is_line && after->is_line) {
        if (cut_lines(pen, before, after))
            return LINK_DIRECT;
        pen->pivots.n++;
        pen->pivots.width += vec2_sum_abs(vec2_sub(after->head, before->tail));
    }
    if (pen->kind == SIDE_LINE)
        return LINK_UNCUT;
    return pen->kind == SIDE_ROUND ? LINK_DIRECT : LINK_PIVOT;
}

/* A round join that is flat within the tolerance is left to the lines beside it. For a turn of a,
 * two of them meet d (1 / cos(a / 2) - 1) outside it, and one alone reaches the far end of the join
 * by straying d (1 - cos(a)) inwards, which is for pens that weld as freely. */
ALWAYS_INLINE bool absorb_round_join(const SidePen *pen, Leg *before, Leg *after)
{
    const Vec2 in = before->headings[1], out = after->headings[0];
    const double size = fabs(pen->distance), spread = vec2_squared(vec2_add(in, out));

    if (before->is_line && after->is_line) {
        if (!(vec2_dot(in, out) > 0) ||
            4 * square(size) > spread * square(size + FLAT_JOIN_SHARE * pen->tolerance))
            return false;
        before->tail = after->head = miter_tip(pen, before->corner, in, out);
        return true;
    }
    if (!(vec2_dot(in, out) > 0) || size * vec2_squared(vec2_sub(in, out)) / 2 > pen->weld)
        return false;
    if (before->is_line)
        before->tail = after->head;
    else if (after->is_line)
        after->head = before->tail;
    return before->is_line || after->is_line;
}

/* A miter is 1 / cos(a / 2) half widths long. A line runs on to the tip by itself. */
ALWAYS_INLINE Link plan_outer_corner(const SidePen *pen, Leg *before, Leg *after)
{
    const Vec2 in = before->headings[1], out = after->headings[0];

    if (pen->join == CAIRO_LINE_JOIN_ROUND)
        return absorb_round_join(pen, before, after) ? LINK_DIRECT : LINK_ROUND;
    if (pen->join == CAIRO_LINE_JOIN_BEVEL ||
        !(vec2_squared(vec2_add(in, out)) * square(pen->miter_limit) >= 4))
        return LINK_DIRECT;

    const Vec2 tip = miter_tip(pen, before->corner, in, out);
    if (before->is_line)
        before->tail = tip;
    if (after->is_line)
        after->head = tip;
    return before->is_line && after->is_line ? LINK_DIRECT : LINK_MITER;
}

/* Cuts or extends the legs, and says what goes between them. A reversal is outer on both sides. */
ALWAYS_INLINE Link plan_corner(SidePen *pen, Leg *before, Leg *after)
{
    const Vec2 in = before->headings[1], out = after->headings[0];
    const double gap = vec2_max_abs(vec2_sub(in, out)) * fabs(pen->distance);
    const double turn = vec2_cross(in, out) * copysign(1, pen->distance);

    /* Mitred lines meet exactly at no cost, however slight their corner; and the miter of a hairpin
     * is long, however thin the pen. */
    const bool needs_miter = pen->join == CAIRO_LINE_JOIN_MITER &&
                             ((before->is_line && after->is_line) || vec2_dot(in, out) < 0);
    if (gap <= pen->weld && !needs_miter)
        return LINK_DIRECT;
    if (turn > (vec2_dot(in, out) < 0 ? COORDINATE_NOISE : 0))
        return plan_inner_corner(pen, before, after);
    return plan_outer_corner(pen, before, after);
}

static inline void draw_link(SidePen *pen, Link link, Vec2 corner, Vec2 in, Vec2 out)
{
    if (link == LINK_UNCUT)
        pen->note_uncut(pen->data);
    else if (link == LINK_PIVOT)
        _cpml_side_line_to(pen, corner);
    else if (link == LINK_MITER)
        _cpml_side_line_to(pen, miter_tip(pen, corner, in, out));
    else if (link == LINK_ROUND)
        _cpml_side_round(pen, corner, in, out);
}

static inline bool has_direction(const SidePen *pen, const Piece *piece)
{
    if (piece->kind == PIECE_ARC)
        return piece->arc.length > pen->noise;
    if (piece->kind == PIECE_CUBIC)
        return vec2_max_abs(cubic_leg(&piece->cubic, 1)) > pen->noise ||
               cubic_reach(&piece->cubic) > pen->noise;
    return vec2_max_abs(vec2_sub(piece->line.to, piece->line.from)) > pen->noise;
}

bool _cpml_side_is_empty(const SidePen *pen, Chain chain)
{
    for (size_t i = 0; i < chain.n_pieces; i++)
        if (has_direction(pen, &chain.pieces[i]))
            return false;
    return true;
}

/* A chain with two points more than twice the distance apart is nowhere within it as a whole. */
bool _cpml_side_may_bridge(const SidePen *pen, Chain chain)
{
    const double least = 2 * (fabs(pen->distance) + pen->tolerance);
    Box box = box_empty();

    if (pen->join != CAIRO_LINE_JOIN_ROUND)
        return false;
    for (size_t i = 0; i < chain.n_pieces; i++) {
        box = box_add(box, piece_start(&chain.pieces[i]));
        if (vec2_max_abs(box_size(box)) > least)
            return true;
    }

    /* The nodes mostly show it, but a circle may have only one. */
    for (size_t i = 0; i < chain.n_pieces; i++)
        box = box_union(box, _cpml_piece_box(&chain.pieces[i]));
    return vec2_max_abs(box_size(box)) > least;
}

typedef struct {
    SidePen *pen;
    Chain chain;
    bool is_reversed;
    Leg legs[3];     /* the last piece's, and two that take turns */
    size_t n_headed; /* the steps that have had their headings, if they are lines */
    Vec2 headings[HEADING_BATCH];
} Walk;

static const Piece *piece_at(const Walk *walk, size_t step)
{
    return &walk->chain.pieces[walk->is_reversed ? walk->chain.n_pieces - 1 - step : step];
}

static bool make_curved_leg(const Walk *walk, const Piece *piece, Leg *leg)
{
    static const Folding foldings[] = {[SIDE_LINE] = FOLDS_KEPT,
                                       [SIDE_SWEPT] = FOLDS_UNFOLDED,
                                       [SIDE_ROUND] = FOLDS_BRIDGED,
                                       [SIDE_BORDER] = FOLDS_BRIDGED};
    const SidePen *pen = walk->pen;
    const ParallelSpec spec = {pen->distance, FIT_SHARE * pen->tolerance, foldings[pen->kind]};
    Piece reversed;

    if (walk->is_reversed) {
        reversed = piece_reversed(piece);
        piece = &reversed;
    }
    leg->list.n = 0;
    if (!_cpml_parallel(piece, &spec, &leg->list, leg->headings))
        return false;
    leg->corner = piece_end(piece);
    leg->head = piece_start(&leg->list.pieces[0]);
    leg->tail = piece_end(&leg->list.pieces[leg->list.n - 1]);
    leg->is_line = leg->list.n == 1 && leg->list.pieces[0].kind == PIECE_LINE &&
                   vec2_equal(leg->headings[0], leg->headings[1]);
    leg->length = leg->uncut = vec2_dot(vec2_sub(leg->tail, leg->head), leg->headings[0]);
    return true;
}

static inline Line line_ahead(const Walk *walk, const Piece *piece)
{
    return walk->is_reversed ? (Line){piece->line.to, piece->line.from} : piece->line;
}

/* Of the lines in a row from a step on. */
static void find_headings(Walk *walk, size_t first)
{
    const size_t end = MIN(first + HEADING_BATCH, walk->chain.n_pieces);
    size_t step = first;

    do {
        const Line line = line_ahead(walk, piece_at(walk, step));

        walk->headings[step % HEADING_BATCH] = vec2_unit(vec2_sub(line.to, line.from));
    } while (++step < end && piece_at(walk, step)->kind == PIECE_LINE);
    walk->n_headed = step;
}

ALWAYS_INLINE bool make_leg(Walk *walk, size_t step, Leg *leg)
{
    const Piece *piece = leg->source = piece_at(walk, step);
    if (piece->kind != PIECE_LINE)
        return make_curved_leg(walk, piece, leg);

    if (step >= walk->n_headed)
        find_headings(walk, step);

    const Line line = line_ahead(walk, piece);
    const Vec2 heading = leg->headings[0] = leg->headings[1] = walk->headings[step % HEADING_BATCH];

    leg->corner = line.to;
    leg->head = vec2_along(line.from, vec2_normal(heading), walk->pen->distance);
    leg->tail = vec2_along(line.to, vec2_normal(heading), walk->pen->distance);
    leg->is_line = true;
    leg->length = leg->uncut = vec2_dot(vec2_sub(leg->tail, leg->head), heading);
    return true;
}

/* The last leg is made first, since on a closed chain the seam may cut the first one. */
static bool walk_side(Walk *walk)
{
    SidePen *pen = walk->pen;
    Leg *last = &walk->legs[2], *previous = NULL;
    Link seam = LINK_DIRECT;
    size_t last_step = walk->chain.n_pieces - 1;
    Vec2 first_heading = {0, 0};

    while (!has_direction(pen, piece_at(walk, last_step)))
        last_step--;
    walk->n_headed = 0;
    if (!make_leg(walk, last_step, last))
        return false;
    walk->n_headed = 0;

    for (size_t step = 0; step <= last_step; step++) {
        Leg *leg = step == last_step ? last : &walk->legs[previous == walk->legs];
        if (!progress_step(pen->progress, step, last_step) || side_pen_has_stopped(pen))
            return true;
        if (!has_direction(pen, piece_at(walk, step)))
            continue;
        if (leg != last && !make_leg(walk, step, leg))
            return false;

        if (previous != NULL) {
            const Link link = plan_corner(pen, previous, leg);
            draw_leg(pen, previous);
            if (link != LINK_DIRECT)
                draw_link(pen, link, previous->corner, previous->headings[1], leg->headings[0]);
        } else if (walk->chain.is_closed) {
            seam = plan_corner(pen, last, leg);
            first_heading = leg->headings[0];
        }
        previous = leg;
    }
    draw_leg(pen, last);
    draw_link(pen, seam, last->corner, last->headings[1], first_heading);
    return true;
}

bool _cpml_side_draw(SidePen *pen, Chain chain, bool is_reversed, Vec2 *heading, GError **error)
{
    Walk walk;
    walk.pen = pen;
    walk.chain = chain;
    walk.is_reversed = is_reversed;
    for (size_t i = 0; i < G_N_ELEMENTS(walk.legs); i++)
        piece_list_init(&walk.legs[i].list);

    const bool is_done = walk_side(&walk);
    if (is_done)
        *heading = walk.legs[2].headings[1];
    for (size_t i = 0; i < G_N_ELEMENTS(walk.legs); i++)
        piece_list_clear(&walk.legs[i].list);
    if (progress_is_cancelled(pen->progress))
        return _cpml_fail_cancelled(error);
    return is_done || _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                                 "the parallel of a curve cannot be held to a tolerance of %s",
                                 _cpml_number_text(pen->tolerance).text);
}
