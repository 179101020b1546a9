/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/parts/parts.h"

/* A subpath is closed if its ends are nearer than this share of its length, since files have six
 * digits. */
#define GAP_SLACK 1e-5

static void clear_part(gpointer part)
{
    cpml_path_destroy(((Part *)part)->path);
}

Parts *parts_new(void)
{
    Parts *parts = g_array_new(FALSE, FALSE, sizeof(Part));

    g_array_set_clear_func(parts, clear_part);
    return parts;
}

bool parts_add(Parts *parts, const Part *model, Path *path)
{
    Part part = *model;

    if (path == NULL)
        return false;
    part.path = path;
    if (path->num_data > 0)
        g_array_append_val(parts, part);
    else
        cpml_path_destroy(path);
    return true;
}

static Path *region_of(const Path *path, cairo_fill_rule_t rule, const CpmlOptions *options,
                       GError **error)
{
    g_autoptr(CpmlOptions) own = cpml_options_copy(options);

    cpml_options_set_fill_rule(own, rule);
    return cpml_path_remove_overlaps(path, own, error);
}

Path *filled_region(const Element *element, const CpmlOptions *options, GError **error)
{
    return region_of(element->path, element->finish.fill_rule, options, error);
}

/* Without a fill, each closed subpath is an outline of its own, whichever way it runs. */
static bool sort_strokes(Parts *parts, const Element *element, const CpmlOptions *options,
                         GError **error)
{
    g_autoptr(CpmlBuilder) open = cpml_builder_new();
    const guint n_at_first = parts->len;

    for (CpmlSubpathIter iter = {0}; cpml_path_next_subpath(element->path, &iter, NULL);) {
        g_autoptr(Path) subpath = cpml_path_dup_subpath(element->path, &iter, NULL);
        const double gap = cpml_pair_distance(&iter.start, &iter.end);
        const guint n_before = parts->len;

        if ((gap == 0 || gap <= GAP_SLACK * cpml_path_get_length(subpath, NULL)) &&
            !parts_add(parts, &(Part){.element = element},
                       region_of(subpath, element->finish.fill_rule, options, error)))
            return false;
        if (parts->len == n_before && iter.n_primitives > 0)
            cpml_builder_append_path(open, subpath);
    }

    const Part model = {element, .is_line = true, .is_whole = parts->len == n_at_first};

    return parts_add(parts, &model, cpml_builder_to_path(open, options, error));
}

static bool sort_element(Parts *parts, const Element *element, const CpmlOptions *options,
                         GError **error)
{
    const guint n_before = parts->len;

    if (element->finish.fill != NULL &&
        !parts_add(parts, &(Part){.element = element}, filled_region(element, options, error)))
        return false;
    return parts->len > n_before || element->finish.stroke == NULL ||
           sort_strokes(parts, element, options, error);
}

Parts *parts_from_drawing(const Call *call, const Drawing *drawing, GError **error)
{
    g_autoptr(Parts) parts = parts_new();
    g_autoptr(CpmlOptions) options = exact_options(call, step_tolerance(call));
    const ProgressStage stage = progress_stage(call->progress);

    for (guint i = 0; i < drawing->len; i++) {
        if (!call_enter_item(call, stage, i, drawing->len, error) ||
            !sort_element(parts, drawing_at(drawing, i), options, error)) {
            element_blame(drawing_at(drawing, i), error);
            return NULL;
        }
    }
    return g_steal_pointer(&parts);
}

Drawing *parts_to_drawing(const Parts *parts)
{
    Drawing *drawing = drawing_new();

    for (guint i = 0; i < parts->len; i++) {
        const Part *part = part_at(parts, i);
        Element element = *part->element;

        /* A clean region needs no fill rule, and a cut line no transform for its pen. */
        if (!part->is_line)
            element.finish.fill_rule = CAIRO_FILL_RULE_WINDING;
        if (!part->is_line && element.finish.fill == NULL)
            cairo_matrix_init_identity(&element.finish.pen.shape);
        element.is_changed |= !part->is_whole;
        drawing_add_same(drawing, &element, path_clone(part->path));
    }
    return drawing;
}

bool parts_have_lines(const Parts *parts)
{
    for (guint i = 0; i < parts->len; i++)
        if (part_at(parts, i)->is_line)
            return true;
    return false;
}

Path *unite_parts(const Parts *parts, const CpmlOptions *options, GError **error)
{
    g_autoptr(GPtrArray) regions = g_ptr_array_new();

    for (guint i = 0; i < parts->len; i++)
        if (!part_at(parts, i)->is_line)
            g_ptr_array_add(regions, part_at(parts, i)->path);
    if (regions->len == 1)
        return path_clone(regions->pdata[0]);
    return cpml_path_unite((void *)regions->pdata, regions->len, options, error);
}
