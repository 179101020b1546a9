/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* From a graph and its windings to the contours of a region. */

#ifndef CPML_REGION_GRAPH_BORDERS_H
#define CPML_REGION_GRAPH_BORDERS_H

#include "geom/intersect/intersect.h"
#include "region/graph/graph.h"

/* A border along one edge, from the first of its half-stretches to the last. */
typedef struct {
    guint first, last;
} BorderLeg;

/* The legs of one contour, from its earliest point of the input: so an untouched one starts where it did. */
typedef struct {
    guint first, n_legs;
    guint n_pieces; /* at most */
    guint source;
    float t;
    bool
        is_crowded; /* something may be within the screening's reach of it, and not just cross it */
} BorderLoop;

typedef FLAT_ARRAY(BorderLoop) BorderLoops;

typedef struct {
    Graph *graph;
    const Fans *fans;
    FLAT_ARRAY(BorderLeg) legs;
    BorderLoops loops; /* in the order of their earliest points */
} Borders;

static inline bool is_border(const Stretches *stretches, guint half)
{
    return stretches->marks[half / 2] >> half % 2 & MARK_FORWARD_BORDER;
}

/* The place in `ends` that a half-stretch starts from. */
static inline ptrdiff_t place_behind(guint half)
{
    return (ptrdiff_t)(half / 2 + half % 2) - 1;
}

static inline const Crossing *crossing_behind(const Graph *graph, guint half)
{
    return &graph->stretches.ends[place_behind(half)];
}

/* For a half-stretch that starts from a vertex. */
static inline guint half_edge_of(const Graph *graph, guint half)
{
    return 2 * crossing_behind(graph, half)->toward + 2 - half % 2;
}

static inline guint start_item(const Graph *graph, guint half)
{
    const Crossing *crossing = crossing_behind(graph, half);

    return is_edge_end(crossing) ? graph_item(graph, half_edge_of(graph, half) / 2, half % 2)
                                 : crossing_item(&graph->stretches, crossing);
}

static inline guint start_edge(const Graph *graph, guint half)
{
    return is_edge_end(crossing_behind(graph, half)) ? half_edge_of(graph, half) / 2
                                                     : item_edge(graph, start_item(graph, half));
}

static inline Vec2 start_point(const Graph *graph, guint half)
{
    const Crossing *crossing = crossing_behind(graph, half);

    return is_edge_end(crossing) ? graph_point(graph, half_vertex(graph, half_edge_of(graph, half)))
                                 : graph_crossing_point(graph, crossing);
}

/* On its source. */
static inline double start_time(const Graph *graph, guint half)
{
    const Crossing *crossing = crossing_behind(graph, half);
    const double *t = graph_edge(graph, start_edge(graph, half))->t;

    return is_edge_end(crossing) ? t[half % 2] : lerp(t[0], t[1], crossing->t);
}

static inline bool is_busy(const Graph *graph, guint half)
{
    return graph->stretches.marks[half / 2] & MARK_BUSY;
}

/* Whether the piece that starts there may have more near it than what it meets there. */
static inline bool starts_crowded(const Graph *graph, guint half)
{
    return is_busy(graph, half) || graph->stretches.marks[place_behind(half)] & MARK_CROWDED;
}

/* borders.c */

/* Marks the stretches that have the region on one side only; with walls, those that bound its faces. */
void _cpml_graph_mark_borders(Graph *graph, const Fans *fans, const Winding *left,
                              const RegionSpec *spec);

/* Whether no other contour, or part of this one, passes where a border starts. */
bool _cpml_borders_is_alone_at_start(const Borders *borders, guint half);

/* What a stretch has of one item. */
typedef struct {
    guint stretch, source;
    double t[2]; /* on the source */
    Piece piece;
} BorderPart;

/* Visits the borders that may be within reach of a piece. False if stopped. */
bool _cpml_borders_visit_near(const Borders *borders, const Piece *piece, double reach,
                              bool (*func)(void *data, const BorderPart *part), void *data);

static inline bool graph_meets_only_at_ends(const Graph *graph, const Piece *piece,
                                            const Piece *other)
{
    return _cpml_meets_only_at_ends(piece, other, 2 * graph->vertices.radius);
}

/* loops.c */

/* For each half-edge that ends as a border, the half-stretch that this goes on with; for g_free(). */
guint *_cpml_graph_link_borders(const Graph *graph, const Fans *fans);

/* False if cancelled, or if the borders contradict each other. They must be cleared either way. */
bool _cpml_borders_follow(Borders *borders, Graph *graph, const Fans *fans);

void _cpml_borders_clear(Borders *borders);

/* restoring.c */

/* Appends the first of some busy legs, with those after it that are parts in a row of its source. Returns
 * how many they are. */
guint _cpml_borders_add_source(const Borders *borders, const BorderLeg *legs, guint n,
                               PieceList *list);

/* trace.c */

/* Appends a contour. `calm` gets the ranges of its pieces that are not crowded, unless it is NULL. */
void _cpml_borders_trace(const Borders *borders, const BorderLoop *loop, Region *region,
                         ItemRanges *calm);

#endif
