/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/cutting/sheet.h"

/* A sheet is a rectangle, perhaps with rounded corners, so it fills this share of its box. */
#define RECTANGULAR 0.98

/* A frame that has this share of the page's area is the page, less a margin. */
#define PAGE_FILLING 0.9

/* Holes seldom take this share of a plate, and parts are laid out to take more of a sheet. */
#define CROWDED 0.5

/* Parts take at least this share of a sheet that is the page. */
#define SPARSE 0.1

/* A circle fills a quarter of pi of its box, and one of many lines or of curves this nearly. */
#define ROUND_ENOUGH 0.02

/* Of a plate's shorter side: a round hole up to this wide is for a screw. */
#define WIDEST_SCREW 0.2

const Ring *find_frame(const GPtrArray *rings)
{
    const Ring *frame = NULL;

    for (guint i = 0; i < rings->len; i++) {
        const Ring *ring = rings->pdata[i];

        if (ring->depth == 1 && (frame == NULL || ring->parent->area > frame->area))
            frame = ring_original(ring->parent);
    }
    return frame;
}

bool ring_is_frame(const Ring *ring, const Ring *frame)
{
    return ring->depth == 0 && ring_original(ring) == frame;
}

static bool is_screw_hole(const Ring *ring, Vec2 plate)
{
    const double width = vec2_max_abs(box_size(ring->region.box));

    return fabs(ring->area / (G_PI / 4 * width * width) - 1) <= ROUND_ENOUGH &&
           width <= WIDEST_SCREW * fmin(plate.x, plate.y);
}

/* What has holes of its own is a part, unless it is the sinking round a screw. Small discs are more often
 * screw holes than parts, unless they crowd the frame. */
bool may_be_sheet(const Ring *frame, const GPtrArray *rings, CpmlPair page_size)
{
    const Vec2 size = box_size(frame->region.box);
    const bool is_page = page_size.x > 0 && frame->area >= PAGE_FILLING * page_size.x * page_size.y;
    bool has_islands = false;
    double taken = 0, by_screws = 0;

    for (guint i = 0; i < rings->len; i++) {
        const Ring *ring = rings->pdata[i];

        if (ring->depth == 0 && !ring_is_frame(ring, frame))
            return false;
        has_islands |= ring->depth == 2 && !is_screw_hole(ring->parent, size);
        if (ring->depth == 1 && ring->twin == NULL) {
            taken += ring->area;
            by_screws += is_screw_hole(ring, size) ? ring->area : 0;
        }
    }
    if (frame->area < RECTANGULAR * size.x * size.y)
        return false;
    if (by_screws > 0)
        return has_islands || by_screws >= CROWDED * frame->area;
    return has_islands || taken >= (is_page ? SPARSE : CROWDED) * frame->area;
}
