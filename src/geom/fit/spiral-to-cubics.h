/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A clothoid as few cubics. */

#ifndef CPML_GEOM_FIT_SPIRAL_TO_CUBICS_H
#define CPML_GEOM_FIT_SPIRAL_TO_CUBICS_H

#include "geom/curve/piece-list.h"
#include "geom/curve/spiral.h"

/* As _cpml_fit_curve(). */
bool _cpml_spiral_fit(const Spiral *spiral, double tolerance, size_t max_pieces, PieceList *list);

#endif
