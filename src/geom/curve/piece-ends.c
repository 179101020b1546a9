/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/piece-ends.h"

#include "geom/curve/cubic-loop.h"

/* A handle may move this many times as far as an end does. The curve then moves 1.19 times as far. */
#define HANDLE_PLAY 1.25

/* A similarity moves the middle of an arc 1 / cos(sweep / 4) times as far as its ends: here 1.1. */
#define WIDEST_SIMILAR_ARC 1.7

/* Beyond three quarters of a turn, the circle through the ends of an arc swings far as they move. */
#define WIDEST_BENDABLE_ARC (1.5 * G_PI)

/* A piece whose chord grows by more than this factor had no shape worth keeping. */
#define MAX_STRETCH 4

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

/* It stays on its circle, so the ends should move along that. */
static Piece nearly_whole_circle_with_ends(const Arc *arc, Vec2 from, Vec2 to)
{
    const double first = vec2_dot(vec2_sub(from, arc->from), arc->direction) / arc->length;
    const double last =
        1 + vec2_dot(vec2_sub(to, arc->to), _cpml_arc_direction(arc, 1)) / arc->length;
    Arc moved = _cpml_arc_part(arc, max2(first, last - 2 * G_PI / fabs(arc->sweep)), last);

    moved.from = from;
    moved.to = to;
    return piece_arc(moved);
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
    if (piece->kind == PIECE_ARC && fabs(piece->arc.sweep) > WIDEST_BENDABLE_ARC)
        return nearly_whole_circle_with_ends(&piece->arc, from, to);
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

/* A handle that lies on an end stays on it. */
static Vec2 carried_handle(const Cubic *cubic, int handle, const Vec2 ends[2])
{
    const int own = handle - 1;
    const Vec2 point = cubic->p[handle], old[] = {cubic->p[0], cubic->p[3]};

    if (vec2_equal(point, old[!own]) && !vec2_equal(point, old[own]))
        return ends[!own];
    return vec2_equal(ends[own], old[own]) ? point : vec2_add(ends[own], vec2_sub(point, old[own]));
}

void _cpml_piece_move_end(Piece *piece, PieceEnd which, Vec2 to)
{
    Vec2 ends[] = {piece_start(piece), piece_end(piece)};
    if (vec2_equal(ends[which], to))
        return;

    ends[which] = to;
    if (piece->kind == PIECE_CUBIC)
        piece->cubic = (Cubic){{ends[0], carried_handle(&piece->cubic, 1, ends),
                                carried_handle(&piece->cubic, 2, ends), ends[1]}};
    else
        *piece = _cpml_piece_with_ends(piece, ends[0], ends[1]);
}

bool _cpml_piece_can_bend(const Piece *piece)
{
    return piece->kind != PIECE_ARC || fabs(piece->arc.sweep) <= WIDEST_BENDABLE_ARC;
}
