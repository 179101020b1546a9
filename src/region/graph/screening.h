/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Finding the pieces that need no snapping: nothing comes near them, or only lines that plainly cross
 * them. In a map, a page of text or a heap of polygons these are nearly all, and they pass through the
 * graph in runs, untouched. */

#ifndef CPML_REGION_GRAPH_SCREENING_H
#define CPML_REGION_GRAPH_SCREENING_H

#include "geom/intersect/piece-index.h"
#include "region/graph/line-crossing.h"

/* A graph has no more edges than this, once its crossings are counted as cutting them. That admits every
 * valid pair of paths that do not cross, and refuses millions of crossings while the memory still lasts. */
#define MAX_EDGES (1U << 24)

typedef enum {
    SOURCE_QUIET,   /* out of reach of all but its two neighbours */
    SOURCE_CROSSED, /* a line that is quiet but for lines that cross it, with all ends out of reach */
    SOURCE_VOID,    /* a line of no length */
    SOURCE_BESIDE_BUSY, /* snapping may bend its neighbour across it, so it counts as busy */
    SOURCE_BUSY
} SourceState;

static inline bool source_is_in_run(SourceState state)
{
    return state <= SOURCE_CROSSED;
}

static inline bool source_is_busy(SourceState state)
{
    return state >= SOURCE_BESIDE_BUSY;
}

typedef struct {
    const Piece *sources;
    guint n_sources;
    double reach;
    PieceIndex *index; /* of the sources, unless all are busy */
    guint8 *states;
    guint *next; /* in its closed chain, passing over void ones */
    guint *busy; /* the busy sources, with near ones together */
    guint n_busy;
    LineCrossings crossings;        /* between two sources that are not busy */
    bool has_crossed, crosses_busy; /* whether any source is crossed; and one by a busy one */
} Screening;

/* Gives up if cancelled, past `most_crossings`, or if more than `most_pairs` pairs have boxes within reach. Where
 * that is 0 they have no limit, but it gives up if most pieces seem busy. It then returns false, and all are busy.
 * If a curve is busy, none is left crossed. */
bool _cpml_screen(Screening *screening, const Piece *sources, guint n, double reach,
                  size_t most_pairs, size_t most_crossings, Progress *progress);

/* Makes all busy, without looking. */
void _cpml_screen_nothing(Screening *screening, const Piece *sources, guint n);

/* Makes the crossed sources busy, for a graph whose crossings need vertices. */
void _cpml_screening_forgo_crossings(Screening *screening);

void _cpml_screening_clear(Screening *screening);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Screening, _cpml_screening_clear)

#endif
