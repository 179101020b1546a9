/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* From closed outlines to a region: island by island, and attempt by attempt. */

#include "region/graph/graph.h"

#include "geom/curve/contact-margin.h"
#include "region/islands.h"
#include "region/settling.h"

/* Of the tolerance. Snapping moves a curve by up to SNAP_TRAVEL radii and an arc by 1.08, which
 * leaves room to write the arc as cubics, and to untangle those. */
#define SNAP_SHARE 0.7
#define SNAP_TRAVEL 1.2

/* The weld radius, in contact margins: far enough above them that the intersections agree on what
 * lies outside it. It is less where the tolerance asks for that, but no less than the second. */
#define WELD_MARGINS 1024
#define LEAST_WELD_MARGINS 6
#define WELDS_PER_SNAP 16

/* Fewer pieces than this are solved as one island: sorting them out would gain nothing. */
#define FEWEST_FOR_ISLANDS 128

/* An attempt fails only by a coincidence on the scale of its radii, so others have other radii.
 * The factors are for the snap radius and the weld radius. */
static const double attempts[][2] = {{1, 1},      {1, 7.3},    {0.83, 0.21}, {0.71, 61},
                                     {0.59, 2.9}, {0.47, 470}, {0.37, 0.04}, {0.29, 3700}};

/* From this attempt on, snapping travels under half the tolerance, which leaves the sieve its half. */
#define FIRST_GENTLE_ATTEMPT 4

/* With more pairs of boxes than this for each piece, few pieces are quiet and screening gives up. */
#define SCREENED_PAIRS 16

/* For a small job nothing else would be quicker, however many pairs it has. */
#define PAIR_ALLOWANCE 2048

typedef struct {
    const RegionSpec *spec;
    size_t tangled_pairs; /* for each piece; 0 if the caller has no other way */
    GError **error;
} Job;

/* An island's sources, in coordinates of their own. */
typedef struct {
    Sources sources;
    Piece *copy; /* if they are not the caller's own */
    Vec2 origin;
    double scale;
} Island;

static void island_clear(Island *island)
{
    _cpml_screening_clear(&island->sources.screening);
    g_free(island->copy);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Island, island_clear)

/* Subtracting a number within a factor of two is exact, and so is adding it back. */
static double exact_origin(double low, double high)
{
    if (low > 0 && high <= 2 * low)
        return low;
    return high < 0 && low >= 2 * high ? high : 0;
}

static void copy_sources(Island *island, const IslandContour *outlines, size_t n,
                         Progress *progress)
{
    const bool moves = island->scale != 1 || !vec2_is_zero(island->origin);
    Piece *copy = island->copy = g_new(Piece, island->sources.n_pieces + 1);

    for (const IslandContour *outline = outlines; outline < outlines + n; outline++) {
        for (size_t i = 0; i < outline->pieces.n_pieces; i++) {
            const Piece *piece = &outline->pieces.pieces[i];
            *copy++ = moves ? _cpml_piece_relative(piece, island->origin, island->scale) : *piece;
            progress_tick(progress);
        }
    }
    island->sources.pieces = island->copy;
}

static Island gather(const IslandContour *outlines, size_t n, Progress *progress)
{
    Island island = {.sources = {.pieces = outlines->pieces.pieces}};
    Sources *sources = &island.sources;
    Box box = box_empty();
    bool is_in_one_block = true;

    for (const IslandContour *outline = outlines; outline < outlines + n; outline++) {
        is_in_one_block &=
            outline == outlines || outline->pieces.n_pieces == 0 ||
            (sources->n_pieces > 0 &&
             outline->pieces.pieces == outline[-1].pieces.pieces + outline[-1].pieces.n_pieces);
        sources->n_pieces += outline->pieces.n_pieces;
        box = box_union(box, outline->box);
        if (outline->operand == 0)
            sources->n_first = sources->n_pieces;
    }
    island.origin = vec2(exact_origin(box.min.x, box.max.x), exact_origin(box.min.y, box.max.y));
    island.scale = safe_scale(box_diagonal(box));
    sources->box = (Box){vec2_scale(vec2_sub(box.min, island.origin), island.scale),
                         vec2_scale(vec2_sub(box.max, island.origin), island.scale)};
    if (!is_in_one_block || island.scale != 1 || !vec2_is_zero(island.origin))
        copy_sources(&island, outlines, n, progress);
    return island;
}

