/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_CORNER_H
#define CPML_CORNER_H

#include "cpml-options.h"

G_BEGIN_DECLS

CPML_API cairo_path_t *cpml_path_fillet(const cairo_path_t *path, double radius,
                                        const CpmlOptions *options, GError **error);
CPML_API cairo_path_t *cpml_path_chamfer(const cairo_path_t *path, double distance,
                                         const CpmlOptions *options, GError **error);

G_END_DECLS

#endif
