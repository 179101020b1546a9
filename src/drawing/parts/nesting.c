/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/parts/nesting.h"

#include "containers/box-tree.h"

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
    return (Ring){.region = indexed_path_of(region), .kind = kind, .area = area_of(region)};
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

static bool relate(Ring *small, Ring *large, const NestingRules *rules, Nesting *nesting,
                   GError **error)
{
    const double margin = fmax(rules->gap, FILE_ROUNDING * box_diagonal(large->region.box));
    const Box wide = box_inflate(large->region.box, margin);
    const bool is_as_wide = box_holds(box_inflate(small->region.box, margin), large->region.box);

    *nesting = APART;
    if (small->kind != large->kind || (!rules->may_overhang && !box_holds(wide, small->region.box)))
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

/* Tries the larger rings near it from the smallest up, so one that lies deep costs no more. */
static bool place_ring(const GPtrArray *rings, guint i, const BoxTree *tree,
                       const NestingRules *rules, GError **error)
{
    Ring *ring = rings->pdata[i];

    *ring = (Ring){.region = ring->region, .kind = ring->kind, .area = ring->area};
    for (int k = (int)i; (k = _cpml_box_tree_find_last(tree, ring->region.box, (guint)k)) >= 0;) {
        Ring *other = rings->pdata[k];
        Nesting nesting = APART;

        if (!relate(ring, other, rules, &nesting, error))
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
    g_autofree Box *boxes = g_new(Box, rings->len);

    g_ptr_array_sort(rings, by_falling_area);
    for (guint i = 0; i < rings->len; i++)
        boxes[i] = ((const Ring *)rings->pdata[i])->region.box;

    g_autoptr(BoxTree) tree = _cpml_box_tree_new(boxes, rings->len);
    const ProgressStage stage = progress_stage(rules->call->progress);

    for (guint i = 0; i < rings->len; i++)
        if (!call_enter_item(rules->call, stage, i, rings->len, error) ||
            !place_ring(rings, i, tree, rules, error))
            return false;
    return true;
}
