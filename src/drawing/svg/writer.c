/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-drawing-svg
 * @title: Saving as SVG
 * @short_description: As a flat list of paths, or in place
 * @include: cpml-drawing.h
 *
 * cpml_drawing_to_svg() writes only the elements. cpml_drawing_to_svg_in_place() also keeps the
 * layers, text, images and metadata of the document that they came from.
 */

#include "drawing/svg/writer.h"

#include "io/path-data.h"

static void append_text(GString *svg, const char *name, const char *value)
{
    g_autofree char *escaped = g_markup_escape_text(value, -1);

    g_string_append_printf(svg, " %s=\"%s\"", name, escaped);
}

static void append_unless(GString *svg, const char *name, double value, double usual)
{
    if (value != usual)
        append_attribute(svg, name, &value, 1);
}

static void append_matrix(GString *svg, const cairo_matrix_t *m)
{
    g_string_append(svg, " transform=\"matrix(");
    append_list(svg, (const double[]){m->xx, m->yx, m->xy, m->yy, m->x0, m->y0}, 6);
    g_string_append(svg, ")\"");
}

/* The table holds the last number that each id was given. */
GHashTable *taken_ids_new(const Tree *tree)
{
    GHashTable *taken = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GList) ids = tree != NULL ? g_hash_table_get_keys(tree->by_id) : NULL;

    for (const GList *id = ids; id != NULL; id = id->next)
        g_hash_table_insert(taken, g_strdup(id->data), GUINT_TO_POINTER(1));
    return taken;
}

void append_id(GString *svg, const char *id, GHashTable *taken)
{
    if (id == NULL || *id == '\0')
        return;

    guint number = GPOINTER_TO_UINT(g_hash_table_lookup(taken, id));
    char *unique = g_strdup(id);

    while (g_hash_table_contains(taken, unique)) {
        g_free(unique);
        unique = g_strdup_printf("%s-%u", id, ++number);
    }
    append_text(svg, "id", unique);
    g_hash_table_replace(taken, unique, GUINT_TO_POINTER(1));
    g_hash_table_replace(taken, g_strdup(id), GUINT_TO_POINTER(MAX(number, 1)));
}

static void append_pen(GString *svg, const Pen *pen)
{
    append_attribute(svg, "stroke-width", &pen->width, 1);
    if (pen->cap != CAIRO_LINE_CAP_BUTT)
        append_text(svg, "stroke-linecap", cap_names[pen->cap]);
    if (pen->join != CAIRO_LINE_JOIN_MITER)
        append_text(svg, "stroke-linejoin", join_names[pen->join]);
    append_unless(svg, "stroke-miterlimit", pen->miter_limit, default_finish().pen.miter_limit);
    if (pen->n_dashes > 0) {
        append_attribute(svg, "stroke-dasharray", pen->dashes, pen->n_dashes);
        append_unless(svg, "stroke-dashoffset", pen->dash_offset, 0);
    }
}

static void append_finish(GString *svg, const Finish *finish)
{
    append_text(svg, "fill", finish->fill != NULL ? finish->fill : "none");
    if (finish->fill != NULL)
        append_unless(svg, "fill-opacity", finish->fill_opacity, 1);
    if (finish->fill_rule != CAIRO_FILL_RULE_WINDING)
        append_text(svg, "fill-rule", fill_rule_names[finish->fill_rule]);
    append_unless(svg, "opacity", finish->opacity, 1);
    if (finish->stroke == NULL)
        return;
    append_text(svg, "stroke", finish->stroke);
    append_unless(svg, "stroke-opacity", finish->stroke_opacity, 1);
    if (finish->is_stroke_first && finish->fill != NULL)
        append_text(svg, "paint-order", "stroke");
    append_pen(svg, &finish->pen);
}

/* SVG can give a pen that is not round only by a transform, which the data then has to undo. */
static bool append_geometry(GString *svg, const Element *element, int decimals, GError **error)
{
    g_autoptr(Path) undone = NULL;

    if (element->finish.stroke != NULL && !pen_is_round(&element->finish.pen)) {
        g_autoptr(CpmlOptions) exact = cpml_options_new();

        cpml_options_set_keep_arcs(exact, TRUE);
        undone = element_in_pen_space(element, exact, error);
        if (undone == NULL)
            return false;
        append_matrix(svg, &element->finish.pen.shape);
    }
    g_string_append(svg, " d=\"");
    if (!append_path_data(undone != NULL ? undone : element->path, decimals, svg, error))
        return false;
    g_string_append(svg, "\"/>\n");
    return true;
}

static bool append_element(GString *svg, const Element *element, int decimals, GHashTable *taken,
                           GError **error)
{
    g_string_append(svg, "  <path");
    append_id(svg, element->id, taken);
    append_finish(svg, &element->finish);
    return append_geometry(svg, element, decimals, error) || element_blame(element, error);
}

