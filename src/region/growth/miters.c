/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "region/growth/miters.h"

/* Every point of a line h long is at least sqrt(d^2 - h^2 / 4) from what is d from both its ends. */
static bool is_clear_between(const Mitering *mitering, Line line, double from_start,
                             double from_end)
{
    const double least = mitering->distance - mitering->tolerance,
                 nearer = min2(from_start, from_end);
    if (nearer < mitering->distance - mitering->tolerance / 2)
        return false;
    if (least <= 0 ||
        vec2_distance(line.from, line.to) / 2 <= sqrt(nearer - least) * sqrt(nearer + least))
        return true;

    const Vec2 middle = vec2_lerp(line.from, line.to, 0.5);
    const double from_middle = _cpml_index_nearest(mitering->path, middle).distance;
    return is_clear_between(mitering, (Line){line.from, middle}, from_start, from_middle) &&
           is_clear_between(mitering, (Line){middle, line.to}, from_middle, from_end);
}

static bool goes_on_smoothly(const Mitering *mitering, const Piece *before, const Piece *after)
{
    const double turn =
        vec2_distance(_cpml_piece_direction(before, 1), _cpml_piece_direction(after, 0));
    return mitering->distance * square(turn) / 2 <= mitering->tolerance;
}

/* No other arc has the distance for its radius and turns that way. One that is cut short meets its
 * neighbour at a corner. */
static bool find_tip(const Mitering *mitering, Chain chain, size_t index, Vec2 *tip)
{
    const size_t n = chain.n_pieces;
    const Piece *piece = &chain.pieces[index];
    if (piece->kind != PIECE_ARC || piece->arc.sweep < 0 ||
        fabs(arc_radius(&piece->arc) - mitering->distance) > mitering->tolerance ||
        !(cos(piece->arc.sweep / 2) * mitering->miter_limit >= 1) ||
        (!chain.is_closed && (index == 0 || index + 1 == n)) ||
        !goes_on_smoothly(mitering, &chain.pieces[(index + n - 1) % n], piece) ||
        !goes_on_smoothly(mitering, piece, &chain.pieces[(index + 1) % n]))
        return false;

    const Arc *arc = &piece->arc;
    *tip = vec2_along(arc->from, arc->direction, arc_radius(arc) * tan(arc->sweep / 2));
    const double from_tip = _cpml_index_nearest(mitering->path, *tip).distance;
    return is_clear_between(mitering, (Line){arc->from, *tip}, mitering->distance, from_tip) &&
           is_clear_between(mitering, (Line){*tip, arc->to}, from_tip, mitering->distance);
}

/* Two lines in a row are one if the point between them is on it, within a share of the tolerance. */
static bool can_merge(const Mitering *mitering, const Piece *before, const Piece *after)
{
    const Piece both = piece_line(piece_start(before), piece_end(after));
    return before->kind == PIECE_LINE && after->kind == PIECE_LINE &&
           _cpml_piece_distance(&both, piece_end(before)) <= mitering->tolerance / 4;
}

static void add_merged(const Mitering *mitering, PieceList *list, size_t first, Piece piece,
                       bool may_merge)
{
    if (may_merge && list->n > first && can_merge(mitering, &list->pieces[list->n - 1], &piece))
        list->pieces[list->n - 1].line.to = piece.line.to;
    else
        piece_list_add(list, piece);
}

/* A line runs on to the tip by itself. */
void _cpml_add_mitered(const Mitering *mitering, Chain chain, PieceList *list)
{
    const size_t first = list->n;
    bool was_mitered = false, starts_mitered = false;

    for (size_t i = 0; i < chain.n_pieces; i++) {
        const Piece *piece = &chain.pieces[i];
        Vec2 tip;
        const bool is_mitered = find_tip(mitering, chain, i, &tip);

        add_merged(mitering, list, first, is_mitered ? piece_line(piece_start(piece), tip) : *piece,
                   is_mitered || was_mitered);
        if (is_mitered)
            piece_list_add(list, piece_line(tip, piece_end(piece)));
        was_mitered = is_mitered;
        starts_mitered |= is_mitered && i == 0;
    }
    if (chain.is_closed && (was_mitered || starts_mitered) &&
        can_merge(mitering, &list->pieces[list->n - 1], &list->pieces[first]))
        list->pieces[first].line.from = list->pieces[--list->n].line.from;
}
