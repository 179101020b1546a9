/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_TOOLKIT_SPLINE_H
#define CPML_TOOLKIT_SPLINE_H

#include "cpml/cpml-spline.h"
#include "geom/curve/spline.h"

/* In a box of g_atomic_rc_box_new(). It owns the two arrays. */
struct _CpmlSpline {
    Spline value;
};

/* A FigureFunc for a CpmlSpline. */
void _cpml_spline_add(CpmlBuilder *builder, const void *figure, const CpmlOptions *options);

#endif
