/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_ITERATOR_H
#define CPML_ITERATOR_H

#include "cpml-measure.h"
#include "cpml-segment.h"

G_BEGIN_DECLS

typedef struct _CpmlSubpathIter CpmlSubpathIter;

/**
 * CpmlSubpathIter:
 * @index: which subpath it is, as in a #CpmlLocation
 * @n_primitives: how many it has, with its close
 * @start: its first point
 * @end: its last point, which is @start if it is closed
 * @is_closed: whether it ends with a close
 *
 * A place among the subpaths of a path. With all members 0 it is before the first.
 *
 * Since: 1.1
 */
struct _CpmlSubpathIter {
    size_t index;
    size_t n_primitives;
    CpmlPair start;
    CpmlPair end;
    gboolean is_closed;

    /*< private >*/
    int first_item;
    int next_item;
};

typedef struct _CpmlPrimitiveIter CpmlPrimitiveIter;

/**
 * CpmlPrimitiveIter:
 * @type: %CPML_LINE, %CPML_CURVE, %CPML_ARC or %CPML_CLOSE; never a move
 * @location: which primitive of which subpath it is; the time is 0
 * @start: its first point
 * @control1: a curve's first control point, or the point that an arc passes through; else @start
 * @control2: a curve's second control point, or again that point of an arc; else @end
 * @end: its last point
 * @sweep: the angle that an arc turns by, positive for increasing angles; 0 for the other types
 *
 * A place among the primitives of a path. With all members 0 it is before the first.
 *
 * Since: 1.1
 */
struct _CpmlPrimitiveIter {
    CpmlPrimitiveType type;
    CpmlLocation location;
    CpmlPair start;
    CpmlPair control1;
    CpmlPair control2;
    CpmlPair end;
    double sweep;

    /*< private >*/
    CpmlPair subpath_start;
    int next_item;
};

/**
 * CPML_TYPE_SUBPATH_ITER:
 *
 * The boxed type of #CpmlSubpathIter.
 *
 * Since: 1.1
 */
#define CPML_TYPE_SUBPATH_ITER (cpml_subpath_iter_get_type())

/**
 * CPML_TYPE_PRIMITIVE_ITER:
 *
 * The boxed type of #CpmlPrimitiveIter.
 *
 * Since: 1.1
 */
#define CPML_TYPE_PRIMITIVE_ITER (cpml_primitive_iter_get_type())

CPML_API GType cpml_subpath_iter_get_type(void);
CPML_API GType cpml_primitive_iter_get_type(void);

CPML_API gboolean cpml_path_next_subpath(const cairo_path_t *path, CpmlSubpathIter *iter,
                                         GError **error);
CPML_API cairo_path_t *cpml_path_dup_subpath(const cairo_path_t *path, const CpmlSubpathIter *iter,
                                             GError **error);
CPML_API gboolean cpml_path_next_primitive(const cairo_path_t *path, CpmlPrimitiveIter *iter,
                                           GError **error);

G_END_DECLS

#endif
