/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A guide for bending: a path as spans, along each of which the normal turns without a jump.
 *
 * The spans cover every distance. Those at the ends of an open guide are endless lines; those of a
 * closed one repeat, and their numbers count on through the laps, in both directions. */

#ifndef CPML_OPS_WARP_GUIDE_H
#define CPML_OPS_WARP_GUIDE_H

#include "containers/progress.h"
#include "path/shape.h"

typedef enum {
    ENTRY_TURN,     /* the guide turns on the spot, perhaps by nothing */
    ENTRY_REVERSAL, /* by half a turn, neither left nor right */
    ENTRY_GAP       /* a new subpath */
} EntryKind;

typedef struct {
    Piece piece;
    Vec2 anchor; /* a curve is relative to this, so that the short handles beside a cusp last */
    double origin, length; /* the distance to the piece, and along it */
    Vec2 headings[2];
    EntryKind entry; /* from the span before */
    double turn;
    bool has_slow_end; /* a curve whose speed is about 0 at an end */
} GuideSpan;

typedef struct {
    GArray *spans;
    double length;
    bool wraps;
    bool has_cusps; /* only then does it depend on the tolerance */
} Guide;

/* A span on one lap. */
typedef struct {
    const GuideSpan *span;
    double origin, start, end;
} Station;

/* A cusp is cut out, with a stretch of the guide no longer than `negligible`. If the shape has no
 * length, the guide has none and is of no use. Once cancelled, it is only good for clearing. */
void _cpml_guide_init(Guide *guide, const Shape *shape, double negligible, Progress *progress);

void _cpml_guide_clear(Guide *guide);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Guide, _cpml_guide_clear)

/* The number of the span at a distance; at a joint, of the later one. */
gint64 _cpml_guide_find(const Guide *guide, double distance);

Station _cpml_guide_station(const Guide *guide, gint64 number);

/* The point that is x along the span from its origin, and y along the normal there. */
Vec2 _cpml_span_point(const GuideSpan *span, Vec2 point);

#endif
