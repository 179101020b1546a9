/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Cubics as few circular arcs. */

#ifndef CPML_GEOM_FIT_BIARC_H
#define CPML_GEOM_FIT_BIARC_H

#include "geom/curve/piece-list.h"
#include "math/progress.h"

/* Appends arcs and lines that are proved to be within the tolerance of n cubics in a row. None
 * is a point, and the tolerance is of a safe_scale(). Once cancelled, they mean nothing. */
void _cpml_cubics_to_arcs(const Piece *cubics, size_t n, double tolerance, PieceList *list,
                          Progress *progress);

/* Roughly how many arcs the cubic takes, and on the low side. */
double _cpml_cubic_count_arcs(const Cubic *cubic, double tolerance);

#endif
