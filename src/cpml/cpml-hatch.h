/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_HATCH_H
#define CPML_HATCH_H

#include "cpml-options.h"

G_BEGIN_DECLS

CPML_API cairo_path_t *cpml_path_hatch(const cairo_path_t *path, double spacing, double angle,
                                       const CpmlOptions *options, GError **error);
CPML_API cairo_path_t *cpml_path_hatch_concentric(const cairo_path_t *path, double spacing,
                                                  const CpmlOptions *options, GError **error);

G_END_DECLS

#endif
