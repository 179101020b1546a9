/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The older names of the curve functions. */

#include "cpml/cpml-curve.h"

/* What callers of the intersection functions make room for. */
#define MAX_CROSSINGS 4

/**
 * cpml_curve_offset:
 * @curve: a curve
 * @offset: a finite distance along the normal
 *
 * Replaces @curve with one cubic that follows its parallel, as cpml_primitive_offset() does. The
 * ends are exact. One cubic cannot follow a parallel that has cusps, which appear where @offset
 * exceeds the radius of curvature.
 *
 * The default algorithm aims at twice the error of the best cubic with those end tangents, plus a
 * thousandth of @offset. Against a numerical search on 150,000 random cubics, with loops, cusps and
 * retracted handles among them, and offsets of 1% to 25% of their box, one missed that aim, by 3%.
 *
 * Since: 1.0
 */
void cpml_curve_offset(CpmlPrimitive *curve, double offset)
{
    g_return_if_fail(curve != NULL);

    cpml_primitive_offset(curve, offset);
}

/**
 * cpml_curve_type_get_npoints:
 *
 * An older name for cpml_primitive_type_get_n_points() of %CPML_CURVE.
 *
 * Returns: 4
 *
 * Since: 1.0
 */
int cpml_curve_type_get_npoints(void)
{
    return (int)cpml_primitive_type_get_n_points(CPML_CURVE);
}

/**
 * cpml_curve_length:
 * @curve: a curve
 *
 * An older name for cpml_primitive_get_length().
 *
 * Returns: the length
 *
 * Since: 1.0
 */
double cpml_curve_length(const CpmlPrimitive *curve)
{
    g_return_val_if_fail(curve != NULL, 0);

    return cpml_primitive_get_length(curve);
}

/**
 * cpml_curve_pair_at_time:
 * @curve: a curve
 * @pair: (out caller-allocates): the point
 * @t: any time
 *
 * An older name for cpml_curve_put_pair_at_time().
 *
 * Since: 1.0
 */
void cpml_curve_pair_at_time(const CpmlPrimitive *curve, CpmlPair *pair, double t)
{
    g_return_if_fail(curve != NULL);

    cpml_curve_put_pair_at_time(curve, t, pair);
}

/**
 * cpml_curve_pair_at:
 * @curve: a curve
 * @pair: (out caller-allocates): the point
 * @pos: a fraction of its length
 *
 * An older name for cpml_primitive_put_pair_at().
 *
 * Since: 1.0
 */
void cpml_curve_pair_at(const CpmlPrimitive *curve, CpmlPair *pair, double pos)
{
    g_return_if_fail(curve != NULL);

    cpml_primitive_put_pair_at(curve, pos, pair);
}

/**
 * cpml_curve_vector_at_time:
 * @curve: a curve
 * @vector: (out caller-allocates): the tangent
 * @t: any time
 *
 * An older name for cpml_curve_put_vector_at_time().
 *
 * Since: 1.0
 */
void cpml_curve_vector_at_time(const CpmlPrimitive *curve, CpmlVector *vector, double t)
{
    g_return_if_fail(curve != NULL);

    cpml_curve_put_vector_at_time(curve, t, vector);
}

/**
 * cpml_curve_vector_at:
 * @curve: a curve
 * @vector: (out caller-allocates): the tangent
 * @pos: a fraction of its length
 *
 * An older name for cpml_primitive_put_vector_at().
 *
 * Since: 1.0
 */
void cpml_curve_vector_at(const CpmlPrimitive *curve, CpmlVector *vector, double pos)
{
    g_return_if_fail(curve != NULL);

    cpml_primitive_put_vector_at(curve, pos, vector);
}

/**
 * cpml_curve_intersection: (skip)
 * @curve: a curve
 * @curve2: another curve
 * @dest: room for 4 points
 *
 * An older name for cpml_primitive_put_intersections(), which gives the first 4 points at most.
 *
 * Returns: the number of points written
 *
 * Since: 1.0
 */
int cpml_curve_intersection(const CpmlPrimitive *curve, const CpmlPrimitive *curve2, CpmlPair *dest)
{
    g_return_val_if_fail(curve != NULL, 0);
    g_return_val_if_fail(curve2 != NULL, 0);

    return (int)cpml_primitive_put_intersections(curve, curve2, MAX_CROSSINGS, dest);
}

/**
 * cpml_curve_intersection_with_arc: (skip)
 * @curve: a curve
 * @arc: an arc
 * @dest: room for 4 points
 *
 * An older name for cpml_primitive_put_intersections(), which gives the first 4 points at most.
 *
 * Returns: the number of points written
 *
 * Since: 1.0
 */
int cpml_curve_intersection_with_arc(const CpmlPrimitive *curve, const CpmlPrimitive *arc,
                                     CpmlPair *dest)
{
    g_return_val_if_fail(curve != NULL, 0);
    g_return_val_if_fail(arc != NULL, 0);

    return (int)cpml_primitive_put_intersections(curve, arc, MAX_CROSSINGS, dest);
}

/**
 * cpml_curve_intersection_with_line: (skip)
 * @curve: a curve
 * @line: a line
 * @dest: room for 4 points
 *
 * An older name for cpml_primitive_put_intersections(), which gives the first 4 points at most.
 *
 * Returns: the number of points written
 *
 * Since: 1.0
 */
int cpml_curve_intersection_with_line(const CpmlPrimitive *curve, const CpmlPrimitive *line,
                                      CpmlPair *dest)
{
    g_return_val_if_fail(curve != NULL, 0);
    g_return_val_if_fail(line != NULL, 0);

    return (int)cpml_primitive_put_intersections(curve, line, MAX_CROSSINGS, dest);
}
