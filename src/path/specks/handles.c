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

static void retract_handle(Cubic *cubic, double size)
{
    Vec2 *p = cubic->p;
    for (int i = 1; i < 3 && vec2_distance(p[i], p[0]) <= size; i++)
        p[i] = p[0];
}

static bool stays_near_start(const Cubic *cubic, double t, double size)
{
    const Cubic head = _cpml_cubic_part(cubic, 0, t);
    return box_diagonal(cubic_box(&head)) <= size;
}

/* A hook turns by more than a right angle before it has left the start. What follows it is moved
 * back to the start, with its own direction. */
static void cut_hook(Cubic *cubic, double size)
{
    const double longest =
        max2(HOOK_HANDLE_TOLERANCES * size, HOOK_HANDLE_SHARE * cubic_reach(cubic));
    const Vec2 lead = cubic_leg(cubic, vec2_is_zero(cubic_leg(cubic, 0)) ? 1 : 0);
    double times[2];
    if (vec2_length(lead) > longest ||
        _cpml_cubic_extrema_along(cubic, _cpml_cubic_direction(cubic, 0), times) == 0 ||
        !stays_near_start(cubic, times[0], size))
        return;

    double near = times[0], far = 1;
    for (int i = 0; i < HOOK_BISECTIONS; i++) {
        const double t = (near + far) / 2;
        *(stays_near_start(cubic, t, size) ? &near : &far) = t;
    }

    Cubic rest = _cpml_cubic_part(cubic, near, 1);
    rest.p[1] = vec2_add(cubic->p[0], cubic_leg(&rest, 0));
    rest.p[0] = cubic->p[0];
    if (vec2_equal(cubic->p[2], cubic->p[3]))
        rest.p[2] = cubic->p[3];
    *cubic = rest;
}

void _cpml_cubic_drop_specks(Cubic *cubic, double tolerance)
{
    const double extent = box_diagonal(cubic_box(cubic));
    const double size = min2(tolerance, SPECK_SHARE * extent);
    if (extent <= tolerance)
        return;

    /* Both handles come first, since cutting a hook changes the one at the other end. */
    for (int step = 0; step < 4; step++) {
        (step < 2 ? retract_handle : cut_hook)(cubic, size);
        *cubic = cubic_reversed(cubic);
    }
}
