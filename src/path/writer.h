/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The one writer of results. It enforces the limits, and turns arcs into curves unless they are
 * to be kept. After a failure it ignores what it is given, so callers check once, at the end;
 * long loops look at `has_failed`, or take a writer_step(), to stop early. */

#ifndef CPML_PATH_WRITER_H
#define CPML_PATH_WRITER_H

#include "containers/progress.h"
#include "path/reader.h"
#include "path/shape.h"

typedef struct {
    cairo_path_data_t *data; /* from malloc() */
    size_t n, capacity;
    Vec2 start, current;
    bool keeps_arcs;
    double tolerance;   /* for arcs as curves; positive unless they are kept */
    bool has_lost_arcs; /* it has written one as curves */
    bool has_failed;    /* too many items */
    Progress *progress; /* of the job, or NULL; once that is cancelled there is no result */
} Writer;

static inline Writer writer_new(bool keeps_arcs, double tolerance)
{
    return (Writer){.keeps_arcs = keeps_arcs, .tolerance = tolerance};
}

/* A progress_step() that also tells whether there is any use in writing on. */
static inline bool writer_step(const Writer *writer, size_t done, size_t total)
{
    return !writer->has_failed && progress_step(writer->progress, done, total);
}

/* Begins the part of a stage that deals with one of the shape's subpaths. False once cancelled. */
static inline bool progress_enter_subpath(Progress *progress, ProgressStage stage,
                                          const Shape *shape, size_t index)
{
    const Subpath *subpath = &shape->subpaths[index];
    progress_enter_items(progress, stage, subpath->first, subpath->n_pieces, shape->n_pieces);
    return progress_tick(progress);
}

static inline bool writer_enter_subpath(const Writer *writer, ProgressStage stage,
                                        const Shape *shape, size_t index)
{
    return !writer->has_failed && progress_enter_subpath(writer->progress, stage, shape, index);
}

void _cpml_writer_clear(Writer *writer);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Writer, _cpml_writer_clear)

/* Makes room for n more items. Past the limit it fails the writer, without allocating. */
bool _cpml_writer_reserve(Writer *writer, size_t n);

/* For a result that is so many closed chains, if they are of lines, which are what comes in millions. */
static inline void writer_reserve_lines(Writer *writer, size_t n_pieces, size_t n_chains)
{
    _cpml_writer_reserve(writer, MIN(2 * n_pieces + n_chains, MAX_ITEMS - writer->n));
}

/* Appends n items for the caller to fill; NULL after a failure. */
static inline cairo_path_data_t *writer_extend(Writer *writer, size_t n)
{
    if (G_UNLIKELY(writer->capacity - writer->n < n) && !_cpml_writer_reserve(writer, n))
        return NULL;
    writer->n += n;
    return writer->data + writer->n - n;
}

/* The unused half of a header is zeroed, so that equal paths are equal bytes. */
static inline void item_set_header(cairo_path_data_t *item, cairo_path_data_type_t type, int length)
{
    item->point.y = 0;
    item->header.type = type;
    item->header.length = length;
}

ALWAYS_INLINE void writer_add(Writer *writer, cairo_path_data_type_t type, const Vec2 *points,
                              int n_points)
{
    cairo_path_data_t *items = writer_extend(writer, (size_t)n_points + 1);
    writer->current = n_points > 0 ? points[n_points - 1] : writer->start;
    if (items == NULL)
        return;
    item_set_header(items, type, n_points + 1);
    for (int i = 0; i < n_points; i++) {
        items[i + 1].point.x = points[i].x;
        items[i + 1].point.y = points[i].y;
    }
}

static inline void writer_move(Writer *writer, Vec2 to)
{
    writer->start = to;
    writer_add(writer, CAIRO_PATH_MOVE_TO, &to, 1);
}

static inline void writer_line(Writer *writer, Vec2 to)
{
    writer_add(writer, CAIRO_PATH_LINE_TO, &to, 1);
}

/* From the current point: p[0] is not looked at. */
static inline void writer_cubic(Writer *writer, const Cubic *cubic)
{
    writer_add(writer, CAIRO_PATH_CURVE_TO, cubic->p + 1, 3);
}

static inline void writer_close(Writer *writer)
{
    writer_add(writer, CAIRO_PATH_CLOSE_PATH, NULL, 0);
}

/* A primitive that has been checked, with the same numbers. An arc stays one. */
static inline void writer_copy_item(Writer *writer, const cairo_path_data_t *item)
{
    const int n_points = count_items_of(item->header.type) - 1;
    Vec2 points[3] = {{0}};

    for (int i = 0; i < n_points; i++)
        points[i] = vec2_from_item(&item[1 + i]);
    writer_add(writer, item->header.type, points, n_points);
}

/* From the current point, which should be its start. An arc of at most a full turn is kept as one
 * CPML_ARC, or as two where three points would not pin it down. */
void _cpml_writer_piece(Writer *writer, const Piece *piece);

/* A move, the pieces and, if it is closed, a close, which stands for a last piece that is a line. */
void _cpml_writer_chain(Writer *writer, Chain chain);

/* Hands over the result, or NULL if it is cancelled or past a limit. The writer is left empty. */
cairo_path_t *_cpml_writer_finish(Writer *writer, GError **error);

#endif
