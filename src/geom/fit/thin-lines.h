/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Rows of lines as fewer, between their own points, in linear time. */

#ifndef CPML_GEOM_FIT_THIN_LINES_H
#define CPML_GEOM_FIT_THIN_LINES_H

#include "geom/curve/piece.h"

/* How many of the pieces, from the first on, the chord over them can stand for: at least one, and
 * more only if all are lines. It is within 1.5 times the tolerance of them, both ways. */
size_t _cpml_count_flat_lines(const Piece *pieces, size_t n, double tolerance);

#endif
