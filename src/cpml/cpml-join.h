/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_JOIN_H
#define CPML_JOIN_H

#include "cpml-options.h"

G_BEGIN_DECLS

CPML_API cairo_path_t *cpml_path_join(const cairo_path_t *path, double gap,
                                      const CpmlOptions *options, GError **error);

G_END_DECLS

#endif
