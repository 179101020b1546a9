/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Taking a path into the coordinates of a tapered pen, and what that draws out of them. */

#include "ops/stroke/taper.h"

/* Of the tolerance. The rest is for welds, which need not be along an edge that slants. */
#define SIDES_SHARE 0.8

void _cpml_taper_pen_init(TaperPen *pen, Box box, Writer *writer)
{
    writer->tolerance = FIT_SHARE * SIDES_SHARE * pen->side.tolerance;
    pen->writer = writer;
    pen->side.progress = writer->progress;
    pen->origin = box_is_empty(box) ? vec2(0, 0) : box_nearest(box, vec2(0, 0));
    pen->scale = safe_scale(box_diagonal(box) + pen->side.distance);
    pen->side.distance *= pen->scale;
    pen->side.noise *= pen->scale;
    side_pen_set_tolerance(&pen->side, SIDES_SHARE * pen->side.tolerance * pen->scale);

    /* A line's distances are halves of widths. */
    _cpml_profile_scale(&pen->profile, pen->is_line ? 2 * pen->scale : pen->scale);
    piece_list_init(&pen->chain);
    piece_list_init(&pen->plan.pieces);
}

void _cpml_taper_pen_clear(TaperPen *pen)
{
    _cpml_profile_clear(&pen->profile);
    g_free(pen->plan.tapers.at);
    piece_list_clear(&pen->chain);
    piece_list_clear(&pen->plan.pieces);
}

ProfileKnots _cpml_taper_pen_take(TaperPen *pen, Chain dash, const DashPlace *place)
{
    const ProfileKnots widths = _cpml_profile_along(&pen->profile, place);

    pen->chain.n = 0;
    for (size_t i = 0; i < dash.n_pieces; i++)
        piece_list_add(&pen->chain, _cpml_piece_relative(&dash.pieces[i], pen->origin, pen->scale));
    _cpml_taper_plan(pen, (Chain){pen->chain.pieces, dash.n_pieces, dash.is_closed}, widths);
    return widths;
}

SidePen _cpml_taper_side_pen(const TaperPen *pen, PieceList *list, Vec2 start)
{
    SidePen side = pen->side;

    side_pen_draw_into(&side, list);
    side.has_started = true;
    side.start = side.current = start;
    return side;
}

/* The close draws a last line, and bridges what a weld leaves. */
static void close_contour(PieceList *contour, double noise)
{
    Piece *last = &contour->pieces[contour->n - 1];
    const Vec2 start = piece_start(contour->pieces), end = piece_end(last);

    if (last->kind == PIECE_LINE && vec2_distance(end, start) <= noise)
        last->line.to = start;
    else
        piece_list_add(contour, piece_line(end, start));
}

void _cpml_taper_write(const TaperPen *pen, PieceList *contour, bool is_closed)
{
    if (contour->n == 0)
        return;
    if (is_closed)
        close_contour(contour, pen->side.noise);
    for (size_t i = 0; i < contour->n; i++)
        piece_move_back(&contour->pieces[i], pen->origin, pen->scale);
    _cpml_writer_chain(pen->writer, (Chain){contour->pieces, contour->n, is_closed});
    contour->n = 0;
}

cairo_path_t *_cpml_taper_pen_finish(TaperPen *pen, GError **error)
{
    if (!pen->is_unfit)
        return _cpml_writer_finish(pen->writer, error);
    _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "the %s cannot be kept within a tolerance of %s",
               pen->is_line ? "offset" : "stroke",
               _cpml_number_text(pen->side.tolerance / (SIDES_SHARE * pen->scale)).text);
    return NULL;
}
