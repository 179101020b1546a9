/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "toolkit/curve-to-path.h"

/* A move and one line, which is how a figure with no length is drawn at most. */
#define ITEMS_OF_POINT 4

cairo_path_t *_cpml_figure_to_path(FigureFunc add, const void *figure, const CpmlOptions *options,
                                   GError **error)
{
    CpmlBuilder builder = {.writer = options_writer(options, 0)};

    add(&builder, figure, options);
    if (builder.error != NULL) {
        _cpml_writer_clear(&builder.writer);
        g_propagate_error(error, builder.error);
        return NULL;
    }
    if (builder.writer.n > ITEMS_OF_POINT &&
        vec2_equal(builder.writer.current, builder.writer.start))
        writer_close(&builder.writer);
    return _cpml_writer_finish(&builder.writer, error);
}

bool _cpml_figure_begin(CpmlBuilder *builder, Vec2 start, Box extents, double reach,
                        const CpmlOptions *options, double *tolerance)
{
    if (!_cpml_builder_check_points(builder, (Vec2[]){extents.min, extents.max}, 2) ||
        !_cpml_options_tolerance(options, extents, reach, tolerance, &builder->error))
        return false;
    if (!builder->writer.keeps_arcs)
        builder->writer.tolerance = *tolerance;

    const double gap = vec2_distance(start, builder->writer.current);
    if (!builder->has_point || gap > COORDINATE_NOISE * box_magnitude(extents))
        builder_line(builder, start);
    return !builder->writer.has_failed;
}

void _cpml_figure_add_piece(CpmlBuilder *builder, const Piece *piece)
{
    if (builder->error != NULL)
        return;
    if (piece->kind != PIECE_CUBIC || _cpml_builder_check_points(builder, piece->cubic.p + 1, 2))
        _cpml_writer_piece(&builder->writer, piece);
}

/* Past one turn the parts are halves at most, which three points always pin down. */
void _cpml_figure_add_arc(CpmlBuilder *builder, const Arc *arc)
{
    const double sweep = fabs(arc->sweep);
    const size_t n = sweep <= 2 * G_PI ? 1 : (size_t)min2(ceil(sweep / G_PI), MAX_ITEMS);
    const Writer *writer = &builder->writer;
    const size_t n_items =
        writer->keeps_arcs ? 3 * n : 4 * _cpml_arc_count_cubics(arc, writer->tolerance);

    if (!_cpml_writer_reserve(&builder->writer, n_items))
        return;
    for (size_t i = 0; i < n && !writer->has_failed; i++) {
        Piece part =
            piece_arc(_cpml_arc_part(arc, (double)i / (double)n, (double)(i + 1) / (double)n));

        /* The writer judges an arc by its three points, so they must be those that are read back. */
        if (vec2_equal(part.arc.from, part.arc.to))
            part.arc.to = writer->current;
        part.arc.from = writer->current;
        _cpml_writer_piece(&builder->writer, &part);
    }
}

void _cpml_figure_fail_to_fit(CpmlBuilder *builder, size_t n_pieces)
{
    if (n_pieces >= figure_room(builder))
        _cpml_fail_too_many_items(&builder->error);
    else
        _cpml_fail(&builder->error, CPML_ERROR_INVALID_ARGUMENT,
                   "the curve cannot be followed within the tolerance");
}
