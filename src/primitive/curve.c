/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-curve
 * @title: Curves
 * @short_description: Cubic Bézier curves
 *
 * A %CPML_CURVE is the cubic B(t) with the origin and three more points as its controls. All the
 * #CpmlPrimitive functions work on it. Those here take its time t, or choose how it is offset.
 *
 * The functions whose destination comes before the time or pos, and the cpml_curve_intersection()
 * family, are older names for what #CpmlPrimitive offers.
 */

#include "cpml/cpml-curve.h"
#include "geom/parallel/cubic-offset.h"
#include "primitive/vtable.h"

#include <stdatomic.h>

/**
 * cpml_curve_put_pair_at_time:
 * @curve: a curve
 * @t: any time
 * @pair: (out caller-allocates): the point
 *
 * Evaluates B(t), exactly at 0 and 1.
 *
 * Since: 0.9.4
 */
void cpml_curve_put_pair_at_time(const CpmlPrimitive *curve, double t, CpmlPair *pair)
{
    g_return_if_fail(primitive_can_be(curve, CPML_CURVE));
    g_return_if_fail(pair != NULL);

    const Cubic cubic = primitive_cubic(curve);
    *pair = pair_from_vec2(cubic_point(&cubic, t));
}

/**
 * cpml_curve_put_vector_at_time:
 * @curve: a curve
 * @t: any time
 * @vector: (out caller-allocates): the derivative
 *
 * Evaluates B′(t). It vanishes at a cusp, and at an end whose handle has no length.
 *
 * Since: 0.9.4
 */
void cpml_curve_put_vector_at_time(const CpmlPrimitive *curve, double t, CpmlVector *vector)
{
    g_return_if_fail(primitive_can_be(curve, CPML_CURVE));
    g_return_if_fail(vector != NULL);

    const Cubic cubic = primitive_cubic(curve);
    *vector = pair_from_vec2(cubic_derivative(&cubic, t));
}

/**
 * cpml_curve_put_offset_at_time:
 * @curve: a curve
 * @t: any time
 * @offset: a distance along the normal
 * @pair: (out caller-allocates): the point
 *
 * Finds a point of the true offset: B(t) plus @offset times the unit normal. Where the derivative
 * vanishes, the normal is its limit.
 *
 * Since: 0.9.4
 */
void cpml_curve_put_offset_at_time(const CpmlPrimitive *curve, double t, double offset,
                                   CpmlPair *pair)
{
    g_return_if_fail(primitive_can_be(curve, CPML_CURVE));
    g_return_if_fail(pair != NULL);

    const Cubic cubic = primitive_cubic(curve);
    *pair = pair_from_vec2(cubic_offset_point(&cubic, t, offset));
}

/**
 * cpml_curve_get_closest_time:
 * @curve: a curve
 * @pair: a point
 *
 * Finds when @curve comes nearest to @pair. It is cheaper than cpml_primitive_get_closest_pos(),
 * which must also measure lengths.
 *
 * Returns: a time in [0, 1]; 0 if the curve is a point
 *
 * Since: 1.0
 */
double cpml_curve_get_closest_time(const CpmlPrimitive *curve, const CpmlPair *pair)
{
    g_return_val_if_fail(primitive_can_be(curve, CPML_CURVE), -1);
    g_return_val_if_fail(pair != NULL, -1);

    const Cubic cubic = primitive_cubic(curve);
    return cubic_closest_time(&cubic, vec2_from_pair(pair));
}

/**
 * cpml_curve_offset_algorithm:
 * @new_algorithm: the algorithm to use, or %CPML_CURVE_OFFSET_ALGORITHM_NONE only to ask
 *
 * Chooses, for the whole process, how cpml_curve_offset(), cpml_primitive_offset() and
 * cpml_segment_offset() approximate the offset of a curve. Any thread may call it.
 *
 * Returns: the previous algorithm, never %CPML_CURVE_OFFSET_ALGORITHM_DEFAULT
 *
 * Since: 0.9.4
 */
CpmlCurveOffsetAlgorithm cpml_curve_offset_algorithm(CpmlCurveOffsetAlgorithm new_algorithm)
{
    g_return_val_if_fail((unsigned)new_algorithm <= CPML_CURVE_OFFSET_ALGORITHM_FIT,
                         atomic_load(&_cpml_offset_algorithm));

    if (new_algorithm == CPML_CURVE_OFFSET_ALGORITHM_NONE)
        return atomic_load(&_cpml_offset_algorithm);
    if (new_algorithm == CPML_CURVE_OFFSET_ALGORITHM_DEFAULT)
        new_algorithm = CPML_CURVE_OFFSET_ALGORITHM_FIT;
    return atomic_exchange(&_cpml_offset_algorithm, new_algorithm);
}
