/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The order in which one pen visits its subpaths. It may start and end anywhere. */

#ifndef CPML_OPS_SORT_TOUR_H
#define CPML_OPS_SORT_TOUR_H

#include "containers/site-tree.h"
#include "ops/sort/enclosure.h"

/* A way to draw a subpath. */
typedef struct {
    guint subpath;
    guint seam;       /* the piece with which a loop starts */
    bool is_reversed; /* it means nothing for a loop */
    Vec2 entry, exit;
} TourStop;

typedef struct {
    const Shape *shape;
    const Enclosure *enclosures; /* for each subpath, the loops that must come later */
    guint
        *places; /* for each subpath, its place among the stops; NO_SITE if it is of another tour */
    TourStop *stops; /* at first in an order that the enclosures allow */
    guint n;
} Tour;

/* For a loop the choice is of a seam. Otherwise it is 0, or 1 for backwards. */
static inline TourStop tour_stop(const Shape *shape, guint subpath, guint choice)
{
    const Chain chain = shape_chain(shape, subpath);

    if (chain.is_closed) {
        const Vec2 node = piece_start(&chain.pieces[choice]);
        return (TourStop){subpath, choice, false, node, node};
    }

    const Vec2 ends[] = {piece_start(chain.pieces), piece_end(&chain.pieces[chain.n_pieces - 1])};
    return (TourStop){subpath, 0, choice > 0, ends[choice > 0], ends[choice == 0]};
}

static inline void tour_note_places(const Tour *tour, guint first, guint end)
{
    for (guint i = first; i < end; i++)
        tour->places[tour->stops[i].subpath] = i;
}

/* The nearest site that is accepted, and nearer than the limit; or NO_SITE. */
static inline guint find_nearest_site(const SiteTree *tree, Vec2 point, double limit,
                                      bool (*accepts)(const void *data, guint site),
                                      const void *data)
{
    return _cpml_site_tree_find(tree, &(SiteQuery){{point, {0, 0}}, limit, 1, accepts, data},
                                limit);
}

/* Takes the shortest of the tour as it is, and of several that always go to the nearest subpath. */
void _cpml_tour_search_greedily(const Tour *tour);

/* Shortens it by reversing stretches, and by moving seams. */
void _cpml_tour_improve(const Tour *tour);

/* Reverses the stops from `first` to `last`, unless that would put a loop before what is inside it. */
bool _cpml_tour_reverse(const Tour *tour, guint first, guint last);

#endif
