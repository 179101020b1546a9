/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Whether two lines plainly cross, or are plainly apart. */

#ifndef CPML_REGION_GRAPH_LINE_CROSSING_H
#define CPML_REGION_GRAPH_LINE_CROSSING_H

#include "containers/flat-array.h"
#include "geom/curve/piece.h"

/* The sine of the least angle at which a crossing is plain. Rounding then moves it along its lines
 * by less than CROSSING_MARGINS contact margins. */
#define PLAIN_CROSSING 0x1p-12
#define CROSSING_MARGINS 512

/* A crossing as it is found. */
typedef struct {
    guint line;
    guint
        toward; /* twice the other line, plus 1 if that leads from the left of this one to its right */
    double t[2];
} LineCrossing;

typedef FLAT_ARRAY(LineCrossing) LineCrossings;

typedef enum {
    LINES_APART,
    LINES_CROSS,
    LINES_IN_DOUBT /* an end is within reach of the other's whole line, or they are all but parallel */
} LineMeeting;

/* Whether lines cross is a toss of a coin, so it takes no branch: unless they are in doubt, the times
 * are always written, and the sense is added to `toward`. */
static inline LineMeeting meet_lines(const Line *a, const Line *b, double reach,
                                     LineCrossing *crossing)
{
    const Vec2 u = vec2_sub(a->to, a->from), v = vec2_sub(b->to, b->from),
               gap = vec2_sub(b->from, a->from);
    const double turn = vec2_cross(u, v), along_a = vec2_cross(gap, v),
                 along_b = vec2_cross(gap, u);
    const double clear_a = min2(fabs(along_a), fabs(turn - along_a)) - reach * vec2_sum_abs(v);
    const double clear_b = min2(fabs(along_b), fabs(turn - along_b)) - reach * vec2_sum_abs(u);
    const double steepness = fabs(turn) - PLAIN_CROSSING * vec2_sum_abs(u) * vec2_sum_abs(v);

    if (G_UNLIKELY(!(min2(min2(clear_a, clear_b), steepness) > 0)))
        return LINES_IN_DOUBT;
    crossing->toward += turn < 0;
    crossing->t[0] = along_a / turn;
    crossing->t[1] = along_b / turn;
    return max2(fabs(2 * along_a - turn), fabs(2 * along_b - turn)) < fabs(turn) ? LINES_CROSS
                                                                                 : LINES_APART;
}

/* Kept within both lines' boxes, which makes it exact across a level or upright one. */
static inline Vec2 lines_crossing_point(const Line *a, double t, const Line *b)
{
    return box_nearest(box_of(b->from, b->to),
                       box_nearest(box_of(a->from, a->to), vec2_lerp(a->from, a->to, t)));
}

/* Makes room for so many more, and returns the first of them. */
static inline LineCrossing *line_crossings_make_room(LineCrossings *crossings, guint n)
{
    if (G_UNLIKELY(crossings->n + n > crossings->room))
        flat_reserve(crossings, 2 * crossings->n + n);
    return crossings->at + crossings->n;
}

#endif
