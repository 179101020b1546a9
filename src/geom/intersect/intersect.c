/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Contacts of bounded pieces: the ends first, then a search that suits the pair of kinds. */

#include "geom/intersect/intersect.h"

#include "geom/intersect/contact-groups.h"
#include "geom/intersect/lines-and-circles.h"
#include "math/roots.h"

static void search_ends(Touches *touches, int side)
{
    const Piece *piece = &touches->pieces[side], *other = &touches->pieces[!side];
    const double reach = TOUCH_MARGINS * touches->margin;

    if (piece_may_reach(other, piece_start(piece), reach))
        _cpml_touches_try(touches, side, 0);
    if (piece_may_reach(other, piece_end(piece), reach))
        _cpml_touches_try(touches, side, 1);
}

static void search_lines_and_arcs(Touches *touches)
{
    Vec2 points[2];
    const int n =
        _cpml_meet_whole(&touches->pieces[0], &touches->pieces[1], touches->margin, 0, points);
    for (int i = 0; i < n; i++)
        _cpml_touches_try(touches, 0, _cpml_piece_closest_time(&touches->pieces[0], points[i]));
}

/* A cubic's distance from a whole line or circle. */
typedef struct {
    const Cubic *cubic;
    const Piece *other;
    Vec2 normal; /* at the other's start */
    double curvature;
} Gap;

/* Away from the centre, and a unit vector on the circle. */
static Vec2 gap_gradient(const Gap *gap, Vec2 point)
{
    return vec2_along(gap->normal, vec2_sub(point, piece_start(gap->other)), -gap->curvature);
}

static Slope gap_at(const void *data, double t)
{
    const Gap *gap = data;
    const Vec2 point = cubic_point(gap->cubic, t), derivative = cubic_derivative(gap->cubic, t);

    if (gap->other->kind == PIECE_LINE)
        return (Slope){vec2_dot(gap->normal, vec2_sub(point, piece_start(gap->other))),
                       vec2_dot(gap->normal, derivative)};
    return (Slope){_cpml_arc_signed_distance(&gap->other->arc, point),
                   vec2_dot(vec2_unit(gap_gradient(gap, point)), derivative)};
}

static int put_gap_extrema(const Gap *gap, double times[5])
{
    if (gap->other->kind == PIECE_LINE)
        return _cpml_cubic_extrema_along(gap->cubic, gap->normal, times);

    Cubic field;
    for (int i = 0; i < 4; i++)
        field.p[i] = gap_gradient(gap, gap->cubic->p[i]);
    return LANES_CALL(_cpml_cubic_times_normal_to)(gap->cubic, &field, times);
}

/* From afar the distance from a small circle is all but linear, and the steps promise an accuracy
 * that its bend then takes back. So no error is predicted: the last step itself must be tiny. */
static double crossing_time(const Gap *gap, const double times[2], double before, double after)
{
    return root_from_guess(gap_at, gap, (Bracket){times[0], times[1], before < 0},
                           before / (before - after), 0);
}

/* A tangency is an extreme of the gap that is near 0; between extremes lies one crossing at most. */
static void search_cubic_and_other(Touches *touches, int side)
{
    const Piece *other = &touches->pieces[!side];
    const Gap gap = {&touches->pieces[side].cubic, other,
                     vec2_normal(_cpml_piece_direction(other, 0)), _cpml_piece_curvature(other, 0)};
    double times[7] = {0};
    const int n_extrema = put_gap_extrema(&gap, times + 1);
    double before = gap_at(&gap, 0).value;

    times[n_extrema + 1] = 1;
    for (int i = 0; i <= n_extrema; i++) {
        const double after = gap_at(&gap, times[i + 1]).value;
        if (opposite_signs(before, after))
            _cpml_touches_try(touches, side, crossing_time(&gap, times + i, before, after));
        if (i < n_extrema && fabs(after) <= touches->margin)
            _cpml_touches_try(touches, side, times[i + 1]);
        before = after;
    }
}

static void search(Touches *touches)
{
    const Piece *a = &touches->pieces[0], *b = &touches->pieces[1];

    search_ends(touches, 0);
    search_ends(touches, 1);
    if (_cpml_piece_is_point(a) || _cpml_piece_is_point(b))
        return;
    if (a->kind == PIECE_CUBIC && b->kind == PIECE_CUBIC)
        LANES_CALL(_cpml_touches_search_cubics)(touches);
    else if (a->kind == PIECE_CUBIC || b->kind == PIECE_CUBIC)
        search_cubic_and_other(touches, b->kind == PIECE_CUBIC);
    else
        search_lines_and_arcs(touches);
}

