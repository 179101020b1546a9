/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Where a shape meets itself. */

#ifndef CPML_PATH_MEASURE_INTERSECTION_H
#define CPML_PATH_MEASURE_INTERSECTION_H

#include "cpml/cpml-intersection.h"
#include "path/shape.h"

/* As cpml_path_self_intersect(). It steps the shape's progress, and finds too few once that is
 * cancelled. */
bool _cpml_shape_self_intersect(const Shape *shape, CpmlIntersection **intersections,
                                size_t *n_intersections, GError **error);

/* Whether one of those is a place where the shape plainly passes from one side of itself to the other, and
 * does not only touch, end on or run along itself. */
bool _cpml_shape_crosses_at(const Shape *shape, const CpmlIntersection *intersection);

#endif
