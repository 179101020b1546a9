/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Finds the subpaths that may have specks, and takes them through the passes. */

#include "path/specks/specks.h"

#include "path/specks/row.h"

/* In tolerances. A row this small has nothing larger to take a direction from, and a pass that moves
 * its vertices by a tolerance from all sides could leave nothing of it. */
#define DOT_SIZE 3

static bool needs_passes(const PieceRow *row)
{
    const Piece *previous = NULL;
    for (const Piece *piece = row->pieces; piece < row->pieces + row->n; piece++) {
        if (G_UNLIKELY(piece_is_tiny(piece, row->tolerance))) {
            if (!_cpml_piece_is_point(piece))
                return true;
            continue;
        }
        if (previous != NULL && is_faint_joint(previous, piece, row->tolerance))
            return true;
        previous = piece;
    }
    progress_ticks(row->progress, row->n);
    return false;
}

bool _cpml_pieces_fit_within(const Piece *pieces, size_t n, double size)
{
    Box box = box_empty();
    for (size_t i = 0; i < n && box_diagonal(box) <= size; i++)
        box = box_union(box, _cpml_piece_box(&pieces[i]));
    return box_diagonal(box) <= size;
}

static bool is_dot(const PieceRow *row)
{
    return _cpml_pieces_fit_within(row->pieces, row->n, DOT_SIZE * row->tolerance);
}

static void remove_points(PieceRow *row)
{
    size_t n_kept = 0;
    for (size_t i = 0; i < row->n; i++) {
        if (!_cpml_piece_is_point(&row->pieces[i]))
            row->pieces[n_kept++] = row->pieces[i];
        progress_tick(row->progress);
    }
    row->n = MAX(n_kept, 1);
}

static void run_passes(PieceRow *row)
{
    static void (*const passes[])(const PieceRow *) = {
        _cpml_row_calm_jitter, _cpml_row_drop_tiny_runs, _cpml_row_straighten_kinks};
    remove_points(row);
    for (size_t i = 0; i < G_N_ELEMENTS(passes) && !is_dot(row); i++) {
        passes[i](row);
        remove_points(row);
    }
}

static inline void clean_cubic(Cubic *cubic, double tolerance)
{
    const Vec2 *p = cubic->p;
    const double reach = cubic_reach(cubic);
    if (G_UNLIKELY(cubic_may_start_with_speck(p[0], p[1], p[2], reach, tolerance) ||
                   cubic_may_start_with_speck(p[3], p[2], p[1], reach, tolerance)))
        _cpml_cubic_drop_specks(cubic, tolerance);
}

size_t _cpml_pieces_drop_specks(Piece *pieces, size_t n, bool is_closed, double tolerance,
                                Progress *progress)
{
    PieceRow row = {pieces, n, is_closed, tolerance, progress};
    if (needs_passes(&row) && !is_dot(&row))
        run_passes(&row);
    for (size_t i = 0; i < row.n && progress_tick(progress); i++)
        if (pieces[i].kind == PIECE_CUBIC)
            clean_cubic(&pieces[i].cubic, tolerance);
    return row.n;
}

void _cpml_shape_drop_specks(Shape *shape, double tolerance)
{
    size_t n_kept = 0;
    for (size_t i = 0; i < shape->n_subpaths; i++) {
        Subpath *subpath = &shape->subpaths[i];
        Piece *pieces = shape->pieces + subpath->first;
        size_t n = _cpml_pieces_drop_specks(pieces, subpath->n_pieces, subpath->is_closed,
                                            tolerance, shape->progress);

        /* The close was dropped, so there is room for one of no length. */
        if (subpath->is_closed && pieces[n - 1].kind != PIECE_LINE)
            pieces[n++] = piece_line(piece_start(pieces), piece_start(pieces));
        if (n_kept != subpath->first)
            memmove(shape->pieces + n_kept, pieces, n * sizeof(Piece));
        *subpath = (Subpath){n_kept, n, subpath->is_closed};
        n_kept += n;
    }
    shape->n_pieces = n_kept;
}
