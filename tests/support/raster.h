/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What cairo paints, on a square of RASTER_SIZE pixels from the origin. Paths hold no arcs. */

#ifndef CPML_TESTS_SUPPORT_RASTER_H
#define CPML_TESTS_SUPPORT_RASTER_H

#include "cpml/cpml-options.h"

#define RASTER_SIZE 128

/* Two renderings of one shape differ by less than this at any pixel: cairo samples 15 rows of each,
 * and rounds vertices to 1/256. */
#define RASTER_NOISE 0.25

typedef struct {
    unsigned char pixels[RASTER_SIZE * RASTER_SIZE];
} Raster;

void raster_fill(Raster *raster, const cairo_path_t *path, cairo_fill_rule_t rule);

/* With the options' pen and dashes. */
void raster_stroke(Raster *raster, const cairo_path_t *path, const CpmlOptions *options);

/* The largest difference in a pixel's coverage, from 0 to 1. */
double raster_difference(const Raster *a, const Raster *b);

#endif
