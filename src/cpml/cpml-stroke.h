/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_STROKE_H
#define CPML_STROKE_H

#include "cpml-options.h"
#include "cpml-pair.h"

G_BEGIN_DECLS

CPML_API cairo_path_t *cpml_path_stroke(const cairo_path_t *path, const CpmlOptions *options,
                                        GError **error);
CPML_API cairo_path_t *cpml_path_stroke_variable(const cairo_path_t *path, const CpmlPair *widths,
                                                 size_t n_widths, const CpmlOptions *options,
                                                 GError **error);

G_END_DECLS

#endif
