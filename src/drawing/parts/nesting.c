/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/parts/nesting.h"

#include "drawing/parts/path-tree.h"

/* Files have six digits, so shapes drawn to touch or to be the same differ by this share. */
#define FILE_ROUNDING 1e-6

/* However thin a ring is beside the gap, no more than this share of it is put down to rounding. */
#define MOST_SLACK 0.1

/* A notch is often drawn as a shape centred on the edge, so that half of it is inside, or a little
 * less if the edge is convex. Parts that were placed badly overlap by far less. */
#define LEAST_SHARE_INSIDE 0.4

/* What overhangs is a hole only if it has at most this share of the part's area. Shapes that are
 * more alike are two parts. */
#define LARGEST_NOTCH 0.5

typedef enum {
    APART,
    CROSSING,
    INSIDE,
    SAME
} Nesting;

Ring ring_of(const Path *region, gconstpointer kind)
{
    CpmlPair centroid = {0};

    cpml_path_put_centroid(region, &centroid, NULL);
    return (Ring){.region = indexed_path_of(region),
                  .kind = kind,
                  .area = area_of(region),
                  .centroid = vec2_from_pair(&centroid)};
}

static int by_falling_area(gconstpointer first, gconstpointer second)
{
    const double a = (*(Ring *const *)first)->area, b = (*(Ring *const *)second)->area;

    return (a < b) - (a > b);
}

/* The area that a ring gains or loses if half of its border moves by the gap. */
static double slack_of(const Ring *ring, double gap)
{
    const double strip = gap * cpml_path_get_length(ring->region.path, NULL) / 2;

    return CLAMP(strip, FILE_ROUNDING * ring->area, MOST_SLACK * ring->area);
}

static bool is_notch(const Ring *small, const Ring *large, double outside)
{
    return !ring_is_hole(large) && small->area <= LARGEST_NOTCH * large->area &&
           outside <= (1 - LEAST_SHARE_INSIDE) * small->area;
}

/* -1 on an error. */
static double area_outside(const Ring *small, Ring *large, const CpmlOptions *options,
                           GError **error)
{
    g_autoptr(Path) outside = cut_by_near_region(small->region.path, false, &large->region,
                                                 CPML_CLIP_SIDE_OUTSIDE, options, error);

    return outside != NULL ? area_of(outside) : -1;
}

static double margin_of(Box box, const NestingRules *rules)
{
    return fmax(rules->gap, FILE_ROUNDING * box_diagonal(box));
}

static bool relate(Ring *small, Ring *large, const NestingRules *rules, Nesting *nesting,
                   GError **error)
{
    const double margin = margin_of(large->region.box, rules);
    const bool is_as_wide = box_holds(box_inflate(small->region.box, margin), large->region.box);

    *nesting = APART;
    if (small->kind != large->kind)
        return true;

    const CpmlRelation relation = relate_regions(&small->region, &large->region);

    if (relation == CPML_RELATION_APART)
        return true;

    const double slack = slack_of(small, rules->gap);
    const double outside =
        relation == CPML_RELATION_WITHIN ? 0 : area_outside(small, large, rules->options, error);

    if (outside <= slack)
        *nesting = is_as_wide && large->area - small->area <= 2 * slack ? SAME : INSIDE;
    else if (rules->may_overhang && is_notch(small, large, outside))
        *nesting = INSIDE;
    else if (outside < small->area - slack)
        *nesting = CROSSING;
    return outside >= 0;
}

typedef struct {
    const GPtrArray *rings;
    const NestingRules *rules;
    PathTree tree;
    const Ring *ring; /* that is being placed */
    double slack,
        overhang; /* by what area, and how far, it may stand out of a ring that it is inside */
} Nester;

/* What two regions do not share moves the centroid by at most its share of the area, times their size. So
 * among rings that are alike, only one in much the same place can be round another. */
static bool may_be_inside(const Nester *nester, const Ring *large)
{
    const Ring *ring = nester->ring;
    const double unshared = large->area - ring->area + 2 * nester->slack;

    return vec2_distance(ring->centroid, large->centroid) * ring->area <=
           unshared * box_diagonal(box_union(ring->region.box, large->region.box));
}

/* Whether a ring under the node could tell more. One that is known to cross has only a parent to find. */
static bool may_tell(void *data, size_t node)
{
    const Nester *nester = data;
    const Ring *ring = nester->ring,
               *largest = nester->rings->pdata[nester->tree.boxes->ranges[node].least];
    const BoxNode *own = &nester->tree.boxes->nodes[node];

    return (box_holds(box_inflate(own->box, margin_of(own->box, nester->rules) + nester->overhang),
                      ring->region.box) &&
            (!ring->crosses || !box_node_is_leaf(own) || may_be_inside(nester, largest))) ||
           (nester->rules->may_overhang &&
            (!ring->crosses || ring->area <= LARGEST_NOTCH * largest->area));
}

/* The end of a convex shape, for a share s of its width, has at least s^2 of its area. */
static double overhang_of(const Ring *ring, double slack, const NestingRules *rules)
{
    return rules->may_overhang && ring->area > 0
               ? box_diagonal(ring->region.box) * sqrt(slack / ring->area)
               : 0;
}

/* Tries the larger rings near it from the smallest up, so one that lies deep costs no more. */
static bool place_ring(Nester *nester, guint i, GError **error)
{
    const BoxFilter filter = {may_tell, nester};
    Ring *ring = nester->rings->pdata[i];

    *ring = (Ring){
        .region = ring->region, .kind = ring->kind, .area = ring->area, .centroid = ring->centroid};
    nester->ring = ring;
    nester->slack = slack_of(ring, nester->rules->gap);
    nester->overhang = overhang_of(ring, nester->slack, nester->rules);
    for (int k = (int)i; (k = path_tree_find_last(&nester->tree, i, (guint)k, filter)) >= 0;) {
        Ring *other = nester->rings->pdata[k];
        Nesting nesting = APART;

        if (!relate(ring, other, nester->rules, &nesting, error))
            return false;
        ring->crosses |= nesting == CROSSING;
        if (nesting == SAME || nesting == INSIDE) {
            ring->twin = nesting == SAME ? other : NULL;
            ring->parent = nesting == SAME ? other->parent : other;
            ring->depth = other->depth + (nesting == INSIDE);
            break;
        }
    }
    return true;
}

bool nest_rings(GPtrArray *rings, const NestingRules *rules, GError **error)
{
    const ProgressStage stage = progress_stage(rules->call->progress);
    PathTreeItem *items = g_new(PathTreeItem, rings->len);
    bool goes_on = true;

    g_ptr_array_sort(rings, by_falling_area);
    for (guint i = 0; i < rings->len; i++)
        items[i] = (PathTreeItem){.path = &((const Ring *)rings->pdata[i])->region};

    Nester nester = {rings, rules, .tree = path_tree_new(items, rings->len)};

    for (guint i = 0; i < rings->len && goes_on; i++)
        goes_on = call_enter_item(rules->call, stage, i, rings->len, error) &&
                  place_ring(&nester, i, error);
    path_tree_clear(&nester.tree);
    return goes_on;
}
