/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Where whole lines and circles meet. */

#ifndef CPML_GEOM_INTERSECT_LINES_AND_CIRCLES_H
#define CPML_GEOM_INTERSECT_LINES_AND_CIRCLES_H

#include "geom/curve/piece.h"

/* Writes where the whole lines and circles of two pieces meet, and returns how many: 0 if they are
 * parallel or concentric or one is a point, 1 if tangent. Neither may be a cubic. For a line and
 * an arc, in either order, the point farther along the line comes first. */
int _cpml_intersect_whole(const Piece *a, const Piece *b, Vec2 points[2]);

/* _cpml_intersect_whole() for pieces of a safe scale. They are tangent within `margin`, and lines
 * are parallel if moving their ends by `noise` would make them so. */
int _cpml_meet_whole(const Piece *a, const Piece *b, double margin, double noise, Vec2 points[2]);

#endif
