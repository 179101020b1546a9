/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The convex hull of points that remember where on a path they lie. */

#ifndef CPML_OPS_HULL_CONVEX_POLYGON_H
#define CPML_OPS_HULL_CONVEX_POLYGON_H

#include "containers/flat-array.h"
#include "geom/curve/piece.h"

typedef struct {
    Vec2 point;
    const Piece *curve; /* NULL on what is straight */
    double t, step;     /* its time on the curve, and that from one sample to the next */
} HullSample;

/* It starts as all zeros. */
typedef struct {
    FLAT_ARRAY(HullSample) samples; /* the vertices by increasing angles, then those added since */
    guint n_vertices;
    guint rightmost; /* the leftmost vertex is the first */
} ConvexPolygon;

static inline void convex_polygon_clear(ConvexPolygon *polygon)
{
    g_free(polygon->samples.at);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ConvexPolygon, convex_polygon_clear)

/* Whether a point is within the vertices as last settled. On the border it may say either. */
bool _cpml_convex_polygon_holds(const ConvexPolygon *polygon, Vec2 point);

/* It settles now and then, so that memory follows the hull and not the samples. */
void _cpml_convex_polygon_add(ConvexPolygon *polygon, HullSample sample);

/* Leaves only the vertices. */
void _cpml_convex_polygon_settle(ConvexPolygon *polygon);

#endif
