/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_INTERSECTION_H
#define CPML_INTERSECTION_H

#include "cpml-measure.h"

G_BEGIN_DECLS

/**
 * CpmlIntersectionKind:
 * @CPML_INTERSECTION_POINT: the paths cross or touch
 * @CPML_INTERSECTION_OVERLAP_START: the first path starts to run along the second
 * @CPML_INTERSECTION_OVERLAP_END: it stops doing so
 *
 * How two paths meet.
 *
 * Since: 1.0
 */
typedef enum {
    CPML_INTERSECTION_POINT,
    CPML_INTERSECTION_OVERLAP_START,
    CPML_INTERSECTION_OVERLAP_END
} CpmlIntersectionKind;

/**
 * CpmlIntersection:
 * @point: where the paths meet
 * @location: that place on the first path
 * @location2: that place on the second path
 * @kind: how they meet
 * @partner: the index in the same array of the overlap's other end; for a point, its own index
 *
 * A place that two paths share, or that one path passes twice.
 *
 * Since: 1.0
 */
typedef struct _CpmlIntersection CpmlIntersection;

struct _CpmlIntersection {
    CpmlPair point;
    CpmlLocation location;
    CpmlLocation location2;
    CpmlIntersectionKind kind;
    size_t partner;
};

/**
 * CPML_TYPE_INTERSECTION_KIND:
 *
 * The enumeration type of #CpmlIntersectionKind.
 *
 * Since: 1.0
 */
#define CPML_TYPE_INTERSECTION_KIND (cpml_intersection_kind_get_type())

/**
 * CPML_TYPE_INTERSECTION:
 *
 * The boxed type of #CpmlIntersection.
 *
 * Since: 1.0
 */
#define CPML_TYPE_INTERSECTION (cpml_intersection_get_type())

CPML_API GType cpml_intersection_kind_get_type(void);
CPML_API GType cpml_intersection_get_type(void);

CPML_API gboolean cpml_path_intersect(const cairo_path_t *path, const cairo_path_t *path2,
                                      CpmlIntersection **intersections, size_t *n_intersections,
                                      GError **error);
CPML_API gboolean cpml_path_self_intersect(const cairo_path_t *path,
                                           CpmlIntersection **intersections,
                                           size_t *n_intersections, GError **error);

G_END_DECLS

#endif
