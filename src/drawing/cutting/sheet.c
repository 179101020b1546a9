/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/cutting/sheet.h"

/* A sheet is a rectangle, perhaps with rounded corners, so it fills this share of its box. */
#define RECTANGULAR 0.98

/* A frame that has this share of the page's area is the page, less a margin. */
#define PAGE_FILLING 0.9

/* Holes seldom take this share of a plate, and parts are laid out to take more of a sheet. */
#define CROWDED 0.5

static const Ring *original_of(const Ring *ring)
{
    while (ring->twin != NULL)
        ring = ring->twin;
    return ring;
}

const Ring *find_frame(const GPtrArray *rings)
{
    const Ring *frame = NULL;

    for (guint i = 0; i < rings->len; i++) {
        const Ring *ring = rings->pdata[i];

        if (ring->depth == 1 && (frame == NULL || ring->parent->area > frame->area))
            frame = original_of(ring->parent);
    }
    return frame;
}

bool ring_is_frame(const Ring *ring, const Ring *frame)
{
    return ring->depth == 0 && original_of(ring) == frame;
}

bool may_be_sheet(const Ring *frame, const GPtrArray *rings, CpmlPair page_size)
{
    const Vec2 size = box_size(frame->region.box);
    bool has_islands = false;
    double taken = 0;

    for (guint i = 0; i < rings->len; i++) {
        const Ring *ring = rings->pdata[i];

        if (ring->depth == 0 && !ring_is_frame(ring, frame))
            return false;
        has_islands |= ring->depth > 1;
        if (ring->depth == 1 && ring->twin == NULL)
            taken += ring->area;
    }
    return frame->area >= RECTANGULAR * size.x * size.y &&
           (has_islands || taken >= CROWDED * frame->area ||
            frame->area >= PAGE_FILLING * page_size.x * page_size.y);
}
