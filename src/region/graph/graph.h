/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The graph of a set of outlines. docs/architecture.md states its invariants. */

#ifndef CPML_REGION_GRAPH_GRAPH_H
#define CPML_REGION_GRAPH_GRAPH_H

#include "containers/point-hash.h"
#include "region/graph/screening.h"
#include "region/region.h"
#include "region/settling.h"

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
    guint ends[2]; /* vertices, which differ unless it is a run */
    guint source;  /* the input piece that it is part of, and its times there */
    guint n_run;   /* if not 0, it is a run: this many whole sources, which nothing comes near */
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

/* Where an edge is plainly crossed by another, with no vertex made for it. */
typedef struct {
    double t;
    guint number; /* the same on both edges */
    guint toward; /* the half of the other edge that leads from the right of this one to its left */
} Crossing;

typedef struct {
    guint *first;   /* for each edge and one more, its place in `at`; NULL if there are none */
    Crossing *at;   /* along each edge in order */
    Winding *gains; /* on the left, from the edge's start to past each of them */
    guint n;        /* crossings: half as many as there are in `at` */
} Crossings;

/* The outlines of one island, where all their digits count. */
typedef struct {
    const Piece *pieces;
    size_t n_pieces, n_first; /* in all, and of the first operand */
    bool has_walls;           /* as the second */
    Box box;
    Screening screening;
} Sources;

typedef struct {
    const Piece *sources;
    const Screening *screening;
    Progress *progress;
    Box box;
    double margin;      /* contact_margin() of the box */
    double snap_radius; /* the input's features are joined within this */

    PointHash vertices; /* no two are closer than its radius, the weld radius */

    FLAT_ARRAY(Edge) edges;   /* the runs first, in the order of their sources */
    FLAT_ARRAY(Piece) pieces; /* in step: each runs exactly between its edge's vertices */
    bool lacks_pieces;        /* all are lines, and are not made until the index is */
    bool has_walls;
    guint n_runs; /* their pieces are only their chords */
    FLAT_ARRAY(Split) splits;
    Crossings crossings;
    PieceIndex *index; /* of the pieces after the runs; NULL after they change */
} Graph;

static inline Edge *graph_edge(const Graph *graph, size_t index)
{
    return &graph->edges.at[index];
}

static inline Piece *graph_piece(const Graph *graph, size_t index)
{
    return &graph->pieces.at[index];
}

static inline bool graph_is_line(const Graph *graph, size_t index)
{
    return graph->lacks_pieces || graph->pieces.at[index].kind == PIECE_LINE;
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

void _cpml_graph_init(Graph *graph, const Sources *sources, double snap_radius, Progress *progress);
void _cpml_graph_clear(Graph *graph);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Graph, _cpml_graph_clear)

/* Its items are the edges from n_runs on. */
const PieceIndex *_cpml_graph_index(Graph *graph);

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
    NODING_STOPPED /* too large, or cancelled */
} Noding;

/* Snaps, then splits edges until they meet only at vertices, which are kept weld_radius apart.
 * A thorough run trusts no split, looks at every new edge again, and snaps on the small scale
 * too. */
Noding _cpml_graph_node(Graph *graph, double weld_radius, bool is_thorough);

/* crossings.c */

/* The sine of the least angle at which a crossing is plain. Rounding then moves it along its edges
 * by less than CROSSING_MARGINS contact margins. */
#define PLAIN_CROSSING 0x1p-12
#define CROSSING_MARGINS 512

/* A crossing as it is found. */
typedef struct {
    guint edge, toward;
    double t[2];
} LineCrossing;

/* Makes a vertex for it, and a split on each edge. */
void _cpml_graph_split_at(Graph *graph, const LineCrossing *crossing);

/* Sorts the crossings along their edges, and keeps them. Those too close to each other to be sure of
 * their order become splits. */
void _cpml_graph_file_crossings(Graph *graph, const LineCrossing *found, guint n);

void _cpml_crossings_clear(Crossings *crossings);

/* Kept within both lines' boxes, which makes it exact across a level or upright one. */
static inline Vec2 graph_crossing_point(const Graph *graph, guint edge, double t, guint other)
{
    const Line *a = &graph_piece(graph, edge)->line, *b = &graph_piece(graph, other)->line;
    return box_nearest(box_of(b->from, b->to),
                       box_nearest(box_of(a->from, a->to), vec2_lerp(a->from, a->to, t)));
}

static inline Winding crossings_gain_before(const Crossings *crossings, guint edge, guint place)
{
    return place > crossings->first[edge] ? crossings->gains[place - 1] : (Winding){{0, 0}};
}

/* What the windings beside an edge gain from its start to time t, or to its end. */
Winding _cpml_graph_gain_to(const Graph *graph, guint edge, double t);

static inline Winding graph_gain(const Graph *graph, guint edge)
{
    const Crossings *crossings = &graph->crossings;
    return crossings->first != NULL
               ? crossings_gain_before(crossings, edge, crossings->first[edge + 1])
               : (Winding){{0, 0}};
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

/* rays.c */

/* A connected part of the graph, whose windings are known but for a constant. */
typedef struct {
    const guint *edges;
    guint n_edges;
} Component;

/* Finds each part's constant, and adds it. False if some ray stays in doubt. */
bool _cpml_graph_settle_parts(Graph *graph, const Component *parts, guint n_parts, Winding *left);

/* borders.c */

/* For each half-edge, whether the region is on its left and not on its right. If the graph has
 * crossings, it is left with only the stretches of its edges that are borders, and new fans; and it can
 * tell where the result is crowded. */
guint8 *_cpml_graph_find_borders(Graph *graph, Fans *fans, const Winding *left,
                                 const RegionSpec *spec, Crowding *crowding);

/* For a graph with walls: for each half-edge, whether it bounds a face of the region on its left. */
guint8 *_cpml_graph_find_face_borders(const Graph *graph, const Fans *fans, const Winding *left,
                                      const RegionSpec *spec);

/* trace.c */

/* For each half-edge that is a border, the next; for g_free(). */
guint *_cpml_graph_link_borders(const Graph *graph, const Fans *fans, const guint8 *is_border);

/* Appends the contours, in the order of their earliest sources, and notes where their runs are. */
void _cpml_graph_trace(Graph *graph, const Fans *fans, const guint8 *is_border, Region *region,
                       Crowding *crowding);

#endif
