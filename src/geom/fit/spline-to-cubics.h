/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A spline as lines and cubics. */

#ifndef CPML_GEOM_FIT_SPLINE_TO_CUBICS_H
#define CPML_GEOM_FIT_SPLINE_TO_CUBICS_H

#include "geom/curve/piece-list.h"
#include "geom/curve/spline.h"

/* Appends lines and cubics; one starts elsewhere than the last ended only at a gap. They are exact
 * for lines and for polynomials up to cubics, and otherwise estimated to be within the tolerance.
 * `box` is the spline's. False as for _cpml_fit_curve(). */
bool _cpml_spline_pieces(const Spline *spline, Box box, double tolerance, size_t max_pieces,
                         PieceList *list);

#endif
