/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The frame that stands for the sheet from which the parts are cut. */

#ifndef CPML_DRAWING_CUTTING_SHEET_H
#define CPML_DRAWING_CUTTING_SHEET_H

#include "drawing/parts/nesting.h"

/* The rings have been nested. This is the largest that has others in it, or NULL. */
const Ring *find_frame(const GPtrArray *rings);

/* Whether it is the frame, or a copy of it. */
bool ring_is_frame(const Ring *ring, const Ring *frame);

/* Whether a sheet is a likely reading of the frame, beside a plate with holes. */
bool may_be_sheet(const Ring *frame, const GPtrArray *rings, CpmlPair page_size);

#endif
