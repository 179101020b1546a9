/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/touches.h"

#include <string.h>

/* Between two touches of one contact the gap may exceed what searches report by its own noise. */
#define TOGETHER_MARGINS (2 * TOUCH_MARGINS)

/* Ends that touch across a wide angle can be this far apart without sharing any length. */
#define OVERLAP_MARGINS (2 * TOGETHER_MARGINS)

/* Even a ninefold contact parts by a margin within this much time. Pieces that stay together for
 * longer are copies a few margins apart: they share that stretch, though it reaches no end. */
#define LONGEST_TANGENCY 0.125

static bool is_at_end(Touch touch)
{
    return touch.t[0] == 0 || touch.t[0] == 1 || touch.t[1] == 0 || touch.t[1] == 1;
}

/* At equal times the touch that is at both pieces' ends says more. */
static bool is_better_bound(Touch touch, Touch bound, double sense)
{
    if (touch.t[0] == bound.t[0])
        return touch.t[1] == 0 || touch.t[1] == 1;
    return sense * (touch.t[0] - bound.t[0]) > 0;
}

static void widen(TouchRange *range, TouchRange other)
{
    if (is_better_bound(other.first, range->first, -1))
        range->first = other.first;
    if (is_better_bound(other.last, range->last, 1))
        range->last = other.last;
}

/* Two probes, at fractions that no symmetry of a drawing puts other crossings on. */
static bool stay_together(const Touches *touches, double t0, double t1)
{
    static const double fractions[] = {0.381966011250105, 0.707106781186548};

    for (size_t i = 0; i < G_N_ELEMENTS(fractions) && t0 < t1; i++) {
        const Vec2 probe = _cpml_piece_point(&touches->pieces[0], lerp(t0, t1, fractions[i]));
        if (!(_cpml_piece_distance(&touches->pieces[1], probe) <=
              TOGETHER_MARGINS * touches->margin))
            return false;
    }
    return true;
}

static void merge(TouchGroup *group, const TouchGroup *other)
{
    widen(&group->all, other->all);
    widen(&group->ends, other->ends);
}

void _cpml_touches_add(Touches *touches, double t_first, double t_second)
{
    const Touch touch = {{t_first, t_second}};
    const TouchRange alone = {touch, touch}, none = {{{INFINITY, 0.5}}, {{-INFINITY, 0.5}}};
    TouchGroup group = {alone, is_at_end(touch) ? alone : none}, *groups = touches->groups;

    /* The new group replaces groups[from .. to), its neighbours if it joins them. */
    int from = 0;
    while (from < touches->n_groups && groups[from].all.first.t[0] <= t_first)
        from++;
    int to = from;
    if (from > 0 && stay_together(touches, groups[from - 1].all.last.t[0], t_first))
        merge(&group, &groups[--from]);
    if (to < touches->n_groups && stay_together(touches, t_first, groups[to].all.first.t[0]))
        merge(&group, &groups[to++]);

    /* Algebra rules out this many; the guard is for coordinates that are not numbers. */
    if (from == to && touches->n_groups == MAX_CONTACTS)
        return;
    memmove(groups + from + 1, groups + to, (size_t)(touches->n_groups - to) * sizeof *groups);
    groups[from] = group;
    touches->n_groups += 1 - (to - from);
}

static bool find_touch(const Touches *touches, int side, double t, Touch *touch)
{
    const Piece *other = &touches->pieces[!side];
    const Vec2 point = _cpml_piece_point(&touches->pieces[side], t);

    touch->t[side] = t;
    touch->t[!side] = _cpml_piece_closest_time(other, point);
    return vec2_distance(_cpml_piece_point(other, touch->t[!side]), point) <=
           TOUCH_MARGINS * touches->margin;
}

void _cpml_touches_try(Touches *touches, int side, double t)
{
    Touch touch;
    if (find_touch(touches, side, t, &touch))
        _cpml_touches_add(touches, touch.t[0], touch.t[1]);
}

/* Analytic curves that coincide do so until one of them ends. The middle tells a closed stretch
 * from a point. */
static bool is_overlap(const Touches *touches, TouchRange ends)
{
    if (!(ends.first.t[0] < ends.last.t[0]))
        return false;

    const Piece *piece = &touches->pieces[0];
    const Vec2 first = _cpml_piece_point(piece, ends.first.t[0]);
    const Vec2 middle = _cpml_piece_point(piece, (ends.first.t[0] + ends.last.t[0]) / 2);
    const Vec2 last = _cpml_piece_point(piece, ends.last.t[0]);
    return vec2_distance(first, middle) + vec2_distance(middle, last) >
           OVERLAP_MARGINS * touches->margin;
}

/* Moves each time to its piece's nearer end, if that is the same place. */
static Contact at_ends(const Touches *touches, Touch touch, ContactKind kind)
{
    for (int side = 0; side < 2; side++) {
        const Piece *piece = &touches->pieces[side];
        const double end = touch.t[side] < 0.5 ? 0 : 1;
        if (touch.t[side] != end &&
            vec2_distance(_cpml_piece_point(piece, touch.t[side]), _cpml_piece_point(piece, end)) <=
                TOUCH_MARGINS * touches->margin)
            touch.t[side] = end;
    }
    return (Contact){.t = {touch.t[0], touch.t[1]}, .kind = kind};
}

/* A tangency is best placed in the middle of what was seen of it. */
static Touch middle_of(const Touches *touches, TouchRange range)
{
    Touch middle;
    const double t = (range.first.t[0] + range.last.t[0]) / 2;
    return range.first.t[0] < range.last.t[0] && find_touch(touches, 0, t, &middle) ? middle
                                                                                    : range.first;
}

static bool is_long(TouchRange range)
{
    return min2(range.last.t[0] - range.first.t[0], fabs(range.last.t[1] - range.first.t[1])) >=
           LONGEST_TANGENCY;
}

int _cpml_touches_put_contacts(const Touches *touches, Contact contacts[MAX_CONTACTS])
{
    int n = 0;
    for (int i = 0; i < touches->n_groups && n + 1 < MAX_CONTACTS; i++) {
        const TouchGroup *group = &touches->groups[i];
        const bool has_end = group->ends.first.t[0] <= group->ends.last.t[0];
        const TouchRange stretch =
            is_overlap(touches, group->ends) || !is_long(group->all) ? group->ends : group->all;

        if (is_overlap(touches, stretch)) {
            contacts[n++] = at_ends(touches, stretch.first, CONTACT_OVERLAP_START);
            contacts[n++] = at_ends(touches, stretch.last, CONTACT_OVERLAP_END);
        } else if (has_end) {
            contacts[n++] = at_ends(touches, group->ends.first, CONTACT_POINT);
        } else {
            const Touch middle = middle_of(touches, group->all);
            contacts[n++] = (Contact){.t = {middle.t[0], middle.t[1]}, .kind = CONTACT_POINT};
        }
    }
    return n;
}
