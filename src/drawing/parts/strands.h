/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The subpaths of cut lines, and how their loose ends hang together. */

#ifndef CPML_DRAWING_STRANDS_H
#define CPML_DRAWING_STRANDS_H

#include "drawing/parts/subpaths.h"

typedef struct {
    Path *path;  /* one subpath; NULL once it has become part of another */
    guint owner; /* its element */
    guint pen;   /* the same for those of one colour and layer */
    bool is_closed;
    bool is_changed;
    bool is_joined; /* others have become part of it */

    /* What link_strands() finds for the open ones. */
    guint nodes[2];   /* the same for ends that meet */
    bool is_dangling; /* it leads to a free end, so it is on no loop */
    bool is_paired;   /* an even number of ends meets at each node that it can reach */
} Strand;

static inline Strand *strand_at(const GArray *strands, guint i)
{
    return &g_array_index(strands, Strand, i);
}

static inline bool strand_is_open(const Strand *strand)
{
    return strand->path != NULL && !strand->is_closed;
}

/* An array that owns the paths. */
GArray *strands_new(void);

void link_strands(GArray *strands, double gap);

/* Joins the open strands into as many closed ones as it can, and the rest into longer open ones.
 * A result takes the place of its first strand. Adds to `n_doubled` the number of open strands that
 * it drops because they only repeat a stretch of a closed one. */
bool join_strands(GArray *strands, double gap, const CpmlOptions *options, guint *n_doubled,
                  GError **error);

#endif
