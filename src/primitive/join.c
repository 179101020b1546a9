/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Where two neighbours meet when they are extended. */

#include "primitive/join.h"
#include "geom/intersect/intersect.h"
#include "geom/intersect/lines-and-circles.h"
#include "primitive/vtable.h"

/* One of the two pieces, and which of its ends is to move. */
typedef struct {
    const Piece *piece;
    double end; /* 0 or 1 */
    Vec2 tip;
} Side;

typedef struct {
    Side sides[2];
    double margin, reach;
    double least_cost;
    Joint best;
} Search;

static Side side_of(const Piece *piece, double end)
{
    return (Side){piece, end, _cpml_piece_point(piece, end)};
}

static bool is_curve(const Side *side)
{
    return side->piece->kind == PIECE_CUBIC;
}

/* Away from the piece. */
static Vec2 outward(const Side *side)
{
    return vec2_scale(_cpml_piece_direction(side->piece, side->end), 2 * side->end - 1);
}

/* The time that a whole turn takes. */
static double period_of(const Arc *arc)
{
    return 2 * G_PI / fabs(arc->sweep);
}

JoinCut _cpml_cut_near(const Piece *piece, double end, Vec2 point)
{
    if (piece->kind == PIECE_ARC) {
        const double t = _cpml_arc_project(&piece->arc, point);
        return (JoinCut){point, end + remainder(t - end, period_of(&piece->arc))};
    }

    /* A point ahead of the tip extends it, even if the rest of a curve passes nearer. */
    const Side side = side_of(piece, end);
    if (vec2_dot(vec2_sub(point, side.tip), outward(&side)) >= 0)
        return (JoinCut){point, end};
    return (JoinCut){point, _cpml_piece_closest_time(piece, point)};
}

/* Whether a cut would leave nothing of an arc or a curve. A line may shrink to a point. */
static bool swallows(const Search *search, const Side *side, JoinCut cut)
{
    if (side->piece->kind == PIECE_LINE || fabs(cut.t - side->end) < 0.5)
        return false;
    return vec2_distance(cut.point, _cpml_piece_point(side->piece, 1 - side->end)) <=
           search->margin;
}

/* Offers a meeting. The times are those on curves; lines and arcs find their own. */
static void offer(Search *search, Vec2 point, const double times[2])
{
    const Side *sides = search->sides;
    const double cost = vec2_distance(point, sides[0].tip) + vec2_distance(point, sides[1].tip);
    if (!(cost < search->least_cost) ||
        vec2_distance(point, vec2_lerp(sides[0].tip, sides[1].tip, 0.5)) > search->reach)
        return;

    JoinCut cuts[2];
    for (int i = 0; i < 2; i++) {
        cuts[i] = is_curve(&sides[i]) ? (JoinCut){point, times[i]}
                                      : _cpml_cut_near(sides[i].piece, sides[i].end, point);
        if (swallows(search, &sides[i], cuts[i]))
            return;
    }
    search->least_cost = cost;
    search->best = (Joint){cuts[0], cuts[1]};
}

/* Real crossings. One that would drop most of both pieces is more likely the joint of the other
 * two ends, and is left for a last resort. */
static void offer_crossings(Search *search, bool near_halves_only)
{
    Contact contacts[MAX_CONTACTS];
    const int n = _cpml_intersect(search->sides[0].piece, search->sides[1].piece, contacts);
    for (int i = 0; i < n; i++)
        if (!near_halves_only || contacts[i].t[0] >= 0.5 || contacts[i].t[1] <= 0.5)
            offer(search, contacts[i].point, contacts[i].t);
}

/* A line or an arc on the whole line or circle that extends a side. */
static Piece carrier_of(const Side *side)
{
    if (!is_curve(side))
        return *side->piece;
    return piece_line(side->tip,
                      vec2_along(side->tip, outward(side), cubic_reach(&side->piece->cubic)));
}

/* As much of a side's extension as can reach into a box. */
static Piece extension_into(const Side *side, Box box)
{
    /* An arc of up to half a turn is less than twice as long as its chord. */
    const double length = 2 * (box_distance(box, side->tip) + box_diagonal(box));
    if (side->piece->kind == PIECE_ARC) {
        const Arc *arc = &side->piece->arc;
        const double span = min2(length / arc->length, period_of(arc) / 2);
        return _cpml_piece_part(side->piece, side->end - span, side->end + span);
    }
    const Vec2 ahead = outward(side);
    return piece_line(vec2_along(side->tip, ahead, is_curve(side) ? 0 : -length),
                      vec2_along(side->tip, ahead, length));
}

