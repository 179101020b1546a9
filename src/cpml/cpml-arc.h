/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_ARC_H
#define CPML_ARC_H

#include "cpml-primitive.h"

G_BEGIN_DECLS

CPML_API int cpml_arc_info(const CpmlPrimitive *arc, CpmlPair *center, double *r, double *start,
                           double *end);
CPML_API void cpml_arc_to_cairo(const CpmlPrimitive *arc, cairo_t *cr);
CPML_API void cpml_arc_to_curves(const CpmlPrimitive *arc, CpmlSegment *segment, size_t n_curves);

G_END_DECLS

#endif
