/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Finds the subpaths that may have specks, and takes them through the passes. */

#include "path/specks/specks.h"

#include "geom/fit/douglas-peucker.h"
#include "path/specks/row.h"

/* In tolerances. A row this small has nothing larger to take a direction from, and a pass that moves
 * its vertices by a tolerance from all sides could leave nothing of it. */
#define DOT_SIZE 3

static inline bool may_end_in_speck(const Piece *piece, double tolerance)
{
    if (piece->kind != PIECE_CUBIC)
        return false;

    const Vec2 *p = piece->cubic.p;
    const double reach = cubic_reach(&piece->cubic);
    return cubic_may_start_with_speck(p[0], p[1], p[2], reach, tolerance) ||
           cubic_may_start_with_speck(p[3], p[2], p[1], reach, tolerance);
}

bool _cpml_chain_may_have_specks(Chain chain, double tolerance, Progress *progress)
{
    const Piece *first = NULL, *previous = NULL;

    for (const Piece *piece = chain.pieces; piece < chain.pieces + chain.n_pieces; piece++) {
        if (G_UNLIKELY(piece_is_tiny(piece, tolerance))) {
            if (!_cpml_piece_is_point(piece))
                return true;
            continue;
        }
        if (may_end_in_speck(piece, tolerance) ||
            (previous != NULL && is_faint_joint(previous, piece, tolerance)))
            return true;
        first = first != NULL ? first : piece;
        previous = piece;
    }
    progress_ticks(progress, chain.n_pieces);
    return chain.is_closed && first != NULL && is_faint_joint(previous, first, tolerance);
}

bool _cpml_chain_is_one_side(Chain chain, double tolerance)
{
    size_t farthest = 0;

    for (size_t i = 0; i < chain.n_pieces; i++)
        if (chain.is_closed || piece_is_tiny(&chain.pieces[i], tolerance) ||
            (i > 0 && !is_faint_joint(&chain.pieces[i - 1], &chain.pieces[i], tolerance)))
            return false;
    return chain.n_pieces > 1 &&
           _cpml_find_farthest_vertex(chain.pieces, (VertexRange){0, chain.n_pieces}, &farthest) <=
               tolerance;
}

static bool is_dot(const PieceRow *row)
{
    return _cpml_pieces_fit_within(row->pieces, row->n, DOT_SIZE * row->tolerance);
}

/* Ends a pass. */
static void remove_points(PieceRow *row)
{
    size_t n_kept = 0;

    for (size_t i = 0; i < row->n; i++) {
        const Drift drift = row->drifts[i];
        const Piece *piece = &row->pieces[i];

        if (!vec2_equal(piece_start(piece), piece_end(piece)) || !_cpml_piece_is_point(piece)) {
            row->drifts[n_kept] = (Drift){drift.now, drift.now};
            if (n_kept < i)
                row->pieces[n_kept] = *piece;
            n_kept++;
        }
        progress_tick(row->progress);
    }
    row->n = MAX(n_kept, 1);
}

static void run_passes(PieceRow *row)
{
    static void (*const passes[])(const PieceRow *) = {
        _cpml_row_calm_dense_runs, _cpml_row_drop_tiny_runs, _cpml_row_calm_short_runs};

    remove_points(row);
    for (size_t i = 0; i < G_N_ELEMENTS(passes) && !is_dot(row); i++) {
        passes[i](row);
        remove_points(row);
    }
}

/* The row is the end of the list. Nothing is copied before the first curve that may change. */
static double clean_cubics(const PieceRow *row, PieceList *list)
{
    double largest = 0;
    size_t n_plain = 0;

    for (; n_plain < row->n && !may_end_in_speck(&row->pieces[n_plain], row->tolerance); n_plain++)
        largest = max2(largest, row->drifts[n_plain].now);
    progress_ticks(row->progress, n_plain);

    g_autofree Piece *rest = g_memdup2(row->pieces + n_plain, (row->n - n_plain) * sizeof *rest);

    list->n -= row->n - n_plain;
    for (size_t i = n_plain; i < row->n; i++) {
        const Piece *piece = &rest[i - n_plain];
        double drift = row->drifts[i].now;

        if (may_end_in_speck(piece, row->tolerance))
            drift +=
                _cpml_cubic_drop_specks(piece->cubic, row->tolerance, row_allowance(row, i), list);
        else
            piece_list_add(list, *piece);
        largest = max2(largest, drift);
        progress_tick(row->progress);
    }
    return largest;
}

double _cpml_chain_drop_specks(Chain chain, double tolerance, SpeckFlags flags, PieceList *list,
                               Progress *progress)
{
    const size_t first = list->n, n = chain.n_pieces;

    _cpml_piece_list_append(list, chain.pieces, n);
    if (!_cpml_chain_may_have_specks(chain, tolerance, progress) ||
        ((flags & SPECKS_KEEP_LONE_SIDE) && _cpml_chain_is_one_side(chain, tolerance)))
        return 0;

    g_autofree Drift *drifts = g_new0(Drift, n);
    PieceRow row = {list->pieces + first,     drifts,    n,       chain.is_closed,
                    flags & SPECKS_KEEP_SEAM, tolerance, progress};

    run_passes(&row);
    list->n = first + row.n;

    const double drift = clean_cubics(&row, list);

    if (drift == 0) {
        list->n = first;
        _cpml_piece_list_append(list, chain.pieces, n);
    }
    return drift;
}

static bool shape_may_have_specks(const Shape *shape, double tolerance)
{
    for (size_t i = 0; i < shape->n_subpaths; i++)
        if (_cpml_chain_may_have_specks(shape_chain(shape, i), tolerance, shape->progress))
            return true;
    return false;
}

double _cpml_shape_drop_specks(Shape *shape, double tolerance, SpeckFlags flags)
{
    if (G_LIKELY(!shape_may_have_specks(shape, tolerance)))
        return tolerance;

    g_auto(PieceList) list;
    double drift = 0;

    piece_list_init(&list);
    for (size_t i = 0; i < shape->n_subpaths; i++) {
        const Chain chain = shape_chain(shape, i);
        const size_t first = list.n;

        drift =
            max2(drift, _cpml_chain_drop_specks(chain, tolerance, flags, &list, shape->progress));
        if (chain.is_closed && list.pieces[list.n - 1].kind != PIECE_LINE) {
            const Vec2 start = piece_start(&list.pieces[first]);
            piece_list_add_line(&list, (Line){start, start});
        }
        shape->subpaths[i] = (Subpath){first, list.n - first, chain.is_closed};
    }
    _cpml_shape_set_pieces(shape, &list);
    return tolerance - drift;
}