/* The least radius varies too, up to half the finest tolerance. */
static double least_radius(const Sources *sources, size_t attempt)
{
    return LEAST_WELD_MARGINS * contact_margin(sources->box) * (1 + (double)attempt / 3);
}

/* Snapping by more than the whole shape's size would do nothing more. */
static double snap_radius(const Sources *sources, double tolerance, size_t attempt)
{
    return max2(attempts[attempt][0] * SNAP_SHARE * min2(tolerance, 2 * box_diagonal(sources->box)),
                least_radius(sources, attempt));
}

static double weld_radius(const Sources *sources, double snap, size_t attempt)
{
    const double most = snap / WELDS_PER_SNAP;
    const double usual = min2(WELD_MARGINS * contact_margin(sources->box), most);
    return max2(min2(usual * attempts[attempt][1], most), least_radius(sources, attempt));
}

static Noding try_radii(const Sources *sources, const RegionSpec *spec, size_t attempt,
                        Region *region, Crowding *crowding)
{
    const double snap = snap_radius(sources, spec->tolerance, attempt);
    Progress *progress = spec->progress;
    const ProgressStage stage = progress_stage(progress);

    g_auto(Graph) graph;
    _cpml_graph_init(&graph, sources, snap, progress);
    progress_enter(progress, stage, 0.1, 0.7);
    const Noding noding =
        progress_is_cancelled(progress)
            ? NODING_STOPPED
            : _cpml_graph_node(&graph, weld_radius(sources, snap, attempt), attempt > 0);
    if (noding != NODING_DONE || progress_is_cancelled(progress))
        return progress_is_cancelled(progress) ? NODING_STOPPED : noding;

    progress_enter(progress, stage, 0.7, 1);
    g_clear_pointer(&graph.vertices.cells, g_free);
    g_auto(Fans) fans = _cpml_fans_new(&graph);
    g_autofree Winding *left = g_new(Winding, graph.edges.n + 1);
    if (!_cpml_graph_put_windings(&graph, &fans, spec->is_clean, left))
        return progress_is_cancelled(progress) ? NODING_STOPPED : NODING_UNSETTLED;

    g_autofree guint8 *is_border =
        spec->has_walls ? _cpml_graph_find_face_borders(&graph, &fans, left, spec)
                        : _cpml_graph_find_borders(&graph, &fans, left, spec, crowding);
    _cpml_graph_trace(&graph, &fans, is_border, region, crowding);
    return NODING_DONE;
}

/* Two pieces that both move may meet; and a quiet one must have room beside it whatever moves. Two
 * small operands are seldom apart, and would leave too few quiet. Runs need closed chains. */
static bool screen(const Job *job, const RegionSpec *scaled, Sources *sources)
{
    if (sources->has_walls ||
        (sources->n_first < sources->n_pieces && sources->n_pieces < FEWEST_FOR_ISLANDS)) {
        _cpml_screen_nothing(&sources->screening, sources->pieces, sources->n_pieces);
        return true;
    }

    const double snap = max2(snap_radius(sources, scaled->tolerance, 0),
                             least_radius(sources, G_N_ELEMENTS(attempts)));
    const double reach =
        SNAP_TRAVEL * snap +
        max2(SNAP_TRAVEL * snap, min2(scaled->thinnest, 2 * box_diagonal(sources->box)));
    const size_t most_pairs =
        (job->tangled_pairs > 0 ? job->tangled_pairs : SCREENED_PAIRS) * sources->n_pieces +
        PAIR_ALLOWANCE;

    return _cpml_screen(&sources->screening, sources->pieces, sources->n_pieces, reach, most_pairs,
                        job->tangled_pairs > 0, scaled->progress);
}

static void settle(const Sources *sources, const RegionSpec *spec, const Crowding *crowding,
                   const PieceIndex *index, Region *region)
{
    const Settling settling = {.input = {sources->pieces, sources->n_pieces},
                               .crowding = crowding,
                               .radius = crowding->radius,
                               .contact = weld_radius(sources, crowding->radius, 0),
                               .drift = SNAP_TRAVEL * snap_radius(sources, spec->tolerance, 0),
                               .again = {.fill = FILL_POSITIVE,
                                         .keeps = {{false}, {true}},
                                         .tolerance = spec->thinnest,
                                         .thinnest = spec->thinnest,
                                         .progress = spec->progress,
                                         .is_clean = true}};

    _cpml_region_settle(region, index, &settling);
}

static bool all_have_room(const Region *region)
{
    for (guint i = 0; i < region->contours.n; i++)
        if (!region->contours.at[i].has_room)
            return false;
    return true;
}

