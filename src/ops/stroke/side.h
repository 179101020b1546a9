/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* One side of a chain: the parallels of its pieces, joined at the corners. Offsets, strokes and
 * grown regions are all made of sides. */

#ifndef CPML_OPS_STROKE_SIDE_H
#define CPML_OPS_STROKE_SIDE_H

#include "geom/parallel/parallel.h"
#include "path/options.h"

/* Parallels whose ends are this part of the tolerance apart meet without a join. Their ends are
 * apart along the tangent, so moving one changes the shape by a tenth of the gap or so: the rest of
 * the tolerance is for the fit. */
#define WELD_SHARE 0.25
#define FIT_SHARE 0.96

/* A start may move by this part of a handle or of an arc's length without changing its character. */
#define SLIGHT_WELD (1.0 / 16)

/* What a side must get right, which decides how it passes an inner corner or a tight bend. */
typedef enum {
    /* The line itself. Two lines are cut where they cross; other inner corners are left to
     * inner-corners.h. */
    SIDE_LINE,
    /* As part of an outline it winds once more round every point that a normal or a join covers.
     * It pivots on inner corners, and unfolds tight bends. */
    SIDE_SWEPT,
    /* The same region in fewer pieces, if all joins and caps are round. Without pivots the outline
     * still winds round a point at least once for each stretch of the chain within the distance of
     * it; unless a closed chain is within that distance as a whole, and has no such stretch.
     * For the same reason, tight bends need only be bridged. */
    SIDE_ROUND,
    /* Of one side of a region's border, with round joins: it pivots, and bridges tight bends. With the
     * region, it winds round a point at least once for each part of the region within the distance, less one
     * for each hole there as a whole. So it is for chains that cannot be such a hole. */
    SIDE_BORDER
} SideKind;

/* Between lines too short to be cut where their parallels cross. */
typedef struct {
    size_t n;
    double width; /* of the gaps between the parallels, together */
} Pivots;

typedef struct {
    SideKind kind;
    double distance; /* not 0 */
    double tolerance;
    double weld;  /* parallels whose ends are this near meet without a join */
    double noise; /* pieces no longer than this have no direction, and are passed over */
    cairo_line_join_t join;
    double miter_limit;
    /* Gets the pieces in order. Each starts exactly where the last ended. */
    void (*emit)(void *data, const Piece *piece);
    /* For SIDE_LINE: the next piece is the line across an inner corner. */
    void (*note_uncut)(void *data);
    void *data;
    Progress *progress;

    const Piece *source; /* of the chain: what is being emitted lies within the distance of it */
    Pivots pivots;       /* so far */
    Pivots most_pivots;  /* past both of these, drawing stops where it is */

    /* The state of the contour that is being drawn. */
    bool has_started;
    Vec2 start, current;
} SidePen;

static inline bool side_pen_has_stopped(const SidePen *pen)
{
    return pen->pivots.n > pen->most_pivots.n && pen->pivots.width >= pen->most_pivots.width;
}

/* Whether the width, caps and joins of a stroke are usable. */
bool _cpml_side_check_pen(const CpmlOptions *options, GError **error);

/* Checks the options that joins use, and makes a pen with no `emit` for a shape. The options may
 * be NULL. */
bool _cpml_side_pen_init(SidePen *pen, const Shape *shape, double distance,
                         const CpmlOptions *options, GError **error);

static inline void side_pen_set_tolerance(SidePen *pen, double tolerance)
{
    pen->tolerance = tolerance;
    pen->weld = WELD_SHARE * tolerance;
}

void _cpml_side_collect(void *piece_list, const Piece *piece);

static inline void side_pen_draw_into(SidePen *pen, PieceList *list)
{
    pen->emit = _cpml_side_collect;
    pen->data = list;
}

/* Whether no piece of the chain has a direction. */
bool _cpml_side_is_empty(const SidePen *pen, Chain chain);

/* Whether the joins are round, and a closed chain is nowhere within the distance as a whole. */
bool _cpml_side_may_bridge(const SidePen *pen, Chain chain);

/* Draws the side of a chain that is not empty, or of its reverse. A closed one still needs
 * closing. Writes the chain's direction at its far end. */
bool _cpml_side_draw(SidePen *pen, Chain chain, bool is_reversed, Vec2 *heading, GError **error);

/* Draws the piece from the current point: its start is moved there if that is near enough, and
 * otherwise a line leads to it. */
void _cpml_side_draw_on(SidePen *pen, Piece *piece);

/* These go on from the current point, if the contour has one. */
void _cpml_side_line_to(SidePen *pen, Vec2 to);

/* _cpml_side_draw_on() for a line, which mostly starts at the current point. */
static inline void side_draw_line_on(SidePen *pen, Vec2 from, Vec2 to)
{
    Piece line = piece_line(from, to);

    if (!pen->has_started || !vec2_equal(from, pen->current) || vec2_equal(from, to)) {
        _cpml_side_draw_on(pen, &line);
        return;
    }
    pen->current = to;
    pen->emit(pen->data, &line);
}

/* Round `center` from beside one heading to beside another, the outer way. */
void _cpml_side_round(SidePen *pen, Vec2 center, Vec2 from_heading, Vec2 to_heading);

/* The `data` of an `emit` into a path. */
typedef struct {
    Writer writer;
    bool is_open;
    size_t last_item; /* the header of the contour's last primitive */
} ContourWriter;

void _cpml_contour_emit(void *contour_writer, const Piece *piece);

/* Also sets the pen's `emit`; the caller points its `data` at the result. */
static inline ContourWriter contour_writer_for(SidePen *pen, const CpmlOptions *options)
{
    pen->emit = _cpml_contour_emit;
    return (ContourWriter){.writer = options_writer(options, FIT_SHARE * pen->tolerance)};
}

static inline void contour_writer_clear(ContourWriter *contours)
{
    _cpml_writer_clear(&contours->writer);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ContourWriter, contour_writer_clear)

/* Ends the pen's contour, if it has drawn one. */
void _cpml_contour_end(ContourWriter *contours, SidePen *pen, bool is_closed);

#endif
