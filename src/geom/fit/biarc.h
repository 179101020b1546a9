/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Smooth runs of pieces as few circular arcs. A place in a run is a piece's index plus a time in it. */

#ifndef CPML_GEOM_FIT_BIARC_H
#define CPML_GEOM_FIT_BIARC_H

#include "containers/progress.h"
#include "geom/curve/piece-list.h"

/* In tolerances: where the hodograph is shorter than this there is a cusp. Dropping the handles
 * there moves the curve by 4/9 of it; the rest of it covers the proof's roundings. */
#define CUSP_LEG 0x1p-5

typedef struct {
    double place;
    Vec2 point, direction;
} Pose;

typedef struct SmoothRun {
    const Piece *pieces;
    size_t n;
    double tolerance, size;
    double widest_sweep;
    size_t longest_span;                                        /* in pieces */
    Pose (*pose_at)(const struct SmoothRun *run, double place); /* where a span may end */
    PieceList *scratch;
    Progress *progress;
} SmoothRun;

typedef struct {
    Piece pieces[2];
    int n;
    Pose end;
} ArcSpan;

/* The pieces' own point and direction. */
Vec2 _cpml_run_point(const SmoothRun *run, double place);
Pose _cpml_run_pose(const SmoothRun *run, double place);

/* Whether the piece is proved to be within the tolerance of the run between two places. */
bool _cpml_run_follows(const SmoothRun *run, double from, double to, const Piece *piece);

/* The arc between two points with this sweep, as a reader will see it; a line if it is too flat.
 * False if it is too short or sweeps too far. */
bool _cpml_run_make_arc(const SmoothRun *run, Vec2 from, Vec2 to, double sweep, Piece *piece);

/* The longest biarc from a pose, sought from a width in places. Where the run turns too tightly for
 * arcs of a usable size, a line steps over the turn. */
ArcSpan _cpml_run_next_span(const SmoothRun *run, Pose from, double width);

/* Appends the parts between cusps. They have no handle at a cusp, and so leave it the way it points.
 * A cusp within `shortest` of an end is not cut. */
void _cpml_cubic_cut_at_cusps(const Cubic *cubic, double tolerance, double shortest,
                              PieceList *parts);

/* Appends arcs and lines that are proved to be within the tolerance of n cubics in a row. None
 * is a point, and the tolerance is of a safe_scale(). Once cancelled, they mean nothing. */
void _cpml_cubics_to_arcs(const Piece *cubics, size_t n, double tolerance, PieceList *list,
                          Progress *progress);

/* Roughly how many arcs the cubic takes, and on the low side. */
double _cpml_cubic_count_arcs(const Cubic *cubic, double tolerance);

#endif
