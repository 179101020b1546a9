/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_EDIT_H
#define CPML_EDIT_H

#include "cpml-measure.h"

G_BEGIN_DECLS

CPML_API cairo_path_t *cpml_path_insert_node(const cairo_path_t *path, const CpmlLocation *location,
                                             const CpmlOptions *options, GError **error);
CPML_API cairo_path_t *cpml_path_remove_node(const cairo_path_t *path, const CpmlLocation *location,
                                             const CpmlOptions *options, GError **error);
CPML_API cairo_path_t *cpml_path_break_at(const cairo_path_t *path, const CpmlLocation *location,
                                          const CpmlOptions *options, GError **error);
CPML_API cairo_path_t *cpml_path_drag(const cairo_path_t *path, const CpmlLocation *location,
                                      const CpmlPair *target, const CpmlOptions *options,
                                      GError **error);

G_END_DECLS

#endif
