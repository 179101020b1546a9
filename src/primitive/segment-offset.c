/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The parallel of a segment, in place and with the same primitives.
 *
 * Each primitive that has a length is offset alone. Joints are found between those untrimmed
 * parallels, so that no result depends on the order of the work. */

#include "geom/intersect/intersect.h"
#include "primitive/join.h"
#include "primitive/primitive-walk.h"
#include "primitive/vtable.h"

/* At a turn this small, in radians, the tangents' corner is within 1e-10 offsets of both
 * parallels, while the parallels' own crossing is ill-conditioned. */
#define SMOOTH_TURN 1e-5

/* How many offsets a corner may always stand out: cairo's default miter limit. */
#define MITER_LIMIT 10

/* Bending moves a corner, but a meeting this many times farther away than the tangents' own
 * belongs to some other part of the two pieces. */
#define BEND_ALLOWANCE 8

/* A primitive that has a length, on its way to being offset. */
typedef struct {
    CpmlPrimitive primitive;
    Piece source, parallel;
    JoinCut start, end;
} Leg;

typedef struct {
    double distance;
    double margin; /* a primitive no larger has no direction but rounding's */
} Job;

static double segment_margin(const CpmlSegment *segment)
{
    CpmlExtents extents;
    cpml_segment_put_extents(segment, &extents);
    return contact_margin(box_from_extents(&extents));
}

/* Reads the first leg at or after a primitive. */
static bool read_leg(const Job *job, CpmlPrimitive primitive, Leg *leg)
{
    while (!_cpml_primitive_to_piece(&primitive, &leg->source) ||
           !(box_diagonal(_cpml_piece_box(&leg->source)) > job->margin))
        if (!_cpml_primitive_next_whole(&primitive))
            return false;

    leg->primitive = primitive;
    leg->parallel = vtable_of(&primitive)->parallel(&primitive, job->distance);
    leg->start = cut_at(&leg->parallel, 0);
    leg->end = cut_at(&leg->parallel, 1);
    return true;
}

static bool read_next_leg(const Job *job, const Leg *leg, Leg *next)
{
    CpmlPrimitive primitive = leg->primitive;
    return _cpml_primitive_next_whole(&primitive) && read_leg(job, primitive, next);
}

static void write_leg(Leg *leg)
{
    const Piece piece = _cpml_recut(&leg->parallel, leg->start, leg->end);
    vtable_of(&leg->primitive)->store(&leg->primitive, &piece);
}

/* Gathers into a point the primitives from this one up to the header `stop`, or to the last. */
static void collapse(CpmlPrimitive primitive, const cairo_path_data_t *stop, Vec2 point)
{
    const Piece piece = piece_line(point, point);
    while (primitive.data != stop) {
        const PrimitiveVtable *vtable = vtable_of(&primitive);
        if (vtable != NULL)
            vtable->store(&primitive, &piece);
        if (!_cpml_primitive_next_whole(&primitive))
            return;
    }
}

/* Writes a leg, and brings what has no length after it to its new end. */
static void write_leg_up_to(Leg *leg, const cairo_path_data_t *stop)
{
    CpmlPrimitive primitive = leg->primitive;
    write_leg(leg);
    if (_cpml_primitive_next_whole(&primitive))
        collapse(primitive, stop, leg->end.point);
}

/* A full circle is one only while its ends are equal, so its neighbours come to it. */
static bool is_full_circle(const Leg *leg)
{
    return leg->source.kind == PIECE_ARC && vec2_equal(leg->source.arc.from, leg->source.arc.to);
}

/* A lone piece that closes on itself meets its own other half. */
static bool find_own_joint(const Piece *piece, double reach, Joint *joint)
{
    const Piece last = _cpml_piece_part(piece, 0.5, 1), first = _cpml_piece_part(piece, 0, 0.5);
    if (!_cpml_find_joint(&last, &first, reach, joint))
        return false;
    joint->end.t = (1 + joint->end.t) / 2;
    joint->start.t /= 2;
    return true;
}

static Joint joint_at(const Leg *before, const Leg *after, Vec2 point)
{
    return (Joint){_cpml_cut_near(&before->parallel, 1, point),
                   _cpml_cut_near(&after->parallel, 0, point)};
}

static Joint uncut_joint(Vec2 point)
{
    return (Joint){{point, 1}, {point, 0}};
}

/* How far a corner may stand out. Between long lines, or cutting into long pieces, a sharp one
 * is in scale with the shape; anywhere else it is a spike. */
