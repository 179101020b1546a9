/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-simplify
 * @title: Simplifying
 * @short_description: A path in few curves, or in lines and arcs only
 *
 * cpml_path_simplify() turns plotted data, traced outlines and over-split curves into few cubics.
 * cpml_path_simplify_lines() makes a polygon of fewer vertices, as for a map, and cpml_path_tidy()
 * puts the nodes where a type designer would. cpml_path_to_arcs() prepares a path for G-code, DXF and other formats that have no cubics.
 * cpml_path_fit_arcs() also finds the arcs in polylines.
 */

#include "cpml/cpml-simplify.h"
#include "geom/fit/simplify-row.h"
#include "ops/nodes/redraw.h"

/* Parts of the tolerance: for arcs that become cubics before the fit, and for merging lines that
 * differ by roundings. At the finest tolerance, the second also covers the proof's own roundings. */
#define ARC_SHARE 0.125
#define MERGE_SHARE 0x1p-8

/* How many pieces the chain would be written as, not counting a close of no length. */
static size_t count_written(const Redrawing *redrawing, Chain chain)
{
    size_t n = 0;
    for (size_t i = 0; i < chain.n_pieces; i++)
        n += chain.pieces[i].kind == PIECE_ARC && !redrawing->keeps_arcs
                 ? _cpml_arc_count_cubics(&chain.pieces[i].arc, redrawing->tolerance)
                 : 1;
    return n - (chain.is_closed && _cpml_piece_is_point(&chain.pieces[chain.n_pieces - 1]));
}

static void simplify_chain(const Redrawing *redrawing, Chain chain, PieceList *result)
{
    const double tolerance = redrawing->tolerance;
    g_auto(PieceList) row;

    piece_list_init(&row);

    const bool has_lost_arcs = _cpml_redraw_prepare(redrawing, chain, ARC_SHARE * tolerance, &row);
    const double share = 1 - 2 * MERGE_SHARE - (has_lost_arcs ? ARC_SHARE : 0);

    _cpml_merge_collinear_lines(&row, chain.is_closed, 2 * MERGE_SHARE * tolerance,
                                redrawing->progress);
    if (row.n == 0)
        piece_list_add(result, chain.pieces[0]);
    else
        _cpml_simplify_row(&row, chain.is_closed,
                           &(RowFitting){share * tolerance, .spots = redrawing->spots}, result,
                           redrawing->progress);
    if (result->n > count_written(redrawing, chain))
        result->n = 0;
}

/**
 * cpml_path_simplify:
 * @path: a path
 * @options: (nullable): the tolerance and keep_arcs
 * @error: return location for an error
 *
 * Redraws each subpath with few lines and cubics. No point of the result is farther than the
 * tolerance from @path, nor the other way round. The bound is proved against the primitives
 * themselves, so the tolerance must exceed the noise in the data, and the sag of the lines of a
 * flattened curve, for them to become smooth.
 *
 * Corners and the ends of open subpaths stay exactly where they are. A corner is a turn that stands
 * out from the noise and from the curve around it, at the scale of the tolerance, so a bend much
 * tighter than the tolerance is one too. Elsewhere new
 * pieces meet with equal tangents, also at the seam of a closed subpath. Straight runs become
 * single lines, and the parts of a split cubic become that cubic. A stretch that cannot be drawn
 * with fewer pieces stays as it is, and one whose noise exceeds the tolerance stays a polyline.
 *
 * No crossing is added, within a subpath or between two: where the path comes near itself, the result
 * keeps closer to it. That is not checked for a path with over a million crossings of its own.
 *
 * The outline of a bitmap's pixels is recognised if the tolerance is at least 3/4 of a pixel: its
 * steps are then no corners, however small the shape. A tolerance of one pixel suits it.
 *
 * A closed subpath that starts within a smooth or straight stretch may start at the end of that
 * stretch instead, and a trace with no corner anywhere. With keep_arcs, arcs stay as they are;
 * otherwise they count as the cubics that they become. No subpath gains pieces. The time is close
 * to linear in the size of @path.
 *
 * Returns: (transfer full): the simpler path, or %NULL on error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_simplify(const cairo_path_t *path, const CpmlOptions *options,
                                 GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    return _cpml_redraw(path, simplify_chain, options, error);
}
