/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "region/solve-island.h"

#include "geom/curve/contact-margin.h"
#include "region/graph/borders.h"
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

/* Two operands with curves and fewer pieces than this are seldom apart, and would leave too few quiet. */
#define FEWEST_CURVES_TO_SCREEN 128

/* In the thinnest faces that stay. A triangle whose corners are this far from the sides across from them
 * holds a disc of that thickness. */
#define TRIANGLE_HEIGHT 1.5

/* An attempt fails only by a coincidence on the scale of its radii, so others have other radii.
 * The factors are for the snap radius and the weld radius. */
static const double attempts[][2] = {{1, 1},      {1, 7.3},    {0.83, 0.21}, {0.71, 61},
                                     {0.59, 2.9}, {0.47, 470}, {0.37, 0.04}, {0.29, 3700}};

/* From this attempt on, snapping travels under half the tolerance, which leaves the sieve its half. */
#define FIRST_GENTLE_ATTEMPT 4

/* For a small job nothing else would be quicker, however many pairs it has. */
#define PAIR_ALLOWANCE 2048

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

static inline bool is_moved(const Island *island)
{
    return island->scale != 1 || !vec2_is_zero(island->origin);
}

static void move_back(const Island *island, Region *region)
{
    for (size_t i = 0; i < region->list.n && is_moved(island); i++)
        piece_move_back(&region->list.pieces[i], island->origin, island->scale);
}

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
    const bool moves = is_moved(island);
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
    if (!is_in_one_block || is_moved(&island))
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

/* Two pieces that both move may meet; and a quiet one must have room beside it whatever moves. Runs need
 * closed chains. */
static bool screen(const RegionSpec *spec, TangleLimit limit, Sources *sources)
{
    const guint n = (guint)sources->n_pieces;

    if (sources->has_walls || (sources->n_first < n && n < FEWEST_CURVES_TO_SCREEN &&
                               !pieces_are_lines(sources->pieces, n))) {
        _cpml_screen_nothing(&sources->screening, sources->pieces, n);
        return true;
    }

    const double travel = SNAP_TRAVEL * max2(snap_radius(sources, spec->tolerance, 0),
                                             least_radius(sources, G_N_ELEMENTS(attempts)));
    const double thinnest = min2(spec->thinnest, 2 * box_diagonal(sources->box));

    return _cpml_screen(&sources->screening, sources->pieces, n,
                        max2(travel + max2(travel, thinnest), TRIANGLE_HEIGHT * thinnest),
                        limit.pairs > 0 ? limit.pairs * n + PAIR_ALLOWANCE : 0,
                        limit.crossings > 0 ? (size_t)(limit.crossings * n) + PAIR_ALLOWANCE
                                            : G_MAXSIZE,
                        spec->progress);
}

/* One graph of an island, and what is found on it. */
typedef struct {
    Graph graph;
    Fans fans;
    Borders borders;
    bool is_cleared;
} Attempt;

static void attempt_clear(Attempt *attempt)
{
    if (attempt->is_cleared)
        return;
    _cpml_borders_clear(&attempt->borders);
    _cpml_fans_clear(&attempt->fans);
    _cpml_graph_clear(&attempt->graph);
    attempt->is_cleared = true;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Attempt, attempt_clear)

static bool mark_borders(Attempt *attempt, const RegionSpec *spec)
{
    g_autofree Winding *left = g_new(Winding, attempt->graph.edges.n + 1);

    if (!_cpml_graph_put_windings(&attempt->graph, &attempt->fans, spec->is_clean, left))
        return false;
    _cpml_graph_mark_borders(&attempt->graph, &attempt->fans, left, spec);
    return true;
}

