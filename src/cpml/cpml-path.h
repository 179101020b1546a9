/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_PATH_H
#define CPML_PATH_H

#include "cpml-error.h"
#include "cpml-extents.h"
#include "cpml-macros.h"
#include "cpml-options.h"
#include "cpml-pair.h"

G_BEGIN_DECLS

CPML_API void cpml_path_destroy(cairo_path_t *path);
CPML_API void cpml_path_to_cairo(const cairo_path_t *path, cairo_t *cr);
CPML_API gboolean cpml_path_validate(const cairo_path_t *path, GError **error);

CPML_API cairo_path_t *cpml_path_copy(const cairo_path_t *path, const CpmlOptions *options,
                                      GError **error);
CPML_API cairo_path_t *cpml_path_reverse(const cairo_path_t *path, const CpmlOptions *options,
                                         GError **error);
CPML_API cairo_path_t *cpml_path_transform(const cairo_path_t *path, const cairo_matrix_t *matrix,
                                           const CpmlOptions *options, GError **error);

CPML_API gboolean cpml_path_put_extents(const cairo_path_t *path, CpmlExtents *extents,
                                        GError **error);
CPML_API gboolean cpml_path_put_centroid(const cairo_path_t *path, CpmlPair *centroid,
                                         GError **error);
CPML_API double cpml_path_get_length(const cairo_path_t *path, GError **error);
CPML_API double cpml_path_get_area(const cairo_path_t *path, GError **error);
CPML_API double cpml_path_get_tolerance(const cairo_path_t *path, double reach,
                                        const CpmlOptions *options, double *finest, GError **error);
CPML_API int cpml_path_get_winding(const cairo_path_t *path, const CpmlPair *point, GError **error);
CPML_API gboolean cpml_path_contains(const cairo_path_t *path, const CpmlPair *point,
                                     cairo_fill_rule_t rule, GError **error);

/* The scanner would make every path function a member of this type. */
#ifndef __GI_SCANNER__
/**
 * CpmlPath:
 *
 * Another name for #cairo_path_t. A variable declared as `g_autoptr(CpmlPath)` frees its path with
 * cpml_path_destroy() when it goes out of scope. CPML defines no cleanup under cairo's own name,
 * which a program or another library may have done.
 *
 * Since: 1.0
 */
typedef cairo_path_t CpmlPath;

G_DEFINE_AUTOPTR_CLEANUP_FUNC(CpmlPath, cpml_path_destroy)
#endif

G_END_DECLS

#endif
