/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "region/growth/shortcuts.h"

/* Of the distance: how far from the border a shortcut may change the windings. A bevel is this far from a corner
 * that turns by a third of a circle. */
#define SHORTCUT_DEPTH 0.5

/* Of the distance: the room between a stretch and the way behind it, which keeps the two from touching. */
#define SHORTCUT_CLEARANCE (1.0 / 64)

/* A miter this near to its limit may be bevelled by rounding. */
#define LIMIT_DOUBT 1.001

/* For a turn of a, the sum of the two directions is 2 cos(a / 2) long; a bevel is d cos(a / 2) from its corner,
 * and a miter d / cos(a / 2). Inner corners count too, since dropping specks may have twisted a tip. */
static bool is_sharp(const Growth *growth, const Piece *piece, const Piece *next)
{
    const SidePen *pen = &growth->pen;
    const double cosine =
        vec2_length(vec2_add(_cpml_piece_direction(piece, 1), _cpml_piece_direction(next, 0))) / 2;

    return (cosine <= SHORTCUT_DEPTH &&
            (pen->join != CAIRO_LINE_JOIN_MITER || cosine * pen->miter_limit < LIMIT_DOUBT)) ||
           _cpml_growth_is_in_doubt(growth, piece, next);
}

BoxTree *_cpml_growth_sharp_corners(const Growth *growth)
{
    FLAT_ARRAY(Box) corners = {0};

    for (guint i = 0; i < growth->region.contours.n; i++) {
        const Chain contour = region_contour(&growth->region, i);

        for (size_t k = 0; k < contour.n_pieces && progress_tick(growth->progress); k++) {
            const Piece *piece = &contour.pieces[k];

            if (is_sharp(growth, piece, k + 1 < contour.n_pieces ? piece + 1 : contour.pieces))
                *flat_extend(&corners) = box_of(piece_end(piece), piece_end(piece));
        }
    }

    BoxTree *tree = _cpml_box_tree_new(corners.at, corners.n);

    g_free(corners.at);
    return tree;
}

static bool stop(G_GNUC_UNUSED void *data, G_GNUC_UNUSED size_t item)
{
    return false;
}

/* All that changes lies in a rectangle along the chord. The stretch runs from one end of that to the other, so
 * no point of it is farther from the border than it is wide. */
bool _cpml_growth_find_shortcut(const Growth *growth, const BoxTree *sharp_corners, Operand stretch,
                                Vec2 *behind)
{
    const double distance = growth->pen.distance;
    const Vec2 start = piece_start(stretch.pieces),
               axis = vec2_unit(vec2_sub(piece_end(&stretch.pieces[stretch.n_pieces - 1]), start));
    const Vec2 backwards = vec2_scale(vec2_normal(axis), -copysign(1, distance));
    Box box = box_of(start, start);
    double low = 0, high = 0;

    if (vec2_is_zero(axis) || !pieces_are_lines(stretch.pieces, stretch.n_pieces))
        return false;
    for (const Piece *piece = stretch.pieces; piece < stretch.pieces + stretch.n_pieces; piece++) {
        const double level = vec2_dot(vec2_sub(piece->line.to, start), backwards);

        box = box_add(box, piece->line.to);
        low = min2(low, level);
        high = max2(high, level);
    }
    high += SHORTCUT_CLEARANCE * fabs(distance);
    *behind = vec2_scale(backwards, high);

    /* The rectangle is within its width of the box, and a corner that matters within as much again. */
    return high - low < SHORTCUT_DEPTH * fabs(distance) &&
           _cpml_box_tree_visit(sharp_corners, box_inflate(box, 2 * (high - low)), stop, NULL);
}
