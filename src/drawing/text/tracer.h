/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A PangoRenderer that keeps outlines. */

#ifndef CPML_DRAWING_TEXT_TRACER_H
#define CPML_DRAWING_TEXT_TRACER_H

#include "cpml-drawing.h"
#include "drawing/text/lettering.h"

/* A layout in its own pixels, with its top left corner at the origin. */
typedef struct {
    Lettering lettering;
    CpmlBuilder *rules;           /* lines under, over and through the text */
    double left, right, baseline; /* of its logical extents, and of its first line */
} Tracing;

/* The tracing must start as zeros, and be cleared even after a failure. */
bool trace_layout(PangoLayout *layout, CpmlLayoutFlags flags, Tracing *tracing, GError **error);

void tracing_clear(Tracing *tracing);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Tracing, tracing_clear)

#endif
