/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the curves that cairo cannot hold share on their way into a builder or a path. */

#ifndef CPML_TOOLKIT_CURVE_TO_PATH_H
#define CPML_TOOLKIT_CURVE_TO_PATH_H

#include "geom/curve/piece-list.h"
#include "path/builder.h"
#include "path/options.h"

/* Appends a figure, or leaves the builder failed. */
typedef void (*FigureFunc)(CpmlBuilder *builder, const void *figure, const CpmlOptions *options);

/* The figure alone; closed if it ends exactly where it starts. */
cairo_path_t *_cpml_figure_to_path(FigureFunc add, const void *figure, const CpmlOptions *options,
                                   GError **error);

/* Checks the extents, finds the tolerance as _cpml_options_tolerance() does, and joins the current
 * point to the start. False if the builder has failed. */
bool _cpml_figure_begin(CpmlBuilder *builder, Vec2 start, Box extents, double reach,
                        const CpmlOptions *options, double *tolerance);

/* These go on from the current point. The arc may be of any number of turns. */
void _cpml_figure_add_arc(CpmlBuilder *builder, const Arc *arc);
void _cpml_figure_add_piece(CpmlBuilder *builder, const Piece *piece);

/* Fails the builder, for a fit that gave up with so many pieces in its list. */
void _cpml_figure_fail_to_fit(CpmlBuilder *builder, size_t n_pieces);

/* How many more curves the builder has room for. */
static inline size_t figure_room(const CpmlBuilder *builder)
{
    return (MAX_ITEMS - builder->writer.n) / 4;
}

#endif
