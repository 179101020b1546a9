/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "region/settling.h"

/* Snapping can bring a point near yet another piece. After this many rounds it hardly ever does. */
#define MAX_ROUNDS 3

/* A piece that was bent at its ends strays most there; these also show its middle. */
#define DRIFT_PROBES 4

typedef struct {
    const Settling *settling;
    const Region *region;
    FLAT_ARRAY(guint) pieces; /* that pass near a point, or start on one */
    FLAT_ARRAY(Vec2) points;
} Unrest;

static void unrest_clear(Unrest *unrest)
{
    g_free(unrest->pieces.at);
    g_free(unrest->points.at);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Unrest, unrest_clear)

/* A point that is on the piece, or is one of its ends, leaves it as it is. But its other end must not
 * be so near that the two would be welded. */
static bool disturbs(const Settling *settling, const Piece *piece, Vec2 point)
{
    if (!piece_may_reach(piece, point, settling->radius))
        return false;

    const double to_start = vec2_distance(point, piece_start(piece)), to_end = vec2_distance(point, piece_end(piece));
    if (to_start == 0 || to_end == 0)
        return to_start + to_end > 0 && to_start + to_end <= settling->radius;

    const double distance = _cpml_piece_distance(piece, point);
    return distance <= settling->radius && (distance > settling->contact || min2(to_start, to_end) <= settling->radius);
}

static inline void hold_start_against(Unrest *unrest, size_t own, size_t other, const Box *box)
{
    const Piece *pieces = unrest->region->list.pieces, *piece = &pieces[other];
    const Vec2 point = piece_start(&pieces[own]);
    const Box near = box_inflate((Box){point, point}, unrest->settling->radius);

    if (boxes_overlap_at_once(&near, box) && disturbs(unrest->settling, piece, point)) {
        *flat_extend(&unrest->pieces) = (guint)own;
        *flat_extend(&unrest->pieces) = (guint)other;
        *flat_extend(&unrest->points) = point;
    }
}

static inline bool follows(const Piece *piece, const Piece *before, double radius)
{
    return vec2_equal(piece_start(piece), piece_end(before)) && vec2_max_abs(vec2_sub(piece_end(before), piece_start(before))) > radius;
}

static bool search_runs(void *data, const IndexRun *a, const IndexRun *b)
{
    Unrest *unrest = data;
    const Piece *pieces = unrest->region->list.pieces;
    const double radius = unrest->settling->radius;

    for (guint64 pairs = index_run_pairs(a, b, radius, true); pairs != 0; pairs &= pairs - 1) {
        const size_t bit = (size_t)__builtin_ctzll(pairs), i = bit / INDEX_RUN, j = bit % INDEX_RUN;
        const size_t first = a->first + i, second = b->first + j;
        hold_start_against(unrest, first, second, &b->boxes[j]);
        if (!follows(&pieces[second], &pieces[first], radius))
            hold_start_against(unrest, second, first, &a->boxes[i]);
    }
    return true;
}

static guint contour_with(const Region *region, guint piece)
{
    guint low = 0, high = region->contours.n - 1;
    while (low < high) {
        const guint middle = low + (high - low) / 2;
        if (region->contours.at[middle].end <= piece)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

typedef struct {
    const Piece *pieces;
    const PieceIndex *input;
    double drift;
} Inspection;

static bool keeps_near_input(void *data, size_t item)
{
    const Inspection *inspection = data;
    for (int i = 0; i <= DRIFT_PROBES; i++) {
        const Vec2 point = _cpml_piece_point(&inspection->pieces[item], (double)i / DRIFT_PROBES);
        if (_cpml_index_nearest(inspection->input, point).distance > inspection->drift)
            return false;
    }
    return true;
}

/* Only what is near the points can have moved. */
static bool is_faithful(const Unrest *unrest, const Region *snapped, PieceIndex **input)
{
    const Settling *settling = unrest->settling;
    Progress *progress = settling->again.progress;
    g_autoptr(PieceIndex) index = _cpml_index_new_watched(snapped->list.pieces, snapped->list.n, progress);

    if (*input == NULL)
        *input = _cpml_index_new_watched(settling->input.pieces, settling->input.n_pieces, progress);
    Inspection inspection = {snapped->list.pieces, *input, settling->drift};
    for (const Vec2 *point = unrest->points.at; point < unrest->points.at + unrest->points.n; point++)
        if (!progress_tick(progress) ||
            !_cpml_index_visit_box(index, box_inflate((Box){*point, *point}, 2 * settling->radius), keeps_near_input, &inspection))
            return false;
    return true;
}

/* Each snapped contour takes the place of the one that its earliest piece is from. */
static void replace_contours(Region *region, const guint8 *is_replaced, const Region *snapped)
{
    g_auto(Region) mixed;
    guint next = 0, n_replaced = 0;

    _cpml_region_init(&mixed);
    _cpml_piece_list_reserve(&mixed.list, region->list.n + snapped->list.n / 8);
    for (guint i = 0; i < region->contours.n; i++) {
        const guint source = region->contours.at[i].source;
        if (!is_replaced[i]) {
            _cpml_region_add_contour(&mixed, region, i, source);
            continue;
        }
        n_replaced += (guint)region_contour(region, i).n_pieces;
        for (; next < snapped->contours.n && snapped->contours.at[next].source < n_replaced; next++)
            _cpml_region_add_contour(&mixed, snapped, next, source);
    }
    _cpml_region_take(region, &mixed);
}

/* A source that is led through a point and then straightened again comes back as it was. */
static bool are_the_same(const PieceList *a, const PieceList *b)
{
    for (size_t i = 0; i < a->n && a->n == b->n; i++)
        if (!vec2_equal(piece_start(&a->pieces[i]), piece_start(&b->pieces[i])))
            return false;
    return a->n == b->n;
}

/* Returns whether the region has changed. */
static bool snap_again(Region *region, const Unrest *unrest, PieceIndex **input)
{
    g_autofree guint8 *is_restless = g_new0(guint8, region->contours.n);
    g_auto(PieceList) outlines;
    g_auto(Region) snapped;
    RegionSpec spec = unrest->settling->again;

    piece_list_init(&outlines);
    _cpml_region_init(&snapped);
    for (guint i = 0; i < unrest->pieces.n; i++)
        is_restless[contour_with(region, unrest->pieces.at[i])] = true;
    for (guint i = 0; i < region->contours.n; i++)
        if (is_restless[i])
            _cpml_piece_list_append(&outlines, region_contour(region, i).pieces, region_contour(region, i).n_pieces);

    spec.operands[0] = (Operand){outlines.pieces, outlines.n};
    if (!_cpml_region_solve(&spec, &snapped, NULL) || are_the_same(&outlines, &snapped.list) || !is_faithful(unrest, &snapped, input))
        return false;
    piece_list_clear(&outlines);
    replace_contours(region, is_restless, &snapped);
    return true;
}

void _cpml_region_settle(Region *region, const Settling *settling, PieceIndex **index)
{
    g_autoptr(PieceIndex) input = NULL;

    for (int round = 0; round < MAX_ROUNDS; round++) {
        g_auto(Unrest) unrest = {.settling = settling, .region = region};
        if (*index == NULL)
            *index = _cpml_index_new_watched(region->list.pieces, region->list.n, settling->again.progress);
        if (!_cpml_index_visit_runs(*index, settling->radius, search_runs, &unrest) || unrest.points.n == 0 ||
            !snap_again(region, &unrest, &input))
            return;
        g_clear_pointer(index, _cpml_index_free);
    }
}
