/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* From closed outlines to a region, island by island. */

#include "region/solve-island.h"

/* Fewer pieces than this are solved as one island: sorting them out would gain nothing. */
#define FEWEST_FOR_ISLANDS 128

typedef struct {
    const RegionSpec *spec;
    TangleLimit limit;
    GError **error;
} Job;

static Solving solve_island(const Job *job, const IslandContour *outlines, size_t n, Region *region)
{
    return _cpml_solve_island(job->spec, outlines, n, job->limit, region, job->error);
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
    RegionSpec spec = *job->spec;
    const ProgressStage stage = progress_stage(spec.progress);
    const double n_pieces = (double)(spec.operands[0].n_pieces + spec.operands[1].n_pieces);
    size_t n_done = 0;
    g_auto(Region) island;

    /* The contours of different islands come in turns. */
    spec.writer = NULL;
    _cpml_region_init(&island);
    for (size_t from = 0, to = 0; from < n; from = to) {
        const size_t n_before = n_done;
        while (to < n && all[to].island == all[from].island)
            n_done += all[to++].pieces.n_pieces;
        progress_enter(spec.progress, stage, (double)n_before / n_pieces,
                       (double)n_done / n_pieces);

        const Solving solving =
            _cpml_solve_island(&spec, all + from, to - from, job->limit, &island, job->error);
        if (solving != SOLVING_DONE)
            return solving;
        move_contours(&island, all + from, region);
        if (region->list.n > MAX_ITEMS) {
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
    return solve(&(Job){spec, {0, 0}, error}, region) == SOLVING_DONE;
}

Solving _cpml_region_try(const RegionSpec *spec, TangleLimit limit, Region *region, GError **error)
{
    const Solving solving = solve(&(Job){spec, limit, error}, region);
    if (solving == SOLVING_TANGLED)
        _cpml_region_clear(region);
    return solving;
}
