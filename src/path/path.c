/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-path
 * @title: Paths
 * @short_description: The conventions of the path API, and the basic operations
 *
 * A path is a plain `cairo_path_t`. Input is never changed. It may be anything that
 * cairo_append_path() accepts, and is read the same way: a line with no move before it is a move,
 * and drawing after a close starts a new subpath. It may also hold %CPML_ARC, a circular arc from
 * the current point through one point to another; if it ends where it starts, it is a full circle
 * of increasing angle. An empty path is valid, and gives an empty result.
 *
 * A result is a new path, to be freed with cpml_path_destroy(). Each of its subpaths starts with a
 * move, and moves that nothing follows are left out. It can go straight to cairo_append_path(),
 * because arcs become curves unless cpml_options_set_keep_arcs() says otherwise.
 *
 * Where a result cannot be exact, no point of it is farther from the true shape than the tolerance
 * of the #CpmlOptions, and the other way round. What cannot meet the tolerance is an error. Each
 * function says whether its error is proved or estimated from samples. Results hold no %CPML_ARC
 * unless the options have keep_arcs: see cpml_options_set_keep_arcs().
 *
 * Bad data sets a #GError in the domain %CPML_ERROR that says what is wrong and where, and the
 * function returns %NULL, %FALSE or 0. Functions keep no state, so threads may share their input.
 *
 * Angles, areas and winding numbers are positive from the x axis towards the y axis: clockwise
 * where y points down, as it does by default in cairo.
 */

#include "cpml/cpml-path.h"

#include "cpml/cpml-segment.h"
#include "path/cairo-tolerance.h"
#include "path/options.h"
#include "types/convert.h"

/**
 * cpml_path_destroy: (skip)
 * @path: (nullable) (transfer full): a path that the library returned
 *
 * Frees a result. The struct and its data are two blocks from malloc(), as in cairo's own paths, so
 * cairo_path_destroy() does the same.
 *
 * Since: 1.0
 */
void cpml_path_destroy(cairo_path_t *path)
{
    if (path != NULL)
        free(path->data);
    free(path);
}

/**
 * cpml_path_validate:
 * @path: a path
 * @error: return location for an error
 *
 * Checks a path as every operation does: its status, the type and length of each primitive, its
 * coordinates and its number of items. Items are counted from 0 in the message.
 *
 * Returns: whether the path is well formed and within the limits
 *
 * Since: 1.0
 */
gboolean cpml_path_validate(const cairo_path_t *path, GError **error)
{
    g_return_val_if_fail(path != NULL, FALSE);
    g_return_val_if_fail(error == NULL || *error == NULL, FALSE);

    return _cpml_path_check(path, error);
}

static void draw_arc(cairo_t *cr, const Piece *piece)
{
    if (piece->kind == PIECE_LINE) {
        cairo_line_to(cr, piece->line.to.x, piece->line.to.y);
        return;
    }

    /* However far the context zooms in, more curves cannot beat their own rounding. */
    const double tolerance = max2(_cpml_cairo_tolerance(cr), DBL_EPSILON * piece->arc.length);
    const size_t n = _cpml_arc_count_cubics(&piece->arc, tolerance);
    for (size_t i = 0; i < n; i++) {
        Vec2 p[4];
        _cpml_arc_put_cubic(&piece->arc, i, n, p);
        cairo_curve_to(cr, p[1].x, p[1].y, p[2].x, p[2].y, p[3].x, p[3].y);
    }
}

/* Cairo rounds its current point, which is not good enough for the start of an arc. */
typedef struct {
    cairo_t *cr;
    const cairo_path_data_t *start, *current; /* NULL where only the context knows them */
} CairoPen;

static Vec2 pen_point(const CairoPen *pen)
{
    if (pen->current != NULL)
        return vec2_from_item(pen->current);

    Vec2 point;
    cairo_get_current_point(pen->cr, &point.x, &point.y);
    return point;
}

static void draw_primitive(CairoPen *pen, const cairo_path_data_t *item)
{
    const cairo_path_data_type_t type = item->header.type;
    if (type == CAIRO_PATH_CLOSE_PATH) {
        cairo_close_path(pen->cr);
        pen->current = pen->start;
        return;
    }

    if (type == CAIRO_PATH_MOVE_TO || !cairo_has_current_point(pen->cr)) {
        cairo_move_to(pen->cr, item[1].point.x, item[1].point.y);
        pen->start = pen->current = &item[1];
    } else if (type == CAIRO_PATH_LINE_TO) {
        cairo_line_to(pen->cr, item[1].point.x, item[1].point.y);
        pen->current = &item[1];
    }

    if (type == CAIRO_PATH_CURVE_TO) {
        cairo_curve_to(pen->cr, item[1].point.x, item[1].point.y, item[2].point.x, item[2].point.y,
                       item[3].point.x, item[3].point.y);
        pen->current = &item[3];
    } else if ((int)type == (int)CPML_ARC) {
        const Piece piece =
            _cpml_piece_through(pen_point(pen), vec2_from_item(&item[1]), vec2_from_item(&item[2]));
        draw_arc(pen->cr, &piece);
        pen->current = &item[2];
    }
}

