/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Quick proofs that two pieces do not meet. A false answer says nothing. */

#ifndef CPML_REGION_GRAPH_SEPARATION_H
#define CPML_REGION_GRAPH_SEPARATION_H

#include "geom/curve/piece.h"

/* An arc of up to this sweep lies in the triangle of its tangents, which is not much larger. */
#define WIDEST_HULLED_ARC 2.0

static inline bool has_hull(const Piece *piece)
{
    return piece->kind != PIECE_ARC || fabs(piece->arc.sweep) <= WIDEST_HULLED_ARC;
}

/* Four points whose hull, and whose ChordBand, hold a piece that has_hull(). */
static inline Cubic hull_of(const Piece *piece)
{
    if (piece->kind != PIECE_ARC)
        return piece_hull(piece);

    const Arc *arc = &piece->arc;
    const Vec2 chord = vec2_sub(arc->to, arc->from);
    const double to_apex = vec2_squared(chord) / (2 * vec2_dot(chord, arc->direction));
    const Vec2 apex = vec2_along(arc->from, arc->direction, to_apex);
    return (Cubic){{arc->from, apex, apex, arc->to}};
}

/* Whether b lies wholly to one side of a, or before or after it, by more than the margin. */
static inline bool line_excludes(const Line *a, const Line *b, double margin)
{
    const Vec2 axis = vec2_sub(a->to, a->from);
    const Vec2 p = vec2_in_frame(vec2_sub(b->from, a->from), axis);
    const Vec2 q = vec2_in_frame(vec2_sub(b->to, a->from), axis);
    const double slack = margin * vec2_sum_abs(axis);

    return max2(max2(min2(p.y, q.y), -max2(p.y, q.y)),
                max2(min2(p.x, q.x) - vec2_squared(axis), -max2(p.x, q.x))) > slack;
}

static inline bool are_plainly_apart(const Piece *a, const Piece *b, double margin)
{
    if (a->kind == PIECE_LINE && b->kind == PIECE_LINE)
        return line_excludes(&a->line, &b->line, margin) ||
               line_excludes(&b->line, &a->line, margin);
    if (!has_hull(a) || !has_hull(b))
        return false;

    const Cubic first = hull_of(a), second = hull_of(b);
    return cubic_band_excludes(&first, &second, margin) ||
           cubic_band_excludes(&second, &first, margin);
}

/* Parts overlap, so that no place is at an end of both. */
#define OVERLAPPING_HALF 0.55

/* Whether the two are nowhere parallel within the margin of each other, unless at an end: they may cross,
 * but do not touch or all but touch. It is seen from parts of them, so many halvings deep. */
static inline bool never_graze(const Piece *a, const Piece *b, double margin, int depth)
{
    if (has_hull(a) && has_hull(b)) {
        const Cubic first = hull_of(a), second = hull_of(b);

        if (cubics_run_across(&first, &second) || are_plainly_apart(a, b, margin))
            return true;
    }
    if (depth == 0)
        return false;

    const Piece early = _cpml_piece_part(a, 0, OVERLAPPING_HALF),
                late = _cpml_piece_part(a, 1 - OVERLAPPING_HALF, 1);

    return never_graze(b, &early, margin, depth - 1) && never_graze(b, &late, margin, depth - 1);
}

/* Deep enough for nearly all curves that plainly cross. */
#define GRAZING_DEPTH 6

/* Whether all of a hull but its end at `origin` lies ahead of that, along the axis. */
static inline bool lies_ahead(const Cubic *hull, int end, Vec2 origin, Vec2 axis)
{
    return vec2_dot(vec2_sub(hull->p[end == 0 ? 3 : 0], origin), axis) > 0 &&
           vec2_dot(vec2_sub(hull->p[1], origin), axis) >= 0 &&
           vec2_dot(vec2_sub(hull->p[2], origin), axis) >= 0;
}

/* For pieces that share those ends: whether a line through there runs between them. */
static inline bool part_at_once(const Piece *a, int end_a, const Piece *b, int end_b)
{
    if (!has_hull(a) || !has_hull(b))
        return false;

    const Cubic first = hull_of(a), second = hull_of(b);
    const Vec2 origin = first.p[end_a == 0 ? 0 : 3];
    const Vec2 u = vec2_sub(first.p[end_a == 0 ? 3 : 0], origin);
    const Vec2 v = vec2_sub(second.p[end_b == 0 ? 3 : 0], origin);
    const Vec2 axis = vec2_sub(vec2_scale(u, vec2_length(v)), vec2_scale(v, vec2_length(u)));
    return lies_ahead(&first, end_a, origin, axis) &&
           lies_ahead(&second, end_b, origin, vec2_negate(axis));
}

#endif
