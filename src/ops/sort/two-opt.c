/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Shortening a tour by 2-opt moves. Reversing a stretch replaces the two moves of the pen at its ends
 * by two others: one between two exits, and one between two entries. It can gain only if one of those
 * is shorter than the move that it replaces at one of its ends, so each end tries just the ends that
 * are nearer than its neighbour in the tour. */

#include "ops/sort/tour.h"

/* These three bound the work for each stop. Doubling them gains less than 1% on random lines. */
#define MAX_PASSES 6
#define MAX_PARTNERS 6
#define MAX_REVERSED 2000

/* Of the moves that are replaced: a smaller gain may be rounding, and would turn equal tours about. */
#define LEAST_GAIN 1e-9

/* Site 2 i is the start of subpaths[i], and the next its end. */
typedef struct {
    const Tour *tour;
    const guint *subpaths;
    const SiteTree *tree;
    guint site; /* that looks for a partner */
    guint tried[MAX_PARTNERS], n_tried;
} PartnerSearch;

bool _cpml_tour_reverse(const Tour *tour, guint first, guint last)
{
    TourStop *stops = tour->stops;

    for (guint i = first; i < last; i++) {
        const Enclosure *enclosure = &tour->enclosures[stops[i].subpath];

        for (guint k = 0; k < enclosure->n; k++)
            if (tour->places[enclosure->loops[k]] <= last)
                return false;
    }
    for (guint i = first; 2 * i <= first + last; i++) {
        const TourStop a = stops[i], b = stops[first + last - i];

        stops[i] = (TourStop){b.subpath, b.seam, !b.is_reversed, b.exit, b.entry};
        stops[first + last - i] = (TourStop){a.subpath, a.seam, !a.is_reversed, a.exit, a.entry};
    }
    tour_note_places(tour, first, last + 1);
    return true;
}

/* From the stop before a place to a point, and from a point to the stop at a place. The ends of the
 * tour are free. */
static double travel_to(const Tour *tour, guint place, Vec2 point)
{
    return place > 0 ? site_distance(tour->stops[place - 1].exit, point) : 0;
}

static double travel_from(const Tour *tour, Vec2 point, guint place)
{
    return place < tour->n ? site_distance(point, tour->stops[place].entry) : 0;
}

static bool reverse_if_shorter(const Tour *tour, guint first, guint last)
{
    const Vec2 entry = tour->stops[first].entry, exit = tour->stops[last].exit;
    const double before = travel_to(tour, first, entry) + travel_from(tour, exit, last + 1);
    const double after = travel_to(tour, first, exit) + travel_from(tour, entry, last + 1);

    return after < before * (1 - LEAST_GAIN) && last - first < MAX_REVERSED &&
           _cpml_tour_reverse(tour, first, last);
}

static guint place_of(const PartnerSearch *search, guint site)
{
    return search->tour->places[search->subpaths[site / 2]];
}

static bool is_exit(const PartnerSearch *search, guint site)
{
    return (site % 2 == 1) != search->tour->stops[place_of(search, site)].is_reversed;
}

static bool is_untried(const void *data, guint site)
{
    const PartnerSearch *search = data;

    for (guint i = 0; i < search->n_tried; i++)
        if (search->tried[i] == site)
            return false;
    return site != search->site && is_exit(search, site) == is_exit(search, search->site);
}

/* Returns whether the tour is shorter. */
static bool find_partner(PartnerSearch *search)
{
    const Tour *tour = search->tour;
    const guint place = place_of(search, search->site);
    const bool leaves = is_exit(search, search->site);
    const Vec2 point = leaves ? tour->stops[place].exit : tour->stops[place].entry;
    const double travel =
        leaves ? travel_from(tour, point, place + 1) : travel_to(tour, place, point);

    for (search->n_tried = 0; search->n_tried < MAX_PARTNERS; search->n_tried++) {
        const guint partner = find_nearest_site(search->tree, point, travel, is_untried, search);
        if (partner == NO_SITE)
            break;

        const guint low = MIN(place, place_of(search, partner)),
                    high = MAX(place, place_of(search, partner));
        if (leaves ? reverse_if_shorter(tour, low + 1, high)
                   : reverse_if_shorter(tour, low, high - 1))
            return true;
        search->tried[search->n_tried] = partner;
    }
    return false;
}

static void reverse_stretches(const Tour *tour)
{
    Progress *progress = tour->shape->progress;
    g_autofree Site *sites = g_new0(Site, 2 * (size_t)tour->n + 1);
    g_autofree guint *subpaths = g_new(guint, tour->n + 1);
    bool has_gained = true;

    for (size_t i = 0; i < tour->n; i++) {
        const TourStop *stop = &tour->stops[i];

        subpaths[i] = stop->subpath;
        sites[2 * i + stop->is_reversed].point = stop->entry;
        sites[2 * i + !stop->is_reversed].point = stop->exit;
    }

    g_autoptr(SiteTree) tree = _cpml_site_tree_new(sites, 2 * tour->n, 0, progress);
    PartnerSearch search = {tour, subpaths, .tree = tree};
    for (int pass = 0; pass < MAX_PASSES && has_gained; pass++) {
        has_gained = false;
        for (search.site = 0; search.site < 2 * tour->n &&
                              progress_step(progress, (size_t)pass * tour->n + search.site / 2,
                                            (size_t)MAX_PASSES * tour->n);
             search.site++)
            has_gained |= find_partner(&search);
    }
}

static double travel_through(const Tour *tour, guint place, Vec2 seam)
{
    return travel_to(tour, place, seam) + travel_from(tour, seam, place + 1);
}

static void move_seams(const Tour *tour)
{
    for (guint i = 0; i < tour->n; i++) {
        TourStop *stop = &tour->stops[i];
        const Chain chain = shape_chain(tour->shape, stop->subpath);
        double least = travel_through(tour, i, stop->entry);

        for (guint k = 0;
             chain.is_closed && k < chain.n_pieces && progress_tick(tour->shape->progress); k++) {
            const double travel = travel_through(tour, i, piece_start(&chain.pieces[k]));

            if (travel < least * (1 - LEAST_GAIN)) {
                least = travel;
                *stop = tour_stop(tour->shape, stop->subpath, k);
            }
        }
    }
}

void _cpml_tour_improve(const Tour *tour)
{
    move_seams(tour);
    reverse_stretches(tour);
    move_seams(tour);
}
