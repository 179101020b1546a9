/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Keeping in place what is laid out by the box round a shape. */

#ifndef CPML_DRAWING_SVG_IN_PLACE_BOUNDING_BOX_H
#define CPML_DRAWING_SVG_IN_PLACE_BOUNDING_BOX_H

#include "drawing/svg/in-place/plan.h"

/* A value such as "url(#a)" that means for any geometry what the given one means for geometry
 * with this box. */
const char *fix_to_box(Plan *plan, const char *value, const CpmlExtents *box);

#endif
