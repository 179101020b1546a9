/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/parts/nesting.h"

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
} Relation;

Ring ring_of(const Path *region, gconstpointer kind)
{
    return (Ring){.outline = outline_of_region(region), .kind = kind, .area = area_of(region)};
}

static int by_falling_area(gconstpointer first, gconstpointer second)
{
    const double a = (*(Ring *const *)first)->area, b = (*(Ring *const *)second)->area;

    return (a < b) - (a > b);
}

/* The area that a ring gains or loses if half of its border moves by the gap. */
static double slack_of(const Ring *ring, double gap)
{
    const double strip = gap * cpml_path_get_length(ring->outline.path, NULL) / 2;

    return CLAMP(strip, FILE_ROUNDING * ring->area, MOST_SLACK * ring->area);
}

static bool is_notch(const Ring *small, const Ring *large, double outside)
{
    return !ring_is_hole(large) && small->area <= LARGEST_NOTCH * large->area &&
           outside <= (1 - LEAST_SHARE_INSIDE) * small->area;
}

static bool relate(Ring *small, Ring *large, const NestingRules *rules, Relation *relation,
                   GError **error)
{
    const double margin = fmax(rules->gap, FILE_ROUNDING * box_diagonal(large->outline.box));
    const Box wide = box_widen(large->outline.box, margin);
    const bool is_as_wide = box_holds(box_widen(small->outline.box, margin), large->outline.box);
    bool do_touch = false, do_borders_meet = false;

    *relation = APART;
    if (small->kind != large->kind ||
        (!rules->may_overhang && !box_holds(wide, small->outline.box)))
        return true;
    if (!outlines_touch(&small->outline, &large->outline, &do_touch, &do_borders_meet, error))
        return false;
    if (!do_touch)
        return true;

    const double slack = slack_of(small, rules->gap);
    const double outside = do_borders_meet ? outline_area_outside(&small->outline, &large->outline,
                                                                  rules->options, error)
                                           : 0;

    if (outside <= slack)
        *relation = is_as_wide && large->area - small->area <= 2 * slack ? SAME : INSIDE;
    else if (rules->may_overhang && is_notch(small, large, outside))
        *relation = INSIDE;
    else if (outside < small->area - slack)
        *relation = CROSSING;
    return outside >= 0;
}

/* Tries the larger rings near it from the smallest up, so one that lies deep costs no more. */
static bool place_ring(const GPtrArray *rings, guint i, const BoxTree *tree,
                       const NestingRules *rules, GError **error)
{
    Ring *ring = rings->pdata[i];

    *ring = (Ring){.outline = ring->outline, .kind = ring->kind, .area = ring->area};
    for (int k = (int)i; (k = box_tree_find_last(tree, ring->outline.box, (guint)k)) >= 0;) {
        Ring *other = rings->pdata[k];
        Relation relation = APART;

        if (!relate(ring, other, rules, &relation, error))
            return false;
        ring->crosses |= relation == CROSSING;
        if (relation == SAME || relation == INSIDE) {
            ring->twin = relation == SAME ? other : NULL;
            ring->parent = relation == SAME ? other->parent : other;
            ring->depth = other->depth + (relation == INSIDE);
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
        boxes[i] = ((const Ring *)rings->pdata[i])->outline.box;

    g_autoptr(BoxTree) tree = box_tree_new(boxes, rings->len);

    for (guint i = 0; i < rings->len; i++)
        if (!place_ring(rings, i, tree, rules, error))
            return false;
    return true;
}
