/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "bench/polygon-library.h"

#include <geos_c.h>
#include <math.h>

typedef struct {
    const PolygonJob *job;
    GEOSGeometry *operands[2];
} Data;

static GEOSGeometry *ring_of(const GArray *points)
{
    GEOSCoordSequence *sequence = GEOSCoordSeq_create(points->len + 1, 2);

    for (guint i = 0; i <= points->len; i++) {
        const CpmlPair point = g_array_index(points, CpmlPair, i < points->len ? i : 0);

        GEOSCoordSeq_setXY(sequence, i, point.x, point.y);
    }
    return GEOSGeom_createLinearRing(sequence);
}

static GEOSGeometry *geometry_of(const GPtrArray *rings, RingKind kind)
{
    if (rings->len == 0)
        return NULL;

    g_autofree GEOSGeometry **parts = g_new0(GEOSGeometry *, rings->len);

    for (guint i = 0; i < rings->len; i++) {
        parts[i] = ring_of(rings->pdata[i]);
        if (kind == RINGS_OVERLAP)
            parts[i] = GEOSGeom_createPolygon(parts[i], NULL, 0);
    }
    return kind == RINGS_OVERLAP
               ? GEOSGeom_createCollection(GEOS_GEOMETRYCOLLECTION, parts, rings->len)
               : GEOSGeom_createPolygon(parts[0], parts + 1, rings->len - 1);
}

static void *prepare(const PolygonJob *job)
{
    Data *d = g_new(Data, 1);

    initGEOS(NULL, NULL);
    *d = (Data){
        job, {geometry_of(job->operands[0], job->kind), geometry_of(job->operands[1], job->kind)}};
    return d;
}

/* The chords to a quarter circle that keep within the tolerance. */
static int count_chords(double radius)
{
    return (int)ceil(G_PI / 4 / acos(1 - POLYGON_TOLERANCE / radius));
}

static GEOSGeometry *combine(PolygonOp op, const GEOSGeometry *a, const GEOSGeometry *b)
{
    if (op == POLYGONS_INTERSECT)
        return GEOSIntersection(a, b);
    return b != NULL ? GEOSUnion(a, b) : GEOSUnaryUnion(a);
}

/* GEOS takes only valid polygons, so making them is part of its job. */
static GEOSGeometry *combine_tangled(const Data *d)
{
    GEOSGeometry *a = GEOSMakeValid(d->operands[0]), *b = GEOSMakeValid(d->operands[1]);
    GEOSGeometry *result = a != NULL && b != NULL ? combine(d->job->op, a, b) : NULL;

    GEOSGeom_destroy(a);
    GEOSGeom_destroy(b);
    return result;
}

static GEOSGeometry *solve(const Data *d)
{
    if (d->job->op == POLYGONS_GROW)
        return GEOSBuffer(d->operands[0], d->job->distance, count_chords(fabs(d->job->distance)));
    if (d->job->kind == RINGS_ARE_TANGLED)
        return combine_tangled(d);
    return combine(d->job->op, d->operands[0], d->operands[1]);
}

static void run(void *data, double *area)
{
    GEOSGeometry *result = solve(data);

    if (area != NULL && result != NULL)
        GEOSArea(result, area);
    GEOSGeom_destroy(result);
}

static void release(void *data)
{
    Data *d = data;

    GEOSGeom_destroy(d->operands[0]);
    GEOSGeom_destroy(d->operands[1]);
    g_free(d);
    finishGEOS();
}

const PolygonLibrary *polygons_with_geos(void)
{
    static const PolygonLibrary library = {"GEOS " GEOS_VERSION, prepare, run, release};

    return &library;
}
