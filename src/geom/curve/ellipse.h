/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Elliptical arcs: centre + cos(a) U + sin(a) V, where U and V need not be perpendicular. So an
 * affine map acts on each member by itself.
 *
 * Any start angle can be folded into U and V, and is: a runs from 0 to the sweep. Points are found
 * from the start, not from the centre, which takes every digit with it as the arc flattens. Time
 * is proportional to a. */

#ifndef CPML_GEOM_CURVE_ELLIPSE_H
#define CPML_GEOM_CURVE_ELLIPSE_H

#include "geom/curve/piece.h"

typedef struct {
    Vec2 from, to;
    Vec2 u;       /* from the centre to the start */
    Vec2 v;       /* the derivative by a at the start */
    double sweep; /* signed */
} Ellipse;

/* centre + cos(a) u + sin(a) v, for a from start to start + sweep. */
Ellipse _cpml_ellipse_around(Vec2 center, Vec2 u, Vec2 v, double start, double sweep);

/* What singles out one of the arcs between two points, as in SVG. */
typedef struct {
    Vec2 radii; /* finite and not negative */
    Vec2 axis;  /* unit, along the first radius */
    bool is_large, is_increasing;
} EllipseChoice;

/* Radii that are too small to span the ends grow in proportion, perhaps until U or V is not finite.
 * False if there is only the chord: a radius is 0, the ends are equal, or the bulge is lost in
 * rounding. */
bool _cpml_ellipse_between(Vec2 from, Vec2 to, const EllipseChoice *choice, Ellipse *ellipse);

/* For any t; exact at 0 and 1. */
Vec2 _cpml_ellipse_point(const Ellipse *ellipse, double t);

/* By time, of order 1 or more. */
Vec2 _cpml_ellipse_derivative(const Ellipse *ellipse, double t, int order);

/* Positive when turning towards the normal; 0 if the ellipse is flat or the sweep is 0. */
double _cpml_ellipse_curvature(const Ellipse *ellipse, double t);

/* To 1e-9 of itself, in a time that does not grow with the sweep. */
double _cpml_ellipse_length(const Ellipse *ellipse);

/* The time, without bound, at a signed distance from the start; 0 if the arc does not move. */
double _cpml_ellipse_time_at_distance(const Ellipse *ellipse, double distance);

/* The two radii are equal, or the lesser is 0, as far as the rounding of U and V can tell. A point
 * is flat, and no circle. */
bool _cpml_ellipse_is_circle(const Ellipse *ellipse);
bool _cpml_ellipse_is_flat(const Ellipse *ellipse);

/* How far the angle moves, in (0, pi] and in the sense of the sweep, until the arc first comes to
 * a tip: an end of the major axis. */
double _cpml_ellipse_angle_to_tip(const Ellipse *ellipse);

/* Tight. */
Box _cpml_ellipse_box(const Ellipse *ellipse);

/* The same arc, if V is the normal of U and neither they nor the sweep are 0. */
Arc _cpml_ellipse_as_arc(const Ellipse *ellipse);

/* How many equal cubics stay within a positive tolerance: a proved bound. */
size_t _cpml_ellipse_count_cubics(const Ellipse *ellipse, double tolerance);

/* The index-th of n equal cubics. */
Cubic _cpml_ellipse_cubic(const Ellipse *ellipse, size_t index, size_t n);

#endif
