/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_STAMP_H
#define CPML_STAMP_H

#include "cpml-options.h"

G_BEGIN_DECLS

CPML_API cairo_path_t *cpml_path_stamp(const cairo_path_t *path, const cairo_path_t *guide,
                                       double spacing, const CpmlOptions *options, GError **error);
CPML_API cairo_path_t *cpml_path_stamp_at(const cairo_path_t *path, const cairo_path_t *guide,
                                          double distance, const CpmlOptions *options,
                                          GError **error);

G_END_DECLS

#endif
