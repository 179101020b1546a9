/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The algebra of Béziers that keep their own degree, from 1 to 3. */

#ifndef CPML_GEOM_CURVE_BEZIER_H
#define CPML_GEOM_CURVE_BEZIER_H

#include "geom/curve/piece.h"

typedef struct {
    int degree;
    Vec2 p[4]; /* those beyond the degree are zero */
} Bezier;

/* For any t; exact at 0 and 1. */
Vec2 _cpml_bezier_point(const Bezier *bezier, double t);

/* One degree lower, except that a line's is a line of no length. */
Bezier _cpml_bezier_derivative(const Bezier *bezier);

/* From t0 to t1, any two times. */
Bezier _cpml_bezier_part(const Bezier *bezier, double t0, double t1);

/* The same curve in a degree that is no lower. */
Bezier _cpml_bezier_raised(const Bezier *bezier, int degree);

Cubic _cpml_bezier_cubic(const Bezier *bezier);

/* A line or a cubic. */
static inline Piece bezier_piece(const Bezier *bezier)
{
    return bezier->degree == 1 ? piece_line(bezier->p[0], bezier->p[1])
                               : piece_cubic(_cpml_bezier_cubic(bezier));
}

/* The coefficients of 1, t, t^2 and t^3. */
void _cpml_bezier_to_powers(const Bezier *bezier, Vec2 powers[4]);
Bezier _cpml_bezier_from_powers(const Vec2 *powers, int degree);

/* Through the target at a time in (0, 1), with the same ends. A line becomes a quadratic. */
Bezier _cpml_bezier_dragged(const Bezier *bezier, double t, Vec2 target);

/* Writes the corners of the control points' convex hull, by increasing angle from the least x. */
int _cpml_bezier_hull(const Bezier *bezier, Vec2 corners[4]);

/* The width of the narrowest strip that holds the control points; 0 if that is mere rounding. */
double _cpml_bezier_width(const Bezier *bezier);

#endif
