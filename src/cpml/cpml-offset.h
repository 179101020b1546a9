/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_OFFSET_H
#define CPML_OFFSET_H

#include "cpml-options.h"
#include "cpml-pair.h"

G_BEGIN_DECLS

CPML_API cairo_path_t *cpml_path_offset(const cairo_path_t *path, double distance,
                                        const CpmlOptions *options, GError **error);
CPML_API cairo_path_t *cpml_path_offset_variable(const cairo_path_t *path,
                                                 const CpmlPair *distances, size_t n_distances,
                                                 const CpmlOptions *options, GError **error);
CPML_API cairo_path_t *cpml_path_offset_trimmed(const cairo_path_t *path, double distance,
                                                const CpmlOptions *options, GError **error);

G_END_DECLS

#endif
