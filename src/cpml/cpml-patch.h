/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_PATCH_H
#define CPML_PATCH_H

#include "cpml-extents.h"
#include "cpml-options.h"

G_BEGIN_DECLS

/**
 * CpmlPatch:
 *
 * An opaque, immutable Bézier patch.
 *
 * Since: 1.0
 */
typedef struct _CpmlPatch CpmlPatch;

/**
 * CPML_TYPE_PATCH:
 *
 * The boxed type of #CpmlPatch.
 *
 * Since: 1.0
 */
#define CPML_TYPE_PATCH (cpml_patch_get_type())

CPML_API GType cpml_patch_get_type(void);

CPML_API CpmlPatch *cpml_patch_new(const CpmlPair *points, size_t n_points, size_t n_columns,
                                   GError **error);
CPML_API CpmlPatch *cpml_patch_ref(CpmlPatch *patch);
CPML_API void cpml_patch_unref(CpmlPatch *patch);

CPML_API const CpmlPair *cpml_patch_get_points(const CpmlPatch *patch, size_t *n_points);
CPML_API size_t cpml_patch_get_n_columns(const CpmlPatch *patch);

CPML_API void cpml_patch_put_point(const CpmlPatch *patch, double u, double v, CpmlPair *point);
CPML_API void cpml_patch_put_derivative(const CpmlPatch *patch, double u, double v, int u_order,
                                        int v_order, CpmlVector *derivative);

CPML_API CpmlPair *cpml_patch_to_quads(const CpmlPatch *patch, size_t u_steps, size_t v_steps,
                                       size_t *n_points, GError **error);
CPML_API gboolean cpml_patch_to_mesh_pattern(const CpmlPatch *patch, cairo_pattern_t *pattern,
                                             const double *colors, GError **error);

CPML_API cairo_path_t *cpml_path_warp_patch(const cairo_path_t *path, const CpmlPatch *patch,
                                            const CpmlExtents *source, const CpmlOptions *options,
                                            GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(CpmlPatch, cpml_patch_unref)

G_END_DECLS

#endif
