/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_SIMPLIFY_H
#define CPML_SIMPLIFY_H

#include "cpml-options.h"
#include "cpml-pair.h"

G_BEGIN_DECLS

CPML_API cairo_path_t *cpml_path_simplify(const cairo_path_t *path, const CpmlOptions *options,
                                          GError **error);
CPML_API cairo_path_t *cpml_path_simplify_lines(const cairo_path_t *path,
                                                const CpmlOptions *options, GError **error);
CPML_API cairo_path_t *cpml_path_tidy(const cairo_path_t *path, const CpmlOptions *options,
                                      GError **error);
CPML_API cairo_path_t *cpml_path_fit_points(const CpmlPair *points, size_t n_points,
                                            double corner_angle, const CpmlOptions *options,
                                            GError **error);
CPML_API cairo_path_t *cpml_path_to_arcs(const cairo_path_t *path, const CpmlOptions *options,
                                         GError **error);
CPML_API cairo_path_t *cpml_path_fit_arcs(const cairo_path_t *path, const CpmlOptions *options,
                                          GError **error);

G_END_DECLS

#endif
