/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Cleaning makes a contour of its own out of a speck that twists. Such a fragment, beside a larger
 * contour, goes with the other specks. One that lies alone is a dot, and grows. */

#include "region/growth/border-specks.h"

#include "geom/intersect/piece-index.h"
#include "path/specks/specks.h"

/* In tolerances: all of a fragment that is dropped is this near to what stays. */
#define FRAGMENT_DRIFT 0.9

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
        const Chain contour = region_contour(region, i);
        drops[i] =
            drops[i] && _cpml_pieces_fit_within(
                            contour.pieces, contour.n_pieces,
                            FRAGMENT_DRIFT * tolerance -
                                _cpml_index_nearest(index, piece_start(contour.pieces)).distance);
    }
    return drops;
}

static bool may_have_specks(const Region *region, double tolerance, Progress *progress)
{
    for (size_t i = 0; i < region->contours.n; i++)
        if (_cpml_chain_may_have_specks(region_contour(region, i), tolerance, progress))
            return true;
    return false;
}

double _cpml_region_drop_specks(Region *region, double tolerance, Progress *progress)
{
    if (!may_have_specks(region, tolerance, progress))
        return tolerance;

    g_autofree bool *drops = find_attached_fragments(region, tolerance, progress);
    g_auto(Region) plain;
    double drift = 0;

    _cpml_region_init(&plain);
    _cpml_piece_list_reserve(&plain.list, region->list.n);
    for (size_t i = 0; i < region->contours.n; i++) {
        if (drops != NULL && drops[i]) {
            drift = max2(drift, FRAGMENT_DRIFT * tolerance);
            continue;
        }
        drift = max2(drift, _cpml_chain_drop_specks(region_contour(region, i), tolerance,
                                                    SPECKS_ALL, &plain.list, progress));
        region_end_contour(&plain, region->contours.at[i].source, region->contours.at[i].has_room);
    }
    _cpml_region_take(region, &plain);
    return tolerance - drift;
}
