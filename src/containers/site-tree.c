/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The tree is implicit: the node of a range of slots is its middle one. */

#include "containers/site-tree.h"

typedef struct {
    Site site;
    guint number;
} Entry;

/* Around the sites that are left in a node's range. */
typedef struct {
    Box points, features;
} Bounds;

struct SiteTree {
    guint n, n_sites;
    Entry *entries;
    Bounds *bounds;
    guint *slots;  /* of each site; NO_SITE if it was not wanted */
    bool *is_held; /* for each site */
};

static guint middle_of(guint low, guint high)
{
    return low + (high - low) / 2;
}

static Bounds bounds_of(const SiteTree *tree, guint low, guint high)
{
    return low < high ? tree->bounds[middle_of(low, high)] : (Bounds){box_empty(), box_empty()};
}

static Bounds bounds_add(Bounds bounds, const Site *site)
{
    return (Bounds){box_add(bounds.points, site->point), box_add(bounds.features, site->feature)};
}

typedef struct {
    bool is_feature, is_y;
} Axis;

static double key_of(const Entry *entry, Axis axis)
{
    const Vec2 v = axis.is_feature ? entry->site.feature : entry->site.point;
    return axis.is_y ? v.y : v.x;
}

static Axis axis_to_cut(const Bounds *bounds, double cluster_size)
{
    const Vec2 points = box_size(bounds->points), features = box_size(bounds->features);
    const bool is_feature = vec2_max_abs(points) <= cluster_size && !vec2_is_zero(features);
    return (Axis){is_feature, is_feature ? features.y > features.x : points.y > points.x};
}

/* Hoare's selection, with pivots that no order of a drawing favours. */
static void select_median(Entry *entries, int n, Axis axis)
{
    for (int low = 0, high = n - 1, round = 1; low < high; round++) {
        const double pivot =
            key_of(&entries[low + (int)(golden_fraction(round) * (high - low))], axis);
        int i = low, j = high;
        while (i <= j) {
            while (key_of(&entries[i], axis) < pivot)
                i++;
            while (key_of(&entries[j], axis) > pivot)
                j--;
            if (i <= j) {
                const Entry swapped = entries[i];
                entries[i++] = entries[j];
                entries[j--] = swapped;
            }
        }
        low = j < n / 2 ? i : low;
        high = n / 2 < i ? j : high;
    }
}

static void build(SiteTree *tree, guint low, guint high, double cluster_size, Progress *progress)
{
    if (low == high || !progress_ticks(progress, high - low))
        return;

    const guint middle = middle_of(low, high);
    Bounds bounds = {box_empty(), box_empty()};
    for (guint i = low; i < high; i++)
        bounds = bounds_add(bounds, &tree->entries[i].site);
    select_median(tree->entries + low, (int)(high - low), axis_to_cut(&bounds, cluster_size));
    tree->bounds[middle] = bounds;
    tree->slots[tree->entries[middle].number] = middle;
    tree->is_held[tree->entries[middle].number] = true;
    build(tree, low, middle, cluster_size, progress);
    build(tree, middle + 1, high, cluster_size, progress);
}

SiteTree *_cpml_site_tree_new_of(const Site *sites, const bool *is_wanted, guint n,
                                 double cluster_size, Progress *progress)
{
    SiteTree *tree = g_new(SiteTree, 1);
    *tree = (SiteTree){0, n, g_new(Entry, n), g_new(Bounds, n), g_new(guint, n), g_new0(bool, n)};
    for (guint i = 0; i < n; i++) {
        tree->slots[i] = NO_SITE;
        if (is_wanted == NULL || is_wanted[i])
            tree->entries[tree->n++] = (Entry){sites[i], i};
    }
    build(tree, 0, tree->n, cluster_size, progress);
    if (progress_is_cancelled(progress))
        tree->n = tree->n_sites = 0;
    return tree;
}

void _cpml_site_tree_free(SiteTree *tree)
{
    g_free(tree->entries);
    g_free(tree->bounds);
    g_free(tree->slots);
    g_free(tree->is_held);
    g_free(tree);
}

bool _cpml_site_tree_holds(const SiteTree *tree, guint site)
{
    return site < tree->n_sites && tree->is_held[site];
}

static bool are_equal(const Bounds *a, const Bounds *b)
{
    return vec2_equal(a->points.min, b->points.min) && vec2_equal(a->points.max, b->points.max) &&
           vec2_equal(a->features.min, b->features.min) &&
           vec2_equal(a->features.max, b->features.max);
}

/* Returns whether they changed. */
static bool update_bounds(SiteTree *tree, guint low, guint high, guint slot)
{
    const guint middle = middle_of(low, high);
    if ((slot < middle && !update_bounds(tree, low, middle, slot)) ||
        (slot > middle && !update_bounds(tree, middle + 1, high, slot)))
        return false;

    const Bounds a = bounds_of(tree, low, middle), b = bounds_of(tree, middle + 1, high);
    const Bounds both = {box_union(a.points, b.points), box_union(a.features, b.features)};
    const Entry *own = &tree->entries[middle];
    const Bounds old = tree->bounds[middle];
    tree->bounds[middle] =
        _cpml_site_tree_holds(tree, own->number) ? bounds_add(both, &own->site) : both;
    return !are_equal(&old, &tree->bounds[middle]);
}

void _cpml_site_tree_set_held(SiteTree *tree, guint site, bool is_held)
{
    if (site >= tree->n_sites || tree->slots[site] == NO_SITE || tree->is_held[site] == is_held)
        return;
    tree->is_held[site] = is_held;
    update_bounds(tree, 0, tree->n, tree->slots[site]);
}

typedef struct {
    const SiteTree *tree;
    const SiteQuery *query;
    guint best;
    double cost;
} Search;

static inline double least_cost(const Search *search, guint low, guint high)
{
    if (low == high)
        return INFINITY;
    const SiteQuery *query = search->query;
    const Site *target = &query->target;
    const Bounds *bounds = &search->tree->bounds[middle_of(low, high)];
    if (!box_contains(box_inflate(bounds->points, query->radius), target->point))
        return INFINITY;

    const Site nearest = {box_nearest(bounds->points, target->point),
                          box_nearest(bounds->features, target->feature)};
    return site_cost(query, &nearest);
}

static void try_entry(Search *search, const Entry *entry)
{
    const SiteQuery *query = search->query;
    if (site_distance(entry->site.point, query->target.point) > query->radius ||
        !_cpml_site_tree_holds(search->tree, entry->number))
        return;

    const double cost = site_cost(query, &entry->site);
    if (cost < search->cost &&
        (query->accepts == NULL || query->accepts(query->data, entry->number))) {
        search->best = entry->number;
        search->cost = cost;
    }
}

static void search_range(Search *search, guint low, guint high)
{
    const guint middle = middle_of(low, high);
    const guint lows[] = {low, middle + 1}, highs[] = {middle, high};
    const double costs[] = {least_cost(search, low, middle), least_cost(search, middle + 1, high)};
    const bool better = costs[1] < costs[0];

    try_entry(search, &search->tree->entries[middle]);
    if (costs[better] < search->cost)
        search_range(search, lows[better], highs[better]);
    if (costs[!better] < search->cost)
        search_range(search, lows[!better], highs[!better]);
}

guint _cpml_site_tree_find(const SiteTree *tree, const SiteQuery *query, double limit)
{
    Search search = {tree, query, NO_SITE, limit};
    if (least_cost(&search, 0, tree->n) < limit)
        search_range(&search, 0, tree->n);
    return search.best;
}
