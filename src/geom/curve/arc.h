/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Circular arcs.
 *
 * An arc is held by its start, direction, sweep and length, not by centre and radius: those run
 * off to infinity as it flattens, and take every digit with them. Time is proportional to length. */

#ifndef CPML_GEOM_CURVE_ARC_H
#define CPML_GEOM_CURVE_ARC_H

#include "math/box.h"

typedef struct {
    Vec2 from, to;
    Vec2 through;   /* some point between the ends: the caller's own, if it gave one */
    Vec2 direction; /* unit, at `from` */
    double sweep;   /* never 0; positive for increasing angles, which turn towards the normal */
    double length;  /* positive */
} Arc;

/* The arc of a CPML_ARC: a full circle of increasing angle if `to` equals `from`. False if the
 * points are collinear as far as their rounding can tell, or all equal. */
bool _cpml_arc_through(Vec2 from, Vec2 through, Vec2 to, Arc *arc);

/* `from` turned about `center`, which must differ from it, by a sweep that is not 0. */
Arc _cpml_arc_around(Vec2 center, Vec2 from, double sweep);

/* Signed like the sweep. */
static inline double arc_curvature(const Arc *arc)
{
    return arc->sweep / arc->length;
}

static inline double arc_radius(const Arc *arc)
{
    return arc->length / fabs(arc->sweep);
}

static inline Vec2 arc_center(const Arc *arc)
{
    return vec2_along(arc->from, vec2_normal(arc->direction), arc->length / arc->sweep);
}

/* For any t; exact at 0 and 1. */
Vec2 _cpml_arc_point(const Arc *arc, double t);

/* From the start to time t. At 1 it misses `to` by whatever has rounded or moved that. */
Vec2 _cpml_arc_chord(const Arc *arc, double t);

/* Unit, for any t. */
Vec2 _cpml_arc_direction(const Arc *arc, double t);

/* From t0 to t1, which differ; it runs backwards if t1 < t0. */
Arc _cpml_arc_part(const Arc *arc, double t0, double t1);

/* Lengthens an arc over the next if that is more of it, within the margin, up to the widest sweep. */
bool _cpml_arc_extend(Arc *arc, const Arc *next, double widest, double margin);

Box _cpml_arc_box(const Arc *arc);

/* The time of the whole circle's nearest point, within half a turn of the arc's middle. */
double _cpml_arc_project(const Arc *arc, Vec2 point);

/* In [0, 1]. */
double _cpml_arc_closest_time(const Arc *arc, Vec2 point);

/* Writes the times in (0, 1), increasing, where the arc runs along or against `direction`. */
int _cpml_arc_times_parallel_to(const Arc *arc, Vec2 direction, double times[2]);

/* The distance from the whole circle, positive on the side of the normal. */
double _cpml_arc_signed_distance(const Arc *arc, Vec2 point);

/* Control points of the index-th of n equal cubics (handles 4/3 tan(sweep / 4) radii long). */
void _cpml_arc_put_cubic(const Arc *arc, size_t index, size_t n, Vec2 controls[4]);

/* Far more than a path may hold, yet at four items each they do not wrap a 32-bit size_t. */
#define MAX_ARC_CUBICS (1 << 28)

/* How many equal cubics stay within a positive tolerance, up to MAX_ARC_CUBICS. Each spans half a
 * turn at most. An arc from one axis to another gets a node on each axis between. */
size_t _cpml_arc_count_cubics(const Arc *arc, double tolerance);

#endif
