/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_MEASURE_H
#define CPML_MEASURE_H

#include "cpml-options.h"
#include "cpml-pair.h"

G_BEGIN_DECLS

/**
 * CpmlLocation:
 * @subpath: the subpath, from 0; a move that nothing follows is not counted
 * @primitive: the line, arc, curve or close within the subpath, from 0
 * @time: from 0 at the start of the primitive to 1 at its end; on a curve, the Bézier parameter
 *
 * A place on a path. Drawing on after a close starts a new subpath.
 *
 * Since: 1.0
 */
typedef struct _CpmlLocation CpmlLocation;

struct _CpmlLocation {
    size_t subpath;
    size_t primitive;
    double time;
};

/**
 * CpmlMeasure:
 *
 * An opaque, immutable index over a path.
 *
 * Since: 1.0
 */
typedef struct _CpmlMeasure CpmlMeasure;

/**
 * CPML_TYPE_LOCATION:
 *
 * The boxed type of #CpmlLocation.
 *
 * Since: 1.0
 */
#define CPML_TYPE_LOCATION (cpml_location_get_type())

/**
 * CPML_TYPE_MEASURE:
 *
 * The boxed type of #CpmlMeasure.
 *
 * Since: 1.0
 */
#define CPML_TYPE_MEASURE (cpml_measure_get_type())

CPML_API GType cpml_location_get_type(void);
CPML_API GType cpml_measure_get_type(void);

CPML_API CpmlMeasure *cpml_measure_new(const cairo_path_t *path, GError **error);
CPML_API CpmlMeasure *cpml_measure_ref(CpmlMeasure *measure);
CPML_API void cpml_measure_unref(CpmlMeasure *measure);

CPML_API double cpml_measure_get_length(const CpmlMeasure *measure);
CPML_API size_t cpml_measure_get_n_subpaths(const CpmlMeasure *measure);
CPML_API gboolean cpml_measure_put_subpath_range(const CpmlMeasure *measure, size_t subpath,
                                                 double *start, double *end);

CPML_API gboolean cpml_measure_put_point(const CpmlMeasure *measure, double distance,
                                         CpmlPair *point);
CPML_API gboolean cpml_measure_put_tangent(const CpmlMeasure *measure, double distance,
                                           CpmlVector *tangent);
CPML_API double cpml_measure_get_curvature(const CpmlMeasure *measure, double distance);
CPML_API CpmlPair *cpml_measure_points(const CpmlMeasure *measure, const double *distances,
                                       size_t n_distances, size_t *n_points);
CPML_API CpmlVector *cpml_measure_tangents(const CpmlMeasure *measure, const double *distances,
                                           size_t n_distances, size_t *n_tangents);

CPML_API gboolean cpml_measure_put_location(const CpmlMeasure *measure, double distance,
                                            CpmlLocation *location);
CPML_API gboolean cpml_measure_evaluate(const CpmlMeasure *measure, const CpmlLocation *location,
                                        CpmlPair *point, CpmlVector *tangent, double *curvature);
CPML_API double cpml_measure_get_distance(const CpmlMeasure *measure, const CpmlLocation *location);
CPML_API double cpml_measure_get_length_between(const CpmlMeasure *measure,
                                                const CpmlLocation *from, const CpmlLocation *to);
CPML_API gboolean cpml_measure_move(const CpmlMeasure *measure, const CpmlLocation *from,
                                    double distance, CpmlLocation *to);

CPML_API gboolean cpml_measure_put_closest(const CpmlMeasure *measure, const CpmlPair *point,
                                           CpmlPair *closest, CpmlLocation *location,
                                           double *distance);

CPML_API gboolean cpml_measure_put_closest_node(const CpmlMeasure *measure, const CpmlPair *point,
                                                CpmlPair *node, CpmlLocation *location);
CPML_API cairo_path_t *cpml_measure_slice(const CpmlMeasure *measure, double start, double end,
                                          const CpmlOptions *options, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(CpmlMeasure, cpml_measure_unref)

G_END_DECLS

#endif
