/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Specks inside a cubic: a handle within the tolerance, and a longer one that only makes a hook. */

#include "path/specks/row.h"

/* A speck is at most this share of its curve. The handles of a curve that is itself only a few
 * tolerances long are about a third of it, and are its true shape. */
#define SPECK_SHARE 0.125

/* A handle that is longer than this many tolerances, and than this share of its curve, is no
 * accident of rounding. It keeps its direction, however small its hook. */
#define HOOK_HANDLE_TOLERANCES 8
#define HOOK_HANDLE_SHARE 0.01

/* The end of a hook need not be exact: this finds its time to a millionth. */
#define HOOK_BISECTIONS 20

/* In tolerances. Retracting a handle turns the whole curve a little, and that moves the cusps of its
 * parallel by up to some hundred times the handle. A longer one is turned in a short head, which is
 * split off, so that the rest stays exactly as it was. */
#define LONGEST_RETRACTED 0x1p-8

/* The most that a cubic moves with one of its inner control points, and with both. */
#define ONE_HANDLE_WEIGHT (4.0 / 9)
#define BOTH_HANDLES_WEIGHT 0.75

static bool stays_near_start(const Cubic *cubic, double t, double size)
{
    const Cubic head = _cpml_cubic_part(cubic, 0, t);
    return box_diagonal(cubic_box(&head)) <= size;
}

/* When the curve leaves the size, which it has not by the given time. */
static double time_of_leaving(const Cubic *cubic, double near, double size)
{
    double far = 1;

    for (int i = 0; i < HOOK_BISECTIONS; i++) {
        const double t = (near + far) / 2;
        *(stays_near_start(cubic, t, size) ? &near : &far) = t;
    }
    return near;
}

/* A hook turns by more than a right angle before it has left the start. */
static bool starts_with_hook(const Cubic *cubic, double size)
{
    const double longest =
        max2(HOOK_HANDLE_TOLERANCES * size, HOOK_HANDLE_SHARE * cubic_reach(cubic));
    const Vec2 lead = cubic_leg(cubic, vec2_is_zero(cubic_leg(cubic, 0)) ? 1 : 0);
    double times[2];

    return vec2_length(lead) <= longest &&
           _cpml_cubic_extrema_along(cubic, _cpml_cubic_direction(cubic, 0), times) > 0 &&
           stays_near_start(cubic, times[0], size);
}

/* The first control point that is clear of the start. */
static int first_clear_control(const Cubic *cubic, double size)
{
    int i = 1;

    while (i < 3 && vec2_distance(cubic->p[i], cubic->p[0]) <= size)
        i++;
    return i;
}

/* Retracts those that are short enough. Returns how far the curve has moved. */
static double retract_handles(Cubic *cubic, double size, double longest)
{
    const int n = first_clear_control(cubic, size);
    Vec2 *p = cubic->p;
    double shift = 0;

    for (int i = 1; i < n; i++)
        shift = max2(shift, vec2_distance(p[i], p[0]));
    if (shift > longest)
        return 0;
    for (int i = 1; i < n; i++)
        p[i] = p[0];
    return (n > 2 ? BOTH_HANDLES_WEIGHT : ONE_HANDLE_WEIGHT) * shift;
}

/* The direction that the start would have without its speck; zero if it has none. */
static Vec2 clean_heading(const Cubic *cubic, double size)
{
    const int n = first_clear_control(cubic, size);
    Cubic clean = *cubic;
    bool has_speck = false;

    for (int i = 1; i < n; i++) {
        has_speck |= !vec2_equal(clean.p[i], clean.p[0]);
        clean.p[i] = clean.p[0];
    }
    if (starts_with_hook(&clean, size))
        return _cpml_cubic_direction(&clean, time_of_leaving(&clean, 0, size));
    return has_speck ? _cpml_cubic_direction(&clean, 0) : vec2(0, 0);
}

