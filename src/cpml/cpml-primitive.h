/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_PRIMITIVE_H
#define CPML_PRIMITIVE_H

#include "cpml-extents.h"
#include "cpml-macros.h"
#include "cpml-pair.h"
#include "cpml-segment.h"

G_BEGIN_DECLS

typedef struct _CpmlPrimitive CpmlPrimitive;

/**
 * CpmlPrimitive:
 * @segment: where a close ends and where a walk stops; otherwise it may be %NULL or out of date
 * @org: the item that holds its start point
 * @data: its header, which its other points follow
 *
 * One line, arc, curve or close, viewed in place. It owns nothing.
 *
 * Since: 0.9.4
 */
struct _CpmlPrimitive {
    /*< public >*/
    CpmlSegment *segment;
    cairo_path_data_t *org;
    cairo_path_data_t *data;
};

CPML_API size_t cpml_primitive_type_get_n_points(CpmlPrimitiveType type);
CPML_API size_t cpml_primitive_get_n_points(const CpmlPrimitive *primitive);
CPML_API CpmlPrimitiveType cpml_primitive_type(const CpmlPrimitive *primitive);
CPML_API void cpml_primitive_from_segment(CpmlPrimitive *primitive, CpmlSegment *segment);
CPML_API void cpml_primitive_reset(CpmlPrimitive *primitive);
CPML_API int cpml_primitive_next(CpmlPrimitive *primitive);
CPML_API void cpml_primitive_copy(CpmlPrimitive *primitive, const CpmlPrimitive *src);
CPML_API int cpml_primitive_copy_data(CpmlPrimitive *primitive, const CpmlPrimitive *src);
CPML_API int cpml_primitive_put_point(const CpmlPrimitive *primitive, int n_point, CpmlPair *pair);
CPML_API int cpml_primitive_set_point(CpmlPrimitive *primitive, int n_point, const CpmlPair *pair);
CPML_API cairo_path_data_t *cpml_primitive_get_point(const CpmlPrimitive *primitive, int n_point);

CPML_API double cpml_primitive_get_length(const CpmlPrimitive *primitive);
CPML_API void cpml_primitive_put_extents(const CpmlPrimitive *primitive, CpmlExtents *extents);
CPML_API void cpml_primitive_put_pair_at(const CpmlPrimitive *primitive, double pos,
                                         CpmlPair *pair);
CPML_API void cpml_primitive_put_vector_at(const CpmlPrimitive *primitive, double pos,
                                           CpmlVector *vector);
CPML_API void cpml_primitive_put_pair_at_time(const CpmlPrimitive *primitive, double t,
                                              CpmlPair *pair);
CPML_API void cpml_primitive_put_vector_at_time(const CpmlPrimitive *primitive, double t,
                                                CpmlVector *vector);
CPML_API double cpml_primitive_get_closest_pos(const CpmlPrimitive *primitive,
                                               const CpmlPair *pair);
CPML_API int cpml_primitive_is_inside(const CpmlPrimitive *primitive, const CpmlPair *pair);

CPML_API size_t cpml_primitive_put_intersections(const CpmlPrimitive *primitive,
                                                 const CpmlPrimitive *primitive2, size_t n_dest,
                                                 CpmlPair *dest);
CPML_API size_t cpml_primitive_put_intersections_with_segment(const CpmlPrimitive *primitive,
                                                              const CpmlSegment *segment,
                                                              size_t n_dest, CpmlPair *dest);

CPML_API void cpml_primitive_offset(CpmlPrimitive *primitive, double offset);
CPML_API int cpml_primitive_join(CpmlPrimitive *primitive, CpmlPrimitive *primitive2);
CPML_API void cpml_primitive_to_cairo(const CpmlPrimitive *primitive, cairo_t *cr);
CPML_API void cpml_primitive_dump(const CpmlPrimitive *primitive, int org_also);

G_END_DECLS

#endif
