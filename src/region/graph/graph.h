/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The graph of a set of outlines, up to its windings. docs/architecture.md states its invariants. */

#ifndef CPML_REGION_GRAPH_GRAPH_H
#define CPML_REGION_GRAPH_GRAPH_H

#include "containers/point-hash.h"
#include "region/graph/screening.h"
#include "region/region.h"

#define NONE G_MAXUINT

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
    guint ends[2]; /* vertices, which differ unless it is a run */
    guint source;  /* the input piece that it is part of, and its times there */
    guint n_run;   /* if not 0, it is a run: this many whole sources, none of them busy */
    double t[2];
    Winding step;      /* what the windings gain from its right side to its left, the normal's */
    float absorbed;    /* how far it is from the sources of edges merged into it, in snap radii */
    bool is_checked;   /* known to meet other checked edges only at its ends */
    bool is_wall;      /* it stays even with a step of 0 */
    guint8 speaks_for; /* while snapping: a bit for each end that no other edge speaks for */
} Edge;

/* A vertex that an edge is to pass through, at a time of its piece. */
typedef struct {
    guint edge, vertex;
    double t;
} Split;

/* Where a line is plainly crossed by another, with no vertex made for it; or the end of an edge. */
typedef struct {
    double t;     /* on its item */
    guint twin;   /* the place of the same crossing on the other line; NONE at the end of an edge */
    guint toward; /* as in a LineCrossing, of items; at the end of an edge, that edge */
} Crossing;

typedef enum {
    MARK_FORWARD_BORDER = 1,  /* the region is on the stretch's left, and not on its right */
    MARK_BACKWARD_BORDER = 2, /* the same, on the way back */
    MARK_BUSY = 4,            /* it is no part of a run */
    MARK_CROWDED = 8,         /* a third line may be within reach of the crossing at its end */
    MARK_FOLLOWED = 16        /* and twice this, on the way back: it is in a loop */
} StretchMark;

/* The crossings cut the edges into stretches, which are numbered along each edge, edge by edge. A
 * half-stretch is twice that number, plus 1 for the way back. Ends and marks also have an element at -1. */
typedef struct {
    Crossing *ends;
    Winding *gains; /* on the left, from the start of its edge */
    guint8 *marks;
    guint *first; /* of each edge, and one more */
    guint n, n_crossings;
} Stretches;

/* The outlines of one island, where all their digits count. */
typedef struct {
    const Piece *pieces;
    size_t n_pieces, n_first; /* in all, and of the first operand */
    bool has_walls;           /* as the second */
    Box box;
    Screening screening;
} Sources;

/* Its *items* are the pieces that it is drawn with: the sources, of which only those in runs count, and
 * then the edges that are not runs. */
typedef struct {
    const Piece *sources;
    guint n_sources, n_first;
    Screening *screening;
    Progress *progress;
    Box box;
    double margin;      /* contact_margin() of the box */
    double snap_radius; /* the input's features are joined within this */

    PointHash vertices; /* no two are closer than its radius, the weld radius */

    FLAT_ARRAY(Edge) edges;   /* the runs first, in the order of their sources */
    FLAT_ARRAY(Piece) pieces; /* of the other edges: each runs exactly between its vertices */
    bool has_walls;
    guint n_runs;
    guint *run_of; /* each source that is in one */
    FLAT_ARRAY(Split) splits;
    Stretches stretches;
    PieceIndex *index; /* of the pieces; NULL after they change */
} Graph;

static inline Edge *graph_edge(const Graph *graph, size_t index)
{
    return &graph->edges.at[index];
}

/* For an edge that is not a run, as the next. */
static inline Piece *graph_piece(const Graph *graph, size_t index)
{
    return &graph->pieces.at[index - graph->n_runs];
}

static inline bool graph_is_line(const Graph *graph, size_t index)
{
    return graph_piece(graph, index)->kind == PIECE_LINE;
}

/* The first item of an edge, or its last. */
static inline guint graph_item(const Graph *graph, guint edge, guint end)
{
    return edge < graph->n_runs
               ? graph_edge(graph, edge)->source + end * (graph_edge(graph, edge)->n_run - 1)
               : graph->n_sources + edge - graph->n_runs;
}

static inline guint item_edge(const Graph *graph, guint item)
{
    return item < graph->n_sources ? graph->run_of[item] : graph->n_runs + item - graph->n_sources;
}

static inline const Piece *item_piece(const Graph *graph, guint item)
{
    return item < graph->n_sources ? &graph->sources[item]
                                   : &graph->pieces.at[item - graph->n_sources];
}

static inline Vec2 graph_point(const Graph *graph, guint vertex)
{
    return graph->vertices.at[vertex].point;
}

/* From one vertex of an edge to the other; backwards for its second half. */
static inline Line graph_chord(const Graph *graph, guint half)
{
    const guint *ends = graph_edge(graph, half / 2)->ends;
    return (Line){graph_point(graph, ends[half % 2]), graph_point(graph, ends[!(half % 2)])};
}

