/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_UTILS_H
#define CPML_UTILS_H

#include "cpml-macros.h"

G_BEGIN_DECLS

/**
 * cpml_memdup:
 *
 * A name for g_memdup2(): it takes an address and a size in bytes, and returns a copy to be
 * released with g_free().
 *
 * Since: 0.9.4
 */
#define cpml_memdup g_memdup2

CPML_API double cpml_angle(double angle);
CPML_API double cpml_angle_distance(double angle, double from);

G_END_DECLS

#endif
