/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-extents
 * @title: CpmlExtents
 * @short_description: Bounding boxes
 *
 * Extents are a box with its sides along the axes. Undefined extents are the empty set, so a
 * bounding box is gathered by starting from a zeroed struct and adding to it.
 *
 * |[<!-- language="C" -->
 * CpmlExtents extents = {0};
 *
 * for (size_t i = 0; i < n_points; i++)
 *     cpml_extents_pair_add(&extents, &points[i]);
 * ]|
 */

#include "cpml/cpml-extents.h"

#include "types/convert.h"

static bool box_encloses(Box outer, Box inner)
{
    return box_contains(outer, inner.min) && box_contains(outer, inner.max);
}

/**
 * cpml_extents_copy:
 * @extents: the destination
 * @src: the source
 *
 * Copies extents, defined or not.
 *
 * Since: 0.9.4
 */
void cpml_extents_copy(CpmlExtents *extents, const CpmlExtents *src)
{
    g_return_if_fail(extents != NULL);
    g_return_if_fail(src != NULL);

    *extents = *src;
}

/**
 * cpml_extents_from_cairo_text: (skip)
 * @extents: the destination
 * @cairo_extents: what cairo_text_extents() gave
 *
 * Takes the box of a text's ink: the bearings are the origin, the width and height the size.
 *
 * Since: 0.9.4
 */
void cpml_extents_from_cairo_text(CpmlExtents *extents, const cairo_text_extents_t *cairo_extents)
{
    g_return_if_fail(extents != NULL);
    g_return_if_fail(cairo_extents != NULL);

    *extents = (CpmlExtents){.is_defined = 1,
                             .org = {cairo_extents->x_bearing, cairo_extents->y_bearing},
                             .size = {cairo_extents->width, cairo_extents->height}};
}

/**
 * cpml_extents_equal:
 * @extents: (nullable): some extents
 * @src: (nullable): others
 *
 * Compares exactly. All undefined extents are equal; %NULL equals only %NULL.
 *
 * Returns: (type gboolean): 1 if they are equal, or else 0
 *
 * Since: 0.9.4
 */
int cpml_extents_equal(const CpmlExtents *extents, const CpmlExtents *src)
{
    if (extents == NULL || src == NULL)
        return extents == src;
    if (!extents->is_defined || !src->is_defined)
        return !extents->is_defined && !src->is_defined;
    return cpml_pair_equal(&extents->org, &src->org) && cpml_pair_equal(&extents->size, &src->size);
}

/**
 * cpml_extents_add:
 * @extents: the extents to grow
 * @src: what they must contain
 *
 * Grows @extents to the smallest box that also contains @src.
 *
 * Since: 0.9.4
 */
void cpml_extents_add(CpmlExtents *extents, const CpmlExtents *src)
{
    g_return_if_fail(extents != NULL);
    g_return_if_fail(src != NULL);

    /* Going to corners and back rounds the size, so it is done only when the box must change. */
    if (!src->is_defined || cpml_extents_is_inside(extents, src))
        return;
    if (extents->is_defined)
        *extents = extents_from_box(box_union(box_from_extents(extents), box_from_extents(src)));
    else
        *extents = *src;
}

/**
 * cpml_extents_pair_add:
 * @extents: the extents to grow
 * @src: the point they must contain
 *
 * Grows @extents to the smallest box that also contains @src.
 *
 * Since: 0.9.4
 */
void cpml_extents_pair_add(CpmlExtents *extents, const CpmlPair *src)
{
    g_return_if_fail(extents != NULL);
    g_return_if_fail(src != NULL);

    const CpmlExtents point = {.is_defined = 1, .org = *src};
    cpml_extents_add(extents, &point);
}

/**
 * cpml_extents_is_inside:
 * @extents: the outer extents
 * @src: the inner extents
 *
 * Checks that @src lies within @extents, whose border counts as inside. Undefined extents contain
 * nothing, and are inside any that are defined.
 *
 * Returns: (type gboolean): 1 if @src is inside, or else 0
 *
 * Since: 0.9.4
 */
int cpml_extents_is_inside(const CpmlExtents *extents, const CpmlExtents *src)
{
    g_return_val_if_fail(extents != NULL, 0);
    g_return_val_if_fail(src != NULL, 0);

    if (!extents->is_defined)
        return 0;
    return !src->is_defined || box_encloses(box_from_extents(extents), box_from_extents(src));
}

/**
 * cpml_extents_pair_is_inside:
 * @extents: some extents
 * @src: a point
 *
 * Checks that @src lies within @extents, whose border counts as inside.
 *
 * Returns: (type gboolean): 1 if it does; 0 if not, or if @extents are undefined
 *
 * Since: 0.9.4
 */
int cpml_extents_pair_is_inside(const CpmlExtents *extents, const CpmlPair *src)
{
    g_return_val_if_fail(extents != NULL, 0);
    g_return_val_if_fail(src != NULL, 0);

    return extents->is_defined && box_contains(box_from_extents(extents), vec2_from_pair(src));
}

/**
 * cpml_extents_meet:
 * @extents: extents
 * @src: other extents
 *
 * Tests whether two extents have a point in common. Their borders count, and undefined extents meet
 * nothing.
 *
 * Returns: whether they touch or overlap
 *
 * Since: 1.1
 */
gboolean cpml_extents_meet(const CpmlExtents *extents, const CpmlExtents *src)
{
    g_return_val_if_fail(extents != NULL && src != NULL, FALSE);

    return extents->is_defined && src->is_defined &&
           box_overlaps(box_from_extents(extents), box_from_extents(src));
}

/**
 * cpml_extents_transform:
 * @extents: the extents to change
 * @matrix: the transformation
 *
 * Replaces @extents by the box of their four transformed corners. Undefined extents stay so.
 *
 * Since: 0.9.4
 */
void cpml_extents_transform(CpmlExtents *extents, const cairo_matrix_t *matrix)
{
    g_return_if_fail(extents != NULL);
    g_return_if_fail(matrix != NULL);

    if (!extents->is_defined)
        return;

    const Box box = box_from_extents(extents);
    Vec2 corners[] = {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
    Box result = box_empty();
    for (size_t i = 0; i < G_N_ELEMENTS(corners); i++) {
        cairo_matrix_transform_point(matrix, &corners[i].x, &corners[i].y);
        result = box_add(result, corners[i]);
    }
    *extents = extents_from_box(result);
}