static bool is_thick(void *region, size_t index, G_GNUC_UNUSED Chain contour)
{
    return !((const Region *)region)->contours.at[index].is_sliver;
}

/* If all was quiet, the result is the input and has nothing to settle. False if snapping and sieving
 * together would go past the tolerance. */
static bool polish(const Sources *sources, const RegionSpec *spec, size_t attempt,
                   const Crowding *crowding, Region *region)
{
    const bool settles = spec->settles && sources->screening.n_busy > 0;
    if (!settles && all_have_room(region))
        return true;

    g_autoptr(PieceIndex) index = _cpml_index_new_without(
        region->list.pieces, region->list.n, crowding->runs.at, crowding->runs.n, spec->progress);
    _cpml_region_mark_slivers(region, index, spec->thinnest, spec->progress);
    if (attempt < FIRST_GENTLE_ATTEMPT &&
        SNAP_TRAVEL * SNAP_SHARE * spec->tolerance > spec->thinnest / 2 &&
        _cpml_region_has_false_sliver(region, (Operand){sources->pieces, sources->n_pieces},
                                      spec->thinnest, spec->progress))
        return false;
    if (settles)
        settle(sources, spec, crowding, index, region);
    _cpml_region_filter(region, is_thick, region);
    return true;
}

static Noding make_attempts(Sources *sources, const RegionSpec *spec, ProgressStage stage,
                            Region *region)
{
    Crowding crowding = {.radius = snap_radius(sources, spec->thinnest, 0)};
    Noding noding = NODING_UNSETTLED;

    for (size_t i = 0; i < G_N_ELEMENTS(attempts) && noding == NODING_UNSETTLED; i++) {
        progress_enter(spec->progress, stage, 0.2, 0.9);
        noding = try_radii(sources, spec, i, region, &crowding);
        if (noding != NODING_DONE || !(spec->thinnest > 0) || progress_is_cancelled(spec->progress))
            continue;

        progress_enter(spec->progress, stage, 0.9, 1);

        /* The index makes room for the result's, and is seldom needed again. */
        const bool had_index = sources->screening.index != NULL;
        g_clear_pointer(&sources->screening.index, _cpml_index_free);
        if (!polish(sources, spec, i, &crowding, region)) {
            sources->screening.index =
                had_index ? _cpml_index_new(sources->pieces, sources->n_pieces) : NULL;
            region->list.n = region->contours.n = crowding.places.n = crowding.runs.n = 0;
            noding = NODING_UNSETTLED;
            i = FIRST_GENTLE_ATTEMPT - 1;
        }
    }
    g_free(crowding.places.at);
    g_free(crowding.runs.at);
    return noding;
}

static Solving outcome_of(const Job *job, Noding noding)
{
    if (progress_is_cancelled(job->spec->progress))
        _cpml_fail_cancelled(job->error);
    else if (noding == NODING_STOPPED)
        _cpml_fail(job->error, CPML_ERROR_TOO_LARGE,
                   "the outlines cut each other into more than %u parts", MAX_EDGES);
    else if (noding == NODING_UNSETTLED)
        _cpml_fail(job->error, CPML_ERROR_INVALID_ARGUMENT,
                   "the outlines cannot be told apart at a tolerance of %s",
                   _cpml_number_text(job->spec->tolerance).text);
    else
        return SOLVING_DONE;
    return SOLVING_FAILED;
}

static Solving solve_island(const Job *job, const IslandContour *outlines, size_t n, Region *region)
{
    RegionSpec scaled = *job->spec;
    const ProgressStage stage = progress_stage(scaled.progress);
    g_auto(Island) island = gather(outlines, n, scaled.progress);

    if (!(box_diagonal(island.sources.box) > 0))
        return SOLVING_DONE;
    island.sources.has_walls = scaled.has_walls;
    scaled.tolerance *= island.scale;
    scaled.thinnest *= island.scale;
    progress_enter(scaled.progress, stage, 0, 0.2);
    if (!screen(job, &scaled, &island.sources) && job->tangled_pairs > 0 &&
        !progress_is_cancelled(scaled.progress))
        return SOLVING_TANGLED;

    const Noding noding = make_attempts(&island.sources, &scaled, stage, region);
    for (size_t i = 0; i < region->list.n && (island.scale != 1 || !vec2_is_zero(island.origin));
         i++)
        piece_move_back(&region->list.pieces[i], island.origin, island.scale);
    return outcome_of(job, noding);
}