/* A straight cubic may share a stretch with a line, and run over it up to three times. */
static Piece straightened(const Piece *piece, double margin)
{
    Vec2 ends[2];
    if (piece->kind == PIECE_CUBIC && _cpml_cubic_is_straight(&piece->cubic, margin / 2, ends))
        return piece_line(ends[0], ends[1]);
    return *piece;
}

static double time_on_straight_cubic(const Touches *touches, int side, const Piece *cubic,
                                     double time_on_line)
{
    const Vec2 point = _cpml_piece_point(&touches->pieces[side], time_on_line);
    const double margin = TOUCH_MARGINS * touches->margin;

    if (vec2_distance(point, piece_start(cubic)) <= margin)
        return 0;
    if (vec2_distance(point, piece_end(cubic)) <= margin)
        return 1;
    return _cpml_piece_closest_time(cubic, point);
}

/* An end's own coordinates; otherwise a point kept within each line's box, which makes it exact
 * across a level or upright line. */
static Vec2 contact_point(const Piece *const pieces[2], const double t[2])
{
    for (int side = 0; side < 2; side++)
        if (t[side] == 0 || t[side] == 1)
            return _cpml_piece_point(pieces[side], t[side]);

    Vec2 point = _cpml_piece_point(pieces[0], t[0]);
    for (int side = 0; side < 2; side++)
        if (pieces[side]->kind == PIECE_LINE)
            point = box_nearest(piece_rough_box(pieces[side]), point);
    return point;
}

/* Only a first piece that doubles back can leave its contacts out of order. */
static void restore_order(Contact *contacts, int n)
{
    for (int i = 1; i < n; i++) {
        for (int j = i; j > 0 && contacts[j].t[0] < contacts[j - 1].t[0]; j--) {
            const Contact earlier = contacts[j], later = contacts[j - 1];
            contacts[j - 1] = (Contact){earlier.point, {earlier.t[0], earlier.t[1]}, later.kind};
            contacts[j] = (Contact){later.point, {later.t[0], later.t[1]}, earlier.kind};
        }
    }
}

/* Of contacts in order, a point at the time of the one before is no news. Returns how many are left. */
static int drop_repeats(Contact *contacts, int n_found)
{
    int n = 0;
    for (int i = 0; i < n_found; i++)
        if (n == 0 || contacts[i].kind != CONTACT_POINT || contacts[i].t[0] != contacts[n - 1].t[0])
            contacts[n++] = contacts[i];
    return n;
}

int _cpml_intersect(const Piece *a, const Piece *b, Contact contacts[MAX_CONTACTS])
{
    const Box box_a = piece_rough_box(a), box_b = piece_rough_box(b), box = box_union(box_a, box_b);
    const double margin = contact_margin(box), scale = safe_scale(vec2_max_abs(box_size(box)));
    if (!box_overlaps(box_inflate(box_a, TOUCH_MARGINS * margin), box_b) || !isfinite(margin))
        return 0;

    const Piece *const pieces[] = {a, b};
    Piece local[2];
    Touches touches;
    touches.margin = margin * scale;
    touches.n_groups = 0;
    for (int side = 0; side < 2; side++) {
        local[side] = _cpml_piece_relative(pieces[side], piece_start(a), scale);
        if (!_cpml_piece_is_finite(&local[side]))
            return 0;
        touches.pieces[side] = straightened(&local[side], touches.margin);
    }
    search(&touches);

    const int n_found = _cpml_touches_put_contacts(&touches, contacts);
    for (int i = 0; i < n_found; i++) {
        Contact *contact = &contacts[i];
        for (int side = 0; side < 2; side++)
            if (touches.pieces[side].kind != local[side].kind)
                contact->t[side] =
                    time_on_straight_cubic(&touches, side, &local[side], contact->t[side]);
        contact->point = contact_point(pieces, contact->t);
    }
    restore_order(contacts, n_found);
    return drop_repeats(contacts, n_found);
}

bool _cpml_meets_only_at_ends(const Piece *piece, const Piece *other, double reach)
{
    Contact contacts[MAX_CONTACTS];
    const int n = _cpml_intersect(piece, other, contacts);

    for (int i = 0; i < n; i++)
        if (contacts[i].kind != CONTACT_POINT ||
            min2(vec2_distance(contacts[i].point, piece_start(piece)),
                 vec2_distance(contacts[i].point, piece_end(piece))) > reach)
            return false;
    return true;
}
