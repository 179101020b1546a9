/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The nodes that a tidy row of pieces must have: its ends, its corners, the ends of its straight sides
 * and kept arcs, and its horizontal and vertical extremes. */

#ifndef CPML_OPS_NODES_TIDY_NODES_H
#define CPML_OPS_NODES_TIDY_NODES_H

#include "containers/flat-array.h"
#include "ops/nodes/redraw.h"
#include "path/location.h"

/* In rising order of their right to stay where two are too near. */
typedef enum {
    NODE_SMOOTH,
    NODE_EXTREME,
    NODE_CORNER,
    NODE_END
} NodeKind;

typedef struct {
    /* Where the row arrives at it and leaves it. What lies between is too short to be drawn. In a
     * closed row, piece numbers may go on into a second lap. */
    Place places[2];
    Vec2 point;
    Vec2 level; /* the direction at an extreme; otherwise zero */
    Box box;    /* of what lies between the places */
    NodeKind kind;
    bool starts_side;
} TidyNode;

typedef FLAT_ARRAY(TidyNode) TidyNodes;

typedef struct {
    double shortest;   /* no two nodes in a row are nearer than this, if `allowance` permits */
    double allowance;  /* how far a node may be from the pieces that it stands for */
    double prominence; /* an extreme counts if it stands out by this from the nodes on both sides */
} NodeRule;

/* The row has no points. The nodes are in its order; a closed row has none if it is all but a dot, and
 * otherwise its first again at the end. */
void _cpml_find_tidy_nodes(const Redrawing *redrawing, Chain row, NodeRule rule, TidyNodes *nodes);

/* Writes the times in (0, 1), increasing, where x (axis 0) or y turns back. */
int _cpml_piece_extreme_times(const Piece *piece, int axis, double times[2]);

#endif