/* Passes that fade together are a group, so that one does not show through another. */
static bool append_passes(GString *svg, const Element *passes, guint n_passes, int decimals,
                          GHashTable *taken, GError **error)
{
    if (n_passes == 1)
        return append_element(svg, passes, decimals, taken, error);
    g_string_append(svg, "<g");
    append_attribute(svg, "opacity", &passes->finish.opacity, 1);
    g_string_append(svg, ">\n");
    for (guint i = 0; i < n_passes; i++) {
        Element opaque = passes[i];

        opaque.finish.opacity = 1;
        if (!append_element(svg, &opaque, decimals, taken, error))
            return false;
    }
    g_string_append(svg, "</g>\n");
    return true;
}

static bool append_elements(const Drawing *drawing, const Page *page, int decimals,
                            GHashTable *taken, GString *svg, GError **error)
{
    if (page->stretch != 1) {
        const cairo_matrix_t unstretch = {.xx = 1, .yy = 1 / page->stretch};

        g_string_append(svg, "<g");
        append_matrix(svg, &unstretch);
        g_string_append(svg, ">\n");
    }
    for (guint i = 0; i < drawing->len; i += drawing_count_fading_as_one(drawing, i))
        if (!append_passes(svg, drawing_at(drawing, i), drawing_count_fading_as_one(drawing, i),
                           decimals, taken, error))
            return false;
    g_string_append(svg, page->stretch != 1 ? "</g>\n" : "");
    return true;
}

/* The elements are all of one layer, or of none. */
static bool append_layer(const Drawing *drawing, const Page *page, int decimals, GHashTable *taken,
                         GString *svg, GError **error)
{
    const char *name = drawing_at(drawing, 0)->layer;

    if (name != NULL) {
        g_string_append(svg, "<g xmlns:inkscape=\"" INKSCAPE_NAMESPACE
                             "\" inkscape:groupmode=\"layer\"");
        append_text(svg, "inkscape:label", name);
        g_string_append(svg, ">\n");
    }
    if (!append_elements(drawing, page, decimals, taken, svg, error))
        return false;
    g_string_append(svg, name != NULL ? "</g>\n" : "");
    return true;
}

/* The group undoes what the root may hand down. */
bool append_added_elements(const CpmlDrawing *drawing, int decimals, GHashTable *taken,
                           GString *svg, GError **error)
{
    g_autoptr(Drawing) added = g_array_new(FALSE, FALSE, sizeof(Element)); /* borrows the paths */

    for (guint i = 0; i < drawing->elements->len; i++)
        if (drawing_at(drawing->elements, i)->origin == 0)
            g_array_append_vals(added, drawing_at(drawing->elements, i), 1);
    if (added->len == 0)
        return true;
    g_string_append(
        svg, "<g xmlns=\"http://www.w3.org/2000/svg\" fill-opacity=\"1\" "
             "fill-rule=\"nonzero\" stroke=\"none\" stroke-opacity=\"1\" stroke-linecap=\"butt\" "
             "stroke-linejoin=\"miter\" stroke-miterlimit=\"4\" stroke-dasharray=\"none\">\n");
    for (guint first = 0, end = 0; first < added->len; first = end) {
        g_autoptr(Drawing) run = g_array_new(FALSE, FALSE, sizeof(Element));

        while (end < added->len &&
               g_strcmp0(drawing_at(added, end)->layer, drawing_at(added, first)->layer) == 0)
            g_array_append_vals(run, drawing_at(added, end++), 1);
        if (!append_layer(run, &drawing->page, decimals, taken, svg, error))
            return false;
    }
    g_string_append(svg, "</g>\n");
    return true;
}

static bool append_document(const Drawing *drawing, const Page *page, int decimals, GString *svg,
                            GError **error)
{
    static const char *const kept[] = {"width", "height", "viewBox", "preserveAspectRatio"};
    g_autoptr(GHashTable) taken = taken_ids_new(NULL);

    g_string_append(svg, "<svg xmlns=\"http://www.w3.org/2000/svg\"");
    for (size_t i = 0; i < G_N_ELEMENTS(kept); i++)
        if (node_get(page->root, kept[i]) != NULL)
            append_text(svg, kept[i], node_get(page->root, kept[i]));
    g_string_append(svg, ">\n");
    if (!append_elements(drawing, page, decimals, taken, svg, error))
        return false;
    g_string_append(svg, "</svg>\n");
    return true;
}

/**
 * cpml_drawing_to_svg:
 * @drawing: a drawing
 * @decimals: how many to round path data to, or -1 for as many as read back exactly
 * @error: return location for an error
 *
 * Writes the elements as a flat list of paths, on the drawing's page.
 *
 * Returns: (transfer full): an SVG document, or %NULL
 *
 * Since: 1.0
 */
char *cpml_drawing_to_svg(const CpmlDrawing *drawing, int decimals, GError **error)
{
    g_return_val_if_fail(drawing != NULL, NULL);

    g_autoptr(GString) svg = g_string_new(NULL);

    if (!append_document(drawing->elements, &drawing->page, decimals, svg, error))
        return NULL;
    return g_string_free(g_steal_pointer(&svg), FALSE);
}
