/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The length and extents of a segment, and what lies at a fraction of its length. */

#include "cpml/cpml-segment.h"
#include "primitive/segment-walk.h"
#include "primitive/vtable.h"
#include "types/convert.h"

/* A pos on one primitive. */
typedef struct {
    CpmlPrimitive primitive;
    double pos;
} PrimitivePos;

static bool has_length(const CpmlPrimitive *primitive)
{
    Piece piece;
    return _cpml_primitive_to_piece(primitive, &piece) && !_cpml_piece_is_point(&piece);
}

/* The first or the last primitive that has a length, and so a direction. In a segment that is a
 * single point any primitive serves. False if there is none at all. */
static bool find_outermost(const CpmlSegment *segment, bool last, CpmlPrimitive *found)
{
    SegmentWalk walk = walk_start(segment);
    if (!walk_next_primitive(&walk))
        return false;

    *found = walk.primitive;
    do {
        if (has_length(&walk.primitive)) {
            *found = walk.primitive;
            if (!last)
                break;
        }
    } while (walk_next_primitive(&walk));
    return true;
}

/* For a pos at or beyond an end. It is measured from that end, which makes the end itself exact. */
static bool locate_from_end(const CpmlSegment *segment, double pos, PrimitivePos *place)
{
    const bool last = pos > 0;
    if (!find_outermost(segment, last, &place->primitive))
        return false;

    place->pos = last ? 1 : 0;
    const double beyond = pos - place->pos;
    if (beyond != 0 && has_length(&place->primitive)) {
        const double length = cpml_primitive_get_length(&place->primitive);
        place->pos += beyond * (cpml_segment_get_length(segment) / length);
    }
    return true;
}

static bool locate(const CpmlSegment *segment, double pos, PrimitivePos *place)
{
    if (pos <= 0 || pos >= 1)
        return locate_from_end(segment, pos, place);

    const double distance = pos * cpml_segment_get_length(segment);
    double before = 0;
    SegmentWalk walk = walk_start(segment);
    while (walk_next_primitive(&walk)) {
        const double length = cpml_primitive_get_length(&walk.primitive);
        if (length > 0 && before + length >= distance) {
            *place = (PrimitivePos){walk.primitive, clamp((distance - before) / length, 0, 1)};
            return true;
        }
        before += length;
    }
    return locate_from_end(segment, 0, place);
}

/**
 * cpml_segment_get_length:
 * @segment: a segment
 *
 * Adds up the lengths of all the primitives, a final close included.
 *
 * Returns: the length
 *
 * Since: 0.9.4
 */
double cpml_segment_get_length(const CpmlSegment *segment)
{
    g_return_val_if_fail(segment != NULL, 0);

    double length = 0;
    SegmentWalk walk = walk_start(segment);
    while (walk_next_primitive(&walk))
        length += cpml_primitive_get_length(&walk.primitive);
    return length;
}

/**
 * cpml_segment_put_extents:
 * @segment: a segment
 * @extents: (out caller-allocates): the destination
 *
 * Finds the smallest box that contains all the primitives. It is undefined if there are none.
 *
 * Since: 0.9.4
 */
void cpml_segment_put_extents(const CpmlSegment *segment, CpmlExtents *extents)
{
    g_return_if_fail(segment != NULL);
    g_return_if_fail(extents != NULL);

    Box box = box_empty();
    SegmentWalk walk = walk_start(segment);
    while (walk_next_primitive(&walk)) {
        Piece piece;
        if (_cpml_primitive_to_piece(&walk.primitive, &piece))
            box = box_union(box, _cpml_piece_box(&piece));
    }
    *extents = extents_from_box(box);
}

/**
 * cpml_segment_put_pair_at:
 * @segment: a segment
 * @pos: a fraction of its length
 * @pair: (out caller-allocates): the destination, untouched if @segment has no primitive
 *
 * Finds the point at @pos, exactly at 0 and 1. Outside that range the first or the last primitive
 * that has a length continues, as in cpml_primitive_put_pair_at(), even if @segment is closed.
 *
 * Each call measures the whole segment, except at 0 and 1.
 *
 * Since: 0.9.4
 */
void cpml_segment_put_pair_at(const CpmlSegment *segment, double pos, CpmlPair *pair)
{
    g_return_if_fail(segment != NULL);
    g_return_if_fail(pair != NULL);

    PrimitivePos place;
    if (locate(segment, pos, &place))
        cpml_primitive_put_pair_at(&place.primitive, place.pos, pair);
}

/**
 * cpml_segment_put_vector_at:
 * @segment: a segment
 * @pos: a fraction of its length
 * @vector: (out caller-allocates): the destination, untouched if @segment has no primitive
 *
 * Finds the direction of travel at @pos: what cpml_primitive_put_vector_at() gives on the primitive
 * found there. At a corner that is the one which ends there. Primitives of no length are passed
 * over, so the vector is zero only if the whole segment is a point.
 *
 * Since: 0.9.4
 */
void cpml_segment_put_vector_at(const CpmlSegment *segment, double pos, CpmlVector *vector)
{
    g_return_if_fail(segment != NULL);
    g_return_if_fail(vector != NULL);

    PrimitivePos place;
    if (locate(segment, pos, &place))
        cpml_primitive_put_vector_at(&place.primitive, place.pos, vector);
}
