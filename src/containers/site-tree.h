/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A k-d tree for matching things up: it finds the best site near a point, and forgets those that
 * are taken. */

#ifndef CPML_CONTAINERS_SITE_TREE_H
#define CPML_CONTAINERS_SITE_TREE_H

#include "containers/progress.h"
#include "math/box.h"

#define NO_SITE G_MAXUINT

typedef struct {
    Vec2 point;
    Vec2 feature; /* whatever else tells sites apart, such as a heading */
} Site;

typedef struct SiteTree SiteTree;

/* Sites within `cluster_size` of each other are sorted by their features. Once cancelled, the tree is
 * empty. With `is_wanted` NULL it holds all sites. */
SiteTree *_cpml_site_tree_new_of(const Site *sites, const bool *is_wanted, guint n,
                                 double cluster_size, Progress *progress);

static inline SiteTree *_cpml_site_tree_new(const Site *sites, guint n, double cluster_size,
                                            Progress *progress)
{
    return _cpml_site_tree_new_of(sites, NULL, n, cluster_size, progress);
}

void _cpml_site_tree_free(SiteTree *tree);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SiteTree, _cpml_site_tree_free)

bool _cpml_site_tree_holds(const SiteTree *tree, guint site);

/* Removes one of the sites that the tree was made of, or brings it back. */
void _cpml_site_tree_set_held(SiteTree *tree, guint site, bool is_held);

static inline void _cpml_site_tree_remove(SiteTree *tree, guint site)
{
    _cpml_site_tree_set_held(tree, site, false);
}

typedef struct {
    Site target;
    double radius;
    double point_weight;
    bool (*accepts)(const void *data, guint site); /* or NULL for all */
    const void *data;
} SiteQuery;

/* Most of these are 0, for which vec2_distance() takes its slow way. */
static inline double site_distance(Vec2 a, Vec2 b)
{
    return vec2_equal(a, b) ? 0 : vec2_distance(a, b);
}

static inline double site_cost(const SiteQuery *query, const Site *site)
{
    return max2(query->point_weight * site_distance(site->point, query->target.point),
                site_distance(site->feature, query->target.feature));
}

/* The accepted site within the radius whose cost is least, and less than `limit`; or NO_SITE. */
guint _cpml_site_tree_find(const SiteTree *tree, const SiteQuery *query, double limit);

#endif
