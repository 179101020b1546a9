/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/parts/parts.h"

#include "drawing/parts/subpaths.h"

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

static Path *region_of(const Path *path, cairo_fill_rule_t rule, double tolerance, GError **error)
{
    g_autoptr(CpmlOptions) options = exact_options(tolerance);

    cpml_options_set_fill_rule(options, rule);
    return cpml_path_remove_overlaps(path, options, error);
}

Path *filled_region(const Element *element, double tolerance, GError **error)
{
    return region_of(element->path, element->finish.fill_rule, tolerance, error);
}

static bool ends_where_it_began(const Path *subpath)
{
    const CpmlPair start = subpath_start(subpath), end = subpath_end(subpath);

    return cpml_pair_distance(&start, &end) <= GAP_SLACK * cpml_path_get_length(subpath, NULL);
}

/* Without a fill, each closed subpath is an outline of its own, whichever way it runs. */
static bool sort_strokes(Parts *parts, const Element *element, double tolerance, GError **error)
{
    g_autoptr(GArray) open = items_new();
    g_autoptr(CpmlOptions) exact = exact_options(0);
    const guint n_at_first = parts->len;

    for (Path subpath = {0}; next_subpath(element->path, &subpath);) {
        const guint n_before = parts->len;

        if (ends_where_it_began(&subpath) &&
            !parts_add(parts, &(Part){.element = element},
                       region_of(&subpath, element->finish.fill_rule, tolerance, error)))
            return false;
        if (parts->len == n_before && subpath.num_data > subpath.data[0].header.length)
            items_add(open, &subpath);
    }

    const Path lines = items_view(open);
    const Part model = {element, .is_line = true, .is_whole = parts->len == n_at_first};

    return parts_add(parts, &model, cpml_path_copy(&lines, exact, error));
}

static bool sort_element(Parts *parts, const Element *element, double tolerance, GError **error)
{
    const guint n_before = parts->len;

    if (element->finish.fill != NULL &&
        !parts_add(parts, &(Part){.element = element}, filled_region(element, tolerance, error)))
        return false;
    return parts->len > n_before || element->finish.stroke == NULL ||
           sort_strokes(parts, element, tolerance, error);
}

Parts *parts_from_drawing(const Drawing *drawing, double tolerance, GError **error)
{
    g_autoptr(Parts) parts = parts_new();

    for (guint i = 0; i < drawing->len; i++) {
        if (!sort_element(parts, drawing_at(drawing, i), tolerance, error)) {
            element_blame(drawing_at(drawing, i), error);
            return NULL;
        }
    }
    return g_steal_pointer(&parts);
}

Drawing *parts_to_drawing(const Parts *parts, GError **error)
{
    g_autoptr(CpmlOptions) exact = exact_options(0);
    g_autoptr(Drawing) drawing = drawing_new();

    for (guint i = 0; i < parts->len; i++) {
        const Part *part = part_at(parts, i);
        Element element = *part->element;

        /* A clean region needs no fill rule, and a cut line no transform for its pen. */
        if (!part->is_line)
            element.finish.fill_rule = CAIRO_FILL_RULE_WINDING;
        if (!part->is_line && element.finish.fill == NULL)
            cairo_matrix_init_identity(&element.finish.pen.shape);
        element.is_changed |= !part->is_whole;
        if (!drawing_add_same(drawing, &element, cpml_path_copy(part->path, exact, error)))
            return NULL;
    }
    return g_steal_pointer(&drawing);
}

bool parts_have_lines(const Parts *parts)
{
    for (guint i = 0; i < parts->len; i++)
        if (part_at(parts, i)->is_line)
            return true;
    return false;
}

Path *unite_parts(const Parts *parts, double tolerance, GError **error)
{
    g_autoptr(CpmlOptions) options = exact_options(tolerance);
    g_autoptr(GPtrArray) regions = g_ptr_array_new();

    for (guint i = 0; i < parts->len; i++)
        if (!part_at(parts, i)->is_line)
            g_ptr_array_add(regions, part_at(parts, i)->path);
    if (regions->len == 1)
        return cpml_path_copy(regions->pdata[0], options, error);
    return cpml_path_unite((void *)regions->pdata, regions->len, options, error);
}
