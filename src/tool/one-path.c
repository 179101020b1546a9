/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/one-path.h"

#include "containers/box-tree.h"
#include "types/convert.h"

/* Of the tolerance, for cleaning a fill. */
#define CLEANING_SHARE (1.0 / 16)

/* Two areas that differ by this share are one, but for rounding. */
#define SAME_AREA 1e-9

typedef struct {
    const CpmlDrawing *drawing;
    const CpmlOptions *options;
    BoxTree *fills;
    size_t element; /* that is being added */
    double sign;    /* of the first fill that met another; or 0 */
} Gathering;

static BoxTree *tree_of_fills(const CpmlDrawing *drawing)
{
    const guint n = cpml_drawing_get_n_elements(drawing);
    g_autofree Box *boxes = g_new(Box, n + 1);

    for (guint i = 0; i < n; i++) {
        CpmlExtents extents = {0};

        if (cpml_drawing_get_fill(drawing, i, NULL) != NULL)
            cpml_path_put_extents(cpml_drawing_peek_path(drawing, i), &extents, NULL);
        boxes[i] =
            extents.size.x > 0 && extents.size.y > 0 ? box_from_extents(&extents) : box_empty();
    }
    return _cpml_box_tree_new(boxes, n);
}

static bool is_same_element(void *data, size_t item)
{
    return item == ((const Gathering *)data)->element;
}

static Path *region_of(const Path *path, cairo_fill_rule_t rule, const CpmlOptions *options,
                       GError **error)
{
    g_autoptr(CpmlOptions) own = cpml_options_copy(options);

    cpml_options_set_fill_rule(own, rule);
    cpml_options_set_tolerance(
        own, share_of_tolerance(path, 0, cpml_options_get_tolerance(options), CLEANING_SHARE));
    return cpml_path_remove_overlaps(path, own, error);
}

/* A path whose area is that of its region winds once round all of it, and fills alike by both rules. */
static Path *fill_to_add(Gathering *gathering, guint i, GError **error)
{
    const Path *path = cpml_drawing_peek_path(gathering->drawing, i);
    const cairo_fill_rule_t rule = cpml_drawing_get_fill_rule(gathering->drawing, i);
    const Box box = gathering->fills->boxes[i];

    gathering->element = i;
    const bool is_alone = box_is_empty(box) ||
                          _cpml_box_tree_visit(gathering->fills, box, is_same_element, gathering);
    if (box_is_empty(box) || (is_alone && rule == CAIRO_FILL_RULE_WINDING))
        return path_clone(path);

    g_autoptr(Path) region = region_of(path, rule, gathering->options, error);
    if (region == NULL)
        return NULL;

    const double own = cpml_path_get_area(path, NULL), covered = cpml_path_get_area(region, NULL);
    const bool is_plain = region->num_data == 0 || fabs(fabs(own) - covered) <= SAME_AREA * covered;
    const double sign = is_plain ? copysign(1, own) : 1;

    if (is_alone || region->num_data == 0)
        return path_clone(is_plain ? path : region);
    if (gathering->sign == 0)
        gathering->sign = sign;
    if (sign == gathering->sign)
        return path_clone(is_plain ? path : region);

    g_autoptr(CpmlOptions) exact = watched_options();
    return cpml_path_reverse(is_plain ? path : region, exact, error);
}

Path *path_of_drawing(const CpmlDrawing *drawing, const CpmlOptions *options, GError **error)
{
    g_autoptr(CpmlOptions) exact = watched_options();
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    g_autoptr(BoxTree) fills = tree_of_fills(drawing);
    Gathering gathering = {drawing, options, .fills = fills};

    for (guint i = 0; i < cpml_drawing_get_n_elements(drawing); i++) {
        g_autoptr(Path) path = fill_to_add(&gathering, i, error);

        if (path == NULL)
            return NULL;
        cpml_builder_append_path(builder, path);
    }
    return cpml_builder_to_path(builder, exact, error);
}