static inline bool is_end_of(const Edge *edge, guint vertex)
{
    return edge->ends[0] == vertex || edge->ends[1] == vertex;
}

static inline void graph_add_split(Graph *graph, size_t edge, guint vertex, double t)
{
    if (!is_end_of(graph_edge(graph, edge), vertex))
        *flat_extend(&graph->splits) = (Split){(guint)edge, vertex, t};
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

/* edges.c */

void _cpml_graph_init(Graph *graph, Sources *sources, double snap_radius, Progress *progress);
void _cpml_graph_clear(Graph *graph);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Graph, _cpml_graph_clear)

/* Of the edges from n_runs on. */
const PieceIndex *_cpml_graph_index(Graph *graph);

/* Visits, once each, the items that may meet the box; those of runs only while the screening has its index.
 * False if stopped. */
bool _cpml_graph_visit_items(Graph *graph, Box box, BoxVisitFunc func, void *data);

/* Gives a vertex to each run that is a whole chain. No other is ever near it, so it is not hashed. */
void _cpml_graph_close_runs(Graph *graph);

/* Carries out the splits. Returns whether that bent an edge, whose parts are then unchecked. */
bool _cpml_graph_split(Graph *graph);

/* merging.c */

/* Makes one edge of those that run together between the same vertices, and drops those that then
 * change no winding. */
void _cpml_graph_merge(Graph *graph);

/* snapping.c */

/* Adds a split wherever an edge passes within reach of a vertex. False if cancelled or too large. */
bool _cpml_graph_find_snaps(Graph *graph, double reach);

/* noding.c */

typedef enum {
    NODING_DONE,
    NODING_UNSETTLED,
    NODING_SPLITS_RUN, /* a crossing on a run needs a vertex after all */
    NODING_TOO_COARSE, /* snapping has made a face too thin to stay */
    NODING_STOPPED     /* too large, or cancelled */
} Noding;

/* Snaps, then splits edges until they meet only at vertices, which are kept weld_radius apart.
 * A thorough run trusts no split, looks at every new edge again, and snaps on the small scale
 * too; its screening must have no crossed sources. At the end it makes the stretches. */
Noding _cpml_graph_node(Graph *graph, double weld_radius, bool is_thorough);

/* crossings.c */

/* Makes a vertex for a crossing of two items that are edges, and a split on each. */
void _cpml_graph_split_at(Graph *graph, const LineCrossing *crossing);

/* Makes the stretches. Crossings too close to each other to be sure of their order become splits; false if
 * one of those is on a run. */
bool _cpml_graph_make_stretches(Graph *graph, const LineCrossing *found, guint n);

/* Completes them with their gains and marks, which can take the memory that the crossings were found in. */
void _cpml_graph_walk_stretches(Graph *graph);

void _cpml_stretches_clear(Stretches *stretches);

/* The stretch that an item is in at time t. */
guint _cpml_graph_stretch_at(const Graph *graph, guint item, double t);

/* Twins lie all over memory, so loops ask for them this many steps ahead. */
#define FETCH_AHEAD 12

static inline bool is_edge_end(const Crossing *crossing)
{
    return crossing->twin == NONE;
}

/* The item that a crossing is on. */
static inline guint crossing_item(const Stretches *stretches, const Crossing *crossing)
{
    return stretches->ends[crossing->twin].toward / 2;
}

/* The same from both its lines. */
static inline Vec2 graph_crossing_point(const Graph *graph, const Crossing *crossing)
{
    const Crossing *twin = &graph->stretches.ends[crossing->twin];
    const Crossing *first = MIN(crossing, twin), *second = MAX(crossing, twin);

    return lines_crossing_point(&item_piece(graph, second->toward / 2)->line, first->t,
                                &item_piece(graph, first->toward / 2)->line);
}

/* The half-stretch with which a half-edge leaves its vertex. */
static inline guint stretches_leaving(const Stretches *stretches, guint half_edge)
{
    return 2 * stretches->first[half_edge / 2 + half_edge % 2] - half_edge % 2;
}

/* What leads from the windings at the start of an edge to those at its end. */
static inline Winding graph_gain(const Graph *graph, guint edge)
{
    return graph->stretches.gains[graph->stretches.first[edge + 1] - 1];
}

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

/* Writes the windings on the left of the start of each edge. False if the graph contradicts itself.
 * Clean sources are known to have 1 on their left and 0 on their right. */
bool _cpml_graph_put_windings(Graph *graph, const Fans *fans, bool is_clean, Winding *left);

static inline Winding graph_left_at(const Graph *graph, const Winding *left, guint item, double t)
{
    return winding_add(left[item_edge(graph, item)],
                       graph->stretches.gains[_cpml_graph_stretch_at(graph, item, t)], 1);
}

/* rays.c */

/* A connected part of the graph, whose windings are known but for a constant. */
typedef struct {
    const guint *edges;
    guint n_edges;
} Component;

/* Finds each part's constant, and adds it. False if some ray stays in doubt. */
bool _cpml_graph_settle_parts(Graph *graph, const Component *parts, guint n_parts, Winding *left);

#endif
