/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The outline of a pen whose width changes.
 *
 * A point p is in the disc of radius r(s) about c(s) where f(s) = |p - c| - r is negative. With
 * r' = k, f is stationary where p is on a "spoke" c + x u, whose direction u makes the angle
 * acos(-k) with the path. A side follows the tips of the spokes, so the outline winds round p once
 * for each minimum of f below 0, less once for each such maximum: once for each stretch of the path
 * whose discs hold p. Where |k| >= 1 there are no spokes, and the widest disc holds the others.
 *
 * A flat pen is the same, with spokes that are square to the path whatever k is. */

#ifndef CPML_OPS_STROKE_TAPER_H
#define CPML_OPS_STROKE_TAPER_H

#include "ops/stroke/profile.h"
#include "ops/stroke/side.h"

/* A part of a piece with no cusp, along which the radius is linear in the length. */
typedef struct {
    const Piece *piece;
    double t[2], radius[2];
    double start, length; /* along the piece; the length is 0 at a step in the width */
    double piece_length;
    double slope;      /* of the radius */
    bool is_at_corner; /* it starts on a vertex of the path, where the line join applies */
} Taper;

typedef FLAT_ARRAY(Taper) TaperArray;

typedef struct {
    PieceList pieces; /* that the tapers point into */
    TaperArray tapers;
} TaperPlan;

/* The pen works on (path - origin) * scale. */
typedef struct {
    SidePen side; /* with no `emit` */
    Writer *writer;
    Vec2 origin;
    double scale;
    cairo_line_cap_t cap;
    bool is_disc;  /* or flat */
    bool is_round; /* a disc with round joins and caps: what is inside the stroke may be rough */
    bool is_line;  /* flat, and it draws the edge itself, with its folds; its radii have signs */
    bool is_unfit; /* some side could not be kept within the tolerance */

    Profile profile; /* of widths */
    PieceList chain; /* the one at hand */
    TaperPlan plan;  /* of that */
} TaperPen;

/* For a pen whose side and profile are set, on a shape in this box. Fitting needs everyday numbers, near
 * the origin. The pen must not be copied then. */
void _cpml_taper_pen_init(TaperPen *pen, Box box, Writer *writer);
void _cpml_taper_pen_clear(TaperPen *pen);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(TaperPen, _cpml_taper_pen_clear)

/* Replaces the pen's plan by that of a chain. It has no tapers if the chain has no length. */
void _cpml_taper_plan(TaperPen *taper_pen, Chain chain, ProfileKnots widths);

/* Sets the pen's chain and its plan, and returns the widths along it. */
ProfileKnots _cpml_taper_pen_take(TaperPen *pen, Chain dash, const DashPlace *place);

/* Hands over what the pen has written. */
cairo_path_t *_cpml_taper_pen_finish(TaperPen *pen, GError **error);

static inline bool taper_pen_goes_on(const TaperPen *pen)
{
    return !pen->is_unfit && !pen->writer->has_failed && progress_tick(pen->side.progress);
}

typedef struct {
    Vec2 center, heading, direction;
    double radius;
} TaperSpoke;

static inline Vec2 spoke_tip(const TaperSpoke *spoke)
{
    return vec2_along(spoke->center, spoke->direction, spoke->radius);
}

/* The direction of a taper's spokes on the side of the normal, in the frame of the path. */
static inline Vec2 taper_lean(const TaperPen *pen, const Taper *taper)
{
    const double slope = pen->is_disc ? clamp(taper->slope, -1, 1) : 0;
    return vec2(-slope, sqrt((1 - slope) * (1 + slope)));
}

/* The sign is 1 for the side of the normal and -1 for the other. */
TaperSpoke _cpml_taper_spoke(const TaperPen *pen, const Taper *taper, double sign, double t);

/* A pen that draws into a list, from a point. */
SidePen _cpml_taper_side_pen(const TaperPen *pen, PieceList *list, Vec2 start);

/* Draws one side of a taper, the way that the path runs. */
void _cpml_taper_draw_side(TaperPen *pen, SidePen *side, const Taper *taper, double sign);

/* Draws on from one taper to the next. */
void _cpml_taper_draw_join(const TaperPen *pen, SidePen *side, const Taper *before,
                           const Taper *after, double sign);

/* Writes a contour, closed if that is asked, and empties the list. */
void _cpml_taper_write(const TaperPen *pen, PieceList *contour, bool is_closed);

/* Writes the outline of n tapers from `first` on, going round past the last of the array. */
void _cpml_taper_outline(TaperPen *pen, const TaperArray *tapers, size_t first, size_t n,
                         bool is_closed);

#endif
