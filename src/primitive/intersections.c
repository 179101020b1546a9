/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Where primitives and segments meet. */

#include "geom/curve/piece-list.h"
#include "geom/intersect/lines-and-circles.h"
#include "primitive/contact-search.h"
#include "primitive/point-set.h"
#include "primitive/segment-walk.h"
#include "primitive/vtable.h"

/* Bézout's bound for two cubics. */
#define MAX_CROSSINGS 9

/* The contacts of two bounded pieces, without the repeats where one crosses itself. */
static int distinct_contacts(const Piece *a, const Piece *b, Vec2 points[MAX_CROSSINGS])
{
    Contact contacts[MAX_CONTACTS];
    const int n_contacts = _cpml_intersect(a, b, contacts);
    const double margin =
        n_contacts > 1 ? same_point_margin(_cpml_piece_box(a), _cpml_piece_box(b)) : 0;

    int n = 0;
    for (int i = 0; i < n_contacts && n < MAX_CROSSINGS; i++) {
        int k = 0;
        while (k < n && !is_same_point(points[k], contacts[i].point, margin))
            k++;
        if (k == n)
            points[n++] = contacts[i].point;
    }
    return n;
}

/**
 * cpml_primitive_put_intersections:
 * @primitive: a primitive
 * @primitive2: another primitive
 * @n_dest: the room in @dest
 * @dest: (out caller-allocates) (array length=n_dest): the points
 *
 * Finds where two primitives meet.
 *
 * Among lines, closes and arcs these are the points of the whole lines and circles: none if they
 * are parallel or concentric, and one if they are tangent. Of the two points of a line and an arc,
 * in either order, the one farther along the line comes first.
 *
 * If either is a curve, only points on both bounded primitives count. There are up to 9, in the
 * order of @primitive, and a shared stretch counts as its two ends.
 *
 * Returns: the number of points written, at most @n_dest
 *
 * Since: 0.9.4
 */
size_t cpml_primitive_put_intersections(const CpmlPrimitive *primitive,
                                        const CpmlPrimitive *primitive2, size_t n_dest,
                                        CpmlPair *dest)
{
    g_return_val_if_fail(primitive != NULL, 0);
    g_return_val_if_fail(primitive2 != NULL, 0);
    g_return_val_if_fail(dest != NULL || n_dest == 0, 0);

    Piece a, b;
    if (!_cpml_primitive_to_piece(primitive, &a) || !_cpml_primitive_to_piece(primitive2, &b))
        return 0;

    Vec2 points[MAX_CROSSINGS];
    const bool has_curve = a.kind == PIECE_CUBIC || b.kind == PIECE_CUBIC;
    const int n_found =
        has_curve ? distinct_contacts(&a, &b, points) : _cpml_intersect_whole(&a, &b, points);
    const size_t n = MIN((size_t)n_found, n_dest);
    for (size_t i = 0; i < n; i++)
        dest[i] = pair_from_vec2(points[i]);
    return n;
}

/**
 * cpml_primitive_put_intersections_with_segment:
 * @primitive: a primitive
 * @segment: a segment
 * @n_dest: the room in @dest
 * @dest: (out caller-allocates) (array length=n_dest): the points
 *
 * Finds where @primitive crosses or touches @segment; nothing is extended. Each point comes once,
 * in the order of @segment. A shared stretch counts as its two ends, however many primitives it
 * runs over.
 *
 * Returns: the number of points written, at most @n_dest
 *
 * Since: 0.9.4
 */
size_t cpml_primitive_put_intersections_with_segment(const CpmlPrimitive *primitive,
                                                     const CpmlSegment *segment, size_t n_dest,
                                                     CpmlPair *dest)
{
    g_return_val_if_fail(primitive != NULL, 0);
    g_return_val_if_fail(segment != NULL, 0);
    g_return_val_if_fail(dest != NULL || n_dest == 0, 0);

    Piece piece;
    if (n_dest == 0 || !_cpml_primitive_to_piece(primitive, &piece))
        return 0;
    return _cpml_segment_put_contacts(segment, &piece, 1, n_dest, dest);
}

/**
 * cpml_segment_put_intersections:
 * @segment: a segment
 * @segment2: another segment
 * @n_dest: the room in @dest
 * @dest: (out caller-allocates) (array length=n_dest): the points
 *
 * Finds where two segments cross or touch; nothing is extended. Each point comes once, in the
 * order of @segment. A shared stretch counts as its two ends, however many primitives it runs over.
 *
 * Long segments are searched through a spatial index, in a time about proportional to the number
 * of primitives and contacts. Both segments are always read in full, but the search ends soon after
 * the first @n_dest points are known.
 *
 * Returns: the number of points written, at most @n_dest
 *
 * Since: 0.9.4
 */
size_t cpml_segment_put_intersections(const CpmlSegment *segment, const CpmlSegment *segment2,
                                      size_t n_dest, CpmlPair *dest)
{
    g_return_val_if_fail(segment != NULL, 0);
    g_return_val_if_fail(segment2 != NULL, 0);
    g_return_val_if_fail(dest != NULL || n_dest == 0, 0);

    if (n_dest == 0)
        return 0;

    g_auto(PieceList) others;
    piece_list_init(&others);
    SegmentWalk walk = walk_start(segment2);
    for (Piece piece; walk_next_piece(&walk, &piece);)
        piece_list_add(&others, piece);
    return _cpml_segment_put_contacts(segment, others.pieces, others.n, n_dest, dest);
}
