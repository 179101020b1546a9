/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Cleaning makes a contour of its own out of a speck that twists. Such a fragment, beside a larger
 * contour, goes with the other specks. One that lies alone is a dot, and grows. */

#include "region/growth/border-specks.h"

#include "geom/intersect/piece-index.h"
#include "path/specks/specks.h"

static bool is_fragment(Chain contour, double tolerance)
{
    return _cpml_pieces_fit_within(contour.pieces, contour.n_pieces, tolerance);
}

/* NULL if there are no fragments. Otherwise for g_free(): whether each contour is one to drop. */
static bool *find_attached_fragments(const Region *region, double tolerance, Progress *progress)
{
    const size_t n = region->contours.n;
    bool *drops = NULL;
    for (size_t i = 0; i < n && progress_tick(progress); i++) {
        if (!is_fragment(region_contour(region, i), tolerance))
            continue;
        drops = drops != NULL ? drops : g_new0(bool, n);
        drops[i] = true;
    }
    if (drops == NULL)
        return NULL;

    g_auto(PieceList) rest;
    piece_list_init(&rest);
    for (size_t i = 0; i < n; i++) {
        const Chain contour = region_contour(region, i);
        _cpml_piece_list_append(&rest, contour.pieces, drops[i] ? 0 : contour.n_pieces);
    }

    g_autoptr(PieceIndex) index = _cpml_index_new_watched(rest.pieces, rest.n, progress);
    for (size_t i = 0; i < n && progress_tick(progress); i++) {
        const Vec2 point = piece_start(region_contour(region, i).pieces);
        drops[i] = drops[i] && _cpml_index_nearest(index, point).distance <= tolerance;
    }
    return drops;
}

void _cpml_region_drop_specks(Region *region, double tolerance, Progress *progress)
{
    g_autofree bool *drops = find_attached_fragments(region, tolerance, progress);
    Piece *pieces = region->list.pieces;
    size_t first = 0, n_pieces = 0;
    guint n_contours = 0;

    for (size_t i = 0; i < region->contours.n; i++) {
        Contour contour = region->contours.at[i];
        Piece *own = pieces + first;
        size_t n = contour.end - first;

        first = contour.end;
        if (drops != NULL && drops[i])
            continue;
        n = _cpml_pieces_drop_specks(own, n, true, tolerance, progress);
        if (own != pieces + n_pieces)
            memmove(pieces + n_pieces, own, n * sizeof(Piece));
        n_pieces += n;
        contour.end = (guint)n_pieces;
        region->contours.at[n_contours++] = contour;
    }
    region->list.n = n_pieces;
    region->contours.n = n_contours;
}
