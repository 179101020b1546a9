/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_EXTENTS_H
#define CPML_EXTENTS_H

#include "cpml-macros.h"
#include "cpml-pair.h"

G_BEGIN_DECLS

typedef struct _CpmlExtents CpmlExtents;

/**
 * CpmlExtents:
 * @is_defined: 0 for the empty set, in which case the other members mean nothing
 * @org: the corner with the least coordinates
 * @size: the width and the height, not negative
 *
 * A box with its sides along the axes. The border belongs to it.
 *
 * Since: 0.9.4
 */
struct _CpmlExtents {
    int is_defined;
    CpmlPair org;
    CpmlVector size;
};

CPML_API void cpml_extents_copy(CpmlExtents *extents, const CpmlExtents *src);
CPML_API void cpml_extents_from_cairo_text(CpmlExtents *extents,
                                           const cairo_text_extents_t *cairo_extents);
CPML_API int cpml_extents_equal(const CpmlExtents *extents, const CpmlExtents *src);
CPML_API void cpml_extents_add(CpmlExtents *extents, const CpmlExtents *src);
CPML_API void cpml_extents_pair_add(CpmlExtents *extents, const CpmlPair *src);
CPML_API int cpml_extents_is_inside(const CpmlExtents *extents, const CpmlExtents *src);
CPML_API int cpml_extents_pair_is_inside(const CpmlExtents *extents, const CpmlPair *src);
CPML_API gboolean cpml_extents_meet(const CpmlExtents *extents, const CpmlExtents *src);
CPML_API void cpml_extents_transform(CpmlExtents *extents, const cairo_matrix_t *matrix);

G_END_DECLS

#endif