/* Splits off what lies within the reach, and redraws it from the heading to the direction of the rest.
 * Returns how far the two heads are apart at most. */
static double split_head(Cubic *cubic, Vec2 heading, double reach, Cubic *head)
{
    const double t = time_of_leaving(cubic, 0, reach);
    const Cubic old = _cpml_cubic_part(cubic, 0, t);
    const double third = vec2_distance(old.p[0], old.p[3]) / 3;
    const Vec2 onwards = _cpml_cubic_direction(cubic, t);

    *cubic = _cpml_cubic_part(cubic, t, 1);
    *head = (Cubic){{old.p[0], vec2_along(old.p[0], heading, third),
                     vec2_along(cubic->p[0], onwards, -third), cubic->p[0]}};
    return BOTH_HANDLES_WEIGHT *
           max2(vec2_distance(head->p[1], old.p[1]), vec2_distance(head->p[2], old.p[2]));
}

/* Then its parallel has no cusp to move. */
static bool is_straight(const Cubic *cubic, double size)
{
    const Piece piece = piece_cubic(*cubic);

    return _cpml_piece_bulge(&piece) <= size;
}

/* How far a curve that lies on the line of its chord runs beyond that; infinite for any other. */
static double overshoot_of(const Cubic *cubic, double margin)
{
    const Vec2 axis = vec2_unit(vec2_sub(cubic->p[3], cubic->p[0]));
    double times[2], overshoot = 0;

    for (int i = 1; i < 3; i++)
        overshoot = max2(overshoot, fabs(vec2_cross(axis, vec2_sub(cubic->p[i], cubic->p[0]))));
    if (vec2_is_zero(axis) || overshoot > margin)
        return INFINITY;
    for (int k = _cpml_cubic_extrema_along(cubic, axis, times); k-- > 0;) {
        const Vec2 tip = cubic_point(cubic, times[k]);
        overshoot =
            max2(overshoot,
                 min2(vec2_distance(tip, cubic->p[0]), vec2_distance(tip, cubic->p[3])) + margin);
    }
    return overshoot;
}

double _cpml_cubic_drop_specks(Cubic cubic, double tolerance, double allowance, PieceList *list)
{
    const double extent = box_diagonal(cubic_box(&cubic));
    const double size = min2(tolerance, SPECK_SHARE * extent);
    const double longest =
        min2(is_straight(&cubic, size) ? size : LONGEST_RETRACTED * tolerance, allowance / 2);
    Cubic heads[2];
    Vec2 headings[2] = {{0, 0}, {0, 0}};
    double retraction = 0, redrawing = 0;

    const double overshoot = overshoot_of(&cubic, LONGEST_RETRACTED * tolerance);
    if (extent > tolerance && overshoot > 0 && overshoot <= min2(size, allowance)) {
        piece_list_add_line(list, (Line){cubic.p[0], cubic.p[3]});
        return overshoot;
    }

    /* Both ends are judged first, since splitting one changes the handle at the other. */
    for (int end = 0; end < 2 && extent > tolerance; end++) {
        retraction += retract_handles(&cubic, size, longest);
        headings[end] = clean_heading(&cubic, size);
        cubic = cubic_reversed(&cubic);
    }
    for (int end = 0; end < 2; end++) {
        Cubic rest = cubic;
        const double drift = vec2_is_zero(headings[end])
                                 ? INFINITY
                                 : split_head(&rest, headings[end], size, &heads[end]);

        if (retraction + drift <= allowance) {
            cubic = rest;
            redrawing = max2(redrawing, drift);
        } else {
            headings[end] = vec2(0, 0);
        }
        cubic = cubic_reversed(&cubic);
    }
    if (!vec2_is_zero(headings[0]))
        piece_list_add(list, piece_cubic(heads[0]));
    piece_list_add(list, piece_cubic(cubic));
    if (!vec2_is_zero(headings[1]))
        piece_list_add(list, piece_cubic(cubic_reversed(&heads[1])));
    return retraction + redrawing;
}
