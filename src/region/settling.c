/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "region/settling.h"

#include "geom/intersect/intersect.h"

/* Snapping can bring a point near yet another piece. After this many rounds it hardly ever does. */
#define MAX_ROUNDS 3

/* A round is tried again with the contours that its result ran into. Those seldom run into yet others. */
#define MAX_ATTEMPTS 3

/* A piece that was bent at an end strays most just beside it: the end itself is on other input. */
static const double drift_times[] = {0.02, 0.1, 0.25, 0.5, 0.75, 0.9, 0.98, 1};

/* Of the drift. Between two probes that are this close, a piece gains half of it at most, which the tolerance has
 * to spare. */
#define CLOSE_PROBES 0.25

/* What has moved for a point is still within this many snap radii of it. */
#define MOVED_RADII 2

/* A point is crowded by three sources, as a rule. */
#define N_LIKELY 4

/* Points of a result that lie within the snap radius of a piece that they are not on. */
typedef struct {
    const Settling *settling;
    const Region *region;
    FLAT_ARRAY(guint) contours; /* that pass near a point, or have one */
    FLAT_ARRAY(Vec2) points;
} NearMisses;

static void misses_clear(NearMisses *misses)
{
    g_free(misses->contours.at);
    g_free(misses->points.at);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(NearMisses, misses_clear)

/* A point that is on the piece, or is one of its ends, leaves it as it is. */
static inline bool disturbs(const Settling *settling, const Piece *piece, Vec2 point)
{
    if (vec2_equal(point, piece_start(piece)) || vec2_equal(point, piece_end(piece)) ||
        !piece_may_reach(piece, point, settling->radius))
        return false;

    const double to_ends =
        min2(vec2_distance(point, piece_start(piece)), vec2_distance(point, piece_end(piece)));
    const double distance = _cpml_piece_distance(piece, point);
    return distance <= settling->radius &&
           (distance > settling->contact || to_ends <= settling->radius);
}

static guint contour_with(const Region *region, size_t piece)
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

/* A point mostly comes up several times in a row. */
static void note_point(NearMisses *misses, Vec2 point)
{
    if (misses->points.n == 0 || !vec2_equal(misses->points.at[misses->points.n - 1], point))
        *flat_extend(&misses->points) = point;
}

static void note_if_disturbing(NearMisses *misses, size_t own, size_t other)
{
    const Region *region = misses->region;
    const Piece *pieces = region->list.pieces;
    if (!disturbs(misses->settling, &pieces[other], piece_start(&pieces[own])))
        return;

    const guint first = contour_with(region, own), second = contour_with(region, other);
    if (!region->contours.at[first].is_sliver && !region->contours.at[second].is_sliver) {
        *flat_extend(&misses->contours) = first;
        *flat_extend(&misses->contours) = second;
        note_point(misses, piece_start(&pieces[own]));
    }
}

/* Holds the starts of one run's pieces against another's. A piece's start is the end of the one
 * before, and disturbs that only if it is short; which the start of that one then shows. */
static void hold_starts_against(NearMisses *misses, const BoxRun *own, const BoxRun *others)
{
    const Piece *pieces = misses->region->list.pieces;
    const double radius = misses->settling->radius;
    const Box around = box_inflate(*others->box, radius);

    for (unsigned near_ones = box_run_meets(own, &around); near_ones != 0;
         near_ones &= near_ones - 1) {
        const size_t i = own->first + (size_t)__builtin_ctz(near_ones);
        const Vec2 point = piece_start(&pieces[i]);
        const Box near = box_inflate((Box){point, point}, radius);
        unsigned hits = box_run_meets(others, &near);
        if (own->first == others->first)
            hits &= ~(1U << (i - own->first));
        if (i - 1 - others->first < others->n && vec2_equal(piece_end(&pieces[i - 1]), point))
            hits &= ~(1U << (i - 1 - others->first));
        for (; hits != 0; hits &= hits - 1)
            note_if_disturbing(misses, i, others->first + (size_t)__builtin_ctz(hits));
    }
}

static bool search_runs(void *misses, const BoxRun *a, const BoxRun *b)
{
    hold_starts_against(misses, a, b);
    if (a->first != b->first)
        hold_starts_against(misses, b, a);
    return true;
}

/* Of the snapped pieces round one point. */
typedef struct {
    const Piece *pieces;
    guint8 *is_passed; /* for each of them: a long one may be near many points */
    const Settling *settling;
    const PieceIndex *input;
    Vec2 point;
    size_t likely[N_LIKELY]; /* sources that pass the point */
    int n_likely;
} Inspection;

static bool note_if_likely(void *data, size_t item)
{
    Inspection *inspection = data;
    if (piece_may_reach(&inspection->settling->input.pieces[item], inspection->point,
                        MOVED_RADII * inspection->settling->radius))
        inspection->likely[inspection->n_likely++] = item;
    return inspection->n_likely < N_LIKELY;
}

/* A point of a snapped piece, and a source that is within the drift of it. */
typedef struct {
    const Settling *settling;
    double t;
    Vec2 point;
    const Piece *source; /* NULL if there is none */
} DriftProbe;

static bool is_within_drift(const DriftProbe *probe, const Piece *source)
{
    const double drift = probe->settling->drift;

    return piece_may_reach(source, probe->point, drift) &&
           _cpml_piece_distance(source, probe->point) <= drift;
}

/* Returns whether to search on. */
static bool try_source(void *data, size_t item)
{
    DriftProbe *probe = data;
    const Piece *source = &probe->settling->input.pieces[item];

    if (is_within_drift(probe, source))
        probe->source = source;
    return probe->source == NULL;
}

static DriftProbe probe_at(const Inspection *inspection, const Piece *piece, double t)
{
    DriftProbe probe = {inspection->settling, t, _cpml_piece_point(piece, t), NULL};

    for (int i = 0; i < inspection->n_likely; i++)
        if (!try_source(&probe, inspection->likely[i]))
            return probe;
    _cpml_index_visit_box(inspection->input,
                          box_inflate((Box){probe.point, probe.point}, inspection->settling->drift),
                          try_source, &probe);
    return probe;
}

/* Two probes that are near different sources may have a gap in the input between them. */
static bool keeps_near_between(const Inspection *inspection, const Piece *piece,
                               const DriftProbe *from, const DriftProbe *to)
{
    if (from->source == NULL || to->source == NULL)
        return false;
    if (from->source == to->source || is_within_drift(to, from->source) ||
        is_within_drift(from, to->source) ||
        vec2_distance(from->point, to->point) <= CLOSE_PROBES * inspection->settling->drift)
        return true;

    const DriftProbe middle = probe_at(inspection, piece, (from->t + to->t) / 2);

    return keeps_near_between(inspection, piece, from, &middle) &&
           keeps_near_between(inspection, piece, &middle, to);
}

static bool keeps_near_input(void *data, size_t item)
{
    Inspection *inspection = data;
    const Piece *piece = &inspection->pieces[item];
    if (inspection->is_passed[item] ||
        !piece_may_reach(piece, inspection->point, MOVED_RADII * inspection->settling->radius))
        return true;

    DriftProbe from = probe_at(inspection, piece, 0);

    for (size_t i = 0; i < G_N_ELEMENTS(drift_times); i++) {
        const DriftProbe to = probe_at(inspection, piece, drift_times[i]);

        if (!keeps_near_between(inspection, piece, &from, &to))
            return false;
        from = to;
    }
    inspection->is_passed[item] = true;
    return true;
}

/* Only what is near the points can have moved. */
static bool is_faithful(const NearMisses *misses, const Region *snapped, const PieceIndex *index,
                        PieceIndex **input)
{
    const Settling *settling = misses->settling;
    Progress *progress = settling->again.progress;
    g_autofree guint8 *is_passed = g_new0(guint8, snapped->list.n + 1);

    if (*input == NULL)
        *input =
            _cpml_index_new_watched(settling->input.pieces, settling->input.n_pieces, progress);
    for (const Vec2 *point = misses->points.at; point != flat_end(&misses->points); point++) {
        const Box near = box_inflate((Box){*point, *point}, MOVED_RADII * settling->radius);
        Inspection inspection = {.pieces = snapped->list.pieces,
                                 .is_passed = is_passed,
                                 .settling = settling,
                                 .input = *input,
                                 .point = *point};
        _cpml_index_visit_box(*input, near, note_if_likely, &inspection);
        if (!progress_tick(progress) ||
            !_cpml_index_visit_box(index, near, keeps_near_input, &inspection))
            return false;
    }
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
            if (!region->contours.at[i].is_sliver)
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
static bool are_the_same(Operand a, const PieceList *b)
{
    for (size_t i = 0; i < a.n_pieces && a.n_pieces == b->n; i++)
        if (!vec2_equal(piece_start(&a.pieces[i]), piece_start(&b->pieces[i])))
            return false;
    return a.n_pieces == b->n;
}

static void settle(Region *region, const Settling *settling, const PieceIndex *index,
                   PieceIndex **input, int round);

/* The pieces of the chosen contours, of which there is one at least. They are copied unless they are in a row. */
static Operand gather_contours(const Region *region, const guint8 *is_chosen, PieceList *copy)
{
    guint first = 0, end = region->contours.n;

    while (!is_chosen[first])
        first++;
    while (!is_chosen[end - 1])
        end--;
    if (memchr(is_chosen + first, 0, end - first) == NULL) {
        const Piece *pieces = region_contour(region, first).pieces;

        return (Operand){pieces,
                         (size_t)(region->list.pieces + region->contours.at[end - 1].end - pieces)};
    }
    for (guint i = first; i < end; i++)
        if (is_chosen[i])
            _cpml_piece_list_append(copy, region_contour(region, i).pieces,
                                    region_contour(region, i).n_pieces);
    return (Operand){copy->pieces, copy->n};
}

/* Solves the chosen contours alone, into an empty region. False if they had better stay as they are. */
static bool snap_again(const NearMisses *misses, const guint8 *is_chosen, PieceIndex **input,
                       int round, Region *snapped)
{
    const Settling *settling = misses->settling;
    g_auto(PieceList) copy;
    RegionSpec spec = settling->again;

    piece_list_init(&copy);
    spec.operands[0] = gather_contours(misses->region, is_chosen, &copy);
    if (!_cpml_region_solve(&spec, snapped, NULL) || are_the_same(spec.operands[0], &snapped->list))
        return false;
    piece_list_clear(&copy);

    g_autoptr(PieceIndex) index =
        _cpml_index_new_watched(snapped->list.pieces, snapped->list.n, spec.progress);
    if (!is_faithful(misses, snapped, index, input))
        return false;
    if (round < MAX_ROUNDS)
        settle(snapped, settling, index, input, round + 1);
    return true;
}

/* The contours that were not solved again, against a piece of those that were. */
typedef struct {
    const NearMisses *misses;
    guint8 *is_chosen;
    const Piece *piece;
    bool is_clear;
} Bystanders;

static bool choose_if_crossed(void *data, size_t item)
{
    Bystanders *bystanders = data;
    const Region *region = bystanders->misses->region;
    const Piece *piece = bystanders->piece, *other = &region->list.pieces[item];
    const double contact = bystanders->misses->settling->contact;
    const guint contour = contour_with(region, item);

    if (!bystanders->is_chosen[contour] && !region->contours.at[contour].is_sliver &&
        !_cpml_meets_only_at_ends(piece, other, contact) &&
        !_cpml_meets_only_at_ends(other, piece, contact)) {
        bystanders->is_chosen[contour] = true;
        bystanders->is_clear = false;
    }
    return true;
}

/* A piece that has moved may have run into a contour which had no near miss of its own. Chooses those too,
 * and returns whether there are none. */
static bool clears_the_others(const NearMisses *misses, const PieceIndex *index,
                              const Region *snapped, guint8 *is_chosen)
{
    Bystanders bystanders = {misses, is_chosen, NULL, true};

    if (memchr(is_chosen, 0, misses->region->contours.n) == NULL)
        return true;
    for (size_t i = 0; i < snapped->list.n && progress_tick(misses->settling->again.progress);
         i++) {
        bystanders.piece = &snapped->list.pieces[i];
        _cpml_index_visit_box(index, piece_rough_box(bystanders.piece), choose_if_crossed,
                              &bystanders);
    }
    return bystanders.is_clear;
}

static void settle(Region *region, const Settling *settling, const PieceIndex *index,
                   PieceIndex **input, int round)
{
    g_auto(NearMisses) misses = {.settling = settling, .region = region};

    if (!_cpml_index_visit_runs(index, settling->radius, search_runs, &misses) ||
        misses.points.n == 0)
        return;

    g_autofree guint8 *is_chosen = g_new0(guint8, region->contours.n);

    for (guint i = 0; i < misses.contours.n; i++)
        is_chosen[misses.contours.at[i]] = true;
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
        g_auto(Region) snapped;

        _cpml_region_init(&snapped);
        if (!snap_again(&misses, is_chosen, input, round, &snapped))
            return;
        if (clears_the_others(&misses, index, &snapped, is_chosen)) {
            replace_contours(region, is_chosen, &snapped);
            return;
        }
    }
}

void _cpml_region_settle(Region *region, const PieceIndex *index, const Settling *settling)
{
    g_autoptr(PieceIndex) input = NULL;
    settle(region, settling, index, &input, 1);
}
