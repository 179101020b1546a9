/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_INTERPOLATE_H
#define CPML_INTERPOLATE_H

#include "cpml-options.h"

G_BEGIN_DECLS

CPML_API cairo_path_t *cpml_path_interpolate(const cairo_path_t *path, const cairo_path_t *path2,
                                             double t, const CpmlOptions *options, GError **error);

G_END_DECLS

#endif
