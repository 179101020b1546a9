/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The graph of a set of outlines. docs/architecture.md states its invariants. */

#ifndef CPML_REGION_GRAPH_H
#define CPML_REGION_GRAPH_H

#include "geom/intersect/piece-index.h"
#include "region/region.h"

#define NONE G_MAXUINT

/* Each edge takes about 200 bytes in all. This admits every valid pair of paths that do not cross,
 * and refuses millions of crossings while the memory still lasts. */
#define MAX_EDGES (1U << 24)

/* In contact margins: the widest gap that intersections may take for a contact. */
#define BLUR_MARGINS 8

/* A winding number for each operand. */
typedef struct {
    int of[2];
} Winding;

/* Adds `step` times `sense`. */
static inline Winding winding_add(Winding winding, Winding step, int sense)
{
    return (Winding){{winding.of[0] + sense * step.of[0], winding.of[1] + sense * step.of[1]}};
}

static inline bool winding_equal(Winding a, Winding b)
{
    return a.of[0] == b.of[0] && a.of[1] == b.of[1];
}

typedef struct {
    guint ends[2];   /* vertices, which differ */
    guint source;    /* the input piece that it is part of, and its times there */
    bool is_checked; /* known to meet other checked edges only at its ends */
    double t[2];
    Winding step;    /* what the windings gain from its right side to its left, the normal's */
    double absorbed; /* how far it is from the sources of edges that were merged into it */
} Edge;

typedef struct {
    Vec2 point;
    guint next;    /* in its cell of the grid */
    guint speaker; /* one of its edges, while snapping */
} Vertex;

/* A vertex that an edge is to pass through, at a time of its piece. */
typedef struct {
    guint edge, vertex;
    double t;
} Split;

typedef struct {
    const Piece *sources;
    Box box;
    double margin;      /* contact_margin() of the box */
    double snap_radius; /* the input's features are joined within this */
    double weld_radius; /* no two vertices are closer than this */

    GArray *vertices;
    guint *cells; /* a hashed grid: the first vertex in each */
    guint n_cells;

    GArray *edges, *pieces; /* in step: each piece runs exactly between its edge's vertices */
    GArray *splits;
    PieceIndex *index; /* of the pieces; NULL after they change */
} Graph;

static inline Edge *graph_edge(const Graph *graph, size_t index)
{
    return &g_array_index(graph->edges, Edge, index);
}

static inline Piece *graph_piece(const Graph *graph, size_t index)
{
    return &g_array_index(graph->pieces, Piece, index);
}

static inline Vec2 graph_point(const Graph *graph, guint vertex)
{
    return g_array_index(graph->vertices, Vertex, vertex).point;
}

static inline void graph_forget_index(Graph *graph)
{
    g_clear_pointer(&graph->index, _cpml_index_free);
}

/* What the edge stands for, before any bending. */
static inline Piece graph_source_of(const Graph *graph, const Edge *edge)
{
    return _cpml_piece_part(&graph->sources[edge->source], edge->t[0], edge->t[1]);
}

/* Multiplying by 2^64 over the golden ratio spreads neighbouring keys over the high bits. */
static inline guint hash_pair(guint64 a, guint64 b, guint n_slots)
{
    const guint64 golden = 0x9e3779b97f4a7c15U, mixed = a * golden;
    return (guint)((((mixed ^ (mixed >> 32)) + b) * golden >> 32) * n_slots >> 32);
}

/* vertices.c */

/* Sets the weld radius, which may only shrink. */
void _cpml_graph_set_weld_radius(Graph *graph, double radius, guint n_expected);

/* The earliest vertex within the weld radius, or else a new one. */
guint _cpml_graph_vertex_at(Graph *graph, Vec2 point);

/* edges.c */

/* The first n_first sources are the first operand's. */
void _cpml_graph_init(Graph *graph, const Piece *sources, size_t n_sources, size_t n_first, Box box,
                      double snap_radius);
void _cpml_graph_clear(Graph *graph);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Graph, _cpml_graph_clear)

const PieceIndex *_cpml_graph_index(Graph *graph);

/* Carries out the splits. Returns whether that bent an edge, whose parts are then unchecked. */
bool _cpml_graph_split(Graph *graph);

/* merging.c */

/* Makes one edge of those that run together between the same vertices, and drops those that then
 * change no winding. */
void _cpml_graph_merge(Graph *graph);

/* noding.c */

typedef enum {
    NODING_DONE,
    NODING_UNSETTLED,
    NODING_TOO_LARGE
} Noding;

/* Snaps, then splits edges until they meet only at vertices, which are kept weld_radius apart.
 * A thorough run trusts no split, looks at every new edge again, and snaps on the small scale
 * too. */
Noding _cpml_graph_node(Graph *graph, double weld_radius, bool is_thorough);

/* fans.c */

/* A half-edge is 2 * edge + end: the edge as it leaves its vertex ends[end]. */
typedef struct {
    guint *first;  /* for each vertex and one more, its place in `halves` */
    guint *halves; /* round each vertex by increasing angle */
    guint *place;  /* of each half-edge in `halves` */
} Fans;

static inline guint half_vertex(const Graph *graph, guint half)
{
    return graph_edge(graph, half / 2)->ends[half % 2];
}

/* The neighbour of a half-edge at its vertex, towards decreasing angles. */
static inline guint fans_before(const Graph *graph, const Fans *fans, guint half)
{
    const guint vertex = half_vertex(graph, half), place = fans->place[half];
    return fans->halves[(place > fans->first[vertex] ? place : fans->first[vertex + 1]) - 1];
}

Fans _cpml_fans_new(const Graph *graph);

/* A check on the noding and the fans, for a graph of so many connected parts. */
bool _cpml_fans_are_planar(const Graph *graph, const Fans *fans, guint n_parts);

void _cpml_fans_clear(Fans *fans);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Fans, _cpml_fans_clear)

/* windings.c */

/* Writes the windings on the left of each edge. False if the graph contradicts itself. */
bool _cpml_graph_put_windings(Graph *graph, const Fans *fans, Winding *left);

/* trace.c */

/* Appends the contours between what the spec keeps and what it does not. */
void _cpml_graph_trace(Graph *graph, const Fans *fans, const Winding *left, const RegionSpec *spec,
                       Region *region);

#endif