/* Where the curve of one side is crossed by the extension of the other. */
static void offer_trims(Search *search, int index)
{
    const Side *curve = &search->sides[index], *other = &search->sides[1 - index];
    if (!is_curve(curve))
        return;

    const Piece extension = extension_into(other, cubic_hull_box(&curve->piece->cubic));
    Contact contacts[MAX_CONTACTS];
    const int n = _cpml_intersect(curve->piece, &extension, contacts);
    for (int i = 0; i < n; i++) {
        double times[2] = {other->end, other->end};
        times[index] = contacts[i].t[0];
        offer(search, contacts[i].point, times);
    }
}

static bool can_extend_to(const Search *search, const Side *side, Vec2 point)
{
    return !is_curve(side) ||
           vec2_dot(vec2_sub(point, side->tip), outward(side)) >= -search->margin;
}

/* Where the two extensions meet. */
static void offer_extensions(Search *search)
{
    const Side *sides = search->sides;
    const Piece a = carrier_of(&sides[0]), b = carrier_of(&sides[1]);
    const double times[2] = {sides[0].end, sides[1].end};
    Vec2 points[2];
    const int n = _cpml_intersect_whole(&a, &b, points);
    for (int i = 0; i < n; i++)
        if (can_extend_to(search, &sides[0], points[i]) &&
            can_extend_to(search, &sides[1], points[i]))
            offer(search, points[i], times);
}

bool _cpml_find_joint(const Piece *first, const Piece *second, double reach, Joint *joint)
{
    Search search = {
        .sides = {side_of(first, 1), side_of(second, 0)},
        .margin = contact_margin(box_union(_cpml_piece_box(first), _cpml_piece_box(second))),
        .reach = reach,
        .least_cost = INFINITY,
    };
    const Vec2 tip = search.sides[0].tip;
    if (vec2_distance(tip, search.sides[1].tip) <= search.margin) {
        *joint = (Joint){{tip, 1}, {tip, 0}};
        return true;
    }
    if (_cpml_piece_is_point(first) || _cpml_piece_is_point(second))
        return false;

    if (first->kind == PIECE_CUBIC || second->kind == PIECE_CUBIC)
        offer_crossings(&search, true);
    if (isinf(search.least_cost)) {
        offer_trims(&search, 0);
        offer_trims(&search, 1);
        offer_extensions(&search);
    }
    if (isinf(search.least_cost) && first->kind == PIECE_CUBIC && second->kind == PIECE_CUBIC)
        offer_crossings(&search, false);
    *joint = search.best;
    return isfinite(search.least_cost);
}

/* An arc keeps its sense, and stays within a turn of its end that does not move. */
static JoinCut keep_sense(const Piece *piece, double end, JoinCut cut)
{
    if (piece->kind != PIECE_ARC)
        return cut;

    const double period = period_of(&piece->arc), sign = 2 * end - 1;
    const double span = (cut.t - (1 - end)) * sign;
    if (span <= 0)
        cut.t += sign * period;
    else if (span > period && !vec2_equal(cut.point, _cpml_piece_point(piece, end)))
        cut.t -= sign * period;
    return cut;
}

/**
 * cpml_primitive_join:
 * @primitive: the first primitive
 * @primitive2: the second primitive
 *
 * Moves the end of @primitive and the start of @primitive2 to where they meet when extended. Of
 * several such points it takes the one nearest to those two ends.
 *
 * Lines and arcs stay on their lines and circles. A curve is trimmed where it is really crossed;
 * otherwise it is extended along its end tangent, and keeps its shape as well as one cubic can.
 *
 * Returns: (type gboolean):
 *   1 if the ends now meet or already did; 0, with nothing changed, if they never meet
 *
 * Since: 0.9.4
 */
int cpml_primitive_join(CpmlPrimitive *primitive, CpmlPrimitive *primitive2)
{
    g_return_val_if_fail(primitive != NULL, 0);
    g_return_val_if_fail(primitive2 != NULL, 0);

    Piece first, second;
    if (!_cpml_primitive_to_piece(primitive, &first) ||
        !_cpml_primitive_to_piece(primitive2, &second))
        return 0;
    if (vec2_equal(piece_end(&first), piece_start(&second)))
        return 1;

    Joint joint;
    if (!_cpml_find_joint(&first, &second, INFINITY, &joint))
        return 0;

    first = _cpml_recut(&first, cut_at(&first, 0), keep_sense(&first, 1, joint.end));
    second = _cpml_recut(&second, keep_sense(&second, 0, joint.start), cut_at(&second, 1));
    vtable_of(primitive)->store(primitive, &first);
    vtable_of(primitive2)->store(primitive2, &second);
    return 1;
}
