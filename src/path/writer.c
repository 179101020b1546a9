/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "path/writer.h"

#include "cpml/cpml-segment.h"
#include "types/convert.h"

/* The first block is the largest that glibc serves from its per-thread cache. */
#define FIRST_CAPACITY 64

/* As the ends of an arc close in on each other, the circle through them and a third point depends
 * ever more on their rounding. Up to this sweep, 15/16 of a turn, that costs at most a digit. */
#define WIDEST_SINGLE_ARC (1.875 * G_PI)

void _cpml_writer_clear(Writer *writer)
{
    free(writer->data);
    writer->data = NULL;
    writer->n = writer->capacity = 0;
}

static void *reallocate(void *block, size_t size)
{
    void *result = realloc(block, size);
    if (result == NULL)
        g_error("failed to allocate %" G_GSIZE_FORMAT " bytes", size);
    return result;
}

bool _cpml_writer_reserve(Writer *writer, size_t n)
{
    if (writer->has_failed || n > MAX_ITEMS - writer->n) {
        _cpml_writer_clear(writer);
        writer->has_failed = true;
        return false;
    }
    if (writer->capacity - writer->n < n) {
        const size_t roomy = CLAMP(2 * writer->capacity, FIRST_CAPACITY, MAX_ITEMS);
        writer->capacity = MAX(roomy, writer->n + n);
        writer->data = reallocate(writer->data, writer->capacity * sizeof *writer->data);
    }
    return true;
}

/* Whether the arc's own three points give it back. They do if it was read from them. */
static bool survives_as_three_points(const Arc *arc)
{
    Arc read;
    return _cpml_arc_through(arc->from, arc->through, arc->to, &read) && read.sweep == arc->sweep &&
           fabs(read.length - arc->length) <= COORDINATE_NOISE * arc->length &&
           vec2_distance(read.direction, arc->direction) <= COORDINATE_NOISE;
}

static void keep_arc(Writer *writer, const Arc *arc)
{
    if (fabs(arc->sweep) > WIDEST_SINGLE_ARC && !survives_as_three_points(arc)) {
        writer_add(writer, CPML_ARC,
                   (Vec2[]){_cpml_arc_point(arc, 0.25), _cpml_arc_point(arc, 0.5)}, 2);
        writer_add(writer, CPML_ARC, (Vec2[]){_cpml_arc_point(arc, 0.75), arc->to}, 2);
    } else if (fabs(arc->sweep) < G_PI && vec2_equal(writer->current, arc->to)) {
        /* Shorter than a rounding: with equal ends it would be read as a full circle. */
        writer_line(writer, arc->to);
    } else {
        writer_add(writer, CPML_ARC, (Vec2[]){arc->through, arc->to}, 2);
    }
}

static void approximate_arc(Writer *writer, const Arc *arc)
{
    const size_t n = _cpml_arc_count_cubics(arc, writer->tolerance);
    if (!_cpml_writer_reserve(writer, 4 * n))
        return;
    writer->has_lost_arcs = true;
    for (size_t i = 0; i < n; i++) {
        Cubic cubic;
        _cpml_arc_put_cubic(arc, i, n, cubic.p);
        writer_cubic(writer, &cubic);
    }
}

void _cpml_writer_piece(Writer *writer, const Piece *piece)
{
    if (piece->kind == PIECE_LINE)
        writer_line(writer, piece->line.to);
    else if (piece->kind == PIECE_CUBIC)
        writer_cubic(writer, &piece->cubic);
    else if (writer->keeps_arcs)
        keep_arc(writer, &piece->arc);
    else
        approximate_arc(writer, &piece->arc);
}

void _cpml_writer_chain(Writer *writer, Chain chain)
{
    const bool close_draws = chain.is_closed && chain.pieces[chain.n_pieces - 1].kind == PIECE_LINE;

    writer_move(writer, piece_start(&chain.pieces[0]));
    for (size_t i = 0; i < chain.n_pieces - close_draws && writer_step(writer, i, chain.n_pieces);
         i++) {
        if (chain.pieces[i].kind == PIECE_LINE)
            writer_line(writer, chain.pieces[i].line.to);
        else
            _cpml_writer_piece(writer, &chain.pieces[i]);
    }
    if (chain.is_closed)
        writer_close(writer);
}

/* Read as a point, a header is a tiny number and a zero, so all items can be tested alike. */
static bool is_all_in_range(const Writer *writer)
{
    LaneMask all = ~(LaneMask){0};
#pragma GCC unroll 4
    for (size_t i = 0; i < writer->n; i++)
        all &= coordinates_in_range(vec2_from_item(&writer->data[i]));
    return !lanes_any(~all);
}

cairo_path_t *_cpml_writer_finish(Writer *writer, GError **error)
{
    if (progress_is_cancelled(writer->progress)) {
        _cpml_writer_clear(writer);
        _cpml_fail_cancelled(error);
        return NULL;
    }
    if (writer->has_failed) {
        _cpml_fail_too_many_items(error);
        return NULL;
    }
    if (!is_all_in_range(writer)) {
        _cpml_writer_clear(writer);
        _cpml_fail(error, CPML_ERROR_TOO_LARGE,
                   "the result would have a coordinate beyond the limit of 1e15");
        return NULL;
    }

    cairo_path_t *path = reallocate(NULL, sizeof *path);
    *path = (cairo_path_t){CAIRO_STATUS_SUCCESS, writer->data, (int)writer->n};
    writer->data = NULL;
    writer->n = writer->capacity = 0;
    return path;
}
