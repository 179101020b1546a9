/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What a kerf compensation warns of: all that it leaves unmoved or has to guess, and what the cutter cannot do. */

#ifndef CPML_DRAWING_CUTTING_KERF_CHECKS_H
#define CPML_DRAWING_CUTTING_KERF_CHECKS_H

#include "drawing/cutting/kerf-job.h"

/* These take the flags of the elements that are cut. */
void check_colours(const Kerf *kerf, const bool *chosen);
void check_layers(const Kerf *kerf, const bool *chosen);
void check_filled_outlines(const Kerf *kerf, const bool *chosen);

/* These need the contours nested. The first also counts the open lines. */
bool check_open_lines(Kerf *kerf, GError **error);
bool check_holes_at_edges(const Kerf *kerf, GError **error);
bool check_spacing(const Kerf *kerf, GError **error);

/* Of a contour that has been moved, and the region that it was moved from. */
bool check_slots(const Kerf *kerf, const CutContour *contour, const Path *region, GError **error);

/* Of all lines, as they are to be cut. */
void check_page(const Kerf *kerf);

#endif
