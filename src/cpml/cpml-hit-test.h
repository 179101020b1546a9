/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_HIT_TEST_H
#define CPML_HIT_TEST_H

#include "cpml-extents.h"
#include "cpml-intersection.h"

G_BEGIN_DECLS

/**
 * CpmlRelation:
 * @CPML_RELATION_APART: they have no point in common
 * @CPML_RELATION_MEETS: they touch or overlap, and neither holds all of the other
 * @CPML_RELATION_WITHIN: the second holds all of the first, and more
 * @CPML_RELATION_COVERS: the first holds all of the second; so do equal shapes
 *
 * How one filled shape lies to another. A shape holds its own border.
 *
 * Since: 1.1
 */
typedef enum {
    CPML_RELATION_APART,
    CPML_RELATION_MEETS,
    CPML_RELATION_WITHIN,
    CPML_RELATION_COVERS
} CpmlRelation;

/**
 * CPML_TYPE_RELATION:
 *
 * The enumeration type of #CpmlRelation.
 *
 * Since: 1.1
 */
#define CPML_TYPE_RELATION (cpml_relation_get_type())

CPML_API GType cpml_relation_get_type(void);

CPML_API void cpml_measure_put_extents(const CpmlMeasure *measure, CpmlExtents *extents);
CPML_API int cpml_measure_get_winding(const CpmlMeasure *measure, const CpmlPair *point);
CPML_API gboolean cpml_measure_contains(const CpmlMeasure *measure, const CpmlPair *point,
                                        cairo_fill_rule_t rule);
CPML_API gboolean cpml_measure_in_stroke(const CpmlMeasure *measure, const CpmlPair *point,
                                         const CpmlOptions *options);
CPML_API CpmlRelation cpml_measure_relate(const CpmlMeasure *measure, const CpmlMeasure *other,
                                          cairo_fill_rule_t rule);
CPML_API gboolean cpml_measure_intersect(const CpmlMeasure *measure, const CpmlMeasure *other,
                                         CpmlIntersection **intersections, size_t *n_intersections,
                                         GError **error);
CPML_API cairo_path_t *cpml_measure_crop(const CpmlMeasure *measure, const CpmlExtents *window,
                                         const CpmlOptions *options, GError **error);

G_END_DECLS

#endif
