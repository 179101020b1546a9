/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_CURVE_H
#define CPML_CURVE_H

#include "cpml-primitive.h"

G_BEGIN_DECLS

/**
 * CpmlCurveOffsetAlgorithm:
 * @CPML_CURVE_OFFSET_ALGORITHM_NONE: no algorithm: asks for the current one
 * @CPML_CURVE_OFFSET_ALGORITHM_DEFAULT: the library's choice, %CPML_CURVE_OFFSET_ALGORITHM_FIT
 * @CPML_CURVE_OFFSET_ALGORITHM_GEOMETRICAL: shifts both handles along the middle normal
 * @CPML_CURVE_OFFSET_ALGORITHM_HANDCRAFT: scales the handles to hit the true offset at time 1/2
 * @CPML_CURVE_OFFSET_ALGORITHM_BAIOCA: scales the handles by least squares at 1/4, 1/2 and 3/4
 * @CPML_CURVE_OFFSET_ALGORITHM_FIT: keeps the end tangents, and brings the worst distance from the
 *   true offset close to its least (since 1.0)
 *
 * How the two inner control points are chosen when one cubic stands for the offset of another.
 * The ends are always those of the true offset. Where the handcraft or baioca equations are
 * singular or nearly so, the fit answers instead.
 *
 * Since: 0.9.4
 */
typedef enum {
    CPML_CURVE_OFFSET_ALGORITHM_NONE,
    CPML_CURVE_OFFSET_ALGORITHM_DEFAULT,
    CPML_CURVE_OFFSET_ALGORITHM_GEOMETRICAL,
    CPML_CURVE_OFFSET_ALGORITHM_HANDCRAFT,
    CPML_CURVE_OFFSET_ALGORITHM_BAIOCA,
    CPML_CURVE_OFFSET_ALGORITHM_FIT
} CpmlCurveOffsetAlgorithm;

CPML_API void cpml_curve_put_pair_at_time(const CpmlPrimitive *curve, double t, CpmlPair *pair);
CPML_API void cpml_curve_put_vector_at_time(const CpmlPrimitive *curve, double t,
                                            CpmlVector *vector);
CPML_API void cpml_curve_put_offset_at_time(const CpmlPrimitive *curve, double t, double offset,
                                            CpmlPair *pair);
CPML_API double cpml_curve_get_closest_time(const CpmlPrimitive *curve, const CpmlPair *pair);
CPML_API CpmlCurveOffsetAlgorithm
cpml_curve_offset_algorithm(CpmlCurveOffsetAlgorithm new_algorithm);
CPML_API void cpml_curve_offset(CpmlPrimitive *curve, double offset);

CPML_API int cpml_curve_type_get_npoints(void);
CPML_API double cpml_curve_length(const CpmlPrimitive *curve);
CPML_API void cpml_curve_pair_at_time(const CpmlPrimitive *curve, CpmlPair *pair, double t);
CPML_API void cpml_curve_vector_at_time(const CpmlPrimitive *curve, CpmlVector *vector, double t);
CPML_API void cpml_curve_pair_at(const CpmlPrimitive *curve, CpmlPair *pair, double pos);
CPML_API void cpml_curve_vector_at(const CpmlPrimitive *curve, CpmlVector *vector, double pos);
CPML_API int cpml_curve_intersection(const CpmlPrimitive *curve, const CpmlPrimitive *curve2,
                                     CpmlPair *dest);
CPML_API int cpml_curve_intersection_with_arc(const CpmlPrimitive *curve, const CpmlPrimitive *arc,
                                              CpmlPair *dest);
CPML_API int cpml_curve_intersection_with_line(const CpmlPrimitive *curve,
                                               const CpmlPrimitive *line, CpmlPair *dest);

G_END_DECLS

#endif
