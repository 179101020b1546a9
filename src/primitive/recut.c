/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Giving a piece new ends, while it keeps its kind and as much of its shape as it can. */

#include "geom/fit/cubic-extension.h"
#include "primitive/join.h"

/* An end that moves by less than this part of the piece's size changes its shape by less than a
 * drawing shows, and needs no refit. */
#define SLIGHT_MOVE 1e-4

/* A middle point nearer than this part of an arc to an end defines its circle poorly. */
#define MIDDLE_CLEARANCE 0.125

/* The cubic between new ends that has the old end directions, and follows the old curve. */
static Cubic move_cubic_ends(const Cubic *cubic, Vec2 from, Vec2 to)
{
    const Vec2 *p = cubic->p;
    const Vec2 tails = {vec2_distance(from, p[0]), vec2_distance(to, p[3])};
    const double size = cubic_reach(cubic);
    if (tails.x + tails.y <= SLIGHT_MOVE * size || size == 0)
        return (Cubic){{from, vec2_equal(p[0], p[1]) ? from : vec2_add(p[1], vec2_sub(from, p[0])),
                        vec2_equal(p[2], p[3]) ? to : vec2_add(p[2], vec2_sub(to, p[3])), to}};

    return _cpml_cubic_with_tails(cubic, from, to);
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

static Vec2 recut_middle(const Arc *arc, JoinCut start, JoinCut end)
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

Piece _cpml_recut(const Piece *piece, JoinCut start, JoinCut end)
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
