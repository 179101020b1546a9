/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Finding the pieces that nothing comes near. In a map or a page of text these are nearly all, and
 * they pass through the graph in runs, untouched. */

#ifndef CPML_REGION_GRAPH_SCREENING_H
#define CPML_REGION_GRAPH_SCREENING_H

#include "geom/intersect/piece-index.h"

typedef enum {
    SOURCE_QUIET, /* out of reach of all but its two neighbours, which are so too */
    SOURCE_BUSY,
    SOURCE_VOID /* a line of no length */
} SourceState;

typedef struct {
    PieceIndex *index; /* of the sources */
    guint8 *states;
    guint *next;  /* in its closed chain, passing over void ones */
    guint *order; /* all sources, with near ones together */
    size_t n_quiet, n_busy;
} Screening;

/* Gives up if cancelled, if more than `most_pairs` pairs have boxes within reach or, unless the caller
 * counts on that limit, if few pieces seem quiet. It then returns false, and leaves none quiet. */
bool _cpml_screen(Screening *screening, const Piece *sources, size_t n, double reach,
                  size_t most_pairs, bool counts_pairs, Progress *progress);

/* Leaves none quiet, without looking. */
void _cpml_screen_nothing(Screening *screening, const Piece *sources, size_t n);

void _cpml_screening_clear(Screening *screening);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Screening, _cpml_screening_clear)

#endif
