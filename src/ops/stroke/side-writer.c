/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Writing what a pen draws as the subpaths of a result. */

#include "ops/stroke/side.h"

#include "types/convert.h"

void _cpml_side_collect(void *piece_list, const Piece *piece)
{
    piece_list_add(piece_list, *piece);
}

void _cpml_contour_emit(void *contour_writer, const Piece *piece)
{
    ContourWriter *contours = contour_writer;
    if (!contours->is_open)
        writer_move(&contours->writer, piece_start(piece));
    contours->is_open = true;
    contours->last_item = contours->writer.n;
    if (piece->kind == PIECE_CUBIC)
        writer_cubic(&contours->writer, &piece->cubic);
    else
        _cpml_writer_piece(&contours->writer, piece);
}

/* A last line that leads to the start, or all but, is left to the close. A last curve that all but
 * does ends there, so that a smooth seam has no stray line in it. */
static void prepare_close(ContourWriter *contours, const SidePen *pen)
{
    Writer *writer = &contours->writer;
    const double gap = vec2_max_abs(vec2_sub(pen->current, pen->start));
    if (writer->has_failed || gap > pen->weld)
        return;

    cairo_path_data_t *last = &writer->data[contours->last_item],
                      *end = &writer->data[writer->n - 1];
    if (last->header.type == CAIRO_PATH_LINE_TO)
        writer->n = contours->last_item;
    else if (gap <= SLIGHT_WELD * vec2_distance(vec2_from_item(end - 1), vec2_from_item(end)))
        item_set_vec2(end, pen->start);
}

void _cpml_contour_end(ContourWriter *contours, SidePen *pen, bool is_closed)
{
    if (contours->is_open && is_closed) {
        prepare_close(contours, pen);
        writer_close(&contours->writer);
    }
    contours->is_open = pen->has_started = false;
}
