/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the path API reads from a cairo context. */

#ifndef CPML_PATH_CAIRO_TOLERANCE_H
#define CPML_PATH_CAIRO_TOLERANCE_H

#include <cairo.h>

/* The context's tolerance in user units, for the direction that is stretched most. */
double _cpml_cairo_tolerance(cairo_t *cr);

#endif
