/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_GOBJECT_H
#define CPML_GOBJECT_H

#include "cpml-macros.h"
#include "cpml-pair.h"
#include "cpml-primitive.h"
#include "cpml-segment.h"

G_BEGIN_DECLS

/**
 * CPML_TYPE_PAIR:
 *
 * The boxed #GType of #CpmlPair.
 *
 * Since: 0.9.4
 */
#define CPML_TYPE_PAIR (cpml_pair_get_type())

/**
 * CPML_TYPE_EXTENTS:
 *
 * The boxed type of #CpmlExtents.
 *
 * Since: 1.0
 */
#define CPML_TYPE_EXTENTS (cpml_extents_get_type())

/**
 * CPML_TYPE_PRIMITIVE:
 *
 * The boxed #GType of #CpmlPrimitive.
 *
 * Since: 0.9.4
 */
#define CPML_TYPE_PRIMITIVE (cpml_primitive_get_type())

/**
 * CPML_TYPE_SEGMENT:
 *
 * The boxed #GType of #CpmlSegment.
 *
 * Since: 0.9.4
 */
#define CPML_TYPE_SEGMENT (cpml_segment_get_type())

/**
 * CPML_TYPE_PRIMITIVE_TYPE:
 *
 * The enumeration #GType of #CpmlPrimitiveType.
 *
 * Since: 0.9.4
 */
#define CPML_TYPE_PRIMITIVE_TYPE (cpml_primitive_type_get_type())

/**
 * CPML_TYPE_CURVE_OFFSET_ALGORITHM:
 *
 * The enumeration #GType of #CpmlCurveOffsetAlgorithm.
 *
 * Since: 0.9.4
 */
#define CPML_TYPE_CURVE_OFFSET_ALGORITHM (cpml_curve_offset_algorithm_get_type())

CPML_API GType cpml_pair_get_type(void);
CPML_API GType cpml_extents_get_type(void);
CPML_API GType cpml_primitive_get_type(void);
CPML_API GType cpml_segment_get_type(void);
CPML_API GType cpml_primitive_type_get_type(void);
CPML_API GType cpml_curve_offset_algorithm_get_type(void);

CPML_API CpmlPair *cpml_pair_dup(const CpmlPair *pair);
CPML_API CpmlPrimitive *cpml_primitive_dup(const CpmlPrimitive *primitive);
CPML_API CpmlPrimitive *cpml_primitive_deep_dup(const CpmlPrimitive *primitive);
CPML_API CpmlSegment *cpml_segment_dup(const CpmlSegment *segment);
CPML_API CpmlSegment *cpml_segment_deep_dup(const CpmlSegment *segment);

G_END_DECLS

#endif
