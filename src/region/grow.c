/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Growing and shrinking: clean the region, then add or take away what a pen sweeps along its border.
 *
 * With round joins that is the whole stroke of the border. Its inner half changes nothing, but makes
 * the result independent of which way a horn or a loop finer than the tolerance turns. Miters and
 * bevels on the inner half would poke through thin parts, so with those only the outer side is
 * drawn; it winds round the region and what it sweeps, all with one sign. */

#include "cpml/cpml-region.h"

#include "ops/side.h"
#include "region/region.h"

/* How the tolerance is shared. Where approximate sides nearly touch they may cross, and the slivers
 * that this leaves, twice the sides' share thick, must be thin enough for the last step to remove. */
#define CLEANING_SHARE 0.03
#define SIDE_SHARE 0.27
#define UNION_SHARE 0.7

/* A hair grows wide and a crack opens wide, so only what rounding may have made is cleaned away. */
static double cleaning_tolerance(const Shape *shape, double tolerance)
{
    return min2(CLEANING_SHARE * tolerance, _cpml_region_rounding(shape->rough_box));
}

static void collect(void *list, const Piece *piece)
{
    piece_list_add(list, *piece);
}

static bool draw_side(SidePen *pen, Chain contour, bool is_reversed, GError **error)
{
    Vec2 heading;
    if (!_cpml_side_draw(pen, contour, is_reversed, &heading, error))
        return false;
    if (pen->has_started)
        _cpml_side_line_to(pen, pen->start);
    pen->has_started = false;
    return ((const PieceList *)pen->data)->n <= MAX_ITEMS || _cpml_fail_too_many_items(error);
}

static bool draw_sides(SidePen *pen, const Region *region, GError **error)
{
    for (size_t i = 0; i < region->ends->len; i++) {
        const Chain contour = region_contour(region, i);
        if (_cpml_side_is_empty(pen, contour))
            continue;
        pen->kind = _cpml_side_kind_for_closed(pen, contour);
        if (!draw_side(pen, contour, false, error) ||
            (pen->join == CAIRO_LINE_JOIN_ROUND && !draw_side(pen, contour, true, error)))
            return false;
    }
    return true;
}

static RegionSpec spec_for_result(const SidePen *pen, const Region *region, double distance)
{
    const PieceList *sides = pen->data;
    const Operand swept = {sides->pieces, sides->n};

    if (pen->join != CAIRO_LINE_JOIN_ROUND)
        return (RegionSpec){.operands = {swept}, .fill = FILL_POSITIVE, .keeps = {{false}, {true}}};
    return (RegionSpec){.operands = {{region->list.pieces, region->list.n}, swept},
                        .fill = FILL_NONZERO,
                        .keeps = {{false, distance > 0}, {true, distance > 0}}};
}

/**
 * cpml_path_grow:
 * @path: a region
 * @distance: how far to move its border outwards; negative to shrink it
 * @options: (nullable): the tolerance, fill rule, line join, miter limit and keep_arcs
 * @error: return location for an error
 *
 * Makes the region larger or smaller, whichever way its contours run. Holes close, necks split,
 * and a region that vanishes gives an empty path. Parts that enclose no area are no part of the
 * region, and do not grow; cpml_path_stroke() widens lines. Every crack opens on shrinking, however
 * thin: cpml_path_remove_overlaps() closes those between parts that were only drawn to fit.
 *
 * With round joins the result is the set of points whose signed distance from the region is at
 * most @distance. With the others, the corners that the border moves away from are mitred or
 * bevelled. Lines and arcs give lines and arcs, which keep_arcs leaves exact.
 *
 * Returns: (transfer full): the clean outline, for cpml_path_destroy(), or %NULL on error
 */
cairo_path_t *cpml_path_grow(const cairo_path_t *path, double distance, const CpmlOptions *options,
                             GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);
    if (distance == 0)
        return cpml_path_remove_overlaps(path, options, error);

    /* The region lies on the side of its normals, so outwards is against them. */
    SidePen pen;
    RegionSpec spec;
    g_auto(Shape) shape;
    if (!_cpml_shape_read_closed(&shape, path, error) ||
        !_cpml_check_number(distance, "distance", error) ||
        !_cpml_side_pen_init(&pen, &shape, -distance, options, error) ||
        !_cpml_region_spec_for(&shape, options, cleaning_tolerance(&shape, pen.tolerance), &spec,
                               error))
        return NULL;

    const double tolerance = pen.tolerance;
    g_auto(Region) region;
    _cpml_region_init(&region);
    g_auto(PieceList) sides;
    piece_list_init(&sides);
    pen.tolerance = SIDE_SHARE * tolerance;
    pen.emit = collect;
    pen.data = &sides;
    if (!_cpml_region_solve(&spec, &region, error) || !draw_sides(&pen, &region, error))
        return NULL;

    spec = spec_for_result(&pen, &region, distance);
    spec.tolerance = UNION_SHARE * tolerance;
    spec.thinnest = tolerance;
    return _cpml_region_to_path(&spec, options, error);
}