static Noding find_borders(Attempt *attempt, Sources *sources, const RegionSpec *spec,
                           size_t number)
{
    const double snap = snap_radius(sources, spec->tolerance, number);
    Progress *progress = spec->progress;
    const ProgressStage stage = progress_stage(progress);

    attempt->fans = (Fans){0};
    attempt->borders = (Borders){0};
    attempt->is_cleared = false;
    _cpml_graph_init(&attempt->graph, sources, snap, progress);
    progress_enter(progress, stage, 0.1, 0.7);
    const Noding noding =
        progress_is_cancelled(progress)
            ? NODING_STOPPED
            : _cpml_graph_node(&attempt->graph, weld_radius(sources, snap, number), number > 0);
    if (noding != NODING_DONE || progress_is_cancelled(progress))
        return progress_is_cancelled(progress) ? NODING_STOPPED : noding;

    progress_enter(progress, stage, 0.7, 1);
    attempt->fans = _cpml_fans_new(&attempt->graph);
    if (mark_borders(attempt, spec) &&
        _cpml_borders_follow(&attempt->borders, &attempt->graph, &attempt->fans))
        return NODING_DONE;
    return progress_is_cancelled(progress) ? NODING_STOPPED : NODING_UNSETTLED;
}

static void settle(const Sources *sources, const RegionSpec *spec, const PieceIndex *index,
                   Region *region)
{
    const double radius = snap_radius(sources, spec->thinnest, 0);
    const Settling settling = {.input = {sources->pieces, sources->n_pieces},
                               .radius = radius,
                               .contact = weld_radius(sources, radius, 0),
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

/* Sieves and settles the pieces that are not calm. False if snapping and sieving together would go past the
 * tolerance. */
static bool polish(const Sources *sources, const RegionSpec *spec, size_t attempt,
                   const ItemRanges *calm, Region *region)
{
    if (!spec->settles && all_have_room(region))
        return true;

    g_autoptr(PieceIndex) index = _cpml_index_new_without(region->list.pieces, region->list.n,
                                                          calm->at, calm->n, spec->progress);
    _cpml_region_mark_slivers(region, index, spec->thinnest, spec->progress);
    if (attempt < FIRST_GENTLE_ATTEMPT &&
        SNAP_TRAVEL * SNAP_SHARE * spec->tolerance > spec->thinnest / 2 &&
        _cpml_region_has_false_sliver(region, (Operand){sources->pieces, sources->n_pieces},
                                      spec->thinnest, spec->progress))
        return false;
    if (spec->settles)
        settle(sources, spec, index, region);
    _cpml_region_filter(region, is_thick, region);
    return true;
}

/* Traces the loops into the region, but for calm ones that can go straight to a writer later. The others then
 * get the numbers of their loops for sources. Returns whether one is crowded. */
static bool trace_loops(const Borders *borders, const RegionSpec *spec, Region *region,
                        ItemRanges *calm)
{
    const BorderLoops *loops = &borders->loops;
    size_t n_pieces = 0;
    bool is_crowded = false;

    for (const BorderLoop *loop = loops->at; loop != flat_end(loops); loop++) {
        n_pieces += loop->is_crowded || spec->writer == NULL ? loop->n_pieces : 0;
        is_crowded |= loop->is_crowded;
    }
    _cpml_piece_list_reserve(&region->list, n_pieces);
    for (guint i = 0; i < loops->n && n_pieces > 0 && !progress_is_cancelled(spec->progress); i++) {
        if (!loops->at[i].is_crowded && spec->writer != NULL)
            continue;
        _cpml_borders_trace(borders, &loops->at[i], region, is_crowded ? calm : NULL);
        if (spec->writer != NULL)
            region->contours.at[region->contours.n - 1].source = i;
    }
    return is_crowded;
}

/* Writes the calm loops, with the region's contours in their places among them, and empties that. */
static void write_loops(const Island *island, const Borders *borders, Region *region,
                        Writer *writer)
{
    const BorderLoops *loops = &borders->loops;
    size_t n_pieces = region->list.n;
    guint next = 0;
    g_auto(Region) one;

    _cpml_region_init(&one);
    for (guint i = 0; i < loops->n; i++)
        n_pieces += loops->at[i].is_crowded ? 0 : loops->at[i].n_pieces;
    writer_reserve_lines(writer, n_pieces, loops->n);
    for (guint i = 0; i < loops->n && writer_step(writer, i, loops->n); i++) {
        for (; next < region->contours.n && region->contours.at[next].source == i; next++)
            _cpml_writer_chain(writer, region_contour(region, next));
        if (loops->at[i].is_crowded)
            continue;
        one.list.n = one.contours.n = 0;
        _cpml_borders_trace(borders, &loops->at[i], &one, NULL);
        move_back(island, &one);
        _cpml_writer_chain(writer, region_contour(&one, 0));
    }
    _cpml_region_clear(region);
}

/* NODING_TOO_COARSE if it has to be done again with less snapping. */
static Noding draw_borders(Island *island, const RegionSpec *spec, size_t number, Attempt *attempt,
                           Region *region)
{
    Sources *sources = &island->sources;
    ItemRanges calm = {0};

    /* Quiet sources are out of reach of whatever tracing may move. */
    if (!sources->screening.has_crossed)
        g_clear_pointer(&sources->screening.index, _cpml_index_free);

    const bool is_crowded = trace_loops(&attempt->borders, spec, region, &calm);
    const bool has_more = region->contours.n < attempt->borders.loops.n && spec->writer != NULL;

    /* That makes room for the result's index. */
    if (!has_more)
        attempt_clear(attempt);
    g_clear_pointer(&sources->screening.index, _cpml_index_free);

    const bool is_done = !is_crowded || !(spec->thinnest > 0) ||
                         progress_is_cancelled(spec->progress) ||
                         polish(sources, spec, number, &calm, region);

    g_free(calm.at);
    if (!is_done) {
        sources->screening.index = _cpml_index_new(sources->pieces, sources->n_pieces);
        region->list.n = region->contours.n = 0;
        return NODING_TOO_COARSE;
    }
    move_back(island, region);
    if (has_more)
        write_loops(island, &attempt->borders, region, spec->writer);
    return NODING_DONE;
}

static Noding make_attempt(Island *island, const RegionSpec *spec, size_t number,
                           ProgressStage stage, Region *region)
{
    g_auto(Attempt) attempt;

    progress_enter(spec->progress, stage, 0.2, 0.8);
    const Noding noding = find_borders(&attempt, &island->sources, spec, number);

    progress_enter(spec->progress, stage, 0.8, 1);
    return noding == NODING_DONE ? draw_borders(island, spec, number, &attempt, region) : noding;
}

static Noding make_attempts(Island *island, const RegionSpec *spec, ProgressStage stage,
                            Region *region)
{
    for (size_t number = 0; number < G_N_ELEMENTS(attempts);) {
        const Noding noding = make_attempt(island, spec, number, stage, region);

        if (noding == NODING_DONE || noding == NODING_STOPPED)
            return noding;
        _cpml_screening_forgo_crossings(&island->sources.screening);
        number = noding == NODING_TOO_COARSE ? FIRST_GENTLE_ATTEMPT
                                             : number + (noding == NODING_UNSETTLED);
    }
    return NODING_UNSETTLED;
}

static Solving outcome_of(const RegionSpec *spec, Noding noding, GError **error)
{
    if (progress_is_cancelled(spec->progress))
        _cpml_fail_cancelled(error);
    else if (noding == NODING_STOPPED)
        _cpml_fail(error, CPML_ERROR_TOO_LARGE,
                   "the outlines cut each other into more than %u parts", MAX_EDGES);
    else if (noding == NODING_UNSETTLED)
        _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                   "the outlines cannot be told apart at a tolerance of %s",
                   _cpml_number_text(spec->tolerance).text);
    else
        return SOLVING_DONE;
    return SOLVING_FAILED;
}

Solving _cpml_solve_island(const RegionSpec *spec, const IslandContour *outlines, size_t n,
                           TangleLimit limit, Region *region, GError **error)
{
    RegionSpec scaled = *spec;
    const ProgressStage stage = progress_stage(spec->progress);
    g_auto(Island) island = gather(outlines, n, spec->progress);

    if (!(box_diagonal(island.sources.box) > 0))
        return SOLVING_DONE;
    island.sources.has_walls = spec->has_walls;
    scaled.tolerance *= island.scale;
    scaled.thinnest *= island.scale;
    progress_enter(spec->progress, stage, 0, 0.2);
    if (!screen(&scaled, limit, &island.sources) && limit.pairs > 0 &&
        !progress_is_cancelled(spec->progress))
        return SOLVING_TANGLED;
    return outcome_of(spec, make_attempts(&island, &scaled, stage, region), error);
}
