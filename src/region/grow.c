/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Growing and shrinking: clean the region, draw the side of each contour, and keep what those sides
 * wind round positively.
 *
 * With round joins, the sides wind round a point as often as the region has parts within the distance
 * of it, less the holes that lie wholly within that distance. Such holes vanish anyway, and are left
 * out beforehand. Shrinking is the same, with the outside for the region. */

#include "cpml/cpml-region.h"

#include "geom/piece-area.h"
#include "ops/side.h"
#include "region/region.h"

/* How the tolerance is shared. Cleaning gets little, since a crack that it closes or a hair that it
 * drops would have grown wide. Where approximate sides nearly touch they may cross, and the slivers
 * that this leaves, twice the sides' share thick, must be thin enough for the last step to remove. */
#define CLEANING_SHARE 0.03
#define SIDE_SHARE 0.27
#define UNION_SHARE 0.7

static void collect(void *list, const Piece *piece)
{
    piece_list_add(list, *piece);
}

/* Whether the contour shrinks, and is too narrow for anything to be left of it. */
static bool vanishes(Chain contour, double distance)
{
    Box box = box_empty();
    double area = 0;
    for (size_t i = 0; i < contour.n_pieces; i++) {
        box = box_union(box, _cpml_piece_box(&contour.pieces[i]));
        area += _cpml_piece_area(&contour.pieces[i], piece_start(contour.pieces));
    }
    return opposite_signs(area, distance) &&
           min2(box_size(box).x, box_size(box).y) <= 2 * fabs(distance);
}

static bool draw_sides(SidePen *pen, const Region *region, double distance, GError **error)
{
    const PieceList *sides = pen->data;

    pen->kind = pen->join == CAIRO_LINE_JOIN_ROUND ? SIDE_ROUND : SIDE_SWEPT;
    for (size_t i = 0; i < region->ends->len; i++) {
        const Chain contour = region_contour(region, i);
        Vec2 heading;
        if (_cpml_side_is_empty(pen, contour) ||
            (pen->kind == SIDE_ROUND && vanishes(contour, distance)))
            continue;
        if (!_cpml_side_draw(pen, contour, false, &heading, error))
            return false;
        if (pen->has_started)
            _cpml_side_line_to(pen, pen->start);
        pen->has_started = false;
        if (sides->n > MAX_ITEMS)
            return _cpml_fail_too_many_items(error);
    }
    return true;
}

/**
 * cpml_path_grow:
 * @path: a region
 * @distance: how far to move its border outwards; negative to shrink it
 * @options: (nullable): the tolerance, fill rule, line join, miter limit and keep_arcs
 * @error: where to put an error
 *
 * Makes the region larger or smaller, whichever way its contours run. Holes close, necks split,
 * and a region that vanishes gives an empty path. Parts that enclose no area are no part of the
 * region, and do not grow; cpml_path_stroke() widens lines.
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
        !_cpml_region_spec_for(&shape, options, CLEANING_SHARE * pen.tolerance, &spec, error))
        return NULL;

    const double tolerance = pen.tolerance;
    g_auto(Region) region;
    _cpml_region_init(&region);
    g_auto(PieceList) sides;
    piece_list_init(&sides);
    pen.tolerance = SIDE_SHARE * tolerance;
    pen.emit = collect;
    pen.data = &sides;
    if (!_cpml_region_solve(&spec, &region, error) || !draw_sides(&pen, &region, distance, error))
        return NULL;

    spec.operands[0] = (Operand){sides.pieces, sides.n};
    spec.fill = FILL_POSITIVE;
    spec.tolerance = UNION_SHARE * tolerance;
    spec.thinnest = tolerance;
    return _cpml_region_to_path(&spec, options, error);
}
