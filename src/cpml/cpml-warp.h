/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_WARP_H
#define CPML_WARP_H

#include "cpml-options.h"
#include "cpml-pair.h"

G_BEGIN_DECLS

/**
 * CpmlWarpFunc:
 * @point: a point of the path
 * @image: (out caller-allocates): where to put the point that it goes to
 * @user_data: (closure): what was given to cpml_path_warp()
 *
 * A mapping of the plane. It must be continuous along the path, and give the same image whenever
 * it is asked for the same point. To stop the warp with an error, it can give NaN.
 *
 * Since: 1.0
 */
typedef void (*CpmlWarpFunc)(const CpmlPair *point, CpmlPair *image, gpointer user_data);

CPML_API cairo_path_t *cpml_path_warp(const cairo_path_t *path, CpmlWarpFunc func,
                                      gpointer user_data, const CpmlOptions *options,
                                      GError **error);
CPML_API cairo_path_t *cpml_path_bend(const cairo_path_t *path, const cairo_path_t *guide,
                                      const CpmlOptions *options, GError **error);

G_END_DECLS

#endif
