/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Redrawing each subpath of a shape within a tolerance, with no more crossings than it had. */

#ifndef CPML_OPS_NODES_REDRAW_H
#define CPML_OPS_NODES_REDRAW_H

#include "geom/curve/piece-list.h"
#include "geom/fit/tight-spots.h"
#include "path/options.h"

typedef struct {
    double tolerance; /* of a safe_scale(), as the pieces are */
    bool keeps_arcs;
    const TightSpots *spots;
    Progress *progress;
} Redrawing;

/* Fills an empty list with what stands for the chain, or leaves it empty to keep the chain. Any arcs
 * in it must be ones that are kept. */
typedef void (*RedrawFunc)(const Redrawing *redrawing, Chain chain, PieceList *result);

/* Appends the chain without its points, and with arcs that are not kept as cubics within the error.
 * Returns whether there were such arcs. */
bool _cpml_redraw_prepare(const Redrawing *redrawing, Chain chain, double error, PieceList *list);

/* The whole of a public call. */
cairo_path_t *_cpml_redraw(const cairo_path_t *path, RedrawFunc func, const CpmlOptions *options,
                           GError **error);

#endif
