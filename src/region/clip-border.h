/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What clipping asks about the border of a clean region. */

#ifndef CPML_REGION_CLIP_BORDER_H
#define CPML_REGION_CLIP_BORDER_H

#include "containers/progress.h"
#include "geom/intersect/piece-index.h"

typedef struct {
    const Piece *edges; /* those of a Region */
    const PieceIndex *index;
    double margin; /* contact_margin() of the region and the path together */
    double reach;  /* what is no farther than this is near the border */
    Progress *progress;
} ClipBorder;

/* The direction of a piece at a time, or zero where it may turn too sharply to tell one side from
 * the other: at a cusp, the tip of a hairpin or a handle of nearly no length. */
Vec2 _cpml_steady_direction(const Piece *piece, double t);

bool _cpml_border_is_near(const ClipBorder *border, Vec2 point);

/* Whether a point is in the region or, but for rounding, on its border. */
bool _cpml_border_encloses(const ClipBorder *border, Vec2 point);

#endif
