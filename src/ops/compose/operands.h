/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* How an operation on two paths starts. */

#ifndef CPML_OPS_COMPOSE_OPERANDS_H
#define CPML_OPS_COMPOSE_OPERANDS_H

#include "path/options.h"

static inline bool read_second_operand(Shape *shape, const cairo_path_t *path, Progress *progress,
                                       GError **error)
{
    if (_cpml_shape_read_watched(shape, path, progress, error))
        return check_progress(progress, error);
    g_prefix_error(error, "second path: ");
    return false;
}

#endif
