/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-gobject
 * @title: GObject types and copies
 * @short_description: GTypes for properties and bindings, and copies on the heap
 *
 * The boxed types are named as their structs, and are freed with g_free(). Any thread may be the
 * first to ask for a type.
 *
 * A segment or a primitive is a view, and so is its boxed copy: it can go on walking the path and
 * change it in place, and the path must outlive it. For a copy that stands alone, call
 * cpml_segment_deep_dup() or cpml_primitive_deep_dup(); a boxed copy of that stands alone too.
 */

#include "cpml/cpml-gobject.h"

#include "cpml/cpml-curve.h"
#include "primitive/dup.h"
#include "types/enum-type.h"

/**
 * cpml_pair_get_type:
 *
 * Registers #CpmlPair as a boxed type, whose copies are made by cpml_pair_dup().
 *
 * Returns: the type
 *
 * Since: 0.9.4
 */
G_DEFINE_BOXED_TYPE(CpmlPair, cpml_pair, cpml_pair_dup, g_free)

static CpmlExtents *copy_extents(const CpmlExtents *extents)
{
    return g_memdup2(extents, sizeof(*extents));
}

/**
 * cpml_extents_get_type:
 *
 * Registers #CpmlExtents as a boxed type.
 *
 * Returns: the type
 *
 * Since: 1.0
 */
G_DEFINE_BOXED_TYPE(CpmlExtents, cpml_extents, copy_extents, g_free)

/**
 * cpml_primitive_get_type:
 *
 * Registers #CpmlPrimitive as a boxed type, whose copies are made by cpml_primitive_dup(), or by
 * cpml_primitive_deep_dup() if the original was.
 *
 * Returns: the type
 *
 * Since: 0.9.4
 */
G_DEFINE_BOXED_TYPE(CpmlPrimitive, cpml_primitive, _cpml_primitive_dup_alike, g_free)

/**
 * cpml_segment_get_type:
 *
 * Registers #CpmlSegment as a boxed type, whose copies are made by cpml_segment_dup(), or by
 * cpml_segment_deep_dup() if the original was.
 *
 * Returns: the type
 *
 * Since: 0.9.4
 */
G_DEFINE_BOXED_TYPE(CpmlSegment, cpml_segment, _cpml_segment_dup_alike, g_free)

/**
 * cpml_primitive_type_get_type:
 *
 * Registers #CpmlPrimitiveType, with the nicks `move`, `line`, `curve`, `close` and `arc`.
 *
 * Returns: the enumeration type
 *
 * Since: 0.9.4
 */
GType cpml_primitive_type_get_type(void)
{
    static const GEnumValue values[] = {
        {CPML_MOVE, "CPML_MOVE", "move"},    {CPML_LINE, "CPML_LINE", "line"},
        {CPML_CURVE, "CPML_CURVE", "curve"}, {CPML_CLOSE, "CPML_CLOSE", "close"},
        {CPML_ARC, "CPML_ARC", "arc"},       {0, NULL, NULL},
    };
    static gsize type;
    return register_enum_once(&type, "CpmlPrimitiveType", values);
}

/**
 * cpml_curve_offset_algorithm_get_type:
 *
 * Registers #CpmlCurveOffsetAlgorithm. Each nick is the last word of the name, in lower case.
 *
 * Returns: the enumeration type
 *
 * Since: 0.9.4
 */
GType cpml_curve_offset_algorithm_get_type(void)
{
    static const GEnumValue values[] = {
        {CPML_CURVE_OFFSET_ALGORITHM_NONE, "CPML_CURVE_OFFSET_ALGORITHM_NONE", "none"},
        {CPML_CURVE_OFFSET_ALGORITHM_DEFAULT, "CPML_CURVE_OFFSET_ALGORITHM_DEFAULT", "default"},
        {CPML_CURVE_OFFSET_ALGORITHM_GEOMETRICAL, "CPML_CURVE_OFFSET_ALGORITHM_GEOMETRICAL",
         "geometrical"},
        {CPML_CURVE_OFFSET_ALGORITHM_HANDCRAFT, "CPML_CURVE_OFFSET_ALGORITHM_HANDCRAFT",
         "handcraft"},
        {CPML_CURVE_OFFSET_ALGORITHM_BAIOCA, "CPML_CURVE_OFFSET_ALGORITHM_BAIOCA", "baioca"},
        {CPML_CURVE_OFFSET_ALGORITHM_FIT, "CPML_CURVE_OFFSET_ALGORITHM_FIT", "fit"},
        {0, NULL, NULL},
    };
    static gsize type;
    return register_enum_once(&type, "CpmlCurveOffsetAlgorithm", values);
}
