/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The places at which a clipped path may change sides. */

#ifndef CPML_REGION_CLIP_CUTS_H
#define CPML_REGION_CLIP_CUTS_H

#include "path/shape.h"
#include "region/clip-border.h"

typedef enum {
    CUT_END,    /* of a piece, away from the border */
    CUT_ENTERS, /* a plain crossing, which tells the side before and after it */
    CUT_LEAVES,
    CUT_TOUCH, /* any other contact */
    CUT_ANCHOR /* a vertex of the path or the border that is near the other: only at one of these
                * can a stretch along the border start or end */
} CutKind;

typedef struct {
    double t;
    guint32 next; /* on the same piece, counted from 1; 0 for none */
    CutKind kind;
} ClipCut;

typedef struct {
    const ClipBorder *border;
    const Piece *pieces;
    guint32 *first; /* for each piece, counted as Cut.next is */
    GArray *all;
} Cuts;

/* Whether it fails or not, the cuts must be cleared. */
bool _cpml_cuts_find(Cuts *cuts, const Shape *shape, const ClipBorder *border, GError **error);
void _cpml_cuts_clear(Cuts *cuts);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Cuts, _cpml_cuts_clear)

/* Replaces `sorted` by a piece's cuts at strictly rising times, the first 0 and the last 1. */
void _cpml_cuts_put_sorted(const Cuts *cuts, size_t piece, GArray *sorted);

/* Not tight. */
static inline Box part_box(const Piece *piece, double t0, double t1)
{
    const Piece part = _cpml_piece_part(piece, t0, t1);
    return piece_rough_box(&part);
}

#endif
