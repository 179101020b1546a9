/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Segments and primitives from text, for the suites of the classic API. */

#ifndef CPML_TESTS_PRIMITIVE_VIEWS_H
#define CPML_TESTS_PRIMITIVE_VIEWS_H

#include "cpml/cpml-arc.h"
#include "cpml/cpml-curve.h"
#include "support/support.h"

#define TIGHT 1e-12

static inline CpmlSegment segment_of(const char *text)
{
    cairo_path_t *path = test_path(text);
    return (CpmlSegment){path, path->data, path->num_data};
}

/* The one primitive after a move, with no segment, as callers build them on the stack. */
static inline CpmlPrimitive primitive_of(const char *text)
{
    cairo_path_t *path = test_path(text);
    return (CpmlPrimitive){NULL, path->data + 1, path->data + 2};
}

static inline CpmlPrimitive primitive_in(CpmlSegment *segment, int index)
{
    CpmlPrimitive primitive;
    cpml_primitive_from_segment(&primitive, segment);
    for (int i = 0; i < index; i++)
        ck_assert(cpml_primitive_next(&primitive));
    return primitive;
}

static inline CpmlPair point_of(const CpmlPrimitive *primitive, int n)
{
    CpmlPair pair = {NAN, NAN};
    cpml_primitive_put_point(primitive, n, &pair);
    return pair;
}

static inline CpmlPair pair_at(const CpmlPrimitive *primitive, double pos)
{
    CpmlPair pair = {NAN, NAN};
    cpml_primitive_put_pair_at(primitive, pos, &pair);
    return pair;
}

static inline CpmlVector vector_at(const CpmlPrimitive *primitive, double pos)
{
    CpmlVector vector = {NAN, NAN};
    cpml_primitive_put_vector_at(primitive, pos, &vector);
    return vector;
}

static inline double distance_to(const CpmlPrimitive *primitive, CpmlPair pair)
{
    const CpmlPair nearest = pair_at(primitive, cpml_primitive_get_closest_pos(primitive, &pair));
    return hypot(nearest.x - pair.x, nearest.y - pair.y);
}

static inline cairo_t *scratch_context(void)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_t *cr = cairo_create(surface);
    cairo_surface_destroy(surface);
    return cr;
}

/* Destroys the context. */
static inline cairo_path_t *take_path(cairo_t *cr)
{
    cairo_path_t *path = keep_path(cairo_copy_path(cr));
    cairo_destroy(cr);
    return path;
}

#endif
