/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The plain parallel of a chain, cut at its inner corners. */

#ifndef CPML_OPS_STROKE_INNER_CORNERS_H
#define CPML_OPS_STROKE_INNER_CORNERS_H

#include "ops/stroke/side.h"

/* As _cpml_side_draw(), for a pen of the kind SIDE_LINE. */
bool _cpml_side_draw_cut(SidePen *pen, Chain chain, GError **error);

#endif