static double corner_limit(const Job *job, const Leg *before, const Leg *after, bool is_inner)
{
    const double limit = MITER_LIMIT * fabs(job->distance);
    if (!is_inner && (before->source.kind != PIECE_LINE || after->source.kind != PIECE_LINE))
        return limit;
    return max2(limit,
                min2(_cpml_piece_length(&before->source), _cpml_piece_length(&after->source)));
}

static Joint joint_between(const Job *job, const Leg *before, const Leg *after)
{
    if (is_full_circle(before))
        return uncut_joint(before->end.point);
    if (is_full_circle(after))
        return uncut_joint(after->start.point);

    /* For unit directions, |in - out| and |in + out| are twice the sine and the cosine of half
     * the turn. The tangents of the parallels meet `overrun` past their ends. */
    const Vec2 in = _cpml_piece_direction(&before->source, 1),
               out = _cpml_piece_direction(&after->source, 0);
    const double turn = vec2_distance(in, out), size = fabs(job->distance);
    const double overrun = size * turn / vec2_length(vec2_add(in, out));
    const bool is_inner = vec2_cross(in, out) * job->distance > 0;
    const Vec2 tip = piece_end(&before->parallel);
    const Vec2 corner = vec2_along(tip, in, is_inner ? -overrun : overrun);
    if (turn <= SMOOTH_TURN)
        return uncut_joint(corner);

    Joint joint;
    const double limit = corner_limit(job, before, after, is_inner);
    const double reach = min2(BEND_ALLOWANCE * overrun, limit);
    if (before == after ? find_own_joint(&before->parallel, reach, &joint)
                        : _cpml_find_joint(&before->parallel, &after->parallel, reach, &joint))
        return joint;
    if (overrun <= limit)
        return joint_at(before, after, corner);

    /* A hairpin: on its outside, the point one offset beyond the turn. */
    const Vec2 between = vec2_lerp(tip, piece_start(&after->parallel), 0.5);
    return uncut_joint(vec2_along(between, vec2_sub(in, out), is_inner ? 0 : size / turn));
}

static void join_legs(const Job *job, Leg *before, Leg *after)
{
    const Joint joint = joint_between(job, before, after);
    before->end = joint.end;
    after->start = joint.start;
    if (is_full_circle(after))
        after->end.point = joint.start.point;
}

static bool ends_with_close(CpmlPrimitive primitive)
{
    while (primitive.data->header.type != CPML_CLOSE)
        if (!_cpml_primitive_next_whole(&primitive))
            return false;
    return true;
}

/**
 * cpml_segment_offset:
 * @segment: a segment
 * @offset: a finite distance along the normal of the direction of travel
 *
 * Replaces @segment with its parallel, which has the same primitives. Arcs go to the same side as
 * everything else, and curves are approximated: see cpml_curve_offset_algorithm().
 *
 * Neighbours meet at a sharp corner, as in cpml_primitive_join(), and smooth joints stay smooth.
 * Primitives of no length are passed over, and end up at the joint of their neighbours.
 *
 * No primitive is added or removed, which sets limits. Loops stay where @offset is too large for
 * the shape. Neighbours that do not meet nearby are bent to a common point: the corner of their
 * tangents or, at a hairpin where that would be a spike, a point next to the turn. The neighbours
 * of a full circle are bent to its start.
 *
 * Since: 0.9.4
 */
void cpml_segment_offset(CpmlSegment *segment, double offset)
{
    g_return_if_fail(segment != NULL);
    g_return_if_fail(isfinite(offset));

    CpmlPrimitive head;
    if (offset == 0 || !_cpml_primitive_first(&head, segment))
        return;

    const Job job = {offset, segment_margin(segment)};
    Leg first, current, next;
    if (!read_leg(&job, head, &first))
        return;

    /* A leg is written once the next has been read, as they share a point. The first waits until
     * the end, as a close reads its start and may move it. */
    Leg *last = &first;
    const cairo_path_data_t *second = NULL;
    while (read_next_leg(&job, last, &next)) {
        join_legs(&job, last, &next);
        if (last == &first)
            second = next.primitive.data;
        else
            write_leg_up_to(last, next.primitive.data);
        current = next;
        last = &current;
    }

    if (ends_with_close(last->primitive))
        join_legs(&job, last, &first);
    if (last != &first)
        write_leg_up_to(last, NULL);
    write_leg_up_to(&first, second);
    collapse(head, first.primitive.data, first.start.point);
}