/**
 * cpml_path_to_cairo:
 * @path: a path
 * @cr: a cairo context
 *
 * Like cairo_append_path(), and takes arcs too: they become curves, within the tolerance of @cr
 * under its current matrix. A path that cpml_path_validate() refuses draws nothing and, as with
 * cairo_append_path(), puts @cr in an error state: the path's own status, if it has one, or else
 * `CAIRO_STATUS_INVALID_PATH_DATA`.
 *
 * Since: 1.0
 */
void cpml_path_to_cairo(const cairo_path_t *path, cairo_t *cr)
{
    g_return_if_fail(path != NULL);
    g_return_if_fail(cr != NULL);

    if (!_cpml_path_check(path, NULL)) {
        const cairo_path_t failed = {.status = path->status != CAIRO_STATUS_SUCCESS
                                                   ? path->status
                                                   : CAIRO_STATUS_INVALID_PATH_DATA};
        cairo_append_path(cr, &failed);
        return;
    }

    CairoPen pen = {.cr = cr};
    for (int i = 0; i < path->num_data; i += path->data[i].header.length)
        draw_primitive(&pen, &path->data[i]);
}

typedef void (*ChainWriter)(Writer *writer, Chain chain);

static cairo_path_t *rewrite(const cairo_path_t *path, ChainWriter write_chain,
                             const CpmlOptions *options, GError **error)
{
    Progress storage, *const progress = options_progress(options, &storage);
    g_auto(Shape) shape;
    double tolerance;
    if (!_cpml_read_operand(&shape, path, options, progress, &tolerance, error))
        return NULL;

    Writer writer = options_writer(options, tolerance);
    writer.progress = progress;
    const ProgressStage stage = progress_begin(progress, 0, 1);
    for (size_t i = 0; i < shape.n_subpaths && writer_enter_subpath(&writer, stage, &shape, i); i++)
        write_chain(&writer, shape_chain(&shape, i));
    return _cpml_writer_finish(&writer, error);
}

/**
 * cpml_path_copy:
 * @path: a path
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @error: return location for an error
 *
 * Copies a path into the form that all results have. Lines, curves and arcs that are kept have the
 * same numbers; an arc whose points are collinear becomes a line. The bound on the distance between
 * an arc and its curves is proved.
 *
 * Returns: (transfer full): the copy, or %NULL on error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_copy(const cairo_path_t *path, const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    return rewrite(path, _cpml_writer_chain, options, error);
}

/* An arc that is read anew from its points is sure to be written as those points. Only a full
 * circle reads the same backwards, and has to be turned round. */
static Piece reversed(const Piece *piece)
{
    if (piece->kind == PIECE_ARC) {
        const Piece read = _cpml_piece_through(piece->arc.to, piece->arc.through, piece->arc.from);
        if (read.kind == PIECE_ARC && opposite_signs(read.arc.sweep, piece->arc.sweep))
            return read;
    }
    return _cpml_piece_part(piece, 1, 0);
}

static void write_reversed(Writer *writer, Chain chain)
{
    const Piece *last = &chain.pieces[chain.n_pieces - 1];

    writer_move(writer, chain.is_closed ? piece_start(last) : piece_end(last));
    for (size_t i = chain.n_pieces - chain.is_closed;
         i > 0 && writer_step(writer, chain.n_pieces - i, chain.n_pieces); i--) {
        const Piece piece = reversed(&chain.pieces[i - 1]);
        _cpml_writer_piece(writer, &piece);
    }
    if (chain.is_closed)
        writer_close(writer);
}

/**
 * cpml_path_reverse:
 * @path: a path
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @error: return location for an error
 *
 * Makes each subpath run the other way; the subpaths keep their order. A closed one stays closed,
 * and starts at the last point before its close.
 *
 * Reversing twice gives the numbers of cpml_path_copy(), if arcs are kept or there are none. The
 * exception is a full circle: one %CPML_ARC cannot run it backwards, so it becomes two halves.
 *
 * Returns: (transfer full): the reversed path, or %NULL on error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_reverse(const cairo_path_t *path, const CpmlOptions *options,
                                GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    return rewrite(path, write_reversed, options, error);
}
