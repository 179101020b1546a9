/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The plain parallel of a chain, cut at its inner corners. */

#ifndef CPML_OPS_STROKE_INNER_CORNERS_H
#define CPML_OPS_STROKE_INNER_CORNERS_H

#include "ops/stroke/side.h"

/* Draws a side with the pen. It keeps the pen's `source` up to date, and calls its `note_uncut`. */
typedef bool (*SideDrawFunc)(SidePen *pen, void *data, GError **error);

/* Lets a function draw a draft, and draws that cut. The pen's distance is the largest of the side. */
bool _cpml_side_cut_draft(SidePen *pen, bool is_closed, SideDrawFunc draw, void *data,
                          GError **error);

/* As _cpml_side_draw(), for a pen of the kind SIDE_LINE. */
bool _cpml_side_draw_cut(SidePen *pen, Chain chain, GError **error);

#endif
