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
#include "geom/curve/cubic-length.h"
#include "geom/parallel/cubic-offset.h"
#include "primitive/vtable.h"

#include <stdatomic.h>

static _Atomic CpmlCurveOffsetAlgorithm algorithm = CPML_CURVE_OFFSET_ALGORITHM_FIT;

static inline Cubic cubic_of(const CpmlPrimitive *curve)
{
    const cairo_path_data_t *data = curve->data;
    return (Cubic){{vec2_from_item(curve->org), vec2_from_item(&data[1]), vec2_from_item(&data[2]),
                    vec2_from_item(&data[3])}};
}

static Piece to_piece(const CpmlPrimitive *curve)
{
    return piece_cubic(cubic_of(curve));
}

static double get_length(const CpmlPrimitive *curve)
{
    const Cubic cubic = cubic_of(curve);
    return cubic_length(&cubic);
}

static void put_extents(const CpmlPrimitive *curve, CpmlExtents *extents)
{
    const Cubic cubic = cubic_of(curve);
    *extents = extents_from_box(cubic_box(&cubic));
}

static Vec2 point_at(const CpmlPrimitive *curve, double pos)
{
    const Cubic cubic = cubic_of(curve);
    if (pos >= 0 && pos <= 1)
        return cubic_point(&cubic, cubic_time_at_pos(&cubic, pos));

    const double end = pos < 0 ? 0 : 1;
    return vec2_along(cubic_point(&cubic, end), _cpml_cubic_direction(&cubic, end),
                      (pos - end) * cubic_length(&cubic));
}

static Vec2 vector_at(const CpmlPrimitive *curve, double pos)
{
    const Cubic cubic = cubic_of(curve);
    return vec2_scale(_cpml_cubic_direction(&cubic, cubic_time_at_pos(&cubic, pos)),
                      cubic_length(&cubic));
}

static Piece parallel(const CpmlPrimitive *curve, double distance)
{
    const Cubic cubic = cubic_of(curve);
    switch (atomic_load(&algorithm)) {
    case CPML_CURVE_OFFSET_ALGORITHM_GEOMETRICAL:
        return piece_cubic(_cpml_cubic_offset_geometrical(&cubic, distance));
    case CPML_CURVE_OFFSET_ALGORITHM_HANDCRAFT:
        return piece_cubic(_cpml_cubic_offset_handcraft(&cubic, distance));
    case CPML_CURVE_OFFSET_ALGORITHM_BAIOCA:
        return piece_cubic(_cpml_cubic_offset_baioca(&cubic, distance));
    default:
        return piece_cubic(_cpml_cubic_offset_fit(&cubic, distance));
    }
}

static void store(CpmlPrimitive *curve, const Piece *piece)
{
    for (int i = 0; i < 4; i++)
        item_set_vec2(i == 0 ? curve->org : &curve->data[i],
                      piece->kind == PIECE_CUBIC ? piece->cubic.p[i]
                                                 : _cpml_piece_point(piece, i / 3.0));
}

static void append(const CpmlPrimitive *curve, cairo_t *cr)
{
    const Cubic cubic = cubic_of(curve);
    const Vec2 *p = cubic.p;
    cairo_curve_to(cr, p[1].x, p[1].y, p[2].x, p[2].y, p[3].x, p[3].y);
}

const PrimitiveVtable _cpml_curve_vtable = {
    .label = "curve to",
    .n_points = 4,
    .n_items = 4,
    .to_piece = to_piece,
    .get_length = get_length,
    .put_extents = put_extents,
    .point_at = point_at,
    .vector_at = vector_at,
    .parallel = parallel,
    .store = store,
    .append = append,
};

/**
 * cpml_curve_put_pair_at_time:
 * @curve: a curve
 * @t: any time
 * @pair: (out caller-allocates): the point
 *
 * Evaluates B(t), exactly at 0 and 1.
 */
void cpml_curve_put_pair_at_time(const CpmlPrimitive *curve, double t, CpmlPair *pair)
{
    g_return_if_fail(primitive_can_be(curve, CPML_CURVE));
    g_return_if_fail(pair != NULL);

    const Cubic cubic = cubic_of(curve);
    *pair = pair_from_vec2(cubic_point(&cubic, t));
}

/**
 * cpml_curve_put_vector_at_time:
 * @curve: a curve
 * @t: any time
 * @vector: (out caller-allocates): the derivative
 *
 * Evaluates B′(t). It vanishes at a cusp, and at an end whose handle has no length.
 */
void cpml_curve_put_vector_at_time(const CpmlPrimitive *curve, double t, CpmlVector *vector)
{
    g_return_if_fail(primitive_can_be(curve, CPML_CURVE));
    g_return_if_fail(vector != NULL);

    const Cubic cubic = cubic_of(curve);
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
 */
void cpml_curve_put_offset_at_time(const CpmlPrimitive *curve, double t, double offset,
                                   CpmlPair *pair)
{
    g_return_if_fail(primitive_can_be(curve, CPML_CURVE));
    g_return_if_fail(pair != NULL);

    const Cubic cubic = cubic_of(curve);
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
 */
double cpml_curve_get_closest_time(const CpmlPrimitive *curve, const CpmlPair *pair)
{
    g_return_val_if_fail(primitive_can_be(curve, CPML_CURVE), -1);
    g_return_val_if_fail(pair != NULL, -1);

    const Cubic cubic = cubic_of(curve);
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
 */
CpmlCurveOffsetAlgorithm cpml_curve_offset_algorithm(CpmlCurveOffsetAlgorithm new_algorithm)
{
    g_return_val_if_fail((unsigned)new_algorithm <= CPML_CURVE_OFFSET_ALGORITHM_FIT,
                         atomic_load(&algorithm));

    if (new_algorithm == CPML_CURVE_OFFSET_ALGORITHM_NONE)
        return atomic_load(&algorithm);
    if (new_algorithm == CPML_CURVE_OFFSET_ALGORITHM_DEFAULT)
        new_algorithm = CPML_CURVE_OFFSET_ALGORITHM_FIT;
    return atomic_exchange(&algorithm, new_algorithm);
}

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
 * thousandth of @offset. Against a numerical search on 3,400 cubics (from ten fonts, with retracted
 * handles, and random) the mean was 1.1 times the best. Six missed the aim, all at or near a cusp of
 * the parallel; the worst had 13 times the best error, a tenth of @offset.
 */
void cpml_curve_offset(CpmlPrimitive *curve, double offset)
{
    g_return_if_fail(curve != NULL);

    cpml_primitive_offset(curve, offset);
}
