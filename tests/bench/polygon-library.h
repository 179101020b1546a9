/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What a library offers to be measured on polygons. */

#ifndef CPML_TESTS_BENCH_POLYGON_LIBRARY_H
#define CPML_TESTS_BENCH_POLYGON_LIBRARY_H

#include "bench/polygon-work.h"

G_BEGIN_DECLS

typedef struct {
    const char *name;
    void *(*prepare)(const PolygonJob *job); /* puts it in the library's own types, untimed */
    /* Does the job. `area` is NULL while the clock runs, and is left alone after a failure. */
    void (*run)(void *data, double *area);
    void (*release)(void *data);
} PolygonLibrary;

const PolygonLibrary *polygons_with_cpml(void);
const PolygonLibrary *polygons_with_geos(void);
const PolygonLibrary *polygons_with_clipper(void);

G_END_DECLS

#endif