/* An island numbers only its own sources. Its contours and its outlines are both in order. */
static void move_contours(Region *island, const IslandContour *outline, Region *region)
{
    guint n_before = 0;

    for (guint i = 0; i < island->contours.n; i++) {
        const guint source = island->contours.at[i].source;
        while (source >= n_before + outline->pieces.n_pieces)
            n_before += (guint)(outline++)->pieces.n_pieces;
        _cpml_region_add_contour(region, island, i, outline->index + source - n_before);
    }
    island->list.n = island->contours.n = 0;
}

static int compare_keys(const void *a, const void *b)
{
    const guint64 first = *(const guint64 *)a, second = *(const guint64 *)b;
    return (first > second) - (first < second);
}

static void sort_contours(Region *region)
{
    const guint n = region->contours.n;
    g_autofree guint64 *keys = g_new(guint64, n + 1);
    bool is_sorted = true;

    for (guint i = 0; i < n; i++) {
        keys[i] = (guint64)region->contours.at[i].source << 32 | i;
        is_sorted &= i == 0 || keys[i - 1] < keys[i];
    }
    if (is_sorted)
        return;

    g_auto(Region) sorted;
    _cpml_region_init(&sorted);
    qsort(keys, n, sizeof *keys, compare_keys);
    _cpml_piece_list_reserve(&sorted.list, region->list.n);
    for (guint i = 0; i < n; i++)
        _cpml_region_add_contour(&sorted, region, keys[i] & G_MAXUINT32, (guint)(keys[i] >> 32));
    _cpml_region_take(region, &sorted);
}

static Solving solve_islands(const Job *job, const IslandContour *all, size_t n, Region *region)
{
    const RegionSpec *spec = job->spec;
    const ProgressStage stage = progress_stage(spec->progress);
    const double n_pieces = (double)(spec->operands[0].n_pieces + spec->operands[1].n_pieces);
    size_t n_done = 0;
    g_auto(Region) island;

    _cpml_region_init(&island);
    for (size_t from = 0, to = 0; from < n; from = to) {
        const size_t n_before = n_done;
        while (to < n && all[to].island == all[from].island)
            n_done += all[to++].pieces.n_pieces;
        progress_enter(spec->progress, stage, (double)n_before / n_pieces,
                       (double)n_done / n_pieces);

        const Solving solving = solve_island(job, all + from, to - from, &island);
        if (solving != SOLVING_DONE)
            return solving;
        move_contours(&island, all + from, region);
        if (region->list.n > MAX_EDGES) {
            _cpml_fail_too_many_items(job->error);
            return SOLVING_FAILED;
        }
    }
    sort_contours(region);
    return SOLVING_DONE;
}

static IslandContour whole_operand(const RegionSpec *spec, int operand)
{
    IslandContour outline = {
        .pieces = spec->operands[operand], .operand = operand, .box = box_empty()};
    for (size_t i = 0; i < outline.pieces.n_pieces; i++)
        outline.box = box_union(outline.box, piece_rough_box(&outline.pieces.pieces[i]));
    return outline;
}

static Solving solve(const Job *job, Region *region)
{
    const RegionSpec *spec = job->spec;
    if (spec->is_clean || spec->has_walls ||
        spec->operands[0].n_pieces + spec->operands[1].n_pieces < FEWEST_FOR_ISLANDS)
        return solve_island(job, (IslandContour[]){whole_operand(spec, 0), whole_operand(spec, 1)},
                            2, region);

    /* Each of two islands may move by the tolerance. */
    g_autoptr(GArray) outlines =
        _cpml_find_islands(spec->operands, 2 * spec->tolerance, spec->progress);
    const IslandContour *all = &g_array_index(outlines, IslandContour, 0);
    const size_t n = outlines->len;
    if (n > 0 && all[n - 1].island == all->island)
        return solve_island(job, all, n, region);
    return solve_islands(job, all, n, region);
}

bool _cpml_region_solve(const RegionSpec *spec, Region *region, GError **error)
{
    return solve(&(Job){spec, 0, error}, region) == SOLVING_DONE;
}

Solving _cpml_region_try(const RegionSpec *spec, size_t pairs_per_piece, Region *region,
                         GError **error)
{
    const Solving solving = solve(&(Job){spec, pairs_per_piece, error}, region);
    if (solving == SOLVING_TANGLED)
        _cpml_region_clear(region);
    return solving;
}
