/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/fit/tight-spots.h"

/* In tolerances. Both pieces at a crossing may be one off, and so may what is tried in their place. */
#define FIRST_RADIUS 2

/* Each try has this share of the tolerance of the last, which costs a curve 1.2 times the pieces. */
#define TIGHTENING (1.0 / 3)

/* After three tries there is little left to gain over the input itself. */
#define LEAST_SHARE 0.03

typedef struct {
    const TightSpots *spots;
    const Piece *piece;
    double share, radius;
} SpotSearch;

static bool note_spot(void *data, size_t item)
{
    SpotSearch *search = data;
    const TightSpot *spot = &search->spots->all.at[item];

    if ((spot->share < search->share || spot->radius > search->radius) &&
        piece_may_reach(search->piece, spot->center, spot->radius) &&
        _cpml_piece_distance(search->piece, spot->center) <= spot->radius) {
        search->share = min2(search->share, spot->share);
        search->radius = max2(search->radius, spot->radius);
    }
    return true;
}

static SpotSearch search_spots(const TightSpots *spots, const Piece *piece)
{
    SpotSearch search = {spots, piece, 1, 0};

    if (spots != NULL && spots->tree != NULL)
        _cpml_box_tree_visit(spots->tree, piece_rough_box(piece), note_spot, &search);
    return search;
}

double _cpml_spots_share(const TightSpots *spots, const Piece *piece)
{
    return search_spots(spots, piece).share;
}

void _cpml_spots_add(TightSpots *spots, Vec2 center, double tolerance)
{
    const Piece point = piece_line(center, center);
    const SpotSearch here = search_spots(spots, &point);
    const double share = TIGHTENING * here.share;

    *flat_extend(&spots->all) = (TightSpot){center, max2(FIRST_RADIUS * tolerance, 2 * here.radius),
                                            share < LEAST_SHARE ? 0 : share};
}

void _cpml_spots_index(TightSpots *spots)
{
    g_autofree Box *boxes = g_new(Box, spots->all.n + 1);

    for (guint i = 0; i < spots->all.n; i++) {
        const TightSpot *spot = &spots->all.at[i];
        boxes[i] = box_inflate((Box){spot->center, spot->center}, spot->radius);
    }
    g_clear_pointer(&spots->tree, _cpml_box_tree_free);
    spots->tree = _cpml_box_tree_new(boxes, spots->all.n);
}

void _cpml_spots_clear(TightSpots *spots)
{
    g_free(spots->all.at);
    g_clear_pointer(&spots->tree, _cpml_box_tree_free);
}
