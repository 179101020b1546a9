/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A whole path as pieces, validated, and read by the rules of path/reader.h. */

#ifndef CPML_PATH_SHAPE_H
#define CPML_PATH_SHAPE_H

#include "containers/progress.h"
#include "geom/curve/piece-area.h"
#include "geom/curve/piece-list.h"
#include "path/error.h"

typedef struct {
    size_t first, n_pieces; /* at least one */
    bool is_closed; /* then its last piece is the close, unless it is a loop that had none */
} Subpath;

/* Room for a glyph or an icon, which then needs no allocation. */
#define SHAPE_INLINE_PIECES 96
#define SHAPE_INLINE_SUBPATHS 8

/* It may point into itself, so it must not be copied. */
typedef struct {
    Piece *pieces;
    size_t n_pieces;
    Subpath *subpaths;
    size_t n_subpaths;
    Progress *progress; /* of the job that read it, for passes over it to step */
    Box rough_box;      /* around the arcs and the control points */
    Piece inline_pieces[SHAPE_INLINE_PIECES];
    Subpath inline_subpaths[SHAPE_INLINE_SUBPATHS];
} Shape;

/* Whether the path is well formed and within the limits. Allocates nothing. */
bool _cpml_path_check(const cairo_path_t *path, GError **error);

/* After a failure the shape is empty. So it may always be cleared, and
 *
 *     g_auto(Shape) shape;
 *     if (!_cpml_shape_read(&shape, path, error))
 *
 * is safe, and spares zeroing the inline storage. Reading steps the progress, and leaves it to the
 * job to notice that it was cancelled. */
bool _cpml_shape_read_watched(Shape *shape, const cairo_path_t *path, Progress *progress,
                              GError **error);

static inline bool _cpml_shape_read(Shape *shape, const cairo_path_t *path, GError **error)
{
    return _cpml_shape_read_watched(shape, path, NULL, error);
}

/* As cairo_fill() sees the path: every subpath gets a close. */
bool _cpml_shape_read_filled(Shape *shape, const cairo_path_t *path, Progress *progress,
                             GError **error);

static inline bool _cpml_shape_read_closed(Shape *shape, const cairo_path_t *path, GError **error)
{
    return _cpml_shape_read_filled(shape, path, NULL, error);
}

/* Two filled paths, one after the other. Writes how many pieces the first has. */
bool _cpml_shape_read_two(Shape *shape, const cairo_path_t *const paths[2], size_t *n_first,
                          Progress *progress, GError **error);

/* Moves its pieces to a new list, and leaves it empty. */
void _cpml_shape_give_pieces(Shape *shape, PieceList *list);

/* Moves the pieces of another shape, but not its subpaths, to the end of this one. */
void _cpml_shape_take_pieces(Shape *shape, Shape *other);

/* Gives it other pieces, to which the caller has fitted its subpaths. The list is left empty. */
void _cpml_shape_set_pieces(Shape *shape, PieceList *list);

/* As _cpml_pieces_scale(). */
void _cpml_shape_scale(Shape *shape, double scale);

/* Takes each subpath that ends on its start, to rounding, as closed. It gets no piece for that. */
void _cpml_shape_close_loops(Shape *shape);

void _cpml_shape_clear(Shape *shape);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Shape, _cpml_shape_clear)

/* Tight; empty if there are no pieces. */
Box _cpml_shape_box(const Shape *shape);

/* Pieces that follow on from each other: a subpath, or a dash. */
typedef struct {
    const Piece *pieces;
    size_t n_pieces; /* at least one */
    bool is_closed;  /* then the last piece ends where the first starts */
} Chain;

static inline Chain shape_chain(const Shape *shape, size_t index)
{
    const Subpath *subpath = &shape->subpaths[index];
    return (Chain){shape->pieces + subpath->first, subpath->n_pieces, subpath->is_closed};
}

/* What the line with which a fill closes an open chain adds to a winding number. */
static inline int chain_closing_winding(Chain chain, Vec2 point)
{
    if (chain.is_closed)
        return 0;

    const Piece line =
        piece_line(piece_end(&chain.pieces[chain.n_pieces - 1]), piece_start(chain.pieces));
    return _cpml_piece_winding(&line, point);
}

static inline bool is_fill_rule(cairo_fill_rule_t rule)
{
    return rule == CAIRO_FILL_RULE_WINDING || rule == CAIRO_FILL_RULE_EVEN_ODD;
}

static inline bool winding_is_filled(int winding, cairo_fill_rule_t rule)
{
    return (rule == CAIRO_FILL_RULE_EVEN_ODD ? winding % 2 : winding) != 0;
}

#endif
