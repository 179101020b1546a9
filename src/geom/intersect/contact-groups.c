/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/intersect/contact-groups.h"

#include "geom/intersect/contact-center.h"

/* Between two touches of one contact the gap may exceed what searches report by its own noise. */
#define TOGETHER_MARGINS (2 * TOUCH_MARGINS)

/* Ends that touch across a wide angle can be this far apart without sharing any length. */
#define OVERLAP_MARGINS (2 * TOGETHER_MARGINS)

/* Even a ninefold contact parts by a margin within this much of the larger piece. Pieces that stay
 * together for longer are copies a few margins apart: they share that stretch, though it reaches
 * no end. */
#define LONGEST_TANGENCY 0.0625

/* More than the gap between two near copies has zeros in practice, so that one finds it open. */
#define N_PROBES 8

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

/* Whether pieces[side] stays on the other one from time t to the range. The first probe nearly always
 * decides. */
static bool stays_together(const Touches *touches, int side, double t, TouchRange range)
{
    const double first = range.first.t[side], last = range.last.t[side];
    const Piece *other = &touches->pieces[!side];
    const double reach = TOGETHER_MARGINS * touches->margin;
    const double nearest = clamp(t, min2(first, last), max2(first, last));

    for (int i = 1; i <= N_PROBES && t != nearest; i++) {
        const Vec2 probe =
            _cpml_piece_point(&touches->pieces[side], lerp(t, nearest, golden_fraction(i)));
        if (!piece_may_reach(other, probe, reach) || !(_cpml_piece_distance(other, probe) <= reach))
            return false;
    }
    return true;
}

/* Only a cubic can come back to cross a stretch that it runs along. */
static bool belongs_to(const Touches *touches, Touch touch, const TouchGroup *group)
{
    return stays_together(touches, 0, touch.t[0], group->all) &&
           (touches->pieces[1].kind != PIECE_CUBIC ||
            stays_together(touches, 1, touch.t[1], group->all));
}

void _cpml_touches_add(Touches *touches, double t_first, double t_second)
{
    const Touch touch = {{t_first, t_second}};
    const TouchRange alone = {touch, touch}, none = {{{INFINITY, 0.5}}, {{-INFINITY, 0.5}}};
    TouchGroup group = {alone, is_at_end(touch) ? alone : none}, *groups = touches->groups;
    int n = 0;

    for (int i = 0; i < touches->n_groups; i++) {
        if (belongs_to(touches, touch, &groups[i])) {
            widen(&group.all, groups[i].all);
            widen(&group.ends, groups[i].ends);
        } else {
            groups[n++] = groups[i];
        }
    }
    /* Algebra rules out this many; the guard only keeps rounding from overrunning the array. */
    if (n == MAX_CONTACTS)
        return;
    touches->n_groups = n + 1;
    for (; n > 0 && groups[n - 1].all.first.t[0] > group.all.first.t[0]; n--)
        groups[n] = groups[n - 1];
    groups[n] = group;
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

/* Roughly: the middle is there to tell a closed stretch from a point. */
static double length_of(const Touches *touches, TouchRange range)
{
    if (!(range.first.t[0] < range.last.t[0]))
        return 0;

    const Piece *piece = &touches->pieces[0];
    const Vec2 middle = _cpml_piece_point(piece, (range.first.t[0] + range.last.t[0]) / 2);
    return vec2_distance(_cpml_piece_point(piece, range.first.t[0]), middle) +
           vec2_distance(_cpml_piece_point(piece, range.last.t[0]), middle);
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

/* The middle of what was seen of a tangency. */
static Touch middle_of(const Touches *touches, TouchRange range)
{
    Touch middle;
    const double t = (range.first.t[0] + range.last.t[0]) / 2;
    return range.first.t[0] < range.last.t[0] && find_touch(touches, 0, t, &middle) ? middle
                                                                                    : range.first;
}

/* Where rounding has let a search see a contact of higher order is a matter of chance. */
static Touch center_of(const Touches *touches, const TouchGroup *group)
{
    const Touch seen = middle_of(touches, group->all);
    const double t = _cpml_contact_center(touches->pieces, seen.t, touches->margin);
    Touch center;
    return t != seen.t[0] && t > 0 && t < 1 && find_touch(touches, 0, t, &center) &&
                   belongs_to(touches, center, group)
               ? center
               : seen;
}

/* Analytic curves that coincide do so until one of them ends. NULL for a single point. */
static const TouchRange *shared_stretch(const Touches *touches, const TouchGroup *group)
{
    const double shortest = OVERLAP_MARGINS * touches->margin;
    const double length = length_of(touches, group->all);
    if (length <= shortest)
        return NULL;
    if (length_of(touches, group->ends) > shortest)
        return &group->ends;

    const double own_size = box_diagonal(piece_rough_box(&touches->pieces[0]));
    const double size = max2(own_size, box_diagonal(piece_rough_box(&touches->pieces[1])));

    /* A cubic is slow round a small loop, so there its time tells more than its length. */
    const double at_even_pace = own_size * (group->all.last.t[0] - group->all.first.t[0]);
    return max2(length, at_even_pace) > LONGEST_TANGENCY * size ? &group->all : NULL;
}

/* Writes one contact or two. */
static int put_group(const Touches *touches, const TouchGroup *group, Contact *contacts)
{
    const TouchRange *stretch = shared_stretch(touches, group);
    if (stretch != NULL) {
        contacts[0] = at_ends(touches, stretch->first, CONTACT_OVERLAP_START);
        contacts[1] = at_ends(touches, stretch->last, CONTACT_OVERLAP_END);
        return 2;
    }
    const bool has_end = group->ends.first.t[0] <= group->ends.last.t[0];
    const Touch touch = has_end ? group->ends.first : center_of(touches, group);
    contacts[0] = has_end ? at_ends(touches, touch, CONTACT_POINT)
                          : (Contact){.t = {touch.t[0], touch.t[1]}, .kind = CONTACT_POINT};
    return 1;
}

/* What happens within a shared stretch, or at the time of the contact before, is no news. */
int _cpml_touches_put_contacts(const Touches *touches, Contact contacts[MAX_CONTACTS])
{
    int n = 0;
    for (int i = 0; i < touches->n_groups && n + 1 < MAX_CONTACTS; i++) {
        const int n_new = put_group(touches, &touches->groups[i], contacts + n);
        if (n == 0 || n_new == 2 || contacts[n].t[0] > contacts[n - 1].t[0] ||
            (contacts[n].t[0] < contacts[n - 1].t[0] && contacts[n - 1].kind == CONTACT_POINT))
            n += n_new;
    }
    return n;
}
