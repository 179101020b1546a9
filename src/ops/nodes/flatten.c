/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-flatten
 * @title: Flattening
 * @short_description: Curves and arcs as lines
 *
 * cpml_path_flatten() does the job of cairo_copy_path_flat() in double precision, with no context,
 * and with close to the fewest lines that have their vertices on the path.
 */

#include "geom/fit/flatten.h"

#include "cpml/cpml-flatten.h"
#include "path/options.h"

#define ITEMS_PER_LINE 2

/* An estimate above this may hide a result past the limit, so the lines are counted first. */
#define MAX_UNCOUNTED_ITEMS (MAX_ITEMS / 4.0)

/* The estimate can be far too high, so no more than 64 KiB is set aside on its word. */
#define MAX_GUESSED_ITEMS 4096

/* Of the progress: counting the lines is quicker than storing them. */
#define COUNTING_SHARE 0.3

/* A last line is drawn by the close. */
static size_t count_drawn_pieces(Chain chain)
{
    return chain.n_pieces -
           (chain.is_closed && chain.pieces[chain.n_pieces - 1].kind == PIECE_LINE);
}

typedef struct {
    size_t n_items;
    Progress *progress;
} Count;

static bool count_lines(void *data, G_GNUC_UNUSED const double *x, G_GNUC_UNUSED const double *y,
                        size_t n)
{
    Count *count = data;
    count->n_items += ITEMS_PER_LINE * n;
    return count->n_items <= MAX_ITEMS && progress_tick(count->progress);
}

/* Exact, except that it stops once it is past the limit, or cancelled. */
static size_t count_items(const Shape *shape, double tolerance, Progress *progress)
{
    Count count = {0, progress};
    progress_begin(progress, 0, COUNTING_SHARE);
    for (size_t i = 0; i < shape->n_subpaths; i++) {
        const Chain chain = shape_chain(shape, i);
        count.n_items += ITEMS_PER_LINE + (size_t)chain.is_closed;
        for (size_t k = 0; k < count_drawn_pieces(chain); k++)
            if (!progress_step(progress, shape->subpaths[i].first + k, shape->n_pieces) ||
                !_cpml_piece_flatten(&chain.pieces[k], tolerance,
                                     (VertexSink){count_lines, &count}))
                return count.n_items;
    }
    return count.n_items;
}

static size_t items_to_reserve(const Shape *shape, double tolerance, Progress *progress)
{
    double n_lines = (double)shape->n_subpaths;
    for (size_t i = 0; i < shape->n_pieces && progress_tick(progress); i++)
        n_lines += _cpml_piece_count_even_lines(&shape->pieces[i], tolerance);
    if (ITEMS_PER_LINE * n_lines > MAX_UNCOUNTED_ITEMS)
        return count_items(shape, tolerance, progress);
    return (size_t)min2(ITEMS_PER_LINE * n_lines, MAX_GUESSED_ITEMS);
}

static bool write_lines(void *data, const double *x, const double *y, size_t n)
{
    Writer *writer = data;
    cairo_path_data_t *item = writer_extend(writer, ITEMS_PER_LINE * n);
    if (item == NULL)
        return false;
    for (size_t i = 0; i < n; i++, item += ITEMS_PER_LINE) {
        item_set_header(item, CAIRO_PATH_LINE_TO, ITEMS_PER_LINE);
        item[1].point.x = x[i];
        item[1].point.y = y[i];
    }
    writer->current = vec2(x[n - 1], y[n - 1]);
    return progress_tick(writer->progress);
}

static void write_chain(Writer *writer, Chain chain, double tolerance)
{
    const size_t n = count_drawn_pieces(chain);
    writer_move(writer, piece_start(chain.pieces));
    for (size_t i = 0; i < n && progress_step(writer->progress, i, n); i++) {
        if (chain.pieces[i].kind == PIECE_LINE)
            writer_line(writer, chain.pieces[i].line.to);
        else if (!_cpml_piece_flatten(&chain.pieces[i], tolerance,
                                      (VertexSink){write_lines, writer}))
            return;
    }
    if (chain.is_closed)
        writer_close(writer);
}

/**
 * cpml_path_flatten:
 * @path: a path
 * @options: (nullable): the tolerance
 * @error: return location for an error
 *
 * Replaces curves and arcs with lines, whatever keep_arcs says. Lines, closes and the ends of all
 * primitives stay exactly as they are, and every new vertex lies on the path.
 *
 * No point of the result is farther than the tolerance from the path, nor the other way round.
 * The bound is proved for each line, also at a cusp and where a straight curve runs past its end
 * and comes back.
 *
 * Too many lines are %CPML_ERROR_TOO_LARGE, before memory is spent on them.
 *
 * Returns: (transfer full): a path of moves, lines and closes, or %NULL on error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_flatten(const cairo_path_t *path, const CpmlOptions *options,
                                GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    Progress storage, *const progress = options_progress(options, &storage);
    g_auto(Shape) shape;
    double tolerance = 0;
    if (!_cpml_read_operand(&shape, path, options, progress, &tolerance, error))
        return NULL;

    g_auto(Writer) writer = writer_new(false, tolerance);
    _cpml_writer_reserve(&writer, items_to_reserve(&shape, tolerance, progress));
    writer.progress = progress;
    const ProgressStage stage = progress_begin(progress, COUNTING_SHARE, 1);
    for (size_t i = 0; i < shape.n_subpaths && writer_enter_subpath(&writer, stage, &shape, i); i++)
        write_chain(&writer, shape_chain(&shape, i), tolerance);
    return _cpml_writer_finish(&writer, error);
}
