/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-simplify.h"
#include "geom/fit/arc-spline.h"
#include "geom/fit/biarc.h"
#include "path/options.h"

#define ITEMS_PER_ARC 3

static bool is_far_too_large(const Shape *shape, double tolerance, Progress *progress)
{
    double n_arcs = 0;
    for (size_t i = 0; i < shape->n_pieces && progress_tick(progress); i++) {
        const Piece *piece = &shape->pieces[i];
        if (piece->kind != PIECE_CUBIC)
            continue;
        const Cubic cubic = cubic_relative(&piece->cubic, piece_start(piece), 1 / tolerance);
        n_arcs += floor(_cpml_cubic_count_arcs(&cubic, 1));
    }
    return ITEMS_PER_ARC * n_arcs > MAX_ITEMS;
}

static void write_cubics(Writer *writer, const Piece *pieces, size_t n, double tolerance)
{
    const double scale = safe_scale(tolerance);
    g_auto(PieceList) cubics;
    g_auto(PieceList) arcs;
    piece_list_init(&cubics);
    piece_list_init(&arcs);

    for (size_t i = 0; i < n && progress_tick(writer->progress); i++)
        piece_list_add(&cubics, _cpml_piece_relative(&pieces[i], vec2(0, 0), scale));
    _cpml_cubics_to_arcs(cubics.pieces, n, tolerance * scale, &arcs, writer->progress);
    for (size_t i = 0; i < arcs.n && writer_step(writer, 1, 1); i++) {
        const Piece arc = _cpml_piece_relative(&arcs.pieces[i], vec2(0, 0), 1 / scale);
        _cpml_writer_piece(writer, &arc);
    }
}

static void write_chain(Writer *writer, Chain chain, double tolerance)
{
    const size_t n = chain.n_pieces - chain.is_closed;
    writer_move(writer, piece_start(chain.pieces));
    const size_t n_items = writer->n;
    const ProgressStage stage = progress_stage(writer->progress);

    for (size_t from = 0, to = 1; from < n && writer_step(writer, 0, 1); from = to++) {
        progress_enter_items(writer->progress, stage, from, 1, n);
        if (chain.pieces[from].kind != PIECE_CUBIC) {
            _cpml_writer_piece(writer, &chain.pieces[from]);
            continue;
        }
        while (to < n && chain.pieces[to].kind == PIECE_CUBIC)
            to++;
        progress_enter_items(writer->progress, stage, from, to - from, n);
        write_cubics(writer, chain.pieces + from, to - from, tolerance);
    }
    if (chain.is_closed)
        writer_close(writer);
    else if (writer->n == n_items)
        writer_line(writer, writer->start); /* a dot stays a dot */
}

static void write_fitted(Writer *writer, Chain chain, double tolerance)
{
    const double scale = safe_scale(tolerance);
    g_auto(PieceList) scaled;
    g_auto(PieceList) arcs;
    piece_list_init(&scaled);
    piece_list_init(&arcs);

    for (size_t i = 0; i < chain.n_pieces && progress_tick(writer->progress); i++)
        piece_list_add(&scaled, _cpml_piece_relative(&chain.pieces[i], vec2(0, 0), scale));
    _cpml_pieces_fit_arcs(scaled.pieces, scaled.n, chain.is_closed, tolerance * scale, &arcs,
                          writer->progress);
    for (size_t i = 0; i < arcs.n && progress_tick(writer->progress); i++)
        arcs.pieces[i] = _cpml_piece_relative(&arcs.pieces[i], vec2(0, 0), 1 / scale);
    if (arcs.n == 0) /* a dot stays a dot */
        piece_list_add(&arcs, piece_line(piece_start(chain.pieces), piece_start(chain.pieces)));
    if (!progress_is_cancelled(writer->progress))
        _cpml_writer_chain(writer, (Chain){arcs.pieces, arcs.n, chain.is_closed});
}

typedef void (*ChainFunc)(Writer *writer, Chain chain, double tolerance);

static cairo_path_t *redraw(const cairo_path_t *path, const CpmlOptions *options, ChainFunc draw,
                            GError **error)
{
    Progress storage, *const progress = options_progress(options, &storage);
    g_auto(Shape) shape;
    double tolerance = 0;
    if (!_cpml_read_operand(&shape, path, options, progress, &tolerance, error))
        return NULL;
    if (is_far_too_large(&shape, tolerance, progress)) {
        _cpml_fail_too_many_items(error);
        return NULL;
    }

    g_auto(Writer) writer = writer_new(true, tolerance);
    writer.progress = progress;
    const ProgressStage stage = progress_begin(progress, 0, 1);
    for (size_t i = 0; i < shape.n_subpaths && writer_enter_subpath(&writer, stage, &shape, i); i++)
        draw(&writer, shape_chain(&shape, i), tolerance);
    return _cpml_writer_finish(&writer, error);
}

/**
 * cpml_path_to_arcs:
 * @path: a path
 * @options: (nullable): the tolerance
 * @error: return location for an error
 *
 * Replaces curves with few circular arcs and lines, as G-code and DXF need. The arcs are
 * %CPML_ARC whatever keep_arcs says, since they are the purpose; draw the result with
 * cpml_path_to_cairo(). The lines, arcs and closes of @path stay as they are, and so do its corners.
 *
 * No point of the result is farther than the tolerance from @path, nor the other way round. The
 * bound is proved for each arc, also at cusps, loops and inflections.
 *
 * Where @path is smooth, the arcs come in pairs (biarcs) and meet with equal tangents. Each new arc
 * sweeps half a turn at most, has ends at least a fifth of the tolerance apart, and has a radius
 * of at most 10,000 times the size of its subpath. A flatter one is a line, which bends its joints
 * by less than 0.0001 radians, and a turn too tight for such arcs is a corner.
 *
 * Returns: (transfer full): a path of moves, lines, arcs and closes, or %NULL on error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_to_arcs(const cairo_path_t *path, const CpmlOptions *options,
                                GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    return redraw(path, options, write_chain, error);
}

/**
 * cpml_path_fit_arcs:
 * @path: a path
 * @options: (nullable): the tolerance
 * @error: return location for an error
 *
 * Redraws polylines, curves and arcs alike with few lines and circular arcs: a flattened half
 * circle becomes one arc, and a flattened rounded rectangle four lines and four arcs. The arcs are
 * %CPML_ARC whatever keep_arcs says, as with cpml_path_to_arcs(), and sweep 315 degrees at most.
 *
 * No point of the result is farther than the tolerance from @path, nor the other way round. So the
 * tolerance must exceed the noise in the data, and the sag of the lines of a flattened curve.
 *
 * Corners, as cpml_path_simplify() finds them, and the ends of open subpaths stay where they are.
 * Elsewhere the pieces meet with tangents that agree within 0.0001 radians, except at a turn too
 * tight for an arc, and in a stretch of lines and arcs that would gain pieces, which stays as it is.
 * A closed subpath may start elsewhere. The count is small, but not proved to be the least, and the
 * time is close to linear in the size of @path.
 *
 * Returns: (transfer full): a path of moves, lines, arcs and closes, or %NULL on error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_fit_arcs(const cairo_path_t *path, const CpmlOptions *options,
                                 GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    return redraw(path, options, write_fitted, error);
}
