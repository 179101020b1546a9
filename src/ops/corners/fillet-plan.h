/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A shape as smooth runs between corners, and how much each corner takes from them. */

#ifndef CPML_OPS_CORNERS_FILLET_PLAN_H
#define CPML_OPS_CORNERS_FILLET_PLAN_H

#include "geom/curve/piece-list.h"
#include "geom/parallel/corner-fillet.h"
#include "path/writer.h"

typedef enum {
    CORNER_FILLET,
    CORNER_CHAMFER
} CornerStyle;

typedef struct FilletRun FilletRun;

typedef struct {
    Wedge wedge;
    FilletRun *runs[2]; /* the one that ends here, and the one that starts; they may be the same */
    WedgeCut cut;
    bool is_settled;
} FilletCorner;

/* A subpath without its pieces of no length. A closed one is turned to start at a corner. */
typedef struct {
    size_t first, n_pieces; /* there may be none */
    size_t head;            /* where the subpath starts, counted from `first` */
    bool is_closed;
    bool is_lone_side; /* straight within the tolerance, so its kinks hide no corner, and are cut */
    double margin;     /* points closer than this are one */
    Box box;
} FilletOutline;

struct FilletRun {
    const FilletOutline *outline;
    size_t first;
    WedgeArm arms[2];         /* from its start, and from its end */
    FilletCorner *corners[2]; /* there, or NULL */
    double level;             /* the size at which their cuts meet */
    bool is_settled;
};

typedef struct {
    CornerStyle style;
    double tolerance;
    Piece *pieces;
    FilletRun **run_of; /* for each piece */
    Limb *limbs;
    FilletOutline *outlines; /* one for each subpath */
    FilletRun *runs;
    FilletCorner *corners;
    size_t n_pieces, n_outlines, n_runs, n_corners;
    Progress *progress; /* once it is cancelled, the plan is only good for clearing */
} CornerPlan;

/* Finds the corners, and cuts each by `size` or by as much as its runs have room for. */
CornerPlan _cpml_corner_plan_new(const Shape *shape, CornerStyle style, double size,
                                 double tolerance, Progress *progress);
void _cpml_corner_plan_clear(CornerPlan *plan);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CornerPlan, _cpml_corner_plan_clear)

/* The corner's cut of at most this size, whatever its neighbours take. */
WedgeCut _cpml_corner_cut(const CornerPlan *plan, const FilletCorner *corner, double size);

/* A part of one of the plan's pieces, between two times. */
typedef struct {
    size_t index;
    double from, to;
} PartSource;

/* Appends what the corner's cut takes away, in the order of the path. If `sources` is given, it
 * gets a PartSource for each part. */
void _cpml_corner_put_removed(const CornerPlan *plan, const FilletCorner *corner, PieceList *parts,
                              GArray *sources);

/* Where a piece of the result comes from. */
typedef struct {
    const FilletOutline *outline;
    FilletCorner *corner; /* NULL for a part of the input */
} Origin;

/* Appends the outline with its corners cut. If `origins` is given, it gets one for each piece. */
void _cpml_corner_plan_draw(const CornerPlan *plan, const FilletOutline *outline, PieceList *pieces,
                            GArray *origins);

/* Shrinks the cuts that would run into another part of the shape. */
bool _cpml_corner_plan_avoid_crossings(CornerPlan *plan, GError **error);

#endif
