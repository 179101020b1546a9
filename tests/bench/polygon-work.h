/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Large seeded polygons, about 1000 units across, and what is to be done with them. */

#ifndef CPML_TESTS_BENCH_POLYGON_WORK_H
#define CPML_TESTS_BENCH_POLYGON_WORK_H

#include "cpml/cpml.h"

G_BEGIN_DECLS

#define POLYGON_TOLERANCE 0.01

typedef enum {
    POLYGONS_UNITE,
    POLYGONS_INTERSECT,
    POLYGONS_GROW /* with round joins */
} PolygonOp;

/* What a library that needs valid polygons must know of the rings. */
typedef enum {
    RINGS_ARE_POLYGON, /* an outline, and then its holes */
    RINGS_OVERLAP,     /* each is a simple outline */
    RINGS_ARE_TANGLED  /* one ring that crosses itself, filled by the even-odd rule */
} RingKind;

typedef struct {
    PolygonOp op;
    RingKind kind;
    double distance;
    GPtrArray *operands[2]; /* of rings, each a GArray of CpmlPair; the second may be empty */
} PolygonJob;

size_t count_polygon_jobs(void);
const char *polygon_job_name(size_t index);
PolygonJob *polygon_job_new(size_t index);
void polygon_job_free(PolygonJob *job);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PolygonJob, polygon_job_free)

G_END_DECLS

#endif
