/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Tours that always go on to the nearest subpath. A loop is not in the tree of ends until all that is
 * inside it has been visited. */

#include "ops/sort/tour.h"

#include <string.h>

/* The start decides much of a short tour, so more are tried, until they have made this many stops. */
#define STOPS_TO_TRY 2048

typedef struct {
    const Tour *tour;
    guint *first_sites; /* of each stop, and past the last */
    guint *owners;      /* the stop of each site */
    guint *n_inside;    /* for each stop, what it still waits for */
    SiteTree *tree;
} GreedySearch;

static guint count_choices(const Shape *shape, guint subpath, bool moves_seams)
{
    const Chain chain = shape_chain(shape, subpath);

    if (!chain.is_closed)
        return 2;
    return moves_seams ? (guint)chain.n_pieces : 1;
}

static GreedySearch search_new(const Tour *tour, bool moves_seams)
{
    guint *first_sites = g_new0(guint, tour->n + 1);

    for (guint i = 0; i < tour->n; i++)
        first_sites[i + 1] =
            first_sites[i] + count_choices(tour->shape, tour->stops[i].subpath, moves_seams);

    const guint n_sites = first_sites[tour->n];
    g_autofree Site *sites = g_new0(Site, n_sites + 1);
    guint *owners = g_new(guint, n_sites + 1);
    for (guint i = 0; i < tour->n; i++) {
        for (guint site = first_sites[i]; site < first_sites[i + 1]; site++) {
            sites[site].point =
                tour_stop(tour->shape, tour->stops[i].subpath, site - first_sites[i]).entry;
            owners[site] = i;
        }
    }
    return (GreedySearch){tour, first_sites, owners, g_new0(guint, tour->n + 1),
                          _cpml_site_tree_new(sites, n_sites, 0, tour->shape->progress)};
}

static void search_clear(GreedySearch *search)
{
    g_free(search->first_sites);
    g_free(search->owners);
    g_free(search->n_inside);
    _cpml_site_tree_free(search->tree);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GreedySearch, search_clear)

static void offer(const GreedySearch *search, guint stop, bool is_offered)
{
    for (guint site = search->first_sites[stop]; site < search->first_sites[stop + 1]; site++)
        _cpml_site_tree_set_held(search->tree, site, is_offered);
}

/* Tells the loops round a stop that it is yet to come, or that it has been visited. */
static void tell_loops(const GreedySearch *search, guint stop, bool is_visited)
{
    const Tour *tour = search->tour;
    const Enclosure *enclosure = &tour->enclosures[tour->stops[stop].subpath];

    for (guint i = 0; i < enclosure->n; i++) {
        const guint loop = tour->places[enclosure->loops[i]];

        if (loop != NO_SITE && !is_visited)
            search->n_inside[loop]++;
        else if (loop != NO_SITE && --search->n_inside[loop] == 0)
            offer(search, loop, true);
    }
}

/* False once cancelled. */
static bool walk_from(const GreedySearch *search, Vec2 point, TourStop *stops)
{
    const Tour *tour = search->tour;

    for (guint i = 0; i < tour->n; i++)
        tell_loops(search, i, false);
    for (guint i = 0; i < tour->n && progress_tick(tour->shape->progress); i++)
        offer(search, i, search->n_inside[i] == 0);
    for (guint i = 0; i < tour->n; i++) {
        const guint site = find_nearest_site(search->tree, point, G_MAXDOUBLE, NULL, NULL);
        if (site == NO_SITE || !progress_tick(tour->shape->progress))
            return false;

        const guint stop = search->owners[site];
        stops[i] =
            tour_stop(tour->shape, tour->stops[stop].subpath, site - search->first_sites[stop]);
        point = stops[i].exit;
        offer(search, stop, false);
        tell_loops(search, stop, true);
    }
    return true;
}

static double travel_of(const TourStop *stops, guint n)
{
    double travel = 0;

    for (guint i = 1; i < n; i++)
        travel += site_distance(stops[i - 1].exit, stops[i].entry);
    return travel;
}

/* The origin, the start of the first subpath, and then the other ends. */
static Vec2 nth_start(const Tour *tour, guint nth)
{
    if (nth == 0)
        return vec2(0, 0);
    return nth % 2 == 1 ? tour->stops[nth / 2].entry : tour->stops[nth / 2 - 1].exit;
}

static void try_starts(const Tour *tour, bool moves_seams, TourStop *best)
{
    g_auto(GreedySearch) search = search_new(tour, moves_seams);
    g_autofree TourStop *stops = g_new(TourStop, tour->n + 1);
    const guint n_starts = CLAMP(STOPS_TO_TRY / MAX(tour->n, 1), 2, 1 + 2 * tour->n);

    for (guint i = 0; i < n_starts && walk_from(&search, nth_start(tour, i), stops); i++)
        if (travel_of(stops, tour->n) < travel_of(best, tour->n))
            memcpy(best, stops, tour->n * sizeof *stops);
}

void _cpml_tour_search_greedily(const Tour *tour)
{
    g_autofree TourStop *best = g_memdup2(tour->stops, tour->n * sizeof *best);
    bool has_loops = false;

    for (guint i = 0; i < tour->n; i++)
        has_loops |= tour->shape->subpaths[tour->stops[i].subpath].is_closed;
    try_starts(tour, false, best);
    if (has_loops)
        try_starts(tour, true, best);
    memcpy(tour->stops, best, tour->n * sizeof *best);
    tour_note_places(tour, 0, tour->n);
}
