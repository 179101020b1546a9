/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Questions about the shape of one primitive. */

#include "geom/intersect/intersect.h"
#include "primitive/vtable.h"

/* The point asked about is often a crossing, and carries the rounding of a larger primitive. */
#define INSIDE_MARGINS 16

/**
 * cpml_primitive_get_length:
 * @primitive: a primitive
 *
 * Measures @primitive. The length of a curve is good to 1e-9 of itself.
 *
 * Returns: the length, or 0 for an unknown type
 *
 * Since: 0.9.4
 */
double cpml_primitive_get_length(const CpmlPrimitive *primitive)
{
    g_return_val_if_fail(primitive != NULL, 0);

    const PrimitiveVtable *vtable = vtable_of(primitive);
    return vtable != NULL ? vtable->get_length(primitive) : 0;
}

/**
 * cpml_primitive_put_extents:
 * @primitive: a primitive
 * @extents: (out caller-allocates): the extents; untouched for an unknown type
 *
 * Finds the smallest box that holds @primitive. Control points do not count.
 *
 * Since: 0.9.4
 */
void cpml_primitive_put_extents(const CpmlPrimitive *primitive, CpmlExtents *extents)
{
    g_return_if_fail(primitive != NULL);
    g_return_if_fail(extents != NULL);

    const PrimitiveVtable *vtable = vtable_of(primitive);
    if (vtable != NULL)
        vtable->put_extents(primitive, extents);
}

/**
 * cpml_primitive_put_pair_at:
 * @primitive: a primitive
 * @pos: a fraction of its length
 * @pair: (out caller-allocates): the point; untouched for an unknown type
 *
 * Finds the point at @pos, exactly at 0 and 1. Outside that range a line or an arc continues, and
 * a curve continues along its end tangent.
 *
 * Since: 0.9.4
 */
void cpml_primitive_put_pair_at(const CpmlPrimitive *primitive, double pos, CpmlPair *pair)
{
    g_return_if_fail(primitive != NULL);
    g_return_if_fail(pair != NULL);

    const PrimitiveVtable *vtable = vtable_of(primitive);
    if (vtable != NULL)
        *pair = pair_from_vec2(vtable->point_at(primitive, pos));
}

/**
 * cpml_primitive_put_vector_at:
 * @primitive: a primitive
 * @pos: a fraction of its length
 * @vector: (out caller-allocates): the tangent; untouched for an unknown type
 *
 * Finds the direction of travel at @pos. The vector is as long as the primitive, even where the
 * derivative of a curve vanishes, except on a circular arc, where it is a unit vector.
 *
 * Since: 0.9.4
 */
void cpml_primitive_put_vector_at(const CpmlPrimitive *primitive, double pos, CpmlVector *vector)
{
    g_return_if_fail(primitive != NULL);
    g_return_if_fail(vector != NULL);

    const PrimitiveVtable *vtable = vtable_of(primitive);
    if (vtable != NULL)
        *vector = pair_from_vec2(vtable->vector_at(primitive, pos));
}

/**
 * cpml_primitive_put_pair_at_time:
 * @primitive: a primitive
 * @t: any time
 * @pair: (out caller-allocates): the point; untouched for an unknown type
 *
 * Finds the point at a time. On a curve this is much cheaper than cpml_primitive_put_pair_at().
 *
 * Since: 1.0
 */
void cpml_primitive_put_pair_at_time(const CpmlPrimitive *primitive, double t, CpmlPair *pair)
{
    g_return_if_fail(primitive != NULL);
    g_return_if_fail(pair != NULL);

    Piece piece;
    if (_cpml_primitive_to_piece(primitive, &piece))
        *pair = pair_from_vec2(_cpml_piece_point(&piece, t));
}

/**
 * cpml_primitive_put_vector_at_time:
 * @primitive: a primitive
 * @t: any time
 * @vector: (out caller-allocates): the derivative; untouched for an unknown type
 *
 * Finds the derivative of cpml_primitive_put_pair_at_time(). On a line or an arc it is as long as
 * the primitive; on a curve it may vanish.
 *
 * Since: 1.0
 */
void cpml_primitive_put_vector_at_time(const CpmlPrimitive *primitive, double t, CpmlVector *vector)
{
    g_return_if_fail(primitive != NULL);
    g_return_if_fail(vector != NULL);

    Piece piece;
    if (_cpml_primitive_to_piece(primitive, &piece))
        *vector = pair_from_vec2(_cpml_piece_derivative(&piece, t));
}

/**
 * cpml_primitive_get_closest_pos:
 * @primitive: a primitive
 * @pair: a point
 *
 * Finds where @primitive comes nearest to @pair.
 *
 * Returns: a fraction of the length in [0, 1]; 0 if there is no length; −1 for an unknown type
 *
 * Since: 0.9.4
 */
double cpml_primitive_get_closest_pos(const CpmlPrimitive *primitive, const CpmlPair *pair)
{
    g_return_val_if_fail(primitive != NULL, -1);
    g_return_val_if_fail(pair != NULL, -1);

    Piece piece;
    if (!_cpml_primitive_to_piece(primitive, &piece))
        return -1;
    return _cpml_piece_pos_at_time(&piece, _cpml_piece_closest_time(&piece, vec2_from_pair(pair)));
}

/**
 * cpml_primitive_is_inside:
 * @primitive: a primitive
 * @pair: a point
 *
 * Checks whether @pair is within the extents of @primitive, give or take rounding.
 *
 * Returns: (type gboolean): 1 if it is, otherwise 0
 *
 * Since: 0.9.4
 */
int cpml_primitive_is_inside(const CpmlPrimitive *primitive, const CpmlPair *pair)
{
    g_return_val_if_fail(primitive != NULL, 0);
    g_return_val_if_fail(pair != NULL, 0);

    Piece piece;
    if (!_cpml_primitive_to_piece(primitive, &piece))
        return 0;

    const Box box = _cpml_piece_box(&piece);
    return box_contains(box_inflate(box, INSIDE_MARGINS * contact_margin(box)),
                        vec2_from_pair(pair));
}
