/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the suites of ellipses, spirals and splines share. */

#ifndef CPML_TESTS_TOOLKIT_CURVES_H
#define CPML_TESTS_TOOLKIT_CURVES_H

#include "cpml/cpml-segment.h"
#include "path/basics.h"
#include "support/samples.h"
#include "support/trace.h"
#include "types/convert.h"

/* Traces are this much finer than the tolerance that they check. */
#define TRACE_SHARE 0.01

/* The path and the trace are within the tolerance of each other, both ways. */
static inline void assert_follows(const cairo_path_t *path, Trace *truth, double tolerance)
{
    g_autoptr(Trace) trace = trace_of_path(path, TRACE_SHARE * tolerance);
    assert_near(trace_separation(trace, truth), 0, tolerance);
}

static inline void assert_extents_of(const CpmlExtents *extents, const Trace *truth, double limit)
{
    const Box box = box_from_extents(extents), expected = trace_box(truth);
    assert_xy(box.min, expected.min.x, expected.min.y, limit);
    assert_xy(box.max, expected.max.x, expected.max.y, limit);
}

/* Coarse enough for the traces to be quick, and to be above the rounding of any placement. */
static inline double random_tolerance(Placement placement)
{
    return placement.scale * random_magnitude(-4, -1);
}

#endif
