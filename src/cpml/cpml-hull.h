/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_HULL_H
#define CPML_HULL_H

#include "cpml-options.h"
#include "cpml-pair.h"

G_BEGIN_DECLS

CPML_API cairo_path_t *cpml_path_hull(const cairo_path_t *path, const CpmlOptions *options,
                                      GError **error);
CPML_API double cpml_path_get_distance(const cairo_path_t *path, const cairo_path_t *path2,
                                       CpmlPair *point, CpmlPair *point2,
                                       const CpmlOptions *options, GError **error);

G_END_DECLS

#endif
