/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_SVG_H
#define CPML_SVG_H

#include "cpml-macros.h"
#include "cpml-options.h"

G_BEGIN_DECLS

CPML_API cairo_path_t *cpml_path_from_svg(const char *data, const CpmlOptions *options,
                                          GError **error);
CPML_API cairo_path_t *cpml_path_from_svg_lenient(const char *data, const CpmlOptions *options,
                                                  GError **error);
CPML_API char *cpml_path_to_svg(const cairo_path_t *path, int decimals, GError **error);

G_END_DECLS

#endif
